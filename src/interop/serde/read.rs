//! Reading an amount without letting the format make a float of it.
//!
//! A human-readable format is asked for a newtype struct under the name that serde_json's `RawValue`
//! uses. With `raw_value` on, serde_json answers with a map whose one value is the token's own text.
//! Any other format hands itself back, and is asked for a string. If that name ever changes, bare
//! numbers become errors, not wrong amounts; the same holds for the type names tested here.

use core::any::type_name;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, Unexpected, Visitor};

use super::Form;
use crate::int::{Grid, Int};
use crate::{Integer, Number, Rounding, text};

const RAW_VALUE: &str = "$serde_json::private::RawValue";
const ARBITRARY_PRECISION: &str = "$serde_json::private::Number";

#[inline]
pub fn amount<'de, T: Number, D: Deserializer<'de>>(
    form: Form,
    deserializer: D,
) -> Result<T, D::Error> {
    let visitor = Amount {
        form,
        keeps_text: type_name::<D>().contains("serde_json::read::IoRead"),
        number: PhantomData,
    };
    match (form, deserializer.is_human_readable()) {
        // serde's own buffer cannot be asked for 128 bits.
        (Form::Raw, _) if is_buffered::<D>() => deserializer.deserialize_any(visitor),
        (Form::Raw, _) => match (T::Raw::SIGNED, T::Raw::BITS) {
            (true, 8) => deserializer.deserialize_i8(visitor),
            (true, 16) => deserializer.deserialize_i16(visitor),
            (true, 32) => deserializer.deserialize_i32(visitor),
            (true, 64) => deserializer.deserialize_i64(visitor),
            (true, 128) => deserializer.deserialize_i128(visitor),
            (false, 8) => deserializer.deserialize_u8(visitor),
            (false, 16) => deserializer.deserialize_u16(visitor),
            (false, 32) => deserializer.deserialize_u32(visitor),
            (false, 64) => deserializer.deserialize_u64(visitor),
            (false, 128) => deserializer.deserialize_u128(visitor),
            _ => deserializer.deserialize_str(visitor),
        },
        (Form::LossyF64, false) => deserializer.deserialize_f64(visitor),
        (Form::String, _) | (_, false) => deserializer.deserialize_str(visitor),
        (Form::Any | Form::LossyF64, true) => deserializer.deserialize_any(visitor),
        _ => deserializer.deserialize_newtype_struct(RAW_VALUE, visitor),
    }
}

#[derive(Clone, Copy)]
struct Amount<T> {
    form: Form,
    /// Whether owned raw text is the input's own. That of a `serde_json::Value` is a reprinted float.
    keeps_text: bool,
    number: PhantomData<T>,
}

impl<T: Number> Amount<T> {
    #[inline]
    fn parse<E: Error>(self, input: &str) -> Result<T, E> {
        let parsed = match self.form {
            Form::LossyF64 => T::parse_round(input, Rounding::HalfEven),
            Form::Raw => {
                let counts = const { &Grid::decimal(0, T::GRID.width, T::GRID.signed) };
                text::parse(input.as_bytes(), counts, Rounding::Exact).map(T::from_count)
            }
            _ => input.parse(),
        };
        parsed.map_err(|error| E::custom(format_args!("invalid amount {input:.60}: {error}")))
    }

    fn integer<E: Error>(self, value: impl Integer + Int) -> Result<T, E> {
        let number = match self.form {
            Form::String => return Err(E::invalid_type(Unexpected::Other("integer"), &self)),
            Form::Raw => T::GRID.fit_int(value).map(T::from_count).checked(),
            _ => T::from_int(value),
        };
        number.map_err(|error| E::custom(format_args!("invalid amount {value}: {error}")))
    }

    /// Reads the text of one JSON value. Unless it is `original`, a float may have changed it.
    #[inline]
    fn token<E: Error>(self, token: &str, original: bool) -> Result<T, E> {
        match token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(quoted) => match self.parse(quoted) {
                #[cfg(feature = "json")]
                Err(error) => super::json::unescape(token)
                    .map_or(Err(error), |unescaped| self.parse(&unescaped)),
                outcome => outcome,
            },
            None if !token.starts_with(|first: char| first == '-' || first.is_ascii_digit()) => {
                Err(E::invalid_type(Unexpected::Other(token.get(..20).unwrap_or(token)), &self))
            }
            None if !original && token.contains(['.', 'e', 'E']) => Err(refuse_float(token)),
            None => self.parse(token),
        }
    }
}

impl<'de, T: Number> Visitor<'de> for Amount<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.form == Form::Raw {
            "a whole count of units"
        } else {
            "an amount as a string, such as \"12.34\""
        })
    }

    #[inline]
    fn visit_str<E: Error>(self, input: &str) -> Result<T, E> {
        self.parse(input)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<T, E> {
        self.integer(value)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<T, E> {
        self.integer(value)
    }

    fn visit_i128<E: Error>(self, value: i128) -> Result<T, E> {
        self.integer(value)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<T, E> {
        self.integer(value)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<T, E> {
        match self.form {
            Form::LossyF64 => T::from_f64_shortest(value, Rounding::HalfEven).map_err(E::custom),
            Form::Raw => Err(E::invalid_type(Unexpected::Float(value), &self)),
            _ => Err(refuse_float(value)),
        }
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        // These two never guess a type, and would refuse an integer if asked for a string.
        if name_of::<D>().starts_with("serde_json::") || is_buffered::<D>() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_str(self)
        }
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<T, M::Error> {
        let is_raw = |key: &str, _| {
            [RAW_VALUE, ARBITRARY_PRECISION].contains(&key).then_some(key == RAW_VALUE)
        };
        match map.next_key_seed(Text("a field name", is_raw))?.flatten() {
            Some(raw) => map.next_value_seed(Text("a JSON token", |token: &str, borrowed| {
                self.token(token, !raw || borrowed || self.keeps_text)
            }))?,
            None => Err(M::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

fn refuse_float<E: Error>(value: impl fmt::Display) -> E {
    E::custom(format_args!(
        "the amount {value} came as a float, which may have lost digits: quote it as a string \
         (a bare JSON number needs halfeven's `json` feature, and no Value, flatten or tagged enum on the way)"
    ))
}

fn name_of<D>() -> &'static str {
    type_name::<D>().trim_start_matches("&mut ").trim_start_matches('&')
}

/// Whether `D` is the buffer that serde reads from under `flatten` and in tagged or untagged enums.
fn is_buffered<D>() -> bool {
    name_of::<D>()
        .split('<')
        .next()
        .is_some_and(|path| path.starts_with("serde") && path.contains("::content::"))
}

/// Reads a string, described by the first field, and passes it to the second with whether it was
/// borrowed from the input.
pub struct Text<F>(pub &'static str, pub F);

impl<'de, T, F: FnOnce(&str, bool) -> T> DeserializeSeed<'de> for Text<F> {
    type Value = T;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de, T, F: FnOnce(&str, bool) -> T> Visitor<'de> for Text<F> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    #[inline]
    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<T, E> {
        Ok(self.1(text, true))
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        Ok(self.1(text, false))
    }

    /// csv gives its headers as bytes.
    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<T, E> {
        let text =
            str::from_utf8(bytes).map_err(|_| E::invalid_value(Unexpected::Bytes(bytes), &self))?;
        self.visit_str(text)
    }
}
