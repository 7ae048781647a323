//! Reading an amount: what stands before the digits, the digits, and what stands after.

use core::cmp::min_by_key;

use super::characters::{is_blank, is_in_word, is_minus, is_point, is_sign, narrow};
use super::digits::{Digits, Fault};
use super::{Exception, LedgerMark, Locale, Style};
use crate::ParseErrorKind::*;
use crate::int::Int;
use crate::money::{Currency, CurrencyError, Denomination, In, Money};
use crate::number::{Readable, Spelling, Target, to};
use crate::{DynDecimal, Number, ParseError, RoundedDecimal, Rounding, text};

/// # Reading
impl Locale {
    /// Reads a number. A [`Decimal`](crate::Decimal) is exact and other types round half to even, as
    /// with [`str::parse`]. The symbol or code of any one currency may stand beside it.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, overflows, or has a non-zero digit past a
    /// `Decimal`'s scale.
    ///
    /// ```
    /// use halfeven::{Decimal, lit, locale::Locale};
    ///
    /// let german = Locale::from_tag("de-DE")?;
    /// assert_eq!(german.parse::<Decimal<2>>("1.234,50- €")?, lit!(-1234.50));
    /// assert!(german.parse::<Decimal<2>>("1,234.50").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse<T: Number>(&self, text: &str) -> Result<T, ParseError> {
        self.parse_round(text, text::default_rounding(T::GRID))
    }

    /// [`parse`](Self::parse), rounded once by `rounding`.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, overflows, or needs rounding under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit, locale::Locale};
    ///
    /// assert_eq!(Locale::from_tag("de-DE")?.parse_round::<Decimal<2>>("1,799", Ceiling)?, lit!(1.80));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_round<T: Number>(&self, text: &str, rounding: Rounding) -> Result<T, ParseError> {
        self.read(text, None, to(), rounding)
    }

    /// [`parse`](Self::parse) for a [`DynDecimal`], which takes the scale as written.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, or has a digit that the type has no room for.
    ///
    /// ```
    /// use halfeven::locale::Locale;
    ///
    /// let french = Locale::from_tag("fr-FR")?;
    /// assert_eq!(french.parse_dyn("1 234,500")?.to_string(), "1234.500");
    /// assert_eq!((french.parse_rounded("1 234,500")? / 4).to_string(), "308.625");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn parse_dyn(&self, text: &str) -> Result<DynDecimal, ParseError> {
        self.read_with_own_places(text)
    }

    /// [`parse_dyn`](Self::parse_dyn) for a [`RoundedDecimal`], which rounds the digits that it has no room for.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, or overflows.
    #[inline]
    pub fn parse_rounded(&self, text: &str) -> Result<RoundedDecimal, ParseError> {
        self.read_with_own_places(text)
    }

    #[inline(always)]
    fn read_with_own_places<T: Readable>(&self, text: &str) -> Result<T, ParseError> {
        let quick = self.read_as_written(text, None).and_then(|(negative, digits, places)| {
            T::from_value(DynDecimal::of(i128::from(digits).negate_if(negative), places as u32))
                .ok()
        });
        match quick {
            Some(value) => Ok(value),
            None => self.read_any_form(text, None, |digits, negative| {
                T::from_spelling(&digits.signed(negative, text))
            }),
        }
    }

    /// Reads an amount of `currency`, exactly.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, overflows, has a non-zero digit past the minor
    /// unit, or has the symbol or code of another currency. The locale's own symbol means its own
    /// currency, unless a code stands beside it.
    ///
    /// ```
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    /// use halfeven::{ParseErrorKind, amount};
    ///
    /// let us = Locale::from_tag("en-US")?;
    /// assert_eq!(us.parse_money("($1,936.76)", Usd)?, amount!(-1936.76, Usd));
    /// assert_eq!(us.parse_money("€5.00", Usd).unwrap_err().kind(), ParseErrorKind::WrongCurrency);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_money<C: Denomination>(
        &self,
        text: &str,
        currency: C,
    ) -> Result<Money<C>, ParseError> {
        self.parse_money_round(text, currency, Rounding::Exact)
    }

    /// [`parse_money`](Self::parse_money), with digits past the minor unit rounded by `rounding`.
    ///
    /// # Errors
    /// If the text is not an amount in this locale, overflows, names another currency, or needs rounding under
    /// [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    /// use halfeven::{Rounding::HalfEven, amount};
    ///
    /// assert_eq!(Locale::from_tag("en-US")?.parse_money_round("$3.499", Usd, HalfEven)?, amount!(3.50, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_money_round<C: Denomination>(
        &self,
        text: &str,
        currency: C,
        rounding: Rounding,
    ) -> Result<Money<C>, ParseError> {
        self.read(text, Some(currency.currency()), In(currency), rounding)
    }

    #[inline]
    fn read<T: Target>(
        &self,
        text: &str,
        currency: Option<Currency>,
        target: T,
        rounding: Rounding,
    ) -> Result<T::Output, ParseError> {
        if let Some((negative, digits, places)) = self.read_as_written(text, currency.as_ref())
            && let Some(count) = text::short_count(
                negative,
                digits.into(),
                -(places as i64),
                1,
                target.grid(),
                rounding,
            )
        {
            return Ok(target.make(count));
        }
        self.read_any_form(text, currency, |digits, negative| {
            Ok(target.make(digits.signed(negative, text).count(target.grid(), rounding)?))
        })
    }

    /// `value` is given the digits, and whether they are negative.
    #[inline(never)]
    pub(super) fn read_any_form<'a, R>(
        &'a self,
        text: &'a str,
        currency: Option<Currency>,
        value: impl FnOnce(Digits<'a>, bool) -> Result<R, Fault<'a>>,
    ) -> Result<R, ParseError> {
        self.amount_in(text, currency)
            .and_then(|amount| value(amount.digits, amount.negative))
            .map_err(|(kind, rest)| ParseError::new(kind, text.len() - rest.len()))
    }

    #[inline]
    fn amount_in<'a>(
        &'a self,
        text: &'a str,
        mut currency: Option<Currency>,
    ) -> Result<Amount<'a>, Fault<'a>> {
        let mut amount = Reader::new(self, text, currency, None).read();
        if let Some(exception) = self.exception
            && let Some(theirs) = currency.or_else(|| Currency::from_code(exception.code).ok())
            && theirs.code() == exception.code
        {
            let other = Reader::new(self, text, Some(theirs), Some(&exception.currency)).read();
            // Where any currency will do, only a mark can say that it is this one.
            if currency.is_some() || other.as_ref().is_ok_and(|other| other.is_marked) {
                (amount, currency) = (self.choose(amount, other, exception), Some(theirs));
            }
        }
        let amount = amount?;
        match amount.digits.doubtful_point().filter(|_| amount.after_symbol) {
            Some(point) if currency.is_some_and(|currency| self.doubts_three_places(&currency)) => {
                Err((MisplacedDecimalSeparator, point))
            }
            _ => Ok(amount),
        }
    }

    /// One of two readings of a text: in the usual styles, and in the exception's.
    fn choose<'a>(
        &self,
        usual: Result<Amount<'a>, Fault<'a>>,
        other: Result<Amount<'a>, Fault<'a>>,
        exception: &Exception,
    ) -> Result<Amount<'a>, Fault<'a>> {
        match (usual, other) {
            // Only a text like `1.000` reads both ways, and differently.
            (Ok(usual), Ok(other))
                if usual.digits.has_fraction() != other.digits.has_fraction() =>
            {
                match usual.digits.doubtful_point().or(other.digits.doubtful_point()) {
                    _ if self.leading_symbol_picks(exception) => Ok(other),
                    Some(point) if usual.has_symbol => Err((MisplacedDecimalSeparator, point)),
                    _ => Ok(usual),
                }
            }
            (Ok(amount), _) | (_, Ok(amount)) => Ok(amount),
            (Err(usual), Err(other)) => Err(min_by_key(usual, other, |(_, rest)| rest.len())),
        }
    }
}

/// A text that is well formed.
struct Amount<'a> {
    digits: Digits<'a>,
    negative: bool,
    /// Whether a symbol or code stands before the digits.
    after_symbol: bool,
    /// Whether one stands on either side.
    is_marked: bool,
    /// Whether it is a symbol, and not only the code.
    has_symbol: bool,
}

struct Reader<'a> {
    locale: &'a Locale,
    /// `None` if any currency will do.
    currency: Option<Currency>,
    /// An exception's style, to be tried in place of the locale's.
    only: Option<&'a Style>,
    rest: &'a str,
    /// Set by the one sign, parenthesis or ledger mark that an amount may have.
    negative: Option<bool>,
    /// The text from a parenthesis that is not yet closed.
    open: Option<&'a str>,
    /// The symbol and the code seen so far.
    marks: [&'a str; 2],
    mark_count: usize,
}

impl<'a> Reader<'a> {
    fn new(
        locale: &'a Locale,
        text: &'a str,
        currency: Option<Currency>,
        only: Option<&'a Style>,
    ) -> Self {
        let (negative, open) = (None, None);
        Self { locale, currency, only, rest: text, negative, open, marks: [""; 2], mark_count: 0 }
    }

    #[inline]
    fn read(mut self) -> Result<Amount<'a>, Fault<'a>> {
        let text = self.rest;
        if !self.more() {
            return Err((Empty, text));
        }
        let zero = loop {
            match self.locale.number_start(self.rest) {
                Some(zero) if self.own_code().is_none() => break zero,
                _ if self.only_a_dash_remains() => return Err((NoAmount, self.rest)),
                _ => self.take_affix(true)?,
            }
            if !self.more() {
                return Err((MissingDigits, self.rest));
            }
        };
        let after_symbol = self.mark_count > 0;
        if self.only.is_some_and(|style| style.symbol_leads() != after_symbol) {
            return Err((UnexpectedCharacter, text));
        }
        let code = self.currency.as_ref().map(Currency::code);
        let digits;
        (digits, self.rest) =
            self.locale.take_digits(self.rest, zero, code, after_symbol, self.only)?;
        while self.more() {
            self.take_affix(false)?;
        }
        let marks = &self.marks[..self.mark_count];
        if self.currency.is_some_and(|currency| self.locale.claims(marks, &currency)) {
            return Err((WrongCurrency, &text[text.find(self.marks[0]).unwrap_or(0)..]));
        }
        if let Some(open) = self.open {
            return Err((UnbalancedParenthesis, open));
        }
        let is_code = |mark: &&str| self.currency.is_some_and(|currency| currency.has_code(mark));
        Ok(Amount {
            digits,
            negative: self.negative == Some(true),
            after_symbol,
            is_marked: !marks.is_empty(),
            has_symbol: !marks.iter().all(is_code),
        })
    }

    /// Skips blanks, and says whether anything follows.
    fn more(&mut self) -> bool {
        self.rest = self.rest.trim_start_matches(is_blank);
        !self.rest.is_empty()
    }

    /// Takes one sign, parenthesis, ledger mark, symbol or code. Requires some text.
    #[inline]
    fn take_affix(&mut self, before_digits: bool) -> Result<(), Fault<'a>> {
        let (at, word) = (self.rest, self.first_word(self.rest));
        let first = at.chars().next().unwrap_or_default();
        let (after, ledger) = (&at[first.len_utf8()..], ledger_mark(word, before_digits));
        let taken = if let Some(mark) = self.currency_mark(before_digits) {
            // D is the dalasi too.
            if !before_digits && mark == "D" && self.locale.negative_mark.is_some() {
                return Err((ConflictingSigns, at));
            }
            self.marks[self.mark_count] = mark;
            self.mark_count += 1;
            mark.len()
        } else if let Some(mark) = ledger {
            self.set_sign(mark == self.locale.negative_mark.ok_or((UndeclaredLedgerMark, at))?)?;
            word.len()
        } else {
            match narrow(first) {
                '(' if before_digits => {
                    self.set_sign(true)?;
                    self.open = Some(at);
                }
                ')' if !before_digits && self.open.is_some() => self.open = None,
                // This begins a remark, and no sign.
                '(' if after.contains(|next| narrow(next) == ')') => {
                    return Err((UnexpectedCharacter, at));
                }
                '(' | ')' => return Err((UnbalancedParenthesis, at)),
                _ if is_minus(first)
                    && after.starts_with(is_point)
                    && self.locale.dash_can_be_zero() =>
                {
                    return Err((MissingDigits, at));
                }
                _ if self.locale.is_loss_mark(first) && before_digits => self.set_sign(true)?,
                _ if is_sign(first) => self.set_sign(is_minus(first))?,
                _ => return Err(self.fault_in(word)),
            }
            first.len_utf8()
        };
        self.rest = &at[taken..];
        Ok(())
    }

    fn first_word(&self, text: &'a str) -> &'a str {
        let rest =
            text.trim_start_matches(|next| is_in_word(next) && !self.locale.is_loss_mark(next));
        &text[..text.len() - rest.len()]
    }

    /// Whether the rest is as a ledger marks an empty cell: `-`, `--` or `- €`.
    #[inline]
    fn only_a_dash_remains(&self) -> bool {
        let after = self.rest.trim_start_matches(is_minus);
        let mark = after.trim_matches(is_blank);
        after.len() < self.rest.len()
            && self.negative.is_none()
            && (mark.is_empty() || after.starts_with(is_blank) && self.accepts(mark))
    }

    fn set_sign(&mut self, negative: bool) -> Result<(), Fault<'a>> {
        self.negative.replace(negative).map_or(Ok(()), |_| Err((ConflictingSigns, self.rest)))
    }

    /// The expected code, if it comes next. A custom one may hold digits, so it is not always a word.
    #[inline]
    fn own_code(&self) -> Option<&'a str> {
        let currency = self.currency?;
        let (code, after) = self.rest.split_at_checked(currency.code().len())?;
        let runs_on = after.starts_with(is_in_word)
            || (code.ends_with(char::is_numeric) && after.starts_with(char::is_numeric));
        (currency.has_code(code) && !runs_on).then_some(code)
    }

    /// The longest symbol or code that comes next and agrees with all before it.
    #[inline]
    fn currency_mark(&self, before_digits: bool) -> Option<&'a str> {
        let word = self.first_word(self.rest);
        let after_blanks = self.rest[word.len()..].trim_start_matches(is_blank);
        let second = self.first_word(after_blanks);
        let two_words = &self.rest[..self.rest.len() - after_blanks.len() + second.len()];
        // In "$.50" the point belongs to the number. In "INR.50" it could belong to either.
        let without_point = word.char_indices().last().map(|(at, _)| &word[..at]).filter(|sign| {
            before_digits
                && !sign.ends_with(char::is_alphabetic)
                && self.locale.number_start(&self.rest[sign.len()..]).is_some()
        });
        let candidates = [
            self.own_code(),
            (!word.is_empty() && !second.is_empty()).then_some(two_words),
            Some(word),
            without_point,
        ];
        candidates.into_iter().flatten().find(|mark| !mark.is_empty() && self.accepts(mark))
    }

    fn accepts(&self, mark: &'a str) -> bool {
        let mut marks = self.marks;
        let Some(slot) = marks.get_mut(self.mark_count).filter(|_| mark.len() <= 32) else {
            return false;
        };
        *slot = mark;
        match &self.currency {
            Some(currency) => self.locale.agree_on(&marks[..=self.mark_count], currency),
            None => self.locale.agree_on_any(&marks[..=self.mark_count]),
        }
    }

    /// Why `word`, which comes next, cannot be taken.
    #[inline]
    fn fault_in(&self, word: &'a str) -> Fault<'a> {
        let without_point = word.trim_end_matches(is_point);
        if without_point.len() < word.len()
            && (without_point.is_empty() || self.accepts(without_point))
        {
            return (MisplacedDecimalSeparator, &self.rest[without_point.len()..]);
        }
        let kind = match word {
            "" => UnexpectedCharacter,
            _ if Currency::from_code(word) == Err(CurrencyError::MinorUnitCode) => MinorUnitCode,
            _ if self.currency.is_some_and(|currency| {
                self.mark_count > 0 && self.locale.can_mean(word, &currency)
            }) =>
            {
                UnexpectedCharacter
            }
            _ if self.locale.agree_on_any(&[word])
                || Currency::from_code(word).is_ok() && self.currency.is_some() =>
            {
                WrongCurrency
            }
            _ if word.starts_with(|first: char| first.is_ascii_punctuation()) => {
                UnexpectedCharacter
            }
            _ => UnknownCurrency,
        };
        (kind, self.rest)
    }
}

/// `CR` or `DR`, or its first letter, in either letter case. After the digits it may have a full stop.
pub(super) fn ledger_mark(word: &str, before_digits: bool) -> Option<LedgerMark> {
    let word = word.strip_suffix('.').filter(|_| !before_digits).unwrap_or(word);
    let marks = [("CR", LedgerMark::Credit), ("DR", LedgerMark::Debit)];
    let spells = |text: &str| [text, &text[..1]].iter().any(|form| word.eq_ignore_ascii_case(form));
    marks.into_iter().find_map(|(text, mark)| spells(text).then_some(mark))
}
