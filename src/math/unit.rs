//! Into binary and back. Nothing is divided by a unit at run time: it is folded into a constant, so a decimal
//! costs what a binary type does, and all units share the tables.

use super::fraction::{high, top};
use super::irrational::{Irrational, POINT, Unity};
use super::loss::Loss;
use crate::int::{Big, Double, Int, Word};
use crate::kernel::Grid;
use crate::number::Source;

/// What [`Normalized::of`] loses, in U of the value. The count and the unit are each cut at a half or more, and their
/// product is a quarter or more.
pub const ARGUMENT: Loss =
    Loss::sum(&[Loss::CUT.times(2), Loss::CUT.times(2), Loss::PRODUCT.times(4)]);

/// Evaluates `$value` for the grid of `$T`, or of `$places` places if it has its own, while compiling.
macro_rules! for_grid {
    ($T:ty, $places:expr, |$grid:ident| $value:expr) => {{
        let table = const {
            let $grid = <$T>::GRID;
            let (mut table, mut places) = ([$value; Grid::BY_PLACES.len()], 0);
            while <$T>::HAS_OWN_PLACES && places < table.len() {
                let $grid = &Grid::BY_PLACES[places];
                (table[places], places) = ($value, places + 1);
            }
            &{ table }
        };
        table[$places as usize]
    }};
}

/// `mantissa` × 2^(`exponent` - BITS), with the top bit of the mantissa set unless it is zero.
#[derive(Clone, Copy)]
pub struct Normalized<W> {
    pub mantissa: W,
    pub exponent: i32,
}

impl Normalized<u128> {
    /// `value` × 2^-`point`, rounded down. Requires 128 bits or more.
    const fn of_big(value: Big, point: u32) -> Self {
        let bits = value.bits();
        Self {
            mantissa: value.shift_right(bits - 128).low_u256().as_u128(),
            exponent: bits as i32 - point as i32,
        }
    }

    #[inline(always)]
    fn cut<W: Word>(self) -> Normalized<W> {
        Normalized { mantissa: top(self.mantissa), exponent: self.exponent }
    }
}

impl<W: Word> Normalized<W> {
    /// The magnitude of a count, rounded down. Zero has an exponent below all others.
    #[inline(always)]
    pub fn of_count<R: Int>(count: R) -> Self {
        #[inline(always)]
        fn normalized<V: Word, W: Word>(magnitude: V) -> Normalized<W> {
            let zeros = magnitude.leading_zeros();
            let mantissa = (magnitude << (zeros % V::BITS) >> (V::BITS - W::BITS)).cast();
            Normalized {
                mantissa,
                exponent: if magnitude == V::ZERO { -1024 } else { (V::BITS - zeros) as i32 },
            }
        }
        if const { R::BITS <= W::BITS } {
            normalized::<W, W>(count.magnitude())
        } else {
            normalized::<R::Word, W>(count.magnitude())
        }
    }

    /// A float that is zero or at least 1, for a word of 64 bits.
    #[inline(always)]
    pub fn of_float(value: f64) -> Self {
        let bits = value.to_bits();
        Self {
            mantissa: (bits << 11 | u64::from(bits != 0) << 63).cast(),
            exponent: (bits >> 52) as i32 - 1022,
        }
    }

    /// The magnitude of a number, short by less than [`ARGUMENT`] of itself.
    #[inline(always)]
    pub fn of<T: Source>(x: T) -> Self {
        let places = x.own_places();
        let count = Self::of_count(x.to_count());
        if const { !T::HAS_OWN_PLACES && T::GRID.is_binary() } {
            return Self { exponent: count.exponent - T::GRID.twos() as i32, ..count };
        }
        let unit: Self = for_grid!(T, places, |grid| Normalized::of_big(
            Unity::VALUE.div_rem(&grid.per_one_big()).0,
            POINT
        ))
        .cut();
        let product = high(count.mantissa, unit.mantissa);
        let short = (product >> (W::BITS - 1) == W::ZERO) as u32;
        Self { mantissa: product << short, exponent: count.exponent + unit.exponent - short as i32 }
    }

    /// `K` times the count per one of `T`, rounded down.
    #[inline(always)]
    pub fn per_one<T: Source, K: Irrational>(places: u32) -> Self {
        for_grid!(T, places, |grid| Normalized::of_big(K::VALUE.times(&grid.per_one_big()), POINT))
            .cut()
    }
}

/// What [`times_half`] loses, in U. The constant is cut to two words, which times a count of one word is a cut, and
/// its lower word is multiplied.
pub const TIMES_HALF: Loss = Loss::sum(&[Loss::CUT, Loss::PRODUCT]);

/// Whether `x` is negative, and |`x`| × `K` / 2 with a word after the point. `K` is below 2.
#[inline(always)]
pub fn times_half<K: Irrational, W: Word, T: Source>(x: T) -> Option<(bool, Double<W>)> {
    let places = x.own_places();
    let (upper, lower) = for_grid!(T, places, |grid| {
        let (fraction, _) = K::VALUE.div_rem(&grid.per_one_big());
        fraction.shift_right(POINT + 1 - 256).low_u256().into_words()
    });
    let (first, second): (W, W) = (top(upper), if W::BITS == 64 { upper } else { lower }.cast());
    let count: W = crate::kernel::word_of(x.to_count())?;
    let (product, _) =
        count.mul_wide(first).overflowing_add(Double { high: W::ZERO, low: high(count, second) });
    Some((x.to_count().is_below_zero(), product))
}
