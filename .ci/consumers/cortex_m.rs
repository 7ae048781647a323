//! A program that makes one call. `.ci/footprint` writes in the type and the expression, fills the
//! registers and [`Memory`], and runs [`call`].

#![no_std]
#![no_main]
#![allow(unused)]

use core::fmt::{self, Write};
use core::mem::MaybeUninit;

use halfeven::Rounding::*;
use halfeven::*;

type T = TYPE;

/// The arguments that are not in registers, and room for a result.
#[repr(C)]
pub struct Memory {
    double: f64,
    float: f32,
    text: &'static str,
    xs: &'static [T],
    ys: &'static [T],
    out: &'static mut [T],
    result: MaybeUninit<[u64; 64]>,
}

/// A serial port.
struct Port;

impl Write for Port {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the emulator has memory there, which nothing else uses.
        text.bytes().for_each(|byte| unsafe { (0x4000_0000 as *mut u8).write_volatile(byte) });
        Ok(())
    }
}

/// The same counts as another type.
fn cast<Out>(values: &[T]) -> &[Out] {
    const { assert!(size_of::<Out>() == size_of::<T>()) };
    // SAFETY: each call names a type that has the layout of `T`, and for which any bits are valid.
    unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

fn keep<R>(result: R, room: &mut MaybeUninit<[u64; 64]>) {
    const { assert!(size_of::<R>() <= 512) };
    // SAFETY: the room is large enough, and aligned for any type of this target.
    unsafe { room.as_mut_ptr().cast::<R>().write(result) }
}

// SAFETY: nothing else in the program has this name.
#[unsafe(no_mangle)]
extern "C" fn call(a: T, b: T, c: T, memory: &mut Memory) {
    let Memory { double, float, text, xs, ys, ref mut out, ref mut result } = *memory;
    keep(CALL, result);
}

/// The emulator stops here.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: the instruction is undefined, so it does not return.
    unsafe { core::arch::asm!("udf 0", options(noreturn)) }
}
