//! A number rounded for printing.

use core::fmt::{self, Display, Formatter};

use crate::number::source::exact;
use crate::number::term::term;
use crate::number::{One, Source};
use crate::text::Digits;
use crate::{Error, Rounding};

/// A number rounded for printing, made by [`display_places`](crate::Scaled::display_places) and its kin.
///
/// It honours width, fill and sign. It has no exponent and no minus zero, and ignores a precision.
///
/// ```
/// use halfeven::{Rounding::Floor, dec};
///
/// let change = dec!(2.999).display_places(2, Floor)?;
/// assert_eq!(format!("[{change:>+8}]"), "[   +2.99]");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Printed {
    digits: Digits,
    trimmed: bool,
}

/// The decimal digits of `value`, rounded to keep `last_place`, which is 0 or not before the leading place.
#[inline(always)]
pub(super) fn digits(
    value: impl Source,
    last_place: i64,
    rounding: Rounding,
) -> Result<Digits, Error> {
    counted(value, last_place, rounding).map_or_else(|| streamed(value, last_place, rounding), Ok)
}

#[inline(always)]
pub(super) fn counted(value: impl Source, last_place: i64, rounding: Rounding) -> Option<Digits> {
    Digits::counted(
        #[inline(always)]
        |place: i8| Some(term::<i128, _, _, _>(value, One, One, Some(place.into()))),
        10,
        last_place,
        rounding,
    )
}

#[inline(never)]
pub(super) fn streamed(
    value: impl Source,
    last_place: i64,
    rounding: Rounding,
) -> Result<Digits, Error> {
    Digits::streamed(&exact(value), 10, last_place, rounding)
}

impl Printed {
    #[inline(always)]
    pub(crate) fn new(
        value: impl Source,
        last_place: i64,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        Ok(Self { digits: digits(value, last_place, rounding)?, trimmed: false })
    }

    /// Rounds to `count` significant digits.
    #[inline]
    pub(crate) fn significant(
        value: impl Source,
        count: u16,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let after_first = count.checked_sub(1).ok_or(Error::NoDigits)?;
        // A carry to a new leading digit leaves a power of ten, which rounds alike at the place before.
        let leading = Digits::significant(&exact(value), count.into(), rounding)?.leading_place();
        Self::new(value, leading + i64::from(after_first), rounding)
    }

    #[inline]
    pub(crate) fn trimmed(self) -> Self {
        Self { trimmed: true, ..self }
    }
}

impl Display for Printed {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.digits.pad(f, self.trimmed)
    }
}

impl fmt::Debug for Printed {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
