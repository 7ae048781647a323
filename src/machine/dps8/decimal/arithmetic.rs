//! The decimal instructions. Each forms its exact result, rescales it once, and stores it.

use super::operand::binary_length;
use super::rules::{Division, Manual, Rules};
use super::simulator::Simulator;
use super::value::Value;
use super::{BinaryOperand, Characters, Control, Descriptor, Fault, Form, Operand, Outcome};
use crate::int::{Big, Int};
use crate::machine::dps8::Processor;

/// The most digits of a quotient.
const LONGEST_QUOTIENT: i32 = 63;

/// Limbs for the usual values, with a few digits and the limb that a divide needs to spare, and for the longest: a product
/// of 126 digits, moved left by 286 places.
const SHORT: usize = 7;
const SHORT_DIGITS: i32 = 110;
const LONG: usize = 23;

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Add,
    Multiply,
    Divide,
}

/// # Decimal
///
/// The operands are in the order of their descriptors, so a difference is `second - first` and a quotient is
/// `second / first`. The instructions with two descriptors store in the second.
impl Processor {
    /// AD3D: `second + first`.
    #[inline]
    pub fn ad3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Add, control, [first, second], receiver)
    }

    /// SB3D: `second - first`.
    #[inline]
    pub fn sb3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.ad3d(control, &Operand { negative: !first.negative, ..*first }, second, receiver)
    }

    /// MP3D: `second × first`.
    #[inline]
    pub fn mp3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Multiply, control, [first, second], receiver)
    }

    /// MP2D: `second × first`, in place of `second`.
    #[inline]
    pub fn mp2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.mp3d(control, first, second, second.descriptor)
    }

    /// DV3D: `second / first`. It leaves Truncation alone, and the T bit is an illegal procedure.
    #[inline]
    pub fn dv3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Divide, control, [first, second], receiver)
    }

    /// DV2D: `second / first`, in place of `second`.
    #[inline]
    pub fn dv2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.dv3d(control, first, second, second.descriptor)
    }

    /// BTD: binary to decimal. The receiver must be fixed-point, with a scale factor of 0.
    #[inline]
    pub fn btd(self, control: Control, binary: &BinaryOperand, receiver: Descriptor) -> Outcome {
        Outcome::of(control, || {
            let (value, room) = (binary.0?, room_of_integer(receiver)?);
            Ok(store::<Manual, 4>(
                control,
                Value { negative: value < 0, magnitude: Big::of(value), exponent: 0 },
                receiver,
                room,
            ))
        })
    }

    /// DTB: decimal to a binary integer of `length` 9-bit bytes. The operand must be as BTD's receiver.
    #[inline]
    pub fn dtb(self, control: Control, decimal: &Operand, length: u8) -> Outcome {
        let convert = if self.lock_step { to_binary::<Simulator> } else { to_binary::<Manual> };
        Outcome::of(control, || convert(decimal, length))
    }

    #[inline]
    fn run(
        self,
        operation: Operation,
        control: Control,
        operands: [&Operand; 2],
        receiver: Descriptor,
    ) -> Outcome {
        if self.lock_step {
            run::<Simulator>(operation, control, operands, receiver)
        } else {
            run::<Manual>(operation, control, operands, receiver)
        }
    }
}

#[inline]
fn to_binary<R: Rules>(decimal: &Operand, length: u8) -> Result<Outcome, Fault> {
    let length = room_of_integer(decimal.descriptor).and(binary_length(length))?;
    let magnitude =
        Operand { is_valid: R::converts(decimal), ..*decimal }.magnitude::<4>()?.low_u256();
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

/// No value in an instruction has more digits than its strings, its exponents and the working digits together.
#[inline]
fn run<R: Rules>(
    operation: Operation,
    control: Control,
    operands: [&Operand; 2],
    receiver: Descriptor,
) -> Outcome {
    let reach =
        |descriptor: Descriptor, exponent: i32| descriptor.room().unwrap_or(0) + exponent.abs();
    let of_operands: i32 =
        operands.map(|operand| reach(operand.descriptor, operand.exponent)).iter().sum();
    let digits = of_operands + reach(receiver, receiver.scale());
    match operation {
        Operation::Divide if digits + R::WORKING_DIGITS <= SHORT_DIGITS => {
            divide::<R, SHORT>(control, operands, receiver)
        }
        Operation::Divide => divide::<R, LONG>(control, operands, receiver),
        _ if digits <= SHORT_DIGITS => combine::<R, SHORT>(control, operands, receiver, operation),
        _ => combine::<R, LONG>(control, operands, receiver, operation),
    }
}

#[inline]
fn divide<R: Rules, const N: usize>(
    control: Control,
    [first, second]: [&Operand; 2],
    receiver: Descriptor,
) -> Outcome {
    Outcome::of(control, || {
        let (rooms, room) =
            ([second.descriptor.room()?, first.descriptor.room()?], receiver.room()?);
        if control.truncation_faults {
            return Err(Fault::IllegalProcedure);
        }
        let divisor = Value::<N>::of(first)?;
        if divisor.magnitude.is_zero() {
            return Err(Fault::DivideCheck);
        }
        let division =
            Division { dividend: Value::of(second)?, divisor, rooms, round: control.round };
        let quotient = if receiver.form == Form::Floating {
            let exponent = division.leading_exponent() - (room - 1);
            R::floated(&division, R::quotient(&division, exponent), room)
        } else if R::quotient_length(&division, receiver.scale()) <= LONGEST_QUOTIENT {
            R::quotient(&division, receiver.scale())
        } else {
            return Err(Fault::DivideCheck);
        };
        Ok(store::<R, N>(control, quotient, receiver, room))
    })
}

#[inline]
fn combine<R: Rules, const N: usize>(
    control: Control,
    [first, second]: [&Operand; 2],
    receiver: Descriptor,
    operation: Operation,
) -> Outcome {
    let mut outcome = Outcome::of(control, || {
        let room = first.descriptor.room().and(second.descriptor.room()).and(receiver.room())?;
        let (first, second) = (Value::<N>::of(first)?, Value::of(second)?);
        let exact =
            if operation == Operation::Add { first.plus(second) } else { first.times(second) };
        let exponent = match receiver.form {
            Form::Floating => exact.exponent + (exact.digits() - room).max(0),
            _ => receiver.scale(),
        };
        let stored =
            store::<R, N>(control, exact.rescaled(exponent, control.round), receiver, room);
        Ok(Outcome { truncation: Some(!control.round && exponent > exact.exponent), ..stored })
    });
    outcome.overflow = R::sets_overflow(&outcome, control);
    outcome
}

#[inline]
fn store<R: Rules, const N: usize>(
    control: Control,
    mut value: Value<N>,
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
