//! Casts between decimals, text, floats and integers.

use super::*;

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
