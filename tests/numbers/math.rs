//! The elementary functions, against the reference and against mpmath.

use std::f64::consts::PI;

use halfeven::Rounding::{self, Exact, Floor, HalfEven};
use halfeven::{
    Decimal, DynDecimal, Error, Fixed, I16F16, I32F32, I64F64, I256, Q15, Scaled, Ticks, U256, dec,
    lit, math,
};
use proptest::prelude::*;
use reference::check::math::{FUNCTIONS, call, in_every_mode};
use reference::check::{dynamic, rounds};
use reference::elementary::Function::{self, *};
use reference::samples::{self, for_all, mode, number};
use reference::{BigInt, Ratio, Subject};

#[test]
fn every_row_that_mpmath_gave() {
    /// The reference is held to the rows as well. Says whether the row is of this type.
    fn replay<T: Subject>(
        function: Function,
        [per_one, x, y, floor]: [&BigInt; 4],
        quarters: u8,
    ) -> bool {
        if *per_one != T::format().per_one {
            return false;
        }
        let (x, y, value) =
            (T::with_count(x), T::with_count(y), Ratio::new(floor * 4 + quarters, per_one * 4));
        assert_eq!(
            function.stand_in(&x.value(), &y.value(), per_one),
            Ok(value.clone()),
            "{function:?} of {x}"
        );
        for mode in Rounding::ALL {
            rounds::<T>(call(function, x, y, mode), &value, mode, &(function, x, y));
        }
        true
    }
    let types = [
        replay::<Decimal<2>>,
        replay::<Decimal<8>>,
        replay::<Decimal<18, i128>>,
        replay::<Decimal<38, I256>>,
        replay::<Decimal<55, I256>>,
        replay::<Q15>,
        replay::<I16F16>,
        replay::<I32F32>,
        replay::<Fixed<1, 35>>,
        replay::<I64F64>,
        replay::<Fixed<116, 140, I256>>,
        replay::<Ticks<360>>,
    ];
    let rows: Vec<_> = include_str!("../vectors/functions.tsv").lines().skip(2).collect();
    assert!(rows.len() > 700);
    for row in rows {
        let [name, per_one, x, y, floor, tail] =
            row.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let function = match name.replace("cbrt", "root3").strip_prefix("root") {
            Some(n) => Root(n.parse().unwrap()),
            None => FUNCTIONS
                .into_iter()
                .find(|function| format!("{function:?}").to_lowercase() == name)
                .unwrap(),
        };
        let counts = [per_one, x, y, floor].map(|count| count.parse().unwrap_or_default());
        let quarters =
            ["zero", "below", "half", "above"].iter().position(|&name| name == tail).unwrap();
        assert!(
            types.iter().any(|replay| replay(function, counts.each_ref(), quarters as u8)),
            "{row}"
        );
    }
}

#[test]
fn arguments_and_results_of_any_types() {
    fn test<Out: Subject, X: Subject, Y: Subject>() {
        for_all(12, (number::<X>(), number::<Y>()).no_shrink(), |(x, y)| {
            FUNCTIONS.into_iter().for_each(|function| in_every_mode::<Out>(function, x, y));
        });
    }
    test::<Decimal<8>, Decimal<8>, Decimal<2, i16>>();
    test::<Decimal<19>, Fixed<0, 64, u64>, Ticks<365>>();
    test::<Fixed<64, 0, u64>, Ticks<6, i8>, I32F32>();
    test::<Q15, Fixed<256, 0, U256>, Fixed<1, 255, I256>>();
    test::<I64F64, I64F64, Decimal<18, i128>>();
    test::<Fixed<0, 256, U256>, Fixed<0, 256, U256>, Decimal<77, U256>>();
    test::<Decimal<38, I256>, Decimal<4, i32>, Ticks<{ u64::MAX }, I256>>();
}

/// Where std's float is far from every boundary, it tells the rounding as well as the reference does.
#[test]
fn every_argument_of_the_narrow_types() {
    fn test<T: Subject>() {
        let format = T::format();
        let [per_one, min, max] = [&format.per_one, &format.min, &format.max]
            .map(|count| f64::from(i32::try_from(count).unwrap()));
        for argument in T::all() {
            let x = argument.to_f64();
            let (roots, waves) =
                ([x.sqrt(), x.cbrt()], [x.sin(), x.cos(), x.tan(), (x * PI).sin(), (x * PI).cos()]);
            let values = [x.exp(), x.ln(), x.log2(), x.log10()]
                .into_iter()
                .chain(roots)
                .chain(waves)
                .chain([x.asin(), x.acos(), x.atan()]);
            let functions = FUNCTIONS
                .into_iter()
                .filter(|function| !matches!(function, Log | Pow | Root(12) | Atan2));
            for (function, value) in functions.zip(values) {
                let count = value * per_one;
                // Only an exponential is known to keep its relative error near zero.
                let margin = 1e-9 * if function == Exp { count.min(1.0) } else { 1.0 };
                if (2.0 * count - (2.0 * count).round()).abs() < margin && count.abs() < 1e6 {
                    in_every_mode::<T>(function, argument, argument);
                    continue;
                }
                // Between them, these two tell which half unit the result lies in.
                for (mode, rounded) in [(HalfEven, count.round()), (Floor, count.floor())] {
                    let expected = match function {
                        _ if (min..=max).contains(&rounded) => Ok(rounded),
                        Root(_) if value.is_nan() => Err(Error::NegativeRoot),
                        _ if !value.is_finite() => Err(Error::OutOfDomain),
                        _ => Err(Error::Overflow),
                    };
                    let ours = call::<T>(function, argument, argument, mode);
                    let ours = ours.map(|ours| (ours.to_f64() * per_one).round());
                    assert_eq!(ours, expected, "{function:?} of {x} by {mode}");
                }
            }
        }
    }
    test::<Q15>();
    test::<Fixed<8, 8, i16>>();
    test::<Decimal<3, u16>>();
    test::<Ticks<6, i8>>();
    test::<Fixed<0, 8, u8>>();
    for x in Fixed::<3, 2, i8>::all() {
        FUNCTIONS.into_iter().for_each(|function| {
            in_every_mode::<Fixed<4, 4, i8>>(
                function,
                x,
                Fixed::<3, 2, i8>::from_bits(x.raw() / 3 + 2),
            )
        });
    }
}

#[test]
fn a_run_time_decimal_is_an_argument_and_a_result() {
    let cases = (samples::dynamic(), samples::dynamic(), 0..=38u32, mode());
    for_all(40, cases.no_shrink(), |(x, y, scale, mode)| {
        let outcomes = [
            (Exp, x.exp_to_scale(scale, mode)),
            (Ln, x.ln_to_scale(scale, mode)),
            (Log10, x.log10_to_scale(scale, mode)),
            (Pow, x.pow_to_scale(y, scale, mode)),
            (Root(5), x.root_to_scale(5, scale, mode)),
            (Cos, x.cos_to_scale(scale, mode)),
            (SinPi, x.sin_pi_to_scale(scale, mode)),
            (Asin, x.asin_to_scale(scale, mode)),
            (Atan2, x.atan2_to_scale(y, scale, mode)),
        ];
        for (function, outcome) in outcomes {
            match function.stand_in(
                &dynamic::value(x),
                &dynamic::value(y),
                &BigInt::from(10).pow(scale),
            ) {
                Ok(value) => dynamic::at_scale(outcome, &value, scale, mode),
                Err(error) => assert_eq!(outcome, Err(error)),
            }
        }
    });
    assert_eq!(DynDecimal::ONE.exp_to_scale(39, Floor), Err(Error::TooManyPlaces));
}

#[test]
fn both_at_once_are_each_alone() {
    fn test<T: Subject>() {
        for_all(500, (number::<T>(), mode()), |(x, mode)| {
            let apart = math::saturating_sin::<T>(x, mode)
                .and_then(|sin| Ok((sin, math::saturating_cos(x, mode)?)));
            assert_eq!(math::saturating_sin_cos(x, mode), apart);
            assert_eq!(
                math::sin_cos(x, mode).ok(),
                math::sin::<T>(x, mode).ok().zip(math::cos(x, mode).ok())
            );
        });
    }
    test::<Q15>();
    test::<Decimal<8>>();
    test::<I64F64>();
}

#[test]
fn exact_results_ties_and_published_values() {
    type Wide = Decimal<18, i128>;
    assert_eq!(math::pow::<Wide>(3, dec!(2.7), HalfEven), Ok(lit!(19.419023519771337896)));
    assert_eq!(math::pow::<Wide>(dec!(0.12), dec!(7.5), HalfEven), Ok(lit!(0.000000124125023966)));
    let tie = |mode| math::pow::<Decimal<2>>(dec!(0.25), dec!(1.5), mode).map(Decimal::raw);
    assert_eq!(
        [HalfEven, Rounding::HalfAwayFromZero, Exact].map(tie),
        [Ok(12), Ok(13), Err(Error::Inexact)]
    );
    assert_eq!(
        [math::pow(0, 0, Exact), math::pow(-1, U256::MAX, Exact), math::atan2(0, 0, Exact)],
        [1, -1, 0].map(Wide::from_int)
    );
    assert_eq!(math::root::<Wide>(U256::ONE << 255, 255, Exact), Ok(lit!(2)));
    assert_eq!(math::root::<Wide>(2, 0, Floor), Err(Error::OutOfDomain));
    for degrees in (-720..=720).step_by(15) {
        let angle = Ticks::<180>::from_raw(degrees);
        [SinPi, CosPi]
            .into_iter()
            .for_each(|function| in_every_mode::<Decimal<1>>(function, angle, angle));
    }
    assert_eq!(
        (math::cos::<Q15>(0, Exact), Q15::ZERO.saturating_cos()),
        (Err(Error::Overflow), Q15::MAX)
    );
    assert_eq!(Q15::MIN.saturating_cos_pi(), Q15::MIN);
    assert_eq!((Wide::ONE * 2).sqrt(), Wide::SQRT_2);
}

#[test]
fn constants_are_the_nearest_values() {
    fn test<U: reference::Described, S: halfeven::Storage>() {
        let per_one = &Scaled::<U, S>::format().per_one;
        let at = |function: Function, x: i32, y: i32| {
            function.stand_in(&Ratio::whole(x), &Ratio::whole(y), &(per_one << 90)).unwrap()
        };
        let (pi, ln_2, ln_10, root) =
            (&at(Atan2, 0, -1), &at(Ln, 2, 0), &at(Ln, 10, 0), &at(Root(2), 2, 0));
        let n = |n: i32| Ratio::whole(n);
        let constants: [(Scaled<U, S>, Ratio); 28] = [
            (Scaled::PI, pi * &n(1)),
            (Scaled::TAU, pi * &n(2)),
            (Scaled::FRAC_PI_2, pi / &n(2)),
            (Scaled::FRAC_PI_3, pi / &n(3)),
            (Scaled::FRAC_PI_4, pi / &n(4)),
            (Scaled::FRAC_PI_6, pi / &n(6)),
            (Scaled::FRAC_PI_8, pi / &n(8)),
            (Scaled::FRAC_1_PI, &n(1) / pi),
            (Scaled::FRAC_2_PI, &n(2) / pi),
            (Scaled::FRAC_TAU_2, pi / &n(1)),
            (Scaled::FRAC_TAU_3, &(pi * &n(2)) / &n(3)),
            (Scaled::FRAC_TAU_4, pi / &n(2)),
            (Scaled::FRAC_TAU_6, pi / &n(3)),
            (Scaled::FRAC_TAU_8, pi / &n(4)),
            (Scaled::FRAC_TAU_12, pi / &n(6)),
            (Scaled::FRAC_1_TAU, &n(1) / &(pi * &n(2))),
            (Scaled::FRAC_2_SQRT_PI, &n(2) / &pi.root_between(&(per_one << 90))),
            (Scaled::SQRT_3, at(Root(2), 3, 0)),
            (Scaled::FRAC_1_SQRT_3, &n(1) / &at(Root(2), 3, 0)),
            (Scaled::LOG2_10, ln_10 / ln_2),
            (Scaled::E, at(Exp, 1, 0)),
            (Scaled::SQRT_2, root * &n(1)),
            (Scaled::FRAC_1_SQRT_2, &n(1) / root),
            (Scaled::LN_2, ln_2 * &n(1)),
            (Scaled::LN_10, ln_10 * &n(1)),
            (Scaled::LOG2_E, &n(1) / ln_2),
            (Scaled::LOG10_E, &n(1) / ln_10),
            (Scaled::LOG10_2, ln_2 / ln_10),
        ];
        for (index, (constant, value)) in constants.into_iter().enumerate() {
            rounds(Ok(constant), &value, HalfEven, &index);
        }
    }
    test::<halfeven::Binary<4, 4>, i8>();
    test::<halfeven::Binary<3, 253>, U256>();
    test::<halfeven::Base10<18>, i64>();
    test::<halfeven::Base10<76>, U256>();
    test::<halfeven::Per<360>, i32>();
}

#[test]
fn a_logarithm_to_any_base_is_exact_where_the_answer_is() {
    assert_eq!(math::log::<Decimal<0>>(9, 3, Floor), Ok(lit!(2)));
    assert_eq!(math::log::<Ticks<3>>(4, 8, Exact), Ok(Ticks::from_raw(2)));
    assert_eq!(math::log::<Decimal<0>>(U256::new(3).pow(161), 3, Exact), Ok(lit!(161)));
    type Base = Decimal<12, i128>;
    for root in [lit!(2), lit!(0.2), lit!(1.5), lit!(6), lit!(1.01)] {
        let power = |n| Base::powi_round(root, n, HalfEven).unwrap();
        for (p, q) in [(0, 1), (1, 1), (1, 2), (3, 2), (5, 3), (-2, 4), (-3, -5), (1, 0)] {
            for step in [Base::ZERO, Base::EPSILON] {
                in_every_mode::<Ticks<15>>(Log, power(p) + step, power(q));
            }
        }
    }
}
