//! The four operations, their overflow policies, and rounding to a step.

use std::fmt::Debug;

use halfeven::Error;
use halfeven::Rounding::{self, Ceiling, Floor, HalfEven, TowardZero};

use super::{rounds, rounds_in_every_mode};
use crate::{BigInt, Format, Ratio, Subject};

/// Asserts the checked, saturating, wrapping and overflowing forms of an operation.
macro_rules! family {
    ($a:ident.[$checked:ident $saturating:ident $wrapping:ident $overflowing:ident]($($b:ident)?) == $value:expr) => {{
        let a = $a.scaled();
        $(let $b = $b.scaled();)?
        let (flagged, overflow) = a.$overflowing($($b)?);
        let forms = [T::from(a.$saturating($($b)?)), T::from(a.$wrapping($($b)?)), T::from(flagged)];
        policies(a.$checked($($b)?).map(T::from), forms, overflow, &$value, HalfEven, &(stringify!($checked), a, $($b)?));
    }};
}

/// The same for an operation that takes a rounding.
macro_rules! rounded_family {
    ($out:ty: $a:ident.[$checked:ident $saturating:ident $wrapping:ident $overflowing:ident]($($b:ident)?; $mode:ident) == $value:expr) => {{
        let (a, operands) = ($a.scaled(), (stringify!($checked), $a, $($b)?));
        let checked = a.$checked($($b,)? $mode).map(|out: $out| out);
        rounds(checked, &$value, $mode, &operands);
        match (a.$saturating($($b,)? $mode), a.$wrapping($($b,)? $mode), a.$overflowing($($b,)? $mode)) {
            (Ok(saturated), Ok(wrapped), Ok((flagged, overflow))) => {
                policies(checked.ok(), [saturated, wrapped, flagged], overflow, &$value, $mode, &operands);
            }
            (saturated, wrapped, flagged) => {
                let errors = [checked.err(), saturated.err(), wrapped.err(), flagged.err()];
                assert_eq!(errors, [Some(Error::Inexact); 4], "{operands:?}");
            }
        }
    }};
}

#[track_caller]
fn policies<T: Subject>(
    checked: Option<T>,
    [saturated, wrapped, flagged]: [T; 3],
    overflow: bool,
    value: &Ratio,
    mode: Rounding,
    operands: &dyn Debug,
) {
    let counts = (checked.map(T::count), [saturated.count(), wrapped.count(), flagged.count()]);
    policies_of_counts(counts, overflow, &T::format(), value, mode, operands);
}

#[track_caller]
fn policies_of_counts(
    (checked, forms): (Option<BigInt>, [BigInt; 3]),
    overflow: bool,
    format: &Format,
    value: &Ratio,
    mode: Rounding,
    operands: &dyn Debug,
) {
    let count = format.round(value, mode).unwrap();
    let (fits, wrapped) = (format.holds(&count), format.wrap(&count));
    assert_eq!(
        forms,
        [format.saturate(&count), wrapped.clone(), wrapped],
        "{operands:?} by {mode:?}"
    );
    assert_eq!((checked, overflow), (fits.then_some(count), !fits), "{operands:?} by {mode:?}");
}

fn whole(value: &Ratio, mode: Rounding) -> Ratio {
    Ratio::whole(value.round(mode).unwrap())
}

/// Everything of one operand.
pub fn unary<T: Subject>(a: T) {
    let (x, n) = (a.value(), a.scaled());
    family!(a.[checked_neg saturating_neg wrapping_neg overflowing_neg]() == -&x);
    family!(a.[checked_abs saturating_abs wrapping_abs overflowing_abs]() == x.abs());
    family!(a.[checked_floor saturating_floor wrapping_floor overflowing_floor]() == whole(&x, Floor));
    family!(a.[checked_ceil saturating_ceil wrapping_ceil overflowing_ceil]() == whole(&x, Ceiling));
    family!(a.[checked_round saturating_round wrapping_round overflowing_round]() == whole(&x, HalfEven));
    assert_eq!(T::from(n.trunc()).value(), whole(&x, TowardZero));
    assert_eq!(T::from(n.fract()).value(), &x - &whole(&x, TowardZero));

    let sign = x.cmp(&Ratio::whole(0));
    assert_eq!(
        [a.is_negative(), a.is_zero(), a.is_positive()],
        [sign.is_lt(), sign.is_eq(), sign.is_gt()]
    );
    assert_eq!(
        n.checked_signum().map(T::from),
        T::rounded(&Ratio::whole(sign as i8), HalfEven).ok()
    );
    assert_eq!(T::try_from_raw(a.raw()), Ok(a));
    assert_eq!(halfeven::Scaled::try_from_be_bytes(n.to_be_bytes()), Ok(n));

    for mode in Rounding::ALL {
        let integer = x.round(mode).ok_or(Error::Inexact);
        let narrowed = |integer: BigInt| i16::try_from(integer).or(Err(Error::Overflow));
        assert_eq!(a.to_int::<i16>(mode), integer.clone().and_then(narrowed), "{a} by {mode:?}");
        assert_eq!(
            a.round_to_whole(mode),
            integer.and_then(|integer| T::rounded(&Ratio::whole(integer), mode))
        );
        match n.recip_round(mode) {
            outcome if x.is_zero() => assert_eq!(outcome, Err(Error::DivisionByZero)),
            outcome => rounds(outcome.map(T::from), &x.pow(-1), mode, &("recip", a)),
        }
    }
}

/// The operations of two operands of one type whose rounding is fixed.
pub fn operators<T: Subject>(a: T, b: T) {
    let (x, y, m, n) = (a.value(), b.value(), a.scaled(), b.scaled());
    assert_eq!(a.cmp(&b), x.cmp(&y));
    family!(a.[checked_add saturating_add wrapping_add overflowing_add](b) == &x + &y);
    family!(a.[checked_sub saturating_sub wrapping_sub overflowing_sub](b) == &x - &y);
    family!(a.[checked_mul saturating_mul wrapping_mul overflowing_mul](b) == &x * &y);
    if y.is_zero() {
        assert_eq!(
            [m.checked_div(n), m.checked_rem(n), m.checked_div_euclid(n), m.checked_rem_euclid(n)],
            [None; 4]
        );
        assert_eq!(m.div_rem(n), Err(Error::DivisionByZero));
        return;
    }
    let (truncated, euclidean) = (
        whole(&(&x / &y), TowardZero),
        whole(&(&x / &y), if y.is_negative() { Ceiling } else { Floor }),
    );
    family!(a.[checked_div saturating_div wrapping_div overflowing_div](b) == &x / &y);
    family!(a.[checked_div_euclid saturating_div_euclid wrapping_div_euclid overflowing_div_euclid](b) == euclidean);
    family!(a.[checked_rem saturating_rem wrapping_rem overflowing_rem](b) == &x - &(&truncated * &y));
    family!(a.[checked_rem_euclid saturating_rem_euclid wrapping_rem_euclid overflowing_rem_euclid](b) == &x - &(&euclidean * &y));
    assert_eq!((a % b).value(), &x - &(&truncated * &y), "{a} % {b}");
    assert_eq!(T::from(m.rem_euclid(n)).value(), &x - &(&euclidean * &y), "{a} rem_euclid {b}");
    assert_eq!(
        m.div_rem(n),
        T::rounded(&truncated, HalfEven).map(|quotient| (quotient.scaled(), m % n))
    );
}

/// The checked operations of two operands of one type, in every mode.
pub fn in_every_mode<T: Subject>(a: T, b: T) {
    let (x, y) = (a.value(), b.value());
    rounds_in_every_mode(|mode| a.mul_round(b, mode), &(&x * &y), &("mul", a, b));
    if y.is_zero() {
        for mode in Rounding::ALL {
            assert_eq!(
                [a.div_round(b, mode), a.round_to_multiple(b, mode)],
                [Err(Error::DivisionByZero); 2]
            );
        }
        return;
    }
    rounds_in_every_mode(|mode| a.div_round(b, mode), &(&x / &y), &("div", a, b));
    let multiple = |mode| a.round_to_multiple(b, mode).map(T::count);
    multiples_round(&multiple, [a.count(), b.count()], &T::format());
}

fn multiples_round(
    multiple: &dyn Fn(Rounding) -> Result<BigInt, Error>,
    [count, step]: [BigInt; 2],
    format: &Format,
) {
    let size = BigInt::from(step.magnitude().clone());
    let steps = Ratio::new(count.clone(), size.clone()).place();
    for mode in Rounding::ALL {
        let expected = match steps.round(mode).map(|steps| steps * &size) {
            Some(multiple) if format.holds(&multiple) => Ok(multiple),
            Some(_) => Err(Error::Overflow),
            None => Err(Error::Inexact),
        };
        assert_eq!(
            multiple(mode),
            expected,
            "{count} to a multiple of {step} by {mode:?} in {format:?}"
        );
    }
}

/// The operations across types, in every mode and under every policy. Results have the type of `c`.
pub fn across<A: Subject, B: Subject, C: Subject>(a: A, b: B, c: C) {
    let (x, y, z) = (a.value(), b.value(), c.value());
    let (product, quotient) = (&x * &y, (!y.is_zero()).then(|| &x / &y));
    assert_eq!(a.cmp_exact(b), x.cmp(&y), "{a} against {b}");
    rounds_in_every_mode(|mode| a.mul_add(b, c, mode), &(&product + &z), &("mul_add", a, b, c));
    rounds_in_every_mode(|mode| a.mul_add(b, a, mode), &(&product + &x), &("mul_add", a, b, a));
    if let Some(quotient) = &quotient {
        rounds_in_every_mode(|mode| a.mul_div(c, b, mode), &(quotient * &z), &("mul_div", a, c, b));
    }
    for mode in Rounding::ALL {
        rounded_family!(C: a.[convert saturating_convert wrapping_convert overflowing_convert](; mode) == x);
        rounded_family!(C: a.[mul_to saturating_mul_to wrapping_mul_to overflowing_mul_to](b; mode) == product);
        if let Some(quotient) = &quotient {
            rounded_family!(C: a.[div_to saturating_div_to wrapping_div_to overflowing_div_to](b; mode) == *quotient);
        } else {
            assert_eq!(a.div_to::<C>(b, mode), Err(Error::DivisionByZero));
            assert_eq!(a.mul_div(c, b, mode), Err(Error::DivisionByZero));
        }
    }
}
