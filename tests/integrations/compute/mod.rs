//! Arithmetic on Arrow arrays, against the reference.

mod arithmetic;
mod casts;
mod totals;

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
