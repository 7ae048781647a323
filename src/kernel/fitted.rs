//! Fitting a rounded count to the range of a grid.

use super::Grid;
use crate::int::constant::{from_halves, low_bits, negate_if};
use crate::int::{Big, Int, Word};
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// A rounded result before an overflow policy is applied: enough to check, wrap or saturate it.
///
/// The flags come first so that a `Result` keeps its error among them. An error that overlapped the
/// count would make the compiler pass the count through memory in pieces, at five times the cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Fitted<T> {
    pub overflow: bool,
    /// On overflow, whether the result fell off the low end of the range.
    pub negative: bool,
    pub wrapped: T,
}

/// What a kernel gives: a result that may have overflowed, or an error that no policy can mend.
pub(crate) type Outcome<T> = Result<Fitted<T>, Error>;

/// The result, unless it failed or overflowed.
#[inline(always)]
pub(crate) const fn unless_an_error<T: Copy>(outcome: Outcome<T>) -> Option<T> {
    let Ok(fitted) = outcome else { return None };
    let Ok(result) = fitted.checked() else { return None };
    Some(result)
}

impl<R: Int> Fitted<R> {
    /// A count that is known only to be out of range. It cannot be wrapped.
    #[inline(always)]
    pub fn beyond(negative: bool) -> Self {
        Self { overflow: true, negative, wrapped: R::ZERO }
    }
}

impl<T: Copy> Fitted<T> {
    #[inline(always)]
    pub fn map<V>(self, convert: impl FnOnce(T) -> V) -> Fitted<V> {
        Fitted { wrapped: convert(self.wrapped), overflow: self.overflow, negative: self.negative }
    }

    #[inline(always)]
    pub const fn checked(self) -> Result<T, Error> {
        if self.overflow {
            crate::int::rarely();
            return Err(Error::Overflow);
        }
        Ok(self.wrapped)
    }

    #[inline(always)]
    pub const fn flagged(self) -> (T, bool) {
        (self.wrapped, self.overflow)
    }
}

impl Grid {
    /// Fits a rounded magnitude. `beyond_word` says that it has further bits above `W`, which is at
    /// least as wide as the grid.
    #[inline(always)]
    pub(crate) fn fit<R: Int, W: Word>(
        &self,
        negative: bool,
        magnitude: W,
        beyond_word: bool,
    ) -> Fitted<R> {
        let greatest = W::low_bits(self.magnitude_bits());
        let limit = match self.signed {
            true => greatest + W::from_bool(negative),
            false if negative => W::ZERO,
            false => greatest,
        };
        let wrapped = self.wrap(magnitude.cast::<R>().negate_if(negative));
        Fitted { wrapped, overflow: beyond_word | (magnitude > limit), negative }
    }

    /// Fits `truncated + raise`, given that `raise` is at most `most`. One test settles all but the
    /// values at the edge of the range.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fit_sum<R: Int, W: Word>(
        &self,
        negative: bool,
        truncated: W,
        raise: W,
        most: W,
    ) -> Fitted<R> {
        let (room, none) = W::low_bits(self.magnitude_bits()).overflowing_sub(most);
        if !none && truncated <= room && (self.signed || !negative) {
            return Fitted {
                wrapped: (truncated + raise).cast::<R>().negate_if(negative),
                overflow: false,
                negative,
            };
        }
        crate::int::rarely();
        let (magnitude, carry) = truncated.overflowing_add(raise);
        self.fit(negative, magnitude, carry)
    }

    /// Fits `truncated`, or one more if `away`, from a word of any width.
    #[inline(always)]
    pub(crate) fn fit_rounded<R: Int, W: Word>(
        &self,
        negative: bool,
        truncated: W,
        away: bool,
    ) -> Fitted<R> {
        if const { W::BITS >= R::BITS } {
            self.fit_sum(negative, truncated, W::from_bool(away), W::ONE)
        } else {
            self.fit_sum::<R, R::Word>(negative, truncated.cast(), Int::from_bool(away), Int::ONE)
        }
    }

    /// Rounds and fits a magnitude that lies strictly between `halves` half units and one more.
    #[inline(always)]
    pub(crate) fn fit_between<R: Int, W: Word>(
        &self,
        negative: bool,
        halves: W,
        rounding: Rounding,
    ) -> Outcome<R> {
        rounding.permit(true)?;
        let away = if rounding.is_nearest() {
            halves.is_odd()
        } else {
            rounding.leans_away(negative, (halves >> 1).is_odd())
        };
        Ok(self.fit_rounded(negative, halves >> 1, away))
    }

    /// The same for a big integer. One that is out of range is that, and not inexact.
    pub(crate) fn fit_between_big<R: Int>(
        &self,
        negative: bool,
        mut halves: Big,
        rounding: Rounding,
    ) -> Outcome<R> {
        if const { R::BITS <= 32 } {
            let halves = if halves.bits() > 64 { u64::MAX } else { halves.low_limb() };
            let truncated = self.fit(negative, halves >> 1, false);
            return if truncated.overflow {
                Ok(truncated)
            } else {
                self.fit_between(negative, halves, rounding)
            };
        }
        let tail = Tail::from_bits(halves.div_limb(2) == 1, true);
        if self.holds(negative, &halves) {
            halves.mul_add_limb(1, rounding.rounds_away(negative, halves.is_odd(), tail)?.into());
        }
        Ok(self.fit_big(negative, &halves))
    }

    pub(crate) const fn fit_big<R: Int, const N: usize>(
        &self,
        negative: bool,
        magnitude: &Big<N>,
    ) -> Fitted<R> {
        let count = from_halves(negate_if(magnitude.low_u256().into_words(), negative));
        let wrapped = low_bits(count, self.width, self.signed);
        Fitted { wrapped, overflow: !self.holds(negative, magnitude), negative }
    }

    /// Fits a rounded two's complement value.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fit_int<R: Int, I: Int>(&self, value: I) -> Fitted<R> {
        let (wrapped, negative) = (self.wrap(value.cast::<R>()), value.is_below_zero());
        let sign_lost = R::SIGNED != I::SIGNED && wrapped.is_below_zero() != negative;
        // By halves, since `==` on 256 bits goes through memory.
        Fitted {
            wrapped,
            overflow: wrapped.cast::<I>().halves() != value.halves() || sign_lost,
            negative,
        }
    }
}
