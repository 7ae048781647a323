//! Numbers as terms of the middle tier: their units cancel while compiling, and what is only known at
//! run time becomes a power of ten.

use core::cmp::Ordering;

use super::source::Distance;
use super::{Count, One, Source, Target, to};
use crate::int::Int;
use crate::kernel::{Formula, Grid, Outcome, Sum, Term, Units};
use crate::{Error, Rounding};

/// The count on the constant grid of `Out` that stands for `a × b / c × 10^exponent`.
#[inline(always)]
pub(crate) fn term<Out: Source, A: Source, B: Source, C: Source>(
    a: A,
    b: B,
    c: C,
    exponent: Option<i32>,
) -> Term<A::Raw, B::Raw, C::Raw> {
    let varies = exponent.is_some() || A::HAS_OWN_PLACES || B::HAS_OWN_PLACES || C::HAS_OWN_PLACES;
    let places = (a.own_places() + b.own_places()) as i32 - c.own_places() as i32;
    Term {
        negated: false,
        a: a.to_count(),
        b: b.to_count(),
        c: (!C::IS_ONE).then_some(c.to_count()),
        units: const { &Units::new([Out::GRID, C::GRID], [A::GRID, B::GRID]) },
        exponent: varies.then_some(exponent.unwrap_or(0) - places),
    }
}

/// The count of `target` that stands for `a × b / c`.
#[inline(always)]
pub(crate) fn term_for<T: Target, A: Source, B: Source, C: Source>(
    (a, b, c): (A, B, C),
    target: T,
) -> Term<A::Raw, B::Raw, C::Raw> {
    term::<T::Output, _, _, _>(a, b, c, T::Output::HAS_OWN_PLACES.then_some(target.places() as i32))
}

/// Whether the values of a type are mostly too long for a limb, since its unit takes most of one.
const fn is_long<T: Source>() -> bool {
    T::GRID.width > 64 && T::GRID.per_one_big().bits() > 48
}

/// Rounds a count of `target`.
#[inline(always)]
pub(crate) fn round<T: Target>(
    count: impl Formula,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    target.finish(if const { is_long::<T::Output>() } {
        count.round::<<super::Raw<T> as Int>::Word, _>(T::Output::GRID, rounding)
    } else {
        count.round::<u64, _>(T::Output::GRID, rounding)
    })
}

/// `a × b / c × 10^exponent`, with one rounding.
#[inline(always)]
pub(crate) fn scaled<Out: Count>(
    a: impl Source,
    b: impl Source,
    c: impl Source,
    exponent: i32,
    rounding: Rounding,
) -> Result<Out, Error> {
    round(term::<Out, _, _, _>(a, b, c, Some(exponent)), to(), rounding)?.checked()
}

/// The plan for a product of an `A` and a `B` plus a `C`, as an `Out`, if words suffice. The product may have `more_bits`.
pub(crate) const fn sum_of<Out: Source, A: Source, B: Source, C: Source>(
    more_bits: u32,
) -> Option<Sum> {
    const fn bits<T: Source>() -> u32 {
        if T::IS_ONE { 0 } else { T::GRID.magnitude_bits() }
    }
    let product_bits = bits::<A>() + bits::<B>() + more_bits;
    if product_bits > 126
        || Out::HAS_OWN_PLACES | A::HAS_OWN_PLACES | B::HAS_OWN_PLACES | C::HAS_OWN_PLACES
    {
        return None;
    }
    let product = &Units::new([Out::GRID, Grid::WHOLE], [A::GRID, B::GRID]);
    let addend = &Units::new([Out::GRID, Grid::WHOLE], [C::GRID, Grid::WHOLE]);
    Sum::new([(product_bits, product), (bits::<C>(), addend)], Out::GRID)
}

/// `a × b + c`, with one rounding.
#[inline(always)]
pub(crate) fn mul_add<T: Target, A: Source, B: Source, C: Source>(
    a: A,
    b: B,
    c: C,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    if let Some(sum) = const { sum_of::<T::Output, A, B, C>(0) } {
        let product = a.to_count().cast::<i128>() * b.to_count().cast::<i128>();
        return target.finish(sum.round([product, c.to_count().cast()], rounding));
    }
    round((term_for((a, b, One), target), term_for((c, One, One), target)), target, rounding)
}

/// `from + (end - from) × part`, with one rounding.
#[inline(always)]
pub(crate) fn lerp<T: Count, P: Source>(
    from: T,
    end: T,
    part: P,
    rounding: Rounding,
) -> Outcome<T> {
    let (first, last) = (from.to_count(), end.to_count());
    if let Some(sum) = const { sum_of::<T, T, P, T>(T::GRID.signed as u32) } {
        fn step<I: Int>([first, last]: [impl Int; 2], part: impl Source) -> i128 {
            ((last.cast::<I>() - first.cast()) * part.to_count().cast()).cast()
        }
        // The distance is below 2^width.
        let step = if const { T::GRID.width + P::GRID.magnitude_bits() < 64 } {
            step::<i64>([first, last], part)
        } else {
            step::<i128>([first, last], part)
        };
        return to().finish(sum.round([step, first.cast()], rounding));
    }
    let distance = Distance::between(from, end).to_count();
    let Term { b, c, units, exponent, .. } = term::<T, _, _, _>(from, part, One, None);
    let step = Term { negated: last < first, a: distance, b, c, units, exponent };
    round((step, Term::count(first, Units::ONE)), to(), rounding)
}

/// The order of two exact values.
#[inline(always)]
pub(crate) fn compare<A: Source, B: Source>(a: A, b: B) -> Ordering {
    let difference = (
        term::<A, _, _, _>(a, One, One, None),
        term::<A, _, _, _>(b, One, One, None).negate_if(true),
    );
    if const { is_long::<A>() || is_long::<B>() } {
        difference.sign::<u128>()
    } else {
        difference.sign::<u64>()
    }
}
