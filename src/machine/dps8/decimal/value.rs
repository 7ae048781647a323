//! The exact value of a string, and arithmetic on it.

use core::cmp::Ordering;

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

    /// The exponent of the place before the first digit.
    #[inline(always)]
    pub fn top(&self) -> i32 {
        self.exponent + self.digits()
    }

    /// A minus zero is not.
    #[inline(always)]
    pub fn is_below_zero(&self) -> bool {
        self.negative && self.digits() > 0
    }

    /// Only values whose first digits are in one place need aligning, and that makes neither longer than the longer.
    #[inline(always)]
    pub fn cmp_magnitude(self, other: Self) -> Ordering {
        let top = |value: Self| (value.digits() > 0).then(|| value.top());
        let aligned =
            |value: Self| value.rescaled(self.exponent.min(other.exponent), false).magnitude;
        top(self).cmp(&top(other)).then_with(|| aligned(self).cmp(&aligned(other)))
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
