//! Crossing between number types and integers.

use core::cmp::Ordering;

use ethnum::{I256, U256};

use super::{Integer, Number, Operand, Scaled, Source, Storage, Unit, convert, term, to};
use crate::error::or_panic;
use crate::{Error, Rounding};

/// # Other numbers and integers
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// The same value as an `Out` that holds every value of this type, so it cannot fail.
    ///
    /// ```
    /// use halfeven::{Decimal, Q15, Q31, lit};
    ///
    /// assert_eq!(Q15::MIN.widen::<Q31>(), Q31::MIN);
    /// assert_eq!(Decimal::<2>::ONE.widen::<Decimal<8, i128>>(), lit!(1));
    /// ```
    ///
    /// For any other `Out` it does not compile, and [`convert`](Self::convert) is the way:
    ///
    /// ```compile_fail,E0080
    /// let _ = halfeven::Decimal::<2>::ONE.widen::<halfeven::Decimal<4>>();
    /// ```
    #[inline(always)]
    pub fn widen<Out: Number>(self) -> Out {
        const {
            assert!(
                Out::GRID.contains(Self::GRID),
                "`widen` could lose range or places between these types: use `convert`, which rounds and checks"
            );
        }
        or_panic(convert(self, to(), Rounding::TowardZero)).wrapped
    }

    /// The number equal to an integer. `TryFrom` does the same.
    ///
    /// # Errors
    /// [`Error::Overflow`].
    ///
    /// ```
    /// use halfeven::{Error, I16F16, lit};
    ///
    /// assert_eq!(I16F16::from_int(440), Ok(lit!(440)));
    /// assert_eq!(I16F16::from_int(44_100), Err(Error::Overflow));
    /// ```
    #[inline]
    pub fn from_int(value: impl Integer) -> Result<Self, Error> {
        convert(value, to(), Rounding::Exact)?.checked()
    }

    /// Compares exact values across units and widths. Nothing is rounded, and it cannot fail.
    ///
    /// ```
    /// use halfeven::{Decimal, Ticks};
    ///
    /// let third = Ticks::<3>::from_raw(1);
    /// assert!(third.cmp_exact(Decimal::<6>::from_raw(333_333)).is_gt());
    /// ```
    #[inline]
    pub fn cmp_exact<T: Operand>(self, other: T) -> Ordering {
        term::compare(self, other)
    }
}

macro_rules! try_from_both_ways {
    ($($int:ty),*) => {$(
        impl<U: Unit, S: Storage> TryFrom<$int> for Scaled<U, S> {
            type Error = Error;
            #[inline]
            fn try_from(value: $int) -> Result<Self, Error> {
                Self::from_int(value)
            }
        }

        impl<U: Unit, S: Storage> TryFrom<Scaled<U, S>> for $int {
            type Error = Error;
            #[inline]
            fn try_from(value: Scaled<U, S>) -> Result<Self, Error> {
                value.to_int(Rounding::Exact)
            }
        }
    )*};
}

try_from_both_ways!(i8, i16, i32, i64, i128, I256, isize, u8, u16, u32, u64, u128, U256, usize);
