//! `arrow_60::compute` beside arrow-rs, with the output's allocation counted for both. The peer multiplies and then
//! casts, truncates a quotient, and wraps a sum.

use arrow_arith::{aggregate, numeric};
use arrow_array::cast::AsArray;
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

/// The rows that Polars has too. arrow-rs works in `wide`, in case a product needs 256 bits.
fn beside_polars(suite: &mut Suite, name: &str, [a, b]: &[Decimal128Array; 2], wide: &DataType) {
    let (to, [x, y]) = (a.data_type(), [a, b].map(|array| cast(array, wide).unwrap()));
    let texts = cast(a, &DataType::Utf8).unwrap();
    let texts = texts.as_string::<i32>();
    type Call<'a> = &'a dyn Fn() -> ArrayRef;
    let rows: [(_, Call, Call); 4] = [
        ("mul", &|| compute::mul(a, b, to, HalfEven).unwrap(), &|| {
            cast(&numeric::mul(&x, &y).unwrap(), to).unwrap()
        }),
        ("div", &|| compute::div(a, b, to, HalfEven).unwrap(), &|| {
            cast(&numeric::div(&x, &y).unwrap(), to).unwrap()
        }),
        ("to text", &|| compute::cast(a, &DataType::Utf8, HalfEven).unwrap(), &|| {
            cast(a, &DataType::Utf8).unwrap()
        }),
        ("from text", &|| compute::cast(texts, to, HalfEven).unwrap(), &|| {
            cast(texts, to).unwrap()
        }),
    ];
    for (operation, ours, theirs) in rows {
        let peers = [("arrow-rs", whole(a.len(), theirs))].into_iter();
        #[cfg(feature = "polars")]
        let peers = peers.chain(crate::polars::peers(operation, a, b, texts));
        suite.row(&format!("{name}, {operation}"), whole(a.len(), ours), peers.collect());
    }
}

fn rows_for(suite: &mut Suite, name: &str, operands @ [a, b]: &[Decimal128Array; 2]) {
    beside_polars(suite, name, operands, a.data_type());
    let (to, name) = (a.data_type(), |operation| format!("{name}, {operation}"));
    product(
        suite,
        name("× one rate"),
        a,
        &Scalar::new(array(&[Decimal::<6, i128>::from_raw(1_087_654)])),
    );
    conversion(suite, name("rescale"), a, &Decimal128(38, 1));
    sum(suite, name("add"), a, b);
    row(suite, name("sum"), || compute::sum(a, to, HalfEven).unwrap(), || aggregate::sum(a));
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
    // These take a path with branches, which a processor would learn from fewer rows.
    let long = [1, 2].map(|seed| array(&numbers::<Decimal<18, i128>>(seed, [0.01, 1e9])));
    beside_polars(suite, "scale 18", &long, &Decimal256(76, 18));
    sum(suite, "scale 18, add".into(), &long[0].slice(0, ROWS), &long[1].slice(0, ROWS));
}
