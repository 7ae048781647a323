//! Each function runs some of the crate on given operands, and panics unless the oracle agrees.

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

use crate::{Ratio, Subject};

/// Asserts that `outcome` is `value` rounded once by `mode`.
#[track_caller]
pub fn rounds<T: Subject>(
    outcome: Result<T, Error>,
    value: &Ratio,
    mode: Rounding,
    operands: &dyn Debug,
) {
    let (format, outcome) = (T::format(), outcome.map(T::count));
    assert!(
        format.accepts(&outcome, value, mode),
        "{operands:?} to {} by {mode:?}: the count is {outcome:?} and should be {:?}",
        type_name::<T>(),
        format.checked(value, mode),
    );
}
