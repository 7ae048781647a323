//! Each function runs some of the crate on given operands, and panics unless the oracle agrees.
//!
//! This package is optimised for the oracle's sake. A check that calls much of the crate is generic or `#[inline]`, so that
//! it is compiled with the test, and all that code is not optimised too.

pub mod arithmetic;
pub mod constant;
pub mod divide;
pub mod dynamic;
pub mod float;
pub mod forms;
pub mod math;
pub mod packed;
pub mod power;
pub mod rounded;
pub mod slice;
pub mod text;

use std::any::type_name;
use std::fmt::Debug;

use halfeven::{Error, Rounding};

use crate::{BigInt, Format, Ratio, Subject};

/// Asserts that `outcome` is `value` rounded once by `mode`.
#[track_caller]
pub fn rounds<T: Subject>(
    outcome: Result<T, Error>,
    value: &Ratio,
    mode: Rounding,
    operands: &dyn Debug,
) {
    let count = |_| outcome.map(T::count);
    counts_round(&count, value, &[mode], operands, (&T::format(), type_name::<T>()));
}

/// The same for what `operation` gives in each mode.
#[track_caller]
pub fn rounds_in_every_mode<T: Subject>(
    operation: impl Fn(Rounding) -> Result<T, Error>,
    value: &Ratio,
    operands: &dyn Debug,
) {
    let count = |mode| operation(mode).map(T::count);
    counts_round(&count, value, &Rounding::ALL, operands, (&T::format(), type_name::<T>()));
}

#[track_caller]
fn counts_round(
    count: &dyn Fn(Rounding) -> Result<BigInt, Error>,
    value: &Ratio,
    modes: &[Rounding],
    operands: &dyn Debug,
    (format, name): (&Format, &str),
) {
    let place = format.place(value);
    for &mode in modes {
        let outcome = count(mode);
        assert!(
            format.accepts(&outcome, &place, mode),
            "{operands:?} to {name} by {mode:?}: the count is {outcome:?} and should be {:?}",
            format.checked_at(&place, mode),
        );
    }
}
