//! Exact totals by group, and their partial states.

use alloc::boxed::Box;
use alloc::vec::Vec;

use ethnum::{I256, U256};

use super::arrow_array::builder::LargeBinaryBuilder;
use super::arrow_array::cast::AsArray;
use super::arrow_array::{Array, ArrayRef};
use super::arrow_buffer::NullBuffer;
use super::arrow_schema::DataType;
use super::exact::Exact;
use super::input::{Input, blocks, is_valid};
use super::output::Output;
use super::{ComputeError, shared};
use crate::int::{Big, Word};
use crate::kernel::{Formula, Grid, Term};
use crate::slice::path::Path;
use crate::slice::staged::{self, DECLINED};
use crate::slice::total::Total;
use crate::{Error, Rounding};

/// Limbs for a product of two counts of 256 bits, and one more for carries.
const LIMBS: usize = 9;

/// A total is `short` + `long`. Few groups ever need the second.
#[derive(Clone, Debug, Default)]
struct Group {
    short: i128,
    long: Option<Box<Total<LIMBS>>>,
    terms: i64,
}

impl Group {
    #[inline(always)]
    fn add(&mut self, count: i128) {
        match self.short.checked_add(count) {
            Some(sum) => self.short = sum,
            None => self.long().add_signed(count, 0),
        }
    }

    fn long(&mut self) -> &mut Total<LIMBS> {
        self.long.get_or_insert_with(|| Box::new(Total::ZERO))
    }

    #[inline(never)]
    fn add_product(&mut self, a: Input, b: Input, row: usize) {
        match (a.short(row), b.short(row)) {
            (Some(a), Some(1)) => self.add(a),
            (Some(a), Some(b)) => {
                let product = a.unsigned_abs().mul_wide(b.unsigned_abs());
                self.long().add(
                    (a < 0) != (b < 0),
                    U256::from_words(product.high, product.low),
                    256,
                    0,
                );
            }
            _ => {
                let (a, b) = (a.long(row), b.long(row));
                let (product, negative) =
                    (a.unsigned_abs().mul_wide(b.unsigned_abs()), (a < 0) != (b < 0));
                self.long().add(negative, product.low, 256, 0);
                self.long().add(negative, product.high, 256, 4);
            }
        }
    }

    fn whole(&self) -> Total<LIMBS> {
        let mut total = self.long.as_deref().copied().unwrap_or(Total::ZERO);
        total.add_signed(self.short, 0);
        total
    }

    #[inline]
    fn in_128_bits(&self) -> Option<i128> {
        if self.long.is_none() { Some(self.short) } else { self.whole().short() }
    }

    fn merge(&mut self, other: &Self) {
        self.add(other.short);
        self.terms = self.terms.saturating_add(other.terms);
        if let Some(long) = &other.long {
            self.long().merge(long);
        }
    }

    fn negated(&self) -> Self {
        let mut total = Total::from_limbs(self.whole().limbs().map(|limb| !limb));
        total.add_signed(1, 0);
        Self { short: 0, long: Some(Box::new(total)), terms: self.terms.saturating_neg() }
    }

    fn write(&self, scale: i16, bytes: &mut Vec<u8>) {
        bytes.extend(scale.to_le_bytes());
        bytes.extend(self.terms.to_le_bytes());
        match self.in_128_bits() {
            Some(total) => bytes.extend(total.to_le_bytes()),
            None => bytes.extend(self.whole().limbs().into_iter().flat_map(u64::to_le_bytes)),
        }
    }

    fn read(bytes: &[u8]) -> Option<(i16, Self)> {
        let (&scale, bytes) = bytes.split_first_chunk()?;
        let (&terms, bytes) = bytes.split_first_chunk()?;
        let (short, long) = match bytes.try_into() {
            Ok(short) => (i128::from_le_bytes(short), None),
            Err(_) => {
                let (limbs, []) = bytes.as_chunks() else { return None };
                let limbs: [[u8; 8]; LIMBS] = limbs.try_into().ok()?;
                (0, Some(Box::new(Total::from_limbs(limbs.map(u64::from_le_bytes)))))
            }
        };
        let scale = Some(i16::from_le_bytes(scale)).filter(|scale| (-256..256).contains(scale))?;
        Some((scale, Self { short, long, terms: i64::from_le_bytes(terms) }))
    }

    /// The total over `divisor`, if the middle tier can give its count.
    #[inline]
    fn in_words(&self, exponent: i32, divisor: i64, rounding: Rounding) -> Option<i128> {
        let count = Term::product(self.in_128_bits()?, 1u8, exponent).over(divisor);
        count.try_round::<u64, _>(Grid::WHOLE, rounding)?.ok()?.checked().ok()
    }

    fn exactly(
        &self,
        [from, to]: [i32; 2],
        divisor: i64,
        rounding: Rounding,
    ) -> Result<I256, Error> {
        let total = self.whole().over(Big::ONE).ok_or(Error::Overflow)?;
        Exact::new(total.negative, total.numerator, from)
            .over(Exact::of(divisor, 0))?
            .round(to, rounding)
    }
}

/// Exact totals of values or of products, for some groups that are numbered from 0. It is the state of a query
/// engine's aggregate.
///
/// Nothing is rounded and nothing overflows until a result is asked for, so any split of the rows gives the same
/// answer. All terms must have one scale. Where a method takes `groups`, that has each row's group, and `None` puts
/// every row in group 0. A method that fails has changed no total.
#[derive(Clone, Debug, Default)]
pub struct Totals {
    groups: Vec<Group>,
    /// That of the terms, once there are any.
    scale: Option<i16>,
}

impl Totals {
    /// `groups` empty groups.
    pub fn new(groups: usize) -> Self {
        Self { groups: alloc::vec![Group::default(); groups], scale: None }
    }

    /// Adds empty groups, until there are at least `groups`.
    pub fn grow(&mut self, groups: usize) {
        self.groups.resize_with(groups.max(self.groups.len()), Group::default);
    }

    /// Moves out the first `groups` groups, or all if there are fewer. The rest are numbered from 0 again.
    #[must_use]
    pub fn take_first(&mut self, groups: usize) -> Self {
        let rest = self.groups.split_off(groups.min(self.groups.len()));
        Self { groups: core::mem::replace(&mut self.groups, rest), scale: self.scale }
    }

    /// The bytes that the groups take, not counting 144 for each whose total has outgrown 128 bits.
    pub fn memory_size(&self) -> usize {
        self.groups.capacity() * size_of::<Group>()
    }

    /// Adds each value that is not null.
    pub fn add(
        &mut self,
        values: &dyn Array,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        self.add_terms(Input::of(&values)?, Input::ONE, groups)
    }

    /// Adds each product `a × b` of which neither factor is null.
    pub fn add_products(
        &mut self,
        a: &dyn Array,
        b: &dyn Array,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        self.add_terms(Input::of(&a)?, Input::of(&b)?, groups)
    }

    /// Takes back terms that were added, as when a window slides: those of each group of `terms`.
    pub fn subtract(&mut self, terms: &Self) -> Result<(), ComputeError> {
        ComputeError::unless_equal(self.groups.len(), terms.groups.len())?;
        self.scale = one_scale(self.scale, terms.scale)?;
        self.groups
            .iter_mut()
            .zip(&terms.groups)
            .for_each(|(group, terms)| group.merge(&terms.negated()));
        Ok(())
    }

    /// A `LargeBinary` array with each group's state, to send to another machine. It is null for a group with no
    /// terms. A state is the scale in 2 bytes, the number of terms in 8, and the total count in 16 or 72, each
    /// little-endian two's complement.
    pub fn states(&self) -> ArrayRef {
        let rows = self.groups.len();
        let (mut states, mut bytes) =
            (LargeBinaryBuilder::with_capacity(rows, 26 * rows), Vec::new());
        for group in &self.groups {
            bytes.clear();
            group.write(self.scale.unwrap_or(0), &mut bytes);
            states.append_option((group.terms != 0).then_some(&bytes));
        }
        shared(states.finish())
    }

    /// Adds all that some [`states`](Self::states) hold.
    pub fn merge(
        &mut self,
        states: &dyn Array,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        let states = states.as_binary_opt::<i64>().ok_or(ComputeError::NotAState)?;
        self.check_groups(states.len(), groups)?;
        let read = |state| Group::read(state).ok_or(ComputeError::NotAState);
        self.scale = states
            .iter()
            .flatten()
            .try_fold(self.scale, |scale, state| one_scale(scale, Some(read(state)?.0)))?;
        for (row, state) in states.iter().enumerate() {
            if let Some(state) = state {
                self.groups[groups.map_or(0, |groups| groups[row])].merge(&read(state)?.1);
            }
        }
        Ok(())
    }

    /// Each group's total, rounded once, or null if it has no terms.
    pub fn sums(&self, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
        self.finish(|_| 1, to, rounding)
    }

    /// Each group's mean, rounded once, or null if it has no terms.
    pub fn means(&self, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
        self.finish(|terms| terms, to, rounding)
    }

    fn finish(
        &self,
        divisor: fn(i64) -> i64,
        to: &DataType,
        rounding: Rounding,
    ) -> Result<ArrayRef, ComputeError> {
        let mut output = Output::new(to, self.groups.len())?;
        let (from, to) = (self.scale.unwrap_or(0).into(), output.scale);
        for (index, group) in self.groups.iter().enumerate() {
            let divisor = divisor(group.terms);
            let short = if group.terms == 0 {
                Some(0)
            } else {
                group.in_words(to - from, divisor, rounding)
            };
            output
                .push_either(short, || group.exactly([from, to], divisor, rounding))
                .map_err(|error| ComputeError::Total { group: index, error })?;
        }
        let nulls: NullBuffer = self.groups.iter().map(|group| group.terms != 0).collect();
        Ok(output.finish(Some(nulls).filter(|nulls| nulls.null_count() > 0)))
    }

    fn check_groups(&self, rows: usize, groups: Option<&[usize]>) -> Result<(), ComputeError> {
        ComputeError::unless_equal(rows, groups.map_or(rows, <[_]>::len))?;
        let missing = groups.unwrap_or(&[0]).iter().position(|&group| group >= self.groups.len());
        missing.map_or(Ok(()), |index| Err(ComputeError::NoSuchGroup { index }))
    }

    fn add_terms(
        &mut self,
        a: Input,
        b: Input,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        let ((rows, nulls), path) = (a.beside(b)?, Path::fastest());
        self.check_groups(rows, groups)?;
        self.scale = one_scale(self.scale, Some((a.scale + b.scale) as i16))?;
        if let (Some(counts), None, None, None) = (a.of_128_bits, b.rows, groups, &nulls) {
            let (counts, group): (&[[u64; 2]], _) =
                (bytemuck::cast_slice(counts), &mut self.groups[0]);
            group.long().add_terms(path, counts, counts, true, |&count, _| count);
            group.terms = group.terms.saturating_add(rows as i64);
            return Ok(());
        }
        let (mut left, mut right) = (a.staged(path), b.staged(path));
        for (block, valid) in blocks(rows, nulls.as_ref()) {
            let (xs, ys) = (left.block(&block), right.block(&block));
            if groups.is_none() && b.rows.is_none() && staged::clear_nulls(path, &valid, xs) {
                let terms =
                    valid.map_or(xs.len() as u32, |masks| masks.map(u64::count_ones).iter().sum());
                let group = &mut self.groups[0];
                group.long().add_terms(path, xs, xs, true, |&limb, _| [limb as u64]);
                group.terms = group.terms.saturating_add(terms.into());
                continue;
            }
            for (offset, (&x, &y)) in
                xs.iter().zip(&*ys).enumerate().filter(|&(offset, _)| is_valid(&valid, offset))
            {
                let row = block.start + offset;
                let group = &mut self.groups[groups.map_or(0, |groups| groups[row])];
                group.terms = group.terms.wrapping_add(1);
                if x == DECLINED || y == DECLINED {
                    group.add_product(a, b, row);
                } else {
                    group.add(i128::from(x) * i128::from(y));
                }
            }
        }
        Ok(())
    }
}

fn one_scale(ours: Option<i16>, theirs: Option<i16>) -> Result<Option<i16>, ComputeError> {
    match ours.zip(theirs) {
        Some((ours, theirs)) if ours != theirs => Err(ComputeError::MixedScales),
        _ => Ok(ours.or(theirs)),
    }
}
