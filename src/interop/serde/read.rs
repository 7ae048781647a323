//! Reading an amount without letting the format make a float of it.

use core::fmt::{self, Display, Formatter, LowerExp};
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{
    DeserializeSeed, EnumAccess, Error, IgnoredAny, MapAccess, Unexpected, VariantAccess, Visitor,
};

use super::format::{Format, Kind, Source};
use super::primitive::Primitive;
use super::strings::{Key, Text, XML_TEXT, end_of};
use super::{Adapter, token};
use crate::dynamic::Widest;
use crate::int::Int;
use crate::kernel::Grid;
use crate::kernel::float::Float;
use crate::number::float::shortest_text;
use crate::number::{Readable, Source as _};
use crate::{Integer, Rounding};

/// An amount, before it is known whether the float that it may have been was fine enough.
pub struct Unchecked<T> {
    value: T,
    float: Option<FloatOrigin>,
}

#[derive(Clone, Copy)]
struct FloatOrigin {
    value: f64,
    /// The bits of its significand.
    precision: u32,
}

impl<T> Unchecked<T> {
    pub fn exact(value: T) -> Self {
        Self { value, float: None }
    }

    /// The amount, unless it came as a float whose neighbours are a unit of `grid` apart or more.
    /// Where they are closer, each value of the grid has a float of its own, which prints as it.
    #[inline]
    pub fn check_precision<E: Error>(self, grid: &Grid) -> Result<T, E> {
        let Some(FloatOrigin { value, precision }) = self.float else { return Ok(self.value) };
        let leading_bit = (value.abs().to_bits() >> 52) as i32 - 1023;
        if leading_bit + (grid.per_one_big().bits() as i32) < precision as i32 {
            Ok(self.value)
        } else {
            Err(refuse_float(value))
        }
    }
}

/// Reads an amount, and refuses a float that is too coarse for the finest unit that a `T` can have.
#[inline]
pub fn amount<'de, T: Readable, D: Deserializer<'de>>(
    adapter: Adapter,
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    let grid = if T::HAS_OWN_PLACES { Widest::GRID } else { T::GRID };
    Amount(adapter, PhantomData)
        .deserialize(deserializer)?
        .map(|amount| amount.check_precision(grid))
        .transpose()
}

/// Reads an amount in a form, which for `Raw` is a `T` of whole numbers, or `None` for an empty string.
pub struct Amount<T>(pub Adapter, pub PhantomData<T>);

impl<'de, T: Readable> DeserializeSeed<'de> for Amount<T> {
    type Value = Option<Unchecked<T>>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        let (adapter, format) = (self.0, Format::of(&deserializer));
        if adapter == Adapter::FixedBits {
            return Err(D::Error::custom(super::bits::ONLY_FOR_FIXED));
        }
        let reader = Reader { adapter, format, number: PhantomData };
        match question(adapter, format.kind) {
            // Asked what comes next, serde_json would make a float of a count past 64 bits.
            Ask::Count if format.kind == Kind::Unknown && T::Raw::BITS != 128 => {
                deserializer.deserialize_any(reader)
            }
            Ask::Count => ask_for_count::<T, _>(deserializer, reader),
            Ask::Next => deserializer.deserialize_any(reader),
            Ask::Str => deserializer.deserialize_str(reader),
            Ask::F64 => deserializer.deserialize_f64(reader),
            Ask::Token => deserializer.deserialize_newtype_struct(token::RAW_VALUE, reader),
        }
    }
}

/// What a format is asked for.
#[derive(Clone, Copy)]
enum Ask {
    /// Whatever comes next.
    Next,
    Str,
    /// The text of a JSON value.
    Token,
    F64,
    /// An integer of the storage's type.
    Count,
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
#[rustfmt::skip]
fn question(adapter: Adapter, kind: Kind) -> Ask {
    use Ask::*;
    let [plain, string, any, lossy_f64, raw, verbatim] = match kind {
        Kind::Json(_)  => [Token, Str,  Token, Next, Count, Str],
        Kind::Typed    => [Next,  Str,  Next,  Next, Count, Str],
        Kind::Narrow   => [Next,  Str,  Next,  Next, Next,  Str],
        Kind::Text     => [Str,   Str,  Str,   Str,  Count, Str],
        Kind::Yaml     => [Str,   Str,  Next,  Next, Count, Str],
        Kind::Coercing => [Next,  Next, Next,  Next, Next,  Next],
        Kind::Opaque   => [Str,   Str,  Str,   F64,  Count, Str],
        Kind::Unknown  => [Token, Next, Next,  Next, Count, Str],
    };
    match adapter {
        Adapter::String => string,
        Adapter::Any => any,
        Adapter::LossyF64 => lossy_f64,
        Adapter::Raw => raw,
        Adapter::Verbatim => verbatim,
        _ => plain,
    }
}

fn ask_for_count<'de, T: Readable, D: Deserializer<'de>>(
    deserializer: D,
    reader: Reader<T>,
) -> Outcome<T, D::Error> {
    match const { Primitive::of::<T::Raw>() } {
        Primitive::I8 => deserializer.deserialize_i8(reader),
        Primitive::I16 => deserializer.deserialize_i16(reader),
        Primitive::I32 => deserializer.deserialize_i32(reader),
        Primitive::I64 => deserializer.deserialize_i64(reader),
        Primitive::I128 => deserializer.deserialize_i128(reader),
        Primitive::U8 => deserializer.deserialize_u8(reader),
        Primitive::U16 => deserializer.deserialize_u16(reader),
        Primitive::U32 => deserializer.deserialize_u32(reader),
        Primitive::U64 => deserializer.deserialize_u64(reader),
        Primitive::U128 => deserializer.deserialize_u128(reader),
        Primitive::Text => deserializer.deserialize_str(reader),
    }
}

type Outcome<T, E> = Result<Option<Unchecked<T>>, E>;

#[derive(Clone, Copy)]
struct Reader<T> {
    adapter: Adapter,
    format: Format,
    number: PhantomData<T>,
}

impl<T: Readable> Reader<T> {
    #[inline]
    fn parse<E: Error>(self, input: &str, float: Option<FloatOrigin>) -> Outcome<T, E> {
        let parsed = match self.adapter {
            Adapter::LossyF64 => T::from_text(input, Rounding::HalfEven),
            _ => input.parse(),
        };
        match (parsed, float) {
            (Ok(value), _) => Ok(Some(Unchecked { value, float })),
            (Err(_), _) if input.is_empty() => Ok(None),
            (Err(error), None) => Err(invalid(input, error)),
            (Err(error), Some(FloatOrigin { value, .. })) => Err(E::custom(format_args!(
                "invalid amount {value}: {error}; it came as a float, so quote it if it had other digits"
            ))),
        }
    }

    fn integer<E: Error>(self, value: impl Integer + Int) -> Outcome<T, E> {
        let number = match self.adapter {
            Adapter::String if !self.format.may_coerce() => {
                return Err(E::invalid_type(Unexpected::Other("integer"), &self));
            }
            _ => T::from_value(value),
        };
        number.map(|number| Some(Unchecked::exact(number))).map_err(|error| invalid(value, error))
    }

    fn float<E: Error>(self, value: impl LowerExp + Float, precision: u32) -> Outcome<T, E> {
        let (shortest, value) = (shortest_text(value), value.widened());
        match self.adapter {
            Adapter::LossyF64 => self.parse(shortest.as_str(), None),
            // A large float may be whole only because its fraction was lost, so a count must be small.
            Adapter::Raw if self.format.may_coerce() => self.parse(
                shortest.as_str(),
                Some(FloatOrigin { value, precision: f32::MANTISSA_DIGITS }),
            ),
            Adapter::Raw => Err(E::invalid_type(Unexpected::Float(value), &self)),
            adapter if adapter != Adapter::Any && self.format.may_coerce() => {
                self.parse(shortest.as_str(), Some(FloatOrigin { value, precision }))
            }
            _ => Err(refuse_float(value)),
        }
    }

    /// Reads the text of one JSON value, which came from `source`.
    #[inline]
    fn token<E: Error>(self, token: &str, source: Source) -> Outcome<T, E> {
        if let Some(quoted) = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            return self.parse(quoted, None).or_else(|error| {
                token::unescape(quoted).map_or(Err(error), |text| self.parse(text.as_ref(), None))
            });
        }
        if !token.starts_with(|first: char| first == '-' || first.is_ascii_digit()) {
            return Err(E::invalid_type(
                Unexpected::Other(token.get(..20).unwrap_or(token)),
                &self,
            ));
        }
        if source == Source::Input || !token.contains(['.', 'e', 'E']) {
            return self.parse(token, None);
        }
        match token::printed_float(token).filter(|_| !token::values_keep_text()) {
            None => self.parse(token, None),
            Some(_) if source == Source::Value => Err(refuse_float(token)),
            Some(value) => {
                self.parse(token, Some(FloatOrigin { value, precision: f64::MANTISSA_DIGITS }))
            }
        }
    }
}

impl<'de, T: Readable> Visitor<'de> for Reader<T> {
    type Value = Option<Unchecked<T>>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.adapter == Adapter::Raw {
            "a whole count of units"
        } else {
            "an amount as a string, such as \"12.34\""
        })
    }

    #[inline]
    fn visit_str<E: Error>(self, input: &str) -> Outcome<T, E> {
        self.parse(input, None)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Outcome<T, E> {
        self.integer(value)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Outcome<T, E> {
        self.integer(value)
    }

    fn visit_i128<E: Error>(self, value: i128) -> Outcome<T, E> {
        self.integer(value)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Outcome<T, E> {
        self.integer(value)
    }

    fn visit_f32<E: Error>(self, value: f32) -> Outcome<T, E> {
        if self.format.narrows_doubles() {
            return self.visit_f64(Float::widened(value));
        }
        self.float(value, f32::MANTISSA_DIGITS)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Outcome<T, E> {
        self.float(value, f64::MANTISSA_DIGITS)
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Outcome<T, E> {
        let is_count = self.adapter == Adapter::Raw && self.format.has_integers_as_bytes();
        match bytes.try_into().ok().filter(|_| is_count) {
            Some(bytes) if T::Raw::SIGNED => self.integer(i128::from_be_bytes(bytes)),
            Some(bytes) => self.integer(u128::from_be_bytes(bytes)),
            None => Err(E::invalid_type(Unexpected::Bytes(bytes), &self)),
        }
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Outcome<T, D::Error> {
        deserializer.deserialize_any(self)
    }

    /// A tag of YAML or CBOR.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Outcome<T, A::Error> {
        tagged.variant::<IgnoredAny>()?.1.newtype_variant_seed(Amount(self.adapter, PhantomData))
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Outcome<T, M::Error> {
        let keys = Key(&[token::RAW_VALUE, token::NUMBER, XML_TEXT[0], XML_TEXT[1]]);
        let source = match (map.next_key_seed(keys)?.flatten(), self.format.kind) {
            (Some(0), Kind::Json(source)) => source,
            (Some(0), _) => Source::Unknown,
            (Some(1), _) => Source::Input,
            (Some(_), Kind::Unknown) => {
                let amount = map.next_value_seed(Amount(self.adapter, PhantomData))?;
                return end_of(&mut map, &self).map(|()| amount);
            }
            _ => return Err(Error::invalid_type(Unexpected::Map, &self)),
        };
        map.next_value_seed(Text("a JSON token", |token: &str, borrowed| {
            self.token(token, if borrowed { Source::Input } else { source })
        }))?
    }
}

#[cold]
pub fn invalid<E: Error>(amount: impl Display, cause: impl Display) -> E {
    E::custom(format_args!("invalid amount {amount:.60}: {cause}"))
}

fn refuse_float<E: Error>(value: impl Display) -> E {
    E::custom(format_args!(
        "the amount {value} came as a float, which may have lost digits: quote it as a string \
         (a bare JSON number needs halfeven's `json` feature, and no Value, flatten or tagged enum on the way)"
    ))
}
