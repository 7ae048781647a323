//! The values of floats, and the float nearest to a value.

use crate::Ratio;

/// The exact value of a finite float.
pub fn value(float: f64) -> Option<Ratio> {
    let (field, fraction) = ((float.to_bits() >> 52 & 0x7ff) as i32, float.to_bits() % (1 << 52));
    let magnitude = match field {
        0x7ff => return None,
        0 => &Ratio::whole(fraction) * &Ratio::whole(2).pow(-1074),
        _ => &Ratio::whole(fraction + (1 << 52)) * &Ratio::whole(2).pow(field - 1075),
    };
    Some(if float.is_sign_negative() { -&magnitude } else { magnitude })
}

/// `value` rounded half to even to `precision` bits, none of them below 2^`least`. Each float
/// operation here is exact.
fn nearest(value: &Ratio, precision: i32, least: i32) -> f64 {
    let last_bit = (value.exponent(2) + 1 - precision).max(least);
    let significand =
        u64::try_from((&value.abs() / &Ratio::whole(2).pow(last_bit)).nearest()).unwrap();
    let magnitude = significand as f64 * f64::from_bits(((1023 + last_bit) as u64) << 52);
    if value.is_negative() { -magnitude } else { magnitude }
}

/// Requires a value within the range of some number type.
pub fn nearest_f64(value: &Ratio) -> f64 {
    nearest(value, 53, -1000)
}

pub fn nearest_f32(value: &Ratio) -> f32 {
    nearest(value, 24, -149) as f32
}
