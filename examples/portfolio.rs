//! Formulas that divide and then go on: a loan's annual percentage rate, and the average cost of shares in two currencies.

use halfeven::Rounding::HalfEven;
use halfeven::money::{Money, iso};
use halfeven::{Error, RoundedDecimal, rdec};

/// The monthly rate at which `months` payments are worth `received` today, by Newton's method.
fn monthly_rate(received: RoundedDecimal, payment: RoundedDecimal, months: i32) -> RoundedDecimal {
    let mut rate = rdec!(0.01);
    loop {
        let (mut excess, mut slope, mut worth) = (-received, RoundedDecimal::ZERO, payment);
        for month in 1..=months {
            worth /= 1 + rate;
            excess += worth;
            slope += month * worth / (1 + rate);
        }
        let step = excess / slope;
        rate += step;
        if step.abs() < rdec!(1e-30) {
            return rate;
        }
    }
}

/// Shares bought, or sold if negative; their price in dollars; and the dollars that a pound bought that day.
const TRADES: [[RoundedDecimal; 3]; 4] = [
    [rdec!(120), rdec!(187.4325), rdec!(1.2702)],
    [rdec!(35.567), rdec!(171.08), rdec!(1.2417)],
    [rdec!(-80), rdec!(214.29), rdec!(1.3141)],
    [rdec!(-12.5), rdec!(228.015), rdec!(1.2893)],
];

fn main() -> Result<(), Error> {
    let (principal, fee, payment) = (rdec!(12_000), rdec!(240), rdec!(367.79));
    let apr = (monthly_rate(principal - fee, payment, 36) + 1).powi(12) - 1;
    println!(
        "{principal} less a fee of {fee}, for 36 payments of {payment}: APR {:.4}%",
        100 * apr
    );

    let [mut held, mut dollars, mut pounds] = [RoundedDecimal::ZERO; 3];
    println!("{:>8}{:>10}{:>10}{:>14}", "shares", "USD each", "GBP each", "gain");
    for [shares, price, dollars_per_pound] in TRADES {
        let (price_in_pounds, after) = (price / dollars_per_pound, held + shares);
        let mut gain = Money::zero(iso::Gbp);
        if shares.is_positive() {
            dollars = (dollars * held + price * shares) / after;
            pounds = (pounds * held + price_in_pounds * shares) / after;
        } else {
            gain = Money::from_product(pounds - price_in_pounds, shares, iso::Gbp, HalfEven)?;
        }
        held = after;
        println!("{shares:>8}{dollars:>10.4}{pounds:>10.4}{gain:>14}");
    }
    Ok(())
}
