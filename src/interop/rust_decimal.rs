//! Conversions to and from `rust_decimal`. Each is exact or an error.

use crate::error::or_panic;
use crate::number::{One, Readable, term};
use crate::{DynDecimal, Error, Rounding, Scaled, Storage, Unit};

type Theirs = rust_decimal::Decimal;

/// The same value and scale. A minus zero loses its sign.
///
/// Their `rescale` can pass their own limit of 28 places. Zeros past 38 are then dropped.
///
/// # Panics
/// If any other digit lies past 38 places. `rescale` never puts one there, so such a value is corrupt.
impl From<Theirs> for DynDecimal {
    #[inline]
    fn from(value: Theirs) -> Self {
        let (count, scale) = (value.mantissa(), value.scale());
        or_panic(Self::new(count, scale).or_else(|_| Self::fit(count.into(), scale, scale)))
    }
}

/// The same value, and the same scale unless zeros must be dropped to fit 96 bits and 28 places.
impl TryFrom<DynDecimal> for Theirs {
    type Error = Error;

    #[inline]
    fn try_from(mut value: DynDecimal) -> Result<Self, Error> {
        loop {
            if let Ok(theirs) = Self::try_from_i128_with_scale(value.raw(), value.scale()) {
                return Ok(theirs);
            }
            value = value
                .rescale(value.scale().checked_sub(1).ok_or(Error::Overflow)?, Rounding::Exact)?;
        }
    }
}

/// To round, go through [`DynDecimal::convert`].
impl<U: Unit, S: Storage> TryFrom<Theirs> for Scaled<U, S> {
    type Error = Error;

    #[inline]
    fn try_from(value: Theirs) -> Result<Self, Error> {
        term::scaled(value.mantissa(), One, One, -(value.scale() as i32), Rounding::Exact)
    }
}

impl<U: Unit, S: Storage> TryFrom<Scaled<U, S>> for Theirs {
    type Error = Error;

    #[inline]
    fn try_from(value: Scaled<U, S>) -> Result<Self, Error> {
        DynDecimal::from_value(value)?.try_into()
    }
}
