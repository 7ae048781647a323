//! Other systems' forms of an amount, as strings of bits and of digits.

use crate::BigInt;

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
