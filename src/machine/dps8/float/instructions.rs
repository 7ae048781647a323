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
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let five = Processor::MANUAL.fad(three, 0o004400_000000); // + 2
        /// assert_eq!((five.e, five.a), (3, 0o240000_000000));
        /// assert_eq!(Processor::MANUAL.dfad(three, [0o004400_000000, 0]), five);
        /// ```
        fad(y: u64 = [y, 0]) => add(Ending::Normalized);
        /// DFAD: EAQ + the pair, normalised. [`fad`](Self::fad) has an example.
        dfad(y: [u64; 2] = y) => add(Ending::Normalized);
        /// UFA: EAQ + Y, not normalised.
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let whole = Processor::MANUAL.ufa(three, 35 << 28); // a zero with the exponent 35 makes A an integer
        /// assert_eq!((whole.e, whole.a), (35, 3));
        /// assert_eq!(Processor::MANUAL.dufa(three, [35 << 28, 0]), whole);
        /// ```
        ufa(y: u64 = [y, 0]) => add(Ending::Unnormalized);
        /// DUFA: EAQ + the pair, not normalised. [`ufa`](Self::ufa) has an example.
        dufa(y: [u64; 2] = y) => add(Ending::Unnormalized);
        /// FSB: EAQ - Y, normalised.
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let one = Processor::MANUAL.fsb(three, 0o004400_000000); // - 2
        /// assert_eq!((one.e, one.a), (1, 0o200000_000000));
        /// assert_eq!(Processor::MANUAL.dfsb(three, [0o004400_000000, 0]), one);
        /// ```
        fsb(y: u64 = [y, 0]) => subtract(Ending::Normalized);
        /// DFSB: EAQ - the pair, normalised. [`fsb`](Self::fsb) has an example.
        dfsb(y: [u64; 2] = y) => subtract(Ending::Normalized);
        /// UFS: EAQ - Y, not normalised.
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let one = Processor::MANUAL.ufs(three, 0o004400_000000); // - 2
        /// assert_eq!((one.e, one.a), (2, 0o100000_000000)); // 0.25 × 2^2
        /// assert_eq!(Processor::MANUAL.dufs(three, [0o004400_000000, 0]), one);
        /// ```
        ufs(y: u64 = [y, 0]) => subtract(Ending::Unnormalized);
        /// DUFS: EAQ - the pair, not normalised. [`ufs`](Self::ufs) has an example.
        dufs(y: [u64; 2] = y) => subtract(Ending::Unnormalized);
        /// FMP: EAQ × Y, cut to 72 bits toward minus infinity, and then normalised.
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let six = Processor::MANUAL.fmp(three, 0o004400_000000); // × 2
        /// assert_eq!((six.e, six.a), (3, 0o300000_000000));
        /// assert_eq!(Processor::MANUAL.dfmp(three, [0o004400_000000, 0]), six);
        /// ```
        fmp(y: u64 = [y, 0]) => multiply(Ending::Normalized);
        /// DFMP: the same by the pair. [`fmp`](Self::fmp) has an example.
        dfmp(y: [u64; 2] = y) => multiply(Ending::Normalized);
        /// UFM: EAQ × Y, not normalised.
        ///
        /// ```
        /// use halfeven::machine::dps8::{Processor, float::Registers};
        ///
        /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
        /// let six = Processor::MANUAL.ufm(three, 0o004400_000000); // × 2
        /// assert_eq!((six.e, six.a), (4, 0o140000_000000)); // 0.375 × 2^4
        /// assert_eq!(Processor::MANUAL.dufm(three, [0o004400_000000, 0]), six);
        /// ```
        ufm(y: u64 = [y, 0]) => multiply(Ending::Unnormalized);
        /// DUFM: EAQ × the pair, not normalised. [`ufm`](Self::ufm) has an example.
        dufm(y: [u64; 2] = y) => multiply(Ending::Unnormalized);
        /// FCMG: compares the magnitude of EAQ with that of Y. [`fcmp`](Self::fcmp) has an example.
        fcmg(y: u64 = [y, 0]) => compare_magnitudes(SINGLE);
        /// DFCMG: compares the magnitude of EAQ with that of the pair. [`fcmp`](Self::fcmp) has an example.
        dfcmg(y: [u64; 2] = y) => compare_magnitudes(DOUBLE);
    }

    /// FCMP: compares EAQ with Y.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let (cpu, two) = (Processor::MANUAL, 0o004400_000000);
    /// let minus_three = Registers { e: 2, a: 0o500000_000000, ..Registers::default() };
    /// assert!(cpu.fcmp(minus_three, two).negative && cpu.dfcmp(minus_three, [two, 0]).negative);
    /// assert!(!cpu.fcmg(minus_three, two).negative && !cpu.dfcmg(minus_three, [two, 0]).negative);
    /// ```
    #[inline]
    pub fn fcmp(self, registers: Registers, y: u64) -> Outcome {
        compare(registers, Unpacked::in_memory([y, 0]), SINGLE)
    }

    /// DFCMP: compares EAQ with the pair. [`fcmp`](Self::fcmp) has an example.
    #[inline]
    pub fn dfcmp(self, registers: Registers, y: [u64; 2]) -> Outcome {
        compare(registers, Unpacked::in_memory(y), DOUBLE)
    }

    /// FDV: EAQ / Y, cut toward zero to fill A.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let (cpu, three) = (Processor::MANUAL, 0o004600_000000);
    /// let one = Registers { e: 1, a: 0o200000_000000, ..Registers::default() };
    /// let (single, double) = (cpu.fdv(one, three), cpu.dfdv(one, [three, 0]));
    /// assert_eq!((single.e as i8, single.a, single.q), (-1, 0o252525_252525, 0));
    /// assert_eq!(double.q, 0o252525_252400);
    /// ```
    #[inline]
    pub fn fdv(self, registers: Registers, y: u64) -> Outcome {
        self.divide(registers, [y, 0], Dividend::Register, SINGLE)
    }

    /// DFDV: EAQ / the pair, cut toward zero to 64 bits. [`fdv`](Self::fdv) has an example.
    #[inline]
    pub fn dfdv(self, registers: Registers, y: [u64; 2]) -> Outcome {
        self.divide(registers, y, Dividend::Register, DOUBLE)
    }

    /// FDI: Y / EAQ, with that divisor's magnitude rounded up to 28 bits.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let (cpu, one) = (Processor::MANUAL, 0o002400_000000);
    /// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() };
    /// let third = cpu.fdi(three, one);
    /// assert_eq!((third.e as i8, third.a), (-1, 0o252525_252525));
    /// assert_eq!(cpu.dfdi(three, [one, 0]).q, 0o252525_252400);
    /// ```
    #[inline]
    pub fn fdi(self, registers: Registers, y: u64) -> Outcome {
        self.divide(registers, [y, 0], Dividend::Memory, SINGLE)
    }

    /// DFDI: the pair / EAQ, with that divisor's magnitude rounded up to 64 bits. [`fdi`](Self::fdi) has an example.
    #[inline]
    pub fn dfdi(self, registers: Registers, y: [u64; 2]) -> Outcome {
        self.divide(registers, y, Dividend::Memory, DOUBLE)
    }

    /// ADE: adds the exponent of Y to E. It turns Zero and Negative off, whatever AQ holds.
    /// [`float`](super) has an example.
    #[inline]
    pub fn ade(self, registers: Registers, y: u64) -> Outcome {
        let exponent = Unpacked::from(registers).exponent + Unpacked::in_memory([y, 0]).exponent;
        Outcome { e: exponent as u8, ..Outcome::cleared(registers) }.testing(exponent)
    }

    /// FNEG: -EAQ, normalised. [`float`](super) has an example.
    #[inline]
    pub fn fneg(self, registers: Registers) -> Outcome {
        by_rules!(self, negate(registers))
    }

    /// FNO: normalises EAQ. With Overflow on, it takes AQ for a sum that has wrapped, mends it, and turns that off.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let integer = Registers { e: 35, a: 3, ..Registers::default() };
    /// let three = Processor::MANUAL.fno(integer);
    /// assert_eq!((three.e, three.a), (2, 0o300000_000000));
    /// ```
    #[inline]
    pub fn fno(self, registers: Registers) -> Outcome {
        let value = Unpacked::from(registers);
        let result = if registers.overflow { value.mended() } else { value.normalized() };
        Outcome { overflow: false, ..result.stored(registers) }
    }

    /// FRD: rounds AQ to 28 bits, with ties away from zero, and then normalises.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let almost_one = Registers { e: 0, a: 0o377777_777777, ..Registers::default() };
    /// let one = Processor::MANUAL.frd(almost_one);
    /// assert_eq!((one.e, one.a), (1, 0o200000_000000));
    /// assert_eq!(Processor::MANUAL.dfrd(almost_one).a, almost_one.a);
    /// ```
    #[inline]
    pub fn frd(self, registers: Registers) -> Outcome {
        Unpacked::from(registers).rounded(SINGLE).stored(registers)
    }

    /// DFRD: the same to 64 bits. [`frd`](Self::frd) has an example.
    #[inline]
    pub fn dfrd(self, registers: Registers) -> Outcome {
        Unpacked::from(registers).rounded(DOUBLE).stored(registers)
    }

    /// FSTR: the indicators of FRD, and its result as the word to store, even on a fault. E, A and Q stay.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Processor, float::Registers};
    ///
    /// let two_thirds = Registers { e: 0, a: 0o252525_252525, q: 0o252525_252525, overflow: false };
    /// assert_eq!(Processor::MANUAL.fstr(two_thirds).1, 0o000525_252525);
    /// assert_eq!(Processor::MANUAL.dfstr(two_thirds).1, [0o000525_252525, 0o252525_252525]);
    /// ```
    #[inline]
    pub fn fstr(self, registers: Registers) -> (Outcome, u64) {
        let (outcome, [word, _]) = store_rounded(registers, SINGLE);
        (outcome, word)
    }

    /// DFSTR: the same for DFRD, with a pair to store. [`fstr`](Self::fstr) has an example.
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
