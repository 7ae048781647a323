//! `Q15` products, half to even, on `pmulhrsw`: an instruction that the compiler does not pick itself.

use core::arch::x86_64::*;
use core::{array, mem};

use super::Vectors;

const LANES: usize = 16;

impl Vectors {
    /// Fills as much of the last column as whole vectors cover with the saturated products of the other two. Gives
    /// how many elements that is, and whether none saturated.
    #[inline]
    pub fn q15_products<A: Copy, B: Copy, Out>(
        self,
        (a, b, out): (&[A], &[B], &mut [Out]),
        counts: impl Fn(A, B) -> [i16; 2],
        element: impl Fn(i16) -> Out,
    ) -> (usize, bool) {
        let (a, b, out) = (a.as_chunks().0, b.as_chunks().0, out.as_chunks_mut().0);
        // SAFETY: `self` shows that the processor has AVX2.
        (a.len() * LANES, unsafe { products(a, b, out, counts, element) })
    }
}

/// Fills `out` with saturated products, and says whether none saturated.
///
/// The instruction rounds a tie up, so one is taken back where the floor was even. It gives -1 only
/// for -1 × -1, whose complement is the greatest value.
#[inline]
#[target_feature(enable = "avx2")]
fn products<A: Copy, B: Copy, Out>(
    a: &[[A; LANES]],
    b: &[[B; LANES]],
    out: &mut [[Out; LANES]],
    counts: impl Fn(A, B) -> [i16; 2],
    element: impl Fn(i16) -> Out,
) -> bool {
    // SAFETY: both types are 32 bytes, and any bits are a value of each.
    let load = |lanes: [i16; LANES]| unsafe { mem::transmute::<[i16; LANES], __m256i>(lanes) };
    // SAFETY: as above.
    let store = |vector: __m256i| unsafe { mem::transmute::<__m256i, [i16; LANES]>(vector) };
    let mut any_wrapped = _mm256_setzero_si256();
    for (out, (a, b)) in out.iter_mut().zip(a.iter().zip(b)) {
        let (a, b) = (
            load(array::from_fn(|i| counts(a[i], b[i])[0])),
            load(array::from_fn(|i| counts(a[i], b[i])[1])),
        );
        let even_tie = _mm256_cmpeq_epi16(_mm256_mullo_epi16(a, b), _mm256_set1_epi16(0x4000));
        let product = _mm256_add_epi16(_mm256_mulhrs_epi16(a, b), even_tie);
        let wrapped = _mm256_cmpeq_epi16(product, _mm256_set1_epi16(i16::MIN));
        any_wrapped = _mm256_or_si256(any_wrapped, wrapped);
        *out = store(_mm256_xor_si256(product, wrapped)).map(&element);
    }
    _mm256_testz_si256(any_wrapped, any_wrapped) == 1
}
