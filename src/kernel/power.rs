//! Integer powers of a ratio, correctly rounded, in time that grows with the exponent's logarithm.
//!
//! Let p / q be the base in lowest terms. The power is on the grid, or halfway between two of its
//! values, only if q^n divides twice the count per one, which is at most 2^257; to be in range as
//! well, p^n is then at most 2^258. So every exact result and every tie has short terms, and those
//! are computed exactly. Any other power lies strictly inside some half unit, and it is enough to
//! find which: a lower and an upper bound are raised to the power, and must agree.
//! Both ways are tried in words before they are in big integers.

use super::{Formula, Grid, Outcome, Rational, Term, word_of};
use crate::arch::unless_short_of_flash;
use crate::int::{Big, Double, Int, Word, limb};
use crate::{Error, Rounding};

/// The first big try works in this many bits more than the grid has. A bound loses at most 34 of them.
const GUARD_BITS: u32 = 96;
/// The second try. Powers of 1 + 2^-255, the nearest to a boundary of those known, need about 520.
const LAST_PRECISION: u32 = 1088;

/// The power of a count on `own`, as a count on `grid`, if words are enough to tell it. Requires that neither the count nor the
/// exponent is zero.
///
/// If the counts and the units have up to 33 bits, a limb finds every result that is exact or a tie, since p^n and q^n are at most 2^35.
#[inline]
pub fn by_words<W: Word, I: Int, R: Int>(
    count: I,
    own: &Grid,
    exponent: i32,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome<R>> {
    let (magnitude, unit, per_one): (W, W, W) = (word_of(count)?, own.per_one()?, grid.per_one()?);
    let (above, below) = if exponent < 0 { (unit, magnitude) } else { (magnitude, unit) };
    let (n, negative) = (exponent.unsigned_abs(), count.is_below_zero() && exponent.is_odd());
    let exactly = |above: W, below: W| {
        // In counts, the power is above^n × per_one / below^n, where `per_one` may cancel.
        let (n, factor) = if below == per_one && n > 1 { (n - 1, above) } else { (n, per_one) };
        let bits = W::BITS - (above.max(below) - W::ONE).leading_zeros();
        if bits.saturating_mul(n) >= W::BITS {
            return None;
        }
        let [above, below] = [above, below].map(|term| by_squaring(term, n, |&a, &b| a * b));
        Term::product(above, factor, 0)
            .over(below)
            .negate_if(negative)
            .try_round::<u64, R>(grid, rounding)
    };
    let bounded = || {
        let halves = ShortBound::new(above, below).pow(n).half_units(per_one, n, grid)?;
        grid.fit_between(negative, halves, rounding).ok().map(Ok)
    };
    let reduced = || {
        let [above, below] = limb::reduced(u64::narrow(above)?, u64::narrow(below)?);
        exactly(above.cast(), below.cast())
    };
    unless_short_of_flash(|| exactly(above, below)).or_else(bounded).or_else(reduced)
}

/// A lower bound, `significand` × 2^`exponent`, whose significand has its top bit set. Each step loses
/// under 2^(2 - BITS) of it.
#[derive(Clone, Copy)]
struct ShortBound<W> {
    significand: W,
    exponent: i64,
}

impl<W: Word> ShortBound<W> {
    #[inline(always)]
    fn normalized(value: Double<W>, exponent: i64) -> Self {
        let shift = u32::from(value.high >> (W::BITS - 1) == W::ZERO);
        Self { significand: value.shift_left(shift).high, exponent: exponent - i64::from(shift) }
    }

    #[inline]
    fn new(above: W, below: W) -> Self {
        let (up, down, last) = (above.leading_zeros(), below.leading_zeros(), W::BITS - 1);
        let (high, _) =
            W::div_wide(Double { high: above << up >> 1, low: above << up << last }, below << down);
        Self::normalized(Double { high, low: W::ZERO }, i64::from(down) - i64::from(up + last))
    }

    #[inline]
    fn pow(self, exponent: u32) -> Self {
        by_squaring(self, exponent, |a, b| {
            let exponent = a.exponent + b.exponent + i64::from(W::BITS);
            Self::normalized(a.significand.mul_wide(b.significand), exponent)
        })
    }

    /// The whole half units in the `n`th power, if it lies strictly inside one, or else too many for the grid.
    ///
    /// The base counts n times and the products n - 1 times, so the power is short by under n × 2^(3 - BITS) of
    /// itself. With the last multiply, that is under 8n + 2 units of the significand.
    #[inline]
    fn half_units(self, per_one: W, n: u32, grid: &Grid) -> Option<W> {
        let raised = per_one.leading_zeros();
        let lower = self.significand.mul_wide(per_one << raised).high;
        let shift = i64::from(raised) - i64::from(W::BITS + 1) - self.exponent;
        let (upper, carry) = lower.overflowing_add((8 * u64::from(n) + 2).cast());
        let [below, above] = [lower - W::ONE, upper].map(|bound| match shift {
            ..=0 => bound,
            _ if shift < W::BITS.into() => bound >> shift as u32,
            _ => W::ZERO,
        });
        let beyond = W::BITS - below.leading_zeros() > grid.width + 1;
        (beyond || (below == above && !carry)).then_some(below)
    }
}

/// Requires an exponent of 1 or more.
#[inline(always)]
fn by_squaring<T: Copy>(base: T, exponent: u32, times: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.ilog2()).rev().fold(base, |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, &base) } else { square }
    })
}

/// The power of any ratio.
pub fn power<R: Int>(base: Rational, exponent: i32, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    let base = if exponent < 0 { base.reciprocal()? } else { base }.reduced();
    let (exponent, negative) = (exponent.unsigned_abs(), base.negative && exponent.is_odd());
    let term_bits = base.numerator.bits().max(base.denominator.bits());
    if u64::from(term_bits - 1) * u64::from(exponent) <= 258 {
        let (numerator, denominator) =
            (Big::pow(base.numerator, exponent), Big::pow(base.denominator, exponent));
        return Rational { negative, numerator, denominator }.round_to(grid, rounding);
    }
    let halves = half_units::<12>(&base, exponent, grid, grid.width + GUARD_BITS)
        .or_else(|| half_units::<36>(&base, exponent, grid, LAST_PRECISION));
    grid.fit_between_big(negative, halves.ok_or(Error::Undecided)?, rounding)
}

/// The same where the counts and the units have up to 33 bits, given that [`by_words`] declined. There are so few such powers that one
/// precision serves.
#[inline(never)]
pub fn inexact_power<R: Int>(
    base: Rational,
    exponent: i32,
    grid: &Grid,
    rounding: Rounding,
) -> Outcome<R> {
    let base = if exponent < 0 { base.reciprocal()? } else { base };
    let (exponent, negative) = (exponent.unsigned_abs(), base.negative && exponent.is_odd());
    let halves = half_units::<18>(&base, exponent, grid, 256);
    grid.fit_between_big(negative, halves.ok_or(Error::Undecided)?, rounding)
}

/// The whole half units in the power, if both bounds give the same. `N` limbs hold the product of
/// two significands.
fn half_units<const N: usize>(
    base: &Rational,
    exponent: u32,
    grid: &Grid,
    precision: u32,
) -> Option<Big> {
    let [lower, upper] = [false, true].map(|upward| {
        by_squaring(Bound::<N>::new(base, precision, upward), exponent, Bound::times)
            .half_units(grid)
    });
    (lower == upper).then(|| lower.resize())
}

/// `significand` × 2^`exponent`, with every step rounded the same way.
#[derive(Clone, Copy)]
struct Bound<const N: usize> {
    significand: Big<N>,
    exponent: i64,
    precision: u32,
    upward: bool,
}

impl<const N: usize> Bound<N> {
    fn new(value: &Rational, precision: u32, upward: bool) -> Self {
        let shift = (precision + value.denominator.bits()).saturating_sub(value.numerator.bits());
        let (mut significand, _) =
            (value.numerator.resize() << shift).rare_div_rem(&value.denominator.resize());
        significand.mul_add_limb(1, upward.into());
        Self { significand, exponent: -i64::from(shift), precision, upward }
    }

    fn times(&self, rhs: &Self) -> Self {
        let product = self.significand.times(&rhs.significand);
        let dropped = product.bits().saturating_sub(self.precision);
        let mut significand = product >> dropped;
        significand.mul_add_limb(1, self.upward.into());
        Self { significand, exponent: self.exponent + rhs.exponent + i64::from(dropped), ..*self }
    }

    /// Rounded down, and capped above the range of the grid.
    fn half_units(self, grid: &Grid) -> Big<N> {
        let (scaled, exponent) = (self.significand * grid.per_one_in(), self.exponent + 1);
        let cap = grid.width + 2;
        if i64::from(scaled.bits()) + exponent > i64::from(cap) {
            return Big::power_of_two(cap);
        }
        // A significand is longer than the cap, so the exponent is negative here.
        scaled >> u32::try_from(-exponent).unwrap_or(u32::MAX)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};
    use crate::kernel::Fitted;

    const GRIDS: [Grid; 4] = [
        Grid::decimal(12, 64, true),
        Grid::decimal(30, 128, true),
        Grid::binary(64, 128, true),
        Grid::ticks(3, 64, true),
    ];

    #[test]
    fn words_settle_a_mortgage() {
        assert!(
            by_words::<u128, _, i64>(
                1_004_166_666_667i64,
                &GRIDS[0],
                -360,
                &GRIDS[0],
                Rounding::Floor
            )
            .is_some()
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig { max_global_rejects: 5000, ..seeded(5000) })]
        #[test]
        fn words_agree_with_the_general_path(
            offset in limb(),
            whole in -3..4i128,
            exponent in prop_oneof![-6..7, -400..400, limb().prop_map(|bits| bits as i32)],
            mode in prop::sample::select(&Rounding::ALL[..]),
        ) {
            for grid in &GRIDS {
                let count = whole * grid.per_one::<u128>().unwrap() as i128 + i128::from(offset as i64 >> 2);
                if count != 0 && exponent != 0 && let Some(outcome) = by_words::<u128, _, i128>(count, grid, exponent, grid, mode) {
                    let general = power::<i128>(<Rational>::new(count, grid), exponent, grid, mode);
                    prop_assert_eq!(outcome.and_then(Fitted::checked), general.and_then(Fitted::checked));
                }
            }
        }

        #[test]
        fn short_types_need_only_a_limb_and_one_precision(
            (bits, cleared, dropped) in (any::<i32>(), 0..32u32, 0..32u32),
            exponent in prop_oneof![-6..7, -40..40, limb().prop_map(|bits| bits as i32)],
            mode in prop::sample::select(&Rounding::ALL[..]),
        ) {
            let count = (bits & (-1 << cleared)) >> dropped;
            prop_assume!(count != 0 && exponent != 0);
            let grids = [Grid::binary(16, 32, true), Grid::binary(31, 32, true), Grid::decimal(2, 32, true), Grid::ticks(6, 32, true)];
            for grid in &grids {
                let base = <Rational>::new(count, grid);
                let short = by_words::<u64, _, i32>(count, grid, exponent, grid, mode)
                    .unwrap_or_else(|| inexact_power(base, exponent, grid, mode));
                let general = power::<i32>(base, exponent, grid, mode);
                let [short, general] = [short, general].map(|outcome| outcome.and_then(Fitted::checked));
                // What is both inexact and out of range may be called either.
                let both = general == Err(Error::Inexact) && power::<i32>(base, exponent, grid, Rounding::TowardZero).unwrap().overflow;
                prop_assert!(short == general || (both && short == Err(Error::Overflow)), "{short:?} is not {general:?}");
            }
        }
    }
}
