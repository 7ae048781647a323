//! Money in a `const`: written in the source, and worked out from that.

use core::cmp::Ordering;

use super::arithmetic::Minor;
use super::{Denomination, Money};
use crate::kernel::{Grid, unless_an_error};
use crate::number::constant::rational;
use crate::{DynDecimal, Operand, Rounding};

/// A [`Money`] in major units, checked while compiling. The currency is a constant of either kind.
///
/// ```
/// use halfeven::amount;
/// use halfeven::money::{Currency, Money, iso};
///
/// const FEE: Money<iso::Usd> = amount!(2.50, iso::Usd);
/// const LIMIT: Money = amount!(10_000, Currency::KWD);
/// assert_eq!((FEE.minor(), LIMIT.minor()), (250, 10_000_000));
/// ```
///
/// A digit past the minor unit does not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::amount!(2.50, halfeven::money::iso::Jpy);
/// ```
#[macro_export]
macro_rules! amount {
    ($literal:literal, $currency:expr $(,)?) => {
        const {
            match $crate::__private::amount($crate::dec!($literal), $currency) {
                ::core::option::Option::Some(money) => money,
                ::core::option::Option::None => $crate::lit!(
                    @fail [$literal] "has more places or digits than an amount of its currency: round it"
                ),
            }
        }
    };
}

/// The money, if it is exact.
pub const fn amount<C: Denomination>(major: DynDecimal, currency: C) -> Option<Money<C>> {
    let zero = Money::zero(currency);
    let grid = &Grid::BY_PLACES[zero.currency().minor_units() as usize];
    match unless_an_error(rational(major).round_to(grid, Rounding::Exact)) {
        Some(minor) => Some(zero.with_minor(minor)),
        None => None,
    }
}

/// # Arithmetic in constants
///
/// These give the same amounts as the run-time operations. Where those give an error these **panic**, which in a constant is a
/// compile error.
///
/// ```
/// use halfeven::money::{Money, iso::Gbp};
/// use halfeven::{Rounding::Floor, amount, dec};
///
/// const ALLOWANCE: Money<Gbp> = amount!(12_570, Gbp);
/// const BASIC: Money<Gbp> = amount!(37_700, Gbp);
/// const BAND: Money<Gbp> = ALLOWANCE.const_add(BASIC);
/// const TAX: Money<Gbp> = BASIC.const_mul(dec!(0.20), Floor);
/// assert_eq!(format!("{TAX} on {BAND}"), "7540.00 GBP on 50270.00 GBP");
/// ```
impl<C: Denomination> Money<C> {
    /// The minor units of `other`, which must be in the same currency.
    #[track_caller]
    const fn minor_of(self, other: Self) -> Minor {
        assert!(self.currency().is(&other.currency()), "currency mismatch between two amounts");
        other.count()
    }

    /// `self + rhs`.
    #[must_use]
    #[track_caller]
    pub const fn const_add(self, rhs: Self) -> Self {
        self.with_minor(self.count().const_add(self.minor_of(rhs)).raw())
    }

    /// `self - rhs`.
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::money::{Money, iso::Usd};
    ///
    /// const DEPOSIT: Money<Usd> = amount!(150, Usd);
    /// const REST: Money<Usd> = amount!(999, Usd).const_sub(DEPOSIT);
    /// const { assert!(DEPOSIT.const_cmp(REST).is_lt()) };
    /// assert_eq!(REST, amount!(849, Usd));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn const_sub(self, rhs: Self) -> Self {
        self.with_minor(self.count().const_sub(self.minor_of(rhs)).raw())
    }

    /// `self × factor`, rounded by `rounding`.
    #[must_use]
    #[track_caller]
    pub const fn const_mul(self, factor: impl Operand, rounding: Rounding) -> Self {
        self.with_minor(self.count().const_mul(factor, rounding).raw())
    }

    /// `self / divisor`, rounded by `rounding`.
    ///
    /// ```
    /// use halfeven::money::{Money, iso::Usd};
    /// use halfeven::{Rounding::Ceiling, amount};
    ///
    /// const YEARLY: Money<Usd> = amount!(1000, Usd);
    /// const MONTHLY: Money<Usd> = YEARLY.const_div(12, Ceiling);
    /// const JANUARY: Money<Usd> = YEARLY.const_mul_div(31, 365, Ceiling);
    /// assert_eq!((MONTHLY, JANUARY), (amount!(83.34, Usd), amount!(84.94, Usd)));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn const_div(self, divisor: impl Operand, rounding: Rounding) -> Self {
        self.const_mul_div(1u8, divisor, rounding)
    }

    /// `self × part / whole`, rounded once by `rounding`. [`const_div`](Self::const_div) has an example.
    #[must_use]
    #[track_caller]
    pub const fn const_mul_div(
        self,
        part: impl Operand,
        whole: impl Operand,
        rounding: Rounding,
    ) -> Self {
        self.with_minor(self.count().const_mul_div(part, whole, rounding).raw())
    }

    /// The order of two amounts in one currency. [`const_sub`](Self::const_sub) has an example.
    #[track_caller]
    pub const fn const_cmp(self, other: Self) -> Ordering {
        self.count().const_cmp(self.minor_of(other))
    }
}
