//! Where the DPS8M simulator departs from the manual's rules.

use super::digits::Magnitude;
use super::rules::{Division, Rules};
use super::value::Value;
use super::{Control, Descriptor, Form, Operand, Outcome};
use crate::machine::dps8::Simulator;

impl Rules for Simulator {
    /// The precision of its decimal library.
    const WORKING_DIGITS: i32 = 65;

    /// It may count an operand's leading zeros in place of its digits, and leaves out the rounding digit.
    #[inline]
    fn quotient_length<M: Magnitude>(division: &Division<M>, scale: i32) -> i32 {
        let top = |value: &Value<M>, room: i32| {
            let digits = value.digits();
            value.exponent + digits.max(room - digits.max(1))
        };
        let Division { dividend, divisor, rooms, .. } = division;
        top(dividend, rooms[0]) - top(divisor, rooms[1]) + 1 - scale
    }

    /// It rounds twice, first to its library's precision.
    #[inline]
    fn quotient<M: Magnitude>(division: &Division<M>, exponent: i32) -> Value<M> {
        let last = division.leading_exponent() - Self::WORKING_DIGITS - 1;
        let long = division.cut_at(last);
        long.rescaled(last + long.digits() - Self::WORKING_DIGITS, true)
            .rescaled(exponent, division.round)
    }

    /// It keeps a leading zero even where rounding has filled that place.
    #[inline]
    fn floated<M: Magnitude>(division: &Division<M>, quotient: Value<M>, room: i32) -> Value<M> {
        let was_filled = room > 1
            && quotient.digits() == room
            && division.cut_at(quotient.exponent).digits() < room;
        if was_filled { quotient.rescaled(quotient.exponent + 1, false) } else { quotient }
    }

    /// It finds too little room in a field whose first digit lies far after the point.
    #[inline]
    fn kept_digits(digits: i32, room: i32, receiver: Descriptor) -> (i32, bool) {
        let shortfall = (room + receiver.scale()).min(0);
        ((digits + shortfall).clamp(0, room), digits > room || shortfall < 0)
    }

    /// It takes a truncation fault before it sets Overflow.
    #[inline]
    fn sets_overflow(outcome: &Outcome, control: Control) -> bool {
        let faults = control.truncation_faults && !control.overflow_mask;
        outcome.overflow && !(faults && outcome.truncation == Some(true))
    }

    /// It does not check the digits of an unsigned string.
    #[inline]
    fn converts(decimal: &Operand) -> bool {
        decimal.is_valid || decimal.descriptor.form == Form::Unsigned
    }

    /// The most negative value overflows too.
    #[inline]
    fn least_overflow(limit: u128, _negative: bool) -> u128 {
        limit
    }
}
