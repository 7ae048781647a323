//! The DPS8/M by the rules of its manuals, on integers that have no width until they are stored.
//!
//! Where the manuals are silent, as on most indicators, the rule is the simulator's.

pub mod decimal;
pub mod fixed;
pub mod float;

use num_bigint::BigInt;
use num_integer::Integer;

fn two_to(power: i64) -> BigInt {
    BigInt::from(1) << power
}

/// The low `bits` bits, in two's complement.
fn stored(value: &BigInt, bits: i64) -> BigInt {
    value.mod_floor(&two_to(bits))
}

fn signed(value: &BigInt, bits: i64) -> BigInt {
    stored(&(value + two_to(bits - 1)), bits) - two_to(bits - 1)
}

fn abs(value: &BigInt) -> BigInt {
    value.magnitude().clone().into()
}

/// The signed value of two words.
fn joined(high: u64, low: u64) -> BigInt {
    signed(&(two_to(36) * high + low), 72)
}

fn word(value: &BigInt) -> u64 {
    stored(value, 36).try_into().unwrap()
}

/// A and Q.
fn words(value: &BigInt) -> [u64; 2] {
    [word(&value.div_floor(&two_to(36))), word(value)]
}
