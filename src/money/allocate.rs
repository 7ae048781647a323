//! Dividing an amount in proportion to weights.

use alloc::vec::Vec;
use core::cmp::Reverse;

use ethnum::U256;

use super::{Currency, Denomination, Money, MoneyError};
use crate::int::{Big, Int, Word};
use crate::number::{One, Source, term};
use crate::{Operand, Rounding};

/// What [`allocate_by`](Money::allocate_by) weighs by: any number or integer, or [`Money`]. Sealed.
pub trait Weight: Weighed {}

pub trait Weighed: Copy {
    type Value: Source;

    fn weighed(self) -> (Self::Value, Option<Currency>);
}

impl<T: Operand> Weight for T {}

impl<T: Operand> Weighed for T {
    type Value = T;

    fn weighed(self) -> (T, Option<Currency>) {
        (self, None)
    }
}

impl<C: Denomination> Weight for Money<C> {}

impl<C: Denomination> Weighed for Money<C> {
    type Value = i128;

    fn weighed(self) -> (i128, Option<Currency>) {
        (self.minor, Some(self.currency()))
    }
}

/// # Shares by weight
impl<C: Denomination> Money<C> {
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
    pub fn allocate(self, weights: &[u64]) -> Result<Vec<Self>, MoneyError> {
        self.shares(self.minor.unsigned_abs(), 1, weights.iter().map(|&weight| weight.into()))
    }

    /// [`allocate`](Self::allocate), with every share a multiple of `step`, such as the smallest coin.
    ///
    /// # Errors
    /// As for `allocate`, and if `step` is in another currency, is not positive, or does not divide
    /// the amount.
    pub fn allocate_in_steps(self, weights: &[u64], step: Self) -> Result<Vec<Self>, MoneyError> {
        let (total, step) = match step.minor_in(self.currency())? {
            ..=0 => return Err(MoneyError::NotPositive),
            step if self.minor % step != 0 => return Err(MoneyError::NotAMultiple),
            step => (self.minor.unsigned_abs(), step.unsigned_abs()),
        };
        self.shares(total / step, step, weights.iter().map(|&weight| weight.into()))
    }

    /// [`allocate`](Self::allocate) by weights of any kind: percentages, hours, or other amounts.
    ///
    /// # Errors
    /// As for `allocate`, [`MoneyError::NegativeWeight`], or [`MoneyError::Mismatch`] if the weights are money
    /// in more than one currency.
    ///
    /// ```
    /// use halfeven::money::iso::Usd;
    /// use halfeven::{amount, dec};
    ///
    /// let discount = amount!(10, Usd);
    /// let by_price = discount.allocate_by(&[amount!(19.99, Usd), amount!(5, Usd)])?;
    /// assert_eq!(by_price, discount.allocate_by(&[dec!(0.8), dec!(0.20)])?);
    /// # Ok::<(), halfeven::money::MoneyError>(())
    /// ```
    pub fn allocate_by<W: Weight>(self, weights: &[W]) -> Result<Vec<Self>, MoneyError> {
        let (mut places, mut expected) = (0, None);
        for (value, currency) in weights.iter().map(|weight| weight.weighed()) {
            if let Some(found) = currency.filter(|&found| found != *expected.get_or_insert(found)) {
                return Err(MoneyError::Mismatch { expected: expected.unwrap_or(found), found });
            } else if value.has_negative_count() {
                return Err(MoneyError::NegativeWeight);
            }
            places = places.max(value.own_places() as i32);
        }
        let count = |weight: &W| match weight.weighed().0 {
            value if W::Value::HAS_OWN_PLACES => {
                term::scaled(value, One, One, places, Rounding::Exact)
            }
            value => Ok(value.to_count().cast()),
        };
        let (counts, total) = (
            weights.iter().map(count).collect::<Result<Vec<U256>, _>>()?,
            self.minor.unsigned_abs(),
        );
        if counts
            .iter()
            .try_fold(0, |sum: u128, &count| sum.checked_add(Word::narrow(count)?))
            .is_some()
        {
            return self.shares(total, 1, counts.iter().map(|count| count.as_u128()));
        }
        // The weights add up to under 2^320, and one times the total is under 2^384.
        let counts = counts.into_iter().map(Big::<7>::of);
        let whole = counts.clone().fold(Big::ZERO, |sum, count| sum + count);
        let parts = counts.map(|count| (count * Big::of(total)).div_rem(&whole));
        let mut parts: Vec<_> =
            parts.map(|(share, remainder)| (share.low_u256().as_u128(), remainder)).collect();
        Ok(self.by_largest_remainder(total, 1, &mut parts))
    }

    /// Shares out `steps` steps of `step` minor units. The weights must add up to less than 2^128.
    #[inline]
    fn shares(
        self,
        steps: u128,
        step: u128,
        weights: impl ExactSizeIterator<Item = u128> + Clone,
    ) -> Result<Vec<Self>, MoneyError> {
        let whole: u128 = weights.clone().sum();
        if whole == 0 {
            return Err(MoneyError::NoWeights);
        }
        let divide = |weight: u128| match u64::narrow(steps).zip(u64::narrow(whole)) {
            Some((steps, whole)) => {
                let (share, remainder) = u64::div_wide(steps.mul_wide(weight as u64), whole);
                (share.into(), remainder.into())
            }
            None => u128::div_wide(steps.mul_wide(weight), whole),
        };
        let (mut few, mut many) = ([(0, 0); FEW], Vec::new());
        let parts = few.get_mut(..weights.len()).unwrap_or_else(|| {
            many.resize(weights.len(), (0, 0));
            &mut many
        });
        parts.iter_mut().zip(weights).for_each(|(part, weight)| *part = divide(weight));
        Ok(self.by_largest_remainder(steps, step, parts))
    }

    /// `parts` holds each truncated share, in steps, and its remainder.
    #[inline]
    fn by_largest_remainder<R: Ord + Copy>(
        self,
        steps: u128,
        step: u128,
        parts: &mut [(u128, R)],
    ) -> Vec<Self> {
        // Each remainder is under one unit, so fewer units are left over than there are remainders.
        let left_over = (steps - parts.iter().map(|(share, _)| share).sum::<u128>()) as usize;
        if parts.len() <= FEW {
            for index in 0..parts.len() {
                let ours = parts[index].1;
                let earlier = parts[..index].iter().filter(|theirs| theirs.1 >= ours).count();
                let later = parts[index + 1..].iter().filter(|theirs| theirs.1 > ours).count();
                parts[index].0 += u128::from(earlier + later < left_over);
            }
        } else {
            let mut ranking: Vec<usize> = (0..parts.len()).collect();
            let (winners, ..) = ranking
                .select_nth_unstable_by_key(left_over, |&index| (Reverse(parts[index].1), index));
            winners.iter().for_each(|&index| parts[index].0 += 1);
        }
        parts.iter().map(|(share, _)| self.with_magnitude(share * step)).collect()
    }
}

/// So few shares are ranked on the stack, by counting.
const FEW: usize = 8;
