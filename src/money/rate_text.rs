//! A rate as `1 EUR = 1.0842 USD`.

use core::fmt::{self, Alignment, Display, Formatter, Write};
use core::str::FromStr;

use ethnum::U256;

use super::{Currency, ExchangeRate, MoneyError};
use crate::Rounding::{Exact, HalfEven};
use crate::kernel::Rational;
use crate::number::{One, term};
use crate::text::{Digits, pad_text};
use crate::{Decimal, DynDecimal, ParseError, ParseErrorKind};

/// The ratio as a decimal, if it is a short one.
#[inline]
fn as_decimal(above: U256, below: U256) -> Option<DynDecimal> {
    let count = term::scaled(above, One, below, DynDecimal::MAX_SCALE as i32, Exact).ok()?;
    Some(DynDecimal::fit(count, DynDecimal::MAX_SCALE, DynDecimal::MAX_SCALE).ok()?.normalize())
}

/// Two equal amounts, the base first, so the text is exact: `1 EUR = 1.0842 USD`, its inverse
/// `1.0842 USD = 1 EUR`, or whole numbers where neither price ends.
///
/// A precision gives the price of 1 base, rounded half to even, and `#` is passed on to each [`Currency`].
impl Display for ExchangeRate {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (base, quote, precision, with_places) =
            (self.base_units, self.quote_units, f.precision(), f.alternate());
        let sides = |out: &mut dyn Write, left: &dyn Display, right: &dyn Display| {
            let (base, quote) = (self.base(), self.quote());
            if with_places {
                write!(out, "{left} {base:#} = {right} {quote:#}")
            } else {
                write!(out, "{left} {base} = {right} {quote}")
            }
        };
        pad_text(f, Alignment::Left, |out| {
            if let Some(places) = precision {
                sides(out, &1, &Rounded(&self.ratio(), places))
            } else if let Some(price) = as_decimal(quote, base) {
                sides(out, &1, &price)
            } else if let Some(price) = as_decimal(base, quote) {
                sides(out, &price, &1)
            } else {
                sides(out, &base, &quote)
            }
        })
    }
}

struct Rounded<'a>(&'a Rational, usize);

impl Display for Rounded<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Digits::round(&self.0.resize(), 10, self.1 as i64, HalfEven)
            .or(Err(fmt::Error))?
            .write(f, 0, self.1, false)
    }
}

/// The text of `{:#}`: an amount and its currency, ` = `, and another.
impl FromStr for ExchangeRate {
    type Err = MoneyError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, MoneyError> {
        let side = |side: &str, start: usize| -> Result<(Rational, Currency), MoneyError> {
            let error = |kind, at| ParseError::new(kind, start + at);
            let (amount, code) =
                side.split_once(' ').ok_or(error(ParseErrorKind::MissingCurrency, side.len()))?;
            let amount = match amount.parse::<Decimal<0, U256>>() {
                Ok(whole) => Rational::of(whole),
                Err(_) => Rational::of(
                    amount
                        .parse::<DynDecimal>()
                        .map_err(|fault| error(fault.kind(), fault.position()))?,
                ),
            };
            if amount.negative || amount.numerator.is_zero() {
                return Err(MoneyError::NotPositive);
            }
            Ok((amount, code.parse()?))
        };
        let (left, right) = text
            .split_once(" = ")
            .ok_or(ParseError::new(ParseErrorKind::MissingDigits, text.len()))?;
        let ((base_amount, base), (quote_amount, quote)) =
            (side(left, 0)?, side(right, text.len() - right.len())?);
        Self::from_ratio(base, quote, quote_amount * base_amount.reciprocal()?)
    }
}
