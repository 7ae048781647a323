//! Totals one column of a bank's CSV export, as banks really save it.
//!
//! `cargo run --example statement -- examples/data/statement.csv --column betrag --locale de-DE --currency EUR`

mod layout;
mod rows;
mod shape;
#[cfg(test)]
mod tests;
mod total;
mod warnings;

use std::error::Error;
use std::fs::File;
use std::io::{self, Read};
use std::process::ExitCode;

use clap::Parser;
use encoding_rs::Encoding;
use halfeven::locale::Locale;
use halfeven::money::Currency;

/// Totals one column of a bank's CSV export, exactly.
///
/// A COLUMN is a heading in any letter case, or `#N` counting from 1. A VALUE is the whole of a cell.
/// In a condition, `#0` is the line number.
#[derive(Parser)]
struct Arguments {
    /// The export; `-` is standard input
    file: String,
    /// The amounts
    #[arg(long)]
    column: String,
    /// How the amounts are written, such as en-US or de-CH
    #[arg(long)]
    locale: Locale,
    /// The currency of the amounts, such as USD; with --currency-column, that of rows with none
    #[arg(long, required_unless_present = "currency_column")]
    currency: Option<Currency>,
    /// The currency of each row; each gets a total of its own
    #[arg(long, value_name = "COLUMN")]
    currency_column: Option<String>,
    /// Which of the marks CR and DR beside an amount makes it negative
    #[arg(long, value_name = "MARK", value_parser = ["CR", "DR"], ignore_case = true)]
    negative: Option<String>,
    /// Makes the amount of such a row negative; may be repeated
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = condition)]
    negative_when: Vec<(String, String)>,
    /// Leaves out such a row; may be repeated
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = condition)]
    skip_when: Vec<(String, String)>,
    /// Leaves out such a row and all after it
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = condition)]
    stop_when: Vec<(String, String)>,
    /// The first row is not a header
    #[arg(long)]
    no_header: bool,
    /// The encoding, such as gb18030 or shift_jis, if it is not UTF-8, UTF-16 or Windows-1252
    #[arg(long, value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

fn condition(text: &str) -> Result<(String, String), &'static str> {
    let (column, value) = text.split_once('=').ok_or("expected COLUMN=VALUE")?;
    Ok((column.to_owned(), value.to_owned()))
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or("not a known encoding")
}

fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    let source: Box<dyn Read> = match arguments.file.as_str() {
        "-" => Box::new(io::stdin()),
        path => Box::new(File::open(path).map_err(|error| format!("{path}: {error}"))?),
    };
    let (summary, warnings) = total::total(source, arguments)?;
    warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    println!("{summary}");
    Ok(())
}

fn main() -> ExitCode {
    run(&Arguments::parse())
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
