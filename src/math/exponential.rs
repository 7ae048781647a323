//! The exponential, by way of a power of two.

use super::estimate::Estimate;
use super::fraction::{by_tier, entry, high, index_bits, series};
use super::function::Function;
use super::irrational::{Log2E, Unity};
use super::loss::Loss;
use super::precise::{Enclosure, Precision, SERIES_LOSS_BITS};
use super::special::{Outcome, near_tangent, whole_at};
use super::tables::{EXP2_TERMS, POWERS_OF_TWO};
use super::unit::{TIMES_HALF, times_half};
use crate::Rounding;
use crate::int::{Big, Double, Int, Sign, Word};
use crate::kernel::{Grid, Rational};
use crate::number::{One, Source, Target, wider};

/// A power of two so far from 1 is above every range or below every unit, so a greater exponent is cut to it.
const FAR: u16 = 1024;

/// What [`exp2`] loses. Its mantissa is below 2 in units of 2 U, so an error in U of 2^r counts for no more units.
///
/// | Term | Step | 64 bits | 128 bits |
/// |---|---|---|---|
/// | `negation` | -t is taken as its complement, 1 U less, and counts for ln 2 of that | 0.7 | 0.7 |
/// | `truncation` | the series ends at r^5 or r^9; the next term is (r ln 2)^n / n! | 10.2 | 1.99 × 10^6 |
/// | `horner` | the series' own error, times r | 0.04 | 3 × 2^24 + 0.02 |
/// | `growth` | r times the series | a product | a product |
/// | `table` | the entry is cut, and multiplied by 2^r | 1.02 | 1.003 |
/// | `scaling` | the entry times the growth | a product | a product |
const EXP2: Loss = {
    let negation = Loss::both(1);
    let truncation = Loss(11, 1 << 21);
    let horner = Loss(1, (3 << 24) + 1);
    let (growth, table, scaling) = (Loss::PRODUCT, Loss::both(2), Loss::PRODUCT);
    Loss::sum(&[negation, truncation, horner, growth, table, scaling])
};

/// 2^±`t`, where `t` has a word after the point. It is within `t_error` U, which is far less than 1, and counts for
/// ln 2 of itself.
///
/// With the fraction as j / 256 + r, and r below 2^-8, that is a table's 2^(j / 256) times 1 + `growth`.
#[inline(always)]
pub fn exp2<W: Word>(negative: bool, t: Double<W>, t_error: W) -> Estimate<W> {
    let flip = W::ZERO.wrapping_sub(W::from_bool(negative));
    let (whole, fraction) = ((t.high.min(FAR.cast()) ^ flip).cast::<i32>(), t.low ^ flip);
    let bits = index_bits::<W>();
    let (index, r) =
        ((fraction >> (W::BITS - bits)).cast::<u8>() as usize, fraction << bits >> bits);
    let power: W = entry!(POWERS_OF_TWO[index] as W);
    let growth = high(r, series(Sign::Plus, r, &EXP2_TERMS, by_tier::<W>([5, 7, 9]), 4));
    Estimate {
        negative: false,
        mantissa: power + high(power, growth),
        point: W::BITS as i32 - 1 - whole,
        error: t_error + EXP2.in_tier(),
    }
}

/// e^±`x`, where `x` is within 2^`error_bits`, which is far less than 1.
///
/// | Step | Loses under |
/// |---|---|
/// | the argument, doubled by a sum below 2 | 2^(`error_bits` + 1) |
/// | taking off at most 2^10 + 1 multiples of ln 2, each short by 1, and doubled too | 2^12 |
/// | the series | 2^`SERIES_LOSS_BITS` |
///
/// None is above twice the greater of the two named, so all are under eight times that.
pub fn enclose_exp<const N: usize>(
    negative: bool,
    x: Big<N>,
    error_bits: u32,
    precision: Precision<N>,
) -> Enclosure<N> {
    let ln_2 = precision.ln_2();
    let (twos, rest) = x.min(ln_2 * Big::of(FAR)).rare_div_rem(&ln_2);
    let (twos, rest) = if negative {
        (!(twos.low_limb() as i32), ln_2 - rest)
    } else {
        (twos.low_limb() as i32, rest)
    };
    let mantissa = precision.taylor(&rest).iter().fold(Big::ZERO, |sum, &part| sum + part);
    Enclosure {
        negative: false,
        mantissa,
        point: precision.0 as i32 - twos,
        error_bits: error_bits.max(SERIES_LOSS_BITS) + 3,
    }
}

#[derive(Clone, Copy)]
pub struct Exp<X>(pub X);

impl<X: Source> Function for Exp<X> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, One>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (negative, half) = times_half::<Log2E, W, X>(self.0)?;
        Some(exp2(
            negative,
            Double { high: half.high.min(FAR.cast()), ..half }.shift_left(1),
            TIMES_HALF.times(2).in_tier(),
        ))
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        whole_at((self.0, 0), 1, target, rounding)
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0);
        near_tangent(x + Rational::of(1u8), &x, 2, true, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let x = Rational::of(self.0);
        Some(enclose_exp(x.negative, precision.magnitude(&x), 0, precision))
    }
}
