//! The functions through SQL.

mod common;

use datafusion::common::Result;
use datafusion::prelude::{SessionConfig, SessionContext};

use common::{check_invoices, check_window_filter, rows};

fn context(config: SessionConfig) -> SessionContext {
    let mut context = SessionContext::new_with_config(config);
    halfeven_datafusion::register(&mut context).unwrap();
    context
}

/// A table `t` of a group `g`, a count `n`, and an amount `x`.
async fn with_table() -> SessionContext {
    let context = context(
        SessionConfig::new().set_bool("datafusion.sql_parser.parse_float_as_decimal", true),
    );
    let values =
        "(1, 1, 0.05), (1, 2, 0.10), (1, 3, NULL), (2, 4, NULL), (3, NULL, -2.25), (3, 6, 1.00)";
    rows(&context, &format!("CREATE TABLE t (g INT, n INT, x DECIMAL(9, 2)) AS VALUES {values}"))
        .await
        .unwrap();
    context
}

#[tokio::test(flavor = "multi_thread")]
async fn the_example_agrees_with_the_reference_under_any_partitioning() -> Result<()> {
    for partitions in [1, 16] {
        check_invoices(&context(SessionConfig::new().with_target_partitions(partitions))).await?;
    }
    // Rows then go to the final stage one by one, as they do when nearly every group is new.
    let mut config = SessionConfig::new().with_target_partitions(16).with_batch_size(100);
    config.options_mut().execution.skip_partial_aggregation_probe_rows_threshold = 1;
    config.options_mut().execution.skip_partial_aggregation_probe_ratio_threshold = 0.0;
    check_invoices(&context(config)).await
}

#[tokio::test]
async fn results_are_rounded_once() -> Result<()> {
    let context = with_table().await;
    let big = format!("9{}", "0".repeat(37));
    let twice = format!("(VALUES ('{big}'), ('{big}')) v(x)");
    let cases = [
        ("exact_div(2.00, 3.00, 6), exact_div(2, 3, 2, 'floor')", "0.666667 0.66"),
        (
            "exact_round(2.665, 2), exact_round(2.665, 2, 'HALF_AWAY_FROM_ZERO'), exact_round(1250, -2)",
            "2.66 2.67 1200",
        ),
        (
            "exact_mul(CAST(1500.5 AS DECIMAL(38, 18)), CAST(2000.25 AS DECIMAL(38, 18)), 18)",
            "3001375.125000000000000000",
        ),
        (
            "exact_cast('1.5e-1', 2), exact_cast(CAST(2.675 AS DOUBLE), 2), exact_mul(NULL, 1, 2)",
            "0.15 2.67 null",
        ),
        (
            "arrow_typeof(exact_div(1, 3, 40)), exact_round(arrow_cast(15, 'Dictionary(Int8, Int64)'), -1)",
            "Decimal256(76, 40) 20",
        ),
        (
            "exact_mul(x, n, 1), exact_div(1, x, 1) FROM t WHERE g < 3 ORDER BY n",
            "0.0 20.0|0.2 10.0|null null|null null",
        ),
        (
            "exact_sum(x), exact_avg(x), exact_sum_product(x, n), exact_avg(n, 0, 'ceiling') FROM t",
            "-1.10 -0.275000 6.25 4",
        ),
        ("exact_sum(x), exact_avg(x, 2) FROM t WHERE g = 9", "null null"),
        (
            "exact_sum(x, 1), exact_avg(x, 2) FROM t GROUP BY g ORDER BY g",
            "0.2 0.08|null null|-1.2 -0.62",
        ),
        ("exact_sum(DISTINCT g), max(n) FROM t", "6 6"),
        ("exact_sum(x) FILTER (WHERE n > 1) FROM t GROUP BY g ORDER BY g", "0.10|null|1.00"),
        (
            "exact_avg(x, 3) OVER (ORDER BY n ROWS 1 PRECEDING) FROM t ORDER BY n",
            "0.050|0.075|0.100|null|1.000|-0.625",
        ),
        (
            &format!("exact_sum(CAST(x AS DECIMAL(76, 0))) FROM {twice}"),
            &format!("18{}", "0".repeat(37)),
        ),
        (&format!("exact_avg(exact_cast(x, 0), 0) FROM {twice}"), &big),
    ];
    for (query, expected) in cases {
        assert_eq!(
            rows(&context, &format!("SELECT {query}")).await?.join("|"),
            expected,
            "{query}"
        );
    }
    Ok(())
}

#[tokio::test]
async fn what_has_no_exact_answer_is_an_error() {
    let (context, big) = (with_table().await, format!("9{}", "0".repeat(37)));
    let cases = [
        (
            &*format!("exact_sum(exact_cast(x, 0)) FROM (VALUES ('{big}'), ('{big}')) v(x)"),
            "overflow",
        ),
        ("exact_div(x, n - 2, 2) FROM t", "in row 1: division by zero"),
        ("exact_round(x, 1, 'exact') FROM t", "not exact"),
        ("exact_cast('1,5', 2)", "unexpected character at byte 1"),
        ("exact_mul(x, CAST(0.19 AS DOUBLE), 2) FROM t", "parse_float_as_decimal"),
        ("exact_sum(CAST(x AS DOUBLE)) FROM t", "takes decimals and integers"),
        ("exact_mul(x, x) FROM t", "write exact_mul(a, b, scale)"),
        ("exact_sum_product(x) FROM t", "write exact_sum_product(a, b)"),
        ("exact_round(x, n) FROM t", "must be a literal integer"),
        ("exact_round(x, 77) FROM t", "must be a literal integer"),
        ("exact_sum(x, n) FROM t", "must be a literal integer"),
        ("exact_sum(x, x) FROM t", "must be a literal integer"),
        ("exact_sum(x, 1.5) FROM t", "must be a literal integer"),
        ("exact_round(x, 1, 'up') FROM t", "'up' is not a rounding mode"),
        ("exact_sum(x, 1, 'up') FROM t", "'up' is not a rounding mode"),
        ("exact_sum(DISTINCT x), exact_sum(n) FROM t", "DISTINCT"),
        ("exact_sum_product(DISTINCT n, n) FROM t", "select the distinct values in a subquery"),
        ("exact_sum(DISTINCT n, 2) FROM t", "select the distinct values in a subquery"),
        ("exact_sum(DISTINCT g) OVER () FROM t", "select the distinct values in a subquery"),
        ("exact_sum(DISTINCT g) OVER (ORDER BY n ROWS 1 PRECEDING) FROM t", "DISTINCT"),
        ("exact_round(x, -100) = x FROM t", "a scale of at least -51"),
        ("exact_sum(x, -52) FROM t", "a scale of at least -51"),
        ("exact_round(CAST(x AS DECIMAL(76, 20)), -32) FROM t", "a scale of at least -31"),
    ];
    for (query, expected) in cases {
        let message =
            rows(&context, &format!("SELECT {query}")).await.expect_err(query).to_string();
        assert!(message.contains(expected), "{query}: {message}");
    }
}

#[tokio::test]
async fn a_bare_number_is_its_text_or_an_error() -> Result<()> {
    let context = context(SessionConfig::new());
    let kept = [
        ("0.19, 2", "0.19"),
        ("0.19, 15, 'exact'", "0.190000000000000"),
        ("0.29, 2, 'floor'", "0.29"),
        ("2.675, 2", "2.68"),
        ("-(2.675), 2", "-2.68"),
        ("-1234567890123.45, 2, 'ceiling'", "-1234567890123.45"),
        ("3.14159265358979323846, 4", "3.1416"),
        ("0.0, 20", "0.00000000000000000000"),
        ("1.5e20, -18", "150000000000000000000"),
        ("'1234567890123456.78', 2", "1234567890123456.78"),
        ("CAST(2.675 AS DOUBLE), 2", "2.67"),
    ];
    for (arguments, expected) in kept {
        assert_eq!(rows(&context, &format!("SELECT exact_cast({arguments})")).await?, [expected]);
    }
    let refused = [
        "exact_cast(1234567890123456.78, 2)",
        "exact_cast(-1234567890123456.78, 2)",
        "exact_cast(123456789012345678901, 0)",
        "exact_cast(100000000000000000001, 0)",
        "exact_cast(1.000000000000000001, 18)",
        "exact_cast(12345678901234.565, 2, 'half_away_from_zero')",
        "exact_sum(exact_cast(1234567890123456.78, 2))",
        "1 WHERE 0 < (SELECT exact_cast(1234567890123456.78, 2))",
    ];
    for query in refused {
        let message =
            rows(&context, &format!("SELECT {query}")).await.expect_err(query).to_string();
        assert!(message.contains("quote it"), "{query}: {message}");
    }
    Ok(())
}

#[tokio::test]
async fn a_negative_scale_can_be_compared() -> Result<()> {
    let context = with_table().await;
    let hundreds = "(SELECT n, exact_round(n * 140, -2) AS r, 300 AS k FROM t)";
    let cases = [
        ("r = 300", "2"),
        ("r = k", "2"),
        ("400.0 >= r", "1|2|3"),
        ("r IN (100, 250, 400, 500, 600)", "1|3|4"),
        ("r BETWEEN 250 AND 450", "2|3"),
        ("CAST(r AS BIGINT) = 300", "2"),
        ("r > n * 140", "2|4"),
    ];
    for (test, expected) in cases {
        let query = format!("SELECT n FROM {hundreds} WHERE {test} ORDER BY n");
        assert_eq!(rows(&context, &query).await?.join("|"), expected, "{test}");
    }
    // DataFusion may find these too long to compare, but must not panic.
    for operand in ["x", "CAST(x AS DECIMAL(38, 36))", "CAST(x AS DECIMAL(76, 20))"] {
        for scale in [-128, -90, -52, -51, -39, -38, -32, -31, -1] {
            let rounded = format!("exact_round({operand}, {scale})");
            for query in [
                format!("{rounded} = {operand}"),
                format!("{rounded} = 0"),
                format!("{rounded} + {operand}"),
            ] {
                drop(rows(&context, &format!("SELECT {query} FROM t")).await);
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_window_keeps_its_filter() -> Result<()> {
    check_window_filter(&context(SessionConfig::new())).await
}

#[tokio::test]
async fn parquet_needs_a_scale_that_is_not_negative() -> Result<()> {
    let (context, folder) = (context(SessionConfig::new()), tempfile::tempdir()?);
    let copy =
        |value| format!("COPY (SELECT {value}) TO '{}/out.parquet'", folder.path().display());
    let error = rows(&context, &copy("exact_round(1250, -2)")).await.unwrap_err();
    assert!(error.to_string().contains("Invalid DECIMAL scale"), "{error}");
    rows(&context, &copy("exact_round(exact_round(1250, -2), 0)")).await.map(drop)
}
