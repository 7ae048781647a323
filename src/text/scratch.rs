//! Short strings on the stack.

#![allow(unsafe_code)]

use core::fmt;

/// Up to `N` bytes of text. A write that does not fit fails, and adds nothing.
pub struct Scratch<const N: usize> {
    bytes: [u8; N],
    length: usize,
}

impl<const N: usize> Scratch<N> {
    pub const fn new() -> Self {
        Self { bytes: [0; N], length: 0 }
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        let bytes = &self.bytes[..self.length];
        debug_assert!(str::from_utf8(bytes).is_ok());
        // SAFETY: the fields are private to this file, where the length only ever grows by a whole string or character.
        unsafe { str::from_utf8_unchecked(bytes) }
    }
}

impl<const N: usize> fmt::Write for Scratch<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}

impl<const N: usize> AsRef<str> for Scratch<N> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

/// Gathers characters, so that the writer behind it is called once and not for each.
pub struct Batch<'a> {
    out: &'a mut dyn fmt::Write,
    held: Scratch<64>,
}

impl<'a> Batch<'a> {
    #[inline]
    pub fn new(out: &'a mut dyn fmt::Write) -> Self {
        Self { out, held: Scratch::new() }
    }

    #[inline(always)]
    pub fn push(&mut self, character: char) -> fmt::Result {
        if self.held.length > self.held.bytes.len() - char::MAX.len_utf8() {
            self.flush()?;
        }
        self.held.length += character.encode_utf8(&mut self.held.bytes[self.held.length..]).len();
        Ok(())
    }

    /// Passes on what is held. It must be called at the end.
    #[inline]
    pub fn flush(&mut self) -> fmt::Result {
        self.out.write_str(self.held.as_str())?;
        self.held.length = 0;
        Ok(())
    }
}
