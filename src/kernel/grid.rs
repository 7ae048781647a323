//! The set of values that a type can hold, as plain data.

use ethnum::U256;

use super::units::{Factors, Units};
use crate::int::constant::from_halves;
use crate::int::{Big, Int, Word};

/// The values `count / per_one`, for each `count` that fits an integer of `width` bits.
///
/// Text, floats and the kernels work from this description and not from a type, so each is written
/// once. A type's grid is a constant, and the tests on it fold away when a kernel is inlined.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub(super) factors: Factors,
    /// `None` for 2^256, the one unit that needs 257 bits.
    per_one: Option<U256>,
    odd_part: U256,
    /// The greatest power of ten that is not above the count per one, and its exponent.
    pub(crate) coarse_decimal: (U256, u32),
    /// The scale, if this is a decimal's grid: its text has exactly so many places.
    pub(crate) decimal_places: Option<u32>,
    pub(crate) width: u32,
    pub(crate) signed: bool,
}

impl Grid {
    /// The grid of `i128`.
    pub(crate) const WHOLE: &'static Self = &Self::decimal(0, i128::BITS, true);

    #[inline]
    const fn new(factors: Factors, decimal_places: Option<u32>, width: u32, signed: bool) -> Self {
        let (per_one, odd_part) =
            (factors.value(), Factors { twos: 0, ..factors }.value().low_u256());
        // Each bit is a little under 0.302 of a digit, so this starts at the exponent or just above it.
        let mut exponent = per_one.bits() * 302 / 1000;
        let mut power = <Big>::power_of_ten(exponent);
        while power.compare(&per_one).is_gt() {
            power.div_limb(10);
            exponent -= 1;
        }
        let coarse_decimal = (power.low_u256(), exponent);
        Self {
            factors,
            per_one: per_one.to_u256(),
            odd_part,
            coarse_decimal,
            decimal_places,
            width,
            signed,
        }
    }

    pub(crate) const fn binary(fraction_bits: u32, width: u32, signed: bool) -> Self {
        Self::new(Factors { twos: fraction_bits, fives: 0, rest: 1 }, None, width, signed)
    }

    pub(crate) const fn decimal(places: u32, width: u32, signed: bool) -> Self {
        Self::new(Factors { twos: places, fives: places, rest: 1 }, Some(places), width, signed)
    }

    pub(crate) const fn ticks(per_one: u64, width: u32, signed: bool) -> Self {
        let twos = per_one.trailing_zeros();
        let (mut fives, mut rest) = (0, per_one >> twos);
        while rest % 5 == 0 {
            (fives, rest) = (fives + 1, rest / 5);
        }
        Self::new(Factors { twos, fives, rest: rest as u128 }, None, width, signed)
    }

    /// The same unit, signed, with as many of these counts as fit an `i128`.
    pub(crate) const fn within_i128(&self) -> Self {
        let width = self.magnitude_bits() + 1;
        Self { width: if width < i128::BITS { width } else { i128::BITS }, signed: true, ..*self }
    }

    /// The grids of an `i128` count with 0 to 38 places.
    pub(crate) const BY_PLACES: &'static [Self; 39] = &{
        let (mut grids, mut places) = ([*Self::WHOLE; 39], 1);
        while places < grids.len() {
            grids[places] = Self::decimal(places as u32, i128::BITS, true);
            places += 1;
        }
        grids
    };

    /// One of those, for places that are not in a type.
    #[inline]
    pub(crate) fn of_places(places: u32) -> &'static Self {
        static GRIDS: &[Grid; 39] = Grid::BY_PLACES;
        &GRIDS[places as usize]
    }

    /// Whether the count per one is a power of two.
    pub(crate) const fn is_binary(&self) -> bool {
        self.factors.fives == 0 && self.factors.rest == 1
    }

    /// The count that stands for 1, if it fits `W`.
    #[inline(always)]
    pub(crate) fn per_one<W: Word>(&self) -> Option<W> {
        W::narrow(self.per_one?)
    }

    #[inline]
    pub(crate) const fn per_one_big(&self) -> Big {
        self.per_one_in()
    }

    #[inline]
    pub(crate) const fn per_one_in<const N: usize>(&self) -> Big<N> {
        match self.per_one {
            Some(per_one) => Big::from_u256(per_one),
            None => Big::power_of_two(256),
        }
    }

    /// The count per one is this many twos times an odd number.
    #[inline(always)]
    pub(crate) const fn twos(&self) -> u32 {
        self.factors.twos
    }

    /// That odd number, if it fits `W`.
    #[inline(always)]
    pub(crate) fn odd_part<W: Word>(&self) -> Option<W> {
        W::narrow(self.odd_part)
    }

    /// The most decimal places that any value needs, of those whose expansion ends.
    pub(crate) const fn finite_places(&self) -> u32 {
        if self.factors.twos > self.factors.fives { self.factors.twos } else { self.factors.fives }
    }

    /// Every count lies within ±2^this.
    #[inline(always)]
    pub(crate) const fn magnitude_bits(&self) -> u32 {
        self.width - self.signed as u32
    }

    /// The low `width` bits of `raw`, extended to fill `R`.
    #[inline(always)]
    pub(crate) fn wrap<R: Int>(&self, raw: R) -> R {
        let spare = R::BITS - self.width;
        if spare == 0 { raw } else { raw << spare >> spare }
    }

    /// The greatest count, or the `least`.
    #[inline(always)]
    pub(crate) const fn limit<R: Int>(&self, least: bool) -> R {
        let bits = self.magnitude_bits();
        let (high, low) =
            (!u128::MAX.unbounded_shl(bits.saturating_sub(128)), !u128::MAX.unbounded_shl(bits));
        match (least, self.signed) {
            (false, _) => from_halves((high, low)),
            (true, true) => from_halves((!high, !low)),
            (true, false) => R::ZERO,
        }
    }

    /// Whether every value of `other` is on this grid.
    #[inline]
    pub(crate) const fn contains(&self, other: &Self) -> bool {
        let Some(factor) = Units::new([self, Self::WHOLE], [other, Self::WHOLE]).whole() else {
            return false;
        };
        let beyond = factor.shift_left(other.magnitude_bits());
        self.holds(false, &beyond.minus(&factor)) && (!other.signed || self.holds(true, &beyond))
    }

    /// Whether a count of this sign and magnitude is on the grid.
    #[inline]
    pub(crate) const fn holds<const N: usize>(&self, negative: bool, magnitude: &Big<N>) -> bool {
        let (bits, limit) = (magnitude.bits(), self.magnitude_bits());
        if bits == 0 || !negative {
            bits <= limit
        } else {
            self.signed
                && (bits <= limit || (bits == limit + 1 && magnitude.trailing_zeros() == limit))
        }
    }
}

#[cfg(test)]
mod tests {
    use reference::BigInt;

    use super::*;

    #[test]
    fn every_unit_knows_its_count_per_one_and_the_power_of_ten_below() {
        let power = |base: u8, exponent| BigInt::from(base).pow(exponent);
        let binary = (0..=256).map(|bits| (Grid::binary(bits, 256, false), power(2, bits)));
        let decimal = (0..=77).map(|places| (Grid::decimal(places, 256, false), power(10, places)));
        let ticks = (1..=19).flat_map(|tens| [10u64.pow(tens) - 1, 10u64.pow(tens) + 1]);
        let ticks = ticks.chain([u64::MAX]).map(|n| (Grid::ticks(n, 64, false), n.into()));
        for (grid, per_one) in binary.chain(decimal).chain(ticks) {
            let digits = per_one.to_string();
            let exponent = digits.len() as u32 - 1;
            assert_eq!(grid.coarse_decimal, (U256::new(10).pow(exponent), exponent));
            let terms = Units::new([&grid, Grid::WHOLE], [Grid::WHOLE; 2]).terms();
            assert_eq!(terms, digits.parse().ok().map(|above| (above, U256::ONE)));
        }
    }
}
