//! Currencies, money, allocation and exchange.

use halfeven::ParseErrorKind::{
    MissingCurrency, NoMinorUnit, TooManyPlaces, UnknownCurrency, WrongCurrency,
};
use halfeven::Rounding::{self, Exact, HalfEven};
use halfeven::money::{Currency, CurrencyError, ExchangeRate, Money, MoneyError, iso};
use halfeven::{Decimal, Error, Fixed, I256, ParseError, Ticks, U256, lit};
use proptest::prelude::*;
use reference::samples::{for_all, matching, number};
use reference::{BigInt, Ratio, Subject, check};

type Minor = Decimal<0, i128>;

fn usd(minor: i128) -> Money {
    Money::from_minor(minor, Currency::USD)
}

fn money(text: &str) -> Money {
    text.parse().unwrap()
}

fn minor_units(amounts: impl IntoIterator<Item = Money>) -> Vec<i128> {
    amounts.into_iter().map(Money::minor).collect()
}

fn any_currency() -> impl Strategy<Value = Currency> {
    let custom = (matching("[A-Z]{4,15}"), 0..=38u32)
        .prop_map(|(code, places)| Currency::custom(&code, places));
    prop_oneof![prop::sample::select(Currency::all().collect::<Vec<_>>()), custom]
}

fn any_money() -> impl Strategy<Value = Money> {
    (number::<Minor>(), any_currency())
        .prop_map(|(minor, currency)| Money::from_minor(minor.raw(), currency))
}

fn per_major(currency: Currency) -> Ratio {
    Ratio::whole(10).pow(currency.minor_units() as i32)
}

fn major(amount: Money) -> Ratio {
    &Ratio::whole(amount.minor()) / &per_major(amount.currency())
}

/// Asserts that `outcome` is `value`, in major units, rounded once to `currency`.
#[track_caller]
fn rounds(outcome: Result<Money, Error>, currency: Currency, value: &Ratio, mode: Rounding) {
    assert!(outcome.iter().all(|amount| amount.currency() == currency));
    check::rounds(
        outcome.map(|amount| Minor::from_raw(amount.minor())),
        &(value * &per_major(currency)),
        mode,
        value,
    );
}

#[test]
fn currencies_are_found_by_code_and_by_number() {
    assert!(Currency::all().is_sorted());
    for currency in Currency::all() {
        assert_eq!(Currency::from_code(&currency.code().to_lowercase()), Ok(currency));
        if let (Some(number), false) = (currency.number(), currency.is_withdrawn()) {
            assert_eq!(Currency::from_number(number), Ok(currency));
        }
    }
    let places = |code| Currency::from_code(code).map(|currency| currency.minor_units());
    assert_eq!(
        ["JPY", "HUF", "IQD", "CLF", "DEM", "ITL", "BTC", "ETH"].map(places),
        [0, 2, 3, 4, 2, 0, 8, 18].map(Ok)
    );
    assert_eq!(["XAU", "xdr", "ZWN"].map(places), [Err(CurrencyError::NoMinorUnit); 3]);
    assert_eq!(["", "US", "USDT", "ZZZ", "U\u{17f}"].map(places), [Err(CurrencyError::Unknown); 5]);
    assert_eq!(
        [532, 191, 0].map(Currency::from_number),
        [Ok(Currency::XCG), Ok(Currency::HRK), Err(CurrencyError::Unknown)]
    );
    assert_eq!(
        (Currency::CHF.name(), Currency::BTC.number(), Currency::DEM.is_withdrawn()),
        (Some("Swiss Franc"), None, true)
    );
    assert!(CurrencyError::NoMinorUnit.to_string().contains("Currency::custom"));
    assert_eq!((size_of::<Currency>(), size_of::<Money<iso::Usd>>()), (16, 16));
}

#[test]
fn custom_currencies_are_checked_and_kept_apart() {
    for code in ["", "123", "US D", "-X", "X.", "US:D", "€", "ABCDEFGHIJKLMNOP"] {
        assert_eq!(Currency::try_custom(code, 2), Err(CurrencyError::InvalidCode), "{code}");
    }
    assert_eq!(Currency::try_custom("USDC.e", 39), Err(CurrencyError::TooManyPlaces));
    assert_eq!(Currency::custom("USD", 2), Currency::USD);
    let error = usd(1).try_add(Money::from_minor(1, Currency::custom("USD", 4))).unwrap_err();
    assert_eq!(error.to_string(), "currency mismatch: expected USD, found USD:4");
}

#[test]
fn currencies_do_not_mix() {
    let (dollar, euro) = (usd(100), money("1 EUR"));
    let mismatch = MoneyError::Mismatch { expected: Currency::USD, found: Currency::EUR };
    let outcomes = [
        dollar.try_add(euro),
        dollar.try_sub(euro),
        Money::try_sum([dollar, euro], Currency::USD),
        dollar.round_to_multiple(euro, HalfEven),
        dollar.allocate_in_steps(&[1], euro).map(|shares| shares[0]),
        Money::<iso::Usd>::try_from(euro).map(Money::from),
    ];
    assert_eq!(outcomes, [Err(mismatch); 6]);
    assert_eq!(dollar.ratio_to::<Decimal<2>>(euro, HalfEven), Err(mismatch));
    assert_eq!((dollar.partial_cmp(&euro), dollar == euro, dollar < usd(101)), (None, false, true));
}

#[test]
fn sums_and_operators() {
    let dollars = |minor| Money::from_minor(minor, iso::Usd);
    let mut total = dollars(150) + dollars(25) - dollars(200);
    assert_eq!(
        (2u8 * total, total.checked_neg(), usd(i128::MIN).checked_neg()),
        (dollars(-50), Some(dollars(25)), None)
    );
    total *= 3;
    assert_eq!(
        [total, -total, total.abs(), total.max(Money::default())].map(Money::minor),
        [-75, 75, 75, 0]
    );
    assert_eq!(
        [i128::MAX, 5, -7].map(dollars).iter().sum::<Money<iso::Usd>>(),
        dollars(i128::MAX - 2)
    );
    assert_eq!(Money::try_sum([i128::MAX, 5, -7].map(usd), Currency::USD), Ok(usd(i128::MAX - 2)));
    assert_eq!((usd(5).try_add(usd(7)), usd(5).try_sub(usd(7))), (Ok(usd(12)), Ok(usd(-2))));
    let overflows = [
        usd(i128::MAX).try_add(usd(1)),
        usd(i128::MIN).try_sub(usd(1)),
        Money::try_sum([usd(i128::MIN); 2], Currency::USD),
    ];
    assert_eq!(overflows, [Err(MoneyError::Arithmetic(Error::Overflow)); 3]);
    #[cfg(panic = "unwind")]
    assert!(std::panic::catch_unwind(|| dollars(i128::MAX) + dollars(1)).is_err());
    assert_eq!(usd(100).ratio_to::<Decimal<3>>(usd(800), Exact), Ok(lit!(0.125)));
}

#[test]
fn scaling_rounds_once() {
    for_all(
        500,
        (any_money(), number::<Decimal<6>>(), number::<Ticks<365>>()),
        |(amount, factor, days)| {
            let (currency, x, y, z) =
                (amount.currency(), major(amount), factor.value(), days.value());
            for mode in Rounding::ALL {
                rounds(amount.mul_round(factor, mode), currency, &(&x * &y), mode);
                rounds(
                    amount.percent(factor, mode),
                    currency,
                    &(&(&x * &y) / &Ratio::whole(100)),
                    mode,
                );
                rounds(Money::from_decimal(factor, currency, mode), currency, &y, mode);
                rounds(
                    Money::from_product(factor, days, currency, mode),
                    currency,
                    &(&y * &z),
                    mode,
                );
                check::rounds(amount.to_decimal::<Decimal<4, i128>>(mode), &x, mode, &amount);
                if !days.is_zero() {
                    rounds(amount.div_round(days, mode), currency, &(&x / &z), mode);
                    rounds(amount.mul_div(factor, days, mode), currency, &(&(&x * &y) / &z), mode);
                }
            }
        },
    );
}

#[test]
fn allocation_is_by_largest_remainder() {
    let weight = prop_oneof![0..5u64, number::<Decimal<0, u64>>().prop_map(Decimal::raw)];
    for_all(3000, (number::<Minor>(), prop::collection::vec(weight, 0..9)), |(total, weights)| {
        let (total, whole) = (total.raw(), weights.iter().sum::<BigInt>());
        let Ok(shares) = usd(total).allocate(&weights).map(minor_units) else {
            return assert_eq!(
                (whole, usd(total).allocate(&weights)),
                (BigInt::ZERO, Err(MoneyError::NoWeights))
            );
        };
        let exact: Vec<BigInt> =
            weights.iter().map(|&weight| BigInt::from(total.unsigned_abs()) * weight).collect();
        let mut expected: Vec<BigInt> = exact.iter().map(|share| share / &whole).collect();
        let mut ranking: Vec<usize> = (0..weights.len()).collect();
        ranking.sort_by_key(|&index| -(&exact[index] % &whole));
        let left_over = total.unsigned_abs() - expected.iter().sum::<BigInt>();
        ranking
            .into_iter()
            .take(left_over.try_into().unwrap())
            .for_each(|index| expected[index] += 1);

        let signed: Vec<i128> = expected
            .into_iter()
            .map(|share| (share * total.signum()).try_into().unwrap())
            .collect();
        assert_eq!(shares, signed);
        assert_eq!(shares.iter().sum::<i128>(), total);
        assert!(weights.iter().zip(&shares).all(|(&weight, &share)| weight > 0 || share == 0));
        assert_eq!(
            usd(total).split(weights.len()).map(Vec::from_iter),
            usd(total).allocate(&vec![1; weights.len()])
        );
    });
}

#[test]
fn weights_of_any_sign_share_by_largest_remainder() {
    let weight = prop_oneof![4 => (-5..9i32).prop_map(I256::from), 1 => number::<Decimal<0, I256>>().prop_map(Decimal::raw)];
    for_all(3000, (number::<Minor>(), prop::collection::vec(weight, 0..12)), |(total, weights)| {
        let big = |weight: &I256| Decimal::<0, I256>::from_raw(*weight).count();
        let (total, whole) = (total.raw(), weights.iter().map(big).sum::<BigInt>());
        let outcome = usd(total).allocate_pro_rata(&weights).map(minor_units);
        if whole == BigInt::ZERO {
            return assert_eq!(outcome, Err(MoneyError::NoWeights));
        }
        let exact: Vec<Ratio> = weights
            .iter()
            .map(|weight| Ratio::new(big(weight) * total.unsigned_abs(), whole.clone()))
            .collect();
        let mut expected: Vec<BigInt> = exact.iter().map(Ratio::floor).collect();
        let mut ranking: Vec<usize> = (0..weights.len()).collect();
        ranking.sort_by_key(|&index| &Ratio::whole(expected[index].clone()) - &exact[index]);
        let left_over = total.unsigned_abs() - expected.iter().sum::<BigInt>();
        ranking
            .into_iter()
            .take(left_over.try_into().unwrap())
            .for_each(|index| expected[index] += 1);
        let signed = expected
            .into_iter()
            .map(|share| (share * total.signum()).try_into().or(Err(Error::Overflow.into())));
        assert_eq!(outcome, signed.collect());
    });
}

#[test]
fn known_allocation_faults() {
    let allocate = |total, weights: &[u64]| minor_units(usd(total).allocate(weights).unwrap());
    assert_eq!(
        [allocate(10, &[1, 2, 4]), allocate(7, &[0, 3, 2]), allocate(2, &[1, 1, 1])],
        [[1, 3, 6], [0, 4, 3], [1, 1, 0]]
    );
    assert_eq!([allocate(7, &[1, 1]), allocate(-7, &[1, 1])], [[4, 3], [-4, -3]]);
    let in_steps =
        |total, step| usd(total).allocate_in_steps(&[1, 1, 1], usd(step)).map(minor_units);
    assert_eq!(in_steps(205, 5), Ok(vec![70, 70, 65]));
    assert_eq!(
        [in_steps(203, 5), in_steps(205, 0)],
        [Err(MoneyError::NotAMultiple), Err(MoneyError::NotPositive)]
    );
    assert_eq!(usd(1).split(0).err(), Some(MoneyError::NoWeights));
}

#[test]
fn cash_rounding() {
    let cases = [
        ("48.67 CHF", "48.65 CHF"),
        ("-1.25 DKK", "-1.00 DKK"),
        ("1238.00 HUF", "1240.00 HUF"),
        ("9.99 USD", "9.99 USD"),
        ("1.0251 CHF:4", "1.0500 CHF:4"),
        ("1.3 DKK:1", "1.5 DKK:1"),
        ("1.3 CHF:1", "1.3 CHF:1"),
        ("1.23 GOLD:2", "1.23 GOLD:2"),
    ];
    for (amount, cash) in cases {
        assert_eq!(money(amount).round_to_cash(HalfEven), Ok(money(cash)));
    }
}

#[test]
fn exchange_rounds_once_either_way_and_across() {
    let price = || number::<Decimal<9, u64>>().prop_filter("positive", |price| price.is_positive());
    let (gold, silver) = (Currency::custom("XAU", 5), Currency::custom("XAG", 0));
    for_all(400, (any_money(), price(), price()), |(amount, in_gold, silver_in_gold)| {
        let (currency, x) = (amount.currency(), major(amount));
        let rate = ExchangeRate::new(currency, gold, in_gold).unwrap();
        let other = ExchangeRate::new(silver, gold, silver_in_gold).unwrap();
        let cross = rate.cross(&other).unwrap();
        assert_eq!([rate.inverse().cross(&other), rate.cross(&other.inverse())], [Ok(cross); 2]);
        assert_eq!(
            (cross.base(), cross.quote(), other.cross(&rate)),
            (currency, silver, Ok(cross.inverse()))
        );
        for mode in Rounding::ALL {
            let convert = |rate: ExchangeRate, amount: Money| {
                rate.convert(amount, mode).map_err(|error| {
                    if let MoneyError::Arithmetic(error) = error {
                        error
                    } else {
                        panic!("{error}")
                    }
                })
            };
            let (bar, cross_price) = (
                Money::from_minor(amount.minor(), gold),
                &in_gold.value() / &silver_in_gold.value(),
            );
            rounds(convert(rate, amount), gold, &(&x * &in_gold.value()), mode);
            rounds(convert(rate, bar), currency, &(&major(bar) / &in_gold.value()), mode);
            rounds(convert(cross, amount), silver, &(&x * &cross_price), mode);
            check::rounds(cross.price::<Decimal<20, I256>>(mode), &cross_price, mode, &cross);
        }
    });
}

#[test]
fn bad_rates_and_wrong_currencies_are_refused() {
    let rate = ExchangeRate::new(iso::Kwd, iso::Usd, Decimal::<4>::from_raw(32541)).unwrap();
    assert_eq!(rate.convert(money("2.500 KWD"), HalfEven), Ok(money("8.14 USD")));
    assert_eq!(
        rate.convert(money("1 EUR"), HalfEven).unwrap_err().to_string(),
        "a rate between KWD and USD does not apply to EUR"
    );
    assert_eq!(
        [0, -1].map(|price| ExchangeRate::new(iso::Eur, iso::Usd, price)),
        [Err(MoneyError::NotPositive); 2]
    );
    assert_eq!(
        [
            ExchangeRate::new(iso::Kwd, iso::Kwd, 2),
            rate.cross(&ExchangeRate::new(iso::Kwd, iso::Usd, 3).unwrap())
        ],
        [Err(MoneyError::SameCurrency(Currency::KWD)); 2]
    );
    assert!(matches!(
        rate.cross(&ExchangeRate::new(iso::Eur, iso::Jpy, 160).unwrap()),
        Err(MoneyError::NotInRate { .. })
    ));
    assert_eq!(
        ExchangeRate::new(iso::Eur, iso::Usd, Fixed::<0, 256, U256>::EPSILON),
        Err(Error::Overflow.into())
    );
}

#[test]
fn text_round_trips() {
    for_all(2000, any_money(), |amount| {
        let (currency, text) = (amount.currency(), amount.to_string());
        let digits =
            reference::text::write(&major(amount), 10, currency.minor_units() as i32, Exact)
                .unwrap();
        assert_eq!(text, format!("{digits} {}", currency.code()));
        assert_eq!(
            [
                format!("{amount:#}").parse(),
                Money::parse(&text, currency),
                Money::parse(&digits, currency)
            ],
            [Ok(amount); 3]
        );
    });
    assert_eq!(format!("{:>+11.0}|{:<10}|", usd(1234), money("-5 jpy")), " +12.34 USD|-5 JPY    |");
    assert_eq!(
        format!("{:.2}|{:#7}|{:9?}", Currency::USD, Currency::custom("XY", 3), usd(5)),
        "USD|XY:3   | 0.05 USD"
    );
    assert_eq!(Money::parse("1.34000000", Currency::BTC).map(Money::minor), Ok(134_000_000));
}

#[test]
fn bad_text_is_refused() {
    let fault = |error: ParseError| (error.kind(), error.position());
    let cases = [
        ("12.345 USD", TooManyPlaces, 5),
        ("12.34", MissingCurrency, 5),
        ("1 USDC", UnknownCurrency, 2),
        ("1 XAU", NoMinorUnit, 2),
    ];
    for (text, kind, position) in cases {
        assert_eq!(text.parse::<Money>().map_err(fault), Err((kind, position)), "{text}");
    }
    assert_eq!("1 EUR".parse::<Money<iso::Usd>>().map_err(fault), Err((WrongCurrency, 2)));
    assert_eq!(Money::parse("1 EUR", Currency::USD).map_err(fault), Err((WrongCurrency, 2)));
    assert_eq!(Money::parse_round("12.345", Currency::USD, HalfEven), Ok(usd(1234)));
}

#[test]
fn a_code_for_pence_is_never_read_as_pounds() {
    use halfeven::ParseErrorKind::{MinorUnitCode, WrongCurrency};

    let kind = |outcome: Result<Money, halfeven::ParseError>| outcome.map_err(|error| error.kind());
    let (british, pounds) = ("en-GB".parse::<halfeven::locale::Locale>().unwrap(), Currency::GBP);
    for code in ["GBp", "USd", "EUr", "ZAr"] {
        assert_eq!(Currency::from_code(code), Err(CurrencyError::MinorUnitCode));
        let (text, major) = (format!("4082.00 {code}"), code.to_uppercase().parse().unwrap());
        for outcome in [text.parse(), Money::parse(&text, major), british.parse_money(&text, major)]
        {
            assert_eq!(kind(outcome), Err(MinorUnitCode), "{text}");
        }
        assert_eq!(british.parse::<Decimal<2>>(&text).unwrap_err().kind(), MinorUnitCode);
    }
    assert_eq!("1 GBp".parse::<Money<iso::Gbp>>().unwrap_err().kind(), MinorUnitCode);
    for text in ["5 gbp", "5 Gbp"] {
        for outcome in [text.parse(), Money::parse(text, pounds), british.parse_money(text, pounds)]
        {
            assert_eq!(outcome, Ok(Money::from_minor(500, pounds)));
        }
    }
    let pence = Currency::custom("GBp", 2);
    assert_eq!(Money::parse("5 GBp", pence), Ok(Money::from_minor(500, pence)));
    assert_eq!(kind(Money::parse("5 GBP", pence)), Err(WrongCurrency));
    assert_eq!(kind(british.parse_money("5 GBP", pence)), Err(WrongCurrency));
}

#[test]
fn places_are_kept_and_others_can_be_named() {
    assert_eq!("1.50 CNH".parse(), Ok(Money::from_minor(150, Currency::CNH)));
    for code in ["SLL", "MRO", "STD", "TMM", "ZMK", "ZWD"] {
        assert!(format!("12.50 {code}").parse::<Money>().is_err());
        assert_eq!(format!("12.50 {code}:2").parse::<Money>().map(Money::minor), Ok(1250));
    }
    for code in ["BEF", "BYB", "GRD", "PTE", "ROL", "TPE"] {
        assert_eq!(format!("12.50 {code}").parse::<Money>().map(Money::minor), Ok(1250));
        assert_eq!(format!("1250 {code}:0").parse::<Money>().map(Money::minor), Ok(1250));
    }
}

#[test]
fn any_weights_share_as_whole_ones_do() {
    use halfeven::{DynDecimal, U256, amount, dec};

    let cases = (number::<Decimal<0, i128>>(), prop::collection::vec(0..2000u64, 0..12));
    for_all(500, cases, |(total, weights)| {
        let total = Money::from_minor(total.raw(), iso::Usd);
        let (expected, weights) = (total.allocate(&weights), weights.into_iter());
        let tenths: Vec<_> = weights
            .clone()
            .map(|weight| (DynDecimal::from(weight) * dec!(0.001)).normalize())
            .collect();
        let amounts: Vec<_> =
            weights.clone().map(|weight| Money::from_minor(weight.into(), Currency::JPY)).collect();
        let huge: Vec<_> = weights.map(|weight| U256::MAX / 2000 * U256::from(weight)).collect();
        assert_eq!(total.allocate_by(&tenths), expected);
        assert_eq!(total.allocate_by(&amounts), expected);
        assert_eq!(total.allocate_by(&huge), expected);
    });
    let total = amount!(1, iso::Usd);
    assert_eq!(total.allocate_by(&[dec!(1e38), dec!(1e-38)]), Ok(vec![total, Money::default()]));
    assert_eq!(total.allocate_by(&[3, -1]), Err(MoneyError::NegativeWeight));
    let mixed = [amount!(1, Currency::EUR), amount!(1, Currency::GBP)];
    assert_eq!(
        total.allocate_by(&mixed),
        Err(MoneyError::Mismatch { expected: Currency::EUR, found: Currency::GBP })
    );
}

#[test]
fn one_error_type_serves_a_whole_function() {
    fn cost(price: &str, code: &str, count: u128) -> Result<Money, MoneyError> {
        let currency = Currency::from_code(code)?;
        let goods = Money::parse(price, currency)?.checked_mul(count).ok_or(Error::Overflow)?;
        goods.try_add(Money::from_major(5, currency)?)
    }
    let shown = |price, code, count| {
        cost(price, code, count).map_or_else(|error| error.to_string(), |cost| cost.to_string())
    };
    assert_eq!(shown("1.250", "KWD", 3), "8.750 KWD");
    assert_eq!(shown("1,25", "EUR", 3), "unexpected character at byte 1");
    assert_eq!(cost("1", "ZZZ", 3), Err(MoneyError::Currency(CurrencyError::Unknown)));
    assert_eq!(cost("1", "EUR", u128::MAX), Err(Error::Overflow.into()));
}
