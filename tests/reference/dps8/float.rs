//! Binary floating point.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{abs, joined, signed, stored, two_to, words};

#[derive(Default)]
pub struct Outcome {
    pub e: u8,
    pub aq: [u64; 2],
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
    let check = |dividend: &Float, aq| Outcome {
        e,
        aq,
        zero: true,
        negative: dividend.mantissa < BigInt::ZERO,
        divide_check: true,
        ..Outcome::default()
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
        "ufa" => {
            let (sum, carry) = sum(register, memory);
            Outcome { carry: Some(carry), ..sum.finish() }
        }
        "fad" => {
            let (sum, carry) = sum(register, memory);
            Outcome { carry: Some(carry), ..sum.normalised().finish() }
        }
        "fsb" => {
            let negated = Float { mantissa: -&memory.mantissa, ..memory }.fitted();
            let (sum, carry) = sum(register, negated);
            let carry = carry || memory.mantissa == BigInt::ZERO;
            Outcome { carry: Some(carry), ..sum.normalised().finish() }
        }
        "fno" if overflow => {
            let wrap = if register.mantissa < BigInt::ZERO { two_to(72) } else { -two_to(72) };
            return Float { mantissa: register.mantissa + wrap, ..register }.halved().finish();
        }
        "fno" => register.normalised().finish(),
        "frd" => {
            let magnitude = (abs(&register.mantissa) + &unit / 2u8) / &unit * &unit;
            let mantissa = if register.mantissa < BigInt::ZERO { -magnitude } else { magnitude };
            Float { mantissa, ..register }.fitted().normalised().finish()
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

/// The sum, and the carry out of its 72 bits.
fn sum(a: Float, b: Float) -> (Float, bool) {
    let exponent = a.exponent.max(b.exponent);
    // The manual would leave -1 of a far negative addend, but Honeywell's diagnostic expects 0.
    let [a, b] = [a, b].map(|term| match exponent - term.exponent {
        72.. => BigInt::ZERO,
        places => term.mantissa.div_floor(&two_to(places)),
    });
    let carry = stored(&a, 72) + stored(&b, 72) >= two_to(72);
    (Float { mantissa: a + b, exponent }.fitted(), carry)
}
