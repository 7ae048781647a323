//! The middle tier: word-sized kernels whose units are run-time data.
//!
//! A [`Term`] is `a × b / c` times some units and a power of ten, and a pair of terms is their sum. Either
//! is tried as a [`Ratio`] of words, then of wider words, and last as a [`Rational`].
//!
//! A word of n bits takes a term if `a`, `b` and `c` fit it, `c` still does with all that goes below the
//! line, `a` or `b` still does with all that goes above it, and the quotient fits too. The product may
//! take 2n bits. Every step is exact or declines, so each tier gives the same bits.

use core::cmp::Ordering;

use super::{Barrett, Grid, Outcome, Rational, Units, rounds_away, unless_an_error};
use crate::arch::unless_short_of_flash;
use crate::int::{Big, Divide, Double, Int, Known, Ten, Word, narrowed, power_of_ten};
use crate::{Error, Rounding};

/// An exact value: a double word over a word.
#[derive(Clone, Copy)]
pub struct Ratio<W> {
    negative: bool,
    numerator: Double<W>,
    denominator: W,
    kind: Denominator,
}

/// What is known of a denominator. The choice folds away where a kernel is inlined.
#[derive(Clone, Copy, PartialEq)]
enum Denominator {
    Constant,
    PowerOfTen(u32),
    Any,
}

impl<W: Word> Ratio<W> {
    /// Declines a sum whose terms, over one denominator, do not leave two bits spare.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn plus(self, other: Self) -> Option<Self> {
        let (our_factor, their_factor) = if self.denominator == other.denominator {
            (W::ONE, W::ONE)
        } else {
            (other.denominator, self.denominator)
        };
        let (ours, theirs) =
            (self.numerator.times(our_factor)?, other.numerator.times(their_factor)?);
        if (ours.high | theirs.high) >> (W::BITS - 2) != W::ZERO {
            return None;
        }
        let (sum, _) =
            ours.negate_if(self.negative).overflowing_add(theirs.negate_if(other.negative));
        let negative = sum.high >> (W::BITS - 1) != W::ZERO;
        let constant = self.kind == Denominator::Constant && other.kind == self.kind;
        Some(Self {
            negative,
            numerator: sum.negate_if(negative),
            denominator: self.denominator.mul_narrow(our_factor)?,
            kind: if constant { Denominator::Constant } else { Denominator::Any },
        })
    }

    /// The value rounded to an integer, and fitted to the range of `grid`. Declines a quotient that needs
    /// two words, and so a zero denominator.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn round<R: Int>(self, grid: &Grid, rounding: Rounding) -> Option<Outcome<R>> {
        let Self { negative, numerator, denominator, kind } = self;
        if numerator.high >= denominator {
            return None;
        }
        let (quotient, remainder) = match kind {
            Denominator::Constant => Known(denominator).divide(numerator),
            Denominator::PowerOfTen(exponent) => Ten(denominator, exponent).divide(numerator),
            Denominator::Any => denominator.divide(numerator),
        };
        let away = match rounds_away(rounding, negative, quotient.is_odd(), remainder, denominator)
        {
            Ok(away) => away,
            Err(error) => return Some(Err(error)),
        };
        Some(Ok(grid.fit_rounded(negative, quotient, away)))
    }
}

/// A count that is yet to be rounded. Of the grid that it goes to, only the range is read.
pub(crate) trait Formula: Copy {
    fn in_words<W: Word>(self) -> Option<Ratio<W>>;

    fn exactly(self) -> Result<Rational, Error>;

    /// A copy for a rare call. Were the formula itself passed, it would be put in memory on every path.
    fn copied(self) -> Self;

    /// The rounded count, if it is a product over a power of ten, and `W` has bits to spare.
    #[inline(always)]
    fn by_reciprocal<W: Word>(self, _: Rounding) -> Option<Result<i128, Error>> {
        None
    }

    /// The rounded count, if `W` is wide enough.
    #[inline(always)]
    fn round_in<W: Word, R: Int>(self, grid: &Grid, rounding: Rounding) -> Option<Outcome<R>> {
        match unless_short_of_flash(
            #[inline(always)]
            || self.by_reciprocal::<W>(rounding),
        ) {
            Some(count) => Some(count.map(|count| grid.fit_int(count))),
            None => self.divide_in::<W, R>(grid, rounding),
        }
    }

    /// The same by a divide alone, which is shorter.
    #[inline(always)]
    fn divide_in<W: Word, R: Int>(self, grid: &Grid, rounding: Rounding) -> Option<Outcome<R>> {
        self.in_words::<W>()?.round(grid, rounding)
    }

    /// The rounded count, if words are wide enough. `W` is tried in line, and wider words by a call.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_round<W: Word, R: Int>(self, grid: &Grid, rounding: Rounding) -> Option<Outcome<R>> {
        match self.round_in::<W, R>(grid, rounding) {
            None => round_in_wide_words(self.copied(), grid, rounding),
            rounded => rounded,
        }
    }

    /// [`try_round`](Self::try_round) from 64 bits on, for a caller whose later tier finds every error.
    #[inline(always)]
    fn try_count<R: Int>(self, grid: &Grid, rounding: Rounding) -> Option<R> {
        self.try_round::<u64, R>(grid, rounding).and_then(unless_an_error)
    }

    /// The rounded count, by the first tier from `W` on that can give it.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn round<W: Word, R: Int>(self, grid: &Grid, rounding: Rounding) -> Outcome<R> {
        match self.round_in::<W, R>(grid, rounding) {
            Some(rounded) => rounded,
            None => self.copied().round_out_of_line(grid, rounding),
        }
    }

    /// [`round`](Self::round) from 128 bits on, as a call.
    #[cold]
    #[inline(never)]
    fn round_out_of_line<R: Int>(self, grid: &Grid, rounding: Rounding) -> Outcome<R> {
        round_in_wide_words(self, grid, rounding).unwrap_or_else(|| {
            let count = self.exactly()?;
            Ok(grid.fit_big(count.negative, &count.round(rounding)?))
        })
    }

    /// How the value compares with zero. Requires that no divisor is zero.
    #[inline(always)]
    fn sign<W: Word>(self) -> Ordering {
        match self.in_words::<W>() {
            Some(Ratio { negative, numerator, .. }) => {
                sign_of(negative, numerator.high | numerator.low == W::ZERO)
            }
            None => sign_out_of_line(self.copied()),
        }
    }
}

#[inline(never)]
fn round_in_wide_words<R: Int>(
    formula: impl Formula,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome<R>> {
    unless_short_of_flash(|| match formula.round_in::<u128, R>(grid, rounding) {
        None if const { R::BITS > 128 } => formula.round_in::<R::Word, R>(grid, rounding),
        rounded => rounded,
    })
}

#[inline(always)]
fn sign_of(negative: bool, zero: bool) -> Ordering {
    i8::from(!zero).negate_if(negative).cmp(&0)
}

#[cold]
#[inline(never)]
fn sign_out_of_line(formula: impl Formula) -> Ordering {
    if let Some(Ratio { negative, numerator, .. }) = formula.in_words::<u128>() {
        return sign_of(negative, numerator.high | numerator.low == 0);
    }
    crate::error::or_panic(formula.exactly()).sign()
}

/// `±a × b / c × units × 10^exponent`. A part that is `None` is known to be absent, and costs nothing.
#[derive(Clone, Copy)]
pub(crate) struct Term<A, B, C> {
    pub negated: bool,
    pub a: A,
    pub b: B,
    pub c: Option<C>,
    pub units: &'static Units,
    pub exponent: Option<i32>,
}

impl<A: Int> Term<A, u8, u8> {
    /// `a × units`.
    #[inline(always)]
    pub fn count(a: A, units: &'static Units) -> Self {
        Self { negated: false, a, b: 1, c: None, units, exponent: None }
    }
}

impl<A: Int, B: Int> Term<A, B, u8> {
    /// `a × b × 10^exponent`.
    #[inline(always)]
    pub fn product(a: A, b: B, exponent: i32) -> Self {
        Self { negated: false, a, b, c: None, units: Units::ONE, exponent: Some(exponent) }
    }

    #[inline(always)]
    pub fn over<C>(self, c: C) -> Term<A, B, C> {
        let Self { negated, a, b, units, exponent, .. } = self;
        Term { negated, a, b, c: Some(c), units, exponent }
    }
}

impl<A: Int, B: Int, C: Int> Term<A, B, C> {
    #[inline(always)]
    pub fn negate_if(self, negate: bool) -> Self {
        Self { negated: self.negated ^ negate, ..self }
    }

    #[inline(always)]
    fn is_negative(self) -> bool {
        let below = self.c.is_some_and(Int::is_below_zero);
        self.negated ^ self.a.is_below_zero() ^ self.b.is_below_zero() ^ below
    }
}

/// The magnitude of `value`, if it fits `W`.
#[inline(always)]
pub fn word_of<W: Word, I: Int>(value: I) -> Option<W> {
    if const { I::BITS <= W::BITS } {
        Some(value.magnitude())
    } else if const { I::SIGNED && W::BITS == 64 } {
        // Quicker than a wide negation, at the price of the magnitudes from 2^63 up.
        let short: i64 = value.cast();
        (short.halves() == value.halves()).then(|| short.magnitude())
    } else {
        W::narrow(value.magnitude::<I::Word>())
    }
}

impl<A: Int, B: Int, C: Int> Formula for Term<A, B, C> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_words<W: Word>(self) -> Option<Ratio<W>> {
        let (up, down) = self.units.rest?;
        let (up, down): (W, W) = (W::narrow(up)?, W::narrow(down)?);
        let exponent = self.units.tens + self.exponent.unwrap_or(0);
        let (tens_above, tens_below) = (exponent.max(0) as u32, exponent.min(0).unsigned_abs());
        let (a, b): (W, W) = (word_of(self.a)?, word_of(self.b)?);
        let above = up.mul_narrow(power_of_ten(tens_above)?)?;
        let numerator = match b.mul_narrow(above) {
            Some(factor) => a.mul_wide(factor),
            None => a.mul_narrow(above)?.mul_wide(b),
        };
        let below = down.mul_narrow(power_of_ten(tens_below)?)?;
        let (denominator, kind) = match (self.c, self.exponent) {
            (Some(c), _) => (below.mul_narrow(word_of(c)?)?, Denominator::Any),
            (None, None) => (below, Denominator::Constant),
            (None, _) if down == W::ONE => (below, Denominator::PowerOfTen(tens_below)),
            (None, _) => (below, Denominator::Any),
        };
        Some(Ratio { negative: self.is_negative(), numerator, denominator, kind })
    }

    #[inline(always)]
    fn by_reciprocal<W: Word>(self, rounding: Rounding) -> Option<Result<i128, Error>> {
        let tens = self.units.power_of_ten().filter(|_| self.c.is_none())?;
        let by = Barrett::of_ten((-tens - self.exponent.unwrap_or(0)) as u32)?;
        match W::BITS {
            64 => Some(
                by.product::<i64>(self.negated, narrowed(self.a)?, narrowed(self.b)?, rounding)?
                    .map(i128::from),
            ),
            128 => by.product::<i128>(self.negated, narrowed(self.a)?, narrowed(self.b)?, rounding),
            _ => None,
        }
    }

    #[inline(always)]
    fn copied(self) -> Self {
        let Self { negated, a, b, c, units, exponent } = self;
        Self { negated, a: a.cast(), b: b.cast(), c: c.map(Int::cast), units, exponent }
    }

    /// An exponent takes the place of a unit, so the terms stay within the four factors of a [`Big`],
    /// provided that it is within ±155, or ±77 beside other units.
    fn exactly(self) -> Result<Rational, Error> {
        let (above, below) = self.units.exactly();
        let (numerator, denominator) =
            (Big::of(self.a) * Big::of(self.b) * above, self.c.map_or(Big::ONE, Big::of) * below);
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let value = Rational { negative: self.is_negative(), numerator, denominator };
        Ok(value.shifted(10, self.exponent.unwrap_or(0)))
    }
}

impl<X: Formula, Y: Formula> Formula for (X, Y) {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_words<W: Word>(self) -> Option<Ratio<W>> {
        self.0.in_words()?.plus(self.1.in_words()?)
    }

    fn exactly(self) -> Result<Rational, Error> {
        Ok(self.0.exactly()? + self.1.exactly()?)
    }

    #[inline(always)]
    fn copied(self) -> Self {
        (self.0.copied(), self.1.copied())
    }
}

#[cfg(test)]
mod tests {
    use ethnum::{I256, U256};
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded, two_limbs};
    use crate::kernel::Fitted;

    /// Holds each word to the general path, and says which words answered.
    fn check(formula: impl Formula) -> [bool; 3] {
        const GRID: &Grid = &Grid::decimal(0, 256, true);
        let mut answered = [false; 3];
        for mode in Rounding::ALL {
            let value = |result: Outcome<I256>| result.map(Fitted::flagged);
            let expected = value(formula.exactly().and_then(|count| count.round_to(GRID, mode)));
            let tiers = [
                formula.round_in::<u64, _>(GRID, mode),
                formula.round_in::<u128, _>(GRID, mode),
                formula.round_in::<U256, _>(GRID, mode),
            ];
            assert!(tiers.iter().flatten().all(|&result| value(result) == expected), "{mode:?}");
            assert_eq!(value(formula.round::<u64, _>(GRID, mode)), expected);
            answered = tiers.map(|tier| tier.is_some());
        }
        if let Ok(value) = formula.exactly() {
            assert_eq!(formula.sign::<u64>(), value.sign());
        }
        answered
    }

    fn count() -> impl Strategy<Value = i128> {
        let short = limb().prop_map(|bits| i128::from(bits as i64));
        prop_oneof![3 => short, 2 => -2000..2000i128, 1 => two_limbs().prop_map(|bits| bits as i128)]
    }

    const THIRDS_OVER_CENTS: &Units = &Units::new(
        [&Grid::ticks(3, 64, true), Grid::WHOLE],
        [&Grid::decimal(2, 64, true), &Grid::binary(4, 64, true)],
    );

    proptest! {
        #![proptest_config(seeded(2000))]
        #[test]
        fn every_word_agrees_with_the_general_path(
            [a, b, c, d] in prop::array::uniform4(count()),
            [first, second] in prop::array::uniform2(prop_oneof![-5..5, -77..=77]),
            negated: bool,
        ) {
            let (product, addend) = (Term::product(a, b, first).negate_if(negated), Term::product(d, 1u8, second));
            let mixed = Term { units: THIRDS_OVER_CENTS, ..product };
            check(product);
            check(product.over(c));
            check(mixed);
            check(mixed.over(c as u64));
            check((product, addend));
            check((mixed.over(c), addend));
            check((Term { exponent: None, ..mixed }, Term { exponent: None, ..addend }));
        }
    }

    #[test]
    fn a_word_declines_only_past_its_bounds() {
        let (all, wide, widest) = ([true; 3], [false, true, true], [false, false, true]);
        assert_eq!(check(Term::product(i64::MAX, i64::MIN, -19)), all);
        assert_eq!(check(Term::product(i64::MAX, i64::MIN, -20)), wide);
        assert_eq!(check(Term::product(u64::MAX, 1u8, 19).over(u64::MAX)), all);
        assert_eq!(check(Term::product(1u8, u64::MAX, 19).over(u64::MAX)), all);
        assert_eq!(check(Term::product(u64::MAX, 2u8, 0)), wide);
        assert_eq!(check(Term::product(i128::MAX, i128::MIN, -38)), wide);
        assert_eq!(check(Term::product(i128::MAX, i128::MIN, -37)), widest);
        assert_eq!(check(Term::product(1u8, 1u8, 76)), widest);
        assert_eq!(check(Term::product(1u8, 1u8, 77)), [false; 3]);
        assert_eq!(check(Term::product(1u8, 1u8, 0).over(0u8)), [false; 3]);
        let [short, long] =
            [u64::MAX >> 2, u64::MAX].map(|a| Term::product(a, u64::MAX, 0).over(u64::MAX));
        assert_eq!(check((short.negate_if(true), short)), all);
        assert_eq!(check((long, long)), wide);
    }

    #[test]
    fn a_numerator_of_two_equal_words_is_not_zero() {
        // 2^64 + 1 and 2^128 + 1, by their factors.
        check(Term::product(274_177u64, 67_280_421_310_721u64, 0));
        check(Term::product(59_649_589_127_497_217u128, 5_704_689_200_685_129_054_721u128, 0));
    }
}
