//! The two ways to take a block through a lane: from a copy as limbs, or as its counts lie.

use alloc::vec::Vec;

use bytemuck::Pod;

use super::append::append;
use crate::slice::path::Path;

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

/// A block's operands, and where its results go.
pub trait Pass {
    /// Says whether `lane` gave every result, each of a magnitude below `limit`. A lane gives a count and whether it
    /// declines, as it must for a count of 2^62 or more.
    fn run(self, path: Path, limit: u64, lane: impl Fn(i64, i64) -> (i64, bool)) -> bool;
}

/// Counts of any width, copied to limbs. What the lane declines is marked, for the caller to find one by one.
pub struct Staged<'a>(pub (&'a [i64], &'a [i64]), pub &'a Valid, pub &'a mut [i64]);

impl Pass for Staged<'_> {
    #[inline(always)]
    fn run(self, path: Path, limit: u64, lane: impl Fn(i64, i64) -> (i64, bool)) -> bool {
        fill(
            path,
            self.0,
            self.1,
            self.2,
            #[inline(always)]
            move |&a, &b| {
                let (count, declined) = lane(a, b);
                (count, declined | (count.unsigned_abs() >= limit))
            },
        )
    }
}

/// Pairs of counts of `N` limbs, as they lie. An element is appended for each, and means nothing unless all are right.
pub struct Direct<'a, I, T>(pub I, pub &'a mut Vec<T>);

impl<'a, I, T: Pod, const N: usize> Pass for Direct<'_, I, T>
where
    I: Iterator<Item = (&'a [i64; N], &'a [i64; N])>,
    [i64; N]: Pod,
{
    #[inline(always)]
    fn run(self, path: Path, limit: u64, lane: impl Fn(i64, i64) -> (i64, bool)) -> bool {
        let (Self(operands, out), greatest) = (self, limit.min(1 << 62) as i64 - 1);
        path.run(
            #[inline(always)]
            move || {
                let (mut excess, mut signs, mut failed) = (0, 0, false);
                let results = operands.map(
                    #[inline(always)]
                    |(a, b)| {
                        let ((a, a_excess), (b, b_excess)) = (narrow(a), narrow(b));
                        let (count, declined) = lane(a, b);
                        excess |= a_excess | b_excess;
                        signs |= greatest.wrapping_sub(count) | greatest.wrapping_add(count);
                        failed |= declined;
                        extended::<N>(count)
                    },
                );
                append(out, results);
                excess == 0 && signs >= 0 && !failed
            },
        )
    }
}

/// Appends `a ± b` for counts of one or two limbs, or appends nothing and says so.
///
/// Only top limbs are tested, which vector units do well. So it may decline a sum that is within a limb of `limit`.
pub fn sum_directly<T: Pod, const N: usize>(
    path: Path,
    (a, b): (&[[i64; N]], &[[i64; N]]),
    subtract: bool,
    limit: u128,
    out: &mut Vec<T>,
) -> bool
where
    [i64; N]: Pod,
{
    let (start, flip) = (out.len(), -i64::from(subtract));
    let greatest = ((limit - 1) >> (64 * (N - 1))) as i64 - 1;
    let sums = &mut *out;
    let complete = path.0.is_some()
        && greatest > 0
        && path.run(
            #[inline(always)]
            move || {
                let mut signs = 0;
                let results = a.iter().zip(b).map(
                    #[inline(always)]
                    |(a, b)| {
                        // a - b is the complement of !a + b.
                        let (a, mut sum) = (a.map(|limb| limb ^ flip), [0; N]);
                        sum[0] = a[0].wrapping_add(b[0]);
                        let carry = i64::from((sum[0] as u64) < b[0] as u64);
                        (1..N).for_each(|place| {
                            sum[place] = a[place].wrapping_add(b[place]).wrapping_add(carry)
                        });
                        let top = sum[N - 1];
                        signs |= (a[N - 1] ^ top) & (b[N - 1] ^ top)
                            | greatest.wrapping_sub(top)
                            | greatest.wrapping_add(top);
                        sum.map(|limb| limb ^ flip)
                    },
                );
                append(sums, results);
                signs >= 0
            },
        );
    out.truncate(if complete { usize::MAX } else { start });
    complete
}
