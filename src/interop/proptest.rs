//! `any::<T>()` for numbers, rounding modes, currencies and money.

use alloc::vec::Vec;

use proptest::prelude::*;
use proptest::sample::select;

use crate::int::Int;
use crate::money::{Currency, Money};
use crate::number::{Count, Source};
use crate::{DynDecimal, I256, RoundedDecimal, Rounding, Scaled, Storage, Unit};

macro_rules! arbitrary {
    ($($(#[$doc:meta])* [$($generics:tt)*] $type:ty = $strategy:expr;)*) => {$(
        $(#[$doc])*
        impl<$($generics)*> Arbitrary for $type {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                $strategy.boxed()
            }
        }
    )*};
}

arbitrary! {
    /// Counts of every length alike, and now and then a limit. It shrinks toward zero.
    [U: Unit, S: Storage] Scaled<U, S> = prop_oneof![
        15 => (1..=Self::GRID.width, any::<(i128, i128)>())
            .prop_map(|(bits, (high, low))| {
                let random = I256::from_words(high, low);
                let count = if S::SIGNED { random >> (256 - bits) } else { (random.as_u256() >> (256 - bits)).as_i256() };
                Self::from_count(count.cast())
            }),
        1 => select(alloc::vec![Self::ZERO, Self::MIN, Self::MAX]),
    ];
    /// Every scale alike, and counts of every length.
    [] DynDecimal = (any::<crate::Decimal<0, i128>>(), 0..=Self::MAX_SCALE).prop_map(|(count, scale)| Self::of(count.raw(), scale));
    /// The same, rounded.
    [] RoundedDecimal = any::<DynDecimal>().prop_map(Self::clamped);
    [] Rounding = select(&Rounding::ALL[..]);
    /// Any built-in currency.
    [] Currency = select(Currency::all().collect::<Vec<_>>());
    [] Money = any::<(crate::Decimal<0, i128>, Currency)>().prop_map(|(minor, currency)| Money::from_minor(minor.raw(), currency));
}
