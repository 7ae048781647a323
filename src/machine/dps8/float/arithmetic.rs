//! What the instructions do, given the rules at the steps that are disputed. `y` is the memory operand.

use super::rules::Rules;
use super::unpacked::{ONE, Precision, Unpacked};
use super::{Outcome, Registers};
use crate::divide::{self, Method};
use crate::int::Int;
use crate::machine::dps8::BITS;
use crate::machine::word::{fraction_product, split};
use crate::{Fixed, Rounding};

#[derive(Clone, Copy)]
pub enum Ending {
    Normalized,
    Unnormalized,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dividend {
    Register,
    Memory,
}

#[inline(always)]
fn end<R: Rules>(result: Unpacked, registers: Registers, ending: Ending) -> Outcome {
    match ending {
        Ending::Normalized => R::finish_normalized(result, registers),
        Ending::Unnormalized => R::finish(result, registers),
    }
}

#[inline(always)]
pub fn add<R: Rules>(registers: Registers, y: Unpacked, ending: Ending) -> Outcome {
    let (x, y, exponent) = Unpacked::from(registers).aligned(y);
    let unsigned = |mantissa: i128| mantissa & (2 * ONE - 1);
    let sum = Unpacked { mantissa: x + y, exponent }.fitted();
    Outcome {
        carry: Some(unsigned(x) + unsigned(y) >= 2 * ONE),
        ..end::<R>(sum, registers, ending)
    }
}

#[inline(always)]
pub fn subtract<R: Rules>(registers: Registers, y: Unpacked, ending: Ending) -> Outcome {
    let outcome = add::<R>(registers, y.negated(), ending);
    Outcome { carry: outcome.carry.map(|carry| carry | (y.mantissa == 0)), ..outcome }
}

#[inline(always)]
pub fn negate<R: Rules>(registers: Registers) -> Outcome {
    R::finish_negation(Unpacked::from(registers).negated(), registers)
}

/// The mantissas that a comparison sees: AQ is cut to the operand's precision before they are aligned.
#[inline(always)]
fn compared(
    registers: Registers,
    y: Unpacked,
    Precision { spare_bits, .. }: Precision,
) -> (i128, i128) {
    let x = Unpacked::from(registers);
    let (x, y, _) = Unpacked { mantissa: x.mantissa >> spare_bits << spare_bits, ..x }.aligned(y);
    (x, y)
}

#[inline(always)]
pub fn compare(registers: Registers, y: Unpacked, precision: Precision) -> Outcome {
    let (x, y) = compared(registers, y, precision);
    Outcome { zero: x == y, negative: x < y, ..Outcome::cleared(registers) }
}

#[inline(always)]
pub fn compare_magnitudes<R: Rules>(
    registers: Registers,
    y: Unpacked,
    precision: Precision,
) -> Outcome {
    let (x, y) = compared(registers, y, precision);
    let (zero, negative) = (R::magnitudes_match(x, y), x.abs() < y.abs());
    Outcome { zero, negative, ..Outcome::cleared(registers) }
}

/// Rounds EAQ for memory. The indicators describe the rounded value, but the registers stay.
#[inline(always)]
pub fn store_rounded(registers: Registers, precision: Precision) -> (Outcome, [u64; 2]) {
    let rounded = Unpacked::from(registers).rounded(precision);
    let Outcome { e, a, q, .. } = Outcome::cleared(registers);
    (Outcome { e, a, q, ..rounded.stored(registers) }, rounded.to_memory())
}

#[inline(always)]
pub fn multiply<R: Rules>(registers: Registers, y: Unpacked, ending: Ending) -> Outcome {
    let x = Unpacked::from(registers);
    if x.mantissa == 0 || y.mantissa == 0 {
        return Unpacked { mantissa: 0, ..x }.stored(registers);
    }
    let [a, b] = [x.mantissa, y.mantissa].map(Fixed::<2, 71, i128>::from_bits);
    let mantissa = fraction_product(a, b, Rounding::Floor).wrapped.raw();
    end::<R>(Unpacked { mantissa, exponent: x.exponent + y.exponent }.fitted(), registers, ending)
}

#[inline(always)]
pub fn quotient<R: Rules>(
    registers: Registers,
    y: Unpacked,
    dividend: Dividend,
    Precision { spare_bits, quotient_bits }: Precision,
    method: Method,
) -> Outcome {
    let x = Unpacked::from(registers);
    let (n, d) = if dividend == Dividend::Register { (x, y) } else { (y, x) };
    if n.mantissa == 0 && (d.mantissa != 0 || !R::CHECKS_ZERO_BY_ZERO) {
        return n.stored(registers);
    } else if d.mantissa == 0 {
        let left = match dividend {
            Dividend::Register => R::checked_dividend(n.mantissa),
            Dividend::Memory => x.mantissa,
        };
        let (e, (a, q)) = (registers.e, split(left, BITS));
        return Outcome { e, a, q, zero: true, divide_check: true, ..n.stored(registers) };
    }
    let whole = d.mantissa.unsigned_abs().div_ceil(1 << spare_bits) << spare_bits;
    let halved = u32::from(R::halves(d, whole));
    let (magnitude, divisor) = (n.mantissa.unsigned_abs(), whole >> halved);

    // The dividend moves right until it is below the divisor, and what falls off is lost.
    let shift = divisor.leading_zeros().saturating_sub(magnitude.leading_zeros());
    let shift = shift + u32::from(magnitude >> shift >= divisor);
    let (up, down) =
        (quotient_bits.saturating_sub(spare_bits), spare_bits.saturating_sub(quotient_bits));
    let divided = divide::unsigned(
        magnitude >> (shift + down) << up,
        (divisor >> spare_bits) as u64,
        quotient_bits,
        method,
    );
    let (quotient, _) = divided.expect("the dividend is below the divisor");
    let mantissa = (i128::from(quotient) << (71 - quotient_bits))
        .negate_if((n.mantissa < 0) != (d.mantissa < 0));
    let exponent = n.exponent + shift as i32 - d.exponent - halved as i32;
    R::finish(Unpacked { mantissa, exponent }, registers)
}
