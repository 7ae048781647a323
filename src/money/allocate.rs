//! Dividing an amount into shares that add up to it.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::{Denomination, Money, MoneyError};
use crate::int::Int;

/// # Shares
///
/// The shares always add up to the whole, and those of a refund mirror those of its charge.
impl<C: Denomination> Money<C> {
    fn with_magnitude(self, magnitude: u128) -> Self {
        self.with_minor((magnitude as i128).negate_if(self.is_negative()))
    }

    /// `count` shares that differ by at most one minor unit, the larger first. It does not allocate.
    ///
    /// # Errors
    /// [`MoneyError::NoWeights`] if `count` is 0.
    pub fn split(
        self,
        count: usize,
    ) -> Result<impl ExactSizeIterator<Item = Self> + Clone, MoneyError> {
        let total = self.minor.unsigned_abs();
        let share = total.checked_div(count as u128).ok_or(MoneyError::NoWeights)?;
        let left_over = (total % count as u128) as usize;
        Ok((0..count).map(move |index| self.with_magnitude(share + u128::from(index < left_over))))
    }

    /// Shares in proportion to `weights`, by largest remainder.
    ///
    /// Each gets its exact share rounded toward zero. The units left over go one each to the largest
    /// remainders, ties to the earliest, so a zero weight gets nothing.
    ///
    /// # Errors
    /// [`MoneyError::NoWeights`] if there are no weights, or all are zero.
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// let shares = Money::from_minor(10, Currency::USD).allocate(&[1, 2, 4])?;
    /// assert_eq!(format!("{shares:?}"), "[0.01 USD, 0.03 USD, 0.06 USD]");
    /// # Ok::<(), halfeven::money::MoneyError>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn allocate(self, weights: &[u64]) -> Result<Vec<Self>, MoneyError> {
        self.allocate_in_steps(weights, self.with_minor(1))
    }

    /// [`allocate`](Self::allocate), with every share a multiple of `step`, such as the smallest coin.
    ///
    /// # Errors
    /// As for `allocate`, and if `step` is in another currency, is not positive, or does not divide
    /// the amount.
    #[cfg(feature = "alloc")]
    pub fn allocate_in_steps(self, weights: &[u64], step: Self) -> Result<Vec<Self>, MoneyError> {
        let (total, step) = match step.minor_in(self.currency())? {
            ..=0 => return Err(MoneyError::NotPositive),
            step if self.minor % step != 0 => return Err(MoneyError::NotAMultiple),
            step => (self.minor.unsigned_abs(), step.unsigned_abs()),
        };
        Ok(largest_remainder(total / step, weights)?
            .map(|steps| self.with_magnitude(steps * step))
            .collect())
    }
}

#[cfg(feature = "alloc")]
#[inline]
fn largest_remainder(
    total: u128,
    weights: &[u64],
) -> Result<impl Iterator<Item = u128>, MoneyError> {
    use crate::int::Word;

    let whole: u128 = weights.iter().map(|&weight| u128::from(weight)).sum();
    if whole == 0 {
        return Err(MoneyError::NoWeights);
    }
    let mut parts: Vec<_> = weights
        .iter()
        .map(|&weight| u128::div_wide(total.mul_wide(weight.into()), whole))
        .collect();
    // Each remainder is under one unit, so fewer units are left over than there are remainders.
    let left_over = (total - parts.iter().map(|(share, _)| share).sum::<u128>()) as usize;
    let mut ranking: Vec<usize> = (0..parts.len()).collect();
    let (winners, ..) = ranking.select_nth_unstable_by_key(left_over, |&index| {
        (core::cmp::Reverse(parts[index].1), index)
    });
    winners.iter().for_each(|&index| parts[index].0 += 1);
    Ok(parts.into_iter().map(|(share, _)| share))
}
