//! Reading the counts of an array of any width.

use core::ops::Range;

use ethnum::I256;

use super::ComputeError;
use super::arrow_array::cast::AsArray;
use super::arrow_array::{Array, ArrowPrimitiveType, Datum, types};
use super::arrow_buffer::bit_chunk_iterator::BitChunks;
use super::arrow_buffer::{ArrowNativeType, NullBuffer, ScalarBuffer, i256};
use super::arrow_schema::DataType;
use crate::int::Int;
use crate::interop::arrow_lanes::pass::{self, BLOCK, Valid};
use crate::slice::path::Path;

trait Native: ArrowNativeType {
    /// The same bytes, in a form whose loads the compiler vectorises.
    type Limbs: bytemuck::Pod;
    /// The count as a limb, and bits that are all zero only if it fits one.
    fn limb(limbs: &Self::Limbs) -> (i64, i64);
    fn short(self) -> Option<i128>;
    fn long(self) -> I256;
}

macro_rules! impl_native {
    ($($($int:ty),+: $limbs:tt, $limb:expr;)*) => {$($(
        impl Native for $int {
            type Limbs = $limbs;
            #[inline(always)]
            fn limb(limbs: &Self::Limbs) -> (i64, i64) {
                $limb(limbs)
            }
            fn short(self) -> Option<i128> {
                Some(self.cast())
            }
            fn long(self) -> I256 {
                self.cast()
            }
        }
    )+)*};
}

impl_native! {
    i8, i16, i32, i64, u8, u16, u32: Self, |&count: &Self| (count.cast(), 0);
    u64: i64, |&count: &i64| (count, count >> 63);
    i128: [i64; 2], pass::narrow;
}

impl Native for i256 {
    type Limbs = [i64; 4];
    #[inline(always)]
    fn limb(limbs: &Self::Limbs) -> (i64, i64) {
        pass::narrow(limbs)
    }
    fn short(self) -> Option<i128> {
        self.to_i128()
    }
    fn long(self) -> I256 {
        let (low, high) = self.to_parts();
        I256::from_words(high, low as i128)
    }
}

pub trait Counts {
    /// Fills `limbs` from the row `start` on, marking the counts that are too long.
    fn stage(&self, path: Path, start: usize, limbs: &mut [i64]);
    fn short(&self, row: usize) -> Option<i128>;
    fn long(&self, row: usize) -> I256;
}

impl<N: Native> Counts for ScalarBuffer<N> {
    fn stage(&self, path: Path, start: usize, limbs: &mut [i64]) {
        // A buffer may end in part of an element.
        let bytes = &self.inner()[..self.len() * size_of::<N>()];
        let counts: &[N::Limbs] = &bytemuck::cast_slice(bytes)[start..];
        pass::fill(
            path,
            (counts, counts),
            &None,
            limbs,
            #[inline(always)]
            |count, _| {
                let (limb, excess) = N::limb(count);
                (limb, excess != 0)
            },
        );
    }
    fn short(&self, row: usize) -> Option<i128> {
        self[row].short()
    }
    fn long(&self, row: usize) -> I256 {
        self[row].long()
    }
}

struct Ones;

impl Counts for Ones {
    fn stage(&self, _: Path, _: usize, limbs: &mut [i64]) {
        limbs.fill(1);
    }
    fn short(&self, _: usize) -> Option<i128> {
        Some(1)
    }
    fn long(&self, _: usize) -> I256 {
        I256::ONE
    }
}

/// An array, or a scalar that stands for every row.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    counts: &'a dyn Counts,
    /// The same counts, if they are those of a `Decimal128` array.
    pub of_128_bits: Option<&'a [i128]>,
    /// Or of a `Decimal64` array.
    pub of_64_bits: Option<&'a [i64]>,
    pub scale: i32,
    /// `None` for a scalar.
    pub rows: Option<usize>,
    pub nulls: Option<&'a NullBuffer>,
}

impl<'a> Input<'a> {
    pub const ONE: Self = Self {
        counts: &Ones,
        of_128_bits: None,
        of_64_bits: None,
        scale: 0,
        rows: None,
        nulls: None,
    };

    pub fn of(datum: &'a dyn Datum) -> Result<Self, ComputeError> {
        let (array, is_scalar) = datum.get();
        macro_rules! counts {
            ($($pattern:pat => $type:ident, $scale:expr;)*) => {
                match *array.data_type() {
                    $($pattern => (array.as_primitive::<types::$type>().values() as &dyn Counts, $scale),)*
                    _ => return Err(ComputeError::WrongType),
                }
            };
        }
        let (counts, scale) = counts! {
            DataType::Decimal32(_, scale) => Decimal32Type, scale;
            DataType::Decimal64(_, scale) => Decimal64Type, scale;
            DataType::Decimal128(_, scale) => Decimal128Type, scale;
            DataType::Decimal256(_, scale) => Decimal256Type, scale;
            DataType::Int8 => Int8Type, 0;
            DataType::Int16 => Int16Type, 0;
            DataType::Int32 => Int32Type, 0;
            DataType::Int64 => Int64Type, 0;
            DataType::UInt8 => UInt8Type, 0;
            DataType::UInt16 => UInt16Type, 0;
            DataType::UInt32 => UInt32Type, 0;
            DataType::UInt64 => UInt64Type, 0;
        };
        if is_scalar {
            ComputeError::unless_equal(1, array.len())?;
        }
        let column = (!is_scalar).then_some(array);
        Ok(Self {
            counts,
            of_128_bits: column.and_then(values::<types::Decimal128Type>),
            of_64_bits: column.and_then(values::<types::Decimal64Type>),
            scale: scale.into(),
            rows: (!is_scalar).then_some(array.len()),
            nulls: array.nulls().filter(|nulls| nulls.null_count() > 0),
        })
    }

    /// The number of rows that two operands make, and which of them are null.
    pub fn pair_with(self, other: Self) -> Result<(usize, Option<NullBuffer>), ComputeError> {
        let rows = self.rows.or(other.rows).unwrap_or(1);
        ComputeError::unless_equal(rows, other.rows.unwrap_or(rows))?;
        let is_null_scalar = |input: Self| input.rows.is_none() && input.nulls.is_some();
        if is_null_scalar(self) || is_null_scalar(other) {
            return Ok((rows, Some(NullBuffer::new_null(rows))));
        }
        Ok((rows, NullBuffer::union(self.nulls, other.nulls)))
    }

    #[inline]
    fn place(self, row: usize) -> usize {
        if self.rows.is_some() { row } else { 0 }
    }

    #[inline]
    pub fn short(self, row: usize) -> Option<i128> {
        self.of_128_bits
            .map_or_else(|| self.counts.short(self.place(row)), |counts| Some(counts[row]))
    }

    #[inline]
    pub fn long(self, row: usize) -> I256 {
        self.counts.long(self.place(row))
    }

    pub fn is_valid(self, row: usize) -> bool {
        self.nulls.is_none_or(|nulls| nulls.is_valid(row))
    }

    pub fn staged(self, path: Path) -> Stage<'a> {
        let mut limbs = [0; BLOCK];
        if self.rows.is_none() {
            self.counts.stage(path, 0, &mut limbs[..1]);
            limbs = [limbs[0]; BLOCK];
        }
        Stage { limbs: Aligned(limbs), input: self, path }
    }
}

fn values<T: ArrowPrimitiveType>(array: &dyn Array) -> Option<&[T::Native]> {
    Some(array.as_primitive_opt::<T>()?.values())
}

/// A block that no vector splits across two cache lines.
#[repr(align(64))]
pub struct Aligned(pub [i64; BLOCK]);

/// An operand, with room for a block of it as limbs.
pub struct Stage<'a> {
    limbs: Aligned,
    input: Input<'a>,
    path: Path,
}

impl Stage<'_> {
    pub fn block(&mut self, rows: &Range<usize>) -> &mut [i64] {
        let limbs = &mut self.limbs.0[..rows.len()];
        if self.input.rows.is_some() {
            self.input.counts.stage(self.path, rows.start, limbs);
        }
        limbs
    }
}

/// The rows in blocks, each with those of it that are not null.
pub fn blocks(
    rows: usize,
    nulls: Option<&NullBuffer>,
) -> impl Iterator<Item = (Range<usize>, Valid)> {
    (0..rows).step_by(BLOCK).map(move |start| {
        let block = start..rows.min(start + BLOCK);
        let masks = |nulls: &NullBuffer| {
            let chunks = BitChunks::new(nulls.validity(), nulls.offset() + start, block.len());
            let mut masks = chunks.iter_padded();
            core::array::from_fn(|_| masks.next().unwrap_or(0))
        };
        (block.clone(), nulls.map(masks))
    })
}

#[inline(always)]
pub fn is_valid(valid: &Valid, offset: usize) -> bool {
    valid.as_ref().is_none_or(|masks| masks[offset / 64] >> (offset % 64) & 1 == 1)
}
