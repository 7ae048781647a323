//! An invoice: lines, tax, allocation, exchange and cash rounding, each rounded once.

use halfeven::Rounding::{HalfAwayFromZero, HalfEven};
use halfeven::locale::Locale;
use halfeven::money::{ExchangeRate, Money, iso};
use halfeven::{Decimal, lit};

/// What was sold, the unit price in francs, and the quantity. A price may be finer than a centime.
const LINES: [(&str, Decimal<4>, Decimal<3>); 3] = [
    ("Consulting, h", lit!(185), lit!(7.5)),
    ("Printing, pages", lit!(0.0875), lit!(1234)),
    ("Travel, km", lit!(0.70), lit!(212.4)),
];
const VAT_PERCENT: Decimal<1> = lit!(8.1);
const FRANCS_PER_EURO: Decimal<4> = lit!(0.9412);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let swiss = Locale::from_tag("de-CH")?;
    let print =
        |label: &str, amount: Money| println!("{label:<36}{:>16}", swiss.format_money(amount));

    let mut net = Money::zero(iso::Chf);
    for (item, price, quantity) in LINES {
        let amount = Money::from_product(price, quantity, iso::Chf, HalfAwayFromZero)?;
        print(&format!("{item:<16}{quantity:>9} × {price:>8}"), amount.into());
        net += amount;
    }
    let vat = net.percent(VAT_PERCENT, HalfAwayFromZero)?;
    let total = net + vat;
    print("Net", net.into());
    print(&format!("VAT at {VAT_PERCENT}%"), vat.into());
    print("Total", total.into());

    let weights = [3, 2, 2];
    for (weight, share) in weights.iter().zip(total.allocate(&weights)?) {
        print(&format!("  share of {weight} in 7"), share.into());
    }
    print("In cash", total.round_to_cash(HalfAwayFromZero)?.into());
    let rate = ExchangeRate::new(iso::Eur, iso::Chf, FRANCS_PER_EURO)?;
    print(&format!("In euros, at {FRANCS_PER_EURO}"), rate.convert(total, HalfEven)?);
    Ok(())
}
