//! One interface to the twelve storage types.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Not, Rem, Shl, Shr, Sub};

use ethnum::{I256, U256};

use super::word::Word;

/// An integer of 8 to 256 bits. Methods named as std's behave as std's.
pub trait Int:
    Copy
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + Send
    + Sync
    + Unpin
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;
    const SIGNED: bool;
    const ZERO: Self;
    const ONE: Self;

    /// The narrowest word that holds every magnitude of this type.
    type Word: Word;

    /// The value extended to 256 bits, as a high and a low half.
    fn halves(self) -> (u128, u128);
    /// The low bits of a 256-bit value.
    fn from_halves(halves: (u128, u128)) -> Self;
    fn overflowing_add(self, rhs: Self) -> (Self, bool);
    fn overflowing_sub(self, rhs: Self) -> (Self, bool);
    fn wrapping_mul(self, rhs: Self) -> Self;
    fn leading_zeros(self) -> u32;
    fn trailing_zeros(self) -> u32;
    fn count_ones(self) -> u32;

    /// The `as` operator.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cast<T: Int>(self) -> T {
        T::from_halves(self.halves())
    }

    #[inline(always)]
    fn from_bool(flag: bool) -> Self {
        Self::from_halves((0, flag as u128))
    }

    #[inline(always)]
    fn wrapping_add(self, rhs: Self) -> Self {
        self.overflowing_add(rhs).0
    }

    #[inline(always)]
    fn wrapping_sub(self, rhs: Self) -> Self {
        self.overflowing_sub(rhs).0
    }

    #[inline(always)]
    fn is_below_zero(self) -> bool {
        Self::SIGNED && self < Self::ZERO
    }

    #[inline(always)]
    fn is_odd(self) -> bool {
        self.halves().1 & 1 == 1
    }

    /// Wrapping negation without a branch: signs in real data are not predictable.
    #[inline(always)]
    fn negate_if(self, negate: bool) -> Self {
        let mask: Self = (-(negate as i64)).cast();
        (self ^ mask).wrapping_sub(mask)
    }

    /// The absolute value, which the caller knows to fit `W`.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn magnitude<W: Word>(self) -> W {
        let magnitude = self.negate_if(self.is_below_zero()).cast::<W>();
        // Only the minimum still looks negative here; the mask undoes its sign extension.
        if Self::BITS < W::BITS { magnitude & W::low_bits(Self::BITS) } else { magnitude }
    }
}

macro_rules! impl_int {
    ($($int:ident: $word:ty, $zero:expr, $one:expr, |$value:ident| $split:expr, |$halves:ident| $join:expr;)*) => {$(
        impl Int for $int {
            const BITS: u32 = <$int>::BITS;
            const SIGNED: bool = <$int>::MIN.count_ones() == 1;
            const ZERO: Self = $zero;
            const ONE: Self = $one;

            type Word = $word;

            #[inline(always)]
            fn halves(self) -> (u128, u128) {
                let $value = self;
                $split
            }
            #[inline(always)]
            fn from_halves($halves: (u128, u128)) -> Self {
                $join
            }
            #[inline(always)]
            fn overflowing_add(self, rhs: Self) -> (Self, bool) {
                <$int>::overflowing_add(self, rhs)
            }
            #[inline(always)]
            fn overflowing_sub(self, rhs: Self) -> (Self, bool) {
                <$int>::overflowing_sub(self, rhs)
            }
            #[inline(always)]
            fn wrapping_mul(self, rhs: Self) -> Self {
                <$int>::wrapping_mul(self, rhs)
            }
            #[inline(always)]
            fn leading_zeros(self) -> u32 {
                <$int>::leading_zeros(self)
            }
            #[inline(always)]
            fn trailing_zeros(self) -> u32 {
                <$int>::trailing_zeros(self)
            }
            #[inline(always)]
            fn count_ones(self) -> u32 {
                <$int>::count_ones(self)
            }
        }
    )*};
}

macro_rules! impl_primitives {
    ($word:ty: $($signed:ident $unsigned:ident),*) => {
        impl_int! {$(
            $signed: $word, 0, 1, |x| ((x as i128 >> 127) as u128, x as u128), |halves| halves.1 as _;
            $unsigned: $word, 0, 1, |x| (0, x as u128), |halves| halves.1 as _;
        )*}
    };
}

impl_primitives!(u64: i8 u8, i16 u16, i32 u32, i64 u64);
impl_primitives!(u128: i128 u128);
impl_int! {
    I256: U256, I256::ZERO, I256::ONE, |x| x.as_u256().into_words(), |h| U256::from_words(h.0, h.1).as_i256();
    U256: U256, U256::ZERO, U256::ONE, |x| x.into_words(), |h| U256::from_words(h.0, h.1);
}
