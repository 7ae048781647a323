//! Rounding a value to fewer places.

use super::RoundedDecimal;
use crate::int::digit_count;
use crate::{Error, Rounding};

macro_rules! as_a_dyn_decimal {
    ($($(#[$attribute:meta])* $name:ident;)*) => {$(
        $(#[$attribute])*
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            Self(self.0.$name())
        }
    )*};
}

/// # Rounding
///
/// Dropping a place makes room for a carry, so only the last two can fail.
///
/// ```
/// use halfeven::{Rounding::{HalfEven, TowardZero}, rdec};
///
/// assert_eq!((rdec!(200) / 3).round_to_places(2, HalfEven).to_string(), "66.67");
/// assert_eq!(rdec!(1.5).round_to_places(2, HalfEven).to_string(), "1.5");
/// assert_eq!(rdec!(1.5).rescale(2, TowardZero).to_string(), "1.50");
/// ```
impl RoundedDecimal {
    /// Rounds to at most `places` places, and adds no zeros. [`Rounding::Exact`] never rounds, so under it a value that
    /// needs more places keeps them.
    #[doc(alias = "round_dp_with_strategy")]
    #[inline]
    #[must_use]
    pub fn round_to_places(self, places: u32, rounding: Rounding) -> Self {
        self.0.round_to_places(places.min(Self::MAX_SCALE) as i32, rounding).map_or(self, Self)
    }

    /// [`round_to_places`](Self::round_to_places), half to even, by `rust_decimal`'s name.
    ///
    /// ```
    /// use halfeven::rdec;
    ///
    /// assert_eq!((rdec!(2.665).round_dp(2), rdec!(2.675).round_dp(2)), (rdec!(2.66), rdec!(2.68)));
    /// ```
    #[inline]
    #[must_use]
    pub fn round_dp(self, places: u32) -> Self {
        self.round_to_places(places, Rounding::HalfEven)
    }

    /// [`round_to_places`](Self::round_to_places), and then zeros up to `scale` places, as far as 34 digits and 38 places
    /// allow.
    #[doc(alias("trunc_with_scale", "set_scale"))]
    #[inline]
    #[must_use = "it returns the result, and leaves `self` as it was"]
    pub fn rescale(self, scale: u32, rounding: Rounding) -> Self {
        let room = match self.raw().unsigned_abs() {
            0 => Self::MAX_SCALE,
            count => Self::MAX_SCALE.min(self.scale() + Self::DIGITS - digit_count(count)),
        };
        self.0.rescale(scale.min(room), rounding).map_or(self, Self)
    }

    as_a_dyn_decimal! {
        /// The same value without the zeros that end its fraction.
        ///
        /// ```
        /// use halfeven::rdec;
        ///
        /// assert_eq!((rdec!(10.00) / 4).normalize().to_string(), "2.5");
        /// ```
        #[doc(alias = "normalize_assign")]
        normalize;
        /// The greatest whole number not above `self`, with no places. [`round`](Self::round) has an example.
        floor;
        /// The least whole number not below `self`, with no places. [`round`](Self::round) has an example.
        ceil;
        /// The nearest whole number, with no places. A tie goes to the even one.
        ///
        /// ```
        /// use halfeven::rdec;
        ///
        /// let x = rdec!(-2.5);
        /// assert_eq!((x.round(), x.floor(), x.ceil()), (rdec!(-2), rdec!(-3), rdec!(-2)));
        /// assert_eq!((x.trunc(), x.fract()), (rdec!(-2), rdec!(-0.5)));
        /// ```
        round;
        /// The whole part, toward zero, with no places. [`round`](Self::round) has an example.
        trunc;
        /// `self - self.trunc()`, which has the sign and the scale of `self`. [`round`](Self::round) has an example.
        fract;
    }

    /// Rounds to at most `digits` significant digits, and adds no zeros.
    ///
    /// # Errors
    /// [`Error::NoDigits`] if `digits` is 0, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, rdec};
    ///
    /// assert_eq!((rdec!(1) / 810).round_to_significant(3, HalfEven)?, rdec!(0.00123));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("round_sf", "round_sf_with_strategy"))]
    #[inline]
    pub fn round_to_significant(self, digits: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::within_range(self.0.round_to_significant(digits, rounding))
    }

    /// Rounds to a multiple of `step`, whose sign does not matter and whose scale the result takes if there is room.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] for a zero step, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`]. A
    /// multiple that needs more than 34 digits is an error too, since rounded it would be none.
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, rdec};
    ///
    /// assert_eq!((rdec!(100) / 3).round_to_multiple(rdec!(0.05), HalfEven)?.to_string(), "33.35");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn round_to_multiple(self, step: Self, rounding: Rounding) -> Result<Self, Error> {
        Self::from_number(self.0.round_to_multiple(step.0, rounding)?, Rounding::Exact)
    }
}
