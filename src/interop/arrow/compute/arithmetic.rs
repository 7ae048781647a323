//! The driver of row-by-row arithmetic.
//!
//! A block first goes from the operands to the output in one pass, if all the arrays are `Decimal128` or all are
//! `Decimal64`. Nulls get no care there: what lies under one either gives some result, or declines its block. Failing
//! that, the block is staged as limbs, and each row that the lanes decline is found on its own. Where they decline many, or
//! there are no vector units, whole blocks take the scalar kernels in one pass.

use alloc::vec::Vec;
use core::ops::Range;

use bytemuck::{Pod, cast_slice};

use super::ComputeError;
use super::arrow_array::ArrayRef;
use super::arrow_schema::DataType;
use super::input::{Aligned, Input, blocks, is_valid};
use super::job::{Job, Operation};
use super::output::Output;
use super::rows::{Rows, by_scalars};
use crate::Rounding;
use crate::int::{Int, narrowed};
use crate::interop::arrow_lanes::operation::Operator::Multiply;
use crate::interop::arrow_lanes::operation::{Scaling, Second, Summing};
use crate::interop::arrow_lanes::pass::{BLOCK, DECLINED, Staged, Valid, sum_directly};
use crate::slice::path::Path;

/// The blocks that go by the scalar kernels before the lanes are tried again.
const SCALAR_BLOCKS: usize = 64;

pub fn apply(
    operation: Operation,
    a: Input,
    b: Input,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (rows, nulls) = a.pair_with(b)?;
    let (mut output, path) = (Output::new(to, rows)?, Path::fastest());
    let job = Job { operation, a, b, scale: output.scale, rounding };
    let (mut lanes, mut left, mut right) =
        (Lanes::new(job, path, output.limit()), a.staged(path), b.staged(path));
    let mut results = Aligned([DECLINED; BLOCK]);
    for (block, valid) in blocks(rows, nulls.as_ref()) {
        if lanes.direct(&block, &valid, &mut output) {
            continue;
        }
        let results = &mut results.0[..block.len()];
        let complete =
            lanes.staged(Staged((left.block(&block), right.block(&block)), &valid, results));
        if !complete
            && results.iter().filter(|&&count| count == DECLINED).count() > results.len() / 8
        {
            lanes.scalar_blocks = SCALAR_BLOCKS;
            if lanes.direct(&block, &valid, &mut output) {
                continue;
            }
        }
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

/// The lanes that suit a job. With both, a sum at the operands' finer scale then changes its scale.
struct Lanes<'a> {
    job: Job<'a>,
    summing: Option<Summing>,
    scaling: Option<Scaling>,
    /// The second operand, if it is a scalar that fits a limb.
    scalar: Option<i64>,
    scalar_blocks: usize,
    path: Path,
}

impl<'a> Lanes<'a> {
    fn new(job: Job<'a>, path: Path, limit: u64) -> Self {
        let scaling =
            |operator, exponent| Scaling::new(path, operator, exponent, limit, job.rounding);
        let (summing, scaling) = match job.operation {
            Operation::Scale(operator) => (None, scaling(operator, job.exponent())),
            Operation::Add { subtract } => {
                let finest = job.scale.max(job.a.scale).max(job.b.scale);
                let exponents = [job.a.scale, job.b.scale].map(|scale| finest.abs_diff(scale));
                let summing = |limit| Summing::new(path, exponents, subtract, limit);
                match job.scale - finest {
                    0 => (summing(limit), None),
                    exponent => summing(u64::MAX).zip(scaling(Multiply, exponent)).unzip(),
                }
            }
        };
        let scalar = job.b.rows.is_none().then(|| job.b.short(0)?.try_into().ok()).flatten();
        let lanes_help = scaling.is_some() && path.suits_floats();
        Self {
            job,
            summing,
            scaling,
            scalar,
            scalar_blocks: if lanes_help { 0 } else { usize::MAX },
            path,
        }
    }

    fn staged(&mut self, pass: Staged) -> bool {
        match (&self.summing, &mut self.scaling) {
            (None, None) => false,
            (None, Some(scaling)) => scaling.run(pass),
            (Some(summing), None) => summing.run(pass),
            (Some(summing), Some(scaling)) => {
                let Staged(operands, valid, results) = pass;
                let sums = &mut [0; BLOCK][..results.len()];
                summing.run(Staged(operands, valid, sums));
                scaling.run(Staged((sums, &[1; BLOCK]), valid, results))
            }
        }
    }

    /// Adds the results of a whole block, or adds nothing and says so.
    fn direct(&mut self, block: &Range<usize>, valid: &Valid, output: &mut Output) -> bool {
        let limit = output.limit();
        if let Some(out) = output.of_64_bits() {
            return self.direct_in::<_, 1>(|input| input.of_64_bits, block, valid, limit, out);
        }
        output.of_128_bits().is_some_and(|out| {
            self.direct_in::<_, 2>(|input| input.of_128_bits, block, valid, limit, out)
        })
    }

    fn direct_in<T: Int + Pod, const N: usize>(
        &mut self,
        counts: fn(Input<'a>) -> Option<&'a [T]>,
        block: &Range<usize>,
        valid: &Valid,
        limit: u128,
        out: &mut Vec<T>,
    ) -> bool
    where
        [i64; N]: Pod,
    {
        let [Some(a), b] =
            [self.job.a, self.job.b].map(|input| Some(&counts(input)?[block.clone()]))
        else {
            return false;
        };
        let complete = self.unrounded::<T, N>(a, b, limit, out).or_else(|| {
            if let (Operation::Scale(operator), 1..) = (self.job.operation, self.scalar_blocks) {
                self.scalar_blocks -= 1;
                let scalar =
                    || self.job.b.rows.is_none().then(|| narrowed(self.job.b.short(0)?)).flatten();
                let b = match b {
                    Some(column) => column,
                    None => &[scalar()?; BLOCK],
                };
                return Some(by_scalars(self.job, operator, Rows { a, b, valid, limit, out }));
            }
            let second =
                self.scalar.map(Second::Scalar).or(b.map(cast_slice).map(Second::Column))?;
            let scaling = self.scaling.as_mut().filter(|_| self.summing.is_none())?;
            Some(scaling.run_direct::<T, N>(cast_slice(a), second, out))
        }) == Some(true);
        out.truncate(if complete { block.end } else { block.start });
        complete
    }

    /// A sum at one scale, or a product that loses no digit, needs no lanes, and is as quick for a long result.
    fn unrounded<T: Int + Pod, const N: usize>(
        &self,
        a: &[T],
        b: Option<&[T]>,
        limit: u128,
        out: &mut Vec<T>,
    ) -> Option<bool>
    where
        [i64; N]: Pod,
    {
        let (job, valid) = (self.job, &None);
        let unless_overflow = |(result, overflow): (T, bool)| (!overflow).then_some(result);
        let product = |a: T, b: i64| narrowed(i128::from(narrowed::<i64>(a)?) * i128::from(b));
        Some(match (job.operation, self.scalar) {
            (Operation::Add { .. }, _) if [job.a.scale, job.b.scale] != [job.scale; 2] => {
                return None;
            }
            (Operation::Add { subtract }, _)
                if sum_directly::<T, N>(
                    self.path,
                    (cast_slice(a), cast_slice(b?)),
                    subtract,
                    limit,
                    out,
                ) =>
            {
                true
            }
            (Operation::Add { subtract: true }, _) => Rows { a, b: b?, valid, limit, out }
                .fill(|a, b| unless_overflow(a.overflowing_sub(b))),
            (Operation::Add { subtract: false }, _) => Rows { a, b: b?, valid, limit, out }
                .fill(|a, b| unless_overflow(a.overflowing_add(b))),
            (Operation::Scale(Multiply), Some(factor)) => {
                let factor =
                    10i64.checked_pow(job.exponent().try_into().ok()?)?.checked_mul(factor)?;
                Rows { a, b: a, valid, limit, out }.fill(|a, _| product(a, factor))
            }
            (Operation::Scale(Multiply), None) if job.exponent() == 0 => {
                Rows { a, b: b?, valid, limit, out }.fill(|a, b| product(a, narrowed(b)?))
            }
            _ => return None,
        })
    }
}
