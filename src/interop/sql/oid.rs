//! The numbers by which PostgreSQL names types.
//!
//! Every driver must check one before it reads, since the bytes of a small `bigint`, `money` or `time` are also
//! those of a `NUMERIC` zero.

use super::NumericError;

pub const NUMERIC: u32 = 1700;
pub const NUMERIC_ARRAY: u32 = 1231;
/// That array, `numrange` and `nummultirange`, and the arrays of those two.
pub const CONTAINERS: [u32; 5] = [NUMERIC_ARRAY, 3906, 4532, 3907, 6151];
/// Every type below this comes with the server.
pub const FIRST_OF_USERS: u32 = 16_384;
const FLOATS: [u32; 2] = [700, 701];

/// Why a value of a type that is not `NUMERIC` is refused.
pub fn refusal(oid: u32) -> NumericError {
    if FLOATS.contains(&oid) { NumericError::Float } else { NumericError::Malformed }
}
