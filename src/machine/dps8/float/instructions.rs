//! The floating-point methods of a [`Processor`].

use super::arithmetic::{
    Dividend, Ending, add, compare, compare_magnitudes, multiply, negate, quotient, store_rounded,
    subtract,
};
use super::unpacked::{DOUBLE, Precision, SINGLE, Unpacked};
use super::{Outcome, Registers};
use crate::machine::dps8::Processor;

/// Stamps out the instructions that have a memory operand, of one word or two.
macro_rules! instructions {
    ($($(#[$doc:meta])* $name:ident($y:ident: $words:ty = $pair:expr) => $rule:ident($option:expr);)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(self, registers: Registers, $y: $words) -> Outcome {
            by_rules!(self, $rule(registers, Unpacked::in_memory($pair), $option))
        }
    )*};
}

/// # Floating point
///
/// No quotient is normalised, and nor are the operands of a divide. A zero divisor is a divide check.
/// A compare cuts AQ to the precision of its operand, aligns the two as an add does, and changes only Zero and
/// Negative. [`float`](super) has an example.
impl Processor {
    instructions! {
        /// FAD: EAQ + Y, normalised.
        fad(y: u64 = [y, 0]) => add(Ending::Normalized);
        /// DFAD: EAQ + the pair, normalised.
        dfad(y: [u64; 2] = y) => add(Ending::Normalized);
        /// UFA: EAQ + Y, not normalised.
        ufa(y: u64 = [y, 0]) => add(Ending::Unnormalized);
        /// DUFA: EAQ + the pair, not normalised.
        dufa(y: [u64; 2] = y) => add(Ending::Unnormalized);
        /// FSB: EAQ - Y, normalised.
        fsb(y: u64 = [y, 0]) => subtract(Ending::Normalized);
        /// DFSB: EAQ - the pair, normalised.
        dfsb(y: [u64; 2] = y) => subtract(Ending::Normalized);
        /// UFS: EAQ - Y, not normalised.
        ufs(y: u64 = [y, 0]) => subtract(Ending::Unnormalized);
        /// DUFS: EAQ - the pair, not normalised.
        dufs(y: [u64; 2] = y) => subtract(Ending::Unnormalized);
        /// FMP: EAQ × Y, cut to 72 bits toward minus infinity, and then normalised.
        fmp(y: u64 = [y, 0]) => multiply(Ending::Normalized);
        /// DFMP: the same by the pair.
        dfmp(y: [u64; 2] = y) => multiply(Ending::Normalized);
        /// UFM: EAQ × Y, not normalised.
        ufm(y: u64 = [y, 0]) => multiply(Ending::Unnormalized);
        /// DUFM: EAQ × the pair, not normalised.
        dufm(y: [u64; 2] = y) => multiply(Ending::Unnormalized);
        /// FCMG: compares the magnitude of EAQ with that of Y.
        fcmg(y: u64 = [y, 0]) => compare_magnitudes(SINGLE);
        /// DFCMG: compares the magnitude of EAQ with that of the pair.
        dfcmg(y: [u64; 2] = y) => compare_magnitudes(DOUBLE);
    }

    /// FCMP: compares EAQ with Y.
    #[inline]
    pub fn fcmp(self, registers: Registers, y: u64) -> Outcome {
        compare(registers, Unpacked::in_memory([y, 0]), SINGLE)
    }

    /// DFCMP: compares EAQ with the pair.
    #[inline]
    pub fn dfcmp(self, registers: Registers, y: [u64; 2]) -> Outcome {
        compare(registers, Unpacked::in_memory(y), DOUBLE)
    }

    /// FDV: EAQ / Y, cut toward zero to fill A.
    #[inline]
    pub fn fdv(self, registers: Registers, y: u64) -> Outcome {
        self.divide(registers, [y, 0], Dividend::Register, SINGLE)
    }

    /// DFDV: EAQ / the pair, cut toward zero to 64 bits.
    #[inline]
    pub fn dfdv(self, registers: Registers, y: [u64; 2]) -> Outcome {
        self.divide(registers, y, Dividend::Register, DOUBLE)
    }

    /// FDI: Y / EAQ, with that divisor's magnitude rounded up to 28 bits.
    #[inline]
    pub fn fdi(self, registers: Registers, y: u64) -> Outcome {
        self.divide(registers, [y, 0], Dividend::Memory, SINGLE)
    }

    /// DFDI: the pair / EAQ, with that divisor's magnitude rounded up to 64 bits.
    #[inline]
    pub fn dfdi(self, registers: Registers, y: [u64; 2]) -> Outcome {
        self.divide(registers, y, Dividend::Memory, DOUBLE)
    }

    /// ADE: adds the exponent of Y to E. It turns Zero and Negative off, whatever AQ holds.
    #[inline]
    pub fn ade(self, registers: Registers, y: u64) -> Outcome {
        let exponent = Unpacked::from(registers).exponent + Unpacked::in_memory([y, 0]).exponent;
        Outcome { e: exponent as u8, ..Outcome::cleared(registers) }.testing(exponent)
    }

    /// FNEG: -EAQ, normalised.
    #[inline]
    pub fn fneg(self, registers: Registers) -> Outcome {
        by_rules!(self, negate(registers))
    }

    /// FNO: normalises EAQ. With Overflow on, it takes AQ for a sum that has wrapped, mends it, and turns that off.
    #[inline]
    pub fn fno(self, registers: Registers) -> Outcome {
        let value = Unpacked::from(registers);
        let result = if registers.overflow { value.mended() } else { value.normalized() };
        Outcome { overflow: false, ..result.stored(registers) }
    }

    /// FRD: rounds AQ to 28 bits, with ties away from zero, and then normalises.
    #[inline]
    pub fn frd(self, registers: Registers) -> Outcome {
        Unpacked::from(registers).rounded(SINGLE).stored(registers)
    }

    /// DFRD: the same to 64 bits.
    #[inline]
    pub fn dfrd(self, registers: Registers) -> Outcome {
        Unpacked::from(registers).rounded(DOUBLE).stored(registers)
    }

    /// FSTR: the indicators of FRD, and its result as the word to store, even on a fault. E, A and Q stay.
    #[inline]
    pub fn fstr(self, registers: Registers) -> (Outcome, u64) {
        let (outcome, [word, _]) = store_rounded(registers, SINGLE);
        (outcome, word)
    }

    /// DFSTR: the same for DFRD, with a pair to store.
    #[inline]
    pub fn dfstr(self, registers: Registers) -> (Outcome, [u64; 2]) {
        store_rounded(registers, DOUBLE)
    }

    #[inline(always)]
    fn divide(
        self,
        registers: Registers,
        y: [u64; 2],
        dividend: Dividend,
        precision: Precision,
    ) -> Outcome {
        let y = Unpacked::in_memory(y);
        by_rules!(self, quotient(registers, y, dividend, precision, self.method))
    }
}
