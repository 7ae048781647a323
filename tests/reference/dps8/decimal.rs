//! Decimal strings, through exact rationals.

use halfeven::Rounding::{HalfAwayFromZero, TowardZero};
use num_bigint::BigInt;

use super::{abs, signed, stored, two_to};
use crate::Ratio;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Floating,
    LeadingSign,
    TrailingSign,
    Unsigned,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub is_nine_bit: bool,
    pub form: Form,
    pub scale: i32,
    pub length: i32,
}

/// A field and its characters.
pub type Operand = (Field, Vec<u16>);

/// The P, T and R bits of an instruction.
#[derive(Clone, Copy)]
pub struct Control {
    pub plus_is_13: bool,
    pub truncation_faults: bool,
    pub round: bool,
}

/// A fault that stores nothing, and changes no indicator.
#[derive(Clone, Copy)]
pub enum Stop {
    DivideCheck,
    IllegalProcedure,
}

#[derive(Default)]
pub struct Stored {
    pub characters: Vec<u16>,
    pub zero: bool,
    pub negative: bool,
    pub overflow: bool,
    /// `None` if it is left alone.
    pub truncation: Option<bool>,
    pub exponent_overflow: bool,
    pub exponent_underflow: bool,
}

impl Stored {
    /// Whether an overflow fault follows, unless it is masked.
    pub fn faults(&self, control: Control) -> bool {
        let truncates = control.truncation_faults && self.truncation == Some(true);
        self.overflow || self.exponent_overflow || self.exponent_underflow || truncates
    }
}

/// `coefficient` × 10^`exponent`.
struct Number {
    coefficient: BigInt,
    exponent: i32,
    /// This tells minus zero from zero.
    has_minus: bool,
}

impl Number {
    fn value(&self) -> Ratio {
        &Ratio::whole(self.coefficient.clone()) * &ten_to(self.exponent)
    }
}

fn ten_to(power: i32) -> Ratio {
    Ratio::whole(10).pow(power)
}

fn digits(whole: &BigInt) -> i32 {
    whole.magnitude().to_string().trim_start_matches('0').len() as i32
}

fn allowed(is_allowed: bool) -> Result<(), Stop> {
    is_allowed.then_some(()).ok_or(Stop::IllegalProcedure)
}

impl Field {
    fn room(self) -> i32 {
        match self.form {
            Form::Floating if self.is_nine_bit => self.length - 2,
            Form::Floating => self.length - 3,
            Form::LeadingSign | Form::TrailingSign => self.length - 1,
            Form::Unsigned => self.length,
        }
    }

    fn holds_integers(self) -> bool {
        self.form != Form::Floating && self.scale == 0 && self.room() >= 1
    }

    /// Stores `value` as a count of 10^`exponent`.
    fn store(self, control: Control, value: &Ratio, mut exponent: i32) -> Stored {
        let mode = if control.round { HalfAwayFromZero } else { TowardZero };
        let mut count = abs(&(value / &ten_to(exponent)).round(mode).unwrap());
        let (room, is_floating) = (self.room(), self.form == Form::Floating);
        let limit = ten_to(room).floor();
        if is_floating && count == limit {
            (count, exponent) = (count / 10, exponent + 1);
        }
        let (overflow, kept) = (count >= limit, count % limit);
        let zero = kept == BigInt::ZERO;
        let (negative, exponent) =
            (value.is_negative() && !zero, if zero { 127 } else { exponent });

        let text = format!("{:0>1$}", kept.to_string(), room as usize);
        let mask = if self.is_nine_bit { 0o777 } else { 0o17 };
        let digits: Vec<u16> = text.bytes().map(|digit| u16::from(digit) & mask).collect();
        let sign = vec![match (self.is_nine_bit, negative) {
            (true, true) => 0o55,
            (true, false) => 0o53,
            (false, true) => 0o15,
            (false, false) => 0o14 - u16::from(control.plus_is_13),
        }];
        let byte = exponent.rem_euclid(256) as u16;
        let characters = match self.form {
            Form::Floating if self.is_nine_bit => [sign, digits, vec![byte]].concat(),
            Form::Floating => [sign, digits, vec![byte / 16, byte % 16]].concat(),
            Form::LeadingSign => [sign, digits].concat(),
            Form::TrailingSign => [digits, sign].concat(),
            Form::Unsigned => digits,
        };
        Stored {
            characters,
            zero,
            negative,
            overflow,
            truncation: None,
            exponent_overflow: is_floating && exponent > 127,
            exponent_underflow: is_floating && exponent < -128,
        }
    }
}

fn read((field, characters): &Operand) -> Result<Number, Stop> {
    let nibbles: Vec<u16> = characters.iter().map(|code| code % 16).collect();
    let (room, last) = (field.room() as usize, characters.len() - 1);
    let (sign, digits) = match field.form {
        Form::Floating | Form::LeadingSign => (nibbles[0], &nibbles[1..=room]),
        Form::TrailingSign => (nibbles[last], &nibbles[..room]),
        Form::Unsigned => (0o14, &nibbles[..]),
    };
    allowed(sign > 9 && digits.iter().all(|&digit| digit <= 9))?;
    let exponent = match field.form {
        Form::Floating if field.is_nine_bit => (characters[last] as i8).into(),
        Form::Floating => ((nibbles[last - 1] * 16 + nibbles[last]) as i8).into(),
        _ => field.scale,
    };
    let magnitude = digits.iter().fold(BigInt::ZERO, |sum, &digit| sum * 10 + digit);
    let has_minus = sign == 0o15;
    Ok(Number { coefficient: if has_minus { -magnitude } else { magnitude }, exponent, has_minus })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// `second` is on the left of the operation, and `first` on the right.
pub fn arithmetic(
    operation: Operation,
    control: Control,
    [first, second]: &[Operand; 2],
    receiver: Field,
) -> Result<Stored, Stop> {
    let divides = operation == Operation::Divide;
    allowed([first.0, second.0, receiver].iter().all(|field| field.room() >= 1))?;
    allowed(!(divides && control.truncation_faults))?;
    let right = read(first)?;
    if divides && right.coefficient == BigInt::ZERO {
        return Err(Stop::DivideCheck);
    }
    let left = read(second)?;
    let (exact, exponent) = match operation {
        Operation::Add => (&left.value() + &right.value(), left.exponent.min(right.exponent)),
        Operation::Subtract => (&left.value() - &right.value(), left.exponent.min(right.exponent)),
        Operation::Multiply => (&left.value() * &right.value(), left.exponent + right.exponent),
        Operation::Divide => return divide(control, &left, &right, receiver),
    };
    Ok(rescale(control, &exact, exponent, receiver))
}

/// Stores an exact result, whose last digit has that `exponent`.
fn rescale(control: Control, exact: &Ratio, exponent: i32, receiver: Field) -> Stored {
    let excess = digits(&(exact / &ten_to(exponent)).floor()) - receiver.room();
    let kept =
        if receiver.form == Form::Floating { exponent + excess.max(0) } else { receiver.scale };
    let truncation = Some(!control.round && kept > exponent);
    Stored { truncation, ..receiver.store(control, exact, kept) }
}

pub fn mvn(control: Control, source: &Operand, receiver: Field) -> Result<Stored, Stop> {
    allowed(source.0.room() >= 1 && receiver.room() >= 1)?;
    let number = read(source)?;
    let exponent = if number.coefficient == BigInt::ZERO { 127 } else { number.exponent };
    Ok(rescale(control, &number.value(), exponent, receiver))
}

/// Zero, Negative and Carry.
pub fn cmpn([first, second]: &[Operand; 2]) -> Result<[bool; 3], Stop> {
    allowed(first.0.room() >= 1 && second.0.room() >= 1)?;
    // No exponent is below -128, so these are whole.
    let [first, second] =
        [read(first)?, read(second)?].map(|number| (&number.value() * &ten_to(128)).floor());
    Ok([first == second, first > second, abs(&first) <= abs(&second)])
}

fn divide(
    control: Control,
    dividend: &Number,
    divisor: &Number,
    receiver: Field,
) -> Result<Stored, Stop> {
    let top = |number: &Number| number.exponent + digits(&number.coefficient);
    let first_digit = top(dividend) - top(divisor);
    let exponent = match receiver.form {
        Form::Floating => first_digit - (receiver.room() - 1),
        _ if first_digit + 1 - receiver.scale + i32::from(control.round) > 63 => {
            return Err(Stop::DivideCheck);
        }
        _ => receiver.scale,
    };
    Ok(receiver.store(control, &(&dividend.value() / &divisor.value()), exponent))
}

/// `bytes` have nine bits each, and the first is the highest.
pub fn btd(control: Control, bytes: &[u16], receiver: Field) -> Result<Stored, Stop> {
    allowed((1..=8).contains(&bytes.len()) && receiver.holds_integers())?;
    let bits = bytes.iter().fold(BigInt::ZERO, |sum, &byte| sum * 512 + byte);
    Ok(receiver.store(control, &Ratio::whole(signed(&bits, 9 * bytes.len() as i64)), 0))
}

pub fn dtb(decimal: &Operand, length: i64) -> Result<Stored, Stop> {
    allowed((1..=8).contains(&length) && decimal.0.holds_integers())?;
    let Number { coefficient, has_minus, .. } = read(decimal)?;
    let overflow = signed(&coefficient, 9 * length) != coefficient;
    let kept = if overflow { coefficient % two_to(9 * length - 1) } else { coefficient };
    let byte = |index| stored(&(&kept >> (9 * index)), 9).try_into().unwrap();
    Ok(Stored {
        characters: (0..length).rev().map(byte).collect(),
        zero: kept == BigInt::ZERO,
        negative: has_minus,
        overflow,
        ..Stored::default()
    })
}
