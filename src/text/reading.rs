//! Digits to a count of units: exact at any length, in linear time and constant memory.
//!
//! The whole part is read from the left, and given up on once it is past every range. The fraction
//! is read from the right. With H = 2 × the count per one, each group of k digits takes
//! `halves` to ⌊(group × H + `halves`) / radix^k⌋. Nested floors equal one floor, so at the end
//! `halves` is exactly ⌊fraction × H⌋, and it stays below H all the way. Its last bit and a sticky
//! flag for the remainders are all that rounding needs, even when the deciding digit is the millionth.

use core::iter::repeat_n;

use crate::int::{Big, Int};
use crate::kernel::Grid;
use crate::rounding::Tail;
use crate::{ParseErrorKind, Rounding};

/// This many zeros between the point and the digits put a non-zero value above every range, or
/// below half of every unit. More of them change nothing, so an exponent of any size costs no time.
pub const ZEROS_THAT_MATTER: i128 = 260;

/// Digits gathered into a limb, so that the big integers move once per group.
struct Group {
    value: u64,
    /// The radix to the power of the number of digits.
    span: u64,
}

impl Group {
    const EMPTY: Self = Self { value: 0, span: 1 };

    /// Whether one more digit might not fit, in any radix up to 16.
    const fn is_full(&self) -> bool {
        self.span >= 1 << 60
    }
}

/// A value in the course of being read.
pub(crate) struct Reading<'a> {
    grid: &'a Grid,
    radix: u64,
    per_one: Big,
    whole: Big,
    whole_group: Group,
    halves: Big,
    sticky: bool,
    fraction_group: Group,
}

impl<'a> Reading<'a> {
    #[inline]
    pub const fn new(radix: u8, grid: &'a Grid) -> Self {
        Self {
            grid,
            radix: radix as u64,
            per_one: grid.per_one_big(),
            whole: Big::ZERO,
            whole_group: Group::EMPTY,
            halves: Big::ZERO,
            sticky: false,
            fraction_group: Group::EMPTY,
        }
    }

    /// Adds a digit at the right of the whole part.
    #[inline]
    pub const fn append_to_whole(&mut self, digit: u8) {
        self.whole_group.value = self.whole_group.value * self.radix + digit as u64;
        self.whole_group.span *= self.radix;
        if self.whole_group.is_full() {
            self.take_whole_group();
        }
    }

    /// Adds a digit at the left of the fraction, just after the point.
    #[inline]
    pub const fn prepend_to_fraction(&mut self, digit: u8) {
        self.fraction_group.value += digit as u64 * self.fraction_group.span;
        self.fraction_group.span *= self.radix;
        if self.fraction_group.is_full() {
            self.take_fraction_group();
        }
    }

    /// Adds every digit of a value, of which `point` stand before the point. That may be any number.
    pub fn take_all(&mut self, digits: impl DoubleEndedIterator<Item = u8> + Clone, point: i64) {
        let zeros = |count: i64| repeat_n(0, count.clamp(0, ZEROS_THAT_MATTER as i64) as usize);
        let count = digits.clone().count() as i64;
        let whole = point.clamp(0, count);
        for digit in digits.clone().take(whole as usize).chain(zeros(point - count)) {
            self.append_to_whole(digit);
        }
        for digit in digits.rev().take((count - whole) as usize).chain(zeros(-point)) {
            self.prepend_to_fraction(digit);
        }
    }

    const fn take_whole_group(&mut self) {
        // Past 256 bits it overflows whatever follows, so it need not grow.
        if self.whole.bits() <= 256 {
            self.whole.mul_add_limb(self.whole_group.span, self.whole_group.value);
        }
        self.whole_group = Group::EMPTY;
    }

    const fn take_fraction_group(&mut self) {
        self.halves.add_multiple(&self.per_one, self.fraction_group.value);
        self.halves.add_multiple(&self.per_one, self.fraction_group.value);
        self.sticky |= self.halves.div_limb(self.fraction_group.span) != 0;
        self.fraction_group = Group::EMPTY;
    }

    /// The rounded count.
    #[inline]
    pub const fn finish<R: Int>(
        &mut self,
        negative: bool,
        rounding: Rounding,
    ) -> Result<R, ParseErrorKind> {
        self.take_whole_group();
        self.take_fraction_group();
        let count = &mut self.halves;
        let tail = Tail::from_bits(count.div_limb(2) == 1, self.sticky);
        count.add_product(&self.per_one, &self.whole);
        let away = rounding.rounds_away(negative, count.is_odd(), tail);
        count.mul_add_limb(1, matches!(away, Ok(true)) as u64);
        match self.grid.fit_big(negative, count).checked() {
            Ok(count) if away.is_ok() => Ok(count),
            Ok(_) => Err(ParseErrorKind::TooManyPlaces),
            Err(_) => Err(ParseErrorKind::Overflow),
        }
    }
}
