//! The values that a type can hold.

use halfeven::{Error, Rounding};
use num_bigint::BigInt;
use num_integer::Integer;

use crate::{Place, Ratio};

/// The values `count / per_one`, for each count from `min` to `max`.
#[derive(Clone, Debug)]
pub struct Format {
    pub per_one: BigInt,
    pub min: BigInt,
    pub max: BigInt,
    pub width: u32,
    /// The scale of a decimal.
    pub places: Option<u32>,
}

impl Format {
    pub fn new(per_one: BigInt, width: u32, signed: bool, places: Option<u32>) -> Self {
        let size = BigInt::from(1) << width;
        let min = if signed { -(&size / 2u8) } else { BigInt::ZERO };
        Self { per_one, max: &min + size - 1u8, min, width, places }
    }

    pub fn value(&self, count: &BigInt) -> Ratio {
        Ratio::new(count.clone(), self.per_one.clone())
    }

    pub fn holds(&self, count: &BigInt) -> bool {
        (&self.min..=&self.max).contains(&count)
    }

    pub fn wrap(&self, count: &BigInt) -> BigInt {
        (count - &self.min).mod_floor(&(BigInt::from(1) << self.width)) + &self.min
    }

    pub fn saturate(&self, count: &BigInt) -> BigInt {
        count.clamp(&self.min, &self.max).clone()
    }

    /// Where `value` lies among the counts.
    pub fn place(&self, value: &Ratio) -> Place {
        Ratio::new(&value.numerator * &self.per_one, value.denominator.clone()).place()
    }

    /// The count that `value` rounds to, in range or not.
    pub fn round(&self, value: &Ratio, mode: Rounding) -> Result<BigInt, Error> {
        self.place(value).round(mode).ok_or(Error::Inexact)
    }

    pub fn checked(&self, value: &Ratio, mode: Rounding) -> Result<BigInt, Error> {
        self.checked_at(&self.place(value), mode)
    }

    pub fn checked_at(&self, place: &Place, mode: Rounding) -> Result<BigInt, Error> {
        let count = place.round(mode).ok_or(Error::Inexact)?;
        if self.holds(&count) { Ok(count) } else { Err(Error::Overflow) }
    }

    /// Whether `outcome` is right for a value at `place`. A value both inexact and out of range may be
    /// reported as either.
    pub fn accepts(&self, outcome: &Result<BigInt, Error>, place: &Place, mode: Rounding) -> bool {
        let expected = self.checked_at(place, mode);
        let both = || {
            expected == Err(Error::Inexact) && self.checked_at(place, Rounding::TowardZero).is_err()
        };
        *outcome == expected || (*outcome == Err(Error::Overflow) && both())
    }
}
