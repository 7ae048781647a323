//! Amounts as people write them.
//!
//! The caller always names the convention. The process's locale is never read and a separator is
//! never guessed, so text in the wrong convention is an error wherever it can be told apart.
//!
//! ```
//! use halfeven::locale::Locale;
//! use halfeven::money::Currency;
//! use halfeven::{Decimal, ParseErrorKind, lit};
//!
//! let (us, german) = (Locale::from_tag("en-US")?, Locale::from_tag("de_DE.UTF-8")?);
//! let refund = us.parse_money("($1,936.76)", Currency::USD)?;
//! assert_eq!(german.format_money(refund).to_string(), "-1.936,76\u{a0}US$");
//! assert_eq!(german.parse::<Decimal<2>>("1.234,56")?, lit!(1234.56));
//!
//! let error = us.parse::<Decimal<2>>("1,5").unwrap_err();
//! assert_eq!(error.kind(), ParseErrorKind::MisplacedGroupSeparator);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod builder;
mod built_in;
mod characters;
mod digits;
mod exception;
mod marks;
mod quick;
mod read;
mod row;
mod symbols;
mod table;
mod write;

use core::fmt;
use core::str::FromStr;

pub use builder::LocaleBuilder;

use crate::money::Currency;
use exception::Exception;

/// A convention for writing amounts: separators, digits, signs, and where the currency goes.
///
/// Reading takes more than writing gives: a symbol or code on either side, any minus sign before or
/// after, parentheses, spaces and direction marks around them, any kind of space or apostrophe where
/// the locale groups by one, no grouping at all, ASCII or full-width digits or the locale's own, and
/// a spreadsheet's exponent. Groups are checked.
///
/// ```
/// use halfeven::{Decimal, locale::Locale};
///
/// let (german, indian) = (Locale::from_tag("de-DE")?, Locale::from_tag("en-IN")?);
/// let amount: Decimal<2> = german.parse("1.234.567,80")?;
/// assert_eq!(indian.format(amount).to_string(), "12,34,567.80");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Locale {
    tag: Option<&'static str>,
    /// Indexed by [`Form`].
    styles: [Style; 3],
    exception: Option<&'static Exception>,
    zero: char,
    minus: char,
    /// A number is grouped only if this many digits would stand before the last group.
    min_grouping: u8,
    /// The decimal and group separators that go with ASCII digits, where the locale's own are Arabic.
    ascii_separators: Option<[char; 2]>,
    home: Option<Home>,
    negative_mark: Option<LedgerMark>,
}

#[derive(Clone, Copy)]
enum Form {
    Plain,
    Currency,
    Accounting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Style {
    decimal: char,
    group: Option<char>,
    /// The digits in the group before the point, and in each further one.
    group_sizes: [u8; 2],
    /// `positive;negative`, with `#` for the digits, `¤` for the symbol and `-` for the minus sign.
    pattern: &'static str,
}

/// A locale's own currency, of which only the code matters, and its symbol there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Home {
    currency: Currency,
    symbol: &'static str,
}

/// A bookkeeper's mark beside an amount. Which one is negative depends on whose books they are.
///
/// ```
/// use halfeven::dec;
/// use halfeven::locale::{LedgerMark, Locale};
///
/// let card = Locale::from_tag("en-US")?.with_negative_mark(LedgerMark::Credit);
/// assert_eq!(card.parse_dyn("25.00 CR")?, dec!(-25)); // a refund lowers what is owed
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LedgerMark {
    /// `CR` or `C`.
    Credit,
    /// `DR` or `D`.
    Debit,
}

impl Locale {
    /// The tag of a built-in locale, such as `de-CH`.
    ///
    /// ```
    /// use halfeven::locale::Locale;
    ///
    /// assert_eq!(Locale::from_tag("de_CH.UTF-8")?.tag(), Some("de-CH"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn tag(&self) -> Option<&'static str> {
        self.tag
    }

    /// The same locale, reading `mark` as negative and the other mark as positive. Until this is
    /// said, either mark is an error. On a bank's statement to its customer, `DR` is negative.
    ///
    /// ```
    /// use halfeven::dec;
    /// use halfeven::locale::{LedgerMark, Locale};
    ///
    /// let bank = Locale::from_tag("en-GB")?.with_negative_mark(LedgerMark::Debit);
    /// assert_eq!(bank.parse_dyn("1,250.00 DR")?, dec!(-1250));
    /// assert_eq!(bank.parse_dyn("80.00 CR")?, dec!(80));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_negative_mark(self, mark: LedgerMark) -> Self {
        Self { negative_mark: Some(mark), ..self }
    }
}

/// [`Locale::from_tag`].
impl FromStr for Locale {
    type Err = LocaleError;

    #[inline]
    fn from_str(tag: &str) -> Result<Self, LocaleError> {
        Self::from_tag(tag)
    }
}

/// Why there is no such [`Locale`].
///
/// ```
/// use halfeven::locale::{Locale, LocaleError};
///
/// assert_eq!(Locale::from_tag("de-XX").err(), Some(LocaleError::UnknownTag));
/// assert_eq!(Locale::builder(',').group_separator(',').build().err(), Some(LocaleError::InvalidSeparator));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LocaleError {
    /// The tag is not that of a built-in locale.
    UnknownTag,
    /// A separator could be taken for the other one, or for a digit, letter, sign or parenthesis.
    InvalidSeparator,
    /// A group size, or the least number of digits to group, is zero.
    InvalidGrouping,
    /// The zero does not begin a run of ten digits.
    InvalidDigits,
    /// The minus sign is not a hyphen, dash or minus.
    InvalidMinus,
    /// A pattern is not like `¤#;-¤#`.
    InvalidPattern,
    /// A symbol is empty or long, or could be taken for a part of the number.
    InvalidSymbol,
}

impl fmt::Display for LocaleError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UnknownTag => {
                "unknown locale (give a tag such as en-US or de-CH, or use Locale::builder)"
            }
            Self::InvalidSeparator => {
                "the separators must differ, and not be digits, letters, signs or parentheses"
            }
            Self::InvalidGrouping => "a group must have at least one digit",
            Self::InvalidDigits => "the zero must begin a run of ten digits",
            Self::InvalidMinus => "the minus sign must be a hyphen, dash or minus",
            Self::InvalidPattern => {
                "a pattern is `positive;negative`, each with # and ¤, and the second with - or ()"
            }
            Self::InvalidSymbol => {
                "a symbol is 1 to 16 bytes, and could not be taken for a part of the number"
            }
        })
    }
}

impl core::error::Error for LocaleError {}
