//! What can hold a count, and what can take part in an operation.

use ethnum::{I256, U256};

use super::{Count, Scaled, Source, Unit};
use crate::int::Int;
use crate::kernel::Grid;

/// An integer that can hold a number's count: `i8` to `i128`, `u8` to `u128`, [`I256`] or [`U256`].
/// Sealed.
///
/// ```
/// use halfeven::{Decimal, Storage};
///
/// fn cents<S: Storage>(count: S) -> String {
///     Decimal::<2, S>::from_raw(count).to_string()
/// }
/// assert_eq!(cents(i64::MAX), "92233720368547758.07");
/// assert_eq!(size_of::<Decimal<2, i32>>(), 4);
/// ```
pub trait Storage: Int {
    /// An array of as many bytes as the type has.
    type Bytes: Copy + Default + AsRef<[u8]> + AsMut<[u8]>;
}

/// A [`Storage`] with a sign, for [`unsigned_abs`](Scaled::unsigned_abs). Sealed.
///
/// ```
/// use halfeven::{Fixed, Q15, SignedStorage, lit};
///
/// fn peak<S: SignedStorage>(samples: &[Fixed<1, 15, S>]) -> Option<Fixed<1, 15, S::Unsigned>> {
///     samples.iter().map(|sample| sample.unsigned_abs()).max()
/// }
/// assert_eq!(peak(&[Q15::MAX, Q15::MIN]), Some(lit!(1)));
/// ```
pub trait SignedStorage: Storage {
    /// The type of the same width without one.
    type Unsigned: Storage;
}

/// Any number of this crate, [`DynDecimal`](crate::DynDecimal) too, or any [`Integer`]: what methods such as
/// [`mul_round`](Scaled::mul_round) accept. Sealed.
///
/// ```
/// use halfeven::{Decimal, Error, Operand, Rounding::HalfEven, dec, lit};
///
/// fn cost(quantity: impl Operand) -> Result<Decimal<2>, Error> {
///     Decimal::from_raw(349).mul_round(quantity, HalfEven)
/// }
/// assert_eq!((cost(3)?, cost(dec!(0.454))?), (lit!(10.47), lit!(1.58)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exact number",
    note = "an operand is a Decimal, DynDecimal, RoundedDecimal, Fixed, Ticks or integer; write a constant as `dec!(0.19)`, and convert a float with `from_f64`"
)]
pub trait Operand: Source {}

/// A plain integer: any [`Storage`] type, `isize` or `usize`. Sealed.
///
/// ```
/// use halfeven::{Decimal, Integer, lit};
///
/// fn each(bill: Decimal<2>, guests: impl Integer) -> Decimal<2> {
///     bill / guests
/// }
/// assert_eq!(each(lit!(100), ["north", "south", "west"].len()), lit!(33.33));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    note = "`*`, `/` and `%` take an integer or a number of the same type; for another, say how to round: `a.mul_round(b, Rounding::HalfEven)?`, or `div_round`"
)]
pub trait Integer: Operand + Count {}

impl<U: Unit, S: Storage> Operand for Scaled<U, S> {}

impl<U: Unit, S: Storage> Source for Scaled<U, S> {
    type Raw = S;
    const GRID: &'static Grid = &U::KIND.grid(S::BITS, S::SIGNED);

    #[inline(always)]
    fn to_count(self) -> S {
        self.raw
    }
}

impl<U: Unit, S: Storage> Count for Scaled<U, S> {
    #[inline(always)]
    fn from_count(count: S) -> Self {
        Self::new(Self::GRID.wrap(count))
    }
}

macro_rules! impl_integer {
    ($($int:ty as $raw:ty),*) => {$(
        impl Operand for $int {}
        impl Integer for $int {}

        impl Source for $int {
            type Raw = $raw;
            const GRID: &'static Grid = &Grid::ticks(1, <$int>::BITS, <$raw>::SIGNED);

            #[inline(always)]
            fn to_count(self) -> $raw {
                self as _
            }
        }

        impl Count for $int {
            #[inline(always)]
            fn from_count(count: $raw) -> Self {
                count as _
            }
        }
    )*};
}

macro_rules! impl_storage {
    ($($int:ty),*) => {
        $(impl Storage for $int {
            type Bytes = [u8; size_of::<$int>()];
        })*
        impl_integer!($($int as $int),*);
    };
}

impl_storage!(i8, i16, i32, i64, i128, I256, u8, u16, u32, u64, u128, U256);
impl_integer!(isize as i64, usize as u64);

macro_rules! impl_signed {
    ($($signed:ty => $unsigned:ty),*) => {$(
        impl SignedStorage for $signed {
            type Unsigned = $unsigned;
        }
    )*};
}

impl_signed!(i8 => u8, i16 => u16, i32 => u32, i64 => u64, i128 => u128, I256 => U256);
