//! Constants of a generic storage type.
//!
//! Stable Rust cannot call a trait method in a `const`, so generic code cannot compute an `S`
//! there. It computes 256 bits instead, as a [`WideConstant`], and reads them back through
//! [`Constant`], which each storage type implements with a plain cast.

use core::marker::PhantomData;

/// A type that carries a 256-bit two's complement value.
pub trait WideConstant {
    /// The high and the low half.
    const HALVES: (u128, u128);
}

/// A type that carries a value of `S`.
pub trait Constant<S> {
    /// The value.
    const VALUE: S;
}

/// The low bits of `C`, as any storage type.
#[derive(Debug)]
pub struct Narrowed<C>(PhantomData<C>);
