//! Arithmetic on a generic storage type in a `const fn`.
//!
//! Stable Rust cannot call a trait method there. So a value's bits are read as those of the primitive type of its
//! size, which the compiler sees through: at run time these cost what the primitive's own operations do.

#![allow(unsafe_code)]

use ethnum::U256;

use super::Int;

/// A value in 256-bit two's complement, as a high and a low half.
pub type Halves = (u128, u128);

#[inline(always)]
const fn reinterpret<A: Int, B: Int>(value: A) -> B {
    assert!(A::BITS == B::BITS);
    // SAFETY: `Int` is sealed, and each of its types is all bits, any of which are valid. The sizes are equal.
    unsafe { core::mem::transmute_copy(&value) }
}

/// Evaluates `$body` with `$primitive` as the type that `$S` is, or else `$wide` for 256 bits.
macro_rules! as_primitive {
    ($S:ty, |$primitive:ident| $body:expr, else $wide:expr) => {
        as_primitive!(@arms $S, $primitive, $body, $wide, 8 i8 u8, 16 i16 u16, 32 i32 u32, 64 i64 u64, 128 i128 u128)
    };
    (@arms $S:ty, $primitive:ident, $body:expr, $wide:expr, $($bits:literal $signed:ident $unsigned:ident),*) => {
        $(if const { <$S>::BITS == $bits && <$S>::SIGNED } {
            type $primitive = $signed;
            $body
        } else if const { <$S>::BITS == $bits } {
            type $primitive = $unsigned;
            $body
        } else)* { $wide }
    };
}

#[inline(always)]
#[allow(clippy::unnecessary_cast, reason = "it is so for one of the types")]
pub const fn halves<S: Int>(value: S) -> Halves {
    as_primitive!(S, |P| {
        let low = reinterpret::<S, P>(value) as i128;
        (if S::SIGNED { (low >> 127) as u128 } else { 0 }, low as u128)
    }, else reinterpret::<S, U256>(value).into_words())
}

/// The low bits.
#[inline(always)]
pub const fn from_halves<S: Int>((high, low): Halves) -> S {
    as_primitive!(S, |P| reinterpret(low as P), else reinterpret(U256::from_words(high, low)))
}

#[inline(always)]
pub const fn is_negative<S: Int>(value: S) -> bool {
    S::SIGNED && (halves(value).0 as i128) < 0
}

#[inline(always)]
pub const fn equal<S: Int>(a: S, b: S) -> bool {
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    (a_high == b_high) & (a_low == b_low)
}

#[inline(always)]
pub const fn negate_if((high, low): Halves, negate: bool) -> Halves {
    if negate {
        ((!high).wrapping_add((low == 0) as u128), low.wrapping_neg())
    } else {
        (high, low)
    }
}

macro_rules! overflowing {
    ($($method:ident),*) => {$(
        #[inline(always)]
        pub const fn $method<S: Int>(a: S, b: S) -> (S, bool) {
            as_primitive!(S, |P| {
                let (wrapped, overflow) = reinterpret::<S, P>(a).$method(reinterpret(b));
                (reinterpret(wrapped), overflow)
            }, else {
                let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
                let (low, carry) = a_low.$method(b_low);
                // The carry may take the high half back into range, which undoes its overflow.
                let (high, overflow) = if S::SIGNED {
                    let (high, first) = (a_high as i128).$method(b_high as i128);
                    let (high, second) = high.$method(carry as i128);
                    (high as u128, first != second)
                } else {
                    let (high, first) = a_high.$method(b_high);
                    let (high, second) = high.$method(carry as u128);
                    (high, first != second)
                };
                (from_halves((high, low)), overflow)
            })
        }
    )*};
}

overflowing!(overflowing_add, overflowing_sub);

/// The low `width` bits of `value`, with the bits above them all clear, or copies of the top one if `extend`.
#[inline(always)]
pub const fn low_bits<S: Int>(value: S, width: u32, extend: bool) -> S {
    #[inline(always)]
    const fn of_half(half: u128, width: u32, extend: bool) -> u128 {
        let (top, spare) = (half << (128 - width), 128 - width);
        if extend { (top as i128 >> spare) as u128 } else { top >> spare }
    }
    let (high, low) = halves(value);
    match width {
        _ if width == S::BITS => value,
        129.. => from_halves((of_half(high, width - 128, extend), low)),
        _ => {
            let low = of_half(low, width, extend);
            from_halves((if extend { (low as i128 >> 127) as u128 } else { 0 }, low))
        }
    }
}
