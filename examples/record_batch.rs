//! The column kernels over an Arrow record batch, with its nulls respected.
//!
//! `cargo run --example record_batch --features arrow-60`

use std::sync::Arc;

use arrow_array::{ArrayRef, Decimal64Array, RecordBatch};
use halfeven::arrow_60::{self, Column};
use halfeven::slice::{self, Accumulator};
use halfeven::{Decimal, Rounding};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let prices = Decimal64Array::from(vec![Some(1999), None, Some(250), Some(10_001)])
        .with_precision_and_scale(12, 2)?;
    let quantities =
        Decimal64Array::from(vec![3000, 1000, 125, 500]).with_precision_and_scale(9, 3)?;
    let batch = RecordBatch::try_from_iter([
        ("price", Arc::new(prices) as ArrayRef),
        ("quantity", Arc::new(quantities)),
    ])?;

    let prices = Column::<Decimal<2>>::new(&batch["price"])?;
    let quantities: &[Decimal<3>] = arrow_60::as_slice(&batch["quantity"])?;
    let (mut amounts, mut total) = (vec![Decimal::<2>::ZERO; prices.len()], Accumulator::new());
    for (start, run) in prices.runs() {
        let rows = start..start + run.len();
        slice::mul(run, &quantities[rows.clone()], &mut amounts[rows.clone()], Rounding::HalfEven)?;
        total.add_products(run, &quantities[rows])?;
    }

    let amounts = arrow_60::from_vec(amounts, batch["price"].nulls().cloned(), 18)?;
    for amount in Column::<Decimal<2>>::new(&amounts)?.iter() {
        println!("{:>8}", amount.map_or("null".to_owned(), |amount| amount.to_string()));
    }
    println!("{:>8} in all, rounded once", total.total(Rounding::HalfEven)?);
    Ok(())
}
