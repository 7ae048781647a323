//! Arithmetic against the reference: every pair of narrow operands, and seeded wide ones.

use halfeven::{
    Decimal, Error, Fixed, I16F16, I32F32, I64F64, I256, Q15, Rounding, Storage, Ticks, U256,
};
use proptest::prelude::*;
use reference::check::{arithmetic, rounds};
use reference::samples::{for_all, number};
use reference::{BigInt, Ratio, Subject, for_each_narrow_type, for_each_wide_type};

fn every_pair<T: Subject>(check: fn(T, T)) {
    let all = T::all();
    all.iter().for_each(|&a| all.iter().for_each(|&b| check(a, b)));
}

#[test]
fn every_narrow_pair_in_every_mode() {
    fn test<T: Subject>() {
        every_pair::<T>(arithmetic::in_every_mode);
    }
    for_each_narrow_type!(test);
}

#[test]
fn every_narrow_pair_under_every_policy() {
    fn test<T: Subject>() {
        T::all().into_iter().for_each(arithmetic::unary);
        every_pair::<T>(arithmetic::operators);
    }
    for_each_narrow_type!(test);
}

#[test]
fn wide_types() {
    fn test<T: Subject>() {
        assert_eq!(
            [T::MIN, T::MAX, T::EPSILON].map(T::count),
            [T::format().min.clone(), T::format().max.clone(), 1.into()]
        );
        for_all(600, (number::<T>(), number::<T>(), number::<T>()), |(a, b, c)| {
            arithmetic::unary(a);
            arithmetic::operators(a, b);
            arithmetic::in_every_mode(a, b);
            arithmetic::across(a, b, c);
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn mixed_units_and_widths() {
    fn test<A: Subject, B: Subject, C: Subject>() {
        for_all(400, (number::<A>(), number::<B>(), number::<C>()), |(a, b, c)| {
            arithmetic::across(a, b, c);
            arithmetic::across(c, a, b);
        });
    }
    test::<Decimal<2>, Decimal<6>, Decimal<4>>();
    test::<Decimal<2, i32>, Decimal<1, u8>, Decimal<3, i16>>();
    test::<Decimal<2, i128>, Decimal<19, u64>, Decimal<38, i128>>();
    test::<Fixed<1, 35>, Fixed<1, 35>, Fixed<2, 70, i128>>();
    test::<Q15, I16F16, Fixed<0, 64, u64>>();
    test::<I64F64, Fixed<0, 127, u128>, Fixed<3, 253, I256>>();
    test::<I32F32, Decimal<9>, Ticks<86_400_000>>();
    test::<Ticks<{ u64::MAX }, i8>, Ticks<7, u128>, Fixed<5, 3, u8>>();
    test::<Fixed<0, 256, U256>, Decimal<76, I256>, Ticks<{ u64::MAX - 58 }, I256>>();
}

#[test]
fn integers_as_operands_and_sources() {
    fn test<T: Subject>() {
        for_all(
            200,
            (number::<T>(), number::<Decimal<0, i128>>(), any::<u8>()),
            |(a, wide, small)| {
                let (wide, small) = (wide.raw(), usize::from(small) + 1);
                rounds(T::from_int(wide), &Ratio::whole(wide), Rounding::Exact, &wide);
                assert_eq!(a.cmp_exact(wide), a.value().cmp(&Ratio::whole(wide)));
                for mode in Rounding::ALL {
                    rounds(
                        a.mul_round(wide, mode),
                        &(&a.value() * &Ratio::whole(wide)),
                        mode,
                        &(a, wide),
                    );
                    rounds(
                        a.div_round(small, mode),
                        &(&a.value() / &Ratio::whole(small)),
                        mode,
                        &(a, small),
                    );
                }
            },
        );
    }
    for_each_wide_type!(test);
}

#[test]
fn rounding_to_places() {
    fn test<const SCALE: u32, S: Storage>() {
        let places = prop_oneof![-8..=SCALE as i32, -90..90];
        for_all(500, (number::<Decimal<SCALE, S>>(), places), |(a, places)| {
            let scale = Ratio::whole(10).pow(places);
            for mode in Rounding::ALL {
                let steps = (&a.value() * &scale).round(mode).ok_or(Error::Inexact);
                let expected = steps
                    .and_then(|steps| Subject::rounded(&(&Ratio::whole(steps) / &scale), mode));
                assert_eq!(
                    a.round_to_places(places, mode),
                    expected,
                    "{a} to {places} by {mode:?}"
                );
                assert_eq!(a.round_to_places(i32::MAX, mode), Ok(a));
                assert_eq!(a.round_to_places(i32::MIN, mode), a.round_to_places(-90, mode));
            }
        });
    }
    test::<1, i8>();
    test::<8, i64>();
    test::<19, u64>();
    test::<18, i128>();
    test::<40, I256>();
    test::<0, U256>();
}

#[test]
fn bits_act_at_the_width_of_the_type() {
    fn test<const INT: u32, const FRAC: u32, S: Storage>() {
        let (width, number) = (INT + FRAC, number::<Fixed<INT, FRAC, S>>);
        let wrapping = |count: BigInt| Fixed::<INT, FRAC, S>::wrapping(&count);
        for_all(300, (number(), number(), 0..2 * width), |(a, b, shift)| {
            let (x, y, long) = (a.count(), b.count(), shift >= width);
            assert_eq!([a & b, a | b, a ^ b, !a], [&x & &y, &x | &y, &x ^ &y, !&x].map(wrapping));
            let (left, right) = (wrapping(&x << (shift % width)), wrapping(&x >> (shift % width)));
            assert_eq!(
                [a.overflowing_shl(shift), a.overflowing_shr(shift)],
                [(left, long), (right, long)]
            );
            assert_eq!(
                [a.checked_shl(shift), a.checked_shr(shift)],
                [left, right].map(|x| (!long).then_some(x))
            );
            assert_eq!(Fixed::from_bits(a.to_bits()), a);
            if width < 8 * size_of::<S>() as u32 {
                assert_eq!(
                    a.to_bits().to_string(),
                    (x & ((BigInt::from(1) << width) - 1u8)).to_string()
                );
            }
        });
    }
    test::<1, 35, i64>();
    test::<3, 2, u8>();
    test::<64, 64, i128>();
    test::<0, 200, I256>();
}

#[test]
fn a_sum_fails_only_if_the_total_does() {
    type T = Fixed<3, 2, i8>;
    for_all(2000, prop::collection::vec(number::<T>(), 0..8), |terms| {
        let total = terms.iter().fold(Ratio::whole(0), |total, term| &total + &term.value());
        if let Ok(expected) = T::rounded(&total, Rounding::Exact) {
            assert_eq!(terms.iter().sum::<T>(), expected);
        } else {
            assert!(
                cfg!(panic = "abort")
                    || std::panic::catch_unwind(|| terms.iter().sum::<T>()).is_err()
            );
        }
    });
}
