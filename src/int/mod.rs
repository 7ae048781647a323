//! Integers alone: the storage types, double-word multiply and divide, powers of ten, and a stack
//! multi-limb integer for the rare wide cases. Nothing here rounds.

mod big;
pub(crate) mod constant;
mod divisor;
pub(crate) mod limb;
mod primitive;
mod reciprocal;
mod ten;
mod word;

pub(crate) use big::Big;
pub(crate) use divisor::{Divide, FEW_PLACES, Known, Ten};
pub use primitive::Int;
pub(crate) use ten::{
    POWERS_OF_TEN, WIDE_POWERS_OF_TEN, digit_count, digit_count_of_word, power_of_ten,
    without_zeros,
};
pub use word::{Double, Word};

/// Whether a term is added or subtracted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

/// `value` in another type, if it fits.
#[inline(always)]
pub(crate) fn narrowed<I: Int>(value: impl Int) -> Option<I> {
    let short: I = value.cast();
    (short.halves() == value.halves() && short.is_below_zero() == value.is_below_zero())
        .then_some(short)
}

/// Marks the branch that calls it as the rare one.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}

#[cfg(test)]
pub(crate) mod samples {
    //! Seeded operands for the tests that hold a kernel to its twin.

    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    pub fn seeded(cases: u32) -> Config {
        Config {
            cases: cases.div_ceil(reference::samples::thinning()),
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
