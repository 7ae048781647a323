//! The tuned kernels that round: a quotient of magnitudes, and a shifted two's complement value.
//!
//! Neither the sign nor the rounding takes a branch, since real data makes both unpredictable.

use ethnum::I256;

use super::{Divide, Double, Fitted, Grid, Int, Word, limb};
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
    let lean = rounding.leans_away(negative, odd);
    Ok(if rounding.is_nearest() {
        // That is, 2 × remainder + lean > divisor, with nothing that can overflow.
        remainder + W::from_bool(lean) > divisor - remainder
    } else {
        lean & (remainder != W::ZERO)
    })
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
) -> Result<Fitted<R>, Error> {
    if dividend.high >= divisor.value() {
        let wrapped = oversized_quotient(negative, dividend, divisor.value(), rounding)?;
        return Ok(Fitted { wrapped: grid.wrap(wrapped.cast::<R>()), overflow: true, negative });
    }
    let (magnitude, carry) = rounded_magnitude(negative, dividend, divisor, rounding)?;
    Ok(grid.fit(negative, magnitude, carry))
}

#[inline(always)]
fn rounded_magnitude<W: Word>(
    negative: bool,
    dividend: Double<W>,
    divisor: impl Divide<W>,
    rounding: Rounding,
) -> Result<(W, bool), Error> {
    let (quotient, remainder) = divisor.divide(dividend);
    let away = rounds_away(rounding, negative, quotient.is_odd(), remainder, divisor.value())?;
    Ok(quotient.overflowing_add(W::from_bool(away)))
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
    Ok(rounded_magnitude(negative, dividend, divisor, rounding)?.0.negate_if(negative))
}

/// `value / 2^shift`, rounded. Requires `|value|` and 2^`shift` to be at most 2^(`I::BITS` - 2).
#[inline(always)]
pub fn shift_right<I: Int>(value: I, shift: u32, rounding: Rounding) -> Result<I, Error> {
    if shift == 0 {
        return Ok(value);
    }
    rounding.permit(value & ((I::ONE << shift) - I::ONE) != I::ZERO)?;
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
