//! Square roots and integer powers.

use ethnum::U256;

use super::{Count, Scaled, Storage, Unit};
use crate::int::{Double, Int, Word};
use crate::kernel::{Rational, power, root};
use crate::{Error, Rounding};

/// # Roots and powers
///
/// Each is correctly rounded: the result is that of rounding the true value once.
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The square root, rounded by `rounding`.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`], [`Error::Inexact`] under [`Rounding::Exact`], or [`Error::Overflow`]
    /// in a type that stops short of 1.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let seven: Decimal<2> = lit!(7);
    /// assert_eq!(seven.sqrt_round(Rounding::Ceiling)?, lit!(2.65));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    #[inline(always)]
    pub fn sqrt_round(self, rounding: Rounding) -> Result<Self, Error> {
        if self.is_negative() {
            return Err(Error::NegativeRoot);
        }
        // The root of count / per_one is, in units, the root of count × per_one.
        let (count_bits, unit_bits) =
            const { (Self::GRID.magnitude_bits(), Self::GRID.per_one_big().bits()) };
        if count_bits.max(unit_bits) < 64
            && count_bits + unit_bits <= root::FLOAT_BITS
            && let Some(per_one) = Self::GRID.per_one::<u64>()
            && let Some(root) =
                root::by_float(self.raw.cast(), per_one as i64, count_bits + unit_bits, rounding)
        {
            let fitted = Self::GRID.fit_int(root?).map(Self::new);
            // A root has half the bits of its radicand, so most types always hold it.
            return if unit_bits + 1 < count_bits { Ok(fitted.wrapped) } else { fitted.checked() };
        }
        if const { Self::GRID.per_one_big().bits() <= S::Word::BITS } {
            self.root_in::<S::Word>(rounding)
        } else {
            self.root_in::<U256>(rounding)
        }
    }

    #[inline]
    fn root_in<W: Word>(self, rounding: Rounding) -> Result<Self, Error> {
        let count: W = self.raw.magnitude();
        // The one unit that no word holds is 2^256.
        let radicand = Self::GRID
            .per_one()
            .map_or(Double { high: count, low: W::ZERO }, |unit| count.mul_wide(unit));
        Self::from_root(radicand, rounding)
    }

    #[inline(always)]
    fn from_root<W: Word>(radicand: Double<W>, rounding: Rounding) -> Result<Self, Error> {
        let (root, carry) = root::by_words(radicand, rounding)?;
        Self::GRID.fit(false, root, carry).map(Self::new).checked()
    }

    /// √(`self`² + `other`²), rounded once by `rounding`. The squares may be of any size.
    ///
    /// # Errors
    /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
    #[inline]
    pub fn hypot(self, other: Self, rounding: Rounding) -> Result<Self, Error> {
        let [a, b] = [self, other].map(|side| side.raw.magnitude::<S::Word>());
        match a.mul_wide(a).overflowing_add(b.mul_wide(b)) {
            (sum, false) => Self::from_root(sum, rounding),
            (_, true) => Err(Error::Overflow),
        }
    }

    /// `self` to the power `n`, rounded once by `rounding`. `n` may be negative, and 0<sup>0</sup>
    /// is 1. The time grows with the logarithm of `n`.
    ///
    /// # Errors
    /// [`Error::Overflow`], [`Error::DivisionByZero`] for a negative power of zero, or
    /// [`Error::Inexact`] under [`Rounding::Exact`]. If the greatest precision cannot tell which way it rounds, it is
    /// [`Error::Undecided`] and not a guess; no such input is known.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding, lit};
    ///
    /// let growth: Decimal<18> = lit!(1.05);
    /// assert_eq!(growth.powi_round(30, Rounding::HalfEven)?, lit!(4.321942375150662009));
    /// # Ok::<(), halfeven::Error>(())
    /// ```
    pub fn powi_round(self, n: i32, rounding: Rounding) -> Result<Self, Error> {
        power::by_words(self.raw, Self::GRID, n, Self::GRID, rounding)
            .map_or_else(|| power::power(Rational::of(self), n, Self::GRID, rounding), Ok)?
            .map(Self::new)
            .checked()
    }
}
