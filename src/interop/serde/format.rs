//! What a format can be trusted with. Nothing else in the crate looks at a type's name.
//!
//! Serde lets a reader ask one question. Asked for a string, the `config` crate prints a float that
//! has already lost digits; asked what comes next, csv makes such a float. So the question must suit
//! the format, and only its types tell which that is.
//!
//! A type is known by its own path and never by its parameters, which may name anything. A wrapper
//! that is not listed here is known only by its error type, and a format that is not listed is asked
//! what comes next. A float from it is taken where floats are closer together than the type's unit. So a
//! name that changes can cost the digits past that unit, unseen: `19.990000000000000001` reads as 19.99.

use core::any::type_name;

use serde::Deserializer;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// serde_json, which can give the text of a token.
    Json(Source),
    /// It knows a string from a number, and has made a float of any bare fraction.
    Typed,
    /// The same, but it cannot be asked for 128 bits. So is serde's buffer for `flatten` and enums.
    Narrow,
    /// All that it holds is text.
    Text,
    /// It keeps the text of a bare value, and can also say what that stands for.
    Yaml,
    /// It turns any value into what it is asked for, without a word.
    Coercing,
    /// It can only be asked for what was written.
    Opaque,
    Unknown,
}

/// Where serde_json gets the text of a token that it does not borrow from the input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Input,
    /// It prints a `Value`, whose floats have lost their text.
    Value,
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Format {
    pub kind: Kind,
    /// The crate of the error type, which wrappers and serde's buffer keep.
    origin: &'static str,
}

impl Format {
    #[inline(always)]
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        // The compiler folds this test, so the commonest route pays nothing.
        if type_name::<D>().starts_with("&mut serde_json::de::Deserializer<") {
            return Self { kind: Kind::Json(Source::Input), origin: "serde_json" };
        }
        Self::named(type_name::<D>(), type_name::<D::Error>(), deserializer.is_human_readable())
    }

    fn named(deserializer: &'static str, error: &'static str, human_readable: bool) -> Self {
        let (own, origin) = (Path::of(deserializer).unwrapped(), Path::of(error).root);
        let is_in = |module| own.rest.starts_with(module);
        let kind = match (own.root, kind_of(own.root)) {
            ("serde" | "serde_core", _) if is_in("::private::de::content::") => Kind::Narrow,
            ("serde" | "serde_core", _) if is_in("::de::value::") => Kind::Typed,
            // Such as the fields left over for a flattened struct.
            ("serde" | "serde_core", _) => Kind::Opaque,
            ("serde_json", _) if is_in("::de::Deserializer<") => Kind::Json(Source::Input),
            ("serde_json", _) if is_in("::value::Value") => Kind::Json(Source::Value),
            // Such as a map's key.
            ("serde_json", _) => Kind::Typed,
            (_, Some(Kind::Yaml)) if is_in("::value::") || is_in("::number::") => Kind::Typed,
            (_, listed) => listed.or(kind_of(origin)).unwrap_or(if human_readable {
                Kind::Unknown
            } else {
                Kind::Opaque
            }),
        };
        Self { kind, origin }
    }

    /// Whether a string or an integer, if asked for, might be made of a float.
    pub fn may_coerce(self) -> bool {
        matches!(self.kind, Kind::Coercing | Kind::Unknown)
    }

    /// Whether it hands over a double as an `f32` when that loses nothing.
    pub fn narrows_doubles(self) -> bool {
        matches!(self.origin, "ron" | "serde_cbor" | "erased_serde")
    }

    /// Whether a 128-bit integer travels as 16 bytes, the most significant first.
    pub fn has_integers_as_bytes(self) -> bool {
        self.origin == "rmp_serde"
    }

    /// Whether a struct in a field reads on through the columns of its row.
    pub fn is_csv(self) -> bool {
        self.kind == Kind::Text && matches!(self.origin, "csv" | "csv_async")
    }
}

fn kind_of(root: &str) -> Option<Kind> {
    Some(match root {
        "serde_json" => Kind::Json(Source::Unknown),
        "simd_json" | "sonic_rs" | "json5" | "serde_json5" | "ron" | "bson" | "serde_value"
        | "rmp_serde" | "rmpv" | "ciborium" | "serde_cbor" => Kind::Typed,
        "toml" | "toml_edit" | "basic_toml" | "figment" => Kind::Narrow,
        "csv" | "csv_async" | "quick_xml" | "serde_xml_rs" | "serde_urlencoded"
        | "serde_html_form" | "serde_qs" | "envy" | "serde_env" | "serde_ini" | "serde_plain"
        | "axum" | "actix_router" => Kind::Text,
        "serde_yaml" | "serde_yaml_ng" | "serde_yaml_bw" | "serde_norway" | "serde_yml"
        | "yaml_serde" | "serde_saphyr" | "deser_hjson" => Kind::Yaml,
        "config" | "calamine" => Kind::Coercing,
        "serde_json_core" | "serde_json_wasm" => Kind::Opaque,
        _ => return None,
    })
}

/// Where a serializer's output goes. A wrapper passes on the types of the result and the error.
#[cfg(feature = "json")]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sink {
    JsonText,
    JsonValue,
    /// Such as serde's buffer for a flattened enum, on its way to either of those.
    JsonBuffer,
    Other,
}

#[cfg(feature = "json")]
impl Sink {
    pub fn of<S: serde::Serializer>() -> Self {
        if type_name::<S::Error>() != type_name::<serde_json::Error>() {
            Self::Other
        } else if type_name::<S::Ok>() == type_name::<serde_json::Value>() {
            Self::JsonValue
        } else if type_name::<S>().starts_with("&mut serde_json::ser::Serializer<") {
            Self::JsonText
        } else {
            Self::JsonBuffer
        }
    }
}

/// A type's name, without any reference, cut after its crate.
#[derive(Clone, Copy)]
struct Path {
    root: &'static str,
    rest: &'static str,
}

impl Path {
    fn of(name: &'static str) -> Self {
        let name = name.trim_start_matches("&mut ").trim_start_matches('&');
        let end = name.bytes().position(|byte| matches!(byte, b':' | b'<' | b','));
        let (root, rest) = name.split_at(end.unwrap_or(name.len()));
        Self { root, rest }
    }

    /// The type inside the wrappers that are known to pass all on to their first type parameter.
    fn unwrapped(mut self) -> Self {
        while matches!(self.root, "serde_ignored" | "serde_path_to_error" | "serde_stacker")
            && let Some((_, parameters)) = self.rest.split_once('<')
        {
            self = Self::of(parameters.trim_start_matches("'_, "));
        }
        self
    }
}
