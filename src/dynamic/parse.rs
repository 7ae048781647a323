//! From text, at run time and while compiling.

use core::str::FromStr;

use ethnum::I256;

use super::{DynDecimal, Scale, Widest};
use crate::error::attempt;
use crate::int::{Big, Int};
use crate::kernel::Grid;
use crate::number::literal::Fault;
use crate::number::{Readable, Source, Spelling, Target, convert, to};
use crate::text::{self, quick, scan};
use crate::{Error, ParseError, ParseErrorKind, Rounding};

/// A [`DynDecimal`] with the scale as written, parsed while compiling. It never becomes a float.
///
/// ```
/// use halfeven::money::{Money, iso};
/// use halfeven::{DynDecimal, Rounding::HalfEven, dec};
///
/// const VAT: DynDecimal = dec!(0.190);
/// assert_eq!((VAT.raw(), VAT.scale()), (190, 3));
/// let net = Money::from_minor(2500, iso::Eur);
/// assert_eq!(net.mul_round(dec!(0.19), HalfEven)?.to_string(), "4.75 EUR");
/// # Ok::<(), halfeven::Error>(())
/// ```
///
/// It takes what [`str::parse`] takes, with underscores too, bare or in quotes. Anything else, or more digits
/// than the type holds, does not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::dec!(1e39);
/// ```
#[macro_export]
macro_rules! dec {
    ($literal:literal) => {{
        const VALUE: $crate::DynDecimal = match $crate::__private::dynamic($crate::lit!(@text $literal)) {
            ::core::result::Result::Ok(value) => value,
            ::core::result::Result::Err($crate::__private::Fault::NotANumber) => $crate::lit!(
                @fail [$literal] "is not a decimal number: write it like 19.99 or -1.5e3, with no suffix"
            ),
            ::core::result::Result::Err(_) => $crate::lit!(
                @fail [$literal] "has more digits or places than the 38 that a DynDecimal holds"
            ),
        };
        VALUE
    }};
}

/// The value of a literal, or what is wrong with it.
#[expect(clippy::missing_errors_doc, reason = "it is not part of the API")]
#[inline]
pub const fn dynamic(text: &[u8]) -> Result<DynDecimal, Fault> {
    match DynDecimal::from_any_text(text) {
        Ok(value) => Ok(value),
        Err(error) => Err(Fault::of(error.kind())),
    }
}

/// # Reading text
///
/// The grammar is `[+-]digits[.digits][e[+-]digits]`, and `.5` and `5.` too. An exponent moves the point:
/// `1.50e1` is `15.0`, and `1.5e3` is `1500`.
impl DynDecimal {
    /// [`str::parse`] for bytes.
    ///
    /// # Errors
    /// If the text is not a number, or has a digit that the type has no room for.
    ///
    /// ```
    /// use halfeven::DynDecimal;
    ///
    /// let record = b"ACME,101.250,300";
    /// assert_eq!(DynDecimal::from_ascii(&record[5..12])?.to_string(), "101.250");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_ascii(text: &[u8]) -> Result<Self, ParseError> {
        match quick::digits(text) {
            Some((negative, digits, places)) => {
                Ok(Self::of((digits as i128).negate_if(negative), places as u32))
            }
            None => Self::from_unusual_text(text),
        }
    }

    /// The value of `text`, with `scale` places, rounded once by `rounding`.
    ///
    /// # Errors
    /// If the text is not a number, if `scale` is past 38, if the count does not fit, or if it needs rounding
    /// under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{DynDecimal, Rounding::HalfEven};
    ///
    /// assert_eq!(DynDecimal::parse_to_scale("2.675", 2, HalfEven)?.to_string(), "2.68");
    /// assert_eq!(DynDecimal::parse_to_scale("7", 2, HalfEven)?.to_string(), "7.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn parse_to_scale(text: &str, scale: u32, rounding: Rounding) -> Result<Self, ParseError> {
        let scale = Scale::new(scale).or(Err(ParseError::new(ParseErrorKind::TooManyPlaces, 0)))?;
        Ok(scale.make(text::parse(text.as_bytes(), scale.grid(), rounding)?))
    }

    #[cold]
    #[inline]
    fn from_unusual_text(text: &[u8]) -> Result<Self, ParseError> {
        let with_exponent = || {
            let (text, exponent) = quick::split_exponent(text)?;
            let (negative, digits, places) = quick::digits(text)?;
            Self::from_digits(negative, digits, places as i64 - exponent)
        };
        with_exponent().map_or_else(|| Self::from_any_text(text), Ok)
    }

    /// `±digits × 10^-places`, if it fits at its natural scale.
    #[inline]
    fn from_digits(negative: bool, digits: u128, places: i64) -> Option<Self> {
        let count =
            text::short_count(negative, digits, -places.min(0), 1, Grid::WHOLE, Rounding::Exact)?;
        Self::new(count, u32::try_from(places.max(0)).ok()?).ok()
    }

    #[inline]
    const fn from_any_text(text: &[u8]) -> Result<Self, ParseError> {
        let parts = attempt!(scan::Parts::of(text, 10));
        let magnitude =
            Big::of(attempt!(parts.magnitude().count::<I256>(10, Widest::GRID, Rounding::Exact)));
        match Self::fit_big(parts.is_negative(), magnitude, Self::MAX_SCALE, parts.places_written())
        {
            Ok(value) => Ok(value),
            Err(Some(room)) => {
                Err(ParseError::new(ParseErrorKind::TooManyPlaces, parts.excess_digit(room)))
            }
            Err(None) => Err(ParseError::new(ParseErrorKind::Overflow, 0)),
        }
    }
}

/// The exact value, with the scale as written. Zeros at the end are dropped if there is no room for them.
impl FromStr for DynDecimal {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::from_ascii(text.as_bytes())
    }
}

/// Each takes the scale as written, less the zeros at the end that there is no room for.
impl Readable for DynDecimal {
    #[inline]
    fn from_text(text: &str, rounding: Rounding) -> Result<Self, ParseError> {
        let mut rounded =
            (0..=Self::MAX_SCALE).rev().map(|scale| Self::parse_to_scale(text, scale, rounding));
        text.parse().or_else(|error: ParseError| match error.kind() {
            ParseErrorKind::TooManyPlaces => rounded.find_map(Result::ok).ok_or(error),
            _ => Err(error),
        })
    }

    #[inline]
    fn from_spelling<D: Spelling>(digits: &D) -> Result<Self, D::Error> {
        let places = digits.places_written();
        if let Ok(scale) = Scale::new(places)
            && let Ok(count) = digits.count(scale.grid(), Rounding::Exact)
        {
            return Ok(scale.make(count));
        }
        match Self::fit(digits.count(Widest::GRID, Rounding::Exact)?, Self::MAX_SCALE, places) {
            Err(Error::Overflow) => Err(digits.refusal(ParseErrorKind::Overflow)),
            fitted => fitted.map_err(|_| digits.refusal(ParseErrorKind::TooManyPlaces)),
        }
    }

    /// A number that is not a decimal gets no more places than it needs.
    #[inline]
    fn from_value(value: impl Source) -> Result<Self, Error> {
        if let Some(written) = Self::as_written(value) {
            return Ok(written);
        }
        let places = value.own_grid().decimal_places;
        let widest = convert(value, to::<Widest>(), Rounding::Exact)
            .or(Err(Error::TooManyPlaces))?
            .checked()?;
        let exact = Self::fit(widest.raw(), Self::MAX_SCALE, places.unwrap_or(Self::MAX_SCALE))?;
        Ok(if places.is_some() { exact } else { exact.normalize() })
    }
}
