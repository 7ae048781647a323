//! Growing a vector inside a vector loop, without first filling it with zeros.

#![allow(unsafe_code)]

use alloc::vec::Vec;

use bytemuck::Pod;

/// Appends as many items as there is capacity for, each as the bytes of one element. `Vec::extend` would need the
/// element's own type, and may be left as a call that is compiled without the path's instructions.
#[inline(always)]
pub fn append<T: Pod, Item: Pod>(vector: &mut Vec<T>, items: impl Iterator<Item = Item>) {
    const { assert!(size_of::<Item>() == size_of::<T>() && align_of::<Item>() <= align_of::<T>()) };
    let mut length = vector.len();
    for (slot, item) in vector.spare_capacity_mut().iter_mut().zip(items) {
        // SAFETY: the slot has the item's size, and at least its alignment.
        unsafe { slot.as_mut_ptr().cast::<Item>().write(item) };
        length += 1;
    }
    // SAFETY: each new element is within the capacity and was just written whole, and any bytes are a `Pod`.
    unsafe { vector.set_len(length) };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_are_added_up_to_the_capacity() {
        let mut vector = Vec::with_capacity(3);
        vector.push(7u16);
        append(&mut vector, [[1u8, 2]].into_iter());
        assert_eq!(vector, [7, u16::from_ne_bytes([1, 2])]);
        append(&mut vector, core::iter::repeat(9u16));
        assert_eq!((vector.len(), vector.last()), (vector.capacity(), Some(&9)));
    }
}
