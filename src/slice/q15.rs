//! `Q15` products, half to even, on `pmulhrsw`: an instruction that the compiler does not pick itself.

#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::{array, mem};

use super::path::Path;
use crate::int::Int;
use crate::number::Count;

const LANES: usize = 16;

/// Fills as much of `out` as whole vectors cover, if the path has the instruction. Returns how many
/// elements are right: all of those, or none if one saturated and may not. All three types are `Q15`.
#[inline]
pub fn leading_products<A: Count, B: Copy, Out: Count>(
    path: Path,
    a: &[A],
    b: &[B],
    out: &mut [Out],
    saturate: bool,
    factor: impl Fn(B) -> i16,
) -> usize {
    if !path.has_avx2() {
        return 0;
    }
    // SAFETY: the path shows that the processor has AVX2.
    let none_saturated =
        unsafe { products(a.as_chunks().0, b.as_chunks().0, out.as_chunks_mut().0, factor) };
    if saturate || none_saturated { a.len() / LANES * LANES } else { 0 }
}

/// Fills `out` with saturated products, and says whether none saturated.
///
/// The instruction rounds a tie up, so one is taken back where the floor was even. It gives -1 only
/// for -1 × -1, whose complement is the greatest value.
#[inline]
#[target_feature(enable = "avx2")]
fn products<A: Count, B: Copy, Out: Count>(
    a: &[[A; LANES]],
    b: &[[B; LANES]],
    out: &mut [[Out; LANES]],
    factor: impl Fn(B) -> i16,
) -> bool {
    // SAFETY: both types are 32 bytes, and any bits are a value of each.
    let load = |lanes: [i16; LANES]| unsafe { mem::transmute::<[i16; LANES], __m256i>(lanes) };
    // SAFETY: as above.
    let store = |vector: __m256i| unsafe { mem::transmute::<__m256i, [i16; LANES]>(vector) };
    let mut any_wrapped = _mm256_setzero_si256();
    for (out, (a, b)) in out.iter_mut().zip(a.iter().zip(b)) {
        let (a, b) = (
            load(array::from_fn(|i| a[i].to_count().cast())),
            load(array::from_fn(|i| factor(b[i]))),
        );
        let even_tie = _mm256_cmpeq_epi16(_mm256_mullo_epi16(a, b), _mm256_set1_epi16(0x4000));
        let product = _mm256_add_epi16(_mm256_mulhrs_epi16(a, b), even_tie);
        let wrapped = _mm256_cmpeq_epi16(product, _mm256_set1_epi16(i16::MIN));
        any_wrapped = _mm256_or_si256(any_wrapped, wrapped);
        *out = store(_mm256_xor_si256(product, wrapped)).map(|count| Out::from_count(count.cast()));
    }
    _mm256_testz_si256(any_wrapped, any_wrapped) == 1
}
