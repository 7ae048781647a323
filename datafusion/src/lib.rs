#![doc = include_str!("../README.md")]
#![warn(missing_docs, clippy::missing_errors_doc)]

mod aggregate;
mod arguments;
mod float_literal;
mod rewrite;
mod scalar;
mod totals;

use std::sync::Arc;

use datafusion::common::Result;
use datafusion::logical_expr::registry::FunctionRegistry;

/// Registers every function with a `SessionContext` or a `SessionState`.
///
/// # Errors
/// If the registry does not take functions.
pub fn register(registry: &mut dyn FunctionRegistry) -> Result<()> {
    for function in scalar::Function::all() {
        registry.register_udf(Arc::new(function.into()))?;
    }
    for function in aggregate::Function::all() {
        registry.register_udaf(Arc::new(function.into()))?;
    }
    registry.register_function_rewrite(Arc::new(rewrite::Safeguards))?;
    registry.register_expr_planner(Arc::new(aggregate::ScaleAsType))
}
