//! Where the DPS8M simulator departs from the manual's rules.

use super::{MIN, Outcome, word};
use crate::divide::{self, DivideError, Method};
use crate::int::{Int, limb};
use crate::machine::dps8::{BITS, aq};
use crate::machine::word::{low_bits, split};

/// DVF as the DPS8M simulator (R3.0.2-alpha2) executes it, for running in lock-step with that.
///
/// It departs from Honeywell's manual, and so from [`dvf`](super::dvf), on six classes of input, which
/// [the manual](crate::manual::dps8) lists. Several are probably the simulator's bugs.
///
/// ```
/// use halfeven::machine::dps8;
///
/// let (quarter, minus_one) = (0o100000_000000, 0o400000_000000);
/// assert_eq!(dps8::dvf(quarter, 0, minus_one).a, 0o700000_000000);
/// assert!(dps8::dvf_dps8m(quarter, 0, minus_one).divide_check);
/// ```
#[inline]
pub fn dvf_dps8m(a: u64, q: u64, y: u64) -> Outcome {
    dvf(a, q, y, Method::Wide)
}

#[inline(always)]
pub fn dvf(a: u64, q: u64, y: u64, method: Method) -> Outcome {
    let (register, divisor) = (aq(a, q), word(y));
    let dividend = register >> 1;
    let check = |left: i128| Outcome::divide_check(split(left & !1, BITS), dividend, divisor);
    // It cuts the magnitudes to 70 and 35 bits, which makes each minimum a zero.
    if divisor == 0 || divisor == MIN {
        return check(register);
    }
    match low_quotient(dividend.unsigned_abs() % (1 << 70), divisor.unsigned_abs(), method) {
        // Its indicators describe A and Q together.
        Ok((quotient, remainder)) => Outcome::in_aq(aq(
            quotient.negate_if((dividend < 0) != (divisor < 0)),
            remainder.negate_if(dividend < 0),
        )),
        Err(_) => check(register.abs()),
    }
}

/// The low 64 bits of a quotient, which are all that its range test sees, and the remainder.
#[inline(always)]
fn low_quotient(dividend: u128, divisor: u64, method: Method) -> Result<(u64, u64), DivideError> {
    let (mut high, low) = limb::split(dividend);
    if high >= divisor {
        (_, high) = divide::unsigned(high.into(), divisor, 70 - 64, method)?;
    }
    divide::unsigned(limb::join(high, low), divisor, BITS - 1, method)
}

/// An MPF that faults, given the manual's outcome: it leaves the old Q.
#[inline(always)]
pub fn faulting_mpf(outcome: Outcome, q: u64) -> Outcome {
    Outcome { q: low_bits(q, BITS), ..outcome }
}

/// CMPAQ with `y`, given the manual's outcome: it reverses Carry for two negative values that differ.
#[inline(always)]
pub fn cmpaq(outcome: Outcome, y: i128) -> Outcome {
    let reversed = (word(outcome.a) < 0) & (y < 0) & !outcome.zero;
    Outcome { carry: outcome.carry.map(|carry| carry != reversed), ..outcome }
}
