//! A [`Fixed`] as a word of bits.

use core::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Shl, ShlAssign, Shr,
    ShrAssign,
};

use super::{Fixed, Integer, Source, Storage, closed_operator, convert, operator, to};
use crate::Rounding;
use crate::int::constant::low_bits;
use crate::kernel::unless_an_error;

/// # Bits of a `Fixed`
///
/// `&`, `|`, `^`, `!`, `<<` and `>>` act on the `INT + FRAC` bits as they would on an integer of
/// that width. So a shift drops bits silently, `>>` rounds toward minus infinity, and a shift by
/// the width or more panics. To scale by a power of two with checks, use [`shl_exact`](Self::shl_exact) or
/// [`saturating_shl`](Self::saturating_shl), or divide.
impl<const INT: u32, const FRAC: u32, S: Storage> Fixed<INT, FRAC, S> {
    /// `INT`: the bits before the point, with the sign.
    pub const INT_BITS: u32 = INT;
    /// `FRAC`: the bits after the point.
    pub const FRAC_BITS: u32 = FRAC;

    /// The number whose word is the low `INT + FRAC` bits of `bits`. Higher bits are ignored.
    ///
    /// ```
    /// let minus_half = halfeven::Fixed::<1, 35>::from_bits(0o600000_000000);
    /// assert_eq!(minus_half.to_string(), "-0.5");
    /// assert_eq!(minus_half.to_bits(), 0o600000_000000);
    /// assert_eq!(minus_half.raw(), -(1 << 34));
    /// ```
    #[inline]
    pub const fn from_bits(bits: S) -> Self {
        Self::new(low_bits(bits, Self::GRID.width, S::SIGNED))
    }

    /// [`from_bits`](Self::from_bits) for a whole table, such as a filter's coefficients from C.
    ///
    /// ```
    /// use halfeven::Q15;
    ///
    /// const TAPS: [Q15; 3] = Q15::from_bits_array([-8192, 16384, 0x2000]);
    /// assert_eq!(format!("{TAPS:?}"), "[-0.25, 0.5, 0.25]");
    /// ```
    pub const fn from_bits_array<const N: usize>(table: [S; N]) -> [Self; N] {
        let (mut numbers, mut index) = ([Self::ZERO; N], 0);
        while index < N {
            numbers[index] = Self::from_bits(table[index]);
            index += 1;
        }
        numbers
    }

    /// The word in the low `INT + FRAC` bits, with zeros above it; [`raw`](Self::raw) has the sign there.
    /// [`from_bits`](Self::from_bits) has an example.
    #[inline]
    pub const fn to_bits(self) -> S {
        low_bits(self.raw, Self::GRID.width, false)
    }

    /// The bits after the point: `self - self.floor()`, which is never negative, unlike [`fract`](Self::fract). It
    /// does not compile for a signed type without an integer bit, which could not hold it.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// let turns: I16F16 = lit!(-2.25);
    /// assert_eq!((turns.frac(), turns.fract()), (lit!(0.75), lit!(-0.25)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn frac(self) -> Self {
        const { assert!(INT > 0 || !S::SIGNED, "this type stops short of 0.5: use `fract`") };
        if FRAC == 0 { Self::ZERO } else { Self::new(low_bits(self.raw, FRAC, false)) }
    }

    /// The number of ones in the word.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let gain: Q15 = lit!(0.625); // 1/2 + 1/8, so two shifts and an add
    /// assert_eq!((gain.count_ones(), gain.count_zeros()), (2, 14));
    /// ```
    #[inline]
    pub fn count_ones(self) -> u32 {
        self.to_bits().count_ones()
    }

    /// The number of zeros in the word. [`count_ones`](Self::count_ones) has an example.
    #[inline]
    pub fn count_zeros(self) -> u32 {
        (!self).count_ones()
    }

    /// The number of zeros before the first one in the word.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let peak: Q15 = lit!(0.09375);
    /// let headroom = peak.leading_zeros() - 1;
    /// assert_eq!((headroom, peak << headroom), (3, lit!(0.75)));
    /// assert_eq!((-peak).leading_ones() - 1, 3);
    /// ```
    #[inline]
    pub fn leading_zeros(self) -> u32 {
        self.to_bits().leading_zeros() - (S::BITS - Self::BITS)
    }

    /// The number of ones before the first zero in the word. [`leading_zeros`](Self::leading_zeros) has an example.
    #[inline]
    pub fn leading_ones(self) -> u32 {
        (!self).leading_zeros()
    }

    /// The number of zeros after the last one in the word.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let step: Q15 = lit!(0.375);
    /// assert_eq!(Q15::FRAC_BITS - step.trailing_zeros(), 3); // the fraction bits that it needs
    /// assert_eq!((step - Q15::EPSILON).trailing_ones(), 12);
    /// ```
    #[inline]
    pub fn trailing_zeros(self) -> u32 {
        self.raw.trailing_zeros().min(Self::BITS)
    }

    /// The number of ones after the last zero in the word. [`trailing_zeros`](Self::trailing_zeros) has an example.
    #[inline]
    pub fn trailing_ones(self) -> u32 {
        (!self).trailing_zeros()
    }

    /// `self` × 2<sup>`shift`</sup>, or `None` if that does not fit. No bit is lost.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let x: Q15 = lit!(0.375);
    /// assert_eq!((x.shl_exact(1), x.shl_exact(2)), (Some(lit!(0.75)), None));
    /// assert_eq!((x.saturating_shl(2), x << 2), (Q15::MAX, lit!(-0.5)));
    /// ```
    #[inline]
    pub fn shl_exact(self, shift: u32) -> Option<Self> {
        let shifted = self.checked_shl(shift).filter(|&shifted| shifted >> shift == self);
        shifted.or(self.is_zero().then_some(self))
    }

    /// `self` × 2<sup>`shift`</sup>, or the nearer of `MIN` and `MAX` if that does not fit.
    /// [`shl_exact`](Self::shl_exact) has an example.
    #[inline]
    #[must_use]
    pub fn saturating_shl(self, shift: u32) -> Self {
        self.shl_exact(shift).unwrap_or(if self.is_negative() { Self::MIN } else { Self::MAX })
    }

    /// `self << shift`, or `None` if `shift` is the width or more. As in std, high bits are dropped.
    /// [`checked_shr`](Self::checked_shr) has an example.
    #[inline]
    pub fn checked_shl(self, shift: u32) -> Option<Self> {
        (shift < Self::GRID.width).then(|| Self::from_bits(self.raw << shift))
    }

    /// `self >> shift`, or `None` if `shift` is the width or more.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let sample: Q15 = lit!(0.75);
    /// assert_eq!((sample.checked_shr(2), sample.checked_shr(16)), (Some(lit!(0.1875)), None));
    /// assert_eq!(sample.checked_shl(1), Some(lit!(-0.5))); // a bit moved into the sign
    /// ```
    #[inline]
    pub fn checked_shr(self, shift: u32) -> Option<Self> {
        (shift < Self::GRID.width).then(|| Self::from_bits(self.raw >> shift))
    }

    /// `self << shift` for any integer type. The operator takes only a `u32`, so that `x << n.into()` needs no type.
    ///
    /// # Panics
    /// If `shift` is negative, or the width or more.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// let halves: Vec<I16F16> = (0..3usize).map(|step| I16F16::ONE.shr_by(step)).collect();
    /// assert_eq!(halves, [lit!(1), lit!(0.5), lit!(0.25)]);
    /// assert_eq!(halves[2].shl_by(3u8), lit!(2));
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn shl_by(self, shift: impl Integer) -> Self {
        self << shift_count(shift)
    }

    /// `self >> shift`, as [`shl_by`](Self::shl_by) is `<<`.
    ///
    /// # Panics
    /// If `shift` is negative, or the width or more.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn shr_by(self, shift: impl Integer) -> Self {
        self >> shift_count(shift)
    }

    /// `self << shift`, with `shift` taken modulo the width.
    ///
    /// ```
    /// use halfeven::{Q15, lit};
    ///
    /// let x: Q15 = lit!(0.25); // in 16 bits, a shift by 17 is one by 1
    /// assert_eq!((x.wrapping_shl(17), x.wrapping_shr(17)), (lit!(0.5), lit!(0.125)));
    /// assert_eq!(x.overflowing_shl(17), (lit!(0.5), true));
    /// assert_eq!(x.overflowing_shr(1), (lit!(0.125), false));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_shl(self, shift: u32) -> Self {
        self << (shift % Self::GRID.width)
    }

    /// `self >> shift`, with `shift` taken modulo the width. [`wrapping_shl`](Self::wrapping_shl) has an example.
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
    /// [`wrapping_shl`](Self::wrapping_shl) has an example.
    #[inline]
    #[must_use]
    pub fn overflowing_shr(self, shift: u32) -> (Self, bool) {
        (self.wrapping_shr(shift), shift >= Self::GRID.width)
    }
}

/// One that is no `u32` is too long for every type.
#[inline(always)]
fn shift_count(shift: impl Integer) -> u32 {
    unless_an_error(convert(shift, to(), Rounding::Exact)).unwrap_or(u32::MAX)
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
