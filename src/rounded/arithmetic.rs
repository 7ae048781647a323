//! The operators and their other forms.

use core::iter::Product;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use ethnum::U256;

use super::{NEAREST, RoundedDecimal};
use crate::dynamic::Precision;
use crate::error::or_panic;
use crate::int::{Int, Sign};
use crate::number::{Source, integer_on_the_left, operator};
use crate::{DynDecimal, Error, Integer};

type Answer = Result<RoundedDecimal, Error>;

#[inline(always)]
fn sum(a: impl Source, b: impl Source) -> Answer {
    RoundedDecimal::within_range(Precision::sum(|| NEAREST, a, Sign::Plus, b))
}

#[inline(always)]
fn difference(a: impl Source, b: impl Source) -> Answer {
    RoundedDecimal::within_range(Precision::sum(|| NEAREST, a, Sign::Minus, b))
}

#[inline(always)]
fn product(a: impl Source, b: impl Source) -> Answer {
    RoundedDecimal::within_range(Precision::product(|| NEAREST, a, b))
}

#[inline(always)]
fn quotient(a: impl Source, b: impl Source) -> Answer {
    RoundedDecimal::within_range(Precision::quotient(|| NEAREST, a, b))
}

/// One operand may be an integer. The remainder is no larger than either, and has the scale of the other, so it fits.
#[inline]
fn remainder(a: impl Source, b: impl Source) -> Answer {
    // A divisor that is too long for a `DynDecimal` leaves all of the dividend, as its greatest value does.
    let divisor = DynDecimal::as_written(b).unwrap_or(DynDecimal::MAX);
    let dividend = DynDecimal::as_written(a).or_else(|| {
        // The divisor's count is a multiple of it, so a long integer may be reduced by that first.
        let reduced = a.to_count().magnitude::<U256>().checked_rem(divisor.raw().magnitude())?;
        Some(DynDecimal::from(reduced.as_i128().negate_if(a.has_negative_count())))
    });
    dividend.and_then(|a| a.checked_rem(divisor)).map(RoundedDecimal).ok_or(Error::DivisionByZero)
}

/// What an operator takes on its right. With one impl for all of them, the type of `x / (1 + rate)` is known before that
/// of the 1.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a RoundedDecimal nor an integer",
    note = "write a constant as `rdec!(0.19)`, and convert a number with `RoundedDecimal::from_number`"
)]
pub trait RightSide {
    type Value: Source;
    fn value(self) -> Self::Value;
}

macro_rules! right_sides {
    ($([$($generics:tt)*] $type:ty => $value:ty, |$side:ident| $body:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> RightSide for $type {
            type Value = $value;

            #[inline(always)]
            fn value(self) -> $value {
                let $side = self;
                $body
            }
        }
    )*};
}

right_sides! {
    [] RoundedDecimal => RoundedDecimal, |side| side;
    [] &RoundedDecimal => RoundedDecimal, |side| *side;
    [I: Integer] I => I, |side| side;
}

macro_rules! operators {
    ($($symbol:literal $op:ident $method:ident $assign:ident $assign_method:ident $checked:ident = $function:ident;)*) => {
        $(
            operator!([T: RightSide] RoundedDecimal, T: $op $method $assign $assign_method, |a, b| or_panic($function(a, b.value())));
            integer_on_the_left!([] RoundedDecimal => RoundedDecimal: $op $method, |a, b| or_panic($function(a, b)));
            integer_on_the_left!([] &RoundedDecimal => RoundedDecimal: $op $method, |a, b| or_panic($function(a, *b)));

            impl<T> $assign<T> for &mut RoundedDecimal where RoundedDecimal: $assign<T> {
                #[inline(always)]
                #[track_caller]
                fn $assign_method(&mut self, rhs: T) {
                    RoundedDecimal::$assign_method(self, rhs);
                }
            }
        )*

        /// # Arithmetic
        ///
        /// Each operator also takes references, and an integer on either side. It **panics** where these give `None`: on
        /// overflow, or for a zero divisor. `%` is always exact, and has the sign of `self`.
        ///
        /// Rust does not know the type of an expression that *begins* with a bare integer in time to call a method on it. So
        /// write `(rate + 1).powi(12)` and not `(1 + rate).powi(12)`.
        impl RoundedDecimal {$(
            #[doc = concat!("`self ", $symbol, " rhs`, or `None`. See the [example](RoundedDecimal#what-can-fail).")]
            #[inline(always)]
            pub fn $checked(self, rhs: Self) -> Option<Self> {
                $function(self, rhs).ok()
            }
        )*}
    };
}

operators! {
    "+" Add add AddAssign add_assign checked_add = sum;
    "-" Sub sub SubAssign sub_assign checked_sub = difference;
    "*" Mul mul MulAssign mul_assign checked_mul = product;
    "/" Div div DivAssign div_assign checked_div = quotient;
    "%" Rem rem RemAssign rem_assign checked_rem = remainder;
}

/// # Saturating, signs and totals
impl RoundedDecimal {
    #[inline]
    fn limit(negative: bool) -> Self {
        if negative { Self::MIN } else { Self::MAX }
    }

    /// The nearest value.
    #[cfg(any(feature = "arbitrary", feature = "proptest"))]
    pub(crate) fn clamped(value: DynDecimal) -> Self {
        Self::within_range(Precision::value(|| NEAREST, value))
            .unwrap_or(Self::limit(value.is_negative()))
    }

    /// `self + rhs`, or the nearer of `MIN` and `MAX` on overflow.
    ///
    /// ```
    /// use halfeven::{RoundedDecimal, rdec};
    ///
    /// assert_eq!(rdec!(9e33).saturating_add(rdec!(9e33)), RoundedDecimal::MAX);
    /// assert_eq!(rdec!(-9e33).saturating_sub(rdec!(9e33)), RoundedDecimal::MIN);
    /// assert_eq!(rdec!(1.5).saturating_mul(rdec!(4)), rdec!(6));
    /// ```
    #[inline]
    #[must_use]
    pub fn saturating_add(self, rhs: Self) -> Self {
        self.checked_add(rhs).unwrap_or(Self::limit(self.is_negative()))
    }

    /// `self - rhs`, or the nearer of `MIN` and `MAX` on overflow.
    /// [`saturating_add`](Self::saturating_add) has an example.
    #[inline]
    #[must_use]
    pub fn saturating_sub(self, rhs: Self) -> Self {
        self.saturating_add(-rhs)
    }

    /// `self * rhs`, or the nearer of `MIN` and `MAX` on overflow.
    /// [`saturating_add`](Self::saturating_add) has an example.
    #[inline]
    #[must_use]
    pub fn saturating_mul(self, rhs: Self) -> Self {
        self.checked_mul(rhs).unwrap_or(Self::limit(self.is_negative() != rhs.is_negative()))
    }

    /// The absolute value. It cannot fail.
    ///
    /// ```
    /// use halfeven::rdec;
    ///
    /// let refund = rdec!(-4.50);
    /// assert_eq!((refund.abs(), refund.signum()), (rdec!(4.50), rdec!(-1)));
    /// ```
    #[doc(alias("set_sign_positive", "set_sign_negative", "set_sign"))]
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        Self(DynDecimal::of(self.raw().abs(), self.scale()))
    }

    /// -1, 0 or 1, by the sign. [`abs`](Self::abs) has an example.
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        Self(self.0.signum())
    }

    /// `+` from left to right, so it rounds at each step.
    ///
    /// # Errors
    /// [`Error::Overflow`].
    ///
    /// ```
    /// use halfeven::{RoundedDecimal, rdec};
    ///
    /// let thirds = RoundedDecimal::try_sum([rdec!(1) / 3; 3])?;
    /// assert_eq!(thirds.to_string(), "0.9999999999999999999999999999999999");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn try_sum(terms: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        terms.into_iter().try_fold(Self::ZERO, sum)
    }
}

impl Neg for RoundedDecimal {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(DynDecimal::of(-self.raw(), self.scale()))
    }
}

/// `*` from left to right.
impl Product for RoundedDecimal {
    #[inline]
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
