//! Floats in and out.

use core::cmp::Ordering;
use core::fmt::{LowerExp, Write};

use super::{Count, One, Scaled, Storage, Unit, term};
use crate::kernel::float::{Finite, Float, from_float, short_decimal, to_float};
use crate::kernel::{Formula, Rational};
use crate::text::Scratch;
use crate::{Error, ParseErrorKind, Rounding};

/// # Floats
///
/// There is no `From<f64>`: a float can be read in two ways, and the caller must choose.
///
/// ```
/// use halfeven::{Decimal, Rounding::HalfEven, lit};
///
/// // The double written 2.675 is 2.67499999999999982236431605997495353221893310546875.
/// assert_eq!(Decimal::<2>::from_f64(2.675, HalfEven)?, lit!(2.67));
/// assert_eq!(Decimal::<2>::from_f64_shortest(2.675, HalfEven)?, lit!(2.68));
/// # Ok::<(), halfeven::Error>(())
/// ```
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The nearest `f64`, with ties to even. It is always finite.
    #[inline]
    #[doc(alias("to_num"))]
    pub fn to_f64(self) -> f64 {
        to_float(self.raw, Self::GRID)
    }

    /// The nearest `f32`, with ties to even, rounded once and not by way of `f64`. A value past the
    /// range of `f32` gives an infinity, as `as f32` does.
    #[inline]
    pub fn to_f32(self) -> f32 {
        to_float(self.raw, Self::GRID)
    }

    /// The exact value of a float, rounded by `rounding`. Use this for a measured or computed value.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline(always)]
    #[doc(alias("from_num", "from_f64_retain"))]
    pub fn from_f64(value: f64, rounding: Rounding) -> Result<Self, Error> {
        from_float(value, Self::GRID, rounding)?.map(Self::new).checked()
    }

    /// [`from_f64`](Self::from_f64) for an `f32`.
    ///
    /// # Errors
    /// As for that method.
    #[inline]
    pub fn from_f32(value: f32, rounding: Rounding) -> Result<Self, Error> {
        Self::from_f64(value.widened(), rounding)
    }

    /// The shortest decimal that prints the float, rounded by `rounding`. Use this for a float that
    /// began as decimal text of up to 15 digits, to get that text back.
    ///
    /// # Errors
    /// As for [`from_f64`](Self::from_f64).
    pub fn from_f64_shortest(value: f64, rounding: Rounding) -> Result<Self, Error> {
        Self::from_shortest(value, rounding)
    }

    /// [`from_f64_shortest`](Self::from_f64_shortest) for an `f32`, which keeps 6 digits.
    ///
    /// # Errors
    /// As for [`from_f64`](Self::from_f64).
    pub fn from_f32_shortest(value: f32, rounding: Rounding) -> Result<Self, Error> {
        Self::from_shortest(value, rounding)
    }

    #[inline]
    fn from_shortest<F: Float + LowerExp>(value: F, rounding: Rounding) -> Result<Self, Error> {
        if let Some((digits, places)) = short_decimal(value)
            && let Ok(number) = term::scaled(digits, One, One, -(places as i32), rounding)
        {
            return Ok(number);
        }
        // The decimal lies between the float's neighbours, and rounding keeps order.
        match value.neighbours().map(|bound| Self::from_f64(bound.widened(), rounding)) {
            [Ok(lower), Ok(upper)] if lower == upper => Ok(lower),
            _ => Self::from_printed(value, rounding),
        }
    }

    #[inline(never)]
    fn from_printed(value: impl LowerExp, rounding: Rounding) -> Result<Self, Error> {
        let mut text = Scratch::<32>::new();
        write!(text, "{value:e}").expect("a float prints in at most 24 bytes");
        Self::parse_round(text.as_str(), rounding).map_err(|error| match error.kind() {
            ParseErrorKind::Overflow => Error::Overflow,
            ParseErrorKind::TooManyPlaces => Error::Inexact,
            _ => Error::NotFinite,
        })
    }

    /// Compares with the exact value of a float, or gives `None` for a NaN. Nothing is rounded.
    ///
    /// ```
    /// let tenth: halfeven::Decimal<1> = halfeven::lit!(0.1);
    /// assert_eq!(tenth.cmp_f64(0.1), Some(std::cmp::Ordering::Less));
    /// ```
    pub fn cmp_f64(self, other: f64) -> Option<Ordering> {
        // Rounding keeps order, so a float beside the value settles all but equality.
        match self.to_f64().partial_cmp(&other)? {
            Ordering::Equal => {
                let other = Finite::new(other).ok()?;
                Some(match other.less(self.raw, Self::GRID) {
                    Some(difference) => difference.sign::<u64>().reverse(),
                    None => Rational::of(self).compare(other.clamped()),
                })
            }
            order => Some(order),
        }
    }

    /// [`cmp_f64`](Self::cmp_f64) for an `f32`.
    pub fn cmp_f32(self, other: f32) -> Option<Ordering> {
        self.cmp_f64(other.widened())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};
    use crate::{Base10, Binary};

    fn check<U: Unit, S: Storage>(value: f64, mode: Rounding) {
        let (wide, narrow) = (value, value as f32);
        assert_eq!(
            Scaled::<U, S>::from_f64_shortest(wide, mode),
            Scaled::from_printed(wide, mode),
            "{wide:e}"
        );
        assert_eq!(
            Scaled::<U, S>::from_f32_shortest(narrow, mode),
            Scaled::from_printed(narrow, mode),
            "{narrow:e}"
        );
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn the_shortest_decimal_is_the_one_that_prints(
            digits in limb(),
            cut in 0..20u32,
            exponent in -25..5,
            step in -1..=1i64,
            mode in prop::sample::select(&Rounding::ALL[..]),
        ) {
            let near: f64 = format!("{}5e{exponent}", digits as i64 / 10i64.pow(cut.min(18))).parse().unwrap();
            for value in [f64::from_bits(near.to_bits().wrapping_add_signed(step)), f64::from_bits(digits)] {
                check::<Base10<2>, i64>(value, mode);
                check::<Base10<18>, i128>(value, mode);
                check::<Binary<16, 16>, u32>(value, mode);
            }
        }
    }
}
