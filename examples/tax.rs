//! England's income tax for 2025-26, from a table that the compiler works out. A band that overflowed, or a rate that
//! left a part of a penny, would not compile.

use halfeven::Rounding::{Exact, Floor};
use halfeven::money::iso::Gbp;
use halfeven::money::{Money, MoneyError};
use halfeven::{DynDecimal, amount, dec};

type Pounds = Money<Gbp>;

const ALLOWANCE: Pounds = amount!(12_570, Gbp);
/// Above this, every two pounds of income take one from the allowance.
const TAPER_STARTS: Pounds = amount!(100_000, Gbp);
const TAPER_ENDS: Pounds = TAPER_STARTS.const_add(ALLOWANCE.const_mul(2, Exact));

/// Where each rate starts, in taxable income.
const RATES: [(Pounds, DynDecimal); 3] =
    [(Pounds::ZERO, dec!(0.20)), (amount!(37_700, Gbp), dec!(0.40)), (TAPER_ENDS, dec!(0.45))];

/// The tax on all that lies below each band.
const TAX_BELOW: [Pounds; RATES.len()] = {
    let (mut table, mut band) = ([Pounds::ZERO; RATES.len()], 1);
    while band < RATES.len() {
        let (start, rate) = RATES[band - 1];
        let width = RATES[band].0.const_sub(start);
        table[band] = table[band - 1].const_add(width.const_mul(rate, Exact));
        band += 1;
    }
    table
};

fn tax_on(income: Pounds) -> Result<Pounds, MoneyError> {
    let taper =
        (income - TAPER_STARTS).div_round(2, Floor)?.round_to_multiple(amount!(1, Gbp), Floor)?;
    let taxable = (income - ALLOWANCE + taper.clamp(Pounds::ZERO, ALLOWANCE)).max(Pounds::ZERO);
    let band = RATES.partition_point(|&(start, _)| start <= taxable) - 1;
    let (start, rate) = RATES[band];
    Ok(TAX_BELOW[band] + (taxable - start).mul_round(rate, Floor)?)
}

fn main() -> Result<(), MoneyError> {
    println!("{:>16}{:>16}", "income", "tax");
    for pounds in [12_000, 35_000, 60_000, 110_000, 150_000] {
        let income = Money::from_major(pounds, Gbp)?;
        println!("{income:>16}{:>16}", tax_on(income)?);
    }
    Ok(())
}
