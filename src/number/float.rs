//! Floats in and out.

use core::cmp::Ordering;
use core::fmt::{LowerExp, Write};

use super::{One, Raw, Scaled, Source, Storage, Target, Unit, term, to};
use crate::arch::unless_short_of_flash;
use crate::int::Int;
use crate::kernel::float::{self, Float, short_decimal};
use crate::kernel::{Fitted, Grid, Outcome, unless_an_error};
use crate::text::{self, Scratch};
use crate::{Error, Rounding};

#[inline(always)]
pub(crate) fn to_float<F: Float>(value: impl Source) -> F {
    float::to_float(value.to_count(), value.own_grid())
}

#[inline(always)]
pub(crate) fn from_float<T: Target>(
    value: impl Float,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    target.finish(float::from_float(value, target.grid(), rounding))
}

/// The shortest decimal that prints `value`, rounded.
#[inline]
pub(crate) fn from_shortest<T: Target>(
    value: impl Float + LowerExp,
    target: T,
    rounding: Rounding,
) -> Result<T::Output, Error> {
    if let Some((digits, places)) = short_decimal(value) {
        let exponent = target.places() as i32 - places as i32;
        let count = term::term::<T::Output, _, _, _>(digits, One, One, Some(exponent));
        if let Some(number) = unless_an_error(term::round(count, target, rounding)) {
            return Ok(number);
        }
    }
    // The decimal lies between the float's neighbours, and rounding keeps order.
    match value.neighbours().map(|bound| from_float(bound, target, rounding)?.checked()) {
        [Ok(lower), Ok(upper)] if lower.to_count() == upper.to_count() => Ok(lower),
        _ => from_printed(value, target, rounding),
    }
}

#[inline(never)]
fn from_printed<T: Target>(
    value: impl LowerExp,
    target: T,
    rounding: Rounding,
) -> Result<T::Output, Error> {
    match text::parse::<Raw<T>>(shortest_text(value).as_str().as_bytes(), target.grid(), rounding) {
        Ok(count) => Ok(target.make(count)),
        Err(error) => Err(error.arithmetic().unwrap_or(Error::NotFinite)),
    }
}

pub(crate) fn shortest_text(value: impl LowerExp) -> Scratch<32> {
    let mut text = Scratch::new();
    write!(text, "{value:e}").expect("a float prints in at most 24 bytes");
    text
}

/// [`from_float`], with an infinity as an overflow.
#[inline(always)]
pub(crate) fn from_any_float<R: Int, F: Float>(
    value: F,
    grid: &Grid,
    rounding: Rounding,
) -> Outcome<R> {
    let (sign, magnitude) = value.parts();
    if magnitude == F::INFINITY_BITS {
        return Ok(Fitted::beyond(sign));
    }
    float::from_float(value, grid, rounding)
}

#[inline]
pub(crate) fn compare<T: Source, F: Float>(value: T, other: F) -> Option<Ordering> {
    // By their bits, since a processor may take a subnormal for zero, and the compiler would then take it to be zero.
    let rank = |float: f64| (float.parts().1 as i64).negate_if(float.parts().0);
    if other.parts().1 > F::INFINITY_BITS {
        return None;
    }
    // Rounding keeps order, so a float beside the value settles all but equality.
    let by_floats =
        || Some(rank(to_float(value)).cmp(&rank(other.widened()))).filter(|order| order.is_ne());
    unless_short_of_flash(by_floats).or_else(|| {
        let (count, grid) = (value.to_count(), value.own_grid());
        let floor: Fitted<T::Raw> = from_any_float(other, grid, Rounding::Floor).ok()?;
        Some(match count.cmp(&floor.wrapped) {
            _ if floor.overflow && floor.negative => Ordering::Greater,
            _ if floor.overflow => Ordering::Less,
            Ordering::Equal
                if from_any_float::<T::Raw, F>(other, grid, Rounding::Exact).is_err() =>
            {
                Ordering::Less
            }
            order => order,
        })
    })
}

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
    /// The exact value of a float, rounded by `rounding`. Use this for a measured or computed value.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline(always)]
    #[doc(alias("from_f64_retain"))]
    pub fn from_f64(value: f64, rounding: Rounding) -> Result<Self, Error> {
        from_float(value, to(), rounding)?.checked()
    }

    /// [`from_f64`](Self::from_f64) for an `f32`. [`from_f32_shortest`](Self::from_f32_shortest) has an example.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn from_f32(value: f32, rounding: Rounding) -> Result<Self, Error> {
        from_float(value, to(), rounding)?.checked()
    }

    /// The shortest decimal that prints the float, rounded by `rounding`. Use this for a float that
    /// began as decimal text of up to 15 digits, to get that text back.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    pub fn from_f64_shortest(value: f64, rounding: Rounding) -> Result<Self, Error> {
        from_shortest(value, to(), rounding)
    }

    /// [`from_f64_shortest`](Self::from_f64_shortest) for an `f32`, which keeps 6 digits.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Floor, lit};
    ///
    /// // The `f32` written 19.99 is 19.98999977…
    /// assert_eq!(Decimal::<2>::from_f32_shortest(19.99, Floor)?, lit!(19.99));
    /// assert_eq!(Decimal::<2>::from_f32(19.99, Floor)?, lit!(19.98));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_f32_shortest(value: f32, rounding: Rounding) -> Result<Self, Error> {
        from_shortest(value, to(), rounding)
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
            from_printed(wide, to(), mode),
            "{wide:e}"
        );
        assert_eq!(
            Scaled::<U, S>::from_f32_shortest(narrow, mode),
            from_printed(narrow, to(), mode),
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
