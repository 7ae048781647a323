//! Other crates' traits and formats: one module and one additive feature each.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "arrow-60")]
pub mod arrow_60;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(any(feature = "postgres", feature = "sqlx-0_9"))]
pub mod numeric;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rand-0_10")]
mod rand_0_10;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "sqlx-0_9")]
mod sqlx_0_9;
