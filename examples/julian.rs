//! Unix milliseconds to a Julian date and back, without loss.
//!
//! `cargo run --example julian -- 1621270965491`

use clap::Parser;
use halfeven::{Ticks, lit};

/// Days, as a count of milliseconds.
type Days = Ticks<86_400_000, i128>;

/// The Julian date of 1970-01-01 at 00:00 UTC.
const UNIX_EPOCH: Days = lit!(2_440_587.5);

/// Turns Unix time into a Julian date, and reads that text back.
#[derive(Parser)]
struct Arguments {
    /// Milliseconds since 1970
    #[arg(default_value_t = 1_621_270_965_491, allow_negative_numbers = true)]
    milliseconds: i64,
}

fn main() -> Result<(), halfeven::ParseError> {
    let Arguments { milliseconds } = Arguments::parse();
    let date = UNIX_EPOCH + Days::from_raw(milliseconds.into());
    let text = format!("{date:.13}");
    println!("Julian date    {text}");
    println!("shortest form  {date}");
    println!("as a double    {:.13}", date.to_f64());
    println!("back again     {}", (text.parse::<Days>()? - UNIX_EPOCH).raw());
    Ok(())
}
