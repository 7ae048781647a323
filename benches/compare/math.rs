//! Elementary functions, beside the peers that round them correctly on ordinary arguments, and beside `f64`.

use std::hint::black_box;

use fixed_analytics::ops as analytics;
use g_math::fixed_point::{DecimalFixed, Q16_16, Q32_32, Q64_64};
use halfeven::Rounding::HalfEven;
use halfeven::{Decimal, I16F16, I32F32, I64F64, Number, dec, math};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use reference::{BigInt, Subject};
use rust_decimal::MathematicalOps;

use crate::operands::{both, theirs};
use crate::suite::{Suite, Work, each};

const COUNT: usize = 8192;

/// Pairs of arguments for each function, with every low digit random.
struct Arguments<T> {
    exp: Vec<(T, T)>,
    ln: Vec<(T, T)>,
    pow: Vec<(T, T)>,
    sin: Vec<(T, T)>,
    atan2: Vec<(T, T)>,
}

impl<T: Subject> Arguments<T> {
    fn new() -> Self {
        let rng = &mut StdRng::seed_from_u64(7);
        // The first of a pair is `shape` of a uniform value.
        let mut pairs = |low: f64, high: f64, shape: fn(f64) -> f64, second: f64| {
            let mut pair = || {
                let floats =
                    [shape(rng.random_range(low..high)), rng.random_range(-second..second)];
                let number = |float| T::from_f64(float, HalfEven).unwrap().count();
                let mut filled = |count: BigInt| {
                    let spare_bits = count.bits().saturating_sub(50);
                    T::with_count(&(count + rng.random::<u64>() % (1 << spare_bits)))
                };
                (filled(number(floats[0])), filled(number(floats[1])))
            };
            (0..COUNT).map(|_| pair()).collect()
        };
        Self {
            exp: pairs(-10.0, 10.0, |x| x, 1.0),
            ln: pairs(-6.9, 10.3, f64::exp, 1.0),
            pow: pairs(-4.6, 4.6, f64::exp, 2.0),
            sin: pairs(-6.3, 6.3, |x| x, 1.0),
            atan2: pairs(-100.0, 100.0, |x| x, 100.0),
        }
    }
}

/// A peer's `function`, on the same arguments in its own type.
fn on<'a, T: Copy, P: Copy + 'a, R>(
    pairs: &[(T, T)],
    convert: impl Fn(T) -> P,
    function: impl Fn(P, P) -> R + 'a,
) -> Work<'a> {
    each(both(pairs, convert), move |(x, y)| function(x, y))
}

/// The rows of one type, given the peers for exp, ln, pow, sin and atan2.
fn of_type<T: Subject + Number>(
    suite: &mut Suite,
    name: &str,
    arguments: &Arguments<T>,
    peers: [Vec<(&str, Work)>; 5],
) {
    let Arguments { exp, ln, pow, sin, atan2 } = arguments;
    let ours = || {
        [
            ("exp", each(exp, |(x, _)| math::exp::<T>(x, HalfEven).ok())),
            ("ln", each(ln, |(x, _)| math::ln::<T>(x, HalfEven).ok())),
            ("pow", each(pow, |(x, y)| math::pow::<T>(x, y, HalfEven).ok())),
            ("sin", each(sin, |(x, _)| math::sin::<T>(x, HalfEven).ok())),
            ("atan2", each(atan2, |(y, x)| math::atan2::<T>(y, x, HalfEven).ok())),
        ]
    };
    let floats = [
        on(exp, T::to_f64, |x, _| x.exp()),
        on(ln, T::to_f64, |x, _| x.ln()),
        on(pow, T::to_f64, f64::powf),
        on(sin, T::to_f64, |x, _| x.sin()),
        on(atan2, T::to_f64, f64::atan2),
    ];
    for ((function, ours), peers) in ours().into_iter().zip(peers) {
        suite.row(&format!("`{name}` {function}"), ours, peers);
    }
    if size_of::<T>() <= 8 {
        for ((function, ours), float) in ours().into_iter().zip(floats) {
            suite.row(
                &format!("`{name}` {function}, beside a float"),
                ours,
                vec![("`f64`", float)],
            );
        }
    }
}

macro_rules! decimal {
    ($suite:ident, $T:ty, $scale:literal) => {
        let arguments = Arguments::<$T>::new();
        let Arguments { exp, ln, pow, sin, atan2 } = &arguments;
        let g = |x: $T| DecimalFixed::<$scale>::from_raw(x.raw() as _);
        let rs = |x: $T| x.to_string().parse::<decimal_rs::Decimal>().unwrap();
        let (places, digits) = ($scale, $scale);
        let peers = [
            vec![
                ("g_math", on(exp, g, |x, _| x.exp())),
                ("rust_decimal", on(exp, theirs, move |x, _| x.exp().round_dp(places))),
            ],
            vec![
                ("g_math", on(ln, g, |x, _| x.ln())),
                ("decimal-rs", on(ln, rs, move |x, _| x.ln().map(|ln| ln.round(digits)))),
            ],
            vec![
                ("rust_decimal", on(pow, theirs, move |x, y| x.powd(y).round_dp(places))),
                ("decimal-rs", on(pow, rs, move |x, y| x.checked_pow(&y).map(|z| z.round(digits)))),
            ],
            vec![
                ("g_math", on(sin, g, |x, _| x.sin())),
                ("rust_decimal", on(sin, theirs, move |x, _| x.sin().round_dp(places))),
            ],
            vec![("g_math", on(atan2, g, |y, x| y.atan2(x)))],
        ];
        of_type($suite, stringify!($T), &arguments, peers);
    };
}

macro_rules! binary {
    ($suite:ident, $T:ident, $G:ident) => {
        let arguments = Arguments::<$T>::new();
        let (g, a) = (|x: $T| $G::from_raw(x.raw()), |x: $T| fixed::types::$T::from_bits(x.raw()));
        let Arguments { exp, ln, pow, sin, atan2 } = &arguments;
        let peers = [
            [on(exp, g, |x, _| x.exp()), on(exp, a, |x, _| analytics::exp(x))],
            [on(ln, g, |x, _| x.ln()), on(ln, a, |x, _| analytics::ln(x))],
            [on(pow, g, |x, y| x.pow(y)), on(pow, a, analytics::pow)],
            [on(sin, g, |x, _| x.sin()), on(sin, a, |x, _| analytics::sin(x))],
            [on(atan2, g, |y, x| y.atan2(x)), on(atan2, a, analytics::atan2)],
        ];
        let named = peers.map(|[g, a]| vec![("g_math", g), ("fixed_analytics", a)]);
        of_type($suite, stringify!($T), &arguments, named);
    };
}

/// The functions that have no row above, and the slow tiers.
fn others(suite: &mut Suite) {
    type D = Decimal<8>;
    let Arguments { ln, sin, .. } = &Arguments::<D>::new();
    let sines = &both(sin, D::sin);
    macro_rules! beside_float {
        ($($name:literal, $pairs:ident, |$x:ident| $ours:expr, $float:expr;)*) => {$(
            let float = vec![("`f64`", on($pairs, D::to_f64, |$x, _| $float))];
            suite.row(concat!("`Decimal<8>` ", $name), each($pairs, |($x, _)| $ours), float);
        )*};
    }
    beside_float! {
        "log10", ln, |x| x.log10(), x.log10();
        "cube root", ln, |x| x.root(3), x.cbrt();
        "`math::sqrt`, to 12 places", ln, |x| math::sqrt::<Decimal<12>>(x, HalfEven).ok(), x.sqrt();
        "sin_cos", sin, |x| x.sin_cos(), x.sin_cos();
        "tan", sin, |x| x.tan(), x.tan();
        "asin", sines, |x| x.asin(), x.asin();
    }
    type Wide = Decimal<70, halfeven::I256>;
    let (wide, few) = (&both(&ln[..64], |x| x.convert::<Wide>(HalfEven).unwrap()), &sin[..64]);
    let exact = each(few, |_| math::pow::<D>(black_box(dec!(6.25)), dec!(1.5), HalfEven).ok());
    let square = each(few, |_| math::sqrt::<D>(black_box(dec!(6.25)), HalfEven).ok());
    suite.row("an exact square root", square, vec![]);
    suite.row("an exact power", exact, vec![]);
    let floor = halfeven::Rounding::Floor;
    let at = |x: i64| black_box(D::from_raw(x * 25_000_000));
    suite.row(
        "an exact power, by `Floor`",
        each(few, |_| at(25).pow_round(at(6), floor).ok()),
        vec![],
    );
    suite.row("sin 0, by `Floor`", each(few, |_| at(0).sin_round(floor).ok()), vec![]);
    suite.row("ln 1, by `Floor`", each(few, |_| at(4).ln_round(floor).ok()), vec![]);
    suite.row("a quarter turn, by `Floor`", each(few, |_| at(2).cos_pi_round(floor).ok()), vec![]);
    suite.row("ln to 70 places", each(wide, |(x, _)| x.ln()), vec![]);
    suite.row("pow to 70 places", each(wide, |(x, _)| x.pow(dec!(0.7))), vec![]);
}

pub fn rows(suite: &mut Suite) {
    suite.heading("Elementary functions");
    decimal!(suite, Decimal<8>, 8);
    decimal!(suite, Decimal<18, i128>, 18);
    binary!(suite, I16F16, Q16_16);
    binary!(suite, I32F32, Q32_32);
    binary!(suite, I64F64, Q64_64);
    others(suite);
}
