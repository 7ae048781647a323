//! Every driver against the PostgreSQL server that `HALFEVEN_DATABASE_URL` names. The tests make only
//! temporary objects, and the server's own `numeric` arithmetic checks ours.

use std::cell::RefCell;
use std::error::Error;

use halfeven::Rounding::{Exact, HalfAwayFromZero, TowardZero};
use halfeven::{
    Decimal, DynDecimal, I64F64, I256, NumericError, RoundedDecimal, Scaled, Ticks, dec, lit, rdec,
    slice,
};
use proptest::collection::vec;
use reference::check::dynamic::{fitted, parts};
use reference::check::rounded;
use reference::samples::{dynamic, for_all, number};
use reference::{Subject, for_each_wide_type, text};
use sqlx::{Connection, PgConnection, Row};

const REFUSED: [(&str, NumericError); 5] = [
    ("SELECT 'NaN'::numeric", NumericError::NotFinite),
    ("SELECT 'Infinity'::numeric", NumericError::NotFinite),
    ("SELECT '-Infinity'::numeric", NumericError::NotFinite),
    ("SELECT 3e40::numeric", NumericError::Overflow),
    ("SELECT 1.005::numeric", NumericError::TooManyPlaces),
];

fn url() -> String {
    std::env::var("HALFEVEN_DATABASE_URL").expect("HALFEVEN_DATABASE_URL names the server")
}

fn connect() -> RefCell<postgres::Client> {
    RefCell::new(postgres::Client::connect(&url(), postgres::NoTls).unwrap())
}

fn cause(error: &dyn Error) -> Option<NumericError> {
    error.source()?.downcast_ref().copied()
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn the_server_sees_the_exact_value_of_every_type() {
    fn test<T: Subject>() {
        let client = connect();
        for_all(60, number::<T>(), |value| {
            let Some(digits) =
                text::write(&value.value(), 10, T::format().places.unwrap_or(256) as i32, Exact)
            else {
                return assert!(
                    client
                        .borrow_mut()
                        .query_one("SELECT $1::numeric", &[&value.scaled()])
                        .is_err()
                );
            };
            let digits =
                if T::format().places.is_some() { &digits } else { text::trimmed(&digits) };
            let row = client
                .borrow_mut()
                .query_one(
                    "SELECT $1::numeric::text, $2::text::numeric",
                    &[&value.scaled(), &digits],
                )
                .unwrap();
            assert_eq!(
                (row.get::<_, &str>(0), row.get::<_, Scaled<_, _>>(1)),
                (digits, value.scaled())
            );
        });
    }
    for_each_wide_type!(test);
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn the_server_agrees_with_our_sums_and_products() {
    type Wide = Decimal<6, I256>;
    let query = "SELECT sum(a), round(sum(a * b), 6), array_agg(trunc(a * b, 6) ORDER BY n)
                 FROM unnest($1::numeric[], $2::numeric[]) WITH ORDINALITY AS pairs (a, b, n)";
    let client = connect();
    for_all(300, vec((number::<Decimal<6, i128>>(), number::<Decimal<9>>()), 1..20), |pairs| {
        let (a, b): (Vec<Wide>, Vec<_>) =
            pairs.into_iter().map(|(a, b)| (a.convert::<Wide>(Exact).unwrap(), b)).unzip();
        let row = client.borrow_mut().query_one(query, &[&a, &b]).unwrap();
        let mut products = a.clone();
        slice::mul(&a, &b, &mut products, TowardZero).unwrap();
        assert_eq!(slice::sum(&a), Ok(row.get(0)));
        assert_eq!(slice::dot(&a, &b, HalfAwayFromZero), Ok(row.get(1)));
        assert_eq!(products, row.get::<_, Vec<Wide>>(2));
    });
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn postgres_refuses_what_does_not_fit() {
    let mut client = connect().into_inner();
    for (query, expected) in REFUSED {
        let error =
            client.query_one(query, &[]).unwrap().try_get::<_, Decimal<2, i128>>(0).unwrap_err();
        assert_eq!(cause(&error), Some(expected), "{query}");
    }
    assert!(
        client.query_one("SELECT 1.5::float8", &[]).unwrap().try_get::<_, Decimal<2>>(0).is_err()
    );
}

#[tokio::test]
#[ignore = "needs a PostgreSQL server"]
async fn sqlx_reads_and_writes_in_both_protocols() -> Result<(), sqlx::Error> {
    let mut connection = PgConnection::connect(&url()).await?;
    let prices: Vec<Decimal<2>> = vec![lit!(-19.99), Decimal::MAX, Decimal::ZERO];
    let query = sqlx::query("SELECT $1, $2::text, $3 * 3, $2, NULL::numeric")
        .bind(I64F64::MAX)
        .bind(&prices)
        .bind(prices[0]);
    let row = query.fetch_one(&mut connection).await?;
    assert_eq!((row.get(0), row.get(1)), (I64F64::MAX, "{-19.99,92233720368547758.07,0.00}"));
    assert_eq!((row.get(2), row.get(3), row.get(4)), (prices[0] * 3, prices, None::<Decimal<2>>));

    let row =
        sqlx::raw_sql("SELECT -72.30::numeric, 1.5::float8").fetch_one(&mut connection).await?;
    assert_eq!(row.get::<Decimal<1>, _>(0), lit!(-72.3));
    assert!(row.try_get::<Decimal<1>, _>(1).is_err());
    for (query, expected) in REFUSED {
        for row in [
            sqlx::query(query).fetch_one(&mut connection).await?,
            sqlx::raw_sql(query).fetch_one(&mut connection).await?,
        ] {
            assert_eq!(
                cause(&row.try_get::<Decimal<2, i128>, _>(0).unwrap_err()),
                Some(expected),
                "{query}"
            );
        }
    }
    assert!(
        sqlx::query("SELECT $1")
            .bind(Ticks::<3>::EPSILON)
            .fetch_one(&mut connection)
            .await
            .is_err()
    );
    Ok(())
}

const DOMAINS: &str = "CREATE DOMAIN pg_temp.cash AS numeric(12, 2);
    CREATE DOMAIN pg_temp.fee AS pg_temp.cash CHECK (VALUE >= 0);
    CREATE TEMPORARY TABLE orders (price pg_temp.cash, fee pg_temp.fee, parts pg_temp.cash[])";

#[test]
#[ignore = "needs a PostgreSQL server"]
fn postgres_takes_a_domain_for_its_base_type() -> Result<(), postgres::Error> {
    let mut client = connect().into_inner();
    let parts: Vec<Decimal<2>> = vec![lit!(19.99), lit!(0.5)];
    client.batch_execute(DOMAINS)?;
    client.execute("INSERT INTO orders VALUES ($1, $2, $3)", &[&parts[0], &parts[1], &parts])?;
    let row = client.query_one("SELECT * FROM orders", &[])?;
    assert_eq!((row.get(0), row.get(1), row.get(2)), (parts[0], parts[1], parts));
    Ok(())
}

#[tokio::test]
#[ignore = "needs a PostgreSQL server"]
async fn sqlx_takes_a_domain_and_names_our_type() -> Result<(), sqlx::Error> {
    let mut connection = PgConnection::connect(&url()).await?;
    let parts: Vec<Decimal<2>> = vec![lit!(19.99), lit!(0.5)];
    sqlx::raw_sql(DOMAINS).execute(&mut connection).await?;
    let insert = sqlx::query("INSERT INTO orders VALUES ($1, $2, $3), ($4, $4, $5)");
    let insert = insert.bind(parts[0]).bind(parts[1]).bind(&parts);
    insert.bind(None::<Decimal<2>>).bind(&parts[..0]).execute(&mut connection).await?;

    let select = "SELECT *, 1.5::float8, ARRAY[1.5::float8] FROM orders WHERE price > 0";
    for row in [
        sqlx::query(select).fetch_one(&mut connection).await?,
        sqlx::raw_sql(select).fetch_one(&mut connection).await?,
    ] {
        assert_eq!((row.get(0), row.get(1), row.get(2)), (parts[0], parts[1], parts.clone()));
        let scalar = row.try_get::<Decimal<2>, _>(3).unwrap_err().to_string();
        assert!(scalar.contains("(as SQL type `NUMERIC`)"), "{scalar}");
        let array = row.try_get::<Vec<Decimal<2>>, _>(4).unwrap_err().to_string();
        assert!(array.contains("(as SQL type `NUMERIC[]`)"), "{array}");
    }
    Ok(())
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn the_server_agrees_with_run_time_decimals_and_their_scales() {
    let query =
        "SELECT a::text, a, a + b, (a + b)::text, a - b, (a - b)::text, a * b, (a * b)::text
                 FROM (SELECT $1::numeric, $2::numeric) AS pair (a, b)";
    let client = connect();
    for_all(1500, (dynamic(), dynamic()), |(a, b)| {
        let row = client.borrow_mut().query_one(query, &[&a, &b]).unwrap();
        assert_eq!((row.get(0), parts(row.get(1))), (a.to_string(), parts(a)));
        for (column, ours) in [(2, a.checked_add(b)), (4, a.checked_sub(b)), (6, a.checked_mul(b))]
        {
            let theirs: &str = row.get(column + 1);
            let places = theirs.split_once('.').map_or(0, |(_, fraction)| fraction.len() as u32);
            assert_eq!(ours.map(parts), fitted(&text::decimal(theirs), places), "{theirs}");
            assert_eq!(row.try_get(column).ok().map(parts), ours.map(parts), "{theirs}");
            let nearest =
                rounded::rounded(&text::decimal(theirs), places, halfeven::Rounding::HalfEven);
            assert_eq!(row.try_get(column).ok().map(rounded::parts), nearest, "{theirs}");
        }
    });
}

#[tokio::test]
#[ignore = "needs a PostgreSQL server"]
async fn sqlx_keeps_a_run_time_scale() -> Result<(), sqlx::Error> {
    let mut connection = PgConnection::connect(&url()).await?;
    let bound = sqlx::query("SELECT $1 * 2, $2").bind(dec!(-1.250)).bind([dec!(0.00), dec!(1e30)]);
    for row in [
        bound.fetch_one(&mut connection).await?,
        sqlx::raw_sql("SELECT -2.500, ARRAY[0.00, 1e30]").fetch_one(&mut connection).await?,
    ] {
        let (one, many): (DynDecimal, Vec<DynDecimal>) = (row.get(0), row.get(1));
        assert_eq!(format!("{one} {many:?}"), "-2.500 [0.00, 1000000000000000000000000000000]");
    }
    let third = sqlx::query("SELECT $1::numeric(80, 70) / 3").bind(rdec!(2));
    assert_eq!(third.fetch_one(&mut connection).await?.get::<RoundedDecimal, _>(0), rdec!(2) / 3);
    Ok(())
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn diesel_reads_and_writes() -> diesel::QueryResult<()> {
    use diesel::dsl::sql;
    use diesel::prelude::*;
    use diesel::sql_types::Numeric;

    diesel::table! {
        lines (price) { price -> Numeric, rate -> Nullable<Numeric>, parts -> Array<Numeric> }
    }
    #[derive(Debug, PartialEq, Insertable, Queryable)]
    struct Line {
        price: Decimal<2>,
        rate: Option<DynDecimal>,
        parts: Vec<I64F64>,
    }
    let connection = &mut <diesel::PgConnection as diesel::Connection>::establish(&url()).unwrap();
    diesel::sql_query(
        "CREATE TEMPORARY TABLE lines (price numeric(12, 2), rate numeric, parts numeric[])",
    )
    .execute(connection)?;
    let line = Line { price: lit!(19.99), rate: Some(dec!(0.1900)), parts: vec![I64F64::MAX] };
    diesel::insert_into(lines::table).values(&line).execute(connection)?;
    let read: Line = lines::table.filter(lines::rate.eq(dec!(0.19))).first(connection)?;
    assert_eq!(format!("{read:?}"), format!("{line:?}"));
    let prices = lines::table.select(lines::price).filter(lines::price.gt(rdec!(19) / 3));
    assert_eq!(prices.first::<RoundedDecimal>(connection)?, rdec!(19.99));
    for refused in ["1.005", "0::float8", "'NaN'::numeric"] {
        assert!(
            diesel::select(sql::<Numeric>(refused)).get_result::<Decimal<2>>(connection).is_err()
        );
    }
    Ok(())
}

/// Values of other types. In binary, most are also a `NUMERIC`.
const OTHER_TYPES: [(&str, NumericError); 11] = [
    ("(SELECT sum(n) FROM (VALUES (1000), (999)) AS v (n))", NumericError::Malformed),
    ("(SELECT count(*))", NumericError::Malformed),
    ("19.99::money", NumericError::Malformed),
    ("1999::pg_temp.cents", NumericError::Malformed),
    ("'00:00:01'::time", NumericError::Malformed),
    ("'2000-01-01'::timestamp", NumericError::Malformed),
    ("'\\x00010000000000000007'::bytea", NumericError::Malformed),
    ("0::float8", NumericError::Float),
    ("1.5::float4", NumericError::Float),
    ("7::int4", NumericError::Malformed),
    ("'19.99'::text", NumericError::Malformed),
];

const USER_TYPES: &str = "CREATE DOMAIN pg_temp.cents AS int8;
    CREATE DOMAIN pg_temp.cash AS numeric(12, 2);
    CREATE TYPE pg_temp.band AS RANGE (subtype = numeric);
    CREATE TYPE pg_temp.line AS (price pg_temp.cash, rate numeric)";

#[test]
#[ignore = "needs a PostgreSQL server"]
fn diesel_takes_a_value_by_its_type() -> diesel::QueryResult<()> {
    use diesel::connection::SimpleConnection;
    use diesel::dsl::sql;
    use diesel::sql_types::{Array, Numeric, Record};
    use diesel::{Connection, RunQueryDsl};

    type Cents = Decimal<2>;
    let connection = &mut diesel::PgConnection::establish(&url()).unwrap();
    connection.batch_execute(USER_TYPES)?;
    macro_rules! read {
        ($text:expr, $sql:ty => $rust:ty) => {
            diesel::select(sql::<$sql>($text)).get_result::<$rust>(connection)
        };
    }
    fn refuses<T: std::fmt::Debug>(outcome: diesel::QueryResult<T>, expected: NumericError) {
        let Err(diesel::result::Error::DeserializationError(field)) = outcome else {
            panic!("{outcome:?}")
        };
        assert_eq!(cause(&*field), Some(expected));
    }
    for (value, error) in OTHER_TYPES {
        refuses(read!(value, Numeric => Cents), error);
        refuses(read!(value, Numeric => DynDecimal), error);
        refuses(read!(&format!("ARRAY[{value}]"), Array<Numeric> => Vec<Cents>), error);
        refuses(read!(&format!("ROW({value})"), Record<(Numeric,)> => (Cents,)), error);
    }
    for whole in [
        "ARRAY[0.0]",
        "'{}'::numeric[]",
        "numrange(0, 1)",
        "'{}'::nummultirange",
        "(0, 0)::pg_temp.line",
    ] {
        refuses(read!(whole, Numeric => Cents), NumericError::Malformed);
    }

    let (zero, price): (Cents, Cents) = (lit!(0), lit!(19.99));
    assert_eq!(read!("19.99::pg_temp.cash", Numeric => Cents)?, price);
    assert_eq!(
        read!("ARRAY[0, 19.99]::pg_temp.cash[]", Array<Numeric> => Vec<Cents>)?,
        [zero, price]
    );
    assert_eq!(
        read!("(0, 19.99)::pg_temp.line", Record<(Numeric, Numeric)> => (Cents, Cents))?,
        (zero, price)
    );
    Ok(())
}

/// The query macros read as `try_get_unchecked` does.
#[tokio::test]
#[ignore = "needs a PostgreSQL server"]
async fn sqlx_takes_a_value_by_its_type_even_unchecked() -> Result<(), sqlx::Error> {
    use sqlx::postgres::types::PgRange;
    use sqlx::{AssertSqlSafe, query, raw_sql};

    type Cents = Decimal<2>;
    fn refusal<T: std::fmt::Debug>(outcome: Result<T, sqlx::Error>) -> Option<NumericError> {
        cause(&outcome.unwrap_err())
    }
    let mut connection = PgConnection::connect(&url()).await?;
    raw_sql(USER_TYPES).execute(&mut connection).await?;
    for (value, error) in OTHER_TYPES {
        let select = || AssertSqlSafe(format!("SELECT {value}, ARRAY[{value}], ROW({value})"));
        let binary = query(select()).fetch_one(&mut connection).await?;
        for row in [&binary, &raw_sql(select()).fetch_one(&mut connection).await?] {
            assert_eq!(refusal(row.try_get_unchecked::<Cents, _>(0)), Some(error), "{value}");
            assert_eq!(refusal(row.try_get_unchecked::<DynDecimal, _>(0)), Some(error), "{value}");
        }
        assert_eq!(refusal(binary.try_get_unchecked::<Vec<Cents>, _>(1)), Some(error), "{value}");
        assert!(binary.try_get_unchecked::<(Cents,), _>(2).is_err(), "{value}");
    }
    let row = query("SELECT int8range(1, 2)").fetch_one(&mut connection).await?;
    assert_eq!(
        refusal(row.try_get_unchecked::<PgRange<Cents>, _>(0)),
        Some(NumericError::Malformed)
    );

    let (zero, price): (Cents, Cents) = (lit!(0), lit!(19.99));
    let select = "SELECT 19.99::pg_temp.cash, ARRAY[0, 19.99]::pg_temp.cash[], ROW(0.0, 19.99),
                  (0, 19.99)::pg_temp.line, numrange(0, 19.99), pg_temp.band(0, 19.99)";
    for row in [
        query(select).fetch_one(&mut connection).await?,
        raw_sql(select).fetch_one(&mut connection).await?,
    ] {
        assert_eq!((row.get_unchecked(0), row.get_unchecked(1)), (price, [zero, price]));
        assert_eq!([2, 3].map(|at| row.get_unchecked::<(Cents, Cents), _>(at)), [(zero, price); 2]);
        for at in [4, 5] {
            assert_eq!(row.get_unchecked::<PgRange<Cents>, _>(at), (zero..price).into());
        }
    }
    Ok(())
}
