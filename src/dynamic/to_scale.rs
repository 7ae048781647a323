//! Arithmetic that is told the scale of its result, and how to round.

use super::{DynDecimal, Scale};
use crate::number::power::powi;
use crate::number::root::sqrt;
use crate::number::{One, mul_div};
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
/// assert_eq!(dec!(10.10).mul_round(dec!(0.075), HalfEven)?.to_string(), "0.76");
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

    /// `self × rhs`, at the scale of `self`: 10 × 0.075 is 1, and 10.00 × 0.075 is 0.75. For a value that was read
    /// from text, name the scale with [`mul_to_scale`](Self::mul_to_scale).
    ///
    /// # Errors
    /// As for [`mul_to_scale`](Self::mul_to_scale).
    #[inline]
    pub fn mul_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.mul_to_scale(rhs, self.scale, rounding)
    }

    /// `self / rhs`, at the scale of `self`.
    ///
    /// # Errors
    /// As for [`div_to_scale`](Self::div_to_scale).
    #[inline]
    pub fn div_round(self, rhs: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.div_to_scale(rhs, self.scale, rounding)
    }

    /// `self × b / c`, at the scale of `self`. The product may be of any size.
    ///
    /// # Errors
    /// As for [`div_to_scale`](Self::div_to_scale).
    #[inline]
    pub fn mul_div(
        self,
        b: impl Operand,
        c: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        mul_div(self, b, c, Scale::new(self.scale)?, rounding)?.checked()
    }

    /// `self` to the power `n`, with `scale` places. `n` may be negative, and 0<sup>0</sup> is 1.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] if `scale` is past 38, or as for [`powi_round`](crate::Scaled::powi_round).
    #[inline]
    pub fn powi_to_scale(self, n: i32, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        powi(self, n, Scale::new(scale)?, rounding)?.checked()
    }

    /// The square root, with `scale` places.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`], or as for [`mul_to_scale`](Self::mul_to_scale).
    #[inline]
    pub fn sqrt_to_scale(self, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        sqrt(self, Scale::new(scale)?, rounding)?.checked()
    }
}
