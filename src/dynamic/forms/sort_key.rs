//! Bytes that sort as the values do. They are a stored form, so they can never change.

use crate::int::{Int, POWERS_OF_TEN, digit_count, without_zeros};
use crate::{DynDecimal, Error};

/// The first byte of zero, whose others are 0.
const ZERO: u8 = 0x80;
/// Added to an exponent from -37 to 39, it gives a byte above [`ZERO`].
const BIAS: u32 = 0xc0;
/// The digits in the 16 bytes that follow. Only a count of at least 10^38 has one more.
const LEADING: u32 = 38;

/// # A key that sorts
///
/// Keys compare byte by byte as their values do, so a key-value store keeps them in order. Equal values have the same key,
/// whatever their scales. All have 18 bytes, so more can follow one. **The form is stable.**
///
/// | Value | Bytes |
/// |---|---|
/// | 0.*d*<sub>1</sub>…*d*<sub>39</sub> × 10<sup>*e*</sup>, where *d*<sub>1</sub> is not 0 | 192 + *e*; the first 38 digits as a big-endian `u128`; *d*<sub>39</sub> |
/// | zero | 128, and 17 zeros |
/// | below zero | those of its magnitude, with every bit inverted |
///
/// ```
/// use halfeven::{DynDecimal, dec};
///
/// let mut keys = [dec!(10), dec!(-2), dec!(1.50)].map(DynDecimal::sort_key);
/// keys.sort();
/// assert_eq!(keys[1], dec!(1.5).sort_key());
/// assert_eq!(DynDecimal::from_sort_key(&keys[1])?.to_string(), "1.5");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// The key of the value.
    #[inline]
    pub fn sort_key(self) -> [u8; 18] {
        let magnitude = self.raw().unsigned_abs();
        let digits = digit_count(magnitude);
        let (leading, last) = match LEADING.checked_sub(digits) {
            Some(zeros) => (magnitude * POWERS_OF_TEN[zeros as usize], 0),
            None => (magnitude / 10, (magnitude % 10) as u8),
        };
        let first = if magnitude == 0 { ZERO } else { (BIAS + digits - self.scale) as u8 };
        let inverted = -i128::from(self.is_negative()) as u128;
        let mut key = [0; 18];
        key[0] = first ^ inverted as u8;
        key[1..17].copy_from_slice(&(leading ^ inverted).to_be_bytes());
        key[17] = last ^ inverted as u8;
        key
    }

    /// The value of a key, with no more places than it needs.
    ///
    /// # Errors
    /// [`Error::Malformed`] unless the bytes are exactly the key of some value.
    #[inline]
    pub fn from_sort_key(key: &[u8]) -> Result<Self, Error> {
        let key: [u8; 18] = key.try_into().or(Err(Error::Malformed))?;
        let [first, leading @ .., last] = key;
        let negative = first < ZERO;
        let inverted = -i128::from(negative) as u128;
        let leading = u128::from_be_bytes(leading) ^ inverted;
        let (magnitude, digits) = match last ^ inverted as u8 {
            0 => {
                let (magnitude, zeros) = without_zeros(leading, LEADING);
                (magnitude, LEADING - zeros)
            }
            last => (leading.wrapping_mul(10).wrapping_add(last.into()), LEADING + 1),
        };
        let exponent = i32::from(first ^ inverted as u8) - (BIAS + digits) as i32;
        let count = (magnitude as i128).negate_if(negative);
        // Whatever is wrong with the bytes, the value that they lead to has another key.
        match Self::from_exponent(count, if first == ZERO { 0 } else { exponent }) {
            Ok(value) if value.sort_key() == key => Ok(value),
            _ => Err(Error::Malformed),
        }
    }
}
