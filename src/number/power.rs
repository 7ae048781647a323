//! Integer powers.

use super::{One, Scaled, Source, Storage, Target, Unit, convert, mul_div, to, wider};
use crate::int::Int;
use crate::kernel::{Outcome, Rational, power};
use crate::{Error, Rounding};

#[inline]
pub(crate) fn powi<X: Source, T: Target>(
    base: X,
    n: i32,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    let (count, own, grid) = (base.to_count(), base.own_grid(), target.grid());
    match n {
        2 => mul_div(base, base, One, target, rounding),
        ..0 if count == Int::ZERO => Err(Error::DivisionByZero),
        _ if n == 0 || count == Int::ZERO => convert(u8::from(n == 0), target, rounding),
        _ => target.finish(if const { wider::<X, T::Output>() <= 32 } {
            power::by_words::<u64, _, _>(count, own, n, grid, rounding)
                .unwrap_or_else(|| power::inexact_power(Rational::of(base), n, grid, rounding))
        } else {
            power::by_words::<u128, _, _>(count, own, n, grid, rounding)
                .unwrap_or_else(|| power::power(Rational::of(base), n, grid, rounding))
        }),
    }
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
