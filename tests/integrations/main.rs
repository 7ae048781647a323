//! Other crates' arrays, traits and formats.

#[cfg(feature = "arrow-60")]
mod arrow;
#[cfg(all(feature = "arrow-60", target_endian = "little"))]
mod compute;
mod ecosystem;
#[cfg(feature = "postgres")]
mod numeric;
