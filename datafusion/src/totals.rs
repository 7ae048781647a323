//! The aggregates at work: one type serves a whole table, its groups, and a sliding window.

use std::sync::Arc;

use datafusion::arrow::array::{Array, ArrayRef, BooleanArray};
use datafusion::arrow::compute::nullif;
use datafusion::arrow::datatypes::DataType;
use datafusion::common::{Result, ScalarValue};
use datafusion::logical_expr::{Accumulator, EmitTo, GroupsAccumulator};
use halfeven::Rounding;
use halfeven::arrow_59::compute::Totals;

use crate::arguments::failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Sum,
    Mean,
    SumOfProducts,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Sum, Self::Mean, Self::SumOfProducts];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "exact_sum",
            Self::Mean => "exact_avg",
            Self::SumOfProducts => "exact_sum_product",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    pub fn operands(self) -> usize {
        if self == Self::SumOfProducts { 2 } else { 1 }
    }

    fn add(
        self,
        totals: &mut Totals,
        values: &[ArrayRef],
        groups: Option<&[usize]>,
        filter: Option<&BooleanArray>,
    ) -> Result<()> {
        let first = match filter {
            Some(filter) => nullif(&values[0], &left_out(filter))?,
            None => Arc::clone(&values[0]),
        };
        if self == Self::SumOfProducts {
            totals.add_products(&first, &values[1], groups)
        } else {
            totals.add(&first, groups)
        }
        .map_err(failure(self.name()))
    }
}

/// The rows for which a filter is false or null.
fn left_out(filter: &BooleanArray) -> BooleanArray {
    let kept = filter
        .nulls()
        .map_or_else(|| filter.values().clone(), |nulls| nulls.inner() & filter.values());
    BooleanArray::new(!&kept, None)
}

#[derive(Debug)]
pub struct Aggregation {
    kind: Kind,
    to: DataType,
    rounding: Rounding,
    totals: Totals,
}

impl Aggregation {
    pub fn new(kind: Kind, to: DataType, rounding: Rounding) -> Self {
        Self { kind, to, rounding, totals: Totals::new(0) }
    }

    pub fn with_groups(self, groups: usize) -> Self {
        Self { totals: Totals::new(groups), ..self }
    }

    fn results(&self, totals: &Totals) -> Result<ArrayRef> {
        let finish = if self.kind == Kind::Mean { Totals::means } else { Totals::sums };
        finish(totals, &self.to, self.rounding).map_err(failure(self.kind.name()))
    }

    fn take(&mut self, emit: EmitTo) -> Totals {
        self.totals.take_first(if let EmitTo::First(groups) = emit { groups } else { usize::MAX })
    }
}

impl Accumulator for Aggregation {
    fn update_batch(&mut self, values: &[ArrayRef]) -> Result<()> {
        self.kind.add(&mut self.totals, values, None, None)
    }

    fn supports_retract_batch(&self) -> bool {
        true
    }

    fn retract_batch(&mut self, values: &[ArrayRef]) -> Result<()> {
        let mut leaving = Totals::new(1);
        self.kind.add(&mut leaving, values, None, None)?;
        self.totals.subtract(&leaving).map_err(failure(self.kind.name()))
    }

    fn state(&mut self) -> Result<Vec<ScalarValue>> {
        Ok(vec![ScalarValue::try_from_array(&self.totals.states(), 0)?])
    }

    fn merge_batch(&mut self, states: &[ArrayRef]) -> Result<()> {
        self.totals.merge(&states[0], None).map_err(failure(self.kind.name()))
    }

    fn evaluate(&mut self) -> Result<ScalarValue> {
        ScalarValue::try_from_array(&self.results(&self.totals)?, 0)
    }

    fn size(&self) -> usize {
        size_of::<Self>() + self.totals.memory_size()
    }
}

impl GroupsAccumulator for Aggregation {
    fn update_batch(
        &mut self,
        values: &[ArrayRef],
        groups: &[usize],
        filter: Option<&BooleanArray>,
        group_count: usize,
    ) -> Result<()> {
        self.totals.grow(group_count);
        self.kind.add(&mut self.totals, values, Some(groups), filter)
    }

    fn convert_to_state(
        &self,
        values: &[ArrayRef],
        filter: Option<&BooleanArray>,
    ) -> Result<Vec<ArrayRef>> {
        let rows: Vec<usize> = (0..values[0].len()).collect();
        let mut totals = Totals::new(rows.len());
        self.kind.add(&mut totals, values, Some(&rows), filter)?;
        Ok(vec![totals.states()])
    }

    fn state(&mut self, emit: EmitTo) -> Result<Vec<ArrayRef>> {
        Ok(vec![self.take(emit).states()])
    }

    fn merge_batch(
        &mut self,
        states: &[ArrayRef],
        groups: &[usize],
        group_count: usize,
    ) -> Result<()> {
        self.totals.grow(group_count);
        self.totals.merge(&states[0], Some(groups)).map_err(failure(self.kind.name()))
    }

    fn evaluate(&mut self, emit: EmitTo) -> Result<ArrayRef> {
        let totals = self.take(emit);
        self.results(&totals)
    }

    fn size(&self) -> usize {
        self.totals.memory_size()
    }
}
