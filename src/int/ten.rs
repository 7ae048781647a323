//! Powers of ten.

use core::hint::select_unpredictable;

use ethnum::U256;

use super::{Big, Int, Word};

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

/// 10^0 to 10^77: all that fit 256 bits.
pub(crate) static WIDE_POWERS_OF_TEN: [U256; 78] = {
    let (mut powers, mut power, mut index) = ([U256::ONE; 78], Big::<5>::ONE, 1);
    while index < powers.len() {
        power.mul_add_limb(10, 0);
        powers[index] = power.low_u256();
        index += 1;
    }
    powers
};

/// 10^`exponent`, if it fits `W` and is at most 10^76.
#[inline(always)]
pub(crate) fn power_of_ten<W: Word>(exponent: u32) -> Option<W> {
    match W::BITS {
        64 if exponent > 19 => None,
        256 => Some(WIDE_POWERS_OF_TEN[..77].get(exponent as usize)?.cast()),
        _ => Some(POWERS_OF_TEN.get(exponent as usize)?.cast()),
    }
}

/// No more than the digits in a value of so many bits, and up to 680 bits at most one less: 1233 / 4096 is just below log10(2).
#[inline(always)]
const fn fewest_digits(bits: u32) -> u32 {
    bits * 1233 / 4096
}

impl<const N: usize> Big<N> {
    /// As [`digit_count`].
    #[inline]
    pub const fn digit_count(&self) -> u32 {
        let mut count = fewest_digits(self.bits());
        while Self::power_of_ten(count).compare(self).is_le() {
            count += 1;
        }
        count
    }
}

/// The number of digits in `value`, which is 0 for zero.
#[inline(always)]
pub(crate) fn digit_count(value: u128) -> u32 {
    let estimate = fewest_digits(u128::BITS - value.leading_zeros());
    estimate + u32::from(value >= POWERS_OF_TEN[estimate as usize])
}

/// The same for a word of any width.
#[inline(always)]
pub(crate) fn digit_count_of_word<W: Word>(value: W) -> u32 {
    if W::BITS <= 128 {
        return digit_count(value.cast());
    }
    let (high, low) = value.halves();
    let (top, below) = select_unpredictable(high == 0, (low, 0), (high, 128));
    let estimate = fewest_digits(below + u128::BITS - top.leading_zeros());
    let (power_high, power_low) = WIDE_POWERS_OF_TEN[estimate as usize].into_words();
    estimate + u32::from(high >= power_high + u128::from(low < power_low))
}

/// `value` without the zeros that end it, but at most `most` of them, and how many went. Requires that `most` is below 64.
///
/// A multiple of 5^n, times the inverse of 5^n modulo 2^128, is its quotient, and any other value gives a larger product
/// than a quotient can be. Rotating by n then divides by 2^n, or else makes it larger still (Granlund and Montgomery, 1994).
#[inline]
pub(crate) fn without_zeros(mut value: u128, most: u32) -> (u128, u32) {
    const INVERSE_OF_FIVE: u128 = (u128::MAX / 5 * 4).wrapping_add(1);
    const fn step(zeros: u32) -> (u32, u128, u128) {
        (zeros, INVERSE_OF_FIVE.wrapping_pow(zeros), u128::MAX / POWERS_OF_TEN[zeros as usize])
    }
    let (_, inverse, greatest) = const { step(1) };
    if (value.wrapping_mul(inverse).rotate_right(1) > greatest) | (most == 0) {
        return (value, 0);
    }
    let mut dropped = 0;
    for (zeros, inverse, greatest) in
        const { [step(32), step(16), step(8), step(4), step(2), step(1)] }
    {
        let quotient = value.wrapping_mul(inverse).rotate_right(zeros);
        let divides = (quotient <= greatest) & (dropped + zeros <= most);
        (value, dropped) =
            select_unpredictable(divides, (quotient, dropped + zeros), (value, dropped));
    }
    (value, dropped)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_counted_at_every_power_of_two_and_ten() {
        let edges = POWERS_OF_TEN.iter().copied().chain((0..128).map(|shift| 1 << shift));
        for value in edges.flat_map(|edge| [edge - 1, edge]).chain([u128::MAX]) {
            assert_eq!(digit_count(value), value.checked_ilog10().map_or(0, |log| log + 1));
        }
        let edges =
            (0..78).map(|n| U256::new(10).pow(n)).chain((0..256u32).map(|n| U256::ONE << n));
        for value in edges.flat_map(|edge| [edge - 1, edge]).chain([U256::MAX]) {
            let expected = value.to_string().trim_start_matches('0').len() as u32;
            assert_eq!(
                (digit_count_of_word(value), <Big>::of(value).digit_count()),
                (expected, expected)
            );
        }
    }
}
