//! The last tier: plain series, in big integers with any number of bits after the point.
//!
//! Errors are in units of the last place. Each step is rounded down, and no series has 2^10 terms.

use super::tables;
use crate::int::Big;
use crate::kernel::{Grid, Rational};

/// Either series has under 2^10 terms, each short by under 4.
pub const SERIES_LOSS_BITS: u32 = 12;

/// A value that is less than 2^`error_bits` from `mantissa`, both in units of 2^-`point`.
pub struct Enclosure<const N: usize> {
    pub negative: bool,
    pub mantissa: Big<N>,
    pub point: i32,
    pub error_bits: u32,
}

impl<const N: usize> Enclosure<N> {
    /// The whole half units in the magnitude, if all that it could be has as many, or else too many for the grid.
    pub fn halves(&self, grid: &Grid) -> Option<Big> {
        if self.error_bits + 1 >= self.mantissa.bits() {
            return None;
        }
        let (per_one, mut bound) = (grid.per_one_in(), Big::ZERO);
        let error = per_one << self.error_bits;
        bound.add_product(&self.mantissa, &per_one);
        bound = bound - error;
        if bound.bits() as i32 - self.point > grid.width as i32 {
            return Some(Big::power_of_two(grid.width + 1));
        }
        let shift = u32::try_from(self.point - 1).ok()?;
        let halves = bound >> shift;
        bound.add_multiple(&error, 2);
        (bound >> shift <= halves).then(|| halves.resize())
    }
}

/// The bits after the point. `N` limbs hold twice as many, and two terms of an argument.
#[derive(Clone, Copy)]
pub struct Precision<const N: usize>(pub u32);

/// `a - b`, as whether it is negative and its magnitude.
pub fn difference<const N: usize>(a: &Big<N>, b: &Big<N>) -> (bool, Big<N>) {
    let (greater, lesser) = if a < b { (b, a) } else { (a, b) };
    (a < b, greater.minus(lesser))
}

impl<const N: usize> Precision<N> {
    pub fn one(self) -> Big<N> {
        Big::power_of_two(self.0)
    }

    /// Only the table that serves this length is linked.
    fn constant(self, short: &[u64; 8], long: &[u64]) -> Big<N> {
        let (limbs, kept) = (if N <= 18 { short } else { long }, self.0 as usize / 64 + 1);
        Big::from_limbs(&limbs[limbs.len() - kept..]) >> (64 * kept as u32 - 4 - self.0)
    }

    pub fn pi(self) -> Big<N> {
        self.constant(&tables::PI, &tables::LONG_PI)
    }

    pub fn ln_2(self) -> Big<N> {
        self.constant(&tables::LN_2, &tables::LONG_LN_2)
    }

    pub fn ln_10(self) -> Big<N> {
        self.constant(&tables::LN_10, &tables::LONG_LN_10)
    }

    pub fn quotient(self, above: Big<N>, below: Big<N>) -> Big<N> {
        (above << self.0).rare_div_rem(&below).0
    }

    pub fn magnitude(self, value: &Rational) -> Big<N> {
        self.quotient(value.numerator.resize(), value.denominator.resize())
    }

    fn product(self, a: &Big<N>, b: &Big<N>) -> Big<N> {
        a.times(b) >> self.0
    }

    pub fn enclosure(self, (negative, mantissa): (bool, Big<N>), error_bits: u32) -> Enclosure<N> {
        Enclosure { negative, mantissa, point: self.0 as i32, error_bits }
    }

    /// The sums of z^n / n! for each n modulo 4, given `z` below 1.6. A term is cut twice, and carries
    /// z / n of the error before it, so it is short by under 4.
    pub fn taylor(self, z: &Big<N>) -> [Big<N>; 4] {
        let (mut sums, mut term, mut n) = ([Big::ZERO; 4], self.one(), 0);
        while !term.is_zero() {
            sums[n % 4].add_multiple(&term, 1);
            (term, n) = (self.product(&term, z), n + 1);
            term.div_limb(n as u64);
        }
        sums
    }

    /// The sums of z^n / n for n of 1 and of 3 modulo 4, given `z` below 0.42. A power is short by under 2, and a
    /// term by under 3.
    pub fn odd_powers(self, z: &Big<N>) -> [Big<N>; 2] {
        let (mut sums, mut power, mut n, square) = ([Big::ZERO; 2], *z, 1, self.product(z, z));
        while !power.is_zero() {
            let mut term = power;
            term.div_limb(n as u64);
            sums[n / 2 % 2].add_multiple(&term, 1);
            (power, n) = (self.product(&power, &square), n + 2);
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_enclosure_settles_only_within_one_half_unit() {
        // In 1024ths, give or take 16.
        let halves = |mantissa: u32| {
            let value = Enclosure::<18> {
                negative: false,
                mantissa: Big::of(mantissa),
                point: 10,
                error_bits: 4,
            };
            Some(value.halves(Grid::WHOLE)?.low_limb())
        };
        assert_eq!([1007, 1008, 1039, 1041].map(halves), [Some(1), None, None, Some(2)]);
        assert_eq!([15, 16, 64].map(halves), [None, None, Some(0)]);
    }
}
