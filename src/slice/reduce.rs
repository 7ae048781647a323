//! Sums and dot products. Each is exact until its one rounding, so order does not matter.

use super::total::total_of_limbs;
use super::{Accumulator, SliceError};
use crate::error::or_panic;
use crate::int::Int;
use crate::kernel::{Fitted, Outcome};
use crate::number::term::sum_of;
use crate::number::{Target, to};
use crate::{Error, Number, Operand, Rounding};

#[inline]
fn total<T: Number>(values: &[T]) -> Outcome<T> {
    if const { T::GRID.width <= 64 } {
        let total =
            total_of_limbs(values, values, T::GRID.signed, |value, _| value.to_count().cast());
        return to().finish(Ok(T::GRID.fit_int(total)));
    }
    let mut total = Accumulator::<T>::new();
    total.add_slice(values);
    total.fitted(Rounding::Exact)
}

#[inline]
fn products<Out: Number, A: Number, B: Operand>(
    a: &[A],
    b: &[B],
    rounding: Rounding,
) -> Result<Fitted<Out>, SliceError> {
    // A slice has under 2^(`usize::BITS` - 1) elements.
    let total = if const { A::GRID.width + B::GRID.width <= 64 }
        && let Some(sum) = const { sum_of::<Out, A, B, Out>(usize::BITS - 1) }
    {
        SliceError::unless_equal(a.len(), b.len())?;
        let product = |a: &A, b: &B| a.to_count().cast::<u64>().wrapping_mul(b.to_count().cast());
        let total = total_of_limbs(a, b, A::GRID.signed || B::GRID.signed, product);
        to().finish(sum.round([total, 0], rounding))
    } else {
        let mut total = Accumulator::new();
        total.add_products(a, b)?;
        total.fitted(rounding)
    };
    total.map_err(SliceError::Total)
}

/// The exact total.
///
/// # Errors
/// [`Error::Overflow`] if the total does not fit. A running total may leave the range.
///
/// ```
/// use halfeven::{Decimal, lit, slice};
///
/// let entries: [Decimal<2>; 3] = [lit!(19.99), lit!(5), lit!(-2.50)];
/// assert_eq!(slice::sum(&entries)?, lit!(22.49));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sum<T: Number>(values: &[T]) -> Result<T, Error> {
    total(values)?.checked()
}

/// [`sum`], or the nearer of `MIN` and `MAX` if that does not fit. Only the total saturates.
///
/// ```
/// use halfeven::{Q15, lit, slice};
///
/// let voices: [Q15; 3] = [lit!(0.75), lit!(0.75), lit!(-0.625)];
/// assert_eq!(slice::saturating_sum(&voices[..2]), Q15::MAX);
/// assert_eq!(slice::saturating_sum(&voices), lit!(0.875));
/// ```
pub fn saturating_sum<T: Number>(values: &[T]) -> T {
    or_panic(total(values)).saturated()
}

/// The exact total of `a[i] × b[i]`, rounded once by `rounding` to the type of `a`.
///
/// # Errors
/// If the lengths differ, or the total overflows or is inexact under [`Rounding::Exact`].
///
/// ```
/// use halfeven::{Decimal, Rounding, lit, slice};
///
/// let prices: [Decimal<2>; 2] = [lit!(0.15), lit!(0.25)];
/// let weights: [Decimal<1>; 2] = [lit!(0.5), lit!(0.3)];
/// assert_eq!(slice::dot(&prices, &weights, Rounding::Exact), Ok(lit!(0.15)));
/// ```
pub fn dot<A: Number, B: Operand>(a: &[A], b: &[B], rounding: Rounding) -> Result<A, SliceError> {
    dot_to(a, b, rounding)
}

/// [`dot`] as an `Out`.
///
/// # Errors
/// If the lengths differ, or the total overflows or is inexact under [`Rounding::Exact`].
///
/// ```
/// use halfeven::{I16F16, Q15, Rounding::HalfEven, lit, slice};
///
/// let samples: [Q15; 3] = [lit!(0.75), lit!(-0.75), lit!(0.5)];
/// let energy: I16F16 = slice::dot_to(&samples, &samples, HalfEven)?;
/// assert_eq!(energy, lit!(1.375));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn dot_to<Out: Number>(
    a: &[impl Number],
    b: &[impl Operand],
    rounding: Rounding,
) -> Result<Out, SliceError> {
    products(a, b, rounding)?.checked().map_err(SliceError::Total)
}

/// [`dot`], or the nearer of `MIN` and `MAX` if that does not fit. Only the total saturates.
///
/// # Errors
/// If the lengths differ, or the total is inexact under [`Rounding::Exact`].
///
/// ```
/// use halfeven::{Q15, Rounding::HalfEven, lit, slice};
///
/// let taps: [Q15; 2] = [lit!(0.75), lit!(0.75)];
/// assert_eq!(slice::saturating_dot(&[Q15::MIN, Q15::MIN], &taps, HalfEven)?, Q15::MIN);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn saturating_dot<A: Number, B: Operand>(
    a: &[A],
    b: &[B],
    rounding: Rounding,
) -> Result<A, SliceError> {
    products(a, b, rounding).map(Fitted::saturated)
}
