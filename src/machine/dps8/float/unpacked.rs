//! A float between its fetch and its store, and the steps that the instructions share.

use super::{Outcome, Registers};
use crate::error::or_panic;
use crate::int::{Int, limb};
use crate::machine::dps8::{BITS, aq};
use crate::machine::word::split;
use crate::{Rounding, kernel};

/// The mantissa that stands for 1, which is just out of range.
pub const ONE: i128 = 1 << 71;

/// The bits of AQ that a memory operand lacks, and the bits of a quotient.
#[derive(Clone, Copy)]
pub struct Precision {
    pub spare_bits: u32,
    pub quotient_bits: u32,
}

pub const SINGLE: Precision = Precision { spare_bits: 44, quotient_bits: 35 };
pub const DOUBLE: Precision = Precision { spare_bits: 8, quotient_bits: 63 };

/// `mantissa` / [`ONE`] × 2^`exponent`, where neither is yet cut to its register.
#[derive(Clone, Copy)]
pub struct Unpacked {
    pub mantissa: i128,
    pub exponent: i32,
}

impl From<Registers> for Unpacked {
    #[inline(always)]
    fn from(Registers { e, a, q, .. }: Registers) -> Self {
        Self { mantissa: aq(a, q), exponent: (e as i8).into() }
    }
}

impl Unpacked {
    #[inline(always)]
    pub fn in_memory([y0, y1]: [u64; 2]) -> Self {
        let pair = aq(y0, y1);
        Self { mantissa: i128::from(pair as i64) << 8, exponent: (pair >> 64) as i32 }
    }

    /// The pair of words that holds this value, but for the last 8 bits of its mantissa.
    #[inline(always)]
    pub fn to_memory(self) -> [u64; 2] {
        split(limb::join(self.e().into(), (self.mantissa >> 8) as u64), BITS).into()
    }

    /// Halves a mantissa that is out of range.
    #[inline(always)]
    pub fn fitted(self) -> Self {
        let excess = !(-ONE..ONE).contains(&self.mantissa);
        Self {
            mantissa: self.mantissa >> u32::from(excess),
            exponent: self.exponent + i32::from(excess),
        }
    }

    /// Doubles a mantissa that is not zero until its first two bits differ.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        let shift = if self.mantissa == 0 {
            0
        } else {
            (self.mantissa ^ self.mantissa >> 127).leading_zeros() - 57
        };
        Self { mantissa: self.mantissa << shift, exponent: self.exponent - shift as i32 }
    }

    /// Both mantissas at the greater exponent, and that exponent.
    ///
    /// The manual's arithmetic shift would leave a negative addend at -1 for ever, but Honeywell's diagnostic passes
    /// with a zero, which is also the manual's rule for a comparison.
    #[inline(always)]
    pub fn aligned(self, other: Self) -> (i128, i128, i32) {
        let exponent = self.exponent.max(other.exponent);
        let moved = |value: Self| {
            let shift = exponent - value.exponent;
            if shift < 72 { value.mantissa >> shift } else { 0 }
        };
        (moved(self), moved(other), exponent)
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }.fitted()
    }

    /// Rounded with ties away from zero, and only then normalised.
    #[inline(always)]
    pub fn rounded(self, Precision { spare_bits, .. }: Precision) -> Self {
        let kept = kernel::shift_right(self.mantissa, spare_bits, Rounding::HalfAwayFromZero);
        Self { mantissa: or_panic(kept) << spare_bits, ..self }.fitted().normalized()
    }

    /// The true value of a fixed-point sum that has wrapped. It is never zero.
    #[inline(always)]
    pub fn mended(self) -> Self {
        let unwrapped = self.mantissa - (2 * ONE).negate_if(self.mantissa < 0);
        Self { mantissa: unwrapped >> 1, exponent: self.exponent + 1 }
    }

    /// What goes to E: the low bits of the exponent, or the least exponent for a zero.
    #[inline(always)]
    pub fn e(self) -> u8 {
        if self.mantissa == 0 { i8::MIN as u8 } else { self.exponent as u8 }
    }

    /// This value in place of `registers`, with Zero and Negative to describe it.
    #[inline(always)]
    pub fn stored_untested(self, registers: Registers) -> Outcome {
        let (a, q) = split(self.mantissa, BITS);
        let (zero, negative) = (self.mantissa == 0, self.mantissa < 0);
        Outcome { e: self.e(), a, q, zero, negative, ..Outcome::cleared(registers) }
    }

    /// The same, with the exponent tested unless the value is zero.
    #[inline(always)]
    pub fn stored(self, registers: Registers) -> Outcome {
        self.stored_untested(registers).testing(if self.mantissa == 0 { 0 } else { self.exponent })
    }
}
