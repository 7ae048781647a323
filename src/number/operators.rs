//! The arithmetic operators. They round half to even, and panic on overflow or a zero divisor.

use core::iter::Product;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::{Integer, Scaled, Storage, Unit};
use crate::Rounding::HalfEven;
use crate::error::or_panic;

/// An operator for a value or a reference on the left, and its assignment form.
macro_rules! operator {
    ([$($generics:tt)*] $lhs:ty, $rhs:ty: $op:ident $method:ident $assign:ident $assign_method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl<$($generics)*> $op<$rhs> for $lhs {
            type Output = $lhs;
            #[inline(always)]
            #[track_caller]
            fn $method(self, $b: $rhs) -> $lhs {
                let $a = self;
                $body
            }
        }

        impl<$($generics)*> $op<$rhs> for &$lhs {
            type Output = $lhs;
            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $rhs) -> $lhs {
                $op::$method(*self, rhs)
            }
        }

        impl<$($generics)*> $assign<$rhs> for $lhs {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: $rhs) {
                *self = $op::$method(*self, rhs);
            }
        }
    };
}

/// The same between two values of one type, with a reference on the right too.
macro_rules! closed_operator {
    ([$($generics:tt)*] $type:ty: $op:ident $method:ident $assign:ident $assign_method:ident, |$a:ident, $b:ident| $body:expr) => {
        $crate::number::operator!([$($generics)*] $type, $type: $op $method $assign $assign_method, |$a, $b| $body);
        $crate::number::operator!([$($generics)*] $type, &$type: $op $method $assign $assign_method, |a, b| $op::$method(a, *b));
    };
}

/// An operator with each integer type on the left: `3 * x`, given `x * 3`, unless another is named.
macro_rules! integer_on_the_left {
    ($generics:tt $type:ty) => {
        integer_on_the_left!($generics $type => $type: Mul mul, |a, b| b * a);
    };
    ($generics:tt $rhs:ty => $out:ty: $op:ident $method:ident, |$a:ident, $b:ident| $body:expr) => {
        integer_on_the_left!(@each [i8, i16, i32, i64, i128, $crate::I256, isize, u8, u16, u32, u64, u128, $crate::U256, usize]
            ($generics $rhs => $out: $op $method, |$a, $b| $body));
    };
    (@each [$($int:ty),*] $rest:tt) => {
        $(integer_on_the_left!(@one $int, $rest);)*
    };
    (@one $int:ty, ([$($generics:tt)*] $rhs:ty => $out:ty: $op:ident $method:ident, |$a:ident, $b:ident| $body:expr)) => {
        impl<$($generics)*> $op<$rhs> for $int {
            type Output = $out;
            #[inline]
            #[track_caller]
            fn $method(self, $b: $rhs) -> $out {
                let $a = self;
                $body
            }
        }
    };
}

/// Operators that a type lacks, with a trait whose message the compiler gives in place of its own.
///
/// For `a += a` it would prefer its own, unless the type that lacks the trait is another. So the operand has it, and its
/// `Next` does not.
macro_rules! missing_operators {
    ($(#[$message:meta])* $advice:ident for $generics:tt $type:ty: $($op:ident $method:ident $assign:ident $assign_method:ident),*) => {
        $(#[$message])*
        pub trait $advice {
            type Next;
        }

        missing_operators!(@operand $advice $generics $type);
        $(missing_operators!(@one $advice $generics $type: $op $method $assign $assign_method);)*
    };
    (@operand $advice:ident [$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> $advice for $type {
            type Next = ();
        }
    };
    (@one $advice:ident [$($generics:tt)*] $type:ty: $op:ident $method:ident $assign:ident $assign_method:ident) => {
        #[doc(hidden)]
        impl<T: $advice<Next: $advice>, $($generics)*> $op<T> for $type {
            type Output = Self;
            fn $method(self, _: T) -> Self {
                unreachable!("no type meets the bound")
            }
        }

        #[doc(hidden)]
        impl<T: $advice<Next: $advice>, $($generics)*> $assign<T> for $type {
            fn $assign_method(&mut self, _: T) {
                unreachable!("no type meets the bound")
            }
        }
    };
}

pub(crate) use {closed_operator, integer_on_the_left, missing_operators, operator};

closed_operator!([U: Unit, S: Storage] Scaled<U, S>: Add add AddAssign add_assign, |a, b| or_panic(a.plus(b).checked()));
closed_operator!([U: Unit, S: Storage] Scaled<U, S>: Sub sub SubAssign sub_assign, |a, b| or_panic(a.minus(b).checked()));
closed_operator!([U: Unit, S: Storage] Scaled<U, S>: Mul mul MulAssign mul_assign, |a, b| or_panic(a.mul_round(b, HalfEven)));
closed_operator!([U: Unit, S: Storage] Scaled<U, S>: Div div DivAssign div_assign, |a, b| or_panic(a.div_round(b, HalfEven)));
closed_operator!([U: Unit, S: Storage] Scaled<U, S>: Rem rem RemAssign rem_assign, |a, b| or_panic(a.remainder(b, false)).wrapped);

// One impl for all integers, so that the type of `price * 3` is known before that of the 3.
operator!([U: Unit, S: Storage, I: Integer] Scaled<U, S>, I: Mul mul MulAssign mul_assign, |a, b| or_panic(a.mul_round(b, HalfEven)));
operator!([U: Unit, S: Storage, I: Integer] Scaled<U, S>, I: Div div DivAssign div_assign, |a, b| or_panic(a.div_round(b, HalfEven)));
operator!([U: Unit, S: Storage, I: Integer] Scaled<U, S>, I: Rem rem RemAssign rem_assign, |a, b| or_panic(a.remainder_by_int(b)));

integer_on_the_left!([U: Unit, S: Storage] Scaled<U, S>);

impl<U: Unit, S: Storage> Neg for Scaled<U, S> {
    type Output = Self;
    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

/// `*` from left to right, so it rounds, and may panic, at each step. The product of nothing is 1,
/// and panics in a type that cannot hold 1.
impl<U: Unit, S: Storage> Product for Scaled<U, S> {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.reduce(Mul::mul).unwrap_or_else(|| or_panic(Self::from_int(1)))
    }
}
