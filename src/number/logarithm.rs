//! Logarithms rounded down to an integer.

use super::{Scaled, Source, Storage, Unit};
use crate::int::{Int, Known, Word, digit_count_of_word};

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
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// let level: I16F16 = lit!(1000);
    /// assert_eq!((level.checked_ilog2(), level.checked_ilog10()), (Some(9), Some(3)));
    /// assert_eq!(I16F16::ZERO.checked_ilog2(), None);
    /// ```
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
    /// [`checked_ilog2`](Self::checked_ilog2) has an example.
    #[inline]
    pub fn checked_ilog10(self) -> Option<i32> {
        let count: S::Word = self.is_positive().then_some(self.raw.cast())?;
        if let Some(places) = Self::GRID.decimal_places {
            return Some(digit_count_of_word(count) as i32 - 1 - places as i32);
        }
        // The only unit that a word cannot hold is 2^BITS, which wraps to zero.
        let below_one = Self::GRID.per_one().unwrap_or(S::Word::ZERO).wrapping_sub(Int::ONE);
        Some(if count <= below_one {
            -(digit_count_of_word(below_one.div_rem(count).0) as i32)
        } else {
            digit_count_of_word(Known(below_one + Int::ONE).div_rem(count).0) as i32 - 1
        })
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
