//! Decimal arrays from and to floats.

use alloc::vec::Vec;
use core::fmt::LowerExp;

use ethnum::I256;

use super::arrow_array::{Array, ArrayRef, ArrowPrimitiveType, PrimitiveArray};
use super::arrow_schema::DataType;
use super::exact::{self, Exact, short_places};
use super::input::Input;
use super::output::Output;
use super::{ComputeError, shared, text};
use crate::kernel::float::{
    Finite, Float, assemble, exact_per_one, from_float, leading_bits, leading_bits_of_ratio,
    nearest_product, short_decimal,
};
use crate::kernel::fpu::rounds_to_nearest;
use crate::kernel::{Fitted, Formula, Grid, Term, unless_an_error};
use crate::number::float::shortest_text;
use crate::{Error, Rounding};

pub fn read<T: ArrowPrimitiveType<Native: Float>>(
    floats: &PrimitiveArray<T>,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let mut output = Output::new(to, floats.len())?;
    let (scale, grid) = (output.scale, short_places(output.scale).map(Grid::of_places));
    let per_one = grid.and_then(exact_per_one).filter(|_| rounding.is_nearest());
    for (index, float) in floats.iter().enumerate() {
        let value = float.map_or(0.0, Float::widened);
        let short = per_one.and_then(|per_one| nearest_product(value, per_one).map(i128::from));
        let short = short.or_else(|| unless_an_error(from_float(value, grid?, rounding)));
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
            count.try_count(Grid::WHOLE, rounding)
        });
        output
            .push_either(short, || count_of_printed(value, scale, rounding))
            .map_err(|error| ComputeError::At { index, error })?;
    }
    Ok(output.finish(floats.nulls().cloned()))
}

#[inline(never)]
fn count_of_printed(value: impl LowerExp, scale: i32, rounding: Rounding) -> Result<I256, Error> {
    text::read_any(shortest_text(value).as_str(), scale, rounding)
        .map_err(|error| error.arithmetic().unwrap_or(Error::NotFinite))
}

pub fn write<T: ArrowPrimitiveType<Native: Float>>(
    input: Input,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (rows, grid) = (input.rows.unwrap_or(1), short_places(input.scale).map(Grid::of_places));
    let mut floats = Vec::with_capacity(rows);
    let per_one = grid.and_then(exact_per_one::<T::Native>);
    let per_one = per_one.filter(|_| rounding == Rounding::HalfEven && rounds_to_nearest());
    for index in 0..rows {
        let count = if input.is_valid(index) { input.short(index) } else { Some(0) };
        let (significand, exponent) = match (count, per_one, grid) {
            // With both terms exact, one divide rounds half to even.
            (Some(count), Some(per_one), _)
                if count.unsigned_abs() >> T::Native::PRECISION == 0 =>
            {
                floats.push(T::Native::nearest_to(count as i64) / per_one);
                continue;
            }
            (Some(0), ..) => {
                floats.push(Float::nearest_to(0));
                continue;
            }
            (Some(count), _, Some(grid)) => leading_bits(count, grid),
            _ => leading_bits_of_ratio(exact::value(input.long(index), input.scale)),
        };
        let float = assemble(significand, exponent, rounding).and_then(Fitted::checked);
        floats.push(float.map_err(|error| ComputeError::At { index, error })?);
    }
    Ok(shared(PrimitiveArray::<T>::new(floats.into(), input.nulls.cloned())))
}
