//! The database drivers. PostgreSQL has a binary form for decimals, and the others pass them as text.

#[cfg(feature = "diesel-2")]
mod diesel;
#[cfg(any(feature = "postgres", feature = "sqlx-0_9", feature = "diesel-2"))]
mod numeric;
#[cfg(any(feature = "postgres", feature = "sqlx-0_9", feature = "diesel-2"))]
#[allow(dead_code, reason = "each driver uses a part")]
mod oid;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "sqlx-mysql-0_9")]
mod sqlx_mysql;
#[cfg(feature = "sqlx-0_9")]
mod sqlx_postgres;
#[cfg(feature = "sqlx-sqlite-0_9")]
mod sqlx_sqlite;
#[cfg(any(
    feature = "sqlx-0_9",
    feature = "sqlx-mysql-0_9",
    feature = "sqlx-sqlite-0_9",
    feature = "diesel-2"
))]
#[allow(dead_code, reason = "each driver uses a part")]
mod text;

use core::fmt;

use crate::ParseErrorKind;

/// Why a number and a SQL `NUMERIC` or `DECIMAL` cannot stand for each other. The drivers box it.
///
/// A caller finds it in the driver's error by downcasting:
///
/// ```
/// use halfeven::{Error, NumericError};
///
/// let from_driver: Box<dyn std::error::Error> = Box::new(NumericError::TooManyPlaces);
/// let cause = from_driver.downcast_ref::<NumericError>().and_then(NumericError::arithmetic);
/// assert_eq!(cause, Some(Error::Inexact));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumericError {
    /// The `NUMERIC` is NaN or an infinity.
    NotFinite,
    /// The `NUMERIC` is outside the range of the type.
    Overflow,
    /// The `NUMERIC` lies between two values of the type.
    TooManyPlaces,
    /// The decimal digits of a [`Ticks`](crate::Ticks) never end, so no `NUMERIC` equals it.
    Endless,
    /// The value has another SQL type, or its bytes are not a `NUMERIC`.
    Malformed,
    /// The value is longer than any MySQL or MariaDB `DECIMAL`: 65 digits, with 38 places.
    TooLong,
    /// The database holds the value as a float, or as an integer that may have been one.
    Float,
}

impl NumericError {
    fn of(kind: ParseErrorKind) -> Self {
        match kind {
            ParseErrorKind::Overflow => Self::Overflow,
            ParseErrorKind::TooManyPlaces => Self::TooManyPlaces,
            _ => Self::Malformed,
        }
    }
}

impl NumericError {
    /// The arithmetic cause, if there is one. [`NumericError`] has an example.
    pub const fn arithmetic(&self) -> Option<crate::Error> {
        match self {
            Self::NotFinite => Some(crate::Error::NotFinite),
            Self::Overflow | Self::TooLong => Some(crate::Error::Overflow),
            Self::TooManyPlaces | Self::Endless => Some(crate::Error::Inexact),
            Self::Malformed | Self::Float => None,
        }
    }
}

impl fmt::Display for NumericError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "the NUMERIC is NaN or infinite",
            Self::Overflow => "overflow: the NUMERIC is outside the range of its Rust type",
            Self::TooManyPlaces => "the NUMERIC has too many places for its Rust type: round it in SQL, or use more places",
            Self::Endless => "the value has no finite decimal form: convert it to a Decimal, or store its raw count",
            Self::Malformed => "the value is not a NUMERIC or DECIMAL: if it has another type, cast it in SQL",
            Self::TooLong => "the value has more digits than a MySQL DECIMAL: round it, or store it as text",
            Self::Float => "the database holds the value as a float, or may have, and so may have lost digits: in SQLite, declare the column TEXT",
        })
    }
}

impl core::error::Error for NumericError {}
