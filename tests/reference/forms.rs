//! Other systems' forms of an amount, as strings of bits and of digits.

use halfeven::Rounding::Exact;

use crate::{BigInt, Ratio};

/// The count and the exponent of a decimal128, by section 3.5.2 of IEEE 754, unless it is an infinity or a NaN.
pub fn decimal128(bits: u128) -> Option<(BigInt, i32)> {
    let text = format!("{bits:0128b}");
    let (sign, rest) = text.split_at(1);
    let (biased, coefficient) = match rest.strip_prefix("11") {
        Some(rest) if rest.starts_with("11") => return None,
        Some(rest) => (&rest[..14], format!("100{}", &rest[14..])),
        None => (&rest[..14], rest[14..].to_owned()),
    };
    let magnitude = BigInt::parse_bytes(coefficient.as_bytes(), 2).unwrap();
    let magnitude = if magnitude.to_string().len() > 34 { BigInt::ZERO } else { magnitude };
    let exponent = i32::from_str_radix(biased, 2).unwrap() - 6176;
    Some((if sign == "1" { -magnitude } else { magnitude }, exponent))
}

/// The key of a value of up to 39 digits, by the table in its documentation.
pub fn sort_key(value: &Ratio) -> Vec<u8> {
    if value.is_negative() {
        return sort_key(&-value).into_iter().map(|byte| 255 - byte).collect();
    }
    if value.is_zero() {
        return [vec![128], vec![0; 17]].concat();
    }
    let exponent = value.exponent(10) + 1;
    let digits = (value * &Ratio::whole(10).pow(39 - exponent)).round(Exact).unwrap().to_string();
    let leading = digits[..38].parse::<u128>().unwrap().to_be_bytes();
    [&[(192 + exponent) as u8][..], &leading, &[digits[38..].parse().unwrap()]].concat()
}
