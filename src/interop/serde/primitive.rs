//! Which of serde's integers holds a count.

use crate::int::Int;

/// A match on a constant of this type compiles only its own arm of a format, even in a debug build.
#[derive(Clone, Copy)]
pub enum Primitive {
    I8,
    I16,
    I32,
    I64,
    I128,
    U8,
    U16,
    U32,
    U64,
    U128,
    /// Serde has no integer of 256 bits, so that count is text.
    Text,
}

impl Primitive {
    pub const fn of<R: Int>() -> Self {
        use Primitive::*;
        let by_size = if R::SIGNED {
            [I8, I16, I32, I64, I128, Text]
        } else {
            [U8, U16, U32, U64, U128, Text]
        };
        by_size[size_of::<R>().ilog2() as usize]
    }
}
