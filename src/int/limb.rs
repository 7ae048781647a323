//! One and two 64-bit limbs.

pub use crate::arch::portable::divide as divide_portably;
pub use crate::arch::{HAS_DIVIDE_INSTRUCTION, divide};

#[inline(always)]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

#[inline(always)]
pub const fn split(value: u128) -> (u64, u64) {
    ((value >> 64) as u64, value as u64)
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

/// The lowest terms of a ratio of two limbs that are not zero.
#[inline]
pub const fn reduced(above: u64, below: u64) -> [u64; 2] {
    let common = gcd(above, below);
    [above / common, below / common]
}
