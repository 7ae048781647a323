//! Conventions that are not built in.

use super::characters::{is_apostrophe, is_blank, is_in_word, is_minus, is_space};
use super::read::ledger_mark;
use super::{Form, Home, Locale, LocaleError, Style};
use crate::money::Denomination;

/// A [`Locale`] in the making. [`build`](Self::build) checks that what it writes can be read back.
///
/// ```
/// use halfeven::locale::Locale;
/// use halfeven::money::{Currency, Money};
///
/// let myriads = Locale::builder('.').group_separator(',').group_sizes(4, 4);
/// let locale = myriads.currency_pattern("#¤;-#¤").symbol(Currency::JPY, "円").build()?;
/// let salary = Money::from_minor(12_345_678, Currency::JPY);
/// assert_eq!(locale.format_money(salary).to_string(), "1234,5678\u{a0}円");
/// assert_eq!(locale.parse_money("1234,5678円", Currency::JPY), Ok(salary));
/// # Ok::<(), halfeven::locale::LocaleError>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct LocaleBuilder(Locale);

/// # Other conventions
impl Locale {
    /// Starts a convention with this decimal separator, no grouping, ASCII digits and minus, the
    /// currency before the amount, and parentheses in the accounting form.
    ///
    /// ```
    /// use halfeven::{dec, locale::Locale};
    ///
    /// let locale = Locale::builder(',').group_separator('.').build()?;
    /// assert_eq!(locale.format(dec!(1234567.8)).to_string(), "1.234.567,8");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn builder(decimal_separator: char) -> LocaleBuilder {
        let plain =
            Style { decimal: decimal_separator, group: None, group_sizes: [3, 3], pattern: "#;-#" };
        let styles =
            [plain, Style { pattern: "¤#;-¤#", ..plain }, Style { pattern: "¤#;(¤#)", ..plain }];
        LocaleBuilder(Self {
            tag: None,
            styles,
            exception: None,
            zero: '0',
            minus: '-',
            min_grouping: 1,
            ascii_separators: None,
            home: None,
            negative_mark: None,
        })
    }
}

impl LocaleBuilder {
    fn each_style(self, change: impl Fn(Style) -> Style) -> Self {
        Self(Locale { styles: self.0.styles.map(change), ..self.0 })
    }

    /// Groups the whole part with `separator`. Any space, or any apostrophe, is read as any other.
    /// [`LocaleBuilder`] has an example.
    pub fn group_separator(self, separator: char) -> Self {
        self.each_style(|style| Style { group: Some(separator), ..style })
    }

    /// The digits in the group before the point and in each further one: 3 and 2 for lakhs.
    /// [`LocaleBuilder`] has an example.
    pub fn group_sizes(self, last: u8, others: u8) -> Self {
        self.each_style(|style| Style { group_sizes: [last, others], ..style })
    }

    /// Writes groups only if `digits` would stand before the last one: 2 gives 1234 and 12,345.
    ///
    /// ```
    /// use halfeven::locale::Locale;
    ///
    /// let locale = Locale::builder('.').group_separator(',').min_grouping(2).build()?;
    /// assert_eq!(format!("{} and {}", locale.format(1234), locale.format(12345)), "1234 and 12,345");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn min_grouping(self, digits: u8) -> Self {
        Self(Locale { min_grouping: digits, ..self.0 })
    }

    /// Writes the ten digits that begin at `zero`. ASCII digits are still read.
    ///
    /// ```
    /// use halfeven::{dec, locale::Locale};
    ///
    /// let devanagari = Locale::builder('.').zero_digit('०').build()?;
    /// assert_eq!(devanagari.format(dec!(12.50)).to_string(), "१२.५०");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn zero_digit(self, zero: char) -> Self {
        Self(Locale { zero, ..self.0 })
    }

    /// Writes this minus sign. Every other is still read.
    ///
    /// ```
    /// use halfeven::{dec, locale::Locale};
    ///
    /// let typeset = Locale::builder('.').minus_sign('\u{2212}').build()?;
    /// assert_eq!(typeset.format(dec!(-12.50)).to_string(), "\u{2212}12.50");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn minus_sign(self, minus: char) -> Self {
        Self(Locale { minus, ..self.0 })
    }

    /// Sets the currency form, as `positive;negative`. In each, `#` is the digits, `¤` the symbol and
    /// `-` the minus sign; parentheses, spaces and direction marks stand for themselves.
    /// [`LocaleBuilder`] has an example.
    pub fn currency_pattern(mut self, pattern: &'static str) -> Self {
        self.0.styles[Form::Currency as usize].pattern = pattern;
        self
    }

    /// Sets the accounting form, in the notation of [`currency_pattern`](Self::currency_pattern).
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    ///
    /// let ledger = Locale::builder('.').symbol(Usd, "$").accounting_pattern("¤#;¤#-").build()?;
    /// assert_eq!(ledger.format_money_accounting(amount!(-12.50, Usd)).to_string(), "$12.50-");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn accounting_pattern(mut self, pattern: &'static str) -> Self {
        self.0.styles[Form::Accounting as usize].pattern = pattern;
        self
    }

    /// Makes `currency` the locale's own, with this symbol. [`LocaleBuilder`] has an example.
    pub fn symbol(self, currency: impl Denomination, symbol: &'static str) -> Self {
        Self(Locale { home: Some(Home { currency: currency.currency(), symbol }), ..self.0 })
    }

    /// The locale. [`LocaleBuilder`] has an example.
    ///
    /// # Errors
    /// If any part could be mistaken for another; the [`LocaleError`] says which.
    #[inline]
    pub fn build(self) -> Result<Locale, LocaleError> {
        let (locale, [plain, currency, accounting]) = (self.0, self.0.styles);
        let is_punctuation = |character: char| {
            is_apostrophe(character)
                || is_in_word(character) && !character.is_alphabetic() && !character.is_control()
        };
        let separators_differ = is_punctuation(plain.decimal)
            && plain.group.is_none_or(|group| is_punctuation(group) || is_space(group))
            && !plain.groups_by(plain.decimal);
        let ten_digits =
            (locale.zero..=char::MAX).take(10).filter(|digit| digit.is_numeric()).count() == 10;
        let is_symbol = |symbol: &str| {
            let starts_apart =
                !symbol.starts_with(|first| first == plain.decimal || plain.groups_by(first));
            (1..=16).contains(&symbol.len())
                && symbol.chars().all(is_in_word)
                && starts_apart
                && (symbol.len() == 1 || ledger_mark(symbol, true).is_none())
        };
        let rules = [
            (separators_differ, LocaleError::InvalidSeparator),
            (
                !plain.group_sizes.contains(&0) && locale.min_grouping > 0,
                LocaleError::InvalidGrouping,
            ),
            (ten_digits, LocaleError::InvalidDigits),
            (is_minus(locale.minus), LocaleError::InvalidMinus),
            (
                is_pattern(currency.pattern) && is_pattern(accounting.pattern),
                LocaleError::InvalidPattern,
            ),
            (locale.home.is_none_or(|home| is_symbol(home.symbol)), LocaleError::InvalidSymbol),
        ];
        rules
            .into_iter()
            .try_for_each(|(holds, error)| if holds { Ok(()) } else { Err(error) })
            .map(|()| locale)
    }
}

#[inline]
fn is_pattern(pattern: &str) -> bool {
    let is_one_of = |half: &str, shapes: &[&str]| {
        let shape = half.chars().filter(|&character| character != '¤' && !is_blank(character));
        half.matches('¤').count() == 1
            && shapes.iter().any(|allowed| shape.clone().eq(allowed.chars()))
    };
    pattern.split_once(';').is_some_and(|(positive, negative)| {
        is_one_of(positive, &["#"]) && is_one_of(negative, &["-#", "#-", "(#)"])
    })
}
