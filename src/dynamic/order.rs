//! Equality, order and hashing, all by value.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::DynDecimal;
use crate::Operand;
use crate::number::term;

impl DynDecimal {
    /// Compares with the exact value of any number or integer.
    ///
    /// ```
    /// use halfeven::{I16F16, dec, lit};
    ///
    /// let tenth: I16F16 = lit!(0.1); // 6554 / 65536
    /// assert!(dec!(0.1).cmp_exact(tenth).is_lt());
    /// ```
    #[inline]
    pub fn cmp_exact(self, other: impl Operand) -> Ordering {
        term::compare(self, other)
    }
}

/// It takes the parts, since a whole value would be kept in memory on the short path too.
#[inline(never)]
fn cmp_in_256_bits(a: i128, b: i128, scales: (u32, u32)) -> Ordering {
    let (a, b, scale) =
        (DynDecimal::of(a, scales.0), DynDecimal::of(b, scales.1), scales.0.max(scales.1));
    let (high, low) = a.count_at(scale).wrapping_sub(b.count_at(scale)).into_words();
    (high | i128::from(low != 0)).cmp(&0)
}

impl Ord for DynDecimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.scale == other.scale {
            return self.raw().cmp(&other.raw());
        }
        match self.aligned(*other) {
            Some((ours, theirs, _)) => ours.cmp(&theirs),
            None => cmp_in_256_bits(self.raw(), other.raw(), (self.scale, other.scale)),
        }
    }
}

impl PartialOrd for DynDecimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for DynDecimal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for DynDecimal {}

/// Equal values hash alike, whatever their scales.
impl Hash for DynDecimal {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Multiplying up to one scale is cheaper than dividing zeros off, and no two values share the product.
        let (high, low) = self.widest().raw().into_words();
        state.write([low.to_ne_bytes(), high.to_ne_bytes()].as_flattened());
    }
}
