//! The Motorola 68000's DIVU and DIVS, with every flag and their clocks. Later members of the family differ.
//!
//! ```
//! use halfeven::machine::m68000;
//!
//! let outcome = m68000::divs(-7i32 as u32, 2, 0);
//! assert_eq!((outcome.dn, outcome.ccr, outcome.clocks), (0xffff_fffd, 0b01000, 154));
//! ```

use super::quotient::carries;
use crate::int::Int;

const NEGATIVE: u8 = 8;
const ZERO: u8 = 4;
const OVERFLOW: u8 = 2;

/// The registers after a divide.
///
/// ```
/// use halfeven::machine::m68000;
///
/// let outcome = m68000::divu(1_000_000, 7, 0); // the quotient needs 18 bits
/// assert_eq!((outcome.dn, outcome.ccr & 0b10, outcome.trap), (1_000_000, 0b10, false)); // V is set
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The data register: the remainder above the quotient, or unchanged after an overflow or a trap.
    pub dn: u32,
    /// The condition codes. X never changes, and C is always cleared.
    pub ccr: u8,
    /// Whether the trap for a zero divisor is taken. It stacks the new condition codes.
    pub trap: bool,
    /// With a register divisor and no wait states. Those of a trap include taking it.
    pub clocks: u16,
}

impl Outcome {
    #[inline(always)]
    fn new(dn: u32, ccr: u8, flags: u8, clocks: u32) -> Self {
        Self { dn, ccr: ccr & !0xf | flags, trap: false, clocks: clocks as u16 }
    }

    #[inline(always)]
    fn trap(dn: u32, ccr: u8, flags: u8) -> Self {
        Self { trap: true, ..Self::new(dn, ccr, flags, 38) }
    }

    #[inline(always)]
    fn quotient(quotient: u16, remainder: u16, ccr: u8, clocks: u32) -> Self {
        Self::new(u32::from(remainder) << 16 | u32::from(quotient), ccr, flags_of(quotient), clocks)
    }
}

#[inline(always)]
fn flags_of(word: u16) -> u8 {
    (u8::from(word >> 15 == 1) * NEGATIVE) | (u8::from(word == 0) * ZERO)
}

/// DIVU: `dn` over `divisor`, both unsigned.
///
/// ```
/// use halfeven::machine::m68000;
///
/// assert_eq!(m68000::divu(100_000, 7, 0).dn, 5 << 16 | 14_285);
/// assert!(m68000::divu(100_000, 0, 0).trap);
/// ```
#[inline]
pub fn divu(dn: u32, divisor: u16, ccr: u8) -> Outcome {
    let high = (dn >> 16) as u16;
    if divisor == 0 {
        return Outcome::trap(dn, ccr, flags_of(high));
    } else if high >= divisor {
        return Outcome::new(dn, ccr, NEGATIVE | OVERFLOW, 10);
    }
    let (quotient, remainder) =
        ((dn / u32::from(divisor)) as u16, (dn % u32::from(divisor)) as u16);
    // Each step but the last takes 4 clocks more for a zero, 2 for a one, and none for a one from a carry.
    let saved = (u32::from(quotient >> 1) << 16
        | u32::from(carries(quotient, remainder, divisor, 16) >> 1))
    .count_ones();
    Outcome::quotient(quotient, remainder, ccr, 136 - 2 * saved)
}

/// DIVS: `dn` over `divisor`, both signed.
///
/// ```
/// use halfeven::machine::m68000;
///
/// let dn = m68000::divs(-1000i32 as u32, 7, 0).dn;
/// assert_eq!((dn as i16, (dn >> 16) as i16), (-142, -6));
/// ```
#[inline]
pub fn divs(dn: u32, divisor: u16, ccr: u8) -> Outcome {
    let (negative, divisor_negative) = ((dn as i32) < 0, (divisor as i16) < 0);
    let (n, d) = (dn.negate_if(negative), u32::from(divisor.negate_if(divisor_negative)));
    if d == 0 {
        return Outcome::trap(dn, ccr, ZERO);
    } else if n >> 16 >= d {
        return Outcome::new(dn, ccr, NEGATIVE | OVERFLOW, 16 + 2 * u32::from(negative));
    }
    let clocks = [[150, 152], [156, 154]][usize::from(negative)][usize::from(divisor_negative)]
        - 2 * ((n / d) >> 1).count_ones();
    match i16::try_from(((n / d) as i32).negate_if(negative != divisor_negative)) {
        Ok(quotient) => {
            Outcome::quotient(quotient as u16, ((n % d) as u16).negate_if(negative), ccr, clocks)
        }
        Err(_) => Outcome::new(dn, ccr, NEGATIVE | OVERFLOW, clocks),
    }
}
