//! Numbers, rounding modes, currencies and money from a fuzzer's bytes.

use arbitrary::{Arbitrary, Result, Unstructured};

use crate::int::Int;
use crate::money::{Currency, Money};
use crate::number::{Count, Source};
use crate::{DynDecimal, RoundedDecimal, Rounding, Scaled, Storage, U256, Unit};

/// Takes as many bytes as the width needs, least significant first.
impl<U: Unit, S: Storage> Arbitrary<'_> for Scaled<U, S> {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        let mut bytes = [0; 32];
        input.fill_buffer(&mut bytes[..Self::size_hint(0).0])?;
        Ok(Self::from_count(U256::from_le_bytes(bytes).cast()))
    }

    fn size_hint(_: usize) -> (usize, Option<usize>) {
        let length = Self::GRID.width.div_ceil(8) as usize;
        (length, Some(length))
    }
}

impl Arbitrary<'_> for DynDecimal {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        let (scale, shift) =
            (input.int_in_range(0..=Self::MAX_SCALE)?, input.int_in_range(0..=127)?);
        Ok(Self::of(input.arbitrary::<i128>()? >> shift, scale))
    }
}

impl Arbitrary<'_> for RoundedDecimal {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        input.arbitrary().map(Self::clamped)
    }
}

impl Arbitrary<'_> for Rounding {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        input.choose(&Self::ALL).copied()
    }
}

/// Any built-in currency.
impl Arbitrary<'_> for Currency {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        let index = input.choose_index(Self::all().count())?;
        Self::all().nth(index).ok_or(arbitrary::Error::EmptyChoose)
    }
}

impl Arbitrary<'_> for Money {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        Ok(Self::from_minor(input.arbitrary()?, input.arbitrary()?))
    }
}
