//! Decimal arrays from and to floats.

use alloc::vec::Vec;
use core::fmt::{LowerExp, Write};

use ethnum::I256;

use super::arrow_array::{Array, ArrayRef, ArrowPrimitiveType, PrimitiveArray};
use super::arrow_schema::DataType;
use super::exact::{self, Exact, short_places};
use super::input::Input;
use super::output::Output;
use super::{ComputeError, shared, text};
use crate::kernel::float::{
    Finite, Float, exact_per_one, from_float, nearest_product, short_decimal, to_float,
};
use crate::kernel::{Formula, Grid, Term};
use crate::text::Scratch;
use crate::{Error, ParseErrorKind, Rounding};

pub fn read<T: ArrowPrimitiveType<Native: Float>>(
    floats: &PrimitiveArray<T>,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let mut output = Output::new(to, floats.len())?;
    let (scale, grid) = (output.scale, short_places(output.scale).map(Grid::of_places));
    let per_one = grid.and_then(exact_per_one).filter(|_| rounding.is_nearest());
    for (index, float) in floats.iter().enumerate() {
        let value = float.map_or(0.0, Into::into);
        let short = per_one.and_then(|per_one| nearest_product(value, per_one).map(i128::from));
        let short = short.or_else(|| from_float(value, grid?, rounding).ok()?.checked().ok());
        let long = || {
            let Finite { significand, exponent } = Finite::new(value)?;
            exact::count(Exact::whole(significand).shifted(2, exponent), scale, rounding)
        };
        output.push_either(short, long).map_err(|error| ComputeError::At { index, error })?;
    }
    Ok(output.finish(floats.nulls().cloned()))
}

pub fn read_shortest<T: ArrowPrimitiveType<Native: Float + LowerExp>>(
    floats: &PrimitiveArray<T>,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let mut output = Output::new(to, floats.len())?;
    let scale = output.scale;
    for (index, float) in floats.iter().enumerate() {
        let value = float.unwrap_or_default();
        let short = short_decimal(value).and_then(|(digits, places)| {
            let count = Term::product(digits, 1u8, scale - places as i32);
            count.try_round::<u64, _>(Grid::WHOLE, rounding)?.ok()?.checked().ok()
        });
        output
            .push_either(short, || count_of_printed(value, scale, rounding))
            .map_err(|error| ComputeError::At { index, error })?;
    }
    Ok(output.finish(floats.nulls().cloned()))
}

#[inline(never)]
fn count_of_printed(value: impl LowerExp, scale: i32, rounding: Rounding) -> Result<I256, Error> {
    let mut printed = Scratch::<32>::new();
    write!(printed, "{value:e}").expect("a float prints in at most 24 bytes");
    text::read_any(printed.as_str(), scale, rounding).map_err(|error| match error.kind() {
        ParseErrorKind::Overflow => Error::Overflow,
        ParseErrorKind::TooManyPlaces => Error::Inexact,
        _ => Error::NotFinite,
    })
}

pub fn write<T: ArrowPrimitiveType<Native: Float>>(
    input: Input,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (rows, grid) = (input.rows.unwrap_or(1), short_places(input.scale).map(Grid::of_places));
    let (mut floats, per_one) =
        (Vec::with_capacity(rows), grid.and_then(exact_per_one::<T::Native>));
    for index in 0..rows {
        let count = if input.is_valid(index) { input.short(index) } else { Some(0) };
        // With both terms exact, one divide rounds half to even.
        if let (Some(count), Some(per_one), Rounding::HalfEven) = (count, per_one, rounding)
            && count.unsigned_abs() >> T::Native::PRECISION == 0
        {
            floats.push(T::Native::nearest_to(count as i64) / per_one);
            continue;
        }
        let float = match count
            .zip(grid)
            .and_then(|(count, grid)| of_short(count, grid, input.scale, rounding))
        {
            Some(float) => Ok(float),
            None if count == Some(0) => Ok(Float::nearest_to(0)),
            None => of_any(exact::value(input.long(index), input.scale), rounding),
        };
        floats.push(float.map_err(|error| ComputeError::At { index, error })?);
    }
    Ok(shared(PrimitiveArray::<T>::new(floats.into(), input.nulls.cloned())))
}

/// The nearest float gives the exponent, unless it is a power of two and the value may be just below that.
#[inline(always)]
fn of_short<F: Float>(count: i128, grid: &Grid, scale: i32, rounding: Rounding) -> Option<F> {
    let nearest: F = to_float(count, grid);
    if rounding == Rounding::HalfEven {
        return Some(nearest);
    }
    let Finite { significand, exponent } = Finite::new(nearest.into()).ok()?;
    let unit = exponent + (f64::PRECISION - F::PRECISION) as i32;
    let power = |exponent: i32| 1u128.checked_shl(exponent.max(0) as u32);
    let units = Term::product(count, power(-unit)?, -scale).over(power(unit)?);
    let units: i128 = units.try_round::<u64, _>(Grid::WHOLE, rounding)?.ok()?.wrapped;
    let exact = rounding == Rounding::Exact;
    (exact || !significand.unsigned_abs().is_power_of_two())
        .then(|| F::nearest_to(units as i64).scaled(unit))
}

/// Requires a value that is not zero.
#[inline(never)]
fn of_any<F: Float>(value: Exact, rounding: Rounding) -> Result<F, Error> {
    let least_normal = 1 - F::GREATEST_EXPONENT;
    let leading = ({ value }.normalize() as i32).max(least_normal);
    let units =
        exact::count(value.shifted(2, F::PRECISION as i32 - 1 - leading), 0, rounding)?.as_i64();
    // The hidden bit adds 1 to the exponent's field, and a carry out of the significand another.
    let magnitude =
        (((leading - least_normal) as u64) << (F::PRECISION - 1)) + units.unsigned_abs();
    if magnitude >> (F::PRECISION - 1) > 2 * F::GREATEST_EXPONENT as u64 {
        return Err(Error::Overflow);
    }
    Ok(F::from_word(u64::from(units < 0) << (F::BITS - 1) | magnitude))
}
