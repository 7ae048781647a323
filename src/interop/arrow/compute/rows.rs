//! A block of `Decimal128` or `Decimal64` counts by the scalar kernels, in one pass.

use alloc::vec::Vec;

use bytemuck::Pod;

use super::input::is_valid;
use super::job::Job;
use crate::Rounding;
use crate::int::{Int, Word, narrowed, power_of_ten, rarely};
use crate::interop::arrow_lanes::append::append;
use crate::interop::arrow_lanes::operation::Operator::{self, Divide, Multiply};
use crate::interop::arrow_lanes::pass::Valid;
use crate::kernel::{self, Barrett, Grid, unless_an_error};

/// A block of products or quotients by the scalar kernels, which are as quick for long counts as for short ones.
pub fn by_scalars<T: Int + Pod>(job: Job, operator: Operator, rows: Rows<T>) -> bool {
    #[inline(always)]
    fn in_mode<T: Int + Pod>(
        operator: Operator,
        exponent: i32,
        rows: Rows<T>,
        mode: impl Fn() -> Rounding,
    ) -> bool {
        // With so few places, counts mostly fit a limb, and a branch on that predicts.
        let short = T::BITS == 64 || exponent.abs() < 12;
        let by = Barrett::of_ten(-exponent as u32).copied();
        match (operator, by, power_of_ten::<T::Word>(exponent as u32)) {
            (Multiply, Some(by), _) if short => rows.fill(
                #[inline(always)]
                move |a, b| {
                    let limbs = narrowed::<i64>(a).zip(narrowed(b));
                    match limbs.and_then(
                        #[inline(always)]
                        |(a, b)| by.product(false, a, b, mode()),
                    ) {
                        Some(count) => count.ok().map(Int::cast),
                        None => {
                            rarely();
                            narrowed(by.product::<i128>(false, a.cast(), b.cast(), mode())?.ok()?)
                        }
                    }
                },
            ),
            (Multiply, Some(by), _) => rows.fill(
                #[inline(always)]
                move |a, b| by.product(false, a, b, mode())?.ok(),
            ),
            (Divide, _, Some(up)) if short => rows.fill(
                #[inline(always)]
                move |a, b| {
                    if let (Some(a), Some(b), Some(up)) =
                        (narrowed::<i64>(a), narrowed(b), u64::narrow(up))
                        && let Some(count) = quotient(a, b, up, mode())
                    {
                        return Some(count.cast());
                    }
                    quotient(a, b, up, mode())
                },
            ),
            (Divide, _, Some(up)) => rows.fill(
                #[inline(always)]
                move |a, b| quotient(a, b, up, mode()),
            ),
            _ => false,
        }
    }
    #[inline(always)]
    fn quotient<I: Int>(a: I, b: I, up: I::Word, rounding: Rounding) -> Option<I> {
        let (dividend, divisor) = (a.magnitude::<I::Word>().mul_wide(up), b.magnitude::<I::Word>());
        let (negative, grid) =
            (a.is_below_zero() != b.is_below_zero(), const { &Grid::decimal(0, I::BITS, true) });
        unless_an_error(kernel::quotient(negative, dividend, divisor, grid, rounding))
    }
    // The usual mode is compiled apart, so that its tests fold away.
    match job.rounding {
        Rounding::HalfEven => in_mode(operator, job.exponent(), rows, || Rounding::HalfEven),
        rounding => in_mode(operator, job.exponent(), rows, move || rounding),
    }
}

/// A block's counts as they lie, and where its results go.
pub struct Rows<'a, T> {
    pub a: &'a [T],
    pub b: &'a [T],
    pub valid: &'a Valid,
    pub limit: u128,
    pub out: &'a mut Vec<T>,
}

impl<T: Int + Pod> Rows<'_, T> {
    /// Says whether there is every result that is not null, with a magnitude below the limit.
    #[inline(never)]
    pub fn fill(self, combine: impl Fn(T, T) -> Option<T>) -> bool {
        let Self { a, b, valid, limit, out } = self;
        let greatest: T::Word = (limit - 1).cast();
        let fits =
            |result: &T| result.cast::<T::Word>().wrapping_add(greatest) <= greatest + greatest;
        let start = out.len();
        loop {
            let done = out.len() - start;
            let results = a[done..].iter().zip(&b[done..]).map_while(
                #[inline(always)]
                |(&a, &b)| combine(a, b).filter(fits),
            );
            append(out, results);
            match out.len() - start {
                done if done == a.len() => return true,
                failed if is_valid(valid, failed) => return false,
                _ => out.push(T::ZERO),
            }
        }
    }
}
