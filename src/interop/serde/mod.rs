//! Serde support, and adapters for `#[serde(with = "...")]`.
//!
//! A number is written as a decimal string in every format, and [`Money`](crate::money::Money) as
//! `{"amount": "12.34", "currency": "USD"}`. Reading gives what [`str::parse`] gives for the text in
//! the input, or an error. With the `json` feature, that includes bare JSON numbers. The page on serde
//! in the [`manual`](crate::manual) has the table of routes, and says what cannot be detected.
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

mod bits;
mod format;
#[cfg(feature = "json")]
mod json;
mod money;
mod named;
mod option;
mod primitive;
mod read;
mod strings;
mod token;
mod write;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Decimal, DynDecimal, RoundedDecimal, Scaled, Storage, Unit};

/// What an adapter takes: any number, or [`Money`](crate::money::Money). Sealed.
///
/// ```
/// use halfeven::Q15;
/// use halfeven::serde::Field;
///
/// #[derive(serde::Serialize)]
/// struct Count<T: Field>(#[serde(with = "halfeven::serde::raw")] T);
///
/// assert_eq!(serde_json::to_string(&Count(Q15::MIN))?, "-32768");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Field: sealed::Adaptable {}

mod sealed {
    use serde::{Deserializer, Serializer};

    /// How an amount travels: as by the plain impls, or as by one of the adapters.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Adapter {
        Plain,
        String,
        Any,
        #[cfg(feature = "json")]
        JsonNumber,
        LossyF64,
        Raw,
        Verbatim,
        FixedBits,
    }

    pub trait Adaptable: Copy {
        fn write<S: Serializer>(self, adapter: Adapter, serializer: S) -> Result<S::Ok, S::Error>;

        /// `None` for an empty string.
        fn read_or_empty<'de, D: Deserializer<'de>>(
            adapter: Adapter,
            deserializer: D,
        ) -> Result<Option<Self>, D::Error>;

        #[inline]
        fn read<'de, D: Deserializer<'de>>(
            adapter: Adapter,
            deserializer: D,
        ) -> Result<Self, D::Error> {
            Self::read_or_empty(adapter, deserializer)?.ok_or_else(super::empty)
        }
    }
}

use sealed::{Adaptable, Adapter};

const NO_RAW_FORM: &str = "a DynDecimal has no raw form, nor has a RoundedDecimal, since its count means nothing without its scale";

impl<U: Unit, S: Storage> Field for Scaled<U, S> {}

impl<U: Unit, S: Storage> Adaptable for Scaled<U, S> {
    fn write<W: Serializer>(self, adapter: Adapter, serializer: W) -> Result<W::Ok, W::Error> {
        if const { bits::suits::<U>() } && adapter == Adapter::FixedBits {
            return bits::write(self, serializer);
        }
        write::amount(self, adapter, serializer)
    }

    #[inline]
    fn read_or_empty<'de, D: Deserializer<'de>>(
        adapter: Adapter,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        if const { bits::suits::<U>() } && adapter == Adapter::FixedBits {
            return bits::read(deserializer).map(Some);
        }
        if adapter != Adapter::Raw {
            return read::amount(adapter, deserializer);
        }
        let count: Option<Decimal<0, S>> = read::amount(adapter, deserializer)?;
        count
            .map(|count| {
                Self::try_from_raw(count.raw()).map_err(|error| read::invalid(count, error))
            })
            .transpose()
    }
}

macro_rules! with_own_places {
    ($($type:ty),*) => {$(
        impl Field for $type {}

        impl Adaptable for $type {
            fn write<W: Serializer>(self, adapter: Adapter, serializer: W) -> Result<W::Ok, W::Error> {
                if adapter == Adapter::Raw {
                    return Err(serde::ser::Error::custom(NO_RAW_FORM));
                }
                write::amount(self, adapter, serializer)
            }

            #[inline]
            fn read_or_empty<'de, D: Deserializer<'de>>(adapter: Adapter, deserializer: D) -> Result<Option<Self>, D::Error> {
                if adapter == Adapter::Raw {
                    return Err(serde::de::Error::custom(NO_RAW_FORM));
                }
                read::amount(adapter, deserializer)
            }
        }
    )*};
}

with_own_places!(DynDecimal, RoundedDecimal);

fn empty<E: serde::de::Error>() -> E {
    E::custom("invalid amount: empty text (to read it as None, use halfeven::serde::empty_as_none)")
}

// These go past `Adaptable`, so that a plain field does not compile the forms of counts too.
for_every_number! {
    /// `Display`'s text, as a string.
    impl [Serialize] {
        fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
            write::amount(*self, Adapter::Plain, serializer)
        }
    }

    /// A string, an integer of whole units, or with the `json` feature a bare JSON number.
    impl <'de> [Deserialize<'de>] {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            read::amount(Adapter::Plain, deserializer)?.ok_or_else(empty)
        }
    }
}

macro_rules! transparent {
    ($($wrapper:ident),*) => {$(
        impl<T: Serialize> Serialize for crate::$wrapper<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize(serializer)
            }
        }

        impl<'de, T: Deserialize<'de>> Deserialize<'de> for crate::$wrapper<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self)
            }
        }

        impl<T: Field> Field for crate::$wrapper<T> {}

        impl<T: Adaptable> Adaptable for crate::$wrapper<T> {
            fn write<S: Serializer>(self, adapter: Adapter, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.write(adapter, serializer)
            }

            fn read_or_empty<'de, D: Deserializer<'de>>(adapter: Adapter, deserializer: D) -> Result<Option<Self>, D::Error> {
                Ok(T::read_or_empty(adapter, deserializer)?.map(Self))
            }
        }
    )*};
}

transparent!(Saturating, Wrapping);

macro_rules! adapters {
    ($($(#[$attribute:meta])* $name:ident: $adapter:ident;)*) => {$(
        $(#[$attribute])*
        pub mod $name {
            adapters!(@functions $adapter, T);

            /// The same for an `Option`. Add `#[serde(default)]` if the field may be missing.
            pub mod option {
                adapters!(@functions $adapter, Option<T>);
            }
        }
    )*};
    (@functions $adapter:ident, $type:ty) => {
        use $crate::interop::serde::{Adaptable, Field, Adapter};

        /// For `#[serde(serialize_with = "...")]`.
        ///
        /// [`serde`](crate::serde) has an example of an adapter.
        ///
        /// # Errors
        /// If the format fails, or cannot hold the value in this form.
        pub fn serialize<T: Field, S: serde::Serializer>(value: &$type, serializer: S) -> Result<S::Ok, S::Error> {
            value.write(Adapter::$adapter, serializer)
        }

        /// For `#[serde(deserialize_with = "...")]`.
        ///
        /// [`serde`](crate::serde) has an example of an adapter.
        ///
        /// # Errors
        /// If the format fails, or the input is not in this form or does not fit the type.
        pub fn deserialize<'de, T: Field, D: serde::Deserializer<'de>>(deserializer: D) -> Result<$type, D::Error> {
            Adaptable::read(Adapter::$adapter, deserializer)
        }
    };
}

adapters! {
    /// Writes a string, and reads only a string. Money becomes one string, `"12.34 USD"`, which fits
    /// a CSV cell.
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::money::{Money, iso::Usd};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Fee(#[serde(with = "halfeven::serde::string")] Money<Usd>);
    ///
    /// assert_eq!(serde_json::to_string(&Fee(amount!(2.5, Usd)))?, r#""2.50 USD""#);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "str")]
    string: String;

    /// Writes a string, and reads a string, an integer, or a number whose text the format keeps. It
    /// asks a format that is not known here only what comes next, and never takes a float from it.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Price(#[serde(with = "halfeven::serde::any")] Decimal<2>);
    ///
    /// let [text, integer]: [Price; 2] = serde_json::from_str(r#"["19.99", 20]"#)?;
    /// assert_eq!((text.0, integer.0), (lit!(19.99), lit!(20)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    any: Any;

    /// Writes a bare JSON number with every digit, and reads as the plain impls do. Other formats
    /// get a string, and so do simd-json and erased-serde. A `serde_json::Value` that would lose a digit is an error.
    ///
    /// ```
    /// use halfeven::{DynDecimal, dec};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Price(#[serde(with = "halfeven::serde::json_number")] DynDecimal);
    ///
    /// assert_eq!(serde_json::to_string(&Price(dec!(1.000000000000000010)))?, "1.000000000000000010");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "json")]
    #[doc(alias = "arbitrary_precision")]
    json_number: JsonNumber;

    /// Writes the nearest `f64`. Reads a float by its shortest decimal, rounded half to even, and
    /// also a string or an integer. **Digits past the 15th may change.**
    ///
    /// ```
    /// use halfeven::{DynDecimal, dec};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Price(#[serde(with = "halfeven::serde::lossy_f64")] DynDecimal);
    ///
    /// assert_eq!(serde_json::to_string(&Price(dec!(1.000000000000000010)))?, "1.0");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "float")]
    lossy_f64: LossyF64;

    /// Writes and reads the count of units as an integer, or as a string for 256 bits. The unit is
    /// not recorded, so changing the field's type changes what stored values mean. For a
    /// [`DynDecimal`](crate::DynDecimal) or a `RoundedDecimal` it is an error.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Cents(#[serde(with = "halfeven::serde::raw")] Decimal<2>);
    ///
    /// assert_eq!(serde_json::to_string(&Cents(lit!(19.99)))?, "1999");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    raw: Raw;

    /// Writes and reads a [`Fixed`](crate::Fixed) as the `fixed` crate does by default: `{"bits":98304}`. As with [`raw`], the
    /// unit is not recorded. For any other type it is an error.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Gain(#[serde(with = "halfeven::serde::fixed_bits")] I16F16);
    ///
    /// assert_eq!(serde_json::to_string(&Gain(lit!(1.5)))?, r#"{"bits":98304}"#);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fixed_bits: FixedBits;

    /// Writes a string, asks for a string, and trusts the answer. It is for a format of plain text
    /// that is not known here, and that guesses types or cannot say what comes next.
    ///
    /// ```
    /// use halfeven::DynDecimal;
    /// use serde::de::value::{Error, StrDeserializer};
    ///
    /// let cell = StrDeserializer::<Error>::new("19.990");
    /// let price: DynDecimal = halfeven::serde::verbatim::deserialize(cell)?;
    /// assert_eq!(price.to_string(), "19.990");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    verbatim: Verbatim;
}

pub use option::empty_as_none;
