//! Dividing by a limb without a divide instruction.

use core::hint::select_unpredictable;

use super::{Double, POWERS_OF_TEN, digit_count, limb, rarely};

/// A limb with its reciprocal, which trades each divide for two multiplies.
///
/// The method is Algorithm 4 of Möller and Granlund, "Improved division by invariant integers"
/// (2011). With the divisor shifted until its top bit is set, `inverse` is
/// ⌊(2^128 - 1) / divisor⌋ - 2^64, and the quotient estimated from it is off by at most 1.
#[derive(Clone, Copy)]
pub(super) struct Reciprocal {
    divisor: u64,
    shift: u32,
    inverse: u64,
}

impl Reciprocal {
    /// Those of the powers of ten that fit a limb.
    pub const OF_TENS: &[Self; 20] = &{
        let (mut reciprocals, mut index) = ([Self::work_out(1); 20], 1);
        while index < reciprocals.len() {
            reciprocals[index] = Self::work_out(POWERS_OF_TEN[index] as u64);
            index += 1;
        }
        reciprocals
    };

    /// Requires a non-zero divisor. It costs nothing if that is a constant, and a power of ten is looked up, in case
    /// it is chosen at run time.
    #[inline(always)]
    pub fn new(divisor: u64) -> Self {
        let exponent = digit_count(divisor.into()) as usize - 1;
        if POWERS_OF_TEN[exponent] == u128::from(divisor) {
            Self::OF_TENS[exponent]
        } else {
            Self::work_out(divisor)
        }
    }

    #[inline(always)]
    const fn work_out(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normal = divisor << shift;
        Self { divisor: normal, shift, inverse: (u128::MAX / normal as u128) as u64 }
    }

    /// As [`limb::divide`].
    #[inline(always)]
    pub fn divide(self, high: u64, low: u64) -> (u64, u64) {
        let Self { divisor, shift, inverse } = self;
        let Double { high, low } = Double { high, low }.shift_left(shift);
        let (estimate, fraction) =
            limb::split(u128::from(high) * u128::from(inverse) + limb::join(high, low));
        let quotient = estimate.wrapping_add(1);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(divisor));
        let too_large = remainder > fraction;
        let quotient = quotient.wrapping_sub(too_large.into());
        let remainder = select_unpredictable(too_large, remainder.wrapping_add(divisor), remainder);
        if remainder >= divisor {
            rarely();
            return (quotient + 1, (remainder - divisor) >> shift);
        }
        (quotient, remainder >> shift)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};

    #[test]
    fn powers_of_ten_and_their_neighbours_get_their_own_reciprocals() {
        for limb in
            (0..20).map(|n| 10u64.pow(n)).flat_map(|power| [power, power + 1, power + power / 2])
        {
            assert_eq!(
                Reciprocal::new(limb).divide(0, u64::MAX),
                (u64::MAX / limb, u64::MAX % limb)
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn the_instruction_and_its_twins_agree_with_u128(high in limb(), low in limb(), divisor in limb()) {
            let divisor = divisor.max(1);
            let high = high % divisor;
            let (n, d) = (limb::join(high, low), u128::from(divisor));
            let expected = ((n / d) as u64, (n % d) as u64);
            prop_assert_eq!(limb::divide(high, low, divisor), expected);
            prop_assert_eq!(Reciprocal::new(divisor).divide(high, low), expected);
            prop_assert_eq!(limb::divide_portably(high, low, divisor), expected);
            prop_assert_eq!(crate::arch::portable::long_division(high, low, divisor), expected.0);
            let greatest = (limb::join(divisor - 1, low) / d) as u64;
            prop_assert_eq!(crate::arch::portable::long_division(divisor - 1, low, divisor), greatest);
        }
    }
}
