//! Many rates against one currency.

use alloc::vec::Vec;

use super::{Currency, Denomination, ExchangeRate, In, Money, MoneyError};
use crate::int::Word;
use crate::kernel::Rational;
use crate::number::{Target, mul_div};
use crate::{Operand, Rounding};

/// The prices of one base currency in many others, as a central bank publishes them. It converts between any
/// two of them with one rounding.
///
/// ```
/// use halfeven::money::{Currency, Rates, iso};
/// use halfeven::{Rounding::HalfEven, amount, dec};
///
/// let mut rates = Rates::new(iso::Eur);
/// rates.insert(Currency::USD, dec!(1.0842))?;
/// rates.insert(Currency::JPY, dec!(161.25))?;
/// assert_eq!(rates.convert_to(amount!(100, iso::Usd), iso::Jpy, HalfEven)?.to_string(), "14873 JPY");
/// # Ok::<(), halfeven::money::MoneyError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rates {
    base: Currency,
    /// In the order of their quote currencies, of which the base is one.
    rates: Vec<ExchangeRate>,
}

impl Rates {
    /// A table that has only `base`. [`Rates`] has an example.
    pub fn new(base: impl Denomination) -> Self {
        Self { base: base.currency(), rates: alloc::vec![ExchangeRate::identity(base.currency())] }
    }

    /// The currency that is priced. [`iter`](Self::iter) has an example.
    pub const fn base(&self) -> Currency {
        self.base
    }

    /// Says that 1 of the base is worth `price` of `quote`, in place of any earlier price. [`Rates`] has an example.
    ///
    /// # Errors
    /// [`MoneyError::NotPositive`], [`MoneyError::SameCurrency`] for the base at another price than 1, or overflow, as in
    /// [`ExchangeRate::new`].
    pub fn insert(
        &mut self,
        quote: impl Denomination,
        price: impl Operand,
    ) -> Result<(), MoneyError> {
        let rate = ExchangeRate::new(self.base, quote, price)?;
        match self.position(quote.currency()) {
            Ok(index) => self.rates[index] = rate,
            Err(index) => self.rates.insert(index, rate),
        }
        Ok(())
    }

    /// The rate from the base to each currency, itself included, in the order of their codes.
    ///
    /// ```
    /// use halfeven::dec;
    /// use halfeven::money::{Rates, iso::{Eur, Usd}};
    ///
    /// let mut rates = Rates::new(Eur);
    /// rates.insert(Usd, dec!(1.0842))?;
    /// let foreign = rates.iter().find(|rate| rate.quote() != rates.base());
    /// assert_eq!(foreign.unwrap().to_string(), "1 EUR = 1.0842 USD");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = ExchangeRate> + Clone {
        self.rates.iter().copied()
    }

    #[inline]
    fn position(&self, quote: Currency) -> Result<usize, usize> {
        self.rates.binary_search_by_key(&quote, ExchangeRate::quote)
    }

    #[inline]
    fn find(&self, quote: impl Denomination) -> Result<&ExchangeRate, MoneyError> {
        let quote = quote.currency();
        self.position(quote).map(|index| &self.rates[index]).or(Err(MoneyError::NoRate(quote)))
    }

    /// The exact rate between two of the currencies.
    ///
    /// # Errors
    /// [`MoneyError::NoRate`], or overflow if a term of the ratio needs more than 256 bits.
    ///
    /// ```
    /// use halfeven::dec;
    /// use halfeven::money::{Rates, iso::{Eur, Gbp, Usd}};
    ///
    /// let mut rates = Rates::new(Eur);
    /// rates.insert(Usd, dec!(1.0842))?;
    /// rates.insert(Gbp, dec!(0.8571))?;
    /// assert_eq!(format!("{:.4}", rates.rate(Usd, Gbp)?), "1 USD = 0.7905 GBP");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rate(
        &self,
        base: impl Denomination,
        quote: impl Denomination,
    ) -> Result<ExchangeRate, MoneyError> {
        let ratio = self.find(base)?.inverse().ratio() * self.find(quote)?.ratio();
        ExchangeRate::from_ratio(base.currency(), quote.currency(), ratio)
    }

    /// An amount in `target`, rounded once by `rounding`. [`Rates`] has an example.
    ///
    /// # Errors
    /// [`MoneyError::NoRate`], overflow, or an inexact result under [`Rounding::Exact`].
    pub fn convert_to<C: Denomination, D: Denomination>(
        &self,
        amount: Money<C>,
        target: D,
        rounding: Rounding,
    ) -> Result<Money<D>, MoneyError> {
        let (from, to) = (self.find(amount.currency)?, self.find(target)?);
        let (above, below) = (
            to.quote_units.mul_narrow(from.base_units),
            to.base_units.mul_narrow(from.quote_units),
        );
        let converted = match above.zip(below) {
            Some((above, below)) => mul_div(amount, above, below, In(target), rounding),
            // At most 767 bits above the line, and 639 below it.
            None => {
                let worth = Rational::of(amount) * from.inverse().ratio() * to.ratio();
                In(target).finish(worth.round_to(In(target).grid(), rounding))
            }
        };
        Ok(converted?.checked()?)
    }
}
