//! The decimal instructions. Each forms its exact result, rescales it once, and stores it.

use super::digits::{self, moved, round_last};
use super::operand::binary_length;
use super::{BinaryOperand, Characters, Control, Descriptor, Fault, Form, Operand, Outcome};
use crate::int::{Big, Int};
use crate::machine::dps8::Processor;

/// The most digits of a quotient, and the digits to which the simulator's library first rounds one.
const LONGEST_QUOTIENT: i32 = 63;
const LIBRARY_DIGITS: i32 = 65;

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

/// `±magnitude` × 10^`exponent`.
#[derive(Clone, Copy)]
struct Value<const N: usize> {
    negative: bool,
    magnitude: Big<N>,
    exponent: i32,
}

impl<const N: usize> Value<N> {
    #[inline]
    fn of(operand: &Operand) -> Result<Self, Fault> {
        Ok(Self {
            negative: operand.negative,
            magnitude: operand.magnitude()?,
            exponent: operand.exponent,
        })
    }

    #[inline]
    fn rescaled(self, exponent: i32, round: bool) -> Self {
        let round = round && exponent > self.exponent;
        let magnitude = moved(self.magnitude, self.exponent - exponent + i32::from(round));
        Self { magnitude: if round { round_last(magnitude) } else { magnitude }, exponent, ..self }
    }

    #[inline]
    fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let [ours, theirs] =
            [self, other].map(|term| (term.negative, term.rescaled(exponent, false).magnitude));
        let (negative, magnitude) = Big::signed_sum(ours, theirs);
        Self { negative, magnitude, exponent }
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            magnitude: self.magnitude * other.magnitude,
            exponent: self.exponent + other.exponent,
        }
    }

    /// The quotient, cut at `exponent`.
    #[inline]
    fn over(self, divisor: Self, exponent: i32) -> Self {
        let magnitude =
            moved(self.magnitude, self.exponent - divisor.exponent - exponent) / divisor.magnitude;
        Self { negative: self.negative != divisor.negative, magnitude, exponent }
    }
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
            Ok(self.store(
                control,
                Value { negative: value < 0, magnitude: Big::<4>::of(value), exponent: 0 },
                receiver,
                room,
            ))
        })
    }

    /// DTB: decimal to a binary integer of `length` 9-bit bytes. The operand must be as BTD's receiver.
    #[inline]
    pub fn dtb(self, control: Control, decimal: &Operand, length: u8) -> Outcome {
        Outcome::of(control, || {
            let length = room_of_integer(decimal.descriptor).and(binary_length(length))?;
            let unchecked = self.lock_step && decimal.descriptor.form == Form::Unsigned;
            let magnitude = Operand { is_valid: decimal.is_valid || unchecked, ..*decimal }
                .magnitude::<4>()?
                .low_u256();
            let limit = 1u128 << (9 * length - 1);
            let overflow = magnitude >= limit + u128::from(decimal.negative && !self.lock_step);
            let kept = if overflow { magnitude.as_u128() % limit } else { magnitude.as_u128() };
            Ok(Outcome {
                result: Some(Characters::of_binary(
                    (kept as i128).negate_if(decimal.negative),
                    length,
                )),
                zero: Some(kept == 0),
                negative: Some(decimal.negative),
                overflow,
                ..Outcome::UNCHANGED
            })
        })
    }

    /// No value in an instruction has more digits than its strings, its exponents and the simulator's library together.
    #[inline]
    fn run(
        self,
        operation: Operation,
        control: Control,
        operands: [&Operand; 2],
        receiver: Descriptor,
    ) -> Outcome {
        let reach =
            |descriptor: Descriptor, exponent: i32| descriptor.room().unwrap_or(0) + exponent.abs();
        let of_operands: i32 =
            operands.map(|operand| reach(operand.descriptor, operand.exponent)).iter().sum();
        let of_library =
            if self.lock_step && operation == Operation::Divide { LIBRARY_DIGITS } else { 0 };
        match (
            operation,
            of_operands + reach(receiver, receiver.scale()) + of_library <= SHORT_DIGITS,
        ) {
            (Operation::Divide, true) => self.quotient::<SHORT>(control, operands, receiver),
            (Operation::Divide, false) => self.quotient::<LONG>(control, operands, receiver),
            (_, true) => self.combine::<SHORT>(control, operands, receiver, operation),
            (_, false) => self.combine::<LONG>(control, operands, receiver, operation),
        }
    }

    #[inline]
    fn quotient<const N: usize>(
        self,
        control: Control,
        [first, second]: [&Operand; 2],
        receiver: Descriptor,
    ) -> Outcome {
        Outcome::of(control, || {
            let (rooms, room) =
                ([first.descriptor.room()?, second.descriptor.room()?], receiver.room()?);
            let divisor = Value::<N>::of(first)
                .ok()
                .filter(|_| !control.truncation_faults)
                .ok_or(Fault::IllegalProcedure)?;
            if divisor.magnitude.is_zero() {
                return Err(Fault::DivideCheck);
            }
            let dividend = Value::of(second)?;
            let counts = [divisor, dividend].map(|value| digits::count(&value.magnitude));
            // The exponent of the quotient's first digit, which may be a zero.
            let leading =
                |counts: [i32; 2]| dividend.exponent - divisor.exponent + counts[1] - counts[0];
            if receiver.form != Form::Floating {
                // The simulator may count the leading zeros in place of the digits, and leaves out the rounding digit.
                let miscounted =
                    [0, 1].map(|side| counts[side].max(rooms[side] - counts[side].max(1)));
                let first_digit = if self.lock_step {
                    leading(miscounted)
                } else {
                    leading(counts) + i32::from(control.round)
                };
                if first_digit + 1 - receiver.scale() > LONGEST_QUOTIENT {
                    return Err(Fault::DivideCheck);
                }
            }
            let exponent = if receiver.form == Form::Floating {
                leading(counts) - (room - 1)
            } else {
                receiver.scale()
            };
            let unrounded = if self.lock_step {
                let long = dividend.over(divisor, leading(counts) - LIBRARY_DIGITS - 1);
                long.rescaled(long.exponent + digits::count(&long.magnitude) - LIBRARY_DIGITS, true)
            } else {
                dividend.over(divisor, exponent - 1)
            };
            let mut quotient = unrounded.rescaled(exponent, control.round);
            if self.lock_step
                && receiver.form == Form::Floating
                && room > 1
                && digits::count(&quotient.magnitude) == room
            {
                // It keeps a leading zero even where rounding has filled that place.
                if digits::count(&dividend.over(divisor, exponent).magnitude) < room {
                    quotient = quotient.rescaled(exponent + 1, false);
                }
            }
            Ok(self.store(control, quotient, receiver, room))
        })
    }

    #[inline]
    fn combine<const N: usize>(
        self,
        control: Control,
        [first, second]: [&Operand; 2],
        receiver: Descriptor,
        operation: Operation,
    ) -> Outcome {
        let mut outcome = Outcome::of(control, || {
            let room =
                first.descriptor.room().and(second.descriptor.room()).and(receiver.room())?;
            let (first, second) = (Value::<N>::of(first)?, Value::of(second)?);
            let exact =
                if operation == Operation::Add { first.plus(second) } else { first.times(second) };
            let exponent = match receiver.form {
                Form::Floating => exact.exponent + (digits::count(&exact.magnitude) - room).max(0),
                _ => receiver.scale(),
            };
            let stored =
                self.store(control, exact.rescaled(exponent, control.round), receiver, room);
            Ok(Outcome { truncation: Some(!control.round && exponent > exact.exponent), ..stored })
        });
        // The simulator takes a truncation fault before it sets Overflow.
        let truncates =
            control.truncation_faults && !control.overflow_mask && outcome.truncation == Some(true);
        outcome.overflow &= !(self.lock_step && truncates);
        outcome
    }

    #[inline]
    fn store<const N: usize>(
        self,
        control: Control,
        mut value: Value<N>,
        receiver: Descriptor,
        room: i32,
    ) -> Outcome {
        let (count, floating) = (digits::count(&value.magnitude), receiver.form == Form::Floating);
        if floating && count > room {
            value = value.rescaled(value.exponent + 1, false);
        }
        let exponent = if count == 0 || !floating { 127 } else { value.exponent };
        // The simulator finds too little room in a field whose first digit lies far after the point.
        let shortfall =
            if self.lock_step && !floating { (room + receiver.scale()).min(0) } else { 0 };
        let kept = (count + shortfall).clamp(0, room);
        let (characters, zero) = receiver.spell(
            value.negative,
            value.magnitude,
            kept,
            exponent as u8,
            control.plus_is_13,
        );
        Outcome {
            result: Some(characters),
            zero: Some(zero),
            negative: Some(value.negative && !zero),
            overflow: !floating && (count > room || shortfall < 0),
            exponent_overflow: exponent > 127,
            exponent_underflow: exponent < -128,
            ..Outcome::UNCHANGED
        }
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
