//! The adapters' `option` forms.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Error, Visitor};
use serde::{Deserializer, Serialize, Serializer};

use super::{Adaptable, Form};

impl<T: Adaptable> Adaptable for Option<T> {
    fn write<S: Serializer>(self, form: Form, serializer: S) -> Result<S::Ok, S::Error> {
        self.map(|value| InForm(form, value)).serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(form: Form, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(InForm(form, PhantomData))
    }
}

struct InForm<T>(Form, T);

impl<T: Adaptable> Serialize for InForm<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.1.write(self.0, serializer)
    }
}

impl<'de, T: Adaptable> Visitor<'de> for InForm<PhantomData<T>> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an optional amount")
    }

    fn visit_none<E: Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        T::read(self.0, deserializer).map(Some)
    }
}
