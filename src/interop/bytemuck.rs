//! Casts to and from bytes, for the types whose every bit pattern is a value.
//!
//! A narrow `Fixed` is not even a `CheckedBitPattern`: bytemuck implements that for every `Pod`, and stable Rust cannot tell
//! the narrow types from the full ones in a generic impl.

#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};

use crate::{Base10, Binary, I256, Per, Scaled, Storage, U256, Unit};

// SAFETY: the type is transparent over an integer, and a count of zero is valid at every width.
unsafe impl<U: Unit, S: Storage> Zeroable for Scaled<U, S> {}

/// A `Decimal`, a `Ticks`, or a `Fixed` that fills its storage. A narrower `Fixed` is left out, since
/// a cast could give it a count outside its width:
///
/// ```compile_fail,E0277
/// let _: halfeven::Fixed<1, 35> = bytemuck::cast(i64::MAX);
/// ```
// SAFETY: the type is transparent over one of twelve integers without padding (ethnum's two are
// transparent over arrays of 128-bit halves), and `Fills` says that each of its values is valid.
unsafe impl<U: Unit + Fills<S>, S: Storage> Pod for Scaled<U, S> {}

/// A unit for which every value of `S` is a valid count. It cannot be named outside the crate.
#[diagnostic::on_unimplemented(
    message = "this Fixed is narrower than its storage `{S}`, so not every bit pattern is a value",
    note = "cast to the storage type, and use `try_from_raw` or `from_bits`"
)]
pub trait Fills<S> {}

impl<const SCALE: u32, S> Fills<S> for Base10<SCALE> {}
impl<const PER_ONE: u64, S> Fills<S> for Per<PER_ONE> {}

/// A storage type of this many bits.
pub trait Width<const BITS: u32> {}

/// Stable Rust cannot bound on `INT + FRAC`, so each split of each width is stamped out.
macro_rules! impl_fills {
    ($($bits:literal: $signed:ty, $unsigned:ty, [$($byte:literal)*];)*) => {$(
        impl Width<$bits> for $signed {}
        impl Width<$bits> for $unsigned {}
        impl<S: Width<$bits>> Fills<S> for Binary<$bits, 0> {}
        $(impl_fills!(@byte $bits $byte [0 1 2 3 4 5 6 7]);)*
    )*};
    (@byte $bits:literal $byte:literal [$($bit:literal)*]) => {$(
        impl<S: Width<$bits>> Fills<S> for Binary<{ $bits - (8 * $byte + $bit + 1) }, { 8 * $byte + $bit + 1 }> {}
    )*};
}

impl_fills! {
    8: i8, u8, [0];
    16: i16, u16, [0 1];
    32: i32, u32, [0 1 2 3];
    64: i64, u64, [0 1 2 3 4 5 6 7];
    128: i128, u128, [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15];
    256: I256, U256, [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31];
}
