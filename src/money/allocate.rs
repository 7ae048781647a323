//! Dividing an amount in proportion to weights.

use alloc::vec::Vec;
use core::cmp::Reverse;

use ethnum::{I256, U256};

use super::{Currency, Denomination, Money, MoneyError};
use crate::int::{Big, Int, POWERS_OF_TEN, Word};
use crate::number::Source;
use crate::{Error, Operand};

/// What [`allocate_by`](Money::allocate_by) weighs by: any number or integer, or [`Money`]. Sealed.
///
/// ```
/// use halfeven::money::{Money, MoneyError, Weight, iso::Usd};
/// use halfeven::{amount, dec};
///
/// fn first_share(weights: &[impl Weight]) -> Result<Money<Usd>, MoneyError> {
///     Ok(amount!(100, Usd).allocate_by(weights)?[0])
/// }
/// assert_eq!(first_share(&[dec!(7.5), dec!(2.5)])?, amount!(75, Usd));
/// assert_eq!(first_share(&[amount!(20, Usd), amount!(60, Usd)])?, amount!(25, Usd));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    /// If no weight is above zero, or if `step` is in another currency, is not positive, or does not divide
    /// the amount.
    ///
    /// ```
    /// use halfeven::{amount, money::iso::Usd};
    ///
    /// let tips = amount!(10, Usd).allocate_in_steps(&[1, 1, 1], amount!(0.25, Usd))?;
    /// assert_eq!(format!("{tips:?}"), "[3.50 USD, 3.25 USD, 3.25 USD]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
    /// [`MoneyError::NoWeights`], [`MoneyError::NegativeWeight`], or [`MoneyError::Mismatch`] if the weights are money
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
        let (counts, any_negative) = (magnitudes(weights)?, weights.iter().any(is_negative));
        if any_negative { Err(MoneyError::NegativeWeight) } else { self.pro_rata(weights, &counts) }
    }

    /// [`allocate_by`](Self::allocate_by) for weights of any sign: tax over lines of which one is a discount, or over
    /// a credit note. The shares add up to the whole, and each is less than a minor unit from its exact share.
    ///
    /// # Errors
    /// [`MoneyError::NoWeights`] if the weights add up to zero, [`MoneyError::Mismatch`] if they are money in more than
    /// one currency, or overflow, since a share may then be greater than the whole.
    ///
    /// ```
    /// use halfeven::{amount, dec, money::iso::Eur};
    ///
    /// let vat = amount!(9.12, Eur).allocate_pro_rata(&[dec!(52.47), dec!(0.50), dec!(-4.99)])?;
    /// assert_eq!(format!("{vat:?}"), "[9.97 EUR, 0.10 EUR, -0.95 EUR]");
    /// # Ok::<(), halfeven::money::MoneyError>(())
    /// ```
    pub fn allocate_pro_rata<W: Weight>(self, weights: &[W]) -> Result<Vec<Self>, MoneyError> {
        self.pro_rata(weights, &magnitudes(weights)?)
    }

    fn pro_rata<W: Weight>(self, weights: &[W], counts: &[U256]) -> Result<Vec<Self>, MoneyError> {
        let total = self.minor.unsigned_abs();
        let short_sum =
            counts.iter().try_fold(0, |sum: u128, &count| sum.checked_add(Word::narrow(count)?));
        if short_sum.is_some() && !weights.iter().any(is_negative) {
            return self.shares(total, 1, counts.iter().map(|count| count.as_u128()));
        }
        // The weights add up to under 2^320, and one times the total is under 2^384.
        let signed =
            weights.iter().map(is_negative).zip(counts.iter().map(|&count| Big::<7>::of(count)));
        let (flipped, whole) = signed.clone().fold((false, Big::ZERO), Big::signed_sum);
        if whole.is_zero() {
            return Err(MoneyError::NoWeights);
        }
        // Each share of the magnitude is rounded down, and is kept modulo 2^128, which the sum of them all fits.
        let (floors, mut parts): (Vec<I256>, Vec<_>) = signed
            .map(|(negative, count)| {
                let (share, rest) = (count * Big::of(total)).div_rem(&whole);
                let share = share.as_u128().map_or(I256::ONE << 129, I256::from);
                let (floor, rest) = match negative != flipped {
                    true if !rest.is_zero() => (!share, whole - rest),
                    below_zero => (share.negate_if(below_zero), rest),
                };
                (floor, (floor.as_u128(), rest))
            })
            .unzip();
        let in_range = |floor: &I256| floor.magnitude::<U256>() >> 128u32 == 0;
        if !floors.iter().all(in_range) {
            return Err(Error::Overflow.into());
        }
        by_largest_remainder(total, &mut parts);
        let share = |(floor, (raised, _)): (I256, (u128, _))| {
            let share = floor + I256::from(raised.wrapping_sub(floor.as_u128()));
            Ok(self.with_minor(
                share.negate_if(self.is_negative()).try_into().or(Err(Error::Overflow))?,
            ))
        };
        floors.into_iter().zip(parts).map(share).collect()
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
        by_largest_remainder(steps, parts);
        Ok(parts.iter().map(|(share, _)| self.with_magnitude(share * step)).collect())
    }
}

fn is_negative(weight: &impl Weight) -> bool {
    weight.weighed().0.has_negative_count()
}

/// The magnitudes of the weights, as counts of one unit.
fn magnitudes<W: Weight>(weights: &[W]) -> Result<Vec<U256>, MoneyError> {
    let (mut places, mut expected) = (0, None);
    for (value, currency) in weights.iter().map(|weight| weight.weighed()) {
        if let Some(found) = currency.filter(|&found| found != *expected.get_or_insert(found)) {
            return Err(MoneyError::Mismatch { expected: expected.unwrap_or(found), found });
        }
        places = places.max(value.own_places());
    }
    let magnitude = |weight: &W| match weight.weighed().0 {
        value if value.own_places() == places => value.to_count().magnitude(),
        value => {
            value.to_count().magnitude::<U256>()
                * POWERS_OF_TEN[(places - value.own_places()) as usize]
        }
    };
    Ok(weights.iter().map(magnitude).collect())
}

/// Raises shares by one until they add up to `total`, modulo 2^128. `parts` holds each, rounded down, and its remainder.
#[inline]
fn by_largest_remainder<R: Ord + Copy>(total: u128, parts: &mut [(u128, R)]) {
    // Each remainder is under one unit, so fewer units are left over than there are remainders.
    let left_over = parts.iter().fold(total, |left, (share, _)| left.wrapping_sub(*share)) as usize;
    if parts.len() <= FEW {
        for index in 0..parts.len() {
            let ours = parts[index].1;
            let earlier = parts[..index].iter().filter(|theirs| theirs.1 >= ours).count();
            let later = parts[index + 1..].iter().filter(|theirs| theirs.1 > ours).count();
            parts[index].0 = parts[index].0.wrapping_add((earlier + later < left_over).into());
        }
    } else {
        let mut ranking: Vec<usize> = (0..parts.len()).collect();
        let (winners, ..) = ranking
            .select_nth_unstable_by_key(left_over, |&index| (Reverse(parts[index].1), index));
        winners.iter().for_each(|&index| parts[index].0 = parts[index].0.wrapping_add(1));
    }
}

/// So few shares are ranked on the stack, by counting.
const FEW: usize = 8;
