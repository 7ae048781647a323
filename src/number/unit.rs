//! The three units, and the checks that a type can exist.

use core::fmt::Debug;
use core::hash::Hash;

use crate::int::Big;
use crate::kernel::Grid;

/// The unit of [`Fixed`](crate::Fixed): 2<sup>-`FRAC`</sup>, in a word of `INT + FRAC` bits.
///
/// ```
/// use halfeven::{Binary, Q15, Scaled};
///
/// let half: Scaled<Binary<1, 15>, i16> = Q15::from_bits(0x4000);
/// assert_eq!(half.to_string(), "0.5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Binary<const INT: u32, const FRAC: u32> {}

/// The unit of [`Decimal`](crate::Decimal): 10<sup>-`SCALE`</sup>.
///
/// ```
/// use halfeven::{Base10, Decimal, Scaled};
///
/// let price: Scaled<Base10<2>, i64> = Decimal::<2>::from_raw(1999);
/// assert_eq!(price.to_string(), "19.99");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Base10<const SCALE: u32> {}

/// The unit of [`Ticks`](crate::Ticks): 1/`PER_ONE`.
///
/// ```
/// use halfeven::{Per, Scaled, Ticks};
///
/// let bond: Scaled<Per<32>, i64> = Ticks::<32>::from_raw(99 * 32 + 8);
/// assert_eq!(bond.to_string(), "99.25");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Per<const PER_ONE: u64> {}

/// [`Binary`], [`Base10`] or [`Per`]. Sealed.
///
/// ```
/// use halfeven::{Decimal, Scaled, Ticks, Unit, lit};
///
/// fn steps_between<U: Unit>(low: Scaled<U, i64>, high: Scaled<U, i64>) -> i64 {
///     (high - low).raw()
/// }
/// assert_eq!(steps_between(Decimal::<2>::ONE, lit!(1.25)), 25);
/// assert_eq!(steps_between(Ticks::<32>::ONE, lit!(1.25)), 8);
/// ```
pub trait Unit: Described + Copy + Debug + Ord + Hash + Send + Sync + Unpin + 'static {}

/// [`Base10`] or [`Per`]: a unit for which every value of the storage is a valid count. Sealed.
///
/// ```
/// use halfeven::{Decimal, FullWidth, Scaled, lit};
///
/// fn from_wire<U: FullWidth>(bytes: [u8; 2]) -> Scaled<U, i64> {
///     Scaled::from_raw(i16::from_be_bytes(bytes).into())
/// }
/// let price: Decimal<2> = from_wire([0x07, 0xcf]);
/// assert_eq!(price, lit!(19.99));
/// ```
pub trait FullWidth: Unit {}

/// A unit's parameters as data.
#[derive(Debug)]
pub enum Kind {
    Binary { int: u32, frac: u32 },
    Base10 { scale: u32 },
    Per { per_one: u64 },
}

pub trait Described {
    const KIND: Kind;
}

impl Kind {
    /// Evaluated at compile time, so each failed assertion is a compile error.
    #[inline]
    pub const fn grid(self, storage_bits: u32, signed: bool) -> Grid {
        match self {
            Self::Binary { int, frac } => {
                let width = int.saturating_add(frac);
                assert!(width > 0, "a Fixed needs at least one bit: raise INT or FRAC");
                assert!(
                    width <= storage_bits,
                    "INT + FRAC is more bits than the storage has: lower them, or use a wider storage such as i128 or I256"
                );
                Grid::binary(frac, width, signed)
            }
            Self::Base10 { scale } => {
                let fits = scale < 78 && <Big>::power_of_ten(scale).bits() <= storage_bits;
                assert!(
                    fits,
                    "SCALE is more places than the storage has digits: lower it, or use a wider storage such as i128 or I256"
                );
                Grid::decimal(scale, storage_bits, signed)
            }
            Self::Per { per_one } => {
                assert!(per_one > 0, "Ticks<0> has no unit: make PER_ONE at least 1");
                Grid::ticks(per_one, storage_bits, signed)
            }
        }
    }
}

impl<const INT: u32, const FRAC: u32> Described for Binary<INT, FRAC> {
    const KIND: Kind = Kind::Binary { int: INT, frac: FRAC };
}

impl<const SCALE: u32> Described for Base10<SCALE> {
    const KIND: Kind = Kind::Base10 { scale: SCALE };
}

impl<const PER_ONE: u64> Described for Per<PER_ONE> {
    const KIND: Kind = Kind::Per { per_one: PER_ONE };
}

impl<const INT: u32, const FRAC: u32> Unit for Binary<INT, FRAC> {}
impl<const SCALE: u32> Unit for Base10<SCALE> {}
impl<const PER_ONE: u64> Unit for Per<PER_ONE> {}
impl<const SCALE: u32> FullWidth for Base10<SCALE> {}
impl<const PER_ONE: u64> FullWidth for Per<PER_ONE> {}
