//! Finding AVX2 and AVX-512, and compiling a loop for them.

use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

static PASSED_OVER: AtomicU8 = AtomicU8::new(0);

/// For the benchmark: does without AVX-512 if `levels` is 1, and without AVX2 too if it is 2. No result changes.
pub fn pass_over_vectors(levels: u8) {
    PASSED_OVER.store(levels, Relaxed);
}

/// An instruction set that this processor has, and AVX2 at least. The field is private, so holding one proves that.
#[derive(Clone, Copy, Debug)]
pub struct Vectors(Level);

#[derive(Clone, Copy, Debug)]
enum Level {
    Avx2,
    Avx512,
}

impl Vectors {
    /// The fastest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        macro_rules! has {
            ($($feature:tt)*) => {{
                #[cfg(feature = "std")]
                let found = $(std::is_x86_feature_detected!($feature))&&*;
                #[cfg(not(feature = "std"))]
                let found = cfg!(all($(target_feature = $feature),*));
                found
            }};
        }
        [
            has!("avx2" "fma" "avx512f" "avx512bw" "avx512dq" "avx512vl").then_some(Level::Avx512),
            has!("avx2" "fma").then_some(Level::Avx2),
        ]
        .into_iter()
        .skip(PASSED_OVER.load(Relaxed).into())
        .flatten()
        .map(Self)
    }

    #[inline]
    pub(super) fn has_avx512(self) -> bool {
        matches!(self.0, Level::Avx512)
    }

    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        match self.0 {
            // SAFETY: only `available` makes this level, and it found both features.
            Level::Avx2 => unsafe { avx2(work) },
            // SAFETY: only `available` makes this level, and it found all of the features.
            Level::Avx512 => unsafe { avx512(work) },
        }
    }
}

#[target_feature(enable = "avx2,fma")]
fn avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "fma,avx512f,avx512bw,avx512dq,avx512vl")]
fn avx512<R>(work: impl FnOnce() -> R) -> R {
    work()
}
