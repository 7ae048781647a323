//! Arithmetic on Arrow arrays, against the reference.

use std::sync::Arc;

use arrow_array::cast::AsArray;
use arrow_array::types::{Decimal256Type, Float32Type, Float64Type};
use arrow_array::*;
use arrow_buffer::{Buffer, NullBuffer};
use arrow_schema::DataType::{self, Decimal32, Decimal64, Decimal128, Decimal256};
use halfeven::Rounding::{self, Exact, HalfEven};
use halfeven::arrow_60::compute::{self, ComputeError, Totals};
use halfeven::{Error, ParseErrorKind};
use proptest::prelude::*;
use reference::samples::for_all;
use reference::{BigInt, Ratio, float, text};

fn ten_to(exponent: i32) -> Ratio {
    Ratio::whole(10).pow(exponent)
}

fn precision_and_scale(data_type: &DataType) -> (i32, i32) {
    match *data_type {
        Decimal32(p, s) | Decimal64(p, s) | Decimal128(p, s) | Decimal256(p, s) => {
            (p.into(), s.into())
        }
        _ => (20, 0),
    }
}

/// An array of these counts. Each that is not valid lies under a null.
fn array(data_type: &DataType, rows: &[(BigInt, bool)]) -> ArrayRef {
    let width = data_type.primitive_width().unwrap();
    let counts = rows.iter().map(|(count, _)| {
        let mut bytes = count.to_signed_bytes_le();
        bytes.resize(32, if *count < BigInt::ZERO { 0xff } else { 0 });
        arrow_buffer::i256::from_le_bytes(bytes.try_into().unwrap())
    });
    let buffer = match width {
        1 => Buffer::from_iter(counts.map(|count| count.as_i128() as i8)),
        2 => Buffer::from_iter(counts.map(|count| count.as_i128() as i16)),
        4 => Buffer::from_iter(counts.map(|count| count.as_i128() as i32)),
        8 => Buffer::from_iter(counts.map(|count| count.as_i128() as i64)),
        16 => Buffer::from_iter(counts.map(|count| count.as_i128())),
        _ => Buffer::from_iter(counts),
    };
    let nulls: NullBuffer = rows.iter().map(|&(_, valid)| valid).collect();
    let data = new_empty_array(data_type).to_data().into_builder().len(rows.len());
    make_array(data.buffers(vec![buffer]).nulls(Some(nulls)).build().unwrap())
}

#[derive(Clone, Debug)]
struct Column {
    array: ArrayRef,
    values: Vec<Option<Ratio>>,
}

fn decimal_type() -> impl Strategy<Value = DataType> {
    let scale = prop_oneof![6 => 0..9i8, 3 => -5..40i8, 1 => any::<i8>()];
    (0..5usize, prop_oneof![3 => Just(0), 1 => 0..76u8], scale).prop_map(|(width, fewer, scale)| {
        let most = [9, 18, 38, 38, 76][width];
        let precision = most - fewer % most;
        [Decimal32, Decimal64, Decimal128, Decimal128, Decimal256][width](
            precision,
            scale.min(precision as i8),
        )
    })
}

/// Mostly counts of one length, with some long ones, ties, and garbage under the nulls. It is a slice of an array.
fn column(rows: usize) -> impl Strategy<Value = Column> {
    column_of(prop_oneof![7 => decimal_type(), 1 => Just(DataType::Int64)], rows)
}

fn column_of(
    data_type: impl Strategy<Value = DataType>,
    rows: usize,
) -> impl Strategy<Value = Column> {
    let row = (any::<[u8; 32]>(), 0..40u8);
    let shape = (prop_oneof![3 => 1..40u32, 1 => 1..256u32], any::<bool>(), 0..11usize);
    (data_type, shape, prop::collection::vec(row, rows + 10)).prop_map(
        move |(data_type, (bits, has_nulls, skipped), seeds)| {
            let most = 8 * data_type.primitive_width().unwrap() as u32;
            let row = |&(bytes, kind): &([u8; 32], u8)| {
                let of_length =
                    |bits: u32| BigInt::from_signed_bytes_le(&bytes) >> (256 - bits.min(most));
                match kind {
                    0..3 if has_nulls => (of_length(u32::from(kind) * 128), false),
                    3 if skipped > 7 => (of_length(256), true),
                    4 if skipped > 9 => {
                        (BigInt::from(-1) << (most.min(64 << (bytes[0] % 3)) - 1), true)
                    }
                    5..9 => (of_length(6) * 25, true),
                    _ => (of_length(bits), true),
                }
            };
            let all: Vec<_> = seeds.iter().map(row).collect();
            let unit = ten_to(-precision_and_scale(&data_type).1);
            let value = |(count, valid): &(BigInt, bool)| {
                valid.then(|| &Ratio::whole(count.clone()) * &unit)
            };
            Column {
                array: array(&data_type, &all).slice(skipped, rows),
                values: all[skipped..][..rows].iter().map(value).collect(),
            }
        },
    )
}

fn mode() -> impl Strategy<Value = Rounding> {
    prop_oneof![Just(HalfEven), prop::sample::select(&Rounding::ALL[..])]
}

type Expected = Result<Option<Ratio>, Error>;

/// The count that a value must have, or the errors that it may be.
fn rounded(value: &Expected, to: &DataType, mode: Rounding) -> Result<(BigInt, bool), Vec<Error>> {
    let (precision, scale) = precision_and_scale(to);
    let Some(value) = value.as_ref().map_err(|&error| vec![error])? else {
        return Ok((BigInt::ZERO, false));
    };
    let units = value * &ten_to(scale);
    let too_long = |count: Ratio| count.abs() >= ten_to(precision);
    match units.round(mode) {
        Some(count) if too_long(Ratio::whole(count.clone())) => Err(vec![Error::Overflow]),
        Some(count) => Ok((count, true)),
        None if too_long(units) => Err(vec![Error::Inexact, Error::Overflow]),
        None => Err(vec![Error::Inexact]),
    }
}

/// Runs `compute` on stretches of rows, so that each failure is seen and so is every row between two of them.
fn check(
    values: &[Expected],
    to: &DataType,
    mode: Rounding,
    compute: impl Fn(usize, usize) -> Result<ArrayRef, ComputeError>,
) {
    let expected: Vec<_> = values.iter().map(|value| rounded(value, to, mode)).collect();
    let mut start = 0;
    for _ in 0..6 {
        let good: Vec<_> = expected[start..].iter().map_while(|count| count.clone().ok()).collect();
        assert_eq!(&compute(start, good.len()).unwrap(), &array(to, &good));
        let Some(Err(errors)) = expected.get(start + good.len()) else { return };
        let (index, error) = match compute(start, values.len() - start).unwrap_err() {
            ComputeError::At { index, error } | ComputeError::Total { group: index, error } => {
                (index, error)
            }
            ComputeError::Text { index, error } if error.kind() == ParseErrorKind::Overflow => {
                (index, Error::Overflow)
            }
            ComputeError::Text { index, error }
                if error.kind() == ParseErrorKind::TooManyPlaces =>
            {
                (index, Error::Inexact)
            }
            other => panic!("{other}"),
        };
        assert!(
            index == good.len() && errors.contains(&error),
            "{error:?} at {index}, not {errors:?}"
        );
        start += good.len() + 1;
    }
}

type Function = fn(&dyn Datum, &dyn Datum, &DataType, Rounding) -> Result<ArrayRef, ComputeError>;
type Rule = fn(&Ratio, &Ratio) -> Result<Ratio, Error>;

const OPERATIONS: [(Function, Rule); 4] = [
    (compute::add, |a, b| Ok(a + b)),
    (compute::sub, |a, b| Ok(a - b)),
    (compute::mul, |a, b| Ok(a * b)),
    (compute::div, |a, b| if b.is_zero() { Err(Error::DivisionByZero) } else { Ok(a / b) }),
];

fn check_arithmetic(a: &Column, b: &Column, to: &DataType, mode: Rounding) {
    for (function, rule) in OPERATIONS {
        let of = |a: &Option<Ratio>, b: &Option<Ratio>| {
            a.as_ref().zip(b.as_ref()).map(|(a, b)| rule(a, b)).transpose()
        };
        let values: Vec<_> = a.values.iter().zip(&b.values).map(|(a, b)| of(a, b)).collect();
        check(&values, to, mode, |start, rows| {
            function(&a.array.slice(start, rows), &b.array.slice(start, rows), to, mode)
        });

        let scalar = Scalar::new(b.array.slice(0, 1));
        let values: Vec<_> = a.values.iter().take(9).map(|a| of(a, &b.values[0])).collect();
        check(&values, to, mode, |start, rows| {
            function(&a.array.slice(start, rows), &scalar, to, mode)
        });
        let values: Vec<_> = a.values.iter().take(9).map(|a| of(&b.values[0], a)).collect();
        check(&values, to, mode, |start, rows| {
            function(&scalar, &a.array.slice(start, rows), to, mode)
        });
    }
}

#[test]
fn arithmetic_on_any_mix_of_types_is_rounded_once() {
    for_all(500, (column(20), column(20), decimal_type(), mode()), |(a, b, to, mode)| {
        check_arithmetic(&a, &b, &to, mode)
    });
}

#[test]
fn arrays_of_one_width_are_rounded_and_checked_alike() {
    for (width, most) in [(Decimal64 as fn(u8, i8) -> DataType, 18u8), (Decimal128, 38)] {
        let data_type = || {
            (prop_oneof![Just(most), 5..most], 0..5i8)
                .prop_map(move |(precision, scale)| width(precision, scale))
        };
        for_all(
            150,
            (column_of(data_type(), 20), column_of(data_type(), 20), data_type(), mode()),
            |(a, b, to, mode)| {
                check_arithmetic(&a, &b, &to, mode);
                let values: Vec<_> = a.values.iter().cloned().map(Ok).collect();
                check(&values, &to, mode, |start, rows| {
                    compute::cast(&a.array.slice(start, rows), &to, mode)
                });
            },
        );
        // Each of these reaches the edge of five digits, by every way there is.
        let column = |scale: i8, counts: &[i32]| Column {
            array: array(
                &width(most, scale),
                &counts.iter().map(|&count| (count.into(), true)).collect::<Vec<_>>(),
            ),
            values: counts
                .iter()
                .map(|&count| Some(&Ratio::whole(count) * &ten_to((-scale).into())))
                .collect(),
        };
        for (scale, edge) in [(0, 100_000), (1, 999_995)] {
            for (factor_scale, one) in [(0, 1), (1, 10)] {
                let a = column(scale, &[edge - 1, 1 - edge, edge, edge - 2, -edge]);
                check_arithmetic(&a, &column(factor_scale, &[one; 5]), &width(5, 0), HalfEven);
            }
        }
    }
}

#[test]
fn arithmetic_runs_over_many_blocks() {
    for_all(25, (column(600), column(600), 0..9i8, mode()), |(a, b, scale, mode)| {
        check_arithmetic(&a, &b, &Decimal256(76, scale), mode);
        check_arithmetic(&a, &b, &Decimal128(38, scale), mode);
    });
}

#[test]
fn sums_of_one_type_are_checked_at_its_limits() {
    for precision in [5, 38] {
        let (to, most) = (Decimal128(precision, 2), BigInt::from(10).pow(precision.into()) - 1);
        let counts: [BigInt; 6] =
            [0.into(), 1.into(), -&most, most, i128::MAX.into(), i128::MIN.into()];
        let column = |count: &BigInt| {
            let rows: Vec<_> = (0..260)
                .map(|row| (if row == 258 { count.clone() } else { row.into() }, row != 3))
                .collect();
            let values = rows
                .iter()
                .map(|(count, valid)| valid.then(|| Ratio::new(count.clone(), 100)))
                .collect();
            Column { array: array(&to, &rows), values }
        };
        for (a, b) in counts.iter().flat_map(|a| counts.iter().map(move |b| (a, b))) {
            check_arithmetic(&column(a), &column(b), &to, HalfEven);
        }
    }
}

#[test]
fn casts_cross_to_decimals_and_text_and_back() {
    for_all(600, (column(20), decimal_type(), mode()), |(column, to, mode)| {
        let values: Vec<Expected> = column.values.iter().cloned().map(Ok).collect();
        check(&values, &to, mode, |start, rows| {
            compute::cast(&column.array.slice(start, rows), &to, mode)
        });

        let scale = precision_and_scale(column.array.data_type()).1;
        let texts: Vec<_> = column
            .values
            .iter()
            .map(|value| text::write(value.as_ref()?, 10, scale, Exact))
            .collect();
        let expected: [ArrayRef; 3] = [
            Arc::new(StringArray::from(texts.clone())),
            Arc::new(LargeStringArray::from(texts.clone())),
            Arc::new(StringViewArray::from(texts)),
        ];
        for texts in expected {
            assert_eq!(&compute::cast(&column.array, texts.data_type(), Exact).unwrap(), &texts);
            check(&values, &to, mode, |start, rows| {
                compute::cast(&texts.slice(start, rows), &to, mode)
            });
        }
    });
}

/// `value` rounded to a float with this many bits, none below 2^`least`, if it is below 2^`past`.
fn float_of(
    value: &Ratio,
    (bits, least, past): (i32, i32, i32),
    mode: Rounding,
) -> Result<Ratio, Error> {
    let unit = Ratio::whole(2).pow((value.exponent(2) + 1 - bits).max(least));
    let rounded = &Ratio::whole((value / &unit).round(mode).ok_or(Error::Inexact)?) * &unit;
    if rounded.abs() < Ratio::whole(2).pow(past) { Ok(rounded) } else { Err(Error::Overflow) }
}

#[test]
fn casts_to_floats_honour_the_mode() {
    let check = |column: Column, mode| {
        for (row, value) in column.values.iter().enumerate() {
            for (to, format) in
                [(DataType::Float32, (24, -149, 128)), (DataType::Float64, (53, -1074, 1024))]
            {
                let read = |array: ArrayRef| match array.as_primitive_opt::<Float32Type>() {
                    Some(floats) => floats.iter().next().unwrap().map(f64::from),
                    None => array.as_primitive::<Float64Type>().iter().next().unwrap(),
                };
                let found = compute::cast(&column.array.slice(row, 1), &to, mode)
                    .map(|array| read(array).and_then(float::value));
                let expected =
                    value.as_ref().map(|value| float_of(value, format, mode)).transpose();
                assert_eq!(
                    found,
                    expected.map_err(|error| ComputeError::At { index: 0, error }),
                    "{value:?}"
                );
            }
        }
    };
    for_all(400, (column(10), mode()), |(column, mode)| check(column, mode));
    let near_powers: Vec<_> = (-2..3)
        .flat_map(|step| [1, -8].map(|whole| (BigInt::from(whole * 10i128.pow(20) + step), true)))
        .collect();
    let values = near_powers
        .iter()
        .map(|(count, _)| Some(Ratio::new(count.clone(), 10i128.pow(20))))
        .collect();
    let column = Column { array: array(&Decimal128(38, 20), &near_powers), values };
    Rounding::ALL.into_iter().for_each(|mode| check(column.clone(), mode));
}

#[test]
fn a_float_stands_for_its_exact_value_or_its_shortest_text() {
    let float = prop_oneof![
        any::<u64>().prop_map(f64::from_bits),
        -1e6..1e6,
        (-99_999..99_999, -20..20)
            .prop_map(|(digits, exponent)| format!("{digits}e{exponent}").parse().unwrap()),
        (-99..99).prop_map(|n| f64::from(n) / 8.0)
    ];
    let special = prop::sample::select(&[f64::NAN, f64::INFINITY, f64::MAX, 5e-324, -0.0][..]);
    let floats = prop::collection::vec(
        prop::option::weighted(0.9, prop_oneof![20 => float, 1 => special]),
        10,
    );
    for_all(400, (floats, decimal_type(), mode()), |(floats, to, mode)| {
        let wide = Float64Array::from(floats);
        let value = |float: Option<f64>| {
            float.map(|float| float::value(float).ok_or(Error::NotFinite)).transpose()
        };
        let values: Vec<_> = wide.iter().map(value).collect();
        check(&values, &to, mode, |start, rows| compute::cast(&wide.slice(start, rows), &to, mode));
        let narrow: Float32Array = wide.unary(|float| float as f32);
        let values: Vec<_> = narrow.iter().map(|float| value(float.map(f64::from))).collect();
        check(&values, &to, mode, |start, rows| {
            compute::cast(&narrow.slice(start, rows), &to, mode)
        });
        check_shortest(&wide, &to, mode);
        check_shortest(&narrow, &to, mode);
    });
}

/// The standard library prints the shortest text.
fn check_shortest<T>(floats: &PrimitiveArray<T>, to: &DataType, mode: Rounding)
where
    T: ArrowPrimitiveType<Native: Into<f64> + ToString>,
{
    let value = |float: T::Native| {
        float.into().is_finite().then(|| text::decimal(&float.to_string())).ok_or(Error::NotFinite)
    };
    let values: Vec<_> = floats.iter().map(|float| float.map(value).transpose()).collect();
    check(&values, to, mode, |start, rows| {
        compute::cast_shortest(&floats.slice(start, rows), to, mode)
    });
}

#[test]
fn a_float_that_began_as_text_gives_that_text_back() {
    let (floats, to) = (Float64Array::from(vec![19.99]), &Decimal128(38, 18));
    let count = |count: i128| Ok(array(to, &[(count.into(), true)]));
    assert_eq!(compute::cast_shortest(&floats, to, Exact), count(19_990_000_000_000_000_000));
    assert_eq!(compute::cast(&floats, to, HalfEven), count(19_989_999_999_999_998_437));
    assert_eq!(
        compute::cast_shortest(&Int8Array::from(vec![2]), to, Exact),
        count(2 * 10i128.pow(18))
    );

    let (large, to) = (Float64Array::from(vec![1.0000000000000003e18]), &DataType::Int64);
    let integer = |count: i64| Ok(array(to, &[(count.into(), true)]));
    assert_eq!(compute::cast_shortest(&large, to, Exact), integer(1_000_000_000_000_000_300));
    assert_eq!(compute::cast(&large, to, Exact), integer(1_000_000_000_000_000_256));
}

#[test]
fn casts_to_integers_are_rounded_once_and_in_range() {
    use DataType::{Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64, Utf8};

    let halves =
        array(&Decimal128(9, 1), &[(25.into(), true), ((-25).into(), true), (0.into(), false)]);
    assert_eq!(
        compute::cast(&halves, &Int64, Rounding::TowardZero).unwrap().as_ref(),
        &Int64Array::from(vec![Some(2), Some(-2), None])
    );
    let types = [Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64];
    let check = |column: &Column, to: &DataType, mode| {
        let bits = 8 * to.primitive_width().unwrap();
        let least =
            if to.is_signed_integer() { BigInt::from(-1) << (bits - 1) } else { BigInt::ZERO };
        let range = least.clone()..least + (BigInt::from(1) << bits);
        let in_range =
            |value: &Option<Ratio>| match rounded(&Ok(value.clone()), &Decimal128(38, 0), mode) {
                Ok((count, _)) if !range.contains(&count) => Err(Error::Overflow),
                _ => Ok(value.clone()),
            };
        let values: Vec<_> = column.values.iter().map(in_range).collect();
        for source in [column.array.clone(), compute::cast(&column.array, &Utf8, Exact).unwrap()] {
            check(&values, to, mode, |start, rows| {
                compute::cast(&source.slice(start, rows), to, mode)
            });
        }
    };
    for_all(300, (column(12), 0..8usize, mode()), |(column, to, mode)| {
        check(&column, &types[to], mode)
    });
    for to in &types {
        let bits = 8 * to.primitive_width().unwrap();
        for edge in [0, -1 << (bits - 1), 1 << (bits - 1), 1i128 << bits] {
            let tenths = [-15, -10, -5, 0, 5].map(|step| (BigInt::from(10 * edge + step), true));
            let values =
                tenths.iter().map(|(count, _)| Some(Ratio::new(count.clone(), 10))).collect();
            let column = Column { array: array(&Decimal128(38, 1), &tenths), values };
            Rounding::ALL.into_iter().for_each(|mode| check(&column, to, mode));
        }
    }
}

fn sum_and_mean<'a>(terms: impl Iterator<Item = &'a Option<Ratio>>) -> [Expected; 2] {
    let terms: Vec<&Ratio> = terms.flatten().collect();
    // The terms have one denominator, which a plain sum would raise to a great power.
    let sum = terms.first().map(|first| {
        Ratio::new(
            terms.iter().map(|term| &term.numerator).sum::<BigInt>(),
            first.denominator.clone(),
        )
    });
    [Ok(sum.clone()), Ok(sum.map(|sum| &sum / &Ratio::whole(terms.len())))]
}

fn check_totals(totals: &Totals, expected: &[[Expected; 2]], to: &DataType, mode: Rounding) {
    for (index, finish) in [Totals::sums, Totals::means].into_iter().enumerate() {
        let values: Vec<_> = expected.iter().map(|both| both[index].clone()).collect();
        check(&values, to, mode, |start, groups| {
            let mut rest = totals.clone();
            drop(rest.take_first(start));
            finish(&rest.take_first(groups), to, mode)
        });
    }
}

#[test]
fn totals_are_the_same_under_any_split() {
    let groups = prop::collection::vec(0..3usize, 300);
    for_all(
        150,
        (column(300), column(300), groups, 0..300usize, decimal_type(), mode()),
        |(a, b, groups, cut, to, mode)| {
            for (function, value) in
                [compute::sum, compute::mean].into_iter().zip(sum_and_mean(a.values[..cut].iter()))
            {
                let found = function(&a.array.slice(0, cut), &to, mode);
                assert_eq!(
                    found.ok(),
                    rounded(&value, &to, mode).ok().map(|count| array(&to, &[count]))
                );
            }

            let products: Vec<_> = a
                .values
                .iter()
                .zip(&b.values)
                .map(|(a, b)| Some(a.as_ref()? * b.as_ref()?))
                .collect();
            let by_group = |start: usize| {
                [0, 1, 2, 3].map(|group| {
                    sum_and_mean(
                        (start..300).filter(|&row| groups[row] == group).map(|row| &products[row]),
                    )
                })
            };
            let part = |start: usize, rows: usize| {
                let mut part = Totals::new(2);
                part.grow(4);
                part.add_products(
                    &a.array.slice(start, rows),
                    &b.array.slice(start, rows),
                    Some(&groups[start..][..rows]),
                )
                .unwrap();
                part
            };
            let mut totals = part(0, cut);
            totals.merge(&part(cut, 300 - cut).states(), Some(&[0, 1, 2, 3])).unwrap();
            check_totals(&totals, &by_group(0), &to, mode);
            totals.subtract(&part(0, cut)).unwrap();
            check_totals(&totals, &by_group(cut), &to, mode);
        },
    );
}

#[test]
fn only_a_total_must_fit() {
    let big = 9 * 10i128.pow(37);
    let values =
        Decimal128Array::from(vec![big, big, -big]).with_precision_and_scale(38, 0).unwrap();
    let (two, to) = (values.slice(0, 2), values.data_type());
    assert_eq!(compute::sum(&values, to, Exact).unwrap().as_ref(), &values.slice(0, 1));
    assert_eq!(compute::mean(&two, to, Exact).unwrap().as_ref(), &values.slice(0, 1));
    assert_eq!(
        compute::sum(&two, to, Exact),
        Err(ComputeError::Total { group: 0, error: Error::Overflow })
    );
    let wide = compute::sum(&two, &Decimal256(76, 0), Exact).unwrap();
    assert_eq!(
        wide.as_primitive::<Decimal256Type>().value_as_string(0),
        format!("18{}", "0".repeat(37))
    );
}

#[test]
fn a_state_has_its_documented_bytes() {
    let mut totals = Totals::new(2);
    totals.add(&array(&Decimal32(9, -1), &[(3.into(), true), ((-5).into(), true)]), None).unwrap();
    let state = [&[0xff, 0xff, 2, 0, 0, 0, 0, 0, 0, 0, 0xfe][..], &[0xff; 15]].concat();
    assert_eq!(totals.states().as_ref(), &LargeBinaryArray::from(vec![Some(&state[..]), None]));
    assert_eq!(totals.memory_size(), 64);
}

#[test]
fn only_a_total_past_128_bits_takes_more_memory() {
    const GROUPS: usize = 1000;
    let groups: Vec<usize> = (0..GROUPS).collect();
    let add = |totals: &mut Totals, a: i128, b: i128| {
        let [a, b] = [a, b].map(|count| Decimal128Array::from(vec![count; GROUPS]));
        totals.add_products(&a, &b, Some(&groups)).unwrap();
    };
    let (short, long) = (32, 32 + 144);
    let mut totals = Totals::new(GROUPS);
    add(&mut totals, 1 << 70, -3);
    assert_eq!(totals.memory_size(), GROUPS * short);
    add(&mut totals, 1 << 70, 1 << 70);
    assert_eq!(totals.memory_size(), GROUPS * long);

    let mut merged = Totals::new(GROUPS);
    merged.merge(&totals.states(), Some(&groups)).unwrap();
    assert_eq!(merged.memory_size(), GROUPS * long);
    merged.subtract(&totals).unwrap();
    assert_eq!(merged.memory_size(), GROUPS * short);

    let mut rest = totals.clone();
    let first = rest.take_first(10);
    // The first part keeps the vector, and its spare room.
    assert_eq!(first.memory_size(), 10 * long + (GROUPS - 10) * short);
    assert_eq!(rest.memory_size(), (GROUPS - 10) * long);

    add(&mut totals, 1 << 70, -1 << 70);
    assert_eq!(totals.memory_size(), GROUPS * short);
    let mut one = Totals::new(1);
    one.add(&Decimal128Array::from(vec![i128::MAX, 1]), None).unwrap();
    assert_eq!(one.memory_size(), long);
    one.add(&Decimal128Array::from(vec![Some(-1), None]), None).unwrap();
    assert_eq!(one.memory_size(), short);
}

#[test]
fn misuse_is_an_error() {
    let (ints, to) = (UInt8Array::from(vec![1, 2]), &Decimal64(18, 2));
    let texts = StringArray::from(vec!["1.5", "1,5"]);
    let message = |result: Result<ArrayRef, ComputeError>| result.unwrap_err().to_string();
    assert_eq!(compute::add(&ints, &texts, to, HalfEven), Err(ComputeError::WrongType));
    assert_eq!(
        message(compute::mul(&ints, &ints.slice(0, 1), to, HalfEven)),
        "the arrays differ in length: 2 and 1"
    );
    assert_eq!(
        message(compute::cast(&texts, to, HalfEven)),
        "in row 1: unexpected character at byte 1"
    );
    assert_eq!(
        message(compute::div(&ints, &Int8Array::from(vec![1, 0]), to, HalfEven)),
        "in row 1: division by zero"
    );
    for to in [Decimal32(10, 2), Decimal128(0, 0), Decimal128(5, 6), DataType::Boolean] {
        assert_eq!(compute::cast(&ints, &to, HalfEven), Err(ComputeError::WrongTarget));
    }

    let mut totals = Totals::new(1);
    totals.add(&ints, None).unwrap();
    let before = totals.states();
    assert_eq!(totals.add(&ints, Some(&[0, 1])), Err(ComputeError::NoSuchGroup { index: 1 }));
    assert_eq!(totals.add(&ints, Some(&[0])), Err(ComputeError::Lengths { expected: 2, found: 1 }));
    assert_eq!(
        totals.add(&compute::cast(&ints, to, Exact).unwrap(), None),
        Err(ComputeError::MixedScales)
    );
    assert_eq!(totals.merge(&ints, None), Err(ComputeError::NotAState));
    assert_eq!(
        totals.merge(&LargeBinaryArray::from_vec(vec![&[0; 27]]), None),
        Err(ComputeError::NotAState)
    );
    assert_eq!(
        totals.merge(&LargeBinaryArray::from_vec(vec![&[0; 26], &[1; 26]]), None),
        Err(ComputeError::NotAState)
    );
    assert_eq!(&totals.states(), &before);
}

#[test]
fn part_of_an_element_at_the_end_of_a_buffer_is_ignored() {
    fn test<T: ArrowPrimitiveType>(data_type: DataType) {
        let (width, to) = (size_of::<T::Native>(), &Decimal256(76, 0));
        let count = |count: i32| array(to, &[(count.into(), true)]);
        let whole = array(&data_type, &[(7.into(), true), ((-1).into(), true)]);
        for extra in [1, width / 2, width - 1] {
            let bytes = whole.to_data().buffers()[0].slice_with_length(0, width + extra);
            let ragged =
                PrimitiveArray::<T>::new(bytes.into(), None).with_data_type(data_type.clone());
            assert_eq!(compute::cast(&ragged, to, Exact), Ok(count(7)));
            assert_eq!(compute::sum(&ragged, to, Exact), Ok(count(7)));
            assert_eq!(compute::mul(&ragged, &Scalar::new(&ragged), to, Exact), Ok(count(49)));
        }
    }
    test::<types::Int64Type>(DataType::Int64);
    test::<types::Decimal32Type>(Decimal32(9, 0));
    test::<types::Decimal64Type>(Decimal64(18, 0));
    test::<types::Decimal128Type>(Decimal128(38, 0));
    test::<Decimal256Type>(Decimal256(76, 0));
}
