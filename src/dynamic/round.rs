//! The operations that are told how to round.

use ethnum::{I256, U256};

use super::DynDecimal;
use crate::error::or_panic;
use crate::int::{Double, Known, POWERS_OF_TEN, digit_count};
use crate::kernel::{Grid, Rational, power, root};
use crate::number::{Count, One, term};
use crate::rounding::Tail;
use crate::{Error, Operand, Rounding};

impl DynDecimal {
    /// `a × b / c` at `scale`.
    #[inline(always)]
    pub(super) fn at_scale(
        a: impl Count,
        b: impl Count,
        c: impl Count,
        scale: u32,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        Self::new(0, scale)?;
        Ok(Self::of(term::scaled(a, b, c, scale as i32, rounding)?, scale))
    }
}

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
        Self::at_scale(self, rhs, One, scale, rounding)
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
        Self::at_scale(self, One, rhs, scale, rounding)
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
        Self::at_scale(self, b, c, self.scale, rounding)
    }

    /// `self` to the power `n`, with `scale` places. `n` may be negative, and 0<sup>0</sup> is 1.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] if `scale` is past 38, or as for [`powi_round`](crate::Scaled::powi_round).
    #[inline]
    pub fn powi_to_scale(self, n: i32, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::new(0, scale)?;
        let (own, grid) = (Grid::of_places(self.scale), Grid::of_places(scale));
        let count = power::by_words(self.raw(), own, n, grid, rounding)
            .map_or_else(|| power::power(Rational::of(self), n, grid, rounding), Ok);
        Ok(Self::of(count?.checked()?, scale))
    }

    /// The square root, with `scale` places.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`], or as for [`mul_to_scale`](Self::mul_to_scale).
    #[inline]
    pub fn sqrt_to_scale(self, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::new(0, scale)?;
        if self.is_negative() {
            return Err(Error::NegativeRoot);
        }
        // The floor of a root is that of the root of the floor, and this root is in half units.
        let radicand = |rounding| term::scaled::<U256>(self, 4u8, One, 2 * scale as i32, rounding);
        let (high, low) = radicand(Rounding::Floor)?.into_words();
        let (halves, _) = root::by_words(Double { high, low }, Rounding::Floor)?;
        let inexact = radicand(Rounding::Exact) != Ok(U256::from(halves) * halves);
        let away = rounding.rounds_away(
            false,
            halves & 2 != 0,
            Tail::from_bits(halves & 1 != 0, inexact),
        )?;
        let count = Grid::WHOLE.fit(false, halves / 2 + u128::from(away), false);
        Ok(Self::of(count.checked()?, scale))
    }
}

/// # Rounding
impl DynDecimal {
    /// The same value with exactly `scale` places, rounded if they are fewer.
    ///
    /// # Errors
    /// As for [`mul_to_scale`](Self::mul_to_scale).
    #[inline]
    pub fn rescale(self, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        Self::at_scale(self, One, One, scale, rounding)
    }

    /// The same value without the zeros that end its fraction.
    #[inline]
    #[must_use]
    pub fn normalize(self) -> Self {
        let (mut magnitude, mut scale) = (self.raw().unsigned_abs(), self.scale);
        while scale > 0
            && magnitude.is_multiple_of(2)
            && let (shorter, 0) = Known(10).div_rem(magnitude)
        {
            (magnitude, scale) = (shorter, scale - 1);
        }
        Self::of((magnitude as i128).wrapping_mul(self.raw().signum()), scale)
    }

    /// Rounds to at most `places` places; -3 rounds to thousands. Unlike [`rescale`](Self::rescale), it adds
    /// no zeros.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[doc(alias("round_dp", "round_dp_with_strategy"))]
    #[inline]
    pub fn round_to_places(self, places: i32, rounding: Rounding) -> Result<Self, Error> {
        if let Ok(places) = u32::try_from(places) {
            return self.rescale(places.min(self.scale), rounding);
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
    #[doc(alias = "round_sf")]
    #[inline]
    pub fn round_to_significant(self, digits: u32, rounding: Rounding) -> Result<Self, Error> {
        let shorten = |value: Self| {
            let excess = digit_count(value.raw().unsigned_abs()).saturating_sub(digits);
            value.round_to_places(value.scale as i32 - excess as i32, rounding)
        };
        // A carry makes one digit more, which is a zero.
        if digits == 0 { Err(Error::NoDigits) } else { shorten(shorten(self)?) }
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

    /// The greatest whole number not above `self`, with no places.
    #[inline]
    #[must_use]
    pub fn floor(self) -> Self {
        self.whole(Rounding::Floor)
    }

    /// The least whole number not below `self`, with no places.
    #[inline]
    #[must_use]
    pub fn ceil(self) -> Self {
        self.whole(Rounding::Ceiling)
    }

    /// The nearest whole number, with no places. A tie goes to the even one.
    #[inline]
    #[must_use]
    pub fn round(self) -> Self {
        self.whole(Rounding::HalfEven)
    }

    /// The whole part, toward zero, with no places.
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

    /// `self - self.trunc()`, which has the sign and the scale of `self`.
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        Self::of(
            self.raw() - self.trunc().raw() * POWERS_OF_TEN[self.scale as usize] as i128,
            self.scale,
        )
    }

    /// Whether the fraction is zero.
    #[inline]
    pub fn is_integer(self) -> bool {
        self.fract().is_zero()
    }
}
