//! The tuned kernels that round: a quotient of magnitudes, and a shifted two's complement value.
//!
//! Neither the sign nor the rounding takes a branch, since real data makes both unpredictable.

use ethnum::I256;

use super::{Fitted, Grid, Outcome};
use crate::int::{Divide, Double, Int, Known, Word, limb};
use crate::{Error, Rounding};

/// Whether a truncated magnitude gains one unit, given what the division left over.
#[inline(always)]
pub fn rounds_away<W: Word>(
    rounding: Rounding,
    negative: bool,
    odd: bool,
    remainder: W,
    divisor: W,
) -> Result<bool, Error> {
    rounding.permit(remainder != W::ZERO)?;
    Ok(rises(rounding, rounding.leans_away(negative, odd), remainder, divisor))
}

/// Whether a two's complement floor gains one unit.
#[inline(always)]
fn floor_rises(
    rounding: Rounding,
    negative: bool,
    odd: bool,
    remainder: u64,
    divisor: u64,
) -> bool {
    rises(rounding, rounding.leans_up(negative, odd), remainder, divisor)
}

#[inline(always)]
fn rises<W: Word>(rounding: Rounding, lean: bool, remainder: W, divisor: W) -> bool {
    if rounding.is_nearest() {
        // Only an even divisor has ties.
        remainder > (divisor >> 1) - W::from_bool(lean & !divisor.is_odd())
    } else {
        lean & (remainder != W::ZERO)
    }
}

/// A signed value divided by a constant.
pub struct Floored<I> {
    pub floor: I,
    pub remainder: u64,
    /// Whether the mode takes the neighbour above the floor.
    pub rises: bool,
}

/// `value / divisor`, for a signed `I`. It declines a divisor outside 2 to 2^61, and the few values
/// nearest the minimum.
///
/// Adding an even multiple of the divisor makes the value positive and changes no rounding, so the
/// sign need not be taken off and put back.
#[inline(always)]
pub fn short_quotient<I: Int>(
    value: I,
    divisor: u64,
    rounding: Rounding,
) -> Option<Result<Floored<I>, Error>> {
    if !(2..=1 << 61).contains(&divisor) {
        return None;
    }
    let (wide_divisor, half_range) = (divisor.cast::<I::Word>(), I::Word::ONE << (I::BITS - 1));
    let offset = (half_range / wide_divisor) & !I::Word::ONE;
    if value < (offset * wide_divisor).cast::<I>().negate_if(true) {
        return None;
    }
    let (floor, remainder) =
        Known(wide_divisor).div_rem((offset * wide_divisor).wrapping_add(value.cast()));
    let remainder: u64 = remainder.cast();
    let rises = floor_rises(rounding, value.is_below_zero(), floor.is_odd(), remainder, divisor);
    Some(rounding.permit(remainder != 0).map(|()| Floored {
        floor: floor.wrapping_sub(offset).cast(),
        remainder,
        rises,
    }))
}

/// `±dividend / divisor`, rounded to a count on `grid`, which is no wider than `W`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn quotient<R: Int, W: Word>(
    negative: bool,
    dividend: Double<W>,
    divisor: impl Divide<W>,
    grid: &Grid,
    rounding: Rounding,
) -> Outcome<R> {
    if dividend.high >= divisor.value() {
        let wrapped = oversized_quotient(negative, dividend, divisor.value(), rounding)?;
        return Ok(Fitted { wrapped: grid.wrap(wrapped.cast::<R>()), overflow: true, negative });
    }
    let (quotient, away) = divide_and_decide(negative, dividend, divisor, rounding)?;
    Ok(grid.fit_sum(negative, quotient, W::from_bool(away), W::ONE))
}

/// The truncated quotient, and whether it gains one.
#[inline(always)]
fn divide_and_decide<W: Word>(
    negative: bool,
    dividend: Double<W>,
    divisor: impl Divide<W>,
    rounding: Rounding,
) -> Result<(W, bool), Error> {
    let (quotient, remainder) = divisor.divide(dividend);
    Ok((quotient, rounds_away(rounding, negative, quotient.is_odd(), remainder, divisor.value())?))
}

/// The low word of a quotient that needs two, for the wrapping policy. A zero divisor lands here
/// as well, so the hot path has one test for both.
#[cold]
#[inline(never)]
fn oversized_quotient<W: Word>(
    negative: bool,
    dividend: Double<W>,
    divisor: W,
    rounding: Rounding,
) -> Result<W, Error> {
    if divisor == W::ZERO {
        return Err(Error::DivisionByZero);
    }
    let dividend = Double { high: dividend.high % divisor, ..dividend };
    let (quotient, away) = divide_and_decide(negative, dividend, divisor, rounding)?;
    Ok(quotient.wrapping_add(W::from_bool(away)).negate_if(negative))
}

/// `value / 2^shift`, rounded. Requires that `value` + 2^`shift` - 1 fits `I`, and 2^`shift` too.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn shift_right<I: Int>(value: I, shift: u32, rounding: Rounding) -> Result<I, Error> {
    if shift == 0 {
        return Ok(value);
    }
    // `!=` on 256 bits would call `bcmp`.
    let (high, low) = (value & ((I::ONE << shift) - I::ONE)).halves();
    rounding.permit(high | low != 0)?;
    let lean = rounding.leans_up(value.is_below_zero(), (value >> shift).is_odd());
    Ok(biased(value, shift, rounding.is_nearest(), I::from_bool(lean)))
}

/// [`shift_right`] by one or more, given the mode's lean as 0 or 1.
///
/// An arithmetic shift gives the floor, so a bias added first selects any other mode: just under
/// half a unit for the nearest, just under a whole unit to go up.
#[inline(always)]
pub fn biased<I: Int>(value: I, shift: u32, nearest: bool, lean: I) -> I {
    let dropped = (I::ONE << shift) - I::ONE;
    let bias = if nearest { (dropped >> 1) + lean } else { dropped & I::ZERO.wrapping_sub(lean) };
    value.wrapping_add(bias) >> shift
}

/// The full product of two signed 128-bit values, from four limb products.
#[inline(always)]
pub fn signed_product(a: i128, b: i128) -> I256 {
    // Each high limb is signed and each low limb is not, so no partial sum leaves an i128.
    let (a1, a0, b1, b0) = (a >> 64, i128::from(a as u64), b >> 64, i128::from(b as u64));
    let (carry, digit0) = limb::split(a0 as u128 * b0 as u128);
    let upper = a1 * b0 + i128::from(carry);
    let middle = b1 * a0 + i128::from(upper as u64);
    I256::from_words(
        a1 * b1 + (upper >> 64) + (middle >> 64),
        limb::join(middle as u64, digit0) as i128,
    )
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;
    use num_integer::Integer;
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded, two_limbs};

    fn big(value: impl Int) -> BigInt {
        value.to_string().parse().unwrap()
    }

    /// A general path covers for this kernel when it declines, so this also checks that it does so only where it must.
    fn check<I: Int>(a: I, divisor: u64) {
        let (half_range, d) = (BigInt::from(1) << (I::BITS - 1), BigInt::from(divisor));
        let least = -(&half_range / (&d * 2u8) * (&d * 2u8));
        let near_least = I::from_halves((0, i128::try_from(&least).unwrap() as u128));
        for value in [a, near_least, near_least.wrapping_sub(I::ONE)] {
            let outcome = short_quotient(value, divisor, Rounding::Floor).map(Result::unwrap);
            let expected =
                (divisor <= 1 << 61 && big(value) >= least).then(|| big(value).div_mod_floor(&d));
            assert_eq!(
                outcome.map(|quotient| (big(quotient.floor), quotient.remainder.into())),
                expected
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn constant_divisors_agree_with_big_integers(a in two_limbs(), divisor in limb()) {
            let divisor = divisor.max(2) & !1;
            check(a as i64, divisor);
            check(a as i128, divisor);
        }
    }
}
