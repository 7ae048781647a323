//! Products and quotients whose scales are data, on blocks that are staged or as they lie.

use alloc::vec::Vec;

use bytemuck::Pod;

use super::append::append;
use super::estimate::{self, Operand, Rounds};
use super::fused::{self, Fusing, Shape};
use super::lanes::Mode;
use super::path::Path;
use super::staged::{DECLINED, Valid, extended, fill, narrow};
use crate::Rounding;
use crate::int::power_of_ten;
use crate::kernel::{Formula, Grid, Term};

/// `a × b × 10^exponent` or `a / b × 10^exponent`, rounded, and of a magnitude below `limit`.
pub struct Scaling {
    lanes: Lanes,
    fusing: Fusing,
    exponent: i32,
    rounding: Rounding,
}

/// The second operand of a block that is not staged.
#[derive(Clone, Copy)]
pub enum Second<'a, const N: usize> {
    Column(&'a [[i64; N]]),
    Scalar(i64),
}

#[derive(Clone, Copy)]
struct Lanes {
    path: Path,
    divides: bool,
    up: u64,
    down: u64,
    limit: u64,
    mode: Mode,
}

impl Scaling {
    pub fn new(
        path: Path,
        divides: bool,
        exponent: i32,
        limit: u64,
        rounding: Rounding,
    ) -> Option<Self> {
        if exponent.abs() > 18 {
            return None;
        }
        let (up, down) =
            (power_of_ten(exponent.max(0) as u32)?, power_of_ten((-exponent).max(0) as u32)?);
        let lanes = Lanes { path, divides, up, down, limit, mode: Mode::new(rounding) };
        Some(Self { lanes, fusing: Fusing::new(path), exponent, rounding })
    }

    pub fn run(&mut self, operands: (&[i64], &[i64]), valid: &Valid, out: &mut [i64]) -> bool {
        let lanes = self.lanes;
        if !lanes.path.suits_floats() {
            let in_integers =
                if lanes.divides { Self::in_integers::<true> } else { Self::in_integers::<false> };
            return in_integers(self, operands, valid, out);
        }
        // The usual mode is compiled apart, so that its masks fold away.
        let fused = match (lanes.divides, lanes.mode.is_half_even()) {
            (false, true) => Lanes::fused::<false, true>,
            (false, false) => Lanes::fused::<false, false>,
            (true, true) => Lanes::fused::<true, true>,
            (true, false) => Lanes::fused::<true, false>,
        };
        let estimated = match (lanes.divides, Rounds::suited_to(lanes.down, true) == Rounds::One) {
            (false, true) => Lanes::estimated::<false, true>,
            (false, false) => Lanes::estimated::<false, false>,
            (true, true) => Lanes::estimated::<true, true>,
            (true, false) => Lanes::estimated::<true, false>,
        };
        self.fusing.try_it(|| fused(lanes, operands, valid, out))
            || estimated(lanes, operands, valid, out)
    }

    fn in_integers<const DIVIDES: bool>(
        &self,
        operands: (&[i64], &[i64]),
        valid: &Valid,
        out: &mut [i64],
    ) -> bool {
        let Self { lanes: Lanes { limit, .. }, exponent, rounding, .. } = *self;
        fill(
            Path(None),
            operands,
            valid,
            out,
            #[inline(always)]
            move |&a, &b| {
                let fitted = if DIVIDES {
                    Term::product(a, 1u8, exponent)
                        .over(b)
                        .round_in::<u64, i128>(Grid::WHOLE, rounding)
                } else {
                    Term::product(a, b, exponent).round_in::<u64, i128>(Grid::WHOLE, rounding)
                };
                let count = fitted.and_then(|fitted| i64::try_from(fitted.ok()?.wrapped).ok());
                count
                    .filter(|count| a != DECLINED && b != DECLINED && count.unsigned_abs() < limit)
                    .map_or((0, true), |count| (count, false))
            },
        )
    }

    /// The fused lane alone, on counts as they lie. It appends an element for each, and says whether all are right.
    pub fn run_unstaged<T: Pod, const N: usize>(
        &mut self,
        first: &[[i64; N]],
        second: Second<N>,
        out: &mut Vec<T>,
    ) -> bool
    where
        [i64; N]: Pod,
    {
        let unstaged = match (self.lanes.divides, self.lanes.mode.is_half_even()) {
            (false, true) => Lanes::unstaged::<false, true, T, N>,
            (false, false) => Lanes::unstaged::<false, false, T, N>,
            (true, true) => Lanes::unstaged::<true, true, T, N>,
            (true, false) => Lanes::unstaged::<true, false, T, N>,
        };
        self.fusing.try_it(|| unstaged(self.lanes, first, second, out))
    }
}

impl Lanes {
    fn fused<const DIVIDES: bool, const HALF_EVEN: bool>(
        self,
        operands: (&[i64], &[i64]),
        valid: &Valid,
        out: &mut [i64],
    ) -> bool {
        fill(
            self.path,
            operands,
            valid,
            out,
            #[inline(always)]
            move |&a, &b| {
                let (count, declined) = self.fused_lane::<DIVIDES, HALF_EVEN>(a, b);
                (count, declined | (count.unsigned_abs() >= self.limit))
            },
        )
    }

    #[inline(always)]
    fn mode<const HALF_EVEN: bool>(self) -> Mode {
        if HALF_EVEN { Mode::new(Rounding::HalfEven) } else { self.mode }
    }

    #[inline(always)]
    fn fused_lane<const DIVIDES: bool, const HALF_EVEN: bool>(self, a: i64, b: i64) -> (i64, bool) {
        let (terms, shape) =
            if DIVIDES { ([a, 1, b], Shape::Long) } else { ([a, b, 1], Shape::LongByShort) };
        fused::quotient(terms, self.up, self.down, shape, self.mode::<HALF_EVEN>())
    }

    fn unstaged<const DIVIDES: bool, const HALF_EVEN: bool, T: Pod, const N: usize>(
        self,
        first: &[[i64; N]],
        second: Second<N>,
        out: &mut Vec<T>,
    ) -> bool
    where
        [i64; N]: Pod,
    {
        // Knowing that a product only loses places saves a multiply and a test.
        let lanes = move || if DIVIDES { self } else { Self { up: 1, ..self } };
        let alone = first.iter().map(|a| (a, &[0; N]));
        match second {
            _ if !DIVIDES && self.up != 1 => false,
            Second::Scalar(1) if !DIVIDES => self.pass(
                alone,
                out,
                #[inline(always)]
                move |a, _| {
                    fused::quotient([a, 1, 1], 1, self.down, Shape::Short, self.mode::<HALF_EVEN>())
                },
            ),
            Second::Scalar(b) => self.pass(
                alone,
                out,
                #[inline(always)]
                move |a, _| lanes().fused_lane::<DIVIDES, HALF_EVEN>(a, b),
            ),
            Second::Column(second) => self.pass(
                first.iter().zip(second),
                out,
                #[inline(always)]
                move |a, b| lanes().fused_lane::<DIVIDES, HALF_EVEN>(a, b),
            ),
        }
    }

    /// Requires a lane whose results are below 2^62 unless it declines.
    #[inline(always)]
    fn pass<'a, const N: usize>(
        self,
        operands: impl Iterator<Item = (&'a [i64; N], &'a [i64; N])>,
        out: &mut Vec<impl Pod>,
        lane: impl Fn(i64, i64) -> (i64, bool),
    ) -> bool
    where
        [i64; N]: Pod,
    {
        let greatest = self.limit.min(1 << 62) as i64 - 1;
        self.path.run(
            #[inline(always)]
            move || {
                let (mut excess, mut signs, mut failed) = (0, 0, false);
                append(
                    out,
                    operands.map(
                        #[inline(always)]
                        |(a, b)| {
                            let ((a, a_excess), (b, b_excess)) = (narrow(a), narrow(b));
                            let (count, declined) = lane(a, b);
                            excess |= a_excess | b_excess;
                            signs |= greatest.wrapping_sub(count) | greatest.wrapping_add(count);
                            failed |= declined;
                            extended::<N>(count)
                        },
                    ),
                );
                excess == 0 && signs >= 0 && !failed
            },
        )
    }

    fn estimated<const DIVIDES: bool, const ONE_ROUND: bool>(
        self,
        operands: (&[i64], &[i64]),
        valid: &Valid,
        out: &mut [i64],
    ) -> bool {
        let Self { path, up, down, limit, mode, .. } = self;
        fill(
            path,
            operands,
            valid,
            out,
            #[inline(always)]
            move |&a, &b| {
                let (x, y, one) = (Operand::new(a), Operand::new(b), Operand::short(1));
                let terms = if DIVIDES { [x, one, y] } else { [x, y, one] };
                let rounds = if ONE_ROUND { Rounds::One } else { Rounds::Two };
                let (count, declined) = estimate::quotient(terms, up, down, rounds, mode);
                (
                    count,
                    declined | (a == DECLINED) | (b == DECLINED) | (count.unsigned_abs() >= limit),
                )
            },
        )
    }
}
