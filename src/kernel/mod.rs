//! What rounds. A kernel takes counts and a [`Grid`], and knows no number type.
//!
//! The kernels are `#[inline(always)]`, so that a type's constants fold into them. The entry to each
//! large one is not in a debug build, where every copy would add its temporaries to the caller's stack.

mod fitted;
pub(crate) mod float;
mod grid;
pub(crate) mod power;
mod rational;
pub(crate) mod root;
mod runtime;
mod tuned;
mod units;

pub(crate) use fitted::Fitted;
pub use grid::Grid;
pub(crate) use rational::Rational;
pub(crate) use runtime::{Formula, Term, word_of};
pub(crate) use tuned::*;
pub(crate) use units::Units;

/// Whether `f64` arithmetic is in hardware, and rounds each result once, to 53 bits. The x87 would
/// round twice, and a microcontroller would emulate it; the kernels that lean on floats stand down.
pub(crate) const STRICT_FLOATS: bool =
    cfg!(all(not(halfeven_no_floats), any(target_pointer_width = "64", target_feature = "sse2")));

/// Whether this is a microcontroller. Arithmetic on 128 bits is many kilobytes there, so what 64 bits cannot give goes
/// straight to the general path, which is slower and short.
pub(crate) const SHORT_OF_FLASH: bool =
    cfg!(all(target_os = "none", not(target_pointer_width = "64")));

/// The integer nearest to `x`, ties to even, for `|x| < 2^51`. Past that limit, and for a NaN,
/// the answer is meaningless but its magnitude is still at least 2^51.
///
/// Adding 1.5 × 2^52 leaves a float whose last place is 1, so the addition does the rounding and
/// the low bits of the sum are the answer.
#[inline(always)]
pub(crate) fn nearest_integer(x: f64) -> i64 {
    ((x + INTEGER_GRID).to_bits() as i64).wrapping_sub(INTEGER_GRID.to_bits() as i64)
}

/// 1.5 × 2^52: every float within 2^51 of it is an integer, and every such integer is a float.
pub(crate) const INTEGER_GRID: f64 = (3u64 << 51) as f64;
