//! The errors of currencies and of money.

use core::fmt;

use super::Currency;
use crate::{Error, ParseError, ParseErrorKind};

/// Why there is no such [`Currency`].
///
/// ```
/// use halfeven::money::{Currency, CurrencyError};
///
/// assert_eq!(Currency::from_code("EURO"), Err(CurrencyError::Unknown));
/// assert_eq!(Currency::from_code("XAU"), Err(CurrencyError::NoMinorUnit));
/// assert_eq!(Currency::from_code("GBp"), Err(CurrencyError::MinorUnitCode));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CurrencyError {
    /// The code or number is not built in.
    Unknown,
    /// The currency has no minor unit, as gold has none. Choose one with [`Currency::custom`].
    NoMinorUnit,
    /// A custom code is not 1 to 15 ASCII letters and digits, with a letter among them. A `.`, `_`
    /// or `-` may stand inside it.
    InvalidCode,
    /// A custom currency has more than 38 places.
    TooManyPlaces,
    /// The code has only its last letter in lower case, which is how markets name a minor unit:
    /// `GBp` is pence, and `ZAr` cents.
    MinorUnitCode,
}

impl CurrencyError {
    pub(super) const fn message(self) -> &'static str {
        match self {
            Self::Unknown => {
                "unknown currency (define it with Currency::custom, or write it as CODE:places)"
            }
            Self::NoMinorUnit => {
                "currency without a minor unit (choose one with Currency::custom, or write it as CODE:places)"
            }
            Self::InvalidCode => {
                "a currency code is 1 to 15 ASCII letters and digits, not all digits, and may have . _ or - inside"
            }
            Self::TooManyPlaces => "a currency has at most 38 places",
            Self::MinorUnitCode => ParseErrorKind::MinorUnitCode.message(),
        }
    }
}

impl fmt::Display for CurrencyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for CurrencyError {}

/// Why an operation on several amounts, or on a rate, has no result.
///
/// ```
/// use halfeven::amount;
/// use halfeven::money::{Currency, MoneyError};
///
/// let sum = amount!(20, Currency::USD).try_add(amount!(5, Currency::EUR));
/// assert_eq!(sum, Err(MoneyError::Mismatch { expected: Currency::USD, found: Currency::EUR }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MoneyError {
    /// An amount is in the wrong currency.
    Mismatch {
        /// The currency that the operation works in.
        expected: Currency,
        /// The currency that it was given.
        found: Currency,
    },
    /// The arithmetic failed.
    Arithmetic(Error),
    /// There are no shares to allocate to, or the weights add up to zero.
    NoWeights,
    /// An amount is not a whole number of the steps that it is to be allocated in.
    NotAMultiple,
    /// A rate or a step is zero or negative.
    NotPositive,
    /// A rate would have this currency on both sides, at another price than 1.
    SameCurrency(Currency),
    /// A rate has neither side in the currency that it was given.
    NotInRate {
        /// The rate's base currency.
        base: Currency,
        /// The rate's quote currency.
        quote: Currency,
        /// The currency that it was given.
        found: Currency,
    },
    /// Some text is not an amount or a rate.
    Parse(ParseError),
    /// There is no such currency.
    Currency(CurrencyError),
    /// A weight is below zero.
    NegativeWeight,
    /// A table of rates has none for this currency.
    NoRate(Currency),
}

impl From<ParseError> for MoneyError {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

impl From<CurrencyError> for MoneyError {
    fn from(error: CurrencyError) -> Self {
        Self::Currency(error)
    }
}

impl From<Error> for MoneyError {
    fn from(error: Error) -> Self {
        Self::Arithmetic(error)
    }
}

impl MoneyError {
    /// The arithmetic cause, if there is one.
    ///
    /// ```
    /// use halfeven::money::{Money, iso::Usd};
    /// use halfeven::{Error, amount};
    ///
    /// let error = Money::from_minor(i128::MAX, Usd).try_add(amount!(1, Usd)).unwrap_err();
    /// assert_eq!(error.arithmetic(), Some(Error::Overflow));
    /// ```
    pub const fn arithmetic(&self) -> Option<Error> {
        match self {
            Self::Arithmetic(error) => Some(*error),
            Self::Parse(error) => error.arithmetic(),
            _ => None,
        }
    }
}

impl fmt::Display for MoneyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Mismatch { expected, found } => {
                write!(f, "currency mismatch: expected {expected:#}, found {found:#}")
            }
            Self::Arithmetic(error) => error.fmt(f),
            Self::NoWeights => {
                f.write_str("nothing to allocate to: give at least one weight above zero, and none that cancel the rest")
            }
            Self::NotAMultiple => {
                f.write_str("the amount is not a whole number of steps: round it first")
            }
            Self::NotPositive => f.write_str("a rate or a step must be above zero"),
            Self::SameCurrency(currency) => {
                write!(f, "a rate from {currency:#} to itself can only be 1")
            }
            Self::NotInRate { base, quote, found } => {
                write!(f, "a rate between {base:#} and {quote:#} does not apply to {found:#}")
            }
            Self::Parse(error) => error.fmt(f),
            Self::Currency(error) => error.fmt(f),
            Self::NegativeWeight => f.write_str("a weight must not be below zero (for weights of any sign, use allocate_pro_rata)"),
            Self::NoRate(currency) => write!(f, "there is no rate for {currency:#}"),
        }
    }
}

impl core::error::Error for MoneyError {}
