//! What the functions share: some operands, a scale, and a rounding mode.

use datafusion::arrow::datatypes::{
    DECIMAL128_MAX_PRECISION, DECIMAL256_MAX_PRECISION, DataType, FieldRef,
};
use datafusion::common::{DataFusionError, Result, ScalarValue, plan_datafusion_err, plan_err};
use halfeven::Rounding;
use halfeven::arrow_59::compute::ComputeError;

/// The types that the arguments are to have, of which the first `operands` are numbers.
pub fn coerce(
    name: &str,
    types: &[DataType],
    operands: usize,
    any_number: bool,
) -> Result<Vec<DataType>> {
    let operand = |data_type: &DataType| {
        let plain = match data_type {
            DataType::Dictionary(_, values) => values,
            DataType::RunEndEncoded(_, values) => values.data_type(),
            _ => data_type,
        };
        match plain {
            DataType::Null => Ok(DataType::Int8),
            DataType::Float16 if any_number => Ok(DataType::Float32),
            _ if plain.is_decimal() || plain.is_integer() => Ok(plain.clone()),
            _ if any_number && (plain.is_floating() || plain.is_string()) => Ok(plain.clone()),
            _ => plan_err!(
                "{name} takes decimals and integers, and not {plain}. SQL reads 0.19 as a float: write \
                 exact_cast('0.19', 2), or set datafusion.sql_parser.parse_float_as_decimal"
            ),
        }
    };
    types[..operands].iter().map(operand).chain(types[operands..].iter().cloned().map(Ok)).collect()
}

pub fn scale(name: &str, literal: Option<&ScalarValue>) -> Result<i8> {
    let integer = literal.filter(|literal| literal.data_type().is_integer());
    match integer.map(|integer| integer.cast_to(&DataType::Int8)) {
        Some(Ok(ScalarValue::Int8(Some(scale @ ..=76)))) => Ok(scale),
        _ => plan_err!("the scale of {name} must be a literal integer from -51 to 76"),
    }
}

/// The mode of an argument that may be absent, and may not be a literal.
pub fn rounding(name: &str, argument: Option<Option<&ScalarValue>>) -> Result<Rounding> {
    let Some(literal) = argument else {
        return Ok(Rounding::HalfEven);
    };
    let Some(text) = literal.and_then(ScalarValue::try_as_str).flatten() else {
        return plan_err!(
            "the rounding mode of {name} must be a literal string, such as 'half_even'"
        );
    };
    text.parse().map_err(|error: halfeven::ParseError| {
        plan_datafusion_err!("{name}: '{text}' is {}", error.kind())
    })
}

/// The digits and the scale of an operand.
pub fn shape(field: &FieldRef) -> (i32, i32) {
    use DataType::{Decimal32, Decimal64, Decimal128, Decimal256};
    match *field.data_type() {
        Decimal32(digits, scale)
        | Decimal64(digits, scale)
        | Decimal128(digits, scale)
        | Decimal256(digits, scale) => (digits.into(), scale.into()),
        ref integer => (integer.primitive_width().map_or(0, |bytes| (5 * bytes as i32 + 1) / 2), 0),
    }
}

/// The type of a result: 38 digits, or 76 if it is `wide`, or if an operand or the scale is.
pub fn result_type(name: &str, operands: &[FieldRef], scale: i32, wide: bool) -> Result<DataType> {
    let Ok(scale @ ..=76) = i8::try_from(scale) else {
        return plan_err!("{name} would have {scale} places: give it a scale");
    };
    let is_wide = |field: &FieldRef| matches!(field.data_type(), DataType::Decimal256(..));
    let wide = wide || scale > 38 || operands.iter().any(is_wide);
    let least = least_scale(operands, wide);
    if i32::from(scale) < least {
        return plan_err!(
            "{name} would have a scale of {scale}, which DataFusion cannot compare with other decimals: give it \
             a scale of at least {least}"
        );
    }
    Ok(if wide {
        DataType::Decimal256(DECIMAL256_MAX_PRECISION, scale)
    } else {
        DataType::Decimal128(DECIMAL128_MAX_PRECISION, scale)
    })
}

/// Where two decimals meet, DataFusion adds the whole digits of one to the places of the other in an `i8`. A result of
/// 38 digits leaves room for any other of that width. One of 76 cannot, so it leaves room for its own operands.
fn least_scale(operands: &[FieldRef], wide: bool) -> i32 {
    let own_places = operands.iter().map(|operand| shape(operand).1).fold(0, i32::max);
    let digits = if wide { 76 + own_places } else { 38 + 38 };
    (digits - i32::from(i8::MAX)).min(0)
}

pub fn failure(name: &str) -> impl Fn(ComputeError) -> DataFusionError {
    move |error| DataFusionError::External(error.into()).context(format!("{name} failed"))
}
