//! Money, and amounts as people and COBOL write them.

#[cfg(feature = "alloc")]
mod amounts;
#[cfg(feature = "alloc")]
mod exchange;
mod gnucobol;
mod locale;
mod packed;
mod pictures;
