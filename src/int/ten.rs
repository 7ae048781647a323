//! Powers of ten, and dividing by one that is chosen at run time.

use super::divisor::Reciprocal;
use super::{Divide, Double, Word, limb};

/// 10^0 to 10^38: all that fit 128 bits.
pub(crate) const POWERS_OF_TEN: &[u128; 39] = &{
    let mut powers = [1; 39];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = powers[index - 1] * 10;
        index += 1;
    }
    powers
};

/// 10^`exponent`, if it fits `W` and is at most 10^76.
#[inline(always)]
pub(crate) fn power_of_ten<W: Word>(exponent: u32) -> Option<W> {
    let power = |exponent: u32| Some(W::from_halves((0, *POWERS_OF_TEN.get(exponent as usize)?)));
    match W::BITS {
        64 if exponent > 19 => None,
        256 if exponent > 38 => power(38)?.mul_narrow(power(exponent - 38)?),
        _ => power(exponent),
    }
}

/// The number of digits in `value`, which is 0 for zero.
#[inline(always)]
pub(crate) fn digit_count(value: u128) -> u32 {
    // 1233 / 4096 is just below log10(2), so this is the answer or one less.
    let estimate = (u128::BITS - value.leading_zeros()) * 1233 / 4096;
    estimate + u32::from(value >= POWERS_OF_TEN[estimate as usize])
}

/// A power of ten and its exponent. Where there is no divide instruction, its reciprocal is at hand.
#[derive(Clone, Copy)]
pub(crate) struct Ten<W>(pub W, pub u32);

const RECIPROCALS: &[Reciprocal; 20] = &{
    let mut reciprocals = [Reciprocal::new(1); 20];
    let mut index = 1;
    while index < reciprocals.len() {
        reciprocals[index] = Reciprocal::new(POWERS_OF_TEN[index] as u64);
        index += 1;
    }
    reciprocals
};

/// The reciprocal of a limb that is not zero. A power of ten is looked up, in case it is chosen at run time.
#[inline(always)]
pub(super) fn reciprocal(limb: u64) -> Reciprocal {
    let exponent = digit_count(limb.into()) as usize - 1;
    if POWERS_OF_TEN[exponent] == u128::from(limb) {
        RECIPROCALS[exponent]
    } else {
        Reciprocal::new(limb)
    }
}

impl<W: Word> Ten<W> {
    #[inline(always)]
    fn by_reciprocal(self, dividend: Double<W>) -> Option<(W, W)> {
        let reciprocal = RECIPROCALS.get(self.1 as usize)?;
        let (quotient, remainder) = dividend.low.div_by_limb(
            dividend.high.cast(),
            #[inline(always)]
            |high, low| reciprocal.divide(high, low),
        );
        Some((quotient, super::Int::cast(remainder)))
    }
}

impl<W: Word> Divide<W> for Ten<W> {
    #[inline(always)]
    fn value(self) -> W {
        self.0
    }

    #[inline(always)]
    fn divide(self, dividend: Double<W>) -> (W, W) {
        if self.1 == 0 {
            (dividend.low, W::ZERO)
        } else if !limb::HAS_DIVIDE_INSTRUCTION
            && let Some(outcome) = self.by_reciprocal(dividend)
        {
            outcome
        } else {
            self.0.divide(dividend)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{seeded, two_limbs};

    #[test]
    fn digits_are_counted_at_every_power_of_two_and_ten() {
        let edges = POWERS_OF_TEN.iter().copied().chain((0..128).map(|shift| 1 << shift));
        for value in edges.flat_map(|edge| [edge - 1, edge]).chain([u128::MAX]) {
            assert_eq!(digit_count(value), value.checked_ilog10().map_or(0, |log| log + 1));
        }
    }

    #[test]
    fn powers_of_ten_and_their_neighbours_get_their_own_reciprocals() {
        for limb in
            (0..20).map(|n| 10u64.pow(n)).flat_map(|power| [power, power + 1, power + power / 2])
        {
            assert_eq!(reciprocal(limb).divide(0, u64::MAX), (u64::MAX / limb, u64::MAX % limb));
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn a_reciprocal_divides_as_the_operators_do(value in two_limbs(), exponent in 0..20u32) {
            let power = 10u128.pow(exponent);
            let outcome = Ten(power, exponent).by_reciprocal(Double { high: 0, low: value });
            prop_assert_eq!(outcome, Some((value / power, value % power)));
        }
    }
}
