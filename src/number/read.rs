//! One way in for the readers of serde, SQL and locales, whichever type they make.

use core::str::FromStr;

use super::{Scaled, Source, Storage, Unit, convert, to};
use crate::int::Int;
use crate::kernel::Grid;
use crate::{Error, ParseError, ParseErrorKind, Rounding};

/// Decimal digits in some notation, which can be counted on any grid.
pub trait Spelling {
    type Error;

    fn places_written(&self) -> u32;
    fn count<R: Int>(&self, grid: &Grid, rounding: Rounding) -> Result<R, Self::Error>;
    /// An error that blames the value as a whole.
    fn refusal(&self, kind: ParseErrorKind) -> Self::Error;
}

/// A type that picks its own target: the grid of a [`Scaled`], or for a run-time decimal the places as written.
#[allow(dead_code, reason = "some features use each method")]
pub trait Readable: Source + FromStr<Err = ParseError> {
    /// Digits that there is no room for are rounded by `rounding`.
    fn from_text(text: &str, rounding: Rounding) -> Result<Self, ParseError>;
    fn from_spelling<D: Spelling>(digits: &D) -> Result<Self, D::Error>;
    fn from_value(value: impl Source) -> Result<Self, Error>;
}

impl<U: Unit, S: Storage> Readable for Scaled<U, S> {
    fn from_text(text: &str, rounding: Rounding) -> Result<Self, ParseError> {
        Self::parse_round(text, rounding)
    }

    #[inline]
    fn from_spelling<D: Spelling>(digits: &D) -> Result<Self, D::Error> {
        digits.count(Self::GRID, Rounding::Exact).map(Self::new)
    }

    #[inline]
    fn from_value(value: impl Source) -> Result<Self, Error> {
        convert(value, to(), Rounding::Exact)?.checked()
    }
}
