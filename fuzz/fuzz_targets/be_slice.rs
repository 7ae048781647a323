//! Two's complement of any length, against the reference.

#![no_main]

use halfeven::DynDecimal;
use reference::check::forms;

libfuzzer_sys::fuzz_target!(|input: (DynDecimal, u8, u8, &[u8])| {
    let (number, scale, length, bytes) = input;
    let (scale, length) = (u32::from(scale), usize::from(length % 40));
    forms::from_be_slice(&bytes[..bytes.len().min(80)], scale % 40);
    forms::write_be_slice(number, scale % 39, length);
});
