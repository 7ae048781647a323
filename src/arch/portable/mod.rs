//! The twins, in plain Rust.

mod window;

use super::SHORT_OF_FLASH;
pub use window::{Window, eight_digits, prefix_mask};

/// Whether [`divide`] is one instruction. Where it is not, a constant divisor is better served by
/// its reciprocal.
pub const HAS_DIVIDE_INSTRUCTION: bool = false;

/// The quotient and remainder of `high:low` by `divisor`. Requires `high < divisor`.
#[inline(always)]
pub const fn divide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = if !SHORT_OF_FLASH {
        (((high as u128) << 64 | low as u128) / divisor as u128) as u64
    } else if high | (low | divisor) >> 32 == 0 {
        (low as u32 / divisor as u32) as u64
    } else {
        long_division(high, low, divisor)
    };
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// That quotient in digits of 16 bits, which a 32-bit divide can estimate. It is a fifth of the size of the compiler's routine.
///
/// The divisor's top digit is rounded up, so an estimate is never too great, and is at most 3 too small.
#[inline(never)]
pub const fn long_division(high: u64, low: u64, divisor: u64) -> u64 {
    let shift = (divisor | 1).leading_zeros();
    let (mut rest, mut digits) = (high << shift | low >> 1 >> (63 - shift), low << shift);
    let (divisor, mut remaining) = (divisor << shift, 4);
    while remaining > 0 {
        let mut digit = (rest >> 32) as u32 / ((divisor >> 48) as u32 + 1);
        let mut part =
            ((rest as u128) << 16 | (digits >> 48) as u128) - digit as u128 * divisor as u128;
        while part >= divisor as u128 {
            (part, digit) = (part - divisor as u128, digit + 1);
        }
        // The quotient's digits come in as the dividend's go out.
        (rest, digits, remaining) = (part as u64, digits << 16 | digit as u64, remaining - 1);
    }
    digits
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
