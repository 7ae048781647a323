//! Amounts as other systems store them, a file for each form. None rounds.

mod decimal128;
mod exponent;
