//! Reading and printing.

use halfeven::Rounding::{self, Exact, HalfEven};
use halfeven::{Buffer, Error, ParseErrorKind, Printed, Scaled};

use super::rounds;
use crate::{Subject, text};

/// Reads any text, well formed or not, in every mode.
pub fn read<T: Subject>(input: &str, radix: u32) {
    let value = text::read(input, radix);
    for mode in Rounding::ALL {
        let outcome = Scaled::from_str_radix_round(input, radix, mode).map(T::from);
        if radix == 10 {
            assert_eq!(T::parse_round(input, mode), outcome, "{input:?} by {mode:?}");
        }
        let outcome = outcome.map_err(|error| {
            assert!(input.is_char_boundary(error.position()), "{input:?}: {error}");
            match error.kind() {
                ParseErrorKind::Overflow => Some(Error::Overflow),
                ParseErrorKind::TooManyPlaces => Some(Error::Inexact),
                _ => None,
            }
        });
        match &value {
            Some(value) => {
                rounds(outcome.map_err(|error| error.expect(input)), value, mode, &input)
            }
            None => assert_eq!(outcome, Err(None), "{input:?}"),
        }
    }
    assert_eq!(
        input.parse(),
        T::parse_round(input, if T::format().places.is_some() { Exact } else { HalfEven })
    );
}

/// Prints in every decimal form, with `places` places where the form takes them.
pub fn write<T: Subject>(a: T, places: u16) {
    let (x, n, plain) = (a.value(), a.scaled(), text::display(&T::format(), &a.count()));
    assert_eq!(Buffer::new().format(a), plain);
    assert_eq!([format!("{a}"), format!("{a:?}")], [plain.as_str(); 2]);
    assert_eq!(plain.parse(), Ok(a));

    let (precision, count) = (usize::from(places), i32::from(places));
    assert_eq!(Some(format!("{a:.precision$}")), text::write(&x, 10, count, HalfEven));
    assert_eq!(format!("{a:.precision$e}"), text::scientific(&x, count));
    let all_digits = text::scientific(&text::decimal(&plain), 160);
    let (significand, exponent) = all_digits.split_once('e').unwrap();
    assert_eq!(format!("{a:E}"), format!("{}E{exponent}", text::trimmed(significand)));

    let printed = |outcome: Result<Printed, Error>| outcome.ok().map(|printed| printed.to_string());
    let trimmed =
        |written: Option<String>| written.map(|written| text::trimmed(&written).to_owned());
    assert_eq!(printed(n.display_exact()), trimmed(text::write(&x, 10, 256, Exact)));
    for mode in Rounding::ALL {
        let expected = text::write(&x, 10, count, mode);
        assert_eq!(printed(n.display_places(places, mode)), expected, "{a} by {mode:?}");
        assert_eq!(printed(n.display_trimmed(places, mode)), trimmed(expected), "{a} by {mode:?}");
        let rounded = text::significant(&x, count + 1, mode);
        let expected = rounded
            .and_then(|rounded| text::write(&rounded, 10, count - rounded.exponent(10), Exact));
        assert_eq!(printed(n.display_significant(places + 1, mode)), expected, "{a} by {mode:?}");
    }
}
