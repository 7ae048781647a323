//! `from_num` and `to_num`, which take no mode and give the bits that the `fixed` crate gives.

use ethnum::{I256, U256};

use crate::Rounding::{Floor, HalfEven};
use crate::error::or_panic;
use crate::kernel::{Fitted, Outcome, unless_an_error};
use crate::number::float::{from_any_float, to_float};
use crate::number::{Count, Source, Target, convert, to};
use crate::{Fixed, Storage};

/// An integer, a float or a [`Fixed`]: what [`from_num`](crate::Scaled::from_num) takes and
/// [`to_num`](crate::Scaled::to_num) gives. Sealed.
///
/// ```
/// use halfeven::{Convertible, I16F16, lit};
///
/// fn volts(reading: impl Convertible) -> I16F16 {
///     I16F16::from_num(reading) * 5 / 1024
/// }
/// assert_eq!((volts(512u16), volts(256.0f32)), (lit!(2.5), lit!(1.25)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, a float or a Fixed",
    note = "to or from a decimal, say how to round: `x.convert(Rounding::HalfEven)?`"
)]
pub trait Convertible: Sealed {}

#[expect(private_interfaces, reason = "a user cannot name this trait")]
pub trait Sealed: Copy {
    fn to_binary<T: Count>(self) -> Outcome<T>;
    fn from_binary(value: impl Source) -> Outcome<Self>;
    fn of_binary_saturating(value: impl Source) -> Self;
}

macro_rules! counts {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Convertible for $type {}

        #[expect(private_interfaces, reason = "a user cannot name this trait")]
        impl<$($generics)*> Sealed for $type {
            #[inline(always)]
            fn to_binary<T: Count>(self) -> Outcome<T> {
                convert(self, to(), Floor)
            }

            #[inline(always)]
            fn from_binary(value: impl Source) -> Outcome<Self> {
                convert(value, to(), Floor)
            }

            #[inline(always)]
            fn of_binary_saturating(value: impl Source) -> Self {
                or_panic(Self::from_binary(value)).saturated()
            }
        }
    )*};
}

counts!([] i8, [] i16, [] i32, [] i64, [] i128, [] I256, [] isize, [] u8, [] u16, [] u32, [] u64, [] u128, [] U256, [] usize);
counts!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>);

macro_rules! floats {
    ($($float:ty: $($storage:ty)*;)*) => {$(
        impl Convertible for $float {}

        #[expect(private_interfaces, reason = "a user cannot name this trait")]
        impl Sealed for $float {
            #[inline(always)]
            fn to_binary<T: Count>(self) -> Outcome<T> {
                to().finish(from_any_float(self, T::GRID, HalfEven))
            }

            #[inline(always)]
            fn from_binary(value: impl Source) -> Outcome<Self> {
                let wrapped: Self = to_float(value);
                Ok(Fitted { wrapped, overflow: wrapped.is_infinite(), negative: wrapped < 0.0 })
            }

            #[inline(always)]
            fn of_binary_saturating(value: impl Source) -> Self {
                to_float::<Self>(value).clamp(Self::MIN, Self::MAX)
            }
        }

        $(
            /// Exact, since the float has more bits than the storage.
            impl<const INT: u32, const FRAC: u32> From<Fixed<INT, FRAC, $storage>> for $float {
                #[inline]
                fn from(value: Fixed<INT, FRAC, $storage>) -> Self {
                    to_float(value)
                }
            }
        )*
    )*};
}

floats! {
    f32: i8 u8 i16 u16;
    f64: i8 u8 i16 u16 i32 u32;
}

/// # Conversions of a `Fixed` that take no mode
///
/// They give the bits that the `fixed` crate's methods of these names give: to or from a float they round half to
/// even, and otherwise they drop low bits, as `>>` does, which rounds toward minus infinity. To choose the
/// rounding, use [`convert`](Self::convert), [`to_int`](Self::to_int) or [`from_f64`](Self::from_f64).
///
/// ```
/// use halfeven::{I16F16, Q15};
///
/// let volts = I16F16::from_num(3) * I16F16::from_num(-0.75);
/// assert_eq!((volts.to_num::<f32>(), volts.to_num::<i32>()), (-2.25, -3));
/// assert_eq!((volts.checked_to_num::<u8>(), volts.saturating_to_num::<Q15>()), (None, Q15::MIN));
/// assert_eq!((Q15::checked_from_num(1), Q15::saturating_from_num(1.0)), (None, Q15::MAX));
/// ```
impl<const INT: u32, const FRAC: u32, S: Storage> Fixed<INT, FRAC, S> {
    /// An integer, a float or another `Fixed` as this type.
    ///
    /// # Panics
    /// If it does not fit, or is a NaN.
    #[inline(always)]
    #[track_caller]
    pub fn from_num(value: impl Convertible) -> Self {
        or_panic(value.to_binary().and_then(Fitted::checked))
    }

    /// [`from_num`](Self::from_num), or `None` where that panics.
    #[inline(always)]
    pub fn checked_from_num(value: impl Convertible) -> Option<Self> {
        unless_an_error(value.to_binary())
    }

    /// [`from_num`](Self::from_num), or the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// # Panics
    /// For a NaN.
    #[inline(always)]
    #[track_caller]
    pub fn saturating_from_num(value: impl Convertible) -> Self {
        or_panic(value.to_binary()).saturated()
    }

    /// The value as an integer, a float or another `Fixed`: the inverse of [`from_num`](Self::from_num).
    ///
    /// # Panics
    /// If it does not fit.
    #[inline(always)]
    #[track_caller]
    pub fn to_num<Out: Convertible>(self) -> Out {
        or_panic(Out::from_binary(self).and_then(Fitted::checked))
    }

    /// [`to_num`](Self::to_num), or `None` if that does not fit.
    #[inline(always)]
    pub fn checked_to_num<Out: Convertible>(self) -> Option<Out> {
        unless_an_error(Out::from_binary(self))
    }

    /// [`to_num`](Self::to_num), or the nearer of the limits of `Out` if that does not fit.
    #[inline(always)]
    pub fn saturating_to_num<Out: Convertible>(self) -> Out {
        Out::of_binary_saturating(self)
    }
}
