//! Changes to a plan that keep DataFusion from losing digits, dropping a filter or panicking.

use datafusion::arrow::datatypes::DataType;
use datafusion::common::config::ConfigOptions;
use datafusion::common::tree_node::{Transformed, TreeNode};
use datafusion::common::{DFSchema, Result};
use datafusion::logical_expr::expr_rewriter::FunctionRewrite;
use datafusion::logical_expr::{BinaryExpr, Case, Expr, ExprSchemable, Operator, lit};

use crate::totals::Kind;
use crate::{aggregate, float_literal, scalar};

/// It runs before types are coerced and constants are folded, and keeps the names of the columns.
#[derive(Debug)]
pub struct Safeguards;

impl FunctionRewrite for Safeguards {
    fn name(&self) -> &str {
        "halfeven"
    }

    fn rewrite(
        &self,
        expr: Expr,
        schema: &DFSchema,
        _: &ConfigOptions,
    ) -> Result<Transformed<Expr>> {
        match &expr {
            Expr::ScalarFunction(_) => float_literal::restore_text(expr),
            Expr::WindowFunction(_) => Ok(move_filter_into_operand(expr)),
            // The optimiser takes `DISTINCT` off one argument, and fails with an internal error on more.
            Expr::AggregateFunction(call)
                if call.params.distinct
                    && call.params.args.len() > 1
                    && Kind::named(call.func.name()).is_some() =>
            {
                aggregate::refuse_distinct(call.func.name())
            }
            _ if casts_its_operands(&expr, schema) => {
                expr.map_children(|operand| Ok(avoid_negative_scale(operand, schema)))
            }
            _ => Ok(Transformed::no(expr)),
        }
    }
}

/// The plan that Ballista sends to an executor has no place for a window's `FILTER`. Our aggregates skip a null, so a
/// `CASE` does the same job.
fn move_filter_into_operand(mut expr: Expr) -> Transformed<Expr> {
    if let Expr::WindowFunction(call) = &mut expr
        && Kind::named(call.fun.name()).is_some()
        && let Some(operand) = call.params.args.first_mut()
        && let Some(filter) = call.params.filter.take()
    {
        *operand = Expr::Case(Case::new(None, vec![(filter, Box::new(operand.clone()))], None));
        return Transformed::yes(expr);
    }
    Transformed::no(expr)
}

/// Whether it is a cast that the optimiser may try to undo, or a comparison that will be given one.
fn casts_its_operands(expr: &Expr, schema: &DFSchema) -> bool {
    use DataType::{Decimal32, Decimal64, Decimal128};
    use Operator::{Eq, Gt, GtEq, IsDistinctFrom, IsNotDistinctFrom, Lt, LtEq, NotEq};
    let differ = |a: &Expr, b: &Expr| a.get_type(schema).ok() != b.get_type(schema).ok();
    match expr {
        Expr::Cast(_) | Expr::TryCast(_) => expr.get_type(schema).is_ok_and(|to| {
            to.is_integer()
                || matches!(to, Decimal32(_, 0..) | Decimal64(_, 0..) | Decimal128(_, 0..))
        }),
        Expr::BinaryExpr(BinaryExpr {
            left,
            op: Eq | NotEq | Lt | LtEq | Gt | GtEq | IsDistinctFrom | IsNotDistinctFrom,
            right,
        }) => differ(left, right),
        Expr::InList(test) => test.list.iter().any(|item| differ(&test.expr, item)),
        Expr::Between(test) => differ(&test.expr, &test.low) || differ(&test.expr, &test.high),
        _ => false,
    }
}

/// To undo a cast, the optimiser takes a constant to the operand's type, and panics if that is a `Decimal128` with a
/// negative scale. It does not look inside a function, so one takes the operand to no places first.
fn avoid_negative_scale(operand: Expr, schema: &DFSchema) -> Transformed<Expr> {
    match operand.get_type(schema) {
        Ok(DataType::Decimal128(_, ..0)) => {
            Transformed::yes(scalar::Function::round().call(vec![operand, lit(0)]))
        }
        _ => Transformed::no(operand),
    }
}
