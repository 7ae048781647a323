//! Decimals as text, with every digit. `Display` would give a `Fixed` only those that read back.

use alloc::string::{String, ToString};

use super::NumericError;
use crate::number::{Readable, Source};
use crate::{Printed, Rounding};

pub fn decode<T: Readable>(text: &[u8]) -> Result<T, NumericError> {
    let text = str::from_utf8(text).or(Err(NumericError::Malformed))?;
    T::from_text(text, Rounding::Exact).map_err(|error| match text {
        "NaN" | "Infinity" | "-Infinity" => NumericError::NotFinite,
        _ => NumericError::of(error.kind()),
    })
}

pub fn encode<T: Source>(value: T) -> Result<String, NumericError> {
    let scale = value.own_grid().decimal_places;
    let places = scale.unwrap_or(T::GRID.finite_places());
    let exact =
        Printed::new(value, places.into(), Rounding::Exact).or(Err(NumericError::Endless))?;
    Ok(if scale.is_some() { exact } else { exact.trimmed() }.to_string())
}

/// The server clamps or cuts a parameter that is too long for it, so only zeros may be past its limits.
///
/// They are MariaDB's. MySQL has only 30 places, but no driver says which of the two a value is bound for.
pub fn encode_for_mysql(value: impl Source) -> Result<String, NumericError> {
    const MOST_DIGITS: usize = 65;
    const MOST_PLACES: usize = 38;
    let mut text = encode(value)?;
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let room = MOST_DIGITS.checked_sub(whole.trim_start_matches(['-', '0']).len());
    match room.map(|room| room.min(MOST_PLACES)) {
        Some(room) if fraction.trim_end_matches('0').len() <= room => {
            text.truncate(whole.len() + room + usize::from(room > 0));
            Ok(text)
        }
        _ => Err(NumericError::TooLong),
    }
}
