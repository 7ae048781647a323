//! The fixed-point methods of a [`Processor`].

use super::add::{Register, compare_magnitudes};
use super::{Carry, Outcome, multiply, simulator, word};
use crate::machine::dps8::{Processor, aq};

/// # Fixed point
///
/// A sum that overflows is stored all the same. After a subtraction, Carry is on if nothing was borrowed. A compare
/// changes no register: Zero and Negative give the signed order, and Carry is on if the register is no less than the
/// operand as unsigned numbers. [`Outcome`] has an example.
impl Processor {
    /// ADA: A + Y.
    #[inline]
    pub fn ada(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.add(a, q, word(y), Carry(false))
    }

    /// ADQ: Q + Y.
    #[inline]
    pub fn adq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.add(a, q, word(y), Carry(false))
    }

    /// ADAQ: AQ + the pair.
    #[inline]
    pub fn adaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        Register::Aq.add(a, q, aq(y[0], y[1]), Carry(false))
    }

    /// ADL: AQ + Y, with the sign of Y extended.
    #[inline]
    pub fn adl(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Aq.add(a, q, word(y), Carry(false))
    }

    /// AWCA: A + Y + Carry.
    #[inline]
    pub fn awca(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::A.add(a, q, word(y), carry)
    }

    /// AWCQ: Q + Y + Carry.
    #[inline]
    pub fn awcq(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::Q.add(a, q, word(y), carry)
    }

    /// SBA: A - Y.
    #[inline]
    pub fn sba(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.subtract(a, q, word(y), Carry(true))
    }

    /// SBQ: Q - Y.
    #[inline]
    pub fn sbq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.subtract(a, q, word(y), Carry(true))
    }

    /// SBAQ: AQ - the pair.
    #[inline]
    pub fn sbaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        Register::Aq.subtract(a, q, aq(y[0], y[1]), Carry(true))
    }

    /// SWCA: A - Y - 1 + Carry.
    #[inline]
    pub fn swca(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::A.subtract(a, q, word(y), carry)
    }

    /// SWCQ: Q - Y - 1 + Carry.
    #[inline]
    pub fn swcq(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::Q.subtract(a, q, word(y), carry)
    }

    /// CMPA: compares A with Y.
    #[inline]
    pub fn cmpa(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.compare(a, q, word(y))
    }

    /// CMPQ: compares Q with Y.
    #[inline]
    pub fn cmpq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.compare(a, q, word(y))
    }

    /// CMPAQ: compares AQ with the pair. The simulator reverses Carry if they are negative and unequal.
    #[inline]
    pub fn cmpaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        let y = aq(y[0], y[1]);
        let outcome = Register::Aq.compare(a, q, y);
        if self.lock_step { simulator::cmpaq(outcome, y) } else { outcome }
    }

    /// CMG: compares the magnitude of A with that of Y, and leaves Carry alone.
    #[inline]
    pub fn cmg(self, a: u64, q: u64, y: u64) -> Outcome {
        compare_magnitudes(a, q, y)
    }

    /// DVF, divide fraction: [`dvf`](super::dvf), or in lock-step [`dvf_dps8m`](super::dvf_dps8m).
    #[inline]
    pub fn dvf(self, a: u64, q: u64, y: u64) -> Outcome {
        if self.lock_step {
            simulator::dvf(a, q, y, self.method)
        } else {
            multiply::dvf_with(a, q, y, self.method)
        }
    }

    /// DIV, divide integer: [`div`](super::div).
    #[inline]
    pub fn div(self, q: u64, y: u64) -> Outcome {
        multiply::div_with(q, y, self.method)
    }

    /// MPY, multiply integer: [`mpy`](super::mpy).
    #[inline]
    pub fn mpy(self, q: u64, y: u64) -> Outcome {
        multiply::mpy(q, y)
    }

    /// MPF, multiply fraction: [`mpf`](super::mpf). The simulator leaves the old Q when that faults.
    #[inline]
    pub fn mpf(self, a: u64, q: u64, y: u64, overflow_mask: bool) -> Outcome {
        let outcome = multiply::mpf(a, y);
        if self.lock_step && outcome.faults(overflow_mask) {
            simulator::faulting_mpf(outcome, q)
        } else {
            outcome
        }
    }

    /// NEG, negate A: [`neg`](super::neg).
    #[inline]
    pub fn neg(self, a: u64, q: u64) -> Outcome {
        multiply::neg(a, q)
    }

    /// NEGL, negate AQ: [`negl`](super::negl).
    #[inline]
    pub fn negl(self, a: u64, q: u64) -> Outcome {
        multiply::negl(a, q)
    }
}
