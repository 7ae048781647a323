//! The saturating fractional multiplies of Arm's Advanced SIMD, one lane at a time, on any host.
//!
//! The hardware has them for [`Q15`](crate::Q15) and [`Q31`](crate::Q31); the same rule is applied
//! to a signed fraction of any other width.

use super::word::fraction_product;
use crate::{Fixed, Number, Rounding, Storage};

/// One lane's result.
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
