//! Results that no precision could settle, since they lie on a boundary or all but on one.

use ethnum::I256;

use crate::Rounding;
use crate::int::Big;
use crate::kernel::{self, Grid, Rational, unless_an_error};
use crate::number::{Count, Source, Target, convert, to};

/// The last tiers give a count in the widest type, so that one copy of them serves all.
pub type Outcome<R = I256> = kernel::Outcome<R>;

/// The result `value`, if `argument` is `at`.
#[inline(always)]
pub fn whole_at<T: Target>(
    (argument, at): (impl Source, u8),
    value: i8,
    target: T,
    rounding: Rounding,
) -> Option<Outcome<T::Output>> {
    (whole::<u8>(argument)? == at).then(|| convert(value, target, rounding))
}

/// The value as an integer, if it is one.
#[inline(always)]
pub fn whole<I: Count>(value: impl Source) -> Option<I> {
    unless_an_error(convert(value, to(), Rounding::Exact))
}

/// The result `numerator / denominator`.
#[inline]
pub fn rational(
    numerator: i32,
    denominator: u8,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome> {
    Some(<Rational>::ratio(numerator, denominator).round_to(grid, rounding))
}

/// The result near where a function touches a line, as the sine of a tiny angle is. It would take three times the
/// bits of the type to see the gap, but only its side matters.
///
/// The magnitude is above that of `line` if `above` and else below, by less than |`small`|^`order`, provided that
/// `small` is under a half. If `small` is zero, the result is `line`.
#[inline]
pub fn near_tangent(
    line: Rational,
    small: &Rational,
    order: i32,
    above: bool,
    grid: &Grid,
    rounding: Rounding,
) -> Option<Outcome> {
    if small.numerator.is_zero() {
        return Some(line.round_to(grid, rounding));
    }
    let (per_one, small_bits) =
        (grid.per_one_big(), small.numerator.bits() as i32 - small.denominator.bits() as i32 + 1);
    if small_bits * order + per_one.bits() as i32 >= 0 {
        return None;
    }
    let (halves, rest) = ((line.numerator * per_one) << 1).div_rem(&line.denominator);
    rest.is_zero().then(|| {
        grid.fit_between_big(
            line.negative,
            if above { halves } else { halves - Big::ONE },
            rounding,
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_stands_for_a_function_only_within_half_a_unit() {
        let floor_below_one = |numerator: u8, denominator: u16| {
            let small = Rational::ratio(numerator, denominator);
            let outcome = near_tangent(
                Rational::new(1u8, Grid::WHOLE),
                &small,
                3,
                false,
                Grid::of_places(2),
                Rounding::Floor,
            );
            Some(outcome?.unwrap().wrapped.as_i32())
        };
        // The cubes are 0.0105 and 0.0002.
        assert_eq!([floor_below_one(7, 32), floor_below_one(1, 17)], [None, Some(99)]);
    }
}
