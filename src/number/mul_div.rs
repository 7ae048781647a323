//! `a × b / c` with one rounding, for any four types: every multiply, divide and conversion.
//!
//! In counts, the result is a × b × `up` / (c × `down`), where `up` / `down` is what remains of the
//! four units after they cancel. That ratio is found at compile time, and it picks the kernel:
//!
//! - a shift, in two's complement, when all that remains is a power of two below the line;
//! - one `f64` divide, when the operands are so short that it rounds correctly;
//! - a multiply by a reciprocal, in two's complement, when all that remains is a constant below it;
//! - a double-word multiply and divide, in the narrowest word that holds everything;
//! - for a wider type, any of those in 128 bits first, if the counts are short;
//! - the middle tier, when an operand brings its own places, or a unit or a scaled operand outgrows
//!   that word.

use core::marker::PhantomData;

use ethnum::U256;

use super::narrow::Narrow;
use super::term::{self, term, term_for};
use super::{One, Source, Target};
use crate::arch::{STRICT_FLOATS, unless_short_of_flash};
use crate::int::{Divide, FEW_PLACES, Int, Known, Word, rarely};
use crate::kernel::fpu::nearest_integer;
use crate::kernel::{self, Barrett, Formula, Outcome, Units, unless_an_error};
use crate::{Error, Rounding};

/// What the types alone say about an operation.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub up: U256,
    pub down: U256,
    /// The bits of the widest operand, result or term of the ratio; over 256 if a term does not fit, or is
    /// not known.
    pub word_bits: u32,
    /// |a × b × `up`| is at most 2 to this power.
    pub product_bits: u32,
    /// Set when the result is a × b shifted right this far, and both fit signed 128-bit integers.
    pub shift: Option<u32>,
    /// The bits of a signed integer that holds a, b and the result, if that is a × b / `down`.
    signed_bits: u32,
}

impl Plan {
    pub const fn new<Out: Source, A: Source, B: Source, C: Source>() -> Self {
        let varies =
            Out::HAS_OWN_PLACES | A::HAS_OWN_PLACES | B::HAS_OWN_PLACES | C::HAS_OWN_PLACES;
        let terms = Units::new([Out::GRID, C::GRID], [A::GRID, B::GRID]).terms();
        let (Some((up, down)), false) = (terms, varies) else {
            return Self {
                up: U256::ONE,
                down: U256::ONE,
                word_bits: u32::MAX,
                product_bits: u32::MAX,
                shift: None,
                signed_bits: u32::MAX,
            };
        };
        let (a_bits, b_bits) =
            (A::GRID.magnitude_bits(), if B::IS_ONE { 0 } else { B::GRID.magnitude_bits() });
        let operand_bits =
            max(max(A::GRID.width, B::GRID.width), max(C::GRID.width, Out::GRID.width));
        let is_shift = C::IS_ONE
            && bits(up) == 1
            && down.count_ones() == 1
            && max(a_bits, b_bits) < 128
            && bits(down) < 255;
        Self {
            up,
            down,
            word_bits: max(operand_bits, max(bits(up), bits(down))),
            product_bits: a_bits + b_bits + bits(up) - (up.count_ones() == 1) as u32,
            shift: if is_shift { Some(bits(down) - 1) } else { None },
            signed_bits: if C::IS_ONE && bits(up) == 1 {
                max(max(a_bits, b_bits), Out::GRID.magnitude_bits()) + 1
            } else {
                u32::MAX
            },
        }
    }

    /// Whether the result is a × b over a constant, all within signed words. A reciprocal declines the greatest results
    /// of a word, so the constant must leave it ten bits for those to be rare.
    const fn suits_a_reciprocal(&self, word_bits: u32) -> bool {
        self.signed_bits <= word_bits && bits(self.down) > 3 && bits(self.down) + 10 <= word_bits
    }

    /// Whether there is a divisor, and a float holds both it and the dividend with bits to spare.
    const fn suits_floats<C: Source>(&self) -> bool {
        STRICT_FLOATS
            && !C::IS_ONE
            && self.product_bits <= 50
            && C::GRID.width + bits(self.down) <= 53
    }

    /// Whether b × `up` and c × `down` always fit a word.
    const fn always_scales<B: Source, C: Source>(&self, word_bits: u32) -> bool {
        (B::IS_ONE || bits(self.up) == 1 || B::GRID.width + bits(self.up) <= word_bits)
            && (C::IS_ONE || bits(self.down) == 1 || C::GRID.width + bits(self.down) <= word_bits)
    }

    /// Whether both terms of the ratio fit a limb.
    pub const fn has_short_units(&self) -> bool {
        max(bits(self.up), bits(self.down)) <= 64
    }

    /// Whether the shift kernel applies, in a signed integer of `bits` bits.
    pub const fn shifts_within(&self, bits: u32) -> bool {
        matches!(self.shift, Some(shift) if max(shift, self.product_bits) <= bits - 2)
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

const fn bits(value: U256) -> u32 {
    match value.into_words() {
        (0, low) => 128 - low.leading_zeros(),
        (high, _) => 256 - high.leading_zeros(),
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul_div<A: Source, B: Source, C: Source, T: Target>(
    a: A,
    b: B,
    c: C,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    if const { T::Output::HAS_OWN_PLACES | A::HAS_OWN_PLACES | B::HAS_OWN_PLACES | C::HAS_OWN_PLACES }
    {
        term::round(term_for((a, b, c), target), target, rounding)
    } else {
        target.finish(Planned::<T::Output, A, B, C>(a, b, c, PhantomData).narrowest(rounding))
    }
}

#[inline(always)]
pub(crate) fn convert<T: Target>(
    value: impl Source,
    target: T,
    rounding: Rounding,
) -> Outcome<T::Output> {
    mul_div(value, One, One, target, rounding)
}

/// The operands of an operation whose units are all constants.
#[derive(Clone, Copy)]
struct Planned<Out, A, B, C>(A, B, C, PhantomData<Out>);

impl<Out: Source, A: Source, B: Source, C: Source> Planned<Out, A, B, C> {
    const PLAN: Plan = Plan::new::<Out, A, B, C>();

    #[inline(always)]
    fn counts<I: Int>(self) -> (I, I, I) {
        (self.0.to_count().cast(), self.1.to_count().cast(), self.2.to_count().cast())
    }

    /// Each test is its own `const` block so that only the chosen kernel is compiled.
    #[inline(always)]
    fn count(self, rounding: Rounding) -> Outcome<Out::Raw> {
        if const { Self::PLAN.shifts_within(64) } {
            let (a, b, _) = self.counts::<i64>();
            Self::shifted(a.wrapping_mul(b), rounding)
        } else if const { Self::PLAN.shifts_within(128) } {
            let (a, b, _) = self.counts::<i128>();
            Self::shifted(a.wrapping_mul(b), rounding)
        } else if const { Self::PLAN.shifts_within(256) } {
            let (a, b, _) = self.counts();
            Self::shifted(kernel::signed_product(a, b), rounding)
        } else if const { Self::PLAN.suits_a_reciprocal(64) } {
            self.by_reciprocal::<i64>(rounding)
        } else if const { Self::PLAN.word_bits <= 64 } {
            if const { Self::PLAN.suits_floats::<C>() } && rounding == Rounding::HalfEven {
                self.by_float()
            } else {
                self.by_words::<u64>(rounding)
            }
        } else if const { Self::PLAN.suits_a_reciprocal(128) } {
            self.by_reciprocal::<i128>(rounding)
        } else if const { Self::PLAN.word_bits <= 128 } {
            self.by_words::<u128>(rounding)
        } else if const { Self::PLAN.word_bits <= 256 } {
            self.by_wide_words(rounding)
        } else {
            self.by_later_tiers(rounding)
        }
    }

    /// [`count`](Self::count), in 128 bits if it is a wider operation on short counts.
    #[inline(always)]
    fn narrowest(self, rounding: Rounding) -> Outcome<Out::Raw> {
        type Short<Out, A, B, C> = Planned<Narrow<Out>, Narrow<A>, Narrow<B>, Narrow<C>>;
        // A unit that takes most of the word would leave few values short.
        if const {
            Self::PLAN.word_bits > 128
                && max(bits(Self::PLAN.up), bits(Self::PLAN.down)) <= 100
                && Short::<Out, A, B, C>::PLAN.word_bits <= 128
        } && let Some(count) = unless_short_of_flash(
            #[inline(always)]
            || {
                let short: Short<Out, A, B, C> = Planned(
                    Narrow::new(self.0)?,
                    Narrow::new(self.1)?,
                    Narrow::new(self.2)?,
                    PhantomData,
                );
                unless_an_error(short.count(rounding))
            },
        ) {
            return Ok(Out::GRID.fit_int(count));
        }
        self.count(rounding)
    }

    #[inline(always)]
    fn shifted(product: impl Int, rounding: Rounding) -> Outcome<Out::Raw> {
        Ok(Out::GRID.fit_int(kernel::shift_right(
            product,
            Self::PLAN.shift.unwrap_or(0),
            rounding,
        )?))
    }

    /// With n below 2^51, a quotient n / d that is not a tie is at least 1 / 2n of itself away from one.
    /// That is more than the float divide can move it, so rounding the float rounds the true quotient.
    #[inline(always)]
    fn by_float(self) -> Outcome<Out::Raw> {
        let (a, b, c) = self.counts::<i64>();
        if c == 0 {
            rarely();
            return Err(Error::DivisionByZero);
        }
        let (dividend, divisor) = (a * b * Self::PLAN.up.as_i64(), c * Self::PLAN.down.as_i64());
        let count = nearest_integer(dividend as f64 / divisor as f64);
        Ok(Out::GRID.fit_int(count.unwrap_or_else(|| nearest_quotient(dividend, divisor))))
    }

    #[inline(always)]
    fn by_reciprocal<I: Int>(self, rounding: Rounding) -> Outcome<Out::Raw> {
        let ((a, b, _), down) = (self.counts::<I>(), Self::PLAN.down.as_u64());
        // Every branch's constants are evaluated, so this one must be valid for any plan.
        let by = const {
            Barrett::new(if Self::PLAN.suits_a_reciprocal(128) {
                Self::PLAN.down.as_u128()
            } else {
                8
            })
        };
        // A product is tried in one word only where it nearly always fits, so that the branch predicts.
        let count = if const {
            I::BITS == 64
                && (Self::PLAN.down.as_u64() <= FEW_PLACES || Self::PLAN.product_bits <= 63)
        } {
            let quotient = a.cast::<i64>().checked_mul(b.cast()).and_then(
                #[inline(always)]
                |product| kernel::short_quotient(product, down, rounding),
            );
            quotient.map(|quotient| {
                quotient.map(|quotient| (quotient.floor + i64::from(quotient.rises)).cast())
            })
        } else {
            by.product(false, a, b, rounding)
        };
        match count {
            Some(count) => Ok(Out::GRID.fit_int(count?)),
            None if const { Self::PLAN.word_bits <= I::BITS } => {
                self.by_words_out_of_line::<I::Word>(rounding)
            }
            None => self.by_later_tiers(rounding),
        }
    }

    #[inline(always)]
    fn by_words_out_of_line<W: Word>(self, rounding: Rounding) -> Outcome<Out::Raw> {
        /// It takes the operands one by one, which keeps them in registers on the usual path.
        #[cold]
        #[inline(never)]
        fn call<W: Word, Out: Source>(
            a: impl Source,
            b: impl Source,
            c: impl Source,
            rounding: Rounding,
        ) -> Outcome<Out::Raw> {
            Planned(a, b, c, PhantomData::<Out>).by_words::<W>(rounding)
        }
        call::<W, Out>(self.0, self.1, self.2, rounding)
    }

    /// The 256-bit kernel is too long to copy into each caller.
    #[inline]
    fn by_wide_words(self, rounding: Rounding) -> Outcome<Out::Raw> {
        self.by_words::<U256>(rounding)
    }

    #[inline(always)]
    fn by_words<W: Word>(self, rounding: Rounding) -> Outcome<Out::Raw> {
        let down: W = Self::PLAN.down.cast();
        let count = if C::IS_ONE {
            self.with_divisor(Known(down), rounding)
        } else if let Some(divisor) = times(self.2.to_count().magnitude(), down) {
            self.with_divisor(divisor, rounding)
        } else {
            None
        };
        match count {
            Some(count) => count,
            // The later tiers are then left out of the program.
            None if const { Self::PLAN.always_scales::<B, C>(W::BITS) } => unreachable!(),
            None => self.by_later_tiers(rounding),
        }
    }

    /// The word kernel, given |c| × `down` as `divisor`. Declines if |b| × `up` outgrows the word.
    #[inline(always)]
    fn with_divisor<W: Word>(
        self,
        divisor: impl Divide<W>,
        rounding: Rounding,
    ) -> Option<Outcome<Out::Raw>> {
        let (a, b, c) = (self.0.to_count(), self.1.to_count(), self.2.to_count());
        let dividend = a.magnitude::<W>().mul_wide(times(b.magnitude(), Self::PLAN.up.cast())?);
        let negative = a.is_below_zero() ^ b.is_below_zero() ^ c.is_below_zero();
        Some(kernel::quotient(negative, dividend, divisor, Out::GRID, rounding))
    }

    #[inline(always)]
    fn by_later_tiers(self, rounding: Rounding) -> Outcome<Out::Raw> {
        term::<Out, _, _, _>(self.0, self.1, self.2, None).round_out_of_line(Out::GRID, rounding)
    }
}

/// What a float gives when the processor rounds to the nearest.
#[cold]
#[inline(never)]
fn nearest_quotient(dividend: i64, divisor: i64) -> i64 {
    let (quotient, remainder) = dividend.unsigned_abs().div_rem(divisor.unsigned_abs());
    let away = kernel::rounds_away(
        Rounding::HalfEven,
        false,
        quotient.is_odd(),
        remainder,
        divisor.unsigned_abs(),
    );
    (quotient as i64 + i64::from(away == Ok(true))).negate_if((dividend < 0) != (divisor < 0))
}

#[inline(always)]
fn times<W: Word>(value: W, constant: W) -> Option<W> {
    if constant == W::ONE { Some(value) } else { value.mul_narrow(constant) }
}

#[cfg(test)]
mod tests {
    use ethnum::I256;
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{seeded, two_limbs};
    use crate::kernel::Rational;
    use crate::number::{Count, to};
    use crate::{Decimal, Fixed, I16F16, I32F32, I64F64, Ticks};

    fn by_rationals<Out: Count>(
        [a, b, c, addend]: [Rational; 4],
        rounding: Rounding,
    ) -> Outcome<Out> {
        Ok((a * b * c.reciprocal()? + addend).round_to(Out::GRID, rounding)?.map(Out::from_count))
    }

    fn check<T: Count + PartialEq + core::fmt::Debug>(halves: [(u128, u128); 3]) {
        let [a, b, c] = halves.map(|halves| T::from_count(Int::from_halves(halves)));
        // The sign is defined only on overflow.
        let outcome =
            |result: Outcome<T>| result.map(|f| (f.wrapped, f.overflow.then_some(f.negative)));
        let ([x, y, z], [zero, one]) = ([a, b, c].map(Rational::of), [0, 1].map(Rational::of));
        for mode in Rounding::ALL {
            let general = |operands| outcome(by_rationals(operands, mode));
            assert_eq!(outcome(mul_div(a, b, One, to(), mode)), general([x, y, one, zero]));
            assert_eq!(outcome(mul_div(a, One, c, to(), mode)), general([x, one, z, zero]));
            assert_eq!(outcome(mul_div(a, b, c, to(), mode)), general([x, y, z, zero]));
            assert_eq!(outcome(term::mul_add(a, b, c, to(), mode)), general([x, y, one, z]));
        }
    }

    #[test]
    fn a_short_wide_value_fills_an_unsigned_result() {
        let wide = Decimal::<18, I256>::from_raw(I256::new(8 * 10i128.pow(27)));
        assert_eq!(wide.div_to(2, Rounding::Exact), Ok(Decimal::<0, u32>::from_raw(4_000_000_000)));
        assert_eq!(wide.div_to::<Decimal<0, u32>>(-8, Rounding::Exact), Err(Error::Overflow));
    }

    proptest! {
        #![proptest_config(seeded(1000))]
        #[test]
        fn every_kernel_agrees_with_the_general_path(halves in prop::array::uniform3((two_limbs(), two_limbs()))) {
            check::<I16F16>(halves);
            check::<I32F32>(halves);
            check::<I64F64>(halves);
            check::<Fixed<32, 32, u64>>(halves);
            check::<Decimal<2>>(halves);
            check::<Decimal<8>>(halves);
            check::<Decimal<18, i128>>(halves);
            check::<Decimal<18, I256>>(halves);
            check::<Ticks<3, u32>>(halves);
            check::<Ticks<365>>(halves);
            check::<Decimal<16>>(halves);
            check::<Decimal<30, i128>>(halves);
            let short = halves.map(|(high, low)| (0, low >> (high % 128)));
            check::<Decimal<18, I256>>(short.map(|(_, low)| (low as i128).negate_if(low.is_odd()).halves()));
            check::<Decimal<18, U256>>(short);
            check::<Fixed<192, 64, I256>>(short);
        }
    }
}
