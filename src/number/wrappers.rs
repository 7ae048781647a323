//! Operators that saturate or wrap.

use core::fmt::{self, Display, Formatter};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
use core::str::FromStr;

use super::{Fixed, Integer, Scaled, Storage, Unit, closed_operator, operator};
use crate::Rounding::HalfEven;
use crate::error::or_panic;

/// A number whose operators give the nearer of `MIN` and `MAX` on overflow, as a signal path wants.
///
/// They round half to even, and panic only on a zero divisor. The right side is of the same type or a bare
/// number, and for `*` and `/` also an integer. Around a [`Fixed`] it has the bit operators too: `<<` saturates, and `>>` by
/// the width or more leaves only the sign. Text and serde are those of the number.
///
/// ```
/// use halfeven::{Q15, Saturating, lit};
///
/// let sample = Saturating::<Q15>(lit!(0.75));
/// assert_eq!((sample + sample).0, Q15::MAX);
/// assert_eq!((sample * -2).0, Q15::MIN);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);

/// A number whose operators wrap to its width on overflow, as a phase or a register does.
///
/// It has the same operators as [`Saturating`]. As with std's, a shift is taken modulo the width.
///
/// ```
/// use halfeven::{Q15, Wrapping, lit};
///
/// let phase = Wrapping::<Q15>(lit!(0.75));
/// assert_eq!((phase + phase).0, lit!(-0.5));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);

macro_rules! policy {
    ($name:ident: $add:ident $sub:ident $mul:ident $div:ident $rem:ident $neg:ident $mul_round:ident $div_round:ident) => {
        policy!(@binary $name: Add add AddAssign add_assign $add);
        policy!(@binary $name: Sub sub SubAssign sub_assign $sub);
        policy!(@binary $name: Mul mul MulAssign mul_assign $mul);
        policy!(@binary $name: Div div DivAssign div_assign $div);
        policy!(@binary $name: Rem rem RemAssign rem_assign $rem);
        operator!([U: Unit, S: Storage, I: Integer] $name<Scaled<U, S>>, I: Mul mul MulAssign mul_assign,
            |a, b| $name(or_panic(a.0.$mul_round(b, HalfEven))));
        operator!([U: Unit, S: Storage, I: Integer] $name<Scaled<U, S>>, I: Div div DivAssign div_assign,
            |a, b| $name(or_panic(a.0.$div_round(b, HalfEven))));

        impl<U: Unit, S: Storage> Neg for $name<Scaled<U, S>> {
            type Output = Self;
            #[inline]
            fn neg(self) -> Self {
                Self(self.0.$neg())
            }
        }

        /// `+` from left to right.
        impl<U: Unit, S: Storage> Sum for $name<Scaled<U, S>> {
            #[inline]
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                terms.fold(Self::default(), Add::add)
            }
        }

        policy!(@bits $name: BitAnd bitand BitAndAssign bitand_assign);
        policy!(@bits $name: BitOr bitor BitOrAssign bitor_assign);
        policy!(@bits $name: BitXor bitxor BitXorAssign bitxor_assign);

        impl<const INT: u32, const FRAC: u32, S: Storage> Not for $name<Fixed<INT, FRAC, S>> {
            type Output = Self;
            #[inline]
            fn not(self) -> Self {
                Self(!self.0)
            }
        }

        /// As the number itself is read, so text that is out of range is an error.
        impl<T: FromStr> FromStr for $name<T> {
            type Err = T::Err;
            #[inline]
            fn from_str(text: &str) -> Result<Self, T::Err> {
                text.parse().map(Self)
            }
        }

        impl<T: Display> Display for $name<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
    (@bits $name:ident: $op:ident $method:ident $assign:ident $assign_method:ident) => {
        closed_operator!([const INT: u32, const FRAC: u32, S: Storage] $name<Fixed<INT, FRAC, S>>:
            $op $method $assign $assign_method, |a, b| $name(a.0.$method(b.0)));
        operator!([const INT: u32, const FRAC: u32, S: Storage] $name<Fixed<INT, FRAC, S>>, Fixed<INT, FRAC, S>:
            $op $method $assign $assign_method, |a, b| $name(a.0.$method(b)));
    };
    (@binary $name:ident: $op:ident $method:ident $assign:ident $assign_method:ident $inner:ident) => {
        closed_operator!([U: Unit, S: Storage] $name<Scaled<U, S>>: $op $method $assign $assign_method,
            |a, b| $name(a.0.$inner(b.0)));
        operator!([U: Unit, S: Storage] $name<Scaled<U, S>>, Scaled<U, S>: $op $method $assign $assign_method,
            |a, b| $name(a.0.$inner(b)));
    };
}

policy!(Saturating: saturating_add saturating_sub saturating_mul saturating_div saturating_rem saturating_neg
    saturating_mul_round saturating_div_round);
policy!(Wrapping: wrapping_add wrapping_sub wrapping_mul wrapping_div wrapping_rem wrapping_neg
    wrapping_mul_round wrapping_div_round);

operator!([const INT: u32, const FRAC: u32, S: Storage] Wrapping<Fixed<INT, FRAC, S>>, u32:
    Shl shl ShlAssign shl_assign, |a, shift| Wrapping(a.0.wrapping_shl(shift)));
operator!([const INT: u32, const FRAC: u32, S: Storage] Wrapping<Fixed<INT, FRAC, S>>, u32:
    Shr shr ShrAssign shr_assign, |a, shift| Wrapping(a.0.wrapping_shr(shift)));
operator!([const INT: u32, const FRAC: u32, S: Storage] Saturating<Fixed<INT, FRAC, S>>, u32:
    Shl shl ShlAssign shl_assign, |a, shift| Saturating(a.0.saturating_shl(shift)));
operator!([const INT: u32, const FRAC: u32, S: Storage] Saturating<Fixed<INT, FRAC, S>>, u32:
    Shr shr ShrAssign shr_assign,
    |a, shift| Saturating(a.0.checked_shr(shift).unwrap_or(if a.0.is_negative() { !Fixed::ZERO } else { Fixed::ZERO })));
