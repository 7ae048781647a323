//! Rounding to a coarser step.

use core::hint::select_unpredictable;

use super::{Decimal, Scaled, Source, Storage, Unit};
use crate::error::{attempt, or_panic};
use crate::int::{Big, Int, Known, Word, digit_count_of_word, power_of_ten};
use crate::kernel::{self, Fitted, Outcome, Rational};
use crate::{Error, Rounding};

impl<U: Unit, S: Storage> Scaled<U, S> {
    /// Rounds to a multiple of `step` units, which is not zero. `div_rem` divides by `step`.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_step(
        self,
        step: S::Word,
        div_rem: impl Fn(S::Word) -> (S::Word, S::Word),
        rounding: Rounding,
    ) -> Outcome<Self> {
        let (negative, magnitude) = (self.is_negative(), self.raw.magnitude());
        let (quotient, remainder) = div_rem(magnitude);
        let away = kernel::rounds_away(rounding, negative, quotient.is_odd(), remainder, step)?;
        // A select of the step would be compiled to a branch, which real data makes unpredictable.
        let (truncated, rounded) =
            (magnitude - remainder, quotient.wrapping_add(Int::from_bool(away)).wrapping_mul(step));
        Ok(Self::GRID
            .fit_sum(negative, truncated, rounded.wrapping_sub(truncated), step)
            .map(Self::new))
    }

    /// The same for a step that is usually a constant once this is inlined.
    #[inline(always)]
    fn to_known_step(self, step: S::Word, rounding: Rounding) -> Outcome<Self> {
        if let (true, Some(step)) = (S::SIGNED && matches!(S::BITS, 64 | 128), u64::narrow(step))
            && let Some(quotient) = kernel::short_quotient(self.raw, step, rounding)
        {
            let kernel::Floored { remainder, rises, .. } = quotient?;
            let change = select_unpredictable(rises, step, 0) as i64 - remainder as i64;
            return Ok(Self::narrow(self.raw.overflowing_add(change.cast()), change < 0));
        }
        self.to_step(
            step,
            #[inline(always)]
            |magnitude| Known(step).div_rem(magnitude),
            rounding,
        )
    }

    /// The same for a step of any size.
    #[cold]
    pub(super) const fn to_big_step(self, step: Big, rounding: Rounding) -> Outcome<Self> {
        let steps =
            attempt!(Rational { denominator: step, ..Rational::whole(self.raw) }.round(rounding));
        let Fitted { overflow, negative, wrapped } =
            Self::GRID.fit_big(self.is_negative(), &steps.times(&step));
        Ok(Fitted { overflow, negative, wrapped: Self::new(wrapped) })
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn to_whole(self, rounding: Rounding) -> Outcome<Self> {
        match Self::GRID.per_one() {
            Some(per_one) => self.to_known_step(per_one, rounding),
            None => self.to_big_step(Self::GRID.per_one_big(), rounding),
        }
    }
}

/// # Rounding
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// Rounds to a multiple of `step`, whose sign does not matter. "Even" means an even multiple.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] for a zero step, [`Error::Overflow`], or [`Error::Inexact`] under
    /// [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let bid: Decimal<2> = lit!(101.37);
    /// assert_eq!(bid.round_to_multiple(lit!(0.25), Rounding::Floor)?, lit!(101.25));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn round_to_multiple(self, step: Self, rounding: Rounding) -> Result<Self, Error> {
        if step.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let step = step.raw.magnitude();
        self.to_step(step, |magnitude| magnitude.div_rem(step), rounding)?.checked()
    }

    /// Rounds to a whole number, keeping the type.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfAwayFromZero, lit};
    ///
    /// let tax: Decimal<2> = lit!(1234.50);
    /// assert_eq!(tax.round_to_whole(HalfAwayFromZero)?, lit!(1235));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn round_to_whole(self, rounding: Rounding) -> Result<Self, Error> {
        self.to_whole(rounding)?.checked()
    }

    /// The greatest whole number not above `self`. [`round`](Self::round) has an example.
    ///
    /// # Panics
    /// If that is below `MIN`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn floor(self) -> Self {
        or_panic(self.round_to_whole(Rounding::Floor))
    }

    /// The least whole number not below `self`. [`round`](Self::round) has an example.
    ///
    /// # Panics
    /// If that is above `MAX`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn ceil(self) -> Self {
        or_panic(self.round_to_whole(Rounding::Ceiling))
    }

    /// The nearest whole number. A tie goes to the even one, unlike [`f64::round`]'s.
    ///
    /// # Panics
    /// If that is out of range.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let x: Decimal<2> = lit!(-2.5);
    /// assert_eq!((x.round(), x.floor(), x.ceil()), (lit!(-2), lit!(-3), lit!(-2)));
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn round(self) -> Self {
        or_panic(self.round_to_whole(Rounding::HalfEven))
    }

    /// The whole part, toward zero. It always fits.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let hours: Decimal<2> = lit!(7.75);
    /// assert_eq!((hours.trunc(), hours.fract() * 60), (lit!(7), lit!(45)));
    /// ```
    #[doc(alias = "round_to_zero")]
    #[inline]
    #[must_use]
    pub fn trunc(self) -> Self {
        or_panic(self.round_to_whole(Rounding::TowardZero))
    }

    /// `self - self.trunc()`, which has the sign of `self` and always fits. A [`Fixed`](crate::Fixed) has [`frac`](Self::frac) too, which is never negative.
    /// [`trunc`](Self::trunc) has an example.
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        self.minus(self.trunc()).wrapped
    }
}

impl<const SCALE: u32, S: Storage> Decimal<SCALE, S> {
    /// Every count is under half of 10^79, and of 10^11 if it has 32 bits, so all longer steps round alike.
    #[inline(always)]
    pub(super) const fn places_dropped(places: i32) -> u32 {
        let most = if S::BITS <= 32 { 11 } else { 79 };
        match SCALE as i64 - places as i64 {
            ..0 => 0,
            dropped if dropped < most => dropped as u32,
            _ => most as u32,
        }
    }

    /// Rounds a [`Decimal`] to `places` places, keeping the type; -3 rounds to thousands.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let x: Decimal<4> = lit!(2500.125);
    /// assert_eq!(x.round_to_places(2, Rounding::HalfEven)?, lit!(2500.12));
    /// assert_eq!(x.round_to_places(-3, Rounding::HalfEven)?, lit!(3000));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    #[doc(alias("round_dp", "round_dp_with_strategy"))]
    pub fn round_to_places(self, places: i32, rounding: Rounding) -> Result<Self, Error> {
        let dropped = Self::places_dropped(places);
        match power_of_ten(dropped) {
            Some(step) => self.to_known_step(step, rounding),
            None => self.to_big_step(Big::power_of_ten(dropped), rounding),
        }?
        .checked()
    }

    /// Rounds a [`Decimal`] to `digits` significant digits, keeping the type.
    ///
    /// # Errors
    /// [`Error::NoDigits`] if `digits` is 0, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let rate: Decimal<8> = lit!(0.00123456);
    /// assert_eq!(rate.round_to_significant(3, Rounding::HalfEven)?, lit!(0.00123));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    #[doc(alias = "round_sf")]
    pub fn round_to_significant(self, digits: u32, rounding: Rounding) -> Result<Self, Error> {
        if digits == 0 {
            return Err(Error::NoDigits);
        }
        let excess = digit_count_of_word(self.raw.magnitude::<S::Word>()).saturating_sub(digits);
        self.round_to_places(SCALE as i32 - excess as i32, rounding)
    }
}
