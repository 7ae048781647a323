//! Multiplying and dividing with a stated rounding.

use super::source::Distance;
use super::{One, Operand, Scaled, Storage, Unit, mul_div, term, to};
use crate::int::Int;
use crate::{Error, Rounding};

/// # Multiplying and dividing
///
/// An operand may be any number or integer, of any unit and width. The exact result is rounded once.
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// `self × rhs`, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let (net, vat): (Decimal<2>, Decimal<3>) = (lit!(10.10), lit!(0.075));
    /// assert_eq!(net.mul_round(vat, Rounding::Floor)?, lit!(0.75));
    /// assert_eq!(net.mul_round(vat, Rounding::HalfEven)?, lit!(0.76));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    pub fn mul_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.mul_to(rhs, rounding)
    }

    /// `self / rhs`, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let bill: Decimal<2> = lit!(100);
    /// assert_eq!(bill.div_round(3, Rounding::Ceiling)?, lit!(33.34));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    pub fn div_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.div_to(rhs, rounding)
    }

    /// `self × b / c`, rounded once by `rounding`. The product may be of any size.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let yearly: Decimal<2> = lit!(1200);
    /// assert_eq!(yearly.mul_div(45, 365, Rounding::HalfEven)?, lit!(147.95));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    pub fn mul_div(
        self,
        b: impl Operand,
        c: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        self.mul_div_to(b, c, rounding)
    }

    /// `self × b + c`, rounded once by `rounding`. The product may be of any size.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit};
    ///
    /// let celsius: Decimal<2> = lit!(36.62);
    /// assert_eq!(celsius.mul_add(dec!(1.8), 32, HalfEven)?, lit!(97.92));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn mul_add(
        self,
        b: impl Operand,
        c: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        self.mul_add_to(b, c, rounding)
    }

    /// `self + (to - self) × part`, rounded once by `rounding`. A `part` of 0 gives `self` and of 1 gives `to`,
    /// and no difference can overflow. A `part` outside 0 to 1 extrapolates.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it extrapolates out of range, or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, dec, lit};
    ///
    /// assert_eq!(Q15::MIN.lerp(lit!(0.5), dec!(0.75), HalfEven)?, lit!(0.125));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn lerp(self, to: Self, part: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        term::lerp(self, to, part, rounding)?.checked()
    }

    /// The inverse of [`lerp`](Self::lerp): `(value - self) / (to - self)`, rounded once by `rounding`. No
    /// difference can overflow.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit};
    ///
    /// assert_eq!(Q15::MIN.inv_lerp(lit!(0.5), lit!(0.125), HalfEven)?, lit!(0.75));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn inv_lerp(self, to: Self, value: Self, rounding: Rounding) -> Result<Self, Error> {
        let [part, whole] = [value, to].map(|end| Distance::between(self, end));
        let sign = 1i8.negate_if((value < self) != (to < self));
        mul_div(part, sign, whole, super::to(), rounding)?.checked()
    }

    /// Halfway between `self` and `other`, rounded half to even. It cannot overflow.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let (bid, ask): (Decimal<2>, Decimal<2>) = (lit!(101.25), lit!(101.40));
    /// assert_eq!(bid.midpoint(ask), lit!(101.32));
    /// ```
    #[inline]
    #[must_use]
    pub fn midpoint(self, other: Self) -> Self {
        let (shared, differing) = (self.raw & other.raw, self.raw ^ other.raw);
        let floor = shared + (differing >> 1);
        Self::new(floor + (differing & floor & S::ONE))
    }

    /// `1 / self`, rounded by `rounding`. The type need not be able to hold 1.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit};
    ///
    /// let dollars_per_euro: Decimal<4> = lit!(1.0842);
    /// assert_eq!(dollars_per_euro.recip_round(Ceiling)?, lit!(0.9224));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn recip_round(self, rounding: Rounding) -> Result<Self, Error> {
        mul_div(One, One, self, to(), rounding)?.checked()
    }
}
