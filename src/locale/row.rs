//! The shapes of the generated table's rows.

use super::{Exception, Style};

/// All of a locale but its tag and its currency. Many locales share one.
pub struct Format {
    /// Places in `STYLES`, one for each form.
    pub styles: [u8; 3],
    /// A place in `EXCEPTIONS`.
    pub exception: Option<u8>,
    pub zero: char,
    pub minus: char,
    pub min_grouping: u8,
    pub ascii_separators: Option<[char; 2]>,
}

pub struct Row {
    pub tag: &'static str,
    pub script: [u8; 4],
    /// Its place in `FORMATS`, and that of its currency in `HOMES`.
    pub format: u8,
    pub home: Option<u8>,
    /// Whether the language alone names it.
    pub is_main: bool,
}

pub const fn style([decimal, group]: [char; 2], sizes: [u8; 2], pattern: &'static str) -> Style {
    Style { decimal, group: Some(group), group_sizes: sizes, pattern }
}

pub const fn exception(code: &'static str, currency: Style, accounting: Style) -> Exception {
    Exception { code, currency, accounting }
}

pub const fn format(
    styles: [u8; 3],
    zero: char,
    minus: char,
    min_grouping: u8,
    ascii_separators: Option<[char; 2]>,
) -> Format {
    Format { styles, exception: None, zero, minus, min_grouping, ascii_separators }
}

impl Format {
    pub const fn except(self, exception: u8) -> Self {
        Self { exception: Some(exception), ..self }
    }
}

pub const fn row(tag: &'static str, script: &[u8; 4], format: u8, home: Option<u8>) -> Row {
    Row { tag, script: *script, format, home, is_main: false }
}

impl Row {
    pub const fn main(self) -> Self {
        Self { is_main: true, ..self }
    }

    pub fn subtags(&self) -> (&'static str, &'static str) {
        self.tag.split_once('-').unwrap_or_default()
    }
}
