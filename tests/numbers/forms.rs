//! Amounts as other systems store them. `tests/formats` checks them against those systems' own crates.

use halfeven::{DynDecimal, Error, dec};
use proptest::prelude::*;
use reference::BigInt;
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

#[test]
fn twos_complement_of_any_length_is_read() {
    let cases = (dynamic(), prop_oneof![Just(0), 0..45u32], -1..=1i32, 0..40usize, 0..=39u32);
    for_all(4000, cases, |(x, zeros, step, padding, scale)| {
        let count = x.raw() * BigInt::from(10).pow(zeros) + step;
        let padding = vec![if count < BigInt::ZERO { 0xff } else { 0 }; padding];
        check::from_be_slice(&[padding, count.to_signed_bytes_be()].concat(), scale);
    });
    for length in 0..=34 {
        for first in [0, 1, 0x7f, 0x80, 0xff] {
            for (second, rest) in [(0, 0), (0x7f, 0xff), (0x80, 0), (0xff, 0xff)] {
                let bytes = [&[first, second][..], &[rest; 32]].concat();
                check::from_be_slice(&bytes[..length], 0);
                check::from_be_slice(&bytes[..length], 38);
            }
        }
    }
    assert_eq!(DynDecimal::from_be_slice(&vec![0xff; 1 << 20], 2), Ok(dec!(-0.01)));
}

#[test]
fn twos_complement_is_written_at_the_scale_of_the_schema() {
    let cases = (dynamic(), 0..=38u32, 0..40usize);
    for_all(4000, cases, |(x, scale, length)| {
        check::write_be_slice(x, scale, length);
        check::write_be_slice(x, x.scale(), length);
    });
    for count in [-129, -128, -1, 0, 127, 128] {
        (0..3).for_each(|length| check::write_be_slice(count.into(), 0, length));
    }
    check::write_be_slice(DynDecimal::MIN, 38, 32);
    assert_eq!(dec!(0).write_be_slice(39, &mut [0; 32]), Err(Error::TooManyPlaces));
}

#[test]
fn keys_sort_as_their_values_do() {
    for_all(1000, (dynamic(), dynamic(), -1..=1i128), |(a, b, step)| {
        check::sort_keys(a, b);
        let neighbour = DynDecimal::new(a.raw().saturating_add(step), a.scale()).unwrap();
        check::sort_keys(neighbour, a.normalize());
    });
    for count in [i128::MIN, -1, 0, 1, 10i128.pow(38) - 1, 10i128.pow(38), i128::MAX] {
        for scale in 0..=38 {
            check::sort_keys(DynDecimal::new(count, scale).unwrap(), dec!(1));
        }
    }
}

#[test]
fn only_a_key_is_read_as_one() {
    for value in [DynDecimal::MIN, dec!(-1.5), dec!(0), dec!(1e-38), DynDecimal::MAX] {
        let key = value.sort_key();
        for (position, byte) in (0..18).flat_map(|at| (0..=255).map(move |byte| (at, byte))) {
            let mut damaged = key;
            damaged[position] = byte;
            check::from_sort_key(&damaged);
        }
        for bytes in [&[], &key[..17], &[&key[..], &[0]].concat()] {
            assert_eq!(DynDecimal::from_sort_key(bytes), Err(Error::Malformed));
        }
    }
}
