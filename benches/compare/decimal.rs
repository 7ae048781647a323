//! Decimals, beside every peer that rounds to nearest.

use std::fmt::{Display, Write};
use std::hint::black_box;
use std::str::FromStr;

use fixnum::ops::{RoundMode, RoundingDiv, RoundingMul};
use fixnum::typenum::{U2, U8, U18};
use fpdec::{DivRounded, MulRounded, Round};
use halfeven::Rounding::{Floor, HalfAwayFromZero, HalfEven};
use halfeven::slice::Divisor;
use halfeven::{Buffer, Decimal, I256};
use primitive_fixed_point_decimal::ConstScaleFpdec;

use crate::operands::{both, left, lines, pairs};
use crate::suite::{Suite, Work, each};

pub const CENTS: [f64; 2] = [0.01, 1e7];

pub fn display<'a, T: Display + Copy + 'a>(values: Vec<T>) -> Work<'a> {
    let mut text = String::new();
    each(values, move |value| {
        text.clear();
        write!(text, "{value}").map(|()| black_box(text.as_str()).len())
    })
}

pub fn parse<T: FromStr>(texts: &str) -> Work<'_> {
    each(lines(texts), |text| text.parse::<T>().ok())
}

/// The rows of one scale and storage. Each peer spells its type in its own way, hence the macro.
/// With `places` to round to, it has all the rows, and without only mul and div.
macro_rules! rows_for {
    ($suite:ident, $name:literal, $scale:literal, $int:ty, $fin:ident, $scaled:ident, $precision:ty, $operands:expr $(, places: $places:literal)?) => {{
        type Ours = Decimal<$scale, $int>;
        type Pfpd = ConstScaleFpdec<$int, $scale>;
        type Fin = fin_decimal::$fin<$scale>;
        type Fixnum = fixnum::FixedPoint<$int, $precision>;
        let (suite, operands): (&mut Suite, Vec<(Ours, Ours)>) = ($suite, $operands);
        let row = |operation: &str| format!("{} {operation}", $name);
        let pfpd = |x: Ours| Pfpd::from_mantissa(x.raw());
        let fin = |x: Ours| -> Fin { fin_decimal::$fin(x.raw()) };
        let fixnum = |x: Ours| Fixnum::from_bits(x.raw());
        let fpdec = |x: Ours| fpdec::Decimal::new_raw(x.raw().into(), $scale);
        let scaled = |x: Ours| x.to_string().parse::<decimal_scaled::$scaled<$scale>>().unwrap();
        let rust_decimal = |x: Ours| x.to_string().parse::<rust_decimal::Decimal>().unwrap();

        suite.row(&row("mul"), each(&operands, |(a, b)| a.checked_mul(b)), vec![
            ("pfpd", each(both(&operands, pfpd), |(a, b)| -> Option<Pfpd> { a.checked_mul(b) })),
            ("fin_decimal", each(both(&operands, fin), |(a, b)| a.checked_mul(b))),
            ("fixnum", each(both(&operands, fixnum), |(a, b)| a.rmul(b, RoundMode::Nearest).ok())),
            ("fpdec", each(both(&operands, fpdec), |(a, b)| a.mul_rounded(b, $scale))),
            ("decimal-scaled", each(both(&operands, scaled), |(a, b)| a.checked_mul(b))),
            ("rust_decimal", each(both(&operands, rust_decimal), |(a, b)| a.checked_mul(b).map(|x| x.round_dp($scale)))),
        ]);
        suite.row(&row("div"), each(&operands, |(a, b)| a.checked_div(b)), vec![
            ("pfpd", each(both(&operands, pfpd), |(a, b)| -> Option<Pfpd> { a.checked_div(b) })),
            ("fin_decimal", each(both(&operands, fin), |(a, b)| a.checked_div(b))),
            ("fixnum", each(both(&operands, fixnum), |(a, b)| a.rdiv(b, RoundMode::Nearest).ok())),
            ("fpdec", each(both(&operands, fpdec), |(a, b)| a.div_rounded(b, $scale))),
            ("decimal-scaled", each(both(&operands, scaled), |(a, b)| a.checked_div(b))),
            ("rust_decimal", each(both(&operands, rust_decimal), |(a, b)| a.checked_div(b).map(|x| x.round_dp($scale)))),
        ]);
        $(
            type Nexus = nexus_decimal::Decimal<$int, $scale>;
            let (values, nexus) = (left(&operands, |x| x), |x: Ours| Nexus::from_raw(x.raw()));
            if $scale > $places { suite.row(&row("round to 2 places"), each(&values, |x| x.round_to_places($places, HalfEven).ok()), vec![
                ("pfpd", each(left(&operands, pfpd), |x| x.round(2))),
                ("fin_decimal", each(left(&operands, fin), |x| x.round_dp(2, fin_decimal::Rounding::HalfEven))),
                ("nexus", each(left(&operands, nexus), |x| x.round_dp(2))),
                ("fpdec", each(left(&operands, fpdec), |x| x.round(2))),
                ("rust_decimal", each(left(&operands, rust_decimal), |x| x.round_dp(2))),
            ]); }

            let full = left(&operands, |x| x.to_string()).join("\n");
            let mixed = left(&operands, |x| format!("{x:.*}", (x.raw().unsigned_abs() % ($scale + 1)) as usize)).join("\n");
            for (operation, texts) in [("parse", &full), ("parse, mixed places", &mixed)] {
                suite.row(&row(operation), parse::<Ours>(texts), vec![
                    ("pfpd", parse::<Pfpd>(texts)),
                    ("fin_decimal", parse::<Fin>(texts)),
                    ("nexus", each(lines(texts), |text| Nexus::from_str_exact(text).ok())),
                    ("fixnum", parse::<Fixnum>(texts)),
                    ("fpdec", parse::<fpdec::Decimal>(texts)),
                    ("rust_decimal", parse::<rust_decimal::Decimal>(texts)),
                ]);
            }
            let (mut buffer, mut bytes) = (Buffer::new(), [0; 64]);
            suite.row(&row("write to a buffer"), each(&values, |x| black_box(buffer.format(x)).len()), vec![
                ("nexus", each(left(&operands, nexus), |x| {
                    let length = x.write_to_buf(&mut bytes);
                    black_box(&bytes[..length]).len()
                })),
            ]);
            suite.row(&row("`Display`"), display(values.clone()), vec![
                ("pfpd", display(left(&operands, pfpd))),
                ("fin_decimal", display(left(&operands, fin))),
                ("nexus", display(left(&operands, nexus))),
                ("fixnum", display(left(&operands, fixnum))),
                ("rust_decimal", display(left(&operands, rust_decimal))),
            ]);

            // pfpd's conversions are correctly rounded only while the count fits a float's 53 bits.
            let (floats, narrow) = (left(&operands, Ours::to_f64), <$int>::BITS == 64);
            let mut peers = vec![("fpdec", each(left(&operands, fpdec), f64::from))];
            peers.extend(narrow.then(|| ("pfpd", each(left(&operands, pfpd), f64::from))));
            suite.row(&row("to `f64`"), each(&values, Ours::to_f64), peers);
            let mut peers = vec![("fpdec", each(&floats, |x| fpdec::Decimal::try_from(x).ok()))];
            peers.extend(narrow.then(|| ("pfpd", each(&floats, |x| Pfpd::try_from(x).ok()))));
            suite.row(&row("from `f64`"), each(&floats, |x| Ours::from_f64(x, HalfEven).ok()), peers);
        )?
    }};
}

pub fn rows(suite: &mut Suite) {
    suite.heading("Decimals");
    let (cents, eighths, small) =
        (pairs(CENTS, CENTS), pairs([0.01, 1e6], [0.01, 1e4]), pairs([0.01, 1e9], [0.01, 1e9]));
    let bare = each(both(&cents, Decimal::raw), |(a, b): (i64, i64)| a.checked_add(b));
    suite.row(
        "`Decimal<2>` add",
        each(&cents, |(a, b)| a.checked_add(b)),
        vec![("checked `i64`", bare)],
    );
    let bare = each(both(&small, Decimal::raw), |(a, b): (i128, i128)| a.checked_add(b));
    suite.row(
        "`Decimal<18, i128>` add",
        each(&small, |(a, b)| a.checked_add(b)),
        vec![("checked `i128`", bare)],
    );

    rows_for!(suite, "`Decimal<2>`", 2, i64, Decimal, D18, U2, cents, places: 2);
    rows_for!(suite, "`Decimal<8>`", 8, i64, Decimal, D18, U8, eighths.clone(), places: 2);
    rows_for!(suite, "`Decimal<18, i128>`", 18, i128, Decimal128, D38, U18, small.clone(), places: 2);
    rows_for!(
        suite,
        "`Decimal<18, i128>` wide",
        18,
        i128,
        Decimal128,
        D38,
        U18,
        pairs([1e9, 1e15], [20.0, 1e5])
    );
    other_modes(suite, &eighths);
    prepared_divisor(suite, &small);
    on_256_bits(suite, &both(&small, |x| x.convert(HalfEven).unwrap()));
}

/// What the generic type costs: each mode beside a kernel written for that mode alone.
fn other_modes(suite: &mut Suite, operands: &[(Decimal<8>, Decimal<8>)]) {
    const ONE: i128 = 100_000_000;
    let raw = both(operands, |x| i128::from(x.raw()));
    let floor = each(&raw, |(a, b)| {
        i64::try_from((i128::from(a as i64) * i128::from(b as i64)).div_euclid(ONE)).ok()
    });
    suite.row(
        "`Decimal<8>` mul, `Floor`",
        each(operands, |(a, b)| a.mul_round(b, Floor).ok()),
        vec![("plain `i128`", floor)],
    );
    let pfpd = both(operands, |x| ConstScaleFpdec::<i64, 8>::from_mantissa(x.raw()));
    let peer = || {
        vec![(
            "pfpd",
            each(&pfpd, |(a, b)| -> Option<ConstScaleFpdec<i64, 8>> { a.checked_mul(b) }),
        )]
    };
    let away = each(operands, |(a, b)| a.mul_round(b, HalfAwayFromZero).ok());
    suite.row("`Decimal<8>` mul, `HalfAwayFromZero`", away, peer());
    let mode = black_box(HalfAwayFromZero);
    suite.row(
        "`Decimal<8>` mul, mode chosen at run time",
        each(operands, |(a, b)| a.mul_round(b, mode).ok()),
        peer(),
    );
}

fn prepared_divisor(suite: &mut Suite, operands: &[(Decimal<18, i128>, Decimal<18, i128>)]) {
    let (values, rate) =
        (left(operands, |x| x), black_box(halfeven::lit!(1234.567890123456789012)));
    let divisor = Divisor::new(rate).unwrap();
    let plain = each(&values, |x| x.checked_div(rate));
    suite.row(
        "`Decimal<18, i128>` by a `Divisor`",
        each(&values, |x| divisor.divide(x, HalfEven).ok()),
        vec![("our `/`", plain)],
    );
}

/// The plain way overflows sooner than ours, since its product has only 256 bits. So does ruint, which also truncates and has no sign.
fn on_256_bits(suite: &mut Suite, operands: &[(Decimal<18, I256>, Decimal<18, I256>)]) {
    const ONE: I256 = I256::new(10i128.pow(18));
    fn half_even(dividend: I256, divisor: I256) -> Option<I256> {
        let (quotient, remainder) = dividend.checked_div_rem(divisor)?;
        let away = remainder.unsigned_abs() * 2 + (quotient & 1).as_u256() > divisor.unsigned_abs();
        quotient.checked_add(if away { dividend.signum() * divisor.signum() } else { I256::ZERO })
    }
    let raw = both(operands, Decimal::raw);
    let unsigned = both(operands, |x| ruint::aliases::U256::from(x.raw().unsigned_abs().as_u128()));
    let one = ruint::aliases::U256::from(ONE.as_u64());
    let plain = each(&raw, |(a, b)| half_even(a.checked_mul(b)?, ONE));
    suite.row(
        "`Decimal<18, I256>` mul",
        each(operands, |(a, b)| a.checked_mul(b)),
        vec![
            ("plain ethnum", plain),
            ("ruint", each(&unsigned, |(a, b)| Some(a.checked_mul(b)? / one))),
        ],
    );
    let plain = each(&raw, |(a, b)| half_even(a.checked_mul(ONE)?, b));
    suite.row(
        "`Decimal<18, I256>` div",
        each(operands, |(a, b)| a.checked_div(b)),
        vec![
            ("plain ethnum", plain),
            ("ruint", each(&unsigned, |(a, b)| a.checked_mul(one)?.checked_div(b))),
        ],
    );
}
