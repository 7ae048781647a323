//! Money and JSON beside rust_decimal, which checks no currency.

use halfeven::Decimal;
use halfeven::Rounding::HalfEven;
use halfeven::money::{Currency, Money, iso};

use crate::decimal::CENTS;
use crate::operands::{COUNT, both, left, numbers, pairs};
use crate::suite::{Suite, each, whole};

pub fn rows(suite: &mut Suite) {
    let amounts = pairs::<Decimal<2>>(CENTS, CENTS);
    let theirs = both(&amounts, |x| rust_decimal::Decimal::new(x.raw(), 2));
    let marked = both(&amounts, |x| Money::from_minor(x.raw().into(), iso::Usd));
    let tagged = both(&amounts, |x| Money::from_minor(x.raw().into(), Currency::USD));
    let their_sum = || vec![("rust_decimal", each(&theirs, |(a, b)| a.checked_add(b)))];
    suite.row("`Money<Usd>` add", None, each(&marked, |(a, b)| a + b), their_sum());
    suite.row("`Money` add", None, each(&tagged, |(a, b)| a.try_add(b).ok()), their_sum());

    let rates = numbers::<Decimal<6>>(3, [0.001, 10.0]);
    let our_operands: Vec<_> =
        tagged.iter().zip(&rates).map(|(&(amount, _), &rate)| (amount, rate)).collect();
    let their_operands: Vec<_> = theirs
        .iter()
        .zip(&rates)
        .map(|(&(amount, _), rate)| (amount, rust_decimal::Decimal::new(rate.raw(), 6)))
        .collect();
    let their_product =
        each(their_operands, |(amount, rate)| amount.checked_mul(rate).map(|x| x.round_dp(2)));
    let our_product = each(our_operands, |(amount, rate)| amount.mul_round(rate, HalfEven).ok());
    suite.row("`Money` × `Decimal<6>`", None, our_product, vec![("rust_decimal", their_product)]);

    let (ours, theirs) = (left(&amounts, |x| x), left(&theirs, |x| x));
    let quoted = serde_json::to_string(&ours).unwrap();
    for (name, json) in [
        ("JSON strings, read", quoted.clone()),
        ("JSON bare numbers, read", quoted.replace('"', "")),
    ] {
        let their_read =
            whole(COUNT, || serde_json::from_str::<Vec<rust_decimal::Decimal>>(&json).unwrap());
        let our_read = whole(COUNT, || serde_json::from_str::<Vec<Decimal<2>>>(&json).unwrap());
        suite.row(name, None, our_read, vec![("rust_decimal", their_read)]);
    }
    let their_write = whole(COUNT, || serde_json::to_vec(&theirs).unwrap());
    suite.row(
        "JSON strings, write",
        None,
        whole(COUNT, || serde_json::to_vec(&ours).unwrap()),
        vec![("rust_decimal", their_write)],
    );
}
