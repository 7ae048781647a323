//! Restoring division: shift and subtract.
//!
//! Invariant: 0 ≤ remainder < divisor. Each step doubles the remainder and brings down a bit, which
//! leaves it below twice the divisor, so one trial subtraction settles the quotient bit.

use core::hint::select_unpredictable;

use super::Problem;
use super::serial::{Pending, Serial};

#[derive(Clone, Debug)]
pub struct Restoring {
    remainder: u64,
    quotient: u64,
    divisor: u64,
    pending: Pending,
}

impl Serial for Restoring {
    const BITS_PER_STEP: u32 = 1;

    #[inline(always)]
    fn load(Problem { dividend, divisor, bits }: Problem) -> Self {
        Self {
            remainder: (dividend >> bits) as u64,
            quotient: 0,
            divisor,
            pending: Pending::new(dividend, bits),
        }
    }

    #[inline(always)]
    fn step(&mut self) -> i8 {
        // The shifted remainder may need 65 bits. Moving one of its two halves to the divisor's
        // side of the subtraction keeps the trial within a word.
        let bit = self.pending.take(1);
        let shifted = (self.remainder << 1) | bit;
        let (difference, borrow) =
            self.remainder.overflowing_sub(self.divisor - bit - self.remainder);
        self.remainder = select_unpredictable(borrow, shifted, difference);
        self.quotient = self.quotient << 1 | u64::from(!borrow);
        i8::from(!borrow)
    }

    #[inline(always)]
    fn registers(&self) -> (i128, i128) {
        (self.quotient.into(), self.remainder.into())
    }
}
