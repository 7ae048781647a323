//! A copybook's clauses, against the reference.

#![no_main]

use halfeven_fuzz::{Unstructured, text};
use reference::check;

const PIECES: &str = "PIC |PICTURE |IS |USAGE |SIGN |LEADING |TRAILING |SEPARATE |CHARACTER |BLANK |\
    DISPLAY |BINARY |PACKED-DECIMAL |COMP|COMPUTATIONAL|-3|-4|-5|-6|S|9|V|P|(2)|(18)| ";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check::packed::from_picture(&text(Unstructured::new(bytes)));
    // A byte past ASCII stands for a whole word, which a fuzzer would be slow to spell.
    let pieces: Vec<_> = PIECES.split('|').collect();
    let spelt = bytes.iter().take(100).map(|&byte| match byte {
        ..0x80 => char::from(byte).to_string(),
        _ => pieces[usize::from(byte) % pieces.len()].to_owned(),
    });
    check::packed::from_picture(&spelt.collect::<String>());
});
