//! The fractional divide and multiply.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{abs, joined, signed, two_to, word, words};

pub struct Outcome {
    pub aq: [u64; 2],
    pub zero: bool,
    pub negative: bool,
    pub overflow: bool,
    pub divide_check: bool,
}

pub fn dvf(a: u64, q: u64, y: u64) -> Outcome {
    let (dividend, divisor) = (joined(a, q).div_floor(&2.into()), signed(&y.into(), 36));
    let divide_check = abs(&dividend) >= abs(&divisor) * two_to(35);
    let (aq, zero, negative) = if divide_check {
        (words(&(abs(&dividend) * 2)), divisor == BigInt::ZERO, dividend < BigInt::ZERO)
    } else {
        let (quotient, remainder) = dividend.div_rem(&divisor);
        ([word(&quotient), word(&remainder)], quotient == BigInt::ZERO, quotient < BigInt::ZERO)
    };
    Outcome { aq, zero, negative, overflow: false, divide_check }
}

pub fn mpf(a: u64, y: u64) -> Outcome {
    let product = signed(&a.into(), 36) * signed(&y.into(), 36) * 2;
    let kept = signed(&product, 72);
    Outcome {
        aq: words(&kept),
        zero: kept == BigInt::ZERO,
        negative: kept < BigInt::ZERO,
        overflow: kept != product,
        divide_check: false,
    }
}
