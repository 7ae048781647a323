//! Times halfeven beside its peers in one run, and prints each row's times and ratio.
//!
//! `cargo bench -p benches` runs every row, and `cargo bench -p benches -- PATTERN` some of them.

mod binary;
mod columns;
mod decimal;
mod division;
mod money;
mod operands;
mod suite;

fn main() {
    let mut suite = suite::Suite::new();
    decimal::rows(&mut suite);
    binary::rows(&mut suite);
    division::rows(&mut suite);
    money::rows(&mut suite);
    columns::rows(&mut suite);
    suite.print_table();
}
