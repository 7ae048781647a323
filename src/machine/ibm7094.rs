//! The IBM 7090 and 7094: 36-bit sign and magnitude.
//!
//! MQ and the memory operand `y` have a sign above 35 bits. AC has 38 bits: a sign, then Q, P and
//! 35 more. Minus zero is kept, and no instruction here turns on the AC overflow indicator.

use super::word::{Signed, low_bits, split};
use crate::divide::{self, Method};

const WORD_BITS: u32 = 36;
const AC_BITS: u32 = 38;
const MAGNITUDE_BITS: u32 = 35;

/// The registers and indicators after an instruction.
///
/// ```
/// use halfeven::machine::ibm7094;
///
/// let outcome = ibm7094::dvp(7, 0, 7);
/// assert_eq!((outcome.divide_check, outcome.halt, outcome.ac), (true, false, 7));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The accumulator, 38 bits.
    pub ac: u64,
    /// The multiplier-quotient register.
    pub mq: u64,
    /// Whether to turn on the divide check indicator. AC and MQ are then unchanged.
    pub divide_check: bool,
    /// Whether the machine halts.
    pub halt: bool,
}

impl Outcome {
    #[inline(always)]
    fn new(ac: Signed, mq: Signed) -> Self {
        Self {
            ac: ac.to_sign_magnitude(AC_BITS),
            mq: mq.to_sign_magnitude(WORD_BITS),
            divide_check: false,
            halt: false,
        }
    }
}

#[inline(always)]
fn word(bits: u64) -> Signed {
    Signed::from_sign_magnitude(bits, WORD_BITS)
}

/// MPY: MQ × Y, with the high half in AC, the low half in MQ, and the product's sign in both.
///
/// ```
/// let minus_zero = halfeven::machine::ibm7094::mpy(0o400000_000005, 0); // -5 × 0
/// assert_eq!((minus_zero.ac, minus_zero.mq), (1 << 37, 1 << 35));
/// ```
#[inline]
pub fn mpy(mq: u64, y: u64) -> Outcome {
    let (mq, y) = (word(mq), word(y));
    let (high, low) = split(u128::from(mq.magnitude) * u128::from(y.magnitude), MAGNITUDE_BITS);
    let negative = mq.negative != y.negative;
    Outcome::new(Signed { negative, magnitude: high }, Signed { negative, magnitude: low })
}

/// MPR: [`mpy`], then AC rounded half away from zero by the first bit of MQ, which is kept.
///
/// ```
/// use halfeven::machine::ibm7094;
///
/// let half = 0o200000_000000;
/// assert_eq!((ibm7094::mpy(5, half).ac, ibm7094::mpr(5, half).ac), (2, 3));
/// ```
#[inline]
pub fn mpr(mq: u64, y: u64) -> Outcome {
    let product = mpy(mq, y);
    Outcome { ac: product.ac + (word(product.mq).magnitude >> (MAGNITUDE_BITS - 1)), ..product }
}

/// DVP, divide or proceed: AC and MQ / Y, truncated, with the quotient in MQ and the remainder in AC.
///
/// It is a divide check if |AC| ≥ |Y|.
///
/// ```
/// use halfeven::machine::ibm7094;
///
/// let outcome = ibm7094::dvp(0, 1000, 0o400000_000007); // 1000 / -7
/// assert_eq!((outcome.mq, outcome.ac), (1 << 35 | 142, 6));
/// ```
#[inline]
pub fn dvp(ac: u64, mq: u64, y: u64) -> Outcome {
    vdp(ac, mq, y, MAGNITUDE_BITS as u8)
}

/// DVH, divide or halt: [`dvp`], but a divide check also halts.
///
/// ```
/// use halfeven::machine::ibm7094;
///
/// assert!(ibm7094::dvh(0, 1000, 0).halt && !ibm7094::dvh(0, 1000, 7).halt);
/// ```
#[inline]
pub fn dvh(ac: u64, mq: u64, y: u64) -> Outcome {
    let outcome = dvp(ac, mq, y);
    Outcome { halt: outcome.divide_check, ..outcome }
}

/// VDP, variable-length divide or proceed: [`dvp`] for `count` quotient bits, which enter MQ below
/// the dividend bits not used.
///
/// A count of 0 does nothing, not even the check. `count` is a six-bit field. From 48 up it
/// overlaps the indirect-address flag on the real machine; here it is just more steps.
///
/// ```
/// use halfeven::machine::ibm7094;
///
/// let third = ibm7094::vdp(1, 0, 3, 6);
/// assert_eq!((third.mq, third.ac), (0b010101, 1));
/// ```
#[inline]
pub fn vdp(ac: u64, mq: u64, y: u64, count: u8) -> Outcome {
    let (mut ac, mut mq, y) = (Signed::from_sign_magnitude(ac, AC_BITS), word(mq), word(y));
    let mut steps_left = low_bits(count, 6) as u32;
    while steps_left > 0 {
        let steps = steps_left.min(MAGNITUDE_BITS);
        let dividend = u128::from(ac.magnitude) << steps
            | u128::from(mq.magnitude >> (MAGNITUDE_BITS - steps));
        // A remainder is below the divisor, so only the first round can fail.
        let Ok((quotient, remainder)) =
            divide::unsigned(dividend, y.magnitude, steps, Method::Wide)
        else {
            return Outcome { divide_check: true, ..Outcome::new(ac, mq) };
        };
        let magnitude = low_bits(mq.magnitude << steps, MAGNITUDE_BITS) | quotient;
        mq = Signed { negative: ac.negative != y.negative, magnitude };
        ac.magnitude = remainder;
        steps_left -= steps;
    }
    Outcome::new(ac, mq)
}
