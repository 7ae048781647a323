//! The errors of arithmetic and of reading text.

use core::fmt;

/// Why an operation on numbers has no result.
///
/// ```
/// use halfeven::{Decimal, Error, Rounding::Exact, lit};
///
/// let bill: Decimal<2> = lit!(100);
/// assert_eq!(bill.div_round(0, Exact), Err(Error::DivisionByZero));
/// assert_eq!(bill.div_round(3, Exact), Err(Error::Inexact));
/// assert_eq!(bill.mul_round(i64::MAX, Exact), Err(Error::Overflow));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The rounded result is outside the range of its type.
    Overflow,
    /// The divisor is zero.
    DivisionByZero,
    /// The result needs rounding, and the mode is [`Exact`](crate::Rounding::Exact).
    Inexact,
    /// A square root, or another even one, of a negative number was asked for.
    NegativeRoot,
    /// The input is a NaN or an infinity.
    NotFinite,
    /// A result lies too close to a rounding boundary for the working precision of
    /// [`powi_round`](crate::Scaled::powi_round) or [`math`](crate::math). No input is known to cause this.
    Undecided,
    /// Zero significant digits were asked for.
    NoDigits,
    /// A [`DynDecimal`](crate::DynDecimal) has no room for the places: there are more than 38, or with them
    /// the count is too long.
    TooManyPlaces,
    /// The argument is one at which a function of [`math`](crate::math) has no real value.
    OutOfDomain,
    /// The bytes are not those of any number in the form that they are read as.
    Malformed,
}

impl Error {
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::Overflow => "overflow: the result is outside the range of its type",
            Self::DivisionByZero => "division by zero",
            Self::Inexact => "the result is not exact, and the rounding mode forbids rounding",
            Self::NegativeRoot => "square root of a negative number",
            Self::NotFinite => "the input is NaN or infinite",
            Self::Undecided => "the result is too close to a rounding boundary to be decided",
            Self::OutOfDomain => "the argument is outside the domain of the function",
            Self::Malformed => "the bytes are not a number in this form (is their length right?)",
            Self::NoDigits => "a number needs at least one significant digit",
            Self::TooManyPlaces => {
                "too many places: a DynDecimal holds 38 digits (round to a smaller scale, as mul_to_scale does, or use a RoundedDecimal)"
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for Error {}

/// `?`, for a `const fn`.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

pub(crate) use attempt;

/// The result of an operator, which has no way to fail but a panic.
#[inline(always)]
#[track_caller]
pub(crate) const fn or_panic<T: Copy>(result: Result<T, Error>) -> T {
    #[cold]
    #[inline(never)]
    #[track_caller]
    const fn fail(error: Error) -> ! {
        panic!("{}", error.message())
    }
    match result {
        Ok(value) => value,
        Err(error) => fail(error),
    }
}

/// Why some text is not a number, an amount or a format, and where.
///
/// ```
/// use halfeven::{Decimal, ParseErrorKind};
///
/// let error = "19.999".parse::<Decimal<2>>().unwrap_err();
/// assert_eq!((error.kind(), error.position()), (ParseErrorKind::TooManyPlaces, 5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    kind: ParseErrorKind,
    position: usize,
}

impl ParseError {
    pub(crate) const fn new(kind: ParseErrorKind, position: usize) -> Self {
        Self { kind, position }
    }

    /// The cause. [`ParseError`] has an example.
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The offset, from 0, of the byte at fault. It is the length of the text when something is
    /// missing at the end, and 0 when the fault is in the value as a whole. [`ParseError`] has an example.
    pub const fn position(&self) -> usize {
        self.position
    }

    /// The arithmetic cause, if the text is well formed and only its value does not fit. Every error type that can
    /// have such a cause has this method.
    ///
    /// ```
    /// use halfeven::{Decimal, Error};
    ///
    /// let cause = |text: &str| text.parse::<Decimal<2>>().unwrap_err().arithmetic();
    /// assert_eq!(cause("1e30"), Some(Error::Overflow));
    /// assert_eq!(cause("n/a"), None);
    /// ```
    pub const fn arithmetic(&self) -> Option<Error> {
        match self.kind {
            ParseErrorKind::Overflow => Some(Error::Overflow),
            ParseErrorKind::TooManyPlaces => Some(Error::Inexact),
            _ => None,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at byte {}", self.kind.message(), self.position)
    }
}

impl core::error::Error for ParseError {}

/// The cause of a [`ParseError`].
///
/// ```
/// use halfeven::{Decimal, ParseErrorKind};
///
/// let kind = |text: &str| text.parse::<Decimal<2>>().unwrap_err().kind();
/// assert_eq!(kind(""), ParseErrorKind::Empty);
/// assert_eq!(kind("1,50"), ParseErrorKind::UnexpectedCharacter);
/// assert_eq!(kind("1.505"), ParseErrorKind::TooManyPlaces);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is empty.
    Empty,
    /// A digit must come here.
    MissingDigits,
    /// This character cannot come here.
    UnexpectedCharacter,
    /// The value needs more places than the type has, and rounding was not asked for.
    TooManyPlaces,
    /// The rounded value is outside the range of the type.
    Overflow,
    /// A group separator does not mark off groups of the locale's sizes.
    MisplacedGroupSeparator,
    /// A decimal separator is repeated, is not the locale's, or could be read two ways.
    MisplacedDecimalSeparator,
    /// The amount has more than one of: a sign, parentheses, a CR or DR mark.
    ConflictingSigns,
    /// A parenthesis has no partner on the other side of the digits.
    UnbalancedParenthesis,
    /// The amount has a CR or DR mark, and the locale was not told which is negative.
    UndeclaredLedgerMark,
    /// The amount has the symbol or code of another currency than the one asked for.
    WrongCurrency,
    /// This text is not a known currency symbol or code.
    UnknownCurrency,
    /// A currency code must come here.
    MissingCurrency,
    /// The currency has no minor unit in ISO 4217 or CLDR, as gold has none.
    NoMinorUnit,
    /// The radix is not from 2 to 16.
    UnsupportedRadix,
    /// A [`Printf`](crate::Printf) format does not have exactly one `%f`, `%e`, `%g` or `%a`.
    BadConversion,
    /// A width or precision is past [`Printf::LIMIT`](crate::Printf::LIMIT).
    FieldTooLarge,
    /// The currency's code has only its last letter in lower case, which is how markets name a minor
    /// unit: `GBp` is pence.
    MinorUnitCode,
    /// A dash stands where the digits would, as a ledger marks an empty cell.
    NoAmount,
    /// The text is not the name of a [`Rounding`](crate::Rounding).
    UnknownRounding,
    /// A COBOL picture has a symbol such as `Z`, `-` or `.`, which lays a number out for print.
    EditedPicture,
    /// A COBOL picture has a symbol such as `X`, which stands for any character.
    AlphanumericPicture,
    /// A COBOL picture has more digits than a [`Field`](crate::packed::Field) of its usage can.
    TooManyDigits,
    /// A COBOL clause is not one that a [`Field`](crate::packed::Field) has, is repeated, or conflicts with another.
    BadClause,
    /// A COBOL field is `COMP-5`, and its [`Charset`](crate::packed::Charset) does not say which machine wrote it.
    UnknownByteOrder,
}

impl ParseErrorKind {
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::Empty => "empty text",
            Self::MissingDigits => "expected a digit",
            Self::UnexpectedCharacter => "unexpected character",
            Self::TooManyPlaces => "too many places (use more places, or give a rounding)",
            Self::Overflow => "overflow: value outside the range of its type",
            Self::MisplacedGroupSeparator => "misplaced group separator (is the locale right?)",
            Self::MisplacedDecimalSeparator => "misplaced decimal separator (is the locale right?)",
            Self::ConflictingSigns => "more than one sign",
            Self::UnbalancedParenthesis => "unbalanced parenthesis",
            Self::UndeclaredLedgerMark => "CR or DR mark (say which of them is negative)",
            Self::WrongCurrency => "symbol or code of another currency",
            Self::UnknownCurrency => "not a known currency symbol or code",
            Self::MissingCurrency => "expected a space and a currency code",
            Self::NoMinorUnit => "currency without a minor unit (define it with Currency::custom)",
            Self::UnsupportedRadix => "radix outside 2 to 16",
            Self::BadConversion => "expected exactly one %f, %e, %g or %a conversion",
            Self::FieldTooLarge => "width or precision over 4096",
            Self::MinorUnitCode => {
                "code of a minor unit, as GBp is pence (convert the amount, and write the code in capitals)"
            }
            Self::NoAmount => "no amount, only a dash",
            Self::UnknownRounding => {
                "not a rounding mode (write half_even, half_away_from_zero, toward_zero, floor, ceiling or the like)"
            }
            Self::EditedPicture => "edited picture (read the field as text)",
            Self::AlphanumericPicture => "alphanumeric picture (read the field as text)",
            Self::TooManyDigits => {
                "picture of more than 38 digits or places, or 18 digits in binary"
            }
            Self::BadClause => {
                "unsupported, repeated or conflicting clause (give one picture, and at most one usage and sign)"
            }
            Self::UnknownByteOrder => {
                "COMP-5 in an unknown byte order (give Charset::Ebcdic for big-endian, or Charset::Ascii for little-endian)"
            }
        }
    }
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}
