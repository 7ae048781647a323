//! Summing counts of two limbs as they lie. The compiler would first shuffle the low limbs apart from the high ones, which
//! on AVX2 costs as much as the sums.

use core::arch::x86_64::*;

use super::Vectors;

impl Vectors {
    /// For each limb, the wrapping sum of an even number of terms and the sum of their high halves, with the bits of
    /// `flip` inverted in each top limb. It declines with AVX-512, whose shuffles are cheap.
    #[inline]
    pub fn limb_sums<T>(
        self,
        pairs: &[[T; 2]],
        flip: u64,
        term: impl Fn(&T) -> [u64; 2],
    ) -> Option<[(u64, u64); 2]> {
        // SAFETY: every `Vectors` has AVX2.
        (!self.has_avx512()).then(|| unsafe { limb_sums(pairs, flip, term) })
    }
}

#[target_feature(enable = "avx2")]
fn limb_sums<T>(pairs: &[[T; 2]], flip: u64, term: impl Fn(&T) -> [u64; 2]) -> [(u64, u64); 2] {
    let (mut wrapped, mut highs) = (_mm256_setzero_si256(), _mm256_setzero_si256());
    let flip = _mm256_setr_epi64x(0, flip as i64, 0, flip as i64);
    for [first, second] in pairs {
        let ([a, b], [c, d]) = (term(first), term(second));
        let limbs =
            _mm256_xor_si256(_mm256_setr_epi64x(a as i64, b as i64, c as i64, d as i64), flip);
        wrapped = _mm256_add_epi64(wrapped, limbs);
        highs = _mm256_add_epi64(highs, _mm256_srli_epi64::<32>(limbs));
    }
    // SAFETY: any 32 bytes are four limbs.
    let [wrapped, highs]: [[u64; 4]; 2] = unsafe { core::mem::transmute([wrapped, highs]) };
    [0, 1]
        .map(|limb| (wrapped[limb].wrapping_add(wrapped[limb + 2]), highs[limb] + highs[limb + 2]))
}
