//! The inverse functions, all as the angle of a point.

use core::hint::select_unpredictable;

use super::estimate::Estimate;
use super::fraction::{by_tier, entry, high, index_bits, series, top};
use super::function::Function;
use super::irrational::Unity;
use super::loss::Loss;
use super::precise::{Enclosure, Precision, SERIES_LOSS_BITS};
use super::special::{Outcome, near_tangent, whole_at};
use super::tables::{ARCTANGENT_TERMS, ARCTANGENTS, SINE_TERMS};
use super::unit::{ARGUMENT, Normalized};
use crate::int::{Big, Double, Int, Sign, Word};
use crate::kernel::{Grid, Rational, Units, root, word_of};
use crate::number::{One, Source, Target, wider};
use crate::{Error, Rounding};

/// What [`angle`] loses. The rows down to `table` are in U, and the last in the result's unit of 4 U.
///
/// | Term | Step | 64 bits | 128 bits |
/// |---|---|---|---|
/// | `coordinates` | both are short, so their ratio errs as one does, and moves the angle by half of that | half an argument's | half an argument's |
/// | `alignment` | each is cut, and b is a quarter or more | 4 | 4 |
/// | `reduction` | z's terms, over a quarter or more, of which the second counts for z; and its division | 5 products + 1 | 5 products + 1 |
/// | `truncation` | the series ends at z^5 or z^11; the next term is z^n / n | 38.5 | 2^20.5 |
/// | `horner` | the series' own error, times z³ | 0.01 | 3.2 × 2^24 |
/// | `products` | z² and z³, which count for under 1 together, and z³ times the series | 2 products | 2 products |
/// | `table` | the entry is cut | 1 | 1 |
/// | `octants` | the sum is cut to the result's unit, and so are π / 2 and π | 3 | 3 |
const ANGLE: Loss = {
    let (coordinates, alignment) = (ARGUMENT.over(2), Loss::CUT.times(4));
    let reduction = Loss::sum(&[Loss::PRODUCT.times(5), Loss::CUT]);
    let truncation = Loss(39, 1 << 21);
    let horner = Loss(1, 1 << 26);
    let (products, table, octants) = (Loss::PRODUCT.times(2), Loss::CUT, Loss::CUT.times(3));
    let in_u = Loss::sum(&[coordinates, alignment, reduction, truncation, horner, products, table]);
    Loss::sum(&[in_u.over(4), octants])
};

/// The angle of a point whose coordinates have these signs and magnitudes. It declines the origin.
///
/// With a / b the lesser over the greater, and j / 256 just below that, the angle is atan(j / 256) + atan z, where
/// z = (a - bj / 256) / (b + aj / 256) is below 2^-7.99.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn angle<W: Word>(
    (down, y): (bool, Normalized<W>),
    (left, x): (bool, Normalized<W>),
) -> Option<Estimate<W>> {
    let exponent = y.exponent.max(x.exponent);
    let aligned = |side: Normalized<W>| {
        side.mantissa >> 1 >> (exponent.abs_diff(side.exponent)).min(W::BITS - 1)
    };
    let (y, x) = (aligned(y), aligned(x));
    let (a, b, steep) = (y.min(x), y.max(x), y > x);
    if b == W::ZERO {
        return None;
    }
    let leading = |side: W| (side >> (W::BITS - 32)).cast::<u32>();
    let bits = index_bits::<W>();
    let index = (leading(a) / ((leading(b) >> bits) + 1)) as u8 & (u8::MAX >> (8 - bits));
    let step = index.cast::<W>() << (W::BITS - bits);
    let (z, _) = W::div_wide(Double { high: a - high(b, step), low: W::ZERO }, b + high(a, step));
    let square = high(z, z);
    let loss = high(
        high(z, square),
        series(Sign::Minus, square, &ARCTANGENT_TERMS, by_tier::<W>([2, 4, 5]), 1),
    );
    let at_step: W = entry!(ARCTANGENTS[usize::from(index)] as W);
    let in_octant = (at_step + (z - loss)) >> 2;

    let pi: W = top(SINE_TERMS[0]);
    let in_quadrant = select_unpredictable(steep, (pi >> 1) - in_octant, in_octant);
    let mantissa = select_unpredictable(left, pi - in_quadrant, in_quadrant);
    Some(Estimate { negative: down, mantissa, point: W::BITS as i32 - 2, error: ANGLE.in_tier() })
}

/// The same in the last tier, given coordinates in one unit. A ratio above 0.4 is measured from the diagonal.
/// The quotient and π add under 4 to the series' error, which less than doubles it.
fn enclose_angle<const N: usize>(
    (down, y): (bool, Big<N>),
    (left, x): (bool, Big<N>),
    precision: Precision<N>,
) -> Enclosure<N> {
    let steep = y > x;
    let (mut above, mut below) = if steep { (x, y) } else { (y, x) };
    let diagonal = above * Big::of(12u8) > below * Big::of(5u8);
    if diagonal {
        (above, below) = (below - above, below + above);
    }
    let [added, taken] = precision.odd_powers(&precision.quotient(above, below));
    let (mut angle, pi) = (added - taken, precision.pi());
    for (reflected, halvings) in [(diagonal, 2), (steep, 1), (left, 0)] {
        if reflected {
            angle = (pi >> halvings) - angle;
        }
    }
    precision.enclosure((down, angle), SERIES_LOSS_BITS + 1)
}

/// The ordinate, and then the abscissa.
#[derive(Clone, Copy)]
pub struct ArcTangent<Y, X>(pub Y, pub X);

impl<Y: Source, X: Source> Function for ArcTangent<Y, X> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<Y, X>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (y, x) = (self.0.to_count(), self.1.to_count());
        let same_unit = const {
            let units = Units::new([Y::GRID, Grid::WHOLE], [X::GRID, Grid::WHOLE]);
            !Y::HAS_OWN_PLACES
                && !X::HAS_OWN_PLACES
                && matches!(units.whole(), Some(ratio) if ratio.bits() == 1)
        };
        let (up, across) = if same_unit {
            (Normalized::of_count(y), Normalized::of_count(x))
        } else {
            (Normalized::of(self.0), Normalized::of(self.1))
        };
        angle((y.is_below_zero(), up), (x.is_below_zero(), across))
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        whole_at((self.0, 0), 0, target, rounding).filter(|_| !self.1.has_negative_count())
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let (y, x) = (Rational::of(self.0), Rational::of(self.1));
        let slope = y.over(&x).ok().filter(|_| !x.negative)?;
        near_tangent(slope, &slope, 3, false, grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let (y, x) = (Rational::of(self.0), Rational::of(self.1));
        let (up, across) =
            ((y.numerator * x.denominator).resize(), (x.numerator * y.denominator).resize());
        Some(enclose_angle((y.negative, up), (x.negative, across), precision))
    }
}

/// What a coordinate that is found in floats adds to an angle's error, in its unit of 2^-62. In any mode of the processor's,
/// a step loses under 2^-52 of its result. Two conversions and a product count for half each, and the root for one; and the
/// angle moves by half of that.
const FLOAT_ROOT: Loss = Loss::both(1 << 10).times(5).over(4).times(101).over(100);

/// The arcsine, or the arccosine: the angle of a point on the unit circle, of which one coordinate is given.
#[derive(Clone, Copy)]
pub struct ArcSine<X> {
    x: X,
    cosine: bool,
}

impl<X> ArcSine<X> {
    #[inline(always)]
    pub fn asin(x: X) -> Self {
        Self { x, cosine: false }
    }

    #[inline(always)]
    pub fn acos(x: X) -> Self {
        Self { x, cosine: true }
    }
}

impl<X: Source> Function for ArcSine<X> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, One>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (count, one): (W, W) = (word_of(self.x.to_count())?, self.x.own_grid().per_one()?);
        // In counts, the other coordinate is the root of (one - count)(one + count). Both factors are raised to
        // fill their words, by an even number of bits in all, so the root has nearly a word too, and is
        // short by under 4 U of itself, which is less than an argument may be.
        let (gap, (sum, carry)) = (one - count.min(one), one.overflowing_add(count));
        if carry || count > one {
            return None;
        }
        let given = (self.x.has_negative_count(), Normalized::of_count(count));
        let on_circle = |other| {
            if self.cosine { angle((false, other), given) } else { angle(given, (false, other)) }
        };
        if W::BITS == 64
            && one >> 62 == W::ZERO
            && let Some(other) =
                root::float_root(gap.cast::<i64>() as f64 * sum.cast::<i64>() as f64)
        {
            let estimate = on_circle(Normalized::of_float(other))?;
            return Some(Estimate { error: estimate.error + FLOAT_ROOT.in_tier(), ..estimate });
        }
        let (gap_zeros, sum_zeros) = (gap.leading_zeros() % W::BITS, sum.leading_zeros());
        let odd = (gap_zeros + sum_zeros) % 2;
        let square = (gap << gap_zeros).mul_wide(sum << sum_zeros);
        let halved = Double {
            high: square.high >> 1,
            low: W::funnel_left(square.high, square.low, W::BITS - 1),
        };
        let square = select_unpredictable(odd == 1, halved, square);
        let other = Normalized::<W>::of_count(root::by_words(square, Rounding::Floor).ok()?.0);
        on_circle(Normalized {
            exponent: other.exponent - ((gap_zeros + sum_zeros) / 2) as i32,
            ..other
        })
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        if self
            .x
            .own_grid()
            .per_one()
            .is_some_and(|one| self.x.to_count().magnitude::<<X::Raw as Int>::Word>() > one)
        {
            return Some(Err(Error::OutOfDomain));
        }
        whole_at((self.x, self.cosine.into()), 0, target, rounding)
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.x);
        if self.cosine { None } else { near_tangent(x, &x, 3, true, grid, rounding) }
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let x = Rational::of(self.x);
        let (count, one) = (x.numerator.resize(), x.denominator.resize());
        let other = (false, ((one * one - count * count) << (2 * precision.0)).root(2));
        let given = (x.negative, count << precision.0);
        Some(if self.cosine {
            enclose_angle(other, given, precision)
        } else {
            enclose_angle(given, other, precision)
        })
    }
}
