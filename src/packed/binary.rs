//! Fields that hold their count as an integer.

use super::codec::{load, store};
use crate::int::limb;

/// The order of the bytes of a binary field.
///
/// ```
/// use halfeven::packed::{ByteOrder, Field};
/// use halfeven::dec;
///
/// // PIC S9(5)V99 COMP, from GnuCOBOL on x86 with -fbinary-byteorder=native
/// let balance = Field::binary(7, 2, 4, ByteOrder::LittleEndian).unwrap();
/// assert_eq!(balance.read_dyn(&[0x39, 0x30, 0, 0]), Ok(dec!(123.45)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ByteOrder {
    /// The most significant is first, as on a mainframe.
    BigEndian,
    /// The least significant is first, as `COMP-5` has it on x86 and Arm.
    LittleEndian,
}

/// Whether the top bit is a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Integer {
    Signed,
    Unsigned,
}

impl Integer {
    /// The greatest count in 1 to 16 bytes.
    #[inline(always)]
    pub const fn max(self, size: usize) -> u128 {
        u128::MAX >> (128 - 8 * size + matches!(self, Self::Signed) as usize)
    }

    /// The count in 1 to 16 bytes, unless it is past an `i128`.
    #[inline(always)]
    pub fn read(self, bytes: &[u8], order: ByteOrder) -> Option<i128> {
        let spare = 128 - 8 * bytes.len();
        let (high, low) = bytes.split_at(bytes.len().saturating_sub(8));
        let bits = limb::join(load(high), load(low));
        let at_the_top = match order {
            ByteOrder::BigEndian => bits << spare,
            ByteOrder::LittleEndian => bits.swap_bytes(),
        };
        match self {
            Self::Signed => Some(at_the_top as i128 >> spare),
            Self::Unsigned => (at_the_top >> spare).try_into().ok(),
        }
    }
}

/// Fills 1 to 16 bytes with a count that fits them.
#[inline(always)]
pub(super) fn write(bytes: &mut [u8], count: i128, order: ByteOrder) {
    let (high, low) = limb::split(match order {
        ByteOrder::BigEndian => count as u128,
        ByteOrder::LittleEndian => (count as u128).swap_bytes() >> (128 - 8 * bytes.len()),
    });
    let (upper, lower) = bytes.split_at_mut(bytes.len().saturating_sub(8));
    store(upper, high);
    store(lower, low);
}
