//! The example's query, and its answer by the reference.

#[path = "../../examples/invoices/sample.rs"]
mod sample;

use datafusion::arrow::util::display::{ArrayFormatter, FormatOptions};
use datafusion::common::Result;
use datafusion::prelude::{ParquetReadOptions, SessionContext};
use halfeven::Rounding::{HalfAwayFromZero, HalfEven};
use reference::{BigInt, Ratio, text};

const ROWS: u64 = 48_000;

/// Each row of the result, with a space between its cells.
pub async fn rows(context: &SessionContext, query: &str) -> Result<Vec<String>> {
    let (mut rows, options) = (Vec::new(), FormatOptions::new().with_null("null"));
    for batch in context.sql(query).await?.collect().await? {
        let columns =
            batch.columns().iter().map(|column| ArrayFormatter::try_new(column, &options));
        let columns = columns.collect::<Result<Vec<_>, _>>()?;
        let row = |row| {
            columns.iter().map(|column| column.value(row).to_string()).collect::<Vec<_>>().join(" ")
        };
        rows.extend((0..batch.num_rows()).map(row));
    }
    Ok(rows)
}

/// The count of a country's lines and its four amounts, or those of every country.
fn expected(country: &str) -> String {
    let (mut lines, [mut net, mut by_line, mut unrounded]) = (0, [BigInt::ZERO; 3]);
    for line in (0..ROWS).map(sample::line).filter(|line| line.country.starts_with(country)) {
        let Some(quantity) = line.quantity else { continue };
        let cents = Ratio::new(quantity * line.unit_price, 100_000).nearest();
        let tax = &cents * line.tax_rate;
        by_line += Ratio::new(tax.clone(), 10_000).round(HalfAwayFromZero).unwrap();
        (lines, net, unrounded) = (lines + 1, net + cents, unrounded + tax);
    }
    let amounts = [(net.clone(), 1), (by_line, 1), (unrounded, 10_000), (net, lines)].map(
        |(count, divisor)| text::write(&Ratio::new(count, 100 * divisor), 10, 2, HalfEven).unwrap(),
    );
    format!("{lines} {}", amounts.join(" "))
}

pub async fn check_invoices(context: &SessionContext) -> Result<()> {
    let folder = tempfile::tempdir()?;
    sample::write(folder.path(), ROWS)?;
    context
        .register_parquet("lines", folder.path().to_string_lossy(), ParquetReadOptions::new())
        .await?;
    let query = include_str!("../../examples/invoices/query.sql");
    assert_eq!(
        rows(context, query).await?,
        ["CH", "DE", "FI", "FR"].map(|country| format!("{country} {}", expected(country)))
    );
    let ungrouped = query.replacen("country,", "", 1);
    assert_eq!(rows(context, ungrouped.split("GROUP BY").next().unwrap()).await?, [expected("")]);
    Ok(())
}

pub async fn check_window_filter(context: &SessionContext) -> Result<()> {
    let query = "SELECT exact_sum(n) FILTER (WHERE n <> 2) OVER (ORDER BY n),
                        exact_avg(n, 1) FILTER (WHERE n <> 2) OVER (ORDER BY n ROWS 1 PRECEDING),
                        exact_sum_product(n, n) FILTER (WHERE n > 1) OVER ()
                 FROM (VALUES (1), (2), (4), (7)) v(n) ORDER BY n";
    assert_eq!(rows(context, query).await?, ["1 1.0 69", "1 1.0 69", "5 4.0 69", "12 5.5 69"]);
    Ok(())
}
