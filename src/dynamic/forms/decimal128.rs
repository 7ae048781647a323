//! IEEE 754's decimal128, with a binary coefficient.
//!
//! From the top, its bits are a sign, 14 of a biased exponent, and 113 of a coefficient. No such exponent starts with two
//! ones. Where those stand, two more mean an infinity or a NaN. Otherwise the exponent follows them, and the coefficient
//! is at least 2^113, which is past 34 digits.

use crate::int::{Int, POWERS_OF_TEN, digit_count, without_zeros};
use crate::{DynDecimal, Error};

const DIGITS: u32 = 34;
const BIAS: u32 = 6176;
const COEFFICIENT_BITS: u32 = 113;
const EXPONENT_MASK: u32 = (1 << 14) - 1;

/// # IEEE 754 decimal128
///
/// This is the binary encoding (BID), which BSON stores with its least significant byte first. It is not the densely packed
/// one (DPD) of Db2 and IBM's processors, and the bits do not say which they are.
///
/// ```
/// use halfeven::{DynDecimal, dec};
///
/// let bits = dec!(19.990).to_decimal128()?;
/// assert_eq!(bits, 0x303a << 112 | 19_990);
/// assert_eq!(DynDecimal::from_decimal128(bits)?.to_string(), "19.990");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// The exact value, with a scale as [`from_exponent`](Self::from_exponent) gives it.
    ///
    /// Minus zero is zero. So is a coefficient of more than 34 digits, as IEEE 754 and BSON require.
    ///
    /// # Errors
    /// [`Error::NotFinite`] for a NaN or an infinity, or as for `from_exponent`.
    #[doc(alias("bson", "mongodb"))]
    #[inline]
    pub fn from_decimal128(bits: u128) -> Result<Self, Error> {
        let (biased, coefficient) = match bits >> 123 & 0b1111 {
            0b1111 => return Err(Error::NotFinite),
            0b1100.. => (bits >> (COEFFICIENT_BITS - 2), 0),
            _ => (bits >> COEFFICIENT_BITS, bits % (1 << COEFFICIENT_BITS)),
        };
        let magnitude = if coefficient < POWERS_OF_TEN[DIGITS as usize] { coefficient } else { 0 };
        let exponent = (biased as u32 & EXPONENT_MASK) as i32 - BIAS as i32;
        Self::from_exponent((magnitude as i128).negate_if(bits >> 127 == 1), exponent)
    }

    /// The exact value with its scale, less any zeros at the end that are past 34 digits.
    ///
    /// # Errors
    /// [`Error::Inexact`] if any other digit is past those. [`round_to_significant`](Self::round_to_significant) makes
    /// it fit.
    #[inline]
    pub fn to_decimal128(self) -> Result<u128, Error> {
        let magnitude = self.raw().unsigned_abs();
        let (coefficient, dropped) = if magnitude < POWERS_OF_TEN[DIGITS as usize] {
            (magnitude, 0)
        } else {
            without_zeros(magnitude, digit_count(magnitude) - DIGITS)
        };
        if coefficient >= POWERS_OF_TEN[DIGITS as usize] {
            return Err(Error::Inexact);
        }
        let biased = u128::from(BIAS + dropped - self.scale);
        Ok(u128::from(self.is_negative()) << 127 | biased << COEFFICIENT_BITS | coefficient)
    }
}
