//! Amounts of money: a whole number of minor units, and a currency.
//!
//! [`Money<iso::Usd>`](Money) has its currency in its type, so mixing currencies does not compile.
//! Plain [`Money`] carries a [`Currency`] at run time, and mixing is an error. Nothing here rounds
//! unless it is given a [`Rounding`], and then it rounds once.
//!
//! ```
//! use halfeven::money::{Money, iso};
//! use halfeven::{Rounding, dec};
//!
//! let net = Money::parse("59.97", iso::Usd)?;
//! let total = net + net.mul_round(dec!(0.08875), Rounding::HalfAwayFromZero)?;
//! assert_eq!(total.to_string(), "65.29 USD");
//!
//! let shares: Vec<i128> = total.split(3)?.map(Money::minor).collect();
//! assert_eq!(shares, [2177, 2176, 2176]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "alloc")]
mod allocate;
mod arithmetic;
pub(crate) mod constant;
mod currency;
mod denomination;
mod error;
mod exchange;
mod rate_text;
#[cfg(feature = "alloc")]
mod rates;
mod split;
mod table;
mod text;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

#[cfg(feature = "alloc")]
pub use allocate::Weight;
pub use currency::Currency;
pub use denomination::{Denomination, StaticCurrency};
pub use error::{CurrencyError, MoneyError};
pub use exchange::ExchangeRate;
#[cfg(feature = "alloc")]
pub use rates::Rates;
pub use table::iso;

use crate::kernel::Grid;
use crate::number::{One, Source, Target, convert, mul_div, to};
use crate::{DynDecimal, Error, Integer, Number, Operand, Rounding};

/// An `i128` count of a currency's minor units.
///
/// `C` is [`Currency`], or a zero-sized [`StaticCurrency`] such as [`iso::Usd`]. Only the second
/// kind has `+`, `-`, `Sum` and `Ord`; both have [`try_add`](Self::try_add) and its kin. Amounts in
/// different currencies are unequal, and neither is the greater.
///
/// ```
/// use halfeven::amount;
/// use halfeven::money::{Money, iso::Usd};
///
/// let total: Money<Usd> = amount!(19.99, Usd) * 3 + amount!(4.50, Usd);
/// let paid: Money = "70 USD".parse()?;
/// assert_eq!(paid.try_sub(total.into())?.to_string(), "5.53 USD");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Neither a sum of two currencies nor a product of two amounts compiles:
///
/// ```compile_fail,E0277
/// use halfeven::money::{Money, iso};
/// let _ = Money::from_minor(100, iso::Usd) + Money::from_minor(100, iso::Eur);
/// ```
/// ```compile_fail,E0277
/// use halfeven::money::{Money, iso};
/// let _ = Money::from_minor(100, iso::Usd) * Money::from_minor(100, iso::Usd);
/// ```
#[derive(Clone, Copy)]
pub struct Money<C = Currency> {
    minor: i128,
    currency: C,
}

impl<C: Denomination> Money<C> {
    /// The amount that is `minor` minor units: cents, satoshis or yen.
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// let fare = Money::from_minor(1250, Currency::KWD);
    /// assert_eq!(fare.to_string(), "1.250 KWD");
    /// assert_eq!((fare.minor(), fare.currency()), (1250, Currency::KWD));
    /// ```
    #[inline]
    pub const fn from_minor(minor: i128, currency: C) -> Self {
        Self { minor, currency }
    }

    /// Nothing, in `currency`.
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// assert_eq!(Money::zero(Currency::from_code("KWD")?).to_string(), "0.000 KWD");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn zero(currency: C) -> Self {
        Self::from_minor(0, currency)
    }

    /// The amount that is `major` major units: dollars, bitcoins or yen. For a constant, see
    /// [`amount!`](crate::amount).
    ///
    /// # Errors
    /// [`Error::Overflow`].
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// assert_eq!(Money::from_major(25, Currency::USD)?.minor(), 2500);
    /// assert_eq!(Money::from_major(25, Currency::JPY)?.minor(), 25);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_major(major: impl Integer, currency: C) -> Result<Self, Error> {
        Self::from_decimal(major, currency, Rounding::Exact)
    }

    /// An amount from any number or integer of major units, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    /// use halfeven::{Rounding::HalfEven, dec};
    ///
    /// assert_eq!(Money::from_decimal(dec!(1234.567), Currency::USD, HalfEven)?.to_string(), "1234.57 USD");
    /// assert_eq!(Money::from_decimal(dec!(1234.567), Currency::JPY, HalfEven)?.to_string(), "1235 JPY");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_decimal(
        amount: impl Operand,
        currency: C,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        convert(amount, In(currency), rounding)?.checked()
    }

    /// `unit_price × quantity`, rounded once by `rounding`. The price may be finer than a minor unit.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let (per_litre, litres): (Decimal<3>, Decimal<2>) = (lit!(1.799), lit!(42.17));
    /// let fuel = Money::from_product(per_litre, litres, Currency::EUR, Rounding::HalfEven)?;
    /// assert_eq!(fuel.to_string(), "75.86 EUR");
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn from_product(
        unit_price: impl Operand,
        quantity: impl Operand,
        currency: C,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        mul_div(unit_price, quantity, One, In(currency), rounding)?.checked()
    }

    /// The amount in major units, as any number type, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Exact, amount, money::iso::Usd};
    ///
    /// let column: Decimal<4> = amount!(19.99, Usd).to_decimal(Exact)?;
    /// assert_eq!(column.to_string(), "19.9900");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn to_decimal<Out: Number>(self, rounding: Rounding) -> Result<Out, Error> {
        convert(self, to(), rounding)?.checked()
    }

    /// The amount in major units, with the currency's places. It is exact, and cannot fail.
    ///
    /// ```
    /// use halfeven::{amount, dec, money::iso::Usd};
    ///
    /// assert_eq!(amount!(19.9, Usd).amount().to_string(), "19.90");
    /// ```
    #[inline]
    pub const fn amount(self) -> DynDecimal {
        DynDecimal::of(self.minor, self.currency().minor_units())
    }

    /// The count of minor units. [`from_minor`](Self::from_minor) has an example.
    #[inline]
    pub const fn minor(self) -> i128 {
        self.minor
    }

    /// The currency. [`from_minor`](Self::from_minor) has an example.
    #[inline]
    pub const fn currency(self) -> Currency {
        denomination::currency_of(self.currency)
    }

    /// Whether the amount is zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.minor == 0
    }

    /// Whether the amount is below zero.
    ///
    /// ```
    /// use halfeven::{amount, money::iso::Usd};
    ///
    /// let (balance, deposit) = (amount!(-12.50, Usd), amount!(12.50, Usd));
    /// assert!(balance.is_negative() && deposit.is_positive() && (balance + deposit).is_zero());
    /// ```
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.minor < 0
    }

    /// Whether the amount is above zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_positive(self) -> bool {
        self.minor > 0
    }

    #[inline(always)]
    const fn with_minor(self, minor: i128) -> Self {
        Self { minor, ..self }
    }

    /// The same amount, with its currency as a value.
    #[inline(always)]
    pub(crate) fn at_run_time(self) -> Money {
        Money::from_minor(self.minor, self.currency())
    }

    /// The minor units of `self`, if it is in `expected`.
    #[inline(always)]
    const fn minor_in(self, expected: Currency) -> Result<i128, MoneyError> {
        let found = self.currency();
        if found.is(&expected) {
            Ok(self.minor)
        } else {
            Err(MoneyError::Mismatch { expected, found })
        }
    }
}

/// The amount in major units. It is not an [`Operand`], which would let amounts be multiplied together.
impl<C: Denomination> Source for Money<C> {
    type Raw = i128;
    const GRID: &'static Grid = Grid::WHOLE;
    const HAS_OWN_PLACES: bool = true;

    #[inline(always)]
    fn to_count(self) -> i128 {
        self.minor
    }

    #[inline(always)]
    fn own_places(self) -> u32 {
        self.currency().minor_units()
    }
}

/// A currency, as the target of an operation.
#[derive(Clone, Copy)]
pub(crate) struct In<C>(pub C);

impl<C: Denomination> Target for In<C> {
    type Output = Money<C>;

    #[inline(always)]
    fn places(self) -> u32 {
        self.0.currency().minor_units()
    }

    #[inline(always)]
    fn make(self, minor: i128) -> Money<C> {
        Money::from_minor(minor, self.0)
    }
}

impl<C: StaticCurrency> Money<C> {
    /// Nothing. For a run-time currency, use [`zero`](Self::zero).
    pub const ZERO: Self = Self::zero(denomination::marker());
}

impl<C: StaticCurrency> Default for Money<C> {
    fn default() -> Self {
        Self::zero(C::default())
    }
}

/// The amount in major units, with the currency's places. [`Money::from_decimal`] goes the other way.
impl<C: Denomination> From<Money<C>> for DynDecimal {
    #[inline]
    fn from(money: Money<C>) -> Self {
        money.amount()
    }
}

impl<C: StaticCurrency> From<Money<C>> for Money {
    #[inline]
    fn from(money: Money<C>) -> Self {
        Self::from_minor(money.minor, C::CURRENCY)
    }
}

/// Fails with [`MoneyError::Mismatch`] for any other currency than `C`.
impl<C: StaticCurrency> TryFrom<Money> for Money<C> {
    type Error = MoneyError;

    #[inline]
    fn try_from(money: Money) -> Result<Self, MoneyError> {
        Ok(Self::from_minor(money.minor_in(C::CURRENCY)?, C::default()))
    }
}

impl<C: Denomination> PartialEq for Money<C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        other.minor_in(self.currency()) == Ok(self.minor)
    }
}

impl<C: Denomination> Eq for Money<C> {}

impl<C: Denomination> Hash for Money<C> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.minor, self.currency()).hash(state);
    }
}

/// `None` across currencies, so `<` and `>` are then both false.
impl<C: Denomination> PartialOrd for Money<C> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.minor.cmp(&other.minor_in(self.currency()).ok()?))
    }
}

impl<C: StaticCurrency> Ord for Money<C> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.minor.cmp(&other.minor)
    }
}
