//! Error bounds, as sums of named terms.
//!
//! A tier works in `u64` or `u128`, and U is 2^-BITS, the last place (the ulp) of a fraction in that word. Each kernel
//! opens with a table of its steps and what each can lose, and adds the same terms in code. Every term is rounded up.

use crate::int::{Int, Word};

/// A strict bound on an error, in the 64-bit tier and in the 128-bit one.
#[derive(Clone, Copy)]
pub struct Loss(pub u64, pub u64);

impl Loss {
    /// Dropping low bits: from a table's entry, by a shift, or in a division.
    pub const CUT: Self = Self(1, 1);
    /// One call of [`high`](super::fraction::high).
    pub const PRODUCT: Self = Self(1, 3);

    pub const fn both(bound: u64) -> Self {
        Self(bound, bound)
    }

    pub const fn sum(mut terms: &[Self]) -> Self {
        let mut sum = Self(0, 0);
        while let [term, rest @ ..] = terms {
            (sum, terms) = (Self(sum.0 + term.0, sum.1 + term.1), rest);
        }
        sum
    }

    pub const fn times(self, factor: u64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }

    /// The same in a unit that is `factor` times as large.
    pub const fn over(self, factor: u64) -> Self {
        Self(self.0.div_ceil(factor), self.1.div_ceil(factor))
    }

    #[inline(always)]
    pub fn in_tier<W: Word>(self) -> W {
        if W::BITS == 64 { self.0 } else { self.1 }.cast()
    }
}
