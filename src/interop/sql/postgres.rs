//! `NUMERIC` for the `postgres` and `tokio-postgres` drivers.

use std::boxed::Box;
use std::error::Error;

use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};

use super::{numeric, oid};

fn is_numeric(column: &Type) -> bool {
    match column.kind() {
        Kind::Domain(base) => is_numeric(base),
        _ => *column == Type::NUMERIC,
    }
}

for_every_number! {
    /// The exact value as a `NUMERIC`, or a [`NumericError`](crate::NumericError).
    impl [ToSql] {
        fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, Box<dyn Error + Sync + Send>> {
            numeric::encode(*self, |bytes| out.extend_from_slice(bytes))?;
            Ok(IsNull::No)
        }

        fn accepts(column: &Type) -> bool {
            is_numeric(column)
        }

        to_sql_checked!();
    }

    /// The exact value of a `NUMERIC`, or a [`NumericError`](crate::NumericError). Only a `RoundedDecimal` rounds.
    impl [FromSql<'_>] {
        fn from_sql(column: &Type, bytes: &[u8]) -> Result<Self, Box<dyn Error + Sync + Send>> {
            // The driver asks `accepts` first, but a user's wrapper may not.
            if !is_numeric(column) {
                return Err(oid::refusal(column.oid()).into());
            }
            Ok(numeric::decode(bytes)?)
        }

        fn accepts(column: &Type) -> bool {
            is_numeric(column)
        }
    }
}
