//! Text for sqlx's SQLite driver. SQLite has no decimal type.
//!
//! A column of numeric affinity turns text into a float, and then a whole float into an integer. So a float
//! is refused, and so is an integer that is too large for a float to have kept its whole part.

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::sqlite::{SqliteTypeInfo, SqliteValueRef};
use sqlx::{Database, Decode, Encode, Sqlite, Type, TypeInfo, ValueRef};

use super::{NumericError, text};
use crate::number::Readable;

fn decode<T: Readable>(value: SqliteValueRef<'_>) -> Result<T, BoxDynError> {
    let stored = value.type_info().into_owned();
    Ok(match stored.name() {
        _ if value.is_null() => return Err(sqlx::error::UnexpectedNullError.into()),
        "TEXT" => text::decode(<&str as Decode<Sqlite>>::decode(value)?.as_bytes()),
        "INTEGER" => {
            let whole = <i64 as Decode<Sqlite>>::decode(value)?;
            // A type of whole numbers never wrote a fraction, and what is too long for an `i64` stays a float.
            let is_whole = !T::HAS_OWN_PLACES && T::GRID.per_one() == Some(1u128);
            let bits = if is_whole { 63 } else { f64::MANTISSA_DIGITS };
            if whole.unsigned_abs() >> bits == 0 {
                T::from_value(whole).or(Err(NumericError::Overflow))
            } else {
                Err(NumericError::Float)
            }
        }
        "REAL" => Err(NumericError::Float),
        _ => Err(NumericError::Malformed),
    }?)
}

for_every_number! {
    impl [Type<Sqlite>] {
        fn type_info() -> SqliteTypeInfo {
            <str as Type<Sqlite>>::type_info()
        }

        /// A float is let through to `decode`, whose error says what to do.
        fn compatible(column: &SqliteTypeInfo) -> bool {
            matches!(column.name(), "TEXT" | "INTEGER" | "REAL" | "NUMERIC")
        }
    }

    /// The exact value as text, or a [`NumericError`].
    impl [Encode<'_, Sqlite>] {
        fn encode_by_ref(&self, out: &mut <Sqlite as Database>::ArgumentBuffer) -> Result<IsNull, BoxDynError> {
            Encode::<Sqlite>::encode(text::encode(*self)?, out)
        }
    }

    /// The exact value of text or an integer, or a [`NumericError`]. Only a `RoundedDecimal` rounds.
    impl [Decode<'_, Sqlite>] {
        fn decode(value: SqliteValueRef<'_>) -> Result<Self, BoxDynError> {
            decode(value)
        }
    }
}
