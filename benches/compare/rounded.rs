//! `RoundedDecimal`. A short operand has 3 to 8 digits and 0 to 4 places, and a long one is a quotient of two that did not end.

use halfeven::RoundedDecimal;
use halfeven::Rounding::HalfEven;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rust_decimal::{Decimal as Theirs, MathematicalOps};

use crate::decimal::{display, parse};
use crate::operands::COUNT;
use crate::suite::{Suite, beside, each};

type Pairs<T> = Vec<(T, T)>;

fn pairs(long: bool) -> (Pairs<RoundedDecimal>, Pairs<Theirs>) {
    let rng = &mut StdRng::seed_from_u64(34);
    let mut short = || {
        let least = 10i64.pow(rng.random_range(2..8));
        let count = rng.random_range(least..10 * least) * if rng.random() { -1 } else { 1 };
        let scale = rng.random_range(0..5);
        (RoundedDecimal::new(count, scale), Theirs::new(count, scale))
    };
    let mut operand = || loop {
        let (a, b) = (short(), short());
        match a.0 / b.0 {
            _ if !long => return a,
            quotient if quotient.normalize().scale() > 20 => return (quotient, a.1 / b.1),
            _ => {}
        }
    };
    (0..COUNT).map(|_| (operand(), operand())).map(|(a, b)| ((a.0, b.0), (a.1, b.1))).unzip()
}

pub fn rows(suite: &mut Suite) {
    suite.heading("`RoundedDecimal`");
    for (length, (ours, peers)) in [("short", pairs(false)), ("long", pairs(true))] {
        macro_rules! row {
            ($name:literal, |$operands:pat_param| $both:expr) => {
                row!($name, |$operands| $both, $both)
            };
            ($name:literal, |$operands:pat_param| $ours:expr, $theirs:expr) => {
                let name = format!("{length} {}", $name);
                beside(
                    suite,
                    &name,
                    each(&ours, |$operands| $ours),
                    each(&peers, |$operands| $theirs),
                );
            };
        }
        row!("add", |(a, b)| a + b);
        row!("mul", |(a, b)| a * b);
        row!("div", |(a, b)| a / b);
        row!("formula", |(a, b)| (a / b * a + b) / (a * a + b * b) - a);
        row!("`%`", |(a, b)| a % b);
        row!("compare", |(a, b)| a.cmp(&b));
        row!("round to 2 places", |(a, _)| a.round_to_places(2, HalfEven), a.round_dp(2));
        let (ours, peers) = (&ours[..1024], &peers[..1024]);
        let name = |operation| format!("{length} {operation}");
        beside(
            suite,
            &name("sqrt"),
            each(ours, |(a, _)| a.abs().sqrt()),
            each(peers, |(a, _)| a.abs().sqrt()),
        );
        beside(
            suite,
            &name("ln"),
            each(ours, |(a, _)| a.abs().ln()),
            each(peers, |(a, _)| a.abs().ln()),
        );
        let (ours, peers): (Vec<_>, Vec<_>) =
            ours.iter().zip(peers).map(|(ours, theirs)| (ours.0, theirs.0)).unzip();
        let texts = peers.iter().map(|a| format!("{a}\n")).collect::<String>();
        beside(suite, &name("parse"), parse::<RoundedDecimal>(&texts), parse::<Theirs>(&texts));
        beside(suite, &name("`Display`"), display(ours), display(peers));
    }
}
