//! The exact value of a string, and arithmetic on it.

use super::digits::Magnitude;
use super::{Fault, Operand};

/// `±magnitude` × 10^`exponent`.
#[derive(Clone, Copy)]
pub struct Value<M: Magnitude> {
    pub negative: bool,
    pub magnitude: M,
    pub exponent: i32,
}

impl<M: Magnitude> Value<M> {
    #[inline(always)]
    pub fn of(operand: &Operand) -> Result<Self, Fault> {
        Ok(Self {
            negative: operand.negative,
            magnitude: operand.magnitude()?,
            exponent: operand.exponent,
        })
    }

    #[inline(always)]
    pub fn digits(&self) -> i32 {
        self.magnitude.digits()
    }

    #[inline(always)]
    pub fn rescaled(self, exponent: i32, round: bool) -> Self {
        let round = round && exponent > self.exponent;
        let magnitude = self.magnitude.moved(self.exponent - exponent + i32::from(round));
        Self { magnitude: if round { magnitude.round_last() } else { magnitude }, exponent, ..self }
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let [ours, theirs] =
            [self, other].map(|term| (term.negative, term.rescaled(exponent, false).magnitude));
        let (negative, magnitude) = M::signed_sum(ours, theirs);
        Self { negative, magnitude, exponent }
    }

    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            magnitude: self.magnitude * other.magnitude,
            exponent: self.exponent + other.exponent,
        }
    }
}
