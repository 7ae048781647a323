//! The general path. A scale may be any `i8`, so the powers of ten outgrow a [`Rational`](crate::kernel::Rational).

use ethnum::I256;

use crate::int::{Big, Int};
use crate::kernel::Grid;
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// The longest term is that of a sum: a count, and 10^255 and 10^204 to align and to scale it, in 1,781 bits.
type Long = Big<32>;

pub const GRID_256: &Grid = &Grid::decimal(0, 256, true);

/// The scale as places, if it is one that the 128-bit kernels take.
pub fn short_places(scale: i32) -> Option<u32> {
    u32::try_from(scale).ok().filter(|&places| places <= 38)
}

/// `±numerator / denominator × 10^-scale`.
#[derive(Clone, Copy)]
pub struct Exact {
    negative: bool,
    numerator: Long,
    denominator: Long,
    scale: i32,
}

impl Exact {
    pub fn new(negative: bool, magnitude: Big, scale: i32) -> Self {
        Self { negative, numerator: magnitude.resize(), denominator: Long::ONE, scale }
    }

    pub fn of(count: impl Int, scale: i32) -> Self {
        Self::new(count.is_below_zero(), Big::of(count), scale)
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator * other.numerator,
            denominator: self.denominator * other.denominator,
            scale: self.scale + other.scale,
        }
    }

    pub fn over(
        self,
        Self { negative, numerator, denominator, scale }: Self,
    ) -> Result<Self, Error> {
        if numerator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(self.times(Self {
            negative,
            numerator: denominator,
            denominator: numerator,
            scale: -scale,
        }))
    }

    /// Requires two values that are not quotients.
    pub fn plus(self, other: Self, subtract: bool) -> Self {
        let scale = self.scale.max(other.scale);
        let term =
            |value: Self, negate| (value.negative != negate, value.at_scale(scale).numerator);
        let (negative, numerator) = Big::signed_sum(term(self, false), term(other, subtract));
        Self { negative, numerator, scale, ..self }
    }

    /// The value times `radix`^`exponent`.
    pub fn shifted(self, radix: u8, exponent: i32) -> Self {
        let power = Long::pow(Big::of(radix), exponent.unsigned_abs());
        if exponent < 0 {
            Self { denominator: self.denominator * power, ..self }
        } else {
            Self { numerator: self.numerator * power, ..self }
        }
    }

    fn at_scale(self, scale: i32) -> Self {
        Self { scale, ..self.shifted(10, scale - self.scale) }
    }

    /// The floor of the logarithm to base 2 of a magnitude that is not zero.
    pub fn log2(self) -> i32 {
        let value = self.at_scale(0);
        let estimate = value.numerator.bits() as i32 - value.denominator.bits() as i32;
        let near_one = value.shifted(2, -estimate);
        estimate - i32::from(near_one.numerator < near_one.denominator)
    }

    /// The count of `scale` places.
    pub fn round(self, scale: i32, rounding: Rounding) -> Result<I256, Error> {
        let Self { negative, numerator, denominator, .. } = self.at_scale(scale);
        let (count, remainder) = numerator.div_rem(&denominator);
        let count = count.to_u256().ok_or(Error::Overflow)?;
        let away =
            rounding.rounds_away(negative, count.is_odd(), Tail::of(remainder, denominator))?;
        GRID_256.fit_rounded(negative, count, away).checked()
    }
}
