//! SQL's number literals, which DataFusion has made into floats before `exact_cast` sees them.

use datafusion::arrow::array::Float64Array;
use datafusion::arrow::datatypes::{DECIMAL256_MAX_PRECISION, DataType};
use datafusion::common::tree_node::Transformed;
use datafusion::common::{Result, ScalarValue, plan_err};
use datafusion::logical_expr::{Expr, lit};
use halfeven::Rounding;
use halfeven::arrow_59::compute;

use crate::arguments;

const NAME: &str = "exact_cast";

/// Gives `exact_cast` the text of a float literal, or refuses one whose lost digits could matter. It must run before
/// constants are folded, while `CAST(2.675 AS DOUBLE)`, which asks for a float, is not yet a literal.
pub fn restore_text(mut expr: Expr) -> Result<Transformed<Expr>> {
    if let Expr::ScalarFunction(call) = &mut expr
        && call.name() == NAME
        && let [operand, scale, rest @ ..] = &mut call.args[..]
        && let Some(float) = as_float(operand).filter(|float| float.is_finite())
    {
        let scale = arguments::scale(NAME, scale.as_literal())?;
        let rounding = arguments::rounding(NAME, rest.first().map(Expr::as_literal))?;
        let text = format!("{float:e}");
        if !keeps_every_place(&text, scale) && !rounds_as_its_neighbours(float, scale, rounding) {
            return plan_err!(
                "SQL has read the number in {NAME} as the float {float:?}, which cannot vouch for {scale} \
                 places: quote it, as in {NAME}('0.19', 2), or set datafusion.sql_parser.parse_float_as_decimal"
            );
        }
        *operand = lit(text);
        return Ok(Transformed::yes(expr));
    }
    Ok(Transformed::no(expr))
}

fn as_float(expr: &Expr) -> Option<f64> {
    match expr {
        Expr::Literal(ScalarValue::Float64(float), _) => *float,
        Expr::Negative(inner) => as_float(inner).map(|float| -float),
        _ => None,
    }
}

/// Whether the 15 digits that a float keeps hold all of its shortest text, and reach the last place of the result.
fn keeps_every_place(scientific: &str, scale: i8) -> bool {
    let Some((digits, Ok(exponent))) =
        scientific.split_once('e').map(|(digits, exponent)| (digits, exponent.parse::<i32>()))
    else {
        return false;
    };
    let (written, kept) = (digits.matches(char::is_numeric).count(), f64::DIGITS as i32);
    digits.trim_start_matches('-') == "0"
        || written as i32 <= kept && exponent + i32::from(scale) < kept
}

/// Whatever was written lies between the floats on either side, and rounding keeps order.
fn rounds_as_its_neighbours(float: f64, scale: i8, rounding: Rounding) -> bool {
    let neighbours = Float64Array::from(vec![float.next_down(), float.next_up()]);
    compute::cast(&neighbours, &DataType::Decimal256(DECIMAL256_MAX_PRECISION, scale), rounding)
        .is_ok_and(|rounded| rounded.slice(0, 1) == rounded.slice(1, 1))
}
