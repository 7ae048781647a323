//! Fixed point: integers and fractions in A, Q or AQ.

mod add;
mod instructions;
mod multiply;
mod simulator;

pub use multiply::{div, dvf, dvf_with, mpf, mpy, neg, negl};
pub use simulator::dvf_dps8m;

use super::BITS;
use crate::Fixed;
use crate::machine::word::{split, twos_complement};

/// A word as a fraction in [-1, 1).
///
/// ```
/// use halfeven::machine::dps8::Frac36;
///
/// assert_eq!(Frac36::from_bits(0o500000_000000).to_string(), "-0.75");
/// ```
pub type Frac36 = Fixed<1, 35>;
/// AQ as a fraction in [-1, 1).
///
/// ```
/// use halfeven::machine::dps8::{self, Frac72};
///
/// let product = dps8::mpf(0o300000_000000, 0o200000_000000); // 0.75 × 0.5
/// let aq = Frac72::from_bits(i128::from(product.a) << 36 | i128::from(product.q));
/// assert_eq!(aq.to_string(), "0.375");
/// ```
pub type Frac72 = Fixed<1, 71, i128>;

/// The Carry indicator, for the instructions that read it.
///
/// ```
/// use halfeven::machine::dps8::{Carry, Processor};
///
/// assert_eq!(Processor::MANUAL.awca(40, 0, 1, Carry(true)).a, 42);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Carry(pub bool);

/// The registers and indicators after a fixed-point instruction, or as its fault handler finds them.
///
/// ```
/// use halfeven::machine::dps8::{Carry, Processor};
///
/// let (cpu, minus_one, greatest) = (Processor::MANUAL, 0o777777_777777, 0o377777_777777);
/// let low = cpu.adq(5, minus_one, 1);
/// assert_eq!((low.q, low.zero, low.carry), (0, true, Some(true)));
/// assert_eq!(cpu.awca(low.a, low.q, 0, Carry(true)).a, 6);
/// assert_eq!(cpu.adaq(5, minus_one, [0, 1]).a, 6); // both steps at once
///
/// let wrapped = cpu.ada(greatest, 0, 1);
/// assert!(wrapped.negative && wrapped.overflow && wrapped.faults(false));
///
/// let order = cpu.cmpa(minus_one, 0, 1); // less if signed, and greater if not
/// assert_eq!((order.negative, order.carry), (true, Some(true)));
/// assert_eq!(cpu.div(1000, 7).q, 142);
/// ```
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
    /// The Carry indicator, after an add, a subtract or a compare other than CMG. The others leave it alone.
    pub carry: Option<bool>,
    /// Whether to turn the Overflow indicator on. No instruction here turns it off.
    pub overflow: bool,
    /// Whether a divide check fault is raised.
    pub divide_check: bool,
}

impl Outcome {
    /// Whether the instruction faults. The Overflow Mask indicator suppresses an overflow fault, but
    /// not a divide check. [`Outcome`] has an example.
    #[inline]
    pub const fn faults(&self, overflow_mask: bool) -> bool {
        self.divide_check || (self.overflow && !overflow_mask)
    }

    /// No fault, and indicators that describe `result`.
    #[inline(always)]
    fn new((a, q): (u64, u64), result: i128) -> Self {
        Self {
            a,
            q,
            zero: result == 0,
            negative: result < 0,
            carry: None,
            overflow: false,
            divide_check: false,
        }
    }

    /// `result` stored in AQ. Only 2^71 does not fit, and it wraps.
    #[inline(always)]
    fn in_aq(result: i128) -> Self {
        let stored = Frac72::from_bits(result).raw();
        Self { overflow: stored != result, ..Self::new(split(stored, BITS), stored) }
    }

    #[inline(always)]
    fn divide_check(registers: (u64, u64), dividend: i128, divisor: i64) -> Self {
        Self { zero: divisor == 0, divide_check: true, ..Self::new(registers, dividend) }
    }
}

/// -2^35, or -1.0.
const MIN: i64 = -1 << 35;

#[inline(always)]
fn word(bits: u64) -> i64 {
    twos_complement(bits, BITS)
}
