//! What the subjects of the proofs share. `build.py` appends a function for each claim in `claims.py`.
//!
//! A subject calls one public function, as a user's crate would. It takes and gives arrays of `i128`, so that
//! nothing depends on how Rust lays out a `Result`.

pub use halfeven::divide::{self, DivideError, Method};
pub use halfeven::machine::dps8;
pub use halfeven::*;

/// A `Status` of `specification.py`, and a count.
#[inline(always)]
pub fn rounded<U: Unit, S: Storage + Into<i128>>(result: Result<Scaled<U, S>, Error>) -> [i128; 2] {
    match result {
        Ok(number) => [0, number.raw().into()],
        Err(Error::Overflow) => [1, 0],
        Err(Error::DivisionByZero) => [2, 0],
        Err(Error::Inexact) => [3, 0],
        Err(_) => [-1, 0],
    }
}

/// A `Status`, a quotient and a remainder.
#[inline(always)]
pub fn divided(result: Result<(u64, u64), DivideError>) -> [i128; 3] {
    match result {
        Ok((quotient, remainder)) => [0, quotient.into(), remainder.into()],
        Err(DivideError::Overflow) => [1, 0, 0],
        Err(DivideError::DivisionByZero) => [2, 0, 0],
        Err(_) => [-1, 0, 0],
    }
}

#[inline(always)]
pub fn registers(outcome: dps8::Outcome) -> [i128; 6] {
    let dps8::Outcome { a, q, zero, negative, overflow, divide_check, .. } = outcome;
    [a.into(), q.into(), zero.into(), negative.into(), overflow.into(), divide_check.into()]
}
