//! Arrow's decimal arrays, for arrow-rs 59, on which DataFusion 55 is built.
//!
//! It has the same items as `arrow_60`, from the same source. The examples name that module.

#![allow(clippy::duplicate_mod, reason = "one source serves each version of Arrow")]

use {
    arrow_array_59 as arrow_array, arrow_buffer_59 as arrow_buffer, arrow_schema_59 as arrow_schema,
};

#[cfg(target_endian = "little")]
#[path = "compute/mod.rs"]
pub mod compute;
#[path = "view.rs"]
mod view;

pub use view::*;
