//! Totals the reply to Bitcoin's `listunspent` RPC, whose amounts are bare JSON numbers.
//!
//! `cargo run --example wallet --features json -- examples/data/listunspent.json`

use std::error::Error;
use std::fs::File;
use std::io::{self, Read};
use std::process::ExitCode;

use clap::Parser;
use encoding_rs_io::DecodeReaderBytesBuilder;
use halfeven::{Decimal, slice};
use serde::Deserialize;

/// A count of satoshis.
type Bitcoin = Decimal<8, u64>;

/// Totals the unspent outputs of a Bitcoin wallet, to the satoshi.
#[derive(Parser)]
struct Arguments {
    /// The RPC reply, or the array that bitcoin-cli prints; `-` is standard input [default: a sample]
    file: Option<String>,
}

#[derive(Deserialize)]
struct Reply {
    result: Option<Vec<Output>>,
    error: Option<Failure>,
}

#[derive(Deserialize)]
struct Failure {
    message: String,
}

#[derive(Deserialize)]
struct Output {
    amount: Bitcoin,
}

fn run(file: Option<&str>) -> Result<(), Box<dyn Error>> {
    let source: Box<dyn Read> = match file {
        None => Box::new(&include_bytes!("data/listunspent.json")[..]),
        Some("-") => Box::new(io::stdin()),
        Some(path) => Box::new(File::open(path).map_err(|error| format!("{path}: {error}"))?),
    };
    // PowerShell saves a redirected reply with a byte-order mark, and often as UTF-16.
    let mut bytes = Vec::new();
    DecodeReaderBytesBuilder::new().strip_bom(true).build(source).read_to_end(&mut bytes)?;
    let json = String::from_utf8_lossy(&bytes);

    // An untagged enum would lose the numbers' text, so the first character picks the shape.
    let outputs: Vec<Output> = if json.trim_start().starts_with('[') {
        serde_json::from_str(&json)?
    } else {
        match serde_json::from_str(&json)? {
            Reply { error: Some(failure), .. } => {
                return Err(format!("the node says: {}", failure.message).into());
            }
            Reply { result, .. } => result.ok_or("the reply has no result")?,
        }
    };
    let total = slice::sum(&outputs.iter().map(|output| output.amount).collect::<Vec<_>>())?;
    println!("{total} BTC ({} satoshis) in {} outputs", total.raw(), outputs.len());
    Ok(())
}

fn main() -> ExitCode {
    let outcome = run(Arguments::parse().file.as_deref());
    outcome
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
