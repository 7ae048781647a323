//! The digits of an amount, with their separators checked.
//!
//! A fault is reported as its cause and the text that remains from where it is.

use super::characters::{digit_value, is_apostrophe, is_blank, is_point, is_space};
use super::{Locale, Style};
use crate::int::Grid;
use crate::text::Reading;
use crate::{ParseErrorKind, Rounding};

pub type Fault<'a> = (ParseErrorKind, &'a str);

/// Well-formed digits, all of one system.
pub struct Digits<'a> {
    zero: char,
    /// With its group separators.
    whole: &'a str,
    fraction: &'a str,
    /// The text from the start of the fraction to the very end.
    from_fraction: &'a str,
}

fn split_first(text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    characters.next().map(|first| (first, characters.as_str()))
}

impl Locale {
    /// The zero of the number that `text` starts with, if it starts with one.
    pub(super) fn number_start(&self, text: &str) -> Option<char> {
        let is_decimal = |character| self.styles.iter().any(|style| style.decimal == character);
        self.zero_of(text.strip_prefix(is_decimal).unwrap_or(text))
    }

    /// Takes the digits at the start of `text`, by any one of the locale's styles. No two styles of
    /// a locale give the same text different values. `code` is the currency's, which may begin with a digit.
    pub(super) fn take_digits<'a>(
        &self,
        text: &'a str,
        zero: char,
        code: Option<&str>,
    ) -> Result<(Digits<'a>, &'a str), Fault<'a>> {
        let [first, others @ ..] = &self.styles;
        others.iter().fold(first.take_digits(text, zero, code), |outcome, style| {
            outcome.or_else(|fault| {
                style
                    .take_digits(text, zero, code)
                    .map_err(|other| if other.1.len() < fault.1.len() { other } else { fault })
            })
        })
    }
}

impl Style {
    fn take_digits<'a>(
        &self,
        text: &'a str,
        zero: char,
        code: Option<&str>,
    ) -> Result<(Digits<'a>, &'a str), Fault<'a>> {
        let is_digit = |character| digit_value(character, zero).is_some();
        let continues = |&(separator, rest): &(char, &str)| {
            rest.starts_with(is_digit)
                && !(is_space(separator) && code.is_some_and(|code| rest.starts_with(code)))
        };
        let separator_before_digit = |text: &'a str| split_first(text).filter(continues);
        let take_run = |text: &'a str| {
            let rest = text.trim_start_matches(is_digit);
            ((text.len() - rest.len()) / zero.len_utf8(), rest)
        };
        let [last_size, other_size] = self.group_sizes.map(usize::from);

        let (first_size, mut rest) = take_run(text);
        // In "0,125" the comma is surely some other locale's decimal separator.
        let first_is_sound = (1..=other_size).contains(&first_size) && !text.starts_with(zero);
        let next_group =
            |text| separator_before_digit(text).filter(|&(separator, _)| self.groups_by(separator));
        while let Some((_, group)) = next_group(rest) {
            let (size, after) = take_run(group);
            if !first_is_sound
                || size != if next_group(after).is_some() { other_size } else { last_size }
            {
                return Err((ParseErrorKind::MisplacedGroupSeparator, rest));
            }
            rest = after;
        }
        let whole = &text[..text.len() - rest.len()];

        let (mut fraction, mut from_fraction) = ("", rest);
        if let Some(after_point) = rest.strip_prefix(self.decimal) {
            (from_fraction, rest) = (after_point, take_run(after_point).1);
            fraction = &after_point[..after_point.len() - rest.len()];
            // "5.-" is five francs and no centimes, so its dash must not be read as a minus.
            if fraction.is_empty() && !rest.chars().all(is_blank) {
                return Err((ParseErrorKind::MissingDigits, rest));
            }
        }
        let kind = match separator_before_digit(rest) {
            Some((stray, _)) if self.groups_by(stray) => ParseErrorKind::MisplacedGroupSeparator,
            Some((stray, _)) if stray == self.decimal || is_point(stray) => {
                ParseErrorKind::MisplacedDecimalSeparator
            }
            Some((stray, _)) if is_space(stray) || is_apostrophe(stray) => {
                ParseErrorKind::MisplacedGroupSeparator
            }
            _ => return Ok((Digits { zero, whole, fraction, from_fraction }, rest)),
        };
        Err((kind, rest))
    }
}

impl<'a> Digits<'a> {
    /// The count on `grid`, as the halves of a 256-bit value. An overflow is blamed on `text`.
    pub fn count(
        &self,
        negative: bool,
        grid: &Grid,
        rounding: Rounding,
        text: &'a str,
    ) -> Result<(u128, u128), Fault<'a>> {
        let value = |character| digit_value(character, self.zero);
        let mut reading = Reading::new(10, grid);
        self.whole.chars().filter_map(value).for_each(|digit| reading.append_to_whole(digit));
        self.fraction
            .chars()
            .rev()
            .filter_map(value)
            .for_each(|digit| reading.prepend_to_fraction(digit));
        reading.finish(negative, rounding).map_err(|kind| {
            let mut excess = self.fraction.char_indices().skip(grid.finite_places() as usize);
            let blamed = excess.find(|&(_, digit)| digit != self.zero).map_or(0, |(at, _)| at);
            (
                kind,
                if kind == ParseErrorKind::TooManyPlaces {
                    &self.from_fraction[blamed..]
                } else {
                    text
                },
            )
        })
    }
}
