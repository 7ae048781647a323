//! Correctly rounded exponentials, logarithms, powers and trigonometry.
//!
//! A result is the true value, rounded once in the mode that you name, so it is the same bits on every
//! machine. The argument is any number or integer, and the result any `Decimal`, `Fixed` or `Ticks`. Exact
//! results and ties are recognised.
//!
//! ```
//! use halfeven::Rounding::{Exact, HalfEven};
//! use halfeven::{Decimal, Q15, Ticks, dec, lit, math};
//!
//! let growth: Decimal<8> = math::pow(dec!(1.05), Ticks::<365>::from_raw(91), HalfEven)?;
//! assert_eq!(growth, lit!(1.01223841));
//! assert_eq!(math::log10::<Decimal<2>>(1000, Exact)?, lit!(3));
//! assert_eq!(math::sin_pi::<Q15>(Ticks::<180>::from_raw(30), Exact)?, lit!(0.5));
//! assert_eq!(growth.ln(), lit!(0.01216413));
//! # Ok::<(), halfeven::Error>(())
//! ```
//!
//! The functions are methods too: [`Scaled::ln`](crate::Scaled::ln) rounds half to even in its own type, and
//! [`DynDecimal::ln_to_scale`](crate::DynDecimal::ln_to_scale) takes a scale.
//!
//! # Errors
//!
//! Besides those that it names, every function can give [`Error::Overflow`], and [`Error::Inexact`] under
//! [`Rounding::Exact`]. If the greatest precision cannot tell which way a result rounds, it is [`Error::Undecided`] and
//! not a guess; no such input is known. None panics.

#![expect(clippy::missing_errors_doc, reason = "the module's own section has those that all share")]

mod arc;
mod constants;
mod estimate;
mod exponential;
mod fraction;
mod function;
mod irrational;
mod logarithm;
mod loss;
mod methods;
mod power;
mod precise;
mod sine;
mod special;
mod tables;
mod unit;

use self::arc::{ArcSine, ArcTangent};
use self::exponential::Exp;
use self::function::Function;
use self::logarithm::{E, Logarithm, Ten, Two};
use self::power::{Pow, Root};
use self::sine::{Angle, HalfTurns, Radians, Sine, Tangent};
use crate::dynamic::Scale;
use crate::kernel::Fitted;
use crate::number::{self, One, to};
use crate::{DynDecimal, Error, Number, Operand, Rounding};

/// A function of the module, and the same as a method of `DynDecimal`.
macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident / $to_scale:ident($first:ident $(, $second:ident: $type:ty)?) = $function:expr;)*) => {
        $($(#[$doc])*
        #[inline]
        pub fn $name<Out: Number>($first: impl Operand, $($second: $type,)? rounding: Rounding) -> Result<Out, Error> {
            $function.evaluate(to(), rounding)?.checked()
        })*

        /// # Elementary functions
        ///
        /// Each is correctly rounded to `scale` places. The errors are those of [`math`](crate::math), and
        /// [`Error::TooManyPlaces`] if `scale` is past 38.
        impl DynDecimal {$(
            #[doc = concat!("[`math::", stringify!($name), "`](", stringify!($name), "), with `scale` places.")]
            #[inline]
            pub fn $to_scale(self, $($second: $type,)? scale: u32, rounding: Rounding) -> Result<Self, Error> {
                let $first = self;
                $function.evaluate(Scale::new(scale)?, rounding)?.checked()
            }
        )*}
    };
}

functions! {
    /// e to the power `x`.
    exp / exp_to_scale(x) = Exp(x);
    /// The natural logarithm. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    ln / ln_to_scale(x) = Logarithm(x, E);
    /// The logarithm to base 2. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    log2 / log2_to_scale(x) = Logarithm(x, Two);
    /// The logarithm to base 10. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    log10 / log10_to_scale(x) = Logarithm(x, Ten);
    /// `base` to the power `exponent`, which is exact too: `Ticks::<365>::from_raw(91)` is 91/365.
    ///
    /// As in C, 0<sup>0</sup> is 1. A negative power of zero is [`Error::DivisionByZero`], and a negative base
    /// with an exponent that is not whole is [`Error::OutOfDomain`].
    #[doc(alias("powf", "powd"))]
    pow / pow_to_scale(base, exponent: impl Operand) = Pow(base, exponent);
    /// The `n`th root. For a negative `x` and an even `n` it is [`Error::NegativeRoot`], and for an `n` of 0
    /// [`Error::OutOfDomain`].
    #[doc(alias = "cbrt")]
    root / root_to_scale(x, n: u32) = Root(x, n);
    /// The sine of `x` radians.
    sin / sin_to_scale(x) = Sine::sin(Angle(x, Radians));
    /// The cosine of `x` radians.
    cos / cos_to_scale(x) = Sine::cos(Angle(x, Radians));
    /// The tangent of `x` radians.
    tan / tan_to_scale(x) = Tangent(x);
    /// The sine of `x` half turns, which is sin(π`x`). A `Ticks<180>` counts degrees.
    sin_pi / sin_pi_to_scale(x) = Sine::sin(Angle(x, HalfTurns));
    /// The cosine of `x` half turns, which is cos(π`x`).
    cos_pi / cos_pi_to_scale(x) = Sine::cos(Angle(x, HalfTurns));
    /// The angle from -π/2 to π/2 whose sine is `x`. Outside -1 to 1 it is [`Error::OutOfDomain`].
    asin / asin_to_scale(x) = ArcSine::asin(x);
    /// The angle from 0 to π whose cosine is `x`. Outside -1 to 1 it is [`Error::OutOfDomain`].
    acos / acos_to_scale(x) = ArcSine::acos(x);
    /// The angle between -π/2 and π/2 whose tangent is `x`.
    atan / atan_to_scale(x) = ArcTangent(x, One);
    /// The angle of the point (`x`, `y`), above -π and up to π. As in C, that of (0, 0) is 0.
    atan2 / atan2_to_scale(y, x: impl Operand) = ArcTangent(y, x);
}

/// The square root. For a negative `x` it is [`Error::NegativeRoot`].
#[inline]
pub fn sqrt<Out: Number>(x: impl Operand, rounding: Rounding) -> Result<Out, Error> {
    number::root::sqrt(x, to(), rounding)?.checked()
}

/// The sine and the cosine of `x` radians, for less than the cost of both.
#[inline]
pub fn sin_cos<Out: Number>(x: impl Operand, rounding: Rounding) -> Result<(Out, Out), Error> {
    let [sin, cos] = Angle(x, Radians).sin_cos(to(), rounding)?;
    Ok((sin.checked()?, cos.checked()?))
}

/// [`sin_cos`], but with the nearer of `MIN` and `MAX` on overflow.
#[inline]
pub fn saturating_sin_cos<Out: Number>(
    x: impl Operand,
    rounding: Rounding,
) -> Result<(Out, Out), Error> {
    Ok(Angle(x, Radians).sin_cos(to(), rounding)?.map(Fitted::saturated).into())
}

macro_rules! saturating {
    ($($name:ident of $plain:ident($x:ident) = $function:expr;)*) => {$(
        #[doc = concat!("[`", stringify!($plain), "`], but the nearer of `MIN` and `MAX` on overflow, as where a `Q15` cannot hold 1.")]
        #[inline]
        pub fn $name<Out: Number>($x: impl Operand, rounding: Rounding) -> Result<Out, Error> {
            $function.evaluate(to(), rounding).map(Fitted::saturated)
        }
    )*};
}

saturating! {
    saturating_sin of sin(x) = Sine::sin(Angle(x, Radians));
    saturating_cos of cos(x) = Sine::cos(Angle(x, Radians));
    saturating_sin_pi of sin_pi(x) = Sine::sin(Angle(x, HalfTurns));
    saturating_cos_pi of cos_pi(x) = Sine::cos(Angle(x, HalfTurns));
}
