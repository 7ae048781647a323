//! `Currency` as a string, and `Money` as an amount and a currency.

use core::fmt::{self, Formatter, Write};
use core::marker::PhantomData;

use serde::de::{
    DeserializeSeed, EnumAccess, Error, IgnoredAny, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::format::{Format, Kind};
use super::read::{Amount, Unchecked};
use super::strings::{Key, Text, XML_TEXT, end_of};
use super::{Adaptable, Adapter, Field, empty, write};
use crate::money::{Currency, Denomination, Money};
use crate::text::Scratch;
use crate::{Decimal, I256, Rounding};

const FIELDS: &[&str] = &["amount", "currency"];
const KEYS: &[&str] = &[FIELDS[0], FIELDS[1], XML_TEXT[0], XML_TEXT[1]];

/// The code, with the places too if the currency is not built in: `"USD"`, `"USDC:6"`.
impl Serialize for Currency {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut text = Scratch::<18>::new();
        write!(text, "{self:#}").map_err(ser::Error::custom)?;
        serializer.serialize_str(text.as_str())
    }
}

impl<'de> Deserialize<'de> for Currency {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        currency().deserialize(deserializer)?
    }
}

fn currency<'de, C: Denomination, E: Error>() -> impl DeserializeSeed<'de, Value = Result<C, E>> {
    Text("a currency code", |code: &str, _| match C::named(code) {
        Ok(named) => named.map_err(E::custom),
        Err(error) => Err(E::custom(format_args!("invalid currency {code:.20}: {error}"))),
    })
}

/// `{"amount": "12.34", "currency": "USD"}`.
impl<C: Denomination> Serialize for Money<C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.write(Adapter::Plain, serializer)
    }
}

/// That form, or a string: `"12.34 USD"`, or for a static `C` also `"12.34"`. Digits past the minor unit
/// are an error, and so is another currency than a static `C`.
impl<'de, C: Denomination> Deserialize<'de> for Money<C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(Adapter::Plain, deserializer)
    }
}

impl<C: Denomination> Field for Money<C> {}

impl<C: Denomination> Adaptable for Money<C> {
    fn write<S: Serializer>(self, adapter: Adapter, serializer: S) -> Result<S::Ok, S::Error> {
        if adapter == Adapter::String {
            let mut text = Scratch::<64>::new();
            write!(text, "{self:#}").map_err(ser::Error::custom)?;
            return serializer.serialize_str(text.as_str());
        }
        let mut fields = serializer.serialize_struct("Money", FIELDS.len())?;
        fields.serialize_field(FIELDS[0], &AmountOf(adapter, self.at_run_time()))?;
        fields.serialize_field(FIELDS[1], &self.currency())?;
        fields.end()
    }

    fn read_or_empty<'de, D: Deserializer<'de>>(
        adapter: Adapter,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        let format = Format::of(&deserializer);
        let reader = Reader { adapter, format, currency: PhantomData };
        match (adapter, format.kind) {
            (Adapter::String, _) if format.may_coerce() => deserializer.deserialize_any(reader),
            (Adapter::String, _) => deserializer.deserialize_str(reader),
            // These would refuse a string if asked for a struct.
            (_, Kind::Json(_) | Kind::Typed | Kind::Narrow | Kind::Yaml) => {
                deserializer.deserialize_any(reader)
            }
            _ => deserializer.deserialize_struct("Money", FIELDS, reader),
        }
    }
}

struct AmountOf(Adapter, Money);

impl Serialize for AmountOf {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write::amount(self.1, self.0, serializer)
    }
}

/// An amount that waits for its currency, in major units or for `Raw` in minor ones. The type holds
/// any amount of any currency exactly.
type Pending = Unchecked<Decimal<38, I256>>;

struct PendingAmount(Adapter);

impl<'de> DeserializeSeed<'de> for PendingAmount {
    type Value = Pending;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Pending, D::Error> {
        if self.0 == Adapter::Raw {
            let minor = Decimal::<0, i128>::read(Adapter::Raw, deserializer)?;
            return minor.convert(Rounding::Exact).map(Unchecked::exact).map_err(Error::custom);
        }
        Amount(self.0, PhantomData).deserialize(deserializer)?.ok_or_else(empty)
    }
}

#[derive(Clone, Copy)]
struct Reader<C> {
    adapter: Adapter,
    format: Format,
    currency: PhantomData<C>,
}

impl<C: Denomination> Reader<C> {
    fn rounding(self) -> Rounding {
        if self.adapter == Adapter::LossyF64 { Rounding::HalfEven } else { Rounding::Exact }
    }

    fn join<E: Error>(self, amount: Pending, currency: C) -> Result<Option<Money<C>>, E> {
        let amount = amount.check_precision(currency.currency().grid())?;
        let money = match self.adapter {
            Adapter::Raw => {
                amount.to_int(Rounding::Exact).map(|minor| Money::from_minor(minor, currency))
            }
            _ => Money::from_decimal(amount, currency, self.rounding()),
        };
        let (currency, places) = (currency.currency(), currency.currency().minor_units());
        money.map(Some).map_err(|error| match error {
            crate::Error::Inexact => {
                E::custom(format_args!("too many places: an amount of {currency} has {places}"))
            }
            _ => E::custom(format_args!("invalid amount of {currency}: {error}")),
        })
    }

    /// Reads the one value left in a map as the whole of the money.
    fn whole<'de, M: MapAccess<'de>>(self, map: &mut M) -> Result<Option<Money<C>>, M::Error> {
        let money =
            map.next_value_seed(Text("money as a string", |text: &str, _| self.visit_str(text)))?;
        end_of(map, &self).and(money)
    }

    fn missing<E: Error>(self, field: &'static str) -> E {
        if !self.format.is_csv() {
            return E::missing_field(field);
        }
        E::custom(format_args!(
            "missing field `{field}` (for money in a cell before the last, use halfeven::serde::string)"
        ))
    }
}

impl<'de, C: Denomination> Visitor<'de> for Reader<C> {
    type Value = Option<Money<C>>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.adapter {
            Adapter::String => r#"money as a string, such as "12.34 USD""#,
            _ => r#"money, such as {"amount": "12.34", "currency": "USD"}"#,
        })
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        let money = match C::implied() {
            _ if text.is_empty() => return Ok(None),
            // Nothing would say whether it counts major or minor units.
            _ if self.adapter == Adapter::Raw => {
                return Err(E::invalid_type(Unexpected::Str(text), &self));
            }
            Some(currency) => Money::parse_round(text, currency, self.rounding()),
            None => text.parse(),
        };
        money
            .map(Some)
            .map_err(|error| E::custom(format_args!("invalid money {text:.60}: {error}")))
    }

    /// A tag of YAML or CBOR.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Self::Value, A::Error> {
        tagged.variant::<IgnoredAny>()?.1.newtype_variant_seed(self)
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut fields: S) -> Result<Self::Value, S::Error> {
        let amount = fields
            .next_element_seed(PendingAmount(self.adapter))?
            .ok_or_else(|| Error::invalid_length(0, &self))?;
        let currency = match fields.next_element_seed(currency())? {
            Some(named) => Some(named?),
            None => C::implied().filter(|_| self.format.is_csv()),
        };
        self.join(amount, currency.ok_or_else(|| Error::invalid_length(1, &self))?)
    }

    fn visit_map<M: MapAccess<'de>>(self, mut fields: M) -> Result<Self::Value, M::Error> {
        let (mut amount, mut named) = (None, None);
        let mut key = fields.next_key_seed(Key(KEYS))?;
        // csv offers the headings after the field's own, so there are none only in the last column.
        if key.is_none() && self.format.is_csv()
            || matches!(key, Some(Some(2..)))
                && matches!(self.format.kind, Kind::Text | Kind::Unknown)
        {
            return self.whole(&mut fields);
        }
        while let Some(field) = key {
            match field {
                Some(0) if amount.is_none() => {
                    amount = Some(fields.next_value_seed(PendingAmount(self.adapter))?)
                }
                Some(1) if named.is_none() => named = Some(fields.next_value_seed(currency())??),
                Some(repeated @ 0..2) => return Err(Error::duplicate_field(FIELDS[repeated])),
                _ => fields.next_value::<IgnoredAny>().map(drop)?,
            }
            key = fields.next_key_seed(Key(KEYS))?;
        }
        let amount = amount.ok_or_else(|| self.missing(FIELDS[0]))?;
        self.join(amount, named.ok_or_else(|| self.missing(FIELDS[1]))?)
    }
}

impl<'de, C: Denomination> DeserializeSeed<'de> for Reader<C> {
    type Value = Option<Money<C>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        Money::read_or_empty(self.adapter, deserializer)
    }
}
