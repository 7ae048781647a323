//! Crossings between a count on a grid and an IEEE float, each rounded once.
//!
//! Both directions have three tiers, and one that cannot be sure declines: a single float
//! operation, a double-word integer one, and big integers.

use super::fpu::{adjacent_integer, nearest_integer};
use super::{Fitted, Grid, Outcome, Rational, tuned};
use crate::arch::STRICT_FLOATS;
use crate::error::or_panic;
use crate::int::{Big, Divide, Double, Int, Known, Word};
use crate::int::{POWERS_OF_TEN, limb, narrowed, rarely};
use crate::{Error, Rounding};

/// `f32` or `f64`.
pub trait Float: Copy + PartialEq + Into<f64> + core::ops::Div<Output = Self> {
    const BITS: u32;
    /// The bits of the significand, the hidden one included.
    const PRECISION: u32;
    /// Normal values run from 2^(1 - this) to just below 2^(1 + this).
    const GREATEST_EXPONENT: i32;
    /// Decimals of so many digits are all different floats.
    const DIGITS: u32;
    /// A magnitude with greater bits is a NaN.
    const INFINITY_BITS: u64 = (2 * Self::GREATEST_EXPONENT as u64 + 1) << (Self::PRECISION - 1);

    fn nearest_to(value: i64) -> Self;
    fn neighbours(self) -> [Self; 2];
    fn to_word(self) -> u64;
    fn from_word(bits: u64) -> Self;

    /// The sign bit, and the other bits.
    #[inline(always)]
    fn parts(self) -> (bool, u64) {
        (self.to_word() >> (Self::BITS - 1) != 0, self.to_word() & u64::low_bits(Self::BITS - 1))
    }

    /// The same value as an `f64`. A processor that flushes subnormals would convert one to zero.
    #[inline(always)]
    fn widened(self) -> f64 {
        let (sign, magnitude) = self.parts();
        if Self::BITS == 64 || !(1..1 << (Self::PRECISION - 1)).contains(&magnitude) {
            return self.into();
        }
        rarely();
        let least_exponent = 2 - Self::GREATEST_EXPONENT - Self::PRECISION as i32;
        f64::from_bits(
            f64::from(magnitude as i32).scaled(least_exponent).to_bits() | u64::from(sign) << 63,
        )
    }

    /// `self` × 2^`exponent`. Requires both that and `self` to be normal.
    #[inline(always)]
    fn scaled(self, exponent: i32) -> Self {
        Self::from_word(
            self.to_word().wrapping_add_signed(i64::from(exponent) << (Self::PRECISION - 1)),
        )
    }
}

macro_rules! impl_float {
    ($($float:ident: $bits:ty),*) => {$(
        impl Float for $float {
            const BITS: u32 = <$bits>::BITS;
            const PRECISION: u32 = $float::MANTISSA_DIGITS;
            const GREATEST_EXPONENT: i32 = $float::MAX_EXP - 1;
            const DIGITS: u32 = $float::DIGITS;

            #[inline(always)]
            fn neighbours(self) -> [Self; 2] {
                [self.next_down(), self.next_up()]
            }
            #[inline(always)]
            fn nearest_to(value: i64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn to_word(self) -> u64 {
                self.to_bits().into()
            }
            #[inline(always)]
            fn from_word(bits: u64) -> Self {
                Self::from_bits(bits as $bits)
            }
        }
    )*};
}

impl_float!(f32: u32, f64: u64);

/// The count per one, if `F` holds it exactly, and its reciprocal is normal.
#[inline(always)]
pub fn exact_per_one<F: Float>(grid: &Grid) -> Option<F> {
    let odd_part = grid.odd_part::<u64>()?;
    let exact = odd_part >> F::PRECISION == 0
        && ((grid.twos() + odd_part.ilog2()) as i32) < F::GREATEST_EXPONENT - 1;
    (STRICT_FLOATS && exact).then(|| F::nearest_to(odd_part as i64).scaled(grid.twos() as i32))
}

/// The float nearest to the value of `count`, with ties to even. In another mode of the processor's, it is
/// either float beside the value.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn to_float<F: Float, R: Int>(count: R, grid: &Grid) -> F {
    if let (true, Some(per_one)) = (grid.magnitude_bits() < 64, exact_per_one::<F>(grid)) {
        // Only one step rounds: the conversion if the unit is a power of two, and else the divide.
        let count: i64 = count.cast();
        if grid.odd_part() == Some(1u64)
            || count.wrapping_add(1 << F::PRECISION) as u64 <= 2 << F::PRECISION
        {
            return F::nearest_to(count) / per_one;
        }
        rarely();
    }
    if count == R::ZERO {
        return F::nearest_to(0);
    }
    let (significand, exponent) = leading_bits(count, grid);
    // Every grid lies within 2^±256, so only an f32 can leave the normal range.
    let leading = exponent + significand.unsigned_abs().ilog2() as i32;
    if F::GREATEST_EXPONENT > 256
        || (1 - F::GREATEST_EXPONENT..=F::GREATEST_EXPONENT).contains(&leading)
    {
        // A carry out of the greatest exponent gives the bits of infinity, as it should.
        return F::nearest_to(significand).scaled(exponent);
    }
    or_panic(assemble(significand, exponent, Rounding::HalfEven)).wrapped
}

/// The value of a count that is not zero as 62 or 63 bits rounded to odd, and their exponent. With those bits to
/// spare, rounding it again gives what rounding the exact value would.
#[inline(always)]
pub fn leading_bits<R: Int>(count: R, grid: &Grid) -> (i64, i32) {
    let (Some(magnitude), Some(odd_part)) =
        (u128::narrow(count.magnitude::<R::Word>()), grid.odd_part::<u64>())
    else {
        return leading_bits_of_ratio(<Rational>::new(count, grid));
    };
    let (raised, divisor_raised) = (magnitude.leading_zeros(), odd_part.leading_zeros());
    let normal = magnitude << raised;
    let (high, low) = limb::split(normal >> 2);
    let (quotient, remainder) = Known(odd_part << divisor_raised).divide(Double { high, low });
    let sticky = remainder | normal as u64 & 3 != 0;
    let exponent = (2 + divisor_raised) as i32 - (raised + grid.twos()) as i32;
    (((quotient | u64::from(sticky)) as i64).negate_if(count.is_below_zero()), exponent)
}

#[inline(never)]
pub fn leading_bits_of_ratio<const N: usize>(mut value: Rational<N>) -> (i64, i32) {
    let exponent = value.normalize() as i32 - 62;
    value.numerator = value.numerator << 62;
    ((or_panic(value.round(Rounding::ToOdd)).low_limb() as i64).negate_if(value.negative), exponent)
}

/// `significand` × 2^`exponent`, rounded to a float, which on overflow is an infinity. Requires a significand with
/// two bits more than the float's.
#[inline(always)]
pub fn assemble<F: Float>(significand: i64, exponent: i32, rounding: Rounding) -> Outcome<F> {
    let least_normal = 1 - F::GREATEST_EXPONENT;
    let leading = (exponent + significand.unsigned_abs().ilog2() as i32).max(least_normal);
    let dropped = (leading + 1 - F::PRECISION as i32 - exponent).min(100) as u32;
    let units =
        tuned::shift_right(i128::from(significand), dropped, rounding)?.unsigned_abs() as u64;
    // The hidden bit adds 1 to the exponent's field, and a carry out of the significand another.
    let field = leading.min(F::GREATEST_EXPONENT + 1) - least_normal;
    let magnitude = ((field as u64) << (F::PRECISION - 1)) + units;
    let (infinity, negative) = (F::INFINITY_BITS, significand < 0);
    let wrapped = F::from_word(u64::from(negative) << (F::BITS - 1) | magnitude.min(infinity));
    Ok(Fitted { wrapped, overflow: magnitude >= infinity, negative })
}

/// The shortest decimal of a float, as digits and places, if it has at most `F::DIGITS` digits and
/// they lie near the point. Zeros may end the digits.
///
/// Both terms of the divide are exact, so it rounds as parsing would. No other decimal of so few digits
/// gives the same float, so the shortest has the same value as one that does. In another mode of the
/// processor's, the product and the quotient err the same way, so both tests pass only if both are exact.
#[inline(always)]
pub fn short_decimal<F: Float>(value: F) -> Option<(i64, u32)> {
    let wide: f64 = value.into();
    // 1234 / 4096 is just above log10(2), so there are at most this many whole digits.
    let whole_bits = ((wide.to_bits() >> 52) as i32 & 0x7ff) - 1022;
    let whole_digits = (whole_bits * 1234).div_euclid(4096) + 1;
    // 10^n is exact while 5^n fits the significand.
    let places = (F::DIGITS as i32 - whole_digits).clamp(0, (F::PRECISION as i32 * 3 / 7).min(18));
    let power = POWERS_OF_TEN[places as usize] as i64;
    let digits = nearest_integer(wide * power as f64)?;
    let short = digits.unsigned_abs() < POWERS_OF_TEN[F::DIGITS as usize] as u64;
    let parsed = F::nearest_to(digits) / F::nearest_to(power);
    (STRICT_FLOATS && short && parsed.to_word() == value.to_word())
        .then_some((digits, places as u32))
}

/// A finite float as `significand` × 2^`exponent`.
#[derive(Clone, Copy)]
pub struct Finite {
    pub significand: i64,
    pub exponent: i32,
}

impl Finite {
    #[inline(always)]
    pub fn new<F: Float>(value: F) -> Result<Self, Error> {
        let ((negative, bits), places) = (value.parts(), F::PRECISION - 1);
        let field = (bits >> places) as i32;
        if bits >= F::INFINITY_BITS {
            return Err(Error::NotFinite);
        }
        let magnitude = (bits & u64::low_bits(places) | u64::from(field != 0) << places) as i64;
        Ok(Self {
            significand: magnitude.negate_if(negative),
            exponent: field.max(1) - F::GREATEST_EXPONENT - places as i32,
        })
    }

    /// The value, or if it is far above every range or below every unit, a nearer one that is too.
    fn clamped(self) -> Rational {
        let (up, down) =
            (self.exponent.clamp(0, 300) as u32, (-self.exponent).clamp(0, 400) as u32);
        let numerator = Big::of(self.significand) << up;
        Rational { negative: self.significand < 0, numerator, denominator: Big::ONE << down }
    }
}

/// The integer nearest to the exact product, if the float one can tell. Rounding in any mode keeps order, and each
/// half is a float, so that is on the same side of a half unless it lands on it.
#[inline(always)]
pub fn nearest_product(value: f64, per_one: f64) -> Option<i64> {
    let product = value * per_one;
    let count = adjacent_integer(product);
    (product.abs() < (1u64 << 51) as f64 && (product - count as f64).abs() < 0.5).then_some(count)
}

/// The exact value of a float, rounded to a count on `grid`. One that is out of range is not wrapped.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn from_float<R: Int, F: Float>(value: F, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    if let (true, Some(per_one)) =
        (R::BITS <= 64 && rounding.is_nearest(), exact_per_one::<f64>(grid))
    {
        if let Some(count) = nearest_product(value.widened(), per_one) {
            return Ok(grid.fit_int(count));
        }
        rarely();
    }
    let finite = Finite::new(value)?;
    let Some(odd_part) = grid.odd_part::<u64>() else {
        return from_float_by_rationals(finite, grid, rounding);
    };
    let (product, raise) = (
        i128::from(finite.significand) * i128::from(odd_part),
        finite.exponent + grid.twos() as i32,
    );
    match F::PRECISION + (odd_part - 1).checked_ilog2().map_or(0, |log| log + 1) {
        ..=29 if R::BITS <= 32 => raised(product as i32, raise, grid, rounding),
        ..=61 if R::BITS <= 64 => raised(product as i64, raise, grid, rounding),
        _ => raised(product, raise, grid, rounding),
    }
}

/// `value` × 2^`raise`, for a value within ±2^(`I::BITS` - 3), so that all shifts past that round alike.
#[inline(always)]
fn raised<I: Int, R: Int>(value: I, raise: i32, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    if raise < 0 {
        let shift = raise.unsigned_abs().min(I::BITS - 2);
        return Ok(grid.fit_int(tuned::shift_right(value, shift, rounding)?));
    }
    let shift = (raise as u32).min(R::BITS - 1);
    let count = narrowed::<R>(value).filter(|&count| {
        count << shift >> shift == count && (shift == raise as u32 || count == R::ZERO)
    });
    Ok(count.map_or(Fitted::beyond(value.is_below_zero()), |count| grid.fit_int(count << shift)))
}

#[inline(never)]
fn from_float_by_rationals<R: Int>(value: Finite, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    value.clamped().round_to(grid, rounding)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_amounts_take_the_float_paths() {
        let per_one = exact_per_one::<f64>(Grid::of_places(8));
        assert_eq!(per_one, STRICT_FLOATS.then_some(1e8));
        assert_eq!(
            [19.99, 0.125, 1e14].map(|x| nearest_product(x, 100.0)),
            [Some(1999), None, None]
        );
        for (value, digits, places) in [
            (19.99, 199_900_000_000_000, 13),
            (-0.025, -250_000_000_000_000, 16),
            (123_456_789.012_345, 123_456_789_012_345, 6),
        ] {
            assert_eq!(short_decimal(value), STRICT_FLOATS.then_some((digits, places)));
        }
    }
}
