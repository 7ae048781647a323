//! How a zoned field spells its digits and its sign.

use core::ops::Range;

use super::{FieldError, FieldErrorKind, codec};
use crate::int::POWERS_OF_TEN;

/// The characters of a zoned field.
///
/// ```
/// use halfeven::dec;
/// use halfeven::packed::{Charset, Field, Sign};
///
/// let read = |charset, bytes: &[u8]| Field::zoned(3, 0, charset, Sign::Trailing).unwrap().read_dyn(bytes);
/// assert_eq!(read(Charset::Ebcdic, &[0xf1, 0xf2, 0xd3])?, dec!(-123));
/// assert_eq!(read(Charset::Ascii, b"12s")?, dec!(-123));
/// assert_eq!(read(Charset::AsciiOverpunch, b"12L")?, dec!(-123));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Charset {
    /// Digits are F0 to F9. One that carries a sign has C in place of the F for plus, or D for minus.
    Ebcdic,
    /// Digits are `0` to `9`, and one that carries a minus is `p` to `y`, as GnuCOBOL writes it.
    Ascii,
    /// EBCDIC that was translated as text. A digit that carries a plus is `{` or `A` to `I`, and one that carries a
    /// minus is `}` or `J` to `R`.
    AsciiOverpunch,
}

/// Where a zoned field has its sign.
///
/// ```
/// use halfeven::dec;
/// use halfeven::packed::{Charset, Field, Sign};
///
/// let read = |sign, bytes: &[u8]| Field::zoned(3, 0, Charset::Ascii, sign).unwrap().read_dyn(bytes);
/// assert_eq!(read(Sign::Leading, b"q23")?, dec!(-123));
/// assert_eq!(read(Sign::TrailingSeparate, b"123-")?, dec!(-123));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sign {
    /// Nowhere: the picture has no `S`. A plus in the last digit is still read.
    Absent,
    /// In its last digit, which is COBOL's default.
    Trailing,
    /// In its first digit: `SIGN LEADING`.
    Leading,
    /// In a byte after the digits: `SIGN TRAILING SEPARATE`.
    TrailingSeparate,
    /// In a byte before the digits: `SIGN LEADING SEPARATE`.
    LeadingSeparate,
}

impl Sign {
    #[inline(always)]
    pub(super) const fn is_separate(self) -> bool {
        matches!(self, Self::TrailingSeparate | Self::LeadingSeparate)
    }

    #[inline(always)]
    fn leads(self) -> bool {
        matches!(self, Self::Leading | Self::LeadingSeparate)
    }

    /// Where a field of `size` bytes has its digits.
    #[inline(always)]
    fn digits(self, size: usize) -> Range<usize> {
        usize::from(self == Self::LeadingSeparate)
            ..size - usize::from(self == Self::TrailingSeparate)
    }
}

impl Charset {
    #[inline(always)]
    fn zero(self) -> u8 {
        if self == Self::Ebcdic { 0xf0 } else { b'0' }
    }

    #[inline(always)]
    fn space(self) -> u8 {
        if self == Self::Ebcdic { 0x40 } else { b' ' }
    }

    /// Plus and minus, as bytes of their own.
    #[inline(always)]
    fn signs(self) -> [u8; 2] {
        if self == Self::Ebcdic { [0x4e, 0x60] } else { *b"+-" }
    }

    #[inline(always)]
    fn punch(self, negative: bool, digit: u8) -> u8 {
        match self {
            Self::Ebcdic => codec::sign_of(negative) << 4 | digit,
            Self::Ascii => (if negative { b'p' } else { b'0' }) + digit,
            Self::AsciiOverpunch => {
                b"{ABCDEFGHI}JKLMNOPQR"[usize::from(digit) + 10 * usize::from(negative)]
            }
        }
    }

    /// The sign and the digit of a byte that has both. A plain digit is plus.
    #[inline(always)]
    fn unpunch(self, byte: u8) -> Result<(bool, u8), FieldErrorKind> {
        let (zone, low) = (byte >> 4, byte & 0xf);
        let (negative, digit) = match (self, byte) {
            (Self::Ebcdic, _) => (codec::is_minus(zone), low),
            (Self::Ascii, _) => ((zone | 4 == 7).then_some(zone == 7), low),
            (Self::AsciiOverpunch, b'{' | b'}') => (Some(byte == b'}'), 0),
            (Self::AsciiOverpunch, b'A'..=b'R') => (Some(byte > b'I'), (byte - b'A') % 9 + 1),
            (Self::AsciiOverpunch, _) => ((zone == 3).then_some(false), low),
        };
        let negative = negative.ok_or(FieldErrorKind::BadSign)?;
        if digit < 10 { Ok((negative, digit)) } else { Err(FieldErrorKind::BadDigit) }
    }
}

/// The sign in a byte, and the digit that it carries, or 0 if it is separate.
#[inline(always)]
fn sign_at(
    bytes: &[u8],
    position: usize,
    charset: Charset,
    sign: Sign,
) -> Result<(bool, u8), FieldError> {
    let (byte, [plus, minus]) = (bytes[position], charset.signs());
    let separate = ((byte == plus) | (byte == minus))
        .then_some((byte == minus, 0))
        .ok_or(FieldErrorKind::BadSign);
    match sign {
        _ if sign.is_separate() => separate,
        // A signed field that is moved here as bytes brings its sign along.
        Sign::Absent => charset.unpunch(byte).or(Err(FieldErrorKind::BadDigit)),
        _ => charset.unpunch(byte),
    }
    .map_err(|kind| FieldError::new(kind, position))
}

/// The sign and the magnitude of a field of 1 to 38 digits.
#[inline(always)]
pub(super) fn read(bytes: &[u8], charset: Charset, sign: Sign) -> Result<(bool, u128), FieldError> {
    let last = bytes.len() - 1;
    if sign.leads() {
        let (negative, first) = sign_at(bytes, 0, charset, sign)?;
        let rest = codec::read_zoned(&bytes[1..], charset.zero())
            .map_err(|error| FieldError::new(error.kind(), error.position() + 1))?;
        return Ok((negative, u128::from(first) * POWERS_OF_TEN[last] + rest));
    }
    let rest = codec::read_zoned(&bytes[..last], charset.zero())?;
    let (negative, digit) = sign_at(bytes, last, charset, sign)?;
    Ok((negative, if sign.is_separate() { rest } else { rest * 10 + u128::from(digit) }))
}

/// The same, with any spaces before the first digit taken for zeros.
#[inline]
pub(super) fn read_blank_padded(
    bytes: &[u8],
    charset: Charset,
    sign: Sign,
) -> Result<(bool, u128), FieldError> {
    if bytes.iter().all(|&byte| byte == charset.space()) {
        return Ok((false, 0));
    }
    let filled = &mut [0; 39][..bytes.len()];
    filled.copy_from_slice(bytes);
    let digits = filled[sign.digits(bytes.len())].iter_mut();
    digits.take_while(|byte| **byte == charset.space()).for_each(|byte| *byte = charset.zero());
    read(filled, charset, sign)
}

/// Fills a field with a value that fits it.
#[inline(always)]
pub(super) fn write(
    bytes: &mut [u8],
    negative: bool,
    magnitude: u128,
    charset: Charset,
    sign: Sign,
) {
    let digits = sign.digits(bytes.len());
    codec::write_zoned(&mut bytes[digits], magnitude, charset.zero());
    let slot = &mut bytes[if sign.leads() { 0 } else { bytes.len() - 1 }];
    if sign.is_separate() {
        *slot = charset.signs()[usize::from(negative)];
    } else if sign != Sign::Absent {
        *slot = charset.punch(negative, *slot & 0xf);
    }
}
