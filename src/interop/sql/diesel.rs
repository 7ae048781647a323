//! `Numeric` for diesel's PostgreSQL, MySQL and MariaDB backends. The types derive the rest of its traits.
//!
//! The impls go by a backend's protocol and not by its name, since diesel has no `Mariadb` to name before 2.4.

use std::io::Write;

use diesel::backend::Backend;
use diesel::deserialize::{self, FromSql};
use diesel::mysql::{MysqlType, MysqlValue};
use diesel::pg::{PgTypeMetadata, PgValue};
use diesel::query_builder::bind_collector::RawBytesBindCollector;
use diesel::serialize::{self, IsNull, Output, ToSql};
use diesel::sql_types::Numeric;

use super::{NumericError, numeric, oid, text};
use crate::number::{Readable, Source};
use crate::{DynDecimal, RoundedDecimal, Scaled, Storage, Unit};

/// How a protocol takes a number. It is known by the type that describes its parameters.
pub trait Protocol {
    fn write(value: impl Source, out: &mut impl Write) -> serialize::Result;
}

impl Protocol for PgTypeMetadata {
    fn write(value: impl Source, out: &mut impl Write) -> serialize::Result {
        numeric::encode(value, |bytes| out.write_all(bytes))??;
        Ok(IsNull::No)
    }
}

impl Protocol for MysqlType {
    fn write(value: impl Source, out: &mut impl Write) -> serialize::Result {
        out.write_all(text::encode_for_mysql(value)?.as_bytes())?;
        Ok(IsNull::No)
    }
}

/// A value from a server. Diesel does not check that it has the type that the query declares.
pub trait Received {
    fn read<T: Readable>(self) -> Result<T, NumericError>;
}

impl Received for PgValue<'_> {
    fn read<T: Readable>(self) -> Result<T, NumericError> {
        match self.get_oid().get() {
            // An element may come with the type of its container.
            known if known == oid::NUMERIC || oid::CONTAINERS.contains(&known) => {
                numeric::decode(self.as_bytes())
            }
            // Diesel cannot say what a user's domain or range is made of, so only the bytes can.
            oid::FIRST_OF_USERS.. if !numeric::is_unlikely_zero(self.as_bytes()) => {
                numeric::decode(self.as_bytes())
            }
            other => Err(oid::refusal(other)),
        }
    }
}

impl Received for MysqlValue<'_> {
    fn read<T: Readable>(self) -> Result<T, NumericError> {
        match self.value_type() {
            MysqlType::Numeric => text::decode(self.as_bytes()),
            MysqlType::Float | MysqlType::Double => Err(NumericError::Float),
            _ => Err(NumericError::Malformed),
        }
    }
}

macro_rules! impl_numeric {
    ($([$($generics:tt)*] $number:ty),*) => {$(
        /// The exact value as a `NUMERIC` or `DECIMAL`, or a [`NumericError`].
        impl<DB, $($generics)*> ToSql<Numeric, DB> for $number
        where
            DB: for<'a> Backend<BindCollector<'a> = RawBytesBindCollector<DB>>,
            DB::TypeMetadata: Protocol,
        {
            fn to_sql(&self, out: &mut Output<'_, '_, DB>) -> serialize::Result {
                DB::TypeMetadata::write(*self, out)
            }
        }

        /// The exact value of a `NUMERIC` or `DECIMAL`, or a [`NumericError`]. Only a `RoundedDecimal` rounds.
        impl<DB: Backend, $($generics)*> FromSql<Numeric, DB> for $number
        where
            for<'a> DB::RawValue<'a>: Received,
        {
            fn from_sql(value: DB::RawValue<'_>) -> deserialize::Result<Self> {
                Ok(value.read()?)
            }
        }
    )*};
}

impl_numeric!([U: Unit, S: Storage] Scaled<U, S>, [] DynDecimal, [] RoundedDecimal);
