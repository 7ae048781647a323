//! A currency as a type.

use super::{Currency, CurrencyError, MoneyError};

/// A type that stands for one currency, so that the compiler keeps currencies apart.
///
/// ```
/// use halfeven::money::{Currency, Money, StaticCurrency};
///
/// #[derive(Clone, Copy, Default)]
/// struct Usdc;
///
/// impl StaticCurrency for Usdc {
///     const CURRENCY: Currency = Currency::custom("USDC", 6);
/// }
///
/// assert_eq!("1.5 USDC".parse(), Ok(Money::from_minor(1_500_000, Usdc)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a currency that is known while compiling",
    note = "`+`, `-` and `sum()` need a type such as `Money<iso::Usd>`; for a run-time `Money`, use `try_add`, `try_sub` and `Money::try_sum`"
)]
pub trait StaticCurrency: Copy + Default {
    /// The currency.
    const CURRENCY: Currency;
}

/// The `C` of a [`Money<C>`](super::Money): [`Currency`] or any [`StaticCurrency`]. Sealed.
pub trait Denomination: Named {
    /// The currency, as a value.
    fn currency(self) -> Currency;
}

/// A denomination that can be read from text.
pub trait Named: Copy {
    /// The outer error is for text that names no currency, and the inner for the wrong one.
    fn named(text: &str) -> Result<Result<Self, MoneyError>, CurrencyError>;

    /// The currency that goes without saying, for a type that has only one.
    #[cfg(feature = "serde")]
    fn implied() -> Option<Self> {
        None
    }
}

impl Denomination for Currency {
    #[inline(always)]
    fn currency(self) -> Currency {
        self
    }
}

impl Named for Currency {
    #[inline]
    fn named(text: &str) -> Result<Result<Self, MoneyError>, CurrencyError> {
        text.parse().map(Ok)
    }
}

impl<C: StaticCurrency> Denomination for C {
    #[inline(always)]
    fn currency(self) -> Currency {
        C::CURRENCY
    }
}

impl<C: StaticCurrency> Named for C {
    #[cfg(feature = "serde")]
    fn implied() -> Option<Self> {
        Some(C::default())
    }

    fn named(text: &str) -> Result<Result<Self, MoneyError>, CurrencyError> {
        let (expected, found) = (C::CURRENCY, C::CURRENCY.or_named(text)?);
        Ok(if found == expected {
            Ok(C::default())
        } else {
            Err(MoneyError::Mismatch { expected, found })
        })
    }
}
