//! [`FixedPoint`]: one bound for code that takes any binary type.

use core::fmt;
use core::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Shl, ShlAssign, Shr,
    ShrAssign,
};

use super::Convertible;
use crate::number::{declare, forward};
use crate::{Fixed, Integer, Number, Scaled, Storage};

macro_rules! for_each_method {
    ($stamp:ident) => {
        $stamp! {
            fn from_bits[](bits: Self::Storage) -> Self;
            fn to_bits[](self) -> Self::Storage;
            fn leading_zeros[](self) -> u32;
            fn trailing_zeros[](self) -> u32;
            fn shl_by[](self, shift: impl Integer) -> Self;
            fn shr_by[](self, shift: impl Integer) -> Self;
            fn saturating_shl[](self, shift: u32) -> Self;
            fn from_num[](value: impl Convertible) -> Self;
            fn checked_from_num[](value: impl Convertible) -> Option<Self>;
            fn saturating_from_num[](value: impl Convertible) -> Self;
            fn to_num[Out: Convertible](self) -> Out;
            fn checked_to_num[Out: Convertible](self) -> Option<Out>;
            fn saturating_to_num[Out: Convertible](self) -> Out;
            fn floor[](self) -> Self;
            fn ceil[](self) -> Self;
            fn round[](self) -> Self;
            fn trunc[](self) -> Self;
            fn frac[](self) -> Self;
            fn signum[](self) -> Self;
            fn abs_diff[](self, other: Self) -> Self;
            fn rem_euclid[](self, rhs: Self) -> Self;
            fn recip[](self) -> Self;
            fn sqrt[](self) -> Self;
            fn exp[](self) -> Self;
            fn ln[](self) -> Self;
            fn sin[](self) -> Self;
            fn cos[](self) -> Self;
            fn sin_cos[](self) -> (Self, Self);
            fn atan2[](self, x: Self) -> Self;
        }
    };
}

macro_rules! for_each_constant {
    ($stamp:ident) => {
        $stamp! { INT_BITS: u32, FRAC_BITS: u32, NEG_ONE: Self, PI: Self, TAU: Self, FRAC_PI_2: Self, E: Self, LN_2: Self }
    };
}

macro_rules! declare_constants {
    ($($name:ident: $type:ty),*) => {$(
        #[doc = concat!("See [`Scaled::", stringify!($name), "`].")]
        const $name: $type;
    )*};
}

macro_rules! forward_constants {
    ($($name:ident: $type:ty),*) => {$(const $name: $type = Self::$name;)*};
}

/// Any [`Fixed`]: a [`Number`] with bit operators, its widths, and the methods that signal code uses. Sealed.
///
/// The functions of [`math`](crate::math) take it too.
///
/// ```
/// use halfeven::{FixedPoint, I16F16, Q15, lit};
///
/// /// One step of a low-pass filter, which moves 2^-`shift` of the way.
/// fn smooth<T: FixedPoint>(state: T, sample: T, shift: u32) -> T {
///     state - (state >> shift) + (sample >> shift)
/// }
///
/// fn root_mean_square<T: FixedPoint>(samples: &[T]) -> T {
///     (samples.iter().map(|&x| x * x).sum::<T>() / T::from_num(samples.len())).sqrt()
/// }
///
/// assert_eq!(smooth::<Q15>(lit!(0.5), lit!(-0.5), 2), lit!(0.25));
/// assert_eq!(root_mean_square::<I16F16>(&[lit!(1), lit!(-7)]), lit!(5));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Fixed",
    note = "`Number` is the bound that takes a Decimal or a Ticks too"
)]
pub trait FixedPoint:
    Number
    + Convertible
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + BitAndAssign
    + BitOrAssign
    + BitXorAssign
    + ShlAssign<u32>
    + ShrAssign<u32>
    + fmt::Binary
    + fmt::LowerHex
    + fmt::UpperHex
{
    for_each_constant!(declare_constants);
    for_each_method!(declare);
}

impl<const INT: u32, const FRAC: u32, S: Storage> FixedPoint for Fixed<INT, FRAC, S> {
    for_each_constant!(forward_constants);
    for_each_method!(forward);
}
