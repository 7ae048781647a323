//! The form of the `fixed` crate: a struct whose one field is the count.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serializer};

use super::Adapter;
use super::option::Adapted;
use super::strings::Key;
use crate::number::Kind;
use crate::{Scaled, Storage, Unit};

pub const ONLY_FOR_FIXED: &str = "fixed_bits is only for a Fixed";
const FIELDS: &[&str] = &["bits"];

pub const fn suits<U: Unit>() -> bool {
    matches!(U::KIND, Kind::Binary { .. })
}

/// Some formats record the struct's name, and check it.
fn name<S: Storage>() -> &'static str {
    const NAMES: [[&str; 2]; 6] = [
        ["FixedU8", "FixedI8"],
        ["FixedU16", "FixedI16"],
        ["FixedU32", "FixedI32"],
        ["FixedU64", "FixedI64"],
        ["FixedU128", "FixedI128"],
        ["FixedU256", "FixedI256"],
    ];
    NAMES[size_of::<S>().ilog2() as usize][usize::from(S::SIGNED)]
}

pub fn write<U: Unit, S: Storage, W: Serializer>(
    value: Scaled<U, S>,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    let mut fields = serializer.serialize_struct(name::<S>(), 1)?;
    fields.serialize_field(FIELDS[0], &Adapted(Adapter::Raw, value))?;
    fields.end()
}

pub fn read<'de, U: Unit, S: Storage, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Scaled<U, S>, D::Error> {
    deserializer.deserialize_struct(name::<S>(), FIELDS, Reader(PhantomData))
}

struct Count<U, S>(Scaled<U, S>);

impl<'de, U: Unit, S: Storage> Deserialize<'de> for Count<U, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        super::raw::deserialize(deserializer).map(Self)
    }
}

struct Reader<U, S>(PhantomData<Scaled<U, S>>);

impl<'de, U: Unit, S: Storage> Visitor<'de> for Reader<U, S> {
    type Value = Scaled<U, S>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(r#"a number as the fixed crate saves it, such as {"bits": 98304}"#)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let Count(value) = fields.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        Ok(value)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut value = None;
        while let Some(key) = fields.next_key_seed(Key(FIELDS))? {
            match (key, value) {
                (None, _) => return Err(Error::custom("unknown field, expected only `bits`")),
                (_, Some(_)) => return Err(Error::duplicate_field(FIELDS[0])),
                _ => value = Some(fields.next_value::<Count<U, S>>()?.0),
            }
        }
        value.ok_or_else(|| Error::missing_field(FIELDS[0]))
    }
}
