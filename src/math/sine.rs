//! Sines, cosines and tangents. An angle becomes a fraction of a turn, and whole turns wrap away, so a huge one
//! costs no more than a small one.

use core::hint::select_unpredictable;

use super::estimate::Estimate;
use super::fraction::{by_tier, high, series, top};
use super::function::{Function, Outcome, beside, exactly, is_narrow, settle, suits_a_limb};
use super::irrational::{OverPi, Unity};
use super::precise::{Enclosure, Precision, difference};
use super::tables::{SINE_TERMS, SINES, VERSINE_TERMS};
use super::unit::times_half;
use crate::int::{Big, Double, Int, Word};
use crate::kernel::{Fitted, Grid, Rational};
use crate::number::{Source, Target};
use crate::{Error, Rounding};

/// The sine and cosine of a fraction of a right angle, with one bit before the point.
///
/// A table takes eight bits, and leaves an angle of u × π / 4, with u below 2^-7. In 64 bits, each of its two
/// series loses under 3 U, the table 2 U, and the products 4 U. In 128, the short terms lose under 2^-97.
#[inline(always)]
fn in_quadrant<W: Word>(angle: W) -> [W; 2] {
    let (index, u) = ((angle >> (W::BITS - 8)).cast::<u8>() as usize, angle << 8 >> 7);
    let (square, count) = (high(u, u), by_tier::<W>(3, 5));
    let sine = high(u, series::<W, true>(square, &SINE_TERMS, count, 2));
    let versine = high(square, series::<W, true>(square, &VERSINE_TERMS, count, 2));
    let (s, c): (W, W) = (top(SINES[index]), top(SINES[256 - index]));
    let (cos, loss) = (c - high(c, versine), high(s, sine));
    [s - high(s, versine) + high(c, sine), cos.max(loss) - loss]
}

/// An angle within 4.25 U of a turn moves a sine by under 27 U. With the kernel's 12 U, that is under 20 units.
#[inline(always)]
fn estimate<W: Word>(negative: bool, mantissa: W) -> Estimate<W> {
    Estimate {
        negative,
        mantissa,
        point: W::BITS as i32 - 1,
        error: by_tier::<W>(20, 1 << 31).cast(),
    }
}

#[inline(always)]
fn bit<W: Word>(word: W, from_top: u32) -> bool {
    (word >> (W::BITS - 1 - from_top)).is_odd()
}

/// In radians, or in half turns.
#[derive(Clone, Copy)]
pub struct Angle<X, const HALF_TURNS: bool>(pub X);

impl<X: Source, const HALF_TURNS: bool> Angle<X, HALF_TURNS> {
    /// Whether it is negative, and its magnitude as a fraction of a turn.
    #[inline(always)]
    fn turn<W: Word>(self) -> Option<(bool, W)> {
        let (negative, turns) = if HALF_TURNS {
            times_half::<Unity, W, X>(self.0)
        } else {
            times_half::<OverPi, W, X>(self.0)
        }?;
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

    /// Taking off right angles costs a unit for each. The series then add 2^12, and pass the error on.
    fn enclosures<const N: usize>(self, precision: Precision<N>) -> [Enclosure<N>; 2] {
        let (x, right_angle) = (Rational::of(self.0), precision.pi() >> 1);
        let (quadrants, rest, error_bits) = if HALF_TURNS {
            let (quadrants, rest) = (x.numerator << 1).resize().div_rem(&x.denominator.resize());
            (quadrants, right_angle * rest / x.denominator.resize(), 13)
        } else {
            let (quadrants, rest) = precision.magnitude(&x).div_rem(&right_angle);
            (quadrants, rest, quadrants.bits().max(12) + 2)
        };
        let sums = precision.taylor(&rest);
        [(0, x.negative), (1, false)].map(|(ahead, negated)| {
            // Each quadrant turns the four sums by one.
            let first = 5 - (quadrants.low_limb() as usize % 4 + ahead) % 4;
            let (negative, mantissa) = difference(sums[first % 4], sums[(first + 2) % 4]);
            precision.enclosure((negative ^ negated, mantissa), error_bits)
        })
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
        [Sine::sin(self), Sine::cos(self)].map(|function| function.evaluate(target, rounding))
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

impl<X: Source, const HALF_TURNS: bool> Function for Sine<Angle<X, HALF_TURNS>> {
    type Factor = Unity;
    const IS_NARROW: bool = is_narrow::<X>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (negative, turn) = self.angle.turn::<W>()?;
        let turn = turn.wrapping_add(W::from_bool(self.cosine) << (W::BITS - 2));
        let [sin, _] = in_quadrant((turn << 2) ^ W::ZERO.wrapping_sub(W::from_bool(bit(turn, 1))));
        Some(estimate(bit(turn, 0) ^ (negative & !self.cosine), sin))
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.angle.0);
        if !HALF_TURNS {
            let (line, order) = if self.cosine { (Rational::of(1u8), 2) } else { (x, 3) };
            return beside(line, &x, order, false, grid, rounding);
        }
        // By Niven's theorem, only a multiple of 30° can have a rational sine.
        let (mut sixths, rest) = (x.numerator * Big::of(6u8)).div_rem(&x.denominator);
        let sixths = (sixths.div_limb(12) + 3 * u64::from(self.cosine)) % 12;
        let halves = [Some(0), Some(1), None, Some(2), None, Some(1)][sixths as usize % 6]
            .filter(|_| rest.is_zero())?;
        exactly(halves.negate_if((sixths >= 6) ^ (x.negative & !self.cosine)), 2, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        self.angle.enclosures(precision).into_iter().nth(self.cosine.into())
    }
}

#[derive(Clone, Copy)]
pub struct Tangent<X>(pub Angle<X, false>);

/// With both terms within e, the sine at most 1, and the cosine c far above e, the quotient is within 4e / c².
impl<X: Source> Function for Tangent<X> {
    type Factor = Unity;
    const IS_NARROW: bool = is_narrow::<X>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let [sin, cos] = self.0.estimates::<W>()?;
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

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0.0);
        beside(x, &x, 3, true, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let [sin, cos] = self.0.enclosures(precision);
        let shift = (precision.0 + 1).saturating_sub(cos.mantissa.bits());
        let tangent =
            || (sin.negative ^ cos.negative, precision.quotient(sin.mantissa, cos.mantissa));
        (cos.mantissa.bits() > cos.error_bits + 4)
            .then(|| precision.enclosure(tangent(), cos.error_bits + 2 * shift + 2))
    }
}
