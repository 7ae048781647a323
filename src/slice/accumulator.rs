//! An exact running total of values and products.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use ethnum::U256;

use super::SliceError;
use super::halves::{load, narrowed};
use super::path::Path;
use super::total::Total;
use crate::dynamic::Widest;
use crate::int::{Big, Int, Sign, Word, limb};
use crate::kernel::{Fitted, Formula, Grid, Outcome, Rational, Sum, Term, Units};
use crate::number::{Source, wider};
use crate::{DynDecimal, Error, Number, Operand, Rounding};

/// Limbs for a count of 256 bits and for a product of two, each with one more for carries.
const VALUE_LIMBS: usize = 5;
const PRODUCT_LIMBS: usize = 9;

/// With units of up to 33 bits, a longer count of products is past the range of 32.
const SHORT_BITS: u32 = 100;

/// Adds values of type `A`, and products of an `A` and a `B`, exactly, and rounds once at the end.
///
/// It has room for 2<sup>62</sup> terms of any size, so it fails only if the final total does not
/// fit. Since nothing is rounded on the way, any split of the terms over threads or machines merges
/// to the same bits.
///
/// ```
/// use halfeven::slice::Accumulator;
/// use halfeven::{Decimal, Rounding, lit};
///
/// let mut left = Accumulator::<Decimal<2>, Decimal<3>>::new();
/// let mut right = left;
/// left.add(Decimal::MAX);
/// left.add_product(lit!(0.01), lit!(0.25));
/// right.add_product(lit!(0.01), lit!(0.75));
/// right.sub(Decimal::MAX);
/// left.merge(&right);
/// assert_eq!(left.total(Rounding::Exact), Ok(lit!(0.01)));
/// ```
#[derive(Clone, Copy)]
pub struct Accumulator<A, B = A> {
    values: Total<VALUE_LIMBS>,
    products: Total<PRODUCT_LIMBS>,
    types: PhantomData<(A, B)>,
}

impl<A: Number, B: Operand> Accumulator<A, B> {
    /// The grid that each second factor is counted on.
    const FACTORS: &'static Grid = if B::HAS_OWN_PLACES { Widest::GRID } else { B::GRID };

    /// An empty total. [`Accumulator`] has an example.
    pub const fn new() -> Self {
        Self { values: Total::ZERO, products: Total::ZERO, types: PhantomData }
    }

    /// Adds a value. [`Accumulator`] has an example.
    #[inline]
    pub fn add(&mut self, value: A) {
        self.values.add(value.is_negative(), value.to_count().magnitude(), A::GRID.width, 0);
    }

    /// Subtracts a value. [`Accumulator`] has an example.
    #[inline]
    pub fn sub(&mut self, value: A) {
        self.values.add(!value.is_negative(), value.to_count().magnitude(), A::GRID.width, 0);
    }

    /// Adds the exact product `a × b`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Ceiling, lit, slice::Accumulator};
    ///
    /// let mut bill = Accumulator::<Decimal<2>>::new();
    /// bill.add_product(lit!(3.49), lit!(1.25)); // 4.3625
    /// bill.sub_product(lit!(0.35), lit!(0.05)); // 0.0175
    /// assert_eq!(bill.total(Ceiling)?, lit!(4.35));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn add_product(&mut self, a: A, b: B) {
        self.take_product(a, b, Sign::Plus);
    }

    /// Subtracts the exact product `a × b`. [`add_product`](Self::add_product) has an example.
    #[inline]
    pub fn sub_product(&mut self, a: A, b: B) {
        self.take_product(a, b, Sign::Minus);
    }

    #[inline(always)]
    fn take_product(&mut self, a: A, b: B, sign: Sign) {
        if const { B::HAS_OWN_PLACES } {
            let b = DynDecimal::of(b.to_count().cast(), b.own_places());
            self.take_counts(a, b.widest(), sign);
        } else {
            self.take_counts(a, b, sign);
        }
    }

    #[inline(always)]
    fn take_counts<F: Source>(&mut self, a: A, b: F, sign: Sign) {
        let subtract = sign == Sign::Minus;
        let ((short_a, a_excess), (short_b, b_excess)) = (narrowed(a), narrowed(b));
        let (a, b, bits) = (a.to_count(), b.to_count(), A::GRID.width + F::GRID.width);
        let negative = a.is_below_zero() ^ b.is_below_zero() ^ subtract;
        if const { A::GRID.magnitude_bits() + F::GRID.magnitude_bits() < 127 } {
            self.products.add_signed((a.cast::<i128>() * b.cast::<i128>()).negate_if(subtract), 0);
        } else if const { A::GRID.width <= 128 && F::GRID.width <= 128 } {
            if a_excess | b_excess == 0 {
                return self.products.add_signed(
                    (i128::from(short_a) * i128::from(short_b)).negate_if(subtract),
                    0,
                );
            }
            let product = a.magnitude::<u128>().mul_wide(b.magnitude());
            self.products.add(negative, U256::from_words(product.high, product.low), bits, 0);
        } else {
            let product = a.magnitude::<U256>().mul_wide(b.magnitude());
            self.products.add(negative, product.low, 256, 0);
            self.products.add(negative, product.high, 256, 4);
        }
    }

    /// Adds every value, on vector units where the type allows.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Exact, lit, slice::Accumulator};
    ///
    /// let mut takings = Accumulator::<Decimal<2>>::new();
    /// takings.add_slice(&[lit!(19.99), lit!(5)]);
    /// takings.add_slice(&[lit!(-2.50)]);
    /// assert_eq!(takings.total(Exact)?, lit!(22.49));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn add_slice(&mut self, values: &[A]) {
        if const { A::GRID.width <= 64 } {
            self.values.add_terms(Path::fastest(), values, values, A::GRID.signed, |value, _| {
                [value.to_count().cast()]
            });
        } else if const { A::GRID.width <= 128 } {
            self.values.add_long_terms(Path::fastest(), values, A::GRID.signed, |value| {
                let (high, low) = limb::split(load(value).to_count().cast());
                [low, high]
            });
        } else {
            values.iter().for_each(|&value| self.add(value));
        }
    }

    /// Adds every product `a[i] × b[i]`, on vector units where the types allow.
    ///
    /// # Errors
    /// If the lengths differ. Nothing is then added.
    ///
    /// ```
    /// use halfeven::{I16F16, Q15, Rounding::HalfEven, lit, slice::Accumulator};
    ///
    /// let mut energy = Accumulator::<Q15>::new();
    /// let samples = [lit!(0.75), lit!(-0.75), lit!(0.5)];
    /// energy.add_products(&samples, &samples)?;
    /// assert_eq!(energy.total_to::<I16F16>(HalfEven)?, lit!(1.375));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn add_products(&mut self, a: &[A], b: &[B]) -> Result<(), SliceError> {
        SliceError::unless_equal(a.len(), b.len())?;
        if const { A::GRID.width + B::GRID.width <= 64 } {
            let product =
                |a: &A, b: &B| [a.to_count().cast::<u64>().wrapping_mul(b.to_count().cast())];
            self.products.add_terms(
                Path::fastest(),
                a,
                b,
                A::GRID.signed || B::GRID.signed,
                product,
            );
        } else {
            a.iter().zip(b).for_each(|(&a, &b)| self.add_product(a, b));
        }
        Ok(())
    }

    /// Adds all that `other` holds. [`Accumulator`] has an example.
    pub fn merge(&mut self, other: &Self) {
        self.values.merge(&other.values);
        self.products.merge(&other.products);
    }

    /// The total, rounded once by `rounding`. [`Accumulator`] has an example.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    pub fn total(&self, rounding: Rounding) -> Result<A, Error> {
        self.total_to(rounding)
    }

    /// The total as an `Out`, rounded once by `rounding`. [`add_products`](Self::add_products) has an example.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    pub fn total_to<Out: Number>(&self, rounding: Rounding) -> Result<Out, Error> {
        self.fitted(rounding)?.checked()
    }

    /// [`total`](Self::total), but the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{I16F16, Q15, Rounding::HalfEven, lit, slice::Accumulator};
    ///
    /// let mut mix = Accumulator::<Q15>::new();
    /// mix.add_slice(&[lit!(0.75), lit!(0.75)]);
    /// assert_eq!(mix.saturating_total(HalfEven)?, Q15::MAX);
    /// assert_eq!(mix.saturating_total_to::<I16F16>(HalfEven)?, lit!(1.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn saturating_total(&self, rounding: Rounding) -> Result<A, Error> {
        self.saturating_total_to(rounding)
    }

    /// [`total_to`](Self::total_to), but the nearer of `MIN` and `MAX` if that does not fit.
    /// [`saturating_total`](Self::saturating_total) has an example.
    ///
    /// # Errors
    /// [`Error::Inexact`] under [`Rounding::Exact`].
    pub fn saturating_total_to<Out: Number>(&self, rounding: Rounding) -> Result<Out, Error> {
        self.fitted(rounding).map(Fitted::saturated)
    }

    #[inline]
    pub(super) fn fitted<Out: Number>(&self, rounding: Rounding) -> Outcome<Out> {
        if let Some((sum, per_b)) = const { Self::plan_for_short_types::<Out>() } {
            let total =
                self.products.saturating_plus(&self.values, per_b).ok_or(Error::Overflow)?;
            let count = match total.unsigned_abs() >> SHORT_BITS {
                0 => sum.round([total, 0], rounding)?,
                _ => Fitted::beyond(total < 0),
            };
            return Ok(count.map(Out::from_count));
        }
        if let Some((values, products)) = self.values.short().zip(self.products.short()) {
            let values = Term::count(
                values,
                const { &Units::new([Out::GRID, Grid::WHOLE], [A::GRID, Grid::WHOLE]) },
            );
            let products = Term::count(
                products,
                const { &Units::new([Out::GRID, Grid::WHOLE], [A::GRID, Self::FACTORS]) },
            );
            if let Some(total) = (values, products).try_round::<u64, _>(Out::GRID, rounding) {
                return Ok(total?.map(Out::from_count));
            }
        }
        self.fitted_by_rationals(rounding)
    }

    /// How to round a count of the products' unit, and the count per one of a `B`, if all the types have at most 32 bits.
    const fn plan_for_short_types<Out: Number>() -> Option<(Sum, u64)> {
        if wider::<A, B>() > 32 || wider::<Out, Out>() > 32 {
            return None;
        }
        let units = &Units::new([Out::GRID, Grid::WHOLE], [A::GRID, B::GRID]);
        match Sum::new([(SHORT_BITS, units), (0, units)], Out::GRID) {
            Some(sum) => Some((sum, B::GRID.per_one_big().low_limb())),
            None => None,
        }
    }

    /// The sum has at most 577 bits above the line and 514 below, which leaves room to round.
    #[inline(never)]
    fn fitted_by_rationals<Out: Number>(&self, rounding: Rounding) -> Outcome<Out> {
        let (per_a, per_b) = (A::GRID.per_one_big(), Self::FACTORS.per_one_big());
        let (values, products) =
            self.values.over(Big::ONE).zip(self.products.over(per_b)).ok_or(Error::Overflow)?;
        let sum = values + products;
        let total = Rational { denominator: sum.denominator * per_a, ..sum };
        Ok(total.round_to(Out::GRID, rounding)?.map(Out::from_count))
    }

    /// The state, to send to another machine: the total count of the values in 40 bytes and of the
    /// products in 72, each little-endian two's complement. It does not record `A` or `B`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::Exact, lit, slice::Accumulator};
    ///
    /// let mut here = Accumulator::<Decimal<2>>::new();
    /// here.add_product(lit!(0.25), lit!(0.02)); // half a cent
    /// let mut there = Accumulator::<Decimal<2>>::from_le_bytes(here.to_le_bytes());
    /// there.add_product(lit!(0.25), lit!(0.02));
    /// assert_eq!(there.total(Exact)?, lit!(0.01));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_le_bytes(&self) -> [u8; 112] {
        let mut bytes = [0; 112];
        for (chunk, limb) in bytes
            .chunks_exact_mut(8)
            .zip(self.values.limbs().into_iter().chain(self.products.limbs()))
        {
            chunk.copy_from_slice(&limb.to_le_bytes());
        }
        bytes
    }

    /// The inverse of [`to_le_bytes`](Self::to_le_bytes).
    pub fn from_le_bytes(bytes: [u8; 112]) -> Self {
        let limb = |index: usize| u64::from_le_bytes(bytes.as_chunks().0[index]);
        let products = Total::from_limbs(core::array::from_fn(|index| limb(VALUE_LIMBS + index)));
        Self { values: Total::from_limbs(core::array::from_fn(limb)), products, types: PhantomData }
    }
}

impl<A: Number, B: Operand> Default for Accumulator<A, B> {
    fn default() -> Self {
        Self::new()
    }
}

impl<A: Number, B: Operand> Extend<A> for Accumulator<A, B> {
    fn extend<I: IntoIterator<Item = A>>(&mut self, values: I) {
        values.into_iter().for_each(|value| self.add(value));
    }
}

impl<A: Number, B: Operand> Debug for Accumulator<A, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Accumulator")
            .field("total", &self.total(Rounding::HalfEven))
            .finish_non_exhaustive()
    }
}
