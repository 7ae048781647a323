//! The checked, saturating, wrapping and overflowing families.
//!
//! Each operation is written once, elsewhere, and gives a [`Fitted`]; a policy is one way to read it.

use super::float::from_any_float;
use super::{
    Count, Integer, Number, One, Operand, Scaled, Source, Storage, Unit, convert, mul_div, term, to,
};
use crate::Rounding::{self, Ceiling, Floor, HalfEven};
use crate::error::{Error, or_panic};
use crate::kernel::{Fitted, Outcome, unless_an_error};

impl<T: Count> Fitted<T> {
    #[inline(always)]
    pub(crate) fn saturated(self) -> T {
        let limit = T::from_count(T::GRID.limit(self.negative));
        if self.overflow { limit } else { self.wrapped }
    }
}

/// The four forms of an operation whose rounding is fixed. In brackets is `const`, for one that can be.
macro_rules! families {
    (@checked [] $fitted:expr) => {
        unless_an_error($fitted)
    };
    // A sum is quicker with no branch, so its overflow is not marked as rare.
    (@checked [const] $fitted:expr) => {{
        let Ok(fitted): Outcome<Self> = $fitted else { return None };
        if fitted.overflow { None } else { Some(fitted.wrapped) }
    }};
    ($(
        [$($const:tt)?] $what:literal $(unless $zero:literal)?: $checked:ident $saturating:ident $wrapping:ident $overflowing:ident
        ($this:ident $(, $rhs:ident)?) => $fitted:expr;
    )*) => {$(
        #[doc = concat!($what, ", or `None` on overflow", $(" or ", $zero,)? ". See the [example](Scaled#overflow).")]
        #[inline(always)]
        pub $($const)? fn $checked($this $(, $rhs: Self)?) -> Option<Self> {
            families!(@checked [$($const)?] $fitted)
        }

        #[doc = concat!($what, ", or the nearer of `MIN` and `MAX` on overflow. See the [example](Scaled#overflow).", $("\n\n# Panics\nOn ", $zero, ".")?)]
        #[inline(always)]
        #[track_caller]
        #[must_use]
        pub $($const)? fn $saturating($this $(, $rhs: Self)?) -> Self {
            let fitted: Fitted<Self> = or_panic($fitted);
            let limit = if fitted.negative { Self::MIN } else { Self::MAX };
            if fitted.overflow { limit } else { fitted.wrapped }
        }

        #[doc = concat!($what, ", wrapped to the width on overflow. See the [example](Scaled#overflow).", $("\n\n# Panics\nOn ", $zero, ".")?)]
        #[inline(always)]
        #[track_caller]
        #[must_use]
        pub $($const)? fn $wrapping($this $(, $rhs: Self)?) -> Self {
            or_panic($fitted).wrapped
        }

        #[doc = concat!($what, ", wrapped to the width, and whether it overflowed. See the [example](Scaled#overflow).", $("\n\n# Panics\nOn ", $zero, ".")?)]
        #[inline(always)]
        #[track_caller]
        #[must_use]
        pub $($const)? fn $overflowing($this $(, $rhs: Self)?) -> (Self, bool) {
            or_panic($fitted).flagged()
        }
    )*};
}

/// # Overflow policies
///
/// These behave as std's do, at the width of the type.
impl<U: Unit, S: Storage> Scaled<U, S> {
    families! {
        [const] "`self + rhs`": checked_add saturating_add wrapping_add overflowing_add
            (self, rhs) => Ok(self.plus(rhs));
        [const] "`self - rhs`": checked_sub saturating_sub wrapping_sub overflowing_sub
            (self, rhs) => Ok(self.minus(rhs));
        [] "`self * rhs`, rounded half to even": checked_mul saturating_mul wrapping_mul overflowing_mul
            (self, rhs) => mul_div(self, rhs, One, to::<Self>(), HalfEven);
        [] "`self / rhs`, rounded half to even" unless "a zero divisor": checked_div saturating_div wrapping_div overflowing_div
            (self, rhs) => mul_div(self, One, rhs, to::<Self>(), HalfEven);
        [] "[`div_euclid`](Self::div_euclid)" unless "a zero divisor":
            checked_div_euclid saturating_div_euclid wrapping_div_euclid overflowing_div_euclid
            (self, rhs) => self.divided(rhs, true).map(|(quotient, _)| quotient);
        [] "`self % rhs` (which is exact, and never overflows)" unless "a zero divisor":
            checked_rem saturating_rem wrapping_rem overflowing_rem
            (self, rhs) => self.remainder(rhs, false);
        [] "[`rem_euclid`](Self::rem_euclid) (which never overflows)" unless "a zero divisor":
            checked_rem_euclid saturating_rem_euclid wrapping_rem_euclid overflowing_rem_euclid
            (self, rhs) => self.remainder(rhs, true);
        [const] "`-self`": checked_neg saturating_neg wrapping_neg overflowing_neg
            (self) => Ok(Self::ZERO.minus(self));
        [const] "The absolute value": checked_abs saturating_abs wrapping_abs overflowing_abs
            (self) => Ok(self.absolute());
        [] "[`floor`](Self::floor)": checked_floor saturating_floor wrapping_floor overflowing_floor
            (self) => self.to_whole(Floor);
        [] "[`ceil`](Self::ceil)": checked_ceil saturating_ceil wrapping_ceil overflowing_ceil
            (self) => self.to_whole(Ceiling);
        [] "[`round`](Self::round)": checked_round saturating_round wrapping_round overflowing_round
            (self) => self.to_whole(HalfEven);
    }
}

/// The three further forms of a method that takes a rounding, and is itself the checked form.
macro_rules! rounded_families {
    ($(
        $plain:ident: $saturating:ident $wrapping:ident $overflowing:ident
        $(<$generic:ident>)? ($this:ident $(, $rhs:ident)?; $rounding:ident) -> $out:ty => $fitted:expr;
    )*) => {$(
        rounded_families!(@one $plain, "the nearer of `MIN` and `MAX` on overflow",
            $saturating [$($generic)?] ($this $(, $rhs)?; $rounding) -> $out => $fitted.map(Fitted::saturated));
        rounded_families!(@one $plain, "wrapped to the width on overflow",
            $wrapping [$($generic)?] ($this $(, $rhs)?; $rounding) -> $out => $fitted.map(|fitted| fitted.wrapped));
        rounded_families!(@one $plain, "wrapped to the width, and with whether it overflowed",
            $overflowing [$($generic)?] ($this $(, $rhs)?; $rounding) -> ($out, bool) => $fitted.map(Fitted::flagged));
    )*};
    (@one $plain:ident, $policy:literal, $name:ident [$($generic:ident)?]
        ($this:ident $(, $rhs:ident)?; $rounding:ident) -> $out:ty => $body:expr
    ) => {
        #[doc = concat!("[`", stringify!($plain), "`](Self::", stringify!($plain), "), but ", $policy, ". See the [example](Scaled#overflow).")]
        ///
        /// # Errors
        /// [`Error::Inexact`] under [`Rounding::Exact`], or in a division [`Error::DivisionByZero`].
        #[inline(always)]
        pub fn $name<$($generic: Number)?>($this, $($rhs: impl Operand,)? $rounding: Rounding) -> Result<$out, Error> {
            $body
        }
    };
}

/// # Overflow policies in any rounding mode
///
/// ```
/// use halfeven::{Q15, Rounding};
///
/// assert_eq!(Q15::MIN.saturating_mul_round(Q15::MIN, Rounding::Floor), Ok(Q15::MAX));
/// ```
impl<U: Unit, S: Storage> Scaled<U, S> {
    rounded_families! {
        mul_round: saturating_mul_round wrapping_mul_round overflowing_mul_round
            (self, rhs; rounding) -> Self => mul_div(self, rhs, One, to(), rounding);
        div_round: saturating_div_round wrapping_div_round overflowing_div_round
            (self, rhs; rounding) -> Self => mul_div(self, One, rhs, to(), rounding);
        mul_to: saturating_mul_to wrapping_mul_to overflowing_mul_to
            <Out>(self, rhs; rounding) -> Out => mul_div(self, rhs, One, to(), rounding);
        div_to: saturating_div_to wrapping_div_to overflowing_div_to
            <Out>(self, rhs; rounding) -> Out => mul_div(self, One, rhs, to(), rounding);
        convert: saturating_convert wrapping_convert overflowing_convert
            <Out>(self; rounding) -> Out => convert(self, to(), rounding);
    }

    /// [`mul_add`](Self::mul_add), but the nearer of `MIN` and `MAX` on overflow.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit};
    ///
    /// let (sample, mix): (Q15, Q15) = (lit!(0.5), lit!(0.25));
    /// assert_eq!(sample.saturating_mul_add(2, -mix, HalfEven)?, lit!(0.75)); // only the result must fit
    /// assert_eq!(sample.saturating_mul_add(2, mix, HalfEven)?, Q15::MAX);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn saturating_mul_add(
        self,
        b: impl Operand,
        c: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        term::mul_add(self, b, c, to(), rounding).map(Fitted::saturated)
    }

    /// [`to_int`](Self::to_int), but the nearer limit of `I` on overflow.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{I16F16, Rounding::HalfEven, lit};
    ///
    /// let pixels: [I16F16; 3] = [lit!(-3.5), lit!(127.75), lit!(300)];
    /// assert_eq!(pixels.map(|pixel| pixel.saturating_to_int::<u8>(HalfEven)), [Ok(0), Ok(128), Ok(255)]);
    /// ```
    #[inline]
    pub fn saturating_to_int<I: Integer>(self, rounding: Rounding) -> Result<I, Error> {
        convert(self, to(), rounding).map(Fitted::saturated)
    }

    /// [`from_f64`](Self::from_f64), but the nearer of `MIN` and `MAX` on overflow and for an infinity.
    ///
    /// # Errors
    /// [`Error::NotFinite`] for a NaN, or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven};
    ///
    /// assert_eq!(Q15::saturating_from_f64(1.2, HalfEven)?, Q15::MAX);
    /// assert_eq!(Q15::saturating_from_f32(f32::NEG_INFINITY, HalfEven)?, Q15::MIN);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn saturating_from_f64(value: f64, rounding: Rounding) -> Result<Self, Error> {
        Ok(from_any_float(value, Self::GRID, rounding)?.map(Self::new).saturated())
    }

    /// [`saturating_from_f64`](Self::saturating_from_f64) for an `f32`.
    ///
    /// # Errors
    /// [`Error::NotFinite`] for a NaN, or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn saturating_from_f32(value: f32, rounding: Rounding) -> Result<Self, Error> {
        Ok(from_any_float(value, Self::GRID, rounding)?.map(Self::new).saturated())
    }
}
