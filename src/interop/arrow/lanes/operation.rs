//! Choosing the lane for a sum, a product or a quotient whose scales are data.

use alloc::vec::Vec;

use bytemuck::Pod;

use super::pass::{DECLINED, Direct, Pass, Staged};
use crate::Rounding;
use crate::int::power_of_ten;
use crate::kernel::{Formula, Term};
use crate::number::Source;
use crate::slice::estimate::{self, Factor, Rounds};
use crate::slice::fused::{self, Fusing, Shape};
use crate::slice::mode::Mode;
use crate::slice::path::Path;

/// `a × 10^exponents[0] ± b × 10^exponents[1]`, of a magnitude below `limit`.
pub struct Summing {
    path: Path,
    factors: [i64; 2],
    /// The magnitudes that leave each term below 2^62.
    bounds: [u64; 2],
    limit: u64,
}

impl Summing {
    pub fn new(path: Path, exponents: [u32; 2], subtract: bool, limit: u64) -> Option<Self> {
        let [a, b] = exponents.map(|exponent| 10i64.checked_pow(exponent));
        let (a, b) = a.zip(b)?;
        let bounds = [a, b].map(|factor| (1 << 62) / factor as u64);
        Some(Self { path, factors: [a, if subtract { -b } else { b }], bounds, limit })
    }

    pub fn run(&self, pass: Staged) -> bool {
        let Self { path, factors, bounds, limit } = *self;
        pass.run(
            path,
            limit,
            #[inline(always)]
            move |a, b| {
                let sum = a.wrapping_mul(factors[0]).wrapping_add(b.wrapping_mul(factors[1]));
                (sum, (a.unsigned_abs() >= bounds[0]) | (b.unsigned_abs() >= bounds[1]))
            },
        )
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Multiply,
    Divide,
}

/// The second operand of a block that is not staged.
#[derive(Clone, Copy)]
pub enum Second<'a, const N: usize> {
    Column(&'a [[i64; N]]),
    Scalar(i64),
}

/// `a × b × 10^exponent` or `a / b × 10^exponent`, rounded, and of a magnitude below `limit`.
pub struct Scaling {
    terms: Terms,
    /// A null declines a direct block and not a staged one, so each pass keeps its own count.
    staged_fusing: Fusing,
    direct_fusing: Fusing,
}

#[derive(Clone, Copy)]
struct Terms {
    path: Path,
    operator: Operator,
    exponent: i32,
    /// The power of ten, as a ratio.
    up: u64,
    down: u64,
    limit: u64,
    rounding: Rounding,
}

impl Scaling {
    pub fn new(
        path: Path,
        operator: Operator,
        exponent: i32,
        limit: u64,
        rounding: Rounding,
    ) -> Option<Self> {
        let power = |exponent: i32| power_of_ten(exponent.max(0) as u32).filter(|_| exponent <= 18);
        let (up, down) = (power(exponent)?, power(-exponent)?);
        let terms = Terms { path, operator, exponent, up, down, limit, rounding };
        Some(Self { terms, staged_fusing: Fusing::new(path), direct_fusing: Fusing::new(path) })
    }

    pub fn run(&mut self, Staged(operands, valid, out): Staged) -> bool {
        let terms = self.terms;
        if !terms.path.suits_floats() {
            return terms.in_integers(Staged(operands, valid, out));
        }
        self.staged_fusing.try_it(|| terms.fused(Staged(operands, valid, out), |b| b))
            || terms.estimated(Staged(operands, valid, out))
    }

    /// The fused lane alone, on counts as they lie.
    pub fn run_direct<T: Pod, const N: usize>(
        &mut self,
        first: &[[i64; N]],
        second: Second<N>,
        out: &mut Vec<T>,
    ) -> bool
    where
        [i64; N]: Pod,
    {
        let (terms, alone) = (self.terms, first.iter().map(|a| (a, &[0; N])));
        self.direct_fusing.try_it(|| match second {
            Second::Scalar(1) if terms.operator == Operator::Multiply && terms.up == 1 => terms
                .in_each_mode(
                    Direct(alone, out),
                    #[inline(always)]
                    move |a, _, mode| {
                        fused::quotient([a, 1, 1], 1, terms.down, Shape::OneDivide, mode)
                    },
                ),
            Second::Scalar(b) => terms.fused(Direct(alone, out), move |_| b),
            Second::Column(second) => terms.fused(Direct(first.iter().zip(second), out), |b| b),
        })
    }
}

impl Terms {
    /// The usual mode is compiled apart, so that its masks fold away.
    #[inline(always)]
    fn in_each_mode(self, pass: impl Pass, lane: impl Fn(i64, i64, Mode) -> (i64, bool)) -> bool {
        let (Self { path, limit, .. }, mode) = (self, Mode::new(self.rounding));
        if mode.is_half_even() {
            pass.run(
                path,
                limit,
                #[inline(always)]
                move |a, b| lane(a, b, Mode::new(Rounding::HalfEven)),
            )
        } else {
            pass.run(
                path,
                limit,
                #[inline(always)]
                move |a, b| lane(a, b, mode),
            )
        }
    }

    /// It declines a product that gains places, which saves the others a multiply and a test.
    fn fused(self, pass: impl Pass, second: impl Fn(i64) -> i64) -> bool {
        let Self { up, down, .. } = self;
        match self.operator {
            Operator::Multiply if up != 1 => false,
            Operator::Multiply => self.in_each_mode(
                pass,
                #[inline(always)]
                move |a, b, mode| {
                    fused::quotient([a, second(b), 1], 1, down, Shape::ThenReciprocal, mode)
                },
            ),
            Operator::Divide => self.in_each_mode(
                pass,
                #[inline(always)]
                move |a, b, mode| {
                    fused::quotient([a, 1, second(b)], up, down, Shape::ThenDivide, mode)
                },
            ),
        }
    }

    fn estimated(self, pass: Staged) -> bool {
        #[inline(always)]
        fn run(
            terms: Terms,
            pass: Staged,
            plan: impl Fn(Factor, Factor) -> ([Factor; 3], Rounds),
        ) -> bool {
            let (Terms { path, up, down, limit, .. }, mode) = (terms, Mode::new(terms.rounding));
            pass.run(
                path,
                limit,
                #[inline(always)]
                move |a, b| {
                    let (factors, rounds) = plan(Factor::new(a), Factor::new(b));
                    let (count, declined) = estimate::quotient(factors, up, down, rounds, mode);
                    (count, declined | (a == DECLINED) | (b == DECLINED))
                },
            )
        }
        let one = || Factor::of_i32(1);
        match (self.operator, Rounds::for_any_divisor_from(self.down)) {
            (Operator::Multiply, Rounds::One) => {
                run(self, pass, |a, b| ([a, b, one()], Rounds::One))
            }
            (Operator::Multiply, _) => run(self, pass, |a, b| ([a, b, one()], Rounds::Two)),
            (Operator::Divide, Rounds::One) => run(self, pass, |a, b| ([a, one(), b], Rounds::One)),
            (Operator::Divide, _) => run(self, pass, |a, b| ([a, one(), b], Rounds::Two)),
        }
    }

    fn in_integers(self, pass: Staged) -> bool {
        #[inline(always)]
        fn run<F: Formula>(terms: Terms, pass: Staged, formula: impl Fn(i64, i64) -> F) -> bool {
            pass.run(
                Path(None),
                terms.limit,
                #[inline(always)]
                move |a, b| match formula(a, b).round_in::<u64, i64>(i64::GRID, terms.rounding) {
                    Some(Ok(count)) => {
                        (count.wrapped, count.overflow | [a, b, count.wrapped].contains(&DECLINED))
                    }
                    _ => (0, true),
                },
            )
        }
        match self.operator {
            Operator::Multiply => run(self, pass, |a, b| Term::product(a, b, self.exponent)),
            Operator::Divide => {
                run(self, pass, |a, b| Term::product(a, 1u8, self.exponent).over(b))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};
    use crate::interop::arrow_lanes::pass::{Valid, extended, narrow};
    use crate::kernel::Grid;

    fn column() -> impl Strategy<Value = Vec<i64>> {
        (0..64u32).prop_flat_map(|shift| {
            let usual = any::<i64>().prop_map(move |bits| bits >> shift);
            let count = prop_oneof![90 => usual, 9 => (-9..9i64).prop_map(|n| n * 25), 1 => limb().prop_map(|bits| bits as i64)];
            prop::collection::vec(count, 70)
        })
    }

    /// Each element must be right or declined, and a short one right.
    fn check<F: Formula>(
        operands: (&[i64], &[i64]),
        mask: u64,
        mode: Rounding,
        formula: impl Fn(i64, i64) -> F,
        lanes: impl FnOnce(&Valid, &mut [i64]) -> Option<bool>,
    ) {
        let mut out = [0; 70];
        let Some(complete) = lanes(&Some([mask; 4]), &mut out) else { return };
        let rows = || (0..70).filter(|row| mask >> (row % 64) & 1 == 1);
        assert_eq!(complete, rows().all(|row| out[row] != DECLINED));
        for row in rows() {
            let (a, b) = (operands.0[row], operands.1[row]);
            let count = formula(a, b)
                .round::<u64, i128>(Grid::WHOLE, mode)
                .and_then(|fitted| fitted.checked());
            if out[row] != DECLINED {
                assert!(a != DECLINED && b != DECLINED && out[row].unsigned_abs() < LIMIT);
                assert_eq!(Ok(out[row].into()), count, "{a} and {b}");
            } else if a.unsigned_abs().max(b.unsigned_abs()) <= 2 {
                assert!(
                    count.is_err() || count.is_ok_and(|count| count.abs() >> 47 != 0),
                    "{a} and {b}"
                );
            }
        }
    }

    const LIMIT: u64 = 10u64.pow(18);

    #[test]
    fn a_count_narrows_only_if_every_limb_extends_its_sign() {
        assert_eq!([[5, 0, 0, 0], [-5, -1, -1, -1]].map(|count| narrow(&count)), [(5, 0), (-5, 0)]);
        for count in [[5, 1, 1, 0], [5, 0, 0, 1], [5, -1, -1, -1], [-5, 0, 0, 0]] {
            assert_ne!(narrow(&count).1, 0, "{count:?}");
        }
    }

    #[test]
    fn one_pass_takes_short_counts_and_no_long_one() {
        let (short, long) = ([extended::<2>(-1999); 9], [[1999, 1]; 9]);
        for path in Path::available().filter(|path| path.fuses()) {
            for (operator, exponent) in [(Operator::Multiply, -2), (Operator::Divide, 2)] {
                let taken = |first: &[[i64; 2]], second| {
                    let mut scaling =
                        Scaling::new(path, operator, exponent, LIMIT, Rounding::HalfEven).unwrap();
                    scaling.run_direct(first, second, &mut Vec::<i128>::with_capacity(9))
                };
                for second in [Second::Column(&short), Second::Scalar(7), Second::Scalar(1)] {
                    assert!(taken(&short, second) && !taken(&long, second));
                }
                assert!(!taken(&short, Second::Column(&long)));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(600))]
        #[test]
        fn every_path_gives_the_scalar_bits_or_declines(
            a in column(),
            b in column(),
            mask in prop_oneof![Just(!0u64), any::<u64>()],
            exponent in -19..20,
            mode in prop_oneof![Just(Rounding::HalfEven), prop::sample::select(&Rounding::ALL[..])],
            subtract: bool,
        ) {
            let operands = (&a[..], &b[..]);
            for path in Path::available() {
                let scaling = |operator| move |valid: &Valid, out: &mut [i64]| {
                    Some(Scaling::new(path, operator, exponent, LIMIT, mode)?.run(Staged(operands, valid, out)))
                };
                check(operands, mask, mode, |a, b| Term::product(a, b, exponent), scaling(Operator::Multiply));
                check(operands, mask, mode, |a, b| Term::product(a, 1u8, exponent).over(b), scaling(Operator::Divide));
                for operator in [Operator::Multiply, Operator::Divide] {
                    let (first, second): (Vec<_>, Vec<_>) = a.iter().zip(&b).map(|(&a, &b)| (extended::<2>(a), extended::<2>(b))).unzip();
                    for (second, b) in [(Second::Column(&second), &b[..]), (Second::Scalar(b[0]), &[b[0]; 70]), (Second::Scalar(1), &[1; 70])] {
                        let formula = |a, b| if operator == Operator::Divide { Term::product(a, 1, exponent).over(b) } else { Term::product(a, b, exponent).over(1) };
                        check((&a, b), !0, mode, formula, |_, out| {
                            let mut counts = Vec::<i128>::with_capacity(70);
                            Scaling::new(path, operator, exponent, LIMIT, mode)?.run_direct(&first, second, &mut counts).then_some(())?;
                            out.iter_mut().zip(counts).for_each(|(slot, count)| *slot = count.try_into().unwrap());
                            Some(true)
                        });
                    }
                }
                let [up_a, up_b] = [exponent.max(0), (-exponent).max(0)];
                let sum = |a, b| (Term::product(a, 1u8, up_a), Term::product(b, 1u8, up_b).negate_if(subtract));
                check(operands, mask, mode, sum, |valid, out| {
                    Some(Summing::new(path, [up_a as u32, up_b as u32], subtract, LIMIT)?.run(Staged(operands, valid, out)))
                });
            }
        }
    }
}
