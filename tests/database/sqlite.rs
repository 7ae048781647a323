//! sqlx against SQLite, in memory.

use std::error::Error;

use halfeven::{Decimal, DynDecimal, I64F64, NumericError, Ticks, dec, lit};
use sqlx::{Connection, Row, SqliteConnection};

fn is_float<T>(outcome: Result<T, sqlx::Error>) -> bool {
    outcome.is_err_and(|error| error.source().unwrap().downcast_ref() == Some(&NumericError::Float))
}

#[tokio::test]
async fn text_keeps_every_digit_and_the_scale() -> Result<(), sqlx::Error> {
    let connection = &mut SqliteConnection::connect("sqlite::memory:").await?;
    sqlx::raw_sql("CREATE TABLE lines (rate TEXT, bits TEXT, absent TEXT)")
        .execute(&mut *connection)
        .await?;
    let insert =
        sqlx::query("INSERT INTO lines VALUES (?, ?, ?)").bind(dec!(0.1900)).bind(I64F64::MAX);
    insert.bind(None::<DynDecimal>).execute(&mut *connection).await?;
    let row = sqlx::query("SELECT * FROM lines").fetch_one(&mut *connection).await?;
    assert_eq!(
        (row.get::<DynDecimal, _>(0).scale(), row.get(0), row.get(1)),
        (4, "0.1900", I64F64::MAX)
    );
    assert_eq!(row.get::<Option<DynDecimal>, _>(2), None);
    assert_eq!(row.get::<halfeven::RoundedDecimal, _>(1), halfeven::rdec!(9223372036854775808));
    assert!(row.try_get::<DynDecimal, _>(2).is_err() && row.try_get::<Decimal<1>, _>(0).is_err());
    assert!(sqlx::query("SELECT ?").bind(Ticks::<3>::EPSILON).fetch_one(connection).await.is_err());
    Ok(())
}

#[tokio::test]
async fn what_affinity_has_made_a_float_is_refused() -> Result<(), sqlx::Error> {
    let connection = &mut SqliteConnection::connect("sqlite::memory:").await?;
    sqlx::raw_sql("CREATE TABLE lines (a DECIMAL(10, 2), b NUMERIC, c NUMERIC, d NUMERIC)")
        .execute(&mut *connection)
        .await?;
    let insert =
        sqlx::query("INSERT INTO lines VALUES (?, ?, ?, ?)").bind(dec!(19.99)).bind(dec!(5.00));
    insert
        .bind(dec!(1.000000000000000001))
        .bind(dec!(12345678901234567.89))
        .execute(&mut *connection)
        .await?;
    let row =
        sqlx::query("SELECT *, typeof(c) || typeof(d) FROM lines").fetch_one(connection).await?;
    assert!(is_float(row.try_get::<Decimal<2>, _>(0)));
    assert_eq!((row.get::<Decimal<2>, _>(1), row.get(4)), (lit!(5), "integerinteger"));
    // The column has lost the last digit, and nothing tells what is left from a 1 that was stored as such.
    assert_eq!((row.get::<Decimal<18>, _>(2), row.get(2)), (lit!(1), dec!(1)));
    assert!(is_float(row.try_get::<Decimal<2>, _>(3)));
    Ok(())
}

#[tokio::test]
async fn an_integer_is_taken_below_2_to_the_53() -> Result<(), sqlx::Error> {
    let connection = &mut SqliteConnection::connect("sqlite::memory:").await?;
    sqlx::raw_sql("CREATE TABLE lines (n INTEGER); INSERT INTO lines VALUES (42)")
        .execute(&mut *connection)
        .await?;
    let select = "SELECT n, coalesce(NULL, 0), 1 - (1 << 53), 1 << 53, -(1 << 53) FROM lines";
    let row = sqlx::query(select).fetch_one(connection).await?;
    for (column, expected) in ["42", "0", "-9007199254740991"].into_iter().enumerate() {
        assert_eq!(row.get::<DynDecimal, _>(column).to_string(), expected);
        assert_eq!(Ok(row.get::<Decimal<18, i128>, _>(column)), expected.parse());
        assert_eq!(Ok(row.get::<I64F64, _>(column)), expected.parse());
    }
    for column in [3, 4] {
        assert!(is_float(row.try_get::<DynDecimal, _>(column)));
        assert!(is_float(row.try_get::<Decimal<2>, _>(column)));
    }
    assert_eq!(row.get::<Decimal<0>, _>(3), lit!(9007199254740992));
    Ok(())
}

/// The manual warns of this.
#[tokio::test]
async fn arithmetic_in_sql_leaves_the_digits_of_a_float_as_text() -> Result<(), sqlx::Error> {
    let connection = &mut SqliteConnection::connect("sqlite::memory:").await?;
    sqlx::raw_sql("CREATE TABLE t (x TEXT); INSERT INTO t VALUES ('12345678901234567.89')")
        .execute(&mut *connection)
        .await?;
    sqlx::query("UPDATE t SET x = x + ?").bind(dec!(0.01)).execute(&mut *connection).await?;
    let row = sqlx::query("SELECT x FROM t").fetch_one(connection).await?;
    assert_ne!(row.get::<DynDecimal, _>(0), dec!(12345678901234567.90));
    Ok(())
}
