//! The column kernels against the reference, on the fastest path that this processor has. The
//! library's own tests hold every other path to the scalar operations.

use halfeven::Rounding::{self, Exact, HalfEven};
use halfeven::slice::{self, Accumulator, SliceError};
use halfeven::{Decimal, Error, Fixed, I16F16, I32F32, I64F64, I256, Q15, Q31, Ticks, U256, lit};
use proptest::prelude::*;
use reference::samples::{for_all, number};
use reference::{Subject, check, for_each_wide_type};

fn test<A: Subject, B: Subject>() {
    let pairs = prop::collection::vec((number::<A>(), number::<B>()), 0..70);
    let mode = prop_oneof![Just(HalfEven), prop::sample::select(&Rounding::ALL[..])];
    // Cutting the counts short keeps whole columns within what the lanes take.
    let lengths = (prop_oneof![Just(256), 1..66u32], prop_oneof![Just(256), 1..66u32]);
    for_all(150, (pairs, lengths, mode), |(pairs, (a_bits, b_bits), mode)| {
        fn cut<T: Subject>(value: T, bits: u32) -> T {
            let short = T::with_count(&(value.count() % (reference::BigInt::from(1) << bits)));
            if short.is_zero() && !value.is_zero() { T::EPSILON } else { short }
        }
        let (a, b): (Vec<_>, Vec<_>) =
            pairs.into_iter().map(|(a, b)| (cut(a, a_bits), cut(b, b_bits))).unzip();
        check::slice::columns(&a, &b, mode);
    });
}

#[test]
fn binary_columns() {
    test::<Q15, Q15>();
    test::<Q31, Q31>();
    test::<I16F16, Q15>();
    test::<I32F32, I32F32>();
    test::<Fixed<3, 2, u8>, Fixed<1, 35>>();
    test::<Fixed<32, 0, u32>, Fixed<0, 32, u32>>();
    test::<I64F64, Fixed<0, 256, U256>>();
}

#[test]
fn decimal_columns() {
    test::<Decimal<2>, Decimal<2>>();
    test::<Decimal<8>, Decimal<11>>();
    test::<Decimal<15, u64>, Ticks<7, i32>>();
    test::<Decimal<2, i128>, Decimal<2, i128>>();
    test::<Decimal<14, i128>, Decimal<14, u128>>();
    test::<Decimal<18, i128>, Decimal<4>>();
    test::<Decimal<18, I256>, Decimal<76, I256>>();
}

#[test]
fn every_q15_value_times_the_hard_factors() {
    let all = Q15::all();
    for factor in [Q15::MIN, Q15::MAX, lit!(0.5), lit!(-0.75), Q15::EPSILON] {
        let mut out = all.clone();
        slice::saturating_mul(&all, &vec![factor; all.len()], &mut out, HalfEven).unwrap();
        assert!(all.iter().zip(out).all(|(a, product)| a.saturating_mul(factor) == product));
    }
}

#[test]
fn the_first_failure_of_a_long_column_is_reported() {
    for index in [0, 31, 32, 2047, 2048, 4999] {
        let mut column = vec![Decimal::<2>::ONE; 5000];
        column[17] = lit!(1e15);
        (column[index], column[4999]) = (Decimal::MAX, Decimal::MAX);
        let mut out = column.clone();
        assert_eq!(
            slice::mul_by(&column, 2, &mut out, HalfEven),
            Err(SliceError::At { index, error: Error::Overflow })
        );
        assert!(column.iter().zip(&out).take(index).all(|(&a, &double)| a + a == double));
    }
}

#[test]
fn in_place_forms_give_what_the_scalars_do_and_stop_at_a_failure() {
    type Cents = Decimal<2, i128>;
    type Form<'a> = (
        &'a dyn Fn(&mut [Cents]) -> Result<(), SliceError>,
        &'a dyn Fn(Cents, Cents) -> Option<Cents>,
    );
    let (mode, rate): (_, Decimal<3>) = (Rounding::Ceiling, lit!(1.375));
    let mut a: Vec<_> = (0..700).map(|n| Cents::from_raw(n * n * 31 - 9000)).collect();
    let b: Vec<_> = (0..700).map(|n| Cents::from_raw(n * 7 - 2000)).collect();
    (a[600], a[650]) = (Cents::MAX, Cents::MIN);
    let forms: [Form; 12] = [
        (&|a| slice::add_in_place(a, &b), &|a, b| a.checked_add(b)),
        (&|a| slice::sub_in_place(a, &b), &|a, b| a.checked_sub(b)),
        (&|a| slice::mul_in_place(a, &b, mode), &|a, b| a.mul_round(b, mode).ok()),
        (&|a| slice::div_in_place(a, &b, mode), &|a, b| a.div_round(b, mode).ok()),
        (&|a| slice::mul_by_in_place(a, rate, mode), &|a, _| a.mul_round(rate, mode).ok()),
        (&|a| slice::div_by_in_place(a, -1, mode), &|a, _| a.checked_neg()),
        (&|a| slice::saturating_add_in_place(a, &b), &|a, b| Some(a.saturating_add(b))),
        (&|a| slice::saturating_sub_in_place(a, &b), &|a, b| Some(a.saturating_sub(b))),
        (&|a| slice::saturating_mul_in_place(a, &b, mode), &|a, b| {
            a.saturating_mul_round(b, mode).ok()
        }),
        (&|a| slice::saturating_div_in_place(a, &b, mode), &|a, b| {
            a.saturating_div_round(b, mode).ok()
        }),
        (&|a| slice::saturating_mul_by_in_place(a, rate, mode), &|a, _| {
            a.saturating_mul_round(rate, mode).ok()
        }),
        (&|a| slice::saturating_div_by_in_place(a, -1, mode), &|a, _| Some(a.saturating_neg())),
    ];
    for (column, scalar) in forms {
        let mut expected: Vec<_> = a.iter().zip(&b).map_while(|(&a, &b)| scalar(a, b)).collect();
        let index = expected.len();
        expected.extend(&a[index..]);
        let mut values = a.clone();
        let failure = (index < a.len()).then_some(SliceError::At { index, error: Error::Overflow });
        assert_eq!((column(&mut values).err(), values), (failure, expected));
    }
    assert_eq!(
        slice::add_in_place(&mut a, &b[1..]),
        Err(SliceError::Lengths { expected: 700, found: 699 })
    );
}

#[test]
fn unequal_lengths_are_an_error() {
    let (three, mut two) = ([Q15::MAX; 3], [Q15::ZERO; 2]);
    let error = SliceError::Lengths { expected: 3, found: 2 };
    assert_eq!(slice::add(&three, &three, &mut two), Err(error));
    assert_eq!(slice::mul(&three, &two, &mut [Q15::ZERO; 3], HalfEven), Err(error));
    assert_eq!(slice::dot(&three, &two, HalfEven), Err(error));
    assert_eq!(
        (two, error.to_string().as_str()),
        ([Q15::ZERO; 2], "the slices differ in length: 3 and 2")
    );
}

#[test]
fn a_prepared_divisor_divides_exactly() {
    fn test<T: Subject>() {
        for_all(
            300,
            (number::<T>(), number::<T>(), number::<Decimal<20, i128>>()),
            |(a, b, wide)| {
                check::slice::divisor(a, b);
                check::slice::divisor(a, wide);
            },
        );
    }
    for_each_wide_type!(test);
}

#[test]
fn an_accumulator_pushed_past_its_room_stays_failed() {
    let mut total = Accumulator::<Decimal<0, I256>>::new();
    total.add(Decimal::MIN);
    for _ in 0..70 {
        total.merge(&total.clone());
    }
    total.merge(&Accumulator::from_le_bytes(total.to_le_bytes()));
    assert_eq!(total.total(Exact), Err(Error::Overflow));
}

#[test]
fn huge_totals_of_a_short_type_cancel_or_saturate() {
    type Sample = halfeven::I16F16;
    let (mut values, mut products) = (Accumulator::<Sample>::new(), Accumulator::<Sample>::new());
    values.add(lit!(3));
    products.sub_product(lit!(1.5), lit!(2));
    for doublings in 1..=310 {
        values.merge(&values.clone());
        products.merge(&products.clone());
        let mut both = values;
        both.merge(&products);
        both.add_product(lit!(-0.5), lit!(0.25));
        // The values have 319 bits of room, and began with 18.
        let lost = doublings > 301;
        assert_eq!(both.total(Exact), if lost { Err(Error::Overflow) } else { Ok(lit!(-0.125)) });
        if doublings >= 14 && !lost {
            let limits = [values, products].map(|total| total.saturating_total(Exact));
            assert_eq!(limits, [Ok(Sample::MAX), Ok(Sample::MIN)]);
        }
    }
}

#[test]
fn the_stored_form_of_an_accumulator() {
    let mut total = Accumulator::<Decimal<2>>::new();
    total.add(lit!(-0.02));
    total.add_product(lit!(0.03), lit!(1));
    let expected = [&[0xfe][..], &[0xff; 39], &300u16.to_le_bytes(), &[0; 70]].concat();
    assert_eq!(total.to_le_bytes()[..], expected);
}
