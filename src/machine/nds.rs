//! The divider and the square root unit of the Nintendo DS.

use super::quotient::{Register, sign_extended};
use crate::Rounding;
use crate::error::or_panic;
use crate::int::Double;
use crate::kernel::root;

/// The cycles for which the square root unit is busy. No recording checks this.
pub const SQRT_CYCLES: u32 = 13;

/// The result registers of a division.
///
/// ```
/// use halfeven::machine::nds;
///
/// let outcome = nds::divide(2, 10_000_000_000, 3);
/// assert_eq!((outcome.quotient, outcome.remainder, outcome.division_by_zero), (3_333_333_333, 1, false));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// `DIV_RESULT`.
    pub quotient: u64,
    /// `DIVREM_RESULT`.
    pub remainder: u64,
    /// Bit 14 of `DIVCNT`. In every mode, it is set only if all 64 bits of the denominator are zero.
    pub division_by_zero: bool,
    /// The cycles for which the unit is busy. No recording checks this.
    pub cycles: u32,
}

/// A signed division. The low two bits of `divcnt` are the mode: 0 for 32 bits by 32, 2 for 64 by 64, and else 64 by 32.
///
/// A zero divisor gives +1 for a negative numerator and else -1, with the top half inverted in mode 0.
///
/// ```
/// use halfeven::machine::nds;
///
/// assert_eq!(nds::divide(0, 0x8000_0000, 0xffff_ffff).quotient, 0x8000_0000);
/// assert_eq!(nds::divide(0, 5, 0).quotient, 0xffff_ffff);
/// ```
#[inline]
pub fn divide(divcnt: u16, numerator: u64, denominator: u64) -> Outcome {
    let mode = divcnt & 3;
    let n = if mode == 0 { sign_extended(numerator as u32) } else { numerator };
    let d = if mode == 2 { denominator } else { sign_extended(denominator as u32) };
    let by_zero =
        || (if (n as i64) < 0 { 1 } else { !0 } ^ if mode == 0 { !0 << 32 } else { 0 }, n);
    let (quotient, remainder) = n.signed(d).unwrap_or_else(by_zero);
    Outcome {
        quotient,
        remainder,
        division_by_zero: denominator == 0,
        cycles: if mode == 0 { 18 } else { 34 },
    }
}

/// The square root, rounded down. The low bit of `sqrtcnt` is 0 for a parameter of 32 bits, and 1 for one of 64.
///
/// ```
/// use halfeven::machine::nds;
///
/// assert_eq!(nds::sqrt(1, 2 << 32), 0x1_6a09); // √2, with 16 bits after the point
/// assert_eq!(nds::sqrt(0, 2 << 32), 0);
/// ```
#[inline]
pub fn sqrt(sqrtcnt: u16, parameter: u64) -> u32 {
    let low = if sqrtcnt & 1 == 0 { parameter & 0xffff_ffff } else { parameter };
    or_panic(root::by_words(Double { high: 0, low }, Rounding::Floor)).0 as u32
}
