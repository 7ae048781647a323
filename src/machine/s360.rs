//! IBM System/360 and 370: packed decimal, and the binary divide.
//!
//! A storage operand is a slice of 1 to 16 bytes, and any other length is a specification exception. The result
//! replaces `first`. An exception changes nothing, except where it says otherwise.
//!
//! ```
//! use halfeven::machine::s360;
//!
//! let mut field = [0x00, 0x10, 0x0c];
//! assert_eq!(s360::dp(&mut field, &[0x7d]).exception, None);
//! assert_eq!(field, [0x01, 0x4d, 0x2c]); // 100 / -7 is -14, and 2 over
//! ```

use core::cmp::Ordering;

use crate::int::{Int, POWERS_OF_TEN, Word};
use crate::packed::codec;

/// A program interruption. Its value, by `as`, is the interruption code.
///
/// ```
/// use halfeven::machine::s360::{self, Exception};
///
/// let blanks = [0x40, 0x40];
/// assert_eq!(s360::ap(&mut [0x00, 0x1c], &blanks).exception, Some(Exception::Data));
/// assert_eq!(Exception::Data as u8, 7); // the 7 of an S0C7 abend
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Exception {
    /// A length, or an odd register, is not allowed.
    Specification = 0x06,
    /// A digit or a sign is bad, or a multiplicand has too few leading zeros.
    Data = 0x07,
    /// A binary divisor is zero, or a binary result does not fit. CVB has stored its low bits.
    FixedPointDivide = 0x09,
    /// Digits were lost. The rest are stored, and the program mask may suppress this.
    DecimalOverflow = 0x0a,
    /// A decimal divisor is zero, or the quotient does not fit.
    DecimalDivide = 0x0b,
}

/// What an instruction leaves, besides its storage operand.
///
/// ```
/// use halfeven::machine::s360::{self, Exception};
///
/// let outcome = s360::ap(&mut [0x99, 0x9c], &[0x1c]); // 999 + 1
/// assert_eq!(outcome.condition_code, Some(3));
/// assert_eq!(outcome.interruption(true), Some(Exception::DecimalOverflow));
/// assert_eq!(outcome.interruption(false), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome<Registers = ()> {
    /// The general registers, for an instruction that has them.
    pub registers: Registers,
    /// The condition code, or `None` if it stays as it was.
    pub condition_code: Option<u8>,
    /// The exception, whatever the program mask.
    pub exception: Option<Exception>,
}

impl<Registers> Outcome<Registers> {
    /// The exception that interrupts, given the decimal overflow bit of the program mask, which allows that one.
    /// [`Outcome`] has an example.
    #[inline]
    pub fn interruption(&self, decimal_overflow_mask: bool) -> Option<Exception> {
        self.exception
            .filter(|&exception| decimal_overflow_mask || exception != Exception::DecimalOverflow)
    }

    #[inline(always)]
    fn new(registers: Registers, exception: Option<Exception>) -> Self {
        Self { registers, condition_code: None, exception }
    }
}

/// Runs a decimal instruction, which gives its condition code. Only an overflow sets that to 3.
#[inline(always)]
fn run(
    lengths_allowed: bool,
    instruction: impl FnOnce() -> Result<Option<u8>, Exception>,
) -> Outcome {
    match if lengths_allowed { instruction() } else { Err(Exception::Specification) } {
        Ok(code) => Outcome {
            condition_code: code,
            ..Outcome::new((), (code == Some(3)).then_some(Exception::DecimalOverflow))
        },
        Err(exception) => Outcome::new((), Some(exception)),
    }
}

#[inline(always)]
fn are_fields(first: &[u8], second: &[u8]) -> bool {
    (1..=16).contains(&first.len()) && (1..=16).contains(&second.len())
}

/// Whether the lengths suit a multiply or a divide.
#[inline(always)]
fn are_factors(first: &[u8], second: &[u8]) -> bool {
    are_fields(first, second) && second.len() <= 8 && second.len() < first.len()
}

#[inline]
fn read(field: &[u8]) -> Result<(bool, u128), Exception> {
    codec::read_packed(field).or(Err(Exception::Data))
}

#[inline(always)]
fn value(field: &[u8]) -> Result<i128, Exception> {
    read(field).map(|(negative, magnitude)| (magnitude as i128).negate_if(negative))
}

#[inline]
fn write(field: &mut [u8], negative: bool, magnitude: u128) {
    codec::write_packed(field, magnitude, codec::sign_of(negative));
}

#[inline(always)]
fn condition_code(order: Ordering) -> Option<u8> {
    Some(u8::from(order.is_lt()) + 2 * u8::from(order.is_gt()))
}

/// Stores the low digits of `result` × 10^`shift`. If those are zeros, it keeps the sign of the whole.
#[inline(always)]
fn store(field: &mut [u8], result: i128, shift: usize) -> Option<u8> {
    let (magnitude, limit) =
        (result.unsigned_abs(), POWERS_OF_TEN[(2 * field.len() - 1).saturating_sub(shift)]);
    let overflow = magnitude >= limit;
    write(
        field,
        result < 0,
        if overflow { magnitude % limit } else { magnitude } * POWERS_OF_TEN[shift],
    );
    if overflow { Some(3) } else { condition_code(result.cmp(&0)) }
}

/// AP, add decimal.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut total = [0x01, 0x99, 0x9c];
/// assert_eq!(s360::ap(&mut total, &[0x50, 0x1c]).condition_code, Some(2)); // above zero
/// assert_eq!(total, [0x02, 0x50, 0x0c]);
/// ```
#[inline]
pub fn ap(first: &mut [u8], second: &[u8]) -> Outcome {
    run(are_fields(first, second), || Ok(store(first, value(first)? + value(second)?, 0)))
}

/// SP, subtract decimal.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut balance = [0x10, 0x0c];
/// assert_eq!(s360::sp(&mut balance, &[0x25, 0x0c]).condition_code, Some(1)); // below zero
/// assert_eq!(balance, [0x15, 0x0d]);
/// ```
#[inline]
pub fn sp(first: &mut [u8], second: &[u8]) -> Outcome {
    run(are_fields(first, second), || Ok(store(first, value(first)? - value(second)?, 0)))
}

/// ZAP, zero and add. The old `first` is not checked.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut field = [0x40; 3];
/// s360::zap(&mut field, &[0x12, 0x3f]);
/// assert_eq!(field, [0x00, 0x12, 0x3c]);
/// ```
#[inline]
pub fn zap(first: &mut [u8], second: &[u8]) -> Outcome {
    run(are_fields(first, second), || Ok(store(first, value(second)?, 0)))
}

/// CP, compare decimal. Minus zero equals plus zero.
///
/// ```
/// use halfeven::machine::s360;
///
/// assert_eq!(s360::cp(&[0x0d], &[0x00, 0x0c]).condition_code, Some(0)); // equal
/// assert_eq!(s360::cp(&[0x5d], &[0x00, 0x3c]).condition_code, Some(1)); // the first is low
/// ```
#[inline]
pub fn cp(first: &[u8], second: &[u8]) -> Outcome {
    run(are_fields(first, second), || Ok(condition_code(value(first)?.cmp(&value(second)?))))
}

/// SRP, shift and round decimal, of System/370. The low six bits of `address` are the shift to the left, in two's
/// complement. A shift to the right adds `rounding_digit`, of which four bits count, to the first digit that it drops.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut field = [0x12, 0x35, 0x0c];
/// s360::srp(&mut field, 64 - 2, 5); // two digits to the right, rounded
/// assert_eq!(field, [0x00, 0x12, 0x4c]);
/// ```
#[inline]
pub fn srp(first: &mut [u8], address: u32, rounding_digit: u8) -> Outcome {
    let (shift, rounding_digit) = ((address as i8) << 2 >> 2, u128::from(rounding_digit & 0xf));
    run(are_fields(first, first), || {
        let (negative, magnitude) =
            read(first).ok().filter(|_| rounding_digit < 10).ok_or(Exception::Data)?;
        let places = usize::from(shift.unsigned_abs());
        let (kept, left) = match shift {
            0.. => (magnitude, places),
            _ => (
                (magnitude + rounding_digit * POWERS_OF_TEN[places - 1]) / POWERS_OF_TEN[places],
                0,
            ),
        };
        Ok(store(first, (kept as i128).negate_if(negative), left))
    })
}

/// MP, multiply decimal. `second` has at most 8 bytes, and `first` must start with that many bytes of zeros. A zero
/// product has its algebraic sign.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut field = [0x00, 0x12, 0x5c];
/// s360::mp(&mut field, &[0x8d]);
/// assert_eq!(field, [0x01, 0x00, 0x0d]); // 125 × -8
/// ```
#[inline]
pub fn mp(first: &mut [u8], second: &[u8]) -> Outcome {
    run(are_factors(first, second), || {
        let ((first_negative, a), (second_negative, b)) = (read(first)?, read(second)?);
        if a >= POWERS_OF_TEN[2 * (first.len() - second.len()) - 1] {
            return Err(Exception::Data);
        }
        write(first, first_negative != second_negative, a * b);
        Ok(None)
    })
}

/// DP, divide decimal. `first` becomes the quotient, and then a remainder as long as `second`, which has at most 8
/// bytes. Zeros have their algebraic signs.
///
/// ```
/// use halfeven::machine::s360;
///
/// let mut field = [0x01, 0x00, 0x0c];
/// s360::dp(&mut field, &[0x7c]);
/// assert_eq!(field, [0x14, 0x2c, 0x6c]); // 1000 / 7 is 142, and 6 over
/// ```
#[inline]
pub fn dp(first: &mut [u8], second: &[u8]) -> Outcome {
    run(are_factors(first, second), || {
        let ((negative, dividend), (divisor_negative, divisor)) = (read(first)?, read(second)?);
        let (quotient_field, remainder_field) = first.split_at_mut(first.len() - second.len());
        if dividend >= divisor * POWERS_OF_TEN[2 * quotient_field.len() - 1] {
            return Err(Exception::DecimalDivide);
        }
        let (quotient, remainder) = dividend.div_rem(divisor);
        write(quotient_field, negative != divisor_negative, quotient);
        write(remainder_field, negative, remainder);
        Ok(None)
    })
}

/// CVB, convert to binary, into a register that held `register`.
///
/// ```
/// use halfeven::machine::s360;
///
/// assert_eq!(s360::cvb(0, [0, 0, 0, 0, 0, 0x01, 0x99, 0x9d]).registers as i32, -1999);
/// ```
#[inline]
pub fn cvb(register: u32, field: [u8; 8]) -> Outcome<u32> {
    match value(&field) {
        Ok(value) => Outcome::new(
            value as u32,
            i32::try_from(value).is_err().then_some(Exception::FixedPointDivide),
        ),
        Err(exception) => Outcome::new(register, Some(exception)),
    }
}

/// CVD, convert to decimal. It cannot fail, and leaves the condition code.
///
/// ```
/// use halfeven::machine::s360;
///
/// assert_eq!(s360::cvd(-1999i32 as u32), [0, 0, 0, 0, 0, 0x01, 0x99, 0x9d]);
/// ```
#[inline]
pub fn cvd(register: u32) -> [u8; 8] {
    let (mut field, value) = ([0; 8], register as i32);
    write(&mut field, value < 0, value.unsigned_abs().into());
    field
}

/// D, divide. `pair` is registers `r1` and `r1 + 1`, and becomes the remainder and the quotient. `r1` must be even.
///
/// ```
/// use halfeven::machine::s360::{self, Exception};
///
/// assert_eq!(s360::d(2, [0, 1000], 7).registers, [6, 142]);
/// assert_eq!(s360::d(3, [0, 1000], 7).exception, Some(Exception::Specification));
/// ```
#[inline]
pub fn d(r1: u8, pair: [u32; 2], divisor: u32) -> Outcome<[u32; 2]> {
    let (dividend, divisor) =
        (i64::from(pair[0]) << 32 | i64::from(pair[1]), i64::from(divisor as i32));
    match dividend.checked_div(divisor).map(i32::try_from) {
        _ if r1.is_odd() => Outcome::new(pair, Some(Exception::Specification)),
        Some(Ok(quotient)) => Outcome::new([(dividend % divisor) as u32, quotient as u32], None),
        _ => Outcome::new(pair, Some(Exception::FixedPointDivide)),
    }
}

/// DR, which is [`d`] with the divisor in a register.
///
/// ```
/// use halfeven::machine::s360;
///
/// assert_eq!(s360::dr(2, [1, 0], 10).registers, [6, 429_496_729]); // 2^32 / 10
/// ```
#[inline]
pub fn dr(r1: u8, pair: [u32; 2], divisor: u32) -> Outcome<[u32; 2]> {
    d(r1, pair, divisor)
}
