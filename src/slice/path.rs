//! Compiling one loop for several instruction sets, and choosing among them.

#![allow(unsafe_code)]

use crate::kernel::fpu::rounds_to_nearest;

/// An instruction set that this processor has. The field is private, so holding one proves that.
#[derive(Clone, Copy, Debug)]
pub struct Path(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Portable,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
    Avx2,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
    Avx512,
}

impl Path {
    /// The target's baseline.
    pub const PORTABLE: Self = Self(Level::Portable);

    /// Every path that this processor can run, the fastest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
        let vector = {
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
                has!("avx2" "fma" "avx512f" "avx512bw" "avx512dq" "avx512vl")
                    .then_some(Level::Avx512),
                has!("avx2" "fma").then_some(Level::Avx2),
            ]
        };
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable))))]
        let vector: [Option<Level>; 0] = [];
        vector.into_iter().flatten().chain([Level::Portable]).map(Self)
    }

    #[inline]
    pub fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::PORTABLE)
    }

    /// Whether the processor is known to have AVX2.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
    #[inline]
    pub fn has_avx2(self) -> bool {
        self.0 >= Level::Avx2
    }

    /// Whether a lane of floats is right, and beats the scalar kernels. With two elements at a time and no 64-bit
    /// compare, as in SSE2, it takes twice as long.
    #[inline]
    pub fn suits_floats(self) -> bool {
        rounds_to_nearest()
            && (self.0 != Level::Portable
                || cfg!(any(target_arch = "aarch64", target_feature = "fma")))
    }

    /// Whether [`run`](Self::run) compiles `f64::mul_add` to one instruction.
    #[inline]
    pub fn fuses(self) -> bool {
        cfg!(feature = "std") && self.suits_floats()
    }

    /// Runs `work` with this path's instructions. It must be `#[inline(always)]`, with all that it
    /// calls, or it is compiled for the baseline.
    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        match self.0 {
            Level::Portable => portable(work),
            // SAFETY: only `available` makes this level, and it found both features.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
            Level::Avx2 => unsafe { avx2(work) },
            // SAFETY: only `available` makes this level, and it found all of the features.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
            Level::Avx512 => unsafe { avx512(work) },
        }
    }
}

#[inline(never)]
fn portable<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
#[target_feature(enable = "avx2,fma")]
fn avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(halfeven_portable)))]
#[target_feature(enable = "fma,avx512f,avx512bw,avx512dq,avx512vl")]
fn avx512<R>(work: impl FnOnce() -> R) -> R {
    work()
}
