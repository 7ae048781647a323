//! A count and a signed power of ten.

use crate::int::POWERS_OF_TEN;
use crate::{DynDecimal, Error};

/// # A count and an exponent
impl DynDecimal {
    /// The value `count` × 10<sup>`exponent`</sup>, as FIX's SBE and FAST send a price.
    ///
    /// The scale is `-exponent`, or 0 if that is negative. Zeros past 38 places are dropped. For the other way, the count is
    /// [`raw`](Self::raw) and the exponent is minus the [`scale`](Self::scale).
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::TooManyPlaces`] for any other digit past 38 places.
    ///
    /// ```
    /// use halfeven::DynDecimal;
    ///
    /// assert_eq!(DynDecimal::from_exponent(12_340, -3)?.to_string(), "12.340");
    /// assert_eq!(DynDecimal::from_exponent(-25, 3)?.to_string(), "-25000");
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline]
    pub fn from_exponent(count: i128, exponent: i32) -> Result<Self, Error> {
        // No count but zero ends in 39 zeros, so all longer shifts have the outcome of this one.
        let shift = exponent.unsigned_abs().min(Self::MAX_SCALE + 39);
        if exponent <= 0 {
            return Self::fit(count.into(), shift, shift);
        }
        let whole = match POWERS_OF_TEN.get(shift as usize) {
            Some(&power) => count.checked_mul(power as i128),
            None => (count == 0).then_some(0),
        };
        Ok(Self::of(whole.ok_or(Error::Overflow)?, 0))
    }
}
