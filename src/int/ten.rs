//! Powers of ten.

use super::{Int, Word};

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

/// The same for a word of any width.
#[inline]
pub(crate) fn digit_count_of_word<W: Word>(mut value: W) -> u32 {
    let mut dropped = 0;
    while u128::narrow(value).is_none() {
        (value, dropped) = (value.div_rem(POWERS_OF_TEN[38].cast()).0, dropped + 38);
    }
    dropped + digit_count(value.cast())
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
    }
}
