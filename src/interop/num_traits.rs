//! The `num-traits` traits. Each does what the inherent method or operator of its name does.

use core::ops::Neg;

use num_traits::ops::overflowing::{OverflowingAdd, OverflowingMul, OverflowingSub};
use num_traits::*;

use crate::Rounding::{HalfEven, TowardZero};
use crate::error::or_panic;
use crate::number::Readable;
use crate::{DynDecimal, ParseError, ParseErrorKind, RoundedDecimal, Scaled, Storage, Unit};

macro_rules! forward {
    ($generics:tt $type:ty: $($trait:ident $methods:tt)*) => {
        $(forward!(@one $generics $type, $trait $methods);)*
    };
    (@one [$($generics:tt)*] $type:ty, $trait:ident { $(fn $method:ident($($rhs:ident)?) -> $result:ty;)* }) => {
        impl<$($generics)*> $trait for $type {$(
            #[inline]
            fn $method(&self $(, $rhs: &Self)?) -> $result {
                Self::$method(*self $(, *$rhs)?)
            }
        )*}
    };
}

// A `DynDecimal` has no `/`, so it cannot be a `Num`.
forward! {
    [] DynDecimal:
    CheckedAdd { fn checked_add(rhs) -> Option<Self>; }
    CheckedSub { fn checked_sub(rhs) -> Option<Self>; }
    CheckedMul { fn checked_mul(rhs) -> Option<Self>; }
    CheckedRem { fn checked_rem(rhs) -> Option<Self>; }
    CheckedNeg { fn checked_neg() -> Option<Self>; }
}

forward! {
    [] RoundedDecimal:
    CheckedAdd { fn checked_add(rhs) -> Option<Self>; }
    CheckedSub { fn checked_sub(rhs) -> Option<Self>; }
    CheckedMul { fn checked_mul(rhs) -> Option<Self>; }
    CheckedDiv { fn checked_div(rhs) -> Option<Self>; }
    CheckedRem { fn checked_rem(rhs) -> Option<Self>; }
    SaturatingAdd { fn saturating_add(rhs) -> Self; }
    SaturatingSub { fn saturating_sub(rhs) -> Self; }
    SaturatingMul { fn saturating_mul(rhs) -> Self; }
}

impl CheckedNeg for RoundedDecimal {
    fn checked_neg(&self) -> Option<Self> {
        Some(-self)
    }
}

forward! {
    [U: Unit, S: Storage] Scaled<U, S>:
    CheckedAdd { fn checked_add(rhs) -> Option<Self>; }
    CheckedSub { fn checked_sub(rhs) -> Option<Self>; }
    CheckedMul { fn checked_mul(rhs) -> Option<Self>; }
    CheckedDiv { fn checked_div(rhs) -> Option<Self>; }
    CheckedRem { fn checked_rem(rhs) -> Option<Self>; }
    CheckedNeg { fn checked_neg() -> Option<Self>; }
    SaturatingAdd { fn saturating_add(rhs) -> Self; }
    SaturatingSub { fn saturating_sub(rhs) -> Self; }
    SaturatingMul { fn saturating_mul(rhs) -> Self; }
    WrappingAdd { fn wrapping_add(rhs) -> Self; }
    WrappingSub { fn wrapping_sub(rhs) -> Self; }
    WrappingMul { fn wrapping_mul(rhs) -> Self; }
    WrappingNeg { fn wrapping_neg() -> Self; }
    OverflowingAdd { fn overflowing_add(rhs) -> (Self, bool); }
    OverflowingSub { fn overflowing_sub(rhs) -> (Self, bool); }
    OverflowingMul { fn overflowing_mul(rhs) -> (Self, bool); }
    Euclid { fn div_euclid(rhs) -> Self; fn rem_euclid(rhs) -> Self; }
    CheckedEuclid { fn checked_div_euclid(rhs) -> Option<Self>; fn checked_rem_euclid(rhs) -> Option<Self>; }
}

for_every_number! {
    impl [Zero] {
        fn zero() -> Self {
            Self::ZERO
        }

        fn is_zero(&self) -> bool {
            Self::is_zero(*self)
        }
    }

    impl [ConstZero] {
        const ZERO: Self = Self::ZERO;
    }

    /// Calling `one` does not compile for a type that stops short of 1.
    impl [One] {
        fn one() -> Self {
            Self::ONE
        }

        fn is_one(&self) -> bool {
            self.cmp_exact(1u8).is_eq()
        }
    }

    impl [ConstOne] {
        const ONE: Self = Self::ONE;
    }

    impl [Bounded] {
        fn min_value() -> Self {
            Self::MIN
        }

        fn max_value() -> Self {
            Self::MAX
        }
    }
}

impl<U: Unit, S: Storage> Num for Scaled<U, S> {
    type FromStrRadixErr = ParseError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        Scaled::from_str_radix(text, radix)
    }
}

/// The radix is from 2 to 16.
impl Num for RoundedDecimal {
    type FromStrRadixErr = ParseError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        match radix {
            2..=16 => Self::from_any_text(text.as_bytes(), radix as u8, HalfEven),
            _ => Err(ParseError::new(ParseErrorKind::UnsupportedRadix, 0)),
        }
    }
}

macro_rules! with_a_quotient {
    ($([$($generics:tt)*] $type:ty, signed if [$($bound:tt)*];)*) => {$(
        /// Each panics if the type cannot hold the answer. So does `abs` for the `MIN` of a `Scaled`, where the trait's own
        /// text returns `MIN`, which would be a wrong amount.
        impl<$($generics)*> Signed for $type where $($bound)* {
            fn abs(&self) -> Self {
                Self::abs(*self)
            }

            fn abs_sub(&self, other: &Self) -> Self {
                if self > other { self - other } else { Self::ZERO }
            }

            fn signum(&self) -> Self {
                Self::signum(*self)
            }

            fn is_positive(&self) -> bool {
                Self::is_positive(*self)
            }

            fn is_negative(&self) -> bool {
                Self::is_negative(*self)
            }
        }

        /// Rounds half to even, and panics on overflow or zero.
        impl<$($generics)*> Inv for $type {
            type Output = Self;

            fn inv(self) -> Self {
                self.recip()
            }
        }

        /// Rounds once, half to even, and panics where `powi` does.
        impl<$($generics)*> Pow<i32> for $type {
            type Output = Self;

            fn pow(self, n: i32) -> Self {
                self.powi(n)
            }
        }
    )*};
}

with_a_quotient! {
    [U: Unit, S: Storage] Scaled<U, S>, signed if [S: Neg];
    [] RoundedDecimal, signed if [];
}

/// Rounds once, half to even, and panics on overflow.
impl<U: Unit, S: Storage> MulAdd for Scaled<U, S> {
    type Output = Self;

    fn mul_add(self, b: Self, c: Self) -> Self {
        or_panic(Scaled::mul_add(self, b, c, HalfEven))
    }
}

macro_rules! integers {
    (@shortest $type:ty: $($from:ident $int:ty),*) => {
        /// An integer is exact, and a float gives its shortest decimal.
        impl FromPrimitive for $type {
            $(fn $from(value: $int) -> Option<Self> {
                Self::from_value(value).ok()
            })*

            fn from_f32(value: f32) -> Option<Self> {
                Self::from_f32_shortest(value).ok()
            }

            fn from_f64(value: f64) -> Option<Self> {
                Self::from_f64_shortest(value).ok()
            }
        }
    };
    ($($from:ident $to:ident $int:ty),*) => {
        /// An integer is exact, and a float's exact value is rounded half to even.
        impl<U: Unit, S: Storage> FromPrimitive for Scaled<U, S> {
            $(fn $from(value: $int) -> Option<Self> {
                Self::from_int(value).ok()
            })*

            fn from_f32(value: f32) -> Option<Self> {
                Scaled::from_f32(value, HalfEven).ok()
            }

            fn from_f64(value: f64) -> Option<Self> {
                Scaled::from_f64(value, HalfEven).ok()
            }
        }

        integers!(@shortest DynDecimal: $($from $int),*);
        integers!(@shortest RoundedDecimal: $($from $int),*);

        for_every_number! {
            /// An integer is truncated, as from a float, and a float is the nearest.
            impl [ToPrimitive] {
                $(fn $to(&self) -> Option<$int> {
                    self.to_int(TowardZero).ok()
                })*

                fn to_f32(&self) -> Option<f32> {
                    Some(Self::to_f32(*self))
                }

                fn to_f64(&self) -> Option<f64> {
                    Some(Self::to_f64(*self))
                }
            }
        }
    };
}

integers!(from_i64 to_i64 i64, from_u64 to_u64 u64, from_i128 to_i128 i128, from_u128 to_u128 u128);
