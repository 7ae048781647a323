//! Square roots. In counts, the root of `count / per_one` is that of `count × new_per_one² / per_one`.

use ethnum::U256;

use super::{Raw, Scaled, Source, Storage, Target, Unit, to};
use crate::Rounding::{self, ToOdd};
use crate::error::{Error, or_panic};
use crate::int::{Double, Int, Word, power_of_ten};
use crate::kernel::{Formula, Grid, Outcome, Rational, Term, Units, root, word_of};

#[inline(always)]
pub(crate) fn sqrt<X: Source, T: Target>(
    x: X,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    if x.has_negative_count() {
        return Err(Error::NegativeRoot);
    }
    let (count, grid) = (x.to_count(), T::Output::GRID);
    let (factor, factor_bits) = const { whole_factor::<X, T::Output>() };
    let count_bits = X::GRID.magnitude_bits();
    if count_bits.max(factor_bits) < 64
        && count_bits + factor_bits <= root::FLOAT_BITS
        && let Some(root) =
            root::by_float(count.cast(), factor.cast(), count_bits + factor_bits, rounding)
    {
        let mut root = grid.fit_int(root?);
        // A root has half the bits of its radicand, so most types always hold it.
        root.overflow &= count_bits + factor_bits + 2 > 2 * grid.magnitude_bits();
        return target.finish(Ok(root));
    }
    let units = const { &Units::new([T::Output::GRID; 2], [X::GRID, Grid::WHOLE]) };
    let exponent = 2 * target.places() as i32 - x.own_places() as i32;
    if count_bits + factor_bits > root::FLOAT_BITS
        && let Some(root) = of_short(count, units, exponent, rounding)
    {
        return target.finish(Ok(grid.fit_int(root?)));
    }
    target.finish(if const { fits_word::<X, T::Output>(<Raw<T> as Int>::Word::BITS) } {
        of_product::<<Raw<T> as Int>::Word, _>(count.magnitude(), factor.cast(), grid, rounding)
    } else if const {
        fits_word::<X, T::Output>(256) && X::GRID.width + whole_factor::<X, T::Output>().1 > 252
    } {
        of_product::<U256, _>(count.magnitude(), factor, grid, rounding)
    } else {
        in_quarters(
            Term { b: 16u8, exponent: Some(exponent), ..Term::count(count, units) },
            grid,
            rounding,
        )
    })
}

/// The root by a float, where the types do not show that the radicand is short enough, but the value does.
#[inline(always)]
fn of_short(
    count: impl Int,
    units: &Units,
    exponent: i32,
    rounding: Rounding,
) -> Option<Result<i64, Error>> {
    let factor: u64 = power_of_ten(
        u32::try_from(units.power_of_ten()? + exponent).ok().filter(|&tens| tens < 19)?,
    )?;
    let count = word_of::<u64, _>(count)?;
    let short = count >> 63 == 0 && count.mul_wide(factor).high >> (root::FLOAT_BITS - 64) == 0;
    short.then(|| root::by_float(count as i64, factor as i64, root::FLOAT_BITS, rounding)).flatten()
}

/// What turns a count into a radicand, and its bits, which are over 256 unless it is a constant and whole.
const fn whole_factor<X: Source, Out: Source>() -> (U256, u32) {
    match Units::new([Out::GRID; 2], [X::GRID, Grid::WHOLE]).whole() {
        Some(factor) if !X::HAS_OWN_PLACES && !Out::HAS_OWN_PLACES => {
            (factor.low_u256(), factor.bits())
        }
        _ => (U256::ZERO, 257),
    }
}

const fn fits_word<X: Source, Out: Source>(bits: u32) -> bool {
    X::GRID.width <= bits && whole_factor::<X, Out>().1 <= bits
}

#[inline]
fn of_product<W: Word, R: Int>(a: W, b: W, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    of_double(a.mul_wide(b), grid, rounding)
}

/// Requires a word as wide as the grid.
#[inline(always)]
fn of_double<W: Word, R: Int>(radicand: Double<W>, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    let (root, carry) = root::by_words(radicand, rounding)?;
    Ok(grid.fit(false, root, carry))
}

/// The root of any ratio, given as sixteen times itself, so that the root is in quarters. Each boundary of a
/// rounding is then an even integer before the root and after it, so rounding to odd twice crosses none.
#[inline]
fn in_quarters<R: Int>(radicand: impl Formula, grid: &Grid, rounding: Rounding) -> Outcome<R> {
    if let Ok(radicand) = radicand.round::<u64, U256>(U256::GRID, ToOdd)?.checked() {
        let (high, low) = radicand.into_words();
        let (quarters, _) = root::by_words(Double { high, low }, ToOdd)?;
        return Term::count(quarters, Units::ONE).over(4u8).round::<u64, R>(grid, rounding);
    }
    let radicand = or_panic(radicand.exactly()?.round(ToOdd));
    let mut quarters = radicand.root(2);
    quarters.mul_add_limb(1, u64::from(!quarters.is_odd() && quarters * quarters != radicand));
    let count = Rational { numerator: quarters, ..Rational::ratio(1u8, 4u8) };
    Ok(grid.fit_big(false, &count.round(rounding)?))
}

/// # Roots
///
/// Each is correctly rounded: the result is that of rounding the true value once.
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The square root, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`], [`Error::Inexact`] under [`Rounding::Exact`], or [`Error::Overflow`]
    /// in a type that stops short of 1.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let seven: Decimal<2> = lit!(7);
    /// assert_eq!(seven.sqrt_round(Rounding::Ceiling)?, lit!(2.65));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    pub fn sqrt_round(self, rounding: Rounding) -> Result<Self, Error> {
        sqrt(self, to(), rounding)?.checked()
    }

    /// √(`self`² + `other`²), rounded once by `rounding`. The squares may be of any size.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    ///
    /// ```
    /// use halfeven::{I16F16, Rounding::HalfEven, lit};
    ///
    /// let (x, y): (I16F16, I16F16) = (lit!(3000), lit!(4000)); // neither square fits
    /// assert_eq!(x.hypot(y, HalfEven)?, lit!(5000));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn hypot(self, other: Self, rounding: Rounding) -> Result<Self, Error> {
        let [a, b] = [self, other].map(|side| side.raw.magnitude::<S::Word>());
        match a.mul_wide(a).overflowing_add(b.mul_wide(b)) {
            (sum, false) => Ok(Self::new(of_double(sum, Self::GRID, rounding)?.checked()?)),
            (_, true) => Err(Error::Overflow),
        }
    }
}
