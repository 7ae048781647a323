//! The aggregates, as the planner sees them.

use std::sync::Arc;

use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue, internal_err, not_impl_err, plan_err};
use datafusion::logical_expr::function::{AccumulatorArgs, StateFieldsArgs};
use datafusion::logical_expr::planner::{
    ExprPlanner, PlannerResult, RawAggregateExpr, RawWindowExpr,
};
use datafusion::logical_expr::utils::{AggregateOrderSensitivity, format_state_name};
use datafusion::logical_expr::{
    Accumulator, AggregateUDF, AggregateUDFImpl, Expr, GroupsAccumulator, ReversedUDAF, Signature,
    Volatility, WindowFunctionDefinition, lit,
};
use datafusion::physical_expr::expressions::Literal;

use crate::arguments;
use crate::totals::{Aggregation, Kind};

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Function {
    kind: Kind,
    signature: Signature,
}

impl Function {
    pub fn all() -> [Self; 3] {
        Kind::ALL
            .map(|kind| Self { kind, signature: Signature::user_defined(Volatility::Immutable) })
    }

    fn check_count(&self, arguments: usize) -> Result<usize> {
        let (name, operands) = (self.name(), self.kind.operands());
        if !(operands..=operands + 2).contains(&arguments) {
            return plan_err!(
                "write {name}({}), and then a scale and a rounding mode if you like",
                ["x", "a, b"][operands - 1]
            );
        }
        Ok(operands)
    }

    fn aggregation(&self, call: &AccumulatorArgs) -> Result<Aggregation> {
        let (name, count) = (self.name(), self.check_count(call.exprs.len())?);
        if call.is_distinct {
            return refuse_distinct(name);
        }
        let literal =
            |index| call.exprs.get(index).map(|argument: &Arc<_>| as_literal(&**argument));
        if literal(count).is_some_and(|scale| !scale.is_some_and(ScalarValue::is_null)) {
            arguments::scale(name, None)?;
        }
        let rounding = arguments::rounding(name, literal(count + 1))?;
        Ok(Aggregation::new(self.kind, call.return_type().clone(), rounding))
    }
}

pub fn refuse_distinct<T>(name: &str) -> Result<T> {
    not_impl_err!("{name}(DISTINCT ...): select the distinct values in a subquery")
}

fn as_literal(argument: &dyn datafusion::physical_expr::PhysicalExpr) -> Option<&ScalarValue> {
    argument.downcast_ref::<Literal>().map(Literal::value)
}

impl AggregateUDFImpl for Function {
    fn name(&self) -> &str {
        self.kind.name()
    }

    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn coerce_types(&self, types: &[DataType]) -> Result<Vec<DataType>> {
        arguments::coerce(self.name(), types, self.check_count(types.len())?, false)
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!("the type of {} comes from its fields", self.name())
    }

    fn return_field(&self, fields: &[FieldRef]) -> Result<FieldRef> {
        let (name, (operands, rest)) =
            (self.name(), fields.split_at(self.check_count(fields.len())?));
        let (digits, places) =
            operands.iter().map(arguments::shape).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
        let (scale, wide) = match (rest.first(), self.kind) {
            (Some(scale), _) if scale.data_type().is_decimal() => {
                (arguments::shape(scale).1, false)
            }
            (Some(_), _) => (arguments::scale(name, None)?.into(), false),
            (None, Kind::Mean) => ((places + 4).min(38).max(places), false),
            (None, _) => (places, digits > 38),
        };
        Ok(Arc::new(Field::new(name, arguments::result_type(name, operands, scale, wide)?, true)))
    }

    fn state_fields(&self, call: StateFieldsArgs) -> Result<Vec<FieldRef>> {
        Ok(vec![Arc::new(Field::new(
            format_state_name(call.name, "total"),
            DataType::LargeBinary,
            true,
        ))])
    }

    fn accumulator(&self, call: AccumulatorArgs) -> Result<Box<dyn Accumulator>> {
        Ok(Box::new(self.aggregation(&call)?.with_groups(1)))
    }

    fn groups_accumulator_supported(&self, _: AccumulatorArgs) -> bool {
        true
    }

    fn create_groups_accumulator(
        &self,
        call: AccumulatorArgs,
    ) -> Result<Box<dyn GroupsAccumulator>> {
        Ok(Box::new(self.aggregation(&call)?))
    }

    fn order_sensitivity(&self) -> AggregateOrderSensitivity {
        AggregateOrderSensitivity::Insensitive
    }

    fn reverse_expr(&self) -> ReversedUDAF {
        ReversedUDAF::Identical
    }
}

/// An aggregate's type can depend only on the types of its arguments, and not on their values. So this turns the
/// scale in SQL into a null of a decimal type that has that scale.
#[derive(Debug)]
pub struct ScaleAsType;

fn rewrite_scale(function: &AggregateUDF, call: &mut [Expr]) -> Result<()> {
    if let Some(argument) =
        Kind::named(function.name()).and_then(|kind| call.get_mut(kind.operands()))
        && let Some(literal) = argument.as_literal().filter(|literal| !literal.is_null())
    {
        *argument = lit(ScalarValue::Decimal256(
            None,
            76,
            arguments::scale(function.name(), Some(literal))?,
        ));
    }
    Ok(())
}

impl ExprPlanner for ScaleAsType {
    fn plan_aggregate(
        &self,
        mut call: RawAggregateExpr,
    ) -> Result<PlannerResult<RawAggregateExpr>> {
        rewrite_scale(&call.func, &mut call.args)?;
        Ok(PlannerResult::Original(call))
    }

    fn plan_window(&self, mut call: RawWindowExpr) -> Result<PlannerResult<RawWindowExpr>> {
        if let WindowFunctionDefinition::AggregateUDF(function) = &call.func_def {
            rewrite_scale(function, &mut call.args)?;
        }
        Ok(PlannerResult::Original(call))
    }
}
