//! The last tier: plain series, in big integers with any number of bits after the point.
//!
//! Errors are in units of the last place. Each step is rounded down, and no series has 2^10 terms.

use super::tables;
use crate::int::Big;
use crate::kernel::{Fitted, Grid, Outcome, Rational};
use crate::{I256, Rounding};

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
    /// The rounded count, if all that the value could be lies within one half unit, or out of range.
    pub fn settle(&self, grid: &Grid, rounding: Rounding) -> Option<Outcome<I256>> {
        if self.error_bits + 1 >= self.mantissa.bits() {
            return None;
        }
        let (error, per_one) = (Big::ONE << self.error_bits, grid.per_one_big().resize());
        let [lower, upper] =
            [self.mantissa - error, self.mantissa + error].map(|bound| bound * per_one);
        if lower.bits() as i32 - self.point > grid.width as i32 {
            return Some(Ok(Fitted::beyond(self.negative)));
        }
        let shift = u32::try_from(self.point - 1).ok()?;
        (lower >> shift == upper >> shift)
            .then(|| grid.fit_between_big(self.negative, (lower >> shift).resize(), rounding))
    }
}

/// The bits after the point. `N` limbs hold twice as many, and two terms of an argument.
#[derive(Clone, Copy)]
pub struct Precision<const N: usize>(pub u32);

/// `a - b`, as whether it is negative and its magnitude.
pub fn difference<const N: usize>(a: Big<N>, b: Big<N>) -> (bool, Big<N>) {
    if a < b { (true, b - a) } else { (false, a - b) }
}

impl<const N: usize> Precision<N> {
    pub fn one(self) -> Big<N> {
        Big::ONE << self.0
    }

    fn constant(self, limbs: &[u64]) -> Big<N> {
        let kept = self.0 as usize / 64 + 1;
        Big::from_limbs(&limbs[limbs.len() - kept..]) >> (64 * kept as u32 - 4 - self.0)
    }

    pub fn pi(self) -> Big<N> {
        self.constant(&tables::LONG_PI)
    }

    pub fn ln_2(self) -> Big<N> {
        self.constant(&tables::LONG_LN_2)
    }

    pub fn ln_10(self) -> Big<N> {
        self.constant(&tables::LONG_LN_10)
    }

    pub fn quotient(self, above: Big<N>, below: Big<N>) -> Big<N> {
        (above << self.0) / below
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
        let floor = |mantissa: u32| {
            let value = Enclosure::<18> {
                negative: false,
                mantissa: Big::of(mantissa),
                point: 10,
                error_bits: 4,
            };
            Some(value.settle(Grid::WHOLE, Rounding::Floor)?.unwrap().wrapped.as_i32())
        };
        assert_eq!([1007, 1008, 1039, 1041].map(floor), [Some(0), None, None, Some(1)]);
        assert_eq!([15, 16, 64].map(floor), [None, None, Some(0)]);
    }
}
