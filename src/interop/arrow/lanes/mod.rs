//! Lanes for columns whose width and scale are data. Nothing here names a version of Arrow, so it is compiled once.

pub mod append;
pub mod operation;
pub mod pass;
