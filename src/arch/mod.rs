//! All that differs between targets. Each of x86-64's instructions has a portable twin, which is tested against it.

#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)),
    path = "x86_64/mod.rs"
)]
mod native;
#[allow(unused, reason = "where a twin is not needed, only the tests use it")]
pub mod portable;

pub use native::{HAS_DIVIDE_INSTRUCTION, Vectors, Window, divide, pass_over_vectors};
pub use portable::eight_digits;

/// Whether `f64` arithmetic is in hardware, and rounds each result once, to 53 bits. The x87 would
/// round twice, and a microcontroller would emulate it; the kernels that lean on floats stand down.
pub const STRICT_FLOATS: bool =
    cfg!(all(not(halfeven_no_floats), any(target_pointer_width = "64", target_feature = "sse2")));

/// Whether this is a microcontroller, where the shorter of two ways wins.
pub const SHORT_OF_FLASH: bool =
    cfg!(any(halfeven_short_of_flash, all(target_os = "none", not(target_pointer_width = "64"))));

/// Runs a tier that is there only for speed, except on a microcontroller, where it declines and is not linked.
/// Arithmetic on 128 bits is many kilobytes there, and the general path is slower but short.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unless_short_of_flash<T>(tier: impl FnOnce() -> Option<T>) -> Option<T> {
    if SHORT_OF_FLASH { None } else { tier() }
}
