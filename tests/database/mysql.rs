//! Both drivers against the MySQL or MariaDB server that `HALFEVEN_MYSQL_URL` names. The tests make only
//! temporary tables.

use std::cell::RefCell;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{Numeric, Text};
use halfeven::{Decimal, DynDecimal, I32F32, I64F64, I256, NumericError, dec, lit};
use proptest::strategy::Strategy;
use reference::check::dynamic::parts;
use reference::samples::{dynamic, for_all};
use sqlx::Row;

fn url() -> String {
    std::env::var("HALFEVEN_MYSQL_URL").expect("HALFEVEN_MYSQL_URL names the server")
}

fn is_mariadb() -> bool {
    let connection = &mut MysqlConnection::establish(&url()).unwrap();
    let version: String = diesel::select(sql::<Text>("version()")).get_result(connection).unwrap();
    version.contains("MariaDB")
}

/// The places that the server's `DECIMAL` has.
fn most_places() -> u32 {
    if is_mariadb() { 38 } else { 30 }
}

#[tokio::test]
#[ignore = "needs a MySQL server"]
async fn sqlx_binds_a_decimal_and_not_a_float() -> Result<(), sqlx::Error> {
    let connection = &mut <sqlx::MySqlConnection as sqlx::Connection>::connect(&url()).await?;
    let places = most_places().min(32);
    let create = format!(
        "CREATE TEMPORARY TABLE lines_ (amount DECIMAL(38, 20), bits DECIMAL(50, {places}))"
    );
    sqlx::raw_sql(sqlx::AssertSqlSafe(create)).execute(&mut *connection).await?;
    // Each bit of a fraction takes a place.
    let bits = I32F32::from_bits(i64::MAX - (1 << (32 - places)) + 1);
    let (amount, next) = (
        dec!(123456789012345678.00000000000000000001),
        dec!(123456789012345678.00000000000000000002),
    );
    let insert = sqlx::query("INSERT INTO lines_ VALUES (?, ?), (?, ?)").bind(amount).bind(bits);
    insert.bind(next).bind(None::<I32F32>).execute(&mut *connection).await?;

    let matching = sqlx::query("SELECT amount + ?, bits FROM lines_ WHERE amount + 0 = ?")
        .bind(dec!(1e-20))
        .bind(amount);
    let plain = sqlx::raw_sql("SELECT max(amount), max(bits) FROM lines_");
    for rows in
        [matching.fetch_all(&mut *connection).await?, plain.fetch_all(&mut *connection).await?]
    {
        assert_eq!((rows.len(), rows[0].get(0), rows[0].get(1)), (1, next, bits));
    }

    let row = sqlx::query("SELECT 1.500, 1.005, 1.5e0, 49").fetch_one(&mut *connection).await?;
    assert_eq!((row.get::<DynDecimal, _>(0).scale(), row.get::<Decimal<2>, _>(0)), (3, lit!(1.5)));
    assert_eq!(row.get::<halfeven::RoundedDecimal, _>(1), halfeven::rdec!(1.005));
    for column in 1..4 {
        assert!(row.try_get::<Decimal<2>, _>(column).is_err());
        assert!(row.try_get_unchecked::<Decimal<2>, _>(column).is_err());
    }
    let too_long = [
        sqlx::query("SELECT ?").bind(I64F64::MAX),
        sqlx::query("SELECT ?").bind(Decimal::<0, I256>::MAX),
    ];
    for query in too_long {
        let error = query.fetch_one(&mut *connection).await.unwrap_err();
        assert!(error.to_string().contains(&NumericError::TooLong.to_string()), "{error}");
    }
    let row = sqlx::query("SELECT ?").bind(Decimal::<70, I256>::ONE).fetch_one(connection).await?;
    assert_eq!(row.get::<DynDecimal, _>(0), dec!(1));
    Ok(())
}

/// Values of other types. The bytes of most could pass for digits.
const OTHER_TYPES: [&str; 6] = [
    "49",
    "CAST(49 AS UNSIGNED)",
    "1e0 / 4",
    "CAST(1 AS FLOAT)",
    "DATE '2024-01-02'",
    "TIME '01:02:03'",
];

#[tokio::test]
#[ignore = "needs a MySQL server"]
async fn sqlx_takes_a_value_by_its_type_even_unchecked() -> Result<(), sqlx::Error> {
    let connection = &mut <sqlx::MySqlConnection as sqlx::Connection>::connect(&url()).await?;
    for value in OTHER_TYPES.into_iter().chain(["'1.5'", "b'110001'", "x'31'"]) {
        let select = || sqlx::AssertSqlSafe(format!("SELECT {value}"));
        for row in [
            sqlx::query(select()).fetch_one(&mut *connection).await?,
            sqlx::raw_sql(select()).fetch_one(&mut *connection).await?,
        ] {
            assert!(row.try_get_unchecked::<DynDecimal, _>(0).is_err(), "{value}");
        }
    }
    Ok(())
}

/// The manual states this limit.
#[tokio::test]
#[ignore = "needs a MySQL server"]
async fn only_mariadb_keeps_more_than_30_places() -> Result<(), sqlx::Error> {
    let connection = &mut <sqlx::MySqlConnection as sqlx::Connection>::connect(&url()).await?;
    let create = format!("CREATE TEMPORARY TABLE small (x DECIMAL(65, {}))", most_places());
    sqlx::raw_sql(sqlx::AssertSqlSafe(create)).execute(&mut *connection).await?;
    let insert =
        sqlx::query("INSERT INTO small VALUES (?), (?)").bind(dec!(1e-30)).bind(dec!(1e-32));
    insert.execute(&mut *connection).await?;
    let row = sqlx::query("SELECT max(x), min(x) FROM small").fetch_one(connection).await?;
    let least = if is_mariadb() { dec!(1e-32) } else { dec!(0) };
    assert_eq!((row.get(0), row.get(1)), (dec!(1e-30), least));
    Ok(())
}

/// Diesel's `Mysql` backend serves both servers, and its `Mariadb` only that one.
macro_rules! with_each_backend {
    (|$connection:ident| $body:block) => {{
        let $connection = &mut MysqlConnection::establish(&url()).unwrap();
        $body
        if is_mariadb() {
            let url = url().replacen("mysql", "mariadb", 1);
            let $connection = &mut diesel::mariadb::MariadbConnection::establish(&url).unwrap();
            $body
        }
    }};
}

#[test]
#[ignore = "needs a MySQL server"]
fn diesel_and_the_server_agree_on_every_digit() {
    let places = most_places();
    with_each_backend!(|connection| {
        let connection = RefCell::new(connection);
        for_all(
            500,
            dynamic().prop_filter("too many places", move |value| value.scale() <= places),
            |value| {
                let (number, text) = (
                    value.into_sql::<Numeric>(),
                    sql::<Text>("CAST(").bind::<Numeric, _>(value).sql(" AS CHAR)"),
                );
                let (read, text): (DynDecimal, String) =
                    diesel::select((number, text)).get_result(*connection.borrow_mut()).unwrap();
                assert_eq!((parts(read), text), (parts(value), value.to_string()));
            },
        );
    });
}

#[test]
#[ignore = "needs a MySQL server"]
fn diesel_reads_and_writes_columns() -> QueryResult<()> {
    diesel::table! {
        prices (price) { price -> Numeric, rate -> Nullable<Numeric> }
    }
    with_each_backend!(|connection| {
        diesel::sql_query(
            "CREATE TEMPORARY TABLE prices (price DECIMAL(12, 2), rate DECIMAL(9, 4))",
        )
        .execute(connection)?;
        let price: Decimal<2> = lit!(-19.99);
        diesel::insert_into(prices::table)
            .values((prices::price.eq(price), prices::rate.eq(dec!(0.19))))
            .execute(connection)?;
        let read: (Decimal<2>, Option<DynDecimal>) =
            prices::table.filter(prices::price.eq(price)).first(connection)?;
        assert_eq!(format!("{read:?}"), "(-19.99, Some(0.1900))");
        for refused in OTHER_TYPES.into_iter().chain(["1.005"]) {
            assert!(
                diesel::select(sql::<Numeric>(refused))
                    .get_result::<Decimal<2>>(connection)
                    .is_err(),
                "{refused}"
            );
        }
    });
    Ok(())
}
