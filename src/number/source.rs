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

impl Rational {
    #[inline]
    pub(crate) fn of(value: impl Source) -> Self {
        Self::new(value.to_count(), value.own_grid())
    }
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
