//! Numbers from text.

use core::str::FromStr;

use super::{Scaled, Source, Storage, Unit};
use crate::{ParseError, ParseErrorKind, Rounding, text};

/// # Reading text
///
/// The grammar is `[+-]digits[.digits][e[+-]digits]`, and `.5` and `5.` too. Text of any length is
/// read in linear time and constant memory, never through a float and never by a locale.
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The value of `text`, rounded once by `rounding`.
    ///
    /// # Errors
    /// If the text is not a number, if the rounded value does not fit, or if it needs rounding under
    /// [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// assert_eq!(Decimal::<3>::parse_round("-4.56789", Rounding::HalfEven)?, lit!(-4.568));
    /// # Ok::<(), halfeven::ParseError>(())
    /// ```
    #[inline]
    pub fn parse_round(text: &str, rounding: Rounding) -> Result<Self, ParseError> {
        Self::from_ascii_round(text.as_bytes(), rounding)
    }

    /// [`str::parse`] for bytes: a [`Decimal`](crate::Decimal) is exact, and other types round half
    /// to even.
    ///
    /// # Errors
    /// If the text is not a number, if the value does not fit, or if it has a non-zero digit past a
    /// `Decimal`'s scale.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let record = b"ACME,101.25,300";
    /// assert_eq!(Decimal::<2>::from_ascii(&record[5..11])?, lit!(101.25));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_ascii(text: &[u8]) -> Result<Self, ParseError> {
        Self::from_ascii_round(text, text::default_rounding(Self::GRID))
    }

    /// [`parse_round`](Self::parse_round) for bytes.
    ///
    /// # Errors
    /// If the text is not a number, if the rounded value does not fit, or if it needs rounding under
    /// [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Floor, lit};
    ///
    /// assert_eq!(Decimal::<2>::from_ascii_round(b"101.259", Floor)?, lit!(101.25));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn from_ascii_round(text: &[u8], rounding: Rounding) -> Result<Self, ParseError> {
        text::parse(text, Self::GRID, rounding).map(Self::new)
    }

    /// [`str::parse`] in any radix from 2 to 16, with a sign and a radix point.
    ///
    /// Only radix 10 has an exponent. In radix 2, 8 or 16, `0b`, `0o` or `0x` may follow the sign.
    ///
    /// # Errors
    /// For any other radix, text that is not a number, a value that does not fit, or one that a `Decimal` would have to round.
    ///
    /// ```
    /// assert_eq!(halfeven::I16F16::from_str_radix("-0x1f.8", 16)?.to_string(), "-31.5");
    /// # Ok::<(), halfeven::ParseError>(())
    /// ```
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        Self::from_str_radix_round(text, radix, text::default_rounding(Self::GRID))
    }

    /// [`from_str_radix`](Self::from_str_radix), rounded once by `rounding`.
    ///
    /// # Errors
    /// For a radix outside 2 to 16, text that is not a number, a value that does not fit, or one that needs rounding under
    /// [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit};
    ///
    /// assert_eq!(Decimal::<2>::from_str_radix_round("0.1", 3, Ceiling)?, lit!(0.34)); // a third
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_str_radix_round(
        text: &str,
        radix: u32,
        rounding: Rounding,
    ) -> Result<Self, ParseError> {
        match radix {
            2..=16 => text::parse_in_radix(text.as_bytes(), radix as u8, Self::GRID, rounding)
                .map(Self::new),
            _ => Err(ParseError::new(ParseErrorKind::UnsupportedRadix, 0)),
        }
    }
}

/// A [`Decimal`](crate::Decimal) refuses a non-zero digit past its scale. [`Fixed`](crate::Fixed)
/// and [`Ticks`](crate::Ticks) round half to even, as `f64` does.
impl<U: Unit, S: Storage> FromStr for Scaled<U, S> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::from_ascii(text.as_bytes())
    }
}
