//! Unsigned integers, by their decimal digits: 128 bits for the usual strings, and big integers for the rest.

use core::ops::{Div, Mul};

use crate::divide::{self, Method};
use crate::int::{Big, POWERS_OF_TEN, Word, digit_count};

/// The digits that always fit a limb.
pub const GROUP: u32 = 19;

#[inline]
pub fn ten_to(digits: u32) -> u64 {
    POWERS_OF_TEN[digits as usize] as u64
}

/// Some number of digits, in pieces of at most a group.
#[inline]
pub fn groups(digits: u32) -> impl Iterator<Item = u32> {
    (0..digits.div_ceil(GROUP)).map(move |group| GROUP.min(digits - group * GROUP))
}

/// Every result must fit.
pub trait Magnitude: Copy + Ord + Mul<Output = Self> + Div<Output = Self> {
    fn of(coefficient: &Big<4>) -> Self;

    /// How many digits there are, which is 0 for zero.
    fn digits(&self) -> i32;

    /// `self` × `factor` + `addend`.
    fn push(&mut self, factor: u64, addend: u64);

    /// Divides in place, and gives the remainder.
    fn pop(&mut self, divisor: u64) -> u64;

    /// As [`Big::signed_sum`].
    fn signed_sum(a: (bool, Self), b: (bool, Self)) -> (bool, Self);

    /// `self / divisor`, by [`long_division`].
    fn divided(self, divisor: Self, method: Method) -> Self;

    /// `self` × 10^`places`, cut to an integer.
    #[inline(always)]
    fn moved(mut self, places: i32) -> Self {
        for digits in groups(places.unsigned_abs()) {
            if places > 0 {
                self.push(ten_to(digits), 0);
            } else {
                self.pop(ten_to(digits));
            }
        }
        self
    }

    /// Drops the last digit, and rounds by it.
    #[inline(always)]
    fn round_last(mut self) -> Self {
        self.push(1, 5);
        self.pop(10);
        self
    }
}

impl Magnitude for u128 {
    #[inline(always)]
    fn of(coefficient: &Big<4>) -> Self {
        coefficient.low_u256().as_u128()
    }

    #[inline(always)]
    fn digits(&self) -> i32 {
        digit_count(*self) as i32
    }

    #[inline(always)]
    fn push(&mut self, factor: u64, addend: u64) {
        *self = *self * u128::from(factor) + u128::from(addend);
    }

    #[inline(always)]
    fn pop(&mut self, divisor: u64) -> u64 {
        let (quotient, remainder) = match u64::narrow(*self) {
            Some(limb) => ((limb / divisor).into(), (limb % divisor).into()),
            None => self.div_rem(divisor.into()),
        };
        *self = quotient;
        remainder as u64
    }

    #[inline(always)]
    fn signed_sum((a_negative, a): (bool, Self), (b_negative, b): (bool, Self)) -> (bool, Self) {
        (
            if a > b { a_negative } else { b_negative },
            if a_negative == b_negative { a + b } else { a.abs_diff(b) },
        )
    }

    #[inline]
    fn divided(self, divisor: Self, method: Method) -> Self {
        Self::of(&long_division(Big::of(self), Big::of(divisor), method))
    }
}

impl<const N: usize> Magnitude for Big<N> {
    #[inline]
    fn of(coefficient: &Big<4>) -> Self {
        coefficient.resize()
    }

    #[inline]
    fn digits(&self) -> i32 {
        match self.as_u128() {
            Some(short) => short.digits(),
            None => GROUP as i32 + self.moved(-(GROUP as i32)).digits(),
        }
    }

    #[inline]
    fn push(&mut self, factor: u64, addend: u64) {
        self.mul_add_limb(factor, addend);
    }

    #[inline]
    fn pop(&mut self, divisor: u64) -> u64 {
        self.div_limb(divisor)
    }

    #[inline]
    fn signed_sum(a: (bool, Self), b: (bool, Self)) -> (bool, Self) {
        Self::signed_sum(a, b)
    }

    #[inline]
    fn divided(self, divisor: Self, method: Method) -> Self {
        long_division(self, divisor, method)
    }
}

/// Divides by a divisor that is not zero, with `method` finding each piece of the quotient from the leading bits.
///
/// A divisor that is cut to those bits is rounded up, so no piece is too large. What a piece falls short by stays in
/// `rest`, for the next.
fn long_division<const N: usize>(mut rest: Big<N>, divisor: Big<N>, method: Method) -> Big<N> {
    const PIECE_BITS: u32 = 63;
    let dropped = divisor.bits().saturating_sub(PIECE_BITS);
    let leading = divisor.shift_right(dropped).low_limb() + u64::from(dropped > 0);
    let mut quotient = Big::ZERO;
    while rest >= divisor {
        let place = (rest.bits() - divisor.bits() + 1).saturating_sub(PIECE_BITS);
        let top = rest.shift_right(place + dropped).low_u256().as_u128();
        let divided = divide::unsigned(top, leading, PIECE_BITS, method);
        let (piece, _) = divided.expect("`place` leaves no more bits than a piece has");
        // The rounded divisor may not go in where the true one goes once.
        let piece = Big::from_limb(piece.max(1)).shift_left(place);
        rest = rest.minus(&divisor.times(&piece));
        quotient.add_multiple(&piece, 1);
    }
    quotient
}
