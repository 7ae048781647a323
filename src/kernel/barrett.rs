//! A rounded quotient by multiplying with a reciprocal: Barrett's reduction, on two's complement values.
//!
//! With words of w bits, and 2^s from an eighth to a quarter of the divisor d, the estimate of n / d is
//! ⌊⌊n / 2^s⌋ × r / 2^w⌋, where r is 2^(w + s) / d to the nearest. The true quotient exceeds it by the sum of:
//!
//! | Loss | From | To below |
//! |---|--:|--:|
//! | the s bits dropped from n | 0 | 1/4 |
//! | r's rounding, times at most 2^(w - 1) | -1/4 | 1/4 |
//! | the floor | 0 | 1 |
//!
//! So the nearest integer is the estimate or the next, and one comparison of the remainder both corrects and rounds.

use super::signed_product;
use crate::int::{Int, POWERS_OF_TEN, Word};
use crate::{Error, Rounding};

/// A divisor from 8 to 10^38, with its reciprocal.
#[derive(Clone, Copy)]
pub struct Barrett {
    divisor: u128,
    /// For words of 128 bits.
    reciprocal: u128,
    shift: u32,
}

impl Barrett {
    /// The greatest divisor whose remainders, which reach 3/2 of it, are found in an `i64`.
    const MOST_FOR_A_LIMB: u128 = 1 << 62;

    #[inline(always)]
    pub const fn new(divisor: u128) -> Self {
        let shift = divisor.ilog2() - 2;
        // Long division. The compiler interprets it for every mix of types, so each step takes all the bits that fit.
        let (mut halves, mut remainder, mut bits_left) = (0u128, 1 << shift, u128::BITS + 1);
        while bits_left > 0 {
            let room = divisor.leading_zeros();
            let step = if bits_left < room { bits_left } else { room };
            remainder <<= step;
            (halves, remainder) = ((halves << step) + remainder / divisor, remainder % divisor);
            bits_left -= step;
        }
        Self { divisor, reciprocal: halves.div_ceil(2), shift }
    }

    /// That of 10^`exponent`, for an exponent from 1 to 38.
    #[inline(always)]
    pub fn of_ten(exponent: u32) -> Option<&'static Self> {
        const TENS: &[Barrett; 38] = &{
            let (mut tens, mut index) = ([Barrett::new(10); 38], 1);
            while index < tens.len() {
                tens[index] = Barrett::new(POWERS_OF_TEN[index + 1]);
                index += 1;
            }
            tens
        };
        TENS.get(exponent.wrapping_sub(1) as usize)
    }

    /// `±a × b` over the divisor, rounded, as [`quotient`](Self::quotient) gives it.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn product<I: Int>(
        &self,
        negated: bool,
        a: I,
        b: I,
        rounding: Rounding,
    ) -> Option<Result<I, Error>> {
        let dividend: (I, I) = if I::BITS == 64 {
            let product = (a.cast::<i128>() * b.cast::<i128>()).negate_if(negated);
            ((product >> 64).cast(), product.cast())
        } else {
            let (high, low) = signed_product(a.cast(), b.cast()).negate_if(negated).into_words();
            (high.cast(), low.cast())
        };
        match self.divisor {
            ..=Self::MOST_FOR_A_LIMB => self.quotient::<I, i64>(dividend, rounding),
            _ if I::BITS == 64 => None,
            _ => self.quotient::<I, i128>(dividend, rounding),
        }
    }

    /// `high:low` over the divisor, rounded. `I` is `i64` or `i128`, and so is `R`, which holds the remainder.
    ///
    /// It declines no quotient within ±2^(w - 4), and gives none past ±2^(w - 2).
    #[inline(always)]
    fn quotient<I: Int, R: Int>(
        &self,
        (high, low): (I, I),
        rounding: Rounding,
    ) -> Option<Result<I, Error>> {
        let top = self.top::<I, R>((high, low));
        let spill = if R::BITS == 64 { (self.shift - 1) % 64 } else { self.shift - 1 };
        (high >> spill == top >> (I::BITS - 1)).then(
            #[inline(always)]
            || self.rounded::<I, R>((high, low), rounding),
        )
    }

    /// The low word of ⌊`high:low` / 2^s⌋. The compiler is shown that a short divisor shifts by under a limb.
    #[inline(always)]
    fn top<I: Int, R: Int>(&self, (high, low): (I, I)) -> I {
        let left = if R::BITS == 64 {
            I::BITS - 64 + self.shift.wrapping_neg() % 64
        } else {
            I::BITS - self.shift
        };
        I::Word::funnel_left(high.cast(), low.cast(), left).cast()
    }

    /// `high:low` over the divisor, where that is known to be within ±2^124, or the dividend to be one word.
    #[inline(always)]
    pub fn short_quotient(
        &self,
        dividend: (i128, i128),
        rounding: Rounding,
    ) -> Result<i128, Error> {
        match self.divisor {
            ..=Self::MOST_FOR_A_LIMB => self.rounded::<i128, i64>(dividend, rounding),
            _ => self.rounded::<i128, i128>(dividend, rounding),
        }
    }

    #[inline(always)]
    fn rounded<I: Int, R: Int>(&self, (high, low): (I, I), rounding: Rounding) -> Result<I, Error> {
        let top = self.top::<I, R>((high, low));
        let estimate: I = if I::BITS == 64 {
            let reciprocal = ((self.reciprocal + (1 << 63)) >> 64) as i64;
            ((top.cast::<i128>() * i128::from(reciprocal)) >> 64).cast()
        } else {
            // The mask changes nothing, but shows the compiler that there is no sign.
            signed_product(top.cast(), self.reciprocal as i128 & i128::MAX).into_words().0.cast()
        };
        let divisor: R = self.divisor.cast();
        let remainder = low.cast::<R>().wrapping_sub(estimate.cast::<R>().wrapping_mul(divisor));
        let negative = high.is_below_zero();
        if rounding.is_nearest() {
            // Only an even divisor has ties.
            let lean = rounding.leans_up(negative, estimate.is_odd()) & !divisor.is_odd();
            return Ok(estimate + I::from_bool(remainder + R::from_bool(lean) > divisor >> 1));
        }
        let inexact = (remainder != R::ZERO) & (remainder != divisor);
        rounding.permit(inexact)?;
        let floor =
            estimate + I::from_bool(remainder >= divisor) - I::from_bool(remainder.is_below_zero());
        Ok(floor + I::from_bool(inexact & rounding.leans_up(negative, floor.is_odd())))
    }
}

#[cfg(test)]
mod tests {
    use ethnum::I256;
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded, two_limbs};
    use crate::kernel::{Grid, Rational};

    /// The dividend is `quotient` times the divisor, and then beside a multiple or a half of one.
    fn check<I: Int, R: Int>(by: &Barrett, quotient: I, rest: u128) {
        let divisor = by.divisor as i128;
        let offsets =
            [0, 1, -1, divisor / 2, divisor / 2 + 1, divisor / 2 - 1, (rest % by.divisor) as i128];
        for offset in offsets {
            let dividend = signed_product(quotient.cast(), divisor) + I256::new(offset);
            let words: (I, I) = ((dividend >> I::BITS).cast(), dividend.cast());
            for mode in Rounding::ALL {
                let expected =
                    <Rational>::ratio(dividend, divisor).round_to::<i128>(Grid::WHOLE, mode);
                match by.quotient::<I, R>(words, mode) {
                    Some(count) => {
                        assert_eq!(count.map(Int::cast), expected.and_then(|count| count.checked()))
                    }
                    None => assert!(quotient.magnitude::<u128>() >= (1 << (I::BITS - 4)) - 1),
                }
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(600))]
        #[test]
        fn the_reciprocal_is_the_nearest(bits in two_limbs(), cut in 0..128u32) {
            let by = Barrett::new((bits >> cut).clamp(8, POWERS_OF_TEN[38]));
            let exact = reference::Ratio::new(reference::BigInt::from(1) << (128 + by.shift), by.divisor);
            assert_eq!(exact.nearest(), by.reciprocal.into());
        }

        #[test]
        fn it_agrees_with_the_general_path_up_to_its_bounds(
            bits in two_limbs(), cut in 0..6u32, rest in two_limbs(), divisor in limb(), exponent in 1..=38u32,
        ) {
            let short = Barrett::new(u128::from(divisor).clamp(8, Barrett::MOST_FOR_A_LIMB));
            for by in [&short, Barrett::of_ten(exponent).unwrap()] {
                // The greatest quotient that is not declined, whose estimate is the worst.
                let edge = |width: u32| ((I256::ONE << (width - 1 + by.shift)) / by.divisor as i128).as_i128();
                for step in [0, 1, cut.into()] {
                    for (wide, narrow) in [(bits as i128 >> cut, bits as i64 >> cut), (edge(128) - step, (edge(64) - step) as i64), (step - edge(128), (step - edge(64)) as i64)] {
                        check::<i128, i128>(by, wide, rest);
                        if by.divisor <= Barrett::MOST_FOR_A_LIMB {
                            check::<i128, i64>(by, wide, rest);
                            check::<i64, i64>(by, narrow, rest);
                        }
                    }
                }
            }
        }
    }
}
