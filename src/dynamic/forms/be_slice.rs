//! A count in big-endian two's complement, of any length.

use ethnum::I256;

use crate::dynamic::Scale;
use crate::number::Target;
use crate::{DynDecimal, Error, Rounding};

/// The byte that extends a count whose first byte is `first`.
#[inline(always)]
fn extension(first: u8) -> u8 {
    (first as i8 >> 7) as u8
}

/// The last bytes, up to `N`, extended to that many, if they have the value of the whole.
#[inline(always)]
fn resized<const N: usize>(bytes: &[u8], fill: u8) -> Option<[u8; N]> {
    let (excess, kept) = bytes.split_at(bytes.len().saturating_sub(N));
    let mut all = [fill; N];
    all[N - kept.len()..].copy_from_slice(kept);
    (excess.iter().all(|&byte| byte == fill) && extension(all[0]) == fill).then_some(all)
}

/// # Two's complement of any length
///
/// This is the `decimal` of Avro, Iceberg and Parquet: a count, most significant byte first. Its scale is in the schema, so
/// both ways take it.
///
/// ```
/// use halfeven::{DynDecimal, dec};
///
/// assert_eq!(DynDecimal::from_be_slice(&[0xff, 0x6a], 2)?.to_string(), "-1.50");
///
/// let mut fixed = [0; 4];
/// let shortest = dec!(-1.5).write_be_slice(2, &mut fixed)?;
/// assert_eq!(shortest, [0xff, 0x6a]);
/// assert_eq!(fixed, [0xff, 0xff, 0xff, 0x6a]);
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// The exact value with `scale` places, less the zeros at the end that there is no room for.
    ///
    /// # Errors
    /// [`Error::Malformed`] if there are no bytes, [`Error::Overflow`], or [`Error::TooManyPlaces`] if `scale` is past 38 or
    /// there is no room for a digit of the fraction.
    #[doc(alias("avro", "iceberg", "parquet", "from_signed_bytes_be"))]
    #[inline]
    pub fn from_be_slice(bytes: &[u8], scale: u32) -> Result<Self, Error> {
        let scale = Scale::new(scale)?.places();
        let fill = extension(*bytes.first().ok_or(Error::Malformed)?);
        if let Some(count) = resized(bytes, fill) {
            return Ok(Self::of(i128::from_be_bytes(count), scale));
        }
        // At up to 38 places, the count of any value in range fits 256 bits.
        Self::fit(I256::from_be_bytes(resized(bytes, fill).ok_or(Error::Overflow)?), scale, scale)
    }

    /// Fills `bytes` with the count that the value has at `scale` places, and gives the fewest of them that hold it.
    ///
    /// So `bytes` is then an Avro `fixed`, and the result an Avro `bytes` or one of Iceberg's bounds. 16 bytes hold 38
    /// digits, and 32 hold every count. The schema's precision is not checked.
    ///
    /// # Errors
    /// [`Error::Inexact`] if the value needs more places, [`Error::Overflow`] if it needs more bytes, or
    /// [`Error::TooManyPlaces`] if `scale` is past 38. `bytes` is then unchanged.
    #[doc(alias("to_be_slice", "to_signed_bytes_be"))]
    #[inline]
    pub fn write_be_slice(self, scale: u32, bytes: &mut [u8]) -> Result<&[u8], Error> {
        let scale = Scale::new(scale)?.places();
        let count = self.round_to_places(scale as i32, Rounding::Exact)?.count_at(scale);
        // One bit is the sign, and its copies before it can go.
        let copies = (count ^ count >> 255u32).leading_zeros() as usize - 1;
        let all = count.to_be_bytes();
        let needed = &all[copies / 8..];
        let start = bytes.len().checked_sub(needed.len()).ok_or(Error::Overflow)?;
        let (padding, shortest) = bytes.split_at_mut(start);
        padding.fill(extension(all[0]));
        shortest.copy_from_slice(needed);
        Ok(shortest)
    }
}
