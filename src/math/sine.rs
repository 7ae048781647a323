//! Sines, cosines and tangents. An angle becomes a fraction of a turn, and whole turns wrap away, so a huge one
//! costs no more than a small one.

use core::hint::select_unpredictable;

use super::estimate::Estimate;
use super::fraction::{by_tier, entry, high, index_bits, series};
use super::function::{Function, from_the_second_tier, settle, suits_a_limb};
use super::irrational::{Irrational, OverPi, Unity};
use super::loss::Loss;
use super::precise::{Enclosure, Precision, SERIES_LOSS_BITS, difference};
use super::special::{Outcome, near_tangent, rational, whole_at};
use super::tables::{SINE_TERMS, SINES, VERSINE_TERMS};
use super::unit::{TIMES_HALF, times_half};
use crate::int::{Big, Double, Int, Sign, Word};
use crate::kernel::{Fitted, Grid, Rational};
use crate::number::{One, Source, Target, convert, mul_div, to, wider};
use crate::{Error, Rounding};

/// What a sine or a cosine loses. The rows down to `products` are in U, and the rest in the result's unit of 2 U.
///
/// | Term | Step | 64 bits | 128 bits |
/// |---|---|---|---|
/// | `angle` | the fraction of a turn, and 1/4 U for a complement, times 2π | 6.3 times those | 6.3 times those |
/// | `truncation` | the sine ends at θ^5 or θ^9, and the versine a power later | 1.21 | 3.97 × 10^6 |
/// | `horner` | each series' own error, times u and u² | 0.07 | 3 × 2^29 + 3 × 2^22 + 0.04 |
/// | `products` | u², which counts for under a half, and each series times its factor | 3 products | 3 products |
/// | `table` | each entry is cut, and they are weighed by cos θ and sin θ | 1.03 | 1.01 |
/// | `rotation` | an entry times the sine, and one times the versine | 2 products | 2 products |
const SINE: Loss = {
    let angle = Loss::sum(&[TIMES_HALF.times(4), Loss::CUT]).times(63).over(40);
    let truncation = Loss(2, 1 << 22);
    let horner = Loss(1, (3 << 29) + (3 << 22) + 1);
    let in_u = Loss::sum(&[angle, truncation, horner, Loss::PRODUCT.times(3)]);
    let (table, rotation) = (Loss::both(2), Loss::PRODUCT.times(2));
    Loss::sum(&[in_u.over(2), table, rotation])
};

/// The sine and cosine of a fraction of a right angle, with one bit before the point.
///
/// A table takes eight bits, and leaves θ = u × π / 4, with u below 2^-7. The table's point is then turned by θ, whose
/// versine is 1 - cos θ.
#[inline(always)]
fn in_quadrant<W: Word>(angle: W) -> [W; 2] {
    let bits = index_bits::<W>();
    let (index, u) =
        ((angle >> (W::BITS - bits)).cast::<u8>() as usize, angle << bits >> (bits - 1));
    let (square, count) = (high(u, u), by_tier::<W>([3, 4, 5]));
    let sine = high(u, series(Sign::Minus, square, &SINE_TERMS, count, 2));
    let versine = high(square, series(Sign::Minus, square, &VERSINE_TERMS, count, 2));
    let (s, c): (W, W) = (entry!(SINES[index] as W), entry!(SINES[(1 << bits) - index] as W));
    let (cos, loss) = (c - high(c, versine), high(s, sine));
    [s - high(s, versine) + high(c, sine), cos.max(loss) - loss]
}

#[inline(always)]
fn estimate<W: Word>(negative: bool, mantissa: W) -> Estimate<W> {
    Estimate { negative, mantissa, point: W::BITS as i32 - 1, error: SINE.in_tier() }
}

#[inline(always)]
fn bit<W: Word>(word: W, from_top: u32) -> bool {
    (word >> (W::BITS - 1 - from_top)).is_odd()
}

/// What an angle counts.
pub trait Measure: Copy {
    /// The half turns in one.
    type HalfTurns: Irrational;
    const IS_RADIANS: bool;
}

#[derive(Clone, Copy)]
pub struct Radians;
#[derive(Clone, Copy)]
pub struct HalfTurns;

impl Measure for Radians {
    type HalfTurns = OverPi;
    const IS_RADIANS: bool = true;
}

impl Measure for HalfTurns {
    type HalfTurns = Unity;
    const IS_RADIANS: bool = false;
}

#[derive(Clone, Copy)]
pub struct Angle<X, M>(pub X, pub M);

impl<X: Source, M: Measure> Angle<X, M> {
    /// Whether it is negative, and its magnitude as a fraction of a turn.
    #[inline(always)]
    fn turn<W: Word>(self) -> Option<(bool, W)> {
        let (negative, turns) = times_half::<M::HalfTurns, W, X>(self.0)?;
        Some((negative, turns.low))
    }

    #[inline(always)]
    fn estimates<W: Word>(self) -> Option<[Estimate<W>; 2]> {
        let (negative, turn) = self.turn::<W>()?;
        let ([s, c], second_half, odd_quadrant) =
            (in_quadrant(turn << 2), bit(turn, 0), bit(turn, 1));
        let (sin, cos) =
            (select_unpredictable(odd_quadrant, c, s), select_unpredictable(odd_quadrant, s, c));
        Some([estimate(second_half ^ negative, sin), estimate(second_half ^ odd_quadrant, cos)])
    }

    /// The sine, or the `cosine`. Taking off right angles costs a unit for each, or in half turns 2 in all. The series pass
    /// that on, and add their own.
    fn enclose<const N: usize>(self, cosine: bool, precision: Precision<N>) -> Enclosure<N> {
        let (x, right_angle) = (Rational::of(self.0), precision.pi() >> 1);
        let (quadrants, rest, error_bits) = if !M::IS_RADIANS {
            let unit = x.denominator.resize();
            let (quadrants, rest) = (x.numerator << 1).resize().rare_div_rem(&unit);
            (quadrants.low_limb(), (right_angle * rest).rare_div_rem(&unit).0, SERIES_LOSS_BITS + 1)
        } else {
            let (quadrants, rest) = precision.magnitude(&x).rare_div_rem(&right_angle);
            (quadrants.low_limb(), rest, quadrants.bits().max(SERIES_LOSS_BITS) + 2)
        };
        // Each quadrant turns the four sums by one.
        let (sums, first) =
            (precision.taylor(&rest), 5 - (quadrants as usize % 4 + usize::from(cosine)) % 4);
        let (negative, mantissa) = difference(&sums[first % 4], &sums[(first + 2) % 4]);
        precision.enclosure((negative ^ (x.negative & !cosine), mantissa), error_bits)
    }

    #[inline(always)]
    pub fn sin_cos<T: Target>(
        self,
        target: T,
        rounding: Rounding,
    ) -> Result<[Fitted<T::Output>; 2], Error> {
        let both = if const { suits_a_limb::<T>() } {
            self.settle_both::<u64, T>(target, rounding)
        } else {
            self.settle_both::<u128, T>(target, rounding)
        };
        let [sin, cos] = both.unwrap_or_else(|| self.one_by_one(target, rounding));
        Ok([sin?, cos?])
    }

    #[inline(always)]
    fn settle_both<W: Word, T: Target>(
        self,
        target: T,
        rounding: Rounding,
    ) -> Option<[Outcome<T::Output>; 2]> {
        let [sin, cos] = self.estimates::<W>()?;
        Some([
            settle::<Unity, W, T>(sin, target, rounding)?,
            settle::<Unity, W, T>(cos, target, rounding)?,
        ])
    }

    #[cold]
    #[inline(never)]
    fn one_by_one<T: Target>(self, target: T, rounding: Rounding) -> [Outcome<T::Output>; 2] {
        [Sine::sin(self), Sine::cos(self)]
            .map(|function| from_the_second_tier(function, target, rounding))
    }
}

/// A sine, or a cosine, which is the sine of a right angle more.
#[derive(Clone, Copy)]
pub struct Sine<A> {
    angle: A,
    cosine: bool,
}

impl<A> Sine<A> {
    #[inline(always)]
    pub fn sin(angle: A) -> Self {
        Self { angle, cosine: false }
    }

    #[inline(always)]
    pub fn cos(angle: A) -> Self {
        Self { angle, cosine: true }
    }
}

impl<X: Source, M: Measure> Function for Sine<Angle<X, M>> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, One>();
    /// Only a unit with a factor of 3 has an angle of 30°.
    const IS_PLAIN_WHEN_SHORT: bool = M::IS_RADIANS || X::GRID.per_one_big().div_limb(3) != 0;

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (negative, turn) = self.angle.turn::<W>()?;
        let turn = turn.wrapping_add(W::from_bool(self.cosine) << (W::BITS - 2));
        let [sin, _] = in_quadrant((turn << 2) ^ W::ZERO.wrapping_sub(W::from_bool(bit(turn, 1))));
        Some(estimate(bit(turn, 0) ^ (negative & !self.cosine), sin))
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        if M::IS_RADIANS {
            return whole_at((self.angle.0, 0), self.cosine.into(), target, rounding);
        }
        let quarter_turns: u8 =
            mul_div(self.angle.0, 2u8, One, to(), Rounding::Exact).ok()?.wrapped;
        Some(convert(
            [0i8, 1, 0, -1][(usize::from(quarter_turns) + usize::from(self.cosine)) % 4],
            target,
            rounding,
        ))
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.angle.0);
        if M::IS_RADIANS {
            let (line, order) = if self.cosine { (Rational::of(1u8), 2) } else { (x, 3) };
            return near_tangent(line, &x, order, false, grid, rounding);
        }
        // By Niven's theorem, only a multiple of 30° can have a rational sine.
        let (mut sixths, rest) = (x.numerator * Big::of(6u8)).div_rem(&x.denominator);
        let sixths = (sixths.div_limb(12) + 3 * u64::from(self.cosine)) % 12;
        let halves = [Some(0), Some(1), None, Some(2), None, Some(1)][sixths as usize % 6]
            .filter(|_| rest.is_zero())?;
        rational(halves.negate_if((sixths >= 6) ^ (x.negative & !self.cosine)), 2, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        Some(self.angle.enclose(self.cosine, precision))
    }
}

#[derive(Clone, Copy)]
pub struct Tangent<X>(pub X);

/// Both terms are within e, the sine is at most 1, and the cosine c is at least 2^-shift, which is far above e. The
/// quotient's unit is 2^shift times theirs.
///
/// | Step | Loses under | In the quotient's units |
/// |---|---|---|
/// | the sine's error | e / c | e |
/// | the cosine's | e / c² | e × 2^shift |
/// | the second order, halving the sine, and the division | | 3, which is under 2e |
///
/// Together that is under 4e × 2^shift.
impl<X: Source> Function for Tangent<X> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, One>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let [sin, cos] = Angle(self.0, Radians).estimates::<W>()?;
        // The cosine is at least 2^-shift, and the quotient has that many bits more before the point.
        let shift = Some(cos.mantissa.leading_zeros()).filter(|&shift| shift < W::BITS / 2)?;
        let (mantissa, _) =
            W::div_wide(Double { high: sin.mantissa >> 1, low: W::ZERO }, cos.mantissa << shift);
        Some(Estimate {
            negative: sin.negative ^ cos.negative,
            mantissa,
            point: sin.point - shift as i32,
            error: sin.error << (shift + 2),
        })
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        whole_at((self.0, 0), 0, target, rounding)
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0);
        near_tangent(x, &x, 3, true, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let [sin, cos] =
            [false, true].map(|cosine| Angle(self.0, Radians).enclose(cosine, precision));
        let shift = (precision.0 + 1).saturating_sub(cos.mantissa.bits());
        let tangent =
            || (sin.negative ^ cos.negative, precision.quotient(sin.mantissa, cos.mantissa));
        (cos.mantissa.bits() > cos.error_bits + 4)
            .then(|| precision.enclosure(tangent(), cos.error_bits + 2 * shift + 2))
    }
}
