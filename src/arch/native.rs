//! A target with no code of its own.

pub use super::portable::*;
