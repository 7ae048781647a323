//! The oracle: exact rationals on big integers, as plain as a textbook.
//!
//! It shares no code with the crate, and takes from it only the names of the rounding modes and
//! errors. [`Subject`] carries numbers across, [`check`] compares the two sides, and [`samples`]
//! makes seeded operands.

pub mod check;
pub mod copybook;
pub mod dps8;
pub mod elementary;
pub mod float;
mod format;
pub mod forms;
pub mod numeric;
pub mod packed;
mod ratio;
pub mod samples;
pub mod stepwise;
mod subject;
pub mod table;
pub mod text;

pub use format::Format;
pub use num_bigint::BigInt;
pub use ratio::{Place, Ratio};
pub use subject::{Described, Subject};
