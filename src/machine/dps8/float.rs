//! Binary floating point: an exponent of 8 bits, and a two's complement fraction of up to 72.
//!
//! A memory operand has its exponent in bits 0 to 7, and its fraction in the rest of one word, or of two for the
//! instructions that start with D.
//!
//! ```
//! use halfeven::machine::dps8::{Processor, float::Registers};
//!
//! let one = Registers { e: 1, a: 0o200000_000000, q: 0, overflow: false };
//! let third = Processor::MANUAL.fdv(one, 0o004600_000000); // by 3
//! assert_eq!((third.e as i8, third.a), (-1, 0o252525_252525));
//! ```

use super::fixed::aq;
use super::{BITS, Processor};
use crate::error::or_panic;
use crate::int::Int;
use crate::machine::word::{fraction_product, split};
use crate::{Fixed, Rounding, divide, kernel};

/// The mantissa that stands for 1, which is just out of range.
const ONE: i128 = 1 << 71;

/// The bits of AQ that a memory operand lacks, and the bits of a quotient.
#[derive(Clone, Copy)]
struct Precision {
    spare_bits: u32,
    quotient_bits: u32,
}

const SINGLE: Precision = Precision { spare_bits: 44, quotient_bits: 35 };
const DOUBLE: Precision = Precision { spare_bits: 8, quotient_bits: 63 };

/// What an instruction reads of the processor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Registers {
    /// The exponent register, in two's complement.
    pub e: u8,
    /// The A register.
    pub a: u64,
    /// The Q register.
    pub q: u64,
    /// The Overflow indicator. By the manual, only FNO reads it.
    pub overflow: bool,
}

/// The registers and indicators after an instruction, or as its fault handler finds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The exponent register.
    pub e: u8,
    /// The A register.
    pub a: u64,
    /// The Q register.
    pub q: u64,
    /// The Zero indicator.
    pub zero: bool,
    /// The Negative indicator.
    pub negative: bool,
    /// The Carry indicator, after an add or a subtract. The others leave it alone.
    pub carry: Option<bool>,
    /// The Overflow indicator. No instruction here turns it on.
    pub overflow: bool,
    /// Whether to turn the Exponent Overflow indicator on.
    pub exponent_overflow: bool,
    /// Whether to turn the Exponent Underflow indicator on.
    pub exponent_underflow: bool,
    /// Whether a divide check fault is raised.
    pub divide_check: bool,
}

impl Outcome {
    /// Whether the instruction faults. The Overflow Mask indicator suppresses the fault for an exponent, but not a
    /// divide check.
    #[inline]
    pub const fn faults(&self, overflow_mask: bool) -> bool {
        self.divide_check || ((self.exponent_overflow || self.exponent_underflow) && !overflow_mask)
    }

    /// The registers, for the next instruction.
    #[inline]
    pub const fn registers(&self) -> Registers {
        Registers { e: self.e, a: self.a, q: self.q, overflow: self.overflow }
    }
}

/// `mantissa` / [`ONE`] × 2^`exponent`, where neither is yet cut to its register.
#[derive(Clone, Copy)]
struct Unpacked {
    mantissa: i128,
    exponent: i32,
}

impl From<Registers> for Unpacked {
    #[inline(always)]
    fn from(Registers { e, a, q, .. }: Registers) -> Self {
        Self { mantissa: aq(a, q), exponent: (e as i8).into() }
    }
}

impl Unpacked {
    #[inline(always)]
    fn in_memory([y0, y1]: [u64; 2]) -> Self {
        let pair = aq(y0, y1);
        Self { mantissa: i128::from(pair as i64) << 8, exponent: (pair >> 64) as i32 }
    }

    /// Halves a mantissa that is out of range.
    #[inline(always)]
    fn fitted(self) -> Self {
        let excess = !(-ONE..ONE).contains(&self.mantissa);
        Self {
            mantissa: self.mantissa >> u32::from(excess),
            exponent: self.exponent + i32::from(excess),
        }
    }

    /// Doubles a mantissa that is not zero until its first two bits differ.
    #[inline(always)]
    fn normalized(self) -> Self {
        let shift = if self.mantissa == 0 {
            0
        } else {
            (self.mantissa ^ self.mantissa >> 127).leading_zeros() - 57
        };
        Self { mantissa: self.mantissa << shift, exponent: self.exponent - shift as i32 }
    }

    /// The mantissa at a greater exponent. The manual's arithmetic shift would leave a negative one at -1 for ever,
    /// but Honeywell's diagnostic passes with a zero.
    #[inline(always)]
    fn aligned(self, exponent: i32) -> i128 {
        let shift = exponent - self.exponent;
        if shift < 72 { self.mantissa >> shift } else { 0 }
    }
}

/// Stamps out the instructions that have a memory operand, of one word or two.
macro_rules! instructions {
    ($($(#[$doc:meta])* $name:ident($y:ident: $words:ty = $pair:expr) => $rule:ident($($option:expr),*);)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(self, registers: Registers, $y: $words) -> Outcome {
            self.$rule(registers, Unpacked::in_memory($pair), $($option),*)
        }
    )*};
}

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Normalized,
    Unnormalized,
}

#[derive(Clone, Copy, PartialEq)]
enum Dividend {
    Register,
    Memory,
}

/// # Floating point
///
/// No quotient is normalised, and nor are the operands of a divide. A zero divisor is a divide check.
impl Processor {
    instructions! {
        /// FAD: EAQ + Y, normalised.
        fad(y: u64 = [y, 0]) => add(Ending::Normalized);
        /// DFAD: EAQ + the pair, normalised.
        dfad(y: [u64; 2] = y) => add(Ending::Normalized);
        /// UFA: EAQ + Y, not normalised.
        ufa(y: u64 = [y, 0]) => add(Ending::Unnormalized);
        /// FSB: EAQ - Y, normalised.
        fsb(y: u64 = [y, 0]) => subtract();
        /// DFSB: EAQ - the pair, normalised.
        dfsb(y: [u64; 2] = y) => subtract();
        /// FMP: EAQ × Y, cut to 72 bits toward minus infinity, and then normalised.
        fmp(y: u64 = [y, 0]) => multiply(Ending::Normalized);
        /// DFMP: the same by the pair.
        dfmp(y: [u64; 2] = y) => multiply(Ending::Normalized);
        /// UFM: EAQ × Y, not normalised.
        ufm(y: u64 = [y, 0]) => multiply(Ending::Unnormalized);
        /// DUFM: EAQ × the pair, not normalised.
        dufm(y: [u64; 2] = y) => multiply(Ending::Unnormalized);
        /// FDV: EAQ / Y, cut toward zero to fill A.
        fdv(y: u64 = [y, 0]) => divide(Dividend::Register, SINGLE);
        /// DFDV: EAQ / the pair, cut toward zero to 64 bits.
        dfdv(y: [u64; 2] = y) => divide(Dividend::Register, DOUBLE);
        /// FDI: Y / EAQ, with that divisor's magnitude rounded up to 28 bits.
        fdi(y: u64 = [y, 0]) => divide(Dividend::Memory, SINGLE);
        /// DFDI: the pair / EAQ, with that divisor's magnitude rounded up to 64 bits.
        dfdi(y: [u64; 2] = y) => divide(Dividend::Memory, DOUBLE);
    }

    /// FNO: normalises EAQ. With Overflow on, it takes AQ for a sum that has wrapped, mends it, and turns that off.
    #[inline]
    pub fn fno(self, registers: Registers) -> Outcome {
        let value = Unpacked::from(registers);
        let unwrapped = value.mantissa - (2 * ONE).negate_if(value.mantissa < 0);
        let result = if registers.overflow {
            Unpacked { mantissa: unwrapped >> 1, exponent: value.exponent + 1 }
        } else {
            value.normalized()
        };
        self.finish(result, false)
    }

    /// FRD: rounds AQ to 28 bits, with ties away from zero, and then normalises.
    #[inline]
    pub fn frd(self, registers: Registers) -> Outcome {
        self.round(registers, SINGLE)
    }

    /// DFRD: the same to 64 bits.
    #[inline]
    pub fn dfrd(self, registers: Registers) -> Outcome {
        self.round(registers, DOUBLE)
    }

    #[inline(always)]
    fn round(self, registers: Registers, Precision { spare_bits, .. }: Precision) -> Outcome {
        let value = Unpacked::from(registers);
        let mantissa =
            or_panic(kernel::shift_right(value.mantissa, spare_bits, Rounding::HalfAwayFromZero))
                << spare_bits;
        self.finish(Unpacked { mantissa, ..value }.fitted().normalized(), registers.overflow)
    }

    /// Stores a result. The simulator tests the exponent of a zero too.
    #[inline(always)]
    fn finish(self, Unpacked { mantissa, exponent }: Unpacked, overflow: bool) -> Outcome {
        let ((a, q), zero) = (split(mantissa, BITS), mantissa == 0);
        let tested = !zero | self.lock_step;
        Outcome {
            e: if zero { i8::MIN as u8 } else { exponent as u8 },
            a,
            q,
            zero,
            negative: mantissa < 0,
            carry: None,
            overflow,
            exponent_overflow: tested & (exponent > 127),
            exponent_underflow: tested & (exponent < -128),
            divide_check: false,
        }
    }

    /// The simulator normalises by its FNO, so an Overflow that was left on changes the result.
    #[inline(always)]
    fn end(self, result: Unpacked, overflow: bool, ending: Ending) -> Outcome {
        match ending {
            Ending::Unnormalized => self.finish(result, overflow),
            Ending::Normalized if self.lock_step && overflow => {
                let first = self.finish(result, overflow);
                let mut second = self.fno(first.registers());
                second.exponent_overflow |= first.exponent_overflow;
                second.exponent_underflow |= first.exponent_underflow;
                second
            }
            Ending::Normalized => self.finish(result.normalized(), overflow),
        }
    }

    #[inline(always)]
    fn add(self, registers: Registers, y: Unpacked, ending: Ending) -> Outcome {
        let x = Unpacked::from(registers);
        let exponent = x.exponent.max(y.exponent);
        let (x, y) = (x.aligned(exponent), y.aligned(exponent));
        let unsigned = |mantissa: i128| mantissa & (2 * ONE - 1);
        let sum = Unpacked { mantissa: x + y, exponent }.fitted();
        Outcome {
            carry: Some(unsigned(x) + unsigned(y) >= 2 * ONE),
            ..self.end(sum, registers.overflow, ending)
        }
    }

    #[inline(always)]
    fn subtract(self, registers: Registers, y: Unpacked) -> Outcome {
        let outcome = self.add(
            registers,
            Unpacked { mantissa: -y.mantissa, ..y }.fitted(),
            Ending::Normalized,
        );
        Outcome { carry: outcome.carry.map(|carry| carry | (y.mantissa == 0)), ..outcome }
    }

    #[inline(always)]
    fn multiply(self, registers: Registers, y: Unpacked, ending: Ending) -> Outcome {
        let x = Unpacked::from(registers);
        if x.mantissa == 0 || y.mantissa == 0 {
            return Self::MANUAL.finish(Unpacked { mantissa: 0, ..x }, registers.overflow);
        }
        let [a, b] = [x.mantissa, y.mantissa].map(Fixed::<2, 71, i128>::from_bits);
        let mantissa = fraction_product(a, b, Rounding::Floor).wrapped.raw();
        self.end(
            Unpacked { mantissa, exponent: x.exponent + y.exponent }.fitted(),
            registers.overflow,
            ending,
        )
    }

    #[inline(always)]
    fn divide(
        self,
        registers: Registers,
        y: Unpacked,
        dividend: Dividend,
        precision: Precision,
    ) -> Outcome {
        let x = Unpacked::from(registers);
        let (n, d) = if dividend == Dividend::Register { (x, y) } else { (y, x) };
        if n.mantissa == 0 && (d.mantissa != 0 || self.lock_step) {
            return Self::MANUAL.finish(n, registers.overflow);
        } else if d.mantissa == 0 {
            let magnitude = if self.lock_step {
                n.mantissa.abs() >> u32::from(n.mantissa == -ONE)
            } else {
                n.mantissa.abs()
            };
            let (a, q) =
                split(if dividend == Dividend::Register { magnitude } else { x.mantissa }, BITS);
            return Outcome {
                e: registers.e,
                a,
                q,
                zero: true,
                divide_check: true,
                ..self.finish(n, registers.overflow)
            };
        }
        let Precision { spare_bits, quotient_bits } = precision;
        let whole = d.mantissa.unsigned_abs().div_ceil(1 << spare_bits) << spare_bits;
        let halved = u32::from(self.lock_step && d.mantissa < 0 && whole == ONE as u128);
        let (magnitude, divisor) = (n.mantissa.unsigned_abs(), whole >> halved);

        // The dividend moves right until it is below the divisor, and what falls off is lost.
        let shift = divisor.leading_zeros().saturating_sub(magnitude.leading_zeros());
        let shift = shift + u32::from(magnitude >> shift >= divisor);
        let (up, down) =
            (quotient_bits.saturating_sub(spare_bits), spare_bits.saturating_sub(quotient_bits));
        let divided = divide::unsigned(
            magnitude >> (shift + down) << up,
            (divisor >> spare_bits) as u64,
            quotient_bits,
            self.method,
        );
        let (quotient, _) = divided.expect("the dividend is below the divisor");
        let mantissa = (i128::from(quotient) << (71 - quotient_bits))
            .negate_if((n.mantissa < 0) != (d.mantissa < 0));
        self.finish(
            Unpacked { mantissa, exponent: n.exponent + shift as i32 - d.exponent - halved as i32 },
            registers.overflow,
        )
    }
}
