//! Reading decimal text and printing it again, against the reference.

#![no_main]

use halfeven::Rounding::HalfEven;
use halfeven_fuzz::{Result, Unstructured, fuzz_any_type, text};
use reference::{Subject, check};

fn test<T: Subject>(mut input: Unstructured) -> Result<()> {
    let (places, text) = (input.int_in_range(0..=80)?, text(input));
    check::text::read::<T>(&text, 10);
    if let Ok(value) = T::parse_round(&text, HalfEven) {
        check::text::write(value, places);
    }
    Ok(())
}

fuzz_any_type!(test);
