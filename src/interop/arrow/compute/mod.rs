//! Exact arithmetic on arrays whose width, precision and scale are known only at run time.
//!
//! An operand is an array or a scalar of any of the four decimal types, or of an integer type. The result has the
//! decimal type `to`: each value is exact, rounded once to that scale, and checked against that precision. A null
//! in gives a null out, and what lies under a null is ignored.
//!
//! # Errors
//!
//! Every function gives a [`ComputeError`] for a type that it does not take, for arrays of unequal lengths, and for
//! the first row that has no result.

#![expect(clippy::missing_errors_doc, reason = "the module's own section has them")]

mod arithmetic;
mod error;
mod exact;
mod float;
mod group;
mod input;
mod integer;
mod job;
mod output;
mod rows;
mod text;
mod totals;

pub use self::error::ComputeError;
pub use self::totals::Totals;

use self::arithmetic::apply;
use self::arrow_array::cast::AsArray;
use self::arrow_array::types::{Float32Type, Float64Type};
use self::arrow_array::{Array, ArrayRef, Datum, StringViewArray};
use self::arrow_schema::DataType;
use self::input::Input;
use self::job::Operation;
use super::{arrow_array, arrow_buffer, arrow_schema};
use crate::Rounding;
use crate::interop::arrow_lanes::operation::Operator;

macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident = $operation:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(a: &dyn Datum, b: &dyn Datum, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
            apply($operation, Input::of(a)?, Input::of(b)?, to, rounding)
        }
    )*};
}

operations! {
    /// `a + b`, row by row.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Decimal128Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::HalfEven, arrow_60::compute};
    ///
    /// let net = Decimal128Array::from(vec![1999]).with_precision_and_scale(10, 2)?;
    /// let tax = Decimal128Array::from(vec![41979]).with_precision_and_scale(10, 4)?;
    /// let gross = compute::add(&net, &tax, &DataType::Decimal128(10, 2), HalfEven)?;
    /// assert_eq!(gross.as_primitive::<Decimal128Type>().value_as_string(0), "24.19"); // 19.99 + 4.1979
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    add = Operation::Add { subtract: false };
    /// `a - b`, row by row.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Decimal128Array, Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::Exact, arrow_60::compute};
    ///
    /// let prices = Decimal128Array::from(vec![1999]).with_precision_and_scale(10, 2)?;
    /// let reduced = compute::sub(&prices, &Int32Array::new_scalar(5), &DataType::Decimal128(10, 2), Exact)?;
    /// assert_eq!(reduced.as_primitive::<Decimal128Type>().value_as_string(0), "14.99");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    sub = Operation::Add { subtract: true };
    /// `a × b`, row by row.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Decimal128Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::HalfEven, arrow_60::compute};
    ///
    /// let per_litre = Decimal128Array::from(vec![1799]).with_precision_and_scale(10, 3)?;
    /// let litres = Decimal128Array::from(vec![4217]).with_precision_and_scale(10, 2)?;
    /// let cost = compute::mul(&per_litre, &litres, &DataType::Decimal128(10, 2), HalfEven)?;
    /// assert_eq!(cost.as_primitive::<Decimal128Type>().value_as_string(0), "75.86"); // 1.799 × 42.17
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    mul = Operation::Scale(Operator::Multiply);
    /// `a / b`, row by row.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Decimal128Array, Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::Ceiling, arrow_60::compute};
    ///
    /// let yearly = Decimal128Array::from(vec![100_000]).with_precision_and_scale(10, 2)?;
    /// let monthly = compute::div(&yearly, &Int32Array::new_scalar(12), &DataType::Decimal128(10, 2), Ceiling)?;
    /// assert_eq!(monthly.as_primitive::<Decimal128Type>().value_as_string(0), "83.34");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    div = Operation::Scale(Operator::Divide);
}

/// Decimals from and to decimals, integers, text and floats.
///
/// Text is `Utf8`, `LargeUtf8` or `Utf8View`. It is read by the grammar of [`str::parse`], and written with all of
/// the scale's places. A `Float32` or `Float64` stands for its exact binary value, so `2.675` is a little below a
/// tie. A cast to a float is rounded by `rounding` too, and an infinity is an overflow. Whatever can be cast to a
/// decimal can be cast to an integer type, where it is rounded once and must be in range.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{StringArray, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
/// use halfeven::{Rounding::HalfEven, arrow_60::compute};
///
/// let prices = compute::cast(&StringArray::from(vec!["2.665"]), &DataType::Decimal128(10, 2), HalfEven)?;
/// assert_eq!(prices.as_primitive::<Decimal128Type>().value_as_string(0), "2.66");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn cast(
    array: &dyn Array,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    integer::cast(array, to, &|array, to| cast_exact_value(array, to, rounding))
}

/// [`cast`], except that a float stands for the shortest decimal that prints it, so `2.675` is a tie.
///
/// Use this for floats that began as decimal text of up to 15 digits, or 6 for a `Float32`, to get that text back.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{Float64Array, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
/// use halfeven::{Rounding::HalfEven, arrow_60::compute};
///
/// let prices = compute::cast_shortest(&Float64Array::from(vec![2.675]), &DataType::Decimal128(10, 2), HalfEven)?;
/// assert_eq!(prices.as_primitive::<Decimal128Type>().value_as_string(0), "2.68"); // `cast` gives 2.67
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn cast_shortest(
    array: &dyn Array,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    integer::cast(array, to, &|array, to| match array.data_type() {
        DataType::Float32 => {
            float::read_shortest::<Float32Type>(array.as_primitive(), to, rounding)
        }
        DataType::Float64 => {
            float::read_shortest::<Float64Type>(array.as_primitive(), to, rounding)
        }
        _ => cast_exact_value(array, to, rounding),
    })
}

fn cast_exact_value(
    array: &dyn Array,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    match (array.data_type(), to) {
        (DataType::Utf8, _) => text::read_contiguous(array.as_string::<i32>(), to, rounding),
        (DataType::LargeUtf8, _) => text::read_contiguous(array.as_string::<i64>(), to, rounding),
        (DataType::Utf8View, _) => text::read(array.as_string_view(), |_| None, to, rounding),
        (DataType::Float32, _) => float::read::<Float32Type>(array.as_primitive(), to, rounding),
        (DataType::Float64, _) => float::read::<Float64Type>(array.as_primitive(), to, rounding),
        (_, DataType::Utf8) => text::write::<i32>(Input::of(&array)?).map(shared),
        (_, DataType::LargeUtf8) => text::write::<i64>(Input::of(&array)?).map(shared),
        (_, DataType::Utf8View) => {
            Ok(shared(StringViewArray::from(&text::write::<i64>(Input::of(&array)?)?)))
        }
        (_, DataType::Float32) => float::write::<Float32Type>(Input::of(&array)?, rounding),
        (_, DataType::Float64) => float::write::<Float64Type>(Input::of(&array)?, rounding),
        _ => apply(
            Operation::Scale(Operator::Multiply),
            Input::of(&array)?,
            Input::ONE,
            to,
            rounding,
        ),
    }
}

/// The sum of the values that are not null, as an array of one element, which is null if there are none. Only the
/// total must fit.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{Decimal128Array, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
/// use halfeven::{Rounding::HalfEven, arrow_60::compute};
///
/// let fees = Decimal128Array::from(vec![Some(4), None, Some(4)]).with_precision_and_scale(10, 3)?;
/// let total = compute::sum(&fees, &DataType::Decimal128(10, 2), HalfEven)?;
/// assert_eq!(total.as_primitive::<Decimal128Type>().value_as_string(0), "0.01"); // from 0.008
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sum(array: &dyn Array, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
    total_of(array)?.sums(to, rounding)
}

/// Their mean, likewise.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{Int32Array, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
/// use halfeven::{Rounding::HalfEven, arrow_60::compute};
///
/// let stars = Int32Array::from(vec![Some(5), None, Some(4), Some(4)]);
/// let rating = compute::mean(&stars, &DataType::Decimal128(10, 2), HalfEven)?;
/// assert_eq!(rating.as_primitive::<Decimal128Type>().value_as_string(0), "4.33");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn mean(
    array: &dyn Array,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    total_of(array)?.means(to, rounding)
}

fn total_of(array: &dyn Array) -> Result<Totals, ComputeError> {
    let mut totals = Totals::new(1);
    totals.add(array, None).map(|()| totals)
}

fn shared(array: impl Array + 'static) -> ArrayRef {
    alloc::sync::Arc::new(array)
}
