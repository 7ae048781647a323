//! A divisor whose reciprocal is worked out once.

use crate::int::{Fitted, Int, Reciprocal, Word};
use crate::number::One;
use crate::number::scale::{self, Plan};
use crate::{Error, Number, Operand, Rounding};

/// A non-zero `D`, made ready to divide many values of type `T` that come one at a time.
///
/// It gives the same bits as [`div_round`](crate::Scaled::div_round), with multiplies in place of the
/// divide instruction. That is a gain where the divider is slow or the type is wide. For values
/// that are already in a slice, use [`div_by`](super::div_by).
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
    reciprocal: Option<Reciprocal<<T::Raw as Int>::Word>>,
}

impl<T: Number, D: Operand> Divisor<T, D> {
    /// Prepares `divisor`.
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
        Ok(Self { divisor, reciprocal: fits.then(scaled).flatten().map(Reciprocal::new) })
    }

    /// The divisor.
    pub fn get(&self) -> D {
        self.divisor
    }

    /// `dividend` over the divisor, rounded by `rounding`.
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
    #[inline(always)]
    pub fn saturating_divide(&self, dividend: T, rounding: Rounding) -> Result<T, Error> {
        self.fitted(dividend, rounding).map(Fitted::saturated)
    }

    #[inline(always)]
    fn fitted(&self, dividend: T, rounding: Rounding) -> Result<Fitted<T>, Error> {
        if let Some(reciprocal) = self.reciprocal
            && let Some(quotient) =
                scale::with_divisor(dividend, One, self.divisor, reciprocal, rounding)
        {
            return quotient;
        }
        self.without_reciprocal(dividend, rounding)
    }

    #[inline(never)]
    fn without_reciprocal(&self, dividend: T, rounding: Rounding) -> Result<Fitted<T>, Error> {
        scale::mul_div(dividend, One, self.divisor, rounding)
    }
}
