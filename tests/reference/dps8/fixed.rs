//! Fixed point.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{abs, joined, signed, stored, two_to, word, words};

pub struct Outcome {
    pub aq: [u64; 2],
    pub zero: bool,
    pub negative: bool,
    /// `None` if it is left alone.
    pub carry: Option<bool>,
    /// Whether it is turned on.
    pub overflow: bool,
    pub divide_check: bool,
}

impl Outcome {
    /// Zero and Negative describe `value`.
    fn new(aq: [u64; 2], value: &BigInt) -> Self {
        let (zero, negative) = (*value == BigInt::ZERO, *value < BigInt::ZERO);
        Self { aq, zero, negative, carry: None, overflow: false, divide_check: false }
    }

    fn check(aq: [u64; 2], dividend: &BigInt, divisor: &BigInt) -> Self {
        Self { zero: *divisor == BigInt::ZERO, divide_check: true, ..Self::new(aq, dividend) }
    }
}

/// A, Q or both, as the words of AQ that they take.
struct Register {
    aq: [u64; 2],
    words: std::ops::Range<usize>,
}

impl Register {
    fn bits(&self) -> i64 {
        36 * self.words.len() as i64
    }

    fn value(&self) -> BigInt {
        let own = &self.aq[self.words.clone()];
        signed(&own.iter().fold(BigInt::ZERO, |high, &low| high * two_to(36) + low), self.bits())
    }

    fn store(&self, exact: &BigInt) -> Outcome {
        let (kept, mut aq) = (signed(exact, self.bits()), self.aq);
        aq[self.words.clone()].copy_from_slice(&words(&kept)[2 - self.words.len()..]);
        Outcome { overflow: kept != *exact, ..Outcome::new(aq, &kept) }
    }

    fn unsigned(&self, y: &BigInt) -> [BigInt; 2] {
        [&self.value(), y].map(|value| stored(value, self.bits()))
    }

    fn add(&self, y: &BigInt, carry: u8) -> Outcome {
        let [ours, theirs] = self.unsigned(y);
        let carries = ours + theirs + carry >= two_to(self.bits());
        Outcome { carry: Some(carries), ..self.store(&(self.value() + y + carry)) }
    }

    fn subtract(&self, y: &BigInt, borrow: u8) -> Outcome {
        let [ours, theirs] = self.unsigned(y);
        Outcome { carry: Some(ours >= theirs + borrow), ..self.store(&(self.value() - y - borrow)) }
    }

    fn compare(&self, y: &BigInt) -> Outcome {
        Outcome { carry: self.subtract(y, 0).carry, ..Outcome::new(self.aq, &(self.value() - y)) }
    }
}

/// Runs the instruction that has this mnemonic, in lower case. An operand of one word is the first of `y`.
pub fn execute(mnemonic: &str, aq: [u64; 2], y: [u64; 2], carry: bool) -> Outcome {
    let [a, q, both] = [0..1, 1..2, 0..2].map(|words| Register { aq, words });
    let (pair, y) = (joined(y[0], y[1]), signed(&y[0].into(), 36));
    let named = if mnemonic.ends_with('q') { &q } else { &a };
    match mnemonic {
        "ada" | "adq" => named.add(&y, 0),
        "awca" | "awcq" => named.add(&y, carry.into()),
        "adaq" => both.add(&pair, 0),
        "adl" => both.add(&y, 0),
        "sba" | "sbq" => named.subtract(&y, 0),
        "swca" | "swcq" => named.subtract(&y, (!carry).into()),
        "sbaq" => both.subtract(&pair, 0),
        "cmpa" | "cmpq" => named.compare(&y),
        "cmpaq" => both.compare(&pair),
        "cmg" => Outcome::new(aq, &(abs(&a.value()) - abs(&y))),
        "neg" => a.store(&-a.value()),
        "negl" => both.store(&-both.value()),
        "mpy" => both.store(&(q.value() * y)),
        "mpf" => both.store(&(a.value() * y * 2)),
        "div" => div(&q.value(), &y),
        "dvf" => dvf(&both.value().div_floor(&2.into()), &y),
        _ => panic!("an unknown instruction: {mnemonic}"),
    }
}

fn div(dividend: &BigInt, divisor: &BigInt) -> Outcome {
    if abs(dividend) >= abs(divisor) * two_to(35) {
        let a = if *dividend < BigInt::ZERO { 0 } else { 1 << 35 };
        return Outcome::check([a, word(&abs(dividend))], dividend, divisor);
    }
    let (quotient, remainder) = dividend.div_rem(divisor);
    Outcome::new([word(&remainder), word(&quotient)], &quotient)
}

fn dvf(dividend: &BigInt, divisor: &BigInt) -> Outcome {
    if abs(dividend) >= abs(divisor) * two_to(35) {
        return Outcome::check(words(&(abs(dividend) * 2)), dividend, divisor);
    }
    let (quotient, remainder) = dividend.div_rem(divisor);
    Outcome::new([word(&quotient), word(&remainder)], &quotient)
}
