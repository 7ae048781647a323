//! Division as hardware does it: a double word by a word, to a truncated quotient and a remainder.
//!
//! Every [`Method`] gives the same quotient, the same remainder and the same refusal; they differ
//! in how they get there. [`fractional`] takes [`Fixed`] fractions, [`unsigned`] and [`signed`] take
//! plain integers, and [`steps`] shows a bit-serial method at work.
//!
//! ```
//! use halfeven::divide::{self, Method};
//! use halfeven::machine::dps8::{Frac36, Frac72};
//! use halfeven::lit;
//!
//! let (dividend, divisor): (Frac72, Frac36) = (lit!(0.25), lit!(0.75));
//! let (quotient, remainder) = divide::fractional(dividend, divisor, Method::Restoring)?;
//! assert_eq!(quotient.to_bits(), 0o125252_525252);
//! assert_eq!(remainder.to_bits(), 0o200000_000000);
//! # Ok::<(), divide::DivideError>(())
//! ```

mod newton;
mod non_restoring;
mod restoring;
mod serial;
mod srt4;
mod steps;
mod trace;

use core::fmt;

pub use steps::{Step, Steps, steps};
pub use trace::Radix;

use crate::int::{Int, limb};
use crate::number::Count;
use crate::{Fixed, Storage};

/// A way to divide.
///
/// ```
/// use halfeven::divide::{self, Method};
///
/// for &method in Method::ALL {
///     assert_eq!(divide::unsigned(1000, 7, 8, method), Ok((142, 6)));
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// One wide-integer divide. The fastest.
    #[default]
    Wide,
    /// Shift and subtract: one quotient bit a step, and no divide instruction.
    Restoring,
    /// Shift and add or subtract: one digit of -1 or 1 a step, and one correction at the end.
    NonRestoring,
    /// Radix-4 SRT: one digit from -2 to 2 a step, looked up from a few bits of each operand.
    Srt4,
    /// A reciprocal by table and Newton's iteration, a multiply, and a fix-up from the remainder.
    Newton,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] =
        &[Self::Wide, Self::Restoring, Self::NonRestoring, Self::Srt4, Self::Newton];
}

/// Why a divide was refused.
///
/// ```
/// use halfeven::divide::{self, DivideError, Method};
///
/// assert_eq!(divide::unsigned(1000, 0, 8, Method::Wide), Err(DivideError::DivisionByZero));
/// assert_eq!(divide::unsigned(1000, 3, 8, Method::Wide), Err(DivideError::Overflow)); // 333 has 9 bits
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DivideError {
    /// The divisor is zero.
    DivisionByZero,
    /// The quotient's magnitude needs more bits than it has: hardware's divide check.
    Overflow,
    /// More quotient bits were asked for than the result type has.
    TooManyBits,
    /// Steps were asked of a method that does not work digit by digit.
    NotBitSerial,
}

impl DivideError {
    /// The arithmetic cause, if there is one.
    ///
    /// ```
    /// use halfeven::Error;
    /// use halfeven::divide::{self, Method};
    ///
    /// let error = divide::unsigned(1000, 3, 8, Method::Wide).unwrap_err();
    /// assert_eq!(error.arithmetic(), Some(Error::Overflow));
    /// ```
    pub const fn arithmetic(&self) -> Option<crate::Error> {
        match self {
            Self::DivisionByZero => Some(crate::Error::DivisionByZero),
            Self::Overflow => Some(crate::Error::Overflow),
            _ => None,
        }
    }
}

impl fmt::Display for DivideError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::DivisionByZero => "divide check: division by zero",
            Self::Overflow => "divide check: the quotient overflows its word",
            Self::TooManyBits => "a quotient has at most 64 bits, or 63 and a sign",
            Self::NotBitSerial => "only the restoring, non-restoring and SRT methods have steps",
        })
    }
}

impl core::error::Error for DivideError {}

/// A division that has passed the divide check: `dividend >> bits < divisor`, and `bits <= 64`.
#[derive(Clone, Copy, Debug)]
struct Problem {
    dividend: u128,
    divisor: u64,
    bits: u32,
}

impl Problem {
    #[inline(always)]
    fn new(dividend: u128, divisor: u64, bits: u32) -> Result<Self, DivideError> {
        if bits > 64 {
            Err(DivideError::TooManyBits)
        } else if dividend >> bits < u128::from(divisor) {
            Ok(Self { dividend, divisor, bits })
        } else if divisor == 0 {
            Err(DivideError::DivisionByZero)
        } else {
            Err(DivideError::Overflow)
        }
    }

    /// Both operands shifted until the divisor's top bit is set, and that shift. The divide check
    /// leaves room for it in the dividend.
    #[inline(always)]
    fn normalized(self) -> (u128, u64, u32) {
        let shift = self.divisor.leading_zeros();
        (self.dividend << shift, self.divisor << shift, shift)
    }
}

/// Divides magnitudes, to a quotient of `quotient_bits` bits and a remainder.
///
/// # Errors
/// If the divisor is zero, the quotient needs more than `quotient_bits` bits, or that is over 64.
///
/// ```
/// use halfeven::divide::{self, DivideError, Method};
///
/// assert_eq!(divide::unsigned(1000, 7, 8, Method::Srt4), Ok((142, 6)));
/// assert_eq!(divide::unsigned(1000, 3, 8, Method::Srt4), Err(DivideError::Overflow));
/// ```
#[inline(always)]
pub fn unsigned(
    dividend: u128,
    divisor: u64,
    quotient_bits: u32,
    method: Method,
) -> Result<(u64, u64), DivideError> {
    let problem = Problem::new(dividend, divisor, quotient_bits)?;
    Ok(match method {
        Method::Wide => {
            let (high, low) = limb::split(dividend);
            limb::divide(high, low, divisor)
        }
        Method::Restoring => serial::run::<restoring::Restoring>(problem),
        // A remainder of one limb makes each step shorter, and serves all but the widest divisors.
        Method::NonRestoring if divisor >> 61 == 0 => {
            serial::run::<non_restoring::NonRestoring<i64>>(problem)
        }
        Method::Srt4 if divisor >> 61 == 0 => serial::run::<srt4::Srt4<i64>>(problem),
        Method::NonRestoring => serial::run::<non_restoring::NonRestoring>(problem),
        Method::Srt4 => serial::run::<srt4::Srt4>(problem),
        Method::Newton => newton::divide(problem),
    })
}

/// Divides by magnitudes and then applies the signs, so the quotient is truncated toward zero and
/// the remainder has the sign of the dividend. `quotient_bits` does not count the sign: it is 35
/// for a 36-bit word.
///
/// # Errors
/// If the divisor is zero, the quotient's magnitude needs more than `quotient_bits` bits (as that
/// of the most negative word does), or that is over 63.
///
/// ```
/// use halfeven::divide::{self, DivideError, Method};
///
/// assert_eq!(divide::signed(-1000, 7, 15, Method::NonRestoring), Ok((-142, -6)));
/// assert_eq!(divide::signed(-32_768, 1, 15, Method::NonRestoring), Err(DivideError::Overflow));
/// ```
#[inline(always)]
pub fn signed(
    dividend: i128,
    divisor: i64,
    quotient_bits: u32,
    method: Method,
) -> Result<(i64, i64), DivideError> {
    if quotient_bits > 63 {
        return Err(DivideError::TooManyBits);
    }
    let (quotient, remainder) =
        unsigned(dividend.magnitude(), divisor.magnitude(), quotient_bits, method)?;
    Ok((
        (quotient as i64).negate_if((dividend < 0) != (divisor < 0)),
        (remainder as i64).negate_if(dividend < 0),
    ))
}

/// Divides a double-width fraction by a single-width one: 72 bits by 36, or any word up to 128 by 64.
///
/// The quotient is truncated toward zero. The remainder is the word that hardware leaves in its
/// register: it has the sign of the dividend, and its true weight is 2<sup>-`FRAC`</sup> of its face
/// value.
///
/// Signed fractions are `Fixed<1, FRAC>` and unsigned ones `Fixed<0, FRAC>`. A quotient times a
/// divisor has 2 × `FRAC` fraction bits, and a signed double word has one more. **That last bit
/// takes no part**: it is dropped first, by an arithmetic shift, as in the DPS8. With it gone,
/// `dividend = quotient × divisor + remainder` holds exactly in raw counts. For a rounded quotient
/// of every bit, use [`div_to`](crate::Scaled::div_to).
///
/// # Errors
/// If the divisor is zero, or the quotient's magnitude is 1 or more. That includes exactly -1.
///
/// ```
/// use halfeven::divide::{self, Method};
/// use halfeven::{Q15, Q31, lit};
///
/// let (dividend, divisor): (Q31, Q15) = (lit!(0.25), lit!(0.75));
/// let (quotient, remainder) = divide::fractional(dividend, divisor, Method::Restoring)?;
/// assert_eq!((quotient.to_bits(), remainder), (0x2aaa, lit!(0.5)));
/// # Ok::<(), divide::DivideError>(())
/// ```
///
/// Operands that are not a double and a single fraction do not compile:
///
/// ```compile_fail,E0080
/// use halfeven::{Fixed, I16F16, divide};
/// let _ = divide::fractional(Fixed::<16, 48>::ZERO, I16F16::ONE, divide::Method::Wide);
/// ```
/// ```compile_fail,E0080
/// use halfeven::{Fixed, Q15, divide};
/// let _ = divide::fractional(Fixed::<1, 31, u32>::ZERO, Q15::MAX, divide::Method::Wide);
/// ```
#[inline(always)]
pub fn fractional<
    const INT: u32,
    const DOUBLE_FRAC: u32,
    const FRAC: u32,
    D: Storage,
    S: Storage,
>(
    dividend: Fixed<INT, DOUBLE_FRAC, D>,
    divisor: Fixed<INT, FRAC, S>,
    method: Method,
) -> Result<(Fixed<INT, FRAC, S>, Fixed<INT, FRAC, S>), DivideError> {
    const {
        let fractions = INT == S::SIGNED as u32 && S::SIGNED == D::SIGNED;
        assert!(
            fractions,
            "both operands must be fractions: signed with INT = 1, or unsigned with INT = 0"
        );
        assert!(DOUBLE_FRAC == 2 * FRAC + INT, "the dividend must be twice as wide as the divisor");
        assert!(INT + FRAC <= 64, "the divisor must be at most 64 bits wide");
    }
    let (dividend, divisor) = (dividend.raw() >> INT, divisor.raw());
    let (quotient, remainder) = if S::SIGNED {
        signed(dividend.cast(), divisor.cast(), FRAC, method).map(|(q, r)| (q.cast(), r.cast()))?
    } else {
        unsigned(dividend.cast(), divisor.cast(), FRAC, method)
            .map(|(q, r)| (q.cast(), r.cast()))?
    };
    Ok((Fixed::from_count(quotient), Fixed::from_count(remainder)))
}
