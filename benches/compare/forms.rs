//! Amounts as other systems store them, of 1 to 12 digits and 4 places.

use std::hint::black_box;

use halfeven::{Decimal, DynDecimal, RoundedDecimal};

use crate::operands::numbers;
use crate::suite::{Suite, each};

pub fn rows(suite: &mut Suite) {
    suite.heading("Other systems' bytes");
    let mut row = |name: &str, ours| suite.row(name, ours, vec![]);
    let amounts = numbers::<Decimal<4>>(1, [0.001, 1e8]);
    let values: Vec<_> = amounts.iter().map(|&amount| DynDecimal::from(amount)).collect();
    let rounded: Vec<_> = amounts.iter().map(|&amount| RoundedDecimal::from(amount)).collect();
    let bits: Vec<_> = values.iter().map(|value| value.to_decimal128().unwrap()).collect();
    let keys: Vec<_> = values.iter().map(|value| value.sort_key()).collect();
    let shortest = |value: &DynDecimal| value.write_be_slice(4, &mut [0; 16]).unwrap().to_vec();
    let owned: Vec<_> = values.iter().map(shortest).collect();
    let slices: Vec<_> = owned.iter().map(Vec::as_slice).collect();
    let scale = black_box(4);

    row("`from_decimal128`", each(&bits, |bits| DynDecimal::from_decimal128(bits).ok()));
    row("`to_decimal128`", each(&values, |value| value.to_decimal128().ok()));
    row(
        "`RoundedDecimal::from_decimal128`",
        each(&bits, |bits| RoundedDecimal::from_decimal128(bits).ok()),
    );
    row("`RoundedDecimal::to_decimal128`", each(&rounded, |value| value.to_decimal128().ok()));
    row(
        "`from_be_slice`",
        each(&slices, move |bytes| DynDecimal::from_be_slice(bytes, scale).ok()),
    );
    let write = move |value: DynDecimal| {
        value.write_be_slice(scale, &mut [0; 16]).map(|bytes| black_box(bytes).len()).ok()
    };
    row("`write_be_slice`", each(&values, write));
    let read =
        |value: DynDecimal| DynDecimal::from_exponent(value.raw(), -(value.scale() as i32)).ok();
    row("`from_exponent`", each(&values, read));
    row("`sort_key`", each(&values, DynDecimal::sort_key));
    row("`from_sort_key`", each(&keys, |key| DynDecimal::from_sort_key(&key).ok()));
}
