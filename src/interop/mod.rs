//! Other crates' traits and formats: one module and one additive feature each.

/// Stamps out an impl for every number type.
#[allow(unused_macros, reason = "only some features use it")]
macro_rules! for_every_number {
    ($($(#[$doc:meta])* impl $(<$life:lifetime>)? [$($trait:tt)*] $body:tt)*) => {$(
        $(#[$doc])*
        impl<$($life,)? U: crate::Unit, S: crate::Storage> $($trait)* for crate::Scaled<U, S> $body
        $(#[$doc])*
        impl<$($life)?> $($trait)* for crate::DynDecimal $body
        $(#[$doc])*
        impl<$($life)?> $($trait)* for crate::RoundedDecimal $body
    )*};
}

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "arrow-59")]
#[path = "arrow/v59.rs"]
pub mod arrow_59;
#[cfg(feature = "arrow-60")]
#[path = "arrow/v60.rs"]
pub mod arrow_60;
#[cfg(all(any(feature = "arrow-59", feature = "arrow-60"), target_endian = "little"))]
#[path = "arrow/lanes/mod.rs"]
mod arrow_lanes;
#[cfg(feature = "borsh")]
mod borsh;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rand-0_10")]
mod rand_0_10;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(any(
    feature = "postgres",
    feature = "sqlx-0_9",
    feature = "sqlx-mysql-0_9",
    feature = "sqlx-sqlite-0_9",
    feature = "diesel-2"
))]
pub mod sql;
