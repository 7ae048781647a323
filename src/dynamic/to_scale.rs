//! Arithmetic that is told the scale of its result, and how to round.

use super::{DynDecimal, Scale};
use crate::number::{One, mul_div, term};
use crate::{Error, Operand, Rounding};

/// # Rounded arithmetic
///
/// The exact result is rounded once, and has exactly the scale that was asked for. An operand may be any
/// number or integer.
///
/// ```
/// use halfeven::{Rounding::HalfEven, dec};
///
/// assert_eq!(dec!(2).div_to_scale(3, 4, HalfEven)?.to_string(), "0.6667");
/// assert_eq!(dec!(10.10).mul_to_scale(dec!(0.075), 2, HalfEven)?.to_string(), "0.76");
/// assert_eq!(dec!(1.05).powi_to_scale(30, 6, HalfEven)?.to_string(), "4.321942");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// `self × rhs`, with `scale` places.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] if `scale` is past 38, [`Error::Overflow`] if the count does not fit, or
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn mul_to_scale(
        self,
        rhs: impl Operand,
        scale: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        mul_div(self, rhs, One, Scale::new(scale)?, rounding)?.checked()
    }

    /// `self / rhs`, with `scale` places.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], or as for [`mul_to_scale`](Self::mul_to_scale).
    #[doc(alias("/", "checked_div"))]
    #[inline]
    pub fn div_to_scale(
        self,
        rhs: impl Operand,
        scale: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        mul_div(self, One, rhs, Scale::new(scale)?, rounding)?.checked()
    }

    /// `self × b / c`, with `scale` places. The product may be of any size.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], or as for [`mul_to_scale`](Self::mul_to_scale).
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(dec!(1200).mul_div_to_scale(45, 365, 2, HalfEven)?, dec!(147.95)); // 45 days of a year's rent
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn mul_div_to_scale(
        self,
        b: impl Operand,
        c: impl Operand,
        scale: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        mul_div(self, b, c, Scale::new(scale)?, rounding)?.checked()
    }

    /// `self × b + c`, with `scale` places. The product may be of any size.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// let fee = dec!(19.99).mul_add_to_scale(dec!(0.029), dec!(0.30), 2, HalfEven)?;
    /// assert_eq!(fee, dec!(0.88)); // from 0.87971
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn mul_add_to_scale(
        self,
        b: impl Operand,
        c: impl Operand,
        scale: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        term::mul_add(self, b, c, Scale::new(scale)?, rounding)?.checked()
    }

    /// `self × rhs`, at the scale of `self`: 10 × 0.075 is 1, and 10.00 × 0.075 is 0.75.
    ///
    /// # Errors
    /// As for [`mul_to_scale`](Self::mul_to_scale).
    #[deprecated(
        note = "the result depends on how `self` was spelt: name the places with `mul_to_scale`"
    )]
    #[inline]
    pub fn mul_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.mul_to_scale(rhs, self.scale, rounding)
    }

    /// `self / rhs`, at the scale of `self`.
    ///
    /// # Errors
    /// As for [`div_to_scale`](Self::div_to_scale).
    #[deprecated(
        note = "the result depends on how `self` was spelt: name the places with `div_to_scale`"
    )]
    #[inline]
    pub fn div_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.div_to_scale(rhs, self.scale, rounding)
    }

    /// `self × b / c`, at the scale of `self`. The product may be of any size.
    ///
    /// # Errors
    /// As for [`div_to_scale`](Self::div_to_scale).
    #[deprecated(
        note = "the result depends on how `self` was spelt: name the places with `mul_div_to_scale`"
    )]
    #[inline]
    pub fn mul_div(
        self,
        b: impl Operand,
        c: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        self.mul_div_to_scale(b, c, self.scale, rounding)
    }
}
