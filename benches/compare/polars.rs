//! Polars' kernels for `Decimal128` columns. They round half to even and check the precision, as ours do.

use std::hint::black_box;

use arrow_array::{Decimal128Array, StringArray};
use polars_compute::decimal::{DecimalFmtBuffer, dec128_div, dec128_mul, str_to_dec128};

use crate::suite::{Work, whole};

/// Each allocates its result, and has its scale as data.
pub fn peers<'a>(
    operation: &str,
    a: &'a Decimal128Array,
    b: &'a Decimal128Array,
    texts: &'a StringArray,
) -> Vec<(&'static str, Work<'a>)> {
    fn pairwise<'a>(
        a: &'a Decimal128Array,
        b: &'a Decimal128Array,
        kernel: impl Fn(i128, i128, usize, usize) -> Option<i128> + 'a,
    ) -> Work<'a> {
        whole(a.len(), move || {
            let (precision, scale) = black_box((38, a.scale() as usize));
            let pairs = a.values().iter().zip(b.values());
            pairs.map(|(&a, &b)| kernel(a, b, precision, scale).unwrap_or(0)).collect::<Vec<_>>()
        })
    }
    let scale = black_box(a.scale() as usize);
    let work = match operation {
        "mul" => pairwise(a, b, dec128_mul),
        "div" => pairwise(a, b, dec128_div),
        "to text" => whole(a.len(), move || {
            let (mut buffer, mut bytes) =
                (DecimalFmtBuffer::new(), Vec::with_capacity(a.len() * (8 + scale)));
            let ends = a.iter().map(|count| {
                if let Some(count) = count {
                    bytes.extend_from_slice(
                        buffer.format_dec128(count, scale, false, false).as_bytes(),
                    );
                }
                bytes.len() as i32
            });
            (ends.collect::<Vec<_>>(), bytes)
        }),
        _ => whole(a.len(), move || {
            texts
                .iter()
                .map(|text| str_to_dec128(text?.as_bytes(), 38, scale, false))
                .map(Option::unwrap_or_default)
                .collect::<Vec<_>>()
        }),
    };
    vec![("Polars", work)]
}
