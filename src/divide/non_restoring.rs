//! Non-restoring division: shift, and add or subtract.
//!
//! Invariant: -divisor ≤ remainder < divisor. A subtraction that goes below zero is not undone; the
//! next step adds instead, since 2(r + d) - d = 2r + d. So the digits are 1 and -1, chosen by the
//! remainder's sign alone.

use super::Problem;
use super::serial::{Pending, Serial};
use crate::int::Int;

#[derive(Clone, Debug)]
pub struct NonRestoring {
    remainder: i128,
    quotient: u64,
    divisor: u64,
    pending: Pending,
}

impl Serial for NonRestoring {
    const BITS_PER_STEP: u32 = 1;

    #[inline(always)]
    fn load(Problem { dividend, divisor, bits }: Problem) -> Self {
        Self {
            remainder: (dividend >> bits) as i128,
            quotient: 0,
            divisor,
            pending: Pending::new(dividend, bits),
        }
    }

    #[inline(always)]
    fn step(&mut self) -> i8 {
        let adds = self.remainder < 0;
        let digit = 1i8.negate_if(adds);
        let shifted = self.remainder << 1 | i128::from(self.pending.take(1));
        self.remainder = shifted - i128::from(self.divisor).negate_if(adds);
        self.quotient = (self.quotient << 1).wrapping_add_signed(digit.into());
        digit
    }

    #[inline(always)]
    fn registers(&self) -> (i128, i128) {
        (self.quotient.into(), self.remainder)
    }
}
