//! [`lit!`](crate::lit): text parsed while compiling.

use core::marker::PhantomData;

use super::{Count, Scaled, Storage, Unit};
use crate::int::WideConstant;
use crate::{ParseErrorKind, text};

/// A number of the inferred type, parsed while compiling. The literal never becomes a float.
///
/// It takes what [`str::parse`] takes, with underscores too, bare or in quotes, and it rounds the
/// same way: not at all for a [`Decimal`](crate::Decimal), and half to even for other types.
///
/// ```
/// use halfeven::{Decimal, Q15, lit};
///
/// const PRICE: Decimal<2> = lit!(1_019.99);
/// const GAIN: Q15 = lit!(-0.7071);
/// assert_eq!((PRICE.raw(), GAIN.raw()), (101_999, -23_170));
/// ```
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
    ($literal:literal) => {{
        struct Text;
        impl $crate::__private::Literal for Text {
            const TEXT: &'static [u8] = {
                const SOURCE: &str = ::core::stringify!($literal);
                const KEPT: ([u8; SOURCE.len()], usize) = $crate::__private::strip(SOURCE);
                KEPT.0.split_at(KEPT.1).0
            };
        }
        $crate::__private::literal::<Text, _, _>()
    }};
}

/// A type that carries the text of one literal.
pub trait Literal {
    /// The text, without Rust's punctuation.
    const TEXT: &'static [u8];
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

/// The value of the literal `L`.
pub const fn literal<L: Literal, U: Unit, S: Storage>() -> Scaled<U, S> {
    Scaled::constant::<Parsed<L, Scaled<U, S>>>()
}

struct Parsed<L, T>(PhantomData<(L, T)>);

impl<L: Literal, T: Count> WideConstant for Parsed<L, T> {
    const HALVES: (u128, u128) = match text::scan::parse(
        L::TEXT,
        10,
        T::GRID,
        text::default_rounding(T::GRID),
    ) {
        Ok(halves) => halves,
        Err(error) => match error.kind() {
            ParseErrorKind::Overflow => {
                panic!("this literal is outside the range of its type: use a wider type")
            }
            ParseErrorKind::TooManyPlaces => {
                panic!("this literal has more places than its Decimal: round it, or raise SCALE")
            }
            _ => panic!(
                "this literal is not a decimal number: write it like 19.99 or -1.5e3, with no suffix"
            ),
        },
    };
}
