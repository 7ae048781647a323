//! `DynDecimal` and `RoundedDecimal`: every operation, and any text.

#![no_main]

use halfeven::{DynDecimal, RoundedDecimal, Rounding};
use reference::check::{dynamic, rounded};

libfuzzer_sys::fuzz_target!(|input: (DynDecimal, DynDecimal, u8, i8, Rounding, &str)| {
    let (a, b, scale, n, mode, text) = input;
    dynamic::pair(a, b, u32::from(scale) % 39, mode);
    dynamic::single(a, u32::from(scale) % 39, n.into(), mode);
    dynamic::parse(text);
    rounded::to_significant(a, b, u32::from(scale) % 41 + 1, mode);
    if let [Ok(a), Ok(b)] =
        [a, b].map(|value| RoundedDecimal::from_number(value, Rounding::HalfEven))
    {
        rounded::pair(a, b);
        rounded::single(a, u32::from(scale) % 45, n.into(), mode);
    }
});
