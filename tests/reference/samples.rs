//! Seeded operands, biased toward ties, limits and limb boundaries.

use std::any::Any;
use std::fmt::Debug;

use halfeven::Rounding;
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
pub fn for_all<S: Strategy + 'static>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let strategy = strategy.prop_map(|value| Box::new(value) as Box<dyn Case>).boxed();
    run(cases, strategy, &|case| test(*case.downcast().unwrap()));
}

/// A value without its type, so that proptest's runner is compiled once, and not for each test of each type.
trait Case: Any + Debug {}

impl<T: Any + Debug> Case for T {}

#[track_caller]
fn run(cases: u32, strategy: BoxedStrategy<Box<dyn Case>>, test: &dyn Fn(Box<dyn Any>)) {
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
///
/// Every part is drawn, and one is picked. `prop_oneof!` would seed a new generator for each that it passes over.
pub fn count(format: Format) -> BoxedStrategy<BigInt> {
    let (width, signed) = (format.width, format.min.sign() == Sign::Minus);
    let limb = (0..5usize, any::<u64>())
        .prop_map(|(pick, random)| ([0, 1, 1 << 63, u64::MAX, random][pick], random));
    let landmark = (0..5, 0..=width * 3 / 10, 0..40u32, 0..4u32, any::<bool>(), -2..=2);
    (0..9, any::<bool>(), 0..=width, prop::array::uniform4(limb), landmark)
        .prop_map(move |(kind, negate, bits, limbs, landmark)| {
            let joined =
                |limbs: [u64; 4]| limbs.iter().fold(BigInt::ZERO, |sum, &limb| (sum << 64) + limb);
            let magnitude = match kind {
                0..4 => joined(limbs.map(|(_, random)| random)) >> (256 - bits),
                4 => joined(limbs.map(|(patterned, _)| patterned)),
                _ => {
                    let (pick, digits, times, halvings, beside, step) = landmark;
                    let landmark = match pick {
                        0 => BigInt::ZERO,
                        1 => format.max.clone(),
                        2 => BigInt::from(1) << bits,
                        3 => BigInt::from(10).pow(digits),
                        // Halves, quarters and small whole numbers make ties of products and quotients.
                        _ => (&format.per_one * times) >> halvings,
                    };
                    landmark + if beside { step } else { 0 }
                }
            };
            format.wrap(&if negate && signed { -magnitude } else { magnitude })
        })
        .boxed()
}

pub fn number<T: Subject>() -> impl Strategy<Value = T> {
    count(Format::clone(&T::format())).prop_map(|count| T::with_count(&count))
}

pub fn mode() -> impl Strategy<Value = Rounding> {
    prop::sample::select(&Rounding::ALL[..])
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
