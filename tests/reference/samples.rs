//! Seeded operands, biased toward ties, limits and limb boundaries.

use num_bigint::{BigInt, Sign};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{Format, Subject};

/// One case in so many is run: `HALFEVEN_THINNING`, for a processor that is emulated.
pub fn thinning() -> u32 {
    std::env::var("HALFEVEN_THINNING").map_or(1, |text| text.parse().unwrap())
}

/// Runs `test` on `cases` seeded values of `strategy`, and shrinks a failure.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config = Config {
        cases: cases.div_ceil(thinning()),
        rng_seed: RngSeed::Fixed(72),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        test(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Counts in the range of `format`.
pub fn count(format: Format) -> BoxedStrategy<BigInt> {
    let (width, one) = (format.width, format.per_one.clone());
    let random = || any::<[u8; 32]>().prop_map(|bytes| BigInt::from_bytes_le(Sign::Plus, &bytes));
    let limb = prop_oneof![Just(0), Just(1), Just(1 << 63), Just(u64::MAX), any::<u64>()];
    let landmark = prop_oneof![
        Just(BigInt::ZERO),
        Just(format.max.clone()),
        (0..=width).prop_map(|bit| BigInt::from(1) << bit),
        (0..=width * 3 / 10).prop_map(|digits| BigInt::from(10).pow(digits)),
        // Halves, quarters and small whole numbers make ties of products and quotients.
        (0..40u32, 0..4u32).prop_map(move |(times, halvings)| (&one * times) >> halvings),
    ];
    let magnitude = prop_oneof![
        4 => (random(), 0..=width).prop_map(|(bits, length)| bits >> (256 - length)),
        1 => prop::array::uniform4(limb).prop_map(|limbs| limbs.iter().fold(BigInt::ZERO, |sum, &limb| (sum << 64) + limb)),
        4 => (landmark, prop_oneof![Just(0), -2..=2]).prop_map(|(landmark, step)| landmark + step),
    ];
    let signed = format.min.sign() == Sign::Minus;
    (magnitude, any::<bool>())
        .prop_map(move |(magnitude, negate)| {
            format.wrap(&if negate && signed { -magnitude } else { magnitude })
        })
        .boxed()
}

pub fn number<T: Subject>() -> impl Strategy<Value = T> {
    count(Format::clone(&T::format())).prop_map(|count| T::with_count(&count))
}

/// Text that matches `pattern`. A bare `&str` is a strategy too, but is compiled again for each case.
pub fn matching(pattern: &str) -> BoxedStrategy<String> {
    proptest::string::string_regex(pattern).unwrap().boxed()
}

/// Counts that are mostly short or end in zeros, at every scale.
pub fn dynamic() -> impl Strategy<Value = halfeven::DynDecimal> {
    let long = count(Format::new(100.into(), 128, true, None))
        .prop_map(|count| i128::try_from(count).unwrap());
    let round = (-9999..9999i128, 0..35u32).prop_map(|(digits, zeros)| digits * 10i128.pow(zeros));
    (prop_oneof![2 => long, 1 => round], prop_oneof![0..5u32, 0..=38u32])
        .prop_map(|(count, scale)| halfeven::DynDecimal::new(count, scale).unwrap())
}

/// Calls a generic function once for each of a spread of wide and odd types.
#[macro_export]
macro_rules! for_each_wide_type {
    ($test:ident $(, $argument:expr)?) => {{
        use halfeven::{Decimal, Fixed, I16F16, I32F32, I64F64, I256, Q15, Q31, Ticks, U256};
        $test::<Q15>($($argument)?);
        $test::<Q31>($($argument)?);
        $test::<I16F16>($($argument)?);
        $test::<I32F32>($($argument)?);
        $test::<I64F64>($($argument)?);
        $test::<Fixed<1, 35>>($($argument)?);
        $test::<Fixed<0, 64, u64>>($($argument)?);
        $test::<Fixed<64, 0, u64>>($($argument)?);
        $test::<Fixed<1, 71, i128>>($($argument)?);
        $test::<Fixed<0, 128, u128>>($($argument)?);
        $test::<Fixed<100, 29, I256>>($($argument)?);
        $test::<Fixed<1, 255, I256>>($($argument)?);
        $test::<Fixed<0, 256, U256>>($($argument)?);
        $test::<Fixed<256, 0, U256>>($($argument)?);
        $test::<Decimal<3, u16>>($($argument)?);
        $test::<Decimal<4, i32>>($($argument)?);
        $test::<Decimal<0>>($($argument)?);
        $test::<Decimal<2>>($($argument)?);
        $test::<Decimal<8>>($($argument)?);
        $test::<Decimal<19>>($($argument)?);
        $test::<Decimal<6, u64>>($($argument)?);
        $test::<Decimal<18, i128>>($($argument)?);
        $test::<Decimal<38, u128>>($($argument)?);
        $test::<Decimal<18, I256>>($($argument)?);
        $test::<Decimal<77, U256>>($($argument)?);
        $test::<Ticks<3, u32>>($($argument)?);
        $test::<Ticks<86_400_000>>($($argument)?);
        $test::<Ticks<{ u64::MAX }, I256>>($($argument)?);
    }};
}

/// Calls a generic function once for each of a spread of types of up to 8 bits.
#[macro_export]
macro_rules! for_each_narrow_type {
    ($test:ident) => {{
        use halfeven::{Decimal, Fixed, I256, Ticks};
        $test::<Fixed<1, 0, i8>>();
        $test::<Fixed<0, 1, i8>>();
        $test::<Fixed<0, 1, u8>>();
        $test::<Fixed<0, 5, i8>>();
        $test::<Fixed<3, 3, u8>>();
        $test::<Fixed<5, 0, i64>>();
        $test::<Fixed<2, 3, I256>>();
        $test::<Fixed<4, 4, i8>>();
        $test::<Fixed<0, 8, u8>>();
        $test::<Decimal<1, i8>>();
        $test::<Decimal<2, u8>>();
        $test::<Ticks<6, i8>>();
    }};
}
