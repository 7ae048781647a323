//! Division with a remainder.

use super::{Integer, Scaled, Source, Storage, Unit};
use crate::error::{Error, or_panic};
use crate::int::{Big, Double, Int, Word};
use crate::kernel::{Fitted, Outcome};

/// # Remainders
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The whole quotient, truncated or Euclidean, and the remainder, which always fits.
    #[inline]
    pub(super) fn divided(self, rhs: Self, euclidean: bool) -> Result<(Fitted<Self>, Self), Error> {
        if rhs.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let divisor: S::Word = rhs.raw.magnitude();
        let (mut quotient, remainder) = self.raw.magnitude::<S::Word>().div_rem(divisor);
        let mut remainder_raw = remainder.cast::<S>().negate_if(self.is_negative());
        if euclidean && remainder_raw.is_below_zero() {
            (quotient, remainder_raw) = (quotient + Int::ONE, (divisor - remainder).cast());
        }
        let negative = self.is_negative() != rhs.is_negative();
        let quotient = match Self::GRID.per_one() {
            Some(per_one) => {
                let count = quotient.mul_wide(per_one);
                Self::GRID.fit(negative, count.low, count.high != Int::ZERO)
            }
            None => Self::GRID.fit_big(negative, &(Big::of(quotient) * Self::GRID.per_one_big())),
        };
        Ok((quotient.map(Self::new), Self::new(remainder_raw)))
    }

    /// A remainder always fits, even where the quotient does not.
    #[inline(always)]
    pub(super) fn remainder(self, rhs: Self, euclidean: bool) -> Outcome<Self> {
        Ok(Fitted { wrapped: self.divided(rhs, euclidean)?.1, overflow: false, negative: false })
    }

    /// The remainder by an integer, which the type need not be able to hold.
    #[inline]
    pub(super) fn remainder_by_int<I: Integer>(self, rhs: I) -> Result<Self, Error> {
        if rhs.to_count() == Int::ZERO {
            return Err(Error::DivisionByZero);
        }
        let whole = S::Word::narrow(rhs.to_count().magnitude::<<I::Raw as Int>::Word>());
        let divisor = whole.zip(Self::GRID.per_one()).map(|(whole, one)| whole.mul_wide(one));
        Ok(match divisor {
            Some(Double { high, low }) if high == Int::ZERO => {
                let (_, remainder) = self.raw.magnitude::<S::Word>().div_rem(low);
                Self::new(remainder.cast::<S>().negate_if(self.is_negative()))
            }
            _ => self,
        })
    }

    /// The whole quotient `q`, toward zero, and the exact remainder `self - q × rhs`.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], or [`Error::Overflow`] if the type cannot hold `q`.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let cash: Decimal<2> = lit!(10);
    /// assert_eq!(cash.div_rem(lit!(2.75))?, (lit!(3), lit!(1.75)));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn div_rem(self, rhs: Self) -> Result<(Self, Self), Error> {
        let (quotient, remainder) = self.divided(rhs, false)?;
        Ok((quotient.checked()?, remainder))
    }

    /// The whole number `q` for which `self - q × rhs` lies in `0..|rhs|`.
    /// [`rem_euclid`](Self::rem_euclid) has an example.
    ///
    /// # Panics
    /// If `rhs` is zero, or the type cannot hold `q`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn div_euclid(self, rhs: Self) -> Self {
        or_panic(or_panic(self.divided(rhs, true)).0.checked())
    }

    /// The exact remainder of [`div_euclid`](Self::div_euclid), which is never negative.
    ///
    /// # Panics
    /// If `rhs` is zero.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let (heading, turn): (Decimal<2>, Decimal<2>) = (lit!(-22.5), lit!(360));
    /// assert_eq!(heading.rem_euclid(turn), lit!(337.5));
    /// assert_eq!(heading.div_euclid(turn), lit!(-1));
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn rem_euclid(self, rhs: Self) -> Self {
        or_panic(self.divided(rhs, true)).1
    }
}
