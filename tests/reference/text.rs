//! Reading and writing digits, by definition.

use halfeven::Rounding;
use num_bigint::BigInt;

use crate::{Format, Ratio};

/// The value of `[+-]digits[.digits]` in any radix, and in radix 10 of `e[+-]digits` after it.
/// An exponent so large that its size no longer matters is cut down.
pub fn read(text: &str, radix: u32) -> Option<Ratio> {
    let (negative, rest) = take_sign(text);
    let prefixes: &[&str] = match radix {
        2 => &["0b", "0B"],
        8 => &["0o", "0O"],
        16 => &["0x", "0X"],
        _ => &[],
    };
    let rest = prefixes.iter().find_map(|prefix| rest.strip_prefix(prefix)).unwrap_or(rest);
    let (digits, exponent) =
        rest.split_once(['e', 'E']).filter(|_| radix == 10).unwrap_or((rest, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = natural(&format!("{whole}{fraction}"), radix)?;
    let (shrinks, exponent) = take_sign(exponent);
    let exponent =
        i32::try_from(natural(exponent, 10)?.min(BigInt::from(text.len() + 1000))).ok()?;
    let scale =
        Ratio::whole(radix).pow(if shrinks { -exponent } else { exponent } - fraction.len() as i32);
    Some(&Ratio::whole(if negative { -digits } else { digits }) * &scale)
}

/// The value of decimal text that is known to be well formed.
pub fn decimal(text: &str) -> Ratio {
    read(text, 10).unwrap()
}

fn take_sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

fn natural(digits: &str, radix: u32) -> Option<BigInt> {
    digits
        .chars()
        .all(|digit| digit.is_digit(radix))
        .then(|| BigInt::parse_bytes(digits.as_bytes(), radix))?
}

/// `value` rounded to `places` places, which may be negative. There is no minus zero.
pub fn write(value: &Ratio, radix: u32, places: i32, mode: Rounding) -> Option<String> {
    let scaled = (value * &Ratio::whole(radix).pow(places)).round(mode)?
        * BigInt::from(radix).pow((-places).max(0) as u32);
    let (sign, places) = (if scaled < BigInt::ZERO { "-" } else { "" }, places.max(0) as usize);
    let digits = format!("{:0>1$}", scaled.magnitude().to_str_radix(radix), places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    Some(format!("{sign}{whole}{}{fraction}", if places == 0 { "" } else { "." }))
}

pub fn trimmed(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// `value` rounded to `digits` significant digits.
pub fn significant(value: &Ratio, digits: i32, mode: Rounding) -> Option<Ratio> {
    let scale = Ratio::whole(10).pow(digits - 1 - value.exponent(10));
    Some(&Ratio::whole((value * &scale).round(mode)?) / &scale)
}

/// `value` as `1.25e3`, with `places` places.
pub fn scientific(value: &Ratio, places: i32) -> String {
    let rounded = significant(value, places + 1, Rounding::HalfEven).unwrap();
    let exponent = rounded.exponent(10);
    format!(
        "{}e{exponent}",
        write(&(&rounded / &Ratio::whole(10).pow(exponent)), 10, places, Rounding::Exact).unwrap()
    )
}

/// All of a decimal's places, and for other formats the fewest that read back as `count`.
pub fn display(format: &Format, count: &BigInt) -> String {
    let to_places = |places| write(&format.value(count), 10, places, Rounding::HalfEven).unwrap();
    let reads_back =
        |text: &String| format.round(&decimal(text), Rounding::HalfEven).as_ref() == Ok(count);
    match format.places {
        Some(places) => to_places(places as i32),
        None => (0..).map(to_places).find(reads_back).unwrap(),
    }
}
