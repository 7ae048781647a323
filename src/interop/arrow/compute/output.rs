//! Building a decimal array of any width.

use alloc::vec::Vec;

use ethnum::{I256, U256};

use super::arrow_array::types::{
    Decimal32Type, Decimal64Type, Decimal128Type, Decimal256Type, DecimalType,
    validate_decimal_precision_and_scale as validate,
};
use super::arrow_array::{ArrayRef, PrimitiveArray};
use super::arrow_buffer::{Buffer, NullBuffer, ScalarBuffer};
use super::arrow_schema::DataType;
use super::{ComputeError, shared};
use crate::Error;
use crate::int::{Int, Word};
use crate::interop::arrow_lanes::pass;
use crate::slice::path::Path;

enum Counts {
    Of32(Vec<i32>),
    Of64(Vec<i64>),
    Of128(Vec<i128>),
    /// Each is its low half and then its high one.
    Of256(Vec<[i128; 2]>),
}

/// Evaluates `$body` with the vector of whichever width.
macro_rules! with_vector {
    ($counts:expr, |$vector:ident| $body:expr) => {
        match $counts {
            Counts::Of32($vector) => $body,
            Counts::Of64($vector) => $body,
            Counts::Of128($vector) => $body,
            Counts::Of256($vector) => $body,
        }
    };
}

trait Element {
    fn of(count: impl Int) -> Self;
}

macro_rules! impl_element {
    ($($type:ty: |$high:pat_param, $low:ident| $value:expr),*) => {$(
        impl Element for $type {
            #[inline(always)]
            fn of(count: impl Int) -> Self {
                let ($high, $low) = count.halves();
                $value
            }
        }
    )*};
}

impl_element!(
    i32: |_, low| low as i32,
    i64: |_, low| low as i64,
    i128: |_, low| low as i128,
    [i128; 2]: |high, low| [low as i128, high as i128]
);

pub struct Output<'a> {
    data_type: &'a DataType,
    counts: Counts,
    pub scale: i32,
    /// Ten to the precision.
    limit: U256,
    /// The same, or the most that 128 bits hold.
    short_limit: u128,
}

impl<'a> Output<'a> {
    pub fn new(data_type: &'a DataType, rows: usize) -> Result<Self, ComputeError> {
        let (counts, is_valid, precision, scale): (_, fn(_, _) -> _, _, _) = match *data_type {
            DataType::Decimal32(p, s) => {
                (Counts::Of32(Vec::with_capacity(rows)), validate::<Decimal32Type>, p, s)
            }
            DataType::Decimal64(p, s) => {
                (Counts::Of64(Vec::with_capacity(rows)), validate::<Decimal64Type>, p, s)
            }
            DataType::Decimal128(p, s) => {
                (Counts::Of128(Vec::with_capacity(rows)), validate::<Decimal128Type>, p, s)
            }
            DataType::Decimal256(p, s) => {
                (Counts::Of256(Vec::with_capacity(rows)), validate::<Decimal256Type>, p, s)
            }
            _ => return Err(ComputeError::WrongTarget),
        };
        is_valid(precision, scale).or(Err(ComputeError::WrongTarget))?;
        let limit = U256::new(10).pow(precision.into());
        Ok(Self {
            data_type,
            counts,
            scale: scale.into(),
            limit,
            short_limit: u128::narrow(limit).unwrap_or(!0),
        })
    }

    /// A magnitude in `W` that is below this has no more digits than the precision.
    #[inline(always)]
    pub fn limit<W: Word>(&self) -> W {
        if W::BITS > 128 {
            self.limit.cast()
        } else {
            W::narrow(self.short_limit).unwrap_or(!W::ZERO)
        }
    }

    #[inline(always)]
    fn check<I: Int>(&self, count: I) -> Result<(), Error> {
        if count.magnitude::<I::Word>() < self.limit() { Ok(()) } else { Err(Error::Overflow) }
    }

    #[inline(always)]
    pub fn push(&mut self, count: impl Int) -> Result<(), Error> {
        self.check(count)?;
        with_vector!(&mut self.counts, |counts| counts.push(Element::of(count)));
        Ok(())
    }

    #[inline(always)]
    pub fn set(&mut self, row: usize, count: impl Int) -> Result<(), Error> {
        self.check(count)?;
        with_vector!(&mut self.counts, |counts| counts[row] = Element::of(count));
        Ok(())
    }

    /// Adds counts that are already checked, or that will be [`set`](Self::set).
    pub fn extend(&mut self, path: Path, limbs: &[i64]) {
        match &mut self.counts {
            Counts::Of32(counts) => counts.extend(limbs.iter().map(|&limb| limb as i32)),
            Counts::Of64(counts) => counts.extend_from_slice(limbs),
            Counts::Of128(counts) => pass::widen::<2>(path, limbs, counts),
            Counts::Of256(counts) => pass::widen::<4>(path, limbs, counts),
        }
    }

    /// Adds a count that was found in 128 bits if it could be, and else by `long`.
    #[inline(always)]
    pub fn push_either(
        &mut self,
        short: Option<i128>,
        long: impl FnOnce() -> Result<I256, Error>,
    ) -> Result<(), Error> {
        match short {
            Some(count) => self.push(count),
            None => self.push(long()?),
        }
    }

    pub fn of_64_bits(&mut self) -> Option<&mut Vec<i64>> {
        if let Counts::Of64(counts) = &mut self.counts { Some(counts) } else { None }
    }

    pub fn of_128_bits(&mut self) -> Option<&mut Vec<i128>> {
        if let Counts::Of128(counts) = &mut self.counts { Some(counts) } else { None }
    }

    pub fn finish(self, nulls: Option<NullBuffer>) -> ArrayRef {
        fn array<T: DecimalType>(
            counts: Buffer,
            nulls: Option<NullBuffer>,
            data_type: &DataType,
        ) -> ArrayRef {
            shared(
                PrimitiveArray::<T>::new(ScalarBuffer::from(counts), nulls)
                    .with_data_type(data_type.clone()),
            )
        }
        match self.counts {
            Counts::Of32(counts) => array::<Decimal32Type>(counts.into(), nulls, self.data_type),
            Counts::Of64(counts) => array::<Decimal64Type>(counts.into(), nulls, self.data_type),
            Counts::Of128(counts) => array::<Decimal128Type>(counts.into(), nulls, self.data_type),
            Counts::Of256(counts) => {
                array::<Decimal256Type>(counts.into_flattened().into(), nulls, self.data_type)
            }
        }
    }
}
