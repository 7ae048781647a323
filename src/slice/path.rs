//! Choosing the instruction set that a loop runs with.

use crate::arch::{SHORT_OF_FLASH, Vectors};
use crate::kernel::fpu::rounds_to_nearest;

/// Whether so many elements repay the setting up of a vector loop. On a microcontroller none do.
#[inline(always)]
pub fn suits_blocks(length: usize) -> bool {
    !SHORT_OF_FLASH && length >= 8
}

/// An instruction set that this processor has. `None` is the target's baseline.
#[derive(Clone, Copy, Debug)]
pub struct Path(pub Option<Vectors>);

impl Path {
    /// Every path that this processor can run.
    #[cfg(test)]
    pub fn available() -> impl Iterator<Item = Self> {
        Vectors::available().map(Some).chain([None]).map(Self)
    }

    #[inline]
    pub fn fastest() -> Self {
        Self(Vectors::available().next())
    }

    /// Whether a lane of floats is right, and beats the scalar kernels. With two elements at a time and no 64-bit
    /// compare, as in SSE2, it takes twice as long.
    #[inline]
    pub fn suits_floats(self) -> bool {
        rounds_to_nearest()
            && (self.0.is_some() || cfg!(any(target_arch = "aarch64", target_feature = "fma")))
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
            Some(vectors) => vectors.run(work),
            None => on_the_baseline(work),
        }
    }
}

#[inline(never)]
fn on_the_baseline<R>(work: impl FnOnce() -> R) -> R {
    work()
}
