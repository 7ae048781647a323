//! C formats: whatever is accepted fills its width, and prints the value to its last place.

#![no_main]

use halfeven::{Decimal, Printf};
use reference::{Ratio, Subject, text};

libfuzzer_sys::fuzz_target!(|input: (Decimal<9, i128>, &str)| {
    let (value, format) = input;
    let printf = match Printf::new(format) {
        Ok(printf) => printf,
        Err(error) => return assert!(format.is_char_boundary(error.position())),
    };
    let printed = printf.format(value).to_string();
    // With literal text around it, the number cannot be told from the rest.
    if !format.starts_with('%')
        || format.matches('%').count() > 1
        || format.find(|c| "fFeEgGaA".contains(c)) != Some(format.len() - 1)
    {
        return;
    }
    let width = format
        .trim_start_matches(['%', '-', '+', ' ', '#', '0'])
        .split(|c: char| !c.is_ascii_digit())
        .next()
        .unwrap();
    assert!(printed.len() >= width.parse().unwrap_or(0));

    let printed = printed.trim().to_lowercase();
    let (radix, letter, base) = if printed.contains('x') { (16, 'p', 2) } else { (10, 'e', 10) };
    let (digits, exponent) = printed.split_once(letter).unwrap_or((&printed, "0"));
    let scale = Ratio::whole(base).pow(exponent.parse().unwrap());
    let last_place = &Ratio::whole(radix)
        .pow(-(digits.split_once('.').map_or(0, |(_, places)| places.len()) as i32))
        * &scale;
    let error = &(&text::read(digits, radix).unwrap() * &scale) - &value.value();
    assert!(&error.abs() * &Ratio::whole(2) <= last_place, "{format} of {value}: {printed}");
});
