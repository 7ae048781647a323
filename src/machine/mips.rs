//! The divides of the PlayStation's R3000A and the Nintendo 64's VR4300. None traps: a zero divisor gives a quotient of
//! +1 for a negative dividend and else of all ones, and leaves the dividend as the remainder. MIN / -1 gives MIN and 0.

use super::quotient::{Register, sign_extended};
use crate::int::Int;

/// The registers after a divide.
///
/// ```
/// use halfeven::machine::mips::{Outcome, r3000};
///
/// let Outcome { lo, hi, .. } = r3000::divu(1000, 7);
/// assert_eq!((lo, hi), (142, 6));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome<T> {
    /// The quotient.
    pub lo: T,
    /// The remainder.
    pub hi: T,
}

#[inline(always)]
fn divide<T: Register + Int>(rs: T, rt: T, signed: bool) -> Outcome<T> {
    let negative = signed && (rs >> (T::BITS - 1)).is_odd();
    let (lo, hi) = if signed { rs.signed(rt) } else { rs.unsigned(rt) }
        .unwrap_or((T::ONE.negate_if(!negative), rs));
    Outcome { lo, hi }
}

#[inline(always)]
fn extended(Outcome { lo, hi }: Outcome<u32>) -> Outcome<u64> {
    Outcome { lo: sign_extended(lo), hi: sign_extended(hi) }
}

/// With 32-bit registers.
pub mod r3000 {
    use super::{Outcome, divide};

    /// DIV, signed.
    ///
    /// ```
    /// use halfeven::machine::mips::r3000;
    ///
    /// let by_zero = r3000::div(-5i32 as u32, 0);
    /// assert_eq!((by_zero.lo, by_zero.hi as i32), (1, -5));
    /// ```
    #[inline]
    pub fn div(rs: u32, rt: u32) -> Outcome<u32> {
        divide(rs, rt, true)
    }

    /// DIVU, unsigned.
    ///
    /// ```
    /// use halfeven::machine::mips::r3000;
    ///
    /// assert_eq!((r3000::divu(1000, 7).lo, r3000::divu(1000, 0).lo), (142, u32::MAX));
    /// ```
    #[inline]
    pub fn divu(rs: u32, rt: u32) -> Outcome<u32> {
        divide(rs, rt, false)
    }
}

/// With 64-bit registers.
pub mod vr4300 {
    use super::{Outcome, divide, extended};

    /// DIV of the low halves, with both results sign-extended. The real chip differs, in ways that are not all
    /// explained, if the divisor is not a sign-extended word.
    ///
    /// ```
    /// use halfeven::machine::mips::vr4300;
    ///
    /// let outcome = vr4300::div(-1000i64 as u64, 7);
    /// assert_eq!((outcome.lo as i64, outcome.hi as i64), (-142, -6));
    /// ```
    #[inline]
    pub fn div(rs: u64, rt: u64) -> Outcome<u64> {
        extended(divide(rs as u32, rt as u32, true))
    }

    /// DIVU of the low halves. Its results are sign-extended too.
    ///
    /// ```
    /// use halfeven::machine::mips::vr4300;
    ///
    /// assert_eq!(vr4300::divu(0x8000_0000, 1).lo, 0xffff_ffff_8000_0000);
    /// ```
    #[inline]
    pub fn divu(rs: u64, rt: u64) -> Outcome<u64> {
        extended(divide(rs as u32, rt as u32, false))
    }

    /// DDIV, signed.
    ///
    /// ```
    /// use halfeven::machine::mips::vr4300;
    ///
    /// let outcome = vr4300::ddiv(i64::MIN as u64, -1i64 as u64);
    /// assert_eq!((outcome.lo as i64, outcome.hi), (i64::MIN, 0));
    /// ```
    #[inline]
    pub fn ddiv(rs: u64, rt: u64) -> Outcome<u64> {
        divide(rs, rt, true)
    }

    /// DDIVU, unsigned.
    ///
    /// ```
    /// use halfeven::machine::mips::vr4300;
    ///
    /// let outcome = vr4300::ddivu(10_000_000_000, 3);
    /// assert_eq!((outcome.lo, outcome.hi), (3_333_333_333, 1));
    /// ```
    #[inline]
    pub fn ddivu(rs: u64, rt: u64) -> Outcome<u64> {
        divide(rs, rt, false)
    }
}
