//! The first lane for `a × b × up / (c × down)`, all in floats, for a processor with a fused multiply-add.
//! It takes terms below 2^51 and a divisor below 2^41, and spares the 64-bit multiplies that most vector
//! units lack.
//!
//! A product is exactly its float plus what a fused step finds that float to have lost. An estimate of
//! two roundings, in units of 2^11, comes within 2^11 of a quotient below 2^61, so the remainder is an
//! integer below 2^52, and is found exactly. Its quotient is then in error by at most 2^-42, which is less
//! than its distance from any integer or half that it is not. So that float rounds as the true value does.

use super::estimate::{COARSE_BITS, to_float};
use super::mode::Mode;
use super::path::Path;
use crate::kernel::fpu::INTEGER_GRID;

/// Whether to try this lane on a block. Once it has declined, it sits out some blocks.
pub struct Fusing {
    blocks_to_skip: usize,
}

impl Fusing {
    #[inline]
    pub fn new(path: Path) -> Self {
        Self { blocks_to_skip: if path.fuses() { 0 } else { usize::MAX } }
    }

    #[inline]
    pub fn try_it(&mut self, block: impl FnOnce() -> bool) -> bool {
        if self.blocks_to_skip > 0 {
            self.blocks_to_skip -= 1;
            return false;
        }
        let filled = block();
        self.blocks_to_skip = if filled { 0 } else { 8 };
        filled
    }
}

#[inline(always)]
fn mul_add(a: f64, b: f64, c: f64) -> f64 {
    #[cfg(feature = "std")]
    return a.mul_add(b, c);
    #[cfg(not(feature = "std"))]
    unreachable!("no path fuses {a} × {b} + {c} without std")
}

#[inline(always)]
fn below(value: f64, bits: u32) -> bool {
    value.abs() < (1u64 << bits) as f64
}

/// How the quotient is found.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// By one divide, for a dividend below 2^51.
    OneDivide,
    /// By the estimate, and a divide of its remainder.
    ThenDivide,
    /// By the estimate, and a multiply by the reciprocal of a divisor below 2^39. Rounding that product to
    /// 2^-40 puts it on the integer or half that it should be, and on no other.
    ThenReciprocal,
}

/// The rounded quotient, and whether it is declined.
#[inline(always)]
pub fn quotient([a, b, c]: [i64; 3], up: u64, down: u64, shape: Shape, mode: Mode) -> (i64, bool) {
    /// Floats within 2^11 of this are multiples of 2^-40.
    const FINE_GRID: f64 = (3 << 11) as f64;
    const UNIT: f64 = (1 << COARSE_BITS) as f64;
    let excess = |count: i64| count.wrapping_add(1 << 51) as u64;
    let (x, y, divisor) = (to_float(a), to_float(b) * up as f64, to_float(c) * down as f64);
    let (product, reciprocal) = (x * y, 1.0 / divisor);
    let mut fits = ((excess(a) | excess(b) | excess(c)) >> 52 == 0) & ((up == 1) | below(y, 51));
    let (coarse, rest) = if shape == Shape::OneDivide {
        fits &= below(product, 51) & below(divisor, 53) & (c != 0);
        (0, product)
    } else {
        // A zero divisor makes the estimate infinite or NaN, which is not in range.
        let on_grid = mul_add(product, reciprocal / UNIT, INTEGER_GRID);
        let units = on_grid - INTEGER_GRID;
        fits &= below(units, 61 - COARSE_BITS)
            & below(divisor, if shape == Shape::ThenDivide { 41 } else { 39 });
        let rest = mul_add(-units, divisor * UNIT, product) + mul_add(x, y, -product);
        (from_grid(on_grid) << COARSE_BITS, rest)
    };
    let (quotient, on_grid) = if shape == Shape::ThenReciprocal {
        let fine = mul_add(rest, reciprocal, FINE_GRID);
        (fine - FINE_GRID, fine + (INTEGER_GRID - FINE_GRID))
    } else {
        (rest / divisor, rest / divisor + INTEGER_GRID)
    };
    let nearest = coarse.wrapping_add(from_grid(on_grid));
    if mode.is_half_even() {
        return (nearest, !fits);
    }
    let offset = quotient - (on_grid - INTEGER_GRID);
    let floor = nearest.wrapping_sub((offset < 0.0).into());
    let undecided = if mode.nearest { offset.abs() == 0.5 } else { offset != 0.0 };
    let count = if undecided { floor.wrapping_add(mode.lean(floor)) } else { nearest };
    (count, !fits | (mode.exact & undecided))
}

#[inline(always)]
fn from_grid(on_grid: f64) -> i64 {
    on_grid.to_bits().wrapping_sub(INTEGER_GRID.to_bits()) as i64
}
