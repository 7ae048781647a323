//! A [`Fixed`] as a word of bits.

use core::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Shl, ShlAssign, Shr,
    ShrAssign,
};

use super::{Count, Fixed, Storage, closed_operator, operator};
use crate::int::{Int, Word};

/// # Bits of a `Fixed`
///
/// `&`, `|`, `^`, `!`, `<<` and `>>` act on the `INT + FRAC` bits as they would on an integer of
/// that width. So a shift drops bits silently, `>>` rounds toward minus infinity, and a shift by
/// the width or more panics. To scale by a power of two with checks, multiply or divide.
impl<const INT: u32, const FRAC: u32, S: Storage> Fixed<INT, FRAC, S> {
    /// The number whose word is the low `INT + FRAC` bits of `bits`. Higher bits are ignored.
    ///
    /// ```
    /// let minus_half = halfeven::Fixed::<1, 35>::from_bits(0o600000_000000);
    /// assert_eq!(minus_half.to_string(), "-0.5");
    /// assert_eq!(minus_half.to_bits(), 0o600000_000000);
    /// assert_eq!(minus_half.raw(), -(1 << 34));
    /// ```
    #[inline]
    pub fn from_bits(bits: S) -> Self {
        Self::from_count(bits)
    }

    /// The word in the low `INT + FRAC` bits, with zeros above it; [`raw`](Self::raw) has the sign there.
    #[inline]
    pub fn to_bits(self) -> S {
        self.raw & S::Word::low_bits(Self::GRID.width).cast()
    }

    /// `self << shift`, or `None` if `shift` is the width or more.
    #[inline]
    pub fn checked_shl(self, shift: u32) -> Option<Self> {
        (shift < Self::GRID.width).then(|| Self::from_bits(self.raw << shift))
    }

    /// `self >> shift`, or `None` if `shift` is the width or more.
    #[inline]
    pub fn checked_shr(self, shift: u32) -> Option<Self> {
        (shift < Self::GRID.width).then(|| Self::from_bits(self.raw >> shift))
    }

    /// `self << shift`, with `shift` taken modulo the width.
    #[inline]
    #[must_use]
    pub fn wrapping_shl(self, shift: u32) -> Self {
        self << (shift % Self::GRID.width)
    }

    /// `self >> shift`, with `shift` taken modulo the width.
    #[inline]
    #[must_use]
    pub fn wrapping_shr(self, shift: u32) -> Self {
        self >> (shift % Self::GRID.width)
    }

    /// [`wrapping_shl`](Self::wrapping_shl), and whether `shift` was the width or more.
    #[inline]
    #[must_use]
    pub fn overflowing_shl(self, shift: u32) -> (Self, bool) {
        (self.wrapping_shl(shift), shift >= Self::GRID.width)
    }

    /// [`wrapping_shr`](Self::wrapping_shr), and whether `shift` was the width or more.
    #[inline]
    #[must_use]
    pub fn overflowing_shr(self, shift: u32) -> (Self, bool) {
        (self.wrapping_shr(shift), shift >= Self::GRID.width)
    }
}

const LONG_SHIFT: &str = "overflow: shift by the width of the type or more";

closed_operator!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>:
    BitAnd bitand BitAndAssign bitand_assign, |a, b| Self::new(a.raw & b.raw));
closed_operator!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>:
    BitOr bitor BitOrAssign bitor_assign, |a, b| Self::new(a.raw | b.raw));
closed_operator!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>:
    BitXor bitxor BitXorAssign bitxor_assign, |a, b| Self::new(a.raw ^ b.raw));
operator!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>, u32:
    Shl shl ShlAssign shl_assign, |a, shift| a.checked_shl(shift).expect(LONG_SHIFT));
operator!([const INT: u32, const FRAC: u32, S: Storage] Fixed<INT, FRAC, S>, u32:
    Shr shr ShrAssign shr_assign, |a, shift| a.checked_shr(shift).expect(LONG_SHIFT));

impl<const INT: u32, const FRAC: u32, S: Storage> Not for Fixed<INT, FRAC, S> {
    type Output = Self;
    #[inline]
    fn not(self) -> Self {
        Self::from_bits(!self.raw)
    }
}
