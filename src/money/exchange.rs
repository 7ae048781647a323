//! Exchange rates, held as exact ratios.

use ethnum::U256;

use super::denomination::currency_of;
use super::{Currency, Denomination, In, Money, MoneyError};
use crate::dynamic::Scale;
use crate::int::{Word, limb};
use crate::kernel::{Rational, word_of};
use crate::number::constant::rational;
use crate::number::term::{round, term_for};
use crate::number::{self, One, Target, mul_div};
use crate::{DynDecimal, Error, Number, Operand, Rounding};

/// The price of one major unit of a base currency in a quote currency.
///
/// It is an exact ratio, so its inverse and a cross rate are exact too, and a conversion in either
/// direction is rounded once.
///
/// ```
/// use halfeven::money::{Currency, ExchangeRate, Money};
/// use halfeven::{Rounding::HalfEven, dec};
///
/// let rate = ExchangeRate::new(Currency::KWD, Currency::USD, dec!(3.2541))?;
/// assert_eq!(rate.to_string(), "1 KWD = 3.2541 USD");
/// assert_eq!(rate.convert("2.500 KWD".parse::<Money>()?, HalfEven)?.to_string(), "8.14 USD");
/// assert_eq!(rate.convert("100 USD".parse::<Money>()?, HalfEven)?.to_string(), "30.730 KWD");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExchangeRate {
    base: Currency,
    quote: Currency,
    /// `base_units` of the base are worth `quote_units` of the quote, in lowest terms.
    pub(super) base_units: U256,
    pub(super) quote_units: U256,
}

impl ExchangeRate {
    /// The rate at which 1 `base` is worth `price` of `quote`.
    ///
    /// # Errors
    /// [`MoneyError::NotPositive`], [`MoneyError::SameCurrency`] for one currency at another price than 1, and
    /// overflow if a term of the ratio needs more than 256 bits.
    ///
    /// ```
    /// use halfeven::dec;
    /// use halfeven::money::{Currency, ExchangeRate, MoneyError, iso::{Eur, Usd}};
    ///
    /// let rate = ExchangeRate::new(Eur, Usd, dec!(1.0842))?;
    /// assert_eq!((rate.base(), rate.quote()), (Currency::EUR, Currency::USD));
    /// assert_eq!(ExchangeRate::new(Eur, Usd, dec!(0)), Err(MoneyError::NotPositive));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn new(
        base: impl Denomination,
        quote: impl Denomination,
        price: impl Operand,
    ) -> Result<Self, MoneyError> {
        let (base, quote) = (base.currency(), quote.currency());
        match (word_of(price.to_count()), price.own_grid().per_one()) {
            (Some(above @ 1..), Some(below)) if !price.has_negative_count() && base != quote => {
                let [quote_units, base_units] = limb::reduced(above, below).map(U256::from);
                Ok(Self { base, quote, base_units, quote_units })
            }
            _ => Self::from_ratio(base, quote, Rational::of(price)),
        }
    }

    /// [`new`](Self::new) in a constant.
    ///
    /// # Panics
    /// Where that gives an error. In a constant, that is a compile error.
    ///
    /// ```
    /// use halfeven::{dec, money::{ExchangeRate, iso}};
    ///
    /// const PEG: ExchangeRate = ExchangeRate::const_new(iso::Eur, iso::Dkk, dec!(7.46038));
    /// assert_eq!(PEG.to_string(), "1 EUR = 7.46038 DKK");
    /// ```
    #[track_caller]
    pub const fn const_new(
        base: impl Denomination,
        quote: impl Denomination,
        price: impl Operand,
    ) -> Self {
        match Self::from_ratio(currency_of(base), currency_of(quote), rational(price)) {
            Ok(rate) => rate,
            Err(MoneyError::NotPositive) => panic!("a rate must be above zero"),
            Err(MoneyError::SameCurrency(_)) => {
                panic!("a rate from a currency to itself can only be 1")
            }
            Err(_) => panic!("overflow: a term of the rate needs more than 256 bits"),
        }
    }

    #[inline]
    pub(super) const fn from_ratio(
        base: Currency,
        quote: Currency,
        price: Rational,
    ) -> Result<Self, MoneyError> {
        if price.sign().is_le() {
            return Err(MoneyError::NotPositive);
        }
        if base.is(&quote) && price.numerator.compare(&price.denominator).is_ne() {
            return Err(MoneyError::SameCurrency(base));
        }
        let price = price.reduced();
        match (price.numerator.to_u256(), price.denominator.to_u256()) {
            (Some(quote_units), Some(base_units)) => {
                Ok(Self { base, quote, base_units, quote_units })
            }
            _ => Err(MoneyError::Arithmetic(Error::Overflow)),
        }
    }

    #[cfg(feature = "alloc")]
    pub(super) const fn identity(currency: Currency) -> Self {
        Self { base: currency, quote: currency, base_units: U256::ONE, quote_units: U256::ONE }
    }

    #[inline]
    pub(super) fn ratio(&self) -> Rational {
        Rational::ratio(self.quote_units, self.base_units)
    }

    /// The same rate with `base` as its base.
    #[inline]
    fn based_on(&self, base: Currency) -> Result<Self, MoneyError> {
        match base {
            _ if base == self.base => Ok(*self),
            _ if base == self.quote => Ok(self.inverse()),
            _ => Err(self.not_in_rate(base)),
        }
    }

    #[inline]
    fn not_in_rate(&self, found: Currency) -> MoneyError {
        MoneyError::NotInRate { base: self.base, quote: self.quote, found }
    }

    /// The currency that is priced. [`new`](Self::new) has an example.
    pub const fn base(&self) -> Currency {
        self.base
    }

    /// The currency that the price is in. [`new`](Self::new) has an example.
    pub const fn quote(&self) -> Currency {
        self.quote
    }

    /// The price of 1 base in the quote currency, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::{Floor, HalfEven}, dec, lit, money::ExchangeRate};
    ///
    /// let rate: ExchangeRate = "3 USD = 2 GBP".parse()?;
    /// assert_eq!(rate.price::<Decimal<4>>(HalfEven)?, lit!(0.6667));
    /// assert_eq!(rate.price_to_scale(6, Floor)?, dec!(0.666666));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn price<Out: Number>(&self, rounding: Rounding) -> Result<Out, Error> {
        self.price_in(number::to(), rounding)
    }

    /// The same with `scale` places. [`price`](Self::price) has an example.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] if `scale` is past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn price_to_scale(&self, scale: u32, rounding: Rounding) -> Result<DynDecimal, Error> {
        self.price_in(Scale::new(scale)?, rounding)
    }

    #[inline]
    fn price_in<T: Target>(&self, target: T, rounding: Rounding) -> Result<T::Output, Error> {
        round(term_for((self.quote_units, One, self.base_units), target), target, rounding)?
            .checked()
    }

    /// The same rate with base and quote exchanged. Nothing is rounded.
    ///
    /// ```
    /// use halfeven::money::ExchangeRate;
    ///
    /// let rate: ExchangeRate = "1 EUR = 1.0842 USD".parse()?;
    /// assert_eq!(format!("{:.6}", rate.inverse()), "1 USD = 0.922339 EUR");
    /// assert_eq!(rate.inverse().inverse(), rate);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn inverse(&self) -> Self {
        Self {
            base: self.quote,
            quote: self.base,
            base_units: self.quote_units,
            quote_units: self.base_units,
        }
    }

    /// An amount in either currency of the rate, converted to the other and rounded once by `rounding`.
    /// Used twice it goes back, so where the target matters, name it with [`convert_to`](Self::convert_to).
    ///
    /// # Errors
    /// [`MoneyError::NotInRate`], overflow, or an inexact result under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::money::{ExchangeRate, iso::{Eur, Usd}};
    /// use halfeven::{Rounding::HalfEven, amount};
    ///
    /// let rate: ExchangeRate = "1 EUR = 1.0842 USD".parse()?;
    /// assert_eq!(rate.convert(amount!(100, Eur), HalfEven)?.to_string(), "108.42 USD");
    /// assert_eq!(rate.convert(amount!(100, Usd), HalfEven)?.to_string(), "92.23 EUR");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn convert<C: Denomination>(
        &self,
        amount: Money<C>,
        rounding: Rounding,
    ) -> Result<Money, MoneyError> {
        let from = amount.currency();
        let (to, above, below) = if from == self.base {
            (self.quote, &self.quote_units, &self.base_units)
        } else if from == self.quote {
            (self.base, &self.base_units, &self.quote_units)
        } else {
            return Err(self.not_in_rate(from));
        };
        Ok(mul_div(amount, *above, *below, In(to), rounding)?.checked()?)
    }

    /// An amount in `target`, rounded once by `rounding`. One that is already in it is unchanged.
    ///
    /// # Errors
    /// [`MoneyError::NotInRate`] for the amount's currency or the target, or as for [`convert`](Self::convert).
    ///
    /// ```
    /// use halfeven::money::{ExchangeRate, iso::{Eur, Usd}};
    /// use halfeven::{Rounding::HalfEven, amount};
    ///
    /// let rate: ExchangeRate = "1 EUR = 1.0842 USD".parse()?;
    /// let total = amount!(5, Usd) + rate.convert_to(amount!(100, Eur), Usd, HalfEven)?;
    /// assert_eq!(total, amount!(113.42, Usd));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn convert_to<C: Denomination, D: Denomination>(
        &self,
        amount: Money<C>,
        target: D,
        rounding: Rounding,
    ) -> Result<Money<D>, MoneyError> {
        let minor = match target.currency() {
            other if other != self.base && other != self.quote => {
                return Err(self.not_in_rate(other));
            }
            same if same == amount.currency() => amount.minor,
            _ => self.convert(amount, rounding)?.minor,
        };
        Ok(Money::from_minor(minor, target))
    }

    /// The exact rate from this rate's other currency to that of `other`, through the one they share. Two
    /// rates that share both and agree give 1, from this rate's base to itself.
    ///
    /// # Errors
    /// [`MoneyError::NotInRate`] if they share none, [`MoneyError::SameCurrency`] if they share both and
    /// disagree, and overflow if a term of the ratio needs more than 256 bits.
    ///
    /// ```
    /// use halfeven::money::ExchangeRate;
    ///
    /// let dollar: ExchangeRate = "1 EUR = 1.0842 USD".parse()?;
    /// let yen: ExchangeRate = "1 EUR = 161.25 JPY".parse()?;
    /// assert_eq!(format!("{:.3}", dollar.cross(&yen)?), "1 USD = 148.727 JPY");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn cross(&self, other: &Self) -> Result<Self, MoneyError> {
        let first = if other.based_on(self.quote).is_ok() { *self } else { self.inverse() };
        let second = other.based_on(first.quote)?;
        let (base, quote) = (first.base, second.quote);
        match [first.quote_units, first.base_units, second.quote_units, second.base_units]
            .map(u64::narrow)
        {
            // Each is in lowest terms, so only the one's numerator and the other's denominator can share a factor.
            [Some(a), Some(b), Some(c), Some(d)] if base != quote => {
                let ([a, d], [c, b]) = (limb::reduced(a, d), limb::reduced(c, b));
                let product = |x: u64, y: u64| U256::new(u128::from(x) * u128::from(y));
                Ok(Self { base, quote, base_units: product(b, d), quote_units: product(a, c) })
            }
            _ => Self::from_ratio(base, quote, first.ratio() * second.ratio()),
        }
    }
}
