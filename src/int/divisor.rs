//! The three kinds of divisor: any word, a compile-time constant, and a stored reciprocal.

use core::hint::select_unpredictable;

use super::{Double, Word, limb, rarely};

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

    #[inline(always)]
    fn divide(self, dividend: Double<W>) -> (W, W) {
        W::div_wide(dividend, self)
    }
}

/// A divisor that the compiler can see, so that the tests on it below cost nothing.
#[derive(Clone, Copy)]
pub(crate) struct Known<W>(pub W);

impl<W: Word> Known<W> {
    /// Amounts with up to four places have products that fit one limb nearly always, so a branch
    /// to the cheaper one-limb divide predicts well. With more places it would not.
    const FEW_PLACES: u64 = 10_000;

    #[inline(always)]
    pub fn div_rem(self, dividend: W) -> (W, W) {
        if W::BITS == 64 {
            dividend.div_rem(self.0)
        } else {
            self.divide(Double { high: W::ZERO, low: dividend })
        }
    }
}

impl<W: Word> Divide<W> for Known<W> {
    #[inline(always)]
    fn value(self) -> W {
        self.0
    }

    #[inline(always)]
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
                if limb <= Self::FEW_PLACES && high == 0 {
                    low.div_rem(limb)
                } else if limb::HAS_DIVIDE_INSTRUCTION {
                    limb::divide(high, low, limb)
                } else {
                    Reciprocal::new(limb).divide(Double { high, low })
                }
            },
        );
        (quotient, super::Int::cast(remainder))
    }
}

/// A divisor with its reciprocal, which trades each divide for two multiplies.
///
/// The method is Algorithm 4 of Möller and Granlund, "Improved division by invariant integers"
/// (2011). With B = 2^`W::BITS` and the divisor shifted until its top bit is set, `inverse` is
/// ⌊(B² - 1) / divisor⌋ - B, and the quotient estimated from it is off by at most 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reciprocal<W> {
    divisor: W,
    shift: u32,
    inverse: W,
}

impl<W: Word> Reciprocal<W> {
    /// Requires a non-zero divisor.
    #[inline(always)]
    pub fn new(divisor: W) -> Self {
        let shift = divisor.leading_zeros();
        let normal = divisor << shift;
        let (inverse, _) = W::div_wide(Double { high: !normal, low: !W::ZERO }, normal);
        Self { divisor, shift, inverse }
    }
}

impl<W: Word> Divide<W> for Reciprocal<W> {
    #[inline(always)]
    fn value(self) -> W {
        self.divisor
    }

    #[inline(always)]
    fn divide(self, dividend: Double<W>) -> (W, W) {
        let (dividend, divisor) = (dividend.shift_left(self.shift), self.divisor << self.shift);
        let (estimate, _) = dividend.high.mul_wide(self.inverse).overflowing_add(dividend);
        let quotient = estimate.high.wrapping_add(W::ONE);
        let remainder = dividend.low.wrapping_sub(quotient.wrapping_mul(divisor));
        let too_large = remainder > estimate.low;
        let quotient = quotient.wrapping_sub(W::from_bool(too_large));
        let remainder = select_unpredictable(too_large, remainder.wrapping_add(divisor), remainder);
        if remainder >= divisor {
            rarely();
            return (quotient + W::ONE, (remainder - divisor) >> self.shift);
        }
        (quotient, remainder >> self.shift)
    }
}
