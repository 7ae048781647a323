//! Rates, tables of them, and their text.

use halfeven::Rounding::{Exact, HalfEven};
use halfeven::money::{Currency, ExchangeRate, Money, MoneyError, Rates, iso};
use halfeven::{Decimal, DynDecimal, Fixed, I256, U256, amount, dec};
use proptest::prelude::*;
use reference::check::dynamic::value;
use reference::samples::{dynamic, for_all, mode, number};
use reference::{Ratio, Subject};

fn euro() -> ExchangeRate {
    ExchangeRate::new(iso::Eur, iso::Usd, dec!(1.0842)).unwrap()
}

#[test]
fn a_currency_is_worth_one_of_itself() -> Result<(), MoneyError> {
    let same = ExchangeRate::new(iso::Eur, iso::Eur, dec!(1.00))?;
    assert_eq!(same.convert(amount!(2.5, iso::Eur), Exact)?, amount!(2.5, Currency::EUR));
    assert_eq!(
        (euro().cross(&euro())?, euro().cross(&euro().inverse())?, same.cross(&euro())?),
        (same, same, euro())
    );
    let error = ExchangeRate::new(iso::Eur, iso::Eur, 2).unwrap_err();
    assert_eq!(error.to_string(), "a rate from EUR to itself can only be 1");
    Ok(())
}

#[test]
fn a_named_target_is_never_left_again() -> Result<(), MoneyError> {
    let dollars = euro().convert_to(amount!(100, iso::Eur), iso::Usd, HalfEven)?;
    assert_eq!(
        (dollars, euro().convert_to(dollars, iso::Usd, HalfEven)?),
        (amount!(108.42, iso::Usd), dollars)
    );
    let stranger =
        MoneyError::NotInRate { base: Currency::EUR, quote: Currency::USD, found: Currency::JPY };
    assert_eq!(euro().convert_to(dollars, iso::Jpy, HalfEven), Err(stranger));
    assert_eq!(euro().convert_to(Money::zero(iso::Jpy), iso::Usd, HalfEven), Err(stranger));
    Ok(())
}

fn price() -> impl Strategy<Value = DynDecimal> {
    dynamic().prop_filter_map("a price is positive", |price| {
        price.checked_abs().filter(|price| price.is_positive())
    })
}

#[test]
fn a_table_converts_with_one_rounding() {
    let cases = (price(), price(), number::<Decimal<3, i128>>(), mode());
    for_all(1500, cases, |(dinars, yen, amount, mode)| {
        let mut rates = Rates::new(iso::Eur);
        for (currency, price) in
            [(Currency::KWD, dec!(7)), (Currency::JPY, yen), (Currency::KWD, dinars)]
        {
            rates.insert(currency, price).unwrap();
        }
        let (money, worth) =
            (Money::from_minor(amount.raw(), iso::Kwd), &amount.value() / &value(dinars));
        let expected =
            |value: &Ratio| Decimal::<0, i128>::rounded(value, mode).map(Decimal::raw).ok();
        let converted = rates.convert_to(money, iso::Jpy, mode).ok();
        assert_eq!(converted.map(Money::minor), expected(&(&worth * &value(yen))));
        assert_eq!(
            rates.convert_to(money, iso::Eur, mode).ok().map(Money::minor),
            expected(&(&worth * &Ratio::whole(100)))
        );
        assert_eq!(rates.convert_to(money, iso::Kwd, Exact), Ok(money));

        let cross = rates.rate(iso::Kwd, iso::Jpy).unwrap();
        assert_eq!(cross.convert_to(money, iso::Jpy, mode).ok(), converted);
        for rate in rates.iter().chain([cross]).flat_map(|rate| [rate, rate.inverse()]) {
            assert_eq!(rate.to_string().parse(), Ok(rate));
        }
        assert_eq!(rates.rate(iso::Eur, iso::Gbp), Err(MoneyError::NoRate(Currency::GBP)));
    });
}

#[test]
fn the_text_of_a_rate_is_exact() -> Result<(), MoneyError> {
    let cross = euro().inverse().cross(&ExchangeRate::new(iso::Eur, iso::Jpy, dec!(161.3))?)?;
    let texts = [euro(), euro().inverse(), cross].map(|rate| rate.to_string());
    assert_eq!(texts, ["1 EUR = 1.0842 USD", "1.0842 USD = 1 EUR", "5421 USD = 806500 JPY"]);
    assert_eq!(format!("{:>20.4}", euro().inverse()), "  1 USD = 0.9223 EUR");
    assert_eq!("100 jpy = 0.62 EUR".parse(), ExchangeRate::new(iso::Jpy, iso::Eur, dec!(0.0062)));
    for bad in [
        "",
        "1 EUR",
        "1 EUR = 0 USD",
        "-1 EUR = -2 USD",
        "1 EUR = 1.1",
        "1 EUR = 1,1 USD",
        "1 EUR = 2 EUR",
    ] {
        assert!(bad.parse::<ExchangeRate>().is_err(), "{bad}");
    }
    Ok(())
}

#[cfg(feature = "serde")]
#[test]
fn rates_locales_and_modes_are_stored_as_strings() {
    use halfeven::locale::{LedgerMark, Locale};

    let locale = Locale::from_tag("en_GB").unwrap();
    let settings =
        (euro().inverse(), locale, locale.with_negative_mark(LedgerMark::Debit), HalfEven);
    let json = r#"["1.0842 USD = 1 EUR","en-GB","en-GB;DR","half_even"]"#;
    assert_eq!(
        (serde_json::to_string(&settings).unwrap(), serde_json::from_str(json).unwrap()),
        (json.into(), settings)
    );
    assert!(serde_json::to_string(&Locale::builder(',').build().unwrap()).is_err());

    let [a, b, c] =
        ["A23456789012345", "B", "C23456789012345"].map(|code| Currency::custom(code, 38));
    let [first, second] = [(a, U256::MAX), (c, U256::MAX - 1)]
        .map(|(quote, price)| ExchangeRate::new(b, quote, price).unwrap());
    let longest = first.cross(&second).unwrap();
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&longest).unwrap()), Ok(longest));
}

#[test]
fn a_table_converts_through_rates_whose_cross_has_no_room() {
    type Fine = Fixed<2, 254, I256>;
    let convert = |dollars: Fine, pounds: DynDecimal, minor: i128, mode| {
        let mut rates = Rates::new(iso::Eur);
        rates.insert(iso::Usd, dollars).and(rates.insert(iso::Gbp, pounds)).unwrap();
        rates.convert_to(Money::from_minor(minor, iso::Gbp), iso::Usd, mode).ok().map(Money::minor)
    };
    assert_eq!(convert(Fine::ONE + Fine::EPSILON, dec!(0.85), 100, HalfEven), Some(118));

    let cases = (
        number::<Fine>().prop_filter("a price", |price| price.is_positive()),
        dynamic().prop_filter("a price", |price| price.is_positive()),
        number::<Decimal<0, i128>>(),
        mode(),
    );
    for_all(300, cases, |(dollars, pounds, minor, mode)| {
        // An even count could reduce to a ratio that is short, and an odd one keeps all 255 bits.
        let dollars = dollars | Fine::EPSILON;
        let exact = &(&minor.value() * &dollars.value()) / &value(pounds);
        let expected = Decimal::<0, i128>::rounded(&exact, mode).map(Decimal::raw).ok();
        assert_eq!(convert(dollars, pounds, minor.raw(), mode), expected);
    });
}
