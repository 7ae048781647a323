//! Money from text: the value that the reference reads, and a round trip.

#![no_main]

use halfeven::money::Money;
use reference::{Ratio, text};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Ok(money) = input.parse::<Money>() else { return };
    let (amount, code) = input.split_once(' ').unwrap();
    let per_major = Ratio::whole(10).pow(money.currency().minor_units() as i32);
    assert_eq!(&text::decimal(amount) * &per_major, Ratio::whole(money.minor()));
    assert!(code.split(':').next().unwrap().eq_ignore_ascii_case(money.currency().code()));
    assert_eq!(format!("{money:#}").parse(), Ok(money));
    assert_eq!(Money::parse(&money.to_string(), money.currency()), Ok(money));
});
