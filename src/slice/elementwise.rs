//! The element-wise operations, each checked and saturating, into another column and in place.

#![expect(clippy::missing_errors_doc, reason = "the module's own section has them")]

use super::SliceError;
use super::driver::{Check, Columns, Saturate, in_place};
use crate::int::Sign;
use crate::number::One;
use crate::{Number, Operand, Rounding};

macro_rules! sums {
    ($($(#[$doc:meta])* $name:ident, $in_place:ident = $policy:ident, $sign:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name<T: Number>(a: &[T], b: &[T], out: &mut [T]) -> Result<(), SliceError> {
            Columns::new(a, b, out, $policy)?.sum(|| Sign::$sign)
        }

        #[doc = concat!("[`", stringify!($name), "`], with the results written over `a`.")]
        pub fn $in_place<T: Number>(a: &mut [T], b: &[T]) -> Result<(), SliceError> {
            in_place(a, b.len(), |a, range, out| $name(a, &b[range], out))
        }
    )*};
}

sums! {
    /// `out[i] = a[i] + b[i]`, exactly.
    add, add_in_place = Check, Plus;
    /// `out[i] = a[i] - b[i]`, exactly.
    sub, sub_in_place = Check, Minus;
    /// [`add`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_add, saturating_add_in_place = Saturate, Plus;
    /// [`sub`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_sub, saturating_sub_in_place = Saturate, Minus;
}

/// `$operands` makes a factor and a divisor from an element of `b`.
macro_rules! by_a_column {
    ($($(#[$doc:meta])* $name:ident, $in_place:ident = $policy:ident, $operands:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name<A: Number, B: Operand, Out: Number>(a: &[A], b: &[B], out: &mut [Out], rounding: Rounding) -> Result<(), SliceError> {
            Columns::new(a, b, out, $policy)?.scale($operands, rounding)
        }

        #[doc = concat!("[`", stringify!($name), "`], with the results written over `a`.")]
        pub fn $in_place<A: Number, B: Operand>(a: &mut [A], b: &[B], rounding: Rounding) -> Result<(), SliceError> {
            in_place(a, b.len(), |a, range, out| $name(a, &b[range], out, rounding))
        }
    )*};
}

by_a_column! {
    /// `out[i] = a[i] × b[i]`, rounded by `rounding`. `b` may hold numbers of any type, or integers.
    mul, mul_in_place = Check, |b| (b, One);
    /// `out[i] = a[i] / b[i]`, rounded by `rounding`. `b` may hold numbers of any type, or integers.
    div, div_in_place = Check, |b| (One, b);
    /// [`mul`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_mul, saturating_mul_in_place = Saturate, |b| (b, One);
    /// [`div`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_div, saturating_div_in_place = Saturate, |b| (One, b);
}

/// `$operands` is the factor and the divisor.
macro_rules! by_a_scalar {
    ($($(#[$doc:meta])* $name:ident, $in_place:ident($b:ident) = $policy:ident, $operands:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name<A: Number, B: Operand, Out: Number>(a: &[A], $b: B, out: &mut [Out], rounding: Rounding) -> Result<(), SliceError> {
            Columns::new(a, a, out, $policy)?.scale(move |_| $operands, rounding)
        }

        #[doc = concat!("[`", stringify!($name), "`], with the results written over `a`.")]
        pub fn $in_place<A: Number, B: Operand>(a: &mut [A], $b: B, rounding: Rounding) -> Result<(), SliceError> {
            in_place(a, a.len(), |a, _, out| $name(a, $b, out, rounding))
        }
    )*};
}

by_a_scalar! {
    /// `out[i] = a[i] × factor`, rounded by `rounding`.
    mul_by, mul_by_in_place(factor) = Check, (factor, One);
    /// `out[i] = a[i] / divisor`, rounded by `rounding`.
    div_by, div_by_in_place(divisor) = Check, (One, divisor);
    /// [`mul_by`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_mul_by, saturating_mul_by_in_place(factor) = Saturate, (factor, One);
    /// [`div_by`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    saturating_div_by, saturating_div_by_in_place(divisor) = Saturate, (One, divisor);
}

/// `out[i] = a[i]`, rounded by `rounding`. `a` may hold numbers of any type, or integers.
pub fn convert<A: Operand, Out: Number>(
    a: &[A],
    out: &mut [Out],
    rounding: Rounding,
) -> Result<(), SliceError> {
    Columns::new(a, a, out, Check)?.scale(|_| (One, One), rounding)
}

/// [`convert`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
pub fn saturating_convert<A: Operand, Out: Number>(
    a: &[A],
    out: &mut [Out],
    rounding: Rounding,
) -> Result<(), SliceError> {
    Columns::new(a, a, out, Saturate)?.scale(|_| (One, One), rounding)
}
