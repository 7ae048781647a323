//! Logarithms rounded down to an integer.

use super::{Scaled, Source, Storage, Unit};
use crate::Rounding;
use crate::int::{Int, Word, digit_count};
use crate::kernel::Rational;
use crate::text::Digits;

const NOT_POSITIVE: &str = "logarithm of a number that is not above zero";

/// # Integer logarithms
///
/// Each is rounded toward minus infinity, so it is negative for a value below 1.
///
/// ```
/// let x: halfeven::Decimal<3> = halfeven::lit!(0.075);
/// assert_eq!((x.ilog2(), x.ilog10()), (-4, -2));
/// ```
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The greatest `n` with 2<sup>`n`</sup> ≤ `self`, or `None` unless `self` is above zero.
    #[inline]
    pub fn checked_ilog2(self) -> Option<i32> {
        let count: S::Word = self.is_positive().then_some(self.raw.cast())?;
        let unit_bits = const { Self::GRID.per_one_big().bits() };
        let estimate = (S::Word::BITS - count.leading_zeros()) as i32 - unit_bits as i32;
        // With their leading bits aligned, the count is either below the unit or not.
        let unit: S::Word = Self::GRID.odd_part()?;
        Some(estimate - i32::from(count << count.leading_zeros() < unit << unit.leading_zeros()))
    }

    /// The greatest `n` with 10<sup>`n`</sup> ≤ `self`, or `None` unless `self` is above zero.
    #[inline]
    pub fn checked_ilog10(self) -> Option<i32> {
        let count: S::Word = self.is_positive().then_some(self.raw.cast())?;
        if let Some((places, count)) = Self::GRID.decimal_places.zip(u128::narrow(count)) {
            return Some(digit_count(count) as i32 - 1 - places as i32);
        }
        Some(-Digits::significant(&Rational::of(self), 1, Rounding::Floor).ok()?.leading_place()
            as i32)
    }

    /// The greatest `n` with 2<sup>`n`</sup> ≤ `self`.
    ///
    /// # Panics
    /// Unless `self` is above zero.
    #[doc(alias = "int_log2")]
    #[inline]
    #[track_caller]
    pub fn ilog2(self) -> i32 {
        self.checked_ilog2().expect(NOT_POSITIVE)
    }

    /// The greatest `n` with 10<sup>`n`</sup> ≤ `self`.
    ///
    /// # Panics
    /// Unless `self` is above zero.
    #[doc(alias = "int_log10")]
    #[inline]
    #[track_caller]
    pub fn ilog10(self) -> i32 {
        self.checked_ilog10().expect(NOT_POSITIVE)
    }
}
