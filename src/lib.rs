//! Exact fixed-point and decimal arithmetic that also divides the way hardware does.
//!
//! A number is an integer count of units. Every operation finds the exact result and rounds it once,
//! and arithmetic never overflows silently.
//!
//! ```
//! use halfeven::{Decimal, Rounding, lit};
//!
//! const VAT: Decimal<3> = lit!(0.081);
//! let net: Decimal<2> = "1644.16".parse()?;
//! assert_eq!(net + net.mul_round(VAT, Rounding::HalfEven)?, lit!(1777.34));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | For | Start at |
//! |---|---|
//! | numbers | [`Decimal`], [`Fixed`] and [`Ticks`], which share the methods of [`Scaled`]; [`Rounding`] |
//! | decimals whose scale comes with the data | [`DynDecimal`] and [`dec!`] |
//! | formulas, and code from `rust_decimal` | [`RoundedDecimal`] and [`rdec!`] |
//! | generic code | [`Number`], and [`FixedPoint`] for binary types |
//! | logarithms, powers and trigonometry | [`math`] |
//! | money | [`money`], and [`locale`] for amounts as people write them |
//! | COBOL's packed, zoned and binary fields | [`packed`] |
//! | emulators | [`machine`] and [`divide`] |
//! | whole columns | [`slice`](mod@slice) |
//! | guides, and the cargo features | [`manual`] |

#![cfg_attr(not(test), no_std)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![warn(
    missing_docs,
    missing_debug_implementations,
    clippy::missing_errors_doc,
    clippy::missing_panics_doc
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod arch;
mod binary;
pub mod divide;
mod dynamic;
mod error;
mod int;
mod interop;
mod kernel;
pub mod locale;
pub mod machine;
#[cfg(any(doc, doctest))]
pub mod manual;
pub mod math;
pub mod money;
mod number;
pub mod packed;
mod rounded;
mod rounding;
pub mod slice;
mod text;

pub use binary::{Convertible, FixedPoint};
pub use dynamic::DynDecimal;
pub use error::{Error, ParseError, ParseErrorKind};
pub use ethnum::{I256, U256};
#[cfg(feature = "arrow-59")]
pub use interop::arrow_59;
#[cfg(feature = "arrow-60")]
pub use interop::arrow_60;
#[cfg(feature = "serde")]
pub use interop::serde;
#[cfg(any(
    feature = "postgres",
    feature = "sqlx-0_9",
    feature = "sqlx-mysql-0_9",
    feature = "sqlx-sqlite-0_9",
    feature = "diesel-2"
))]
pub use interop::sql::NumericError;
pub use number::{
    Base10, Binary, Buffer, Decimal, Fixed, FullWidth, I16F16, I32F32, I64F64, Integer, Number,
    Operand, Per, Printed, Printf, Q15, Q31, Saturating, Scaled, SignedStorage, Storage, Ticks,
    Unit, Wrapping,
};
pub use rounded::RoundedDecimal;
pub use rounding::Rounding;

/// What the macros expand to, and what the benchmark needs. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::arch::pass_over_vectors;
    pub use crate::dynamic::parse::dynamic;
    pub use crate::money::constant::amount;
    pub use crate::number::literal::{Fault, literal, strip};
    pub use crate::rounded::parse::rounded;
}
