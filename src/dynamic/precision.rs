//! Rounding to a number of digits, as the General Decimal Arithmetic specification does, with at most 38 places.
//!
//! A result has as many places as those digits allow. If it is exact, it then drops zeros down to its *natural* scale:
//! that of the exact sum or product, and for a quotient the dividend's less the divisor's.

use core::hint::select_unpredictable;

use ethnum::I256;

use super::{DynDecimal, Scale};
use crate::Error;
use crate::Rounding::{self, Exact, ToOdd, TowardZero};
use crate::error::attempt;
use crate::int::{
    Big, Double, Int, POWERS_OF_TEN, Sign, WIDE_POWERS_OF_TEN, Word, digit_count,
    digit_count_of_word, rarely, without_zeros,
};
use crate::kernel::{Barrett, Outcome, Rational, rounds_away, signed_product};
use crate::number::Source;

const MAX_SCALE: i32 = DynDecimal::MAX_SCALE as i32;

/// A number of significant digits, and how to round to them.
#[derive(Clone, Copy)]
pub(crate) struct Precision {
    digits: u32,
    rounding: Rounding,
}

type Answer = Result<DynDecimal, Error>;

impl Precision {
    #[inline(always)]
    pub const fn new(digits: u32, rounding: Rounding) -> Result<Self, Error> {
        // No result of two operands has so many digits down to the last place.
        const PLENTY: u32 = 200;
        if digits == 0 {
            return Err(Error::NoDigits);
        }
        Ok(Self { digits: if digits < PLENTY { digits } else { PLENTY }, rounding })
    }

    /// Whether `count` has no more than the digits.
    #[inline(always)]
    pub const fn holds(self, count: i128) -> bool {
        self.digits > 38 || {
            let most = POWERS_OF_TEN[self.digits as usize] - 1;
            most.wrapping_add_signed(count) <= 2 * most
        }
    }

    /// Each operation takes its precision from a closure. One that captures nothing is still a constant behind a call.
    #[inline(always)]
    pub fn value(precision: impl Fn() -> Self + Copy, value: impl Source) -> Answer {
        match DynDecimal::as_written(value) {
            Some(short) if precision().holds(short.raw()) => Ok(short),
            _ => Self::sum(precision, DynDecimal::ZERO, Sign::Plus, value),
        }
    }

    #[inline(always)]
    pub fn sum(
        precision: impl Fn() -> Self + Copy,
        a: impl Source,
        sign: Sign,
        b: impl Source,
    ) -> Answer {
        let minus = sign == Sign::Minus;
        let addend =
            DynDecimal::as_written(b).and_then(|y| if minus { y.checked_neg() } else { Some(y) });
        let Some((x, y)) = DynDecimal::as_written(a).zip(addend) else {
            return precision().sum_of_ratios(a, minus, b);
        };
        if let Some((x, y, scale)) = x.aligned(y)
            && precision().holds(x + y)
        {
            return Ok(DynDecimal::of(x + y, scale));
        }
        x.by_a_call(y, move |x, y| {
            let swap = select_unpredictable(x.scale < y.scale, 0, x.raw() ^ y.raw());
            let (coarse, fine) = (x.raw() ^ swap, y.raw() ^ swap);
            let raised = signed_product(
                coarse,
                POWERS_OF_TEN[x.scale.abs_diff(y.scale) as usize] as i128 & i128::MAX,
            );
            precision()
                .shorten(raised.wrapping_add(fine.into()), x.scale.max(y.scale))
                .unwrap_or_else(|| precision().sum_of_ratios(x, false, y))
        })
    }

    #[inline(always)]
    pub fn product(precision: impl Fn() -> Self + Copy, a: impl Source, b: impl Source) -> Answer {
        let Some((x, y)) = DynDecimal::as_written(a).zip(DynDecimal::as_written(b)) else {
            return precision().product_of_ratios(a, b);
        };
        if let Some(product) = x.short_product(y).filter(|product| precision().holds(product.raw()))
        {
            return Ok(product);
        }
        x.by_a_call(y, move |x, y| {
            precision()
                .shorten(signed_product(x.raw(), y.raw()), x.scale + y.scale)
                .unwrap_or_else(|| precision().product_of_ratios(x, y))
        })
    }

    #[inline(always)]
    pub fn quotient(precision: impl Fn() -> Self + Copy, a: impl Source, b: impl Source) -> Answer {
        let Some((x, y)) = DynDecimal::as_written(a).zip(DynDecimal::as_written(b)) else {
            return precision().quotient_of_ratios(a, b);
        };
        x.by_a_call(y, move |x, y| {
            precision().divide(x, y).unwrap_or_else(|| precision().quotient_of_ratios(x, y))
        })
    }

    /// Rounds an exact count. It declines to keep more than 37 digits, or to drop more than 38.
    #[inline(always)]
    fn shorten(self, count: I256, scale: u32) -> Option<Answer> {
        // The complement is quicker than the magnitude. It is a digit short only for -10^n, which then looks like a carry.
        let (high, low) = count.into_words();
        let length =
            digit_count_of_word(I256::from_words(high ^ high >> 127, low ^ high >> 127).as_u256());
        let dropped =
            length.saturating_sub(self.digits).max(scale.saturating_sub(MAX_SCALE as u32));
        let by = Barrett::of_ten(dropped.max(1)).filter(|_| self.digits <= 37)?;
        // A sum drops a digit about as often as not, so that takes no branch.
        let kept = match by.short_quotient((high, low), self.rounding) {
            Ok(shorter) => select_unpredictable(dropped == 0, low, shorter),
            Err(_) if dropped == 0 => low,
            Err(error) => return Some(Err(error)),
        };
        self.finish(kept, scale as i32 - dropped as i32).map(Ok)
    }

    /// It declines a zero divisor, and more than 38 digits in an operand or the result.
    #[inline(always)]
    fn divide(self, x: DynDecimal, y: DynDecimal) -> Option<Answer> {
        let (a, b) = (x.raw().unsigned_abs(), y.raw().unsigned_abs());
        let (negative, natural) =
            (x.is_negative() != y.is_negative(), x.scale as i32 - y.scale as i32);
        // Short counts are compiled apart, so that their high limbs fold away.
        match (u64::narrow(a), u64::narrow(b)) {
            (Some(a), Some(b)) => self.divide_magnitudes(negative, a.into(), b.into(), natural),
            _ => self.divide_magnitudes(negative, a, b, natural),
        }
    }

    #[inline(always)]
    fn divide_magnitudes(self, negative: bool, a: u128, b: u128, natural: i32) -> Option<Answer> {
        let (above, below) = (digit_count(a), digit_count(b));
        if b == 0 || above.max(below).max(self.digits) > 38 {
            return None;
        }
        let raised = |count: u128, zeros: u32| count * POWERS_OF_TEN[zeros as usize];
        let leads_less =
            raised(a, below.saturating_sub(above)) < raised(b, above.saturating_sub(below));
        // So many zeros after the dividend give the quotient all its digits, or else all its places.
        let zeros = (self.digits + below + u32::from(leads_less)) as i32 - above as i32 - 1;
        let zeros = zeros.min(MAX_SCALE - natural);
        let (dividend, divisor) = match usize::try_from(zeros) {
            Ok(zeros) => {
                let (high, low) = WIDE_POWERS_OF_TEN[zeros].into_words();
                let product = a.mul_wide(low);
                (Double { high: product.high + a * high, ..product }, b)
            }
            Err(_) => (Double { high: 0, low: a }, raised(b, zeros.unsigned_abs())),
        };
        let (mut count, remainder) = u128::div_wide(dividend, divisor);
        let mut scale = natural + zeros;
        if remainder == 0 {
            let dropped;
            (count, dropped) = without_zeros(count, (scale - natural.max(0)).max(0) as u32);
            scale -= dropped as i32;
        }
        rounds_away(self.rounding, negative, count.is_odd(), remainder, divisor)
            .map(|away| {
                self.finish(((count + u128::from(away)) as i128).negate_if(negative), scale)
            })
            .transpose()
    }

    /// Drops the zero that a carry has added, or supplies those that a scale below zero stands for. It declines an overflow.
    #[inline(always)]
    fn finish(self, count: i128, scale: i32) -> Option<DynDecimal> {
        if scale >= 0 && self.holds(count) {
            return Some(DynDecimal::of(count, scale as u32));
        }
        rarely();
        let digits = self.digits as usize;
        Some(match scale {
            ..=0 => {
                DynDecimal::of(count.checked_mul(*POWERS_OF_TEN.get(-scale as usize)? as i128)?, 0)
            }
            _ if count.unsigned_abs() < POWERS_OF_TEN[digits] => {
                DynDecimal::of(count, scale as u32)
            }
            _ => {
                DynDecimal::of(count.signum() * POWERS_OF_TEN[digits - 1] as i128, scale as u32 - 1)
            }
        })
    }

    #[cold]
    #[inline(never)]
    fn sum_of_ratios(self, a: impl Source, minus: bool, b: impl Source) -> Answer {
        self.ratio(Rational::of(a) + Rational::of(b).negate_if(minus), places(a).max(places(b)))
    }

    #[cold]
    #[inline(never)]
    fn product_of_ratios(self, a: impl Source, b: impl Source) -> Answer {
        self.ratio(Rational::of(a) * Rational::of(b), places(a) + places(b))
    }

    #[cold]
    #[inline(never)]
    fn quotient_of_ratios(self, a: impl Source, b: impl Source) -> Answer {
        self.ratio(Rational::of(a).over(&Rational::of(b))?, places(a).saturating_sub(places(b)))
    }

    /// The last tier, which is the definition.
    #[inline]
    pub const fn ratio(self, value: Rational, natural: u32) -> Answer {
        let finest = attempt!(value.shifted(10, MAX_SCALE).round(TowardZero));
        let mut scale = MAX_SCALE - finest.digit_count().saturating_sub(self.digits) as i32;
        let scaled = value.shifted(10, scale);
        let mut count = attempt!(scaled.round(self.rounding));
        let exact = scaled.round(Exact).is_ok();
        if count.digit_count() > self.digits {
            count.div_limb(10);
            scale -= 1;
        }
        if scale < 0 {
            (count, scale) = (count.times(&Big::power_of_ten(scale.unsigned_abs())), 0);
        }
        let mut shorter = count;
        while exact && scale as u32 > natural && shorter.div_limb(10) == 0 {
            (count, scale) = (shorter, scale - 1);
        }
        match DynDecimal::fit_big(value.negative, count, scale as u32, scale as u32) {
            Ok(result) => Ok(result),
            Err(Some(_)) => Err(Error::TooManyPlaces),
            Err(None) => Err(Error::Overflow),
        }
    }

    /// The result of a function that can be rounded to any scale. Requires that it is not past 10^36 if it is in range.
    #[inline]
    pub fn function(
        self,
        natural: u32,
        function: &dyn Fn(Scale, Rounding) -> Outcome<DynDecimal>,
    ) -> Answer {
        let at = |scale: u32, rounding| function(Scale(scale), rounding)?.checked();
        // A truncated value has the true number of whole digits. With eight places, most take only the first tier.
        let truncated = match at(8, TowardZero) {
            Err(Error::Overflow) => at(0, TowardZero)?,
            Ok(small) if small.is_zero() => at(DynDecimal::MAX_SCALE, TowardZero)?,
            other => other?,
        };
        let whole_digits =
            digit_count(truncated.raw().unsigned_abs()) as i32 - truncated.scale as i32;
        let Ok(scale) = u32::try_from((self.digits as i32 - whole_digits).min(MAX_SCALE)) else {
            return self.ratio(Rational::of(at(2, ToOdd)?), 0);
        };
        let rounded = match at(scale, self.rounding) {
            Err(Error::Overflow) => {
                return at(natural.min(scale), Exact).or(Err(Error::TooManyPlaces));
            }
            other => other?,
        };
        let shortest = rounded.trimmed(natural);
        let exact = shortest.scale < scale && at(scale, Exact).is_ok();
        Ok(match exact {
            true => shortest,
            false if scale > 0 && digit_count(rounded.raw().unsigned_abs()) > self.digits => {
                rounded.trimmed(scale - 1)
            }
            false => rounded,
        })
    }
}

/// The scale that an operand brings to a natural one.
#[inline(always)]
fn places(value: impl Source) -> u32 {
    value.own_grid().decimal_places.unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dec;

    /// The last tier covers for a kernel that declines, so each must be seen to answer.
    #[test]
    fn the_kernels_take_ordinary_operands() {
        let third = dec!(0.3333333333333333333333333333333333);
        for digits in [1, 4, 34, 37] {
            let precision = Precision::new(digits, Rounding::HalfEven).unwrap();
            assert!(precision.shorten(signed_product(third.raw(), -1875), 37).is_some());
            assert!(precision.shorten(I256::new(-5), 0).is_some());
            assert!(precision.divide(dec!(123456.78), third).is_some());
            assert!(precision.divide(third, dec!(-7)).is_some());
        }
    }
}
