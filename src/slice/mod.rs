//! Arithmetic on whole columns, on the processor's vector units.
//!
//! Every function takes `Decimal`, `Fixed` and `Ticks`, allocates nothing, and gives the same bits as the scalar
//! operation. Counts that fit 64 bits, in types of up to 128, run on AVX-512 or AVX2 where the processor has them (found at
//! run time under `std`), and on NEON on 64-bit Arm.
//!
//! An element-wise function writes to `out`. It fails if the lengths differ, or at the first index where the scalar
//! operation does. `out` is then right before that index and holds valid but unspecified values from there on. Its
//! `_in_place` form writes over its first input, and leaves that unchanged from a failure on.
//!
//! ```
//! use halfeven::slice::{self, SliceError};
//! use halfeven::{Decimal, Error, Rounding::HalfEven, lit};
//!
//! let net: [Decimal<2>; 3] = [lit!(19.99), lit!(5), lit!(0.50)];
//! let (vat, mut tax): (Decimal<3>, [Decimal<2>; 3]) = (lit!(0.210), Default::default());
//! slice::mul_by(&net, vat, &mut tax, HalfEven)?;
//! assert_eq!(tax, [lit!(4.20), lit!(1.05), lit!(0.10)]);
//! assert_eq!(slice::sum(&tax)?, lit!(5.35));
//!
//! let failure = slice::div(&net, &[1, 0, 0], &mut tax, HalfEven);
//! assert_eq!(failure, Err(SliceError::At { index: 1, error: Error::DivisionByZero }));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accumulator;
mod divisor;
mod driver;
mod elementwise;
pub(crate) mod estimate;
pub(crate) mod fused;
mod halves;
mod lanes;
pub(crate) mod mode;
pub(crate) mod path;
mod reduce;
pub(crate) mod total;

use core::fmt;

pub use accumulator::Accumulator;
pub use divisor::Divisor;
pub use elementwise::*;
pub use reduce::{dot, dot_to, saturating_dot, saturating_sum, sum};

use crate::Error;

/// Why an operation on columns has no result.
///
/// ```
/// use halfeven::slice::{self, SliceError};
/// use halfeven::{Decimal, Error, lit};
///
/// let mut stock: [Decimal<2>; 2] = [lit!(5), Decimal::MAX];
/// let failure = slice::add_in_place(&mut stock, &[lit!(1), lit!(1)]);
/// assert_eq!(failure, Err(SliceError::At { index: 1, error: Error::Overflow }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SliceError {
    /// The slices differ in length. Nothing was written.
    Lengths {
        /// The length of the first.
        expected: usize,
        /// The length of one that differs.
        found: usize,
    },
    /// An element has no result.
    At {
        /// The first such element.
        index: usize,
        /// Why it has none.
        error: Error,
    },
    /// A total has no result.
    Total(Error),
}

impl SliceError {
    #[inline]
    fn unless_equal(expected: usize, found: usize) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::Lengths { expected, found }) }
    }
}

impl SliceError {
    /// The arithmetic cause, if there is one.
    ///
    /// ```
    /// use halfeven::{Error, Q15, slice};
    ///
    /// let error = slice::add_in_place(&mut [Q15::MAX], &[Q15::MAX]).unwrap_err();
    /// assert_eq!(error.arithmetic(), Some(Error::Overflow));
    /// ```
    pub const fn arithmetic(&self) -> Option<Error> {
        match self {
            Self::At { error, .. } | Self::Total(error) => Some(*error),
            Self::Lengths { .. } => None,
        }
    }
}

impl fmt::Display for SliceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lengths { expected, found } => {
                write!(f, "the slices differ in length: {expected} and {found}")
            }
            Self::At { index, error } => write!(f, "at index {index}: {error}"),
            Self::Total(error) => write!(f, "in the total: {error}"),
        }
    }
}

impl core::error::Error for SliceError {}
