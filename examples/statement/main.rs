//! Totals one column of a bank's CSV export, as banks really save it.
//!
//! `cargo run --example statement -- examples/data/statement.csv --column betrag --locale de-DE --currency EUR`

mod table;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs::File;
use std::io::{self, Read};
use std::process::ExitCode;

use clap::Parser;
use halfeven::ParseErrorKind;
use halfeven::locale::{LedgerMark, Locale};
use halfeven::money::{Currency, Money};
use table::Table;

/// Totals one column of a bank's CSV export, exactly.
#[derive(Parser)]
struct Arguments {
    /// The export, in UTF-8, UTF-16 or Windows-1252; `-` is standard input
    file: String,
    /// The heading of the amounts, in any letter case
    #[arg(long)]
    column: String,
    /// How the amounts are written, such as en-US or de-CH
    #[arg(long)]
    locale: Locale,
    /// The currency of the amounts, such as USD
    #[arg(long)]
    currency: Currency,
    /// Which of the marks CR and DR means a negative amount
    #[arg(long, value_name = "MARK", value_parser = ["CR", "DR"], ignore_case = true)]
    negative: Option<String>,
}

fn run(
    Arguments { file, column, mut locale, currency, negative }: Arguments,
) -> Result<(), Box<dyn Error>> {
    if let Some(mark) = negative {
        locale = locale.with_negative_mark(if mark.eq_ignore_ascii_case("CR") {
            LedgerMark::Credit
        } else {
            LedgerMark::Debit
        });
    }
    let source: Box<dyn Read> = match file.as_str() {
        "-" => Box::new(io::stdin()),
        path => Box::new(File::open(path).map_err(|error| format!("{path}: {error}"))?),
    };
    let (summary, warnings) = total(source, &column, &locale, currency)?;
    warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    println!("{summary}");
    Ok(())
}

/// The line to print, and any warnings.
fn total(
    source: impl Read + 'static,
    column: &str,
    locale: &Locale,
    currency: Currency,
) -> Result<(String, Vec<String>), Box<dyn Error>> {
    let mut table = Table::open(source, column)?;
    let (mut total, mut counted, mut skipped) = (Money::zero(currency), 0u64, 0u64);
    while let Some((line, cell)) = table.next_cell()? {
        if cell.is_empty() {
            skipped += 1;
            continue;
        }
        let amount = locale.parse_money(&cell, currency).map_err(|error| {
            let hint = if error.kind() == ParseErrorKind::UndeclaredLedgerMark {
                "; see --negative"
            } else {
                ""
            };
            format!("line {line}: {cell:?}: {error}{hint}")
        })?;
        if counted > 1 && amount == total && !amount.is_zero() {
            table.warnings.push(format!(
                "line {line} equals the sum of the rows above, and was counted (is it a total?)"
            ));
        }
        total = total.try_add(amount).map_err(|error| format!("line {line}: {error}"))?;
        counted += 1;
    }
    Ok((format!("{total} in {counted} rows ({skipped} more had no amount)"), table.warnings))
}

fn main() -> ExitCode {
    run(Arguments::parse())
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
