//! The Honeywell DPS8/M: 36-bit two's complement.
//!
//! `a` and `q` are the A and Q registers, AQ is the 72-bit value with A on top, and `y` is the
//! memory operand. Bits are numbered from the most significant, so bit 71 is the last of Q. An
//! instruction takes only the registers that it reads or leaves in place.
//!
//! Every instruction is a method of a [`Processor`], which says whose rules to follow and how to divide. The
//! fixed-point ones give an [`Outcome`], and the types of the others are in [`float`] and [`decimal`]. The functions
//! here are short for a few of those methods. [The manual](crate::manual::dps8) shows how to build a core.

/// Calls a function that is generic over a unit's `Rules`, with those that `$processor` follows.
macro_rules! by_rules {
    ($processor:expr, $function:ident($($argument:expr),*)) => {
        if $processor.lock_step {
            $function::<$crate::machine::dps8::Simulator>($($argument),*)
        } else {
            $function::<$crate::machine::dps8::Manual>($($argument),*)
        }
    };
}

pub mod decimal;
mod fixed;
pub mod float;

pub use fixed::*;

use super::word::{low_bits, twos_complement};
use crate::divide::Method;

const BITS: u32 = 36;

/// The rules of Honeywell's manuals.
struct Manual;
/// The rules of the DPS8M simulator. Each unit keeps its departures in a `simulator.rs`.
struct Simulator;

/// Whose rules to follow, and how to divide. The default is [`MANUAL`](Self::MANUAL).
///
/// ```
/// use halfeven::divide::Method;
/// use halfeven::machine::dps8::{Processor, float::Registers};
///
/// let zero = Registers::default();
/// assert!(Processor::MANUAL.fdv(zero, 0).divide_check);
/// assert!(!Processor::DPS8M.fdv(zero, 0).divide_check); // the simulator lets 0 / 0 pass
/// assert_eq!(Processor::MANUAL.with_method(Method::Restoring).div(1000, 7).q, 142);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Processor {
    lock_step: bool,
    method: Method,
}

impl Processor {
    /// Honeywell's manuals.
    pub const MANUAL: Self = Self { lock_step: false, method: Method::Wide };

    /// The DPS8M simulator (R3.0.2-alpha2), for running in lock-step with that. [The manual](crate::manual::dps8) lists
    /// its departures, of which several are probably its bugs.
    pub const DPS8M: Self = Self { lock_step: true, ..Self::MANUAL };

    /// The same rules, with every divide instruction done by `method`. Each method gives the same outcome.
    /// [`Processor`] has an example.
    #[must_use]
    pub const fn with_method(self, method: Method) -> Self {
        Self { method, ..self }
    }
}

/// The value of AQ, or of a pair of words.
#[inline(always)]
fn aq(a: u64, q: u64) -> i128 {
    i128::from(twos_complement(a, BITS)) << BITS | i128::from(low_bits(q, BITS))
}
