//! 128-bit columns beside arrow-rs, which multiplies and then casts, truncates a quotient, and wraps a
//! sum. It allocates its results, and we write to a column that is there.

use std::hint::black_box;

use arrow_arith::{aggregate, numeric};
use arrow_array::{Array, Decimal128Array, Scalar};
use arrow_cast::cast;
use arrow_schema::DataType::Decimal128;
use halfeven::Rounding::HalfEven;
use halfeven::{Decimal, slice};
use reference::check;

use crate::columns::kernel;
use crate::decimal::CENTS;
use crate::operands::{numbers, theirs};
use crate::suite::{Suite, beside, whole};

pub const ROWS: usize = 8192;

pub fn array<const SCALE: u32>(values: &[Decimal<SCALE, i128>]) -> Decimal128Array {
    let array: Decimal128Array = values.iter().map(|value| value.raw()).collect();
    array.with_precision_and_scale(38, SCALE as i8).unwrap()
}

fn rows_for<const SCALE: u32>(suite: &mut Suite, name: &str, ranges: [[f64; 2]; 2]) {
    let [a, b] = [0, 1].map(|side| {
        numbers::<Decimal<SCALE, i128>>(side as u64 + 1, ranges[side])[..ROWS].to_vec()
    });
    check::slice::columns(&a[..500], &b[..500], HalfEven);
    let (left, right, same) = (array(&a), array(&b), Decimal128(38, SCALE as i8));
    let rounded = |result: Result<_, _>| cast(&result.unwrap() as &dyn Array, &same).unwrap();
    let mut row = |operation, ours, theirs| {
        suite.row(&format!("column {name} {operation}"), ours, vec![("arrow-rs", theirs)])
    };

    let rate = black_box(Decimal::<6, i128>::from_raw(1_087_654));
    let scalar = Scalar::new(array(&[rate]));
    row(
        "× one rate",
        kernel(&a, |a, out| slice::mul_by(a, rate, out, HalfEven)),
        whole(ROWS, || rounded(numeric::mul(&left, &scalar))),
    );
    row(
        "mul",
        kernel(&a, |a, out| slice::mul(a, &b, out, HalfEven)),
        whole(ROWS, || rounded(numeric::mul(&left, &right))),
    );
    row(
        "div",
        kernel(&a, |a, out| slice::div(a, &b, out, HalfEven)),
        whole(ROWS, || rounded(numeric::div(&left, &right))),
    );
    let mut coarse = vec![Decimal::<1, i128>::ZERO; ROWS];
    let a = &a;
    let ours = whole(ROWS, move || slice::convert(black_box(a), black_box(&mut coarse), HalfEven));
    row("to fewer places", ours, whole(ROWS, || cast(&left, &Decimal128(38, 1)).unwrap()));
    row(
        "add",
        kernel(a, |a, out| slice::add(a, &b, out)),
        whole(ROWS, || numeric::add(&left, &right).unwrap()),
    );
    let (mut running, b) = (a.clone(), &b);
    let both_ways = whole(2 * ROWS, move || {
        slice::add_in_place(black_box(&mut running), b).and(slice::sub_in_place(&mut running, b))
    });
    row("add in place", both_ways, whole(ROWS, || numeric::add(&left, &right).unwrap()));
    row(
        "exact sum",
        whole(ROWS, || slice::sum(black_box(a))),
        whole(ROWS, || aggregate::sum(black_box(&left))),
    );

    let pairs: Vec<_> = a.iter().zip(b).map(|(a, b)| (theirs(a), theirs(b))).collect();
    let their_dot = || {
        black_box(&pairs).iter().map(|(a, b)| a * b).sum::<rust_decimal::Decimal>().round_dp(SCALE)
    };
    beside(
        suite,
        &format!("column {name} `dot`"),
        whole(ROWS, || slice::dot(black_box(a), b, HalfEven)),
        whole(ROWS, their_dot),
    );
}

pub fn rows(suite: &mut Suite) {
    suite.heading("Columns of 128 bits");
    rows_for::<2>(suite, "`Decimal<2, i128>`", [CENTS; 2]);
    rows_for::<8>(suite, "`Decimal<8, i128>`", [[0.01, 1e6], [0.01, 1e4]]);

    let [a, b] =
        [1, 2].map(|seed| numbers::<Decimal<18, i128>>(seed, [0.01, 1e9])[..ROWS].to_vec());
    let by_loop = kernel(&a, |a, out| {
        let theirs = |x: &Decimal<18, i128>| fin_decimal::Decimal128::<18>(x.raw());
        out.iter_mut()
            .zip(a.iter().zip(&b))
            .for_each(|(slot, (a, b))| *slot = Decimal::from_raw((theirs(a) * theirs(b)).0));
        Ok(())
    });
    let ours = kernel(&a, |a, out| slice::mul(a, &b, out, HalfEven));
    suite.row("column `Decimal<18, i128>` mul, past 64 bits", ours, vec![("fin_decimal", by_loop)]);
}
