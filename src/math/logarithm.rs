//! Logarithms, by way of base 2.

use super::estimate::Estimate;
use super::fraction::{by_tier, high, series, top};
use super::function::{Function, Outcome, beside, exactly, is_narrow};
use super::irrational::{Irrational, Ln2, Log10Of2, Unity};
use super::precise::{Enclosure, Precision, difference};
use super::tables::{INVERSES, LOG2_TERMS, LOGARITHMS};
use super::unit::Float;
use crate::int::{Big, Int, Word};
use crate::kernel::{Grid, Rational};
use crate::number::Source;
use crate::{Error, Rounding};

/// The bits of a logarithm before the point: a sign, and room for ±256.
pub const WHOLE_BITS: u32 = 10;

/// The logarithm to base 2 of a number that is not zero.
///
/// The mantissa is multiplied by a short inverse from a table, which also has the logarithm of that very inverse.
/// That leaves 1 + z, with z below 2^-7.97. In 64 bits the argument, z and the series, which ends at z^6, lose
/// under 128 U in all, or an eighth of a unit of the result; two shifts lose under 1 each. In 128 the series' short
/// terms lose under 2^-101, and all else far less.
#[inline(always)]
pub fn log2<W: Word>(x: Float<W>) -> Estimate<W> {
    let (index, point) =
        ((x.mantissa >> (W::BITS - 9)).cast::<u8>() as usize, W::BITS - WHOLE_BITS);
    let z = high(x.mantissa, INVERSES[index].cast::<W>() << (W::BITS - 16)) << 2;
    let half = high(z, series::<W, true>(z, &LOG2_TERMS, by_tier::<W>(6, 12), 4));
    let fraction = (top::<W>(LOGARITHMS[index]) >> WHOLE_BITS) + (half >> (WHOLE_BITS - 1));
    let sum = ((x.exponent - 1).cast::<W>() << point).wrapping_add(fraction);
    let negative = sum >> (W::BITS - 1) != W::ZERO;
    Estimate {
        negative,
        mantissa: sum.negate_if(negative),
        point: point as i32,
        error: by_tier::<W>(3, 1 << 18).cast(),
    }
}

/// The natural logarithm of the magnitude of `x`, which is not zero, within 2^14.
///
/// With that as m × 2^k and m in [1, 2), ln m is 2 atanh((m - 1) / (m + 1)), which is within 2^13 and a few. The
/// multiple of ln 2 is within 257.
pub fn enclose_ln<const N: usize>(x: &Rational, precision: Precision<N>) -> (bool, Big<N>) {
    let mut m = *x;
    let twos = m.normalize();
    let (above, below) = (m.numerator.resize(), m.denominator.resize());
    let [first, second] = precision.odd_powers(&precision.quotient(above - below, above + below));
    let (ln_m, octaves) = ((first + second) << 1, precision.ln_2() * Big::of(twos));
    if twos < 0 { difference(ln_m, octaves) } else { (false, ln_m + octaves) }
}

/// A `BASE` of 0 stands for e.
#[derive(Clone, Copy)]
pub struct Logarithm<X, const BASE: u8>(pub X);

/// The logarithm of 2 to that base.
pub struct OfTwo<const BASE: u8>;

impl<const BASE: u8> Irrational for OfTwo<BASE> {
    const VALUE: Big = match BASE {
        2 => Unity::VALUE,
        10 => Log10Of2::VALUE,
        _ => Ln2::VALUE,
    };
}

impl<X: Source, const BASE: u8> Function for Logarithm<X, BASE> {
    type Factor = OfTwo<BASE>;
    const IS_NARROW: bool = is_narrow::<X>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        // Were the count itself tested for zero, x86's `bsr` would be left waiting on its last result.
        let x = Float::<W>::of(self.0);
        if x.mantissa == W::ZERO || self.0.has_negative_count() {
            return None;
        }
        Some(log2(x))
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0);
        if x.negative || x.numerator.is_zero() {
            return Some(Err(Error::OutOfDomain));
        }
        if BASE == 0 {
            let excess = x + Rational::of(-1i8);
            return beside(excess, &excess, 2, excess.negative, grid, rounding);
        }
        // Only a whole power of the base has a rational logarithm.
        let (greater, lesser) = (x.numerator.max(x.denominator), x.numerator.min(x.denominator));
        let (power, rest) = greater.div_rem(&lesser);
        let exponent = power.trailing_zeros();
        if !rest.is_zero()
            || exponent > 77 && BASE == 10
            || power != Big::pow(Big::of(BASE), exponent)
        {
            return None;
        }
        exactly((exponent as i32).negate_if(lesser == x.numerator), 1, grid, rounding)
    }

    /// Dividing a logarithm below 2^8 by ln 2 or ln 10 less than doubles its error, and adds under 2^10.
    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let (negative, ln) = enclose_ln(&Rational::of(self.0), precision);
        let mantissa = match BASE {
            2 => precision.quotient(ln, precision.ln_2()),
            10 => precision.quotient(ln, precision.ln_10()),
            _ => ln,
        };
        Some(precision.enclosure((negative, mantissa), 16))
    }
}
