//! To and from the other numbers, integers and floats.

use core::fmt::LowerExp;

use ethnum::{I256, U256};

use super::{RoundedDecimal, precision};
use crate::dynamic::Precision;
use crate::kernel::float::Float;
use crate::number::float::{from_float, shortest_text};
use crate::number::{Readable, Source};
use crate::{Decimal, DynDecimal, Error, Operand, Rounding, Scaled, Storage, Unit};

/// # Other numbers, integers and floats
///
/// `From` takes each integer and [`Decimal`] of up to 64 bits, and makes a [`DynDecimal`]. `TryFrom` is exact or an error,
/// both ways.
///
/// ```
/// use halfeven::{DynDecimal, RoundedDecimal, Rounding::HalfEven, dec, rdec};
///
/// let share = RoundedDecimal::from_number(dec!(19.99), HalfEven)? / RoundedDecimal::from(4);
/// assert_eq!(DynDecimal::from(share), dec!(4.9975));
/// assert_eq!(RoundedDecimal::from_f64_shortest(0.1)?, rdec!(0.1));
/// # Ok::<(), halfeven::Error>(())
/// ```
impl RoundedDecimal {
    /// Any number or integer, rounded by `rounding` if it has more than 34 digits. A decimal keeps its scale.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[doc(alias("from_dyn", "from_i128_with_scale", "try_from_i128_with_scale"))]
    #[inline]
    pub fn from_number(value: impl Operand, rounding: Rounding) -> Result<Self, Error> {
        Self::from_source(value, rounding)
    }

    #[inline(always)]
    pub(super) fn from_source(value: impl Source, rounding: Rounding) -> Result<Self, Error> {
        let rounded =
            |rounding| Self::within_range(Precision::value(move || precision(rounding), value));
        match rounded(rounding) {
            // What is out of range is that, and not inexact.
            Err(Error::Inexact) => rounded(Rounding::TowardZero).and(Err(Error::Inexact)),
            other => other,
        }
    }

    /// The exact value of a float, rounded by `rounding`: `0.1000000000000000055511151231257827` for `0.1`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], or as for [`from_number`](Self::from_number).
    ///
    /// ```
    /// use halfeven::{RoundedDecimal, Rounding::HalfEven, rdec};
    ///
    /// assert_eq!(RoundedDecimal::from_f64(0.1, HalfEven)?, rdec!(0.1000000000000000055511151231257827));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("from_f64_retain", "from_f32_retain"))]
    #[inline]
    pub fn from_f64(value: f64, rounding: Rounding) -> Result<Self, Error> {
        Self::within_range(
            precision(rounding).function(0, &|scale, rounding| from_float(value, scale, rounding)),
        )
    }

    /// [`from_f64`](Self::from_f64) for an `f32`.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{RoundedDecimal, Rounding::HalfEven, rdec};
    ///
    /// assert_eq!(RoundedDecimal::from_f32(0.1, HalfEven)?, rdec!(0.100000001490116119384765625));
    /// assert_eq!(RoundedDecimal::from_f32_shortest(0.1)?, rdec!(0.1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_f32(value: f32, rounding: Rounding) -> Result<Self, Error> {
        Self::from_f64(value.widened(), rounding)
    }

    /// The shortest decimal that prints the float, `0.1` for `0.1`, rounded half to even past 38 places.
    ///
    /// # Errors
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    #[inline]
    pub fn from_f64_shortest(value: f64) -> Result<Self, Error> {
        Self::from_shortest(value, DynDecimal::from_f64_shortest(value))
    }

    /// [`from_f64_shortest`](Self::from_f64_shortest) for an `f32`. [`from_f32`](Self::from_f32) has an example.
    ///
    /// # Errors
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    #[inline]
    pub fn from_f32_shortest(value: f32) -> Result<Self, Error> {
        Self::from_shortest(value, DynDecimal::from_f32_shortest(value))
    }

    fn from_shortest(
        value: impl LowerExp,
        exact: Result<DynDecimal, Error>,
    ) -> Result<Self, Error> {
        match exact {
            Err(Error::TooManyPlaces) => {
                shortest_text(value).as_str().parse().or(Err(Error::Overflow))
            }
            exact => Self::from_value(exact?),
        }
    }
}

/// # IEEE 754 decimal128
///
/// The encoding is that of [`DynDecimal::from_decimal128`]. Unlike this type's other readers, **this one never rounds**.
///
/// ```
/// use halfeven::{RoundedDecimal, rdec};
///
/// let bits = (rdec!(2) / 3).to_decimal128()?;
/// assert_eq!(RoundedDecimal::from_decimal128(bits)?.to_string(), "0.6666666666666666666666666666666667");
/// # Ok::<(), halfeven::Error>(())
/// ```
impl RoundedDecimal {
    /// The exact value, with its scale where that is from 0 to 38.
    ///
    /// # Errors
    /// [`Error::NotFinite`], [`Error::Overflow`], or [`Error::Inexact`] if it needs more than 38 places.
    #[inline]
    pub fn from_decimal128(bits: u128) -> Result<Self, Error> {
        match DynDecimal::from_decimal128(bits) {
            // That error's advice is to use this type.
            Err(Error::TooManyPlaces) => Err(Error::Inexact),
            exact => Self::within_range(exact),
        }
    }

    /// The exact value, with its scale.
    ///
    /// # Errors
    /// None, since every value fits. It has the signature of [`DynDecimal::to_decimal128`].
    #[inline]
    pub fn to_decimal128(self) -> Result<u128, Error> {
        self.0.to_decimal128()
    }
}

impl From<RoundedDecimal> for DynDecimal {
    #[inline]
    fn from(value: RoundedDecimal) -> Self {
        value.0
    }
}

impl<U: Unit, S: Storage> TryFrom<RoundedDecimal> for Scaled<U, S> {
    type Error = Error;
    #[inline]
    fn try_from(value: RoundedDecimal) -> Result<Self, Error> {
        value.convert(Rounding::Exact)
    }
}

macro_rules! conversions {
    (always $($int:ty),*; sometimes $($wide:ty),*; sizes $($size:ty),*) => {
        conversions!(@from $([] $int, [const SCALE: u32] Decimal<SCALE, $int>,)* $([] $size,)*);
        conversions!(@try_from $([] $wide, [const SCALE: u32] Decimal<SCALE, $wide>,)*);
        conversions!(@to $($int,)* $($wide,)* $($size),*);
    };
    (@from $([$($generics:tt)*] $from:ty,)*) => {$(
        impl<$($generics)*> From<$from> for RoundedDecimal {
            #[inline]
            fn from(value: $from) -> Self {
                Self(value.into())
            }
        }
    )*};
    (@try_from $([$($generics:tt)*] $from:ty,)*) => {$(
        impl<$($generics)*> TryFrom<$from> for RoundedDecimal {
            type Error = Error;
            #[inline]
            fn try_from(value: $from) -> Result<Self, Error> {
                Self::from_number(value, Rounding::Exact)
            }
        }
    )*};
    (@to $($int:ty),*) => {$(
        impl TryFrom<RoundedDecimal> for $int {
            type Error = Error;
            #[inline]
            fn try_from(value: RoundedDecimal) -> Result<Self, Error> {
                value.to_int(Rounding::Exact)
            }
        }
    )*};
}

conversions!(always i8, i16, i32, i64, u8, u16, u32, u64; sometimes i128, u128, I256, U256; sizes isize, usize);
