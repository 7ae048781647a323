//! What an operation reads.

use crate::int::Int;
use crate::kernel::{Grid, Rational};

/// An exact value: a count on a grid, moved right by any places of its own. An integer is a count of ones.
///
/// A user's bound on a public trait brings these names into scope, so none is one that a user would choose.
pub trait Source: Copy {
    type Raw: Int;
    /// For a type whose values have places of their own, it is [`Grid::WHOLE`].
    const GRID: &'static Grid;
    const HAS_OWN_PLACES: bool = false;
    /// Set for [`One`] alone.
    const IS_ONE: bool = false;

    fn to_count(self) -> Self::Raw;

    /// From 0 to 38.
    #[inline(always)]
    fn own_places(self) -> u32 {
        0
    }

    /// The grid that the count is on, with its places.
    #[inline(always)]
    fn own_grid(self) -> &'static Grid {
        grid_of::<Self>(self.own_places())
    }

    #[inline(always)]
    fn has_negative_count(self) -> bool {
        self.to_count().is_below_zero()
    }
}

#[inline(always)]
pub fn grid_of<T: Source>(own_places: u32) -> &'static Grid {
    if T::HAS_OWN_PLACES { Grid::of_places(own_places) } else { T::GRID }
}

/// The bits of the widest count or unit of two types.
pub const fn wider<A: Source, B: Source>() -> u32 {
    const fn bits<T: Source>() -> u32 {
        // A unit that needs more than a 32-bit count has is rare, and is taken to be of a limb.
        if T::GRID.width <= 32 && T::GRID.per_one_big().bits() > 33 { 64 } else { T::GRID.width }
    }
    if bits::<A>() > bits::<B>() { bits::<A>() } else { bits::<B>() }
}

impl Rational {
    #[inline]
    pub(crate) fn of(value: impl Source) -> Self {
        exact(value)
    }
}

/// The value in terms of any length that holds them.
#[inline]
pub(crate) fn exact<const N: usize>(value: impl Source) -> Rational<N> {
    Rational::new(value.to_count(), value.own_grid())
}

/// The factor or divisor that an operation does not have, known to be 1 by its type.
#[derive(Clone, Copy)]
pub(crate) struct One;

impl Source for One {
    type Raw = u8;
    const GRID: &'static Grid = &Grid::ticks(1, 1, false);
    const IS_ONE: bool = true;

    #[inline(always)]
    fn to_count(self) -> u8 {
        1
    }
}

/// The units between two values of `T`, which an unsigned count of its width always holds.
#[derive(Clone, Copy)]
pub(crate) struct Distance<T: Source>(<T::Raw as Int>::Word);

impl<T: Source> Distance<T> {
    #[inline(always)]
    pub fn between(a: T, b: T) -> Self {
        let (a, b) = (a.to_count(), b.to_count());
        Self(a.max(b).cast::<<T::Raw as Int>::Word>().wrapping_sub(a.min(b).cast()))
    }
}

impl<T: Source> Source for Distance<T> {
    type Raw = <T::Raw as Int>::Word;
    const GRID: &'static Grid = &Grid::ticks(1, T::GRID.width, false);

    #[inline(always)]
    fn to_count(self) -> Self::Raw {
        self.0
    }
}
