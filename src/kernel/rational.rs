//! The last tier: build the exact result as a ratio of big integers, then round it once. It is `const`.

use core::cmp::Ordering;
use core::ops::{Add, Mul};

use super::{Grid, Outcome};
use crate::error::attempt;
use crate::int::{Big, Int, constant};
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// An exact value, not in lowest terms, with `N` limbs for each term. Zero may carry either sign.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rational<const N: usize = 18> {
    pub negative: bool,
    pub numerator: Big<N>,
    /// Never zero.
    pub denominator: Big<N>,
}

impl<const N: usize> Rational<N> {
    #[inline]
    pub const fn new(count: impl Int, grid: &Grid) -> Self {
        Self { denominator: grid.per_one_in(), ..Self::whole(count) }
    }

    #[inline]
    pub const fn whole(value: impl Int) -> Self {
        Self::ratio(value, 1u8)
    }

    /// Requires a denominator above zero.
    #[inline]
    pub const fn ratio(numerator: impl Int, denominator: impl Int) -> Self {
        Self {
            negative: constant::is_negative(numerator),
            numerator: Big::of(numerator),
            denominator: Big::of(denominator),
        }
    }

    pub const fn resize<const M: usize>(&self) -> Rational<M> {
        let Self { negative, numerator, denominator } = self;
        Rational {
            negative: *negative,
            numerator: numerator.resize(),
            denominator: denominator.resize(),
        }
    }

    /// The numerator and the denominator, if they fit 128 bits.
    #[inline]
    pub fn short_terms(&self) -> Option<(u128, u128)> {
        self.numerator.as_u128().zip(self.denominator.as_u128())
    }

    pub const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub const fn negate_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    pub const fn plus(&self, rhs: &Self) -> Self {
        let (negative, numerator) = Big::signed_sum(
            (self.negative, self.numerator.times(&rhs.denominator)),
            (rhs.negative, rhs.numerator.times(&self.denominator)),
        );
        Self { negative, numerator, denominator: self.denominator.times(&rhs.denominator) }
    }

    pub const fn times(&self, rhs: &Self) -> Self {
        Self {
            negative: self.negative != rhs.negative,
            numerator: self.numerator.times(&rhs.numerator),
            denominator: self.denominator.times(&rhs.denominator),
        }
    }

    pub const fn over(&self, rhs: &Self) -> Result<Self, Error> {
        Ok(self.times(&attempt!(rhs.reciprocal())))
    }

    pub const fn reciprocal(&self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(Self { numerator: self.denominator, denominator: self.numerator, ..*self })
    }

    /// The value times `radix`^`exponent`.
    pub const fn shifted(mut self, radix: u8, exponent: i32) -> Self {
        let term = if exponent < 0 { &mut self.denominator } else { &mut self.numerator };
        *term = term.times(&Big::pow(Big::of(radix), exponent.unsigned_abs()));
        self
    }

    /// Brings a magnitude into [1, 2), unless it is zero, and returns the power of two that it lost.
    #[inline]
    pub fn normalize(&mut self) -> i64 {
        if self.is_zero() {
            return 0;
        }
        let (above, below) = (self.numerator.bits(), self.denominator.bits());
        let numerator = self.numerator << below.saturating_sub(above);
        self.denominator = self.denominator << above.saturating_sub(below);
        let short = u32::from(numerator < self.denominator);
        self.numerator = numerator << short;
        i64::from(above) - i64::from(below + short)
    }

    #[inline]
    pub const fn reduced(self) -> Self {
        let common = &self.numerator.gcd(self.denominator);
        let (numerator, denominator) =
            (self.numerator.div_rem(common).0, self.denominator.div_rem(common).0);
        Self { numerator, denominator, ..self }
    }

    /// The magnitude of the value rounded to an integer.
    #[inline]
    pub const fn round(&self, rounding: Rounding) -> Result<Big<N>, Error> {
        let (mut quotient, remainder) = self.numerator.div_rem(&self.denominator);
        let tail = match remainder.compare(&self.denominator.minus(&remainder)) {
            _ if remainder.is_zero() => Tail::Zero,
            Ordering::Less => Tail::BelowHalf,
            Ordering::Equal => Tail::Half,
            Ordering::Greater => Tail::AboveHalf,
        };
        let away = attempt!(rounding.rounds_away(self.negative, quotient.is_odd(), tail));
        quotient.mul_add_limb(1, away as u64);
        Ok(quotient)
    }

    /// The count of the value rounded onto `grid`.
    pub const fn round_to<R: Int>(mut self, grid: &Grid, rounding: Rounding) -> Outcome<R> {
        self.numerator = self.numerator.times(&grid.per_one_in());
        Ok(grid.fit_big(self.negative, &attempt!(self.round(rounding))))
    }

    pub const fn sign(&self) -> Ordering {
        match (self.is_zero(), self.negative) {
            (true, _) => Ordering::Equal,
            (false, true) => Ordering::Less,
            (false, false) => Ordering::Greater,
        }
    }

    pub const fn compare(&self, other: Self) -> Ordering {
        self.plus(&other.negate_if(true)).sign()
    }
}

impl<const N: usize> Add for Rational<N> {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        self.plus(&rhs)
    }
}

impl<const N: usize> Mul for Rational<N> {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        self.times(&rhs)
    }
}
