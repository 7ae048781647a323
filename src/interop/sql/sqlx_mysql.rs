//! `DECIMAL` for sqlx's MySQL and MariaDB driver, which passes it as text in both protocols.

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::mysql::{MySqlTypeInfo, MySqlValueRef};
use sqlx::{Decode, Encode, MySql, Type, TypeInfo, ValueRef};

use super::{NumericError, text};

for_every_number! {
    impl [Type<MySql>] {
        fn type_info() -> MySqlTypeInfo {
            // The server would compare and add a string as a float, and sqlx has no other way to name `DECIMAL`.
            <sqlx::types::Decimal as Type<MySql>>::type_info()
        }

        fn compatible(column: &MySqlTypeInfo) -> bool {
            column.name() == "DECIMAL"
        }
    }

    /// The exact value as a `DECIMAL`, or a [`NumericError`].
    impl [Encode<'_, MySql>] {
        fn encode_by_ref(&self, out: &mut alloc::vec::Vec<u8>) -> Result<IsNull, BoxDynError> {
            <&str as Encode<MySql>>::encode(&text::encode_for_mysql(*self)?, out)
        }
    }

    /// The exact value of a `DECIMAL`, or a [`NumericError`]. Only a `RoundedDecimal` rounds.
    impl [Decode<'_, MySql>] {
        fn decode(value: MySqlValueRef<'_>) -> Result<Self, BoxDynError> {
            // The query macros do not ask `compatible`, and another type's bytes could pass for digits.
            if !value.is_null() && !<Self as Type<MySql>>::compatible(&value.type_info()) {
                return Err(NumericError::Malformed.into());
            }
            Ok(text::decode(<&[u8] as Decode<MySql>>::decode(value)?)?)
        }
    }
}
