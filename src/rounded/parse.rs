//! From text, at run time and while compiling.

use core::str::FromStr;

use ethnum::I256;

use super::{RoundedDecimal, precision};
use crate::Rounding::{self, HalfEven, ToOdd};
use crate::error::attempt;
use crate::kernel::{Grid, Rational};
use crate::number::literal::Fault;
use crate::number::{Readable, Source, Spelling};
use crate::text::scan;
use crate::{DynDecimal, Error, ParseError, ParseErrorKind};

/// A [`RoundedDecimal`] with the scale as written, parsed while compiling. It never becomes a float.
///
/// ```
/// use halfeven::{RoundedDecimal, rdec};
///
/// const VAT: RoundedDecimal = rdec!(0.190);
/// assert_eq!((rdec!(119) / (1 + VAT)).to_string(), "100");
/// ```
///
/// It takes what [`str::parse`] takes, with underscores too, bare or in quotes, and rounds as that does. Anything else does
/// not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::rdec!(1e34);
/// ```
#[macro_export]
macro_rules! rdec {
    ($literal:literal) => {{
        const VALUE: $crate::RoundedDecimal = match $crate::__private::rounded($crate::lit!(@text $literal)) {
            ::core::result::Result::Ok(value) => value,
            ::core::result::Result::Err($crate::__private::Fault::NotANumber) => $crate::lit!(
                @fail [$literal] "is not a decimal number: write it like 19.99 or -1.5e3, with no suffix"
            ),
            ::core::result::Result::Err(_) => $crate::lit!(
                @fail [$literal] "has more whole digits than the 34 that a RoundedDecimal holds"
            ),
        };
        VALUE
    }};
}

/// The value of a literal, or what is wrong with it.
#[expect(clippy::missing_errors_doc, reason = "it is not part of the API")]
#[inline]
pub const fn rounded(text: &[u8]) -> Result<RoundedDecimal, Fault> {
    match RoundedDecimal::from_any_text(text, 10, HalfEven) {
        Ok(value) => Ok(value),
        Err(error) => Err(Fault::of(error.kind())),
    }
}

/// Two places more than any value has. Every boundary of a rounding is then an even count, so a value that is first rounded
/// to odd here crosses none.
const FINEST: &Grid = &Grid::decimal(RoundedDecimal::MAX_SCALE + 2, 256, true);

/// # Reading text
///
/// The grammar is that of a [`DynDecimal`], exponents included.
impl RoundedDecimal {
    /// [`str::parse`] for bytes.
    ///
    /// # Errors
    /// If the text is not a number, or overflows.
    ///
    /// ```
    /// use halfeven::RoundedDecimal;
    ///
    /// let record = b"ACME,101.250,300";
    /// assert_eq!(RoundedDecimal::from_ascii(&record[5..12])?.to_string(), "101.250");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_ascii(text: &[u8]) -> Result<Self, ParseError> {
        Self::read(text, HalfEven)
    }

    /// [`str::parse`], with extra digits rounded by `rounding`, or refused under [`Rounding::Exact`].
    ///
    /// # Errors
    /// If the text is not a number, overflows, or needs rounding under that mode.
    ///
    /// ```
    /// use halfeven::{RoundedDecimal, Rounding::Ceiling, rdec};
    ///
    /// let long = "0.99999999999999999999999999999999999"; // 35 digits
    /// assert_eq!(RoundedDecimal::parse_round(long, Ceiling)?, rdec!(1));
    /// assert!(RoundedDecimal::from_str_exact(long).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "from_scientific")]
    #[inline]
    pub fn parse_round(text: &str, rounding: Rounding) -> Result<Self, ParseError> {
        Self::read(text.as_bytes(), rounding)
    }

    /// [`parse_round`](Self::parse_round) under [`Rounding::Exact`], by `rust_decimal`'s name.
    ///
    /// # Errors
    /// If the text is not a number, overflows, or needs rounding.
    #[inline]
    pub fn from_str_exact(text: &str) -> Result<Self, ParseError> {
        Self::parse_round(text, Rounding::Exact)
    }

    #[inline]
    fn read(text: &[u8], rounding: Rounding) -> Result<Self, ParseError> {
        match DynDecimal::from_ascii(text).map(|exact| Self::from_source(exact, rounding)) {
            Ok(Ok(value)) => Ok(value),
            _ => Self::from_any_text(text, 10, rounding),
        }
    }

    /// In another radix than ten, it has no more places than it needs.
    #[cold]
    #[inline]
    pub(crate) const fn from_any_text(
        text: &[u8],
        radix: u8,
        rounding: Rounding,
    ) -> Result<Self, ParseError> {
        let parts = attempt!(scan::Parts::of(text, radix));
        let count = attempt!(parts.count(radix, FINEST, ToOdd));
        let natural = if radix == 10 { parts.places_written() } else { 0 };
        match Self::from_finest(count, natural, rounding) {
            Ok(value) => Ok(value),
            Err(Error::Inexact) => match Self::from_finest(count, natural, Rounding::TowardZero) {
                Ok(kept) => Err(ParseError::new(
                    ParseErrorKind::TooManyPlaces,
                    parts.excess_digit(kept.scale()),
                )),
                Err(_) => Err(ParseError::new(ParseErrorKind::Overflow, 0)),
            },
            _ => Err(ParseError::new(ParseErrorKind::Overflow, 0)),
        }
    }

    #[inline]
    const fn from_finest(count: I256, natural: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::within_range(precision(rounding).ratio(Rational::new(count, FINEST), natural))
    }
}

/// The value with the scale as written, rounded half to even if it has more than 34 digits or 38 places.
impl FromStr for RoundedDecimal {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::from_ascii(text.as_bytes())
    }
}

/// Each rounds half to even, whatever it is told.
impl Readable for RoundedDecimal {
    #[inline]
    fn from_text(text: &str, _: Rounding) -> Result<Self, ParseError> {
        text.parse()
    }

    #[inline]
    fn from_spelling<D: Spelling>(digits: &D) -> Result<Self, D::Error> {
        match DynDecimal::from_spelling(digits) {
            Ok(exact) => Self::from_value(exact),
            Err(_) => {
                Self::from_finest(digits.count(FINEST, ToOdd)?, digits.places_written(), HalfEven)
            }
        }
        .map_err(|_| digits.refusal(ParseErrorKind::Overflow))
    }

    #[inline]
    fn from_value(value: impl Source) -> Result<Self, Error> {
        Self::from_source(value, HalfEven)
    }
}
