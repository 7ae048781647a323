//! The adapters' `option` forms.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Error, Visitor};
use serde::{Deserializer, Serialize, Serializer};

use super::{Adaptable, Adapter};

impl<T: Adaptable> Adaptable for Option<T> {
    fn write<S: Serializer>(self, adapter: Adapter, serializer: S) -> Result<S::Ok, S::Error> {
        self.map(|value| Adapted(adapter, value)).serialize(serializer)
    }

    fn read_or_empty<'de, D: Deserializer<'de>>(
        adapter: Adapter,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        deserializer.deserialize_option(Adapted(adapter, PhantomData))
    }
}

/// For an `Option`: as the plain impls, but an empty string is `None`, as a blank form field means.
/// Add `#[serde(default)]` if the field may be missing.
pub mod empty_as_none {
    use serde::{Deserializer, Serializer};

    use super::super::{Adaptable, Adapter, Field};

    /// For `#[serde(serialize_with = "...")]`.
    ///
    /// # Errors
    /// If the format fails.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Tip(#[serde(serialize_with = "halfeven::serde::empty_as_none::serialize")] Option<Decimal<2>>);
    ///
    /// assert_eq!(serde_json::to_string(&[Tip(Some(lit!(2.5))), Tip(None)])?, r#"["2.50",null]"#);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn serialize<T: Field, S: Serializer>(
        value: &Option<T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.write(Adapter::Plain, serializer)
    }

    /// For `#[serde(deserialize_with = "...")]`.
    ///
    /// # Errors
    /// If the format fails, or the input is not an amount or does not fit the type.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Tip(#[serde(deserialize_with = "halfeven::serde::empty_as_none::deserialize")] Option<Decimal<2>>);
    ///
    /// let [given, blank]: [Tip; 2] = serde_json::from_str(r#"["2.50", ""]"#)?;
    /// assert_eq!((given.0, blank.0), (Some(lit!(2.5)), None));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn deserialize<'de, T: Field, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<T>, D::Error> {
        Option::read_or_empty(Adapter::Plain, deserializer).map(Option::flatten)
    }
}

pub struct Adapted<T>(pub Adapter, pub T);

impl<T: Adaptable> Serialize for Adapted<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.1.write(self.0, serializer)
    }
}

impl<'de, T: Adaptable> Visitor<'de> for Adapted<PhantomData<T>> {
    /// The outer `None` is an empty string.
    type Value = Option<Option<T>>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an optional amount")
    }

    fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
        Ok(Some(None))
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(Some(None))
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        Ok(T::read_or_empty(self.0, deserializer)?.map(Some))
    }
}
