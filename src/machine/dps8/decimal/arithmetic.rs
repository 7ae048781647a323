//! What the instructions do. Each that has a receiver forms its exact result, rescales it once, and stores it.

use super::digits::Magnitude;
use super::operand::binary_length;
use super::rules::{Division, Rules};
use super::value::Value;
use super::{BinaryOperand, Characters, Control, Descriptor, Fault, Form, Operand, Outcome};
use crate::divide::Method;
use crate::int::{Big, Int};
use crate::machine::dps8::Manual;

/// The most digits of a quotient.
const LONGEST_QUOTIENT: i32 = 63;

/// Limbs for most values, with a few digits and the limb that a divide needs to spare, and for the longest: a product
/// of 126 digits, moved left by 286 places.
type Medium = Big<7>;
const MEDIUM_DIGITS: i32 = 110;
type Long = Big<23>;
/// What a `u128` holds.
const SHORT_DIGITS: i32 = 38;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Multiply,
    Divide(Method),
}

#[inline]
pub fn compare(first: &Operand, second: &Operand) -> Result<Outcome, Fault> {
    first.descriptor.room().and(second.descriptor.room())?;
    let (first, second) = (Value::<Big<4>>::of(first)?, Value::of(second)?);
    let magnitudes = first.cmp_magnitude(second);
    let order = match (first.is_below_zero(), second.is_below_zero()) {
        (false, false) => magnitudes,
        (true, true) => magnitudes.reverse(),
        (first, second) => second.cmp(&first),
    };
    Ok(Outcome {
        zero: Some(order.is_eq()),
        negative: Some(order.is_gt()),
        carry: Some(magnitudes.is_le()),
        ..Outcome::UNCHANGED
    })
}

#[inline]
pub fn to_decimal(
    control: Control,
    binary: &BinaryOperand,
    receiver: Descriptor,
) -> Result<Outcome, Fault> {
    let (value, room) = (binary.0?, room_of_integer(receiver)?);
    let value = Value { negative: value < 0, magnitude: value.unsigned_abs(), exponent: 0 };
    Ok(store::<Manual, u128>(control, value, receiver, room))
}

#[inline]
pub fn to_binary<R: Rules>(decimal: &Operand, length: u8) -> Result<Outcome, Fault> {
    let length = room_of_integer(decimal.descriptor).and(binary_length(length))?;
    let magnitude =
        Operand { is_valid: R::converts(decimal), ..*decimal }.magnitude::<Big<4>>()?.low_u256();
    let limit = 1u128 << (9 * length - 1);
    let overflow = magnitude >= R::least_overflow(limit, decimal.negative);
    let kept = if overflow { magnitude.as_u128() % limit } else { magnitude.as_u128() };
    Ok(Outcome {
        result: Some(Characters::of_binary((kept as i128).negate_if(decimal.negative), length)),
        zero: Some(kept == 0),
        negative: Some(decimal.negative),
        overflow,
        ..Outcome::UNCHANGED
    })
}

/// Runs in the narrowest integer that holds every value of the instruction.
///
/// The exponents can move a value left by at most their magnitudes together. Before that, a sum is as long as its longer
/// string and a product as both; a dividend is as long as its string, or is lengthened to those of the divisor and a floating
/// receiver. A rounding digit and a carry come on top.
#[inline(always)]
pub fn run<R: Rules>(
    operation: Operation,
    control: Control,
    operands: [&Operand; 2],
    receiver: Descriptor,
) -> Outcome {
    let [first, second, last] = [operands[0].descriptor, operands[1].descriptor, receiver]
        .map(|string| string.room().unwrap_or(0));
    let moves = operands[0].exponent.abs() + operands[1].exponent.abs() + receiver.scale().abs();
    let digits = 2 + match operation {
        Operation::Add => first.max(second) + moves,
        Operation::Multiply => first + second + moves,
        Operation::Divide(_) => (second + moves).max(first + last) + R::WORKING_DIGITS,
    };
    #[inline]
    fn in_integer<R: Rules, M: Magnitude>(
        operation: Operation,
        control: Control,
        operands: [&Operand; 2],
        receiver: Descriptor,
    ) -> Outcome {
        match operation {
            Operation::Divide(method) => divide::<R, M>(control, operands, receiver, method),
            _ => combine::<R, M>(control, operands, receiver, operation),
        }
    }
    match digits {
        _ if digits <= SHORT_DIGITS => {
            in_integer::<R, u128>(operation, control, operands, receiver)
        }
        _ if digits <= MEDIUM_DIGITS => {
            in_integer::<R, Medium>(operation, control, operands, receiver)
        }
        _ => in_integer::<R, Long>(operation, control, operands, receiver),
    }
}

#[inline(always)]
fn divide<R: Rules, M: Magnitude>(
    control: Control,
    [first, second]: [&Operand; 2],
    receiver: Descriptor,
    method: Method,
) -> Outcome {
    Outcome::of(
        control,
        #[inline(always)]
        || {
            let (rooms, room) =
                ([second.descriptor.room()?, first.descriptor.room()?], receiver.room()?);
            if control.truncation_faults {
                return Err(Fault::IllegalProcedure);
            }
            let divisor = Value::<M>::of(first)?;
            if divisor.digits() == 0 {
                return Err(Fault::DivideCheck);
            }
            let dividend = Value::of(second)?;
            let division = Division { dividend, divisor, rooms, round: control.round, method };
            let quotient = if receiver.form == Form::Floating {
                let exponent = division.leading_exponent() - (room - 1);
                R::floated(&division, R::quotient(&division, exponent), room)
            } else if R::quotient_length(&division, receiver.scale()) <= LONGEST_QUOTIENT {
                R::quotient(&division, receiver.scale())
            } else {
                return Err(Fault::DivideCheck);
            };
            Ok(store::<R, M>(control, quotient, receiver, room))
        },
    )
}

#[inline(always)]
fn combine<R: Rules, M: Magnitude>(
    control: Control,
    [first, second]: [&Operand; 2],
    receiver: Descriptor,
    operation: Operation,
) -> Outcome {
    let mut outcome = Outcome::of(
        control,
        #[inline(always)]
        || {
            let room =
                first.descriptor.room().and(second.descriptor.room()).and(receiver.room())?;
            let (first, second) = (Value::<M>::of(first)?, Value::of(second)?);
            let exact =
                if operation == Operation::Add { first.plus(second) } else { first.times(second) };
            let exponent = match receiver.form {
                Form::Floating => exact.exponent + (exact.digits() - room).max(0),
                _ => receiver.scale(),
            };
            let stored =
                store::<R, M>(control, exact.rescaled(exponent, control.round), receiver, room);
            Ok(Outcome { truncation: Some(!control.round && exponent > exact.exponent), ..stored })
        },
    );
    outcome.overflow = R::sets_overflow(&outcome, control);
    outcome
}

#[inline(always)]
fn store<R: Rules, M: Magnitude>(
    control: Control,
    mut value: Value<M>,
    receiver: Descriptor,
    room: i32,
) -> Outcome {
    let (count, floating) = (value.digits(), receiver.form == Form::Floating);
    if floating && count > room {
        value = value.rescaled(value.exponent + 1, false);
    }
    let exponent = if count == 0 || !floating { 127 } else { value.exponent };
    let (kept, overflow) =
        if floating { (count.min(room), false) } else { R::kept_digits(count, room, receiver) };
    let (characters, zero) =
        receiver.spell(value.negative, value.magnitude, kept, exponent as u8, control.plus_is_13);
    Outcome {
        result: Some(characters),
        zero: Some(zero),
        negative: Some(value.negative && !zero),
        overflow,
        exponent_overflow: exponent > 127,
        exponent_underflow: exponent < -128,
        ..Outcome::UNCHANGED
    }
}

#[inline]
fn room_of_integer(descriptor: Descriptor) -> Result<i32, Fault> {
    if descriptor.form == Form::Floating || descriptor.scale() != 0 {
        Err(Fault::IllegalProcedure)
    } else {
        descriptor.room()
    }
}
