//! Runs the DPS8's divide fraction instruction on octal words.
//!
//! `cargo run --example dvf -- 100000000000 0 300000000000 --method restoring --trace`

use std::process::ExitCode;

use clap::{Parser, ValueEnum};
use halfeven::divide::{self, Method, Radix};
use halfeven::machine::dps8::{self, Frac36, Frac72};

/// Divides the 72-bit fraction AQ by the 36-bit fraction Y, as the Honeywell DPS8 does.
#[derive(Parser)]
struct Arguments {
    /// The A register, in octal: the upper half of the dividend
    #[arg(value_parser = word)]
    a: u64,
    /// The Q register, in octal: the lower half of the dividend
    #[arg(value_parser = word)]
    q: u64,
    /// The divisor, in octal
    #[arg(value_parser = word)]
    y: u64,
    /// How to divide [default: wide, or restoring with --trace]
    #[arg(long, ignore_case = true)]
    method: Option<MethodName>,
    /// Show each step, on the magnitudes
    #[arg(long)]
    trace: bool,
    /// The radix of the trace
    #[arg(long, default_value = "octal", ignore_case = true)]
    radix: RadixName,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    Wide,
    Restoring,
    #[value(alias = "nonrestoring")]
    NonRestoring,
    Srt4,
    Newton,
}

#[derive(Clone, Copy, ValueEnum)]
enum RadixName {
    Octal,
    Hex,
    Binary,
}

fn word(text: &str) -> Result<u64, &'static str> {
    let word = u64::from_str_radix(text.strip_prefix("0o").unwrap_or(text), 8).ok();
    word.filter(|word| word >> 36 == 0).ok_or("a word is 1 to 12 octal digits")
}

fn main() -> ExitCode {
    let Arguments { a, q, y, method, trace, radix } = Arguments::parse();
    let method =
        match method.unwrap_or(if trace { MethodName::Restoring } else { MethodName::Wide }) {
            MethodName::Wide => Method::Wide,
            MethodName::Restoring => Method::Restoring,
            MethodName::NonRestoring => Method::NonRestoring,
            MethodName::Srt4 => Method::Srt4,
            MethodName::Newton => Method::Newton,
        };
    let radix = match radix {
        RadixName::Octal => Radix::Octal,
        RadixName::Hex => Radix::Hex,
        RadixName::Binary => Radix::Binary,
    };
    let (dividend, divisor) =
        (Frac72::from_bits(i128::from(a) << 36 | i128::from(q)), Frac36::from_bits(y as i64));

    if trace {
        // The last bit of AQ takes no part.
        match divide::steps(
            (dividend.raw() >> 1).unsigned_abs(),
            divisor.raw().unsigned_abs(),
            35,
            method,
        ) {
            Ok(steps) => println!("{}", steps.trace(radix)),
            Err(error @ divide::DivideError::NotBitSerial) => {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
            Err(check) => println!("no steps: {check}"),
        }
    }
    let outcome = dps8::dvf_with(a, q, y, method);
    if outcome.divide_check {
        println!("{dividend} / {divisor} is a divide check");
    } else {
        println!("{dividend} / {divisor} = {}", Frac36::from_bits(outcome.a as i64));
    }
    let [zero, negative, check] =
        [outcome.zero, outcome.negative, outcome.divide_check].map(u8::from);
    println!(
        "A = {:012o}  Q = {:012o}  zero = {zero}  negative = {negative}  divide check = {check}",
        outcome.a, outcome.q
    );
    ExitCode::SUCCESS
}
