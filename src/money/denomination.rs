//! A currency as a type.

#![allow(unsafe_code)]

use core::mem::{transmute_copy, zeroed};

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
///
/// ```
/// use halfeven::money::{Currency, Denomination, Money, iso::Usd};
///
/// fn least_amount(denomination: impl Denomination) -> String {
///     Money::from_minor(1, denomination.currency()).to_string()
/// }
/// assert_eq!([least_amount(Usd), least_amount(Currency::KWD)], ["0.01 USD", "0.001 KWD"]);
/// ```
pub trait Denomination: Named {
    /// The currency, as a value.
    fn currency(self) -> Currency;
}

/// A denomination that can be read from text.
pub trait Named: Copy {
    /// `None` for [`Currency`] alone.
    const STATIC_CURRENCY: Option<Currency>;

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
    const STATIC_CURRENCY: Option<Currency> = None;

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
    const STATIC_CURRENCY: Option<Currency> = Some(C::CURRENCY);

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

/// [`Denomination::currency`], for a `const fn`, which cannot call it.
#[inline(always)]
pub const fn currency_of<C: Denomination>(denomination: C) -> Currency {
    match C::STATIC_CURRENCY {
        Some(currency) => currency,
        // SAFETY: the trait is sealed, and the one type of it that has no static currency is `Currency`.
        None => unsafe { transmute_copy(&denomination) },
    }
}

/// `C::default()`, for a constant, which cannot call it.
pub const fn marker<C: StaticCurrency>() -> C {
    const {
        assert!(size_of::<C>() == 0, "`ZERO` needs a currency type of no size: use `Money::zero`");
        // SAFETY: a type of no size has at most one value, which `Default` hands to anyone. If it has none, this block
        // does not compile.
        unsafe { zeroed() }
    }
}
