//! Row-by-row arithmetic: blocks of limbs on the vector lanes, and each row that they decline on its own.

use super::ComputeError;
use super::arrow_array::ArrayRef;
use super::arrow_schema::DataType;
use super::direct::Direct;
use super::exact::{self, GRID_256};
use super::input::{Aligned, Input, blocks, is_valid};
use super::output::Output;
use crate::int::Int;
use crate::kernel::{Formula, Grid, Term};
use crate::slice::path::Path;
use crate::slice::scaling::Scaling;
use crate::slice::staged::{BLOCK, DECLINED, Summing, Valid};
use crate::{Error, Rounding};

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add { subtract: bool },
    Multiply,
    Divide,
}

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub operation: Operation,
    pub a: Input<'a>,
    pub b: Input<'a>,
    /// That of the result.
    pub scale: i32,
    pub rounding: Rounding,
}

pub fn apply(
    operation: Operation,
    a: Input,
    b: Input,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (rows, nulls) = a.beside(b)?;
    let (mut output, path) = (Output::new(to, rows)?, Path::fastest());
    let job = Job { operation, a, b, scale: output.scale, rounding };
    let (mut left, mut right, mut lanes) =
        (a.staged(path), b.staged(path), job.lanes(path, output.limit()));
    let (mut direct, mut results) =
        (Direct::new(job, path, output.limit()), Aligned([DECLINED; BLOCK]));
    for (block, valid) in blocks(rows, nulls.as_ref()) {
        if direct.extend(&block, &mut output) {
            continue;
        }
        let results = &mut results.0[..block.len()];
        let complete = lanes.as_mut().is_some_and(|lanes| {
            lanes.run((left.block(&block), right.block(&block)), &valid, results)
        });
        output.extend(path, results);
        if !complete {
            for (offset, index) in
                block.enumerate().filter(|&(offset, _)| results[offset] == DECLINED)
            {
                if is_valid(&valid, offset) {
                    job.one_row(index, &mut output)
                } else {
                    output.set(index, 0)
                }
                .map_err(|error| ComputeError::At { index, error })?;
            }
        }
    }
    Ok(output.finish(nulls))
}

enum Lanes {
    Scale(Scaling),
    Sum(Summing),
    /// A sum at the operands' finer scale, and then its change of scale.
    SumAndScale(Summing, Scaling),
}

impl Lanes {
    fn run(&mut self, operands: (&[i64], &[i64]), valid: &Valid, results: &mut [i64]) -> bool {
        match self {
            Self::Scale(scaling) => scaling.run(operands, valid, results),
            Self::Sum(summing) => summing.run(operands, valid, results),
            Self::SumAndScale(summing, scaling) => {
                let sums = &mut [0; BLOCK][..results.len()];
                summing.run(operands, valid, sums);
                scaling.run((sums, &[1; BLOCK]), valid, results)
            }
        }
    }
}

impl Job<'_> {
    /// The power of ten that takes a product or a quotient of the counts to the result's scale.
    #[inline(always)]
    pub fn exponent(self) -> i32 {
        self.scale - self.a.scale
            + if self.operation == Operation::Divide { self.b.scale } else { -self.b.scale }
    }

    fn lanes(self, path: Path, limit: u64) -> Option<Lanes> {
        let (a, b, scale) = (self.a.scale, self.b.scale, self.scale);
        let scaling =
            |divides, exponent| Scaling::new(path, divides, exponent, limit, self.rounding);
        match self.operation {
            Operation::Multiply => scaling(false, self.exponent()).map(Lanes::Scale),
            Operation::Divide => scaling(true, self.exponent()).map(Lanes::Scale),
            Operation::Add { subtract } => {
                let finest = scale.max(a).max(b);
                let summing = |limit| {
                    Summing::new(path, [finest.abs_diff(a), finest.abs_diff(b)], subtract, limit)
                };
                if finest == scale {
                    summing(limit).map(Lanes::Sum)
                } else {
                    Some(Lanes::SumAndScale(summing(u64::MAX)?, scaling(false, scale - finest)?))
                }
            }
        }
    }

    #[inline(always)]
    fn one_row(self, row: usize, output: &mut Output) -> Result<(), Error> {
        let short = self.a.short(row).zip(self.b.short(row));
        match short.and_then(|(a, b)| self.in_words(a, b, Grid::WHOLE)) {
            Some(count) => output.set(row, count),
            None => self.one_long_row(row, output),
        }
    }

    #[inline(never)]
    fn one_long_row(self, row: usize, output: &mut Output) -> Result<(), Error> {
        let (a, b) = (self.a.long(row), self.b.long(row));
        if let Some(count) = self.in_words(a, b, GRID_256) {
            return output.set(row, count);
        }
        let (a, b) = (exact::value(a, self.a.scale), exact::value(b, self.b.scale));
        let value = match self.operation {
            Operation::Add { subtract } => a + b.negate_if(subtract),
            Operation::Multiply => a * b,
            Operation::Divide => a.over(&b)?,
        };
        output.set(row, exact::count(value, self.scale, self.rounding)?)
    }

    /// The count by the middle tier, which here declines an error too.
    #[inline(always)]
    fn in_words<I: Int>(self, a: I, b: I, grid: &Grid) -> Option<I> {
        let (Self { scale, rounding, .. }, up) = (self, self.scale - self.a.scale);
        let fitted = match self.operation {
            Operation::Add { subtract } => {
                let addend = Term::product(b, 1u8, scale - self.b.scale).negate_if(subtract);
                (Term::product(a, 1u8, up), addend).round_in::<I::Word, I>(grid, rounding)
            }
            Operation::Multiply => {
                Term::product(a, b, up - self.b.scale).round_in::<I::Word, I>(grid, rounding)
            }
            Operation::Divide => Term::product(a, 1u8, up + self.b.scale)
                .over(b)
                .round_in::<I::Word, I>(grid, rounding),
        };
        fitted?.ok()?.checked().ok()
    }
}
