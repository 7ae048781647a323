//! The window in an SSE2 register. The portable one documents each operation.

use core::arch::x86_64::*;

use crate::arch::portable::prefix_mask;

#[derive(Clone, Copy)]
pub struct Window(__m128i);

#[inline(always)]
fn load(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: the load is unaligned and covers exactly the array.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}

impl Window {
    #[inline(always)]
    pub fn new(first: u64, second: u64) -> Self {
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe { _mm_set_epi64x(second as i64, first as i64) })
    }

    #[inline(always)]
    pub fn load(text: &[u8; 16]) -> Self {
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe { _mm_xor_si128(load(text), _mm_set1_epi8(b'0' as i8)) })
    }

    #[inline(always)]
    pub fn non_digits(self) -> u32 {
        // SAFETY: this module is built only where SSE2 is enabled.
        unsafe { _mm_movemask_epi8(_mm_adds_epu8(self.0, _mm_set1_epi8(118))) as u32 }
    }

    #[inline(always)]
    pub fn clear_first(self, count: usize) -> Self {
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe { _mm_andnot_si128(load(prefix_mask(count)), self.0) })
    }

    #[inline(always)]
    pub fn close_up(self, count: usize) -> Self {
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe {
            let moved = _mm_and_si128(_mm_slli_si128::<1>(self.0), load(prefix_mask(count)));
            _mm_or_si128(moved, self.clear_first(count).0)
        })
    }

    #[inline(always)]
    pub fn open_up(self, count: usize) -> Self {
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe {
            let moved = _mm_and_si128(_mm_srli_si128::<1>(self.0), load(prefix_mask(count)));
            _mm_or_si128(moved, self.clear_first(count).0)
        })
    }

    #[inline(always)]
    pub fn non_zeros(self) -> u32 {
        // SAFETY: this module is built only where SSE2 is enabled.
        unsafe { _mm_movemask_epi8(_mm_cmpgt_epi8(self.0, _mm_setzero_si128())) as u32 }
    }

    /// The steps of `eight_digits`, with ⌊n / 10^4⌋ = n × 109951163 >> 40 below 10^8, and
    /// ⌊n / 10⌋ = n × 6554 >> 16 below 100.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(value: u64) -> Self {
        let eights = Self::new(value / 100_000_000, value % 100_000_000).0;
        // SAFETY: this module is built only where SSE2 is enabled.
        Self(unsafe {
            let upper = _mm_srli_epi64::<40>(_mm_mul_epu32(eights, _mm_set1_epi64x(109_951_163)));
            let lower = _mm_sub_epi32(eights, _mm_mul_epu32(upper, _mm_set1_epi64x(10_000)));
            let fours = _mm_or_si128(upper, _mm_slli_epi64::<32>(lower));
            let upper = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi32(5243)));
            let lower = _mm_sub_epi16(fours, _mm_mullo_epi16(upper, _mm_set1_epi32(100)));
            let pairs = _mm_or_si128(upper, _mm_slli_epi32::<16>(lower));
            let tens = _mm_mulhi_epu16(pairs, _mm_set1_epi16(6554));
            _mm_sub_epi16(
                _mm_slli_epi16::<8>(pairs),
                _mm_mullo_epi16(tens, _mm_set1_epi16((10 << 8) - 1)),
            )
        })
    }

    #[inline(always)]
    pub fn bytes(self) -> u128 {
        // SAFETY: both types are sixteen bytes, and any bytes are a `u128`.
        unsafe { core::mem::transmute(self.0) }
    }

    #[inline(always)]
    pub fn value(self) -> u64 {
        // SAFETY: this module is built only where SSE2 is enabled.
        let eights = unsafe {
            let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(self.0, _mm_set1_epi16(10 << 8 | 1)));
            let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
            _mm_cvtsi128_si64(_mm_madd_epi16(
                _mm_packs_epi32(fours, fours),
                _mm_set1_epi32(1 << 16 | 10_000),
            ))
        };
        u64::from(eights as u32) * 100_000_000 + (eights as u64 >> 32)
    }
}
