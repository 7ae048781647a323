//! A field from its clauses in a copybook.

use super::words::{Word, Words};
use super::{ByteOrder, Charset, Field, Sign};
use crate::ParseError;
use crate::ParseErrorKind::{
    AlphanumericPicture, BadClause, EditedPicture, Empty, MissingDigits, TooManyDigits,
    UnexpectedCharacter, UnknownByteOrder,
};

impl Field {
    /// The field that a copybook describes, as in `PIC S9(5)V99 COMP-3.`
    ///
    /// Give it what follows the field's name: a picture of `S`, `9`, `V` and `P`, and any `USAGE` and `SIGN` clauses, in any
    /// order and letter case. `PIC` may be left out if the picture comes first, and so may COBOL's optional words and the
    /// full stop. Add any `USAGE` or `SIGN` that the field inherits from its group.
    ///
    /// | Usage | Field |
    /// |---|---|
    /// | `DISPLAY`, or none | [`zoned`](Self::zoned), in `charset` |
    /// | `COMP-3`, `PACKED-DECIMAL` | [`packed`](Self::packed) |
    /// | `COMP-6` | [`packed_signless`](Self::packed_signless); with an `S` it is `COMP-3`, as in GnuCOBOL |
    /// | `COMP`, `COMP-4`, `BINARY` | [`binary`](Self::binary): 2 bytes for up to 4 digits, 4 for 9, and 8 for 18 |
    /// | `COMP-5` | the same, with its [`full_range`](Self::full_range) |
    ///
    /// Compilers differ on binary fields, so **`charset` also says whose they are**:
    ///
    /// | `charset` | As | 1 or 2 digits take | `COMP` | `COMP-5` |
    /// |---|---|---|---|---|
    /// | `Ebcdic` | IBM's mainframes | 2 bytes | big-endian | big-endian |
    /// | `Ascii` | GnuCOBOL's defaults on x86 and Arm | 1 byte | big-endian | little-endian |
    /// | `AsciiOverpunch` | a mainframe's file, with its text translated | 2 bytes | big-endian | an error, since GnuCOBOL can write such text too |
    ///
    /// # Errors
    /// For an edited or alphanumeric picture, one that breaks COBOL's rules or has too many digits, and any other usage or
    /// clause, such as `COMP-1`, `OCCURS` or `VALUE`.
    ///
    /// ```
    /// use halfeven::packed::{Charset::Ebcdic, Field};
    /// use halfeven::dec;
    ///
    /// let balance = Field::from_picture("PIC S9(5)V99 USAGE IS COMP.", Ebcdic)?;
    /// assert_eq!(balance.read_dyn(&[0xff, 0xff, 0xcf, 0xc7]), Ok(dec!(-123.45)));
    ///
    /// let error = Field::from_picture("PIC 999.99", Ebcdic).unwrap_err();
    /// assert_eq!(error.to_string(), "edited picture (read the field as text) at byte 7");
    /// # Ok::<(), halfeven::ParseError>(())
    /// ```
    #[inline]
    pub fn from_picture(clauses: &str, charset: Charset) -> Result<Self, ParseError> {
        let Clauses { picture, usage, sign } = Clauses::of(clauses)?;
        let (picture_word, Picture { signed, digits, scale }) = picture;
        let (usage_word, usage) = usage.unwrap_or((picture_word, Usage::Display));
        let sign = match sign {
            Some((_, sign)) if signed && usage == Usage::Display => sign,
            Some((word, _)) => return Err(word.fault(BadClause)),
            None if signed => Sign::Trailing,
            None => Sign::Absent,
        };
        let binary = |order| {
            let size = match digits {
                ..=2 if charset == Charset::Ascii => 1,
                ..=4 => 2,
                5..=9 => 4,
                10..=18 => 8,
                _ => return None,
            };
            (if signed { Self::binary } else { Self::binary_unsigned })(digits, scale, size, order)
        };
        match usage {
            Usage::Display => Self::zoned(digits, scale, charset, sign),
            Usage::Comp3 | Usage::Comp6 if signed => Self::packed(digits, scale),
            Usage::Comp3 => Self::packed_unsigned(digits, scale),
            Usage::Comp6 => Self::packed_signless(digits, scale),
            Usage::Comp => binary(ByteOrder::BigEndian),
            Usage::Comp5 => binary(match charset {
                Charset::Ebcdic => ByteOrder::BigEndian,
                Charset::Ascii => ByteOrder::LittleEndian,
                // Any bytes are a `COMP-5`, so a wrong guess would never show.
                Charset::AsciiOverpunch => return Err(usage_word.fault(UnknownByteOrder)),
            })
            .map(Self::full_range),
        }
        .ok_or(picture_word.fault(TooManyDigits))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Usage {
    Display,
    Comp,
    Comp3,
    Comp5,
    Comp6,
}

impl Usage {
    #[inline]
    fn of(mut word: Word) -> Option<Self> {
        if word.strip("COMPUTATIONAL") || word.strip("COMP") {
            return match word.bytes() {
                b"" | b"-4" => Some(Self::Comp),
                b"-3" => Some(Self::Comp3),
                b"-5" => Some(Self::Comp5),
                b"-6" => Some(Self::Comp6),
                _ => None,
            };
        }
        [("DISPLAY", Self::Display), ("BINARY", Self::Comp), ("PACKED-DECIMAL", Self::Comp3)]
            .into_iter()
            .find_map(|(name, usage)| word.is(name).then_some(usage))
    }
}

/// Each has the word that an error in it points to.
struct Clauses<'a> {
    picture: (Word<'a>, Picture),
    usage: Option<(Word<'a>, Usage)>,
    sign: Option<(Word<'a>, Sign)>,
}

impl<'a> Clauses<'a> {
    #[inline]
    fn of(text: &'a str) -> Result<Self, ParseError> {
        let (mut rest, mut picture, mut usage, mut sign) = (Words::of(text), None, None, None);
        let first = rest.peek().ok_or(ParseError::new(Empty, 0))?;
        let has_keyword = rest.clone().any(|word| word.is("PIC") || word.is("PICTURE"));
        if !(has_keyword || first.starts_with_any("USAGE COMP BINARY DISPLAY PACKED")) {
            picture = Some((first, Picture::of(rest.next_or_end())?));
        }
        while let Some(first) = rest.peek() {
            let is_repeated = if rest.opens("PIC") || rest.opens("PICTURE") {
                let word = rest.next_or_end();
                picture.replace((word, Picture::of(word)?)).is_some()
            } else if rest.opens("SIGN") || first.is("LEADING") || first.is("TRAILING") {
                sign.replace((first, sign_of(&mut rest)?)).is_some()
            } else if first.is("BLANK") {
                // COBOL counts a field that is `BLANK WHEN ZERO` as edited.
                return Err(first.fault(EditedPicture));
            } else {
                rest.opens("USAGE");
                let word = rest.next_or_end();
                usage.replace((word, Usage::of(word).ok_or(word.fault(BadClause))?)).is_some()
            };
            if is_repeated {
                return Err(first.fault(BadClause));
            }
        }
        let picture = picture.ok_or(ParseError::new(MissingDigits, text.len()))?;
        Ok(Self { picture, usage, sign })
    }
}

/// Reads `{LEADING | TRAILING} [SEPARATE [CHARACTER]]`.
#[inline]
fn sign_of(rest: &mut Words) -> Result<Sign, ParseError> {
    let (punched, separate) = match rest.next_or_end() {
        side if side.is("LEADING") => (Sign::Leading, Sign::LeadingSeparate),
        side if side.is("TRAILING") => (Sign::Trailing, Sign::TrailingSeparate),
        other => return Err(other.fault(BadClause)),
    };
    if !rest.accept("SEPARATE") {
        return Ok(punched);
    }
    rest.accept("CHARACTER");
    Ok(separate)
}

struct Picture {
    signed: bool,
    digits: u32,
    scale: i32,
}

impl Picture {
    /// Reads `[S] 9… [V [9…]]`, `[S] 9… P… [V]` or `[S] [V] [P…] 9…`.
    #[inline]
    fn of(mut rest: Word) -> Result<Self, ParseError> {
        let signed = once(&mut rest, "S")?;
        let whole = run(&mut rest, "9")?;
        let zeros_after = if whole > 0 { run(&mut rest, "P")? } else { 0 };
        once(&mut rest, "V")?;
        let zeros_before = if whole == 0 { run(&mut rest, "P")? } else { 0 };
        let fraction = if zeros_after == 0 { run(&mut rest, "9")? } else { 0 };

        let digits = u32::from(whole) + u32::from(fraction);
        let scale = i32::from(zeros_before) + i32::from(fraction) - i32::from(zeros_after);
        match rest.bytes() {
            [] if digits > 0 => Ok(Self { signed, digits, scale }),
            [] => Err(rest.fault(MissingDigits)),
            _ if rest.starts_with_any("X A N G U") => Err(rest.fault(AlphanumericPicture)),
            _ if rest.starts_with_any("Z * $ + - CR DB . , / B 0 E") => {
                Err(rest.fault(EditedPicture))
            }
            _ => Err(rest.fault(UnexpectedCharacter)),
        }
    }
}

/// Reads a symbol that cannot repeat, if it is next.
#[inline]
fn once(rest: &mut Word, symbol: &str) -> Result<bool, ParseError> {
    let start = *rest;
    match repeats(rest, symbol)? {
        count @ (None | Some(1)) => Ok(count.is_some()),
        Some(_) => Err(start.fault(UnexpectedCharacter)),
    }
}

/// Reads a run such as `99(3)9`, and gives its length, or 255 for any that is longer.
#[inline]
fn run(rest: &mut Word, symbol: &str) -> Result<u8, ParseError> {
    let mut length = 0u8;
    while let Some(count) = repeats(rest, symbol)? {
        length = length.saturating_add(count);
    }
    Ok(length)
}

/// Reads a symbol and any count after it, if it is next.
#[inline]
fn repeats(rest: &mut Word, symbol: &str) -> Result<Option<u8>, ParseError> {
    if !rest.strip(symbol) {
        return Ok(None);
    }
    if !rest.strip("(") {
        return Ok(Some(1));
    }
    let start = *rest;
    match rest.strip_number().ok_or(start.fault(MissingDigits))? {
        0 => Err(start.fault(UnexpectedCharacter)),
        count if rest.strip(")") => Ok(Some(count)),
        _ => Err(rest.fault(UnexpectedCharacter)),
    }
}
