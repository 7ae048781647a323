//! What is wrong with a field.

use core::fmt;

/// Why a field cannot be read or written, and where.
///
/// ```
/// use halfeven::packed::{Field, FieldErrorKind};
///
/// let error = Field::packed(5, 2).unwrap().read_dyn(&[0x12, 0x3a, 0x5c]).unwrap_err();
/// assert_eq!((error.kind(), error.position()), (FieldErrorKind::BadDigit, 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FieldError {
    kind: FieldErrorKind,
    position: usize,
}

impl FieldError {
    pub(super) const fn new(kind: FieldErrorKind, position: usize) -> Self {
        Self { kind, position }
    }

    /// The cause. [`FieldError`] has an example.
    pub const fn kind(&self) -> FieldErrorKind {
        self.kind
    }

    /// The offset in the field, from 0, of the byte at fault. For a wrong length it is where the shorter of the two
    /// ends, and for a value that cannot be written it is the byte beside what has no room. A binary field
    /// has too many digits or places at 0. [`FieldError`] has an example.
    pub const fn position(&self) -> usize {
        self.position
    }
}

/// The cause of a [`FieldError`].
///
/// ```
/// use halfeven::dec;
/// use halfeven::packed::{Field, FieldErrorKind};
///
/// let price = Field::packed_unsigned(3, 2).unwrap(); // PIC 9V99 COMP-3
/// let refusal = |value| price.write(value, &mut [0; 2]).unwrap_err().kind();
/// assert_eq!(refusal(dec!(-1)), FieldErrorKind::Negative);
/// assert_eq!(refusal(dec!(10)), FieldErrorKind::TooManyDigits);
/// assert_eq!(refusal(dec!(1.999)), FieldErrorKind::TooManyPlaces);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FieldErrorKind {
    /// The bytes are more or fewer than the field's.
    WrongLength,
    /// A digit must come here.
    BadDigit,
    /// A sign must come here.
    BadSign,
    /// The value is negative, and the field has no sign.
    Negative,
    /// The value is too great for the field, or for the type that it is read as.
    TooManyDigits,
    /// The value has more places than the field, or than the type that it is read as.
    TooManyPlaces,
}

impl FieldError {
    /// The arithmetic cause, if there is one.
    ///
    /// ```
    /// use halfeven::{Error, dec, packed::Field};
    ///
    /// let error = Field::packed(3, 2).unwrap().write(dec!(1.999), &mut [0; 2]).unwrap_err();
    /// assert_eq!(error.arithmetic(), Some(Error::Inexact));
    /// ```
    pub const fn arithmetic(&self) -> Option<crate::Error> {
        match self.kind {
            FieldErrorKind::Negative | FieldErrorKind::TooManyDigits => {
                Some(crate::Error::Overflow)
            }
            FieldErrorKind::TooManyPlaces => Some(crate::Error::Inexact),
            _ => None,
        }
    }
}

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match self.kind {
            FieldErrorKind::WrongLength => "the bytes and the field differ in length",
            FieldErrorKind::BadDigit => "not a digit",
            FieldErrorKind::BadSign => "not a sign",
            FieldErrorKind::Negative => "a negative value in an unsigned field",
            FieldErrorKind::TooManyDigits => "too many digits",
            FieldErrorKind::TooManyPlaces => {
                "too many places (round the value, or use more places)"
            }
        };
        write!(f, "{cause} at byte {}", self.position)
    }
}

impl core::error::Error for FieldError {}
