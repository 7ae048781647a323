//! Reading text in any radix, against the reference.

#![no_main]

use halfeven_fuzz::{Result, Unstructured, fuzz_any_type, text};
use reference::{Subject, check};

fn test<T: Subject>(mut input: Unstructured) -> Result<()> {
    let radix = input.int_in_range(2..=16)?;
    check::text::read::<T>(&text(input), radix);
    Ok(())
}

fuzz_any_type!(test);
