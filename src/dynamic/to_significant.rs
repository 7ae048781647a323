//! Arithmetic that is told how many digits its result may have, and how to round.

use super::{DynDecimal, Precision};
use crate::int::Sign;
use crate::number::root;
use crate::{Error, Operand, Rounding};

/// # Arithmetic to significant digits
///
/// The exact result is rounded once, to at most `digits` significant digits and 38 places. One that needs no rounding has
/// the scale that Python's `decimal` gives it, so 10 / 4 is `2.5` and 10.00 / 4 is `2.50`. An operand may be any number or
/// integer. A [`RoundedDecimal`](crate::RoundedDecimal) does all its arithmetic so, with 34 digits.
///
/// ```
/// use halfeven::{Rounding::HalfEven, dec};
///
/// assert_eq!(dec!(2).div_to_significant(300, 4, HalfEven)?.to_string(), "0.006667");
/// assert_eq!(dec!(1234.5).mul_to_significant(100, 3, HalfEven)?.to_string(), "123000");
/// assert_eq!(dec!(6.25).sqrt_to_significant(20, HalfEven)?.to_string(), "2.5");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// `self + rhs`, with at most `digits` digits.
    ///
    /// # Errors
    /// [`Error::NoDigits`] if `digits` is 0, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`]. Past 38
    /// digits, a result that needs them all is [`Error::TooManyPlaces`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(dec!(1234.5).add_to_significant(dec!(0.678), 6, HalfEven)?, dec!(1235.18));
    /// assert_eq!(dec!(1234.5).sub_to_significant(dec!(0.678), 6, HalfEven)?, dec!(1233.82));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn add_to_significant(
        self,
        rhs: impl Operand,
        digits: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let precision = Precision::new(digits, rounding)?;
        Precision::sum(move || precision, self, Sign::Plus, rhs)
    }

    /// `self - rhs`, with at most `digits` digits.
    ///
    /// # Errors
    /// [`Error::NoDigits`], [`Error::Overflow`], [`Error::Inexact`] or [`Error::TooManyPlaces`], as in
    /// [`add_to_significant`](Self::add_to_significant).
    #[inline]
    pub fn sub_to_significant(
        self,
        rhs: impl Operand,
        digits: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let precision = Precision::new(digits, rounding)?;
        Precision::sum(move || precision, self, Sign::Minus, rhs)
    }

    /// `self × rhs`, with at most `digits` digits.
    ///
    /// # Errors
    /// [`Error::NoDigits`], [`Error::Overflow`], [`Error::Inexact`] or [`Error::TooManyPlaces`], as in
    /// [`add_to_significant`](Self::add_to_significant).
    #[inline]
    pub fn mul_to_significant(
        self,
        rhs: impl Operand,
        digits: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let precision = Precision::new(digits, rounding)?;
        Precision::product(move || precision, self, rhs)
    }

    /// `self / rhs`, with at most `digits` digits.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], or as for [`add_to_significant`](Self::add_to_significant).
    #[inline]
    pub fn div_to_significant(
        self,
        rhs: impl Operand,
        digits: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let precision = Precision::new(digits, rounding)?;
        Precision::quotient(move || precision, self, rhs)
    }

    /// The square root, with at most `digits` digits.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`], or as for [`add_to_significant`](Self::add_to_significant).
    #[inline]
    pub fn sqrt_to_significant(self, digits: u32, rounding: Rounding) -> Result<Self, Error> {
        Precision::new(digits, rounding)?
            .function(self.scale.div_ceil(2), &|scale, rounding| root::sqrt(self, scale, rounding))
    }
}
