//! The fast tier of reading: an amount much as the locale writes it, in up to 18 ASCII digits.
//!
//! It takes a minus or parentheses, and the locale's own symbol or the currency's code on one side.
//! `None` means "ask the general tier", which also finds every error.

use super::{Form, Locale, Style};
use crate::money::Currency;

/// A comparison in line, since a call to `memcmp` costs more than these few bytes do.
#[inline(always)]
fn same(a: &[u8], b: &[u8]) -> bool {
    a.iter().zip(b).all(|(a, b)| a == b)
}

/// The text beside `mark`, and whether the mark came first. One space may part the two.
#[inline(always)]
fn without_mark<'a>(text: &'a [u8], mark: &[u8]) -> Option<(&'a [u8], bool)> {
    let rest = text.len().checked_sub(mark.len())?;
    if same(text, mark) {
        let ([b' ', rest @ ..] | [0xC2, 0xA0, rest @ ..] | rest) = &text[mark.len()..];
        Some((rest, true))
    } else if same(&text[rest..], mark) {
        let ([rest @ .., b' '] | [rest @ .., 0xC2, 0xA0] | rest) = &text[..rest];
        Some((rest, false))
    } else {
        None
    }
}

impl Locale {
    /// A sign, digits, and how many of them are places.
    #[inline]
    pub(super) fn read_as_written(
        &self,
        text: &str,
        currency: Option<&Currency>,
    ) -> Option<(bool, u64, usize)> {
        let (mut negative, mut text) = match text.as_bytes() {
            [b'(', inside @ .., b')'] => (true, inside),
            text => {
                let negative = *text.first()? == b'-';
                (negative, &text[usize::from(negative)..])
            }
        };
        // A ledger mark can be a symbol too, and a code that starts with a digit can run into the amount.
        let code = currency.map(Currency::code_bytes);
        if self.styles_clash()
            || currency.is_some_and(|currency| self.exception_for(currency).is_some())
            || code.is_some_and(|code| code[0].is_ascii_digit())
        {
            return None;
        }
        let mut form = Form::Plain;
        if !(text.first()?.is_ascii_digit() & text.last()?.is_ascii_digit()) {
            let home = self.home.filter(|home| {
                currency.is_none_or(|currency| home.currency.shares_code_with(currency))
            });
            let symbol = home.map(|home| home.symbol.as_bytes()).filter(|&symbol| symbol != b"D");
            let code =
                || code.filter(|code| code.len() == 3 && code.iter().all(u8::is_ascii_uppercase));
            let mark_came_first;
            (text, mark_came_first) = symbol
                .and_then(|symbol| without_mark(text, symbol))
                .or_else(|| without_mark(text, code()?))?;
            if let (true, false, [b'-', digits @ ..]) = (mark_came_first, negative, text) {
                (negative, text) = (true, digits);
            }
            form = Form::Currency;
        }
        let (digits, places) = self.styles[form as usize].ascii_digits(text)?;
        Some((negative, digits, places))
    }
}

/// Adds the digits at the start of `text` to the right of `value`, and gives their number and the rest.
#[inline(always)]
fn take_run<'a>(value: &mut u64, text: &'a [u8]) -> (usize, &'a [u8]) {
    let mut rest = text;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (*value, rest) = (value.wrapping_mul(10).wrapping_add((digit - b'0').into()), after);
    }
    (text.len() - rest.len(), rest)
}

#[inline(always)]
fn after(separator: char, text: &[u8]) -> Option<&[u8]> {
    if separator.is_ascii() {
        return text
            .split_first()
            .filter(|&(&first, _)| first == separator as u8)
            .map(|(_, rest)| rest);
    }
    text.strip_prefix(separator.encode_utf8(&mut [0; 4]).as_bytes())
}

impl Style {
    /// The digits as one integer, and how many of them are places.
    #[inline(always)]
    fn ascii_digits(&self, text: &[u8]) -> Option<(u64, usize)> {
        let ([last_size, other_size], mut value) = (self.group_sizes.map(usize::from), 0);
        let (mut count, mut rest) = take_run(&mut value, text);
        let mut may_go_on = count <= other_size && *text.first()? != b'0';
        let mut may_end = count > 0;
        while let Some(group) = self.group.and_then(|separator| after(separator, rest)) {
            if !may_go_on || count == 0 {
                return None;
            }
            let size;
            (size, rest) = take_run(&mut value, group);
            (count, may_go_on, may_end) = (count + size, size == other_size, size == last_size);
        }
        let (places, rest) = match after(self.decimal, rest) {
            Some(fraction) => {
                Some(take_run(&mut value, fraction)).filter(|&(places, _)| places > 0)?
            }
            None => (0, rest),
        };
        (may_end && rest.is_empty() && count + places <= 18).then_some((value, places))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use reference::samples::matching;

    use super::*;
    use crate::int::samples::seeded;
    use crate::locale::LedgerMark;
    use crate::money::Money;
    use crate::number::Readable;

    #[test]
    fn takes_what_common_locales_write() {
        for tag in ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "pt-BR", "nl-NL"] {
            let locale = Locale::from_tag(tag).unwrap();
            let currency = Currency::from_code(locale.home.unwrap().currency.code()).unwrap();
            let text = locale.format_money(Money::from_minor(-123_456_789, currency)).to_string();
            let parts = locale.read_as_written(&text, Some(&currency));
            assert_eq!(parts, Some((true, 123_456_789, 2)), "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded(100))]
        /// In `shape`, S is the symbol, C the code, g the group separator and p the point.
        #[test]
        fn agrees_with_the_general_tier_in_every_locale(
            shape in matching("(-?[SC]?[ \u{a0}]?-?|\\(S?)[0-9]{0,4}(g[0-9]{2,3}){0,3}(p[0-9]{0,3})?([ \u{a0}]?[SC])?\\)?|-?S?[1-9][0-9]?(g[0-9]{3})*(p[0-9]{1,3})?( S)?"),
            form in 0..2usize,
        ) {
            for locale in Locale::all().map(|locale| locale.with_negative_mark(LedgerMark::Debit)) {
                let (style, home) = (locale.styles[form], locale.home);
                for currency in [None, home.map(|home| home.currency), Some(Currency::KWD)] {
                    let text: String = shape.chars().map(|part| match part {
                        'S' => home.map_or("", |home| home.symbol).to_owned(),
                        'C' => currency.unwrap_or(Currency::USD).to_string(),
                        'g' => style.group.into_iter().collect(),
                        'p' => style.decimal.into(),
                        other => other.into(),
                    }).collect();
                    if let Some(parts) = locale.read_as_written(&text, currency.as_ref()) {
                        let general = locale.read_any_form(&text, currency, |digits, negative| crate::DynDecimal::from_spelling(&digits.signed(negative, &text)));
                        let general = general.map(|value| (value.raw(), value.scale() as usize));
                        let count = i128::from(parts.1) * if parts.0 { -1 } else { 1 };
                        prop_assert_eq!(general, Ok((count, parts.2)), "{} in {:?}", text, locale.tag);
                    }
                }
            }
        }
    }
}
