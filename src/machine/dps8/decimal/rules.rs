//! The manual's rules, at each step where the simulator departs from them.

use super::digits::Magnitude;
use super::value::Value;
use super::{Control, Descriptor, Operand, Outcome};
use crate::divide::Method;
use crate::machine::dps8::Manual;

/// A divide whose operands are sound.
pub struct Division<M: Magnitude> {
    pub dividend: Value<M>,
    pub divisor: Value<M>,
    /// The digits that the dividend's string and the divisor's have room for.
    pub rooms: [i32; 2],
    pub round: bool,
    pub method: Method,
}

impl<M: Magnitude> Division<M> {
    /// The exponent of the quotient's first digit, which may be a zero.
    #[inline]
    pub fn leading_exponent(&self) -> i32 {
        self.dividend.top() - self.divisor.top()
    }

    /// The quotient, cut at `exponent`.
    #[inline(always)]
    pub fn cut_at(&self, exponent: i32) -> Value<M> {
        let Self { dividend, divisor, .. } = self;
        let moved = dividend.magnitude.moved(dividend.exponent - divisor.exponent - exponent);
        let magnitude = match self.method {
            Method::Wide => moved / divisor.magnitude,
            method => moved.divided(divisor.magnitude, method),
        };
        Value { negative: dividend.negative != divisor.negative, magnitude, exponent }
    }
}

/// Each default is the manual's.
pub trait Rules {
    /// The digits that a divide works to, beyond those of its strings and exponents.
    const WORKING_DIGITS: i32 = 0;

    /// The digits of a fixed-point quotient, as the divide check counts them.
    #[inline]
    fn quotient_length<M: Magnitude>(division: &Division<M>, scale: i32) -> i32 {
        division.leading_exponent() + 1 - scale + i32::from(division.round)
    }

    #[inline]
    fn quotient<M: Magnitude>(division: &Division<M>, exponent: i32) -> Value<M> {
        division.cut_at(exponent - 1).rescaled(exponent, division.round)
    }

    /// `quotient`, as it goes to a floating receiver with `room` for so many digits.
    #[inline]
    fn floated<M: Magnitude>(_: &Division<M>, quotient: Value<M>, _room: i32) -> Value<M> {
        quotient
    }

    /// How many of a result's `digits` a fixed-point receiver keeps, and whether it overflows.
    #[inline]
    fn kept_digits(digits: i32, room: i32, _receiver: Descriptor) -> (i32, bool) {
        (digits.min(room), digits > room)
    }

    /// Whether an add or a multiply turns Overflow on.
    #[inline]
    fn sets_overflow(outcome: &Outcome, _: Control) -> bool {
        outcome.overflow
    }

    /// Whether DTB takes the digits and the sign of `decimal`.
    #[inline]
    fn converts(decimal: &Operand) -> bool {
        decimal.is_valid
    }

    /// The least magnitude that overflows DTB, when `limit` is the weight of the sign bit.
    #[inline]
    fn least_overflow(limit: u128, negative: bool) -> u128 {
        limit + u128::from(negative)
    }
}

impl Rules for Manual {}
