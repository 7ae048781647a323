//! A sum of two terms whose units are constants, where the types show that one signed integer holds it.
//!
//! Over their common denominator the terms are integers. So the sum is exact, and rounding it is one shift or one divide.
//! Nothing can decline, and no later tier is linked.

use super::{Grid, Outcome, Units, quotient, shift_right};
use crate::Rounding;
use crate::int::{Big, Double, Int, Known, limb};

/// `(first × factors[0] + second × factors[1]) / down`, as a count of `grid`.
#[derive(Clone, Copy)]
pub(crate) struct Sum {
    factors: [i128; 2],
    down: u64,
    /// Whether an `i64` holds the numerator and a bias of `down`. An `i128` does.
    fits_a_limb: bool,
    grid: &'static Grid,
}

impl Sum {
    /// Each term is within ±2 to some power, and has the units that make it a count of `grid`. It is `None` if the words are too short.
    pub const fn new(terms: [(u32, &Units); 2], grid: &'static Grid) -> Option<Self> {
        let (Some((first_up, first_down)), Some((second_up, second_down))) =
            (terms[0].1.terms(), terms[1].1.terms())
        else {
            return None;
        };
        let downs: [Big; 2] = [Big::from_u256(first_down), Big::from_u256(second_down)];
        let common = &downs[0].gcd(downs[1]);
        let (first, second) = (downs[1].div_rem(common).0, downs[0].div_rem(common).0);
        let down = downs[0].times(&first);
        let factors =
            [first.times(&Big::from_u256(first_up)), second.times(&Big::from_u256(second_up))];
        let mut bound = down;
        bound.add_multiple(&factors[0].shift_left(terms[0].0), 1);
        bound.add_multiple(&factors[1].shift_left(terms[1].0), 1);
        let shifts = down.trailing_zeros() + 1 == down.bits();
        if bound.bits() > 127 || down.bits() > 64 || (!shifts && grid.width > 64) {
            return None;
        }
        Some(Self {
            factors: [factors[0].low_u256().as_i128(), factors[1].low_u256().as_i128()],
            down: down.low_limb(),
            fits_a_limb: bound.bits() <= 63,
            grid,
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn round<R: Int>(self, [first, second]: [i128; 2], rounding: Rounding) -> Outcome<R> {
        let sum = first * self.factors[0] + second * self.factors[1];
        if self.fits_a_limb { self.over(sum as i64, rounding) } else { self.over(sum, rounding) }
    }

    #[inline(always)]
    fn over<R: Int>(self, sum: impl Int, rounding: Rounding) -> Outcome<R> {
        if self.down.is_power_of_two() {
            return Ok(self.grid.fit_int(shift_right(sum, self.down.trailing_zeros(), rounding)?));
        }
        let (high, low) = limb::split(sum.magnitude());
        quotient(sum.is_below_zero(), Double { high, low }, Known(self.down), self.grid, rounding)
    }
}
