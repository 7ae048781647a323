//! Square roots of double words, rounded in any mode.
//!
//! The root of an integer is an integer or irrational, so it is never a tie: it is above the half
//! exactly when the remainder exceeds the floor of the root.

use super::fpu::{adjacent_integer, nearest_integer};
use crate::arch::STRICT_FLOATS;
use crate::int::{Double, Int, Word};
use crate::{Error, Rounding};

/// The most bits of a radicand for [`by_float`].
pub const FLOAT_BITS: u32 = 100;

/// The float square root, where there is one: `core` has none.
#[inline(always)]
pub fn float_root(value: f64) -> Option<f64> {
    #[cfg(feature = "std")]
    if STRICT_FLOATS {
        return Some(value.sqrt());
    }
    let _ = (value, STRICT_FLOATS);
    None
}

/// Whether the floor of a root gains one.
#[inline(always)]
fn rounds_up(
    rounding: Rounding,
    odd: bool,
    inexact: bool,
    above_half: bool,
) -> Result<bool, Error> {
    rounding.permit(inexact)?;
    Ok(if rounding.is_nearest() { above_half } else { inexact & rounding.leans_away(false, odd) })
}

/// The root of `a × b`, which is below 2^`bits`, for `bits` up to [`FLOAT_BITS`].
///
/// The float is within 2.5 × 2^-53 of the root, relatively, which is under a third of a unit. So the
/// integer nearest to it is the floor or one above, and the remainder is small enough to be known
/// from its low 64 bits. In another mode of the processor's the error is twice that, but only a float that is an integer is taken.
///
/// Below 2^48, no root is within 2^-27 of a half. In any mode the float is within 2^-29, and a sum loses under 2^-28 more.
#[inline(always)]
pub fn by_float(a: i64, b: i64, bits: u32, rounding: Rounding) -> Option<Result<i64, Error>> {
    let root = float_root(a as f64 * b as f64)?;
    if bits <= 48 && rounding.is_nearest() {
        // The last place of this sum is 2^-28.
        const GRID: f64 = (1 << 24) as f64;
        return Some(Ok((((root + (GRID + 0.5)).to_bits() - GRID.to_bits()) >> 28) as i64));
    }
    let estimate = nearest_integer(root)?;
    let remainder = |root: i64| a.wrapping_mul(b).wrapping_sub(root.wrapping_mul(root));
    let floor = estimate - i64::from(remainder(estimate) < 0);
    let up = rounds_up(rounding, floor.is_odd(), remainder(floor) != 0, remainder(floor) > floor);
    Some(up.map(|up| floor + i64::from(up)))
}

/// The root of `radicand`, and whether rounding carried it out of the word.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn by_words<W: Word>(radicand: Double<W>, rounding: Rounding) -> Result<(W, bool), Error> {
    let floor = floor_of_double(radicand);
    let rest = radicand.minus(floor.mul_wide(floor));
    let inexact = rest.high | rest.low != W::ZERO;
    let up =
        rounds_up(rounding, floor.is_odd(), inexact, (rest.high != W::ZERO) | (rest.low > floor))?;
    Ok(floor.overflowing_add(W::from_bool(up)))
}

/// One step of Zimmermann's "Karatsuba Square Root" (1999). Once the high word has one of its top
/// two bits set, its root is the upper half of the answer, and one division gives a lower half that
/// is right or one too great.
#[inline(always)]
fn floor_of_double<W: Word>(radicand: Double<W>) -> W {
    if radicand.high == W::ZERO {
        return floor_of_word(radicand.low);
    }
    let (half, shift) = (W::BITS / 2, radicand.high.leading_zeros() / 2);
    let Double { high, low } = radicand.shift_left(2 * shift);
    let upper = floor_of_word(high) & W::low_bits(half);
    let (lower, _) = ((high - upper * upper) << (half - 1) | low >> (half + 1)).div_rem(upper);
    let estimate = (upper << half | lower.min(W::low_bits(half))) >> shift;
    estimate - W::from_bool(estimate.mul_wide(estimate) > radicand)
}

#[inline(always)]
fn floor_of_word<W: Word>(radicand: W) -> W {
    if const { W::BITS == 64 } {
        floor_of_limb(radicand.cast()).cast()
    } else if const { W::BITS == 128 } {
        floor_of_double::<u64>(Double { high: (radicand >> 64).cast(), low: radicand.cast() })
            .cast()
    } else {
        let (high, low) = radicand.halves();
        floor_of_double(Double { high, low }).cast()
    }
}

#[inline(always)]
pub fn floor_of_limb(radicand: u64) -> u64 {
    let Some(root) = float_root(radicand as f64) else {
        return floor_by_newton(radicand);
    };
    // By way of quarters, so that it is within 1 of the root whichever way the processor rounds.
    let estimate = ((adjacent_integer(4.0 * root) as u64 + 2) >> 2).min(u32::MAX.into());
    estimate - u64::from(estimate * estimate > radicand)
}

/// The same step as [`floor_of_double`], on halves of a limb, so that every divide is of 32 bits.
///
/// The upper root starts on the tangent at 2^32, within a quarter of itself. Three of Newton's steps leave its floor or one more.
#[inline]
fn floor_by_newton(radicand: u64) -> u64 {
    if radicand == 0 {
        return 0;
    }
    let shift = radicand.leading_zeros() / 2;
    let normal = radicand << (2 * shift);
    let (high, low) = ((normal >> 32) as u32, normal as u32);
    let upper =
        (0..3).fold((high >> 17) + (1 << 15), |root, _| (root + high / root) / 2).min(0xffff);
    let upper = upper - u32::from(upper * upper > high);
    let lower = ((high - upper * upper) << 15 | low >> 17) / upper;
    let estimate = u64::from((upper << 16 | lower.min(0xffff)) >> shift);
    estimate - u64::from(estimate * estimate > radicand)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};

    #[test]
    fn a_remainder_of_two_equal_words_is_not_zero() {
        let floor = u64::MAX - 1;
        let (radicand, _) = floor.mul_wide(floor).overflowing_add(Double { high: 1, low: 1 });
        assert_eq!(by_words(radicand, Rounding::Exact), Err(Error::Inexact));
    }

    #[test]
    fn newton_finds_each_upper_root_at_both_ends_of_its_range() {
        for upper in 1 << 15..1u64 << 16 {
            for radicand in [(upper * upper) << 32, ((upper + 1).pow(2) << 32).wrapping_sub(1)] {
                assert_eq!(floor_by_newton(radicand), radicand.isqrt());
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn the_float_paths_agree_with_the_integer_ones(a in limb(), b in limb(), step in -1..=1i64) {
            let near_square = ((a >> 32) * (a >> 32)).wrapping_add_signed(step);
            for radicand in [a, near_square] {
                prop_assert_eq!([floor_of_limb(radicand), floor_by_newton(radicand)], [radicand.isqrt(); 2]);
            }
            // The last pair of each width is as near to a half as a root can be.
            let (long, short) = (a >> 15, a >> 40);
            for (a, b, bits) in [(long, b >> 13, 100), (long, long, 100), (long, long + 1, 100), (short, short + 1, 50), (short, short + 1, 48), (short, short, 48)] {
                for rounding in Rounding::ALL {
                    let expected = by_words(a.mul_wide(b), rounding).map(|(root, _)| root as i64);
                    let floats = STRICT_FLOATS && cfg!(feature = "std");
                    prop_assert_eq!(by_float(a as i64, b as i64, bits, rounding), floats.then_some(expected));
                }
            }
        }
    }
}
