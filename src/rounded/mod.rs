//! [`RoundedDecimal`]: a [`DynDecimal`] whose every result goes through one [`Precision`].

mod arithmetic;
mod convert;
pub(crate) mod parse;
mod round;

use core::cmp::Ordering;

use crate::dynamic::{Precision, Scale};
use crate::error::{attempt, or_panic};
use crate::int::POWERS_OF_TEN;
use crate::kernel::{Grid, Outcome, Rational};
use crate::number::{Source, common_to_every_number};
use crate::{DynDecimal, Error, Operand, Rounding};

/// A decimal that never runs out of digits: **each result is the exact one, rounded half to even to 34 significant
/// digits** and at most 38 places.
///
/// Use it for formulas that divide and then go on, and for code that was written for `rust_decimal`, Python or Java.
///
/// ```
/// use halfeven::{RoundedDecimal, Rounding::HalfEven, rdec};
///
/// let rate: RoundedDecimal = "0.7873".parse()?;
/// let cost = rdec!(1) / rate * rdec!(187.4325) * rdec!(1234.567);
/// assert_eq!(cost.to_string(), "293913.3484408738727295821160929761");
/// assert_eq!(cost.round_to_places(2, HalfEven), rdec!(293913.35));
/// # Ok::<(), halfeven::ParseError>(())
/// ```
///
/// # Scales
///
/// Values and scales are those of the General Decimal Arithmetic specification, in what Python calls
/// `Context(prec=34, Emin=-5, Emax=33, clamp=1)`, but there is no minus zero, infinity or NaN. So a result that needs no
/// rounding keeps the places of its operands: `1.50 * 2` is `3.00`, 10 / 4 is `2.5`, and 10.00 / 4 is `2.50`. Values
/// compare and hash by value.
///
/// # What can fail
///
/// A magnitude of 10<sup>34</sup> is an overflow. That and a zero divisor **panic** in an operator, and give `None` in its
/// `checked_` form. A tiny result loses digits at the 38th place, and at last is zero.
///
/// Reading rounds too, from text, serde or a database. To refuse extra digits, use [`parse_round`](Self::parse_round) with
/// [`Rounding::Exact`], or a [`DynDecimal`].
///
/// ```
/// use halfeven::rdec;
///
/// assert_eq!(rdec!(10).checked_div(rdec!(4)), Some(rdec!(2.5)));
/// assert_eq!(rdec!(10).checked_div(rdec!(0)), None);
/// assert_eq!(rdec!(1e17).checked_mul(rdec!(1e17)), None);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "diesel-2", derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow), diesel(sql_type = diesel::sql_types::Numeric))]
// `number::constant` reads it as it does a `DynDecimal`.
#[repr(transparent)]
pub struct RoundedDecimal(DynDecimal);

const fn precision(rounding: Rounding) -> Precision {
    or_panic(Precision::new(RoundedDecimal::DIGITS, rounding))
}

const NEAREST: Precision = precision(Rounding::HalfEven);

macro_rules! constants {
    ($($(#[$attribute:meta])* $name:ident = $count:expr, $scale:literal;)*) => {$(
        $(#[$attribute])*
        pub const $name: Self = Self(DynDecimal::of($count, $scale));
    )*};
}

/// # Constants and parts
impl RoundedDecimal {
    /// The most significant digits that a value can have.
    pub const DIGITS: u32 = 34;
    /// The most places that a value can have.
    pub const MAX_SCALE: u32 = DynDecimal::MAX_SCALE;

    constants! {
        /// 0.
        ZERO = 0, 0;
        /// 1.
        ONE = 1, 0;
        /// -1.
        #[doc(alias = "NEG_ONE")]
        NEGATIVE_ONE = -1, 0;
        /// 2.
        TWO = 2, 0;
        /// 10.
        TEN = 10, 0;
        /// 100.
        ONE_HUNDRED = 100, 0;
        /// 1,000.
        ONE_THOUSAND = 1000, 0;
        /// The greatest value, 10<sup>34</sup> - 1.
        MAX = POWERS_OF_TEN[Self::DIGITS as usize] as i128 - 1, 0;
        /// The least value, which is `-MAX`.
        MIN = -Self::MAX.raw(), 0;
        /// π.
        #[doc(alias("HALF_PI", "QUARTER_PI", "TWO_PI"))]
        PI = 3_141_592_653_589_793_238_462_643_383_279_503, 33;
        /// e.
        #[doc(alias = "E_INVERSE")]
        E = 2_718_281_828_459_045_235_360_287_471_352_662, 33;
    }

    /// The value `count` × 10<sup>-`scale`</sup>, rounded if the scale is past 38. For a longer count, use
    /// [`DynDecimal::new`] and [`from_number`](Self::from_number).
    ///
    /// ```
    /// use halfeven::RoundedDecimal;
    ///
    /// let price = RoundedDecimal::new(19_990, 3);
    /// assert_eq!(price.to_string(), "19.990");
    /// assert_eq!((price.raw(), price.scale()), (19_990, 3));
    /// ```
    #[doc(alias("try_new", "from_parts"))]
    #[inline]
    pub const fn new(count: i64, scale: u32) -> Self {
        if scale <= Self::MAX_SCALE {
            return Self(DynDecimal::of(count as i128, scale));
        }
        // With 20 places more, every count is under half of the last place.
        let scale = if scale < Self::MAX_SCALE + 20 { scale } else { Self::MAX_SCALE + 20 };
        Self(or_panic(NEAREST.ratio(Rational::whole(count).shifted(10, -(scale as i32)), scale)))
    }

    /// A result of [`precision`], unless its whole part is too long.
    #[inline(always)]
    const fn within_range(result: Result<DynDecimal, Error>) -> Result<Self, Error> {
        let value = attempt!(result);
        if NEAREST.holds(value.raw()) { Ok(Self(value)) } else { Err(Error::Overflow) }
    }

    /// As [`Precision::function`].
    #[inline]
    pub(crate) fn of_function(
        natural: u32,
        function: &dyn Fn(Scale, Rounding) -> Outcome<DynDecimal>,
    ) -> Result<Self, Error> {
        Self::within_range(NEAREST.function(natural, function))
    }

    /// The count, which is the digits as an integer: 150 for `1.50`. [`new`](Self::new) has an example.
    #[doc(alias("mantissa", "unpack"))]
    #[inline]
    pub const fn raw(self) -> i128 {
        self.0.raw()
    }

    /// The number of places: 2 for `1.50`. [`new`](Self::new) has an example.
    #[inline]
    pub const fn scale(self) -> u32 {
        self.0.scale()
    }

    /// Whether the value is zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    /// Whether the value is below zero.
    ///
    /// ```
    /// use halfeven::rdec;
    ///
    /// let (debt, settled) = (rdec!(-0.01), rdec!(-0.00));
    /// assert!(debt.is_negative() && debt.is_sign_negative());
    /// assert!(settled.is_zero() && settled.is_sign_positive() && !settled.is_positive());
    /// ```
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.0.is_negative()
    }

    /// Whether the value is above zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_positive(self) -> bool {
        self.0.is_positive()
    }

    /// Whether the value is below zero, since there is no minus zero.
    /// [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.is_negative()
    }

    /// Whether the value is above zero **or is zero**. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_sign_positive(self) -> bool {
        !self.is_negative()
    }

    /// Compares with the exact value of any number or integer.
    ///
    /// ```
    /// use halfeven::{Ticks, rdec};
    ///
    /// let third = rdec!(1) / 3; // cut at 34 digits
    /// assert!(third.cmp_exact(Ticks::<3>::from_raw(1)).is_lt());
    /// ```
    #[inline]
    pub fn cmp_exact(self, other: impl Operand) -> Ordering {
        self.0.cmp_exact(other)
    }
}

common_to_every_number!([] RoundedDecimal);

impl Operand for RoundedDecimal {}

impl Source for RoundedDecimal {
    type Raw = i128;
    const GRID: &'static Grid = Grid::WHOLE;
    const HAS_OWN_PLACES: bool = true;

    #[inline(always)]
    fn to_count(self) -> i128 {
        self.raw()
    }

    #[inline(always)]
    fn own_places(self) -> u32 {
        self.scale()
    }
}
