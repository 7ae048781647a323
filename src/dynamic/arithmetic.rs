//! The exact operations: sums, products, remainders and signs.

use core::iter::Product;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::{DynDecimal, Widest};
use crate::Rounding::{Exact, TowardZero};
use crate::error::or_panic;
use crate::int::{Double, Int, POWERS_OF_TEN, Sign, Word, rarely};
use crate::kernel::signed_product;
use crate::number::{One, closed_operator, integer_on_the_left, missing_operators, operator, term};
use crate::{Error, Integer};

impl DynDecimal {
    /// The sum or difference at the larger scale, where that is quick to find.
    #[inline(always)]
    fn short_sum(self, sign: Sign, rhs: Self) -> Option<Self> {
        if self.scale == rhs.scale {
            let (a, b) = (self.raw(), rhs.raw());
            return Some(Self::of(
                if sign == Sign::Minus { a.checked_sub(b) } else { a.checked_add(b) }?,
                self.scale,
            ));
        }
        let (a, b, scale) = self.aligned(rhs)?;
        Some(Self::of(if sign == Sign::Minus { a - b } else { a + b }, scale))
    }

    #[inline(always)]
    fn sum(self, sign: Sign, rhs: Self) -> Result<Self, Error> {
        match self.short_sum(sign, rhs) {
            Some(sum) => Ok(sum),
            None => self.by_a_rare_call(rhs, move |a, b| {
                let scale = a.scale.max(b.scale);
                Self::fit(
                    a.count_at(scale) + b.count_at(scale).negate_if(sign == Sign::Minus),
                    scale,
                    scale,
                )
            }),
        }
    }

    #[inline(always)]
    fn by_a_rare_call(
        self,
        rhs: Self,
        operation: impl Fn(Self, Self) -> Result<Self, Error>,
    ) -> Result<Self, Error> {
        rarely();
        self.by_a_call(rhs, operation)
    }

    #[inline(always)]
    fn times(self, rhs: Self) -> Result<Self, Error> {
        match self.short_product(rhs) {
            Some(product) => Ok(product),
            None => self.by_a_rare_call(rhs, |a, b| {
                let scale = a.scale + b.scale;
                Self::fit(signed_product(a.raw(), b.raw()), scale, scale)
            }),
        }
    }

    /// A remainder is no larger than either operand, so it always fits.
    #[inline]
    fn remainder(self, rhs: Self) -> Result<Self, Error> {
        match self.aligned(rhs) {
            _ if rhs.is_zero() => Err(Error::DivisionByZero),
            Some((a, b, scale)) => Ok(Self::of(a % b, scale)),
            None => self.by_a_call(rhs, |a, b| {
                let scale = a.scale.max(b.scale);
                let [dividend, divisor] = [a, b].map(|side| {
                    side.raw().unsigned_abs().mul_wide(POWERS_OF_TEN[(scale - side.scale) as usize])
                });
                // Only one was raised, so if the divisor is long, the dividend is less.
                let rest = match dividend {
                    _ if dividend < divisor => dividend.low,
                    Double { high, .. } if high < divisor.low => {
                        u128::div_wide(dividend, divisor.low).1
                    }
                    Double { high, low } => {
                        u128::div_wide(Double { high: high % divisor.low, low }, divisor.low).1
                    }
                };
                Ok(Self::of((rest as i128).negate_if(a.is_negative()), scale))
            }),
        }
    }

    #[inline(always)]
    fn times_integer(self, factor: impl Integer) -> Result<Self, Error> {
        match Self::as_written(factor) {
            Some(factor) => self.times(factor),
            None => {
                Self::fit(term::scaled(self.raw(), factor, One, 0, Exact)?, self.scale, self.scale)
            }
        }
    }
}

/// # Exact arithmetic
///
/// `+`, `-`, `*` and `%` are exact, and `*` also takes an integer. They **panic** where these give `None`.
impl DynDecimal {
    /// `self + rhs`, or `None` if the exact sum has too many digits.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// assert_eq!(dec!(19.99).checked_add(dec!(0.005)), Some(dec!(19.995)));
    /// assert_eq!(dec!(1e30).checked_sub(dec!(1e-30)), None); // it would have 60 digits
    /// ```
    #[inline(always)]
    pub fn checked_add(self, rhs: Self) -> Option<Self> {
        self.sum(Sign::Plus, rhs).ok()
    }

    /// `self - rhs`, or `None` if the exact difference has too many digits.
    /// [`checked_add`](Self::checked_add) has an example.
    #[inline(always)]
    pub fn checked_sub(self, rhs: Self) -> Option<Self> {
        self.sum(Sign::Minus, rhs).ok()
    }

    /// `self * rhs`, or `None` if the exact product has too many digits or places. To round it, use
    /// [`mul_to_scale`](Self::mul_to_scale).
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// assert_eq!(dec!(19.99).checked_mul(dec!(0.075)), Some(dec!(1.49925)));
    /// assert_eq!(dec!(1e-20).checked_mul(dec!(1e-20)), None);
    /// ```
    #[inline(always)]
    pub fn checked_mul(self, rhs: Self) -> Option<Self> {
        self.times(rhs).ok()
    }

    /// `self % rhs`, which has the sign of `self`, or `None` if `rhs` is zero.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// let off_tick = |tick| dec!(101.37).checked_rem(tick);
    /// assert_eq!((off_tick(dec!(0.25)), off_tick(dec!(0))), (Some(dec!(0.12)), None));
    /// ```
    #[inline]
    pub fn checked_rem(self, rhs: Self) -> Option<Self> {
        self.remainder(rhs).ok()
    }

    /// The whole quotient `q`, toward zero and with no places, and the exact remainder `self - q × rhs`.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], or [`Error::Overflow`] if `q` has too many digits.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// assert_eq!(dec!(10).div_rem(dec!(2.75))?, (dec!(3), dec!(1.75)));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn div_rem(self, rhs: Self) -> Result<(Self, Self), Error> {
        Ok((self.div_to_scale(rhs, 0, TowardZero)?, self.remainder(rhs)?))
    }

    /// `-self`, or `None` for a count of `i128::MIN`. [`abs`](Self::abs) has an example.
    #[inline]
    pub const fn checked_neg(self) -> Option<Self> {
        if self.raw() == i128::MIN { None } else { Some(Self::of(-self.raw(), self.scale)) }
    }

    /// The absolute value, or `None` for a count of `i128::MIN`. [`abs`](Self::abs) has an example.
    #[inline]
    pub const fn checked_abs(self) -> Option<Self> {
        if self.raw() == i128::MIN { None } else { Some(Self::of(self.raw().abs(), self.scale)) }
    }

    /// The absolute value.
    ///
    /// # Panics
    /// For a count of `i128::MIN`.
    ///
    /// ```
    /// use halfeven::{DynDecimal, dec};
    ///
    /// let refund = dec!(-4.50);
    /// assert_eq!((refund.abs(), refund.signum()), (dec!(4.50), dec!(-1)));
    /// assert_eq!((refund.checked_neg(), DynDecimal::MIN.checked_abs()), (Some(dec!(4.50)), None));
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn abs(self) -> Self {
        match self.checked_abs() {
            Some(magnitude) => magnitude,
            None => or_panic(Err(Error::Overflow)),
        }
    }

    /// -1, 0 or 1, by the sign. [`abs`](Self::abs) has an example.
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        Self::of(self.raw().signum(), 0)
    }

    /// The exact total, at the largest scale among the terms. A running total may leave the range.
    ///
    /// # Errors
    /// [`Error::Overflow`] or [`Error::TooManyPlaces`] if the total has too many digits.
    ///
    /// ```
    /// use halfeven::{DynDecimal, dec};
    ///
    /// assert_eq!(DynDecimal::try_sum([dec!(19.99), dec!(5), dec!(0.010)])?.to_string(), "25.000");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn try_sum(terms: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let (mut terms, mut total) = (terms.into_iter(), Self::ZERO);
        while let Some(term) = terms.next() {
            let Some(sum) = total.short_sum(Sign::Plus, term) else {
                let mut scale = 0;
                let total = Widest::try_sum([total, term].into_iter().chain(terms).map(|term| {
                    scale = scale.max(term.scale);
                    term.widest()
                }))?;
                return Self::fit(total.raw(), Self::MAX_SCALE, scale);
            };
            total = sum;
        }
        Ok(total)
    }
}

closed_operator!([] DynDecimal: Add add AddAssign add_assign, |a, b| or_panic(a.sum(Sign::Plus, b)));
closed_operator!([] DynDecimal: Sub sub SubAssign sub_assign, |a, b| or_panic(a.sum(Sign::Minus, b)));
closed_operator!([] DynDecimal: Mul mul MulAssign mul_assign, |a, b| or_panic(a.times(b)));
closed_operator!([] DynDecimal: Rem rem RemAssign rem_assign, |a, b| or_panic(a.remainder(b)));
operator!([I: WholeFactor] DynDecimal, I: Mul mul MulAssign mul_assign, |a, b| or_panic(a.times_integer(b.into_integer())));
integer_on_the_left!([] DynDecimal);

/// Any [`Integer`]. It is here for its advice, since that trait's own names `mul_round`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    note = "`*` takes an integer or another DynDecimal; for any other number, name the places: `a.mul_to_scale(b, places, rounding)?`"
)]
pub trait WholeFactor: Copy {
    type Integer: Integer;
    fn into_integer(self) -> Self::Integer;
}

#[diagnostic::do_not_recommend]
impl<I: Integer> WholeFactor for I {
    type Integer = I;

    #[inline(always)]
    fn into_integer(self) -> I {
        self
    }
}

missing_operators! {
    #[diagnostic::on_unimplemented(
        message = "a `DynDecimal` has no `/`, since a quotient has no natural scale",
        label = "say how many places the quotient has",
        note = "write `a.div_to_scale(b, places, rounding)`, or use `RoundedDecimal` and `rdec!`, which round to 34 digits"
    )]
    NoQuotient for [] DynDecimal: Div div DivAssign div_assign
}

impl Neg for DynDecimal {
    type Output = Self;
    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        or_panic(self.checked_neg().ok_or(Error::Overflow))
    }
}

/// `*` from left to right.
impl Product for DynDecimal {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
