//! Division by a reciprocal found with Newton's iteration.
//!
//! With the divisor d shifted into [2^63, 2^64), x estimates 2^127 / d, always from below. Let
//! e = 1 - dx / 2^127. The table gives e < 2^-7.9, and a round of x ← x(1 + e) squares e and then
//! loses under 2 units of x to truncation. After three rounds x is under 4 units short. The dividend
//! is below 2^128, so the quotient estimated from x is never too great and at most 8 too small; the
//! remainder shows by how much.

use super::Problem;
use crate::int::limb;

const ROUNDS: usize = 3;
const MOST_FIX_UPS: u64 = 8;

/// The top 16 bits of 2^127 / d at the upper end of each range of d, by its eight bits after the first.
static SEEDS: [u16; 256] = {
    let mut seeds = [0; 256];
    let mut index = 0;
    while index < seeds.len() {
        seeds[index] = ((1 << 24) / (256 + index as u32 + 1)) as u16;
        index += 1;
    }
    seeds
};

#[inline(always)]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

#[inline(always)]
fn reciprocal(divisor: u64) -> u64 {
    let mut estimate = u64::from(SEEDS[usize::from((divisor >> 55) as u8)]) << 48;
    for _ in 0..ROUNDS {
        let error = ((1 << 127) - product(divisor, estimate)) >> 63;
        estimate += (product(estimate, error as u64) >> 64) as u64;
    }
    estimate
}

#[inline]
pub fn divide(problem: Problem) -> (u64, u64) {
    let (dividend, divisor, shift) = problem.normalized();
    let ((high, low), reciprocal) = (limb::split(dividend), reciprocal(divisor));
    let estimate = ((product(high, reciprocal) + (product(low, reciprocal) >> 64)) >> 63) as u64;
    let (mut quotient, mut remainder) = (estimate, dividend - product(estimate, divisor));
    while remainder >= u128::from(divisor) {
        (quotient, remainder) = (quotient + 1, remainder - u128::from(divisor));
        debug_assert!(quotient - estimate <= MOST_FIX_UPS);
    }
    (quotient, remainder as u64 >> shift)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The seed is worst at the bottom of a range and closest at the top.
    #[test]
    fn the_reciprocal_is_under_four_units_short_across_every_seed() {
        for range in 256..512u64 {
            for offset in [0, 1, 1 << 54, (1 << 55) - 1] {
                let divisor = range << 55 | offset;
                let shortfall = (1 << 127) - product(divisor, reciprocal(divisor));
                assert!(shortfall < product(divisor, 4), "{divisor:#x}");
            }
        }
    }
}
