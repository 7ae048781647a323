//! What rounds. A kernel takes counts and a [`Grid`], and knows no number type.
//!
//! The kernels are `#[inline(always)]`, so that a type's constants fold into them. The entry to each
//! large one is not in a debug build, where every copy would add its temporaries to the caller's stack.

mod barrett;
mod fitted;
pub(crate) mod float;
pub(crate) mod fpu;
mod grid;
pub(crate) mod power;
mod rational;
pub(crate) mod root;
mod runtime;
mod sum;
mod tuned;
mod units;

pub(crate) use barrett::Barrett;
pub(crate) use fitted::{Fitted, Outcome, unless_an_error};
pub use grid::Grid;
pub(crate) use rational::Rational;
pub(crate) use runtime::{Formula, Term, word_of};
pub(crate) use sum::Sum;
pub(crate) use tuned::*;
pub(crate) use units::Units;
