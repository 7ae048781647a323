//! Amounts as other systems store them, a file for each form. None rounds.

mod be_slice;
mod decimal128;
mod exponent;
mod sort_key;
