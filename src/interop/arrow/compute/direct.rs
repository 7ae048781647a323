//! Blocks that go from the operands to the output in one pass, when all the arrays are `Decimal128` or all are
//! `Decimal64`. Nulls get no care here: what lies under one either gives some result, or declines its block.

use alloc::vec::Vec;
use core::ops::Range;

use bytemuck::{Pod, cast_slice};

use super::arithmetic::{Job, Operation};
use super::input::Input;
use super::output::Output;
use crate::int::Int;
use crate::slice::append::append;
use crate::slice::path::Path;
use crate::slice::scaling::{Scaling, Second};

pub struct Direct<'a> {
    job: Job<'a>,
    /// The second operand, if it is a scalar that fits a limb.
    scalar: Option<i64>,
    scaling: Option<Scaling>,
}

impl<'a> Direct<'a> {
    pub fn new(job: Job<'a>, path: Path, limit: u64) -> Self {
        let scalar = job.b.rows.is_none().then(|| job.b.short(0)?.try_into().ok()).flatten();
        let scaling = match job.operation {
            Operation::Add { .. } => None,
            operation => Scaling::new(
                path,
                operation == Operation::Divide,
                job.exponent(),
                limit,
                job.rounding,
            ),
        };
        Self { job, scalar, scaling }
    }

    /// Adds the results of a whole block, or adds nothing and says so.
    pub fn extend(&mut self, block: &Range<usize>, output: &mut Output) -> bool {
        let limit = output.limit();
        if let Some(out) = output.of_64_bits() {
            return self.extend_with::<_, 1>(|input| input.of_64_bits, block, limit, out);
        }
        output.of_128_bits().is_some_and(|out| {
            self.extend_with::<_, 2>(|input| input.of_128_bits, block, limit, out)
        })
    }

    fn extend_with<T: Int + Pod, const N: usize>(
        &mut self,
        counts: fn(Input<'a>) -> Option<&'a [T]>,
        block: &Range<usize>,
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
        let complete = self.unrounded(a, b, limit, out).or_else(|| {
            let second =
                self.scalar.map(Second::Scalar).or(b.map(cast_slice).map(Second::Column))?;
            Some(self.scaling.as_mut()?.run_unstaged::<T, N>(cast_slice(a), second, out))
        }) == Some(true);
        out.truncate(if complete { block.end } else { block.start });
        complete
    }

    /// A sum at one scale, or a product that loses no digit, needs no lanes, and is as quick for a long result.
    fn unrounded<T: Int + Pod>(
        &self,
        a: &[T],
        b: Option<&[T]>,
        limit: u128,
        out: &mut Vec<T>,
    ) -> Option<bool> {
        let job = self.job;
        let unless_overflow = |(result, overflow): (T, bool)| (!overflow).then_some(result);
        let product = |a: T, b: i64| narrowed(i128::from(narrowed::<i64>(a)?) * i128::from(b));
        Some(match (job.operation, self.scalar) {
            (Operation::Add { .. }, _) if [job.a.scale, job.b.scale] != [job.scale; 2] => {
                return None;
            }
            (Operation::Add { subtract: true }, _) => {
                fill(a, b?, limit, out, |a, b| unless_overflow(a.overflowing_sub(b)))
            }
            (Operation::Add { subtract: false }, _) => {
                fill(a, b?, limit, out, |a, b| unless_overflow(a.overflowing_add(b)))
            }
            (Operation::Multiply, Some(factor)) => {
                let factor =
                    10i64.checked_pow(job.exponent().try_into().ok()?)?.checked_mul(factor)?;
                fill(a, a, limit, out, |a, _| product(a, factor))
            }
            (Operation::Multiply, None) if job.exponent() == 0 => {
                fill(a, b?, limit, out, |a, b| product(a, narrowed(b)?))
            }
            _ => return None,
        })
    }
}

#[inline(always)]
fn narrowed<T: Int>(count: impl Int) -> Option<T> {
    Some(count.cast::<T>()).filter(|short| short.cast::<i128>() == count.cast::<i128>())
}

/// Says whether there is every result, with a magnitude below `limit`.
#[inline(never)]
fn fill<T: Int + Pod>(
    a: &[T],
    b: &[T],
    limit: u128,
    out: &mut Vec<T>,
    combine: impl Fn(T, T) -> Option<T>,
) -> bool {
    let greatest: T::Word = (limit - 1).cast();
    let fits = |result: &T| result.cast::<T::Word>().wrapping_add(greatest) <= greatest + greatest;
    let end = out.len() + a.len();
    append(out, a.iter().zip(b).map_while(|(&a, &b)| combine(a, b).filter(fits)));
    out.len() == end
}
