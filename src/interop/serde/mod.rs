//! Serde support, and adapters for `#[serde(with = "...")]`.
//!
//! A number is written as a decimal string in every format, and [`Money`](crate::money::Money) as
//! `{"amount": "12.34", "currency": "USD"}`. Reading gives what [`str::parse`] gives for the text in
//! the input, or an error: nothing passes through a float. With the `json` feature, that includes
//! bare JSON numbers. The page on serde in the [`manual`](crate::manual) has the table of routes.
//!
//! Each adapter takes any number, or money, where all but [`string`] apply to the amount.
//!
//! ```
//! use halfeven::{Decimal, lit};
//!
//! #[derive(serde::Serialize)]
//! struct Order {
//!     price: Decimal<2>,
//!     #[serde(with = "halfeven::serde::raw::option")]
//!     fee_in_cents: Option<Decimal<2>>,
//! }
//!
//! let json = serde_json::to_string(&Order { price: lit!(4.2), fee_in_cents: Some(lit!(0.3)) })?;
//! assert_eq!(json, r#"{"price":"4.20","fee_in_cents":30}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```

#[cfg(feature = "json")]
mod json;
mod money;
mod option;
mod read;
mod write;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::number::Count;
use crate::{Scaled, Storage, Unit};

/// What an adapter takes: any number, or [`Money`](crate::money::Money). Sealed.
pub trait Field: sealed::Adaptable {}

mod sealed {
    use serde::{Deserializer, Serializer};

    /// How an amount travels: as by the plain impls, or as by one of the adapters.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Form {
        Plain,
        String,
        Any,
        #[cfg(feature = "json")]
        JsonNumber,
        LossyF64,
        Raw,
    }

    pub trait Adaptable: Copy {
        fn write<S: Serializer>(self, form: Form, serializer: S) -> Result<S::Ok, S::Error>;
        fn read<'de, D: Deserializer<'de>>(form: Form, deserializer: D) -> Result<Self, D::Error>;
    }
}

use sealed::{Adaptable, Form};

impl<U: Unit, S: Storage> Field for Scaled<U, S> {}

impl<U: Unit, S: Storage> Adaptable for Scaled<U, S> {
    fn write<W: Serializer>(self, form: Form, serializer: W) -> Result<W::Ok, W::Error> {
        write::amount(self.raw(), Self::GRID, form, serializer)
    }

    fn read<'de, D: Deserializer<'de>>(form: Form, deserializer: D) -> Result<Self, D::Error> {
        read::amount(form, deserializer)
    }
}

/// `Display`'s text, as a string.
impl<U: Unit, S: Storage> Serialize for Scaled<U, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        self.write(Form::Plain, serializer)
    }
}

/// A string, an integer of whole units, or with the `json` feature a bare JSON number. Never a float.
impl<'de, U: Unit, S: Storage> Deserialize<'de> for Scaled<U, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(Form::Plain, deserializer)
    }
}

macro_rules! adapters {
    ($($(#[$attribute:meta])* $name:ident: $form:ident;)*) => {$(
        $(#[$attribute])*
        pub mod $name {
            adapters!(@functions $form, T);

            /// The same for an `Option`. Add `#[serde(default)]` if the field may be missing.
            pub mod option {
                adapters!(@functions $form, Option<T>);
            }
        }
    )*};
    (@functions $form:ident, $type:ty) => {
        use $crate::interop::serde::{Adaptable, Field, Form};

        /// For `#[serde(serialize_with = "...")]`.
        ///
        /// # Errors
        /// If the format fails, or cannot hold the value in this form.
        pub fn serialize<T: Field, S: serde::Serializer>(value: &$type, serializer: S) -> Result<S::Ok, S::Error> {
            value.write(Form::$form, serializer)
        }

        /// For `#[serde(deserialize_with = "...")]`.
        ///
        /// # Errors
        /// If the format fails, or the input is not in this form or does not fit the type.
        pub fn deserialize<'de, T: Field, D: serde::Deserializer<'de>>(deserializer: D) -> Result<$type, D::Error> {
            Adaptable::read(Form::$form, deserializer)
        }
    };
}

adapters! {
    /// Writes a string, and reads only a string. Money becomes one string, `"12.34 USD"`, which fits
    /// a CSV cell.
    string: String;

    /// Writes a string, and reads a string, an integer, or a number kept whole by serde_json's
    /// `arbitrary_precision`. It asks the format what comes next, so it suits any self-describing
    /// format and `#[serde(flatten)]`, but not CSV, which would guess a float.
    any: Any;

    /// Writes a bare JSON number with every digit, and reads as the plain impls do. Other formats
    /// get a string. A `serde_json::Value` that would lose a digit is an error.
    #[cfg(feature = "json")]
    json_number: JsonNumber;

    /// Writes the nearest `f64`. Reads a float by its shortest decimal, rounded half to even, and
    /// also a string or an integer. **Digits past the 15th may change.**
    lossy_f64: LossyF64;

    /// Writes and reads the count of units as an integer, or as a string for 256 bits. The unit is
    /// not recorded, so changing the field's type changes what stored values mean.
    raw: Raw;
}
