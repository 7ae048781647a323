//! Sums, differences and signs: the operations that never round.

use super::{Scaled, SignedStorage, Source, Storage, Unit};
use crate::Error;
use crate::error::or_panic;
use crate::int::Int;
use crate::int::constant::{self, equal, low_bits};
use crate::kernel::Fitted;

impl<U: Unit, S: Storage> Scaled<U, S> {
    /// Narrows the result of an operation on the storage to the width of the type.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn narrow((raw, overflow): (S, bool), negative: bool) -> Fitted<Self> {
        let wrapped = low_bits(raw, Self::GRID.width, S::SIGNED);
        Fitted { wrapped: Self::new(wrapped), overflow: overflow | !equal(wrapped, raw), negative }
    }

    #[inline(always)]
    pub(crate) const fn plus(self, rhs: Self) -> Fitted<Self> {
        Self::narrow(constant::overflowing_add(self.raw, rhs.raw), rhs.is_negative())
    }

    #[inline(always)]
    pub(crate) const fn minus(self, rhs: Self) -> Fitted<Self> {
        Self::narrow(constant::overflowing_sub(self.raw, rhs.raw), !rhs.is_negative())
    }

    #[inline(always)]
    pub(super) const fn absolute(self) -> Fitted<Self> {
        let (negated, _) = constant::overflowing_sub(S::ZERO, self.raw);
        let (wrapped, _) =
            Self::narrow((if self.is_negative() { negated } else { self.raw }, false), false)
                .flagged();
        // Only `MIN` is its own negation.
        Fitted { wrapped, overflow: wrapped.is_negative(), negative: false }
    }
}

/// # Totals
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The exact total. A running total may leave the range, so the order does not matter.
    ///
    /// # Errors
    /// [`Error::Overflow`] if the total does not fit.
    ///
    /// ```
    /// use halfeven::{Decimal, Error, lit};
    ///
    /// let (most, fee) = (Decimal::<2>::MAX, lit!(2.50));
    /// assert_eq!(Decimal::try_sum([most, fee, -most]), Ok(fee));
    /// assert_eq!(Decimal::try_sum([most, fee]), Err(Error::Overflow));
    /// ```
    #[inline]
    pub fn try_sum(terms: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        // It wraps as it goes, and counts the wraps each way.
        let (total, wraps) = terms.into_iter().fold((Self::ZERO, 0i64), |(total, wraps), term| {
            let sum = total.plus(term);
            (
                sum.wrapped,
                if sum.overflow { wraps + if sum.negative { -1 } else { 1 } } else { wraps },
            )
        });
        if wraps == 0 { Ok(total) } else { Err(Error::Overflow) }
    }
}

/// # Signs
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// Whether the value is zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_zero(self) -> bool {
        equal(self.raw, S::ZERO)
    }

    /// Whether the value is below zero.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// let balance: Decimal<2> = lit!(-0.01);
    /// assert!(balance.is_negative() && (-balance).is_positive());
    /// assert!((balance / 3).is_zero()); // rounded, and there is no minus zero
    /// ```
    #[inline]
    pub const fn is_negative(self) -> bool {
        constant::is_negative(self.raw)
    }

    /// Whether the value is above zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_positive(self) -> bool {
        !self.is_negative() & !self.is_zero()
    }

    /// The absolute value.
    ///
    /// # Panics
    /// For the `MIN` of a signed type.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// let (measured, wanted): (I16F16, I16F16) = (lit!(19.25), lit!(21));
    /// assert_eq!((measured - wanted).abs(), lit!(1.75));
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn abs(self) -> Self {
        or_panic(self.absolute().checked())
    }

    /// -1, 0 or 1, by the sign.
    ///
    /// # Panics
    /// If the type cannot hold the answer, as [`Q15`](crate::Q15) cannot hold 1.
    ///
    /// ```
    /// use halfeven::{I16F16, Q15, lit};
    ///
    /// let error: I16F16 = lit!(-0.125);
    /// assert_eq!(error.signum(), lit!(-1));
    /// assert_eq!(Q15::MAX.checked_signum(), None);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn signum(self) -> Self {
        or_panic(self.checked_signum().ok_or(Error::Overflow))
    }

    /// -1, 0 or 1, by the sign, or `None` if the type cannot hold the answer.
    /// [`signum`](Self::signum) has an example.
    #[inline]
    pub fn checked_signum(self) -> Option<Self> {
        Self::from_int(i8::from(self.is_positive()) - i8::from(self.is_negative())).ok()
    }
}

impl<U: Unit, S: SignedStorage> Scaled<U, S> {
    /// The absolute value in the unsigned type of the same unit and width, so it cannot fail.
    ///
    /// ```
    /// assert_eq!(halfeven::Q15::MIN.unsigned_abs().to_string(), "1");
    /// ```
    #[inline]
    pub fn unsigned_abs(self) -> Scaled<U, S::Unsigned> {
        Scaled::new(self.raw.magnitude::<S::Word>().cast())
    }
}
