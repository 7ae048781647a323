//! `Display`'s default text: all of a decimal's places, and the shortest form of anything else.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::Ascii;
use crate::Rounding;
use crate::arch::{Window, eight_digits};
use crate::int::{Divide, Int, Known, Word, narrowed, rarely};
use crate::kernel::Grid;

const TEN_TO_8: u64 = 100_000_000;
const TEN_TO_16: u64 = TEN_TO_8 * TEN_TO_8;
const SIXTEEN_ZEROS: u128 = u128::from_le_bytes([b'0'; 16]);
const ZEROS: u64 = SIXTEEN_ZEROS as u64;

/// The text of `count` on `grid`, written in `buffer`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write<'a, R: Int>(buffer: &'a mut Ascii, count: R, grid: &Grid) -> &'a str {
    // A wide count is seldom long, and dividing it by its unit is slow.
    if let (true, Some(places)) = (R::BITS > 64, grid.decimal_places)
        && let Some(count) = short(count, places)
    {
        return write_short_decimal(buffer, count, places, false);
    }
    let magnitude: R::Word = count.magnitude();
    let (whole, fraction) = match grid.per_one::<R::Word>() {
        Some(per_one) => Known(per_one).div_rem(magnitude),
        None => (R::Word::ZERO, magnitude),
    };
    let (point, end) = match grid.decimal_places {
        Some(0) => (Ascii::LEN - 1, Ascii::LEN - 1),
        Some(places) => {
            write_places(buffer, fraction, places as usize, Ascii::LEN);
            (Ascii::LEN - 1 - places as usize, Ascii::LEN)
        }
        None => write_shortest(buffer, fraction, magnitude.is_odd(), grid),
    };
    buffer.put(point, b'.');
    let start = write_whole(buffer, whole, point);
    buffer.put(start - 1, b'-');
    buffer.text(start - usize::from(count.is_below_zero())..end)
}

/// The text of a count of `places` places, up to 38, without the zeros that end its fraction if `trimmed`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_decimal(buffer: &mut Ascii, count: i128, places: u32, trimmed: bool) -> &str {
    match short(count, places) {
        Some(count) => write_short_decimal(buffer, count, places, trimmed),
        None => write_long_decimal(buffer, count, places, trimmed),
    }
}

#[cfg(any(feature = "arrow-59", feature = "arrow-60"))]
pub const SHORT_COPY: usize = 24;

/// Appends that text. A short one is copied at a fixed length and then cut, which needs no call and no branch.
#[cfg(any(feature = "arrow-59", feature = "arrow-60"))]
#[inline(always)]
pub fn append_decimal(
    bytes: &mut alloc::vec::Vec<u8>,
    buffer: &mut Ascii,
    count: i128,
    places: u32,
) {
    let Some(count) = short(count, places) else {
        return bytes
            .extend_from_slice(write_long_decimal(buffer, count, places, false).as_bytes());
    };
    let text = lay_out_short(buffer, count, places, false);
    let end = bytes.len() + text.len();
    bytes.extend_from_slice(buffer.text(text.start..text.start + SHORT_COPY).as_bytes());
    bytes.truncate(end);
}

/// The count, if its text has at most sixteen digits.
#[inline(always)]
fn short<R: Int>(count: R, places: u32) -> Option<i64> {
    narrowed::<i64>(count).filter(|short| short.unsigned_abs() < TEN_TO_16 && places < 16)
}

#[inline(always)]
fn write_short_decimal(buffer: &mut Ascii, count: i64, places: u32, trimmed: bool) -> &str {
    let text = lay_out_short(buffer, count, places, trimmed);
    buffer.text(text)
}

/// Sixteen digits need no division by the unit. They are stored, and then stored again one byte on,
/// with the whole part moved back to make room for the point.
#[inline(always)]
fn lay_out_short(buffer: &mut Ascii, count: i64, places: u32, trimmed: bool) -> Range<usize> {
    const START: usize = 16;
    let (digits, whole_digits) = (Window::of(count.unsigned_abs()), 16 - places as usize);
    buffer.put_sixteen(START - 1, digits.bytes() | SIXTEEN_ZEROS);
    buffer.put_sixteen(START, digits.open_up(whole_digits).bytes() | SIXTEEN_ZEROS);
    let (point, used) = (START - 1 + whole_digits, digits.non_zeros());
    buffer.put(point, b'.');
    let start = START - 1 + (used | 1 << (whole_digits - 1)).trailing_zeros() as usize;
    let shown =
        if trimmed { u32::BITS - (used >> whole_digits).leading_zeros() } else { places } as usize;
    buffer.put(start - 1, b'-');
    start - usize::from(count < 0)..point + shown + usize::from(shown > 0)
}

/// The digits are written as an integer over some zeros, and then those of the whole part move back for the point.
#[inline]
fn write_long_decimal(buffer: &mut Ascii, count: i128, places: u32, trimmed: bool) -> &str {
    (1..=3).for_each(|group| buffer.put_sixteen(Ascii::LEN - 16 * group, SIXTEEN_ZEROS));
    let point = Ascii::LEN - 1 - places as usize;
    let start = write_whole(buffer, count.unsigned_abs(), Ascii::LEN).min(point) - 1;
    buffer.move_back(point);
    buffer.put(point, b'.');
    buffer.put(start - 1, b'-');
    let text = buffer.text(start - usize::from(count < 0)..Ascii::LEN - usize::from(places == 0));
    if trimmed && places > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// The digits of `value` in radix 2, 8, 10 or 16.
#[inline]
pub fn write_integer(buffer: &mut Ascii, mut value: u128, radix: u8, upper_case: bool) -> &str {
    let mut start = Ascii::LEN;
    if radix == 10 {
        start = write_whole(buffer, value, start);
    } else {
        while start == Ascii::LEN || value != 0 {
            start -= 1;
            buffer.put(start, digit_character(value as u8 & (radix - 1), upper_case));
            value >>= radix.trailing_zeros();
        }
    }
    buffer.text(start..Ascii::LEN)
}

#[inline(always)]
pub fn digit_character(digit: u8, upper_case: bool) -> u8 {
    (if upper_case { b"0123456789ABCDEF" } else { b"0123456789abcdef" })[usize::from(digit % 16)]
}

/// Writes a value below 10^8 as eight digits that stop at `end`, and returns them.
#[inline(always)]
fn write_eight(buffer: &mut Ascii, value: u64, end: usize) -> u64 {
    let digits = eight_digits(value as u32);
    buffer.put_eight(end - 8, digits | ZEROS);
    digits
}

#[inline(always)]
fn write_sixteen(buffer: &mut Ascii, value: u64, end: usize) -> u128 {
    let digits = Window::of(value).bytes();
    buffer.put_sixteen(end - 16, digits | SIXTEEN_ZEROS);
    digits
}

/// Writes the last sixteen digits of `value`, and returns the digits before them.
#[inline(always)]
fn peel_sixteen<W: Word>(buffer: &mut Ascii, value: W, end: usize) -> W {
    let (rest, group) = Known(TEN_TO_16.cast::<W>()).div_rem(value);
    write_sixteen(buffer, group.cast(), end);
    rest
}

/// Writes `whole` so that it stops at `end`, and returns its start.
#[inline(always)]
fn write_whole<W: Word>(buffer: &mut Ascii, mut whole: W, mut end: usize) -> usize {
    while whole >= TEN_TO_16.cast() {
        rarely();
        whole = peel_sixteen(buffer, whole, end);
        end -= 16;
    }
    let whole: u64 = whole.cast();
    // Leading zeros are the low bytes; the bit set in the last digit keeps the zero of "0.5".
    if whole < TEN_TO_8 {
        end - 8 + (write_eight(buffer, whole, end) | 1 << 56).trailing_zeros() as usize / 8
    } else {
        end - 16 + (write_sixteen(buffer, whole, end) as u64).trailing_zeros() as usize / 8
    }
}

/// Writes `fraction` as `places` digits that stop at `end`. It may overwrite what lies before them.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_places<W: Word>(buffer: &mut Ascii, fraction: W, places: usize, end: usize) {
    let (mut rest, mut done) = (fraction, 0);
    while places - done > 19 {
        rest = peel_sixteen(buffer, rest, end - done);
        done += 16;
    }
    let mut rest: u64 = rest.cast();
    while places - done > 8 {
        write_eight(buffer, rest % TEN_TO_8, end - done);
        (rest, done) = (rest / TEN_TO_8, done + 8);
    }
    if places - done <= 2 {
        buffer.put(end - done - 1, b'0' + rest as u8 % 10);
        buffer.put(end - done - 2, b'0' + rest as u8 / 10);
    } else {
        write_eight(buffer, rest, end - done);
    }
}

/// Writes the fewest places that read back as `fraction`, and returns where the point goes and where
/// they end.
///
/// Let 10^k be the greatest power of ten not above the count per one. Texts of k places are at least
/// a unit apart, so at most one reads back, and any shorter text that does is that one without its
/// zeros. It must be within half a unit; at exactly half, only an even count wins the tie. Failing
/// that, texts of k + 1 places are under a unit apart, so the nearest of them reads back.
#[inline(always)]
fn write_shortest<W: Word>(
    buffer: &mut Ascii,
    fraction: W,
    count_is_odd: bool,
    grid: &Grid,
) -> (usize, usize) {
    let (power, places): (W, _) = (grid.coarse_decimal.0.cast(), grid.coarse_decimal.1 as usize);
    let point = Ascii::LEN - places - 2;
    if fraction == W::ZERO {
        return (point, point);
    }
    // The only unit that a word cannot hold is 2^BITS, which wraps to zero.
    let per_one = grid.per_one().unwrap_or(W::ZERO);
    let (digits, short) = scale_and_split(fraction, power, per_one);
    let over = per_one.wrapping_sub(short);
    let distance = short.min(over);
    let reads_back = distance + W::from_bool(count_is_odd && !power.is_odd()) <= power >> 1;

    let (last, rest) = scale_and_split(short, 10u8.cast(), per_one);
    let lean = W::from_bool(Rounding::HalfEven.leans_away(false, last.is_odd()));
    let last =
        last.cast::<u8>() + u8::from(rest != W::ZERO && rest > per_one.wrapping_sub(rest) - lean);
    write_places(
        buffer,
        digits + W::from_bool(reads_back & (short > over)),
        places,
        Ascii::LEN - 1,
    );
    buffer.put(Ascii::LEN - 1, b'0' + select_unpredictable(reads_back, 0, last));

    let mut end = Ascii::LEN - usize::from(reads_back);
    while buffer.byte(end - 1) == b'0' {
        end -= 1;
    }
    (point, end)
}

/// The quotient and remainder of `fraction × factor` by `per_one`, which exceeds the fraction.
#[inline(always)]
fn scale_and_split<W: Word>(fraction: W, factor: W, per_one: W) -> (W, W) {
    let product = fraction.mul_wide(factor);
    if per_one == W::ZERO { (product.high, product.low) } else { Known(per_one).divide(product) }
}
