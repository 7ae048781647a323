//! Borsh: a count in little-endian bytes, and then any scale of its own in one.

use borsh::io::{Error, ErrorKind, Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};

use crate::{DynDecimal, RoundedDecimal, Rounding, Scaled, Storage, Unit};

fn invalid(error: crate::Error) -> Error {
    Error::new(ErrorKind::InvalidData, error.message())
}

/// The bytes of [`to_le_bytes`](Scaled::to_le_bytes), which do not record the unit.
impl<U: Unit, S: Storage> BorshSerialize for Scaled<U, S> {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        writer.write_all(self.to_le_bytes().as_ref())
    }
}

impl<U: Unit, S: Storage> BorshDeserialize for Scaled<U, S> {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        let mut bytes = S::Bytes::default();
        reader.read_exact(bytes.as_mut())?;
        Self::try_from_le_bytes(bytes).map_err(invalid)
    }
}

/// An `i128` count and a `u8` scale. Equal values of different scales have different bytes.
impl BorshSerialize for DynDecimal {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        (self.raw(), self.scale() as u8).serialize(writer)
    }
}

impl BorshDeserialize for DynDecimal {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        let (count, scale) = <(i128, u8)>::deserialize_reader(reader)?;
        Self::new(count, scale.into()).map_err(invalid)
    }
}

/// The bytes of a [`DynDecimal`].
impl BorshSerialize for RoundedDecimal {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        DynDecimal::from(*self).serialize(writer)
    }
}

/// A [`DynDecimal`] of more than 34 digits is rounded.
impl BorshDeserialize for RoundedDecimal {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        Self::from_number(DynDecimal::deserialize_reader(reader)?, Rounding::HalfEven)
            .map_err(invalid)
    }
}
