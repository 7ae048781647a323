//! PostgreSQL's binary NUMERIC, against the reference.

#![no_main]

use halfeven::Rounding::Exact;
use halfeven::Scaled;
use halfeven_fuzz::{Result, Unstructured, fuzz_any_type};
use postgres_types::{FromSql, ToSql, Type};
use reference::{Subject, numeric};

fn test<T: Subject>(input: Unstructured) -> Result<()> {
    let bytes = input.take_rest();
    let decoded = Scaled::from_sql(&Type::NUMERIC, bytes).ok().map(T::from);
    assert_eq!(decoded, numeric::value(bytes).and_then(|value| T::rounded(&value, Exact).ok()));
    if let Some(value) = decoded {
        let mut encoded = Default::default();
        value.scaled().to_sql(&Type::NUMERIC, &mut encoded).unwrap();
        assert_eq!(numeric::value(&encoded), Some(value.value()));
    }
    Ok(())
}

fuzz_any_type!(test);
