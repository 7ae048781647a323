//! Money as `12.34 USD`.

use core::fmt::{self, Debug, Display, Formatter, Write};
use core::str::FromStr;

use super::{Currency, CurrencyError, Denomination, Money};
use crate::number::print::text_of;
use crate::text::{self, Ascii, pad};
use crate::{ParseError, ParseErrorKind, Rounding};

/// # Reading text
impl<C: Denomination> Money<C> {
    /// Reads an amount in major units, such as `12.34`. A space and the currency's code may follow.
    /// For symbols and group separators, use a [`Locale`](crate::locale::Locale).
    ///
    /// # Errors
    /// If the text is not a number, has a non-zero digit past the minor unit, overflows, or names
    /// another currency.
    ///
    /// ```
    /// use halfeven::money::{Money, iso::Usd};
    ///
    /// assert_eq!(Money::parse("12.3", Usd)?.minor(), 1230);
    /// assert!(Money::parse("12.345", Usd).is_err() && Money::parse("12.30 EUR", Usd).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn parse(text: &str, currency: C) -> Result<Self, ParseError> {
        Self::parse_round(text, currency, Rounding::Exact)
    }

    /// [`parse`](Self::parse), with digits past the minor unit rounded by `rounding`.
    ///
    /// # Errors
    /// If the text is not a number, overflows, names another currency, or needs rounding under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::Rounding::HalfEven;
    /// use halfeven::money::{Money, iso::Usd};
    ///
    /// assert_eq!(Money::parse_round("12.345", Usd, HalfEven)?.to_string(), "12.34 USD");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn parse_round(text: &str, currency: C, rounding: Rounding) -> Result<Self, ParseError> {
        let places = currency.currency().minor_units();
        match text::try_parse_places(text.as_bytes(), places, rounding) {
            Some(minor) => Ok(Self::from_minor(minor, currency)),
            None => Self::parse_with_code(text, currency, rounding),
        }
    }

    #[inline(never)]
    fn parse_with_code(text: &str, currency: C, rounding: Rounding) -> Result<Self, ParseError> {
        let (amount, code) = split_code(text).unzip();
        let minor = parse_minor(amount.unwrap_or(text), currency.currency(), rounding)?;
        if let Some(code) = code {
            let named = currency.currency().or_named(code);
            identified(
                named.map(|found| (found == currency.currency()).then_some(())),
                text,
                code,
            )?;
        }
        Ok(Self::from_minor(minor, currency))
    }
}

#[inline]
fn parse_minor(amount: &str, currency: Currency, rounding: Rounding) -> Result<i128, ParseError> {
    text::parse(amount.as_bytes(), currency.grid(), rounding)
}

/// The text before the first space and after it.
#[inline]
fn split_code(text: &str) -> Option<(&str, &str)> {
    let space = text.bytes().position(|byte| byte == b' ')?;
    Some((&text[..space], &text[space + 1..]))
}

/// What `code`, the end of `text`, was found to name. `None` is the wrong currency.
fn identified<T>(
    named: Result<Option<T>, CurrencyError>,
    text: &str,
    code: &str,
) -> Result<T, ParseError> {
    let kind = match named {
        Ok(Some(currency)) => return Ok(currency),
        Ok(None) => ParseErrorKind::WrongCurrency,
        Err(CurrencyError::NoMinorUnit) => ParseErrorKind::NoMinorUnit,
        Err(CurrencyError::MinorUnitCode) => ParseErrorKind::MinorUnitCode,
        Err(_) if code.is_empty() => ParseErrorKind::MissingCurrency,
        Err(_) if !code.contains(char::is_alphabetic) => ParseErrorKind::UnexpectedCharacter,
        Err(_) => ParseErrorKind::UnknownCurrency,
    };
    Err(ParseError::new(kind, text.len() - code.len()))
}

/// An amount, a space, and a code in either letter case. Digits past the minor unit are an error.
/// A run-time currency that is not built in needs its places, as `{:#}` writes them: `1.5 USDC:6`.
impl<C: Denomination> FromStr for Money<C> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        // Nearly every code has three letters, so the space need not be searched for.
        if let [amount @ .., b' ', _, _, _] = text.as_bytes()
            && let Ok(Ok(currency)) = C::named(&text[amount.len() + 1..])
            && let Some(minor) =
                text::try_parse_places(amount, currency.currency().minor_units(), Rounding::Exact)
        {
            return Ok(Self::from_minor(minor, currency));
        }
        let (amount, code) = split_code(text).unwrap_or((text, ""));
        let currency = identified(C::named(code).map(Result::ok), text, code)?;
        Self::parse(amount, currency)
    }
}

/// The amount with every minor digit, a space, and the code. Width, fill and sign apply to the
/// whole, a precision is ignored, and `#` is passed on to the [`Currency`].
impl<C: Denomination> Display for Money<C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_money(f, self.at_run_time(), f.alternate())
    }
}

/// The text of `{:#}`.
impl<C: Denomination> Debug for Money<C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_money(f, self.at_run_time(), true)
    }
}

#[inline]
fn write_money(f: &mut Formatter<'_>, money: Money, with_places: bool) -> fmt::Result {
    let mut buffer = Ascii::new();
    let (amount, currency) = (text_of(&mut buffer, money), money.currency);
    let write = |out: &mut dyn Write, amount| {
        out.write_str(amount)?;
        out.write_char(' ')?;
        if with_places { write!(out, "{currency:#}") } else { out.write_str(currency.code()) }
    };
    if f.width().is_none() && !f.sign_plus() {
        return write(f, amount);
    }
    pad(f, money.is_negative(), "", |out| write(out, amount.trim_start_matches('-')))
}
