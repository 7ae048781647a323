//! Every route through serde gives the exact value, or an error that says what to do.

use std::collections::BTreeMap;
use std::fmt::Debug;

use halfeven::money::{Currency, Money, iso};
use halfeven::{Decimal, Fixed, I256, Scaled, lit};
use reference::samples::{for_all, number};
use reference::{Subject, for_each_wide_type};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, from_str, json, to_string};

type Cents = Decimal<2>;
type Sats = Decimal<8>;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row<T> {
    amount: T,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

macro_rules! adapted {
    ($($name:ident: $with:literal, $option:literal;)*) => {$(
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(bound = "T: halfeven::serde::Field")]
        struct $name<T> {
            #[serde(with = $with)]
            amount: T,
            #[serde(with = $option, default)]
            fee: Option<T>,
        }
    )*};
}

adapted! {
    AsString: "halfeven::serde::string", "halfeven::serde::string::option";
    AsAny: "halfeven::serde::any", "halfeven::serde::any::option";
    AsFloat: "halfeven::serde::lossy_f64", "halfeven::serde::lossy_f64::option";
    AsRaw: "halfeven::serde::raw", "halfeven::serde::raw::option";
}

fn from_csv<T: DeserializeOwned>(text: &str) -> csv::Result<T> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().next().unwrap()
}

fn to_csv(row: &impl Serialize) -> String {
    let mut writer = csv::Writer::from_writer(vec![]);
    writer.serialize(row).unwrap();
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[track_caller]
fn assert_survives_json_and_postcard<T: Serialize + DeserializeOwned + PartialEq + Debug>(
    value: &T,
) {
    let text = to_string(value).unwrap();
    assert_eq!(&from_str::<T>(&text).unwrap(), value);
    assert_eq!(&serde_json::from_slice::<T>(text.as_bytes()).unwrap(), value);
    assert_eq!(&serde_json::from_reader::<_, T>(text.as_bytes()).unwrap(), value);
    assert_eq!(&postcard::from_bytes::<T>(&postcard::to_allocvec(value).unwrap()).unwrap(), value);
}

#[track_caller]
fn assert_survives_everywhere<T: Serialize + DeserializeOwned + PartialEq + Debug>(row: &T) {
    assert_survives_json_and_postcard(row);
    assert_eq!(&serde_json::from_value::<T>(serde_json::to_value(row).unwrap()).unwrap(), row);
    assert_eq!(&toml::from_str::<T>(&toml::to_string(row).unwrap()).unwrap(), row);
    assert_eq!(&from_csv::<T>(&to_csv(row)).unwrap(), row);
}

#[track_caller]
fn assert_refused<T: Debug, E: ToString>(outcome: Result<T, E>, advice: &str) {
    let message = outcome.map_err(|error| error.to_string()).unwrap_err();
    assert!(message.contains(advice), "{message}");
}

/// serde_json's `arbitrary_precision` keeps a bare number's text where it is otherwise lost.
fn has_arbitrary_precision() -> bool {
    from_str::<Value>("1.10").unwrap().to_string().ends_with('0')
}

#[test]
fn every_type_survives_every_format() {
    fn test<T: Subject>() {
        for_all(20, number::<T>(), |value| {
            let amount: Scaled<T::Unit, T::Storage> = value.scaled();
            assert_eq!(
                to_string(&amount).unwrap(),
                format!("\"{}\"", reference::text::display(&T::format(), &value.count()))
            );
            assert_survives_json_and_postcard(&AsRaw { amount, fee: None });
            assert_survives_everywhere(&Row { amount });
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn a_rounded_decimal_rounds_what_it_reads() {
    use halfeven::{RoundedDecimal, rdec};

    let read =
        |json: &str| serde_json::from_str::<RoundedDecimal>(json).map(|value| value.to_string());
    let (long, rounded) = (format!("0.{}", "6".repeat(70)), format!("0.{}7", "6".repeat(33)));
    assert_eq!(
        (read(&format!("{long:?}")).unwrap(), read(r#""1.50""#).unwrap()),
        (rounded.clone(), "1.50".into())
    );
    if cfg!(feature = "json") {
        assert_eq!(read(&long).unwrap(), rounded);
    }
    assert_eq!(serde_json::to_string(&rdec!(-1.50)).unwrap(), r#""-1.50""#);
    assert_refused(read(r#""1e34""#), "overflow");
    assert_refused(
        toml::from_str::<std::collections::BTreeMap<String, RoundedDecimal>>("rate = 0.19"),
        "quote it",
    );
}

#[test]
fn a_run_time_decimal_keeps_its_scale() {
    use halfeven::{DynDecimal, dec};
    #[derive(Debug, Serialize, Deserialize)]
    struct Lossy(#[serde(with = "halfeven::serde::lossy_f64")] DynDecimal);
    #[derive(Debug, Serialize, Deserialize)]
    struct Raw(#[serde(with = "halfeven::serde::raw")] DynDecimal);

    let read = |json: &str| serde_json::from_str::<DynDecimal>(json).map(|value| value.to_string());
    assert_eq!(serde_json::to_string(&dec!(-1.50)).unwrap(), r#""-1.50""#);
    let stored = postcard::to_allocvec(&dec!(0.100)).unwrap();
    assert_eq!(postcard::from_bytes::<DynDecimal>(&stored).unwrap().scale(), 3);
    assert_eq!((read(r#""1.50e1""#).unwrap(), read("7").unwrap()), ("15.0".into(), "7".into()));
    assert_refused(read(r#""1e-39""#), "too many places");
    if cfg!(feature = "json") {
        assert_eq!(read("12345678901234567890.10").unwrap(), "12345678901234567890.10");
    }
    let table = toml::from_str::<std::collections::BTreeMap<String, DynDecimal>>("rate = 0.19");
    assert_refused(table, "quote it");
    let lossy = |json| serde_json::from_str::<Lossy>(json).unwrap().0;
    assert_eq!((lossy("0.1"), lossy("1.26e-37")), (dec!(0.1), dec!(1.3e-37)));
    assert_refused(serde_json::to_string(&Raw(dec!(1))), "no raw form");
    assert_refused(serde_json::from_str::<Raw>("1"), "no raw form");
}

#[test]
fn money_and_currencies_survive_every_format() {
    for currency in [
        Currency::USD,
        Currency::ETH,
        Currency::custom("ABCDEFGHIJKLMNO", 38),
        Currency::custom("USD", 0),
    ] {
        assert_survives_everywhere(&Row { amount: currency });
        for amount in
            [i128::MIN, 0, 1234, i128::MAX].map(|minor| Money::from_minor(minor, currency))
        {
            assert_survives_everywhere(&amount);
            assert_survives_everywhere(&AsString { amount, fee: Some(amount) });
            assert_survives_json_and_postcard(&AsRaw { amount, fee: Some(amount) });
            assert_survives_json_and_postcard(&AsAny { amount, fee: None });
        }
    }
    assert_survives_everywhere(&Money::from_minor(5, iso::Jpy));
}

/// Users have stored these forms, so they must never change.
#[test]
fn the_stored_forms() {
    let (price, tokens) =
        (Money::from_minor(1234, iso::Usd), Money::from_minor(15, Currency::custom("USDC", 6)));
    assert_eq!(to_string(&price).unwrap(), r#"{"amount":"12.34","currency":"USD"}"#);
    assert_eq!(to_string(&tokens).unwrap(), r#"{"amount":"0.000015","currency":"USDC:6"}"#);
    assert_eq!(
        to_csv(&AsString { amount: tokens, fee: Some(price.into()) }),
        "amount,fee\n0.000015 USDC:6,12.34 USD\n"
    );
    assert_eq!(postcard::to_allocvec(&price).unwrap(), b"\x0512.34\x03USD");
    assert_eq!(
        to_string(&AsRaw { amount: price, fee: None }).unwrap(),
        r#"{"amount":{"amount":1234,"currency":"USD"},"fee":null}"#
    );
    assert_eq!(
        to_string(&AsRaw { amount: Decimal::<2, I256>::ONE, fee: None }).unwrap(),
        r#"{"amount":"100","fee":null}"#
    );
}

#[test]
fn bad_money_is_refused() {
    assert_eq!(
        from_str::<Money>(r#"{"currency":"jpy","note":[1],"amount":5}"#).unwrap(),
        Money::from_minor(5, Currency::JPY)
    );
    assert_refused(
        from_str::<Money>(r#"{"amount":"1.234","currency":"USD"}"#),
        "too many places: an amount of USD has 2",
    );
    assert_refused(from_str::<Money>(r#"{"amount":"1e37","currency":"USD"}"#), "overflow");
    assert_refused(from_str::<Money>(r#"{"amount":"1","currency":"XAU"}"#), "Currency::custom");
    assert_refused(
        from_str::<Money<iso::Usd>>(r#"{"amount":"1","currency":"EUR"}"#),
        "expected USD, found EUR",
    );
    assert_refused(from_str::<Money>(r#"{"amount":"1"}"#), "missing field `currency`");
    assert_refused(
        from_str::<Money>(r#"{"amount":"1","amount":"2","currency":"USD"}"#),
        "duplicate field `amount`",
    );
}

#[test]
fn strings_and_integers_work_wherever_serde_goes() {
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(tag = "type")]
    enum Event {
        Pay { amount: Cents },
    }
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Either {
        Amount(Cents),
    }

    for (token, amount) in [(r#""4.20""#, lit!(4.2)), ("415", lit!(415)), ("-7", lit!(-7))] {
        let object = format!(r#"{{"type":"Pay","amount":{token}}}"#);
        assert_eq!(from_str::<Option<Cents>>(token).unwrap(), Some(amount));
        assert_eq!(serde_json::from_value::<Cents>(token.parse().unwrap()).unwrap(), amount);
        assert_eq!(from_str::<Event>(&object).unwrap(), Event::Pay { amount });
        assert_eq!(from_str::<Either>(token).unwrap(), Either::Amount(amount));
        assert_eq!(from_str::<Flat<Row<Cents>>>(&object).unwrap().inner.amount, amount);
        assert_eq!(from_str::<Flat<AsAny<Cents>>>(&object).unwrap().inner.amount, amount);
        assert_eq!(
            toml::from_str::<Row<Cents>>(&format!("amount = {token}")).unwrap().amount,
            amount
        );
    }
    let keyed = BTreeMap::from([(Cents::from_raw(150), Currency::EUR)]);
    assert_survives_json_and_postcard(&keyed);
    assert_eq!(
        serde_json::from_value::<BTreeMap<Cents, Currency>>(json!({"1.5": "EUR"})).unwrap(),
        keyed
    );

    let bare = r#"{"type":"Pay","amount":4.20}"#;
    if has_arbitrary_precision() {
        assert_eq!(from_str::<Event>(bare).unwrap(), Event::Pay { amount: lit!(4.2) });
        assert_eq!(from_str::<Flat<AsAny<Cents>>>(bare).unwrap().inner.amount, lit!(4.2));
    } else {
        assert_refused(from_str::<Event>(bare), "quote it");
        assert_refused(from_str::<Flat<AsAny<Cents>>>(bare), "quote it");
        assert_eq!(from_str::<Flat<Row<f64>>>(bare).unwrap().inner.amount, 4.2);
    }
}

#[test]
fn floats_are_refused_and_csv_never_makes_one() {
    let by_value = serde_json::from_value::<Sats>(from_str("99999999.99999999").unwrap());
    match by_value {
        Ok(amount) => {
            assert_eq!((amount, has_arbitrary_precision()), (lit!(99999999.99999999), true))
        }
        refused => assert_refused(refused, "quote it"),
    }
    assert_refused(toml::from_str::<Row<Cents>>("amount = 4.2"), "quote it");
    assert_refused(from_str::<Cents>(r#""1.234""#), "too many places");
    assert_refused(from_str::<Cents>("100000000000000000"), "overflow");
    for token in ["null", "true", "[1]", r#"{"a":1}"#] {
        assert_refused(from_str::<Cents>(token), "expected an amount as a string");
    }
    assert_eq!(
        from_csv::<Row<Cents>>("amount\n12345678901234567.89").unwrap().amount,
        lit!(12345678901234567.89)
    );
    assert_eq!(from_csv::<Flat<Row<Cents>>>("amount\n415").unwrap().inner.amount, lit!(415));
    assert_refused(from_csv::<Flat<Row<Cents>>>("amount\n\"4.20\""), "quote it");
    assert_eq!(from_csv::<Row<Option<Cents>>>("id,amount\n1,").unwrap().amount, None);
}

#[test]
fn adapters() {
    let (amount, fee): (Cents, Option<Cents>) = (lit!(21898.99), Some(lit!(-0.5)));
    assert_survives_everywhere(&AsString { amount, fee });
    assert_survives_everywhere(&AsFloat { amount, fee });
    assert_survives_everywhere(&AsRaw { amount, fee });
    assert_eq!(to_string(&AsFloat { amount, fee }).unwrap(), r#"{"amount":21898.99,"fee":-0.5}"#);
    assert_eq!(
        from_str::<AsFloat<Cents>>(r#"{"amount":0.30000000000000004}"#).unwrap(),
        AsFloat { amount: lit!(0.3), fee: None }
    );
    assert_eq!(
        from_str::<AsFloat<Money>>(r#"{"amount":{"amount":2.675,"currency":"USD"}}"#)
            .unwrap()
            .amount
            .minor(),
        268
    );
    assert_eq!(
        from_str::<Flat<AsRaw<Decimal<2, i128>>>>(r#"{"amount":420}"#).unwrap().inner.amount,
        lit!(4.2)
    );
    assert_refused(
        from_str::<AsString<Cents>>(r#"{"amount":5}"#),
        "expected an amount as a string",
    );
    assert_refused(
        toml::from_str::<AsString<Cents>>("amount = 5"),
        "expected an amount as a string",
    );
    assert_refused(from_str::<AsRaw<Fixed<2, 2>>>(r#"{"amount":8}"#), "overflow");
    assert_refused(toml::from_str::<AsRaw<Cents>>("amount = 1.5"), "a whole count of units");
}

#[cfg(feature = "json")]
mod bare_numbers {
    use super::*;

    adapted! {
        AsNumber: "halfeven::serde::json_number", "halfeven::serde::json_number::option";
    }

    #[test]
    fn keep_every_digit() {
        for (token, raw) in [
            ("1.34000000", 134_000_000),
            ("99999999.99999999", 9_999_999_999_999_999),
            (" -1E-8 ", -1),
        ] {
            assert_eq!(from_str::<Sats>(token).unwrap().raw(), raw);
            assert_eq!(serde_json::from_reader::<_, Sats>(token.as_bytes()).unwrap().raw(), raw);
        }
        for token in ["415", "415.0", r#""415""#, "4.15e2", r#""\u003415""#] {
            assert_eq!(from_str::<Cents>(token).unwrap(), lit!(415));
        }
        assert_eq!(
            from_str::<Money>(r#"{"amount":1.34000000,"currency":"BTC"}"#).unwrap().minor(),
            134_000_000
        );
        assert_refused(from_str::<Cents>("0.001"), "too many places");
    }

    #[test]
    fn are_written_only_where_they_stay_exact() {
        let (long, short) = (
            AsNumber { amount: Sats::MAX, fee: None },
            AsNumber { amount: Sats::ONE, fee: Some(lit!(0.1)) },
        );
        assert_eq!(to_string(&long).unwrap(), r#"{"amount":92233720368.54775807,"fee":null}"#);
        assert_survives_json_and_postcard(&long);
        assert_eq!(to_csv(&short), "amount,fee\n1.00000000,0.10000000\n");
        assert_eq!(serde_json::to_value(&short).unwrap()["fee"].as_f64(), Some(0.1));
        match serde_json::to_value(&long) {
            Ok(value) => assert_eq!(value["amount"].to_string(), "92233720368.54775807"),
            refused => assert_refused(refused, "write JSON text"),
        }
    }
}

#[test]
fn data_that_the_fixed_crate_saved() {
    use halfeven::{Fixed, I16F16, I64F64, Q15, Wrapping};

    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Saved {
        #[serde(with = "halfeven::serde::fixed_bits")]
        gain: I16F16,
        #[serde(with = "halfeven::serde::fixed_bits")]
        phase: Wrapping<Q15>,
        #[serde(with = "halfeven::serde::fixed_bits::option")]
        total: Option<I64F64>,
    }
    let saved = Saved { gain: lit!(1.5), phase: Wrapping(lit!(-0.5)), total: Some(lit!(2)) };
    // As fixed 1.31 writes them.
    let json =
        r#"{"gain":{"bits":98304},"phase":{"bits":-16384},"total":{"bits":36893488147419103232}}"#;
    let bytes = [&[128, 128, 12, 255, 255, 1, 1][..], &[128; 9], &[8]].concat();
    assert_eq!(serde_json::to_string(&saved).unwrap(), json);
    assert_eq!(postcard::to_allocvec(&saved).unwrap(), bytes);
    assert_eq!(serde_json::from_str::<Saved>(json).unwrap(), saved);
    assert_eq!(postcard::from_bytes::<Saved>(&bytes).unwrap(), saved);

    fn refusal<T: halfeven::serde::Field + std::fmt::Debug>(json: &str) -> String {
        let reader = &mut serde_json::Deserializer::from_str(json);
        halfeven::serde::fixed_bits::deserialize::<T, _>(reader).unwrap_err().to_string()
    }
    for (json, complaint) in [
        (r#"{"bits":2048}"#, "overflow"),
        (r#"{"bits":1.5}"#, "floating point"),
        (r#"{"bits":1,"bits":2}"#, "duplicate field"),
        (r#"{"bits":1,"frac":2}"#, "unknown field"),
        ("{}", "missing field"),
        ("1", "as the fixed crate saves it"),
    ] {
        let message = refusal::<Fixed<1, 11, i16>>(json);
        assert!(message.contains(complaint), "{json}: {message}");
    }
    assert!(refusal::<Decimal<2>>(r#"{"bits":1}"#).contains("only for a Fixed"));
    assert!(refusal::<halfeven::DynDecimal>(r#"{"bits":1}"#).contains("only for a Fixed"));
}
