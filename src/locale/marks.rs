//! Which currencies a symbol or code can stand for.

use super::built_in::{home_symbols, local_symbols};
use super::characters::{is_blank, narrow};
use super::{Locale, symbols};
use crate::money::Currency;

/// The characters that count when symbols are compared. Full-width signs are their usual forms.
fn folded(symbol: &str) -> impl Iterator<Item = char> {
    symbol.chars().filter(|&character| !is_blank(character)).map(narrow)
}

#[inline]
fn spells(mark: &str, parts: [&str; 2]) -> bool {
    folded(mark).eq(parts.into_iter().flat_map(folded))
}

impl Locale {
    fn is_home(&self, currency: &Currency) -> bool {
        self.home.is_some_and(|home| home.currency.shares_code_with(currency))
    }

    fn is_home_symbol(&self, mark: &str) -> bool {
        self.home.is_some_and(|home| spells(mark, [home.symbol, ""]))
    }

    fn can_mean_home(&self, mark: &str) -> bool {
        self.home.is_some_and(|home| self.can_mean(mark, &home.currency))
    }

    /// Whether anyone writes `mark` for `currency`.
    #[inline]
    pub(super) fn can_mean(&self, mark: &str, currency: &Currency) -> bool {
        let is_listed = |symbols: &symbols::Symbols| {
            // A code begins with its country, which goes on either side of a shared sign: US$, $US.
            let (narrow, country) = (symbols.narrow, &symbols.code[..2]);
            let spellings =
                [[symbols.international, ""], [narrow, ""], [country, narrow], [narrow, country]];
            let shared = !narrow.starts_with(char::is_alphabetic);
            spellings
                .into_iter()
                .take(if shared { 4 } else { 2 })
                .any(|spelling| spells(mark, spelling))
        };
        currency.has_code(mark)
            || symbols::find(currency.code()).is_some_and(is_listed)
            || symbols::informal(currency.code()).iter().any(|symbol| spells(mark, [symbol, ""]))
            || self.is_home(currency) && self.is_home_symbol(mark)
            || home_symbols(currency.code())
                .chain(local_symbols(currency.code(), self.tag.unwrap_or_default()))
                .any(|symbol| spells(mark, [symbol, ""]))
    }

    /// Whether `marks`, of which at most one is not a code, can all mean `currency`.
    pub(super) fn agree_on(&self, marks: &[&str], currency: &Currency) -> bool {
        marks.iter().all(|mark| self.can_mean(mark, currency))
            && marks.iter().filter(|mark| !currency.has_code(mark)).count() <= 1
    }

    /// The locale's own symbol means its own currency, unless a code says otherwise: in en-CA, `$5`
    /// is not five US dollars, but `$5 USD` is.
    pub(super) fn claims(&self, marks: &[&str], currency: &Currency) -> bool {
        matches!(marks, [only] if self.can_mean_home(only) && !currency.has_code(only) && !self.is_home(currency))
    }

    /// Whether `marks` name any one currency. Plain letters could as well be a unit or a multiplier,
    /// as in `5K`, so they count only as a code in capitals or as a name of the locale's currency.
    #[inline]
    pub(super) fn agree_on_any(&self, marks: &[&str]) -> bool {
        let is_distinct = |mark: &&str| {
            let is_code = mark.len() >= 3 && mark.bytes().all(|byte| byte.is_ascii_uppercase());
            is_code
                || self.can_mean_home(mark)
                || !mark.bytes().all(|byte| byte.is_ascii_alphabetic())
        };
        // The likely ones come first, to spare the search.
        let named = marks.iter().filter_map(|mark| Currency::from_code(mark).ok());
        let mut currencies =
            named.chain(self.home.map(|home| home.currency)).chain(Currency::all());
        marks.iter().all(is_distinct) && currencies.any(|currency| self.agree_on(marks, &currency))
    }

    /// What is written for `currency`: the code, unless a symbol would be read back as it.
    #[inline]
    pub(super) fn symbol_for<'a>(&self, currency: &'a Currency) -> &'a str {
        let foreign = |symbols: &symbols::Symbols| {
            if self.tag == Some("en-US") { symbols.american } else { symbols.international }
        };
        match self.home {
            Some(home) if self.is_home(currency) => home.symbol,
            _ => symbols::find(currency.code())
                .map(foreign)
                .filter(|symbol| !self.can_mean_home(symbol))
                .unwrap_or(currency.code()),
        }
    }
}
