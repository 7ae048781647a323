//! `DynDecimal`: its values, and the scales that they come with.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use halfeven::{Buffer, Decimal, DynDecimal, Error, I32F32, I256, Rounding, Ticks};
use num_bigint::BigInt;

use super::rounds;
use crate::{Format, Ratio, Subject, float, text};

/// A count and a scale.
pub type Parts = (BigInt, u32);

pub fn parts(value: DynDecimal) -> Parts {
    (value.raw().into(), value.scale())
}

fn format(scale: u32) -> &'static Format {
    static FORMATS: LazyLock<Vec<Format>> = LazyLock::new(|| {
        let of = |scale| Format::new(BigInt::from(10).pow(scale), 128, true, Some(scale));
        (0..=38).map(of).collect()
    });
    &FORMATS[scale as usize]
}

pub fn value(number: DynDecimal) -> Ratio {
    format(number.scale()).value(&number.raw().into())
}

/// The greatest scale, up to `natural` and 38, at which `value` is exact and fits.
pub fn fitted(value: &Ratio, natural: u32) -> Option<Parts> {
    (0..=natural.min(38))
        .rev()
        .find_map(|scale| Some((format(scale).checked(value, Rounding::Exact).ok()?, scale)))
}

/// Asserts that `outcome` is `value` rounded once to `scale`.
#[track_caller]
pub fn at_scale(outcome: Result<DynDecimal, Error>, value: &Ratio, scale: u32, mode: Rounding) {
    assert!(outcome.iter().all(|result| result.scale() == scale), "{outcome:?} at {scale}");
    let count = outcome.map(|result| result.raw().into());
    let place = format(scale).place(value);
    assert!(format(scale).accepts(&count, &place, mode), "{outcome:?} for {value:?} by {mode:?}");
}

/// Every operation on two values.
#[expect(deprecated, reason = "those methods must keep working")]
#[inline]
pub fn pair(a: DynDecimal, b: DynDecimal, scale: u32, mode: Rounding) {
    let (x, y, larger) = (&value(a), &value(b), a.scale().max(b.scale()));
    assert_eq!(a.checked_add(b).map(parts), fitted(&(x + y), larger));
    assert_eq!(a.checked_sub(b).map(parts), fitted(&(x - y), larger));
    assert_eq!(a.checked_mul(b).map(parts), fitted(&(x * y), a.scale() + b.scale()));
    let total = DynDecimal::try_sum([b, b, a, DynDecimal::MAX, -DynDecimal::MAX]);
    assert_eq!(total.ok().map(parts), fitted(&(&(y + y) + x), larger));
    assert_eq!((a.cmp(&b), a.cmp_exact(b), a == b), (x.cmp(y), x.cmp(y), x == y));
    at_scale(a.mul_to_scale(b, scale, mode), &(x * y), scale, mode);
    at_scale(a.mul_round(b, mode), &(x * y), a.scale(), mode);
    at_scale(a.mul_add_to_scale(b, b, scale, mode), &(&(x * y) + y), scale, mode);
    rounds::<Decimal<4>>(a.mul_add_to(b, a, mode), &(&(x * y) + x), mode, &(a, b));
    assert_eq!(a.checked_abs_diff(b).map(parts), fitted(&(x - y).abs(), larger));
    if y.is_zero() {
        assert_eq!(a.checked_rem(b), None);
        assert_eq!(a.div_to_scale(b, scale, mode), Err(Error::DivisionByZero));
        return assert_eq!(a.round_to_multiple(b, mode), Err(Error::DivisionByZero));
    }
    let times =
        |step: &Ratio, mode| (x / step).round(mode).map(|steps| &Ratio::whole(steps) * step);
    assert_eq!(
        a.checked_rem(b).map(parts),
        fitted(&(x - &times(y, Rounding::TowardZero).unwrap()), larger)
    );
    let multiple = times(&y.abs(), mode).and_then(|multiple| fitted(&multiple, b.scale()));
    assert_eq!(a.round_to_multiple(b, mode).ok().map(parts), multiple);
    at_scale(a.div_to_scale(b, scale, mode), &(x / y), scale, mode);
    at_scale(a.div_round(b, mode), &(x / y), a.scale(), mode);
    at_scale(a.mul_div_to_scale(a, b, scale, mode), &(&(x * x) / y), scale, mode);
    let whole = fitted(&Ratio::whole((x / y).round(Rounding::TowardZero).unwrap()), 0);
    let (quotient, remainder) = a.div_rem(b).ok().unzip();
    assert_eq!((quotient.map(parts), remainder), (whole.clone(), whole.and(a.checked_rem(b))));
    at_scale(a.mul_div(a, b, mode), &(&(x * x) / y), a.scale(), mode);
}

/// Every operation on one value.
#[inline]
pub fn single(a: DynDecimal, scale: u32, n: i32, mode: Rounding) {
    let x = &value(a);
    at_scale(a.rescale(scale, mode), x, scale, mode);
    let wholes = [a.floor(), a.ceil(), a.round(), a.trunc()];
    let modes = [Rounding::Floor, Rounding::Ceiling, Rounding::HalfEven, Rounding::TowardZero];
    wholes.into_iter().zip(modes).for_each(|(whole, mode)| at_scale(Ok(whole), x, 0, mode));
    assert_eq!(
        (value(a.fract()), a.is_integer()),
        (x - &value(a.trunc()), x.round(Rounding::Exact).is_some())
    );
    let shortest = (0..=38).find_map(|scale| fitted(x, scale));
    let hasher = RandomState::new();
    assert_eq!(
        (Some(parts(a.normalize())), hasher.hash_one(a.normalize())),
        (shortest, hasher.hash_one(a))
    );
    assert_eq!(a.checked_neg().map(parts), fitted(&-x, a.scale()));
    assert_eq!(a.checked_abs().map(parts), fitted(&x.abs(), a.scale()));

    let unit = Ratio::whole(10).pow(-n);
    let rounded = (x / &unit)
        .round(mode)
        .and_then(|units| fitted(&(&Ratio::whole(units) * &unit), a.scale().min(n.max(0) as u32)));
    assert_eq!(a.round_to_places(n, mode).ok().map(parts), rounded);
    let significant =
        text::significant(x, scale as i32 + 1, mode).filter(|value| fitted(value, 38).is_some());
    assert_eq!(a.round_to_significant(scale + 1, mode).ok().map(value), significant);

    match a.powi_to_scale(n, scale, mode) {
        outcome if x.is_zero() && n < 0 => assert_eq!(outcome, Err(Error::DivisionByZero)),
        outcome => at_scale(outcome, &x.pow(n), scale, mode),
    }
    match a.sqrt_to_scale(scale, mode) {
        outcome if x.is_negative() => assert_eq!(outcome, Err(Error::NegativeRoot)),
        outcome => at_scale(outcome, &x.root_between(&(&format(scale).per_one * 2u8)), scale, mode),
    }

    rounds::<Decimal<4>>(a.convert(mode), x, mode, &a);
    rounds::<Decimal<50, I256>>(a.convert(mode), x, mode, &a);
    rounds::<I32F32>(a.convert(mode), x, mode, &a);
    rounds::<Ticks<365, u128>>(a.convert(mode), x, mode, &a);
    assert_eq!((a.to_f64(), a.to_f32()), (float::nearest_f64(x), float::nearest_f32(x)));
    at_scale(
        DynDecimal::from_f64(a.to_f64(), scale, mode),
        &float::value(a.to_f64()).unwrap(),
        scale,
        mode,
    );
    assert_eq!(a.cmp_f64(a.to_f64()), Some(x.cmp(&float::value(a.to_f64()).unwrap())));
    let printed = text::decimal(&a.to_f64().to_string());
    assert_eq!(
        DynDecimal::from_f64_shortest(a.to_f64()).ok().map(parts),
        (0..=38).find_map(|scale| fitted(&printed, scale))
    );

    let (text, places) = (text::display(format(a.scale()), &a.raw().into()), scale as usize);
    assert_eq!(
        (a.to_string(), Buffer::new().format(a), text.parse().map(parts)),
        (text.clone(), &text[..], Ok(parts(a)))
    );
    assert_eq!(Some(format!("{a:.places$}")), text::write(x, 10, scale as i32, Rounding::HalfEven));
    assert_eq!(format!("{a:.places$e}"), text::scientific(x, scale as i32));
    assert_eq!(
        a.display_places(scale as u16, mode).ok().map(|printed| printed.to_string()),
        text::write(x, 10, scale as i32, mode)
    );
}

/// Any text, which is read if and only if it is a number that fits.
#[inline]
pub fn parse(input: &str) {
    let (digits, exponent) = input.split_once(['e', 'E']).unwrap_or((input, "0"));
    let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64);
    let natural = || {
        places
            .saturating_sub(exponent.parse().unwrap_or(if exponent.starts_with('-') {
                -99
            } else {
                i64::MAX
            }))
            .clamp(0, 38)
    };
    let expected = text::read(input, 10).and_then(|value| fitted(&value, natural() as u32));
    assert_eq!(input.parse().ok().map(parts), expected, "{input}");
}

/// A `DynDecimal` as the operand of another type's methods.
pub fn operand<T: Subject>(a: T, b: DynDecimal, c: DynDecimal, scale: u32, mode: Rounding) {
    let (x, y, z, operands) = (&a.value(), &value(b), &value(c), &(a, b, c));
    rounds(a.mul_round(b, mode), &(x * y), mode, operands);
    rounds(a.mul_add(b, c, mode), &(&(x * y) + z), mode, operands);
    if !z.is_zero() {
        rounds(a.div_round(c, mode), &(x / z), mode, operands);
        rounds(a.mul_div(b, c, mode), &(&(x * y) / z), mode, operands);
    }
    assert_eq!((a.cmp_exact(b), b.cmp_exact(a)), (x.cmp(y), y.cmp(x)));
    at_scale(b.mul_to_scale(a, scale, mode), &(x * y), scale, mode);
    at_scale(DynDecimal::from_number(a, scale, mode), x, scale, mode);
    let dot = halfeven::slice::dot(&[a, a], &[b, c], mode).map_err(|error| match error {
        halfeven::slice::SliceError::Total(error) => error,
        other => panic!("{other}"),
    });
    rounds(dot, &(x * &(y + z)), mode, operands);
}
