//! Integer machinery: the storage types, double-word multiply and divide, the rounding kernels,
//! and a stack multi-limb integer for the rare wide cases. Nothing here knows a number type.
//!
//! The kernels are `#[inline(always)]`, so that a type's constants fold into them. The entry to each
//! large one is not in a debug build, where every copy would add its temporaries to the caller's stack.

mod big;
mod constant;
mod divisor;
pub(crate) mod float;
mod grid;
pub(crate) mod kernel;
pub(crate) mod limb;
pub(crate) mod power;
mod primitive;
mod rational;
pub(crate) mod root;
mod word;

pub(crate) use big::Big;
pub use constant::{Constant, WideConstant};
pub(crate) use divisor::{Divide, FEW_PLACES, Known};
pub use grid::Grid;
pub(crate) use grid::{Fitted, POWERS_OF_TEN};
pub use primitive::Int;
pub(crate) use rational::Rational;
pub use word::{Double, Word};

/// Marks the branch that calls it as the rare one.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}

/// Whether `f64` arithmetic is in hardware, and rounds each result once, to 53 bits. The x87 would
/// round twice, and a microcontroller would emulate it; the kernels that lean on floats stand down.
pub(crate) const STRICT_FLOATS: bool =
    cfg!(all(not(halfeven_portable), any(target_pointer_width = "64", target_feature = "sse2")));

/// The integer nearest to `x`, ties to even, for `|x| < 2^51`. Past that limit, and for a NaN,
/// the answer is meaningless but its magnitude is still at least 2^51.
///
/// Adding 1.5 × 2^52 leaves a float whose last place is 1, so the addition does the rounding and
/// the low bits of the sum are the answer.
#[inline(always)]
pub(crate) fn nearest_integer(x: f64) -> i64 {
    ((x + INTEGER_GRID).to_bits() as i64).wrapping_sub(INTEGER_GRID.to_bits() as i64)
}

/// 1.5 × 2^52: every float within 2^51 of it is an integer, and every such integer is a float.
pub(crate) const INTEGER_GRID: f64 = (3u64 << 51) as f64;

#[cfg(test)]
pub(crate) mod samples {
    //! Seeded operands for the tests that hold a kernel to its twin.

    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    pub fn seeded() -> Config {
        Config {
            cases: 5000,
            rng_seed: RngSeed::Fixed(36),
            failure_persistence: None,
            ..Config::default()
        }
    }

    /// Limbs of every length, with the patterns that provoke carries and quotient corrections.
    pub fn limb() -> impl Strategy<Value = u64> {
        prop_oneof![
            any::<u64>(),
            (any::<u64>(), 0..64u32).prop_map(|(bits, shift)| bits >> shift),
            (0..64u32, -2..=2i64)
                .prop_map(|(shift, step)| (1u64 << shift).wrapping_add_signed(step)),
            (-2..=2i64).prop_map(|step| step as u64),
        ]
    }

    pub fn two_limbs() -> impl Strategy<Value = u128> {
        (limb(), limb()).prop_map(|(high, low)| u128::from(high) << 64 | u128::from(low))
    }
}
