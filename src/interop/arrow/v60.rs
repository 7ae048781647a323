//! Arrow's decimal arrays, for arrow-rs 60: exact arithmetic on them, and views of them as slices.
//!
//! [`compute`] takes its scales from the arrays, at run time. Like arrow-rs, it is for little-endian targets.
//!
//! ```
//! use arrow_array::{Array, Decimal128Array, cast::AsArray, types::Decimal128Type};
//! use halfeven::{Rounding::HalfEven, arrow_60::compute};
//!
//! let a = Decimal128Array::from(vec![Some(200), None]).with_precision_and_scale(10, 2)?;
//! let b = Decimal128Array::from(vec![3, 0]).with_precision_and_scale(5, 0)?;
//! let quotients = compute::div(&a, &b, a.data_type(), HalfEven)?;
//! assert_eq!(quotients.as_primitive::<Decimal128Type>().value_as_string(0), "0.67");
//! assert!(quotients.is_null(1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The other items are for a scale that is known while compiling.
//! An array of `Decimal32`, `Decimal64`, `Decimal128` or `Decimal256` has the layout of a slice of
//! `Decimal<SCALE, S>` with `S` as `i32`, `i64`, `i128` or [`I256`](crate::I256), so neither direction copies.
//! Both check the scale, and every value that is not null against the precision.
//!
//! ```
//! use arrow_array::Decimal128Array;
//! use halfeven::{Decimal, arrow_60, lit, slice};
//!
//! let array = Decimal128Array::from(vec![1999, 501]).with_precision_and_scale(10, 2)?;
//! let prices: &[Decimal<2, i128>] = arrow_60::as_slice(&array)?;
//! assert_eq!(slice::sum(prices)?, lit!(25));
//! assert_eq!(arrow_60::from_vec(prices.to_vec(), None, 10)?, array);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use {arrow_array, arrow_buffer, arrow_schema};

#[cfg(target_endian = "little")]
#[path = "compute/mod.rs"]
pub mod compute;
#[path = "view.rs"]
mod view;

pub use view::*;
