//! Double-word multiply and divide on magnitudes of 64, 128 and 256 bits.
//!
//! `u64` has both in hardware. Each wider word is two halves, and gets them from its half by the
//! schoolbook product and by Knuth's Algorithm D (The Art of Computer Programming, 4.3.1).

use core::hint::select_unpredictable;

use ethnum::U256;

use super::{Int, limb, rarely};

/// A magnitude of twice the width of `W`. The derived order is the numeric one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Double<W> {
    pub high: W,
    pub low: W,
}

impl<W: Word> Double<W> {
    /// Requires `shift < W::BITS`; bits shifted past the top are lost.
    #[inline(always)]
    pub fn shift_left(self, shift: u32) -> Self {
        Self { high: W::funnel_left(self.high, self.low, shift), low: self.low << shift }
    }

    #[inline(always)]
    pub fn overflowing_add(self, rhs: Self) -> (Self, bool) {
        let (low, carry) = self.low.overflowing_add(rhs.low);
        let (high, first) = self.high.overflowing_add(rhs.high);
        let (high, second) = high.overflowing_add(W::from_bool(carry));
        (Self { high, low }, first | second)
    }

    /// Wrapping negation, without a branch.
    #[inline(always)]
    pub fn negate_if(self, negate: bool) -> Self {
        let mask = W::ZERO.wrapping_sub(W::from_bool(negate));
        let flipped = Self { high: self.high ^ mask, low: self.low ^ mask };
        flipped.overflowing_add(Self { high: W::ZERO, low: W::from_bool(negate) }).0
    }

    /// The product, unless it needs three words.
    #[inline(always)]
    pub fn times(self, factor: W) -> Option<Self> {
        let Self { high: carry, low } = self.low.mul_wide(factor);
        let (high, overflow) = self.high.mul_narrow(factor)?.overflowing_add(carry);
        (!overflow).then_some(Self { high, low })
    }

    /// Requires `self >= rhs`.
    #[inline(always)]
    pub fn minus(self, rhs: Self) -> Self {
        let (low, borrow) = self.low.overflowing_sub(rhs.low);
        Self { high: self.high - rhs.high - W::from_bool(borrow), low }
    }
}

/// An unsigned integer that the kernels compute in.
pub trait Word: Int {
    fn mul_wide(self, rhs: Self) -> Double<Self>;

    /// Quotient and remainder. Requires `dividend.high < divisor`, so that the quotient fits.
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self);

    /// Short division of `carry:self` by a one-limb divisor that exceeds `carry`. `step` divides two
    /// limbs by that divisor.
    fn div_by_limb(self, carry: u64, step: impl Fn(u64, u64) -> (u64, u64) + Copy) -> (Self, u64);

    /// The high word of `high:low << shift`. Requires `shift < Self::BITS`.
    #[inline(always)]
    fn funnel_left(high: Self, low: Self, shift: u32) -> Self {
        high << shift | low >> 1 >> (Self::BITS - 1 - shift)
    }

    #[inline(always)]
    fn div_rem(self, divisor: Self) -> (Self, Self) {
        Self::div_wide(Double { high: Self::ZERO, low: self }, divisor)
    }

    /// The product, unless it needs two words.
    #[inline(always)]
    fn mul_narrow(self, rhs: Self) -> Option<Self> {
        let product = self.mul_wide(rhs);
        (product.high == Self::ZERO).then_some(product.low)
    }

    /// 2^`count` - 1, for any `count` up to the width.
    #[inline(always)]
    fn low_bits(count: u32) -> Self {
        if count >= Self::BITS { !Self::ZERO } else { !(!Self::ZERO << count) }
    }

    /// `value`, if it fits.
    #[inline(always)]
    fn narrow(value: impl Word) -> Option<Self> {
        let narrowed: Self = value.cast();
        (narrowed.halves() == value.halves()).then_some(narrowed)
    }
}

impl Word for u64 {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_wide(self, rhs: Self) -> Double<Self> {
        let (high, low) = limb::split(u128::from(self) * u128::from(rhs));
        Double { high, low }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
        limb::divide(dividend.high, dividend.low, divisor)
    }

    #[inline(always)]
    fn div_by_limb(self, carry: u64, step: impl Fn(u64, u64) -> (u64, u64)) -> (Self, u64) {
        step(carry, self)
    }

    /// The plain operators, which the compiler turns into a multiply when the divisor is constant.
    #[inline(always)]
    fn div_rem(self, divisor: Self) -> (Self, Self) {
        (self / divisor, self % divisor)
    }
}

/// A word made of two narrower ones.
trait Split: Word {
    type Half: Word;

    #[inline(always)]
    fn split(self) -> (Self::Half, Self::Half) {
        ((self >> Self::Half::BITS).cast(), self.cast())
    }

    #[inline(always)]
    fn join(high: Self::Half, low: Self::Half) -> Self {
        high.cast::<Self>() << Self::Half::BITS | low.cast()
    }

    #[inline(always)]
    fn product(a: Self::Half, b: Self::Half) -> Self {
        let Double { high, low } = a.mul_wide(b);
        Self::join(high, low)
    }
}

/// No sum here overflows: with B the half's base, (B - 1)² + 2(B - 1) = B² - 1.
#[inline(always)]
fn mul_by_halves<W: Split>(a: W, b: W) -> Double<W> {
    let ((a1, a0), (b1, b0)) = (a.split(), b.split());
    let (carry, digit0) = W::product(a0, b0).split();
    let (upper, middle) = (W::product(a1, b0) + carry.cast()).split();
    let (carry, digit1) = (W::product(a0, b1) + middle.cast()).split();
    Double { high: W::product(a1, b1) + upper.cast() + carry.cast(), low: W::join(digit1, digit0) }
}

#[inline(always)]
fn div_by_halves<W: Split>(dividend: Double<W>, divisor: W) -> (W, W) {
    let ((n3, n2), (n1, n0), (d1, d0)) =
        (dividend.high.split(), dividend.low.split(), divisor.split());
    if d1 == W::Half::ZERO {
        let (q1, rest) = W::Half::div_wide(Double { high: n2, low: n1 }, d0);
        let (q0, rest) = W::Half::div_wide(Double { high: rest, low: n0 }, d0);
        return (W::join(q1, q0), rest.cast());
    }
    let shift = d1.leading_zeros() % W::Half::BITS;
    let shifted = |high, low| W::Half::funnel_left(high, low, shift);
    let divisor = W::join(shifted(d1, d0), d0 << shift);
    let (q1, rest) =
        knuth_step(W::join(shifted(n3, n2), shifted(n2, n1)), shifted(n1, n0), divisor);
    let (q0, rest) = knuth_step(rest, n0 << shift, divisor);
    (W::join(q1, q0), rest >> shift)
}

/// One quotient digit of `rest:next` by a divisor whose top bit is set, given `rest < divisor`.
///
/// The digit estimated from the top halves is never too small and at most 2 too large (Knuth's
/// Theorem B). The first correction is common and takes no branch; the second is rare.
#[inline(always)]
fn knuth_step<W: Split>(rest: W, next: W::Half, divisor: W) -> (W::Half, W) {
    let ((r1, r0), (d1, d0)) = (rest.split(), divisor.split());
    let (digit, partial, beyond_word) = if r1 < d1 {
        let (digit, partial) = W::Half::div_wide(Double { high: r1, low: r0 }, d1);
        (digit, partial, false)
    } else {
        // The halves are equal, so the estimate is the largest digit: r1:r0 - (B - 1)·d1 = r0 + d1.
        rarely();
        let (partial, carry) = r0.overflowing_add(d1);
        (!W::Half::ZERO, partial, carry)
    };
    let (rest, borrow) = W::join(partial, next).overflowing_sub(W::product(digit, d0));
    let too_large = borrow & !beyond_word;
    let (rest, restored) = rest.overflowing_add(select_unpredictable(too_large, divisor, W::ZERO));
    let digit = digit - W::Half::from_bool(too_large);
    if too_large != restored {
        rarely();
        return (digit - W::Half::ONE, rest.wrapping_add(divisor));
    }
    (digit, rest)
}

macro_rules! impl_split_word {
    ($($word:ty: $half:ty),*) => {$(
        impl Split for $word {
            type Half = $half;
        }

        impl Word for $word {
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mul_wide(self, rhs: Self) -> Double<Self> {
                mul_by_halves(self, rhs)
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
                div_by_halves(dividend, divisor)
            }

            #[inline(always)]
            fn div_by_limb(self, carry: u64, step: impl Fn(u64, u64) -> (u64, u64) + Copy) -> (Self, u64) {
                let (high, low) = self.split();
                let (high, carry) = high.div_by_limb(carry, step);
                let (low, carry) = low.div_by_limb(carry, step);
                (Self::join(high, low), carry)
            }
        }
    )*};
}

impl_split_word!(u128: u64, U256: u128);

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;
    use proptest::prelude::*;

    use super::*;
    use crate::int::divisor::{Divide, Known};
    use crate::int::samples::{seeded, two_limbs};

    fn big(word: impl Word) -> BigUint {
        word.to_string().parse().unwrap()
    }

    fn double<W: Word>(value: Double<W>) -> BigUint {
        (big(value.high) << W::BITS) + big(value.low)
    }

    fn check<W: Word>([high, low, divisor]: [W; 3]) {
        assert_eq!(double(high.mul_wide(low)), big(high) * big(low));
        let divisor = divisor.max(W::ONE);
        for (quotient, remainder) in [low.div_rem(divisor), Known(divisor).div_rem(low)] {
            assert_eq!(
                (big(quotient), big(remainder)),
                (big(low) / big(divisor), big(low) % big(divisor))
            );
        }
        // The last two make the top halves equal, where the quotient digit must be capped.
        for high in
            [high % divisor, divisor - W::ONE, divisor - W::ONE - (high >> (W::BITS / 2)) % divisor]
        {
            let dividend = Double { high, low };
            let expected = (double(dividend) / big(divisor), double(dividend) % big(divisor));
            for (quotient, remainder) in [divisor.divide(dividend), Known(divisor).divide(dividend)]
            {
                assert_eq!((big(quotient), big(remainder)), expected);
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn every_way_to_divide_agrees_with_big_integers(
            halves in prop::array::uniform3((two_limbs(), two_limbs())),
        ) {
            check::<u64>(halves.map(Int::from_halves));
            check::<u128>(halves.map(Int::from_halves));
            check::<U256>(halves.map(Int::from_halves));
            let [high, low, divisor] = halves;
            let short_divisor = [high, low, (0, divisor.1 >> 64)];
            check::<u128>(short_divisor.map(Int::from_halves));
            check::<U256>(short_divisor.map(Int::from_halves));
        }
    }
}
