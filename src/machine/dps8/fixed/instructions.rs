//! The fixed-point methods of a [`Processor`].

use super::{Outcome, multiply, simulator};
use crate::machine::dps8::Processor;

/// # Fixed point
///
/// [`Outcome`] has an example.
impl Processor {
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
