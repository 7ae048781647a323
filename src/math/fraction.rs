//! Fractions in a word, and series of them.

use crate::int::{Int, Sign, Word, limb};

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

/// `c0 ± x (c1 ± x (...))` by Horner's rule, over `count` terms that shrink, for `x` below 2^-7.
///
/// Each step cuts a term and takes a product, and passes on under 2^-7 of the error before it. So in 64 bits it is
/// within 2.1 U. In 128, only the first `wide` terms take the whole word, and the tail is summed in 64 bits: it is within
/// 4.1 U + 3 × 2^-64 × `x`^`wide`.
#[inline(always)]
pub fn series<W: Word>(sign: Sign, x: W, terms: &[u128], count: u32, wide: u32) -> W {
    #[inline(always)]
    fn steps<W: Word>(sign: Sign, x: W, terms: &[u128], mut sum: W) -> W {
        for &term in terms.iter().rev() {
            let (term, rest) = (top::<W>(term), high(x, sum));
            sum = if sign == Sign::Minus { term - rest } else { term + rest };
        }
        sum
    }
    let (last, wide, spare) = (count as usize - 1, by_tier::<W>(0, wide) as usize, W::BITS - 64);
    let tail = steps::<u64>(sign, (x >> spare).cast(), &terms[wide..last], top(terms[last]));
    steps(sign, x, &terms[..wide], tail.cast::<W>() << spare)
}
