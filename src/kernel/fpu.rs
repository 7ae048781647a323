//! What the kernels that lean on the processor's floats may assume of it.
//!
//! An emulator sets the processor's rounding mode to its guest's, and an audio host flushes subnormals to zero. No
//! count may depend on either. So a kernel takes a float only as an estimate, whose bound holds in any mode, or
//! checks that it was rounded to the nearest and declines if it was not. A subnormal is read by its bits.

use core::hint::black_box;

use crate::arch::STRICT_FLOATS;

/// 1.5 × 2^52: every float within 2^51 of it is an integer, and every such integer is a float.
pub const INTEGER_GRID: f64 = (3u64 << 51) as f64;

/// `x` rounded to an integer in the processor's mode, for `|x| < 2^51`. Past that limit, and for a NaN,
/// the answer is meaningless but its magnitude is still at least 2^51.
///
/// Adding 1.5 × 2^52 leaves a float whose last place is 1, so the addition does the rounding and
/// the low bits of the sum are the answer.
#[inline(always)]
pub fn adjacent_integer(x: f64) -> i64 {
    ((x + INTEGER_GRID).to_bits() as i64).wrapping_sub(INTEGER_GRID.to_bits() as i64)
}

/// The integer nearest to `x`, ties to even, for `|x| < 2^51`. It declines unless the processor rounds to the
/// nearest or `x` is an integer: only then do `x` and `-x` go to opposite integers, since both sums are positive.
#[inline(always)]
pub fn nearest_integer(x: f64) -> Option<i64> {
    let integer = adjacent_integer(x);
    (integer.wrapping_add(adjacent_integer(-x)) == 0).then_some(integer)
}

/// Whether the processor rounds to the nearest just now. A column asks once, and its lanes then need not.
#[inline]
pub fn rounds_to_nearest() -> bool {
    STRICT_FLOATS && nearest_integer(black_box(0.25)).is_some()
}
