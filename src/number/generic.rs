//! [`Number`]: one bound for code that takes any number.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::hash::Hash;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};
use core::str::FromStr;

use super::{Count, Integer, Operand, Scaled, Storage, Unit};
use crate::{Error, ParseError, Rounding};

/// The methods of `Scaled` that `Number` repeats, handed to `$stamp` one by one.
macro_rules! for_each_method {
    ($stamp:ident) => {
        $stamp! {
            fn try_from_raw[](raw: Self::Storage) -> Result<Self, Error>;
            fn from_int[](value: impl Integer) -> Result<Self, Error>;
            fn parse_round[](text: &str, rounding: Rounding) -> Result<Self, ParseError>;
            fn from_ascii[](text: &[u8]) -> Result<Self, ParseError>;
            fn raw[](self) -> Self::Storage;
            fn is_zero[](self) -> bool;
            fn is_negative[](self) -> bool;
            fn is_positive[](self) -> bool;
            fn abs[](self) -> Self;
            fn checked_add[](self, rhs: Self) -> Option<Self>;
            fn checked_sub[](self, rhs: Self) -> Option<Self>;
            fn checked_mul[](self, rhs: Self) -> Option<Self>;
            fn checked_div[](self, rhs: Self) -> Option<Self>;
            fn checked_neg[](self) -> Option<Self>;
            fn saturating_add[](self, rhs: Self) -> Self;
            fn saturating_sub[](self, rhs: Self) -> Self;
            fn saturating_mul[](self, rhs: Self) -> Self;
            fn saturating_div[](self, rhs: Self) -> Self;
            fn saturating_neg[](self) -> Self;
            fn wrapping_add[](self, rhs: Self) -> Self;
            fn wrapping_sub[](self, rhs: Self) -> Self;
            fn wrapping_mul[](self, rhs: Self) -> Self;
            fn wrapping_div[](self, rhs: Self) -> Self;
            fn wrapping_neg[](self) -> Self;
            fn overflowing_add[](self, rhs: Self) -> (Self, bool);
            fn overflowing_sub[](self, rhs: Self) -> (Self, bool);
            fn overflowing_mul[](self, rhs: Self) -> (Self, bool);
            fn overflowing_div[](self, rhs: Self) -> (Self, bool);
            fn overflowing_neg[](self) -> (Self, bool);
            fn saturating_mul_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn saturating_div_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn wrapping_mul_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn wrapping_div_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn mul_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn div_round[](self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn mul_to[Out: Number](self, rhs: impl Operand, rounding: Rounding) -> Result<Out, Error>;
            fn div_to[Out: Number](self, rhs: impl Operand, rounding: Rounding) -> Result<Out, Error>;
            fn mul_div[](self, b: impl Operand, c: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn mul_add[](self, b: impl Operand, c: impl Operand, rounding: Rounding) -> Result<Self, Error>;
            fn convert[Out: Number](self, rounding: Rounding) -> Result<Out, Error>;
            fn to_int[I: Integer](self, rounding: Rounding) -> Result<I, Error>;
            fn round_to_multiple[](self, step: Self, rounding: Rounding) -> Result<Self, Error>;
            fn round_to_whole[](self, rounding: Rounding) -> Result<Self, Error>;
            fn sqrt_round[](self, rounding: Rounding) -> Result<Self, Error>;
            fn powi_round[](self, n: i32, rounding: Rounding) -> Result<Self, Error>;
            fn to_f64[](self) -> f64;
            fn to_f32[](self) -> f32;
            fn from_f64[](value: f64, rounding: Rounding) -> Result<Self, Error>;
            fn from_f64_shortest[](value: f64, rounding: Rounding) -> Result<Self, Error>;
            fn cmp_exact[](self, other: impl Operand) -> Ordering;
        }
    };
}

macro_rules! declare {
    ($(fn $name:ident[$($generics:tt)*]($($parameters:tt)*) -> $result:ty;)*) => {$(
        #[doc = concat!("See [`Scaled::", stringify!($name), "`].")]
        fn $name<$($generics)*>($($parameters)*) -> $result;
    )*};
}

macro_rules! forward {
    ($(fn $name:ident[$($generics:tt)*]($($parameter:ident $(: $type:ty)?),*) -> $result:ty;)*) => {$(
        #[inline(always)]
        #[track_caller]
        fn $name<$($generics)*>($($parameter $(: $type)?),*) -> $result {
            Scaled::$name($($parameter),*)
        }
    )*};
}

pub(crate) use {declare, forward};

/// Any [`Decimal`](crate::Decimal), [`Fixed`](crate::Fixed) or [`Ticks`](crate::Ticks). Sealed.
///
/// It has the operators, with `i64` as the integer for `*` and `/`, and the main methods. For the rest,
/// `into()` gives the [`Scaled`] itself. [`FixedPoint`](crate::FixedPoint) is the bound for binary types alone.
///
/// ```
/// use halfeven::{Decimal, Error, I16F16, Number, Rounding, lit};
///
/// fn mean<T: Number>(values: &[T]) -> Result<T, Error> {
///     values.iter().copied().sum::<T>().div_round(values.len(), Rounding::HalfEven)
/// }
///
/// assert_eq!(mean::<Decimal<2>>(&[lit!(1), lit!(2), lit!(2)])?, lit!(1.67));
/// assert_eq!(mean::<I16F16>(&[lit!(1), lit!(2)])?, lit!(1.5));
/// # Ok::<(), Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Decimal, Fixed or Ticks",
    note = "a DynDecimal has no scale in its type, so it has methods of its own, such as `mul_to_scale` and `Locale::parse_dyn`"
)]
#[expect(clippy::missing_errors_doc, reason = "each method links to the one that has the section")]
pub trait Number:
    Operand
    + Count
    + From<Scaled<Self::Unit, Self::Storage>>
    + Into<Scaled<Self::Unit, Self::Storage>>
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + FromStr<Err = ParseError>
    + Send
    + Sync
    + Unpin
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Mul<i64, Output = Self>
    + Div<i64, Output = Self>
    + Rem<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + RemAssign
    + Sum
    + for<'a> Sum<&'a Self>
    + Product
{
    /// The unit that is counted.
    type Unit: Unit;
    /// The integer that holds the count.
    type Storage: Storage;

    /// See [`Scaled::ZERO`].
    const ZERO: Self;
    /// See [`Scaled::ONE`].
    const ONE: Self;
    /// See [`Scaled::MIN`].
    const MIN: Self;
    /// See [`Scaled::MAX`].
    const MAX: Self;
    /// See [`Scaled::EPSILON`].
    const EPSILON: Self;

    for_each_method!(declare);
}

impl<U: Unit, S: Storage> Number for Scaled<U, S> {
    type Unit = U;
    type Storage = S;

    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    const MIN: Self = Self::MIN;
    const MAX: Self = Self::MAX;
    const EPSILON: Self = Self::EPSILON;

    for_each_method!(forward);
}
