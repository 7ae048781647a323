//! Decimal arrays as slices of [`Decimal`], and back.

use alloc::vec::Vec;
use core::fmt;

use super::arrow_array::types::{Decimal32Type, Decimal64Type, Decimal128Type, DecimalType};
use super::arrow_array::{Array, ArrowPrimitiveType, PrimitiveArray};
use super::arrow_buffer::NullBuffer;

use crate::{Decimal, I256, Storage};

/// A storage type that Arrow has a decimal array of. Sealed.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{Array, Decimal128Array};
/// use halfeven::arrow_60::{self, ArrowStorage};
/// use halfeven::{Decimal, lit};
///
/// fn prices<S: ArrowStorage>(array: &dyn Array) -> Option<&[Decimal<2, S>]> {
///     arrow_60::as_slice(array).ok()
/// }
/// let array = Decimal128Array::from(vec![1999]).with_precision_and_scale(10, 2)?;
/// assert_eq!((prices::<i128>(&array), prices::<i64>(&array)), (Some(&[lit!(19.99)][..]), None));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ArrowStorage: Storage + sealed::Native {
    /// That array's element type.
    type Arrow: DecimalType;
}

mod sealed {
    pub trait Native: Sized {
        fn native(self) -> <Self::Arrow as super::ArrowPrimitiveType>::Native
        where
            Self: super::ArrowStorage;
    }
}

macro_rules! impl_arrow_storage {
    ($($(#[$attribute:meta])* $storage:ty: $arrow:ty, |$raw:ident| $native:expr;)*) => {$(
        $(#[$attribute])*
        impl ArrowStorage for $storage {
            type Arrow = $arrow;
        }

        $(#[$attribute])*
        impl sealed::Native for $storage {
            #[inline(always)]
            fn native(self) -> <$arrow as ArrowPrimitiveType>::Native {
                let $raw = self;
                $native
            }
        }
    )*};
}

impl_arrow_storage! {
    i32: Decimal32Type, |raw| raw;
    i64: Decimal64Type, |raw| raw;
    i128: Decimal128Type, |raw| raw;
    // Arrow keeps the low half first on every target, and ethnum only on little-endian ones.
    #[cfg(target_endian = "little")]
    I256: super::arrow_array::types::Decimal256Type, |raw| super::arrow_buffer::i256::from_le_bytes(raw.to_le_bytes());
}

/// Why an array and a column of decimals cannot stand for each other.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::Decimal128Array;
/// use halfeven::arrow_60::{self, ColumnError};
///
/// let array = Decimal128Array::from(vec![1999]).with_precision_and_scale(10, 3)?;
/// assert_eq!(arrow_60::as_slice::<2, i128>(&array), Err(ColumnError::WrongScale { expected: 2, found: 3 }));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnError {
    /// The array is not a decimal array as wide as the storage.
    WrongType,
    /// The array has another scale than the type.
    WrongScale {
        /// The scale of the type.
        expected: u32,
        /// The scale of the array.
        found: i8,
    },
    /// The precision is zero, less than the scale, or more than the array type allows.
    InvalidPrecision,
    /// A value has more digits than the precision.
    TooManyDigits {
        /// The first such value.
        index: usize,
    },
    /// A plain slice was asked of an array that has nulls.
    HasNulls,
    /// The values and their null mask differ in length.
    Lengths,
}

impl ColumnError {
    /// The arithmetic cause, if there is one.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use halfeven::{Error, arrow_60, lit};
    ///
    /// let error = arrow_60::from_vec::<2, i128>(vec![lit!(1000)], None, 5).unwrap_err();
    /// assert_eq!(error.arithmetic(), Some(Error::Overflow));
    /// # }
    /// ```
    pub const fn arithmetic(&self) -> Option<crate::Error> {
        if matches!(self, Self::TooManyDigits { .. }) { Some(crate::Error::Overflow) } else { None }
    }
}

impl fmt::Display for ColumnError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongType => {
                f.write_str("the array is not a decimal array as wide as the storage type")
            }
            Self::WrongScale { expected, found } => {
                write!(f, "the array has scale {found}, and the type has {expected}")
            }
            Self::InvalidPrecision => f.write_str(
                "the precision is zero, below the scale, or above the array type's limit",
            ),
            Self::TooManyDigits { index } => {
                write!(f, "the value at index {index} has more digits than the precision")
            }
            Self::HasNulls => f.write_str("the array has nulls: view it as a Column"),
            Self::Lengths => f.write_str("the values and the null mask differ in length"),
        }
    }
}

impl core::error::Error for ColumnError {}

/// A view of an array that may have nulls. What lies under a null is never shown.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::Decimal128Array;
/// use halfeven::{Decimal, arrow_60::Column, lit};
///
/// let array = Decimal128Array::from(vec![Some(1999), None]).with_precision_and_scale(10, 2)?;
/// let prices = Column::<Decimal<2, i128>>::new(&array)?;
/// assert_eq!((prices.len(), prices.is_empty()), (2, false));
/// assert!(prices.iter().eq([Some(lit!(19.99)), None]));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Column<'a, T> {
    values: &'a [T],
    nulls: Option<&'a NullBuffer>,
}

impl<'a, const SCALE: u32, S: ArrowStorage> Column<'a, Decimal<SCALE, S>> {
    /// Views `array`. [`Column`] has an example.
    ///
    /// # Errors
    /// If its width or scale is not that of the type, or a value has more digits than its precision.
    pub fn new(array: &'a dyn Array) -> Result<Self, ColumnError> {
        let array = array
            .as_any()
            .downcast_ref::<PrimitiveArray<S::Arrow>>()
            .ok_or(ColumnError::WrongType)?;
        if u32::try_from(array.scale()) != Ok(SCALE) {
            return Err(ColumnError::WrongScale { expected: SCALE, found: array.scale() });
        }
        check_digits(array)?;
        // A buffer may end in part of an element.
        let bytes = &array.values().inner()[..array.len() * size_of::<S>()];
        let values = bytemuck::try_cast_slice(bytes).or(Err(ColumnError::WrongType))?;
        Ok(Self { values, nulls: array.nulls() })
    }

    /// The number of elements, nulls included. [`Column`] has an example.
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no elements. [`Column`] has an example.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Every element, with `None` for a null. [`Column`] has an example.
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = Option<Decimal<SCALE, S>>> + use<'a, SCALE, S> {
        let Self { values, nulls } = *self;
        values.iter().enumerate().map(move |(index, &value)| {
            nulls.is_none_or(|nulls| nulls.is_valid(index)).then_some(value)
        })
    }

    /// Each run of values without a null, with the index where it starts, for the
    /// [`slice`](crate::slice) functions.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::Decimal128Array;
    /// use halfeven::{Decimal, arrow_60::Column};
    ///
    /// let array = Decimal128Array::from(vec![Some(1999), None, Some(500), Some(250)]).with_precision_and_scale(10, 2)?;
    /// let runs: Vec<_> = Column::<Decimal<2, i128>>::new(&array)?.runs().collect();
    /// assert_eq!(format!("{runs:?}"), "[(0, [19.99]), (2, [5.00, 2.50])]");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn runs(
        &self,
    ) -> impl Iterator<Item = (usize, &'a [Decimal<SCALE, S>])> + use<'a, SCALE, S> {
        let Self { values, nulls } = *self;
        // Arrow's own runs and counts of nulls are wrong on a big-endian target.
        let seek = move |from: usize, valid: bool| match nulls {
            Some(nulls) => (from..values.len()).find(|&index| nulls.is_valid(index) == valid),
            None => (valid && from < values.len()).then_some(from),
        };
        let mut end = 0;
        core::iter::from_fn(move || {
            let start = seek(end, true)?;
            end = seek(start, false).unwrap_or(values.len());
            Some((start, &values[start..end]))
        })
    }
}

/// Views an array that has no nulls.
///
/// # Errors
/// If it has nulls, its width or scale is not that of the type, or a value has more digits than its precision.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::Decimal128Array;
/// use halfeven::{arrow_60, lit};
///
/// let array = Decimal128Array::from(vec![1999, 501]).with_precision_and_scale(10, 2)?;
/// assert_eq!(arrow_60::as_slice::<2, i128>(&array)?, [lit!(19.99), lit!(5.01)]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn as_slice<const SCALE: u32, S: ArrowStorage>(
    array: &dyn Array,
) -> Result<&[Decimal<SCALE, S>], ColumnError> {
    let column = Column::new(array)?;
    let whole = column.runs().next().map_or(0, |(_, run)| run.len()) == column.len();
    if whole { Ok(column.values) } else { Err(ColumnError::HasNulls) }
}

/// An array of `precision` digits that takes over the memory of `values`.
///
/// # Errors
/// If Arrow does not allow the precision, `nulls` has another length, or a value that is not null
/// has more digits than the precision.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use halfeven::{Decimal, arrow_60, lit};
///
/// let prices: Vec<Decimal<2, i128>> = vec![lit!(19.99), lit!(5)];
/// assert_eq!(arrow_60::from_vec(prices, None, 10)?.value_as_string(1), "5.00");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn from_vec<const SCALE: u32, S: ArrowStorage>(
    values: Vec<Decimal<SCALE, S>>,
    nulls: Option<NullBuffer>,
    precision: u8,
) -> Result<PrimitiveArray<S::Arrow>, ColumnError> {
    // The elements keep their size and alignment, so this collects in place.
    let natives: Vec<_> = values.into_iter().map(|value| value.raw().native()).collect();
    let array = PrimitiveArray::try_new(natives.into(), nulls).or(Err(ColumnError::Lengths))?;
    let array = array
        .with_precision_and_scale(precision, SCALE as i8)
        .or(Err(ColumnError::InvalidPrecision))?;
    check_digits(&array).map(|()| array)
}

/// An array of `precision` digits, with a null for each `None`.
///
/// # Errors
/// If Arrow does not allow the precision, or a value has more digits than that.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use halfeven::{Decimal, arrow_60, lit};
///
/// let tips: [Option<Decimal<2, i128>>; 2] = [Some(lit!(2.5)), None];
/// assert!(arrow_60::from_options(tips, 10)?.iter().eq([Some(250), None]));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn from_options<const SCALE: u32, S: ArrowStorage>(
    values: impl IntoIterator<Item = Option<Decimal<SCALE, S>>>,
    precision: u8,
) -> Result<PrimitiveArray<S::Arrow>, ColumnError> {
    let (valid, values): (Vec<bool>, _) =
        values.into_iter().map(|value| (value.is_some(), value.unwrap_or_default())).unzip();
    from_vec(values, Some(valid.into()), precision)
}

fn check_digits<T: DecimalType>(array: &PrimitiveArray<T>) -> Result<(), ColumnError> {
    let precision = array.precision();
    let too_long =
        |(index, &value)| !T::is_valid_decimal_precision(value, precision) && array.is_valid(index);
    array
        .values()
        .iter()
        .enumerate()
        .position(too_long)
        .map_or(Ok(()), |index| Err(ColumnError::TooManyDigits { index }))
}
