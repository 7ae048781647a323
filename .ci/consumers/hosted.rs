//! A program outside the checkout, as a user would write it.

use halfeven::machine::dps8;
use halfeven::money::{Money, iso};
use halfeven::{Decimal, Rounding, lit};

fn main() {
    let rate: Decimal<3> = lit!(0.075);
    let tax = Money::from_minor(1010, iso::Usd).mul_round(rate, Rounding::HalfEven);
    assert_eq!(tax.map(|tax| tax.to_string()).as_deref(), Ok("0.76 USD"));
    assert_eq!(dps8::dvf(0o100000_000000, 0, 0o300000_000000).a, 0o125252_525252);
}
