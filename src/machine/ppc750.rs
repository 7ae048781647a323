//! The divides of the PowerPC 750, as in the GameCube and the Wii.
//!
//! ```
//! use halfeven::machine::ppc750;
//!
//! let outcome = ppc750::divw(0x8000_0000, u32::MAX); // as divwo.
//! let xer = outcome.xer(0);
//! assert_eq!((outcome.rd, xer, outcome.cr0(xer)), (u32::MAX, 0xc000_0000, 0b1001));
//! ```

const SUMMARY_OVERFLOW: u32 = 1 << 31;
const OVERFLOW: u32 = 1 << 30;

/// The result of a divide. Its methods give what the OE and Rc forms change besides.
///
/// ```
/// use halfeven::machine::ppc750;
///
/// let by_zero = ppc750::divwu(1000, 0); // as divwuo.
/// let xer = by_zero.xer(0);
/// assert_eq!((by_zero.rd, xer, by_zero.cr0(xer)), (0, 0xc000_0000, 0b0011)); // SO and OV; EQ and SO
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The quotient. The architecture leaves it undefined on overflow, and this chip gives all ones for a negative
    /// dividend, and else 0.
    pub rd: u32,
    /// Whether the divisor was zero, or this was MIN / -1.
    pub overflow: bool,
}

impl Outcome {
    /// XER after a form with OE. [`Outcome`] has an example.
    #[inline]
    pub const fn xer(&self, xer: u32) -> u32 {
        if self.overflow { xer | SUMMARY_OVERFLOW | OVERFLOW } else { xer & !OVERFLOW }
    }

    /// The four bits of CR0 after a form with Rc, given XER as the instruction leaves it. [`Outcome`] has an example.
    #[inline]
    pub const fn cr0(&self, xer: u32) -> u8 {
        let value = self.rd as i32;
        ((value < 0) as u8) << 3
            | ((value > 0) as u8) << 2
            | ((value == 0) as u8) << 1
            | (xer >> 31) as u8
    }
}

/// `divw`, signed.
///
/// ```
/// use halfeven::machine::ppc750;
///
/// assert_eq!(ppc750::divw(-1000i32 as u32, 7).rd as i32, -142);
/// ```
#[inline]
pub fn divw(ra: u32, rb: u32) -> Outcome {
    let quotient = (ra as i32).checked_div(rb as i32);
    Outcome { rd: quotient.unwrap_or(ra as i32 >> 31) as u32, overflow: quotient.is_none() }
}

/// `divwu`, unsigned.
///
/// ```
/// use halfeven::machine::ppc750;
///
/// assert_eq!(ppc750::divwu(0xffff_fffe, 2).rd, 0x7fff_ffff);
/// ```
#[inline]
pub fn divwu(ra: u32, rb: u32) -> Outcome {
    Outcome { rd: ra.checked_div(rb).unwrap_or(0), overflow: rb == 0 }
}
