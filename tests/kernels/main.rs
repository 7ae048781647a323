//! What differs between instruction sets, or once it is optimised. CI runs these in a release build too.

mod divide;
mod dsp;
mod floats;
#[cfg(target_arch = "x86_64")]
mod processor_state;
mod slice;
