//! Roots and powers.

use halfeven::{Error, Rounding};

use super::rounds;
use crate::Subject;

pub fn roots<T: Subject>(a: T, b: T) {
    // A value that lies in the same half unit as the root rounds as the root does.
    let (x, y, half_units) = (a.value(), b.value(), &T::format().per_one * 2u8);
    let (root, hypot) =
        (x.abs().root_between(&half_units), (&(&x * &x) + &(&y * &y)).root_between(&half_units));
    for mode in Rounding::ALL {
        match a.sqrt_round(mode) {
            outcome if x.is_negative() => assert_eq!(outcome, Err(Error::NegativeRoot)),
            outcome => rounds(outcome, &root, mode, &("sqrt", a)),
        }
        rounds(a.scaled().hypot(b.scaled(), mode).map(T::from), &hypot, mode, &("hypot", a, b));
    }
}

pub fn power<T: Subject>(base: T, exponent: i32) {
    let exact = (!base.is_zero() || exponent >= 0).then(|| base.value().pow(exponent));
    for mode in Rounding::ALL {
        match &exact {
            Some(exact) => {
                rounds(base.powi_round(exponent, mode), exact, mode, &("powi", base, exponent))
            }
            None => assert_eq!(base.powi_round(exponent, mode), Err(Error::DivisionByZero)),
        }
    }
}
