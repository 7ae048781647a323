//! Rounding a value to fewer places.

use ethnum::I256;

use super::{DynDecimal, Precision};
use crate::error::or_panic;
use crate::int::{Int, POWERS_OF_TEN, without_zeros};
use crate::kernel::Barrett;
use crate::number::{One, term};
use crate::{Error, Rounding};

/// # Rounding
impl DynDecimal {
    /// The same value with exactly `scale` places, rounded if they are fewer.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(dec!(2.675).rescale(2, HalfEven)?.to_string(), "2.68");
    /// assert_eq!(dec!(7).rescale(2, HalfEven)?.to_string(), "7.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn rescale(self, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::from_number(self, scale, rounding)
    }

    /// The same value without the zeros that end its fraction.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// assert_eq!((dec!(2.50) * dec!(4.20)).to_string(), "10.5000");
    /// assert_eq!((dec!(2.50) * dec!(4.20)).normalize().to_string(), "10.5");
    /// ```
    #[inline]
    #[must_use]
    pub fn normalize(self) -> Self {
        self.trimmed(0)
    }

    /// The same, but with at least `fewest` places if it has them.
    #[inline]
    pub(super) fn trimmed(self, fewest: u32) -> Self {
        let (magnitude, dropped) =
            without_zeros(self.raw().unsigned_abs(), self.scale.saturating_sub(fewest));
        Self::of((magnitude as i128).negate_if(self.is_negative()), self.scale - dropped)
    }

    /// Rounds to at most `places` places; -3 rounds to thousands. Unlike [`rescale`](Self::rescale), it adds
    /// no zeros.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(dec!(2.665).round_to_places(2, HalfEven)?.to_string(), "2.66");
    /// assert_eq!(dec!(48_750).round_to_places(-3, HalfEven)?.to_string(), "49000");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("round_dp", "round_dp_with_strategy"))]
    #[inline]
    pub fn round_to_places(self, places: i32, rounding: Rounding) -> Result<Self, Error> {
        if let Ok(places) = u32::try_from(places) {
            let Some(by) = Barrett::of_ten(self.scale.saturating_sub(places)) else {
                return Ok(self);
            };
            let count = match self
                .short_counts(self)
                .and_then(|(count, _)| by.product(false, count, 1, rounding))
            {
                Some(count) => count?.into(),
                None => by.short_quotient((self.raw() >> 127, self.raw()), rounding)?,
            };
            return Ok(Self::of(count, places));
        }
        // Every value is under half of 10^39, so all longer steps round alike.
        let zeros = places.unsigned_abs().min(39) as i32;
        let steps: i128 = term::scaled(self, One, One, -zeros, rounding)?;
        Ok(Self::of(term::scaled(steps, One, One, zeros, rounding)?, 0))
    }

    /// Rounds to at most `digits` significant digits.
    ///
    /// # Errors
    /// [`Error::NoDigits`] if `digits` is 0, or as for [`round_to_places`](Self::round_to_places).
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(dec!(0.00123456).round_to_significant(3, HalfEven)?, dec!(0.00123));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "round_sf")]
    #[inline]
    pub fn round_to_significant(self, digits: u32, rounding: Rounding) -> Result<Self, Error> {
        let precision = Precision::new(digits, rounding)?;
        Precision::value(move || precision, self)
    }

    /// Rounds to a multiple of `step`, whose sign does not matter and whose scale the result takes.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] for a zero step, [`Error::Overflow`] or [`Error::TooManyPlaces`] if the
    /// multiple has too many digits, or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::Floor, dec};
    ///
    /// assert_eq!(dec!(101.3749).round_to_multiple(dec!(0.25), Floor)?.to_string(), "101.25");
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn round_to_multiple(self, step: Self, rounding: Rounding) -> Result<Self, Error> {
        let (size, scale) = (step.raw().unsigned_abs(), step.scale);
        let steps: I256 = term::scaled(self, One, size, scale as i32, rounding)?;
        Self::fit(steps * I256::from(size), scale, scale)
    }

    /// Rounds to a whole number, with no places.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfAwayFromZero, dec};
    ///
    /// assert_eq!(dec!(1234.50).round_to_whole(HalfAwayFromZero)?.to_string(), "1235");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn round_to_whole(self, rounding: Rounding) -> Result<Self, Error> {
        self.rescale(0, rounding)
    }

    /// The greatest whole number not above `self`, with no places. [`round`](Self::round) has an example.
    #[inline]
    #[must_use]
    pub fn floor(self) -> Self {
        self.whole(Rounding::Floor)
    }

    /// The least whole number not below `self`, with no places. [`round`](Self::round) has an example.
    #[inline]
    #[must_use]
    pub fn ceil(self) -> Self {
        self.whole(Rounding::Ceiling)
    }

    /// The nearest whole number, with no places. A tie goes to the even one.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// let x = dec!(-2.5);
    /// assert_eq!((x.round(), x.floor(), x.ceil()), (dec!(-2), dec!(-3), dec!(-2)));
    /// ```
    #[inline]
    #[must_use]
    pub fn round(self) -> Self {
        self.whole(Rounding::HalfEven)
    }

    /// The whole part, toward zero, with no places.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// let hours = dec!(7.75);
    /// assert_eq!((hours.trunc(), hours.fract() * 60), (dec!(7), dec!(45)));
    /// ```
    #[inline]
    #[must_use]
    pub fn trunc(self) -> Self {
        self.whole(Rounding::TowardZero)
    }

    /// Dropping places makes room for a carry, so it cannot fail.
    #[inline(always)]
    fn whole(self, rounding: Rounding) -> Self {
        or_panic(self.rescale(0, rounding))
    }

    /// `self - self.trunc()`, which has the sign and the scale of `self`. [`trunc`](Self::trunc) has an example.
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        Self::of(
            self.raw() - self.trunc().raw() * POWERS_OF_TEN[self.scale as usize] as i128,
            self.scale,
        )
    }
}
