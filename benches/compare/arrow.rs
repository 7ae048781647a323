//! `arrow_60::compute` beside arrow-rs, with the output's allocation counted for both. The peer multiplies and then
//! casts, truncates a quotient, and wraps a sum.

use arrow_arith::{aggregate, numeric};
use arrow_array::{Array, ArrayRef, Datum, Decimal128Array, Scalar};
use arrow_cast::cast;
use arrow_schema::DataType::{self, Decimal64, Decimal128, Decimal256};
use halfeven::Decimal;
use halfeven::Rounding::HalfEven;
use halfeven::arrow_60::compute;

use crate::decimal::CENTS;
use crate::operands::numbers;
use crate::suite::{Suite, whole};
use crate::wide_columns::{ROWS, array};

fn operands<const SCALE: u32>(ranges: [[f64; 2]; 2]) -> [Decimal128Array; 2] {
    [0, 1]
        .map(|side| array(&numbers::<Decimal<SCALE, i128>>(side as u64 + 1, ranges[side])[..ROWS]))
}

fn row<A, B>(suite: &mut Suite, name: String, ours: impl Fn() -> A, theirs: impl Fn() -> B) {
    suite.row(&name, whole(ROWS, ours), vec![("arrow-rs", whole(ROWS, theirs))]);
}

fn product(suite: &mut Suite, name: String, a: &dyn Array, b: &dyn Datum) {
    let (to, theirs) = (a.data_type(), || numeric::mul(&a, b).unwrap());
    row(
        suite,
        name,
        || compute::mul(&a, b, to, HalfEven).unwrap(),
        || cast(&theirs(), to).unwrap(),
    );
}

fn sum(suite: &mut Suite, name: String, a: &dyn Array, b: &dyn Array) {
    row(
        suite,
        name,
        || compute::add(&a, &b, a.data_type(), HalfEven).unwrap(),
        || numeric::add(&a, &b).unwrap(),
    );
}

fn conversion(suite: &mut Suite, name: String, array: &dyn Array, to: &DataType) -> ArrayRef {
    let ours = || compute::cast(array, to, HalfEven).unwrap();
    row(suite, name, ours, || cast(array, to).unwrap());
    ours()
}

fn rows_for(suite: &mut Suite, name: &str, [a, b]: &[Decimal128Array; 2]) {
    let (to, name) = (a.data_type(), |operation| format!("{name}, {operation}"));
    product(suite, name("mul"), a, b);
    product(
        suite,
        name("× one rate"),
        a,
        &Scalar::new(array(&[Decimal::<6, i128>::from_raw(1_087_654)])),
    );
    let truncated = || cast(&numeric::div(a, b).unwrap(), to).unwrap();
    row(suite, name("div"), || compute::div(a, b, to, HalfEven).unwrap(), truncated);
    conversion(suite, name("rescale"), a, &Decimal128(38, 1));
    sum(suite, name("add"), a, b);
    row(suite, name("sum"), || compute::sum(a, to, HalfEven).unwrap(), || aggregate::sum(a));
    let texts = conversion(suite, name("to text"), a, &DataType::Utf8);
    conversion(suite, name("from text"), &texts, to);
}

pub fn rows(suite: &mut Suite) {
    suite.heading("Arrow arrays");
    let cents = operands::<2>([CENTS; 2]);
    rows_for(suite, "scale 2", &cents);
    let with_nulls = operands::<8>([[0.01, 1e6], [0.01, 1e4]]).map(|array| {
        let kept = array.iter().map(|count| count.filter(|count| count % 20 != 0));
        kept.collect::<Decimal128Array>().with_data_type(array.data_type().clone())
    });
    rows_for(suite, "scale 8 with nulls", &with_nulls);

    conversion(suite, "scale 2, to 18 places".into(), &cents[0], &Decimal128(38, 18));
    let [a, b] = &cents;
    let exact = || compute::mul(a, b, &Decimal128(38, 4), HalfEven).unwrap();
    row(suite, "scale 2, exact mul".into(), exact, || numeric::mul(a, b).unwrap());
    let floats = conversion(suite, "scale 2, to `f64`".into(), &cents[0], &DataType::Float64);
    conversion(suite, "scale 2, from `f64`".into(), &floats, cents[0].data_type());
    for (name, to) in [("`Decimal64`", Decimal64(18, 2)), ("`Decimal256`", Decimal256(76, 2))] {
        let [a, b] = cents.each_ref().map(|array| cast(array, &to).unwrap());
        product(suite, format!("{name}, mul"), &a, &b);
        sum(suite, format!("{name}, add"), &a, &b);
    }
    // The peer can multiply these only in 256 bits.
    let long = operands::<18>([[0.01, 1e9]; 2]);
    let [a, b] = long.each_ref().map(|array| cast(array, &Decimal256(76, 18)).unwrap());
    let to = long[0].data_type();
    let theirs = || cast(&numeric::mul(&a, &b).unwrap(), to).unwrap();
    row(
        suite,
        "scale 18, mul".into(),
        || compute::mul(&long[0], &long[1], to, HalfEven).unwrap(),
        theirs,
    );
    sum(suite, "scale 18, add".into(), &long[0], &long[1]);
}
