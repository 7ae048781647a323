//! Arithmetic, roots and powers, against the reference.

#![no_main]

use halfeven::{Decimal, Fixed};
use halfeven_fuzz::{Result, Unstructured, fuzz_any_type, number};
use reference::Subject;
use reference::check::{arithmetic, power};

fn test<T: Subject>(mut input: Unstructured) -> Result<()> {
    let input = &mut input;
    let (a, b): (T, T) = (number(input)?, number(input)?);
    match input.int_in_range(0..=6)? {
        0 => arithmetic::unary(a),
        1 => arithmetic::operators(a, b),
        2 => arithmetic::in_every_mode(a, b),
        3 => arithmetic::across(a, b, number::<T>(input)?),
        4 => arithmetic::across(a, number::<Decimal<6>>(input)?, number::<Fixed<40, 20>>(input)?),
        5 => power::roots(a, b),
        _ => power::power(a, input.int_in_range(-300..=300)?),
    }
    Ok(())
}

fuzz_any_type!(test);
