//! The raw count as bytes.

use super::{Scaled, Storage, Unit};
use crate::Error;

#[inline(always)]
fn from_le_bytes<S: Storage>(bytes: S::Bytes) -> S {
    let mut halves = [[0; 16]; 2];
    halves.as_flattened_mut()[..bytes.as_ref().len()].copy_from_slice(bytes.as_ref());
    S::from_halves((u128::from_le_bytes(halves[1]), u128::from_le_bytes(halves[0])))
}

#[inline(always)]
fn reversed<B: AsMut<[u8]>>(mut bytes: B) -> B {
    bytes.as_mut().reverse();
    bytes
}

/// # Bytes
///
/// The bytes are those of [`raw`](Self::raw): two's complement, as many as the storage has. They do
/// not record the unit, so they must be read back as the type that wrote them.
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The count, least significant byte first.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// let volts: I16F16 = lit!(1.5);
    /// assert_eq!(volts.to_le_bytes(), [0x00, 0x80, 0x01, 0x00]);
    /// assert_eq!(I16F16::try_from_le_bytes([0x00, 0x80, 0x01, 0x00]), Ok(volts));
    /// ```
    #[inline]
    pub fn to_le_bytes(self) -> S::Bytes {
        let (high, low) = self.raw.halves();
        let mut bytes = S::Bytes::default();
        bytes.as_mut().copy_from_slice(
            &[low.to_le_bytes(), high.to_le_bytes()].as_flattened()[..size_of::<S>()],
        );
        bytes
    }

    /// The count, most significant byte first.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let sample: Q15 = lit!(-0.5);
    /// assert_eq!(sample.to_be_bytes(), [0xc0, 0x00]);
    /// assert_eq!(Q15::from_be_bytes([0xc0, 0x00]), sample);
    /// ```
    #[inline]
    pub fn to_be_bytes(self) -> S::Bytes {
        reversed(self.to_le_bytes())
    }

    /// The inverse of [`to_le_bytes`](Self::to_le_bytes).
    ///
    /// # Errors
    /// [`Error::Overflow`] if the count does not fit the width of a [`Fixed`](crate::Fixed).
    #[inline]
    pub fn try_from_le_bytes(bytes: S::Bytes) -> Result<Self, Error> {
        Self::try_from_raw(from_le_bytes(bytes))
    }

    /// The inverse of [`to_be_bytes`](Self::to_be_bytes).
    ///
    /// # Errors
    /// [`Error::Overflow`] if the count does not fit the width of a [`Fixed`](crate::Fixed).
    ///
    /// ```
    /// use halfeven::{Error, Fixed, lit};
    ///
    /// type Reading = Fixed<1, 11, i16>; // from a 12-bit converter
    /// assert_eq!(Reading::try_from_be_bytes([0x04, 0x00]), Ok(lit!(0.5)));
    /// assert_eq!(Reading::try_from_be_bytes([0x40, 0x00]), Err(Error::Overflow));
    /// ```
    #[inline]
    pub fn try_from_be_bytes(bytes: S::Bytes) -> Result<Self, Error> {
        Self::try_from_le_bytes(reversed(bytes))
    }

    /// The inverse of [`to_le_bytes`](Self::to_le_bytes), for a type whose every count is valid.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// assert_eq!(Q15::from_le_bytes([0x00, 0xc0]), lit!(-0.5));
    /// ```
    ///
    /// It does not compile for a [`Fixed`](crate::Fixed) that is narrower than its storage:
    ///
    /// ```compile_fail,E0080
    /// let _ = halfeven::Fixed::<1, 11, i16>::from_le_bytes([0x00, 0x40]);
    /// ```
    #[inline]
    pub fn from_le_bytes(bytes: S::Bytes) -> Self {
        const {
            assert!(
                Self::BITS == S::BITS,
                "not all bytes are a value of this type: use `try_from_le_bytes` or `try_from_be_bytes`"
            );
        }
        Self::new(from_le_bytes(bytes))
    }

    /// [`from_le_bytes`](Self::from_le_bytes), with the most significant byte first.
    /// [`to_be_bytes`](Self::to_be_bytes) has an example.
    #[inline]
    pub fn from_be_bytes(bytes: S::Bytes) -> Self {
        Self::from_le_bytes(reversed(bytes))
    }
}
