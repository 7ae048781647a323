//! The divider of the SNES's 5A22, which a program can read before it has finished.

/// The steps of a whole division. Each takes one CPU cycle.
pub const STEPS: u32 = 16;

/// The two result registers.
///
/// ```
/// use halfeven::machine::snes;
///
/// let by_zero = snes::divide(1000, 0, 0, snes::STEPS);
/// assert_eq!((by_zero.rddiv, by_zero.rdmpy), (0xffff, 1000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// RDDIV, at $4214: what is left of its old bits, above the quotient so far.
    pub rddiv: u16,
    /// RDMPY, at $4216: the remainder so far.
    pub rdmpy: u16,
}

/// The registers so many `steps` after the divisor was written, when RDDIV held `rddiv`. Steps past [`STEPS`] do nothing.
/// A zero divisor ends with a quotient of all ones, and the dividend as the remainder.
///
/// ```
/// use halfeven::machine::snes;
///
/// assert_eq!(snes::divide(1000, 7, 0xffff, snes::STEPS).rddiv, 142);
/// assert_eq!(snes::divide(1000, 7, 0xffff, 12).rddiv, 0xf000 | 142 >> 4);
/// ```
#[inline]
pub fn divide(dividend: u16, divisor: u8, rddiv: u16, steps: u32) -> Outcome {
    let (done, n, d) = (steps.min(STEPS), u32::from(dividend), u32::from(divisor));
    let quotient = n.checked_div(d).unwrap_or(0xffff) >> (STEPS - done);
    Outcome {
        rddiv: (u32::from(rddiv) << done | quotient) as u16,
        rdmpy: (n - ((quotient * d) << (STEPS - done))) as u16,
    }
}
