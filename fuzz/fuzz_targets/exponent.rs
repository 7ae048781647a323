//! A count and an exponent, against the reference.

#![no_main]

use reference::check::forms;

libfuzzer_sys::fuzz_target!(|input: (i128, u8, i32)| {
    let (count, zeros, exponent) = input;
    // Only a count that ends in zeros can have more than 38 places.
    let count = count.checked_mul(10i128.pow(u32::from(zeros % 39))).unwrap_or(count);
    forms::from_exponent(count, exponent);
});
