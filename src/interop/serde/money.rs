//! `Currency` as a string, and `Money` as an amount and a currency.

use core::fmt::{self, Formatter, Write};
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::Text;
use super::{Adaptable, Field, Form, write};
use crate::money::{Currency, Denomination, Money};
use crate::text::Scratch;
use crate::{Decimal, I256, Rounding};

const FIELDS: &[&str] = &["amount", "currency"];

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
        self.write(Form::Plain, serializer)
    }
}

/// Digits past the minor unit are an error, and so is another currency than a static `C`.
impl<'de, C: Denomination> Deserialize<'de> for Money<C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(Form::Plain, deserializer)
    }
}

impl<C: Denomination> Field for Money<C> {}

impl<C: Denomination> Adaptable for Money<C> {
    fn write<S: Serializer>(self, form: Form, serializer: S) -> Result<S::Ok, S::Error> {
        if form == Form::String {
            let mut text = Scratch::<64>::new();
            write!(text, "{self:#}").map_err(ser::Error::custom)?;
            return serializer.serialize_str(text.as_str());
        }
        let mut fields = serializer.serialize_struct("Money", FIELDS.len())?;
        fields.serialize_field(FIELDS[0], &AmountOf(form, self.minor(), self.currency()))?;
        fields.serialize_field(FIELDS[1], &self.currency())?;
        fields.end()
    }

    fn read<'de, D: Deserializer<'de>>(form: Form, deserializer: D) -> Result<Self, D::Error> {
        if form == Form::String {
            let parse = |text: &str, _| {
                text.parse().map_err(|error| {
                    Error::custom(format_args!("invalid money {text:.60}: {error}"))
                })
            };
            return Text(r#"money as a string, such as "12.34 USD""#, parse)
                .deserialize(deserializer)?;
        }
        deserializer.deserialize_struct("Money", FIELDS, Fields(form, PhantomData))
    }
}

struct AmountOf(Form, i128, Currency);

impl Serialize for AmountOf {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write::amount(self.1, self.2.grid(), self.0, serializer)
    }
}

/// An amount that waits for its currency. It holds any amount of any currency exactly.
type Pending = Decimal<38, I256>;

/// Reads an amount in a form, in major units or for `Raw` in minor ones.
struct PendingAmount(Form);

impl<'de> DeserializeSeed<'de> for PendingAmount {
    type Value = Pending;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Pending, D::Error> {
        match self.0 {
            Form::Raw => Decimal::<0, i128>::read(Form::Raw, deserializer)?
                .convert(Rounding::Exact)
                .map_err(Error::custom),
            form => Pending::read(form, deserializer),
        }
    }
}

struct Fields<C>(Form, PhantomData<C>);

impl<C: Denomination> Fields<C> {
    fn join<E: Error>(self, amount: Pending, currency: C) -> Result<Money<C>, E> {
        let money = match self.0 {
            Form::Raw => {
                amount.to_int(Rounding::Exact).map(|minor| Money::from_minor(minor, currency))
            }
            Form::LossyF64 => Money::from_decimal(amount, currency, Rounding::HalfEven),
            _ => Money::from_decimal(amount, currency, Rounding::Exact),
        };
        let (currency, places) = (currency.currency(), currency.currency().minor_units());
        money.map_err(|error| match error {
            crate::Error::Inexact => {
                E::custom(format_args!("too many places: an amount of {currency} has {places}"))
            }
            _ => E::custom(format_args!("invalid amount of {currency}: {error}")),
        })
    }
}

impl<'de, C: Denomination> Visitor<'de> for Fields<C> {
    type Value = Money<C>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(r#"money, such as {"amount": "12.34", "currency": "USD"}"#)
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut fields: S) -> Result<Money<C>, S::Error> {
        let amount = fields
            .next_element_seed(PendingAmount(self.0))?
            .ok_or_else(|| Error::invalid_length(0, &self))?;
        let currency = fields
            .next_element_seed(currency())?
            .ok_or_else(|| Error::invalid_length(1, &self))??;
        self.join(amount, currency)
    }

    fn visit_map<M: MapAccess<'de>>(self, mut fields: M) -> Result<Money<C>, M::Error> {
        let (mut amount, mut named) = (None, None);
        let index_of = |key: &str, _| FIELDS.iter().position(|&field| field == key);
        while let Some(field) = fields.next_key_seed(Text("a field name", index_of))? {
            match field {
                Some(0) if amount.is_none() => {
                    amount = Some(fields.next_value_seed(PendingAmount(self.0))?)
                }
                Some(1) if named.is_none() => named = Some(fields.next_value_seed(currency())??),
                Some(repeated) => return Err(Error::duplicate_field(FIELDS[repeated])),
                None => fields.next_value::<IgnoredAny>().map(drop)?,
            }
        }
        let amount = amount.ok_or_else(|| Error::missing_field(FIELDS[0]))?;
        self.join(amount, named.ok_or_else(|| Error::missing_field(FIELDS[1]))?)
    }
}
