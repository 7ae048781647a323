//! Times halfeven beside its peers in one run, and prints each row's times and ratio.
//!
//! `cargo bench -p benches --features polars` runs every row, and `cargo bench -p benches -- PATTERN` some of them. A run
//! that has every headline row draws `docs/speed.svg` again.

mod arrow;
mod binary;
mod columns;
mod decimal;
mod division;
mod dynamic;
mod everyday;
mod forms;
mod machines;
mod math;
mod money;
mod operands;
mod packed;
#[cfg(feature = "polars")]
mod polars;
mod report;
mod rounded;
mod suite;
mod text;
mod wide_columns;

fn main() -> std::io::Result<()> {
    let mut suite = suite::Suite::new();
    decimal::rows(&mut suite);
    everyday::rows(&mut suite);
    dynamic::rows(&mut suite);
    rounded::rows(&mut suite);
    money::rows(&mut suite);
    text::rows(&mut suite);
    binary::rows(&mut suite);
    math::rows(&mut suite);
    packed::rows(&mut suite);
    forms::rows(&mut suite);
    division::rows(&mut suite);
    machines::rows(&mut suite);
    for (levels, path) in (0..).zip(["", ", on AVX2", ", with no vector unit"]) {
        halfeven::__private::pass_over_vectors(levels);
        suite.path(path);
        columns::rows(&mut suite);
        wide_columns::rows(&mut suite);
        arrow::rows(&mut suite);
    }
    let rows = suite.into_rows();
    report::print_tables(&rows);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/speed.svg");
    report::chart(&rows).map_or(Ok(()), |svg| std::fs::write(path, svg))
}
