//! `NUMERIC` for sqlx's PostgreSQL driver.

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{
    PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgTypeKind, PgValueFormat, PgValueRef,
};
use sqlx::{Decode, Encode, Postgres, Type, TypeInfo, ValueRef};

use super::numeric;
use super::{oid, text};

const NUMERIC: Oid = Oid(oid::NUMERIC);
const NUMERIC_ARRAY: Oid = Oid(oid::NUMERIC_ARRAY);
/// What sqlx gives a field of a record in the text format, which carries no types.
const UNTYPED: Oid = Oid(0);

/// `None` for a type that the server has not described, where `kind` would panic.
fn kind(column: &PgTypeInfo) -> Option<&PgTypeKind> {
    (column.oid().is_some() && column.name() != "?").then(|| column.kind())
}

fn is_numeric(column: &PgTypeInfo) -> bool {
    match kind(column) {
        Some(PgTypeKind::Domain(base)) => is_numeric(base),
        _ => *column == PgTypeInfo::with_oid(NUMERIC),
    }
}

fn is_numeric_array(column: &PgTypeInfo) -> bool {
    match kind(column) {
        Some(PgTypeKind::Domain(base)) => is_numeric_array(base),
        Some(PgTypeKind::Array(element)) => is_numeric(element),
        _ => *column == PgTypeInfo::with_oid(NUMERIC_ARRAY),
    }
}

for_every_number! {
    /// The name is for messages. A value is bound and matched by its OID.
    impl [Type<Postgres>] {
        fn type_info() -> PgTypeInfo {
            PgTypeInfo::with_name("NUMERIC")
        }

        fn compatible(column: &PgTypeInfo) -> bool {
            is_numeric(column)
        }
    }

    impl [PgHasArrayType] {
        fn array_type_info() -> PgTypeInfo {
            PgTypeInfo::with_name("NUMERIC[]")
        }

        fn array_compatible(column: &PgTypeInfo) -> bool {
            is_numeric_array(column)
        }
    }

    /// The exact value as a `NUMERIC`, or a [`NumericError`](crate::NumericError).
    impl [Encode<'_, Postgres>] {
        fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
            numeric::encode(*self, |bytes| out.extend_from_slice(bytes))?;
            Ok(IsNull::No)
        }

        fn produces(&self) -> Option<PgTypeInfo> {
            Some(PgTypeInfo::with_oid(NUMERIC))
        }
    }

    /// The exact value of a `NUMERIC`, or a [`NumericError`](crate::NumericError). Only a `RoundedDecimal` rounds.
    impl [Decode<'_, Postgres>] {
        fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
            let (bytes, column) = (value.as_bytes()?, value.type_info());
            // The query macros do not ask `compatible`.
            Ok(match (value.format(), is_numeric(&column), column.oid().unwrap_or(UNTYPED)) {
                (PgValueFormat::Binary, true, _) => numeric::decode(bytes),
                (PgValueFormat::Text, true, _) | (PgValueFormat::Text, _, UNTYPED) => text::decode(bytes),
                (_, false, Oid(other)) => Err(oid::refusal(other)),
            }?)
        }
    }
}
