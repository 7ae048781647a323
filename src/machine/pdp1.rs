//! The DEC PDP-1 with the multiply and divide option: 18-bit ones' complement.
//!
//! AC and IO together hold a 34-bit magnitude, with the sign above it and again below it. Neither
//! instruction touches the overflow flag, and a zero result is always plus zero.

use super::word::{Signed, low_bits, split};
use crate::divide::{self, Method};

const BITS: u32 = 18;

/// The registers after an instruction.
///
/// ```
/// use halfeven::machine::pdp1;
///
/// let refused = pdp1::div(7, 0, 7);
/// assert_eq!((refused.skip, refused.ac, refused.io), (false, 7, 0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The accumulator.
    pub ac: u64,
    /// The in-out register.
    pub io: u64,
    /// Whether the next instruction is skipped, which is how DIV reports success.
    pub skip: bool,
}

/// MUL: AC × Y, exactly, in AC and IO.
///
/// ```
/// let outcome = halfeven::machine::pdp1::mul(0o777776, 3); // -1 × 3
/// assert_eq!((outcome.ac, outcome.io), (0o777777, 0o777771));
/// ```
#[inline]
pub fn mul(ac: u64, y: u64) -> Outcome {
    let (ac, y) = (Signed::from_ones_complement(ac, BITS), Signed::from_ones_complement(y, BITS));
    let product =
        Signed { negative: ac.negative != y.negative, magnitude: 2 * ac.magnitude * y.magnitude };
    let (ac, io) = split(product.to_ones_complement(2 * BITS), BITS);
    Outcome { ac, io, skip: false }
}

/// DIV: AC and IO / Y, truncated, with the quotient in AC and the remainder in IO.
///
/// If |AC| ≥ |Y|, nothing changes and there is no skip.
///
/// ```
/// use halfeven::machine::pdp1;
///
/// let outcome = pdp1::div(0, 1000 << 1, 7); // the last bit of IO is a sign
/// assert_eq!((outcome.ac, outcome.io, outcome.skip), (142, 6, true));
/// ```
#[inline]
pub fn div(ac: u64, io: u64, y: u64) -> Outcome {
    let (ac, io, y) =
        (low_bits(ac, BITS), low_bits(io, BITS), Signed::from_ones_complement(y, BITS));
    let Signed { negative, magnitude } = Signed::from_ones_complement(ac << BITS | io, 2 * BITS);
    match divide::unsigned((magnitude >> 1).into(), y.magnitude, BITS - 1, Method::Wide) {
        Ok((quotient, remainder)) => Outcome {
            ac: Signed { negative: negative != y.negative, magnitude: quotient }
                .to_ones_complement(BITS),
            io: Signed { negative, magnitude: remainder }.to_ones_complement(BITS),
            skip: true,
        },
        Err(_) => Outcome { ac, io, skip: false },
    }
}
