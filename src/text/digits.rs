//! A value's digits, rounded at any place.
//!
//! Places are numbered as in a fraction: 1 is the first after the point, 0 the units, -1 the tens.

use core::fmt::{self, Formatter, Write};

use super::expansion::{Expansion, Rounded, Terms};
use super::{Ascii, pad, pad_plain, plain};
use crate::arch::{SHORT_OF_FLASH, unless_short_of_flash};
use crate::int::{POWERS_OF_TEN, Word, digit_count};
use crate::kernel::{Formula, Grid, Term};
use crate::{Error, Rounding};

/// Rounded digits in radix 2, 8, 10 or 16.
pub struct Digits {
    radix: u8,
    last_place: i64,
    kept: Kept,
}

enum Kept {
    /// The count of the last place. A microcontroller never has one.
    Counted(i128),
    /// The value, whose digits are too many to hold, and are found as they are written.
    Streamed(Terms, Rounded),
}

impl Digits {
    /// Rounds to keep `last_place`, which is 0 or not before the leading place.
    #[inline]
    pub fn round(
        value: &Terms,
        radix: u8,
        last_place: i64,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let count = |last_place: i8| {
            let (numerator, denominator) = value.short_terms()?;
            let (factor, exponent) = match radix {
                10 => (1, last_place),
                _ => (1u128.checked_shl(u32::try_from(last_place).ok()? * radix.ilog2())?, 0),
            };
            let count = Term::product(numerator, factor, exponent.into()).over(denominator);
            Some(count.negate_if(value.negative))
        };
        Self::counted(count, radix, last_place, rounding)
            .map_or_else(|| Self::streamed(value, radix, last_place, rounding), Ok)
    }

    /// The same by the middle tier, given the count of a place. It declines an error too.
    #[inline(always)]
    pub fn counted<F: Formula>(
        count: impl FnOnce(i8) -> Option<F>,
        radix: u8,
        last_place: i64,
        rounding: Rounding,
    ) -> Option<Self> {
        let count = unless_short_of_flash(
            #[inline(always)]
            || count(last_place.try_into().ok()?)?.try_count(Grid::WHOLE, rounding),
        );
        Some(Self { radix, last_place, kept: Kept::Counted(count?) })
    }

    /// The same for any value.
    #[inline]
    pub fn streamed(
        value: &Terms,
        radix: u8,
        last_place: i64,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let rounded = Expansion::new(value, radix).round(last_place, rounding)?;
        Ok(Self { radix, last_place, kept: Kept::Streamed(*value, rounded) })
    }

    /// Rounds to `count` significant decimal digits, one or more.
    #[inline]
    pub fn significant(value: &Terms, count: usize, rounding: Rounding) -> Result<Self, Error> {
        let leading = unless_short_of_flash(|| short_leading_place(value))
            .unwrap_or_else(|| Expansion::new(value, 10).leading_place());
        Self::round(value, 10, leading + count as i64 - 1, rounding)
    }

    /// What is kept, in such a way that a microcontroller links no code for a count.
    #[inline(always)]
    fn kept(&self) -> &Kept {
        assert!(!SHORT_OF_FLASH || matches!(self.kept, Kept::Streamed(..)));
        &self.kept
    }

    /// Whether the rounded value is below zero; a value that rounded to zero is not.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match self.kept() {
            Kept::Counted(count) => *count < 0,
            Kept::Streamed(terms, rounded) => terms.negative && rounded.significant.is_some(),
        }
    }

    /// The place of the first digit that is not zero, or of the units if there is none.
    #[inline]
    pub fn leading_place(&self) -> i64 {
        match *self.kept() {
            Kept::Counted(0) => 0,
            Kept::Counted(count) if self.radix == 10 => {
                self.last_place + 1 - i64::from(digit_count(count.unsigned_abs()))
            }
            Kept::Counted(count) => {
                self.last_place - i64::from(count.unsigned_abs().ilog2() / self.radix.ilog2())
            }
            Kept::Streamed(_, rounded) => rounded.significant.map_or(0, |(first, _)| first),
        }
    }

    /// The places after `units_place` that it takes to show every digit that is not zero.
    #[inline]
    pub fn places_after(&self, units_place: i64) -> usize {
        let trailing_place = match *self.kept() {
            Kept::Counted(0) => 0,
            Kept::Counted(count) if self.radix != 10 => {
                self.last_place - i64::from(count.trailing_zeros() / self.radix.ilog2())
            }
            Kept::Counted(count) => {
                let mut buffer = Ascii::new();
                let text = plain::write_integer(&mut buffer, count.unsigned_abs(), 10, false);
                self.last_place
                    - text.bytes().rev().take_while(|&digit| digit == b'0').count() as i64
            }
            Kept::Streamed(_, rounded) => rounded.significant.map_or(0, |(_, last)| last),
        };
        (trailing_place - units_place).max(0) as usize
    }

    /// The number of bytes that [`write`](Self::write) writes.
    #[inline]
    pub fn width(&self, units_place: i64, places: usize) -> usize {
        (units_place - self.leading_place()).max(0) as usize + 1 + usize::from(places > 0) + places
    }

    /// Writes decimal digits with their sign under the flags of `f`, less the zeros that end a fraction if `trimmed`.
    #[inline(always)]
    pub fn pad(&self, f: &mut Formatter<'_>, trimmed: bool) -> fmt::Result {
        if let (&Kept::Counted(count), places @ 0..=38) = (self.kept(), self.last_place) {
            let buffer = &mut Ascii::new();
            return pad_plain(f, plain::write_decimal(buffer, count, places as u32, trimmed));
        }
        let places = if trimmed { self.places_after(0) } else { self.last_place.max(0) as usize };
        pad(f, self.is_negative(), "", |out| self.write(out, 0, places, false))
    }

    /// Writes the digits through `units_place`, then a point and `places` more, if any.
    #[inline]
    pub fn write(
        &self,
        out: &mut dyn Write,
        units_place: i64,
        places: usize,
        upper_case: bool,
    ) -> fmt::Result {
        let (first, end) = (self.leading_place().min(units_place), units_place + 1 + places as i64);
        match self.kept() {
            &Kept::Counted(count) => {
                self.write_count(out, count, [first, units_place + 1, end], upper_case)
            }
            Kept::Streamed(terms, rounded) => {
                Expansion::new(terms, self.radix).try_for_each(end, rounded, |place, digit| {
                    if place == units_place + 1 {
                        out.write_char('.')?;
                    }
                    let character = plain::digit_character(digit, upper_case).into();
                    if place < first { Ok(()) } else { out.write_char(character) }
                })
            }
        }
    }

    /// Writes the places from `first` to before `end`, with a point before `fraction`.
    #[inline(always)]
    fn write_count(
        &self,
        out: &mut dyn Write,
        count: i128,
        [first, fraction, end]: [i64; 3],
        upper_case: bool,
    ) -> fmt::Result {
        let (mut buffer, places) = (Ascii::new(), end - fraction);
        if self.radix == 10 && self.last_place + 1 == end && places <= 38 {
            let text = plain::write_decimal(&mut buffer, count, places as u32, false);
            return out.write_str(&text[usize::from(count < 0)..]);
        }
        let text = plain::write_integer(&mut buffer, count.unsigned_abs(), self.radix, upper_case);
        let start = self.last_place + 1 - text.len() as i64;
        write_range(out, text, first - start, fraction - start)?;
        if places > 0 {
            out.write_char('.')?;
        }
        write_range(out, text, fraction - start, end - start)
    }
}

/// Writes `text[from..to]`, as if it had endless zeros on both sides.
#[inline]
fn write_range(out: &mut dyn Write, text: &str, from: i64, to: i64) -> fmt::Result {
    let length = text.len() as i64;
    (from..to.min(0)).try_for_each(|_| out.write_char('0'))?;
    out.write_str(&text[from.clamp(0, length) as usize..to.clamp(0, length) as usize])?;
    (from.max(length)..to).try_for_each(|_| out.write_char('0'))
}

/// Terms with equally many digits have a ratio between a tenth and ten, so one comparison is left.
#[inline]
fn short_leading_place(value: &Terms) -> Option<i64> {
    let (numerator, denominator) = value.short_terms().filter(|&(numerator, _)| numerator != 0)?;
    let (above, below) = (digit_count(numerator), digit_count(denominator));
    let aligned = |term: u128, by: u32| term.mul_wide(POWERS_OF_TEN[by as usize]);
    let short = aligned(numerator, below.saturating_sub(above))
        < aligned(denominator, above.saturating_sub(below));
    Some(i64::from(below) - i64::from(above) + i64::from(short))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::Big;
    use crate::int::samples::{limb, seeded, two_limbs};

    fn shown(digits: Digits, units_place: i64, places: usize) -> (bool, i64, i64, String) {
        let mut text = String::new();
        digits.write(&mut text, units_place, places, true).unwrap();
        assert_eq!(digits.width(units_place, places), text.len());
        (digits.is_negative(), digits.leading_place(), digits.places_after(-99) as i64, text)
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn short_digits_agree_with_streamed_ones(
            numerator in prop_oneof![two_limbs(), limb().prop_map(u128::from), 0..2000u128],
            denominator in prop_oneof![two_limbs(), (0..39u32).prop_map(|n| 10u128.pow(n)), 1..17u128],
            negative: bool,
            radix in prop::sample::select(&[2u8, 8, 10, 16][..]),
            places in 0..40usize,
            mode in prop::sample::select(&Rounding::ALL[..]),
        ) {
            let value = &Terms { negative, numerator: Big::of(numerator), denominator: Big::of(denominator.max(1)) };
            let streamed = |radix, last_place| Digits::streamed(value, radix, last_place, mode);
            let plain = |digits| shown(digits, 0, places);
            let last_place = places as i64;
            prop_assert_eq!(Digits::round(value, radix, last_place, mode).map(plain), streamed(radix, last_place).map(plain));
            let leading = Expansion::new(value, 10).leading_place();
            let both = |digits: Digits| {
                let units_place = if places % 2 == 0 { digits.leading_place() } else { 0 };
                shown(digits, units_place, places)
            };
            prop_assert_eq!(Digits::significant(value, places + 1, mode).map(both), streamed(10, leading + last_place).map(both));
        }
    }
}
