//! The adds, subtracts and compares, by the manual.

use super::{Carry, Outcome, word};
use crate::machine::dps8::{BITS, aq};
use crate::machine::word::{low_bits, split};

/// The register that an instruction works on.
#[derive(Clone, Copy)]
pub enum Register {
    A,
    Q,
    Aq,
}

impl Register {
    #[inline(always)]
    fn read(self, a: u64, q: u64) -> i128 {
        match self {
            Self::A => word(a).into(),
            Self::Q => word(q).into(),
            Self::Aq => aq(a, q),
        }
    }

    /// A and Q, with the low bits of `value` in this register.
    #[inline(always)]
    fn write(self, a: u64, q: u64, value: i128) -> (u64, u64) {
        match self {
            Self::A => (low_bits(value, BITS), low_bits(q, BITS)),
            Self::Q => (low_bits(a, BITS), low_bits(value, BITS)),
            Self::Aq => split(value, BITS),
        }
    }

    /// Adds `y`, which is a signed value of this register's width.
    #[inline(always)]
    pub fn add(self, a: u64, q: u64, y: impl Into<i128>, Carry(carry): Carry) -> Outcome {
        let (x, y) = (self.read(a, q), y.into());
        let sum = x + y + i128::from(carry);
        let (a, q) = self.write(a, q, sum);
        let stored = self.read(a, q);
        // The sign bit carries out if both terms have it, or if one has and the result has not.
        let carry = Some(x & y | (x | y) & !stored < 0);
        Outcome { carry, overflow: stored != sum, ..Outcome::new((a, q), stored) }
    }

    /// Adds the complement of `y`. So Carry is on, both before and after, where nothing is borrowed.
    #[inline(always)]
    pub fn subtract(self, a: u64, q: u64, y: impl Into<i128>, carry: Carry) -> Outcome {
        self.add(a, q, !y.into(), carry)
    }

    #[inline(always)]
    pub fn compare(self, a: u64, q: u64, y: impl Into<i128>) -> Outcome {
        let (x, y) = (self.read(a, q), y.into());
        // Extending the signs keeps the unsigned order.
        Outcome { carry: Some(x as u128 >= y as u128), ..of_comparison(a, q, x - y) }
    }
}

#[inline(always)]
pub fn compare_magnitudes(a: u64, q: u64, y: u64) -> Outcome {
    of_comparison(a, q, (word(a).abs() - word(y).abs()).into())
}

#[inline(always)]
fn of_comparison(a: u64, q: u64, difference: i128) -> Outcome {
    Outcome::new((low_bits(a, BITS), low_bits(q, BITS)), difference)
}
