//! A portfolio valued on any number of threads, to the same bits. Doubles do not manage that.

use std::error::Error;
use std::thread;

use halfeven::slice::{Accumulator, SliceError};
use halfeven::{Decimal, Rounding};

type Price = Decimal<4>;
type Quantity = Decimal<3, i32>;

fn value_of(
    prices: &[Price],
    quantities: &[Quantity],
) -> Result<(Accumulator<Price, Quantity>, f64), SliceError> {
    let mut exact = Accumulator::new();
    exact.add_products(prices, quantities)?;
    Ok((
        exact,
        prices
            .iter()
            .zip(quantities)
            .map(|(price, quantity)| price.to_f64() * quantity.to_f64())
            .sum(),
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    let position = |n: i64| {
        (
            Price::from_raw(n * n % 99_999_989),
            Quantity::from_raw((n * 7919 % 2_000_003) as i32 - 900_000),
        )
    };
    let (prices, quantities): (Vec<_>, Vec<_>) = (0..1_000_000).map(position).unzip();

    for threads in [1, 2, 3, 8] {
        let share = prices.len().div_ceil(threads);
        let parts = thread::scope(|scope| {
            let shares = prices.chunks(share).zip(quantities.chunks(share));
            let workers: Vec<_> = shares
                .map(|(prices, quantities)| scope.spawn(|| value_of(prices, quantities)))
                .collect();
            workers
                .into_iter()
                .map(|worker| worker.join().expect("a worker does not panic"))
                .collect::<Result<Vec<_>, _>>()
        })?;
        let (mut exact, mut float) = (Accumulator::new(), 0.0);
        for (part, float_part) in &parts {
            exact.merge(part);
            float += float_part;
        }
        println!(
            "{threads} threads: {} exactly, {float:.4} in f64",
            exact.total(Rounding::HalfEven)?
        );
    }
    Ok(())
}
