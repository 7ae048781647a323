//! The general path: build the exact result as a ratio of big integers, then round it once.

use core::cmp::Ordering;
use core::ops::{Add, Mul};

use super::{Fitted, Grid, Units};
use crate::int::{Big, Int};
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// An exact value, not in lowest terms. Zero may carry either sign.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rational {
    pub negative: bool,
    pub numerator: Big,
    /// Never zero.
    pub denominator: Big,
}

impl Rational {
    #[inline]
    pub fn new(count: impl Int, grid: &Grid) -> Self {
        Self {
            negative: count.is_below_zero(),
            numerator: Big::of(count),
            denominator: grid.per_one_big(),
        }
    }

    /// `±a × b / c × units × 10^exponent`.
    #[inline]
    pub fn of_term(
        negative: bool,
        [a, b, c]: [Big; 3],
        units: &Units,
        exponent: i32,
    ) -> Result<Self, Error> {
        if c.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let [above, below] =
            [exponent, -exponent].map(|tens| Big::pow(Big::from_limb(10), tens.max(0) as u32));
        Ok(Self { negative, numerator: a * b * above, denominator: c * below } * units.exactly())
    }

    /// The numerator and the denominator, if they fit 128 bits.
    #[inline]
    pub fn short_terms(&self) -> Option<(u128, u128)> {
        self.numerator.as_u128().zip(self.denominator.as_u128())
    }

    pub fn reciprocal(self) -> Result<Self, Error> {
        if self.numerator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(Self { numerator: self.denominator, denominator: self.numerator, ..self })
    }

    /// Brings a magnitude into [1, 2), unless it is zero, and returns the power of two that it lost.
    #[inline]
    pub fn normalize(&mut self) -> i64 {
        if self.numerator.is_zero() {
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
    pub fn reduced(self) -> Self {
        let common = self.numerator.gcd(self.denominator);
        Self { numerator: self.numerator / common, denominator: self.denominator / common, ..self }
    }

    /// The magnitude of the value rounded to an integer.
    #[inline]
    pub fn round(&self, rounding: Rounding) -> Result<Big, Error> {
        let (mut quotient, remainder) = self.numerator.div_rem(&self.denominator);
        let tail = Tail::of(remainder, self.denominator);
        quotient
            .mul_add_limb(1, rounding.rounds_away(self.negative, quotient.is_odd(), tail)?.into());
        Ok(quotient)
    }

    /// The count of the value rounded onto `grid`.
    pub fn round_to<R: Int>(self, grid: &Grid, rounding: Rounding) -> Result<Fitted<R>, Error> {
        let count =
            Self { numerator: self.numerator * grid.per_one_big(), ..self }.round(rounding)?;
        Ok(grid.fit_big(self.negative, &count))
    }

    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        let difference = self + Self { negative: !other.negative, ..other };
        match (difference.numerator.is_zero(), difference.negative) {
            (true, _) => Ordering::Equal,
            (false, true) => Ordering::Less,
            (false, false) => Ordering::Greater,
        }
    }
}

impl Tail {
    /// Requires `remainder < divisor`.
    pub(crate) fn of<const N: usize>(remainder: Big<N>, divisor: Big<N>) -> Self {
        match remainder.cmp(&(divisor - remainder)) {
            _ if remainder.is_zero() => Self::Zero,
            Ordering::Less => Self::BelowHalf,
            Ordering::Equal => Self::Half,
            Ordering::Greater => Self::AboveHalf,
        }
    }
}

impl Add for Rational {
    type Output = Self;
    #[inline]
    fn add(self, rhs: Self) -> Self {
        let (left, right) = (self.numerator * rhs.denominator, rhs.numerator * self.denominator);
        let (negative, numerator) = Big::signed_sum((self.negative, left), (rhs.negative, right));
        Self { negative, numerator, denominator: self.denominator * rhs.denominator }
    }
}

impl Mul for Rational {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        Self {
            negative: self.negative != rhs.negative,
            numerator: self.numerator * rhs.numerator,
            denominator: self.denominator * rhs.denominator,
        }
    }
}
