//! Width, fill and sign for text that is streamed and never held whole.

use core::fmt::{self, Alignment, Formatter, Write};

/// How many fill characters go before the sign, between it and the digits, and after the digits.
pub struct Padding {
    pub before: usize,
    pub zeros: usize,
    pub after: usize,
    pub fill: char,
}

impl Padding {
    pub fn new(missing: usize, zero_pad: bool, alignment: Alignment, fill: char) -> Self {
        let (before, zeros) = match alignment {
            _ if zero_pad => (0, missing),
            Alignment::Left => (0, 0),
            Alignment::Center => (missing / 2, 0),
            Alignment::Right => (missing, 0),
        };
        Self { before, zeros, after: missing - before - zeros, fill }
    }

    pub fn write(
        &self,
        out: &mut dyn Write,
        lead: [&str; 2],
        body: impl Fn(&mut dyn Write) -> fmt::Result,
    ) -> fmt::Result {
        repeat(out, self.fill, self.before)?;
        lead.into_iter()
            .filter(|part| !part.is_empty())
            .try_for_each(|part| out.write_str(part))?;
        repeat(out, '0', self.zeros)?;
        body(out)?;
        repeat(out, self.fill, self.after)
    }
}

#[inline]
fn repeat(out: &mut dyn Write, fill: char, mut count: usize) -> fmt::Result {
    const SPACES: &str = "                ";
    while count > 0 {
        let run = if fill == ' ' { count.min(SPACES.len()) } else { 1 };
        if fill == ' ' { out.write_str(&SPACES[..run]) } else { out.write_char(fill) }?;
        count -= run;
    }
    Ok(())
}

/// The number of characters that `body` writes.
fn width_of(body: impl Fn(&mut dyn Write) -> fmt::Result) -> Result<usize, fmt::Error> {
    struct Counter(usize);
    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            // Each character has one such byte. The standard count is 300 bytes of code.
            self.0 += text.bytes().filter(|byte| !(0x80..0xC0).contains(byte)).count();
            Ok(())
        }
    }
    let mut counter = Counter(0);
    body(&mut counter)?;
    Ok(counter.0)
}

/// Writes a sign, `prefix` and `body` as std writes a number under the flags of `f`.
#[inline]
pub fn pad(
    f: &mut Formatter<'_>,
    negative: bool,
    prefix: &str,
    body: impl Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let sign = match (negative, f.sign_plus()) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    };
    let missing = match f.width() {
        Some(width) => width.saturating_sub(sign.len() + prefix.len() + width_of(&body)?),
        None => 0,
    };
    let alignment = f.align().unwrap_or(Alignment::Right);
    Padding::new(missing, f.sign_aware_zero_pad(), alignment, f.fill()).write(
        f,
        [sign, prefix],
        body,
    )
}

/// Writes `[-]digits` under the flags of `f`.
#[inline]
pub fn pad_plain(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    if f.width().is_none() && !f.sign_plus() {
        return f.write_str(text);
    }
    let digits = text.strip_prefix('-');
    f.pad_integral(digits.is_none(), "", digits.unwrap_or(text))
}

/// Writes `body` whole, under the width and fill of `f`, aligned as `usual` unless `f` says otherwise.
#[inline]
pub fn pad_text(
    f: &mut Formatter<'_>,
    usual: Alignment,
    body: impl Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return body(f) };
    let missing = width.saturating_sub(width_of(&body)?);
    Padding::new(missing, false, f.align().unwrap_or(usual), f.fill()).write(f, ["", ""], body)
}
