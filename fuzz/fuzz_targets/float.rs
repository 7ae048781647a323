//! Floats in and out, against the reference.

#![no_main]

use halfeven_fuzz::{Result, Unstructured, fuzz_any_type, number};
use reference::{Subject, check};

fn test<T: Subject>(mut input: Unstructured) -> Result<()> {
    let value: T = number(&mut input)?;
    check::float::to_float(value);
    check::float::from_float::<T>(f64::from_bits(
        value.to_f64().to_bits() ^ input.arbitrary::<u64>()?,
    ));
    Ok(())
}

fuzz_any_type!(test);
