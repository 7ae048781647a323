//! `NUMERIC` for the `postgres` and `tokio-postgres` drivers.

use std::boxed::Box;
use std::error::Error;

use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, ToSql, Type, accepts, to_sql_checked};

use super::numeric;
use crate::{Scaled, Storage, Unit};

/// The exact value as a `NUMERIC`, or a [`NumericError`](crate::NumericError).
impl<U: Unit, S: Storage> ToSql for Scaled<U, S> {
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, Box<dyn Error + Sync + Send>> {
        out.extend_from_slice(&numeric::encode(*self)?);
        Ok(IsNull::No)
    }

    accepts!(NUMERIC);
    to_sql_checked!();
}

/// The exact value of a `NUMERIC`, or a [`NumericError`](crate::NumericError). It never rounds.
impl<U: Unit, S: Storage> FromSql<'_> for Scaled<U, S> {
    fn from_sql(_: &Type, bytes: &[u8]) -> Result<Self, Box<dyn Error + Sync + Send>> {
        Ok(numeric::decode(bytes)?)
    }

    accepts!(NUMERIC);
}
