//! [`Scaled`], its units, and its methods, a file per topic.

mod additive;
mod bits;
mod bytes;
mod common;
pub(crate) mod constant;
mod convert;
pub(crate) mod float;
mod generic;
pub(crate) mod literal;
mod logarithm;
pub(crate) mod mul_div;
mod multiply;
mod narrow;
mod operand;
mod operators;
mod parse;
mod policy;
pub(crate) mod power;
pub(crate) mod print;
mod read;
mod remainder;
pub(crate) mod root;
mod source;
mod step;
mod target;
pub(crate) mod term;
mod unit;
mod wrappers;

use core::marker::PhantomData;

pub(crate) use common::common_to_every_number;
pub use generic::Number;
pub(crate) use generic::{declare, forward};
pub(crate) use mul_div::{convert, mul_div};
pub use operand::{Integer, Operand, SignedStorage, Storage};
pub(crate) use operators::{closed_operator, integer_on_the_left, missing_operators, operator};
pub use print::{Buffer, Printed, Printf};
pub(crate) use read::{Readable, Spelling};
pub(crate) use source::{One, Source, wider};
pub(crate) use target::{Count, Raw, Target, to};
#[cfg(feature = "serde")]
pub(crate) use unit::Kind;
pub use unit::{Base10, Binary, FullWidth, Per, Unit};
pub use wrappers::{Saturating, Wrapping};

use crate::Error;
use crate::kernel::Rational;

/// A number that is an integer count of units: `U` is the unit, and `S` holds the count.
///
/// It is usually named through [`Decimal`], [`Fixed`] or [`Ticks`], and has the layout of `S`.
/// Every operation finds the exact result and rounds it once, so overflow means that the *rounded
/// result* does not fit, never that some intermediate did not.
///
/// Operators take two numbers of one type (`*`, `/` and `%` also take an integer), round half to even,
/// and **panic** on overflow or a zero divisor, in release builds too. A method that returns
/// `Result` or `Option` never panics.
///
/// ```
/// use halfeven::{Decimal, Rounding, lit};
///
/// let price: Decimal<2> = lit!(19.99);
/// let tax_rate: Decimal<5> = "0.08875".parse()?;
/// let tax = (price * 3).mul_round(tax_rate, Rounding::HalfAwayFromZero)?;
/// assert_eq!(tax.to_string(), "5.32");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Overflow
///
/// To survive an overflow, put a policy before the name of the operation. A method that takes a rounding is its own checked form.
///
/// ```
/// use halfeven::{Q15, Rounding::Floor, lit};
///
/// let loud: Q15 = lit!(0.75);
/// assert_eq!(loud.checked_add(loud), None);
/// assert_eq!(loud.saturating_add(loud), Q15::MAX);
/// assert_eq!(loud.wrapping_add(loud), lit!(-0.5));
/// assert_eq!(loud.overflowing_add(loud), (lit!(-0.5), true));
/// assert_eq!(loud.saturating_mul_round(-3, Floor), Ok(Q15::MIN));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "diesel-2", derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow), diesel(sql_type = diesel::sql_types::Numeric))]
#[repr(transparent)]
pub struct Scaled<U, S> {
    raw: S,
    unit: PhantomData<U>,
}

macro_rules! method_index {
    () => {
        "

# Methods

They are the methods of [`Scaled`], listed below under Implementations.

| To | Use |
|---|---|
| make one | [`lit!`](crate::lit), [`str::parse`], [`parse_round`](Scaled::parse_round), [`from_int`](Scaled::from_int), [`try_from_raw`](Scaled::try_from_raw) |
| multiply or divide | `*`, `/`, [`mul_round`](Scaled::mul_round), [`div_round`](Scaled::div_round), [`mul_to`](Scaled::mul_to), [`div_to`](Scaled::div_to), [`mul_div`](Scaled::mul_div), [`mul_add`](Scaled::mul_add), [`lerp`](Scaled::lerp) |
| round or convert | [`convert`](Scaled::convert), [`widen`](Scaled::widen), [`round_to_multiple`](Scaled::round_to_multiple), [`round_to_whole`](Scaled::round_to_whole), [`to_int`](Scaled::to_int) |
| survive overflow | [`checked_mul`](Scaled::checked_mul), [`saturating_add`](Scaled::saturating_add), [`wrapping_mul_round`](Scaled::wrapping_mul_round) and their families; [`Saturating`] and [`Wrapping`] for operators |
| compute in a `const` | [`const_add`](Scaled::const_add), [`const_mul`](Scaled::const_mul), [`const_div`](Scaled::const_div), [`const_convert`](Scaled::const_convert) |
| take a root or power | [`sqrt_round`](Scaled::sqrt_round), [`hypot`](Scaled::hypot), [`powi_round`](Scaled::powi_round), [`recip_round`](Scaled::recip_round) |
| take a logarithm or a sine | [`ln`](Scaled::ln), [`exp`](Scaled::exp), [`pow`](Scaled::pow), [`sin`](Scaled::sin) and the rest of [`math`](crate::math) |
| cross to or from a float | [`to_f64`](Scaled::to_f64), [`from_f64`](Scaled::from_f64), [`from_f64_shortest`](Scaled::from_f64_shortest), [`cmp_f64`](Scaled::cmp_f64) |
| print | `{}`, `{:.2}`, `{:e}`, [`Buffer`], [`display_trimmed`](Scaled::display_trimmed), [`display_significant`](Scaled::display_significant), [`Printf`] |
"
    };
}

/// Binary fixed point, exactly `INT + FRAC` bits wide, whatever holds it.
///
/// `INT` includes the sign bit when `S` is signed, and either part may be 0.
///
/// ```
/// use halfeven::{Fixed, lit};
///
/// type Word = Fixed<1, 35>; // 36 bits in an i64
/// let half: Word = lit!(0.5);
/// assert_eq!((half * half).to_bits(), 0o100000_000000);
/// assert_eq!(half.checked_add(half), None);
/// assert_eq!(half.wrapping_add(half), Word::MIN);
/// ```
///
/// A width of 0, or one that its storage cannot hold, does not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::Fixed::<1, 71, i64>::ZERO;
/// ```
/// ```compile_fail,E0080
/// let _ = halfeven::Fixed::<0, 0>::from_bits(0);
/// ```
#[doc = method_index!()]
/// | convert as the `fixed` crate does | [`from_num`](Scaled::from_num), [`to_num`](Scaled::to_num) |
/// | work on bits | [`from_bits`](Scaled::from_bits), [`to_bits`](Scaled::to_bits), `<<`, `>>`, `&`, `\|`, `^`, `!` |
pub type Fixed<const INT: u32, const FRAC: u32, S = i64> = Scaled<Binary<INT, FRAC>, S>;

/// A decimal with `SCALE` places: a count of 10<sup>-`SCALE`</sup>.
///
/// ```
/// use halfeven::Decimal;
///
/// let total = "0.10".parse::<Decimal<2>>()? + "0.2".parse::<Decimal<2>>()?;
/// assert_eq!((total.raw(), total.to_string().as_str()), (30, "0.30"));
/// # Ok::<(), halfeven::ParseError>(())
/// ```
///
/// 10<sup>`SCALE`</sup> must fit as many bits as the storage has, which allows 19 places in 64
/// bits, 38 in 128 and 77 in 256. More do not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::Decimal::<30, i64>::from_raw(1);
/// ```
///
/// Nor do operators between scales; [`convert`](Scaled::convert) one side first:
///
/// ```compile_fail,E0277
/// use halfeven::Decimal;
/// let _ = Decimal::<2>::ONE + Decimal::<3>::ONE;
/// ```
#[doc = method_index!()]
/// | work in places | [`from_raw`](Scaled::from_raw), [`round_to_places`](Scaled::round_to_places) |
pub type Decimal<const SCALE: u32, S = i64> = Scaled<Base10<SCALE>, S>;

/// A count of 1/`PER_ONE`: the 32nds of a bond price, or the milliseconds of a day.
///
/// ```
/// use halfeven::Ticks;
///
/// let third = Ticks::<3>::from_raw(1);
/// assert_eq!(third * 3, Ticks::ONE);
/// assert_eq!(format!("{third:.5}"), "0.33333");
/// ```
/// ```compile_fail,E0080
/// let _ = halfeven::Ticks::<0>::from_raw(1);
/// ```
#[doc = method_index!()]
pub type Ticks<const PER_ONE: u64, S = i64> = Scaled<Per<PER_ONE>, S>;

/// A 16-bit fraction in [-1, 1): the audio sample.
///
/// ```
/// use halfeven::{Q15, lit};
///
/// let (sample, gain): (Q15, Q15) = (Q15::from_bits(0x6000), lit!(0.5));
/// assert_eq!((sample * gain).to_string(), "0.375");
/// ```
pub type Q15 = Fixed<1, 15, i16>;
/// A 32-bit fraction in [-1, 1).
///
/// ```
/// use halfeven::{Q15, Q31};
///
/// let sample = Q15::from_bits(0x1234);
/// assert_eq!(sample.widen::<Q31>().to_bits(), 0x1234_0000);
/// ```
pub type Q31 = Fixed<1, 31, i32>;
/// 16 integer bits, sign included, and 16 fraction bits.
///
/// ```
/// use halfeven::{I16F16, lit};
///
/// let (speed, seconds): (I16F16, I16F16) = (lit!(12.5), lit!(0.25));
/// assert_eq!((speed * seconds).to_bits(), 0x0003_2000); // 3.125
/// ```
pub type I16F16 = Fixed<16, 16, i32>;
/// 32 integer bits, sign included, and 32 fraction bits.
///
/// ```
/// use halfeven::I32F32;
///
/// assert_eq!(I32F32::PI.to_bits(), 0x3_243f_6a89);
/// assert_eq!(format!("{:.9}", I32F32::PI), "3.141592654");
/// ```
pub type I32F32 = Fixed<32, 32, i64>;
/// 64 integer bits, sign included, and 64 fraction bits.
///
/// ```
/// use halfeven::I64F64;
///
/// assert_eq!(format!("{:.18}", I64F64::SQRT_2), "1.414213562373095049"); // more digits than an f64 has
/// ```
pub type I64F64 = Fixed<64, 64, i128>;

/// # Constants and raw counts
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The width of the count: `INT + FRAC` for a [`Fixed`], and else that of the storage.
    pub const BITS: u32 = Self::GRID.width;
    /// Zero.
    pub const ZERO: Self = Self::new(S::ZERO);
    /// The least value.
    pub const MIN: Self = Self::new(Self::GRID.limit(true));
    /// The greatest value.
    pub const MAX: Self = Self::new(Self::GRID.limit(false));
    /// One unit: the distance between neighbouring values. A signed type of one bit has no positive
    /// value, so there it does not compile.
    pub const EPSILON: Self = {
        assert!(
            Self::GRID.magnitude_bits() > 0,
            "this type has no positive value: give it another bit"
        );
        Self::new(S::ONE)
    };
    /// One. It does not compile for a type that stops short of 1:
    ///
    /// ```compile_fail,E0080
    /// let _ = halfeven::Q15::ONE;
    /// ```
    pub const ONE: Self = Self::constant(
        Rational::whole(1u8),
        crate::Rounding::Exact,
        "this type cannot hold 1: use MAX, or a wider integer part",
    );

    /// Minus one. It does not compile for a type that stops short of it.
    #[doc(alias = "NEGATIVE_ONE")]
    pub const NEG_ONE: Self = Self::constant(
        Rational::whole(-1i8),
        crate::Rounding::Exact,
        "this type cannot hold -1: use a signed storage, or a wider integer part",
    );

    /// Every value is made here, so that naming the grid rejects a type that cannot exist.
    #[inline(always)]
    const fn new(raw: S) -> Self {
        let _ = const { Self::GRID.width };
        Self { raw, unit: PhantomData }
    }

    /// The number that is `raw` units.
    ///
    /// # Errors
    /// [`Error::Overflow`] if `raw` does not fit the width of a [`Fixed`].
    ///
    /// ```
    /// use halfeven::{Error, Fixed, lit};
    ///
    /// type Reading = Fixed<1, 11, i16>; // from a 12-bit converter
    /// assert_eq!(Reading::try_from_raw(-1024), Ok(lit!(-0.5)));
    /// assert_eq!(Reading::try_from_raw(2048), Err(Error::Overflow));
    /// ```
    #[inline]
    pub const fn try_from_raw(raw: S) -> Result<Self, Error> {
        Self::narrow((raw, false), false).checked()
    }

    /// The count of units.
    ///
    /// ```
    /// use halfeven::{Decimal, Q15, lit};
    ///
    /// let (price, half): (Decimal<2>, Q15) = (lit!(19.99), lit!(0.5));
    /// assert_eq!((price.raw(), half.raw()), (1999, 16_384));
    /// ```
    #[inline]
    #[doc(alias("mantissa"))]
    pub const fn raw(self) -> S {
        self.raw
    }
}

impl<U: FullWidth, S: Storage> Scaled<U, S> {
    /// The [`Decimal`] or [`Ticks`] that is `raw` units.
    ///
    /// ```
    /// const FEE: halfeven::Decimal<2> = halfeven::Decimal::from_raw(250);
    /// assert_eq!(FEE.to_string(), "2.50");
    /// ```
    #[inline]
    pub const fn from_raw(raw: S) -> Self {
        Self::new(raw)
    }
}

impl<const SCALE: u32, S: Storage> Decimal<SCALE, S> {
    /// The number of places.
    pub const SCALE: u32 = SCALE;
}

impl<const PER_ONE: u64, S: Storage> Ticks<PER_ONE, S> {
    /// The count that stands for 1.
    pub const PER_ONE: u64 = PER_ONE;
}

common_to_every_number!([U: Unit, S: Storage] Scaled<U, S>);

impl<U: Unit, S: Storage> Default for Scaled<U, S> {
    fn default() -> Self {
        Self::ZERO
    }
}
