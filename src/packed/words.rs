//! A copybook's text as words, whose letter case does not matter.

use crate::{ParseError, ParseErrorKind};

/// A word, or what is left of one.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Word<'a> {
    #[inline]
    pub fn bytes(self) -> &'a [u8] {
        self.bytes
    }

    #[inline]
    pub fn is(self, keyword: &str) -> bool {
        self.bytes.eq_ignore_ascii_case(keyword.as_bytes())
    }

    /// `prefixes` has a space between each two.
    #[inline]
    pub fn starts_with_any(mut self, prefixes: &str) -> bool {
        prefixes.split(' ').any(|prefix| self.strip(prefix))
    }

    #[inline]
    pub fn fault(self, kind: ParseErrorKind) -> ParseError {
        ParseError::new(kind, self.position)
    }

    /// Takes `prefix` from the start, and says whether it was there.
    #[inline]
    pub fn strip(&mut self, prefix: &str) -> bool {
        let start = self.bytes.get(..prefix.len());
        let found = start.is_some_and(|start| start.eq_ignore_ascii_case(prefix.as_bytes()));
        self.split_off(if found { prefix.len() } else { 0 });
        found
    }

    /// Takes digits from the start, and gives their value, or 255 for any that is greater.
    #[inline]
    pub fn strip_number(&mut self) -> Option<u8> {
        let digits = self.split_off(self.bytes.iter().take_while(|b| b.is_ascii_digit()).count());
        let values = digits.iter().map(|digit| digit - b'0');
        values.reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    }

    #[inline]
    fn split_off(&mut self, length: usize) -> &'a [u8] {
        let (start, bytes) = self.bytes.split_at(length);
        *self = Self { bytes, position: self.position + length };
        start
    }
}

/// The words from `start` to `end`, where any final full stop is.
#[derive(Clone)]
pub(super) struct Words<'a> {
    text: &'a [u8],
    start: usize,
    end: usize,
}

impl<'a> Words<'a> {
    #[inline]
    pub fn of(text: &'a str) -> Self {
        let trimmed = text.trim_ascii_end();
        let end = trimmed.strip_suffix('.').unwrap_or(trimmed).len();
        Self { text: text.as_bytes(), start: 0, end }
    }

    #[inline]
    pub fn peek(&self) -> Option<Word<'a>> {
        self.clone().next()
    }

    /// The next word, or an empty one at the end of the text.
    #[inline]
    pub fn next_or_end(&mut self) -> Word<'a> {
        self.next().unwrap_or(Word { bytes: &[], position: self.text.len() })
    }

    /// Takes `keyword`, and says whether it was next.
    #[inline]
    pub fn accept(&mut self, keyword: &str) -> bool {
        self.peek().is_some_and(|word| word.is(keyword)) && self.next().is_some()
    }

    /// The same, with any `IS` after it.
    #[inline]
    pub fn opens(&mut self, keyword: &str) -> bool {
        let found = self.accept(keyword);
        if found {
            self.accept("IS");
        }
        found
    }

    /// Whether a byte lies between words. A comma does only before a space, since a picture can have one.
    #[inline]
    fn separates(&self, position: usize) -> bool {
        match self.text[position] {
            b',' => self.text.get(position + 1).is_none_or(u8::is_ascii_whitespace),
            byte => byte == b';' || byte.is_ascii_whitespace(),
        }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    #[inline]
    fn next(&mut self) -> Option<Word<'a>> {
        let position = (self.start..self.end).find(|&at| !self.separates(at))?;
        self.start = (position..self.end).find(|&at| self.separates(at)).unwrap_or(self.end);
        Some(Word { bytes: &self.text[position..self.start], position })
    }
}
