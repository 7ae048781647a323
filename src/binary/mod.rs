//! What only a [`Fixed`](crate::Fixed) has: the conversions of the `fixed` crate, and a bound for generic code.

mod convert;
mod generic;

pub use convert::Convertible;
pub use generic::FixedPoint;
