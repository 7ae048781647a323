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
    /// ADA: A + Y. [`Outcome`] has an example.
    #[inline]
    pub fn ada(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.add(a, q, word(y), Carry(false))
    }

    /// ADQ: Q + Y. [`Outcome`] has an example.
    #[inline]
    pub fn adq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.add(a, q, word(y), Carry(false))
    }

    /// ADAQ: AQ + the pair. [`Outcome`] has an example.
    #[inline]
    pub fn adaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        Register::Aq.add(a, q, aq(y[0], y[1]), Carry(false))
    }

    /// ADL: AQ + Y, with the sign of Y extended.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    ///
    /// let outcome = Processor::MANUAL.adl(1, 0, 0o777777_777777); // 2^36 + -1
    /// assert_eq!((outcome.a, outcome.q), (0, 0o777777_777777));
    /// ```
    #[inline]
    pub fn adl(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Aq.add(a, q, word(y), Carry(false))
    }

    /// AWCA: A + Y + Carry. [`awcq`](Self::awcq) has an example.
    #[inline]
    pub fn awca(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::A.add(a, q, word(y), carry)
    }

    /// AWCQ: Q + Y + Carry.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Carry, Processor};
    ///
    /// let low = Processor::MANUAL.awcq(5, 0o777777_777777, 0, Carry(true));
    /// let high = Processor::MANUAL.awca(low.a, low.q, 0, Carry(low.carry.unwrap()));
    /// assert_eq!((high.a, high.q), (6, 0));
    /// ```
    #[inline]
    pub fn awcq(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::Q.add(a, q, word(y), carry)
    }

    /// SBA: A - Y.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    ///
    /// let outcome = Processor::MANUAL.sba(3, 0, 5);
    /// assert_eq!((outcome.a, outcome.negative, outcome.carry), (0o777777_777776, true, Some(false)));
    /// ```
    #[inline]
    pub fn sba(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.subtract(a, q, word(y), Carry(true))
    }

    /// SBQ: Q - Y. [`sbaq`](Self::sbaq) has an example.
    #[inline]
    pub fn sbq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.subtract(a, q, word(y), Carry(true))
    }

    /// SBAQ: AQ - the pair.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Carry, Processor};
    ///
    /// let cpu = Processor::MANUAL;
    /// let whole = cpu.sbaq(6, 0, [0, 1]);
    /// assert_eq!((whole.a, whole.q), (5, 0o777777_777777));
    /// let low = cpu.sbq(6, 0, 1); // the same, a word at a time
    /// assert_eq!(cpu.swca(low.a, low.q, 0, Carry(low.carry.unwrap())).a, 5);
    /// ```
    #[inline]
    pub fn sbaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        Register::Aq.subtract(a, q, aq(y[0], y[1]), Carry(true))
    }

    /// SWCA: A - Y - 1 + Carry. [`sbaq`](Self::sbaq) has an example.
    #[inline]
    pub fn swca(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::A.subtract(a, q, word(y), carry)
    }

    /// SWCQ: Q - Y - 1 + Carry.
    ///
    /// ```
    /// use halfeven::machine::dps8::{Carry, Processor};
    ///
    /// assert_eq!(Processor::MANUAL.swcq(0, 10, 3, Carry(false)).q, 6); // after a borrow
    /// ```
    #[inline]
    pub fn swcq(self, a: u64, q: u64, y: u64, carry: Carry) -> Outcome {
        Register::Q.subtract(a, q, word(y), carry)
    }

    /// CMPA: compares A with Y.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    ///
    /// let (cpu, minus_five) = (Processor::MANUAL, 0o777777_777773);
    /// assert!(cpu.cmpa(minus_five, 0, 3).negative && !cpu.cmg(minus_five, 0, 3).negative);
    /// assert!(cpu.cmpq(1, 3, 3).zero && !cpu.cmpaq(1, 3, [0, 3]).zero);
    /// ```
    #[inline]
    pub fn cmpa(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::A.compare(a, q, word(y))
    }

    /// CMPQ: compares Q with Y. [`cmpa`](Self::cmpa) has an example.
    #[inline]
    pub fn cmpq(self, a: u64, q: u64, y: u64) -> Outcome {
        Register::Q.compare(a, q, word(y))
    }

    /// CMPAQ: compares AQ with the pair. The simulator reverses Carry if they are negative and unequal.
    /// [`cmpa`](Self::cmpa) has an example.
    #[inline]
    pub fn cmpaq(self, a: u64, q: u64, y: [u64; 2]) -> Outcome {
        let y = aq(y[0], y[1]);
        let outcome = Register::Aq.compare(a, q, y);
        if self.lock_step { simulator::cmpaq(outcome, y) } else { outcome }
    }

    /// CMG: compares the magnitude of A with that of Y, and leaves Carry alone. [`cmpa`](Self::cmpa) has an example.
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
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    ///
    /// let minus_one = 0o400000_000000;
    /// assert_eq!(Processor::MANUAL.mpf(minus_one, 7, minus_one, false).q, 0);
    /// assert_eq!(Processor::DPS8M.mpf(minus_one, 7, minus_one, false).q, 7);
    /// ```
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
