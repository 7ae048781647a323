//! The text of one JSON value.
//!
//! A format is asked for a newtype struct under the name that serde_json's `RawValue` uses. With
//! `raw_value` on, serde_json answers with a map whose one value is the token's own text. Any other
//! format hands itself back. If that name ever changes, bare numbers become errors.

use core::fmt::Write;

use crate::number::float::shortest_text;

pub const RAW_VALUE: &str = "$serde_json::private::RawValue";
/// The one key of the map that stands for a number under `arbitrary_precision`.
pub const NUMBER: &str = "$serde_json::private::Number";

/// The contents of a string with its `\u` escapes undone. No other escape is part of a number.
pub fn unescape(quoted: &str) -> Option<impl AsRef<str>> {
    #[cfg(feature = "alloc")]
    let mut text = alloc::string::String::new();
    #[cfg(not(feature = "alloc"))]
    let mut text = crate::text::Scratch::<512>::new();
    let mut parts = quoted.split("\\u");
    text.write_str(parts.next()?).ok()?;
    for part in parts {
        let (code, rest) = part.split_at_checked(4)?;
        write!(text, "{}{rest}", char::from_u32(u32::from_str_radix(code, 16).ok()?)?).ok()?;
    }
    Some(text)
}

/// Whether a `Value` keeps the text of a number, as it does under `arbitrary_precision`.
pub fn values_keep_text() -> bool {
    #[cfg(feature = "json")]
    return "1e999".parse::<serde_json::Number>().is_ok();
    #[cfg(not(feature = "json"))]
    false
}

/// The float of which `token` may be a print. There is none if it has more digits than that takes.
pub fn printed_float(token: &str) -> Option<f64> {
    let digits = |text: &str| {
        let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
        let significant = mantissa.trim_start_matches(['-', '0', '.']);
        // A whole float is printed with zeros up to the point, and one after it.
        let significant =
            significant.strip_suffix(".0").map_or(significant, |whole| whole.trim_end_matches('0'));
        significant.bytes().filter(u8::is_ascii_digit).count()
    };
    token.parse().ok().filter(|&float: &f64| digits(token) <= digits(shortest_text(float).as_str()))
}
