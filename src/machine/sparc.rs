//! The divides of SPARC V8: the 64 bits of Y and `rs1` over `rs2`, saturated to 32. Y is left as it was.

/// The result of a divide.
///
/// ```
/// use halfeven::machine::sparc;
///
/// let outcome = sparc::udiv(7, 0, 7).unwrap(); // the quotient needs 33 bits
/// assert_eq!((outcome.rd, outcome.icc), (u32::MAX, 0b1010)); // N and V
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The quotient.
    pub rd: u32,
    /// N, Z, V and C, from bit 3 down, for the `cc` forms. V says that the quotient saturated.
    pub icc: u8,
}

#[inline(always)]
fn outcome(rd: u32, saturated: bool) -> Outcome {
    Outcome { rd, icc: ((rd >> 31) as u8) << 3 | u8::from(rd == 0) << 2 | u8::from(saturated) << 1 }
}

/// UDIV and UDIVcc. `None` is the trap for a zero divisor, which changes nothing.
///
/// ```
/// use halfeven::machine::sparc;
///
/// assert_eq!(sparc::udiv(1, 0, 10).unwrap().rd, 429_496_729); // 2^32 / 10
/// assert_eq!(sparc::udiv(1, 0, 0), None);
/// ```
#[inline]
pub fn udiv(y: u32, rs1: u32, rs2: u32) -> Option<Outcome> {
    let quotient = (u64::from(y) << 32 | u64::from(rs1)).checked_div(rs2.into())?;
    Some(outcome(u32::try_from(quotient).unwrap_or(u32::MAX), quotient >> 32 != 0))
}

/// SDIV and SDIVcc, likewise.
///
/// ```
/// use halfeven::machine::sparc;
///
/// assert_eq!(sparc::sdiv(u32::MAX, -1000i32 as u32, 7).unwrap().rd as i32, -142);
/// ```
#[inline]
pub fn sdiv(y: u32, rs1: u32, rs2: u32) -> Option<Outcome> {
    (rs2 != 0).then(|| {
        let quotient = (i64::from(y) << 32 | i64::from(rs1)).saturating_div((rs2 as i32).into());
        let kept = quotient.clamp(i32::MIN.into(), i32::MAX.into());
        outcome(kept as u32, kept != quotient)
    })
}
