//! Running a function through the tiers: 64 bits, the plain exact cases, 128 bits, the other exact cases, and a precision that grows.
//!
//! This is Ziv's strategy. Each tier gives an estimate with an error bound, and the rounding is sure if no boundary lies
//! within that. A result that is not rational is never on a grid or halfway between two of its values, so some precision
//! always tells how it rounds. The rational results are few, and each function knows its own.

use super::estimate::Estimate;
use super::irrational::Irrational;
use super::precise::{Enclosure, Precision};
use super::special::Outcome;
use super::unit::Normalized;
use crate::arch::unless_short_of_flash;
use crate::int::{Big, Int, Word};
use crate::kernel::Grid;
use crate::number::{Source, Target, wider};
use crate::{Error, Rounding};

/// Whether the unit of a result leaves the 64-bit tier bits to spare.
pub const fn suits_a_limb<T: Target>() -> bool {
    T::Output::GRID.per_one_big().bits() <= 48
}

/// `estimate` times `K`, rounded to a count of `target`, if that is sure.
#[inline(always)]
pub fn settle<K: Irrational, W: Word, T: Target>(
    estimate: Estimate<W>,
    target: T,
    rounding: Rounding,
) -> Option<Outcome<T::Output>> {
    let factor = Normalized::per_one::<T::Output, K>(target.places());
    Some(target.finish(estimate.settle(factor, T::Output::GRID, rounding)?))
}

/// A function and its arguments.
pub trait Function: Copy {
    /// What an estimate is to be multiplied by.
    type Factor: Irrational;
    /// The bits of the widest argument.
    const WIDTH: u32;

    /// Whether [`plain_case`](Self::plain_case) sees every error and every rational result, where all the types have at most 32
    /// bits. [`special_case`](Self::special_case) is then not linked: a short precision tells a tiny argument's result from its tangent.
    const IS_PLAIN_WHEN_SHORT: bool = true;

    /// It declines what is outside the domain.
    fn estimate<W: Word>(self) -> Option<Estimate<W>>;

    /// The errors and exact results that programs meet, such as sin 0, where they are quick to see.
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>>;

    /// Any other rational result, or one that is plain without working it out. Requires an argument in the domain.
    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome>;

    /// Requires an argument in the domain. It may decline a precision that is too low.
    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>>;

    /// The places that an exact result keeps, where it is rounded to significant digits.
    #[inline]
    fn natural_scale(self) -> u32 {
        0
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn evaluate<T: Target>(self, target: T, rounding: Rounding) -> Outcome<T::Output> {
        if const { !suits_a_limb::<T>() } {
            return from_the_second_tier(self, target, rounding);
        } else if let Some(outcome) = self.in_words::<u64, T>(target, rounding) {
            return outcome;
        }
        crate::int::rarely();
        // Made anew from its parts, or the first tier's result would be put in memory too.
        Ok(from_the_second_tier(self, target, rounding)?
            .map(|result| target.make(result.to_count())))
    }

    #[inline(always)]
    fn in_words<W: Word, T: Target>(
        self,
        target: T,
        rounding: Rounding,
    ) -> Option<Outcome<T::Output>> {
        settle::<Self::Factor, W, T>(self.estimate()?, target, rounding)
    }
}

#[inline(never)]
pub fn from_the_second_tier<F: Function, T: Target>(
    function: F,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    let (wide, plain) = (
        || function.in_words::<u128, T>(target, rounding),
        || function.plain_case(target, rounding),
    );
    // Of what the first tier declines, nearly all is exact.
    let outcome = if const { suits_a_limb::<T>() } {
        plain().or_else(|| unless_short_of_flash(wide))
    } else {
        wide().or_else(plain)
    };
    outcome.unwrap_or_else(|| by_big_integers(function, target, rounding))
}

/// It is a call of its own, so that the tiers before it do not pay for its stack.
#[inline(never)]
fn by_big_integers<F: Function, T: Target>(
    function: F,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    let (grid, width) = (target.grid(), F::WIDTH.max(T::Output::GRID.width));
    let short = const { F::WIDTH <= 32 && wider::<T::Output, T::Output>() <= 32 };
    let special =
        if short && F::IS_PLAIN_WHEN_SHORT { None } else { function.special_case(grid, rounding) };
    if let Some(count) = special {
        return Ok(count?.map(|count| target.make(count.cast())));
    }
    // Shorter integers are quicker, and spare the stack. A type of 64 bits has so few values that none needs more.
    let settled = if const { F::WIDTH <= 64 && T::Output::GRID.width <= 64 } {
        ziv_loop::<18>(function, if short { &[256] } else { &[192, 448] }, grid)
    } else {
        unless_short_of_flash(|| {
            ziv_loop::<18>(function, if width <= 128 { &[192] } else { &[] }, grid)
        })
        .or_else(|| ziv_loop::<80>(function, &[320, 576, 1088, 2112], grid))
    };
    let (negative, halves) = settled.ok_or(Error::Undecided)?;
    target.finish(grid.fit_between_big(negative, halves, rounding))
}

/// Ziv's strategy: work at one precision after another, until the sign and the whole half units are sure.
#[inline(never)]
fn ziv_loop<const N: usize>(
    function: impl Function,
    precisions: &[u32],
    grid: &Grid,
) -> Option<(bool, Big)> {
    precisions.iter().find_map(|&bits| {
        let enclosure = function.enclose(Precision::<N>(bits))?;
        Some((enclosure.negative, enclosure.halves(grid)?))
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::*;
    use super::*;
    use crate::int::samples::{seeded, two_limbs};
    use crate::number::Count;
    use crate::{Decimal, I32F32, I64F64, Ticks, U256};

    /// Holds an estimate to its bound, by the last tier, and gives the share of the bound that it used.
    fn error<W: Word, F: Function>(function: F) -> f64 {
        let (Some(estimate), Some(truth)) = (
            function.estimate::<W>(),
            function.estimate::<W>().and_then(|_| function.enclose(Precision::<80>(576))),
        ) else {
            return 0.0;
        };
        // Past the range of every type, only the side matters.
        if estimate.point.abs() > 500 {
            assert_eq!(estimate.point > 0, truth.point > 576);
            return 0.0;
        }
        let at_one_point = |value: Big<80>, point: i32| value << (2000 - point) as u32;
        let ours = |value: W| {
            at_one_point(
                Big::of(value) * F::Factor::VALUE.resize(),
                estimate.point + irrational::POINT as i32,
            )
        };
        let (mantissa, truth_value) =
            (ours(estimate.mantissa), at_one_point(truth.mantissa, truth.point));
        let gap = if estimate.negative == truth.negative {
            mantissa.max(truth_value) - mantissa.min(truth_value)
        } else {
            mantissa + truth_value
        };
        let share = ((gap << 10) / ours(estimate.error)).low_u256().as_f64() / 1024.0;
        assert!(share < 1.0, "{share} of the bound, in {} bits", W::BITS);
        share
    }

    fn check<W: Word, X: Source, Y: Source>(x: X, y: Y) {
        error::<W, _>(Exp(x));
        error::<W, _>(Logarithm(x, E));
        error::<W, _>(Logarithm(x, Ten));
        error::<W, _>(ToAnyBase(x, y));
        error::<W, _>(Pow(x, y));
        error::<W, _>(Root(x, y.to_count().cast::<u32>() % 50));
        error::<W, _>(Sine::sin(Angle(x, Radians)));
        error::<W, _>(Sine::cos(Angle(x, HalfTurns)));
        error::<W, _>(Tangent(x));
        error::<W, _>(ArcTangent(x, y));
        error::<W, _>(ArcTangent(y, One));
        error::<W, _>(ArcSine::asin(x));
        error::<W, _>(ArcSine::acos(y));
    }

    /// An estimate that declines is held to no bound, so each must be seen to answer.
    #[test]
    fn each_tier_settles_ordinary_arguments() {
        fn settles<W: Word, T: Count>() {
            let (x, target) = (Decimal::<2>::from_raw(73), to::<T>());
            let outcomes = [
                Exp(x).in_words::<W, _>(target, Rounding::Floor),
                Exp(-x * 200).in_words::<W, _>(target, Rounding::Floor),
                Exp(x * 200).in_words::<W, _>(target, Rounding::Floor),
                Logarithm(x, E).in_words::<W, _>(target, Rounding::Floor),
                Pow(x, x).in_words::<W, _>(target, Rounding::Floor),
                Sine::sin(Angle(x, Radians)).in_words::<W, _>(target, Rounding::Floor),
                ArcTangent(x, One).in_words::<W, _>(target, Rounding::Floor),
                Logarithm(x, Ten).in_words::<W, _>(target, Rounding::Floor),
                ToAnyBase(x, 3).in_words::<W, _>(target, Rounding::Floor),
                Root(x, 3).in_words::<W, _>(target, Rounding::Floor),
                Sine::cos(Angle(x, HalfTurns)).in_words::<W, _>(target, Rounding::Floor),
                Tangent(x).in_words::<W, _>(target, Rounding::Floor),
                ArcSine::asin(x).in_words::<W, _>(target, Rounding::Floor),
                ArcSine::acos(x).in_words::<W, _>(target, Rounding::Floor),
            ];
            assert_eq!(outcomes.map(|outcome| outcome.is_some()), [true; 14]);
        }
        settles::<u64, Decimal<8>>();
        settles::<u64, I32F32>();
        settles::<u128, Decimal<18, i128>>();
        settles::<u128, I64F64>();
    }

    proptest! {
        #![proptest_config(seeded(150))]
        #[test]
        fn each_estimate_is_within_its_bound(
            [a, b] in prop::array::uniform2(prop_oneof![
                (any::<i128>(), 56..70u32).prop_map(|(bits, shift)| bits >> shift),
                (any::<i128>(), 88..104u32).prop_map(|(bits, shift)| bits >> shift),
                two_limbs().prop_map(|bits| bits as i128),
            ]),
            scale in 0..=38u32,
        ) {
            fn both<X: Source, Y: Source>(x: X, y: Y) {
                check::<u64, _, _>(x, y);
                check::<u128, _, _>(x, y);
            }
            both(I32F32::from_bits(a as i64), Decimal::<8>::from_raw(b as i64));
            both(Decimal::<18, i128>::from_raw(a), I64F64::from_bits(b));
            both(DynDecimal::of(a, scale), Ticks::<{ u64::MAX }, U256>::from_raw(U256::new(b.unsigned_abs())));
        }
    }
}
