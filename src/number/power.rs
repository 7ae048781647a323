//! Integer powers.

use super::{One, Scaled, Source, Storage, Target, Unit, mul_div, to};
use crate::kernel::{Outcome, Rational, power};
use crate::{Error, Rounding};

#[inline]
pub(crate) fn powi<T: Target>(
    base: impl Source,
    n: i32,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    if n == 2 {
        return mul_div(base, base, One, target, rounding);
    }
    target.finish(
        power::by_words(base.to_count(), base.own_grid(), n, target.grid(), rounding)
            .map_or_else(|| power::power(Rational::of(base), n, target.grid(), rounding), Ok),
    )
}

/// # Integer powers
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// `self` to the power `n`, rounded once by `rounding`. `n` may be negative, and 0<sup>0</sup>
    /// is 1. The time grows with the logarithm of `n`.
    ///
    /// # Errors
    /// [`Error::Overflow`], [`Error::DivisionByZero`] for a negative power of zero, or
    /// [`Error::Inexact`] under [`Rounding::Exact`]. If the greatest precision cannot tell which way it rounds, it is
    /// [`Error::Undecided`] and not a guess; no such input is known.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let growth: Decimal<18> = lit!(1.05);
    /// assert_eq!(growth.powi_round(30, Rounding::HalfEven)?, lit!(4.321942375150662009));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    pub fn powi_round(self, n: i32, rounding: Rounding) -> Result<Self, Error> {
        powi(self, n, to(), rounding)?.checked()
    }
}
