//! The full lane for `a × b × up / (c × down)`: floats estimate the quotient, and integers make it exact. The
//! units are data, so one copy serves every scale that is chosen at run time.
//!
//! An estimate takes at most ten roundings, so below 1.5 × 2^48 it is within 15/32 of the quotient, and
//! its nearest integer is within 1. The remainder is then smaller than the divisor, so wrapping
//! arithmetic finds it although the dividend itself may not fit.
//!
//! A quotient of up to 2^61 takes two rounds. The first, in units of 2^11, comes within 2^12 of it. With
//! a divisor below 2^51, that leaves a remainder that fits a limb, to go through the same steps.

use super::mode::Mode;
use crate::kernel::fpu::{INTEGER_GRID, adjacent_integer};

pub const COARSE_BITS: u32 = 11;

#[derive(Clone, Copy, PartialEq)]
pub enum Rounds {
    One,
    Two,
    /// Two, with a divisor below 2^38, which leaves a remainder that a float holds.
    TwoInFloats,
}

impl Rounds {
    /// The rounds that take the longest quotient, for a divisor that is `down` or more.
    #[inline]
    pub const fn for_any_divisor_from(down: u64) -> Self {
        if down >> 51 == 0 { Self::Two } else { Self::One }
    }
}

/// An integer, and the float nearest to it.
#[derive(Clone, Copy)]
pub struct Factor(i64, f64);

impl Factor {
    /// By way of the magnitude, since AVX2 has a short sequence only for unsigned integers.
    #[inline(always)]
    pub fn new(count: i64) -> Self {
        let magnitude = count.unsigned_abs() as f64;
        Self(count, f64::from_bits(magnitude.to_bits() | count as u64 & 1 << 63))
    }

    #[inline(always)]
    pub fn of_i32(count: i32) -> Self {
        Self(count.into(), count.into())
    }
}

/// An integer of magnitude below 2^51 as a float, by the inverse of [`adjacent_integer`]'s trick.
#[inline(always)]
pub fn to_float(integer: i64) -> f64 {
    f64::from_bits(INTEGER_GRID.to_bits().wrapping_add_signed(integer)) - INTEGER_GRID
}

/// The rounded quotient, and whether it is declined.
#[inline(always)]
pub fn quotient(
    operands: [Factor; 3],
    up: u64,
    down: u64,
    rounds: Rounds,
    mode: Mode,
) -> (i64, bool) {
    let [Factor(a, a_float), Factor(b, b_float), Factor(c, c_float)] = operands;
    let divisor_float = c_float * down as f64;
    let (reciprocal, flip) = (1.0 / divisor_float, c >> 63);
    let divisor = (c.wrapping_mul(down as i64) ^ flip).wrapping_sub(flip);
    let mut dividend = (a.wrapping_mul(b).wrapping_mul(up as i64) ^ flip).wrapping_sub(flip);

    let (unit, limit, divisor_limit): (u32, u64, u64) = match rounds {
        Rounds::One => (1, 3 << 47, 1 << 61),
        _ => (1 << COARSE_BITS, 1 << (61 - COARSE_BITS), 1 << 51),
    };
    let mut estimate = a_float * (b_float * (up as f64 / f64::from(unit) * reciprocal));
    // A zero divisor makes the estimate infinite or NaN, which is not in range.
    let unfit = !((estimate.abs() < limit as f64) & (divisor_float.abs() < divisor_limit as f64));
    let mut coarse = 0;
    if rounds != Rounds::One {
        coarse = adjacent_integer(estimate) << COARSE_BITS;
        dividend = dividend.wrapping_sub(coarse.wrapping_mul(divisor));
        let rest = if rounds == Rounds::Two { Factor::new(dividend).1 } else { to_float(dividend) };
        if rounds == Rounds::TwoInFloats && mode.is_half_even() {
            // One float divide rounds so short a dividend half to even, and `coarse` is even.
            return (coarse.wrapping_add(adjacent_integer(rest / divisor_float.abs())), unfit);
        }
        estimate = rest * reciprocal.abs();
    }
    let quotient = adjacent_integer(estimate);
    let remainder = dividend.wrapping_sub(quotient.wrapping_mul(divisor));

    let borrow = remainder >> 63;
    let floor = coarse.wrapping_add(quotient).wrapping_add(borrow);
    let (remainder, lean) = (remainder.wrapping_add(divisor & borrow), mode.lean(floor));
    let rises = if mode.nearest {
        (remainder << 1 | lean) > divisor
    } else {
        remainder & lean.wrapping_neg() != 0
    };
    (floor.wrapping_add(rises.into()), unfit | (mode.exact & (remainder != 0)))
}
