//! Binary floating point.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{abs, joined, signed, stored, two_to, words};

#[derive(Default)]
pub struct Outcome {
    pub e: u8,
    pub aq: [u64; 2],
    /// The words that go to memory.
    pub memory: Vec<u64>,
    pub zero: bool,
    pub negative: bool,
    /// `None` if it is left alone.
    pub carry: Option<bool>,
    pub overflow: bool,
    pub exponent_overflow: bool,
    pub exponent_underflow: bool,
    pub divide_check: bool,
}

/// `mantissa` × 2^(`exponent` - 71).
#[derive(Clone)]
struct Float {
    mantissa: BigInt,
    exponent: i64,
}

impl Float {
    fn halved(self) -> Self {
        Self { mantissa: self.mantissa.div_floor(&2.into()), exponent: self.exponent + 1 }
    }

    fn fitted(self) -> Self {
        if signed(&self.mantissa, 72) == self.mantissa { self } else { self.halved() }
    }

    fn normalised(mut self) -> Self {
        while self.mantissa != BigInt::ZERO && signed(&self.mantissa, 71) == self.mantissa {
            self = Self { mantissa: self.mantissa * 2, exponent: self.exponent - 1 };
        }
        self
    }

    fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }.fitted()
    }

    fn rounded(self, unit: &BigInt) -> Self {
        let magnitude = (abs(&self.mantissa) + unit / 2u8) / unit * unit;
        let mantissa = if self.mantissa < BigInt::ZERO { -magnitude } else { magnitude };
        Self { mantissa, ..self }.fitted().normalised()
    }

    fn finish(self) -> Outcome {
        let zero = self.mantissa == BigInt::ZERO;
        let exponent = if zero { -128 } else { self.exponent };
        Outcome {
            e: exponent.rem_euclid(256) as u8,
            aq: words(&self.mantissa),
            zero,
            negative: self.mantissa < BigInt::ZERO,
            exponent_overflow: exponent > 127,
            exponent_underflow: exponent < -128,
            ..Outcome::default()
        }
    }
}

/// Runs the instruction that has this mnemonic, in lower case. A single operand's second word is zero.
pub fn execute(mnemonic: &str, e: u8, [a, q]: [u64; 2], y: [u64; 2], overflow: bool) -> Outcome {
    let register = Float { mantissa: joined(a, q), exponent: (e as i8).into() };
    let memory = Float {
        mantissa: signed(&(joined(y[0], y[1]) * 256), 72),
        exponent: ((y[0] >> 28) as i8).into(),
    };
    let is_double = mnemonic.starts_with('d');
    // The last bit that an operand in memory has, and the bits of a quotient.
    let (unit, quotient_bits) = if is_double { (two_to(8), 63) } else { (two_to(44), 35) };
    let unchanged = || Outcome { e, aq: [a, q], ..Outcome::default() };
    let check = |dividend: &Float, aq| Outcome {
        aq,
        zero: true,
        negative: dividend.mantissa < BigInt::ZERO,
        divide_check: true,
        ..unchanged()
    };
    let outcome = match &mnemonic[usize::from(is_double)..] {
        "ufm" => product(register, memory).finish(),
        "fmp" => product(register, memory).normalised().finish(),
        "fdv" if memory.mantissa == BigInt::ZERO => {
            check(&register, words(&abs(&register.mantissa)))
        }
        "fdi" if register.mantissa == BigInt::ZERO => check(&memory, [a, q]),
        "fdv" => quotient(register, memory, &unit, quotient_bits).finish(),
        "fdi" => quotient(memory, register, &unit, quotient_bits).finish(),
        name @ ("ufa" | "fad" | "ufs" | "fsb") => {
            let subtracts = name.contains('s');
            let subtracts_zero = subtracts && memory.mantissa == BigInt::ZERO;
            let (sum, carry) = sum(register, if subtracts { memory.negated() } else { memory });
            let result = if name.starts_with('u') { sum } else { sum.normalised() };
            Outcome { carry: Some(carry || subtracts_zero), ..result.finish() }
        }
        name @ ("fcmp" | "fcmg") => {
            let cut = Float { mantissa: register.mantissa.div_floor(&unit) * unit, ..register };
            let (values, _) = aligned(cut, memory);
            let [x, y] = if name == "fcmg" { values.each_ref().map(abs) } else { values };
            Outcome { zero: x == y, negative: x < y, ..unchanged() }
        }
        "ade" => {
            let exponent = register.exponent + memory.exponent;
            // The sum is tested as that of a positive number is, whatever AQ holds.
            Outcome { aq: [a, q], ..Float { mantissa: 1.into(), exponent }.finish() }
        }
        "fneg" => register.negated().normalised().finish(),
        "fno" if overflow => {
            let wrap = if register.mantissa < BigInt::ZERO { two_to(72) } else { -two_to(72) };
            return Float { mantissa: register.mantissa + wrap, ..register }.halved().finish();
        }
        "fno" => register.normalised().finish(),
        "frd" => register.rounded(&unit).finish(),
        "fstr" => {
            let rounded = register.rounded(&unit).finish();
            let mantissa = stored(&joined(rounded.aq[0], rounded.aq[1]), 72);
            let pair = words(&(two_to(64) * rounded.e + mantissa / 256));
            Outcome { e, aq: [a, q], memory: pair[..=is_double.into()].to_vec(), ..rounded }
        }
        _ => panic!("an unknown instruction: {mnemonic}"),
    };
    Outcome { overflow, ..outcome }
}

fn product(a: Float, b: Float) -> Float {
    let mantissa = (a.mantissa * b.mantissa).div_floor(&two_to(71));
    Float { mantissa, exponent: a.exponent + b.exponent }.fitted()
}

fn quotient(dividend: Float, divisor: Float, unit: &BigInt, bits: i64) -> Float {
    let below = abs(&divisor.mantissa).div_ceil(unit) * unit;
    let mut above = Float { mantissa: abs(&dividend.mantissa), ..dividend };
    while above.mantissa >= below {
        above = above.halved();
    }
    let magnitude = above.mantissa * two_to(bits) / below * two_to(71 - bits);
    let is_negative = dividend.mantissa * divisor.mantissa < BigInt::ZERO;
    Float {
        mantissa: if is_negative { -magnitude } else { magnitude },
        exponent: above.exponent - divisor.exponent,
    }
}

/// The mantissas at the greater exponent, and that exponent.
fn aligned(a: Float, b: Float) -> ([BigInt; 2], i64) {
    let exponent = a.exponent.max(b.exponent);
    // The manual would leave -1 of a far negative addend, but Honeywell's diagnostic expects 0.
    let mantissas = [a, b].map(|term| match exponent - term.exponent {
        72.. => BigInt::ZERO,
        places => term.mantissa.div_floor(&two_to(places)),
    });
    (mantissas, exponent)
}

/// The sum, and the carry out of its 72 bits.
fn sum(a: Float, b: Float) -> (Float, bool) {
    let ([a, b], exponent) = aligned(a, b);
    let carry = stored(&a, 72) + stored(&b, 72) >= two_to(72);
    (Float { mantissa: a + b, exponent }.fitted(), carry)
}
