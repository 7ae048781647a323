//! A divisor whose reciprocal is worked out once.

use crate::int::{Double, Int, Word};
use crate::kernel::{self, Fitted, Outcome};
use crate::number::mul_div::Plan;
use crate::number::{One, mul_div, to};
use crate::{Error, Number, Operand, Rounding};

/// A non-zero `D`, made ready to divide many values of type `T` that come one at a time.
///
/// It gives the same bits as [`div_round`](crate::Scaled::div_round), with multiplies in place of the
/// divide instruction. For values that are already in a slice, use [`div_by`](super::div_by).
///
/// ```
/// use halfeven::slice::Divisor;
/// use halfeven::{Decimal, Rounding, lit};
///
/// let per_day = Divisor::<Decimal<2>, u32>::new(365)?;
/// assert_eq!(per_day.divide(lit!(1200), Rounding::HalfEven)?, lit!(3.29));
/// # Ok::<(), halfeven::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Divisor<T: Number, D = T> {
    divisor: D,
    /// `None` if the operation needs a wider word than that of `T`.
    ratio: Option<Ratio<<T::Raw as Int>::Word>>,
}

/// A factor `whole + part / divisor`, with `fraction` as ⌊2^BITS × `part` / `divisor`⌋.
///
/// The fraction is short by less than 2^-BITS, so a word times it is short by less than 1: the
/// quotient is that product's high word, or one more. This is Shoup's form of Barrett's method.
#[derive(Clone, Copy, Debug)]
struct Ratio<W> {
    whole: W,
    part: W,
    divisor: W,
    fraction: W,
    /// The greatest magnitude whose product is sure to fit the word.
    limit: W,
}

impl<W: Word> Ratio<W> {
    /// Declines a divisor with its top bit set, since twice the divisor must fit.
    fn new(above: W, divisor: W) -> Option<Self> {
        let (whole, part) = above.div_rem(divisor);
        let (fraction, _) = W::div_wide(Double { high: part, low: W::ZERO }, divisor);
        let limit = !W::ZERO / whole.wrapping_add(W::ONE).max(whole);
        (divisor.leading_zeros() > 0).then_some(Self { whole, part, divisor, fraction, limit })
    }

    /// The quotient and remainder of a magnitude up to the limit.
    #[inline(always)]
    fn times(&self, magnitude: W) -> (W, W) {
        let estimate = magnitude.mul_wide(self.fraction).high;
        let remainder =
            magnitude.wrapping_mul(self.part).wrapping_sub(estimate.wrapping_mul(self.divisor));
        let (reduced, borrow) = remainder.overflowing_sub(self.divisor);
        let quotient = magnitude.wrapping_mul(self.whole) + estimate + W::from_bool(!borrow);
        (quotient, core::hint::select_unpredictable(borrow, remainder, reduced))
    }
}

impl<T: Number, D: Operand> Divisor<T, D> {
    /// Prepares `divisor`. [`Divisor`] has an example.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`].
    pub fn new(divisor: D) -> Result<Self, Error> {
        if divisor.to_count() == Int::ZERO {
            return Err(Error::DivisionByZero);
        }
        let plan = const { Plan::new::<T, T, One, D>() };
        let scaled =
            || divisor.to_count().magnitude::<<T::Raw as Int>::Word>().mul_narrow(plan.down.cast());
        let fits = plan.word_bits <= <T::Raw as Int>::Word::BITS;
        Ok(Self {
            divisor,
            ratio: fits
                .then(scaled)
                .flatten()
                .and_then(|scaled| Ratio::new(plan.up.cast(), scaled)),
        })
    }

    /// The divisor. [`saturating_divide`](Self::saturating_divide) has an example.
    pub fn get(&self) -> D {
        self.divisor
    }

    /// `dividend` over the divisor, rounded by `rounding`. [`Divisor`] has an example.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline(always)]
    pub fn divide(&self, dividend: T, rounding: Rounding) -> Result<T, Error> {
        self.fitted(dividend, rounding)?.checked()
    }

    /// [`divide`](Self::divide), but the nearer of `MIN` and `MAX` on overflow.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Q15, Rounding::HalfEven, lit, slice::Divisor};
    ///
    /// let peak = Divisor::<Q15>::new(lit!(0.5))?;
    /// assert_eq!(peak.saturating_divide(lit!(0.375), HalfEven)?, lit!(0.75));
    /// assert_eq!(peak.saturating_divide(peak.get(), HalfEven)?, Q15::MAX);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn saturating_divide(&self, dividend: T, rounding: Rounding) -> Result<T, Error> {
        self.fitted(dividend, rounding).map(Fitted::saturated)
    }

    #[inline(always)]
    fn fitted(&self, dividend: T, rounding: Rounding) -> Outcome<T> {
        let magnitude = dividend.to_count().magnitude();
        let Some(ratio) = self.ratio.as_ref().filter(|ratio| magnitude <= ratio.limit) else {
            return self.by_dividing(dividend, rounding);
        };
        let negative = dividend.is_negative() != self.divisor.to_count().is_below_zero();
        let (quotient, remainder) = ratio.times(magnitude);
        let away =
            kernel::rounds_away(rounding, negative, quotient.is_odd(), remainder, ratio.divisor)?;
        Ok(T::GRID.fit_sum(negative, quotient, Int::from_bool(away), Int::ONE).map(T::from_count))
    }

    #[cold]
    #[inline(never)]
    fn by_dividing(&self, dividend: T, rounding: Rounding) -> Outcome<T> {
        mul_div(dividend, One, self.divisor, to(), rounding)
    }
}
