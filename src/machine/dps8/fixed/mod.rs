//! Fixed point: integers and fractions in A, Q or AQ.

mod instructions;
mod multiply;
mod simulator;

pub use multiply::{div, dvf, dvf_with, mpf, mpy, neg, negl};
pub use simulator::dvf_dps8m;

use super::BITS;
use crate::Fixed;
use crate::machine::word::{split, twos_complement};

/// A word as a fraction in [-1, 1).
pub type Frac36 = Fixed<1, 35>;
/// AQ as a fraction in [-1, 1).
pub type Frac72 = Fixed<1, 71, i128>;

/// The registers and indicators after an instruction. None of these instructions touches Carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The A register.
    pub a: u64,
    /// The Q register.
    pub q: u64,
    /// The Zero indicator.
    pub zero: bool,
    /// The Negative indicator.
    pub negative: bool,
    /// Whether to turn the Overflow indicator on. No instruction here turns it off.
    pub overflow: bool,
    /// Whether a divide check fault is raised.
    pub divide_check: bool,
}

impl Outcome {
    /// Whether the instruction faults. The Overflow Mask indicator suppresses an overflow fault, but
    /// not a divide check.
    #[inline]
    pub const fn faults(&self, overflow_mask: bool) -> bool {
        self.divide_check || (self.overflow && !overflow_mask)
    }

    /// No fault, and indicators that describe `result`.
    #[inline(always)]
    fn new((a, q): (u64, u64), result: i128) -> Self {
        Self { a, q, zero: result == 0, negative: result < 0, overflow: false, divide_check: false }
    }

    /// `result` stored in AQ. Only 2^71 does not fit, and it wraps.
    #[inline(always)]
    fn in_aq(result: i128) -> Self {
        let stored = Frac72::from_bits(result).raw();
        Self { overflow: stored != result, ..Self::new(split(stored, BITS), stored) }
    }

    #[inline(always)]
    fn divide_check((a, q): (u64, u64), dividend: i128, divisor: i64) -> Self {
        Self {
            a,
            q,
            zero: divisor == 0,
            negative: dividend < 0,
            overflow: false,
            divide_check: true,
        }
    }
}

/// -2^35, or -1.0.
const MIN: i64 = -1 << 35;

#[inline(always)]
fn word(bits: u64) -> i64 {
    twos_complement(bits, BITS)
}
