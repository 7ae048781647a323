//! `Display`'s default text: all of a decimal's places, and the shortest form of anything else.

use core::ops::{Add, Div, Mul, Rem, Sub};

use ethnum::U256;

use super::Ascii;
use crate::Rounding;
use crate::int::{Big, Grid, Int, Known, Word, limb, rarely};

const TEN_TO_8: u64 = 100_000_000;
const TEN_TO_16: u64 = TEN_TO_8 * TEN_TO_8;
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The text of `count` on `grid`, written in `buffer`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write<'a, R: Int>(buffer: &'a mut Ascii, count: R, grid: &Grid) -> &'a str {
    let magnitude: R::Word = count.magnitude();
    let (whole, fraction) = match grid.per_one::<R::Word>() {
        Some(per_one) => Known(per_one).div_rem(magnitude),
        None => (R::Word::ZERO, magnitude),
    };
    let (point, end) = match grid.decimal_places {
        Some(places) => write_places(buffer, fraction, places as usize),
        None => write_shortest(buffer, fraction, magnitude.is_odd(), grid),
    };
    let start = write_whole(buffer, whole, point);
    buffer.put(start - 1, b'-');
    buffer.text(start - usize::from(count.is_below_zero())..end)
}

/// The digits of a value below 10^8, one to a byte, the first in the lowest.
///
/// Each step halves every group at once, dividing by a multiply and a shift that are exact in
/// range: ⌊n / 100⌋ = n × 5243 >> 19 below 10^4, and ⌊n / 10⌋ = n × 103 >> 10 below 100.
#[inline(always)]
fn eight_digits(value: u32) -> u64 {
    let fours = u64::from(value / 10_000) | u64::from(value % 10_000) << 32;
    let hundreds = (fours * 5243) >> 19 & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - hundreds * 100) << 16;
    let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (pairs - tens * 10) << 8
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
    limb::join(
        write_eight(buffer, value % TEN_TO_8, end),
        write_eight(buffer, value / TEN_TO_8, end - 8),
    )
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

/// Writes the point and `places` digits at the end of the buffer, and returns where they lie.
#[inline(always)]
fn write_places<W: Word>(buffer: &mut Ascii, fraction: W, places: usize) -> (usize, usize) {
    if places == 0 {
        return (Ascii::LEN, Ascii::LEN);
    }
    let (mut rest, mut done) = (fraction, 0);
    while places - done > 19 {
        rest = peel_sixteen(buffer, rest, Ascii::LEN - done);
        done += 16;
    }
    let mut rest: u64 = rest.cast();
    while places - done > 8 {
        write_eight(buffer, rest % TEN_TO_8, Ascii::LEN - done);
        (rest, done) = (rest / TEN_TO_8, done + 8);
    }
    if places - done <= 2 {
        buffer.put(Ascii::LEN - done - 1, b'0' + rest as u8 % 10);
        buffer.put(Ascii::LEN - done - 2, b'0' + rest as u8 / 10);
    } else {
        write_eight(buffer, rest, Ascii::LEN - done);
    }
    let point = Ascii::LEN - places - 1;
    buffer.put(point, b'.');
    (point, Ascii::LEN)
}

/// Writes the point and the fewest digits that read back as `fraction`, and returns where they lie.
#[inline(always)]
fn write_shortest<W: Word>(
    buffer: &mut Ascii,
    fraction: W,
    count_is_odd: bool,
    grid: &Grid,
) -> (usize, usize) {
    let unit_bits = grid.per_one::<U256>().map_or(257, |per_one| 256 - per_one.leading_zeros());
    // Digits stop once 10^places exceeds the count per one, and log10(2) < 0.302.
    let point = Ascii::LEN - 2 - unit_bits as usize * 302 / 1000;
    if fraction == W::ZERO {
        return (point, point);
    }
    buffer.put(point, b'.');
    let at = point + 1;
    let end = match grid.per_one::<U256>() {
        Some(unit) if unit_bits <= 60 => {
            shortest::<u64>(buffer, at, fraction.cast(), unit.cast(), count_is_odd)
        }
        Some(unit) if unit_bits <= 124 => {
            shortest::<u128>(buffer, at, fraction.cast(), unit.cast(), count_is_odd)
        }
        Some(unit) if unit_bits <= 252 => {
            shortest::<U256>(buffer, at, fraction.cast(), unit, count_is_odd)
        }
        _ => shortest::<Big>(buffer, at, Big::of(fraction), grid.per_one_big(), count_is_odd),
    };
    (point, end)
}

/// An unsigned integer that [`shortest`] can work in, given four bits to spare above the unit.
trait Natural:
    Copy
    + Ord
    + From<u64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
{
    fn low_byte(self) -> u8;
}

impl<W: Word + From<u64>> Natural for W {
    #[inline(always)]
    fn low_byte(self) -> u8 {
        self.cast()
    }
}

impl Natural for Big {
    fn low_byte(self) -> u8 {
        self.low_limb() as u8
    }
}

/// Steele and White's digit generation, for evenly spaced values.
///
/// After k digits, the text is `rest` short of the value and the next text up is `per_one - rest`
/// over it, both in 10^-k units. Text reads back if it is within `margin`, half a unit; at exactly
/// half, only an even count wins the tie. The last digit is never a 9 that rounds up, since that
/// text would have been found a digit sooner.
#[inline(always)]
fn shortest<N: Natural>(
    buffer: &mut Ascii,
    mut at: usize,
    mut rest: N,
    per_one: N,
    count_is_odd: bool,
) -> usize {
    let (ten, tie_lost) = (N::from(10), N::from(count_is_odd.into()));
    let mut margin = N::from(5);
    loop {
        let scaled = rest * ten;
        let digit = (scaled / per_one).low_byte();
        rest = scaled % per_one;
        let excess = per_one - rest;
        if rest.min(excess) + tie_lost <= margin {
            let lean = Rounding::HalfEven.leans_away(false, digit % 2 == 1);
            buffer.put(at, b'0' + digit + u8::from(rest + N::from(lean.into()) > excess));
            return at + 1;
        }
        buffer.put(at, b'0' + digit);
        (at, margin) = (at + 1, margin * ten);
    }
}
