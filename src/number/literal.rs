//! [`lit!`](crate::lit): text parsed while compiling.

use super::{Scaled, Source, Storage, Unit};
use crate::error::attempt;
use crate::kernel::{Grid, Rational};
use crate::text::{default_rounding, scan};
use crate::{I256, ParseErrorKind, Rounding};

/// A number of the inferred type, parsed while compiling. The literal never becomes a float.
///
/// It takes what [`str::parse`] takes, with underscores too, bare or in quotes, and it rounds the
/// same way: not at all for a [`Decimal`](crate::Decimal), and half to even for other types. It also
/// takes a ratio of two such numbers.
///
/// ```
/// use halfeven::{Decimal, Q15, lit};
///
/// const PRICE: Decimal<2> = lit!(1_019.99);
/// const GAIN: Q15 = lit!(-0.7071);
/// const STEP: Q15 = lit!(1 / 60);
/// assert_eq!((PRICE.raw(), GAIN.raw(), STEP.raw()), (101_999, -23_170, 546));
/// ```
///
/// Where no type can be inferred, as for the operand of `mul_round`, use [`dec!`](crate::dec).
///
/// A literal that has too many places, overflows, or is not a decimal number does not compile:
///
/// ```compile_fail,E0080
/// let _: halfeven::Decimal<2> = halfeven::lit!(19.999);
/// ```
/// ```compile_fail,E0080
/// let _: halfeven::Q15 = halfeven::lit!(1.0);
/// ```
/// ```compile_fail,E0080
/// let _: halfeven::Decimal<2> = halfeven::lit!(0x10);
/// ```
#[macro_export]
macro_rules! lit {
    ($literal:literal $(/ $divisor:literal)?) => {{
        // The panics are here, and not in the crate, so that an error points at the caller's line.
        const {
            match $crate::__private::literal(&[$crate::lit!(@text $literal) $(, $crate::lit!(@text $divisor))?]) {
                ::core::result::Result::Ok(number) => number,
                ::core::result::Result::Err($crate::__private::Fault::Overflow) => $crate::lit!(
                    @fail [$literal $(/ $divisor)?] "is outside the range of its type: use a wider type"
                ),
                ::core::result::Result::Err($crate::__private::Fault::TooManyPlaces) => $crate::lit!(
                    @fail [$literal $(/ $divisor)?] "has more places than its Decimal: round it, or raise SCALE"
                ),
                ::core::result::Result::Err($crate::__private::Fault::NotANumber) => $crate::lit!(
                    @fail [$literal $(/ $divisor)?] "is not a decimal number: write it like 19.99 or -1.5e3, with no suffix"
                ),
            }
        }
    }};
    (@text $literal:literal) => {{
        const SOURCE: &str = ::core::stringify!($literal);
        const KEPT: ([u8; SOURCE.len()], usize) = $crate::__private::strip(SOURCE);
        KEPT.0.split_at(KEPT.1).0
    }};
    (@fail [$($source:tt)*] $message:literal) => {
        ::core::panic!("{}", ::core::concat!("the literal ", ::core::stringify!($($source)*), " ", $message))
    };
}

/// What is wrong with a literal.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "it is not part of the API")]
pub enum Fault {
    Overflow,
    TooManyPlaces,
    NotANumber,
}

impl Fault {
    pub(crate) const fn of(kind: ParseErrorKind) -> Self {
        match kind {
            ParseErrorKind::Overflow => Self::Overflow,
            ParseErrorKind::TooManyPlaces => Self::TooManyPlaces,
            _ => Self::NotANumber,
        }
    }
}

/// Drops underscores, the quotes of a string, and the space that `stringify!` may put after a
/// minus. Gives the bytes kept and their count.
pub const fn strip<const N: usize>(source: &str) -> ([u8; N], usize) {
    let source = source.as_bytes();
    let (mut kept, mut length, mut index) = ([0; N], 0, 0);
    while index < N {
        let after_minus = index == 1 && source[0] == b'-';
        if !(matches!(source[index], b'_' | b'"') || (after_minus && source[index] == b' ')) {
            kept[length] = source[index];
            length += 1;
        }
        index += 1;
    }
    (kept, length)
}

/// The value of a literal, or of the ratio of two.
#[expect(clippy::missing_errors_doc, reason = "it is not part of the API")]
pub const fn literal<U: Unit, S: Storage>(terms: &[&[u8]]) -> Result<Scaled<U, S>, Fault> {
    const FINEST: &Grid = &Grid::decimal(38, 256, true);
    let (grid, rounding) = (Scaled::<U, S>::GRID, default_rounding(Scaled::<U, S>::GRID));
    let [dividend, divisor] = terms else {
        return Ok(Scaled::new(attempt!(count(terms[0], grid, rounding))));
    };
    let dividend: I256 = attempt!(count(dividend, FINEST, Rounding::Exact));
    let divisor: I256 = attempt!(count(divisor, FINEST, Rounding::Exact));
    let Ok(ratio) = <Rational>::whole(dividend).over(&Rational::whole(divisor)) else {
        return Err(Fault::Overflow);
    };
    match ratio.round_to(grid, rounding) {
        Ok(count) if !count.overflow => Ok(Scaled::new(count.wrapped)),
        Ok(_) => Err(Fault::Overflow),
        Err(_) => Err(Fault::TooManyPlaces),
    }
}

const fn count<R: Storage>(text: &[u8], grid: &Grid, rounding: Rounding) -> Result<R, Fault> {
    match scan::parse(text, 10, grid, rounding) {
        Ok(count) => Ok(count),
        Err(error) => Err(Fault::of(error.kind())),
    }
}
