//! The fractional multiply of x86's SSSE3, one lane at a time, on any host.

use crate::{Q15, Rounding};

/// `pmulhrsw`: the product to the nearest, with ties toward plus infinity. -1 × -1 wraps to -1.
///
/// ```
/// use halfeven::{Q15, machine::x86};
///
/// assert_eq!(x86::pmulhrsw(Q15::MIN, Q15::MIN), Q15::MIN);
/// ```
#[inline]
pub fn pmulhrsw(a: Q15, b: Q15) -> Q15 {
    super::word::fraction_product(a, b, Rounding::HalfCeiling).wrapped
}
