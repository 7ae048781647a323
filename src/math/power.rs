//! Powers and roots: the exponential of a multiple of the logarithm.

use super::estimate::Estimate;
use super::exponential::{enclose_exp, exp2};
use super::function::Function;
use super::irrational::Unity;
use super::logarithm::{LN_LOSS_BITS, WHOLE_BITS, enclose_ln, log2};
use super::loss::Loss;
use super::precise::{Enclosure, Precision};
use super::special::{Outcome, whole};
use super::unit::{ARGUMENT, Normalized};
use crate::int::{Big, Double, Int, Word, limb};
use crate::kernel::root::floor_of_limb;
use crate::kernel::{Grid, Rational, power, word_of};
use crate::number::root::sqrt;
use crate::number::{One, Source, Target, convert, mul_div, to, wider};
use crate::{Error, Rounding};

/// |`base`|^±`exponent`. It declines zero, and an exponent so large that little would be known.
///
/// It is 2^t, where t is the exponent times the logarithm. What t loses, in U:
///
/// | Term | Step | Under |
/// |---|---|---|
/// | `of_logarithm` | its error, in units of 2^10 U, times an exponent below 2^e | that error × 2^(e + 10) |
/// | `of_exponent` | its relative error, times t; from 2^9 on, t is past every range whatever its error | `ARGUMENT` × ⌈t⌉ |
/// | `cut` | the product is shifted | 1 |
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn raised<W: Word>(
    base: Normalized<W>,
    negative: bool,
    exponent: Normalized<W>,
) -> Option<Estimate<W>> {
    if base.mantissa == W::ZERO
        || !(-(W::BITS as i32)..W::BITS as i32 / 2).contains(&exponent.exponent)
    {
        return None;
    }
    let logarithm = log2(base);
    let Double { high, low } = logarithm.mantissa.mul_wide(exponent.mantissa);
    let t = match (logarithm.point - exponent.exponent) as u32 {
        shift if shift < W::BITS => {
            Double { high: high >> shift, low: W::funnel_left(high, low, W::BITS - shift) }
        }
        shift => Double { high: W::ZERO, low: high >> (shift - W::BITS) },
    };
    let of_logarithm = logarithm.error << (exponent.exponent + WHOLE_BITS as i32).max(0) as u32;
    let of_exponent = ARGUMENT.in_tier::<W>() * (t.high.min(512u16.cast()) + W::ONE);
    let error = of_logarithm + of_exponent + Loss::CUT.in_tier();
    Some(exp2(logarithm.negative != negative, t, error))
}

/// The multiple of the logarithm is within its error times the exponent, and 1 more, which at most doubles that.
fn enclose_power<const N: usize>(
    base: &Rational,
    exponent: &Rational,
    negative: bool,
    precision: Precision<N>,
) -> Enclosure<N> {
    let (below_one, ln) = enclose_ln(base, precision);
    let (product, _) =
        (ln * exponent.numerator.resize()).rare_div_rem(&exponent.denominator.resize());
    let exponent_bits = (exponent.numerator.bits() + 1).saturating_sub(exponent.denominator.bits());
    Enclosure {
        negative,
        ..enclose_exp(
            below_one != exponent.negative,
            product,
            LN_LOSS_BITS + exponent_bits + 1,
            precision,
        )
    }
}

/// With both in lowest terms, (a / b)^(p / q) is rational only if a and b are whole qth powers. Requires that it is not [`trivial`].
#[inline]
fn rational_power(
    base: Rational,
    exponent: Rational,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome> {
    let (base, exponent) = (base.reduced(), exponent.reduced());
    // A greater q leaves no whole root but of 1, and a greater p no result that is exact or a tie.
    let [p, q] = [exponent.numerator, exponent.denominator]
        .map(|term| term.as_u128().filter(|&term| term <= 258));
    let (p, q) = (p? as i32, q? as u32);
    let whole_root = |term: Big| Some(term.root(q)).filter(|&root| Big::pow(root, q) == term);
    let root = Rational {
        numerator: whole_root(base.numerator)?,
        denominator: whole_root(base.denominator)?,
        ..base
    };
    Some(power::power(root, p.negate_if(exponent.negative), grid, rounding))
}

/// A power of 0 or of ±1, given its sign and whether its exponent is below zero.
#[inline(always)]
fn trivial<T: Target>(
    base: impl Source,
    [negative, inverted]: [bool; 2],
    target: T,
    rounding: Rounding,
) -> Option<Outcome<T::Output>> {
    match whole::<i8>(base)? {
        0 if inverted => Some(Err(Error::DivisionByZero)),
        base @ -1..=1 => Some(convert(base.abs().negate_if(negative), target, rounding)),
        _ => None,
    }
}

/// [`rational_power`] as `±|base|^(±p / q)`, where every term fits a limb. On a grid of 32 bits, no other is exact or a tie.
#[inline]
fn short_rational_power<X: Source, T: Target>(
    base: X,
    [negative, inverted]: [bool; 2],
    (p, q): (u64, u64),
    target: T,
    rounding: Rounding,
) -> Option<Outcome<T::Output>> {
    let [p, q] = limb::reduced(p, q).map(|term| u32::try_from(term).ok().filter(|&term| term < 64));
    let (p, q) = p.zip(q)?;
    let power_of_root = |term: u64| {
        let root = match q {
            1 => term,
            2 => floor_of_limb(term),
            _ => (0..=term.ilog2() / q).rev().fold(0, |root: u64, bit| {
                root | u64::from(
                    (root | 1 << bit).checked_pow(q).is_some_and(|power| power <= term),
                ) << bit
            }),
        };
        root.checked_pow(p).filter(|_| root.pow(q) == term)
    };
    let [above, below] =
        limb::reduced(word_of(base.to_count())?, base.own_grid().per_one()?).map(power_of_root);
    let (above, below) = if inverted { below.zip(above) } else { above.zip(below) }?;
    Some(mul_div(above, 1i8.negate_if(negative), below, target, rounding))
}

#[derive(Clone, Copy)]
pub struct Pow<X, Y>(pub X, pub Y);

impl<X: Source, Y: Source> Pow<X, Y> {
    /// Whether the result is negative, or `None` if it is not real.
    #[inline(always)]
    fn sign(self) -> Option<bool> {
        /// A wrapped count keeps its parity.
        #[inline(never)]
        fn is_odd(exponent: impl Source) -> Option<bool> {
            Some(convert(exponent, to::<u8>(), Rounding::Exact).ok()?.wrapped.is_odd())
        }
        if self.0.has_negative_count() { is_odd(self.1) } else { Some(false) }
    }
}

impl<X: Source, Y: Source> Function for Pow<X, Y> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, Y>();

    /// That of the repeated product. The decimal specification gives a fractional power every place.
    #[inline]
    fn natural_scale(self) -> u32 {
        match convert(self.1, to::<u8>(), Rounding::Exact) {
            _ if self.0.to_count() == Int::ZERO => 0,
            Ok(times) => self.0.own_places() * u32::from(times.saturated()),
            Err(_) => u32::MAX,
        }
    }

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        Some(Estimate {
            negative: self.sign()?,
            ..raised(Normalized::of(self.0), self.1.has_negative_count(), Normalized::of(self.1))?
        })
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        let Some(negative) = self.sign() else { return Some(Err(Error::OutOfDomain)) };
        if self.1.to_count() == Int::ZERO {
            return Some(convert(1u8, target, rounding));
        }
        let signs = [negative, self.1.has_negative_count()];
        trivial(self.0, signs, target, rounding).or_else(|| {
            let exponent = (word_of(self.1.to_count())?, self.1.own_grid().per_one()?);
            short_rational_power(self.0, signs, exponent, target, rounding)
        })
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        rational_power(Rational::of(self.0), Rational::of(self.1), grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        Some(enclose_power(&Rational::of(self.0), &Rational::of(self.1), self.sign()?, precision))
    }
}

#[derive(Clone, Copy)]
pub struct Root<X>(pub X, pub u32);

impl<X: Source> Root<X> {
    /// As [`Function::evaluate`], but a square root has a kernel of its own.
    #[inline]
    pub fn evaluate<T: Target>(self, target: T, rounding: Rounding) -> Outcome<T::Output> {
        if self.1 == 2 {
            sqrt(self.0, target, rounding)
        } else {
            Function::evaluate(self, target, rounding)
        }
    }

    #[inline(always)]
    fn check(self) -> Result<(), Error> {
        match self.1 {
            0 => Err(Error::OutOfDomain),
            n if self.0.has_negative_count() && !n.is_odd() => Err(Error::NegativeRoot),
            _ => Ok(()),
        }
    }
}

impl<X: Source> Function for Root<X> {
    type Factor = Unity;
    const WIDTH: u32 = wider::<X, One>();

    #[inline(always)]
    fn estimate<W: Word>(self) -> Option<Estimate<W>> {
        self.check().ok()?;
        // The numerator is just under a power of two, so that the quotient fits. It is short by under 4 U of itself.
        let n = Normalized::<W>::of_count(self.1);
        let (mantissa, _) = W::div_wide(Double { high: !W::ZERO >> 1, low: !W::ZERO }, n.mantissa);
        let estimate = raised(
            Normalized::of(self.0),
            false,
            Normalized { mantissa, exponent: 1 - n.exponent },
        )?;
        Some(Estimate { negative: self.0.has_negative_count(), ..estimate })
    }

    #[inline(always)]
    fn plain_case<T: Target>(self, target: T, rounding: Rounding) -> Option<Outcome<T::Output>> {
        if let Err(error) = self.check() {
            return Some(Err(error));
        }
        let signs = [self.0.has_negative_count(), false];
        trivial(self.0, signs, target, rounding)
            .or_else(|| short_rational_power(self.0, signs, (1, self.1.into()), target, rounding))
    }

    fn special_case(self, grid: &Grid, rounding: Rounding) -> Option<Outcome> {
        rational_power(Rational::of(self.0), Rational::ratio(1u8, self.1), grid, rounding)
    }

    fn enclose<const N: usize>(self, precision: Precision<N>) -> Option<Enclosure<N>> {
        let exponent = &Rational::ratio(1u8, self.1);
        Some(enclose_power(&Rational::of(self.0), exponent, self.0.has_negative_count(), precision))
    }
}
