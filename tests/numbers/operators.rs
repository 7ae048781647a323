//! The operator forms, their panics, and rounding cases that other libraries have got wrong.

use std::collections::HashSet;
use std::panic::{UnwindSafe, catch_unwind};

use halfeven::Rounding::{Exact, Floor, HalfAwayFromZero, HalfEven, TowardZero};
use halfeven::{Decimal, Error, Fixed, I16F16, I256, Q15, Ticks, lit};
use reference::{Subject, for_each_wide_type};

type Cents = Decimal<2>;

fn cents(text: &str) -> Cents {
    text.parse().unwrap()
}

fn panic_of<T: std::fmt::Debug>(operation: impl FnOnce() -> T + UnwindSafe) -> String {
    *catch_unwind(operation).unwrap_err().downcast().unwrap()
}

#[test]
#[expect(clippy::op_ref, reason = "the forms with references are under test")]
fn every_form_of_every_operator() {
    let (a, b) = (cents("7.50"), cents("-2"));
    assert_eq!([a + b, a - b, a * b, a / b, a % b].map(Cents::raw), [550, 950, -1500, -375, 150]);
    assert_eq!([&a + b, a - &b, &a * &b, -a, -&b].map(Cents::raw), [550, 950, -1500, -750, 200]);
    assert_eq!([a * 3, 3 * a, a / 4u8, a / -4i128].map(Cents::raw), [2250, 2250, 188, -188]);
    let mut x = a;
    x += a;
    x -= &b;
    x *= b;
    x /= 4;
    x %= cents("3");
    assert_eq!(x, lit!(-2.5));
    assert_eq!(
        [x.abs(), x.signum(), x.floor(), x.ceil(), x.round()].map(Cents::raw),
        [250, -100, -300, -200, -200]
    );
    assert_eq!([x.div_euclid(b), x.rem_euclid(b)].map(Cents::raw), [200, 150]);
    assert_eq!([a, b].iter().product::<Cents>(), lit!(-15));
    assert_eq!(std::iter::empty::<Cents>().product::<Cents>(), Cents::ONE);
    assert_eq!(HashSet::from([a, cents("7.5"), Cents::default()]).len(), 2);
    assert_eq!(
        (Cents::try_from(3u8), i8::try_from(b), u8::try_from(a)),
        (Ok(lit!(3)), Ok(-2), Err(Error::Inexact))
    );
}

#[test]
fn one_bound_gives_the_operators_and_methods() {
    fn formula<T: halfeven::Number>(x: T) -> T {
        (x * 3 / 2 - x * x).abs().wrapping_add(T::MAX).wrapping_sub(T::MAX)
    }
    assert_eq!((formula(cents("2.5")), formula::<I16F16>(lit!(2.5))), (lit!(2.5), lit!(2.5)));
}

#[test]
fn each_policy_takes_a_rounding() {
    let (min, third): (Q15, Q15) = (Q15::MIN, lit!(-0.3333));
    assert_eq!(third.saturating_mul_round(third, Floor).map(Q15::raw), Ok(3640));
    assert_eq!(min.wrapping_mul_round(min, Floor), Ok(min));
    assert_eq!(min.overflowing_mul_round(min, Floor), Ok((min, true)));
    assert_eq!(min.saturating_div_round(third, Floor), Ok(Q15::MAX));
    assert_eq!(min.wrapping_div_round(-1, Floor), Ok(min));
    assert_eq!(
        third.overflowing_div_round(4, Floor).map(|(x, overflow)| (x.raw(), overflow)),
        Ok((-2731, false))
    );
    assert_eq!(min.saturating_div_round(0, Floor), Err(Error::DivisionByZero));
}

#[test]
#[cfg_attr(panic = "abort", ignore = "a panic cannot be caught")]
fn operators_panic_with_the_cause() {
    let overflow = "overflow: the result is outside the range of its type";
    assert_eq!(panic_of(|| Cents::MAX + Cents::EPSILON), overflow);
    assert_eq!(panic_of(|| Cents::MAX * 2), overflow);
    assert_eq!(panic_of(|| -Cents::MIN), overflow);
    assert_eq!(panic_of(|| Q15::MAX.signum()), overflow);
    assert_eq!(panic_of(|| Cents::ONE / Cents::ZERO), "division by zero");
    assert_eq!(panic_of(|| Cents::ONE % Cents::ZERO), "division by zero");
    assert_eq!(panic_of(|| Cents::ONE.saturating_div(Cents::ZERO)), "division by zero");
    assert_eq!(
        panic_of(|| Fixed::<1, 35>::MAX << 36),
        "overflow: shift by the width of the type or more"
    );
}

#[test]
fn bytes_are_those_of_the_count() {
    let x = Ticks::<32, i32>::from_raw(-0x0102_0304);
    assert_eq!((x.to_le_bytes(), x.to_be_bytes()), (x.raw().to_le_bytes(), x.raw().to_be_bytes()));
    assert_eq!(
        (Ticks::from_le_bytes(x.to_le_bytes()), Ticks::from_be_bytes(x.to_be_bytes())),
        (x, x)
    );
    assert_eq!(Fixed::<4, 4, i16>::try_from_be_bytes([0, 0x80]), Err(Error::Overflow));
    assert_eq!(Fixed::<1, 35>::try_from_raw(1 << 35), Err(Error::Overflow));
}

#[test]
fn limits_survive_multiplying_and_dividing_by_one() {
    fn test<T: Subject>() {
        let Ok(one) = T::from_int(1) else { return };
        assert_eq!([T::MAX * one, T::MAX / one, T::MIN / one], [T::MAX, T::MAX, T::MIN]);
        if let Ok(minus_one) = T::from_int(-1) {
            assert_eq!(T::MIN.checked_div(minus_one), None);
            assert_eq!(T::from(T::MIN.scaled().wrapping_div(minus_one.scaled())), T::MIN);
        }
    }
    for_each_wide_type!(test);
}

#[test]
fn known_rounding_faults() -> Result<(), Box<dyn std::error::Error>> {
    let fine = |text: &str| text.parse::<Decimal<4>>().unwrap();
    assert_eq!(fine("2.3449").convert(HalfAwayFromZero), Ok(cents("2.34")));
    for (input, expected) in [("0.1259", "0.13"), ("-3.125", "-3.12"), ("-99.996", "-100")] {
        assert_eq!(fine(input).round_to_places(2, HalfEven), Ok(fine(expected)));
    }
    assert_eq!(
        (cents("0.15") * cents("0.19"), cents("0.15").checked_mul(lit!(0.19))),
        (lit!(0.03), Some(lit!(0.03)))
    );
    assert_eq!(fine("1.0001").mul_round(fine("1.0003"), Exact), Err(Error::Inexact));

    let e: Decimal<36, I256> = lit!("271.828182845904523536028747135266249775");
    assert_eq!(cents("500").div_to::<Decimal<12>>(e, HalfEven)?, lit!(1.839397205857));
    assert_eq!((I16F16::from_int(-3)? / I16F16::from_int(4)?).raw(), -49152);
    let shifted = |mode| Fixed::<24, 8, i32>::from_bits(-1234567).to_int::<i32>(mode);
    assert_eq!((shifted(Floor), shifted(TowardZero)), (Ok(-4823), Ok(-4822)));

    assert_eq!((cents("105") * cents("1.15") * 2).to_int(HalfEven), Ok(242));
    assert_eq!(cents("1000000000") * cents("1.18"), lit!(1180000000));
    assert_eq!((cents("4015") / 1000, cents("285") / 1000), (lit!(4.02), lit!(0.28)));
    for (input, expected) in [("2.2", "2"), ("2.3", "2.5"), ("2.7", "2.5"), ("2.8", "3")] {
        assert_eq!(cents(input).round_to_multiple(lit!(0.5), HalfEven), Ok(cents(expected)));
    }
    assert_eq!(
        Fixed::<61, 3, u64>::from_bits(0xbf59f0e4e1c0c4).to_int(HalfEven),
        Ok(0x17eb3e1c9c3818u64)
    );
    Ok(())
}
