//! `DynDecimal`, on values of 1 to 12 digits and 0 to 8 places, of which a quarter are negative.

use std::hash::{BuildHasher, RandomState};

use halfeven::DynDecimal;
use halfeven::Rounding::HalfEven;
use halfeven::money::{Money, iso};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::decimal::{display, parse};
use crate::operands::{COUNT, both, left};
use crate::suite::{Suite, beside, each};

type Theirs = rust_decimal::Decimal;

/// The scale changes from pair to pair. Within one it is always `equal`, or never.
fn pairs(equal: bool) -> Vec<(DynDecimal, DynDecimal)> {
    let rng = &mut StdRng::seed_from_u64(5);
    let number = |rng: &mut StdRng, scale| {
        let least = 10i128.pow(rng.random_range(0..12));
        let magnitude = rng.random_range(least..10 * least);
        DynDecimal::new(if rng.random_ratio(1, 4) { -magnitude } else { magnitude }, scale).unwrap()
    };
    let mut pair = || {
        let scale = rng.random_range(0..9);
        let other = if equal { scale } else { (scale + rng.random_range(1..9)) % 9 };
        (number(rng, scale), number(rng, other))
    };
    (0..COUNT).map(|_| pair()).collect()
}

fn theirs(value: DynDecimal) -> Theirs {
    Theirs::from_i128_with_scale(value.raw(), value.scale())
}

fn decimax(value: DynDecimal) -> decimax::Dec128 {
    decimax::Dec128::from_parts(value.raw(), value.scale())
}

pub fn rows(suite: &mut Suite) {
    suite.heading("`DynDecimal`");
    for (scales, ours) in [("equal", pairs(true)), ("mixed", pairs(false))] {
        let (peers, add) = (both(&ours, theirs), || each(&ours, |(a, b)| a + b));
        let packed = both(&ours, decimax);
        let both_peers = vec![
            ("rust_decimal", each(&peers, |(a, b)| a + b)),
            ("decimax", each(&packed, |(a, b)| a + b)),
        ];
        suite.row(&format!("add, {scales} scales"), add(), both_peers);
        let fpdec = both(&ours, |x| fpdec::Decimal::new_raw(x.raw(), x.scale() as u8));
        let name = format!("add, {scales} scales, beside an unchecked one");
        suite.row(&name, add(), vec![("fpdec", each(fpdec, |(a, b)| a + b))]);
        beside(
            suite,
            &format!("compare, {scales} scales"),
            each(&ours, |(a, b)| a.cmp(&b)),
            each(&peers, |(a, b)| a.cmp(&b)),
        );
    }
    let ours = pairs(false);
    let (peers, hasher) = (both(&ours, theirs), RandomState::new());
    macro_rules! row {
        ($name:literal, |$operands:pat_param| $ours:expr, $theirs:expr) => {
            beside(suite, $name, each(&ours, |$operands| $ours), each(&peers, |$operands| $theirs));
        };
    }
    let packed = both(&ours, decimax);
    let both_peers = vec![
        ("rust_decimal", each(&peers, |(a, b)| a * b)),
        ("decimax", each(&packed, |(a, b)| a * b)),
    ];
    suite.row("exact mul", each(&ours, |(a, b)| a * b), both_peers);
    let theirs_compared = vec![("decimax", each(&packed, |(a, b)| a.cmp(&b)))];
    suite.row("compare, beside decimax", each(&ours, |(a, b)| a.cmp(&b)), theirs_compared);
    row!("mul to 2 places", |(a, b)| a.mul_to_scale(b, 2, HalfEven).ok(), (a * b).round_dp(2));
    row!("div to 8 places", |(a, b)| a.div_to_scale(b, 8, HalfEven).ok(), (a / b).round_dp(8));
    row!("`%`", |(a, b)| a % b, a % b);
    row!("round to 2 places", |(a, _)| a.round_to_places(2, HalfEven).ok(), a.round_dp(2));
    row!("`normalize`", |(a, _)| a.normalize(), a.normalize());
    row!("hash", |(a, _)| hasher.hash_one(a), hasher.hash_one(a));
    row!("to `f64`", |(a, _)| a.to_f64(), f64::try_from(a).ok());
    let (net, their_net) =
        std::hint::black_box((Money::from_minor(1999, iso::Eur), Theirs::new(1999, 2)));
    row!(
        "as the factor of `Money`",
        |(a, _)| net.mul_round(a, HalfEven).ok(),
        (their_net * a).round_dp(2)
    );
    let texts = ours.iter().map(|(a, _)| format!("{a}\n")).collect::<String>();
    beside(suite, "parse", parse::<DynDecimal>(&texts), parse::<Theirs>(&texts));
    beside(suite, "`Display`", display(left(&ours, |x| x)), display(left(&ours, theirs)));
}
