//! The element-wise operations, each checked and saturating.

use super::SliceError;
use super::driver::Columns;
use crate::number::One;
use crate::{Number, Operand, Rounding};

macro_rules! checked_and_saturating {
    ($(
        $(#[$doc:meta])*
        fn $checked:ident / $saturating:ident [$($generics:tt)*] ($($parameters:tt)*) = |$saturate:ident| $body:expr;
    )*) => {$(
        $(#[$doc])*
        ///
        /// # Errors
        /// If the lengths differ, or at the first index where the scalar operation fails.
        pub fn $checked<$($generics)*>($($parameters)*) -> Result<(), SliceError> {
            const $saturate: bool = false;
            $body
        }

        #[doc = concat!("[`", stringify!($checked), "`], but an element that overflows becomes the nearer of `MIN` and `MAX`.")]
        ///
        /// # Errors
        /// As for that function, except overflow.
        pub fn $saturating<$($generics)*>($($parameters)*) -> Result<(), SliceError> {
            const $saturate: bool = true;
            $body
        }
    )*};
}

checked_and_saturating! {
    /// `out[i] = a[i] + b[i]`, exactly.
    fn add / saturating_add [T: Number] (a: &[T], b: &[T], out: &mut [T])
        = |SATURATE| Columns::new(a, b, out)?.sum::<SATURATE, false>();

    /// `out[i] = a[i] - b[i]`, exactly.
    fn sub / saturating_sub [T: Number] (a: &[T], b: &[T], out: &mut [T])
        = |SATURATE| Columns::new(a, b, out)?.sum::<SATURATE, true>();

    /// `out[i] = a[i] × b[i]`, rounded by `rounding`. `b` may hold numbers of any type, or integers.
    fn mul / saturating_mul [A: Number, B: Operand, Out: Number] (a: &[A], b: &[B], out: &mut [Out], rounding: Rounding)
        = |SATURATE| Columns::new(a, b, out)?.scale::<SATURATE, _, _>(|factor| (factor, One), rounding);

    /// `out[i] = a[i] / b[i]`, rounded by `rounding`. `b` may hold numbers of any type, or integers.
    fn div / saturating_div [A: Number, B: Operand, Out: Number] (a: &[A], b: &[B], out: &mut [Out], rounding: Rounding)
        = |SATURATE| Columns::new(a, b, out)?.scale::<SATURATE, _, _>(|divisor| (One, divisor), rounding);

    /// `out[i] = a[i] × factor`, rounded by `rounding`.
    fn mul_by / saturating_mul_by [A: Number, B: Operand, Out: Number] (a: &[A], factor: B, out: &mut [Out], rounding: Rounding)
        = |SATURATE| Columns::new(a, a, out)?.scale::<SATURATE, _, _>(move |_| (factor, One), rounding);

    /// `out[i] = a[i] / divisor`, rounded by `rounding`.
    fn div_by / saturating_div_by [A: Number, B: Operand, Out: Number] (a: &[A], divisor: B, out: &mut [Out], rounding: Rounding)
        = |SATURATE| Columns::new(a, a, out)?.scale::<SATURATE, _, _>(move |_| (One, divisor), rounding);

    /// `out[i] = a[i]`, rounded by `rounding`. `a` may hold numbers of any type, or integers.
    fn convert / saturating_convert [A: Operand, Out: Number] (a: &[A], out: &mut [Out], rounding: Rounding)
        = |SATURATE| Columns::new(a, a, out)?.scale::<SATURATE, _, _>(|_| (One, One), rounding);
}
