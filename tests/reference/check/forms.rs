//! Other systems' forms of an amount against the reference.

use halfeven::Rounding::{Exact, HalfEven, TowardZero};
use halfeven::{DynDecimal, Error, RoundedDecimal};

use super::dynamic::{Parts, fitted, parts, value};
use crate::{BigInt, Ratio, forms};

/// `count` × 10^`exponent` as a `DynDecimal`, or why it is not one.
fn exact(count: &BigInt, exponent: i32) -> Result<Parts, Error> {
    // A count here has under 200 digits, so a longer shift has the same outcome.
    let exponent = exponent.clamp(-300, 300);
    let value = &Ratio::whole(count.clone()) * &Ratio::whole(10).pow(exponent);
    let whole_part = value.round(TowardZero).unwrap();
    let cause =
        if i128::try_from(whole_part).is_ok() { Error::TooManyPlaces } else { Error::Overflow };
    fitted(&value, exponent.min(0).unsigned_abs()).ok_or(cause)
}

#[inline]
pub fn from_exponent(count: i128, exponent: i32) {
    let outcome = DynDecimal::from_exponent(count, exponent);
    assert_eq!(outcome.map(parts), exact(&count.into(), exponent));
}

#[inline]
pub fn from_decimal128(bits: u128) {
    let expected = forms::decimal128(bits)
        .ok_or(Error::NotFinite)
        .and_then(|(count, exponent)| exact(&count, exponent));
    assert_eq!(DynDecimal::from_decimal128(bits).map(parts), expected);
    let expected = match expected {
        Ok((count, _)) if count.magnitude().to_string().len() > 34 => Err(Error::Overflow),
        Err(Error::TooManyPlaces) => Err(Error::Inexact),
        other => other,
    };
    assert_eq!(RoundedDecimal::from_decimal128(bits).map(super::rounded::parts), expected);
}

#[inline]
pub fn to_decimal128(number: DynDecimal) {
    let digits = number.raw().unsigned_abs().to_string();
    let excess = digits.get(34..).unwrap_or_default();
    let expected = if excess.bytes().all(|digit| digit == b'0') {
        let exponent = excess.len() as i32 - number.scale() as i32;
        Ok(Some((number.raw() / BigInt::from(10).pow(excess.len() as u32), exponent)))
    } else {
        Err(Error::Inexact)
    };
    assert_eq!(number.to_decimal128().map(forms::decimal128), expected);
    if let Ok(rounded) = RoundedDecimal::from_number(number, HalfEven) {
        let read = rounded.to_decimal128().and_then(RoundedDecimal::from_decimal128);
        assert_eq!(read.map(super::rounded::parts), Ok(super::rounded::parts(rounded)));
    }
}

/// Requires at most 80 bytes, besides any that only extend the sign.
#[inline]
pub fn from_be_slice(bytes: &[u8], scale: u32) {
    let expected = match (bytes, scale) {
        (_, 39..) => Err(Error::TooManyPlaces),
        ([], _) => Err(Error::Malformed),
        _ => exact(&BigInt::from_signed_bytes_be(bytes), -(scale as i32)),
    };
    assert_eq!(DynDecimal::from_be_slice(bytes, scale).map(parts), expected);
}

/// Requires a scale of up to 38.
#[inline]
pub fn write_be_slice(number: DynDecimal, scale: u32, length: usize) {
    let count = (&value(number) * &Ratio::whole(10).pow(scale as i32)).round(Exact);
    let expected = match count.as_ref().map(BigInt::to_signed_bytes_be) {
        None => Err(Error::Inexact),
        Some(shortest) if shortest.len() > length => Err(Error::Overflow),
        Some(shortest) => Ok(shortest),
    };
    let mut bytes = vec![0x55; length];
    assert_eq!(number.write_be_slice(scale, &mut bytes).map(<[u8]>::to_vec), expected);
    if expected.is_ok() {
        assert_eq!(Some(BigInt::from_signed_bytes_be(&bytes)), count);
        assert_eq!(DynDecimal::from_be_slice(&bytes, scale), Ok(number));
    } else {
        assert_eq!(bytes, vec![0x55; length]);
    }
}

#[inline]
pub fn sort_keys(a: DynDecimal, b: DynDecimal) {
    assert_eq!(a.sort_key()[..], forms::sort_key(&value(a)));
    assert_eq!(a.sort_key().cmp(&b.sort_key()), value(a).cmp(&value(b)));
    let fewest_places = (0..=38).find_map(|places| fitted(&value(a), places));
    assert_eq!(DynDecimal::from_sort_key(&a.sort_key()).ok().map(parts), fewest_places);
}

/// No bytes are read but the key of the value that they give.
#[inline]
pub fn from_sort_key(bytes: &[u8]) {
    match DynDecimal::from_sort_key(bytes) {
        Ok(number) => assert_eq!(bytes, forms::sort_key(&value(number))),
        Err(error) => assert_eq!(error, Error::Malformed),
    }
}
