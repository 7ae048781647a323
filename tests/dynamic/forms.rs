//! Amounts as other systems store them. `tests/formats` checks them against those systems' own crates.

use halfeven::{DynDecimal, Error, dec};
use proptest::prelude::*;
use reference::check::forms as check;
use reference::samples::{dynamic, for_all};

#[test]
fn a_count_takes_any_exponent() {
    for_all(3000, (dynamic(), -80..42), |(x, exponent)| check::from_exponent(x.raw(), exponent));
    for count in [0, 1, -1, 10i128.pow(38), i128::MIN, i128::MAX] {
        for exponent in [i32::MIN, -78, -77, -76, -39, -38, 0, 1, 38, 39, i32::MAX] {
            check::from_exponent(count, exponent);
        }
    }
}

#[test]
fn any_decimal128_is_read_exactly_or_refused() {
    let encoded = (dynamic(), 6096..6220u128).prop_map(|(x, biased)| {
        u128::from(x.is_negative()) << 127 | biased << 113 | (x.raw().unsigned_abs() % (1 << 113))
    });
    for_all(3000, prop_oneof![4 => encoded, 1 => any::<u128>()], check::from_decimal128);
    // Every sign and kind, with a zero, the greatest coefficient, and the first that is not canonical.
    for top in 0..64 {
        for rest in [0, 1, 10u128.pow(34) - 1, 10u128.pow(34), 0x20 << 113, (1 << 122) - 1] {
            check::from_decimal128(top << 122 | rest);
            check::from_decimal128(top << 122 | 0x1e << 113 | rest);
        }
    }
}

#[test]
fn a_decimal128_is_written_with_every_digit() {
    for_all(3000, dynamic(), check::to_decimal128);
    assert_eq!(dec!(-0.00).to_decimal128(), Ok(0x303c << 112));
    assert_eq!(dec!(1e38).to_decimal128(), Ok(0x304a << 112 | 10u128.pow(33)));
    assert_eq!(DynDecimal::MIN.to_decimal128(), Err(Error::Inexact));
}
