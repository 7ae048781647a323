//! Floats in and out.

use std::cmp::Ordering;

use halfeven::Rounding::{Exact, HalfAwayFromZero, HalfEven};
use halfeven::{Decimal, Error, Fixed, I256, Ticks, U256, lit};
use proptest::prelude::*;
use reference::samples::{for_all, number};
use reference::{BigInt, Ratio, Subject, check, float, for_each_narrow_type, for_each_wide_type};

#[test]
fn every_narrow_value_gives_the_nearest_float() {
    fn test<T: Subject>() {
        T::all().into_iter().for_each(check::float::to_float);
    }
    for_each_narrow_type!(test);
}

#[test]
fn values_at_and_beside_a_tie_between_floats_give_the_nearest() {
    fn test<T: Subject>() {
        for_all(300, (number::<T>(), -1..=1), |(a, step)| {
            check::float::to_float(a);
            let (double, single) = (a.to_f64(), a.to_f32().clamp(-1e38, 1e38));
            for (low, high) in
                [(double, double.next_up()), (single.into(), single.next_up().into())]
            {
                let tie = &(&float::value(low).unwrap() + &float::value(high).unwrap())
                    / &Ratio::whole(2);
                let count: BigInt = T::format().round(&tie, HalfEven).unwrap() + step;
                check::float::to_float(T::wrapping(&count));
            }
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn any_two_low_bits_break_a_tie() {
    fn test<T: Subject>(top: u32) {
        for precision in [f32::MANTISSA_DIGITS, f64::MANTISSA_DIGITS] {
            let power = |exponent: u32| BigInt::from(1) << exponent;
            for bit in 0..top - precision {
                let count = power(top) + power(top - precision) + power(bit) + 1;
                check::float::to_float(T::wrapping(&count));
            }
        }
    }
    test::<Fixed<64, 64, u128>>(127);
    test::<Fixed<100, 156, U256>>(255);
}

#[test]
fn any_float_is_rounded_once() {
    fn test<T: Subject>() {
        let near_a_boundary =
            (number::<T>(), -1..=1, -1..=1i64).prop_map(|(a, half_units, floats)| {
                let target = &a.value() + &Ratio::new(half_units, &T::format().per_one * 2u8);
                f64::from_bits(float::nearest_f64(&target).to_bits().wrapping_add_signed(floats))
            });
        for_all(
            400,
            prop_oneof![4 => near_a_boundary, 1 => any::<u64>().prop_map(f64::from_bits)],
            check::float::from_float::<T>,
        );
        let special = [0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN];
        special.into_iter().flat_map(|x| [x, -x]).for_each(check::float::from_float::<T>);
    }
    for_each_wide_type!(test);
}

#[test]
fn f32_has_subnormals_and_infinities() {
    let tiny = |half_steps: u32| {
        Fixed::<0, 256, U256>::from_bits(U256::from(half_steps) << (256 - 150)).to_f32().to_bits()
    };
    assert_eq!([1, 2, 3, 5].map(tiny), [0, 1, 2, 2]);
    assert_eq!(Decimal::<0, u128>::MAX.to_f32(), f32::INFINITY);
    assert_eq!(Decimal::<0, I256>::MIN.to_f32(), f32::NEG_INFINITY);
    assert_eq!(Decimal::<8>::from_f32(0.1, HalfEven), Ok(lit!(0.1)));
    assert_eq!(Decimal::<9>::from_f32(0.1, HalfEven), Ok(lit!(0.100000001)));
    assert_eq!(Decimal::<9>::from_f32_shortest(0.1, Exact), Ok(lit!(0.1)));
}

#[test]
fn comparing_with_what_is_not_finite() {
    let greatest = Decimal::<0, U256>::MAX;
    assert_eq!(
        [f64::INFINITY, f64::NAN].map(|x| greatest.cmp_f64(x)),
        [Some(Ordering::Less), None]
    );
    assert_eq!(Decimal::<2>::ZERO.cmp_f32(-0.0), Some(Ordering::Equal));
}

#[test]
fn any_32_bit_ticks_value_survives_a_trip_through_f64() {
    fn test<T: Subject>() {
        for_all(3000, number::<T>(), |a| assert_eq!(T::from_f64(a.to_f64(), HalfEven), Ok(a)));
    }
    test::<Ticks<3, i32>>();
    test::<Ticks<86_400_000, u32>>();
    test::<Ticks<{ u64::MAX }, i32>>();
}

#[test]
fn known_float_faults() {
    let (digits, thirteen): (Decimal<16>, Decimal<35, i128>) = (lit!(0.9123456789012341), lit!(13));
    assert_eq!((digits.to_f64(), thirteen.to_f64()), (0.9123456789012341, 13.0));
    let tenth = Decimal::<55, I256>::from_f64(0.1, Exact).unwrap();
    assert_eq!(tenth.to_string(), "0.1000000000000000055511151231257827021181583404541015625");
    assert_eq!(Decimal::<2>::from_f64(2.675, HalfEven), Ok(lit!(2.67)));
    assert_eq!(Decimal::<2>::from_f64_shortest(2.675, HalfEven), Ok(lit!(2.68)));
    for text in ["21898.99", "2312.42", "100000000000.1236"] {
        assert_eq!(
            Decimal::<18, i128>::from_f64_shortest(text.parse().unwrap(), Exact).ok(),
            text.parse().ok()
        );
    }
    assert_eq!(Decimal::<0>::from_f64(0.49999999999999994, HalfAwayFromZero), Ok(Decimal::ZERO));
    let outcomes = [18446744073709551616.0, f64::NAN, f64::INFINITY]
        .map(|x| Fixed::<64, 0, u64>::from_f64(x, HalfEven));
    assert_eq!(outcomes, [Err(Error::Overflow), Err(Error::NotFinite), Err(Error::NotFinite)]);
}
