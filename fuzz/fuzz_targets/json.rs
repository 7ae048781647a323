//! JSON by every route: the value of the text, or an error.

#![no_main]

use halfeven::Scaled;
use halfeven_fuzz::{Result, Unstructured, fuzz_any_type, text};
use reference::Subject;
use serde_json::Value;

fn test<T: Subject>(input: Unstructured) -> Result<()> {
    let json = text(input);
    let digits = serde_json::from_str::<String>(&json)
        .unwrap_or_else(|_| json.trim_matches([' ', '\t', '\r', '\n']).to_owned());
    let is_json = serde_json::from_str::<&serde_json::value::RawValue>(&json).is_ok();
    let expected: Option<Scaled<T::Unit, T::Storage>> = digits.parse().ok().filter(|_| is_json);
    reference::check::text::read::<T>(&digits, 10);
    assert_eq!(serde_json::from_str(&json).ok(), expected);
    assert_eq!(serde_json::from_reader(json.as_bytes()).ok(), expected);
    let by_value = serde_json::from_str::<Value>(&json).and_then(serde_json::from_value).ok();
    assert!(by_value.is_none() || by_value == expected);
    Ok(())
}

fuzz_any_type!(test);
