//! What an operation makes.

use core::marker::PhantomData;

use super::source::{Source, grid_of};
use crate::kernel::{Grid, Outcome};

/// A value that gives the grid of a result, and makes the result from its count.
pub(crate) trait Target: Copy {
    type Output: Source;

    /// The result's places of its own.
    fn places(self) -> u32;

    /// Requires a count on the grid.
    fn make(self, count: Raw<Self>) -> Self::Output;

    #[inline(always)]
    fn grid(self) -> &'static Grid {
        grid_of::<Self::Output>(self.places())
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(self, count: Outcome<Raw<Self>>) -> Outcome<Self::Output> {
        Ok(count?.map(|count| self.make(count)))
    }
}

pub(crate) type Raw<T> = <<T as Target>::Output as Source>::Raw;

/// A type that a count alone can make: a [`Scaled`](super::Scaled) or an integer.
pub trait Count: Source {
    /// Wraps to the width, so that no caller can make an invalid value.
    fn from_count(count: Self::Raw) -> Self;
}

/// Such a type as a target. It has no size, so it folds away.
#[derive(Clone, Copy)]
pub(crate) struct To<T>(PhantomData<T>);

#[inline(always)]
pub(crate) const fn to<T: Count>() -> To<T> {
    To(PhantomData)
}

impl<T: Count> Target for To<T> {
    type Output = T;

    #[inline(always)]
    fn places(self) -> u32 {
        0
    }

    #[inline(always)]
    fn make(self, count: T::Raw) -> T {
        T::from_count(count)
    }
}
