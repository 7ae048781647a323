//! What signal and game code leans on: saturation, interpolation, bits and constants.

use halfeven::Rounding::{self, HalfEven};
use halfeven::slice::Accumulator;
use halfeven::{
    Decimal, Error, Fixed, FixedPoint, I16F16, I256, Q15, Q31, Saturating, Storage, Ticks, U256,
    Wrapping, lit,
};
use proptest::prelude::*;
use reference::check::rounds;
use reference::samples::{for_all, number};
use reference::{BigInt, Ratio, Subject, float, for_each_wide_type};

#[test]
fn every_type_agrees_with_the_reference() {
    fn test<T: Subject>() {
        let cases = (
            number::<T>(),
            number::<T>(),
            number::<I16F16>(),
            any::<f32>(),
            prop::sample::select(&Rounding::ALL[..10]),
        );
        for_all(150, cases, |(a, b, part, float, mode)| {
            let (x, y, t, format) = (&a.value(), &b.value(), &part.value(), T::format());
            let (ours, theirs) = (a.scaled(), b.scaled());
            let saturated = |value: &Ratio| {
                Ok(T::with_count(&format.saturate(&format.round(value, mode).unwrap())))
            };
            rounds(
                ours.lerp(theirs, part, mode).map(T::from),
                &(x + &(&(y - x) * t)),
                mode,
                &(a, b, part),
            );
            rounds(
                Ok(T::from(ours.midpoint(theirs))),
                &(&(x + y) / &Ratio::whole(2)),
                HalfEven,
                &(a, b),
            );
            assert_eq!(
                ours.saturating_mul_add(part, b, mode).map(T::from),
                saturated(&(&(x * t) + y))
            );
            let whole = x.round(mode).unwrap().clamp(BigInt::from(i16::MIN), i16::MAX.into());
            assert_eq!(ours.saturating_to_int::<i16>(mode).map(BigInt::from), Ok(whole));
            let from_float = halfeven::Scaled::saturating_from_f32(float, mode).map(T::from);
            assert_eq!(from_float, saturated(&float::value(float.into()).unwrap()));
            let logarithm = |radix| a.is_positive().then(|| x.exponent(radix));
            assert_eq!(
                (ours.checked_ilog2(), ours.checked_ilog10()),
                (logarithm(2), logarithm(10))
            );

            let inverse = ours.inv_lerp(theirs, T::wrapping(&part.count()).scaled(), mode);
            let value = &T::wrapping(&part.count()).value();
            match a == b {
                true => assert_eq!(inverse, Err(Error::DivisionByZero)),
                false => {
                    rounds(inverse.map(T::from), &(&(value - x) / &(y - x)), mode, &(a, b, part))
                }
            }
            for divisor in [1, -1, 3, i128::from(part.raw()) | 1, i128::MIN] {
                let whole = &Ratio::whole(divisor);
                let quotient = Ratio::whole((x / whole).round(Rounding::TowardZero).unwrap());
                assert_eq!(T::from(ours % divisor).value(), x - &(&quotient * whole));
            }

            let mut total = Accumulator::<T, I16F16>::new();
            total.add(b);
            total.sub_product(a, part);
            assert_eq!(total.saturating_total(mode), saturated(&(y - &(x * t))));
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn bits_are_those_of_the_width() {
    fn test<const INT: u32, const FRAC: u32, S: Storage>() {
        for_all(400, (number::<Fixed<INT, FRAC, S>>(), 0..INT + FRAC + 3), |(x, shift)| {
            let (format, width) = (Fixed::<INT, FRAC, S>::format(), (INT + FRAC) as usize);
            let word: BigInt = x.count() & ((BigInt::from(1) << width) - 1);
            assert_eq!(Fixed::<INT, FRAC, S>::from_bits(x.to_bits()), x);
            assert!(8 * size_of::<S>() == width || x.to_bits().to_string() == word.to_string());
            let text = format!("{word:0width$b}");
            let counts = ['0', '1'].map(|bit| {
                [
                    text.matches(bit).count(),
                    width - text.trim_start_matches(bit).len(),
                    width - text.trim_end_matches(bit).len(),
                ]
                .map(|count| count as u32)
            });
            assert_eq!(
                [
                    [x.count_zeros(), x.leading_zeros(), x.trailing_zeros()],
                    [x.count_ones(), x.leading_ones(), x.trailing_ones()]
                ],
                counts
            );
            let shifted = x.count() << shift;
            assert_eq!(x.saturating_shl(shift).count(), format.saturate(&shifted));
            assert_eq!(
                x.shl_exact(shift).map(Subject::count),
                format.holds(&shifted).then_some(shifted)
            );
        });
    }
    test::<1, 15, i16>();
    test::<3, 2, u8>();
    test::<1, 23, i32>();
    test::<1, 35, i64>();
    test::<1, 71, i128>();
    test::<100, 28, I256>();
    test::<100, 29, I256>();
    test::<3, 9, I256>();
    test::<100, 100, U256>();
}

#[test]
fn conversions_without_a_mode_floor_all_but_floats() {
    fn test<T: Subject + FixedPoint>() {
        for_all(300, (number::<T>(), number::<I16F16>(), any::<f32>()), |(x, other, float)| {
            let (format, value) = (T::format(), &x.value());
            let check = |ours: [Option<T>; 2], exact: &Ratio, mode| {
                let count = format.round(exact, mode).unwrap();
                let expected =
                    [format.holds(&count).then_some(count.clone()), Some(format.saturate(&count))];
                assert_eq!(ours.map(|ours| ours.map(T::count)), expected);
            };
            let whole = other.raw() >> (other.raw() & 31);
            check(
                [T::checked_from_num(other), Some(T::saturating_from_num(other))],
                &other.value(),
                Rounding::Floor,
            );
            check(
                [T::checked_from_num(whole), Some(T::saturating_from_num(whole))],
                &Ratio::whole(whole),
                Rounding::Floor,
            );
            check(
                [T::checked_from_num(float), Some(T::saturating_from_num(float))],
                &float::value(float.into()).unwrap(),
                HalfEven,
            );

            let floor = value.round(Rounding::Floor).unwrap();
            assert_eq!(x.checked_to_num::<u8>(), u8::try_from(&floor).ok());
            assert_eq!(
                BigInt::from(x.saturating_to_num::<i8>()),
                floor.clone().clamp((-128).into(), 127.into())
            );
            assert_eq!(x.checked_to_num::<Q15>(), Q15::rounded(value, Rounding::Floor).ok());
            assert_eq!(x.to_num::<f64>(), x.to_f64());
            assert_eq!(x.frac().value(), value - &Ratio::whole(floor));
        });
        assert_eq!([f32::NAN, f32::INFINITY].map(T::checked_from_num), [None; 2]);
        assert_eq!(
            [f64::NEG_INFINITY, f64::INFINITY].map(T::saturating_from_num),
            [T::MIN, T::MAX]
        );
    }
    test::<Q15>();
    test::<I16F16>();
    test::<Fixed<0, 8, u8>>();
    test::<Fixed<9, 0, i16>>();
    test::<Fixed<100, 130, I256>>();

    let huge = Fixed::<200, 0, I256>::MIN;
    assert_eq!((huge.checked_to_num::<f32>(), huge.saturating_to_num::<f32>()), (None, f32::MIN));
    assert_eq!((f64::from(Q31::MAX), f32::from(Q15::MIN)), (1.0 - 0.5f64.powi(31), -1.0));
}

#[test]
fn magnitudes_and_shifts_of_other_types() {
    assert_eq!(Fixed::<1, 11, i16>::MIN.unsigned_abs(), Fixed::<1, 11, u16>::ONE);
    assert_eq!(Decimal::<2, i8>::MIN.unsigned_abs().to_string(), "1.28");
    assert_eq!(Decimal::<0, I256>::MIN.unsigned_abs().raw(), U256::ONE << 255u32);
    assert_eq!(Q15::NEG_ONE, Q15::MIN);

    let (x, two) = (I16F16::ONE, 2u8);
    assert_eq!(
        [x << two.into(), x.shl_by(two), x.shl_by(2usize), x.shr_by(0i64) * 4],
        [lit!(4); 4]
    );
    #[cfg(panic = "unwind")]
    for shift in [-1, 32, 1 << 32, i64::MIN] {
        assert!(std::panic::catch_unwind(|| x.shr_by(shift)).is_err());
    }
}

#[test]
fn constants() {
    const TABLE: [Fixed<1, 23, i32>; 2] = Fixed::from_bits_array([-4_194_304, 0xC0_0000]);
    const BITS: i32 = TABLE[0].to_bits();
    assert_eq!((TABLE, BITS), ([lit!(-0.5); 2], 0xC0_0000));
    assert_eq!(
        [Q15::BITS, Q15::INT_BITS, Q15::FRAC_BITS, Decimal::<4>::BITS, Decimal::<4>::SCALE],
        [16, 1, 15, 64, 4]
    );
    assert_eq!(Ticks::<32>::PER_ONE, 32);

    fn third<T: Subject>() -> T {
        T::rounded(&Ratio::new(1, 3), HalfEven).unwrap()
    }
    let thirds: (Q31, Fixed<0, 256, U256>, Ticks<6>) =
        (lit!(1 / 3), lit!(0.5 / 1.5e0), lit!(-1e38 / -3e38));
    assert_eq!(thirds, (third(), third(), third()));
    let (eighth, ties): (Decimal<3>, [Ticks<2>; 2]) = (lit!(-1 / 8), [lit!(1 / 4), lit!(3 / 4)]);
    assert_eq!((eighth.raw(), ties.map(Ticks::raw)), (-125, [0, 2]));
}

#[test]
fn widening_keeps_the_limits() {
    assert_eq!(Q15::MIN.widen::<I16F16>(), lit!(-1));
    assert_eq!(Fixed::<4, 2, u8>::MAX.widen::<Decimal<2, i16>>(), lit!(15.75));
    assert_eq!(Ticks::<4, i8>::MIN.widen::<Fixed<6, 2, i8>>(), lit!(-32));
}

#[test]
fn operators_under_a_policy() {
    let (x, quarter): (Q15, Q15) = (lit!(0.75), lit!(0.25));
    let (s, w) = (Saturating(x), Wrapping(x));
    assert_eq!(
        [s + s, -s - s, s * s, s / quarter, s % quarter, s * 3, -Saturating(Q15::MIN)].map(|y| y.0),
        [Q15::MAX, Q15::MIN, lit!(0.5625), Q15::MAX, lit!(0), Q15::MAX, Q15::MAX]
    );
    assert_eq!(
        [w + w, -w - x, w / quarter, w * 3, w / 3, -Wrapping(Q15::MIN)].map(|y| y.0),
        [lit!(-0.5), lit!(0.5), Q15::MIN, quarter, quarter, Q15::MIN]
    );
    let mut total: Saturating<Q15> = [s, s, -s].into_iter().sum();
    total += Q15::EPSILON;
    assert_eq!(format!("{total:.3}"), "0.250");
    assert_eq!(
        [f64::INFINITY, f64::NAN].map(|x| Q15::saturating_from_f64(x, HalfEven)),
        [Ok(Q15::MAX), Err(Error::NotFinite)]
    );
}

#[test]
fn modes_have_names() {
    for mode in Rounding::ALL {
        let name = mode.to_string();
        for text in [format!("{mode:?}"), name.to_uppercase(), name.replace('_', "-"), name] {
            assert_eq!(text.parse(), Ok(mode));
        }
    }
    assert_eq!(Rounding::HalfAwayFromZero.to_string(), "half_away_from_zero");
    assert!(
        ["", "half", "half__even", "_floor", "floor_", "half_up", "flo_or", "é"]
            .iter()
            .all(|text| text.parse::<Rounding>().is_err())
    );
}
