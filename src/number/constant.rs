//! Arithmetic in a `const`, by the last tier. The run-time kernels use instructions that the compiler cannot evaluate.

#![allow(unsafe_code)]

use core::cmp::Ordering;
use core::mem::transmute_copy;

use super::{Decimal, Operand, Scaled, Source, Storage, Unit};
use crate::Rounding;
use crate::error::or_panic;
use crate::int::{Big, Int, limb};
use crate::kernel::{Fitted, Grid, Rational};
use crate::text::{default_rounding, scan};

/// The value of an operand. A `const fn` cannot call the trait's methods, so it reads the operand's bits.
pub(crate) const fn rational<T: Operand>(value: T) -> Rational {
    #[repr(C)]
    struct WithPlaces {
        low: u64,
        high: u64,
        places: u32,
    }
    // SAFETY: `Operand` is sealed. A type with places of its own is laid out as `WithPlaces`. Any other is its count
    // and nothing more, except that `isize` and `usize` may be narrower than their `Raw`.
    unsafe {
        if T::HAS_OWN_PLACES {
            let WithPlaces { low, high, places } = transmute_copy(&value);
            Rational::new(limb::join(high, low) as i128, &Grid::BY_PLACES[places as usize])
        } else if size_of::<T>() == size_of::<T::Raw>() {
            Rational::new(transmute_copy::<T, T::Raw>(&value), T::GRID)
        } else if T::Raw::SIGNED {
            Rational::whole(transmute_copy::<T, isize>(&value) as i64)
        } else {
            Rational::whole(transmute_copy::<T, usize>(&value) as u64)
        }
    }
}

#[track_caller]
const fn unless_overflow<T: Copy>(fitted: Fitted<T>, complaint: &str) -> T {
    assert!(!fitted.overflow, "{}", complaint);
    fitted.wrapped
}

macro_rules! overflow_of {
    ($result:literal) => {
        concat!("overflow: ", $result, " is outside the range of its type")
    };
}

/// # Arithmetic in constants
///
/// These give the same bits as the run-time operations, for any operand. Where those give an error these **panic**, which in a
/// constant is a compile error. They are slow at run time.
///
/// Sums, differences, negation and `abs` are `const` as they are, under every policy.
///
/// ```
/// use halfeven::{Decimal, Q15, Rounding::HalfEven, dec, lit};
///
/// const YEARLY: Decimal<2> = lit!(12_570);
/// const WEEKLY: Decimal<2> = YEARLY.const_div(52, HalfEven);
/// const GAIN: Q15 = Decimal::<8>::FRAC_1_SQRT_2.const_mul(dec!(0.9), HalfEven).const_convert(HalfEven);
/// assert_eq!((WEEKLY, GAIN), (lit!(241.73), lit!(0.6363961)));
/// ```
/// ```compile_fail,E0080
/// use halfeven::{Q15, Rounding::HalfEven};
/// const ONE: Q15 = Q15::MIN.const_mul(Q15::MIN, HalfEven);
/// ```
#[expect(clippy::missing_panics_doc, reason = "the section's own text says when")]
impl<U: Unit, S: Storage> Scaled<U, S> {
    /// `value` rounded to the type, or if that does not fit, a panic with `complaint`.
    #[track_caller]
    pub(crate) const fn constant(value: Rational, rounding: Rounding, complaint: &str) -> Self {
        Self::new(unless_overflow(or_panic(value.round_to(Self::GRID, rounding)), complaint))
    }

    /// `self + rhs`.
    ///
    /// ```
    /// use halfeven::{I16F16, lit};
    ///
    /// const TARGET: I16F16 = lit!(21);
    /// const BAND: [I16F16; 2] = [TARGET.const_sub(lit!(0.5)), TARGET.const_add(lit!(0.5))];
    /// assert_eq!(BAND, [lit!(20.5), lit!(21.5)]);
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn const_add(self, rhs: Self) -> Self {
        unless_overflow(self.plus(rhs), overflow_of!("the sum"))
    }

    /// `self - rhs`. [`const_add`](Self::const_add) has an example.
    #[must_use]
    #[track_caller]
    pub const fn const_sub(self, rhs: Self) -> Self {
        unless_overflow(self.minus(rhs), overflow_of!("the difference"))
    }

    /// `self × rhs`, rounded by `rounding`.
    #[must_use]
    #[track_caller]
    pub const fn const_mul(self, rhs: impl Operand, rounding: Rounding) -> Self {
        Self::constant(rational(self).times(&rational(rhs)), rounding, overflow_of!("the product"))
    }

    /// `self / rhs`, rounded by `rounding`.
    #[must_use]
    #[track_caller]
    pub const fn const_div(self, rhs: impl Operand, rounding: Rounding) -> Self {
        self.const_mul_div(1u8, rhs, rounding)
    }

    /// `self × b / c`, rounded once by `rounding`.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven, lit};
    ///
    /// const YEARLY: Decimal<2> = Decimal::const_from_int(1200);
    /// const JANUARY: Decimal<2> = YEARLY.const_mul_div(31, 365, HalfEven);
    /// assert_eq!(JANUARY, lit!(101.92));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn const_mul_div(self, b: impl Operand, c: impl Operand, rounding: Rounding) -> Self {
        let quotient = or_panic(rational(self).times(&rational(b)).over(&rational(c)));
        Self::constant(quotient, rounding, overflow_of!("the quotient"))
    }

    /// The same value in the type that is inferred, rounded by `rounding`.
    #[must_use]
    #[track_caller]
    pub const fn const_convert<V: Unit, T: Storage>(self, rounding: Rounding) -> Scaled<V, T> {
        Scaled::constant(rational(self), rounding, overflow_of!("the converted value"))
    }

    /// The order of the exact values, across units and widths. It cannot fail.
    ///
    /// ```
    /// use halfeven::{Q15, dec, lit};
    ///
    /// const GAIN: Q15 = lit!(0.7071);
    /// const { assert!(GAIN.const_cmp(dec!(0.75)).is_lt(), "the filter would clip") };
    /// ```
    pub const fn const_cmp(self, other: impl Operand) -> Ordering {
        rational(self).compare(rational(other))
    }

    /// The number equal to an integer. [`const_mul_div`](Self::const_mul_div) has an example.
    #[track_caller]
    pub const fn const_from_int(value: i128) -> Self {
        Self::constant(Rational::whole(value), Rounding::Exact, overflow_of!("the integer"))
    }

    /// What [`str::parse`] gives. For text that is in the source, [`lit!`](crate::lit) is shorter.
    ///
    /// ```
    /// use halfeven::{Decimal, lit};
    ///
    /// const LIMIT: Decimal<2> = Decimal::const_parse(match option_env!("CREDIT_LIMIT_IN_EUROS") {
    ///     Some(text) => text,
    ///     None => "2.5e3",
    /// });
    /// assert_eq!(LIMIT, lit!(2500));
    /// ```
    #[track_caller]
    #[doc(alias = "lit")]
    pub const fn const_parse(text: &str) -> Self {
        match scan::parse(text.as_bytes(), 10, Self::GRID, default_rounding(Self::GRID)) {
            Ok(count) => Self::new(count),
            Err(error) => panic!("{}", error.kind().message()),
        }
    }
}

impl<const SCALE: u32, S: Storage> Decimal<SCALE, S> {
    /// [`round_to_places`](Self::round_to_places) in a constant, where an error is a compile error.
    ///
    /// ```
    /// use halfeven::{Decimal, Rounding::HalfEven};
    ///
    /// const SHOWN: Decimal<4> = Decimal::<4>::PI.const_round_to_places(2, HalfEven);
    /// assert_eq!(SHOWN.to_string(), "3.1400");
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn const_round_to_places(self, places: i32, rounding: Rounding) -> Self {
        let rounded = self.to_big_step(Big::power_of_ten(Self::places_dropped(places)), rounding);
        unless_overflow(or_panic(rounded), overflow_of!("the rounded value"))
    }
}
