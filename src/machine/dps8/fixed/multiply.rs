//! The multiplies, divides and negations, by the manual.

use super::{Frac36, Frac72, MIN, Outcome, word};
use crate::divide::{self, Method};
use crate::machine::dps8::{BITS, aq};
use crate::machine::word::{low_bits, split};

/// DVF, divide fraction: AQ / Y, truncated, with the quotient in A and the remainder in Q.
///
/// Bit 71 is ignored. A quotient of magnitude 1 or more is a divide check, which leaves the
/// dividend's magnitude in AQ, its sign in Negative, and Zero on if the divisor is zero.
///
/// ```
/// use halfeven::machine::dps8;
///
/// let third = dps8::dvf(0o100000_000000, 0, 0o300000_000000);
/// assert_eq!((third.a, third.q), (0o125252_525252, 0o200000_000000));
/// assert!(dps8::dvf(0o300000_000000, 0, 0o100000_000000).divide_check);
/// ```
#[inline]
pub fn dvf(a: u64, q: u64, y: u64) -> Outcome {
    dvf_with(a, q, y, Method::Wide)
}

/// [`dvf`] by a chosen method. Every method gives the same outcome.
///
/// ```
/// use halfeven::divide::Method;
/// use halfeven::machine::dps8;
///
/// let third = dps8::dvf_with(0o100000_000000, 0, 0o300000_000000, Method::Srt4);
/// assert_eq!(third.a, 0o125252_525252);
/// ```
#[inline(always)]
pub fn dvf_with(a: u64, q: u64, y: u64, method: Method) -> Outcome {
    let (dividend, divisor) = (Frac72::from_bits(aq(a, q)), Frac36::from_bits(y as i64));
    match divide::fractional(dividend, divisor, method) {
        Ok((quotient, remainder)) => {
            let (quotient, remainder) = (quotient.raw(), remainder.raw());
            Outcome::new((low_bits(quotient, BITS), low_bits(remainder, BITS)), quotient.into())
        }
        Err(_) => {
            crate::int::rarely();
            let dividend = dividend.raw() & !1;
            Outcome::divide_check(split(dividend.abs(), BITS), dividend, divisor.raw())
        }
    }
}

/// DIV, divide integer: Q / Y, truncated, with the quotient in Q and the remainder in A.
///
/// A zero divisor is a divide check, and so is -2<sup>35</sup> divided by 1 or -1.
///
/// ```
/// use halfeven::machine::dps8;
///
/// let outcome = dps8::div(1000, 7);
/// assert_eq!((outcome.q, outcome.a), (142, 6));
/// ```
#[inline]
pub fn div(q: u64, y: u64) -> Outcome {
    div_with(q, y, Method::Wide)
}

#[inline(always)]
pub fn div_with(q: u64, y: u64, method: Method) -> Outcome {
    let (dividend, divisor) = (word(q), word(y));
    match divide::signed(dividend.into(), divisor, BITS - 1, method) {
        Ok((quotient, remainder)) => {
            Outcome::new((low_bits(remainder, BITS), low_bits(quotient, BITS)), quotient.into())
        }
        Err(_) => {
            let a = if dividend < 0 { 0 } else { MIN };
            Outcome::divide_check(
                (low_bits(a, BITS), low_bits(dividend.abs(), BITS)),
                dividend.into(),
                divisor,
            )
        }
    }
}

/// MPY, multiply integer: AQ = Q × Y. It cannot overflow.
///
/// ```
/// use halfeven::machine::dps8;
///
/// let outcome = dps8::mpy(1 << 34, 12); // 3 × 2^36
/// assert_eq!((outcome.a, outcome.q), (3, 0));
/// ```
#[inline]
pub fn mpy(q: u64, y: u64) -> Outcome {
    Outcome::in_aq(i128::from(word(q)) * i128::from(word(y)))
}

/// MPF, multiply fraction: AQ = A × Y, exactly. Only -1 × -1 overflows, and leaves -1.
///
/// ```
/// use halfeven::machine::dps8;
///
/// assert_eq!(dps8::mpf(0o300000_000000, 0o200000_000000).a, 0o140000_000000); // 0.75 × 0.5
/// assert!(dps8::mpf(0o400000_000000, 0o400000_000000).overflow);
/// ```
#[inline]
pub fn mpf(a: u64, y: u64) -> Outcome {
    Outcome::in_aq(2 * i128::from(word(a)) * i128::from(word(y)))
}

/// NEG: negates A, and leaves Q. The most negative word overflows and stays as it is.
///
/// ```
/// use halfeven::machine::dps8;
///
/// assert_eq!(dps8::neg(5, 0).a, 0o777777_777773);
/// assert!(dps8::neg(0o400000_000000, 0).overflow);
/// ```
#[inline]
pub fn neg(a: u64, q: u64) -> Outcome {
    Outcome { q: low_bits(q, BITS), ..negl(a, 0) }
}

/// NEGL: negates AQ. The most negative value overflows and stays as it is.
///
/// ```
/// use halfeven::machine::dps8;
///
/// let outcome = dps8::negl(0, 5);
/// assert_eq!((outcome.a, outcome.q), (0o777777_777777, 0o777777_777773));
/// ```
#[inline]
pub fn negl(a: u64, q: u64) -> Outcome {
    Outcome::in_aq(-aq(a, q))
}
