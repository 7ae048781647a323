//! Logarithms, by way of base 2.

use super::estimate::Estimate;
use super::fraction::{by_tier, entry, high, index_bits, series};
use super::function::Function;
use super::irrational::{Irrational, Ln2, Log10Of2, Unity};
use super::loss::Loss;
use super::precise::{Enclosure, Precision, SERIES_LOSS_BITS, difference};
use super::special::{Outcome, near_tangent, whole, whole_at};
use super::tables::{INVERSES, LOG2_TERMS, LOGARITHMS};
use super::unit::{ARGUMENT, Normalized};
use crate::int::{Big, Double, Int, Sign, Word};
use crate::kernel::{Grid, Rational, unless_an_error};
use crate::number::{One, Source, Target, convert, mul_div, to, wider};
use crate::{Error, Rounding};

/// The bits of a logarithm before the point: a sign, and room for ±256.
pub const WHOLE_BITS: u32 = 10;

/// What [`log2`] loses, in U. An error in 1 + z counts for 1 / ln 2 of itself, which is under 1.5.
///
/// | Term | Step | 64 bits | 128 bits |
/// |---|---|---|---|
/// | `argument` | the argument's own error | 1.5 times that | 1.5 times that |
/// | `reduction` | the product that gives (1 + z) / 4 | 6 products | 6 products |
/// | `truncation` | the series ends at z^6 or z^12; the next term is z^n / (n ln 2) | 61.1 | 2^21.3 |
/// | `horner` | the series' own error, times 2z | 0.07 | 2^26.8 |
/// | `doubling` | z times the series, which gives half of the logarithm | 2 products | 2 products |
/// | `table` | the entry is cut | 1 | 1 |
///
/// The result's unit is 2^10 U, and the entry and the series are each cut to it.
const LOG2: Loss = {
    let (argument, reduction) = (ARGUMENT.times(3).over(2), Loss::PRODUCT.times(6));
    let truncation = Loss(62, 1 << 22);
    let horner = Loss(1, 1 << 27);
    let (doubling, table) = (Loss::PRODUCT.times(2), Loss::CUT);
    let in_u = Loss::sum(&[argument, reduction, truncation, horner, doubling, table]);
    Loss::sum(&[in_u.over(1 << WHOLE_BITS), Loss::CUT, Loss::CUT])
};

/// The logarithm to base 2 of a number that is not zero.
///
/// The mantissa is multiplied by a 16-bit inverse from a table, which also has the logarithm of that very inverse.
/// That leaves 1 + z, with z from 0 to below 2^-7.97.
#[inline(always)]
pub fn log2<W: Word>(x: Normalized<W>) -> Estimate<W> {
    let (bits, point) = (index_bits::<W>(), W::BITS - WHOLE_BITS);
    let index = (x.mantissa << 1 >> (W::BITS - bits)).cast::<u8>() as usize;
    let z = high(x.mantissa, INVERSES[index << (8 - bits)].cast::<W>() << (W::BITS - 16)) << 2;
    let half = high(z, series(Sign::Minus, z, &LOG2_TERMS, by_tier::<W>([6, 9, 12]), 4));
    let logarithm: W = entry!(LOGARITHMS[index] as W);
    let fraction = (logarithm >> WHOLE_BITS) + (half >> (WHOLE_BITS - 1));
    let sum = ((x.exponent - 1).cast::<W>() << point).wrapping_add(fraction);
    let negative = sum >> (W::BITS - 1) != W::ZERO;
    Estimate {
        negative,
        mantissa: sum.negate_if(negative),
        point: point as i32,
        error: LOG2.in_tier(),
    }
}

/// What [`enclose_ln`] loses: twice the series' 2^12, under 3 for the quotient, and 1 for each of 257 octaves.
pub const LN_LOSS_BITS: u32 = SERIES_LOSS_BITS + 2;

/// The natural logarithm of the magnitude of `x`, which is not zero. With that as m × 2^k and m in [1, 2), ln m is
/// 2 atanh((m - 1) / (m + 1)).
pub fn enclose_ln<const N: usize>(x: &Rational, precision: Precision<N>) -> (bool, Big<N>) {
    let mut m = *x;
    let twos = m.normalize();
    let (above, below) = (m.numerator.resize(), m.denominator.resize());
    let [first, second] = precision.odd_powers(&precision.quotient(above - below, above + below));
    let (ln_m, octaves) = ((first + second) << 1, precision.ln_2() * Big::of(twos));
    if twos < 0 { difference(&ln_m, &octaves) } else { (false, ln_m + octaves) }
}

/// The base of a logarithm, where that is known while compiling.
pub trait Base: Copy {
    /// The logarithm of 2.
    type OfTwo: Irrational;
    /// `None` for e.
    const WHOLE: Option<u8>;
}

macro_rules! bases {
    ($($name:ident: $of_two:ident, $whole:expr;)*) => {$(
        #[derive(Clone, Copy)]
        pub struct $name;

        impl Base for $name {
            type OfTwo = $of_two;
            const WHOLE: Option<u8> = $whole;
        }
    )*};
}

bases! {
    E: Ln2, None;
    Two: Unity, Some(2);
    Ten: Log10Of2, Some(10);
}

/// The logarithm to base 2. It declines what is not above zero.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn log2_of<W: Word>(x: impl Source) -> Option<Estimate<W>> {
    // Were the count itself tested for zero, x86's `bsr` would be left waiting on its last result.
    let magnitude = Normalized::<W>::of(x);
    if magnitude.mantissa == W::ZERO || x.has_negative_count() {
        None
    } else {
        Some(log2(magnitude))
    }
}

#[inline(always)]
fn is_positive(x: impl Source) -> bool {
    x.to_count() > Int::ZERO
}

/// The logarithm, if `x` or its reciprocal is a power of `base` that fits a limb.
#[inline]
fn whole_logarithm<T: Target>(
    x: impl Source,
    base: u64,
    target: T,
    rounding: Rounding,
) -> Option<Outcome<T::Output>> {
    let (power, below_one) = match whole::<u64>(x) {
        Some(power) => (power, false),
        None => (unless_an_error(mul_div(One, One, x, to(), Rounding::Exact))?, true),
    };
    let exponent = power.checked_ilog(base).filter(|&exponent| base.pow(exponent) == power)?;
    Some(convert((exponent as i8).negate_if(below_one), target, rounding))
}

/// The logarithm if it is rational.
#[inline]
fn rational_logarithm(
    x: Rational,
    base: Rational,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome> {
    let below_one = [x, base].map(|value| value.numerator < value.denominator);
    let [x, base] =
        [x, base].map(Rational::reduced).map(|Rational { numerator, denominator, .. }| {
            [numerator.max(denominator), numerator.min(denominator)]
        });
    let (p, q) = exponents(x, base)?;
    Some(<Rational>::ratio(p, q).negate_if(below_one[0] != below_one[1]).round_to(grid, rounding))
}

/// The p and q for which x^q = base^p, given each as its greater term and its lesser. Both are then whole powers of one
/// ratio, so Euclid's algorithm on the exponents divides one by the other, term by term and with no remainder.
#[inline]
fn exponents(mut x: [Big; 2], base: [Big; 2]) -> Option<(u32, u32)> {
    let mut whole = 0;
    while x[0] >= base[0] {
        let [(above, first), (below, second)] = [0, 1].map(|term| x[term].div_rem(&base[term]));
        if !(first.is_zero() && second.is_zero()) {
            return None;
        }
        (x, whole) = ([above, below], whole + 1);
    }
    if x[0] == Big::ONE {
        return (x[1] == Big::ONE).then_some((whole, 1));
    }
    let (p, q) = exponents(base, x)?;
    Some((whole * p + q, p))
}

#[derive(Clone, Copy)]
pub struct Logarithm<X, B>(pub X, pub B);

impl<X: Source, B: Base> Function for Logarithm<X, B> {
    type Factor = B::OfTwo;
    const WIDTH: u32 = wider::<X, One>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        log2_of(self.0)
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        match B::WHOLE {
            _ if !is_positive(self.0) => Some(Err(Error::OutOfDomain)),
            Some(base) => whole_logarithm(self.0, base.into(), target, rounding),
            None => whole_at((self.0, 1), 0, target, rounding),
        }
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        let x = Rational::of(self.0);
        match B::WHOLE {
            Some(base) => rational_logarithm(x, Rational::whole(base), grid, rounding),
            None => {
                let excess = x + Rational::whole(-1i8);
                near_tangent(excess, &excess, 2, excess.negative, grid, rounding)
            }
        }
    }

    /// Dividing a logarithm below 2^8 by ln 2 or ln 10 less than doubles its error, and adds under 2^10.
    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let (negative, ln) = enclose_ln(&Rational::of(self.0), precision);
        let mantissa = match B::WHOLE {
            Some(2) => precision.quotient(ln, precision.ln_2()),
            Some(_) => precision.quotient(ln, precision.ln_10()),
            None => ln,
        };
        Some(precision.enclosure((negative, mantissa), LN_LOSS_BITS + 2))
    }
}

/// The logarithm of the first to the base of the second, as a quotient of two logarithms.
#[derive(Clone, Copy)]
pub struct ToAnyBase<X, B>(pub X, pub B);

/// Both logarithms are within e, and the divisor d is far above e, so what it could be is at least d / 2.
///
/// | Term | Step | Loses under |
/// |---|---|---|
/// | `of_dividend` | the dividend's error | 2e / d |
/// | `of_divisor` | the divisor's | 2e / d, times the quotient |
/// | `cut` | the division | 1 |
impl<X: Source, B: Source> Function for ToAnyBase<X, B> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, B>();
    const IS_PLAIN_WHEN_SHORT: bool = false;

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        let (above, below) = (log2_of::<W>(self.0)?, log2_of::<W>(self.1)?);
        let shift = Some(below.mantissa.leading_zeros()).filter(|&shift| shift < W::BITS / 2)?;
        let (mantissa, _) =
            W::div_wide(Double { high: above.mantissa, low: W::ZERO }, below.mantissa << shift);
        // The divisor is at least 2^(BITS - 1 - shift) of its units, so 2e / d is at most 4e of the quotient's.
        let point = W::BITS - shift;
        let of_dividend = above.error << 2;
        let of_divisor = below.error * ((mantissa >> (point - 2)) + W::ONE);
        let error = of_dividend + of_divisor + Loss::CUT.in_tier();
        Some(Estimate {
            negative: above.negative != below.negative,
            mantissa,
            point: point as i32,
            error,
        })
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        if !is_positive(self.0) || !is_positive(self.1) || whole::<u8>(self.1) == Some(1) {
            return Some(Err(Error::OutOfDomain));
        }
        whole_logarithm(self.0, whole(self.1)?, target, rounding)
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        rational_logarithm(Rational::of(self.0), Rational::of(self.1), grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let [(x_below_one, above), (base_below_one, below)] =
            [Rational::of(self.0), Rational::of(self.1)].map(|value| enclose_ln(&value, precision));
        if below.bits() <= LN_LOSS_BITS + 2 {
            return None;
        }
        // 1 / d is at most 2^shift, and 1 more than the quotient is below 2^whole_bits.
        let (quotient, shift) =
            (precision.quotient(above, below), (precision.0 + 1).saturating_sub(below.bits()));
        let whole_bits = quotient.bits().saturating_sub(precision.0) + 1;
        Some(precision.enclosure(
            (x_below_one != base_below_one, quotient),
            LN_LOSS_BITS + shift + whole_bits + 2,
        ))
    }
}
