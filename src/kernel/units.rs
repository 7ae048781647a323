//! Cancelling the units of an operation, which is done while compiling.

use ethnum::U256;

use super::Grid;
use crate::int::Big;

/// A positive integer as 2^`twos` × 5^`fives` × `rest`, so that units cancel without a long gcd.
#[derive(Clone, Copy, Debug)]
pub(super) struct Factors {
    pub twos: u32,
    pub fives: u32,
    pub rest: u128,
}

impl Factors {
    const fn times(self, other: Self) -> Self {
        Self {
            twos: self.twos + other.twos,
            fives: self.fives + other.fives,
            rest: self.rest * other.rest,
        }
    }

    /// `self` less what it shares with `other`.
    const fn without(self, other: Self) -> Self {
        let (mut common, mut rest) = (self.rest, other.rest);
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        Self {
            twos: self.twos.saturating_sub(other.twos),
            fives: self.fives.saturating_sub(other.fives),
            rest: self.rest / common,
        }
    }

    /// The exponent of the greatest power of ten that divides it, and what is left.
    const fn split_tens(self) -> (i32, Self) {
        let tens = if self.twos < self.fives { self.twos } else { self.fives };
        (tens as i32, Self { twos: self.twos - tens, fives: self.fives - tens, ..self })
    }

    #[inline]
    pub const fn value(self) -> Big {
        Big::pow(Big::from_limb(5), self.fives)
            .times(&Big::from_u256(U256::new(self.rest)))
            .shift_left(self.twos)
    }

    /// The compiler interprets this for every mix of types, so it keeps from big integers where it can.
    const fn to_u256(self) -> Option<U256> {
        if let Some(fives) = 5u128.checked_pow(self.fives)
            && let Some(odd) = fives.checked_mul(self.rest)
            && self.twos < u128::BITS
        {
            return Some(U256::from_words(
                odd.unbounded_shr(u128::BITS - self.twos),
                odd << self.twos,
            ));
        }
        self.value().to_u256()
    }
}

/// What turns `a × b / c`, worked out in counts, into a count of the result: a ratio in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Units {
    above: Factors,
    below: Factors,
    /// The ratio is 10 to this power, times the first of `rest` over the second if those fit.
    pub tens: i32,
    pub rest: Option<(U256, U256)>,
}

impl Units {
    /// Those of an operation on integers.
    pub const ONE: &'static Self = &Self::new([Grid::WHOLE; 2], [Grid::WHOLE; 2]);

    /// The product of the first two grids' counts per one, over that of the second two.
    #[inline]
    pub const fn new(above: [&Grid; 2], below: [&Grid; 2]) -> Self {
        let above = above[0].factors.times(above[1].factors);
        let below = below[0].factors.times(below[1].factors);
        let (above, below) = (above.without(below), below.without(above));
        let ((tens_above, up), (tens_below, down)) = (above.split_tens(), below.split_tens());
        Self { above, below, tens: tens_above - tens_below, rest: in_256_bits(up, down) }
    }

    /// The ratio, if it is a whole number.
    pub const fn whole(&self) -> Option<Big> {
        if self.below.value().bits() == 1 { Some(self.above.value()) } else { None }
    }

    /// Both terms, if they fit.
    pub const fn terms(&self) -> Option<(U256, U256)> {
        in_256_bits(self.above, self.below)
    }

    #[inline]
    pub fn exactly(&self) -> (Big, Big) {
        (self.above.value(), self.below.value())
    }

    /// The exponent, if the ratio is a power of ten.
    #[inline(always)]
    pub fn power_of_ten(&self) -> Option<i32> {
        let (up, down) = self.rest?;
        ((up | down).into_words() == (0, 1)).then_some(self.tens)
    }
}

const fn in_256_bits(above: Factors, below: Factors) -> Option<(U256, U256)> {
    match (above.to_u256(), below.to_u256()) {
        (Some(above), Some(below)) => Some((above, below)),
        _ => None,
    }
}
