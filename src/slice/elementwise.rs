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
    ///
    /// ```
    /// use halfeven::{Decimal, lit, slice};
    ///
    /// let (net, mut gross): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(19.99), lit!(5)], Default::default());
    /// slice::add(&net, &[lit!(4.20), lit!(1.05)], &mut gross)?;
    /// assert_eq!(gross, [lit!(24.19), lit!(6.05)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    add, add_in_place = Check, Plus;
    /// `out[i] = a[i] - b[i]`, exactly.
    ///
    /// ```
    /// use halfeven::{Decimal, lit, slice};
    ///
    /// let (before, mut after): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(100), lit!(5)], Default::default());
    /// slice::sub(&before, &[lit!(19.99), lit!(7.50)], &mut after)?;
    /// assert_eq!(after, [lit!(80.01), lit!(-2.50)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    sub, sub_in_place = Check, Minus;
    /// [`add`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, lit, slice};
    ///
    /// let mut mix: [Q15; 2] = [lit!(0.25), lit!(0.75)];
    /// slice::saturating_add_in_place(&mut mix, &[lit!(0.5), lit!(0.5)])?;
    /// assert_eq!(mix, [lit!(0.75), Q15::MAX]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    saturating_add, saturating_add_in_place = Saturate, Plus;
    /// [`sub`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, lit, slice};
    ///
    /// let (left, mut side): ([Q15; 2], [Q15; 2]) = ([lit!(0.25), lit!(-0.75)], Default::default());
    /// slice::saturating_sub(&left, &[lit!(0.5), lit!(0.5)], &mut side)?;
    /// assert_eq!(side, [lit!(-0.25), Q15::MIN]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, slice};
    ///
    /// let (prices, mut lines): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(19.99), lit!(0.35)], Default::default());
    /// slice::mul(&prices, &[3, 12], &mut lines, HalfEven)?;
    /// assert_eq!(lines, [lit!(59.97), lit!(4.20)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    mul, mul_in_place = Check, |b| (b, One);
    /// `out[i] = a[i] / b[i]`, rounded by `rounding`. `b` may hold numbers of any type, or integers.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit, slice};
    ///
    /// let (bills, mut each): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(100), lit!(47.80)], Default::default());
    /// slice::div(&bills, &[3, 4], &mut each, Ceiling)?;
    /// assert_eq!(each, [lit!(33.34), lit!(11.95)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    div, div_in_place = Check, |b| (One, b);
    /// [`mul`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit, slice};
    ///
    /// let mut samples: [Q15; 2] = [lit!(0.5), Q15::MIN];
    /// slice::saturating_mul_in_place(&mut samples, &[Q15::MIN; 2], HalfEven)?;
    /// assert_eq!(samples, [lit!(-0.5), Q15::MAX]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    saturating_mul, saturating_mul_in_place = Saturate, |b| (b, One);
    /// [`div`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit, slice};
    ///
    /// let (peaks, mut levels): ([Q15; 2], [Q15; 2]) = ([lit!(0.5), lit!(0.125)], [lit!(0.25); 2]);
    /// slice::saturating_div_in_place(&mut levels, &peaks, HalfEven)?;
    /// assert_eq!(levels, [lit!(0.5), Q15::MAX]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, slice};
    ///
    /// let (prices, mut raised): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(19.99), lit!(5)], Default::default());
    /// slice::mul_by(&prices, dec!(1.035), &mut raised, HalfEven)?;
    /// assert_eq!(raised, [lit!(20.69), lit!(5.18)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    mul_by, mul_by_in_place(factor) = Check, (factor, One);
    /// `out[i] = a[i] / divisor`, rounded by `rounding`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, slice};
    ///
    /// let (yearly, mut monthly): ([Decimal<2>; 2], [Decimal<2>; 2]) = ([lit!(1000), lit!(99)], Default::default());
    /// slice::div_by(&yearly, 12, &mut monthly, HalfEven)?;
    /// assert_eq!(monthly, [lit!(83.33), lit!(8.25)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    div_by, div_by_in_place(divisor) = Check, (One, divisor);
    /// [`mul_by`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit, slice};
    ///
    /// let mut samples: [Q15; 2] = [lit!(0.25), lit!(-0.5)];
    /// slice::saturating_mul_by_in_place(&mut samples, 3, HalfEven)?;
    /// assert_eq!(samples, [lit!(0.75), Q15::MIN]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    saturating_mul_by, saturating_mul_by_in_place(factor) = Saturate, (factor, One);
    /// [`div_by`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit, slice};
    ///
    /// let (peak, mut samples): (Q15, [Q15; 2]) = (lit!(0.5), [lit!(0.375), lit!(0.5)]);
    /// slice::saturating_div_by_in_place(&mut samples, peak, HalfEven)?;
    /// assert_eq!(samples, [lit!(0.75), Q15::MAX]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    saturating_div_by, saturating_div_by_in_place(divisor) = Saturate, (One, divisor);
}

/// `out[i] = a[i]`, rounded by `rounding`. `a` may hold numbers of any type, or integers.
///
/// ```
/// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, slice};
///
/// let mut prices = [Decimal::<2>::ZERO; 2];
/// slice::convert(&[dec!(1.799), dec!(2.665)], &mut prices, HalfEven)?;
/// assert_eq!(prices, [lit!(1.80), lit!(2.66)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn convert<A: Operand, Out: Number>(
    a: &[A],
    out: &mut [Out],
    rounding: Rounding,
) -> Result<(), SliceError> {
    Columns::new(a, a, out, Check)?.scale(|_| (One, One), rounding)
}

/// [`convert`], but an element that overflows becomes the nearer of `MIN` and `MAX`.
///
/// ```
/// use halfeven::{I16F16, Q15, Rounding::HalfEven, lit, slice};
///
/// let (mix, mut samples): ([I16F16; 2], [Q15; 2]) = ([lit!(0.5), lit!(-1.5)], Default::default());
/// slice::saturating_convert(&mix, &mut samples, HalfEven)?;
/// assert_eq!(samples, [lit!(0.5), Q15::MIN]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn saturating_convert<A: Operand, Out: Number>(
    a: &[A],
    out: &mut [Out],
    rounding: Rounding,
) -> Result<(), SliceError> {
    Columns::new(a, a, out, Saturate)?.scale(|_| (One, One), rounding)
}
