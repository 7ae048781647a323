//! Scanning and writing digits. This layer knows integers and grids, not number types.
//!
//! [`quick`] reads ordinary decimal text sixteen bytes at a time, and declines anything else, errors
//! included. [`scan`] takes the whole grammar. It gives short digits to the middle tier, and the rest to
//! a [`Reading`], which is exact at any length; that is `const`, so `lit!` uses it too. A microcontroller
//! links that alone.
//!
//! [`plain`] writes `Display`'s default text in a stack buffer. For every other form, [`Digits`] are
//! rounded by the middle tier, or streamed to any precision if they outgrow it.

mod ascii;
mod digits;
mod expansion;
mod pad;
pub(crate) mod plain;
pub(crate) mod quick;
mod reading;
pub(crate) mod scan;
mod scratch;

pub(crate) use ascii::Ascii;
pub(crate) use digits::Digits;
pub(crate) use expansion::Terms;
pub(crate) use pad::{Padding, pad, pad_plain, pad_text};
pub(crate) use scratch::{Batch, Scratch};

use self::reading::Reading;
pub(crate) use crate::arch::eight_digits;
use crate::arch::{SHORT_OF_FLASH, Window, unless_short_of_flash};
use crate::int::{Int, rarely};
use crate::kernel::{Formula, Grid, Term};
use crate::{ParseError, ParseErrorKind, Rounding};

/// The digits of a value below 10^16, one to a byte, the first in the lowest.
#[inline(always)]
pub(crate) fn sixteen_digits(value: u64) -> u128 {
    Window::of(value).bytes()
}

/// The count on `grid` of decimal text.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn parse<R: Int>(text: &[u8], grid: &Grid, rounding: Rounding) -> Result<R, ParseError> {
    match unless_short_of_flash(
        #[inline(always)]
        || quick::parse(text, grid, grid.decimal_places, rounding),
    ) {
        Some(count) => Ok(count),
        None => {
            rarely();
            parse_in_radix(text, 10, grid, rounding)
        }
    }
}

/// The count of `places` places, up to 38, that ordinary text spells. It declines any other text.
#[inline(always)]
pub(crate) fn try_parse_places(text: &[u8], places: u32, rounding: Rounding) -> Option<i128> {
    quick::parse(text, Grid::WHOLE, Some(places), rounding)
}

/// The count on `grid` of `±digits × 10^exponent / divisor`, if the middle tier can give it without error.
#[inline]
pub(crate) fn short_count<R: Int>(
    negative: bool,
    digits: u128,
    exponent: i64,
    divisor: u128,
    grid: &Grid,
    rounding: Rounding,
) -> Option<R> {
    let (factor, places) = match grid.decimal_places {
        Some(places) => (1, places),
        None => (grid.per_one::<u128>()?, 0),
    };
    let exponent = i8::try_from(exponent + i64::from(places)).ok()?;
    let count = Term::product(digits, factor, exponent.into()).over(divisor).negate_if(negative);
    count.try_count(grid, rounding)
}

/// The count on `grid` of some decimal digits, of which `point` stand before the point. That may be any
/// number.
#[inline]
pub(crate) fn count_of_digits<R: Int>(
    negative: bool,
    digits: impl DoubleEndedIterator<Item = u8> + Clone,
    point: i64,
    grid: &Grid,
    rounding: Rounding,
) -> Result<R, ParseErrorKind> {
    let short = digits.clone().try_fold((0, 0), |(value, count): (u128, i64), digit| {
        (count < 38).then(|| (value * 10 + u128::from(digit), count + 1))
    });
    if let Some((value, count)) = short
        && let Some(count) = short_count(negative, value, point - count, 1, grid, rounding)
    {
        return Ok(count);
    }
    let mut reading = Reading::new(10, grid);
    reading.take_all(digits, point);
    reading.finish(negative, rounding)
}

#[inline(never)]
pub(crate) fn parse_in_radix<R: Int>(
    text: &[u8],
    radix: u8,
    grid: &Grid,
    rounding: Rounding,
) -> Result<R, ParseError> {
    if SHORT_OF_FLASH {
        return scan::parse(text, radix, grid, rounding);
    }
    if radix == 10
        && let Some((text, exponent)) = quick::split_exponent(text)
        && let Some((negative, digits, places)) = quick::digits(text)
        && let Some(count) =
            short_count(negative, digits, exponent - places as i64, 1, grid, rounding)
    {
        return Ok(count);
    }
    let parts = scan::Parts::of(text, radix)?;
    match parts.in_words(radix, grid, rounding) {
        Some(count) => Ok(count),
        None => parts.count(radix, grid, rounding),
    }
}

/// The rounding of `FromStr`: a decimal's digits are all significant, so none may be dropped;
/// other units cannot hold most decimal fractions, and take the nearest as a float does.
#[inline(always)]
pub(crate) const fn default_rounding(grid: &Grid) -> Rounding {
    if grid.decimal_places.is_some() { Rounding::Exact } else { Rounding::HalfEven }
}
