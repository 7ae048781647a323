//! The manual's rules, at each step where the simulator departs from them.

use super::unpacked::Unpacked;
use super::{Outcome, Registers};
use crate::machine::dps8::Manual;

/// Each default is the manual's.
pub trait Rules {
    /// Whether 0 / 0 is a divide check.
    const CHECKS_ZERO_BY_ZERO: bool = true;

    /// Stores a sum, a product or a quotient as it is.
    #[inline(always)]
    fn finish(result: Unpacked, registers: Registers) -> Outcome {
        result.stored(registers)
    }

    /// Normalises a sum or a product, and stores it.
    #[inline(always)]
    fn finish_normalized(result: Unpacked, registers: Registers) -> Outcome {
        result.normalized().stored(registers)
    }

    /// The same for a negation.
    #[inline(always)]
    fn finish_negation(result: Unpacked, registers: Registers) -> Outcome {
        Self::finish_normalized(result, registers)
    }

    /// Whether a comparison of magnitudes turns Zero on.
    #[inline(always)]
    fn magnitudes_match(x: i128, y: i128) -> bool {
        (x == y) | (x == -y)
    }

    /// What a divide check leaves of a dividend in AQ.
    #[inline(always)]
    fn checked_dividend(mantissa: i128) -> i128 {
        mantissa.abs()
    }

    /// Whether to take `divisor` as half its rounded `magnitude`, with an exponent that is greater by one.
    #[inline(always)]
    fn halves(_divisor: Unpacked, _magnitude: u128) -> bool {
        false
    }
}

impl Rules for Manual {}
