//! Adding, scaling and rounding money.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{Currency, Denomination, Money, MoneyError, StaticCurrency};
use crate::error::{attempt, or_panic};
use crate::number::{closed_operator, integer_on_the_left, missing_operators, operator};
use crate::{Decimal, DynDecimal, Error, I256, Integer, Number, Operand, Rounding};

/// A count of minor units, as a number.
pub(super) type Minor = Decimal<0, i128>;

/// # Arithmetic
impl<C: Denomination> Money<C> {
    #[inline(always)]
    pub(super) const fn count(self) -> Minor {
        Minor::from_raw(self.minor)
    }

    #[inline(always)]
    const fn unless_overflow(self, (minor, overflow): (i128, bool)) -> Option<Self> {
        if overflow { None } else { Some(self.with_minor(minor)) }
    }

    #[inline(always)]
    fn map(self, operation: impl FnOnce(Minor) -> Result<Minor, Error>) -> Result<Self, Error> {
        Ok(self.with_minor(operation(self.count())?.raw()))
    }

    /// The exact sum.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or overflow.
    ///
    /// ```
    /// use halfeven::money::Money;
    ///
    /// let balance: Money = "19.99 USD".parse()?;
    /// assert_eq!(balance.try_add("5 USD".parse()?)?.to_string(), "24.99 USD");
    /// assert!(balance.try_add("5 EUR".parse()?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn try_add(self, rhs: Self) -> Result<Self, MoneyError> {
        match self.minor.checked_add(attempt!(rhs.minor_in(self.currency()))) {
            Some(minor) => Ok(self.with_minor(minor)),
            None => Err(MoneyError::Arithmetic(Error::Overflow)),
        }
    }

    /// The exact difference.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or overflow.
    ///
    /// ```
    /// use halfeven::money::Money;
    ///
    /// let paid: Money = "20 USD".parse()?;
    /// assert_eq!(paid.try_sub("17.35 USD".parse()?)?.to_string(), "2.65 USD");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn try_sub(self, rhs: Self) -> Result<Self, MoneyError> {
        match self.minor.checked_sub(attempt!(rhs.minor_in(self.currency()))) {
            Some(minor) => Ok(self.with_minor(minor)),
            None => Err(MoneyError::Arithmetic(Error::Overflow)),
        }
    }

    /// The exact total of `amounts`, which is zero in `currency` if there are none.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or overflow of the total; a running total may leave the range.
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// let lines = [1999, 500, -250].map(|cents| Money::from_minor(cents, Currency::USD));
    /// assert_eq!(Money::try_sum(lines, Currency::USD)?.to_string(), "22.49 USD");
    /// assert!(Money::try_sum(lines, Currency::EUR).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_sum(
        amounts: impl IntoIterator<Item = Self>,
        currency: C,
    ) -> Result<Self, MoneyError> {
        let add = |total: I256, amount: Self| {
            amount.minor_in(currency.currency()).map(|minor| total + minor)
        };
        let total = amounts.into_iter().try_fold(I256::ZERO, add)?;
        Ok(Self::from_minor(total.try_into().or(Err(Error::Overflow))?, currency))
    }

    /// The amount without its sign.
    ///
    /// # Panics
    /// For `i128::MIN` minor units, as `-` does.
    ///
    /// ```
    /// use halfeven::{amount, money::iso::Usd};
    ///
    /// let refund = amount!(-4.50, Usd);
    /// assert_eq!(refund.abs(), amount!(4.50, Usd));
    /// assert_eq!(refund.checked_neg(), refund.checked_abs());
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn abs(self) -> Self {
        self.with_minor(self.count().abs().raw())
    }

    /// `-self`, or `None` for `i128::MIN` minor units. [`abs`](Self::abs) has an example.
    #[inline]
    pub const fn checked_neg(self) -> Option<Self> {
        self.unless_overflow(self.minor.overflowing_neg())
    }

    /// The amount without its sign, or `None` for `i128::MIN` minor units. [`abs`](Self::abs) has an example.
    #[inline]
    pub const fn checked_abs(self) -> Option<Self> {
        self.unless_overflow(self.minor.overflowing_abs())
    }

    /// The exact sum, or `None` on overflow or if the currencies differ.
    ///
    /// ```
    /// use halfeven::{amount, money::Currency};
    ///
    /// let (dollars, euros) = (amount!(20, Currency::USD), amount!(5, Currency::EUR));
    /// assert_eq!(dollars.checked_add(dollars), Some(amount!(40, Currency::USD)));
    /// assert_eq!(dollars.checked_sub(euros), None);
    /// ```
    #[inline]
    pub const fn checked_add(self, rhs: Self) -> Option<Self> {
        if let Ok(sum) = self.try_add(rhs) { Some(sum) } else { None }
    }

    /// The exact difference, or `None` on overflow or if the currencies differ.
    /// [`checked_add`](Self::checked_add) has an example.
    #[inline]
    pub const fn checked_sub(self, rhs: Self) -> Option<Self> {
        if let Ok(difference) = self.try_sub(rhs) { Some(difference) } else { None }
    }

    /// `self * count`, or `None` on overflow.
    ///
    /// ```
    /// use halfeven::{amount, money::iso::Usd};
    ///
    /// assert_eq!(amount!(19.99, Usd).checked_mul(3), Some(amount!(59.97, Usd)));
    /// assert_eq!(amount!(19.99, Usd).checked_mul(i128::MAX), None);
    /// ```
    #[inline]
    pub fn checked_mul(self, count: impl Integer) -> Option<Self> {
        self.mul_round(count, Rounding::Exact).ok()
    }

    /// `self × factor`, rounded by `rounding`: a tax, a discount or a quantity.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfAwayFromZero, amount, dec, money::iso::Usd};
    ///
    /// let tax = amount!(59.97, Usd).mul_round(dec!(0.08875), HalfAwayFromZero)?;
    /// assert_eq!(tax, amount!(5.32, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn mul_round(self, factor: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        Ok(self.with_minor(self.count().mul_round(factor, rounding)?.raw()))
    }

    /// `self / divisor`, rounded by `rounding`. For shares that add up, use [`split`](Self::split).
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, amount, dec, money::iso::Usd};
    ///
    /// let net = amount!(49.99, Usd).div_round(dec!(1.19), HalfEven)?; // without 19% tax
    /// assert_eq!(net, amount!(42.01, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn div_round(self, divisor: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.map(|minor| minor.div_round(divisor, rounding))
    }

    /// `self × part / whole`, rounded once by `rounding`: a pro rata amount.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, amount, money::iso::Usd};
    ///
    /// let rent = amount!(1450, Usd).mul_div(17, 31, HalfEven)?; // for 17 days of March
    /// assert_eq!(rent, amount!(795.16, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn mul_div(
        self,
        part: impl Operand,
        whole: impl Operand,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        self.map(|minor| minor.mul_div(part, whole, rounding))
    }

    /// `percent` hundredths of `self`, rounded once by `rounding`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, amount, dec, money::iso::Usd};
    ///
    /// assert_eq!(amount!(47.80, Usd).percent(dec!(12.5), HalfEven)?, amount!(5.98, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn percent(self, percent: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        self.mul_div(percent, 100u8, rounding)
    }

    /// `self / other` as a number, rounded by `rounding`.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or as for [`div_round`](Self::div_round).
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, amount, lit, money::iso::Usd};
    ///
    /// let margin: Decimal<4> = amount!(7.50, Usd).ratio_to(amount!(19.99, Usd), HalfEven)?;
    /// assert_eq!(margin, lit!(0.3752));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ratio_to<Out: Number>(self, other: Self, rounding: Rounding) -> Result<Out, MoneyError> {
        Ok(self.count().div_to(other.minor_in(self.currency())?, rounding)?)
    }

    /// `self / other` with `scale` places, rounded by `rounding`.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or as for [`DynDecimal::div_to_scale`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, amount, dec, money::iso::Usd};
    ///
    /// assert_eq!(amount!(7.50, Usd).ratio_to_scale(amount!(19.99, Usd), 3, HalfEven)?, dec!(0.375));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn ratio_to_scale(
        self,
        other: Self,
        scale: u32,
        rounding: Rounding,
    ) -> Result<DynDecimal, MoneyError> {
        Ok(DynDecimal::from(self.minor).div_to_scale(
            other.minor_in(self.currency())?,
            scale,
            rounding,
        )?)
    }

    /// Rounds to a multiple of `step`, whose sign does not matter.
    ///
    /// # Errors
    /// [`MoneyError::Mismatch`], or as for [`div_round`](Self::div_round).
    ///
    /// ```
    /// use halfeven::{Rounding::Ceiling, amount, money::iso::Usd};
    ///
    /// assert_eq!(amount!(13.10, Usd).round_to_multiple(amount!(0.25, Usd), Ceiling)?, amount!(13.25, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn round_to_multiple(self, step: Self, rounding: Rounding) -> Result<Self, MoneyError> {
        let step = Minor::from_raw(step.minor_in(self.currency())?);
        Ok(self.map(|minor| minor.round_to_multiple(step, rounding))?)
    }

    /// Rounds to what can be paid in cash, by CLDR: to 0.05 for CHF, and to whole kronor for SEK.
    ///
    /// Where a country's own rule differs, as Finland's does for the euro, use
    /// [`round_to_multiple`](Self::round_to_multiple).
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfAwayFromZero, money::Money};
    ///
    /// let due: Money = "17.33 CHF".parse()?;
    /// assert_eq!(due.round_to_cash(HalfAwayFromZero)?.to_string(), "17.35 CHF");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn round_to_cash(self, rounding: Rounding) -> Result<Self, Error> {
        let step = Minor::from_int(self.currency().cash_step().ok_or(Error::Overflow)?)?;
        self.map(|minor| minor.round_to_multiple(step, rounding))
    }
}

closed_operator!([C: StaticCurrency] Money<C>: Add add AddAssign add_assign,
    |a, b| a.with_minor((a.count() + b.count()).raw()));
closed_operator!([C: StaticCurrency] Money<C>: Sub sub SubAssign sub_assign,
    |a, b| a.with_minor((a.count() - b.count()).raw()));
operator!([C: Denomination, I: Integer] Money<C>, I: Mul mul MulAssign mul_assign,
    |a, count| or_panic(a.mul_round(count, Rounding::Exact)));

integer_on_the_left!([C: Denomination] Money<C>);

missing_operators! {
    #[diagnostic::on_unimplemented(
        message = "a `Money` whose currency is known only at run time has no `+` or `-`, since the currencies may differ",
        note = "write `a.try_add(b)?` or `a.try_sub(b)?`, or put the currency in the type, as `Money<iso::Usd>` does"
    )]
    NoSum for [] Money<Currency>: Add add AddAssign add_assign, Sub sub SubAssign sub_assign
}

missing_operators! {
    #[diagnostic::on_unimplemented(
        message = "`Money` has no `/`, since a quotient must be rounded",
        note = "write `a.div_round(n, rounding)?`, `a.split(n)?` for shares that add up, or `a.ratio_to_scale(b, places, rounding)?`"
    )]
    NoQuotient for [C: Denomination] Money<C>: Div div DivAssign div_assign
}

impl<C: Denomination> Neg for Money<C> {
    type Output = Self;
    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        self.with_minor((-self.count()).raw())
    }
}

/// The exact total. Panics only if that does not fit.
impl<C: StaticCurrency> Sum for Money<C> {
    #[track_caller]
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        Self::from_minor(amounts.map(Self::count).sum::<Minor>().raw(), C::default())
    }
}

impl<'a, C: StaticCurrency> Sum<&'a Self> for Money<C> {
    #[track_caller]
    fn sum<I: Iterator<Item = &'a Self>>(amounts: I) -> Self {
        amounts.copied().sum()
    }
}
