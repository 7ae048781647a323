//! The digits of an amount, with their separators checked.
//!
//! A fault is reported as its cause and the text that remains from where it is.

use core::cmp::min_by_key;

use super::characters::{
    digit_value, is_apostrophe, is_blank, is_minus, is_point, is_sign, is_space,
};
use super::{Locale, Style};
use crate::int::Int;
use crate::kernel::Grid;
use crate::number::Spelling;
use crate::text::count_of_digits;
use crate::{ParseErrorKind, Rounding};

pub type Fault<'a> = (ParseErrorKind, &'a str);

/// Well-formed digits, all of one system.
pub struct Digits<'a> {
    zero: char,
    /// With its group separators.
    whole: &'a str,
    /// The text from the end of the whole part to the very end.
    from_point: &'a str,
    fraction: &'a str,
    /// The text from the start of the fraction to the very end.
    from_fraction: &'a str,
    exponent: i64,
}

/// What holds for the digits whatever their style.
#[derive(Clone, Copy)]
struct Notation<'a> {
    zero: char,
    /// The currency's code, which may begin with a digit.
    code: Option<&'a str>,
    dash_can_be_zero: bool,
}

fn split_first(text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    characters.next().map(|first| (first, characters.as_str()))
}

/// The text after the one or two dashes of `5.-` or `5,--`.
#[inline]
fn after_dashes(text: &str) -> Option<&str> {
    text.strip_prefix(is_minus).map(|rest| rest.strip_prefix(is_minus).unwrap_or(rest))
}

/// An exponent as a spreadsheet writes it, and the text after it. `12E50` could be euros and cents,
/// so it needs a sign unless a fraction came before.
#[inline]
fn take_exponent(text: &str, after_fraction: bool) -> Option<(i64, &str)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let digits = signed.strip_prefix(is_sign).or(after_fraction.then_some(signed))?;
    let rest = digits.trim_start_matches(|character: char| character.is_ascii_digit());
    let run = Some(&digits[..digits.len() - rest.len()]).filter(|run| !run.is_empty())?;
    // Any greater exponent is as far out of range.
    let magnitude = i64::from(run.parse().unwrap_or(u32::MAX));
    Some((if signed.starts_with(is_minus) { -magnitude } else { magnitude }, rest))
}

impl Locale {
    /// The zero of the number that `text` starts with, if it starts with one.
    #[inline]
    pub(super) fn number_start(&self, text: &str) -> Option<char> {
        // The escudo's `$` parts the digits, but before them it is a dollar.
        let [plain, money, _] = &self.styles;
        let is_decimal = |character| {
            plain.is_decimal(character) || money.is_decimal(character) && is_point(character)
        };
        self.zero_of(text.strip_prefix(is_decimal).unwrap_or(text))
    }

    /// Whether the point of money is the group separator of plain numbers, or the other way round.
    /// ICU writes both `1.234,56` and `€1,234.56` in en-DE.
    #[inline]
    pub(super) fn styles_clash(&self) -> bool {
        let [plain, money, _] = &self.styles;
        plain.clashes_with(money)
    }

    /// Takes the digits at the start of `text`, by any one of the locale's styles. Where those clash,
    /// `after_symbol` picks one, so no text has two values. If there is an `only` style, no other is tried.
    #[inline]
    pub(super) fn take_digits<'a>(
        &self,
        text: &'a str,
        zero: char,
        code: Option<&str>,
        after_symbol: bool,
        only: Option<&Style>,
    ) -> Result<(Digits<'a>, &'a str), Fault<'a>> {
        let [plain, money, accounting] = self.styles;
        let notation = Notation { zero, code, dash_can_be_zero: self.dash_can_be_zero() };
        let picked = self.styles_clash().then_some(if after_symbol { &money } else { &plain });
        if let Some(style) = only.or(picked) {
            return style.take_digits(text, notation);
        }
        let ascii = self.ascii_separators.filter(|_| zero != self.zero);
        let ascii = ascii.map(|[decimal, group]| Style { decimal, group: Some(group), ..plain });
        // The style that reads the furthest wins.
        let rest = |outcome: &Result<(_, &str), Fault>| match outcome {
            Ok((_, rest)) => (false, rest.len()),
            Err((_, rest)) => (true, rest.len()),
        };
        let mut best = plain.take_digits(text, notation);
        for style in [money, accounting].into_iter().chain(ascii) {
            if best.is_err() || style.decimal != plain.decimal {
                best = min_by_key(best, style.take_digits(text, notation), rest);
            }
        }
        best
    }
}

impl Style {
    #[inline]
    fn take_digits<'a>(
        &self,
        text: &'a str,
        Notation { zero, code, dash_can_be_zero }: Notation,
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
        let (whole, from_point) = text.split_at(text.len() - rest.len());

        let (mut fraction, mut from_fraction) = ("", rest);
        let is_decimal = |character| self.is_decimal(character);
        // Swedes write "5:-".
        let no_fraction = rest.strip_prefix(|point| is_decimal(point) || point == ':');
        if let Some(after) = no_fraction.and_then(after_dashes).filter(|_| dash_can_be_zero) {
            return Ok((
                Digits { zero, whole, from_point, fraction, from_fraction, exponent: 0 },
                after,
            ));
        }
        if let Some(after_point) = rest.strip_prefix(is_decimal) {
            (from_fraction, rest) = (after_point, take_run(after_point).1);
            fraction = &after_point[..after_point.len() - rest.len()];
            // Here the dash of "5.-" could be a minus or no centimes.
            if fraction.is_empty() && !rest.chars().all(is_blank) {
                return Err((ParseErrorKind::MissingDigits, rest));
            }
        }
        let (exponent, rest) = match take_exponent(rest, !fraction.is_empty()) {
            // In de-DE, "1.234E+02" is surely from another locale.
            Some(_) if whole.len() > first_size * zero.len_utf8() => {
                return Err((ParseErrorKind::MisplacedGroupSeparator, take_run(text).1));
            }
            taken => taken.unwrap_or((0, rest)),
        };
        let kind = match separator_before_digit(rest) {
            Some((stray, _)) if self.groups_by(stray) => ParseErrorKind::MisplacedGroupSeparator,
            Some((stray, _)) if self.is_decimal(stray) || is_point(stray) => {
                ParseErrorKind::MisplacedDecimalSeparator
            }
            Some((stray, _)) if is_space(stray) || is_apostrophe(stray) => {
                ParseErrorKind::MisplacedGroupSeparator
            }
            _ => {
                return Ok((
                    Digits { zero, whole, from_point, fraction, from_fraction, exponent },
                    rest,
                ));
            }
        };
        Err((kind, rest))
    }
}

impl<'a> Digits<'a> {
    /// Whether a point has digits after it.
    pub fn has_fraction(&self) -> bool {
        !self.fraction.is_empty()
    }

    /// The text from the point, if that could as well be a group separator, as in `1.000`.
    pub fn doubtful_point(&self) -> Option<&'a str> {
        let could_be_groups = (1..=3).contains(&self.whole.len())
            && !self.whole.starts_with(self.zero)
            && self.fraction.len() == 3;
        could_be_groups.then_some(self.from_point)
    }

    /// The amount that the digits spell. A fault of its value as a whole is blamed on `text`.
    pub fn signed(self, negative: bool, text: &'a str) -> Amount<'a> {
        Amount { digits: self, negative, text }
    }
}

pub struct Amount<'a> {
    digits: Digits<'a>,
    negative: bool,
    text: &'a str,
}

impl<'a> Spelling for Amount<'a> {
    type Error = Fault<'a>;

    fn places_written(&self) -> u32 {
        (self.digits.fraction.chars().count() as i64 - self.digits.exponent)
            .clamp(0, u32::MAX.into()) as u32
    }

    fn refusal(&self, kind: ParseErrorKind) -> Fault<'a> {
        (kind, self.text)
    }

    fn count<R: Int>(&self, grid: &Grid, rounding: Rounding) -> Result<R, Fault<'a>> {
        let Digits { zero, whole, fraction, from_fraction, exponent, .. } = self.digits;
        let values = |run: &'a str| run.chars().filter_map(move |digit| digit_value(digit, zero));
        let (digits, point) =
            (values(whole).chain(values(fraction)), values(whole).count() as i64 + exponent);
        count_of_digits(self.negative, digits, point, grid, rounding).map_err(|kind| {
            let kept = (i64::from(grid.finite_places()) + exponent).try_into().unwrap_or(0);
            let mut excess = fraction.char_indices().skip(kept);
            let blamed = excess.find(|&(_, digit)| digit != zero).map_or(0, |(at, _)| at);
            (
                kind,
                if kind == ParseErrorKind::TooManyPlaces {
                    &from_fraction[blamed..]
                } else {
                    self.text
                },
            )
        })
    }
}
