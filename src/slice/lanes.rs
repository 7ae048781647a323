//! One element's arithmetic, written without a branch or a wide divide so that a loop of it becomes
//! vector code. A lane may decline operands that are too large for it, and any that are an error.

use super::estimate::{self, Factor, Rounds};
use super::fused::{self, Shape};
use super::halves::narrowed;
use super::mode::Mode;
use crate::arch::STRICT_FLOATS;
use crate::int::{FEW_PLACES, Int, Sign};
use crate::kernel::{self, Fitted};
use crate::number::mul_div::Plan;
use crate::number::{Count, Source};

/// A result, and whether it is declined and so means nothing.
pub type Lane<T> = (Fitted<T>, bool);

/// `a + b` or `a - b`. The overflow intrinsics do not vectorise, so up to 64 bits the test is spelled out.
#[inline(always)]
pub fn sum<T: Count>(a: T, sign: Sign, b: T) -> Lane<T> {
    let (a, b) = (a.to_count(), b.to_count());
    let (raw, wide_carry) =
        if sign == Sign::Minus { a.overflowing_sub(b) } else { a.overflowing_add(b) };
    let carry = match sign {
        _ if T::Raw::BITS > 64 => wide_carry,
        Sign::Minus => (a.wrapping_sub(b) > a) != b.is_below_zero(),
        Sign::Plus => (a.wrapping_add(b) < a) != b.is_below_zero(),
    };
    let negative = b.is_below_zero() != (sign == Sign::Minus);
    let wrapped = T::from_count(raw);
    (Fitted { wrapped, overflow: carry | (wrapped.to_count() != raw), negative }, false)
}

/// Whether [`scaled`] has a kernel for these types.
pub const fn can_scale<Out: Count, A: Source, B: Source, C: Source>() -> bool {
    let plan = Plan::new::<Out, A, B, C>();
    plan.word_bits <= 128 && plan.has_short_units() && (plan.shifts_within(64) || STRICT_FLOATS)
}

/// Whether the kernel of [`scaled`] needs no floats.
pub const fn only_shifts<Out: Count, A: Source, B: Source, C: Source>() -> bool {
    Plan::new::<Out, A, B, C>().shifts_within(64)
}

/// Whether [`scaled`] has [`fused`] to be tried first.
pub const fn can_fuse<Out: Count, A: Source, B: Source, C: Source>() -> bool {
    let plan = Plan::new::<Out, A, B, C>();
    !plan.shifts_within(64) && plan.up.as_u64() >> 51 == 0 && plan.down.as_u64() >> 41 == 0
}

/// `a × b / c`, with one rounding.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn scaled<Out: Count, A: Source, B: Source, C: Source>(
    a: A,
    b: B,
    c: C,
    mode: Mode,
) -> Lane<Out> {
    let (x, y) = (a.to_count(), b.to_count());
    let shift = const { Plan::new::<Out, A, B, C>() }.shift.unwrap_or(0);
    if const { is_q15_product::<Out, A, B, C>() } {
        let (product, declined) = q15_product(x.cast(), y.cast(), mode);
        (product.map(|count| Out::from_count(count.cast())), declined)
    } else if const { Plan::new::<Out, A, B, C>().shifts_within(32) } {
        shifted(x.cast::<i32>().wrapping_mul(y.cast()), shift, mode)
    } else if const { only_shifts::<Out, A, B, C>() } {
        shifted(x.cast::<i64>().wrapping_mul(y.cast()), shift, mode)
    } else {
        estimated(a, b, c, mode)
    }
}

pub const fn is_q15_product<Out: Count, A: Source, B: Source, C: Source>() -> bool {
    is_q15::<Out>() && is_q15::<A>() && is_q15::<B>() && C::IS_ONE
}

const fn is_q15<T: Source>() -> bool {
    T::GRID.signed
        && T::GRID.width == 16
        && T::GRID.twos() == 15
        && T::GRID.per_one_big().bits() == 16
}

/// The high and low halves of the product are one instruction each, which keeps lanes 16 bits wide.
#[inline(always)]
fn q15_product(a: i16, b: i16, mode: Mode) -> Lane<i16> {
    let (high, low) = (((i32::from(a) * i32::from(b)) >> 16) as i16, a.wrapping_mul(b) as u16);
    let (floor, dropped) = (high << 1 | (low >> 15) as i16, low & 0x7fff);
    let wrapped = floor.wrapping_add(kernel::biased(
        dropped,
        15,
        mode.nearest,
        mode.lean(floor) as u16,
    ) as i16);
    // No product rounds to -1, so that count can only be -1 × -1.
    (
        Fitted { wrapped, overflow: wrapped == i16::MIN, negative: false },
        mode.exact & (dropped != 0),
    )
}

#[inline(always)]
fn shifted<Out: Count, I: Int>(product: I, shift: u32, mode: Mode) -> Lane<Out> {
    let dropped = (I::ONE << shift) - I::ONE;
    let count = if shift == 0 {
        product
    } else {
        kernel::biased(product, shift, mode.nearest, mode.lean(product >> shift))
    };
    (Out::GRID.fit_int(count).map(Out::from_count), mode.exact & (product & dropped != I::ZERO))
}

/// The units as a ratio, and whether a quotient is seldom long, as when it has few places.
const fn units<Out: Count, A: Source, B: Source, C: Source>() -> (u64, u64, bool) {
    let plan = Plan::new::<Out, A, B, C>();
    let (up, down) = (plan.up.as_u64(), plan.down.as_u64());
    (up, down, plan.product_bits <= 48 || !C::IS_ONE && up <= FEW_PLACES)
}

/// Fits what a lane of floats gave, unless a count was past a limb.
#[inline(always)]
fn fitted<Out: Count>((count, declined): (i64, bool), excess: u64) -> Lane<Out> {
    (Out::GRID.fit_int(count).map(Out::from_count), declined | (excess != 0))
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fused<Out: Count, A: Source, B: Source, C: Source>(
    a: A,
    b: B,
    c: C,
    mode: Mode,
) -> Lane<Out> {
    let ((a, a_excess), (b, b_excess), (c, c_excess)) = (narrowed(a), narrowed(b), narrowed(c));
    let (up, down, seldom_long) = const { units::<Out, A, B, C>() };
    let shape = match C::IS_ONE {
        _ if seldom_long || B::IS_ONE && C::IS_ONE => Shape::OneDivide,
        true if down >> 39 == 0 => Shape::ThenReciprocal,
        _ => Shape::ThenDivide,
    };
    fitted(fused::quotient([a, b, c], up, down, shape, mode), a_excess | b_excess | c_excess)
}

#[inline(always)]
fn estimated<Out: Count, A: Source, B: Source, C: Source>(
    a: A,
    b: B,
    c: C,
    mode: Mode,
) -> Lane<Out> {
    #[inline(always)]
    fn factor<T: Source>(count: i64) -> Factor {
        if T::GRID.magnitude_bits() < 32 {
            Factor::of_i32(count as i32)
        } else {
            Factor::new(count)
        }
    }
    let ((a, a_excess), (b, b_excess), (c, c_excess)) = (narrowed(a), narrowed(b), narrowed(c));
    let (up, down, seldom_long) = const { units::<Out, A, B, C>() };
    let rounds = match C::IS_ONE {
        _ if seldom_long => Rounds::One,
        true if down >> 38 == 0 => Rounds::TwoInFloats,
        _ => Rounds::for_any_divisor_from(down),
    };
    let factors = [factor::<A>(a), factor::<B>(b), factor::<C>(c)];
    fitted(estimate::quotient(factors, up, down, rounds, mode), a_excess | b_excess | c_excess)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Rounding;
    use crate::int::samples::{limb, seeded};
    use crate::kernel::{Formula, Grid, Term};

    fn count() -> impl Strategy<Value = i64> {
        let of_any_length = (any::<i64>(), 0..64u32).prop_map(|(bits, shift)| bits >> shift);
        prop_oneof![4 => of_any_length, 2 => (-9..9i64).prop_map(|n| n * 25), 1 => limb().prop_map(|bits| bits as i64)]
    }

    proptest! {
        #![proptest_config(seeded(30_000))]
        /// A block hides a lane that declines too much, and one whose neighbour declines. So each is tried alone.
        #[test]
        fn a_float_lane_is_right_or_declines_only_past_its_bounds(
            [a, b, c] in [count().boxed(), count().boxed(), prop_oneof![Just(1), count()].boxed()],
            squares in prop::bool::weighted(0.1),
            exponent in -12..=12i32,
            rounding in prop_oneof![Just(Rounding::HalfEven), prop::sample::select(&Rounding::ALL[..])],
        ) {
            if !STRICT_FLOATS {
                return Ok(());
            }
            let (b, mode) = (if squares { a } else { b }, Mode::new(rounding));
            let [up, down] = [exponent, -exponent].map(|tens| 10u64.pow(tens.max(0) as u32));
            let exact = Term::product(a, b, exponent).over(c).round::<u64, i128>(Grid::WHOLE, rounding);
            let expected = exact.and_then(Fitted::checked).ok();
            let bits = |count: i64, unit: u64| 128 - (u128::from(count.unsigned_abs()) * u128::from(unit)).leading_zeros();
            let result_within = |most: u32| expected.is_some_and(|count| count.unsigned_abs() >> most == 0);
            let check = |(count, declined): (i64, bool), within_bounds: bool| {
                assert!(if declined { !within_bounds } else { expected == Some(count.into()) });
            };
            let estimated = |rounds| estimate::quotient([a, b, c].map(Factor::new), up, down, rounds, mode);
            check(estimated(Rounds::One), result_within(48) && bits(c, down) <= 60);
            check(estimated(Rounds::Two), result_within(60) && bits(c, down) <= 50);
            if bits(c, down) <= 38 {
                check(estimated(Rounds::TwoInFloats), result_within(60));
            }
            if cfg!(feature = "std") {
                let fused = |shape| fused::quotient([a, b, c], up, down, shape, mode);
                let short = result_within(60) && bits(a, 1).max(bits(b, up)) <= 50;
                check(fused(Shape::OneDivide), short && bits(a, 1) + bits(b, up) <= 50 && bits(c, down) <= 50);
                check(fused(Shape::ThenDivide), short && bits(c, down) <= 41);
                check(fused(Shape::ThenReciprocal), short && bits(c, down) <= 39);
            }
        }
    }
}
