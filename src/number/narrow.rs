//! A wide type's value, where it is short enough for the 128-bit kernels.

use core::marker::PhantomData;

use super::Source;
use crate::kernel::Grid;

/// A count in the unit of `T`, which has no places of its own.
#[derive(Clone, Copy)]
pub(super) struct Narrow<T>(i128, PhantomData<T>);

impl<T: Source> Narrow<T> {
    #[inline(always)]
    pub fn new(value: T) -> Option<Self> {
        Some(Self(Grid::WHOLE.fit_int(value.to_count()).checked().ok()?, PhantomData))
    }
}

impl<T: Source> Source for Narrow<T> {
    type Raw = i128;
    const GRID: &'static Grid = &T::GRID.within_i128();
    const IS_ONE: bool = T::IS_ONE;

    #[inline(always)]
    fn to_count(self) -> i128 {
        self.0
    }
}
