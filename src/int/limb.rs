//! The 128-by-64-bit divide that every wider divide is built on.
//!
//! Rust has no way to ask for it: `u128 / u64` calls a library routine that must allow for a
//! 128-bit quotient. On x86-64 it is one instruction.

#![allow(unsafe_code)]

/// Whether [`divide`] is one instruction. Where it is not, a constant divisor is better served by
/// its reciprocal.
pub const HAS_DIVIDE_INSTRUCTION: bool = cfg!(all(target_arch = "x86_64", not(halfeven_portable)));

#[inline(always)]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

#[inline(always)]
pub const fn split(value: u128) -> (u64, u64) {
    ((value >> 64) as u64, value as u64)
}

/// The quotient and remainder of `high:low` by `divisor`. Requires `high < divisor`.
#[inline(always)]
pub fn divide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    #[cfg(all(target_arch = "x86_64", not(halfeven_portable)))]
    if high < divisor {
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
        return (quotient, remainder);
    } else {
        unreachable!("the quotient does not fit a limb");
    }
    #[allow(unreachable_code)]
    divide_portably(high, low, divisor)
}

#[inline(always)]
pub const fn divide_portably(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = (join(high, low) / divisor as u128) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// The greatest common divisor of two limbs that are not zero, by Stein's method.
#[inline]
pub const fn gcd(a: u64, b: u64) -> u64 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        let difference = a.abs_diff(b);
        (a, b) = (if a < b { a } else { b }, difference >> difference.trailing_zeros());
    }
    a << twos
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::divisor::Reciprocal;
    use crate::int::samples::{limb, seeded};

    #[test]
    #[cfg(all(target_arch = "x86_64", not(halfeven_portable)))]
    #[should_panic = "the quotient does not fit a limb"]
    fn the_instruction_is_never_given_operands_that_fault() {
        divide(7, 0, 7);
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn the_instruction_and_its_twins_agree_with_u128(high in limb(), low in limb(), divisor in limb()) {
            let divisor = divisor.max(1);
            let high = high % divisor;
            let (n, d) = (join(high, low), u128::from(divisor));
            let expected = ((n / d) as u64, (n % d) as u64);
            prop_assert_eq!(divide(high, low, divisor), expected);
            prop_assert_eq!(Reciprocal::new(divisor).divide(high, low), expected);
            prop_assert_eq!(divide_portably(high, low, divisor), expected);
        }
    }
}
