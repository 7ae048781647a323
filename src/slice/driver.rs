//! Running lanes over columns, with the scalar kernels for what they decline.

use core::marker::PhantomData;
use core::ops::Range;

use super::SliceError;
use super::fused::Fusing;
use super::halves::{load, store};
use super::lanes::{self, Lane};
use super::mode::Mode;
use super::path::{Path, suits_blocks};
use crate::arch::SHORT_OF_FLASH;
use crate::int::{Int, Sign};
use crate::kernel::Outcome;
use crate::number::{Source, mul_div, to};
use crate::{Number, Rounding};

/// The elements tried at once while all goes well, and after a lane has declined. One large value
/// then costs a short block of scalar work. That doubles while lanes go on declining, so a column full of
/// large values runs at scalar speed.
const LONG_BLOCK: usize = 2048;
const SHORT_BLOCK: usize = 32;

/// What an operation does with an element that overflows.
pub trait Policy {
    const SATURATES: bool;
}

pub struct Check;
pub struct Saturate;

impl Policy for Check {
    const SATURATES: bool = false;
}

impl Policy for Saturate {
    const SATURATES: bool = true;
}

/// The inputs and the output of an element-wise operation, and the path to run it on.
pub struct Columns<'a, A, B, Out, P> {
    path: Path,
    a: &'a [A],
    b: &'a [B],
    out: &'a mut [Out],
    /// The elements at the start that are already filled.
    done: usize,
    policy: PhantomData<P>,
}

impl<'a, A: Source, B: Source, Out: Number, P: Policy> Columns<'a, A, B, Out, P> {
    #[inline]
    pub fn new(a: &'a [A], b: &'a [B], out: &'a mut [Out], _: P) -> Result<Self, SliceError> {
        SliceError::unless_equal(a.len(), b.len())?;
        SliceError::unless_equal(a.len(), out.len())?;
        Ok(Self { path: Path::fastest(), a, b, out, done: 0, policy: PhantomData })
    }

    #[inline]
    fn by_scalars(
        &mut self,
        range: Range<usize>,
        scalar: impl Fn(A, B) -> Outcome<Out>,
    ) -> Result<(), SliceError> {
        let operands = self.a[range.clone()].iter().zip(&self.b[range.clone()]);
        for (offset, (slot, (&a, &b))) in
            self.out[range.clone()].iter_mut().zip(operands).enumerate()
        {
            let outcome = scalar(a, b).and_then(|fitted| {
                if P::SATURATES { Ok(fitted.saturated()) } else { fitted.checked() }
            });
            *slot =
                outcome.map_err(|error| SliceError::At { index: range.start + offset, error })?;
        }
        Ok(())
    }

    /// Fills a block, and says whether every lane could.
    #[inline(always)]
    fn try_block(&mut self, block: Range<usize>, lane: impl Fn(A, B) -> Lane<Out>) -> bool {
        let (a, b, out) = (&self.a[block.clone()], &self.b[block.clone()], &mut self.out[block]);
        self.path.run(
            #[inline(always)]
            move || try_lanes::<P, _, _, _>(a, b, out, lane),
        )
    }

    #[inline]
    fn by_blocks(
        mut self,
        mut try_block: impl FnMut(&mut Self, Range<usize>) -> bool,
        scalar: impl Fn(A, B) -> Outcome<Out> + Copy,
    ) -> Result<(), SliceError> {
        if !suits_blocks(self.a.len()) {
            return self.by_scalars(0..self.a.len(), scalar);
        }
        let (mut start, mut size, mut scalars) = (self.done, LONG_BLOCK / 8, SHORT_BLOCK);
        while start < self.a.len() {
            let block = start..self.a.len().min(start + size);
            if try_block(&mut self, block.clone()) {
                (start, size, scalars) = (block.end, LONG_BLOCK.min(2 * size), SHORT_BLOCK);
            } else if block.len() > SHORT_BLOCK {
                size = SHORT_BLOCK;
            } else {
                let end = self.a.len().min(start + scalars);
                self.by_scalars(start..end, scalar)?;
                (start, scalars) = (end, LONG_BLOCK.min(2 * scalars));
            }
        }
        Ok(())
    }

    /// `a × factor / divisor`, where `operands` makes those two from an element of `b`.
    #[inline]
    pub fn scale<F: Source, D: Source>(
        self,
        operands: impl Fn(B) -> (F, D) + Copy,
        rounding: Rounding,
    ) -> Result<(), SliceError> {
        // The usual mode is compiled apart, so that its masks fold away.
        if rounding == Rounding::HalfEven && !SHORT_OF_FLASH {
            self.scale_in(operands, || (Rounding::HalfEven, Mode::new(Rounding::HalfEven)))
        } else {
            let mode = Mode::new(rounding);
            self.scale_in(operands, move || (rounding, mode))
        }
    }

    #[inline]
    fn scale_in<F: Source, D: Source>(
        mut self,
        operands: impl Fn(B) -> (F, D) + Copy,
        mode: impl Fn() -> (Rounding, Mode) + Copy,
    ) -> Result<(), SliceError> {
        let scalar = move |a, b| mul_div(a, operands(b).0, operands(b).1, to(), mode().0);
        if const { lanes::is_q15_product::<Out, A, F, D>() }
            && let (Some(vectors), Rounding::HalfEven) = (self.path.0, mode().0)
        {
            let (filled, none_saturated) = vectors.q15_products(
                (self.a, self.b, self.out),
                |a, b| [a.to_count().cast(), operands(b).0.to_count().cast()],
                |count| Out::from_count(count.cast()),
            );
            self.done = if P::SATURATES || none_saturated { filled } else { 0 };
        }
        if const { lanes::can_scale::<Out, A, F, D>() }
            && (self.path.suits_floats()
                || const { lanes::only_shifts::<Out, A, F, D>() }
                    && (self.path.0.is_some() || Out::GRID.width <= 16))
        {
            let mut fusing = Fusing::new(self.path);
            let try_block = |columns: &mut Self, block: Range<usize>| {
                let fused = || {
                    columns.try_block(
                        block.clone(),
                        #[inline(always)]
                        move |a, b| lanes::fused(a, operands(b).0, operands(b).1, mode().1),
                    )
                };
                (const { lanes::can_fuse::<Out, A, F, D>() } && fusing.try_it(fused))
                    || columns.try_block(
                        block,
                        #[inline(always)]
                        move |a, b| lanes::scaled(a, operands(b).0, operands(b).1, mode().1),
                    )
            };
            self.by_blocks(try_block, scalar)
        } else {
            self.by_scalars(0..self.a.len(), scalar)
        }
    }
}

impl<T: Number, P: Policy> Columns<'_, T, T, T, P> {
    /// The sign is a closure, so that each has its own loop.
    #[inline]
    pub fn sum(mut self, sign: impl Fn() -> Sign + Copy) -> Result<(), SliceError> {
        // SSE2 has no comparison of 64 bits.
        if T::Raw::BITS == 64 && cfg!(target_feature = "sse2") && self.path.0.is_none() {
            let sum = |a: T, b: T| {
                if sign() == Sign::Minus {
                    a.into().minus(b.into())
                } else {
                    a.into().plus(b.into())
                }
            };
            return self.by_scalars(0..self.a.len(), |a, b| {
                Ok(sum(a, b).map(|sum| T::from_count(sum.to_count().cast())))
            });
        }
        self.by_blocks(
            |columns, block| {
                columns.try_block(
                    block,
                    #[inline(always)]
                    |a, b| lanes::sum(a, sign(), b),
                )
            },
            |a, b| Ok(lanes::sum(a, sign(), b).0),
        )
    }
}

/// Runs an operation over `values` a piece at a time, from a copy, since a block that is declined is read
/// again. `operation` takes the copy, its place in `values`, and where the results go.
#[inline]
pub fn in_place<T: Number>(
    values: &mut [T],
    other_length: usize,
    operation: impl Fn(&[T], Range<usize>, &mut [T]) -> Result<(), SliceError>,
) -> Result<(), SliceError> {
    const PIECE: usize = if SHORT_OF_FLASH { 1 } else { 256 };
    SliceError::unless_equal(values.len(), other_length)?;
    let mut copy = [T::ZERO; PIECE];
    for (piece, start) in values.chunks_mut(PIECE).zip((0..).step_by(PIECE)) {
        let copy = &mut copy[..piece.len()];
        copy.copy_from_slice(piece);
        match operation(copy, start..start + copy.len(), piece) {
            Err(SliceError::At { index, error }) => {
                piece[index..].copy_from_slice(&copy[index..]);
                return Err(SliceError::At { index: start + index, error });
            }
            outcome => outcome?,
        }
    }
    Ok(())
}

/// Fills `out`, and says whether every lane could.
#[inline(always)]
fn try_lanes<P: Policy, A: Source, B: Source, Out: Number>(
    a: &[A],
    b: &[B],
    out: &mut [Out],
    lane: impl Fn(A, B) -> Lane<Out>,
) -> bool {
    let mut failed = false;
    for (slot, (a, b)) in out.iter_mut().zip(a.iter().zip(b)) {
        let (fitted, declined) = lane(load(a), load(b));
        store(slot, if P::SATURATES { fitted.saturated() } else { fitted.wrapped });
        failed |= declined | (!P::SATURATES & fitted.overflow);
    }
    !failed
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};
    use crate::number::One;
    use crate::{Decimal, Error, Fixed, I16F16, I32F32, Q15, Q31, Ticks};

    type Operation<'a, A, B, Out, P> =
        &'a dyn Fn(Columns<'_, A, B, Out, P>) -> Result<(), SliceError>;

    /// Runs `operation` on every path. Each failure is checked and stepped over, so that every element
    /// is reached, at every offset and with every length of tail.
    fn compare<A: Number, B: Number, Out: Number, P: Policy>(
        (a, b, _): (&[A], &[B], P),
        operation: Operation<A, B, Out, P>,
        scalar: impl Fn(A, B) -> Result<Out, Error>,
    ) {
        let expected: Vec<_> = a.iter().zip(b).map(|(&a, &b)| scalar(a, b)).collect();
        for path in Path::available() {
            let mut start = 0;
            while start < a.len() {
                let mut out = vec![Out::ZERO; a.len() - start];
                let outcome = operation(Columns {
                    path,
                    a: &a[start..],
                    b: &b[start..],
                    out: &mut out,
                    done: 0,
                    policy: PhantomData,
                });
                let good: Vec<Out> =
                    expected[start..].iter().map_while(|result| result.ok()).collect();
                let failure = expected
                    .get(start + good.len())
                    .map(|result| SliceError::At { index: good.len(), error: result.unwrap_err() });
                assert_eq!(
                    (outcome.err(), &out[..good.len()]),
                    (failure, &good[..]),
                    "{path:?} on {a:?} and {b:?}"
                );
                start += good.len() + 1;
            }
        }
    }

    fn check<A: Number, B: Number>(pairs: &[(i64, i64)], mode: Rounding) {
        let a: Vec<A> = pairs.iter().map(|pair| A::from_count(pair.0.cast())).collect();
        let b: Vec<B> = pairs.iter().map(|pair| B::from_count(pair.1.cast())).collect();
        let same: Vec<A> = pairs.iter().map(|pair| A::from_count(pair.1.cast())).collect();
        let overflow = |result: Option<A>| result.ok_or(Error::Overflow);
        compare((&a, &same, Check), &|columns| columns.sum(|| Sign::Plus), |a, b| {
            overflow(a.checked_add(b))
        });
        compare((&a, &same, Check), &|columns| columns.sum(|| Sign::Minus), |a, b| {
            overflow(a.checked_sub(b))
        });
        compare((&a, &same, Saturate), &|columns| columns.sum(|| Sign::Plus), |a, b| {
            Ok(a.saturating_add(b))
        });
        compare((&a, &same, Saturate), &|columns| columns.sum(|| Sign::Minus), |a, b| {
            Ok(a.saturating_sub(b))
        });
        compare((&a, &b, Check), &|columns| columns.scale(|b| (b, One), mode), |a, b| {
            a.mul_round(b, mode)
        });
        compare((&a, &b, Saturate), &|columns| columns.scale(|b| (b, One), mode), |a, b| {
            a.into().saturating_mul_to::<A>(b, mode)
        });
        compare((&a, &b, Saturate), &|columns| columns.scale(|b| (One, b), mode), |a, b| {
            a.into().saturating_div_to::<A>(b, mode)
        });
        compare((&a, &b, Check), &|columns| columns.scale(|_| (One, One), mode), |a, _| {
            a.convert::<B>(mode)
        });
    }

    /// Mostly short enough for the lanes, since one that declines sends its whole block elsewhere.
    fn columns() -> impl Strategy<Value = Vec<(i64, i64)>> {
        (0..64u32, 0..64u32).prop_flat_map(|(a_shift, b_shift)| {
            let count = |shift: u32| {
                let ordinary = prop_oneof![
                    any::<i64>().prop_map(move |bits| bits >> shift),
                    (-9..9i64).prop_map(|n| n * 25)
                ];
                prop_oneof![60 => ordinary, 1 => limb().prop_map(|bits| bits as i64)]
            };
            prop::collection::vec((count(a_shift), count(b_shift)), 0..150)
        })
    }

    proptest! {
        #![proptest_config(seeded(150))]
        #[test]
        fn every_path_gives_the_scalar_bits(pairs in columns(), mode in prop::sample::select(&Rounding::ALL[..])) {
            for mode in [Rounding::HalfEven, mode] {
                check::<Q15, Q15>(&pairs, mode);
                check::<Q31, Q31>(&pairs, mode);
                check::<I16F16, I16F16>(&pairs, mode);
                check::<I32F32, Fixed<3, 9, u16>>(&pairs, mode);
                check::<Decimal<2>, Decimal<2>>(&pairs, mode);
                check::<Decimal<8>, Decimal<12>>(&pairs, mode);
                check::<Decimal<2, i128>, Decimal<8, i128>>(&pairs, mode);
                check::<Decimal<13, u128>, Decimal<18>>(&pairs, mode);
                check::<Decimal<1, u64>, Ticks<3, i32>>(&pairs, mode);
            }
        }
    }
}
