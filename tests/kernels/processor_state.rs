//! Counts do not depend on the processor's rounding mode, or on whether it flushes subnormals.

#![allow(unsafe_code)]

use std::arch::asm;
use std::cmp::Ordering;
use std::hint::black_box;

use halfeven::Rounding::{self, Ceiling, Exact, Floor, HalfEven};
use halfeven::{
    Decimal, DynDecimal, Error, Fixed, I16F16, I32F32, I64F64, I256, Q15, Ticks, dec, lit, slice,
};
use proptest::prelude::*;
use reference::check::{self, dynamic, rounds};
use reference::elementary::Function;
use reference::samples::{self, for_all, mode, number};
use reference::{Ratio, Subject, float, text};

const DEFAULT: u32 = 0x1f80;
const ROUNDING_SHIFT: u32 = 13;
/// Flush to zero, and denormals are zero.
const FLUSHING: u32 = 0x8040;

/// Runs `work` under each of MXCSR's four rounding modes, with subnormals and without.
fn in_every_state(work: impl Fn()) {
    struct Restore;
    impl Drop for Restore {
        fn drop(&mut self) {
            set(DEFAULT);
        }
    }
    fn set(state: u32) {
        // SAFETY: no reserved bit is set, and every exception stays masked. Rust does not define floats under
        // another state, which is what is being tested.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &state, options(nostack)) };
    }
    let _restore = Restore;
    for (rounding, flushing) in (0..4).flat_map(|rounding| [(rounding, 0), (rounding, FLUSHING)]) {
        set(DEFAULT | rounding << ROUNDING_SHIFT | flushing);
        // Through a pointer, so that the compiler can neither work it out beforehand nor move it.
        black_box(&work as &dyn Fn())();
    }
}

#[test]
fn the_states_take_effect() {
    let seen = std::cell::RefCell::new(std::collections::HashSet::new());
    in_every_state(|| {
        let sums = [black_box(1.0) / 10.0, black_box(-1.0) / 10.0, black_box(5e-324) * 2.0];
        seen.borrow_mut().insert(sums.map(f64::to_bits));
    });
    assert_eq!(seen.borrow().len(), 8);
}

#[test]
fn known_faults() {
    in_every_state(|| {
        assert_eq!(black_box::<Decimal<2, i32>>(lit!(2)) / 3, lit!(0.67));
        assert_eq!(black_box::<Decimal<2, i32>>(lit!(2)) / Decimal::from_raw(300), lit!(0.67));
        assert_eq!((black_box::<I16F16>(lit!(2)) / I16F16::from_bits(3 << 16)).raw(), 43691);
        let (cents, mut out) = (black_box([Decimal::<2>::EPSILON; 64]), [Decimal::<2>::ZERO; 64]);
        slice::mul(&cents, &[Decimal::<2>::from_raw(99); 64], &mut out, HalfEven).unwrap();
        assert_eq!(out, cents);
        assert_eq!(Decimal::<2>::from_f64(black_box(0.011), HalfEven), Ok(lit!(0.01)));
        let root = black_box(dec!(99999999999999999999.999998)).sqrt_to_scale(2, HalfEven);
        assert_eq!(root, Ok(dec!(10000000000.00)));
    });
}

#[test]
fn a_subnormal_is_not_zero() {
    in_every_state(|| {
        let (single, double) = black_box((1e-45f32, 5e-324f64));
        let ceilings = [
            Q15::from_f32(single, Ceiling),
            Q15::from_f64(double, Ceiling),
            Q15::saturating_from_f32(single, Ceiling),
            Q15::saturating_from_f64(double, Ceiling),
            Q15::from_f32_shortest(single, Ceiling),
            Q15::from_f64_shortest(double, Ceiling),
        ];
        assert_eq!(ceilings, [Ok(Q15::EPSILON); 6]);
        assert_eq!(DynDecimal::from_f32(-single, 1, Floor), Ok(dec!(-0.1)));
        assert_eq!(DynDecimal::from_f64(-double, 1, Floor), Ok(dec!(-0.1)));
        assert_eq!(DynDecimal::from_f32_shortest(single), Err(Error::TooManyPlaces));
        assert_eq!(DynDecimal::from_f64_shortest(double), Err(Error::TooManyPlaces));

        assert_eq!(halfeven::machine::pentium::fdiv(double, -0.0), f64::NEG_INFINITY);

        type Fine = Decimal<60, I256>;
        assert_eq!(Fine::from_f32_shortest(single, Exact), Ok(lit!(1e-45)));
        assert_eq!(Fixed::<1, 149, I256>::from_f32(single, HalfEven), Ok(Fixed::EPSILON));
        let orders =
            [Q15::ZERO.cmp_f32(single), Q15::ZERO.cmp_f64(double), Fine::EPSILON.cmp_f32(single)];
        assert_eq!(orders, [Some(Ordering::Less); 3]);
    });
}

#[test]
fn scalars_agree_with_the_reference() {
    fn test<T: Subject>() {
        for_all(40, (number::<T>(), number::<T>(), -1..=1), |(a, b, step)| {
            let square = T::format().round(&(&b.value() * &b.value()), HalfEven).unwrap();
            let near_square = T::wrapping(&(square + step));
            in_every_state(|| {
                check::arithmetic::in_every_mode(a, b);
                check::power::roots(a, b);
                check::power::roots(near_square, T::ZERO);
            });
        });
    }
    test::<Q15>();
    test::<I16F16>();
    test::<I32F32>();
    test::<I64F64>();
    test::<Decimal<2, i32>>();
    test::<Decimal<0, u64>>();
    test::<Decimal<8>>();
    test::<Decimal<18, I256>>();
    test::<Ticks<3, u32>>();
    for_all(10, number::<I16F16>(), |x| {
        let sine = x % I16F16::ONE;
        in_every_state(|| check::math::in_every_mode::<Decimal<8>>(Function::Asin, sine, sine));
    });
}

#[test]
fn floats_are_read_and_compared_as_the_reference_does() {
    fn test<T: Subject>() {
        for_all(60, (number::<T>(), 0..=1, -1..=1i64), |(a, half_units, floats)| {
            let target = &a.value() + &Ratio::new(half_units, &T::format().per_one * 2u8);
            let double = f64::from_bits(
                float::nearest_f64(&target).abs().to_bits().saturating_add_signed(floats),
            );
            let single = double as f32;
            let [exact, exact_single] = [double, single.into()].map(|x| float::value(x).unwrap());
            let printed_single = text::decimal(&single.to_string());
            let nearest = float::nearest_f64(&a.value());
            in_every_state(|| {
                check::float::from_float::<T>(black_box(double));
                let orders = [a.scaled().cmp_f64(double), a.scaled().cmp_f32(single)];
                assert_eq!(orders, [&exact, &exact_single].map(|x| Some(a.value().cmp(x))));
                for mode in Rounding::ALL {
                    let read = halfeven::Scaled::from_f32_shortest(black_box(single), mode);
                    rounds(read.map(T::from), &printed_single, mode, &single);
                }
                assert!(black_box(a).to_f64().to_bits().abs_diff(nearest.to_bits()) <= 1);
            });
        });
    }
    test::<I16F16>();
    test::<Decimal<2>>();
    test::<Decimal<15>>();
    test::<Decimal<18, i128>>();
}

#[test]
fn run_time_decimals_agree_with_the_reference() {
    for_all(300, (samples::dynamic(), 0..20u32, mode()), |(a, scale, mode)| {
        let a = a.checked_abs().unwrap_or_default();
        let (x, nearest) = (dynamic::value(a), a.to_f64());
        let root = x.root_between(&(reference::BigInt::from(10).pow(scale) * 2u8));
        let printed = text::decimal(&nearest.to_string());
        let shortest = (0..=38).find_map(|scale| dynamic::fitted(&printed, scale));
        in_every_state(|| {
            dynamic::at_scale(black_box(a).sqrt_to_scale(scale, mode), &root, scale, mode);
            assert_eq!(DynDecimal::from_f64_shortest(nearest).ok().map(dynamic::parts), shortest);
        });
    });
}

#[test]
fn columns_agree_with_the_reference() {
    fn test<A: Subject, B: Subject>() {
        let short = || prop_oneof![-99_999..99_999, (1..9).prop_map(|n| n * 25)];
        let modes = prop_oneof![Just(HalfEven), prop::sample::select(&Rounding::ALL[..10])];
        for_all(
            6,
            (prop::collection::vec((short(), short()), 40), modes),
            |(counts, mode): (Vec<(i32, i32)>, _)| {
                let (a, b): (Vec<_>, Vec<_>) = counts
                    .iter()
                    .map(|&(a, b)| (A::wrapping(&a.into()), B::wrapping(&b.into())))
                    .unzip();
                in_every_state(|| check::slice::columns(&a, &b, mode));
            },
        );
    }
    test::<Decimal<2>, Decimal<2>>();
    test::<Decimal<2, i128>, Decimal<8, i128>>();
    test::<I16F16, I16F16>();
}
