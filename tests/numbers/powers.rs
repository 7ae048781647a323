//! Roots and powers.

use halfeven::Rounding::{Ceiling, Exact, Floor, HalfEven};
use halfeven::{Decimal, Error, Fixed, I256, U256, lit};
use proptest::prelude::*;
use reference::samples::{for_all, number};
use reference::{Ratio, Subject, check, for_each_narrow_type, for_each_wide_type};

#[test]
fn every_narrow_value() {
    fn test<T: Subject>() {
        let all = T::all();
        for (index, &a) in all.iter().enumerate() {
            all.iter().skip(index % 16).step_by(16).for_each(|&b| check::power::roots(a, b));
            [-300, -7, -2, -1, 0, 1, 2, 3, 8, 101]
                .into_iter()
                .for_each(|exponent| check::power::power(a, exponent));
        }
    }
    for_each_narrow_type!(test);
}

#[test]
fn wide_roots_at_and_beside_squares_and_halves() {
    fn test<T: Subject>() {
        for_all(300, (number::<T>(), number::<T>(), 0..=1, -1..=1), |(a, b, half_units, step)| {
            check::power::roots(a, b);
            let root = &a.value() + &Ratio::new(half_units, &T::format().per_one * 2u8);
            let square = T::format().round(&(&root * &root), HalfEven).unwrap();
            check::power::roots(T::wrapping(&(square + step)), T::ZERO);
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn wide_powers() {
    fn test<T: Subject>() {
        let near_one = (number::<T>(), 0..T::format().width)
            .prop_map(|(a, shift)| T::wrapping(&(&T::format().per_one + (a.count() >> shift))));
        let cases = (prop_oneof![number::<T>(), near_one], prop_oneof![-6..=6, -400..=400]);
        for_all(80, cases, |(base, exponent)| check::power::power(base, exponent));
    }
    for_each_wide_type!(test);
}

#[test]
fn powers_nearest_to_a_boundary_need_the_second_precision() {
    type T = Fixed<1, 255, U256>;
    for exponent in [-40, -2, -1, 2, 3, 40] {
        check::power::power(T::ONE + T::EPSILON, exponent);
        check::power::power(T::ONE - T::EPSILON, exponent);
    }
}

#[test]
fn the_longest_exact_powers_and_ties() {
    for exponent in 250..=262 {
        check::power::power(Fixed::<256, 0, U256>::from_int(2).unwrap(), exponent);
        check::power::power::<Fixed<0, 256, U256>>(lit!(0.5), exponent);
        check::power::power(Fixed::<256, 0, I256>::from_int(-3).unwrap(), exponent - 95);
    }
}

#[test]
fn the_greatest_exponents_answer_at_once() {
    type T = Decimal<18, i128>;
    let (above, below) = (T::ONE + T::EPSILON, T::ONE - T::EPSILON);
    // (1 + x)^n = 1 + nx + n(n - 1)x²/2 + ..., where the third term is 2.3 units.
    assert_eq!(above.powi_round(i32::MAX, HalfEven), Ok(lit!(1.000000002147483649)));
    assert_eq!(below.powi_round(i32::MIN, HalfEven), Ok(lit!(1.000000002147483650)));
    assert_eq!((-T::ONE).powi_round(i32::MAX, Exact), Ok(-T::ONE));
    assert_eq!(T::MIN.powi_round(i32::MAX, HalfEven), Err(Error::Overflow));
    assert_eq!(T::MAX.powi_round(i32::MIN, Ceiling), Ok(T::EPSILON));
}

#[test]
fn known_root_and_power_faults() {
    let seven: Decimal<2> = lit!(7);
    assert_eq!(
        (seven.sqrt_round(Ceiling), seven.sqrt_round(Floor)),
        (Ok(lit!(2.65)), Ok(lit!(2.64)))
    );
    let growth: Decimal<18> = lit!(1.05);
    assert_eq!(growth.powi_round(30, HalfEven), Ok(lit!(4.321942375150662009)));

    let monthly: Decimal<18> = lit!(1.004166666666666667);
    check::power::power(monthly, 360);
    assert_ne!(monthly.powi_round(360, HalfEven), Ok([monthly; 360].iter().product()));
}
