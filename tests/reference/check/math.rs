//! The elementary functions.

use halfeven::{Error, Number, Operand, Rounding, math};

use super::rounds;
use crate::Subject;
use crate::elementary::Function::{self, *};

pub const FUNCTIONS: [Function; 18] = [
    Exp,
    Ln,
    Log2,
    Log10,
    Log,
    Pow,
    Root(2),
    Root(3),
    Root(12),
    Sin,
    Cos,
    Tan,
    SinPi,
    CosPi,
    Asin,
    Acos,
    Atan,
    Atan2,
];

/// Only `Log`, `Pow` and `Atan2` read `y`.
pub fn call<Out: Number>(
    function: Function,
    x: impl Operand,
    y: impl Operand,
    mode: Rounding,
) -> Result<Out, Error> {
    match function {
        Exp => math::exp(x, mode),
        Ln => math::ln(x, mode),
        Log2 => math::log2(x, mode),
        Log10 => math::log10(x, mode),
        Log => math::log(x, y, mode),
        Pow => math::pow(x, y, mode),
        Root(2) => math::sqrt(x, mode),
        Root(n) => math::root(x, n, mode),
        Sin => math::sin(x, mode),
        Cos => math::cos(x, mode),
        Tan => math::tan(x, mode),
        SinPi => math::sin_pi(x, mode),
        CosPi => math::cos_pi(x, mode),
        Asin => math::asin(x, mode),
        Acos => math::acos(x, mode),
        Atan => math::atan(x, mode),
        Atan2 => math::atan2(x, y, mode),
    }
}

/// One function, in every mode.
pub fn in_every_mode<Out: Subject>(function: Function, x: impl Subject, y: impl Subject) {
    let expected = function.stand_in(&x.value(), &y.value(), &Out::format().per_one);
    for mode in Rounding::ALL {
        match &expected {
            Ok(value) => rounds::<Out>(call(function, x, y, mode), value, mode, &(function, x, y)),
            Err(error) => assert_eq!(
                call::<Out>(function, x, y, mode),
                Err(*error),
                "{function:?} of {x} and {y}"
            ),
        }
    }
}
