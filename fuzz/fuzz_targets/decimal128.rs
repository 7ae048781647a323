//! IEEE 754's decimal128, against the reference.

#![no_main]

use halfeven::DynDecimal;
use reference::check::forms;

libfuzzer_sys::fuzz_target!(|input: (u128, DynDecimal)| {
    forms::from_decimal128(input.0);
    forms::to_decimal128(input.1);
});
