//! C's floating-point conversions, applied to exact values.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::printed::digits;
use crate::int::digit_count;
use crate::number::Operand;
use crate::number::source::exact;
use crate::text::{Digits, Padding, Terms};
use crate::{Error, ParseError, ParseErrorKind, Rounding};

/// A C format with one `%f`, `%e`, `%g` or `%a` conversion, parsed once.
///
/// It takes the flags `-+ #0`, a width, a precision, an `l` or `L`, either letter case, and text or
/// `%%` around the conversion. For a value that a double holds exactly, it writes what glibc's
/// `printf` writes in the C locale. Any other exact value is rounded half to even in the same way.
/// As in C, a negative value that rounds to zero keeps its sign.
///
/// With no precision, `%a` writes every digit, or 13 places if they never end.
///
/// ```
/// use halfeven::{Decimal, Printf, lit};
///
/// let format = Printf::new("%06.02f%%")?;
/// assert_eq!(format.format::<Decimal<3>>(lit!(123.456)).to_string(), "123.46%");
/// assert_eq!(format.format::<Decimal<3>>(lit!(1.5)).to_string(), "001.50%");
/// # Ok::<(), halfeven::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Printf<'a> {
    before: &'a str,
    flags: &'a str,
    width: usize,
    precision: Option<usize>,
    style: Style,
    upper_case: bool,
    after: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Style {
    Fixed,
    Exponent,
    General,
    Hex,
}

/// The offset of the first `%` that is not half of a `%%`.
#[inline]
fn find_conversion(text: &str) -> Option<usize> {
    let mut start = 0;
    loop {
        let found = start + text[start..].find('%')?;
        if !text[found..].starts_with("%%") {
            return Some(found);
        }
        start = found + 2;
    }
}

impl<'a> Printf<'a> {
    /// The greatest width or precision.
    pub const LIMIT: usize = 4096;

    /// Parses a format.
    ///
    /// # Errors
    /// If it does not have exactly one conversion of those above, or a width or precision is past
    /// [`LIMIT`](Self::LIMIT).
    ///
    /// ```
    /// use halfeven::{ParseErrorKind, Printf, dec};
    ///
    /// assert_eq!(Printf::new("%.3e V")?.format(dec!(0.00123456)).to_string(), "1.235e-03 V");
    /// assert_eq!(Printf::new("%d").unwrap_err().kind(), ParseErrorKind::BadConversion);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn new(format: &'a str) -> Result<Self, ParseError> {
        let error = |kind, rest: &str| ParseError::new(kind, format.len() - rest.len());
        let field = |text: &'a str| {
            let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
            let value = text[..text.len() - rest.len()].bytes().try_fold(0, |value, digit| {
                Some(value * 10 + usize::from(digit - b'0')).filter(|&value| value <= Self::LIMIT)
            });
            value.map(|value| (value, rest)).ok_or(error(ParseErrorKind::FieldTooLarge, text))
        };

        let start = find_conversion(format).ok_or(error(ParseErrorKind::BadConversion, ""))?;
        let (before, conversion) = (&format[..start], &format[start + 1..]);
        let rest = conversion.trim_start_matches(['-', '+', ' ', '#', '0']);
        let flags = &conversion[..conversion.len() - rest.len()];
        let (width, rest) = field(rest)?;
        let (precision, rest) = match rest.strip_prefix('.') {
            Some(rest) => field(rest).map(|(precision, rest)| (Some(precision), rest))?,
            None => (None, rest),
        };
        let rest = rest.strip_prefix(['l', 'L']).unwrap_or(rest);
        let letter = rest.bytes().next().unwrap_or_default();
        let style = match letter.to_ascii_lowercase() {
            b'f' => Style::Fixed,
            b'e' => Style::Exponent,
            b'g' => Style::General,
            b'a' => Style::Hex,
            _ => return Err(error(ParseErrorKind::BadConversion, rest)),
        };
        let after = &rest[1..];
        match find_conversion(after) {
            Some(second) => Err(error(ParseErrorKind::BadConversion, &after[second..])),
            None => Ok(Self {
                before,
                flags,
                width,
                precision,
                style,
                upper_case: letter.is_ascii_uppercase(),
                after,
            }),
        }
    }

    /// The text of `value`. It cannot fail, and ignores the flags of Rust's own format.
    /// [`new`](Self::new) has an example.
    pub fn format<T: Operand>(&self, value: T) -> impl Display + use<'a, T> {
        Formatted(*self, value)
    }

    fn has(&self, flag: char) -> bool {
        self.flags.bytes().any(|byte| char::from(byte) == flag)
    }

    #[inline]
    fn lay_out(&self, value: impl Operand) -> Result<Layout, Error> {
        let precision = self.precision.unwrap_or(6);
        let scientific = |digits: Digits, places| Layout {
            units_place: digits.leading_place(),
            places,
            exponent: Some(-digits.leading_place()),
            digits,
        };
        let plain = |digits, places| Layout { digits, units_place: 0, places, exponent: None };
        Ok(match self.style {
            Style::Fixed => plain(digits(value, precision as i64, Rounding::HalfEven)?, precision),
            Style::Exponent => scientific(
                Digits::significant(&exact(value), precision + 1, Rounding::HalfEven)?,
                precision,
            ),
            Style::General => {
                let count = precision.max(1);
                let digits = Digits::significant(&exact(value), count, Rounding::HalfEven)?;
                let layout = match -digits.leading_place() {
                    exponent if (-4..count as i64).contains(&exponent) => {
                        plain(digits, (count as i64 - 1 - exponent) as usize)
                    }
                    _ => scientific(digits, count - 1),
                };
                if self.has('#') { layout } else { layout.trimmed() }
            }
            Style::Hex => {
                let value: &mut Terms = &mut exact(value);
                let twos = value.normalize();
                let ending = value.denominator.trailing_zeros();
                let ends = || (value.numerator % (value.denominator >> ending)).is_zero();
                let every_place =
                    (self.precision.is_none() && ends()).then_some(ending.div_ceil(4) as usize);
                let places = self.precision.or(every_place).unwrap_or(13);
                let digits = Digits::round(value, 16, places as i64, Rounding::HalfEven)?;
                let layout = Layout { exponent: Some(twos), ..plain(digits, places) };
                if every_place.is_some() { layout.trimmed() } else { layout }
            }
        })
    }

    #[inline]
    fn write(&self, out: &mut dyn Write, negative: bool, layout: &Layout) -> fmt::Result {
        let &Layout { ref digits, units_place, places, exponent } = layout;
        let (prefix, letter, exponent_width) = match (self.style, self.upper_case) {
            (Style::Hex, false) => ("0x", 'p', 2),
            (Style::Hex, true) => ("0X", 'P', 2),
            (_, false) => ("", 'e', 3),
            (_, true) => ("", 'E', 3),
        };
        let bare_point = places == 0 && self.has('#');
        let body = |out: &mut dyn Write| {
            digits.write(out, units_place, places, self.upper_case)?;
            if bare_point {
                out.write_char('.')?;
            }
            exponent.map_or(Ok(()), |exponent| write!(out, "{letter}{exponent:+0exponent_width$}"))
        };
        let signs = [(negative, "-"), (self.has('+'), "+"), (self.has(' '), " ")];
        let sign =
            signs.into_iter().find_map(|(applies, sign)| applies.then_some(sign)).unwrap_or("");
        let exponent_width = exponent.map_or(0, |exponent| {
            1 + exponent_width.max(1 + digit_count(exponent.unsigned_abs().into()) as usize)
        });
        let width = digits.width(units_place, places) + usize::from(bare_point) + exponent_width;
        let missing = self.width.saturating_sub(sign.len() + prefix.len() + width);
        let alignment = if self.has('-') { Alignment::Left } else { Alignment::Right };

        write_literal(out, self.before)?;
        Padding::new(missing, self.has('0') && !self.has('-'), alignment, ' ').write(
            out,
            [sign, prefix],
            body,
        )?;
        write_literal(out, self.after)
    }
}

#[inline]
fn write_literal(out: &mut dyn Write, text: &str) -> fmt::Result {
    if text.is_empty() {
        return Ok(());
    }
    text.split_inclusive("%%")
        .try_for_each(|part| out.write_str(part.strip_suffix('%').unwrap_or(part)))
}

/// Rounded digits, and where the point and the exponent go.
struct Layout {
    digits: Digits,
    units_place: i64,
    places: usize,
    exponent: Option<i64>,
}

impl Layout {
    #[inline]
    fn trimmed(self) -> Self {
        Self { places: self.digits.places_after(self.units_place), ..self }
    }
}

struct Formatted<'a, T>(Printf<'a>, T);

impl<T: Operand> Display for Formatted<'_, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write(f, self.1.has_negative_count(), &self.0.lay_out(self.1).or(Err(fmt::Error))?)
    }
}
