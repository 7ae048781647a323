//! Binary floating point: an exponent of 8 bits, and a two's complement fraction of up to 72.
//!
//! A memory operand has its exponent in bits 0 to 7, and its fraction in the rest of one word, or of two for the
//! instructions that start with D.
//!
//! ```
//! use halfeven::machine::dps8::{Processor, float::Registers};
//!
//! let (cpu, three) = (Processor::MANUAL, 0o004600_000000);
//! let one = Registers { e: 1, a: 0o200000_000000, q: 0, overflow: false };
//! let third = cpu.fdv(one, three).registers();
//! assert_eq!((third.e as i8, third.a), (-1, 0o252525_252525));
//!
//! let (_, word) = cpu.fstr(third); // rounded to 28 bits
//! assert_eq!(word, 0o776525_252525);
//! assert!(cpu.fcmp(third, word).zero && cpu.fcmp(third, three).negative);
//!
//! let minus_four = cpu.fneg(cpu.ade(one, three).registers()); // 3 has the exponent 2
//! assert_eq!((minus_four.e, minus_four.a), (2, 0o400000_000000));
//! assert!(!cpu.fcmg(minus_four.registers(), three).negative);
//! ```

mod arithmetic;
mod instructions;
mod rules;
mod simulator;
mod unpacked;

use super::BITS;
use crate::machine::word::low_bits;

/// What an instruction reads of the processor.
///
/// ```
/// use halfeven::machine::dps8::{Processor, float::Registers};
///
/// let three = Registers { e: 2, a: 0o300000_000000, ..Registers::default() }; // 0.75 × 2^2
/// assert_eq!(Processor::MANUAL.fstr(three).1, 0o004600_000000);
/// ```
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
///
/// ```
/// use halfeven::machine::dps8::{Processor, float::Registers};
///
/// let huge = Registers { e: 127, a: 0o200000_000000, ..Registers::default() };
/// let outcome = Processor::MANUAL.fmp(huge, 0o004600_000000); // × 3
/// assert!(outcome.exponent_overflow && outcome.faults(false) && !outcome.faults(true));
/// ```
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
    /// divide check. [`Outcome`] has an example.
    #[inline]
    pub const fn faults(&self, overflow_mask: bool) -> bool {
        self.divide_check || ((self.exponent_overflow || self.exponent_underflow) && !overflow_mask)
    }

    /// The registers, for the next instruction. [`float`](self) has an example.
    #[inline]
    pub const fn registers(&self) -> Registers {
        Registers { e: self.e, a: self.a, q: self.q, overflow: self.overflow }
    }

    /// An instruction that changes nothing but to turn Zero and Negative off.
    #[inline(always)]
    fn cleared(registers: Registers) -> Self {
        Self {
            e: registers.e,
            a: low_bits(registers.a, BITS),
            q: low_bits(registers.q, BITS),
            zero: false,
            negative: false,
            carry: None,
            overflow: registers.overflow,
            exponent_overflow: false,
            exponent_underflow: false,
            divide_check: false,
        }
    }

    /// Also flags `exponent`, if E cannot hold it.
    #[inline(always)]
    fn testing(self, exponent: i32) -> Self {
        Self {
            exponent_overflow: self.exponent_overflow | (exponent > 127),
            exponent_underflow: self.exponent_underflow | (exponent < -128),
            ..self
        }
    }
}
