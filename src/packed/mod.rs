//! COBOL's packed (`COMP-3`), zoned (`DISPLAY`) and binary (`COMP`) fields. Nothing is ever cut or rounded.
//!
//! ```
//! use halfeven::packed::{Charset, Field, Sign};
//! use halfeven::{Decimal, dec, lit};
//!
//! const BALANCE: Field = Field::packed(7, 2).unwrap(); // PIC S9(5)V99 COMP-3
//! assert_eq!(BALANCE.read::<Decimal<2>>(&[0x00, 0x12, 0x34, 0x5d])?, lit!(-123.45));
//!
//! let rate = Field::zoned(4, 3, Charset::Ascii, Sign::LeadingSeparate).unwrap();
//! let mut bytes = [0; 5];
//! rate.write(dec!(0.19), &mut bytes)?;
//! assert_eq!(&bytes, b"+0190");
//! # Ok::<(), halfeven::packed::FieldError>(())
//! ```

mod binary;
pub(crate) mod codec;
mod error;
mod layout;
mod picture;
mod words;
mod zoned;

pub use binary::ByteOrder;
pub use error::{FieldError, FieldErrorKind};
pub use zoned::{Charset, Sign};

use self::layout::{LastNibble, Limit, Padding, Usage};
use crate::int::{Int, POWERS_OF_TEN, digit_count};
use crate::number::{Count, One, Source, term};
use crate::{DynDecimal, Error, Number, Operand, Rounding};

/// The layout of a field, as a copybook gives it.
///
/// `digits` is all of its nines, and `scale` the places after the `V`. So `S9(5)V99` has 7 and 2, `99PPP` has 2 and -3,
/// and `VPP9` has 1 and 3. Each constructor gives `None` unless there are 1 to 38 digits and the scale is within ±38.
///
/// ```
/// use halfeven::dec;
/// use halfeven::packed::{Charset, Field};
///
/// let balance = Field::from_picture("PIC S9(3)V99 COMP-3", Charset::Ebcdic)?;
/// let mut bytes = [0x01, 0x99, 0x9c];
/// balance.write(balance.read_dyn(&bytes)? - dec!(25), &mut bytes)?;
/// assert_eq!(bytes, [0x00, 0x50, 0x1d]); // -5.01
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    digits: u8,
    scale: i8,
    size: u8,
    /// -1, or 0 if the field is unsigned. A test of a `bool` here is compiled to a branch on each value's sign.
    least_sign: i8,
    usage: Usage,
}

/// # Reading and writing
impl Field {
    /// The value of `bytes`, exactly. Minus zero is zero.
    ///
    /// # Errors
    /// For a wrong length, a bad digit or sign, more digits than the picture has, or a value that `T` cannot hold.
    ///
    /// ```
    /// use halfeven::{Decimal, lit, packed::Field};
    ///
    /// let rate = Field::packed(5, 4).unwrap(); // PIC S9V9(4) COMP-3
    /// assert_eq!(rate.read::<Decimal<4>>(&[0x10, 0x84, 0x2c])?, lit!(1.0842));
    /// assert!(rate.read::<Decimal<2>>(&[0x10, 0x84, 0x2c]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn read<T: Number>(self, bytes: &[u8]) -> Result<T, FieldError> {
        let count = self.count(bytes)?;
        if T::GRID.decimal_places.map(|places| places as i32) == Some(self.scale.into()) {
            let fitted = T::GRID.fit_int(count).map(T::from_count);
            return fitted.checked().map_err(|error| self.unfit(count, error));
        }
        self.rescaled(count)
    }

    /// The same with the field's scale, or with a scale of 0 if that is negative.
    ///
    /// # Errors
    /// For a wrong length, a bad digit or sign, more digits than the picture has, or a value past a `DynDecimal`'s range.
    ///
    /// ```
    /// use halfeven::packed::Field;
    ///
    /// let rate = Field::packed(5, 4).unwrap(); // PIC S9V9(4) COMP-3
    /// assert_eq!(rate.read_dyn(&[0x10, 0x80, 0x0c])?.to_string(), "1.0800");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn read_dyn(self, bytes: &[u8]) -> Result<DynDecimal, FieldError> {
        let count = self.count(bytes)?;
        Ok(match u32::try_from(self.scale) {
            Ok(scale) => DynDecimal::of(count, scale),
            Err(_) => DynDecimal::of(self.rescaled(count)?, 0),
        })
    }

    /// Fills `bytes` with the exact value of any number or integer.
    ///
    /// # Errors
    /// For a wrong length, or a value that the field cannot hold. `bytes` is then unchanged.
    ///
    /// ```
    /// use halfeven::{dec, packed::Field};
    ///
    /// let mut bytes = [0; 3];
    /// Field::packed(5, 2).unwrap().write(dec!(-19.9), &mut bytes)?;
    /// assert_eq!(bytes, [0x01, 0x99, 0x0d]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write(self, value: impl Operand, bytes: &mut [u8]) -> Result<(), FieldError> {
        self.check_length(bytes)?;
        let count = match self.count_of(value) {
            Ok(count) if self.has_room_for(count) => count,
            Err(Error::Inexact) => {
                return Err(FieldError::new(FieldErrorKind::TooManyPlaces, self.position_of(0)));
            }
            _ => {
                return Err(FieldError::new(
                    FieldErrorKind::TooManyDigits,
                    self.position_of(u32::from(self.digits) - 1),
                ));
            }
        };
        let (negative, magnitude) = (count < 0, count.unsigned_abs());
        self.check_sign(count)?;
        match self.usage {
            Usage::Packed(LastNibble::Digit) => codec::write_nibbles(bytes, magnitude, None),
            Usage::Packed(last) => {
                let sign = if last == LastNibble::Sign {
                    codec::sign_of(negative)
                } else {
                    codec::UNSIGNED
                };
                codec::write_packed(bytes, magnitude, sign)
            }
            Usage::Zoned(Charset::Ebcdic, Sign::Trailing, _) => {
                zoned::write(bytes, negative, magnitude, Charset::Ebcdic, Sign::Trailing)
            }
            Usage::Zoned(charset, sign, _) => {
                zoned::write(bytes, negative, magnitude, charset, sign)
            }
            Usage::Binary(_, order, _) => binary::write(bytes, count, order),
        }
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count(self, bytes: &[u8]) -> Result<i128, FieldError> {
        self.check_length(bytes)?;
        let (negative, magnitude) = match self.usage {
            Usage::Packed(LastNibble::Digit) => {
                self.check_spare_nibble(bytes, 0)?;
                (false, codec::read_nibbles(bytes, 0)?)
            }
            Usage::Packed(_) => {
                self.check_spare_nibble(bytes, 1)?;
                codec::read_packed(bytes)?
            }
            // The usual layout is compiled apart, so that its tests fold away.
            Usage::Zoned(Charset::Ebcdic, Sign::Trailing, Padding::Zeros) => {
                zoned::read(bytes, Charset::Ebcdic, Sign::Trailing)?
            }
            Usage::Zoned(charset, sign, Padding::Zeros) => zoned::read(bytes, charset, sign)?,
            Usage::Zoned(charset, sign, Padding::Blanks) => {
                zoned::read_blank_padded(bytes, charset, sign)?
            }
            Usage::Binary(integer, order, _) => {
                let count = integer.read(bytes, order).filter(|&count| self.has_room_for(count));
                return count.ok_or(FieldError::new(FieldErrorKind::TooManyDigits, 0));
            }
        };
        let count = (magnitude as i128).negate_if(negative);
        self.check_sign(count)?;
        Ok(count)
    }

    /// Whether a count is short enough. Whether it may be negative is another matter.
    #[inline(always)]
    fn has_room_for(self, count: i128) -> bool {
        match self.usage {
            Usage::Binary(integer, _, Limit::Bytes) => {
                (count ^ count >> 127) as u128 <= integer.max(self.size())
            }
            _ => count.unsigned_abs() < POWERS_OF_TEN[usize::from(self.digits)],
        }
    }

    /// If the digits and the signs are odd in number, the first half byte is spare, and must be 0.
    #[inline(always)]
    fn check_spare_nibble(self, bytes: &[u8], signs: u8) -> Result<(), FieldError> {
        match if (self.digits + signs).is_odd() { bytes[0] >> 4 } else { 0 } {
            0 => Ok(()),
            1..=9 => Err(FieldError::new(FieldErrorKind::TooManyDigits, 0)),
            _ => Err(FieldError::new(FieldErrorKind::BadDigit, 0)),
        }
    }

    #[inline(always)]
    fn count_of<T: Source>(self, value: T) -> Result<i128, Error> {
        match T::GRID.decimal_places {
            Some(places)
                if T::GRID.magnitude_bits() < 128
                    && (places + value.own_places()) as i32 == i32::from(self.scale) =>
            {
                Ok(value.to_count().cast())
            }
            _ => term::scaled(value, One, One, self.scale.into(), Rounding::Exact),
        }
    }

    #[inline]
    fn rescaled<T: Count>(self, count: i128) -> Result<T, FieldError> {
        term::scaled(count, One, One, -i32::from(self.scale), Rounding::Exact)
            .map_err(|error| self.unfit(count, error))
    }

    #[inline(always)]
    fn check_length(self, bytes: &[u8]) -> Result<(), FieldError> {
        if bytes.len() == self.size() {
            Ok(())
        } else {
            Err(FieldError::new(FieldErrorKind::WrongLength, bytes.len().min(self.size())))
        }
    }

    #[inline(always)]
    fn check_sign(self, count: i128) -> Result<(), FieldError> {
        if ((count >> 127) as i8) < self.least_sign {
            Err(FieldError::new(FieldErrorKind::Negative, self.size() - 1))
        } else {
            Ok(())
        }
    }

    /// Blames the last digit that is not zero for a lack of places, and the first for a lack of range.
    #[cold]
    fn unfit(self, count: i128, error: Error) -> FieldError {
        let magnitude = count.unsigned_abs();
        if error == Error::Inexact {
            let zeros = POWERS_OF_TEN[1..]
                .iter()
                .take_while(|&&power| magnitude.is_multiple_of(power))
                .count();
            FieldError::new(FieldErrorKind::TooManyPlaces, self.position_of(zeros as u32))
        } else {
            FieldError::new(
                FieldErrorKind::TooManyDigits,
                self.position_of(digit_count(magnitude) - 1),
            )
        }
    }

    /// The byte of the digit that has so many after it. No one byte of a binary field holds a digit.
    #[inline]
    fn position_of(self, after: u32) -> usize {
        let from_the_end = match self.usage {
            Usage::Packed(LastNibble::Digit) => after / 2,
            Usage::Packed(_) => after.div_ceil(2),
            Usage::Zoned(_, sign, _) => after + u32::from(sign == Sign::TrailingSeparate),
            Usage::Binary(..) => return 0,
        };
        self.size() - 1 - from_the_end as usize
    }
}
