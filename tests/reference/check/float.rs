//! Floats in and out.

use halfeven::{Error, Rounding};

use super::rounds;
use crate::{Subject, float, text};

pub fn to_float<T: Subject>(a: T) {
    let (x, nearest) = (a.value(), float::nearest_f64(&a.value()));
    assert_eq!(a.to_f64().to_bits(), nearest.to_bits(), "{a} to f64");
    assert_eq!(a.to_f32().to_bits(), float::nearest_f32(&x).to_bits(), "{a} to f32");
    for other in [nearest.next_down(), nearest, nearest.next_up()] {
        assert_eq!(
            a.scaled().cmp_f64(other),
            Some(x.cmp(&float::value(other).unwrap())),
            "{a} against {other:e}"
        );
    }
}

pub fn from_float<T: Subject>(input: f64) {
    let values = float::value(input).map(|exact| (exact, text::decimal(&input.to_string())));
    for mode in Rounding::ALL {
        let outcomes = [T::from_f64(input, mode), T::from_f64_shortest(input, mode)];
        let Some((exact, printed)) = &values else {
            assert_eq!(outcomes, [Err(Error::NotFinite); 2]);
            continue;
        };
        rounds(outcomes[0], exact, mode, &("from_f64", input));
        rounds(outcomes[1], printed, mode, &("from_f64_shortest", input));
    }
}
