//! Every division method and its steps, against the reference.

#![no_main]

use reference::check;

libfuzzer_sys::fuzz_target!(|input: (u128, u64, u8)| {
    let (dividend, divisor, bits) = (input.0, input.1, u32::from(input.2 % 65));
    check::divide::unsigned(dividend, divisor, bits);
    check::divide::unsigned(
        dividend.checked_rem(u128::from(divisor) << bits).unwrap_or(0),
        divisor,
        bits,
    );
    check::divide::signed(dividend as i128, divisor as i64, bits.min(63));
});
