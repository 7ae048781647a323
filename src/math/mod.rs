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
//! The functions are methods too: [`Scaled::ln`](crate::Scaled::ln) rounds half to even in its own type, beside
//! `checked_ln`, `ln_round` and `ln_to`, and [`DynDecimal::ln_to_scale`](crate::DynDecimal::ln_to_scale) takes a scale.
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
use self::logarithm::{E, Logarithm, Ten, ToAnyBase, Two};
use self::methods::{Powi, Recip, Sqrt, methods};
use self::power::{Pow, Root};
use self::sine::{Angle, HalfTurns, Radians, Sine, Tangent};
use crate::dynamic::Scale;
use crate::error::or_panic;
use crate::kernel::Fitted;
use crate::number::{One, to};
use crate::{DynDecimal, Error, Number, Operand, RoundedDecimal, Rounding, Scaled, Storage, Unit};

/// The one list of the functions. Each is stamped out here with any result, and as the methods of every type.
macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident($first:ident $(, $second:ident: $type:ty)?) = $function:expr => $($method:ident)*;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name<Out: Number>($first: impl Operand, $($second: $type,)? rounding: Rounding) -> Result<Out, Error> {
            $function.evaluate(to(), rounding)?.checked()
        }

        methods!(concat!("[`math::", stringify!($name), "`](crate::math::", stringify!($name), ")"),
            ($first $(, $second: $type)?) = $function => $name $($method)*);
    )*};
}

functions! {
    /// e to the power `x`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit, math};
    ///
    /// let interest: Decimal<4> = lit!(0.15); // 5% for three years, compounded continuously
    /// assert_eq!(math::exp::<Decimal<4>>(interest, Ceiling)?, lit!(1.1619));
    /// assert_eq!(interest.exp(), lit!(1.1618));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    exp(x) = Exp(x) => checked_exp exp_to exp_to_scale exp_round;
    /// The natural logarithm. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::{Floor, HalfEven}, dec, lit, math};
    ///
    /// let growth: Decimal<4> = lit!(1.05);
    /// assert_eq!(math::ln::<Decimal<4>>(growth, Floor)?, lit!(0.0487));
    /// assert_eq!((growth.ln(), (-growth).checked_ln()), (lit!(0.0488), None));
    /// assert_eq!(dec!(1.05).ln_to_scale(10, HalfEven)?, dec!(0.0487901642));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ln(x) = Logarithm(x, E) => checked_ln ln_to ln_to_scale ln_round;
    /// The logarithm to base 2. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit, math};
    ///
    /// let bits: Decimal<4> = math::log2(1000, Ceiling)?; // in three decimal digits
    /// assert_eq!(bits, lit!(9.9658));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    log2(x) = Logarithm(x, Two) => checked_log2 log2_to log2_to_scale log2_round;
    /// The logarithm to base 10. Unless `x` is above zero, it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
    ///
    /// let bels: Decimal<4> = math::log10(2, HalfEven)?; // for twice the power
    /// assert_eq!(bels, lit!(0.3010));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    log10(x) = Logarithm(x, Ten) => checked_log10 log10_to log10_to_scale log10_round;
    /// The logarithm to any base, which is exact where the answer is, as that of 9 to base 3 or of 4 to base 8 is. Unless
    /// both are above zero and the base is not 1, it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, dec, lit, math};
    ///
    /// let years: Decimal<2> = math::log(2, dec!(1.07), Ceiling)?; // to double at 7%
    /// assert_eq!(years, lit!(10.25));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    log(x, base: impl Operand) = ToAnyBase(x, base) => checked_log log_to log_to_scale log_round;
    /// `base` to the power `exponent`, which is exact too: `Ticks::<365>::from_raw(91)` is 91/365.
    ///
    /// As in C, 0<sup>0</sup> is 1. A negative power of zero is [`Error::DivisionByZero`], and a negative base
    /// with an exponent that is not whole is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, math};
    ///
    /// let half_year: Decimal<4> = math::pow(dec!(1.05), dec!(0.5), HalfEven)?;
    /// assert_eq!(half_year, lit!(1.0247));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("powf", "powd"))]
    pow(base, exponent: impl Operand) = Pow(base, exponent) => checked_pow pow_to pow_to_scale pow_round;
    /// The `n`th root. For a negative `x` and an even `n` it is [`Error::NegativeRoot`], and for an `n` of 0
    /// [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
    ///
    /// let semitone: Decimal<4> = math::root(2, 12, HalfEven)?;
    /// assert_eq!(semitone, lit!(1.0595));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "cbrt")]
    root(x, n: u32) = Root(x, n) => checked_root root_to root_to_scale root_round;
    /// The sine of `x` radians.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Floor, lit, math};
    ///
    /// let angle: Decimal<4> = lit!(1);
    /// assert_eq!(math::sin::<Decimal<4>>(angle, Floor)?, lit!(0.8414));
    /// assert_eq!(angle.sin(), lit!(0.8415));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    sin(x) = Sine::sin(Angle(x, Radians)) => checked_sin sin_to sin_to_scale sin_round;
    /// The cosine of `x` radians.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
    ///
    /// assert_eq!(math::cos::<Decimal<4>>(1, HalfEven)?, lit!(0.5403));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    cos(x) = Sine::cos(Angle(x, Radians)) => checked_cos cos_to cos_to_scale cos_round;
    /// The tangent of `x` radians.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
    ///
    /// assert_eq!(math::tan::<Decimal<4>>(1, HalfEven)?, lit!(1.5574));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    tan(x) = Tangent(x) => checked_tan tan_to tan_to_scale tan_round;
    /// The sine of `x` half turns, which is sin(π`x`). A `Ticks<180>` counts degrees.
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::Exact, Ticks, lit, math};
    ///
    /// let degrees = Ticks::<180>::from_raw(30);
    /// assert_eq!(math::sin_pi::<Q15>(degrees, Exact)?, lit!(0.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    sin_pi(x) = Sine::sin(Angle(x, HalfTurns)) => checked_sin_pi sin_pi_to sin_pi_to_scale sin_pi_round;
    /// The cosine of `x` half turns, which is cos(π`x`).
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::Exact, Ticks, lit, math};
    ///
    /// let degrees = Ticks::<180>::from_raw(120);
    /// assert_eq!(math::cos_pi::<Q15>(degrees, Exact)?, lit!(-0.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    cos_pi(x) = Sine::cos(Angle(x, HalfTurns)) => checked_cos_pi cos_pi_to cos_pi_to_scale cos_pi_round;
    /// The angle from -π/2 to π/2 whose sine is `x`. Outside -1 to 1 it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, math};
    ///
    /// let angle: Decimal<4> = math::asin(dec!(0.6), HalfEven)?; // the least of a 3-4-5 triangle
    /// assert_eq!(angle, lit!(0.6435));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    asin(x) = ArcSine::asin(x) => checked_asin asin_to asin_to_scale asin_round;
    /// The angle from 0 to π whose cosine is `x`. Outside -1 to 1 it is [`Error::OutOfDomain`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, math};
    ///
    /// let phase: Decimal<4> = math::acos(dec!(0.6), HalfEven)?; // for a power factor of 0.6
    /// assert_eq!(phase, lit!(0.9273));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    acos(x) = ArcSine::acos(x) => checked_acos acos_to acos_to_scale acos_round;
    /// The angle between -π/2 and π/2 whose tangent is `x`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit, math};
    ///
    /// let slope: Decimal<4> = math::atan(dec!(0.12), HalfEven)?; // of a 12% grade
    /// assert_eq!(slope, lit!(0.1194));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    atan(x) = ArcTangent(x, One) => checked_atan atan_to atan_to_scale atan_round;
    /// The angle of the point (`x`, `y`), above -π and up to π. As in C, that of (0, 0) is 0.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
    ///
    /// let north_west: Decimal<4> = math::atan2(1, -1, HalfEven)?;
    /// assert_eq!(north_west, lit!(2.3562));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    atan2(y, x: impl Operand) = ArcTangent(y, x) => checked_atan2 atan2_to atan2_to_scale atan2_round;
}

// These three have their `_round` forms, and their reference, beside their kernels.
methods!("[`sqrt_round`](Scaled::sqrt_round)", (x) = Sqrt(x) => sqrt checked_sqrt sqrt_to sqrt_to_scale);
methods!("[`powi_round`](Scaled::powi_round)", (x, n: i32) = Powi(x, n) => powi checked_powi powi_to powi_to_scale);
methods!("[`recip_round`](Scaled::recip_round)", (x) = Recip(x) => recip checked_recip recip_to recip_to_scale);

/// The square root. For a negative `x` it is [`Error::NegativeRoot`].
///
/// ```
/// use halfeven::{Decimal, Rounding::HalfEven, lit, math};
///
/// let yearly: Decimal<4> = math::sqrt(252, HalfEven)?; // scales a daily volatility
/// assert_eq!(yearly, lit!(15.8745));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn sqrt<Out: Number>(x: impl Operand, rounding: Rounding) -> Result<Out, Error> {
    Sqrt(x).evaluate(to(), rounding)?.checked()
}

/// The sine and the cosine of `x` radians, for less than the cost of both.
///
/// ```
/// use halfeven::{Decimal, Rounding::Floor, lit, math};
///
/// let angle: Decimal<4> = lit!(0.5);
/// assert_eq!(math::sin_cos::<Decimal<4>>(angle, Floor)?, (lit!(0.4794), lit!(0.8775)));
/// assert_eq!(angle.sin_cos(), (lit!(0.4794), lit!(0.8776)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn sin_cos<Out: Number>(x: impl Operand, rounding: Rounding) -> Result<(Out, Out), Error> {
    let [sin, cos] = Angle(x, Radians).sin_cos(to(), rounding)?;
    Ok((sin.checked()?, cos.checked()?))
}

/// [`sin_cos`], but with the nearer of `MIN` and `MAX` on overflow.
///
/// ```
/// use halfeven::{Q15, Rounding::HalfEven, dec, math};
///
/// assert_eq!(math::saturating_sin_cos::<Q15>(0, HalfEven)?, (Q15::ZERO, Q15::MAX));
/// assert_eq!(math::saturating_sin_pi::<Q15>(dec!(0.5), HalfEven)?, Q15::MAX);
/// assert_eq!(Q15::ZERO.saturating_cos(), Q15::MAX);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
        ///
        /// [`saturating_sin_cos`] has an example.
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
