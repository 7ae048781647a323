//! The instructions of x86-64 that the compiler does not pick by itself.

#![allow(unsafe_code)]

mod q15;
mod sums;
mod vectors;
mod window;

pub use vectors::{Vectors, pass_over_vectors};
pub use window::Window;

pub const HAS_DIVIDE_INSTRUCTION: bool = true;

/// The 128-by-64-bit divide that every wider one is built on. Requires `high < divisor`.
///
/// Rust has no way to ask for it: `u128 / u64` calls a library routine that must allow for a 128-bit quotient.
#[inline(always)]
pub fn divide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    assert!(high < divisor, "the quotient does not fit a limb");
    let (quotient, remainder);
    // SAFETY: `div` faults only if the quotient needs more than 64 bits, which `high < divisor`
    // rules out, zero divisor included. It touches only the named registers and the flags. Its
    // remainder is below the divisor; saying so removes the test from a divide that follows.
    unsafe {
        core::arch::asm!(
            "div {divisor}",
            divisor = in(reg) divisor,
            inout("rax") low => quotient,
            inout("rdx") high => remainder,
            options(pure, nomem, nostack),
        );
        core::hint::assert_unchecked(remainder < divisor);
    }
    (quotient, remainder)
}

#[cfg(test)]
mod tests {
    #[test]
    #[should_panic = "the quotient does not fit a limb"]
    fn the_instruction_is_never_given_operands_that_fault() {
        super::divide(7, 0, 7);
    }
}
