//! PostgreSQL's binary NUMERIC, without a server. `tests/database` has the tests that use one.

use halfeven::{Decimal, Fixed, NumericError, Scaled, Ticks, lit};
use postgres_types::private::BytesMut;
use postgres_types::{FromSql, ToSql, Type};
use reference::samples::{for_all, number};
use reference::{Subject, for_each_wide_type, numeric};

fn decode<T: for<'a> FromSql<'a>>(hex: &str) -> Result<T, NumericError> {
    let bytes: Vec<u8> = (0..hex.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
        .collect();
    T::from_sql(&Type::NUMERIC, &bytes).map_err(|error| *error.downcast().unwrap())
}

fn encode(value: impl ToSql) -> Result<Vec<u8>, NumericError> {
    let mut bytes = BytesMut::new();
    value
        .to_sql_checked(&Type::NUMERIC, &mut bytes)
        .map_err(|error| *error.downcast::<NumericError>().unwrap())?;
    Ok(bytes.to_vec())
}

#[test]
fn every_value_that_ends_is_written_exactly_and_read_back() {
    fn test<T: Subject>() {
        for_all(100, number::<T>(), |value| match encode(value.scaled()) {
            Ok(bytes) => {
                assert_eq!(numeric::value(&bytes), Some(value.value()));
                assert_eq!(Scaled::from_sql(&Type::NUMERIC, &bytes).ok(), Some(value.scaled()));
            }
            Err(error) => assert_eq!(
                (error, reference::text::write(&value.value(), 10, 300, halfeven::Rounding::Exact)),
                (NumericError::Endless, None)
            ),
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn known_bytes() {
    type Wide = Decimal<2, i128>;
    assert_eq!(decode::<Wide>("000200000000000100480bb8"), Ok(lit!(72.3)));
    assert_eq!(
        encode(Decimal::<1>::from_raw(723)),
        Ok(vec![0, 2, 0, 0, 0, 0, 0, 1, 0, 0x48, 0x0b, 0xb8])
    );
    assert_eq!(encode(Wide::ZERO), Ok(vec![0, 0, 0, 0, 0, 0, 0, 2]));
    assert_eq!(encode(Ticks::<3>::EPSILON), Err(NumericError::Endless));
    assert_eq!(decode::<Fixed<8, 8>>("0001ffff0000000103e8"), Err(NumericError::TooManyPlaces));
    let faults = [
        ("00000000c0000000", NumericError::NotFinite),
        ("00000000d0000020", NumericError::NotFinite),
        ("00000000f0000020", NumericError::NotFinite),
        ("0001000a000000000003", NumericError::Overflow),
        ("00017fff000000000001", NumericError::Overflow),
        ("0001ffff00000003000a", NumericError::TooManyPlaces),
        ("00018000000000000001", NumericError::TooManyPlaces),
        ("", NumericError::Malformed),
        ("000000000000000000", NumericError::Malformed),
        ("0001000000000000", NumericError::Malformed),
        ("00010000000000002710", NumericError::Malformed),
        ("0000000080000000", NumericError::Malformed),
    ];
    for (hex, error) in faults {
        assert_eq!(decode::<Wide>(hex), Err(error), "{hex}");
    }
    assert!(!<Wide as FromSql>::accepts(&Type::FLOAT8));
}

#[test]
fn the_bytes_of_another_type_are_not_read() {
    for (column, expected) in [
        (Type::INT8, NumericError::Malformed),
        (Type::MONEY, NumericError::Malformed),
        (Type::FLOAT8, NumericError::Float),
    ] {
        let error = Decimal::<2>::from_sql(&column, &1999i64.to_be_bytes()).unwrap_err();
        assert_eq!(error.downcast_ref(), Some(&expected));
    }
}
