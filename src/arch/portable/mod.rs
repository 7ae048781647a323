//! The twins, in plain Rust.

mod window;

pub use window::{Window, eight_digits, prefix_mask};

/// Whether [`divide`] is one instruction. Where it is not, a constant divisor is better served by
/// its reciprocal.
pub const HAS_DIVIDE_INSTRUCTION: bool = false;

/// The quotient and remainder of `high:low` by `divisor`. Requires `high < divisor`.
#[inline(always)]
pub const fn divide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = (((high as u128) << 64 | low as u128) / divisor as u128) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// For the benchmark. There are none to pass over.
pub fn pass_over_vectors(_: u8) {}

/// An instruction set beyond the baseline, of which there is none.
#[derive(Clone, Copy, Debug)]
pub enum Vectors {}

impl Vectors {
    pub fn available() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub fn run<R>(self, _: impl FnOnce() -> R) -> R {
        match self {}
    }

    pub fn limb_sums<T>(
        self,
        _: &[[T; 2]],
        _: u64,
        _: impl Fn(&T) -> [u64; 2],
    ) -> Option<[(u64, u64); 2]> {
        match self {}
    }

    pub fn q15_products<A, B, Out>(
        self,
        _: (&[A], &[B], &mut [Out]),
        _: impl Fn(A, B) -> [i16; 2],
        _: impl Fn(i16) -> Out,
    ) -> (usize, bool) {
        match self {}
    }
}
