//! The functions as methods, in each form of the grammar.

use super::function::Function;
use super::power::Pow;
use crate::Rounding::{self, HalfEven};
use crate::error::or_panic;
use crate::kernel::Outcome;
use crate::number::{One, Source, Target, mul_div, power, root};
use crate::{Scaled, Storage, Unit};

/// Stamps out the methods of `$function`, which `$link` documents.
macro_rules! methods {
    ($link:expr, ($first:ident $(, $second:ident: $type:ty)?) = $function:expr => $name:ident $checked:ident $to:ident $to_scale:ident $($round:ident)?) => {
        impl<U: Unit, S: Storage> Scaled<U, S> {
            methods!(@half_even $link, ($($second: $type)?) => $name $checked, |$first| $function.evaluate(to(), Rounding::HalfEven).and_then(Fitted::checked));
            methods!(@with_mode $link, ", rounded by `rounding`.", $($round)? [] ($($second: $type)?) -> Self,
                |$first, rounding| $function.evaluate(to(), rounding)?.checked());
            methods!(@with_mode $link, ", as an `Out`.", $to [Out: Number] ($($second: $type)?) -> Out,
                |$first, rounding| $function.evaluate(to(), rounding)?.checked());
        }

        impl DynDecimal {
            methods!(@with_mode $link, ", as an `Out`.", $to [Out: Number] ($($second: $type)?) -> Out,
                |$first, rounding| $function.evaluate(to(), rounding)?.checked());
            methods!(@with_mode $link, ", with `scale` places. Past 38 that is [`Error::TooManyPlaces`].", $to_scale [] ($($second: $type,)? scale: u32) -> Self,
                |$first, rounding| $function.evaluate(Scale::new(scale)?, rounding)?.checked());
        }

        impl RoundedDecimal {
            methods!(@half_even $link, ($($second: $type)?) => $name $checked,
                |$first| Self::of_function($function.natural_scale(), &|scale, rounding| $function.evaluate(scale, rounding)));
        }
    };
    (@half_even $link:expr, ($($second:ident: $type:ty)?) => $name:ident $checked:ident, |$first:ident| $result:expr) => {
        #[doc = concat!($link, ", rounded half to even.\n\n# Panics\nWhere that gives an error.")]
        #[inline]
        #[track_caller]
        #[must_use]
        pub fn $name(self $(, $second: $type)?) -> Self {
            let $first = self;
            or_panic($result)
        }

        #[doc = concat!($link, ", rounded half to even, or `None` where that gives an error.")]
        #[inline]
        pub fn $checked(self $(, $second: $type)?) -> Option<Self> {
            let $first = self;
            $result.ok()
        }
    };
    (@with_mode $link:expr, $doc:literal, [] $($absent:tt)*) => {};
    (@with_mode $link:expr, $doc:literal, $name:ident [$($generics:tt)*] ($($parameter:ident: $type:ty),*) -> $out:ty, |$first:ident, $rounding:ident| $result:expr) => {
        #[doc = concat!($link, $doc)]
        #[inline]
        pub fn $name<$($generics)*>(self, $($parameter: $type,)* $rounding: Rounding) -> Result<$out, Error> {
            let $first = self;
            $result
        }
    };
}

pub(super) use methods;

/// The operations with kernels of their own, in the shape of a [`Function`](super::Function).
macro_rules! with_own_kernels {
    ($($name:ident($x:ident $(, $n:ident: $type:ty)?) = $kernel:path[$($operand:expr),*], $natural:expr;)*) => {$(
        pub struct $name<X>(pub X $(, pub $type)?);

        impl<X: Source> $name<X> {
            #[inline(always)]
            pub fn evaluate<T: Target>(self, target: T, rounding: Rounding) -> Outcome<T::Output> {
                let Self($x $(, $n)?) = self;
                $kernel($($operand,)* target, rounding)
            }

            #[inline]
            pub fn natural_scale(self) -> u32 {
                let Self($x $(, $n)?) = self;
                $natural
            }
        }
    )*};
}

with_own_kernels! {
    Sqrt(x) = root::sqrt[x], x.own_places().div_ceil(2);
    Powi(x, n: i32) = power::powi[x, n], Pow(x, n).natural_scale();
    Recip(x) = mul_div[One, One, x], Pow(x, -1).natural_scale();
}

macro_rules! half_even {
    ($($name:ident -> $result:ty;)*) => {$(
        #[doc = concat!("[`math::", stringify!($name), "`](super::", stringify!($name), "), rounded half to even.")]
        /// [`math::sin_cos`](super::sin_cos) and [`math::saturating_sin_cos`](super::saturating_sin_cos) have examples.
        ///
        /// # Panics
        /// Where that gives an error.
        #[inline]
        #[track_caller]
        #[must_use]
        pub fn $name(self) -> $result {
            or_panic(super::$name(self, HalfEven))
        }
    )*};
}

/// # Sines and cosines together, and saturating
impl<U: Unit, S: Storage> Scaled<U, S> {
    half_even! {
        sin_cos -> (Self, Self);
        saturating_sin -> Self;
        saturating_cos -> Self;
        saturating_sin_cos -> (Self, Self);
        saturating_sin_pi -> Self;
        saturating_cos_pi -> Self;
    }
}
