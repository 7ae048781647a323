//! Fractions in a word, and series of them.
//!
//! A tier works in `u64` or `u128`. In the bounds of every kernel, U is 2^-BITS, the last place of a fraction.

use crate::int::{Int, Word, limb};

/// `narrow` for the 64-bit tier, and `wide` for the 128-bit one.
pub const fn by_tier<W: Word>(narrow: u32, wide: u32) -> u32 {
    if W::BITS == 64 { narrow } else { wide }
}

/// As much of a table's entry as the word holds.
#[inline(always)]
pub fn top<W: Word>(entry: u128) -> W {
    (entry >> (128 - W::BITS)).cast()
}

/// The product of two fractions, short by under 1 U in 64 bits. In 128 it leaves out the low limbs' product,
/// and is short by under 3 U.
#[inline(always)]
pub fn high<W: Word>(a: W, b: W) -> W {
    if W::BITS == 64 {
        return a.mul_wide(b).high;
    }
    let ((a1, a0), (b1, b0)) = (limb::split(a.cast()), limb::split(b.cast()));
    let wide = |a: u64, b: u64| u128::from(a) * u128::from(b);
    (wide(a1, b1) + (wide(a1, b0) >> 64) + (wide(a0, b1) >> 64)).cast()
}

/// `c0 ± x (c1 ± x (...))`, over `count` terms that shrink, for `x` below 2^-7.
///
/// In 64 bits it is within 2.1 U. In 128, only the first `wide` terms need the whole word: it is within
/// 4.1 U + 3 × 2^-64 × `x`^`wide`.
#[inline(always)]
pub fn series<W: Word, const ALTERNATE: bool>(x: W, terms: &[u128], count: u32, wide: u32) -> W {
    #[inline(always)]
    fn steps<W: Word, const ALTERNATE: bool>(x: W, terms: &[u128], mut sum: W) -> W {
        for &term in terms.iter().rev() {
            sum = if ALTERNATE {
                top::<W>(term) - high(x, sum)
            } else {
                top::<W>(term) + high(x, sum)
            };
        }
        sum
    }
    let (last, wide, spare) = (count as usize - 1, by_tier::<W>(0, wide) as usize, W::BITS - 64);
    let tail = steps::<u64, ALTERNATE>((x >> spare).cast(), &terms[wide..last], top(terms[last]));
    steps::<W, ALTERNATE>(x, &terms[..wide], tail.cast::<W>() << spare)
}
