//! Fractions in a word, and series of them.

use crate::arch::SHORT_OF_FLASH;
use crate::int::{Int, Sign, Word, limb};

/// The leading bits of an argument that pick an entry of a table. A microcontroller's 64-bit tier takes fewer, and sums more terms.
pub const fn index_bits<W: Word>() -> u32 {
    if SHORT_OF_FLASH && W::BITS == 64 { COARSE_BITS } else { 8 }
}

const COARSE_BITS: u32 = 6;

/// How many terms a series needs: in the 64-bit tier, in that tier with a coarse table, and in the 128-bit tier. The
/// second leaves out no more than the first does, so one bound serves both.
pub const fn by_tier<W: Word>([narrow, coarse, wide]: [u32; 3]) -> u32 {
    match W::BITS {
        64 if SHORT_OF_FLASH => coarse,
        64 => narrow,
        _ => wide,
    }
}

/// The top of every fourth entry of a table, which is an eighth of its size.
pub const fn coarse(table: &[u128]) -> [u64; (1 << COARSE_BITS) + 1] {
    let (mut entries, mut index) = ([0; (1 << COARSE_BITS) + 1], 0);
    while index < table.len() {
        entries[index >> (8 - COARSE_BITS)] = (table[index] >> 64) as u64;
        index += 1 << (8 - COARSE_BITS);
    }
    entries
}

/// The entry of a table for an index of [`index_bits`], as a `W`. Only the form of the table that is read is linked.
macro_rules! entry {
    ($table:ident[$index:expr] as $W:ty) => {{
        use $crate::math::fraction::{coarse, index_bits, top};
        if const { index_bits::<$W>() < 8 } {
            (const { &coarse(&$table) })[$index].cast()
        } else {
            top::<$W>($table[$index])
        }
    }};
}

pub(super) use entry;

/// As much of a table's entry as the word holds.
#[inline(always)]
pub fn top<W: Word>(entry: u128) -> W {
    (entry >> (128 - W::BITS)).cast()
}

/// The product of two fractions, short by under 1 U in 64 bits. In 128 it leaves out the low limbs' product,
/// and is short by under 3 U.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn high<W: Word>(a: W, b: W) -> W {
    if W::BITS == 64 {
        return a.mul_wide(b).high;
    }
    let ((a1, a0), (b1, b0)) = (limb::split(a.cast()), limb::split(b.cast()));
    let wide = |a: u64, b: u64| u128::from(a) * u128::from(b);
    (wide(a1, b1) + (wide(a1, b0) >> 64) + (wide(a0, b1) >> 64)).cast()
}

/// `c0 ± x (c1 ± x (...))` by Horner's rule, over `count` terms that shrink, for `x` below 2^-7, or in 64 bits below 2^-5.
///
/// Each step cuts a term and takes a product, and passes on only `x` times the error before it. So in 64 bits it is
/// within 2.1 U. In 128, only the first `wide` terms take the whole word, and the tail is summed in 64 bits: it is within
/// 4.1 U + 3 × 2^-64 × `x`^`wide`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn series<W: Word>(sign: Sign, x: W, terms: &[u128], count: u32, wide: u32) -> W {
    #[inline(always)]
    fn steps<W: Word>(sign: Sign, x: W, terms: &[u128], mut sum: W) -> W {
        for &term in terms.iter().rev() {
            let (term, rest) = (top::<W>(term), high(x, sum));
            sum = if sign == Sign::Minus { term - rest } else { term + rest };
        }
        sum
    }
    let (last, wide, spare) =
        (count as usize - 1, by_tier::<W>([0, 0, wide]) as usize, W::BITS - 64);
    let tail = steps::<u64>(sign, (x >> spare).cast(), &terms[wide..last], top(terms[last]));
    steps(sign, x, &terms[..wide], tail.cast::<W>() << spare)
}
