//! Columns of 128 bits to limbs and back. An element moves as two limbs, since the compiler vectorises
//! their loads and stores, and not those of 128-bit integers.

#![allow(unsafe_code)]

use crate::int::{Int, limb};
use crate::number::Source;

/// A count of up to 128 bits as a limb with a sign, and bits that are all zero only if it fits one.
#[inline(always)]
pub fn narrowed<T: Source>(value: T) -> (i64, u64) {
    let (high, low) = limb::split(value.to_count().cast());
    let excess = match (T::GRID.magnitude_bits(), T::GRID.signed) {
        (..64, _) => 0,
        (_, true) => high.wrapping_add(low >> 63),
        (_, false) => high | low >> 63,
    };
    (low as i64, excess)
}

/// Whether a `T` is a 128-bit integer and nothing more, with its low limb first.
const fn is_two_limbs<T: Source>() -> bool {
    cfg!(target_endian = "little")
        && T::Raw::BITS == 128
        && size_of::<T>() == size_of::<[u64; 2]>()
        && align_of::<T>() >= align_of::<u64>()
}

#[inline(always)]
pub fn load<T: Source>(element: &T) -> T {
    if const { !is_two_limbs::<T>() } {
        return *element;
    }
    let limbs = core::ptr::from_ref(element).cast::<u64>();
    // SAFETY: `Source` is sealed, and each of its types with a 128-bit count holds that count as an
    // integer. This one has no room for anything else, so it is two initialised and aligned limbs.
    let (low, high) = unsafe { (*limbs, *limbs.add(1)) };
    // SAFETY: these are the bytes of the element.
    unsafe { core::mem::transmute_copy(&limb::join(high, low)) }
}

#[inline(always)]
pub fn store<T: Source>(element: &mut T, value: T) {
    if const { !is_two_limbs::<T>() } {
        *element = value;
        return;
    }
    let (limbs, (high, low)) =
        (core::ptr::from_mut(element).cast::<u64>(), limb::split(value.to_count().cast()));
    // SAFETY: the element is two aligned limbs, as in `load`, and they are given those of a valid `T`.
    unsafe { (*limbs, *limbs.add(1)) = (low, high) };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Decimal;

    #[test]
    fn limbs_move_as_the_whole_value_does() {
        let (value, mut slot) = (Decimal::<2, i128>::from_raw(-(5 << 70) - 3), Decimal::ZERO);
        store(&mut slot, value);
        assert_eq!((slot, load(&value)), (value, value));
    }
}
