//! The last tier, for a scale that may be any `i8`.

use ethnum::I256;

use crate::int::Int;
use crate::kernel::{Grid, Rational};
use crate::{Error, Rounding};

/// The longest term is that of a total of products: 576 bits, and 10^256 and 10^76 to scale it, in 1,679 bits.
pub type Exact = Rational<32>;

pub const GRID_256: &Grid = &Grid::decimal(0, 256, true);

/// The scale as places, if it is one that the 128-bit kernels take.
pub fn short_places(scale: i32) -> Option<u32> {
    u32::try_from(scale).ok().filter(|&places| places <= 38)
}

/// The value of a count of `scale` places.
pub fn value(count: impl Int, scale: i32) -> Exact {
    Exact::whole(count).shifted(10, -scale)
}

/// The count of `scale` places.
pub fn count(value: Exact, scale: i32, rounding: Rounding) -> Result<I256, Error> {
    value.shifted(10, scale).round_to(GRID_256, rounding)?.checked()
}
