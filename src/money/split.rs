//! Dividing an amount into equal shares that add up to it.

use super::{Denomination, Money, MoneyError};
use crate::int::{Int, Word};

/// # Shares
///
/// The shares always add up to the whole, and those of a refund mirror those of its charge.
impl<C: Denomination> Money<C> {
    pub(super) fn with_magnitude(self, magnitude: u128) -> Self {
        self.with_minor((magnitude as i128).negate_if(self.is_negative()))
    }

    /// `count` shares that differ by at most one minor unit, the larger first. It does not allocate.
    ///
    /// # Errors
    /// [`MoneyError::NoWeights`] if `count` is 0.
    ///
    /// ```
    /// use halfeven::{amount, money::iso::Usd};
    ///
    /// let shares: Vec<_> = amount!(100, Usd).split(3)?.collect();
    /// assert_eq!(format!("{shares:?}"), "[33.34 USD, 33.33 USD, 33.33 USD]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn split(
        self,
        count: usize,
    ) -> Result<impl ExactSizeIterator<Item = Self> + Clone, MoneyError> {
        let total = self.minor.unsigned_abs();
        if count == 0 {
            return Err(MoneyError::NoWeights);
        }
        let (share, left_over) = total.div_rem(count as u128);
        Ok((0..count)
            .map(move |index| self.with_magnitude(share + u128::from(index < left_over as usize))))
    }
}
