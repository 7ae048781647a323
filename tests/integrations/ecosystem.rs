//! The traits of other crates.

#[cfg(feature = "num-traits")]
#[test]
fn num_traits_serve_generic_code() {
    use halfeven::{Decimal, Q15, lit};
    use num_traits::*;

    fn horner<T: Num + Copy>(coefficients: &[T], x: T) -> T {
        coefficients.iter().fold(T::zero(), |sum, &coefficient| sum * x + coefficient)
    }
    type T = Decimal<2>;
    let (a, b): (T, T) = (lit!(-7.5), lit!(2));
    assert_eq!(horner(&[b, T::one(), a], a), lit!(97.5));
    assert_eq!(
        [Signed::abs(&a), Signed::signum(&a), a.abs_sub(&b), b.abs_sub(&a)].map(T::raw),
        [750, -100, 0, 950]
    );
    assert_eq!(
        [a.inv(), MulAdd::mul_add(a, b, b), Pow::pow(a, 2), Euclid::rem_euclid(&a, &b)].map(T::raw),
        [-13, -1300, 5625, 50]
    );
    assert_eq!(
        (
            CheckedMul::checked_mul(&T::max_value(), &b),
            SaturatingSub::saturating_sub(&T::min_value(), &b)
        ),
        (None, T::MIN)
    );
    assert_eq!((a.to_i8(), a.to_u8(), ToPrimitive::to_f32(&a)), (Some(-7), None, Some(-7.5)));
    assert_eq!(
        [T::from_u8(2), T::from_i128(i128::MAX), <T as FromPrimitive>::from_f32(-7.5)],
        [Some(b), None, Some(a)]
    );
    assert_eq!((<T as Num>::from_str_radix("-7.8", 16), Q15::MAX.is_one()), (Ok(a), false));
}

#[cfg(feature = "num-traits")]
#[test]
#[should_panic = "overflow"]
fn the_absolute_value_of_the_minimum_panics_as_documented() {
    let _ = num_traits::Signed::abs(&halfeven::Decimal::<2>::MIN);
}

#[cfg(feature = "bytemuck")]
#[test]
fn bytemuck_casts_types_that_fill_their_storage() {
    use halfeven::{Decimal, Fixed, I256, Q15, U256, lit};

    assert_eq!(bytemuck::cast_slice::<i16, Q15>(&[0x4000, i16::MIN]), [lit!(0.5), lit!(-1)]);
    assert_eq!(bytemuck::cast::<Decimal<2>, i64>(lit!(1.5)), 150);
    assert_eq!(bytemuck::cast::<_, Fixed<0, 256, U256>>([0xffu8; 32]), Fixed::MAX);
    assert_eq!(bytemuck::cast::<_, Fixed<256, 0, I256>>([0xffu8; 32]), lit!(-1));
    assert_eq!(<Fixed<1, 35> as bytemuck::Zeroable>::zeroed(), Fixed::ZERO);
}

#[cfg(feature = "rand-0_10")]
#[test]
fn rand_draws_every_value_of_a_range_alike() {
    use halfeven::{Decimal, Fixed, I256, lit};
    use proptest::test_runner::{RngAlgorithm, TestRng};
    use rand::RngExt;
    use rand::distr::Uniform;

    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let (low, high): (Decimal<2, I256>, _) = (lit!(-0.02), lit!(0.03));
    let (mut in_range, mut in_type) = ([0; 5], [0; 8]);
    for _ in 0..8000 {
        in_range[(rng.random_range(low..high).raw() + 2i128).as_usize()] += 1;
        in_type[(rng.random::<Fixed<1, 2>>().raw() + 4) as usize] += 1;
    }
    assert!(in_range.iter().all(|count| (1450..1750).contains(count)), "{in_range:?}");
    assert!(in_type.iter().all(|count| (880..1120).contains(count)), "{in_type:?}");
    assert_eq!(rng.random_range(high..=high), high);
    assert!((0..99).any(|_| rng.random_range(Decimal::MIN..=Decimal::<2, I256>::MAX) > lit!(1e74)));
    assert!(Uniform::new(low, low).is_err() && Uniform::new_inclusive(high, low).is_err());
}

#[cfg(feature = "proptest")]
#[test]
fn proptest_makes_valid_values_of_every_size() {
    use halfeven::money::Money;
    use halfeven::{Fixed, Rounding};
    use proptest::prelude::any;

    let lengths = std::cell::Cell::new(0u64);
    reference::samples::for_all(
        2000,
        any::<(Fixed<1, 35>, Money, Rounding)>(),
        |(value, money, _)| {
            assert_eq!(
                (Fixed::try_from_raw(value.raw()), money.to_string().parse()),
                (Ok(value), Ok(money))
            );
            lengths.set(lengths.get() | 1 << (value.raw().unsigned_abs() | 1).ilog2());
        },
    );
    assert_eq!(lengths.get(), (1 << 36) - 1);
}

#[cfg(feature = "proptest")]
#[test]
fn proptest_favours_no_length_of_an_unsigned_count() {
    use halfeven::Decimal;

    let bytes = std::cell::RefCell::new([0; 8]);
    reference::samples::for_all(8000, proptest::prelude::any::<Decimal<2, u64>>(), |value| {
        bytes.borrow_mut()[(value.raw() | 1).ilog2() as usize / 8] += 1;
    });
    assert!(bytes.borrow().iter().all(|count| (750..1550).contains(count)), "{bytes:?}");
}

#[cfg(feature = "arbitrary")]
#[test]
fn arbitrary_keeps_to_the_width() {
    use halfeven::money::{Currency, Money};
    use halfeven::{Fixed, Rounding};

    let mut input = arbitrary::Unstructured::new(&[0x00, 0x7f, 1, 7]);
    assert_eq!(input.arbitrary::<Fixed<4, 8>>().map(Fixed::raw), Ok(-256));
    assert_eq!(input.arbitrary(), Ok(Rounding::HalfAwayFromZero));
    assert_eq!(input.arbitrary(), Ok(Money::from_minor(7, Currency::ADP)));
}

#[cfg(feature = "schemars")]
#[test]
fn schemas_describe_strings() {
    let schema = schemars::SchemaGenerator::default()
        .into_root_schema_for::<halfeven::money::Money>()
        .to_value();
    assert_eq!(schema["required"], serde_json::json!(["amount", "currency"]));
    assert_eq!(
        [&schema["properties"]["amount"]["type"], &schema["$defs"]["Currency"]["type"]],
        ["string"; 2]
    );
    let pattern =
        schema["properties"]["amount"]["pattern"].as_str().unwrap().trim_matches(['^', '$']);
    reference::samples::for_all(300, reference::samples::matching(pattern), |text| {
        assert!(reference::text::read(&text, 10).is_some(), "{text}")
    });
}

#[cfg(feature = "num-traits")]
#[test]
fn num_traits_that_need_no_quotient_take_a_run_time_decimal() {
    use halfeven::{DynDecimal, dec};
    use num_traits::*;

    assert_eq!(pow::checked_pow(dec!(1.10), 2).unwrap().to_string(), "1.2100");
    assert!(DynDecimal::zero().is_zero() && dec!(1.00).is_one());
    assert_eq!(CheckedAdd::checked_add(&DynDecimal::max_value(), &dec!(1)), None);
    assert_eq!((dec!(-7.9).to_i8(), dec!(-7.9).to_u8()), (Some(-7), None));
    assert_eq!(
        (<DynDecimal as FromPrimitive>::from_f32(0.1), DynDecimal::from_u128(u128::MAX)),
        (Some(dec!(0.1)), None)
    );
}

#[cfg(all(feature = "proptest", feature = "arbitrary", feature = "schemars"))]
#[test]
fn generators_and_schemas_take_a_run_time_decimal() {
    use halfeven::{Decimal, DynDecimal};

    let scales = std::cell::RefCell::new(std::collections::BTreeSet::new());
    reference::samples::for_all(1000, proptest::prelude::any::<DynDecimal>(), |value| {
        scales.borrow_mut().insert(value.scale());
    });
    assert!(scales.into_inner().into_iter().eq(0..=38));
    let drawn: DynDecimal = arbitrary::Unstructured::new(&[41, 0, 7]).arbitrary().unwrap();
    assert_eq!(drawn.to_string(), "0.07");
    assert_eq!(schemars::schema_for!(DynDecimal), schemars::schema_for!(Decimal<2>));
}

#[cfg(feature = "num-traits")]
#[test]
fn a_rounded_decimal_is_a_signed_num() {
    use halfeven::{RoundedDecimal, rdec};
    use num_traits::*;

    fn spread<T: Signed + FromPrimitive + NumAssignRef + Copy>(a: T, b: T) -> T {
        (a - b).abs() / T::from_u8(3).unwrap() + T::from_str_radix("0.8", 16).ok().unwrap()
    }
    assert_eq!(spread(rdec!(1), rdec!(3)), rdec!(1.166666666666666666666666666666667));
    assert_eq!((Inv::inv(rdec!(8)), Pow::pow(rdec!(1.5), -1) * 3), (rdec!(0.125), rdec!(2)));
    assert_eq!(CheckedDiv::checked_div(&rdec!(1), &rdec!(0)), None);
    assert_eq!(
        SaturatingMul::saturating_mul(&rdec!(-2), &Bounded::max_value()),
        RoundedDecimal::MIN
    );
    assert_eq!(
        (rdec!(5.9).to_i64(), <RoundedDecimal as FromPrimitive>::from_f64(1e-50)),
        (Some(5), Some(rdec!(0)))
    );
}

#[cfg(all(
    feature = "proptest",
    feature = "arbitrary",
    feature = "borsh",
    feature = "rust_decimal"
))]
#[test]
fn a_rounded_decimal_is_drawn_stored_and_exchanged() {
    use halfeven::Rounding::HalfEven;
    use halfeven::{Error, RoundedDecimal, dec, rdec};
    use reference::check::rounded::parts;
    use rust_decimal::Decimal as Theirs;

    reference::samples::for_all(500, proptest::prelude::any::<RoundedDecimal>(), |value| {
        assert_eq!(
            parts(borsh::from_slice(&borsh::to_vec(&value).unwrap()).unwrap()),
            parts(value)
        );
    });
    let drawn =
        arbitrary::Unstructured::new(&[[0, 0].as_slice(), &[0x7f; 16]].concat()).arbitrary();
    assert_eq!(drawn, Ok(RoundedDecimal::MAX));
    let long = borsh::to_vec(&dec!(0.99999999999999999999999999999999999999)).unwrap();
    assert_eq!(borsh::from_slice::<RoundedDecimal>(&long).unwrap(), rdec!(1));

    let share = rdec!(200) / 3;
    assert_eq!(
        (share.to_rust_decimal(HalfEven), Theirs::try_from(share)),
        (Ok(Theirs::from(200) / Theirs::from(3)), Err(Error::Inexact))
    );
    assert_eq!(RoundedDecimal::from(Theirs::MIN).to_string(), Theirs::MIN.to_string());
}

#[cfg(feature = "borsh")]
#[test]
fn borsh_forms() {
    use halfeven::{Decimal, DynDecimal, Fixed, dec, lit};

    let value: (Decimal<2, i16>, DynDecimal) = (lit!(-2.57), dec!(2.570));
    let bytes = [0xff, 0xfe, 10, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3];
    assert_eq!(borsh::to_vec(&value).unwrap(), bytes);
    assert_eq!(
        format!("{:?}", borsh::from_slice::<(Decimal<2, i16>, DynDecimal)>(&bytes).unwrap()),
        "(-2.57, 2.570)"
    );
    assert!(borsh::from_slice::<DynDecimal>(&[39; 17]).is_err());
    assert!(borsh::from_slice::<Fixed<2, 2, u8>>(&[16]).is_err());
}

#[cfg(feature = "rust_decimal")]
#[test]
fn rust_decimal_crosses_exactly_or_not_at_all() {
    use halfeven::{Decimal, DynDecimal, Error, I16F16, dec, lit};
    use rust_decimal::Decimal as Theirs;

    let shown = |value: DynDecimal| Theirs::try_from(value).map(|theirs| theirs.to_string());
    for text in ["-1.500", "79228162514264337593543950335", "0.0000000000000000000000000001"] {
        let ours = DynDecimal::from(text.parse::<Theirs>().unwrap());
        assert_eq!((ours.to_string(), shown(ours).unwrap()), (text.into(), text.into()));
    }
    assert_eq!(
        shown(dec!(12.500000000000000000000000000000)).unwrap(),
        "12.500000000000000000000000000"
    );
    assert_eq!(
        (shown(dec!(1e-29)), shown(dec!(8e28))),
        (Err(Error::Inexact), Err(Error::Overflow))
    );
    assert_eq!(Decimal::<2>::try_from(Theirs::new(1500, 3)), Ok(lit!(1.5)));
    assert_eq!(Decimal::<2>::try_from(Theirs::new(1505, 3)), Err(Error::Inexact));
    assert_eq!(Theirs::try_from(I16F16::EPSILON).unwrap().to_string(), "0.0000152587890625");
}

#[cfg(feature = "rust_decimal")]
#[test]
fn rust_decimal_may_have_more_places_than_it_allows() {
    use halfeven::{Decimal, DynDecimal, Error, I64F64, I256, dec, lit};
    use rust_decimal::Decimal as Theirs;

    let padded = |count, places, scale| {
        let mut value = Theirs::new(count, places);
        value.rescale(scale);
        assert_eq!(value.scale(), scale);
        value
    };
    for scale in 29..=40 {
        let ours = DynDecimal::from(padded(1, 12, scale));
        assert_eq!((ours, ours.scale()), (dec!(1e-12), scale.min(38)));
        assert_eq!(Decimal::<12>::try_from(padded(1, 12, scale)), Ok(lit!(1e-12)));
    }
    assert_eq!(DynDecimal::from(padded(-7, 28, 56)), dec!(-7e-28));
    assert_eq!(I64F64::try_from(padded(-7, 28, 56)), Err(Error::Inexact));
    assert_eq!(Decimal::<60, I256>::try_from(padded(-7, 28, 56)), Ok(lit!(-7e-28)));
}

/// The manual lists this among the losses that cannot be detected.
#[cfg(feature = "serde")]
#[test]
fn an_unlisted_serde_format_loses_the_digits_that_its_float_never_held() {
    use halfeven::{Decimal, lit};
    use serde::de::{Deserialize, Deserializer, Visitor, value::Error};

    struct Unlisted(&'static str);
    impl<'de> Deserializer<'de> for Unlisted {
        type Error = Error;
        fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.visit_f64(self.0.parse().unwrap())
        }
        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
            newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    let text = "19.990000000000000001";
    assert_eq!(Decimal::<2>::deserialize(Unlisted(text)), Ok(lit!(19.99)));
    assert!(Decimal::<18, i128>::deserialize(Unlisted(text)).is_err());
}

#[cfg(feature = "defmt")]
#[allow(unsafe_code, reason = "a logger is an unsafe trait")]
mod defmt_logs {
    use std::sync::Mutex;

    use halfeven::{I16F16, Saturating, amount, dec, lit};

    static SENT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

    #[defmt::global_logger]
    struct Recorder;

    // SAFETY: only one test logs, so frames cannot interleave.
    unsafe impl defmt::Logger for Recorder {
        fn acquire() {}
        unsafe fn flush() {}
        unsafe fn release() {}
        unsafe fn write(bytes: &[u8]) {
            SENT.lock().unwrap().extend(bytes);
        }
    }

    defmt::timestamp!("");

    #[test]
    fn hold_the_exact_text() {
        let gain = Saturating::<I16F16>(lit!(-1.1));
        defmt::println!(
            "{} {} {} {}",
            gain,
            dec!(2.50),
            amount!(19.99, halfeven::money::iso::Eur),
            halfeven::Error::DivisionByZero
        );
        let sent = SENT.lock().unwrap();
        for text in ["-1.1", "2.50", "19.99", "EUR", "division by zero"] {
            let framed = [&(text.len() as u32).to_le_bytes(), text.as_bytes()].concat();
            assert!(sent.windows(framed.len()).any(|bytes| bytes == framed), "{text}");
        }
    }
}
