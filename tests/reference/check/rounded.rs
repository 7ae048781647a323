//! Rounding to significant digits, and `RoundedDecimal`: values and scales.

use halfeven::Rounding::{Exact, HalfEven, TowardZero};
use halfeven::{DynDecimal, Error, RoundedDecimal, Rounding};
use num_bigint::BigInt;

use super::dynamic::{self, Parts, fitted};
use crate::elementary::Function;
use crate::{Ratio, float, text};

pub fn parts(number: RoundedDecimal) -> Parts {
    dynamic::parts(number.into())
}

pub fn value(number: RoundedDecimal) -> Ratio {
    dynamic::value(number.into())
}

/// `exact` as a `DynDecimal` of at most `digits` digits, by the decimal specification's rules.
pub fn significant(exact: &Ratio, digits: u32, natural: u32, mode: Rounding) -> Option<Parts> {
    let places_of = |value: &Ratio| match value.is_zero() {
        true => 38,
        false => (i64::from(digits) - 1 - i64::from(value.exponent(10))).min(38) as i32,
    };
    let unit = Ratio::whole(10).pow(-places_of(exact));
    let rounded = &Ratio::whole((exact / &unit).round(mode)?) * &unit;
    let most = places_of(&rounded).max(0) as u32;
    let fewest = (0..=most).find(|&places| fitted(&rounded, places).is_some())?;
    fitted(&rounded, if rounded == *exact { natural.clamp(fewest, most) } else { most })
}

/// The same as a `RoundedDecimal`.
pub fn rounded(exact: &Ratio, natural: u32, mode: Rounding) -> Option<Parts> {
    significant(exact, 34, natural, mode)
        .filter(|(count, _)| count.magnitude().to_string().len() <= 34)
}

/// It rounds as the root does, to any number of places up to 38.
fn root(x: &Ratio) -> Ratio {
    x.root_between(&(BigInt::from(10).pow(38) * 2u8))
}

/// The five operations of a `DynDecimal` that take a number of digits.
#[inline]
pub fn to_significant(a: DynDecimal, b: DynDecimal, digits: u32, mode: Rounding) {
    let (x, y, s, t) = (&dynamic::value(a), &dynamic::value(b), a.scale(), b.scale());
    let check = |outcome: Result<DynDecimal, Error>, exact: Option<Ratio>, natural| {
        let expected = exact.and_then(|exact| significant(&exact, digits, natural, mode));
        assert_eq!(outcome.ok().map(dynamic::parts), expected, "{a} and {b} to {digits} by {mode}");
    };
    check(a.add_to_significant(b, digits, mode), Some(x + y), s.max(t));
    check(a.sub_to_significant(b, digits, mode), Some(x - y), s.max(t));
    check(a.mul_to_significant(b, digits, mode), Some(x * y), s + t);
    check(
        a.div_to_significant(b, digits, mode),
        (!y.is_zero()).then(|| x / y),
        s.saturating_sub(t),
    );
    check(a.round_to_significant(digits, mode), Some(x.clone()), s);
    if digits <= 38 {
        check(
            a.sqrt_to_significant(digits, mode),
            (!x.is_negative()).then(|| root(x)),
            s.div_ceil(2),
        );
    }
    assert_eq!(RoundedDecimal::from_number(a, mode).ok().map(parts), rounded(x, s, mode));
}

pub fn remainder(x: &Ratio, y: &Ratio) -> Ratio {
    x - &(&Ratio::whole((x / y).round(TowardZero).unwrap()) * y)
}

/// Every operation on two values.
#[inline]
pub fn pair(a: RoundedDecimal, b: RoundedDecimal) {
    let (x, y, s, t) = (&value(a), &value(b), a.scale(), b.scale());
    let check = |outcome: Option<RoundedDecimal>, exact: Option<Ratio>, natural| {
        let expected = exact.and_then(|exact| rounded(&exact, natural, HalfEven));
        assert_eq!(outcome.map(parts), expected, "{a} and {b}");
    };
    check(a.checked_add(b), Some(x + y), s.max(t));
    check(a.checked_sub(b), Some(x - y), s.max(t));
    check(a.checked_mul(b), Some(x * y), s + t);
    check(a.checked_div(b), (!y.is_zero()).then(|| x / y), s.saturating_sub(t));
    let rest = (!y.is_zero()).then(|| remainder(x, y));
    assert_eq!(a.checked_rem(b).map(value), rest);
    check(a.checked_rem(b), rest, s.max(t));
    let (least, most) = (value(RoundedDecimal::MIN), value(RoundedDecimal::MAX));
    let clamped = |exact: Ratio| Some(exact.clamp(least.clone(), most.clone()));
    check(Some(a.saturating_add(b)), clamped(x + y), s.max(t));
    check(Some(a.saturating_sub(b)), clamped(x - y), s.max(t));
    check(Some(a.saturating_mul(b)), clamped(x * y), s + t);
    assert_eq!(a.cmp(&b), x.cmp(y));
}

/// Every operation on one value, but for the elementary functions.
#[inline]
pub fn single(a: RoundedDecimal, places: u32, n: i32, mode: Rounding) {
    let (x, scale) = (&value(a), a.scale());
    let at = |places: u32, mode| {
        let unit = Ratio::whole(10).pow(-(places as i32));
        (x / &unit).round(mode).map(|count| &Ratio::whole(count) * &unit)
    };
    let (fewer, padded) = match at(places, mode) {
        Some(near) => (fitted(&near, places.min(scale)), rounded(&near, places, Exact)),
        None => (Some(parts(a)), Some(parts(a))),
    };
    assert_eq!(Some(parts(a.round_to_places(places, mode))), fewer);
    assert_eq!(Some(parts(a.rescale(places, mode))), padded);
    let modes = [Rounding::Floor, Rounding::Ceiling, HalfEven, TowardZero];
    assert_eq!(
        [a.floor(), a.ceil(), a.round(), a.trunc()].map(|whole| Some(parts(whole))),
        modes.map(|mode| rounded(&at(0, mode).unwrap(), 0, Exact))
    );
    assert_eq!(
        [-a, a.abs()].map(|signed| Some(parts(signed))),
        [-x, x.abs()].map(|y| fitted(&y, scale))
    );
    assert_eq!(Some(parts(a.normalize())), rounded(x, 0, Exact));

    let power = (!x.is_zero() || n >= 0).then(|| x.pow(n));
    let natural = if x.is_zero() { 0 } else { scale * n.max(0) as u32 };
    assert_eq!(
        a.checked_powi(n).map(parts),
        power.and_then(|power| rounded(&power, natural, HalfEven))
    );
    let root = (!x.is_negative()).then(|| root(x));
    assert_eq!(
        a.checked_sqrt().map(parts),
        root.and_then(|root| rounded(&root, scale.div_ceil(2), HalfEven))
    );

    let float = a.to_f64() / 7.0f64.powi(n % 40);
    let [exact, printed] = [float::value(float).unwrap(), text::decimal(&float.to_string())];
    assert_eq!(RoundedDecimal::from_f64(float, mode).ok().map(parts), rounded(&exact, 0, mode));
    assert_eq!(
        RoundedDecimal::from_f64_shortest(float).ok().map(parts),
        rounded(&printed, 0, HalfEven)
    );
    assert_eq!(a.to_string().parse().map(parts), Ok(parts(a)));
}

/// The functions that Python's `decimal` lacks.
#[inline]
pub fn trigonometry(a: RoundedDecimal, b: RoundedDecimal) {
    use Function::*;
    let outcomes = [
        (Sin, a.checked_sin()),
        (Cos, a.checked_cos()),
        (Tan, a.checked_tan()),
        (Asin, a.checked_asin()),
        (Acos, a.checked_acos()),
        (Atan, a.checked_atan()),
        (Atan2, a.checked_atan2(b)),
        (SinPi, a.checked_sin_pi()),
        (Log2, a.checked_log2()),
        (Root(3), a.checked_root(3)),
    ];
    for (function, outcome) in outcomes {
        let exact = function.stand_in(&value(a), &value(b), &BigInt::from(10).pow(38)).ok();
        let expected = exact.and_then(|exact| rounded(&exact, 0, HalfEven));
        assert_eq!(outcome.map(parts), expected, "{function:?} of {a} and {b}");
    }
}
