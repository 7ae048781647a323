//! To and from the other numbers, integers and floats.

use core::fmt::LowerExp;

use ethnum::{I256, U256};

use super::{DynDecimal, Scale};
use crate::int::Int;
use crate::kernel::float::{Float, short_decimal};
use crate::number::float::{from_float, shortest_text};
use crate::number::{Readable, Source, convert};
use crate::{
    Decimal, Error, Fixed, Operand, ParseErrorKind, Rounding, Scaled, Storage, Ticks, Unit,
};

/// # Other numbers and integers
///
/// `From` takes each integer and [`Decimal`] that always fits, and [`Money`](crate::money::Money). `TryFrom`
/// takes the rest, and goes the other way without rounding.
///
/// ```
/// use halfeven::{Decimal, DynDecimal, Rounding::HalfEven, dec, lit};
///
/// let price: Decimal<2> = dec!(2.675).convert(HalfEven)?;
/// assert_eq!(DynDecimal::from(price).to_string(), "2.68");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl DynDecimal {
    /// Any number or integer, with `scale` places, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{DynDecimal, Q15, Rounding::HalfEven};
    ///
    /// assert_eq!(DynDecimal::from_number(Q15::MAX, 6, HalfEven)?.to_string(), "0.999969");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_number(value: impl Operand, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        convert(value, Scale::new(scale)?, rounding)?.checked()
    }
}

/// # Floats
impl DynDecimal {
    /// The exact value of a float, with `scale` places, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::TooManyPlaces`] past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{DynDecimal, Rounding::HalfEven, dec};
    ///
    /// assert_eq!(DynDecimal::from_f64(0.1, 20, HalfEven)?, dec!(0.10000000000000000555));
    /// assert_eq!(DynDecimal::from_f32(0.1, 10, HalfEven)?, dec!(0.1000000015));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_f64(value: f64, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        from_float(value, Scale::new(scale)?, rounding)?.checked()
    }

    /// [`from_f64`](Self::from_f64) for an `f32`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::TooManyPlaces`] past 38, [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn from_f32(value: f32, scale: u32, rounding: Rounding) -> Result<Self, Error> {
        from_float(value, Scale::new(scale)?, rounding)?.checked()
    }

    /// The shortest decimal that prints the float: `0.1` for `0.1_f64`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::TooManyPlaces`] if it has more than 38.
    ///
    /// ```
    /// use halfeven::{DynDecimal, dec};
    ///
    /// assert_eq!(DynDecimal::from_f64_shortest(0.1 + 0.2)?, dec!(0.30000000000000004));
    /// assert_eq!(DynDecimal::from_f32_shortest(19.99)?, dec!(19.99));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_f64_shortest(value: f64) -> Result<Self, Error> {
        Self::from_shortest(value)
    }

    /// [`from_f64_shortest`](Self::from_f64_shortest) for an `f32`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::TooManyPlaces`] if it has more than 38.
    #[inline]
    pub fn from_f32_shortest(value: f32) -> Result<Self, Error> {
        Self::from_shortest(value)
    }

    fn from_shortest(value: impl Float + LowerExp) -> Result<Self, Error> {
        if let Some((digits, places)) = short_decimal(value) {
            return Ok(Self::of(digits.into(), places).normalize());
        }
        shortest_text(value).as_str().parse::<Self>().map_err(|error| match error.kind() {
            ParseErrorKind::Overflow => Error::Overflow,
            ParseErrorKind::TooManyPlaces => Error::TooManyPlaces,
            _ => Error::NotFinite,
        })
    }
}

macro_rules! conversions {
    (always $($int:ty),*; sometimes $($wide:ty),*; sizes $($size:ty),*) => {
        $(impl<const SCALE: u32> From<Decimal<SCALE, $int>> for DynDecimal {
            #[inline]
            fn from(value: Decimal<SCALE, $int>) -> Self {
                Self::of(value.raw().cast(), SCALE)
            }
        })*
        $(impl<const SCALE: u32> TryFrom<Decimal<SCALE, $wide>> for DynDecimal {
            type Error = Error;
            #[inline]
            fn try_from(value: Decimal<SCALE, $wide>) -> Result<Self, Error> {
                Self::from_value(value)
            }
        }

        impl TryFrom<$wide> for DynDecimal {
            type Error = Error;
            #[inline]
            fn try_from(value: $wide) -> Result<Self, Error> {
                Self::from_number(value, 0, Rounding::Exact)
            }
        })*
        conversions!(@from $($int,)* $($size),*);
        conversions!(@to $($int,)* $($wide,)* $($size),*);
    };
    (@from $($int:ty),*) => {$(
        impl From<$int> for DynDecimal {
            #[inline]
            fn from(value: $int) -> Self {
                Self::of(value.to_count().cast(), 0)
            }
        }
    )*};
    (@to $($int:ty),*) => {$(
        impl TryFrom<DynDecimal> for $int {
            type Error = Error;
            #[inline]
            fn try_from(value: DynDecimal) -> Result<Self, Error> {
                value.to_int(Rounding::Exact)
            }
        }
    )*};
}

conversions!(always i8, i16, i32, i64, i128, u8, u16, u32, u64; sometimes u128, I256, U256; sizes isize, usize);

impl<U: Unit, S: Storage> TryFrom<DynDecimal> for Scaled<U, S> {
    type Error = Error;
    #[inline]
    fn try_from(value: DynDecimal) -> Result<Self, Error> {
        value.convert(Rounding::Exact)
    }
}

/// With no more places than the value needs.
impl<const INT: u32, const FRAC: u32, S: Storage> TryFrom<Fixed<INT, FRAC, S>> for DynDecimal {
    type Error = Error;
    fn try_from(value: Fixed<INT, FRAC, S>) -> Result<Self, Error> {
        Self::from_value(value)
    }
}

/// With no more places than the value needs.
impl<const PER_ONE: u64, S: Storage> TryFrom<Ticks<PER_ONE, S>> for DynDecimal {
    type Error = Error;
    fn try_from(value: Ticks<PER_ONE, S>) -> Result<Self, Error> {
        Self::from_value(value)
    }
}
