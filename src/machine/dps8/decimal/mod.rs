//! Decimal arithmetic on strings of up to 63 characters, with no allocator.
//!
//! An [`Operand`] is decoded straight from the emulator's words, and a result is stored straight back, so they may be
//! in one memory.
//!
//! ```
//! use halfeven::machine::dps8::Processor;
//! use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Outcome, Width};
//!
//! let mut memory = [0o060060_060063, 0o060060_060062, 0]; // "0003" and "0002"
//! let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
//! let operand = |address: usize| Operand::new(whole, Width::Nine.characters(&memory[address..], 0)).unwrap();
//! let (control, thousandths) = (Control { round: true, ..Control::default() }, Descriptor { scale: -3, ..whole });
//! let (cpu, three, two) = (Processor::MANUAL, operand(0), operand(1));
//! cpu.dv3d(control, &three, &two, thousandths).result.unwrap().store(&mut memory[2..], 0).unwrap();
//! assert_eq!(memory[2], 0o060066_066067); // "0667"
//!
//! let text = |outcome: Outcome| String::from_utf16(outcome.result.unwrap().as_slice()).unwrap();
//! assert_eq!(text(cpu.ad2d(control, &three, &two)), "0005");
//! assert_eq!(text(cpu.mvn(control, &three, thousandths)), "3000");
//! assert_eq!(cpu.cmpn(&three, &two).negative, Some(true)); // as 2 - 3 is
//! ```

mod arithmetic;
mod digits;
mod instructions;
mod operand;
mod rules;
mod simulator;
mod value;

pub use operand::{BinaryOperand, Characters, Descriptor, Form, Operand, Width};

/// The bits of the instruction word, and the one indicator that an instruction reads.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let [first, second] = ["0003", "0020"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
/// let outcome = Processor::MANUAL.dv2d(Control { round: true, ..Control::default() }, &first, &second);
/// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "0007");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Control {
    /// The P bit: a 4-bit plus sign is octal 13, and not 14.
    pub plus_is_13: bool,
    /// The T bit: a truncation raises an overflow fault.
    pub truncation_faults: bool,
    /// The R bit: round, with ties away from zero, and do not cut.
    pub round: bool,
    /// The Overflow Mask indicator, which suppresses an overflow fault.
    pub overflow_mask: bool,
}

/// Why an instruction faults.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Fault, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let [first, second] = ["0000", "1000"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
/// assert_eq!(Processor::MANUAL.dv2d(Control::default(), &first, &second).fault, Some(Fault::DivideCheck));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The result is stored, but lost digits or has an exponent out of range.
    Overflow,
    /// The divisor is zero, or the quotient would have more than 63 digits. Nothing changes.
    DivideCheck,
    /// A descriptor, a digit or a sign is not allowed. Nothing changes.
    IllegalProcedure,
}

/// The result and the indicators after an instruction, or as its fault handler finds them. An indicator that is
/// `None` stays as it was.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Fault, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let [first, second] = ["0002", "9999"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
/// let outcome = Processor::MANUAL.ad2d(Control::default(), &first, &second);
/// assert_eq!((outcome.overflow, outcome.fault), (true, Some(Fault::Overflow)));
/// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "0001");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// What to store in the receiving operand, if anything.
    pub result: Option<Characters>,
    /// The Zero indicator.
    pub zero: Option<bool>,
    /// The Negative indicator.
    pub negative: Option<bool>,
    /// The Carry indicator, which only CMPN changes.
    pub carry: Option<bool>,
    /// The Truncation indicator.
    pub truncation: Option<bool>,
    /// Whether to turn the Overflow indicator on.
    pub overflow: bool,
    /// Whether to turn the Exponent Overflow indicator on.
    pub exponent_overflow: bool,
    /// Whether to turn the Exponent Underflow indicator on.
    pub exponent_underflow: bool,
    /// The fault that is raised.
    pub fault: Option<Fault>,
}

impl Outcome {
    const UNCHANGED: Self = Self {
        result: None,
        zero: None,
        negative: None,
        carry: None,
        truncation: None,
        overflow: false,
        exponent_overflow: false,
        exponent_underflow: false,
        fault: None,
    };

    /// An instruction's outcome, given the fault that may have stopped it before it stored anything.
    #[inline(always)]
    fn of(control: Control, instruction: impl FnOnce() -> Result<Self, Fault>) -> Self {
        match instruction() {
            Ok(outcome) => {
                let truncates = control.truncation_faults && outcome.truncation == Some(true);
                let lost = truncates
                    || outcome.overflow
                    || outcome.exponent_overflow
                    || outcome.exponent_underflow;
                Self {
                    fault: (lost && !control.overflow_mask).then_some(Fault::Overflow),
                    ..outcome
                }
            }
            Err(fault) => Self { fault: Some(fault), ..Self::UNCHANGED },
        }
    }
}
