//! The exponential, by way of a power of two.

use super::estimate::Estimate;
use super::fraction::{by_tier, high, series, top};
use super::function::{Function, Outcome, beside, is_narrow};
use super::irrational::{Log2E, Unity};
use super::precise::{Enclosure, Precision};
use super::tables::{EXP2_TERMS, POWERS_OF_TWO};
use super::unit::times_half;
use crate::Rounding;
use crate::int::{Big, Double, Int, Word};
use crate::kernel::{Grid, Rational};
use crate::number::Source;

/// A power of two so far from 1 is above every range or below every unit, so a greater exponent is cut to it.
const FAR: u16 = 1024;

/// 2^±`t`, where `t` has a word after the point, and is within `t_error` U, which is far less than 1.
///
/// A table takes eight bits of the fraction, and leaves r below 2^-8. The series for 2^r - 1 loses under 12 U in
/// 64 bits, 10 of them by ending at r^5. In 128 it loses under 2^-102, nearly all by its short terms. The mantissa
/// is below 2 in units of 2 U, so it takes that error as it is, with 4 more from the table and the product. An
/// error in `t`, with the 1 U that negating it costs, counts for ln 2 of itself.
#[inline(always)]
pub fn exp2<W: Word>(negative: bool, t: Double<W>, t_error: W) -> Estimate<W> {
    let flip = W::ZERO.wrapping_sub(W::from_bool(negative));
    let (whole, fraction) = ((t.high.min(FAR.cast()) ^ flip).cast::<i32>(), t.low ^ flip);
    let (power, r): (W, W) =
        (top(POWERS_OF_TWO[(fraction >> (W::BITS - 8)).cast::<u8>() as usize]), fraction << 8 >> 8);
    let growth = high(r, series::<W, false>(r, &EXP2_TERMS, by_tier::<W>(5, 9), 4));
    Estimate {
        negative: false,
        mantissa: power + high(power, growth),
        point: W::BITS as i32 - 1 - whole,
        error: t_error + by_tier::<W>(17, (1 << 26) + 5).cast(),
    }
}

/// e^±`x`, where `x` is within 2^`error_bits`, which is far less than 1.
///
/// Taking off under 2^11 multiples of ln 2 adds as many units of error. The sum is below 2, so it at most doubles
/// the error of its argument, and adds its own 2^12.
pub fn enclose_exp<const N: usize>(
    negative: bool,
    x: Big<N>,
    error_bits: u32,
    precision: Precision<N>,
) -> Enclosure<N> {
    let ln_2 = precision.ln_2();
    let (twos, rest) = x.min(ln_2 * Big::of(FAR)).div_rem(&ln_2);
    let (twos, rest) = if negative {
        (!(twos.low_limb() as i32), ln_2 - rest)
    } else {
        (twos.low_limb() as i32, rest)
    };
    let mantissa = precision.taylor(&rest).into_iter().fold(Big::ZERO, |sum, part| sum + part);
    Enclosure {
        negative: false,
        mantissa,
        point: precision.0 as i32 - twos,
        error_bits: error_bits.max(12) + 3,
    }
}

#[derive(Clone, Copy)]
pub struct Exp<X>(pub X);

impl<X: Source> Function for Exp<X> {
    type Factor = Unity;
    const IS_NARROW: bool = is_narrow::<X>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (negative, half) = times_half::<Log2E, W, X>(self.0)?;
        Some(exp2(
            negative,
            Double { high: half.high.min(FAR.cast()), ..half }.shift_left(1),
            8u8.cast(),
        ))
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0);
        beside(x + Rational::of(1u8), &x, 2, true, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let x = Rational::of(self.0);
        Some(enclose_exp(x.negative, precision.magnitude(&x), 0, precision))
    }
}
