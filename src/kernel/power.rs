//! Integer powers of a ratio, correctly rounded, in time that grows with the exponent's logarithm.
//!
//! Let p / q be the base in lowest terms. The power is on the grid, or halfway between two of its
//! values, only if q^n divides twice the count per one, which is at most 2^257; to be in range as
//! well, p^n is then at most 2^258. So every exact result and every tie has short terms, and those
//! are computed exactly. Any other power lies strictly inside some half unit, and it is enough to
//! find which: a lower and an upper bound are raised to the power, and must agree.
//! Both ways are tried in 128 bits before they are in big integers.

use super::{Fitted, Formula, Grid, Outcome, Rational, Term};
use crate::int::{Big, Double, Int, Word};
use crate::{Error, Rounding};

/// The first big try works in this many bits more than the grid has. A bound loses at most 34 of them.
const GUARD_BITS: u32 = 96;
/// The second try. Powers of 1 + 2^-255, the nearest to a boundary of those known, need about 520.
const LAST_PRECISION: u32 = 1088;

/// The power of a count on `own`, as a count on `grid`, if words are enough to tell it and the mode allows it.
#[inline]
pub fn by_words<I: Int, R: Int>(
    count: I,
    own: &Grid,
    exponent: i32,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Fitted<R>> {
    let (magnitude, per_one) =
        (u128::narrow(count.magnitude::<I::Word>())?, grid.per_one::<u128>()?);
    let unit = own.per_one::<u128>()?;
    let (above, below) = if exponent < 0 { (unit, magnitude) } else { (magnitude, unit) };
    let (n, negative) = (exponent.unsigned_abs(), count.is_below_zero() && exponent.is_odd());
    if magnitude == 0 || n == 0 {
        return None;
    }
    // In counts, the power is above^n × per_one / below^n, where `per_one` may cancel.
    let cancels = below == per_one;
    if u64::from((above | below).ilog2() + 1) * u64::from(n - u32::from(cancels)) <= 128 {
        let count = match cancels {
            true => Term::product(above.pow(n - 1), above, 0).over(below.pow(n - 1)),
            false => Term::product(above.pow(n), per_one, 0).over(below.pow(n)),
        };
        return count.negate_if(negative).try_round::<u64, R>(grid, rounding)?.ok();
    }
    let halves = ShortBound::new(above, below).pow(n).half_units(per_one, n)?;
    grid.fit_between(negative, halves, rounding).ok()
}

/// A lower bound, `significand` × 2^`exponent`, whose significand has its top bit set. Each step loses
/// under 2^-126 of it.
#[derive(Clone, Copy)]
struct ShortBound {
    significand: u128,
    exponent: i64,
}

impl ShortBound {
    #[inline(always)]
    fn normalized(value: Double<u128>, exponent: i64) -> Self {
        let shift = u32::from(value.high >> 127 == 0);
        Self { significand: value.shift_left(shift).high, exponent: exponent - i64::from(shift) }
    }

    #[inline]
    fn new(above: u128, below: u128) -> Self {
        let (up, down) = (above.leading_zeros(), below.leading_zeros());
        let (high, _) = u128::div_wide(
            Double { high: above << up >> 1, low: above << up << 127 },
            below << down,
        );
        Self::normalized(Double { high, low: 0 }, i64::from(down) - i64::from(up) - 127)
    }

    #[inline]
    fn pow(self, exponent: u32) -> Self {
        by_squaring(self, exponent, |a, b| {
            Self::normalized(a.significand.mul_wide(b.significand), a.exponent + b.exponent + 128)
        })
    }

    /// The whole half units in the `n`th power, if it lies strictly inside one.
    ///
    /// The base counts n times and the products n - 1 times, so the power is short by under n × 2^-125 of
    /// itself. With the last multiply, that is under 8n + 2 units of the significand.
    #[inline]
    fn half_units(self, per_one: u128, n: u32) -> Option<u128> {
        let raised = per_one.leading_zeros();
        let lower = self.significand.mul_wide(per_one << raised).high;
        let shift = u32::try_from((i64::from(raised) - 129 - self.exponent).min(128)).ok()?;
        let [below, above] = [lower - 1, lower.checked_add(8 * u128::from(n) + 2)?]
            .map(|bound| bound.checked_shr(shift).unwrap_or(0));
        (below == above).then_some(below)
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
        .or_else(|| half_units::<36>(&base, exponent, grid, LAST_PRECISION))
        .ok_or(Error::Undecided)?;
    grid.fit_between_big(negative, halves, rounding)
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
        let mut significand = (value.numerator.resize() << shift) / value.denominator.resize();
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
        let (scaled, exponent) =
            (self.significand * grid.per_one_big().resize(), self.exponent + 1);
        let cap = grid.width + 2;
        if i64::from(scaled.bits()) + exponent > i64::from(cap) {
            return Big::ONE << cap;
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

    const GRIDS: [Grid; 4] = [
        Grid::decimal(12, 64, true),
        Grid::decimal(30, 128, true),
        Grid::binary(64, 128, true),
        Grid::ticks(3, 64, true),
    ];

    #[test]
    fn words_settle_a_mortgage() {
        assert!(
            by_words::<_, i64>(1_004_166_666_667i64, &GRIDS[0], -360, &GRIDS[0], Rounding::Floor)
                .is_some()
        );
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn words_agree_with_the_general_path(
            offset in limb(),
            whole in -3..4i128,
            exponent in prop_oneof![-6..7, -400..400, limb().prop_map(|bits| bits as i32)],
            mode in prop::sample::select(&Rounding::ALL[..]),
        ) {
            for grid in &GRIDS {
                let count = whole * grid.per_one::<u128>().unwrap() as i128 + i128::from(offset as i64 >> 2);
                if let Some(outcome) = by_words::<_, i128>(count, grid, exponent, grid, mode) {
                    let general = power::<i128>(<Rational>::new(count, grid), exponent, grid, mode);
                    prop_assert_eq!(outcome.checked(), general.and_then(Fitted::checked));
                }
            }
        }
    }
}
