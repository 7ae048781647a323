//! `Display`, `Debug` and [`Buffer`].

use core::fmt::{self, Formatter};

use super::printed::{counted, streamed};
use crate::Rounding::HalfEven;
use crate::int::Int;
use crate::number::{Operand, Source};
use crate::text::{Ascii, pad_plain, plain};

/// Stack space for the text of any number: `Display`'s text without the formatting machinery.
///
/// ```
/// use halfeven::{Buffer, Decimal};
///
/// assert_eq!(Buffer::new().format(Decimal::<2>::from_raw(-1250)), "-12.50");
/// ```
#[derive(Clone, Debug)]
pub struct Buffer(Ascii);

impl Buffer {
    /// An empty buffer, which can be used many times. [`Buffer`] has an example.
    #[inline]
    pub const fn new() -> Self {
        Self(Ascii::new())
    }

    /// The text that `{}` gives for `value`. It cannot fail.
    ///
    /// ```
    /// use halfeven::{Buffer, dec};
    ///
    /// let (mut buffer, mut line) = (Buffer::new(), String::new());
    /// for price in [dec!(19.90), dec!(-0.05)] {
    ///     line.extend([buffer.format(price), ";"]);
    /// }
    /// assert_eq!(line, "19.90;-0.05;");
    /// ```
    #[inline]
    pub fn format<T: Operand>(&mut self, value: T) -> &str {
        text_of(&mut self.0, value)
    }
}

#[inline(always)]
pub(crate) fn text_of<T: Source>(buffer: &mut Ascii, value: T) -> &str {
    if T::HAS_OWN_PLACES {
        plain::write_decimal(buffer, value.to_count().cast(), value.own_places(), false)
    } else {
        plain::write(buffer, value.to_count(), T::GRID)
    }
}

impl Default for Buffer {
    fn default() -> Self {
        Self::new()
    }
}

#[inline(always)]
pub(crate) fn write_plain(f: &mut Formatter<'_>, value: impl Source) -> fmt::Result {
    match f.precision() {
        Some(places) if value.own_grid().decimal_places != Some(places as u32) => {
            with_places(f, value, places)
        }
        _ => pad_plain(f, text_of(&mut Ascii::new(), value)),
    }
}

#[inline(never)]
fn with_places<T: Source>(f: &mut Formatter<'_>, value: T, places: usize) -> fmt::Result {
    // Apart, since one variable for both would be copied whole.
    match counted(value, places as i64, HalfEven) {
        Some(digits) => digits.pad(f, false),
        None => streamed(value, places as i64, HalfEven).or(Err(fmt::Error))?.pad(f, false),
    }
}
