//! Adding up the rows.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::io::Read;

use halfeven::locale::{LedgerMark, Locale};
use halfeven::money::{Currency, Money};
use halfeven::{Decimal, I256, ParseError, ParseErrorKind};

use crate::Arguments;
use crate::layout::Layout;
use crate::rows::{self, Row, Rows, folded, has_digit};
use crate::shape::Shape;
use crate::warnings::{Survey, Warnings};

/// The column that holds a row's line number.
const LINE: &str = "#0";

/// The uses of one flag, each with its column and whether any row has met it.
struct Conditions<'a>(Vec<(&'a (String, String), Option<usize>, bool)>);

impl<'a> Conditions<'a> {
    fn new(uses: &'a [(String, String)], layout: &Layout) -> Result<Self, String> {
        let column = |name: &str| (name != LINE).then(|| layout.column(name)).transpose();
        let find = |condition: &'a (String, _)| Ok((condition, column(&condition.0)?, false));
        uses.iter().map(find).collect::<Result<_, _>>().map(Self)
    }

    fn hold_for(&mut self, row: &Row) -> bool {
        self.0.iter_mut().fold(false, |any, ((_, value), column, was_met)| {
            let is_met =
                column.map_or(row.line.to_string(), |at| folded(row.cell(at))) == folded(value);
            *was_met |= is_met;
            any | is_met
        })
    }

    fn unmet(&self) -> impl Iterator<Item = String> {
        let unmet = self.0.iter().filter(|(.., was_met)| !was_met);
        let hint = "is it the whole cell, and is the --encoding right?";
        unmet.map(move |((column, value), ..)| format!("no row has {column}={value} ({hint})"))
    }
}

/// The currency that a cell names. A symbol counts only if it can be that of --currency.
fn currency_in(cell: &str, usual: Option<Currency>, locale: &Locale) -> Result<Currency, String> {
    let own = usual.filter(|&usual| locale.parse_money(&format!("0 {cell}"), usual).is_ok());
    own.map_or_else(|| Currency::from_code(cell), Ok).map_err(|error| match cell {
        "" => "no currency (give --currency for such rows)".to_owned(),
        _ => format!("{:?}: {error}", format!("{cell:.60}")),
    })
}

fn why_no_amount(row: &Row, cell: &str, error: ParseError, layout: &Layout) -> String {
    let what = if row.is_like_a_header() { "a second header, or a footer" } else { "a footer" };
    let way_past = layout.way_past(row);
    let cause = match error.kind() {
        _ if !has_digit(cell) => format!("it has no digits (is it {what}? {way_past})"),
        ParseErrorKind::UndeclaredLedgerMark => format!("{error}; see --negative"),
        _ => error.to_string(),
    };
    format!("{:?}: {cause}", format!("{cell:.60}"))
}

/// The lines to print, and any warnings.
pub fn total(
    source: impl Read,
    arguments: &Arguments,
) -> Result<(String, Vec<String>), Box<dyn Error>> {
    let Arguments { currency: usual, negative_when, skip_when, stop_when, .. } = arguments;
    let locale = match arguments.negative.as_deref().map(|mark| mark.eq_ignore_ascii_case("CR")) {
        Some(true) => arguments.locale.with_negative_mark(LedgerMark::Credit),
        Some(false) => arguments.locale.with_negative_mark(LedgerMark::Debit),
        None => arguments.locale,
    };
    let fault =
        |cell: &str| locale.parse::<Decimal<38, I256>>(cell).err().map(|error| error.kind());
    let is_amount =
        |cell: &str| matches!(fault(cell), None | Some(ParseErrorKind::UndeclaredLedgerMark));

    let conditions = [negative_when, skip_when, stop_when].into_iter().flatten();
    let names = [&arguments.column].into_iter().chain(&arguments.currency_column);
    let tested = conditions.map(|(name, _)| name).filter(|&name| name != LINE);
    let names: Vec<&str> = names.chain(tested).map(String::as_str).collect();
    let (head, source) = rows::decode(source, arguments.encoding)?;
    let layout = Layout::find(&head, &names, !arguments.no_header, is_amount)?;
    let column = layout.column(&arguments.column)?;
    let currencies =
        arguments.currency_column.as_deref().map(|name| layout.column(name)).transpose()?;
    let mut negative = Conditions::new(negative_when, &layout)?;
    let (mut skip, mut stop) =
        (Conditions::new(skip_when, &layout)?, Conditions::new(stop_when, &layout)?);

    let (mut rows, mut shape) = (Rows::new(source, layout.delimiter), Shape::new(&layout, column));
    let (mut warnings, mut has_signs) = (Warnings::default(), false);
    let (mut survey, mut positive) = (Survey::default(), Survey::default());
    let (mut totals, mut empty, mut skipped) = (BTreeMap::new(), 0u64, 0u64);
    while let Some(row) = rows.next_row()? {
        let (line, cell) = (row.line, row.cell(column));
        if layout.header.as_ref().is_some_and(|header| line <= header.line) {
            continue;
        } else if stop.hold_for(&row) {
            break;
        } else if skip.hold_for(&row) {
            skipped += 1;
            continue;
        }
        shape.check(&row, is_amount, &mut warnings)?;
        if cell.is_empty() || !has_digit(cell) && fault(cell) == Some(ParseErrorKind::NoAmount) {
            empty += 1;
            continue;
        }
        let at_line = |cause: &dyn std::fmt::Display| format!("line {line}: {cause}");
        let named = currencies.map_or("", |currencies| row.cell(currencies));
        let currency = currency_in(named, *usual, &locale).map_err(|error| at_line(&error))?;
        let amount = locale.parse_money(cell, currency);
        let mut amount =
            amount.map_err(|error| at_line(&why_no_amount(&row, cell, error, &layout)))?;
        has_signs |= amount.is_negative();
        survey.note(&row);
        let twice = "the amount has a sign of its own, and --negative-when gives another";
        match negative.hold_for(&row) {
            true if amount.is_negative() => return Err(at_line(&twice).into()),
            true => amount = -amount,
            false => positive.note(&row),
        }
        let (total, counted) = totals.entry(currency).or_insert((Money::zero(currency), 0));
        if *counted > 1 && amount == *total && !amount.is_zero() {
            let hint = format!("was counted (is it a total? {})", layout.way_past(&row));
            warnings.add(format!("line {line} equals the sum of the rows above, and {hint}"));
        }
        (*total, *counted) =
            (total.try_add(amount).map_err(|error| at_line(&error))?, *counted + 1);
    }

    // Those about the whole file must not be crowded out by those about its rows.
    let mut general = BTreeSet::from_iter(shape.unquoted()?);
    if let Some(&own) = totals.keys().next() {
        let rows = totals.values().map(|(_, counted)| counted).sum();
        let [other_currencies, marks] = survey.doubts(rows, own, &locale);
        general.extend(other_currencies.into_iter().filter(|_| currencies.is_none()));
        general.extend(marks.into_iter().filter(|_| !has_signs && negative_when.is_empty()));
    }
    let debits = negative.0.iter().filter_map(|((_, debit), column, _)| column.zip(Some(debit)));
    general.extend(debits.filter_map(|(column, debit)| positive.stray_marks(column, debit)));
    general.extend([&negative, &skip, &stop].into_iter().flat_map(Conditions::unmet));
    if let (true, Some(currency)) = (totals.is_empty(), *usual) {
        totals.insert(currency, (Money::zero(currency), 0));
    }
    let lines: Vec<_> =
        totals.values().map(|(total, counted)| format!("{total} in {counted} rows")).collect();
    let gap = if lines.len() == 1 { " " } else { "\n" };
    let skipped =
        if skipped > 0 { format!(", and {skipped} were left out") } else { String::new() };
    let summary = format!("{}{gap}({empty} more had no amount{skipped})", lines.join("\n"));
    Ok((summary, warnings.into_lines().chain(general.into_iter().take(20)).collect()))
}
