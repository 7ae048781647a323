//! Sixteen bytes of text handled as one value.
//!
//! A window holds each byte XOR `b'0'`, so digits are 0 to 9, every other byte is more, and a
//! cleared byte reads as a leading zero. Byte 0 is the first of the text and the most significant.

/// Sixteen set bytes, then sixteen clear ones: a slice of it masks any prefix without a shift.
const PREFIXES: &[u8; 32] = &{
    let mut bytes = [0; 32];
    bytes.split_at_mut(16).0.copy_from_slice(&[0xff; 16]);
    bytes
};

/// A mask of the first `count` bytes, for `count` up to 16.
#[inline(always)]
pub fn prefix_mask(count: usize) -> &'static [u8; 16] {
    PREFIXES[16 - count.min(16)..].first_chunk().unwrap_or(&[0; 16])
}

/// The digits of a value below 10^8, one to a byte, the first in the lowest.
///
/// Each step halves every group at once, dividing by a multiply and a shift that are exact in
/// range: ⌊n / 100⌋ = n × 5243 >> 19 below 10^4, and ⌊n / 10⌋ = n × 103 >> 10 below 100.
#[inline(always)]
pub fn eight_digits(value: u32) -> u64 {
    let fours = u64::from(value / 10_000) | u64::from(value % 10_000) << 32;
    let hundreds = (fours * 5243) >> 19 & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - hundreds * 100) << 16;
    let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (pairs - tens * 10) << 8
}

#[derive(Clone, Copy)]
pub struct Window(u128);

const EACH_BYTE: u64 = u64::MAX / 0xff;

impl Window {
    /// From two little-endian words whose bytes are already XOR `b'0'`.
    #[inline(always)]
    pub fn new(first: u64, second: u64) -> Self {
        Self(u128::from(second) << 64 | u128::from(first))
    }

    #[inline(always)]
    pub fn load(text: &[u8; 16]) -> Self {
        Self(u128::from_le_bytes(*text) ^ u128::from_le_bytes([b'0'; 16]))
    }

    /// Bit i is set if byte i is not a digit.
    #[inline(always)]
    pub fn non_digits(self) -> u32 {
        let flags = |word: u64| {
            // Adding 118 carries into bit 7 from 10 up; the multiply gathers those bits.
            let above_nine =
                (((word & (EACH_BYTE * 0x7f)) + EACH_BYTE * 118) | word) & (EACH_BYTE * 0x80);
            (above_nine.wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32
        };
        flags(self.0 as u64) | flags((self.0 >> 64) as u64) << 8
    }

    #[inline(always)]
    pub fn clear_first(self, count: usize) -> Self {
        Self(self.0 & !u128::from_le_bytes(*prefix_mask(count)))
    }

    /// Moves the bytes before byte `count - 1` up by one, over it.
    #[inline(always)]
    pub fn close_up(self, count: usize) -> Self {
        Self(self.0 << 8 & u128::from_le_bytes(*prefix_mask(count)) | self.clear_first(count).0)
    }

    /// Moves the first `count` bytes, from 1 to 16, down by one. The first is lost, and the gap holds
    /// the byte that was next.
    #[inline(always)]
    pub fn open_up(self, count: usize) -> Self {
        Self(self.0 >> 8 & u128::from_le_bytes(*prefix_mask(count)) | self.clear_first(count).0)
    }

    /// Bit i is set if digit i is not zero.
    #[inline(always)]
    pub fn non_zeros(self) -> u32 {
        Self(self.0 + u128::from_le_bytes([9; 16])).non_digits()
    }

    /// The digits of a value below 10^16.
    #[inline(always)]
    pub fn of(value: u64) -> Self {
        let [first, second] =
            [value / 100_000_000, value % 100_000_000].map(|half| eight_digits(half as u32));
        Self::new(first, second)
    }

    /// The bytes, the first in the lowest.
    #[inline(always)]
    pub fn bytes(self) -> u128 {
        self.0
    }

    /// The number that sixteen digits spell. Each multiply joins neighbouring groups.
    #[inline(always)]
    pub fn value(self) -> u64 {
        let eight = |word: u64| {
            let pairs = word.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
            let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
            fours.wrapping_mul(10_000 << 32 | 1) >> 32
        };
        eight(self.0 as u64) * 100_000_000 + eight((self.0 >> 64) as u64)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use reference::samples::matching;

    use super::*;
    use crate::int::samples::seeded;

    macro_rules! check {
        ($window:ty, $bytes:ident, $digits:ident, $count:ident) => {
            let flags =
                (0..16).filter(|&i| !$bytes[i].is_ascii_digit()).map(|i| 1 << i).sum::<u32>();
            prop_assert_eq!(<$window>::load(&$bytes).non_digits(), flags);
            let window = <$window>::load($digits.as_bytes().try_into().unwrap());
            prop_assert_eq!(Ok(window.value()), $digits.parse());
            prop_assert_eq!(<$window>::of(window.value()).bytes(), window.bytes());
            prop_assert_eq!(
                Ok(window.clear_first($count).value()),
                format!("0{}", &$digits[$count..]).parse()
            );
            let used = $digits.bytes().enumerate().map(|(i, digit)| u32::from(digit != b'0') << i);
            prop_assert_eq!(window.non_zeros(), used.sum::<u32>());
            let opened = (0..16).map(|i| {
                $digits.as_bytes().get(i + usize::from(i < $count)).map_or(0, |digit| digit - b'0')
            });
            prop_assert!(opened.eq(window.open_up($count).bytes().to_le_bytes()));
            let closed = format!("{}{}", &$digits[..$count.saturating_sub(1)], &$digits[$count..]);
            prop_assert_eq!(Ok(window.close_up($count).value()), closed.parse());
            prop_assert_eq!(<$window>::new(1, 2 << 56).value(), 1_000_000_000_000_002);
        };
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn both_windows_agree_with_std(
            bytes in prop::array::uniform16(prop_oneof![any::<u8>(), b'.'..=b';']),
            digits in matching("[0-9]{16}"),
            count in 0..=16usize,
        ) {
            check!(crate::arch::Window, bytes, digits, count);
            check!(Window, bytes, digits, count);
        }
    }
}
