//! A stack buffer that can hold only ASCII, and so is a `str` without a check.

#![allow(unsafe_code)]

/// Bytes that are all below 128: the field is private, and every writer clears the top bits.
#[derive(Clone, Copy, Debug)]
pub struct Ascii([u8; Self::LEN]);

impl Ascii {
    /// A whole part and a fraction have at most 99 digits together (78 and 20 for the widest
    /// `Ticks`); the rest is room for the sign, the point, and groups written 16 digits at a time.
    pub const LEN: usize = 128;

    #[inline(always)]
    pub const fn new() -> Self {
        Self([0; Self::LEN])
    }

    #[inline(always)]
    pub fn put(&mut self, at: usize, byte: u8) {
        self.0[at] = byte & 0x7f;
    }

    #[inline(always)]
    pub fn byte(&self, at: usize) -> u8 {
        self.0[at]
    }

    /// Writes eight bytes, the least significant first.
    #[inline(always)]
    pub fn put_eight(&mut self, at: usize, bytes: u64) {
        self.0[at..at + 8].copy_from_slice(&(bytes & u64::from_le_bytes([0x7f; 8])).to_le_bytes());
    }

    #[inline(always)]
    pub fn put_sixteen(&mut self, at: usize, bytes: u128) {
        self.0[at..at + 16]
            .copy_from_slice(&(bytes & u128::from_le_bytes([0x7f; 16])).to_le_bytes());
    }

    /// Moves the 48 bytes that end with the one at `last` to one place before.
    #[inline(always)]
    pub fn move_back(&mut self, last: usize) {
        self.0.copy_within(last - 47..last + 1, last - 48);
    }

    #[inline(always)]
    pub fn text(&self, range: core::ops::Range<usize>) -> &str {
        let bytes = &self.0[range];
        if cfg!(debug_assertions) {
            return str::from_utf8(bytes).expect("every byte is ASCII");
        }
        // SAFETY: every byte is below 128, and any run of such bytes is UTF-8.
        unsafe { str::from_utf8_unchecked(bytes) }
    }
}
