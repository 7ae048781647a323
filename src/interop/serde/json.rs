//! What needs serde_json itself.

use alloc::string::{String, ToString};
use core::any::type_name;

use serde::ser::Error;
use serde::{Serialize, Serializer};
use serde_json::Value;
use serde_json::value::RawValue;

use crate::{Decimal, I256};

/// The contents of a quoted JSON string.
pub fn unescape(token: &str) -> Option<String> {
    serde_json::from_str(token).ok()
}

/// Only serde_json knows a raw value; any other format would write its private wrapper.
pub fn write_number<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if type_name::<S>().contains("serde_json::value::") {
        let value: Value = text.parse().map_err(S::Error::custom)?;
        let (stored, exact) =
            (value.to_string(), |text: &str| text.parse::<Decimal<38, I256>>().ok());
        if stored != text && (exact(text).is_none() || exact(&stored) != exact(text)) {
            return Err(S::Error::custom(format_args!(
                "serde_json::Value would hold {text} as {stored}: write JSON text, or a string"
            )));
        }
        value.serialize(serializer)
    } else if type_name::<S>().contains("serde_json::") {
        serde_json::from_str::<&RawValue>(text).map_err(S::Error::custom)?.serialize(serializer)
    } else {
        serializer.serialize_str(text)
    }
}
