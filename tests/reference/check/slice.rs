//! The column kernels.

use halfeven::slice::{self, Accumulator, Divisor, SliceError};
use halfeven::{Error, Rounding};

use super::rounds;
use crate::{Ratio, Subject};

type Kernel<'a, Out> = &'a dyn Fn(&mut [Out]) -> Result<(), SliceError>;

/// Checks the two forms of a kernel against the exact elements, of which `None` is a zero divisor.
#[track_caller]
fn elementwise<Out: Subject>(
    [checked, saturating]: [Kernel<Out>; 2],
    exact: &[Option<Ratio>],
    mode: Rounding,
) {
    let format = Out::format();
    let rounded =
        exact.iter().map(|value| format.round(value.as_ref().ok_or(Error::DivisionByZero)?, mode));
    let rounded: Vec<_> = rounded.collect();
    for (kernel, saturates) in [(checked, false), (saturating, true)] {
        let mut out = vec![Out::ZERO; exact.len()];
        let (outcome, mut expected) = (kernel(&mut out), Ok(()));
        for (index, count) in rounded.iter().enumerate() {
            match count {
                Ok(count) if saturates || format.holds(count) => {
                    assert_eq!(out[index].count(), format.saturate(count), "at {index} by {mode:?}")
                }
                _ => {
                    expected = Err(SliceError::At {
                        index,
                        error: count.clone().err().unwrap_or(Error::Overflow),
                    });
                    break;
                }
            }
        }
        assert_eq!(outcome, expected, "by {mode:?}");
    }
}

/// Every kernel on two columns of one length.
pub fn columns<A: Subject, B: Subject>(a: &[A], b: &[B], mode: Rounding) {
    let (x, y): (Vec<_>, Vec<_>) = a.iter().zip(b).map(|(a, b)| (a.value(), b.value())).unzip();
    let each = |right: &[Ratio], operation: fn(&Ratio, &Ratio) -> Option<Ratio>| -> Vec<_> {
        x.iter().zip(right.iter().cycle()).map(|(x, y)| operation(x, y)).collect()
    };
    let (times, over) =
        (|x: &Ratio, y: &Ratio| Some(x * y), |x: &Ratio, y: &Ratio| (!y.is_zero()).then(|| x / y));
    let (c, z): (Vec<A>, Vec<_>) = a.iter().rev().map(|&a| (a, a.value())).unzip();

    elementwise(
        [&|out| slice::add(a, &c, out), &|out| slice::saturating_add(a, &c, out)],
        &each(&z, |x, z| Some(x + z)),
        mode,
    );
    elementwise(
        [&|out| slice::sub(a, &c, out), &|out| slice::saturating_sub(a, &c, out)],
        &each(&z, |x, z| Some(x - z)),
        mode,
    );
    elementwise::<A>(
        [&|out| slice::mul(a, b, out, mode), &|out| slice::saturating_mul(a, b, out, mode)],
        &each(&y, times),
        mode,
    );
    elementwise::<A>(
        [&|out| slice::div(a, b, out, mode), &|out| slice::saturating_div(a, b, out, mode)],
        &each(&y, over),
        mode,
    );
    elementwise::<B>(
        [&|out| slice::convert(a, out, mode), &|out| slice::saturating_convert(a, out, mode)],
        &each(&x, |x, _| Some(x.clone())),
        mode,
    );
    if let Some(&one) = b.first() {
        elementwise::<A>(
            [&|out| slice::mul_by(a, one, out, mode), &|out| {
                slice::saturating_mul_by(a, one, out, mode)
            }],
            &each(&y[..1], times),
            mode,
        );
        elementwise::<A>(
            [&|out| slice::div_by(a, one, out, mode), &|out| {
                slice::saturating_div_by(a, one, out, mode)
            }],
            &each(&y[..1], over),
            mode,
        );
    }
    totals(a, b, mode);
}

fn totals<A: Subject, B: Subject>(a: &[A], b: &[B], mode: Rounding) {
    let sum = a.iter().fold(Ratio::whole(0), |sum, a| &sum + &a.value());
    let dot =
        a.iter().zip(b).fold(Ratio::whole(0), |sum, (a, b)| &sum + &(&a.value() * &b.value()));
    let saturated =
        |value| A::format().round(value, mode).map(|count| A::format().saturate(&count));
    let in_total =
        |error| if let SliceError::Total(error) = error { error } else { panic!("{error}") };
    rounds(slice::sum(a), &sum, mode, &a);
    assert_eq!(Ok(slice::saturating_sum(a).count()), saturated(&sum));
    rounds(slice::dot(a, b, mode).map_err(in_total), &dot, mode, &(a, b));
    rounds(slice::dot_to::<B>(a, b, mode).map_err(in_total), &dot, mode, &(a, b));
    assert_eq!(slice::saturating_dot(a, b, mode).map(A::count).map_err(in_total), saturated(&dot));

    let mut parts = [Accumulator::<A, B>::new(); 3];
    for (index, (&a, &b)) in a.iter().zip(b).enumerate() {
        parts[index % 3].sub(a);
        parts[index % 2].add_product(a, b);
    }
    let mut whole = Accumulator::<A, B>::default();
    parts.iter().for_each(|part| whole.merge(&Accumulator::from_le_bytes(part.to_le_bytes())));
    rounds(whole.total(mode), &(&dot - &sum), mode, &(a, b));
    whole.extend(a.iter().copied());
    rounds(whole.total_to::<B>(mode), &dot, mode, &(a, b));
}

pub fn divisor<A: Subject, B: Subject>(a: A, b: B) {
    let Ok(divisor) = Divisor::new(b) else {
        return assert!(b.is_zero());
    };
    let quotient = &a.value() / &b.value();
    for mode in Rounding::ALL {
        rounds(divisor.divide(a, mode), &quotient, mode, &(a, divisor.get()));
        let saturated =
            A::format().round(&quotient, mode).map(|count| A::format().saturate(&count));
        assert_eq!(divisor.saturating_divide(a, mode).map(A::count), saturated);
    }
}
