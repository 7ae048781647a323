//! Sums and dot products. Each is exact until its one rounding, so order does not matter.

use super::{Accumulator, SliceError};
use crate::error::or_panic;
use crate::kernel::{Fitted, Outcome};
use crate::{Error, Number, Operand, Rounding};

fn total<T: Number>(values: &[T]) -> Outcome<T> {
    let mut total = Accumulator::<T>::new();
    total.add_slice(values);
    total.fitted(Rounding::Exact)
}

fn products<Out: Number, A: Number, B: Operand>(
    a: &[A],
    b: &[B],
    rounding: Rounding,
) -> Result<Fitted<Out>, SliceError> {
    let mut total = Accumulator::new();
    total.add_products(a, b)?;
    total.fitted(rounding).map_err(SliceError::Total)
}

/// The exact total.
///
/// # Errors
/// [`Error::Overflow`] if the total does not fit. A running total may leave the range.
pub fn sum<T: Number>(values: &[T]) -> Result<T, Error> {
    total(values)?.checked()
}

/// [`sum`], or the nearer of `MIN` and `MAX` if that does not fit. Only the total saturates.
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
/// As for that function.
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
/// As for that function, except overflow.
pub fn saturating_dot<A: Number, B: Operand>(
    a: &[A],
    b: &[B],
    rounding: Rounding,
) -> Result<A, SliceError> {
    products(a, b, rounding).map(Fitted::saturated)
}
