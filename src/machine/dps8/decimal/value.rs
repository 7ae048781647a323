//! The exact value of a string, and arithmetic on it.

use super::digits::{self, moved, round_last};
use super::{Fault, Operand};
use crate::int::Big;

/// `±magnitude` × 10^`exponent`.
#[derive(Clone, Copy)]
pub struct Value<const N: usize> {
    pub negative: bool,
    pub magnitude: Big<N>,
    pub exponent: i32,
}

impl<const N: usize> Value<N> {
    #[inline]
    pub fn of(operand: &Operand) -> Result<Self, Fault> {
        Ok(Self {
            negative: operand.negative,
            magnitude: operand.magnitude()?,
            exponent: operand.exponent,
        })
    }

    #[inline]
    pub fn digits(&self) -> i32 {
        digits::count(&self.magnitude)
    }

    #[inline]
    pub fn rescaled(self, exponent: i32, round: bool) -> Self {
        let round = round && exponent > self.exponent;
        let magnitude = moved(self.magnitude, self.exponent - exponent + i32::from(round));
        Self { magnitude: if round { round_last(magnitude) } else { magnitude }, exponent, ..self }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let [ours, theirs] =
            [self, other].map(|term| (term.negative, term.rescaled(exponent, false).magnitude));
        let (negative, magnitude) = Big::signed_sum(ours, theirs);
        Self { negative, magnitude, exponent }
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            magnitude: self.magnitude * other.magnitude,
            exponent: self.exponent + other.exponent,
        }
    }

    /// The quotient, cut at `exponent`.
    #[inline]
    pub fn over(self, divisor: Self, exponent: i32) -> Self {
        let magnitude =
            moved(self.magnitude, self.exponent - divisor.exponent - exponent) / divisor.magnitude;
        Self { negative: self.negative != divisor.negative, magnitude, exponent }
    }
}
