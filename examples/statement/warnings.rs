//! What is odd, but not wrong: above all, other columns that change what the amounts mean.

use std::collections::BTreeMap;

use halfeven::ParseErrorKind::{MinorUnitCode, NoMinorUnit, WrongCurrency};
use halfeven::{locale::Locale, money::Currency};

use crate::rows::{Row, folded, has_digit};
use Kind::*;

/// Marks are found by a column's shape. These tell which is the debit, and serve where none repeats.
const DEBITS: &str =
    "s d dr db dbit debit soll af débit débito debe cargo dare out withdrawal - 支 支出 借 出金";
const CREDITS: &str =
    "h c k cr crdt credit haben bij crédit crédito haber abono avere in deposit + 收 收入 贷 入金";

/// The first twenty warnings, and the number of the rest.
#[derive(Default)]
pub struct Warnings(Vec<String>, u64);

impl Warnings {
    pub fn add(&mut self, warning: String) {
        if self.0.len() < 20 { self.0.push(warning) } else { self.1 += 1 }
    }

    pub fn into_lines(self) -> impl Iterator<Item = String> {
        self.0.into_iter().chain((self.1 > 0).then(|| format!("and {} more", self.1)))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Figure,
    Word,
    Debit,
    Credit,
    OwnCurrency,
    OtherCurrency,
}

fn kind_of(value: &str, own: Currency, locale: &Locale) -> Kind {
    let is_in = |marks: &str| marks.split(' ').any(|m| m == folded(value).trim_end_matches('.'));
    match locale.parse_money(&format!("0 {value}"), own).map_err(|error| error.kind()) {
        _ if has_digit(value) => Figure,
        _ if is_in(DEBITS) => Debit,
        _ if is_in(CREDITS) => Credit,
        Ok(_) => OwnCurrency,
        Err(WrongCurrency | MinorUnitCode | NoMinorUnit) => OtherCurrency,
        Err(_) => Word,
    }
}

/// The first eight values of each column, with the number of rows of each.
#[derive(Default)]
pub struct Survey(Vec<BTreeMap<String, usize>>);

impl Survey {
    pub fn note(&mut self, row: &Row) {
        self.0.resize(self.0.len().max(row.cells.len()), BTreeMap::new());
        for (index, values) in self.0.iter_mut().enumerate() {
            let value = format!("{:.60}", row.cell(index));
            if values.len() < 8 || values.contains_key(&value) {
                *values.entry(value).or_default() += 1;
            }
        }
    }

    /// A warning about currencies and one about marks, for each column that earns them.
    pub fn doubts(&self, rows: usize, own: Currency, locale: &Locale) -> [Vec<String>; 2] {
        let [mut currencies, mut marks] = [vec![], vec![]];
        for (number, values) in (1..).zip(&self.0) {
            let filled = values.keys().filter(|value| !value.is_empty());
            let kinds: Vec<_> = filled.map(|value| (value, kind_of(value, own, locale))).collect();
            let first = |wanted| kinds.iter().find(|(_, kind)| *kind == wanted).map(|one| one.0);
            // A word of a description may look like a code or a mark, so most cells must.
            let are_mostly = |wanted: &[Kind]| {
                let votes = kinds
                    .iter()
                    .map(|(value, kind)| (values[*value] as i64, wanted.contains(kind)));
                votes.map(|(rows, is_for)| if is_for { rows } else { -rows }).sum::<i64>() > 0
            };
            if let Some(other) =
                first(OtherCurrency).filter(|_| are_mostly(&[OwnCurrency, OtherCurrency]))
            {
                // One code alone may be no currency at all: CHE is a country too.
                let is_mixed = kinds.iter().any(|&(value, kind)| {
                    value != other && matches!(kind, OwnCurrency | OtherCurrency)
                });
                let flag = is_mixed.then(|| format!("use --currency-column '#{number}'"));
                let advice = flag.unwrap_or(format!("the total is not in {own}"));
                currencies.push(format!(
                    "column #{number} holds {other}: if an amount is in that, {advice}"
                ));
            }
            let noted: usize = values.values().sum();
            let repeat = 2 * noted > rows && noted + 1 >= 2 * values.len();
            let differ = values.len() > 1 || first(Debit).is_some_and(|debit| debit != "-");
            if differ
                && (repeat && are_mostly(&[Word, Debit, Credit]) || are_mostly(&[Debit, Credit]))
            {
                // A column of statuses has the same shape, so only a known pair earns advice.
                let debit = first(Credit).and(first(Debit));
                let flag =
                    debit.map(|debit| format!(", as in --negative-when '#{number}={debit}'"));
                let advice = flag.unwrap_or_default();
                marks.push(format!("no amount is negative, and column #{number} may mark debits: if so, say which{advice} (rows: {values:?})"));
            }
        }
        [currencies, marks]
    }

    /// Rows that no --negative-when took should have one mark in its column, and not one like `debit`.
    pub fn stray_marks(&self, column: usize, debit: &str) -> Option<String> {
        let (values, debit) = (self.0.get(column)?, folded(debit));
        let is_like = |value: &String| !debit.is_empty() && folded(value).starts_with(&debit);
        let advice = "if one is a debit, give it another --negative-when";
        (values.len() > 1 || values.keys().any(is_like)).then(|| {
            format!("rows with these marks were counted as positive: {values:?}; {advice}")
        })
    }
}
