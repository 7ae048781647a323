//! Lanes for columns whose width and scale are data. A block of counts is staged as limbs, so one copy of each
//! loop serves them all. What a lane declines is marked, and the caller finds those elements one by one.

use alloc::vec::Vec;

use bytemuck::Pod;

use super::append::append;
use super::path::Path;

pub const BLOCK: usize = 256;

/// In place of a count that does not fit a limb, or of a result that a lane could not give.
pub const DECLINED: i64 = i64::MIN;

/// A bit for each element of a block that is not null, or `None` if none is null.
pub type Valid = Option<[u64; BLOCK / 64]>;

/// A count of one, two or four limbs, the least first, as one limb, and bits that are all zero only if it fits.
#[inline(always)]
pub fn narrow<const N: usize>(count: &[i64; N]) -> (i64, i64) {
    (count[0], (1..N).fold(0, |excess, place| excess | count[place] ^ count[0] >> 63))
}

#[inline(always)]
pub fn extended<const N: usize>(limb: i64) -> [i64; N] {
    core::array::from_fn(|place| if place == 0 { limb } else { limb >> 63 })
}

/// Appends each limb as a count of `N` limbs.
pub fn widen<const N: usize>(path: Path, limbs: &[i64], counts: &mut Vec<impl Pod>)
where
    [i64; N]: Pod,
{
    path.run(
        #[inline(always)]
        move || {
            append(
                counts,
                limbs.iter().map(
                    #[inline(always)]
                    |&limb| extended::<N>(limb),
                ),
            )
        },
    );
}

/// Fills `out` by a lane, and says whether that gave every element that is not null.
#[inline(always)]
pub fn fill<A, B>(
    path: Path,
    (a, b): (&[A], &[B]),
    valid: &Valid,
    out: &mut [i64],
    lane: impl Fn(&A, &B) -> (i64, bool),
) -> bool {
    let slots = &mut *out;
    let complete = path.run(
        #[inline(always)]
        move || {
            let mut complete = true;
            for (slot, (a, b)) in slots.iter_mut().zip(a.iter().zip(b)) {
                let (limb, declined) = lane(a, b);
                *slot = if declined { DECLINED } else { limb };
                complete &= !declined;
            }
            complete
        },
    );
    complete || (valid.is_some() && clear_nulls(path, valid, out))
}

/// Puts a zero under each null, and says whether no other element is declined.
pub fn clear_nulls(path: Path, valid: &Valid, limbs: &mut [i64]) -> bool {
    // A loop over every element would become masked stores, which some processors make very slowly.
    for (limbs, mask) in limbs.chunks_mut(64).zip(valid.iter().flatten()) {
        let mut nulls = !mask;
        while let Some(limb) = limbs.get_mut(nulls.trailing_zeros() as usize) {
            (*limb, nulls) = (0, nulls & (nulls - 1));
        }
    }
    path.run(
        #[inline(always)]
        move || limbs.iter().fold(true, |complete, &limb| complete & (limb != DECLINED)),
    )
}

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

    pub fn run(&self, operands: (&[i64], &[i64]), valid: &Valid, out: &mut [i64]) -> bool {
        let Self { path, factors, bounds, limit } = *self;
        fill(
            path,
            operands,
            valid,
            out,
            #[inline(always)]
            move |&a, &b| {
                let sum = a.wrapping_mul(factors[0]).wrapping_add(b.wrapping_mul(factors[1]));
                let long = (a.unsigned_abs() >= bounds[0]) | (b.unsigned_abs() >= bounds[1]);
                (sum, long | (sum.unsigned_abs() >= limit))
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Rounding;
    use crate::int::samples::{limb, seeded};
    use crate::kernel::{Formula, Grid, Term};
    use crate::slice::scaling::{Scaling, Second};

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
            for (divides, exponent) in [(false, -2), (true, 2)] {
                let taken = |first: &[[i64; 2]], second| {
                    let mut scaling =
                        Scaling::new(path, divides, exponent, LIMIT, Rounding::HalfEven).unwrap();
                    scaling.run_unstaged(first, second, &mut Vec::<i128>::with_capacity(9))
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
                let scaling = |divides| move |valid: &Valid, out: &mut [i64]| {
                    Some(Scaling::new(path, divides, exponent, LIMIT, mode)?.run(operands, valid, out))
                };
                check(operands, mask, mode, |a, b| Term::product(a, b, exponent), scaling(false));
                check(operands, mask, mode, |a, b| Term::product(a, 1u8, exponent).over(b), scaling(true));
                for divides in [false, true] {
                    let (first, second): (Vec<_>, Vec<_>) = a.iter().zip(&b).map(|(&a, &b)| (extended::<2>(a), extended::<2>(b))).unzip();
                    for (second, b) in [(Second::Column(&second), &b[..]), (Second::Scalar(b[0]), &[b[0]; 70]), (Second::Scalar(1), &[1; 70])] {
                        let formula = |a, b| if divides { Term::product(a, 1, exponent).over(b) } else { Term::product(a, b, exponent).over(1) };
                        check((&a, b), !0, mode, formula, |_, out| {
                            let mut counts = Vec::<i128>::with_capacity(70);
                            Scaling::new(path, divides, exponent, LIMIT, mode)?.run_unstaged(&first, second, &mut counts).then_some(())?;
                            out.iter_mut().zip(counts).for_each(|(slot, count)| *slot = count.try_into().unwrap());
                            Some(true)
                        });
                    }
                }
                let [up_a, up_b] = [exponent.max(0), (-exponent).max(0)];
                let sum = |a, b| (Term::product(a, 1u8, up_a), Term::product(b, 1u8, up_b).negate_if(subtract));
                check(operands, mask, mode, sum, |valid, out| {
                    Some(Summing::new(path, [up_a as u32, up_b as u32], subtract, LIMIT)?.run(operands, valid, out))
                });
            }
        }
    }
}
