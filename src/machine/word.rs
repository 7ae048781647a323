//! What the machines share: words of any width, and the three ways to give them a sign.

use crate::error::or_panic;
use crate::int::{Int, Word};
use crate::kernel::Fitted;
use crate::number::{One, mul_div, to};
use crate::{Number, Rounding};

/// The low `bits` bits of `value`: a two's complement store, or a load that ignores higher bits.
#[inline(always)]
pub fn low_bits(value: impl Int, bits: u32) -> u64 {
    value.cast::<u64>() & u64::low_bits(bits)
}

/// The value of a two's complement word.
#[inline(always)]
pub fn twos_complement(word: u64, bits: u32) -> i64 {
    (word << (64 - bits)) as i64 >> (64 - bits)
}

/// The high and low words of a double word.
#[inline(always)]
pub fn split(value: impl Int, bits: u32) -> (u64, u64) {
    (low_bits(value >> bits, bits), low_bits(value, bits))
}

/// A sign and a magnitude. Minus zero is a value of its own.
#[derive(Clone, Copy)]
pub struct Signed {
    pub negative: bool,
    pub magnitude: u64,
}

impl Signed {
    #[inline(always)]
    pub fn from_sign_magnitude(word: u64, bits: u32) -> Self {
        Self { negative: word >> (bits - 1) & 1 == 1, magnitude: low_bits(word, bits - 1) }
    }

    #[inline(always)]
    pub fn to_sign_magnitude(self, bits: u32) -> u64 {
        u64::from(self.negative) << (bits - 1) | self.magnitude
    }

    #[inline(always)]
    pub fn from_ones_complement(word: u64, bits: u32) -> Self {
        let Self { negative, magnitude } = Self::from_sign_magnitude(word, bits);
        Self {
            negative,
            magnitude: if negative { low_bits(!magnitude, bits - 1) } else { magnitude },
        }
    }

    /// A zero is stored as plus zero.
    #[inline(always)]
    pub fn to_ones_complement(self, bits: u32) -> u64 {
        if self.negative && self.magnitude != 0 {
            low_bits(!self.magnitude, bits)
        } else {
            self.magnitude
        }
    }
}

/// The product of two fractions, in a mode other than `Exact`, which is the only one that can fail.
#[inline(always)]
pub fn fraction_product<T: Number>(a: T, b: T, rounding: Rounding) -> Fitted<T> {
    or_panic(mul_div(a, b, One, to(), rounding))
}
