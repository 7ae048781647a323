//! Where the DPS8M simulator departs from the manual's rules.

use super::rules::Rules;
use super::unpacked::{ONE, Unpacked};
use super::{Outcome, Registers};
use crate::machine::dps8::Simulator;

impl Rules for Simulator {
    const CHECKS_ZERO_BY_ZERO: bool = false;

    /// It tests the exponent of a zero too.
    #[inline(always)]
    fn finish(result: Unpacked, registers: Registers) -> Outcome {
        result.stored_untested(registers).testing(result.exponent)
    }

    #[inline(always)]
    fn finish_normalized(result: Unpacked, registers: Registers) -> Outcome {
        finish_by_fno(result, result.e(), registers)
    }

    /// Here a zero keeps its exponent on the way to FNO.
    #[inline(always)]
    fn finish_negation(result: Unpacked, registers: Registers) -> Outcome {
        finish_by_fno(result, result.exponent as u8, registers)
    }

    /// It compares the signs too.
    #[inline(always)]
    fn magnitudes_match(x: i128, y: i128) -> bool {
        x == y
    }

    /// It halves the magnitude of -1, which does not fit.
    #[inline(always)]
    fn checked_dividend(mantissa: i128) -> i128 {
        mantissa.abs() >> u32::from(mantissa == -ONE)
    }

    /// It takes -1 as -0.5 × 2.
    #[inline(always)]
    fn halves(divisor: Unpacked, magnitude: u128) -> bool {
        divisor.mantissa < 0 && magnitude == ONE as u128
    }
}

/// It puts `result` in AQ and `e` in E, and normalises by its FNO. So an Overflow that was left on changes the result.
#[inline(always)]
fn finish_by_fno(result: Unpacked, e: u8, registers: Registers) -> Outcome {
    if registers.overflow {
        crate::int::rarely();
        let mended = Unpacked { exponent: (e as i8).into(), ..result }.mended();
        Outcome { overflow: false, ..mended.stored(registers) }.testing(result.exponent)
    } else {
        Simulator::finish(result.normalized(), registers)
    }
}
