//! The number types against the reference, and the checks on the source and the manual.

mod arithmetic;
mod constants;
mod dynamic;
mod forms;
mod grammar;
mod layers;
mod math;
mod mistakes;
mod operators;
mod powers;
mod printf;
mod rounded;
mod signals;
mod text;
