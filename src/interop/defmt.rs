//! defmt: a number is logged as its exact text, by way of [`Buffer`], which links none of `core::fmt`.

use defmt::{Debug2Format, Format, Formatter, write};

use crate::money::{Currency, Denomination, Money};
use crate::{Buffer, Error, ParseError, Rounding, Saturating, Wrapping};

for_every_number! {
    /// `Display`'s text.
    impl [Format] {
        #[inline]
        fn format(&self, f: Formatter<'_>) {
            write!(f, "{=str}", Buffer::new().format(*self));
        }
    }
}

macro_rules! formats {
    ($([$($generics:tt)*] $type:ty: |$value:ident| $format:literal $(, $argument:expr)*;)*) => {$(
        impl<$($generics)*> Format for $type {
            #[inline]
            fn format(&self, f: Formatter<'_>) {
                let $value = self;
                write!(f, $format $(, $argument)*);
            }
        }
    )*};
}

formats! {
    [T: Format] Saturating<T>: |value| "{}", value.0;
    [T: Format] Wrapping<T>: |value| "{}", value.0;
    [] Currency: |currency| "{=str}", currency.code();
    [C: Denomination] Money<C>: |money| "{} {}", money.amount(), money.currency();
    [] Rounding: |rounding| "{}", Debug2Format(rounding);
    [] Error: |error| "{=str}", error.message();
    [] ParseError: |error| "{} at byte {=usize}", Debug2Format(&error.kind()), error.position();
}
