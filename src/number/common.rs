//! The methods and impls that every number type has. Each only reads `self`, as a source.

/// Stamps them out for a type, which must have `-`, `Product`, `fract` and `try_sum`.
macro_rules! common_to_every_number {
    ([$($generics:tt)*] $type:ty) => {const _: () = {
        use core::cmp::Ordering;
        use core::fmt::{self, Formatter};

        use $crate::error::or_panic;
        use $crate::number::print::{write_plain, write_with_exponent};
        use $crate::number::{One, Source, convert, float, mul_div, term, to};
        use $crate::{Error, Integer, Number, Operand, Printed, Rounding};

        /// # What every number type has
        impl<$($generics)*> $type {
            /// `self × rhs` as an `Out`, rounded by `rounding`.
            ///
            /// # Errors
            /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Fixed, Rounding};
            ///
            /// let word = Fixed::<1, 35>::MAX;
            /// let product: Fixed<2, 70, i128> = word.mul_to(word, Rounding::Exact)?;
            /// assert_eq!(product.raw(), ((1 << 35) - 1) * ((1 << 35) - 1));
            /// # Ok::<(), halfeven::Error>(())
            /// ```
            #[inline(always)]
            #[doc(alias("wide_mul"))]
            pub fn mul_to<Out: Number>(self, rhs: impl Operand, rounding: Rounding) -> Result<Out, Error> {
                mul_div(self, rhs, One, to(), rounding)?.checked()
            }

            /// `self / rhs` as an `Out`, rounded by `rounding`.
            ///
            /// # Errors
            /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit};
            ///
            /// let per_gram: Decimal<4> = dec!(3.49).div_to(450, HalfEven)?;
            /// assert_eq!(per_gram, lit!(0.0078));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline(always)]
            pub fn div_to<Out: Number>(self, rhs: impl Operand, rounding: Rounding) -> Result<Out, Error> {
                mul_div(self, One, rhs, to(), rounding)?.checked()
            }

            /// `self × b / c` as an `Out`, rounded once by `rounding`. The product may be of any size.
            ///
            /// # Errors
            /// [`Error::DivisionByZero`], [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit};
            ///
            /// let percent: Decimal<2> = dec!(17).mul_div_to(100, 24, HalfEven)?;
            /// assert_eq!(percent, lit!(70.83));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline(always)]
            pub fn mul_div_to<Out: Number>(self, b: impl Operand, c: impl Operand, rounding: Rounding) -> Result<Out, Error> {
                mul_div(self, b, c, to(), rounding)?.checked()
            }

            /// `self × b + c` as an `Out`, rounded once by `rounding`. The product may be of any size.
            ///
            /// # Errors
            /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Decimal, Rounding::HalfEven, dec, lit};
            ///
            /// let fee: Decimal<2> = dec!(19.99).mul_add_to(dec!(0.029), dec!(0.30), HalfEven)?;
            /// assert_eq!(fee, lit!(0.88)); // from 0.87971
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn mul_add_to<Out: Number>(self, b: impl Operand, c: impl Operand, rounding: Rounding) -> Result<Out, Error> {
                term::mul_add(self, b, c, to(), rounding)?.checked()
            }

            /// Whether the fraction is zero.
            ///
            /// ```
            /// use halfeven::dec;
            ///
            /// assert!(dec!(12.00).is_integer() && !dec!(12.01).is_integer());
            /// ```
            #[inline]
            pub fn is_integer(self) -> bool {
                self.fract().is_zero()
            }

            /// The distance between two values, in their own type.
            ///
            /// # Panics
            /// If that does not fit, as between the limits of a signed type.
            ///
            /// ```
            /// use halfeven::{Decimal, lit};
            ///
            /// let (bid, ask): (Decimal<2>, Decimal<2>) = (lit!(101.25), lit!(101.40));
            /// assert_eq!(bid.abs_diff(ask), lit!(0.15));
            /// assert_eq!(bid.checked_abs_diff(Decimal::MIN), None);
            /// ```
            #[doc(alias = "dist")]
            #[inline]
            #[track_caller]
            #[must_use]
            pub fn abs_diff(self, other: Self) -> Self {
                if self < other { other - self } else { self - other }
            }

            /// The distance between two values, or `None` if that does not fit.
            /// [`abs_diff`](Self::abs_diff) has an example.
            #[inline]
            pub fn checked_abs_diff(self, other: Self) -> Option<Self> {
                if self < other { other.checked_sub(self) } else { self.checked_sub(other) }
            }

            /// The same value as an `Out`, rounded by `rounding`.
            ///
            /// # Errors
            /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Decimal, Rounding, Ticks, lit};
            ///
            /// let bond = Ticks::<32>::from_raw(99 * 32 + 5);
            /// assert_eq!(bond.convert::<Decimal<5>>(Rounding::Exact)?, lit!(99.15625));
            /// assert_eq!(bond.convert::<Decimal<2>>(Rounding::HalfEven)?, lit!(99.16));
            /// # Ok::<(), halfeven::Error>(())
            /// ```
            #[inline(always)]
            #[doc(alias("rescale"))]
            pub fn convert<Out: Number>(self, rounding: Rounding) -> Result<Out, Error> {
                convert(self, to(), rounding)?.checked()
            }

            /// The value rounded to an integer by `rounding`. `TryFrom` does this with [`Rounding::Exact`].
            ///
            /// # Errors
            /// [`Error::Overflow`], or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Error, Rounding::Ceiling, dec};
            ///
            /// let boxes = dec!(7.2);
            /// assert_eq!(boxes.to_int::<u8>(Ceiling), Ok(8));
            /// assert_eq!((-boxes).to_int::<u8>(Ceiling), Err(Error::Overflow));
            /// ```
            #[inline]
            pub fn to_int<I: Integer>(self, rounding: Rounding) -> Result<I, Error> {
                convert(self, to(), rounding)?.checked()
            }

            /// The nearest `f64`, with ties to even. It is always finite.
            ///
            /// ```
            /// use halfeven::dec;
            ///
            /// let total = dec!(0.1) + dec!(0.2);
            /// assert_eq!(total.to_f64(), 0.3); // which 0.1 + 0.2 in floats is not
            /// assert_eq!(total.to_f32(), 0.3);
            /// ```
            #[inline]
            pub fn to_f64(self) -> f64 {
                float::to_float(self)
            }

            /// The nearest `f32`, with ties to even, rounded once and not by way of `f64`. A value past the
            /// range of `f32` gives an infinity, as `as f32` does.
            /// [`to_f64`](Self::to_f64) has an example.
            #[inline]
            pub fn to_f32(self) -> f32 {
                float::to_float(self)
            }

            /// Compares with the exact value of a float, or gives `None` for a NaN. Nothing is rounded.
            ///
            /// ```
            /// let tenth: halfeven::Decimal<1> = halfeven::lit!(0.1);
            /// assert_eq!(tenth.cmp_f64(0.1), Some(std::cmp::Ordering::Less));
            /// ```
            #[inline]
            pub fn cmp_f64(self, other: f64) -> Option<Ordering> {
                float::compare(self, other)
            }

            /// [`cmp_f64`](Self::cmp_f64) for an `f32`.
            ///
            /// ```
            /// use halfeven::dec;
            /// use std::cmp::Ordering;
            ///
            /// assert_eq!(dec!(19.99).cmp_f32(19.99), Some(Ordering::Greater)); // the float is 19.98999977…
            /// ```
            #[inline]
            pub fn cmp_f32(self, other: f32) -> Option<Ordering> {
                float::compare(self, other)
            }

            /// Exactly `places` places, rounded by `rounding`.
            ///
            /// # Errors
            /// [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Rounding::Floor, dec};
            ///
            /// assert_eq!(dec!(2.999).display_places(2, Floor)?.to_string(), "2.99");
            /// assert_eq!(dec!(5).display_places(2, Floor)?.to_string(), "5.00");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn display_places(self, places: u16, rounding: Rounding) -> Result<Printed, Error> {
                Printed::new(self, places.into(), rounding)
            }

            /// At most `most_places` places, rounded by `rounding`, without trailing zeros.
            ///
            /// # Errors
            /// [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Rounding::HalfEven, dec};
            ///
            /// assert_eq!(dec!(2.49996).display_trimmed(3, HalfEven)?.to_string(), "2.5");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn display_trimmed(self, most_places: u16, rounding: Rounding) -> Result<Printed, Error> {
                let scale = self.own_grid().decimal_places.map_or(most_places, |scale| scale as u16);
                self.display_places(most_places.min(scale), rounding).map(Printed::trimmed)
            }

            /// Exactly `digits` significant digits, rounded by `rounding`.
            ///
            /// # Errors
            /// [`Error::NoDigits`] if `digits` is 0, or [`Error::Inexact`] under [`Rounding::Exact`].
            ///
            /// ```
            /// use halfeven::{Rounding::HalfEven, dec};
            ///
            /// assert_eq!(dec!(0.0012345).display_significant(3, HalfEven)?.to_string(), "0.00123");
            /// assert_eq!(dec!(1.5).display_significant(3, HalfEven)?.to_string(), "1.50");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn display_significant(self, digits: u16, rounding: Rounding) -> Result<Printed, Error> {
                Printed::significant(self, digits, rounding)
            }
        }

        /// All of a decimal's places, and for other types the shortest text that parses back to the same value. There
        /// is no exponent and no minus zero. Width, fill and sign work as for a float, and a precision rounds the exact
        /// value half to even.
        impl<$($generics)*> fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_plain(f, *self)
            }
        }

        /// The same text as `Display`.
        impl<$($generics)*> fmt::Debug for $type {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        /// The significant digits as `1.25e3`, or with a precision, the exact value rounded half to even.
        impl<$($generics)*> fmt::LowerExp for $type {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_with_exponent(f, *self, 'e')
            }
        }

        /// The same as `1.25E3`.
        impl<$($generics)*> fmt::UpperExp for $type {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_with_exponent(f, *self, 'E')
            }
        }

        impl<$($generics)*> core::ops::Neg for &$type {
            type Output = $type;
            #[inline]
            #[track_caller]
            fn neg(self) -> $type {
                -*self
            }
        }

        /// `try_sum`, with a panic for an error.
        impl<$($generics)*> core::iter::Sum for $type {
            #[inline]
            #[track_caller]
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                or_panic(Self::try_sum(terms))
            }
        }

        impl<'a, $($generics)*> core::iter::Sum<&'a Self> for $type {
            #[inline]
            #[track_caller]
            fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
                terms.copied().sum()
            }
        }

        impl<'a, $($generics)*> core::iter::Product<&'a Self> for $type {
            #[inline]
            fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
                factors.copied().product()
            }
        }
    };};
}

pub(crate) use common_to_every_number;
