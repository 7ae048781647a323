//! The three kinds of divisor: any word, a compile-time constant, and a power of ten.

use super::reciprocal::Reciprocal;
use super::{Double, Int, Word, limb};
use crate::arch::SHORT_OF_FLASH;

/// A non-zero divisor, with the fastest way to divide by it.
pub(crate) trait Divide<W: Word>: Copy {
    fn value(self) -> W;

    /// Quotient and remainder. Requires `dividend.high < self.value()`.
    fn divide(self, dividend: Double<W>) -> (W, W);
}

impl<W: Word> Divide<W> for W {
    #[inline(always)]
    fn value(self) -> W {
        self
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn divide(self, dividend: Double<W>) -> (W, W) {
        W::div_wide(dividend, self)
    }
}

/// A divisor that the compiler can see, so that the tests on it below cost nothing.
#[derive(Clone, Copy)]
pub(crate) struct Known<W>(pub W);

/// Amounts with up to four places have products that fit one limb nearly always, so a branch to the
/// cheaper one-limb divide predicts well. With more places it would not.
pub(crate) const FEW_PLACES: u64 = 10_000;

impl<W: Word> Known<W> {
    /// The top limb takes the plain operators, which the compiler turns into a multiply.
    #[inline(always)]
    pub fn div_rem(self, dividend: W) -> (W, W) {
        match u64::narrow(self.0) {
            _ if W::BITS == 64 => dividend.div_rem(self.0),
            Some(limb) if W::BITS == 128 && !limb.is_power_of_two() => {
                let (high, low) = limb::split(dividend.cast());
                let (upper, carry) = high.div_rem(limb);
                let (lower, remainder) = Known(limb).divide(Double { high: carry, low });
                (limb::join(upper, lower).cast(), remainder.cast())
            }
            _ => self.divide(Double { high: W::ZERO, low: dividend }),
        }
    }
}

impl<W: Word> Divide<W> for Known<W> {
    #[inline(always)]
    fn value(self) -> W {
        self.0
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn divide(self, Double { high, low }: Double<W>) -> (W, W) {
        let divisor = self.0;
        if divisor == W::ONE {
            return (low, W::ZERO);
        }
        if divisor.count_ones() == 1 {
            let shift = divisor.trailing_zeros();
            return (W::funnel_left(high, low, W::BITS - shift), low & W::low_bits(shift));
        }
        let Some(limb) = u64::narrow(divisor) else {
            return W::div_wide(Double { high, low }, divisor);
        };
        let (quotient, remainder) = low.div_by_limb(
            high.cast(),
            #[inline(always)]
            move |high, low| {
                if limb <= FEW_PLACES && high == 0 && !SHORT_OF_FLASH {
                    low.div_rem(limb)
                } else if limb::HAS_DIVIDE_INSTRUCTION {
                    limb::divide(high, low, limb)
                } else {
                    Reciprocal::new(limb).divide(high, low)
                }
            },
        );
        (quotient, remainder.cast())
    }
}

/// A power of ten and its exponent. Where there is no divide instruction, its reciprocal is at hand.
#[derive(Clone, Copy)]
pub(crate) struct Ten<W>(pub W, pub u32);

impl<W: Word> Ten<W> {
    #[inline(always)]
    fn by_reciprocal(self, dividend: Double<W>) -> Option<(W, W)> {
        let reciprocal = Reciprocal::OF_TENS.get(self.1 as usize)?;
        let (quotient, remainder) = dividend.low.div_by_limb(
            dividend.high.cast(),
            #[inline(always)]
            |high, low| reciprocal.divide(high, low),
        );
        Some((quotient, remainder.cast()))
    }
}

impl<W: Word> Divide<W> for Ten<W> {
    #[inline(always)]
    fn value(self) -> W {
        self.0
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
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
