//! Checks exp, ln, sqrt, sin, cos and atan of `I16F16` on all 2^32 arguments.
//!
//! The expected result comes from std's `f64` function, which shares nothing with ours. Each argument is rounded
//! half to even and by `Floor`, which between them tell in which half unit the result lies. Where the estimate is too
//! near the edge of a half unit to tell, the reference decides, in every mode.
//!
//! Usage: `exhaustive [STRIDE]`, which checks one block of arguments in each `STRIDE`.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::{env, thread};

use halfeven::Rounding::{self, Floor, HalfEven};
use halfeven::{Error, I16F16, math};
use reference::Subject;
use reference::check::math::in_every_mode;
use reference::check::rounds;
use reference::elementary::Function;

const PER_ONE: f64 = 65_536.0;

/// What an estimate may be off by, as a part of itself. That is at least 128 units in its last place, and glibc's
/// functions are good to about one.
const MARGIN: f64 = 1.0 / (1u64 << 45) as f64;

/// A block is the arguments that share their top 16 bits.
const BLOCKS: u32 = 1 << 16;

/// Where the true result lies.
enum Verdict {
    /// Strictly between this many half units and one more.
    Between(i64),
    Fails(Error),
    TooClose,
}

fn judge(function: Function, estimate: f64) -> Verdict {
    let halves = match function {
        Function::Root(_) if estimate.is_nan() => return Verdict::Fails(Error::NegativeRoot),
        Function::Ln if !estimate.is_finite() => return Verdict::Fails(Error::OutOfDomain),
        // The float underflows, but the true value is above zero.
        Function::Exp if estimate < 1e-100 => return Verdict::Between(0),
        Function::Exp if estimate > 2.0 * PER_ONE => return Verdict::Fails(Error::Overflow),
        _ => estimate * 2.0 * PER_ONE,
    };
    let truncated = halves as i64;
    let fraction = (halves - truncated as f64).abs();
    if fraction.min(1.0 - fraction) > halves.abs() * MARGIN {
        Verdict::Between(truncated - i64::from(halves < 0.0))
    } else {
        Verdict::TooClose
    }
}

fn ask_the_reference(function: Function, x: I16F16) {
    if function != Function::Root(2) {
        return in_every_mode::<I16F16>(function, x, x);
    }
    // Every exact root is a close call, and the reference's series take milliseconds over each.
    let root = x.value().root_between(&(I16F16::format().per_one * 2));
    Rounding::ALL
        .into_iter()
        .for_each(|mode| rounds::<I16F16>(math::sqrt(x, mode), &root, mode, &x));
}

/// Panics at a wrong result, and otherwise gives the number of close calls.
fn check_block(
    block: u32,
    function: Function,
    estimate: impl Fn(f64) -> f64,
    ours: impl Fn(I16F16, Rounding) -> Result<I16F16, Error>,
) -> u32 {
    let number = |count: i64| count.try_into().map(I16F16::from_bits).or(Err(Error::Overflow));
    let mut close_calls = 0;
    for low in 0..=u16::MAX {
        let x = I16F16::from_bits((block << 16 | u32::from(low)) as i32);
        let expected = match judge(function, estimate(f64::from(x.raw()) / PER_ONE)) {
            Verdict::Between(halves) => [number((halves + 1) >> 1), number(halves >> 1)],
            Verdict::Fails(error) => [Err(error); 2],
            Verdict::TooClose => {
                ask_the_reference(function, x);
                close_calls += 1;
                continue;
            }
        };
        assert_eq!([ours(x, HalfEven), ours(x, Floor)], expected, "{function:?} of {x}");
    }
    close_calls
}

fn check(
    stride: u32,
    function: Function,
    estimate: impl Fn(f64) -> f64 + Sync,
    ours: impl Fn(I16F16, Rounding) -> Result<I16F16, Error> + Sync,
) {
    let [next, checked, close_calls] = [0; 3].map(AtomicU32::new);
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let block @ ..BLOCKS = next.fetch_add(stride, Relaxed) {
                    close_calls.fetch_add(check_block(block, function, &estimate, &ours), Relaxed);
                    checked.fetch_add(1, Relaxed);
                }
            });
        }
    });
    let (arguments, close_calls) =
        (u64::from(checked.into_inner()) << 16, close_calls.into_inner());
    println!("{function:?}: {arguments} arguments agree, {close_calls} of them by the reference");
}

fn main() {
    let stride = env::args().nth(1).map_or(Some(1), |text| text.parse().ok());
    let stride = stride.filter(|n| (1..=BLOCKS).contains(n)).expect("a stride is from 1 to 65536");
    check(stride, Function::Exp, f64::exp, math::exp);
    check(stride, Function::Ln, f64::ln, math::ln);
    check(stride, Function::Root(2), f64::sqrt, math::sqrt);
    check(stride, Function::Sin, f64::sin, math::sin);
    check(stride, Function::Cos, f64::cos, math::cos);
    check(stride, Function::Atan, f64::atan, math::atan);
}

#[test]
#[should_panic = "Sin of"]
fn one_result_that_is_off_by_a_unit_is_found() {
    let slipped = |x: I16F16, mode| {
        let slip = I16F16::from_bits((x.raw() == 12_345).into());
        math::sin(x, mode).map(|sine: I16F16| sine + slip)
    };
    check_block(0, Function::Sin, f64::sin, slipped);
}
