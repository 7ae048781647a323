//! AArch64's divides, and the saturating fractional multiplies of Arm's Advanced SIMD one lane at a time, on any host.
//!
//! The hardware has those multiplies for [`Q15`](crate::Q15) and [`Q31`](crate::Q31); the same rule is applied
//! to a signed fraction of any other width.

use super::quotient::Register;
use super::word::fraction_product;
use crate::{Fixed, Number, Rounding, Storage};

/// One lane's result.
///
/// ```
/// use halfeven::{Q15, machine::arm};
///
/// let lanes = [Q15::MIN, Q15::MAX].map(|lane| arm::sqdmulh(lane, Q15::MIN));
/// assert_eq!(lanes.map(|lane| lane.value), [Q15::MAX, -Q15::MAX]);
/// assert!(lanes.iter().any(|lane| lane.saturated)); // so QC is set
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome<T> {
    /// The product.
    pub value: T,
    /// Whether to set the cumulative saturation flag, `FPSR.QC`. Only -1 × -1 saturates.
    pub saturated: bool,
}

#[inline(always)]
fn multiply<T: Number>(a: T, b: T, rounding: Rounding) -> Outcome<T> {
    let product = fraction_product(a, b, rounding);
    Outcome { value: product.saturated(), saturated: product.overflow }
}

/// `SQDMULH`: the product rounded toward minus infinity, and saturated.
///
/// ```
/// use halfeven::{Q15, lit, machine::arm};
///
/// let (three, half) = (Q15::from_bits(3), lit!(0.5));
/// assert_eq!(arm::sqdmulh(three, half).value.to_bits(), 1);
/// assert_eq!(arm::sqrdmulh(three, half).value.to_bits(), 2);
/// ```
#[inline]
pub fn sqdmulh<const FRAC: u32, S: Storage>(
    a: Fixed<1, FRAC, S>,
    b: Fixed<1, FRAC, S>,
) -> Outcome<Fixed<1, FRAC, S>> {
    multiply(a, b, Rounding::Floor)
}

/// `SQRDMULH`: the product to the nearest, with ties toward plus infinity, and saturated.
///
/// ```
/// use halfeven::{Q31, machine::arm};
///
/// let outcome = arm::sqrdmulh(Q31::MIN, Q31::MIN);
/// assert_eq!((outcome.value, outcome.saturated), (Q31::MAX, true));
/// ```
#[inline]
pub fn sqrdmulh<const FRAC: u32, S: Storage>(
    a: Fixed<1, FRAC, S>,
    b: Fixed<1, FRAC, S>,
) -> Outcome<Fixed<1, FRAC, S>> {
    multiply(a, b, Rounding::HalfCeiling)
}

/// `UDIV` on X registers. No divide traps, and a zero divisor gives 0.
///
/// ```
/// use halfeven::machine::arm;
///
/// assert_eq!((arm::udiv64(1000, 7), arm::udiv64(1000, 0)), (142, 0));
/// ```
#[inline]
pub fn udiv64(xn: u64, xm: u64) -> u64 {
    xn.unsigned(xm).unwrap_or_default().0
}

/// `SDIV` on X registers. MIN / -1 gives MIN.
///
/// ```
/// use halfeven::machine::arm;
///
/// assert_eq!(arm::sdiv64(-1000i64 as u64, 7) as i64, -142);
/// ```
#[inline]
pub fn sdiv64(xn: u64, xm: u64) -> u64 {
    xn.signed(xm).unwrap_or_default().0
}

/// `UDIV` on W registers: it reads the low halves, and clears the top half of the result.
///
/// ```
/// use halfeven::machine::arm;
///
/// assert_eq!(arm::udiv32(0xffff_ffff_0000_0064, 7), 14);
/// ```
#[inline]
pub fn udiv32(xn: u64, xm: u64) -> u64 {
    (xn as u32).unsigned(xm as u32).unwrap_or_default().0.into()
}

/// `SDIV` on W registers, likewise.
///
/// ```
/// use halfeven::machine::arm;
///
/// assert_eq!(arm::sdiv32(-14i64 as u64, 7), 0x0000_0000_ffff_fffe);
/// ```
#[inline]
pub fn sdiv32(xn: u64, xm: u64) -> u64 {
    (xn as u32).signed(xm as u32).unwrap_or_default().0.into()
}
