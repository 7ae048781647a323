//! Other ways to print a number: with an exponent, in another radix, or rounded to order.

use core::fmt::{self, Formatter};

use crate::number::One;
use crate::number::source::exact;
use crate::number::term::term;
use crate::number::{Buffer, Fixed, Operand, Printed, Scaled, Source, Storage, Unit};
use crate::text::{Digits, Terms, pad};
use crate::{Error, Rounding};

/// # Printing
///
/// These round the exact value once, and never overflow. For C's formats, see
/// [`Printf`](crate::Printf).
///
/// ```
/// use halfeven::{I16F16, Rounding::{Floor, HalfEven}, lit};
///
/// let x: I16F16 = lit!(1250.1);
/// assert_eq!(x.display_places(2, Floor)?.to_string(), "1250.10");
/// assert_eq!(x.display_trimmed(4, HalfEven)?.to_string(), "1250.1");
/// assert_eq!(x.display_significant(2, HalfEven)?.to_string(), "1300");
/// assert_eq!(x.display_exact()?.to_string(), "1250.100006103515625");
/// assert_eq!(format!("{x:e} {x:.2E} {x:#x}"), "1.2501e3 1.25E3 0x4e2.199a");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// Every digit of the value, without trailing zeros.
    ///
    /// # Errors
    /// [`Error::Inexact`] if the digits never end, as only those of a [`Ticks`](crate::Ticks) can.
    #[inline]
    pub fn display_exact(self) -> Result<Printed, Error> {
        self.display_trimmed(Self::GRID.finite_places() as u16, Rounding::Exact)
    }
}

pub(crate) fn write_with_exponent(
    f: &mut Formatter<'_>,
    value: impl Operand,
    letter: char,
) -> fmt::Result {
    match f.precision() {
        Some(places) => rounded_with_exponent(f, &exact(value), places, letter),
        None => text_with_exponent(f, Buffer::new().format(value), letter),
    }
}

#[inline]
fn write_exponent(out: &mut dyn fmt::Write, letter: char, exponent: i16) -> fmt::Result {
    out.write_char(letter)?;
    out.write_str(Buffer::new().format(exponent))
}

#[inline]
fn rounded_with_exponent(
    f: &mut Formatter<'_>,
    value: &Terms,
    places: usize,
    letter: char,
) -> fmt::Result {
    let digits = Digits::significant(value, places + 1, Rounding::HalfEven).or(Err(fmt::Error))?;
    pad(f, digits.is_negative(), "", |out| {
        digits.write(out, digits.leading_place(), places, false)?;
        write_exponent(out, letter, -digits.leading_place() as i16)
    })
}

/// Moves the point of `Display`'s text to after its first significant digit.
#[inline]
fn text_with_exponent(f: &mut Formatter<'_>, text: &str, letter: char) -> fmt::Result {
    let is_significant = |byte| byte > b'0';
    let (Some(first), Some(last)) =
        (text.bytes().position(is_significant), text.bytes().rposition(is_significant))
    else {
        return pad(f, false, "", |out| {
            out.write_str("0").and_then(|()| write_exponent(out, letter, 0))
        });
    };
    let point = text.bytes().position(|byte| byte == b'.').unwrap_or(text.len());
    let exponent = point as isize - first as isize - isize::from(first < point);
    let (before, after) = match first < point && point < last {
        true => (&text[first + 1..point], &text[point + 1..=last]),
        false => (&text[first + 1..=last], ""),
    };
    let point = if first == last { "" } else { "." };
    pad(f, text.starts_with('-'), "", |out| {
        let digits = [&text[first..=first], point, before, after];
        digits.into_iter().try_for_each(|part| out.write_str(part))?;
        write_exponent(out, letter, exponent as i16)
    })
}

#[inline(always)]
fn in_radix(
    f: &mut Formatter<'_>,
    value: impl Operand,
    radix: u8,
    prefix: &str,
    upper_case: bool,
) -> fmt::Result {
    let every_place = value.own_grid().twos().div_ceil(radix.ilog2());
    let last_place = f.precision().map_or(every_place.into(), |places| places as i64);
    let count = |place: i8| {
        Some(term::<i128, _, _, _>(
            value,
            1u128.checked_shl(place as u32 * radix.ilog2())?,
            One,
            None,
        ))
    };
    let digits = &match Digits::counted(count, radix, last_place, Rounding::HalfEven) {
        Some(digits) => digits,
        None => Digits::streamed(&exact(value), radix, last_place, Rounding::HalfEven)
            .or(Err(fmt::Error))?,
    };
    let places = f.precision().unwrap_or_else(|| digits.places_after(0));
    let prefix = if f.alternate() { prefix } else { "" };
    pad(f, digits.is_negative(), prefix, |out| digits.write(out, 0, places, upper_case))
}

macro_rules! impl_radix {
    ($($trait:ident: $radix:literal, $prefix:literal, $upper_case:literal;)*) => {$(
        /// A sign and the exact magnitude, with a radix point; a precision rounds half to even. For
        /// the two's complement word, print [`to_bits`](Scaled::to_bits).
        impl<const INT: u32, const FRAC: u32, S: Storage> fmt::$trait for Fixed<INT, FRAC, S> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                in_radix(f, *self, $radix, $prefix, $upper_case)
            }
        }
    )*};
}

impl_radix! {
    Binary: 2, "0b", false;
    Octal: 8, "0o", false;
    LowerHex: 16, "0x", false;
    UpperHex: 16, "0x", true;
}
