//! Exact totals by group, and their partial states.

use alloc::vec::Vec;

use super::arrow_array::builder::LargeBinaryBuilder;
use super::arrow_array::cast::AsArray;
use super::arrow_array::{Array, ArrayRef};
use super::arrow_buffer::NullBuffer;
use super::arrow_schema::DataType;
use super::group::{Group, Groups};
use super::input::{Input, blocks, is_valid};
use super::output::Output;
use super::{ComputeError, shared};
use crate::Rounding;
use crate::interop::arrow_lanes::pass::{self, DECLINED};
use crate::slice::path::Path;

/// Exact totals of values or of products, for some groups that are numbered from 0. It is the state of a query
/// engine's aggregate.
///
/// Nothing is rounded and nothing overflows until a result is asked for, so any split of the rows gives the same
/// answer. All terms must have one scale. Where a method takes `groups`, that has each row's group, and `None` puts
/// every row in group 0. A method that fails has changed no total.
///
/// ```
/// # #[cfg(feature = "arrow-60")] {
/// use arrow_array::{Decimal128Array, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
/// use halfeven::{Rounding::Exact, arrow_60::compute::Totals};
///
/// let sales = Decimal128Array::from(vec![1999, 500, 250]).with_precision_and_scale(10, 2)?;
/// let mut by_shop = Totals::new(2);
/// by_shop.add(&sales, Some(&[0, 1, 0]))?;
/// let sums = by_shop.sums(&DataType::Decimal128(10, 2), Exact)?;
/// assert_eq!(sums.as_primitive::<Decimal128Type>().values(), &[2249, 500]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Totals {
    groups: Groups,
    /// That of the terms, once there are any.
    scale: Option<i16>,
}

impl Totals {
    /// `groups` empty groups. [`Totals`] has an example.
    pub fn new(groups: usize) -> Self {
        Self { groups: Groups::new(groups), scale: None }
    }

    /// Adds empty groups, until there are at least `groups`. [`take_first`](Self::take_first) has an example.
    pub fn grow(&mut self, groups: usize) {
        self.groups.grow(groups);
    }

    /// Moves out the first `groups` groups, or all if there are fewer. The rest are numbered from 0 again.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::Exact, arrow_60::compute::Totals};
    ///
    /// let mut by_day = Totals::new(0);
    /// by_day.grow(2);
    /// by_day.add(&Int32Array::from(vec![5, 7]), Some(&[0, 1]))?;
    /// let finished = by_day.take_first(1).sums(&DataType::Decimal128(10, 2), Exact)?;
    /// assert_eq!(finished.as_primitive::<Decimal128Type>().values(), &[500]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn take_first(&mut self, groups: usize) -> Self {
        Self { groups: self.groups.take_first(groups), scale: self.scale }
    }

    /// The bytes that the groups take on the heap. One whose total is past 128 bits takes 144 more than the others.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use halfeven::arrow_60::compute::Totals;
    ///
    /// let by_customer = Totals::new(1000);
    /// assert!(by_customer.memory_size() < 64 * 1024); // within a budget of 64 KiB
    /// # }
    /// ```
    pub fn memory_size(&self) -> usize {
        self.groups.memory_size()
    }

    /// Adds each value that is not null. [`Totals`] has an example.
    pub fn add(
        &mut self,
        values: &dyn Array,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        self.add_terms(Input::of(&values)?, Input::ONE, groups)
    }

    /// Adds each product `a × b` of which neither factor is null.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Decimal128Array, Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::Exact, arrow_60::compute::Totals};
    ///
    /// let prices = Decimal128Array::from(vec![1999, 35]).with_precision_and_scale(10, 2)?;
    /// let mut bill = Totals::new(1);
    /// bill.add_products(&prices, &Int32Array::from(vec![3, 12]), None)?;
    /// let sums = bill.sums(&DataType::Decimal128(10, 2), Exact)?;
    /// assert_eq!(sums.as_primitive::<Decimal128Type>().value_as_string(0), "64.17");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn add_products(
        &mut self,
        a: &dyn Array,
        b: &dyn Array,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        self.add_terms(Input::of(&a)?, Input::of(&b)?, groups)
    }

    /// Takes back terms that were added, as when a window slides: those of each group of `terms`.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::Exact, arrow_60::compute::Totals};
    ///
    /// let (mut window, mut oldest) = (Totals::new(1), Totals::new(1));
    /// window.add(&Int32Array::from(vec![10, 4, 5]), None)?;
    /// oldest.add(&Int32Array::from(vec![10]), None)?;
    /// window.subtract(&oldest)?;
    /// let means = window.means(&DataType::Decimal128(10, 2), Exact)?;
    /// assert_eq!(means.as_primitive::<Decimal128Type>().value_as_string(0), "4.50");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn subtract(&mut self, terms: &Self) -> Result<(), ComputeError> {
        ComputeError::unless_equal(self.groups.all().len(), terms.groups.all().len())?;
        self.scale = one_scale(self.scale, terms.scale)?;
        for (index, terms) in terms.groups.all().iter().enumerate() {
            self.groups.update(index, |group| group.merge(&terms.negated()));
        }
        Ok(())
    }

    /// A `LargeBinary` array with each group's state, to send to another machine. It is null for a group with no
    /// terms. A state is the scale in 2 bytes, the number of terms in 8, and the total count in 16 or 72, each
    /// little-endian two's complement. [`merge`](Self::merge) has an example.
    pub fn states(&self) -> ArrayRef {
        let rows = self.groups.all().len();
        let (mut states, mut bytes) =
            (LargeBinaryBuilder::with_capacity(rows, 26 * rows), Vec::new());
        for group in self.groups.all() {
            bytes.clear();
            group.write(self.scale.unwrap_or(0), &mut bytes);
            states.append_option((group.terms != 0).then_some(&bytes));
        }
        shared(states.finish())
    }

    /// Adds all that some [`states`](Self::states) hold.
    ///
    /// ```
    /// # #[cfg(feature = "arrow-60")] {
    /// use arrow_array::{Int32Array, cast::AsArray, types::Decimal128Type};
    /// use arrow_schema::DataType;
    /// use halfeven::{Rounding::HalfEven, arrow_60::compute::Totals};
    ///
    /// let (mut here, mut there) = (Totals::new(1), Totals::new(1));
    /// here.add(&Int32Array::from(vec![10]), None)?;
    /// there.add(&Int32Array::from(vec![4, 5]), None)?;
    /// here.merge(&there.states(), None)?;
    /// let means = here.means(&DataType::Decimal128(10, 2), HalfEven)?;
    /// assert_eq!(means.as_primitive::<Decimal128Type>().value_as_string(0), "6.33");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
                let (_, other) = read(state)?;
                self.groups.update(group_of(row, groups), |group| group.merge(&other));
            }
        }
        Ok(())
    }

    /// Each group's total, rounded once, or null if it has no terms. [`Totals`] has an example.
    pub fn sums(&self, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
        self.finish(|_| 1, to, rounding)
    }

    /// Each group's mean, rounded once, or null if it has no terms. [`subtract`](Self::subtract) has an example.
    pub fn means(&self, to: &DataType, rounding: Rounding) -> Result<ArrayRef, ComputeError> {
        self.finish(|terms| terms, to, rounding)
    }

    fn finish(
        &self,
        divisor: fn(i64) -> i64,
        to: &DataType,
        rounding: Rounding,
    ) -> Result<ArrayRef, ComputeError> {
        let mut output = Output::new(to, self.groups.all().len())?;
        let (from, to) = (self.scale.unwrap_or(0).into(), output.scale);
        for (index, group) in self.groups.all().iter().enumerate() {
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
        let nulls: NullBuffer = self.groups.all().iter().map(|group| group.terms != 0).collect();
        Ok(output.finish(Some(nulls).filter(|nulls| nulls.null_count() > 0)))
    }

    fn check_groups(&self, rows: usize, groups: Option<&[usize]>) -> Result<(), ComputeError> {
        ComputeError::unless_equal(rows, groups.map_or(rows, <[_]>::len))?;
        let missing =
            groups.unwrap_or(&[0]).iter().position(|&group| group >= self.groups.all().len());
        missing.map_or(Ok(()), |index| Err(ComputeError::NoSuchGroup { index }))
    }

    fn add_terms(
        &mut self,
        a: Input,
        b: Input,
        groups: Option<&[usize]>,
    ) -> Result<(), ComputeError> {
        let ((rows, nulls), path) = (a.pair_with(b)?, Path::fastest());
        self.check_groups(rows, groups)?;
        self.scale = one_scale(self.scale, Some((a.scale + b.scale) as i16))?;
        let null_count = nulls.as_ref().map_or(0, NullBuffer::null_count);
        if let (Some(whole), None, None, true) =
            (a.of_128_bits, b.rows, groups, null_count <= rows / 4)
        {
            let counts: &[[u64; 2]] = bytemuck::cast_slice(whole);
            self.groups.update(0, |group| {
                group.long().add_long_terms(path, counts, true, |&count| count);
                // What lies under a few nulls is quicker to take back than to leave out.
                if let Some(nulls) = &nulls {
                    let (mut lows, mut highs) = (0, 0);
                    for row in (!nulls.inner()).set_indices() {
                        (lows, highs) =
                            (lows - i128::from(whole[row] as u64), highs - (whole[row] >> 64));
                    }
                    group.long().add_signed(lows, 0);
                    group.long().add_signed(highs, 1);
                }
                group.terms = group.terms.saturating_add((rows - null_count) as i64);
            });
            return Ok(());
        }
        let (mut left, mut right) = (a.staged(path), b.staged(path));
        // Whole blocks gather here, so that a box is not made and dropped for each.
        let mut column_total = Group::default();
        for (block, valid) in blocks(rows, nulls.as_ref()) {
            let (xs, ys) = (left.block(&block), right.block(&block));
            if groups.is_none() && b.rows.is_none() && pass::clear_nulls(path, &valid, xs) {
                let terms =
                    valid.map_or(xs.len() as u32, |masks| masks.map(u64::count_ones).iter().sum());
                column_total.long().add_terms(path, xs, xs, true, |&limb, _| [limb as u64]);
                column_total.terms += i64::from(terms);
                continue;
            }
            for (offset, (&x, &y)) in
                xs.iter().zip(&*ys).enumerate().filter(|&(offset, _)| is_valid(&valid, offset))
            {
                let row = block.start + offset;
                self.groups.update(
                    group_of(row, groups),
                    #[inline(always)]
                    |group| {
                        group.terms = group.terms.wrapping_add(1);
                        if x == DECLINED || y == DECLINED {
                            group.add_product(a, b, row);
                        } else {
                            group.add(i128::from(x) * i128::from(y));
                        }
                    },
                );
            }
        }
        if column_total.terms != 0 {
            self.groups.update(0, |group| group.merge(&column_total));
        }
        Ok(())
    }
}

#[inline(always)]
fn group_of(row: usize, groups: Option<&[usize]>) -> usize {
    groups.map_or(0, |groups| groups[row])
}

fn one_scale(ours: Option<i16>, theirs: Option<i16>) -> Result<Option<i16>, ComputeError> {
    match ours.zip(theirs) {
        Some((ours, theirs)) if ours != theirs => Err(ComputeError::MixedScales),
        _ => Ok(ours.or(theirs)),
    }
}
