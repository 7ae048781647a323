//! An operation on two arrays, and its result for one row.

use super::exact::{self, GRID_256};
use super::input::Input;
use super::output::Output;
use crate::int::Int;
use crate::interop::arrow_lanes::operation::Operator::{self, Divide, Multiply};
use crate::kernel::{Formula, Grid, Term, unless_an_error};
use crate::{Error, Rounding};

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add { subtract: bool },
    Scale(Operator),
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

impl Job<'_> {
    /// The power of ten that takes a product or a quotient of the counts to the result's scale.
    #[inline(always)]
    pub fn exponent(self) -> i32 {
        let divides = self.operation == Operation::Scale(Divide);
        self.scale - self.a.scale + if divides { self.b.scale } else { -self.b.scale }
    }

    #[inline(always)]
    pub fn one_row(self, row: usize, output: &mut Output) -> Result<(), Error> {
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
            Operation::Scale(Multiply) => a * b,
            Operation::Scale(Divide) => a.over(&b)?,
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
            Operation::Scale(Multiply) => {
                Term::product(a, b, up - self.b.scale).round_in::<I::Word, I>(grid, rounding)
            }
            Operation::Scale(Divide) => Term::product(a, 1u8, up + self.b.scale)
                .over(b)
                .round_in::<I::Word, I>(grid, rounding),
        };
        unless_an_error(fitted?)
    }
}
