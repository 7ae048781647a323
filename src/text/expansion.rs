//! The digits of a value in any radix, rounded at any place, in constant memory.
//!
//! A third has no last digit, so digits are generated and not stored. Rounding can carry back
//! through a run of nines, so one pass finds where the carry stops and a second writes.

use core::iter;

use crate::arch::SHORT_OF_FLASH;
use crate::int::Big;
use crate::kernel::Rational;
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// The digits that one division finds. So many of any radix are under 2^60.
const GROUP: usize = 15;

/// Holds a term of 258 bits times two digits and a group, with the spare limb that division needs.
type Small = Big<7>;
pub type Terms = Rational<7>;

/// The endless digits of a value, from a leading zero that can take a carry.
pub struct Expansion {
    negative: bool,
    radix: u8,
    /// The place of that zero.
    first_place: i64,
    /// The digits that are not yet found are those of `rest / unit`, which is below 1.
    rest: Small,
    unit: Small,
    /// The first `waiting` of these come before them, the next at the end.
    group: [u8; GROUP],
    waiting: usize,
}

/// What rounding an [`Expansion`] at some place comes to.
#[derive(Clone, Copy)]
pub struct Rounded {
    /// The digit that took the carry; all after it are zero.
    raised: Option<i64>,
    /// The first and last places that are not zero, unless the rounded value is zero.
    pub significant: Option<(i64, i64)>,
}

impl Expansion {
    /// Requires a radix of 2, 8, 10 or 16, and terms of up to 258 bits.
    #[inline]
    pub fn new(value: &Terms, radix: u8) -> Self {
        let (rest, mut unit, mut first_place) = (value.numerator, value.denominator, 0);
        while unit <= rest {
            unit.mul_add_limb(radix.into(), 0);
            first_place -= 1;
        }
        unit.mul_add_limb(radix.into(), 0);
        let negative = value.negative;
        Self { negative, radix, first_place, rest, unit, group: [0; GROUP], waiting: 0 }
    }

    #[inline]
    fn next_digit(&mut self) -> u8 {
        let radix = u64::from(self.radix);
        if SHORT_OF_FLASH {
            self.rest.mul_add_limb(radix, 0);
            return self.rest.take_multiples(&self.unit);
        }
        if self.waiting == 0 {
            self.rest.mul_add_limb(radix.pow(GROUP as u32), 0);
            let (group, rest) = self.rest.div_rem(&self.unit);
            let mut group = group.low_limb();
            for digit in &mut self.group {
                (group, *digit) = match radix {
                    10 => (group / 10, (group % 10) as u8),
                    _ => (group >> radix.trailing_zeros(), (group & (radix - 1)) as u8),
                };
            }
            (self.rest, self.waiting) = (rest, GROUP);
        }
        self.waiting -= 1;
        self.group[self.waiting]
    }

    #[inline]
    fn only_zeros_remain(&self) -> bool {
        self.rest.is_zero()
            && (SHORT_OF_FLASH || self.group[..self.waiting].iter().all(|&digit| digit == 0))
    }

    /// The size of all that remains. The radix is even, so half a unit is one digit and then zeros.
    #[inline]
    fn tail(&mut self) -> Tail {
        let (digit, half) = (self.next_digit(), self.radix / 2);
        Tail::from_bits(digit >= half, !digit.is_multiple_of(half) || !self.only_zeros_remain())
    }

    /// The place of the first digit that is not zero, or of the units if the value is zero.
    #[inline]
    pub fn leading_place(mut self) -> i64 {
        if self.only_zeros_remain() {
            return 0;
        }
        self.first_place
            + iter::repeat_with(|| self.next_digit()).take_while(|&digit| digit == 0).count() as i64
    }

    /// Rounds to keep `last_place`, which is 0 or not before the leading place.
    #[inline]
    pub fn round(mut self, last_place: i64, rounding: Rounding) -> Result<Rounded, Error> {
        let (mut significant, mut takes_carry, mut odd) = (None, self.first_place, false);
        for place in self.first_place..last_place + 1 {
            if self.only_zeros_remain() {
                break;
            }
            let digit = self.next_digit();
            if digit != 0 {
                significant = Some((significant.map_or(place, |(first, _)| first), place));
            }
            if digit != self.radix - 1 {
                takes_carry = place;
            }
            odd = digit % 2 == 1;
        }
        let raised = rounding.rounds_away(self.negative, odd, self.tail())?.then_some(takes_carry);
        if let Some(place) = raised {
            significant = Some((significant.map_or(place, |(first, _)| place.min(first)), place));
        }
        Ok(Rounded { raised, significant })
    }

    /// Gives `take` each place before `end` with its rounded digit, from the leading zero on.
    #[inline]
    pub fn try_for_each<E>(
        mut self,
        end: i64,
        rounded: &Rounded,
        mut take: impl FnMut(i64, u8) -> Result<(), E>,
    ) -> Result<(), E> {
        (self.first_place..end).try_for_each(|place| {
            let significant = rounded.significant.is_some_and(|(_, last)| place <= last);
            let digit = if significant { self.next_digit() } else { 0 };
            take(place, digit + u8::from(rounded.raised == Some(place)))
        })
    }
}
