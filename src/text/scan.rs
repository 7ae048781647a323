//! The whole grammar: `[+-]digits[.digits][e[+-]digits]`, with digits on at least one side of the
//! point. In radix 2, 8 or 16 there is no exponent, and `0b`, `0o` or `0x` may follow the sign.

use super::reading::{Reading, ZEROS_THAT_MATTER};
use crate::error::attempt;
use crate::int::Int;
use crate::kernel::Grid;
use crate::{ParseError, ParseErrorKind, Rounding};

/// Well-formed text, taken apart.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    text: &'a [u8],
    negative: bool,
    /// Where the digits before the point start, and how many there are.
    whole: (usize, usize),
    /// Likewise for the digits after it.
    fraction: (usize, usize),
    /// Saturated far beyond the length of any text.
    exponent: i128,
}

/// The count on `grid`.
#[inline]
pub const fn parse<R: Int>(
    text: &[u8],
    radix: u8,
    grid: &Grid,
    rounding: Rounding,
) -> Result<R, ParseError> {
    attempt!(Parts::of(text, radix)).count(radix, grid, rounding)
}

/// The value of a digit in any radix up to 16, and 16 for any other byte.
const fn digit_value(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => byte - b'0',
        b'a'..=b'f' => byte - b'a' + 10,
        b'A'..=b'F' => byte - b'A' + 10,
        _ => 16,
    }
}

struct Cursor<'a> {
    text: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    /// Steps over `byte`, in either letter case, if it comes next.
    const fn take(&mut self, byte: u8) -> bool {
        let found = self.at < self.text.len() && self.text[self.at].to_ascii_lowercase() == byte;
        self.at += found as usize;
        found
    }

    /// Steps over a sign, if one comes next, and says whether it was a minus.
    const fn take_sign(&mut self) -> bool {
        !self.take(b'+') && self.take(b'-')
    }

    /// Steps over a run of digits, and gives its start and length.
    #[inline]
    const fn take_digits(&mut self, radix: u8) -> (usize, usize) {
        let start = self.at;
        while self.at < self.text.len() && digit_value(self.text[self.at]) < radix {
            self.at += 1;
        }
        (start, self.at - start)
    }

    const fn take_radix_prefix(&mut self, radix: u8) {
        let letter = match radix {
            2 => b'b',
            8 => b'o',
            16 => b'x',
            _ => return,
        };
        let start = self.at;
        if !(self.take(b'0') && self.take(letter)) {
            self.at = start;
        }
    }

    #[inline]
    const fn take_exponent(&mut self) -> Result<i128, ParseError> {
        let negative = self.take_sign();
        let (mut index, length) = self.take_digits(10);
        if length == 0 {
            return Err(self.error(ParseErrorKind::MissingDigits));
        }
        let mut exponent = 0u64;
        while index < self.at {
            exponent =
                exponent.saturating_mul(10).saturating_add(digit_value(self.text[index]) as u64);
            index += 1;
        }
        Ok(if negative { -(exponent as i128) } else { exponent as i128 })
    }

    const fn error(&self, kind: ParseErrorKind) -> ParseError {
        ParseError::new(kind, self.at)
    }
}

impl<'a> Parts<'a> {
    #[inline]
    pub const fn of(text: &'a [u8], radix: u8) -> Result<Self, ParseError> {
        let mut cursor = Cursor { text, at: 0 };
        if text.is_empty() {
            return Err(cursor.error(ParseErrorKind::Empty));
        }
        let negative = cursor.take_sign();
        cursor.take_radix_prefix(radix);
        let whole = cursor.take_digits(radix);
        let fraction = if cursor.take(b'.') { cursor.take_digits(radix) } else { (cursor.at, 0) };
        if whole.1 + fraction.1 == 0 {
            return Err(cursor.error(ParseErrorKind::MissingDigits));
        }
        let exponent =
            if radix == 10 && cursor.take(b'e') { attempt!(cursor.take_exponent()) } else { 0 };
        if cursor.at < text.len() {
            return Err(cursor.error(ParseErrorKind::UnexpectedCharacter));
        }
        Ok(Self { text, negative, whole, fraction, exponent })
    }

    /// As [`parse`].
    #[inline]
    pub const fn count<R: Int>(
        &self,
        radix: u8,
        grid: &Grid,
        rounding: Rounding,
    ) -> Result<R, ParseError> {
        let mut reading = Reading::new(radix, grid);
        self.feed(&mut reading);
        match reading.finish(self.negative, rounding) {
            Ok(count) => Ok(count),
            Err(kind @ ParseErrorKind::TooManyPlaces) => {
                Err(ParseError::new(kind, self.excess_digit(grid.finite_places())))
            }
            Err(kind) => Err(ParseError::new(kind, 0)),
        }
    }

    /// The same count, if the digits fit a double word and there is no error.
    #[inline]
    pub fn in_words<R: Int>(&self, radix: u8, grid: &Grid, rounding: Rounding) -> Option<R> {
        let run = |(start, length): (usize, usize)| &self.text[start..start + length];
        let digits = run(self.whole).iter().chain(run(self.fraction)).try_fold(
            0,
            |digits: u128, &byte| {
                (digits >> 124 == 0)
                    .then(|| digits * u128::from(radix) + u128::from(digit_value(byte)))
            },
        )?;
        let places = u8::try_from(self.fraction.1).ok()?;
        let (exponent, divisor) = match radix {
            10 => (i64::from(i8::try_from(self.exponent).ok()?) - i64::from(places), 1),
            _ => (0, u128::from(radix).checked_pow(places.into())?),
        };
        super::short_count(self.negative, digits, exponent, divisor, grid, rounding)
    }

    /// The same digits, times 10^`exponent`.
    #[cfg(any(feature = "arrow-59", feature = "arrow-60"))]
    pub fn shifted(self, exponent: i32) -> Self {
        Self { exponent: self.exponent + i128::from(exponent), ..self }
    }

    pub const fn is_negative(&self) -> bool {
        self.negative
    }

    pub const fn magnitude(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The digits after the point once the exponent has moved it, up to `u32::MAX`.
    pub const fn places_written(&self) -> u32 {
        clamp(self.fraction.1 as i128 - self.exponent, u32::MAX as i128) as u32
    }

    const fn digit_count(&self) -> usize {
        self.whole.1 + self.fraction.1
    }

    /// How many digits stand before the point once the exponent has moved it.
    const fn point(&self) -> i128 {
        self.whole.1 as i128 + self.exponent
    }

    /// The byte that holds the digit at `index`, counting digits alone.
    const fn position(&self, index: usize) -> usize {
        if index < self.whole.1 {
            self.whole.0 + index
        } else {
            self.fraction.0 + (index - self.whole.1)
        }
    }

    const fn digit(&self, index: usize) -> u8 {
        digit_value(self.text[self.position(index)])
    }

    #[inline]
    const fn feed(&self, reading: &mut Reading) {
        let (count, point) = (self.digit_count(), self.point());
        let whole_digits = clamp(point, count as i128);
        let mut index = 0;
        while index < whole_digits + clamp(point - count as i128, ZEROS_THAT_MATTER) {
            reading.append_to_whole(if index < count { self.digit(index) } else { 0 });
            index += 1;
        }
        let mut index = count;
        while index > whole_digits {
            index -= 1;
            reading.prepend_to_fraction(self.digit(index));
        }
        let mut zeros = clamp(-point, ZEROS_THAT_MATTER);
        while zeros > 0 {
            reading.prepend_to_fraction(0);
            zeros -= 1;
        }
    }

    /// The byte to blame for an inexact value: the first non-zero digit past `places`, or failing that the last non-zero digit.
    pub const fn excess_digit(&self, places: u32) -> usize {
        let first_excess = self.point() + places as i128;
        let (mut index, mut blamed) = (0, 0);
        while index < self.digit_count() {
            if self.digit(index) != 0 {
                blamed = self.position(index);
                if index as i128 >= first_excess {
                    break;
                }
            }
            index += 1;
        }
        blamed
    }
}

const fn clamp(value: i128, most: i128) -> usize {
    (if value < 0 {
        0
    } else if value > most {
        most
    } else {
        value
    }) as usize
}
