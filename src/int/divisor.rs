//! The two kinds of divisor: any word, and a compile-time constant.

use core::hint::select_unpredictable;

use super::{Double, Int, Word, limb, rarely, ten};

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
                if limb <= FEW_PLACES && high == 0 {
                    low.div_rem(limb)
                } else if limb::HAS_DIVIDE_INSTRUCTION {
                    limb::divide(high, low, limb)
                } else {
                    ten::reciprocal(limb).divide(high, low)
                }
            },
        );
        (quotient, remainder.cast())
    }
}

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
    /// Requires a non-zero divisor. It costs nothing if that is a constant.
    #[inline(always)]
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normal = divisor << shift;
        Self { divisor: normal, shift, inverse: limb::divide_portably(!normal, u64::MAX, normal).0 }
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
