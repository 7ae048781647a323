//! [`DynDecimal`]: a decimal whose scale comes with the value.

mod arithmetic;
mod convert;
mod forms;
mod order;
pub(crate) mod parse;
mod precision;
mod round;
mod to_scale;
mod to_significant;

use ethnum::I256;

pub(crate) use self::precision::Precision;
use crate::int::{Big, Int, POWERS_OF_TEN, limb};
use crate::kernel::{Grid, signed_product};
use crate::number::{Source, Target, common_to_every_number};
use crate::{Decimal, Error, Operand};

/// An exact decimal that carries its own scale: from 0 to 38 places, and its digits as an `i128`, the *count*.
///
/// Use it where the places come with the data, as those of a SQL `NUMERIC` do. **It never rounds unless it
/// is told how.**
///
/// ```
/// use halfeven::{DynDecimal, Rounding::HalfEven, dec};
///
/// let price: DynDecimal = "19.990".parse()?;
/// let total = price * 3 + dec!(4.5);
/// assert_eq!(total.to_string(), "64.470");
/// assert_eq!(total.div_to_scale(7, 2, HalfEven)?, dec!(9.21));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Scales
///
/// Text has the scale that it is written with, a sum or remainder the larger of the two scales, and a
/// product their sum. Where that is past 38, or the count would not fit, zeros are dropped from the end.
/// If that is not enough, an operator panics and its `checked_` form gives `None`.
///
/// Values compare and hash by value, so `1.0 == 1.00`, while text and serde keep the scale. To tell the
/// two apart, compare [`scale`](Self::scale) as well. There is no minus zero.
///
/// # Division
///
/// There is no `/`, since a quotient such as 1 / 3 has no natural scale. Name one with
/// [`div_to_scale`](Self::div_to_scale), or use a [`RoundedDecimal`](crate::RoundedDecimal).
///
/// ```compile_fail,E0277
/// let _ = halfeven::dec!(1) / halfeven::dec!(3);
/// ```
#[derive(Clone, Copy, Default)]
#[cfg_attr(feature = "diesel-2", derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow), diesel(sql_type = diesel::sql_types::Numeric))]
// `number::constant` reads these fields by their places.
#[repr(C)]
pub struct DynDecimal {
    // An `i128` would align the whole to 32 bytes.
    low: u64,
    high: u64,
    scale: u32,
}

/// A type that holds every [`DynDecimal`].
pub(crate) type Widest = Decimal<{ DynDecimal::MAX_SCALE }, I256>;

/// # Constants and parts
impl DynDecimal {
    /// The most places that a value can have.
    pub const MAX_SCALE: u32 = 38;
    /// Zero, with no places.
    pub const ZERO: Self = Self::of(0, 0);
    /// One, with no places.
    pub const ONE: Self = Self::of(1, 0);
    /// The least value: `i128::MIN`.
    pub const MIN: Self = Self::of(i128::MIN, 0);
    /// The greatest value: `i128::MAX`.
    pub const MAX: Self = Self::of(i128::MAX, 0);

    /// The value `count` × 10<sup>-`scale`</sup>.
    ///
    /// # Errors
    /// [`Error::TooManyPlaces`] if `scale` is past 38.
    ///
    /// ```
    /// use halfeven::DynDecimal;
    ///
    /// let price = DynDecimal::new(19_990, 3)?;
    /// assert_eq!(price.to_string(), "19.990");
    /// assert_eq!((price.raw(), price.scale()), (19_990, 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn new(count: i128, scale: u32) -> Result<Self, Error> {
        if scale <= Self::MAX_SCALE {
            Ok(Self::of(count, scale))
        } else {
            Err(Error::TooManyPlaces)
        }
    }

    /// Requires a scale of up to 38.
    #[inline(always)]
    pub(crate) const fn of(count: i128, scale: u32) -> Self {
        let (high, low) = limb::split(count as u128);
        Self { low, high, scale }
    }

    /// The count, which is the digits as an integer: 150 for `1.50`. [`new`](Self::new) has an example.
    #[doc(alias = "mantissa")]
    #[inline]
    pub const fn raw(self) -> i128 {
        limb::join(self.high, self.low) as i128
    }

    /// The number of places: 2 for `1.50`. [`new`](Self::new) has an example.
    #[inline]
    pub const fn scale(self) -> u32 {
        self.scale
    }

    /// Whether the value is zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.raw() == 0
    }

    /// Whether the value is below zero.
    ///
    /// ```
    /// use halfeven::dec;
    ///
    /// assert!(dec!(-0.01).is_negative() && dec!(0.01).is_positive());
    /// assert!(dec!(-0.00).is_zero() && !dec!(-0.00).is_negative());
    /// ```
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.raw() < 0
    }

    /// Whether the value is above zero. [`is_negative`](Self::is_negative) has an example.
    #[inline]
    pub const fn is_positive(self) -> bool {
        self.raw() > 0
    }

    /// A decimal or an integer with its own count and scale, if those fit.
    #[inline(always)]
    pub(crate) fn as_written<T: Source>(value: T) -> Option<Self> {
        let count = Grid::WHOLE.fit_int(value.to_count()).checked().ok()?;
        if T::HAS_OWN_PLACES {
            return Some(Self::of(count, value.own_places()));
        }
        Self::new(count, T::GRID.decimal_places.or((T::GRID.per_one() == Some(1u64)).then_some(0))?)
            .ok()
    }

    /// Runs a long case as a call. It passes and returns the parts, since a whole value would be kept in memory on the short
    /// path too.
    #[inline(always)]
    fn by_a_call(
        self,
        rhs: Self,
        operation: impl Fn(Self, Self) -> Result<Self, Error>,
    ) -> Result<Self, Error> {
        // In a `Result` of the whole, an error would overlap the count, which would then be stored in pieces.
        #[inline(never)]
        fn call(
            a: i128,
            b: i128,
            scales: (u32, u32),
            operation: impl Fn(DynDecimal, DynDecimal) -> Result<DynDecimal, Error>,
        ) -> (i128, Result<u8, Error>) {
            match operation(DynDecimal::of(a, scales.0), DynDecimal::of(b, scales.1)) {
                Ok(result) => (result.raw(), Ok(result.scale as u8)),
                Err(error) => (0, Err(error)),
            }
        }
        let (count, scale) = call(self.raw(), rhs.raw(), (self.scale, rhs.scale), operation);
        Ok(Self::of(count, scale?.into()))
    }

    /// The exact product, if the counts fit a limb and there is room for its places.
    #[inline(always)]
    fn short_product(self, rhs: Self) -> Option<Self> {
        let (a, b) = self.short_counts(rhs)?;
        Self::new(i128::from(a) * i128::from(b), self.scale + rhs.scale).ok()
    }

    /// The counts of both values, if they fit a limb, as nearly all do.
    #[inline(always)]
    fn short_counts(self, other: Self) -> Option<(i64, i64)> {
        let excess = |value: Self| value.high.wrapping_add(value.low >> 63);
        (excess(self) | excess(other) == 0).then_some((self.low as i64, other.low as i64))
    }

    /// The counts of both values at the larger scale, and that scale, if each is below 2^126.
    #[inline(always)]
    fn aligned(self, other: Self) -> Option<(i128, i128, u32)> {
        /// By the difference of the scales, from -18: what raises a count to the other's.
        const FACTORS: &[i64; 37] = &{
            let (mut factors, mut zeros) = ([1; 37], 1);
            while zeros <= 18 {
                factors[18 + zeros] = POWERS_OF_TEN[zeros] as i64;
                zeros += 1;
            }
            factors
        };
        let ((a, b), index) =
            (self.short_counts(other)?, (18 + other.scale).wrapping_sub(self.scale) as usize);
        let (up_a, up_b) = (*FACTORS.get(index)?, FACTORS[36 - index]);
        Some((
            i128::from(a) * i128::from(up_a),
            i128::from(b) * i128::from(up_b),
            self.scale.max(other.scale),
        ))
    }

    /// The count at a scale from the value's own to 38. It is below 2^254.
    #[inline]
    fn count_at(self, scale: u32) -> I256 {
        signed_product(self.raw(), POWERS_OF_TEN[(scale - self.scale) as usize] as i128)
    }

    #[inline]
    pub(crate) fn widest(self) -> Widest {
        Widest::from_raw(self.count_at(Self::MAX_SCALE))
    }

    /// `count` × 10^-`scale`, at the greatest scale up to `natural` and 38 at which it is exact and fits.
    #[inline]
    pub(crate) fn fit(count: I256, scale: u32, natural: u32) -> Result<Self, Error> {
        match i128::try_from(count) {
            Ok(count) if scale <= natural.min(Self::MAX_SCALE) => Ok(Self::of(count, scale)),
            _ => Self::fit_big(count < 0, Big::from_u256(count.magnitude()), scale, natural)
                .map_err(
                    |room| if room.is_some() { Error::TooManyPlaces } else { Error::Overflow },
                ),
        }
    }

    /// The same. A failure gives the places that there is room for, or `None` if the whole part is too long.
    #[inline]
    const fn fit_big(
        negative: bool,
        mut count: Big,
        mut scale: u32,
        natural: u32,
    ) -> Result<Self, Option<u32>> {
        let (most, mut exact) =
            (if natural < Self::MAX_SCALE { natural } else { Self::MAX_SCALE }, true);
        while scale > most || !Grid::WHOLE.holds(negative, &count) {
            if scale == 0 {
                return Err(None);
            }
            let dropped = match scale.saturating_sub(most) {
                0 => 1,
                excess @ ..19 => excess,
                _ => 19,
            };
            exact &= count.div_limb(POWERS_OF_TEN[dropped as usize] as u64) == 0;
            scale -= dropped;
        }
        let magnitude = count.low_u256().as_i128();
        if exact {
            Ok(Self::of(if negative { magnitude.wrapping_neg() } else { magnitude }, scale))
        } else {
            Err(Some(scale))
        }
    }
}

common_to_every_number!([] DynDecimal);

impl Operand for DynDecimal {}

impl Source for DynDecimal {
    type Raw = i128;
    const GRID: &'static Grid = Grid::WHOLE;
    const HAS_OWN_PLACES: bool = true;

    #[inline(always)]
    fn to_count(self) -> i128 {
        self.raw()
    }

    #[inline(always)]
    fn own_places(self) -> u32 {
        self.scale
    }
}

/// A number of places from 0 to 38, as the target of an operation.
#[derive(Clone, Copy)]
pub(crate) struct Scale(u32);

impl Scale {
    #[inline(always)]
    pub fn new(scale: u32) -> Result<Self, Error> {
        Ok(Self(DynDecimal::new(0, scale)?.scale))
    }
}

impl Target for Scale {
    type Output = DynDecimal;

    #[inline(always)]
    fn places(self) -> u32 {
        self.0
    }

    #[inline(always)]
    fn make(self, count: i128) -> DynDecimal {
        DynDecimal::of(count, self.0)
    }
}
