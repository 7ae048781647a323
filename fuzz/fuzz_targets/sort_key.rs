//! The key that sorts, against the reference.

#![no_main]

use halfeven::DynDecimal;
use reference::check::forms;

libfuzzer_sys::fuzz_target!(|input: (DynDecimal, DynDecimal, &[u8])| {
    let (a, b, bytes) = input;
    forms::sort_keys(a, b);
    forms::from_sort_key(bytes);
    // Changes to a good key reach further than bytes from nowhere.
    let mut key = a.sort_key();
    key.iter_mut().zip(bytes).for_each(|(byte, change)| *byte ^= change);
    forms::from_sort_key(&key);
});
