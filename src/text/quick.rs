//! The fast tier of reading: `[+-]digits[.digits]` with up to 38 digits.
//!
//! The lengths of real numbers vary too much to branch on, so text is loaded right-aligned into a
//! [`Window`] and its point is closed up. That leaves one integer and a count of places, and one
//! multiply or one rounded divide turns those into units. `None` means "ask the general tier".

use core::hint::select_unpredictable;

use crate::Rounding;
use crate::arch::Window;
use crate::int::{Int, POWERS_OF_TEN, Word, rarely};
use crate::kernel::{Formula, Grid, Term};

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The count on `grid`, or if there is a `scale`, the count of so many places in the range of `grid`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn parse<R: Int>(
    text: &[u8],
    grid: &Grid,
    scale: Option<u32>,
    rounding: Rounding,
) -> Option<R> {
    let (negative, text) = split_sign(text)?;
    // Most text has all of a decimal's places, and then every mask and factor below is a constant.
    if let Some(scale @ 1..=32) = scale.map(|scale| scale as usize)
        && text.get(text.len().wrapping_sub(scale + 1)) == Some(&b'.')
    {
        if scale < 16 && text.len() <= 16 {
            let digits = right_aligned(text)?.close_up(16 - scale);
            if digits.non_digits() != 0 {
                return None;
            }
            return grid.fit_int((digits.value() as i64).negate_if(negative)).checked().ok();
        }
        if scale >= 16 && R::BITS >= 128 && text.len() <= 39.min(scale + 17) {
            let digits: R::Word = around_point(text, scale)?.cast();
            return grid.fit_sum(negative, digits, Int::ZERO, Int::ZERO).checked().ok();
        }
    }
    if text.len() <= 16 {
        let (digits, places) = short(text)?;
        to_count::<R, R::Word>(negative, digits.cast(), places, grid, scale, rounding)
    } else if R::BITS <= 128 {
        let (digits, places) = long(text)?;
        to_count::<R, u128>(negative, digits, places, grid, scale, rounding)
    } else {
        let (digits, places) = long(text)?;
        to_count::<R, R::Word>(negative, digits.cast(), places, grid, scale, rounding)
    }
}

/// The count of the last `length` of sixteen bytes, if they have all of 1 to 15 `places`. Text that lies within a
/// larger buffer can be loaded so, at once.
#[cfg(any(feature = "arrow-59", feature = "arrow-60"))]
#[inline(always)]
pub fn ending(bytes: &[u8; 16], length: usize, places: usize) -> Option<i64> {
    let (start, point) = (16usize.checked_sub(length)?, 15usize.checked_sub(places)?);
    let negative = *bytes.get(start)? == b'-';
    let digits = Window::load(bytes).clear_first(start + usize::from(negative)).close_up(point + 1);
    (places > 0 && start <= point && bytes[point] == b'.' && digits.non_digits() == 0)
        .then(|| (digits.value() as i64).negate_if(negative))
}

/// A sign, digits, and how many of them are places.
#[inline(always)]
pub fn digits(text: &[u8]) -> Option<(bool, u128, usize)> {
    let (negative, text) = split_sign(text)?;
    let (digits, places) = if text.len() <= 16 {
        short(text).map(|(digits, places)| (digits.into(), places))
    } else {
        long(text)
    }?;
    Some((negative, digits, places))
}

/// The text before an exponent of one or two digits, and that exponent.
#[inline]
pub fn split_exponent(text: &[u8]) -> Option<(&[u8], i64)> {
    let (rest, magnitude) = match text {
        [rest @ .., tens @ b'0'..=b'9', ones @ b'0'..=b'9'] => {
            (rest, (tens - b'0') * 10 + (ones - b'0'))
        }
        [rest @ .., ones @ b'0'..=b'9'] => (rest, ones - b'0'),
        _ => return None,
    };
    let &sign = rest.last()?;
    let (letter, rest) =
        rest[..rest.len() - usize::from((sign == b'-') | (sign == b'+'))].split_last()?;
    letter.eq_ignore_ascii_case(&b'e').then(|| (rest, i64::from(magnitude).negate_if(sign == b'-')))
}

#[inline(always)]
fn split_sign(text: &[u8]) -> Option<(bool, &[u8])> {
    let &first = text.first()?;
    let negative = first == b'-';
    Some((negative, &text[usize::from(negative | (first == b'+'))..]))
}

/// `±digits / 10^places` as a count. `W` holds that power of ten and is as wide as the grid.
#[inline(always)]
fn to_count<R: Int, W: Word>(
    negative: bool,
    digits: W,
    places: usize,
    grid: &Grid,
    scale: Option<u32>,
    rounding: Rounding,
) -> Option<R> {
    let fitted = match scale.map(|scale| scale as usize) {
        Some(scale) if places <= scale => {
            // Through a limb where one will do, so that the compiler knows the factor is short.
            let factor = *POWERS_OF_TEN.get(scale - places)?;
            let factor = if scale < 20 { (factor as u64).cast() } else { factor.cast() };
            grid.fit(negative, digits.mul_narrow(factor)?, false)
        }
        _ => {
            let factor = if scale.is_some() { W::ONE } else { grid.per_one()? };
            let count = Term::product(digits, factor, scale.unwrap_or(0) as i32 - places as i32);
            count.negate_if(negative).divide_in::<W, R>(grid, rounding)?.ok()?
        }
    };
    fitted.checked().ok()
}

/// The digits and places of up to 16 bytes.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn short(text: &[u8]) -> Option<(u64, usize)> {
    let window = right_aligned(text)?;
    let non_digits = window.non_digits();
    // The bytes up to and including the point, or none if there is no point.
    let through_point = (u32::BITS - (non_digits << 1 | 1).leading_zeros() - 1) as usize;
    let places = (16 - through_point) % 16;
    let points = u32::from(text.get(text.len().wrapping_sub(places + 1)) == Some(&b'.'));
    if non_digits != points << through_point >> 1 {
        return None;
    }
    Some((window.close_up(through_point).value(), places))
}

/// Text of 1 to 16 bytes at the end of a window, unless it is a lone non-digit.
#[inline(always)]
fn right_aligned(text: &[u8]) -> Option<Window> {
    let length = text.len();
    if length < 4 {
        rarely();
        let word = text.iter().fold(0, |word, byte| word >> 8 | u64::from(byte ^ b'0') << 56);
        return (length > 1 || text.first()?.is_ascii_digit()).then(|| Window::new(0, word));
    }
    // Overlapping loads cover every length with no branch and no read outside the text.
    let four = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes) ^ ZEROS as u32);
    let tail = &text[length.saturating_sub(8)..];
    let second =
        four(tail.first_chunk()?) << (64 - 8 * tail.len()) | four(text.last_chunk()?) << 32;
    let head = select_unpredictable(length > 8, text, b"00000000");
    let first =
        (u64::from_le_bytes(*head.first_chunk()?) ^ ZEROS).wrapping_shl(128 - 8 * length as u32);
    Some(Window::new(first, second))
}

/// The digits and places of 17 to 39 bytes that have a point within the first 16 and no more than
/// 32 places, or failing that of any text short enough for [`digit_by_digit`].
#[inline(always)]
fn long(text: &[u8]) -> Option<(u128, usize)> {
    let head = text.first_chunk::<16>()?;
    let point = (Window::load(head).non_digits() | 1 << 16).trailing_zeros() as usize;
    let places = text.len() - 1 - point;
    if point == 16 || head[point] != b'.' || places > 32 || text.len() > 39 {
        return digit_by_digit(text);
    }
    Some((around_point(text, places)?, places))
}

/// The digits of 17 to 39 bytes, with up to 16 before the point and `places`, up to 32, after it.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn around_point(text: &[u8], places: usize) -> Option<u128> {
    let point = text.len() - 1 - places;
    let whole = first_bytes(text.first_chunk()?, point);
    let low = Window::load(text.last_chunk()?).clear_first(16usize.saturating_sub(places));
    let mut non_digits = whole.non_digits() | low.non_digits();
    let mut fraction = u128::from(low.value());
    if places > 16 {
        let high = first_bytes(text[point + 1..].first_chunk()?, places - 16);
        non_digits |= high.non_digits();
        fraction += u128::from(high.value()) * POWERS_OF_TEN[16];
    }
    (non_digits == 0).then(|| u128::from(whole.value()) * POWERS_OF_TEN[places] + fraction)
}

/// The first `count` bytes, up to 16, moved to the end of a window.
#[inline(always)]
fn first_bytes(text: &[u8; 16], count: usize) -> Window {
    let bytes = u128::from_le_bytes(*text) ^ u128::from_le_bytes([b'0'; 16]);
    let moved = bytes.checked_shl(128 - 8 * count as u32).unwrap_or(0);
    Window::new(moved as u64, (moved >> 64) as u64)
}

/// For long whole parts, which are rare. Requires two bytes or more, so that one is a digit.
#[inline(never)]
fn digit_by_digit(text: &[u8]) -> Option<(u128, usize)> {
    if text.len() > 38 {
        return None;
    }
    let point = text.iter().position(|&byte| byte == b'.').unwrap_or(text.len());
    let (whole, fraction) = (&text[..point], text.get(point + 1..).unwrap_or_default());
    let digits = whole.iter().chain(fraction).try_fold(0, |digits: u128, byte| {
        byte.is_ascii_digit().then(|| digits * 10 + u128::from(byte - b'0'))
    })?;
    Some((digits, fraction.len()))
}

#[cfg(test)]
mod tests {
    use ethnum::I256;
    use proptest::prelude::*;
    use reference::samples::matching;

    use super::*;
    use crate::int::samples::seeded;
    use crate::text::{parse_in_radix, scan};

    /// The fast tier may decline only what the general tier refuses, so it is also known to be used.
    fn check<R: Int>(text: &str, grid: Grid) {
        for rounding in Rounding::ALL {
            let general = scan::parse::<R>(text.as_bytes(), 10, &grid, rounding);
            assert_eq!(parse_in_radix(text.as_bytes(), 10, &grid, rounding), general);
            assert_eq!(
                parse(text.as_bytes(), &grid, grid.decimal_places, rounding),
                general.ok(),
                "{text} {rounding:?} {grid:?}"
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn agrees_with_the_general_tier(
            text in matching(r"[-+]?([0-9]{0,9}\.?[0-9]{0,9}|[0-9]{0,18}\.?[05]{0,18}|[0-9]{0,3}\.[0-9]{14,33}|[0-9]{0,16}[-./:x ][0-9]{0,9}[./:]?[0-9]{0,9})"),
            exponent in matching("[eE]{0,2}[-+]{0,2}[01]?[0-9]{0,2}"),
        ) {
            let (with_exponent, cents) = (format!("{text}{exponent}"), &Grid::decimal(2, 64, true));
            let general = scan::parse::<i64>(with_exponent.as_bytes(), 10, cents, Rounding::Floor);
            prop_assert_eq!(parse_in_radix(with_exponent.as_bytes(), 10, cents, Rounding::Floor), general);
            check::<i64>(&text, *cents);
            check::<u32>(&text, Grid::decimal(0, 32, false));
            check::<i128>(&text, Grid::decimal(18, 128, true));
            check::<I256>(&text, Grid::decimal(30, 256, true));
            check::<i64>(&text, Grid::binary(32, 60, true));
            check::<i128>(&text, Grid::binary(64, 128, true));
            check::<u64>(&text, Grid::ticks(86_400_000, 64, false));
        }
    }
}
