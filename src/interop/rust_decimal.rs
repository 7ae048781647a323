//! Conversions to and from `rust_decimal`. Each `From` and `TryFrom` is exact or an error.

use crate::error::or_panic;
use crate::number::{One, Readable, term};
use crate::{DynDecimal, Error, RoundedDecimal, Rounding, Scaled, Storage, Unit};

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
    fn try_from(value: DynDecimal) -> Result<Self, Error> {
        shortened(value, Rounding::Exact)
    }
}

/// `value` at the greatest scale, up to its own, at which it fits.
#[inline]
fn shortened(value: DynDecimal, rounding: Rounding) -> Result<Theirs, Error> {
    let (mut shorter, mut scale) = (value, value.scale());
    loop {
        if let Ok(theirs) = Theirs::try_from_i128_with_scale(shorter.raw(), scale) {
            return Ok(theirs);
        }
        scale = scale.checked_sub(1).ok_or(Error::Overflow)?.min(Theirs::MAX_SCALE);
        shorter = value.rescale(scale, rounding)?;
    }
}

/// The same value and scale, since their 29 digits always fit. It panics for a corrupt value, as a [`DynDecimal`]'s does.
impl From<Theirs> for RoundedDecimal {
    #[inline]
    fn from(value: Theirs) -> Self {
        or_panic(Self::from_value(DynDecimal::from(value)))
    }
}

/// The same value, if it fits 96 bits and 28 places, so most quotients are an error. To round, use
/// [`RoundedDecimal::to_rust_decimal`].
impl TryFrom<RoundedDecimal> for Theirs {
    type Error = Error;

    #[inline]
    fn try_from(value: RoundedDecimal) -> Result<Self, Error> {
        value.to_rust_decimal(Rounding::Exact)
    }
}

impl RoundedDecimal {
    /// The value rounded by `rounding` to the 96 bits and 28 places of a `rust_decimal::Decimal`.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{Rounding::HalfEven, rdec};
    ///
    /// assert_eq!((rdec!(2) / 3).to_rust_decimal(HalfEven)?.to_string(), "0.6666666666666666666666666667");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn to_rust_decimal(self, rounding: Rounding) -> Result<Theirs, Error> {
        shortened(self.into(), rounding)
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
