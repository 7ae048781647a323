//! The functions of one row.

use std::sync::Arc;

use datafusion::arrow::array::{Datum, Scalar};
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue, internal_err, plan_err};
use datafusion::logical_expr::{
    ColumnarValue, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDF, ScalarUDFImpl, Signature,
    Volatility,
};
use halfeven::arrow_59::compute;

use crate::arguments;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Mul,
    Div,
    Round,
    Cast,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Function {
    kind: Kind,
    signature: Signature,
}

impl Function {
    pub fn all() -> [Self; 4] {
        [Kind::Mul, Kind::Div, Kind::Round, Kind::Cast].map(Self::new)
    }

    pub fn round() -> ScalarUDF {
        Self::new(Kind::Round).into()
    }

    fn new(kind: Kind) -> Self {
        Self { kind, signature: Signature::user_defined(Volatility::Immutable) }
    }

    fn operands(&self) -> usize {
        if matches!(self.kind, Kind::Mul | Kind::Div) { 2 } else { 1 }
    }

    fn check_count(&self, arguments: usize) -> Result<usize> {
        let (name, operands) = (self.name(), self.operands());
        if !(operands + 1..=operands + 2).contains(&arguments) {
            return plan_err!(
                "write {name}({}, scale), and a rounding mode last if you like",
                ["x", "a, b"][operands - 1]
            );
        }
        Ok(operands)
    }
}

impl ScalarUDFImpl for Function {
    fn name(&self) -> &str {
        match self.kind {
            Kind::Mul => "exact_mul",
            Kind::Div => "exact_div",
            Kind::Round => "exact_round",
            Kind::Cast => "exact_cast",
        }
    }

    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn coerce_types(&self, types: &[DataType]) -> Result<Vec<DataType>> {
        arguments::coerce(
            self.name(),
            types,
            self.check_count(types.len())?,
            self.kind == Kind::Cast,
        )
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!("the type of {} depends on the value of its scale", self.name())
    }

    fn return_field_from_args(&self, call: ReturnFieldArgs) -> Result<FieldRef> {
        let (name, count) = (self.name(), self.check_count(call.arg_fields.len())?);
        let (operands, scale) =
            (&call.arg_fields[..count], arguments::scale(name, call.scalar_arguments[count])?);
        arguments::rounding(name, call.scalar_arguments.get(count + 1).copied())?;
        let data_type = arguments::result_type(name, operands, scale.into(), false)?;
        Ok(Arc::new(Field::new(name, data_type, operands.iter().any(|field| field.is_nullable()))))
    }

    fn invoke_with_args(&self, call: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let (name, count, to) =
            (self.name(), self.check_count(call.args.len())?, call.return_field.data_type());
        let (operands, rounding) = (
            &call.args[..count],
            arguments::rounding(name, call.args.get(count + 1).map(literal))?,
        );
        let data = operands.iter().map(datum).collect::<Result<Vec<_>>>()?;
        let results = match self.kind {
            Kind::Mul => compute::mul(&*data[0], &*data[1], to, rounding),
            Kind::Div => compute::div(&*data[0], &*data[1], to, rounding),
            Kind::Round | Kind::Cast => compute::cast(data[0].get().0, to, rounding),
        }
        .map_err(arguments::failure(name))?;
        Ok(if operands.iter().all(|operand| literal(operand).is_some()) {
            ColumnarValue::Scalar(ScalarValue::try_from_array(&results, 0)?)
        } else {
            ColumnarValue::Array(results)
        })
    }
}

fn literal(value: &ColumnarValue) -> Option<&ScalarValue> {
    if let ColumnarValue::Scalar(scalar) = value { Some(scalar) } else { None }
}

fn datum(value: &ColumnarValue) -> Result<Box<dyn Datum>> {
    Ok(match value {
        ColumnarValue::Array(array) => Box::new(Arc::clone(array)),
        ColumnarValue::Scalar(scalar) => Box::new(Scalar::new(scalar.to_array()?)),
    })
}
