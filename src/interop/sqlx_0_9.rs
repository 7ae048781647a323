//! `NUMERIC` for sqlx's PostgreSQL driver.

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueFormat, PgValueRef};
use sqlx::{Decode, Encode, Postgres, Type};

use super::numeric::{self, NumericError};
use crate::{Rounding, Scaled, Storage, Unit};

const NUMERIC: Oid = Oid(1700);
const NUMERIC_ARRAY: Oid = Oid(1231);

impl<U: Unit, S: Storage> Type<Postgres> for Scaled<U, S> {
    fn type_info() -> PgTypeInfo {
        PgTypeInfo::with_oid(NUMERIC)
    }
}

impl<U: Unit, S: Storage> PgHasArrayType for Scaled<U, S> {
    fn array_type_info() -> PgTypeInfo {
        PgTypeInfo::with_oid(NUMERIC_ARRAY)
    }
}

/// The exact value as a `NUMERIC`, or a [`NumericError`].
impl<U: Unit, S: Storage> Encode<'_, Postgres> for Scaled<U, S> {
    fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
        out.extend_from_slice(&numeric::encode(*self)?);
        Ok(IsNull::No)
    }
}

/// The exact value of a `NUMERIC`, or a [`NumericError`]. It never rounds.
impl<U: Unit, S: Storage> Decode<'_, Postgres> for Scaled<U, S> {
    fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
        Ok(match value.format() {
            PgValueFormat::Binary => numeric::decode(value.as_bytes()?),
            PgValueFormat::Text => match value.as_str()? {
                "NaN" | "Infinity" | "-Infinity" => Err(NumericError::NotFinite),
                text => Self::parse_round(text, Rounding::Exact)
                    .map_err(|error| NumericError::of(error.kind())),
            },
        }?)
    }
}
