//! Why a computation has no result.

use alloc::boxed::Box;
use core::fmt;

use super::arrow_schema::ArrowError;
use crate::{Error, ParseError};

/// Why a computation on arrays has no result. It converts to an `ArrowError`.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::Int32Array;
/// use arrow_schema::DataType;
/// use halfeven::arrow_60::compute::{self, ComputeError};
/// use halfeven::{Error, Rounding::HalfEven};
///
/// let (bills, guests) = (Int32Array::from(vec![100, 60]), Int32Array::from(vec![3, 0]));
/// let error = compute::div(&bills, &guests, &DataType::Decimal128(10, 2), HalfEven).unwrap_err();
/// assert_eq!(error, ComputeError::At { index: 1, error: Error::DivisionByZero });
/// assert_eq!(error.arithmetic(), Some(Error::DivisionByZero));
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ComputeError {
    /// An operand is not of a decimal or an integer type.
    WrongType,
    /// The result's type is not one that the function gives, or has a precision or a scale that Arrow does not allow.
    WrongTarget,
    /// The operands differ in length.
    Lengths {
        /// The length of the first.
        expected: usize,
        /// The length of one that differs.
        found: usize,
    },
    /// A row has no result. One with more digits than the precision is [`Error::Overflow`].
    At {
        /// The first such row.
        index: usize,
        /// Why it has none.
        error: Error,
    },
    /// A row's text is not a value of the result's type.
    Text {
        /// The first such row.
        index: usize,
        /// What is wrong with it.
        error: ParseError,
    },
    /// The text is more than the 2 GiB that a `Utf8` array holds.
    TooMuchText,
    /// A group's total has no result.
    Total {
        /// The first such group.
        group: usize,
        /// Why it has none.
        error: Error,
    },
    /// A row names a group that the [`Totals`](super::Totals) do not have.
    NoSuchGroup {
        /// The first such row.
        index: usize,
    },
    /// Terms or states have another scale than those that the [`Totals`](super::Totals) already hold.
    MixedScales,
    /// An array or one of its rows did not come from [`Totals::states`](super::Totals::states).
    NotAState,
}

impl ComputeError {
    pub(super) fn unless_equal(expected: usize, found: usize) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::Lengths { expected, found }) }
    }
}

impl ComputeError {
    /// The arithmetic cause, if there is one. [`ComputeError`] has an example.
    pub const fn arithmetic(&self) -> Option<Error> {
        match self {
            Self::At { error, .. } | Self::Total { error, .. } => Some(*error),
            Self::Text { error, .. } => error.arithmetic(),
            _ => None,
        }
    }
}

impl fmt::Display for ComputeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongType => {
                f.write_str("an operand is not a decimal or an integer: cast it first")
            }
            Self::WrongTarget => {
                f.write_str("the result's type is not a decimal type that Arrow allows")
            }
            Self::Lengths { expected, found } => {
                write!(f, "the arrays differ in length: {expected} and {found}")
            }
            Self::At { index, error } => write!(f, "in row {index}: {error}"),
            Self::Text { index, error } => write!(f, "in row {index}: {error}"),
            Self::TooMuchText => f.write_str("too much text for a Utf8 array: use LargeUtf8"),
            Self::Total { group, error } => write!(f, "in the total of group {group}: {error}"),
            Self::NoSuchGroup { index } => write!(f, "in row {index}: there is no such group"),
            Self::MixedScales => f.write_str("the terms of a total differ in scale"),
            Self::NotAState => f.write_str("not the state of a total"),
        }
    }
}

impl core::error::Error for ComputeError {}

impl From<ComputeError> for ArrowError {
    fn from(error: ComputeError) -> Self {
        Self::ExternalError(Box::new(error))
    }
}
