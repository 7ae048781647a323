//! Arrow's decimal arrays.

use arrow_array::{Array, Decimal64Array, Decimal128Array, Int64Array};
use arrow_buffer::NullBuffer;
use halfeven::arrow_60::{self, ArrowStorage, Column, ColumnError};
use halfeven::{Decimal, lit};

#[test]
fn every_width_crosses_both_ways_without_a_copy() {
    fn test<S: ArrowStorage>(texts: [&str; 3], precision: u8) {
        let values: Vec<Decimal<2, S>> = texts.iter().map(|text| text.parse().unwrap()).collect();
        let (expected, address) = (values.clone(), values.as_ptr());
        let array = arrow_60::from_vec(values, None, precision).unwrap();
        assert_eq!([0, 1, 2].map(|index| array.value_as_string(index)), texts);
        let view = arrow_60::as_slice::<2, S>(&array).unwrap();
        assert_eq!((view, view.as_ptr()), (&expected[..], address));
        assert_eq!(arrow_60::as_slice(&array.slice(1, 2)), Ok(&expected[1..]));
    }
    test::<i32>(["1.50", "-0.01", "9999999.99"], 9);
    test::<i64>(["1.50", "-0.01", "9999999999999999.99"], 18);
    test::<i128>(["1.50", "-0.01", "-123456789012345678901234567890.12"], 38);
    #[cfg(target_endian = "little")]
    test::<halfeven::I256>(
        ["1.50", "-0.01", "-12345678901234567890123456789012345678901234567890.12"],
        76,
    );
}

#[test]
fn what_lies_under_a_null_is_never_shown_or_checked() {
    let nulls = NullBuffer::from(vec![true, false, true, true, false]);
    let array = Decimal64Array::new(vec![1, i64::MAX, 3, 4, i64::MIN].into(), Some(nulls))
        .with_precision_and_scale(5, 0)
        .unwrap();
    let column = Column::<Decimal<0>>::new(&array).unwrap();
    let elements = [Some(lit!(1)), None, Some(lit!(3)), Some(lit!(4)), None];
    assert_eq!(
        (column.len(), column.is_empty(), column.iter().collect::<Vec<_>>()),
        (5, false, elements.to_vec())
    );
    assert_eq!(
        column.runs().map(|(start, run)| (start, run.len())).collect::<Vec<_>>(),
        [(0, 1), (2, 2)]
    );
    assert_eq!(arrow_60::as_slice::<0, i64>(&array), Err(ColumnError::HasNulls));
    assert_eq!(arrow_60::as_slice::<0, i64>(&array.slice(2, 2)).map(<[_]>::len), Ok(2));
    assert_eq!(
        arrow_60::from_options(elements, 5).map(|built| built.to_data()),
        Ok(array.to_data())
    );
}

#[test]
fn type_scale_and_precision_are_checked() {
    let array = Decimal128Array::from(vec![999, -1000]).with_precision_and_scale(3, 2).unwrap();
    assert_eq!(arrow_60::as_slice::<2, i128>(&array), Err(ColumnError::TooManyDigits { index: 1 }));
    assert_eq!(
        arrow_60::as_slice::<3, i128>(&array),
        Err(ColumnError::WrongScale { expected: 3, found: 2 })
    );
    assert_eq!(arrow_60::as_slice::<2, i64>(&array), Err(ColumnError::WrongType));
    assert_eq!(
        arrow_60::as_slice::<0, i64>(&Int64Array::from(vec![1])),
        Err(ColumnError::WrongType)
    );

    let build =
        |nulls, precision| arrow_60::from_vec::<2, i64>(vec![lit!(10)], nulls, precision).err();
    assert_eq!(
        [0, 1, 19].map(|precision| build(None, precision)),
        [Some(ColumnError::InvalidPrecision); 3]
    );
    assert_eq!(
        [build(None, 3), build(None, 4)],
        [Some(ColumnError::TooManyDigits { index: 0 }), None]
    );
    assert_eq!(build(Some(NullBuffer::new_valid(2)), 4), Some(ColumnError::Lengths));
}

#[test]
fn the_runs_of_a_long_slice_are_found_at_every_offset() {
    let nulls = [70, 71, 200, 299];
    let counts = (0..300).map(|row| (!nulls.contains(&row)).then_some(row as i128));
    let array = counts.collect::<Decimal128Array>().with_precision_and_scale(9, 0).unwrap();
    for start in 0..70 {
        let slice = array.slice(start, 300 - start);
        let column = Column::<Decimal<0, i128>>::new(&slice).unwrap();
        let runs: Vec<_> = column.runs().map(|(at, run)| (start + at, run.len())).collect();
        assert_eq!(runs, [(start, 70 - start), (72, 128), (201, 98)]);
        let view = |rows| arrow_60::as_slice::<0, i128>(&array.slice(start, rows)).map(<[_]>::len);
        assert_eq!(
            [view(70 - start), view(71 - start)],
            [Ok(70 - start), Err(ColumnError::HasNulls)]
        );
    }
}

#[test]
fn part_of_an_element_at_the_end_of_a_buffer_is_ignored() {
    let bytes = arrow_buffer::Buffer::from_vec(vec![1999i128, -1]).slice_with_length(0, 24);
    let array = Decimal128Array::new(bytes.into(), None).with_precision_and_scale(9, 2).unwrap();
    assert_eq!(arrow_60::as_slice::<2, i128>(&array), Ok(&[lit!(19.99)][..]));
}
