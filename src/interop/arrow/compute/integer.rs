//! Casts to the integer types, by way of a decimal with no places.

use alloc::vec::Vec;

use super::arrow_array::cast::AsArray;
use super::arrow_array::{Array, ArrayRef, ArrowPrimitiveType, PrimitiveArray, types};
use super::arrow_schema::DataType;
use super::{ComputeError, shared};
use crate::{Error, ParseError, ParseErrorKind};

/// A cast to the other types.
type Inner<'a> = &'a dyn Fn(&dyn Array, &DataType) -> Result<ArrayRef, ComputeError>;

/// Casts to `to`, which may be an integer type or any that `inner` takes.
pub fn cast(array: &dyn Array, to: &DataType, inner: Inner) -> Result<ArrayRef, ComputeError> {
    match to {
        DataType::Int8 => cast_to::<types::Int8Type>(array, inner),
        DataType::Int16 => cast_to::<types::Int16Type>(array, inner),
        DataType::Int32 => cast_to::<types::Int32Type>(array, inner),
        DataType::Int64 => cast_to::<types::Int64Type>(array, inner),
        DataType::UInt8 => cast_to::<types::UInt8Type>(array, inner),
        DataType::UInt16 => cast_to::<types::UInt16Type>(array, inner),
        DataType::UInt32 => cast_to::<types::UInt32Type>(array, inner),
        DataType::UInt64 => cast_to::<types::UInt64Type>(array, inner),
        _ => inner(array, to),
    }
}

fn cast_to<T: ArrowPrimitiveType<Native: TryFrom<i128>>>(
    array: &dyn Array,
    inner: Inner,
) -> Result<ArrayRef, ComputeError> {
    let wholes = inner(array, &DataType::Decimal128(38, 0));
    if let Err(ComputeError::At { index, .. } | ComputeError::Text { index, .. }) = wholes {
        // An earlier row may fit the decimal and not the integer, and the first failure is the one to give.
        cast_to::<T>(&array.slice(0, index), inner)?;
    }
    let (wholes, mut integers) = (wholes?, Vec::with_capacity(array.len()));
    for (index, whole) in wholes.as_primitive::<types::Decimal128Type>().iter().enumerate() {
        integers.push(whole.unwrap_or(0).try_into().map_err(|_| overflow(array, index))?);
    }
    Ok(shared(PrimitiveArray::<T>::new(integers.into(), wholes.nulls().cloned())))
}

/// The error that the same row would give for a decimal type.
fn overflow(array: &dyn Array, index: usize) -> ComputeError {
    match array.data_type() {
        DataType::Utf8 | DataType::LargeUtf8 | DataType::Utf8View => {
            ComputeError::Text { index, error: ParseError::new(ParseErrorKind::Overflow, 0) }
        }
        _ => ComputeError::At { index, error: Error::Overflow },
    }
}
