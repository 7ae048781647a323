//! What is read, and what is refused.

use super::*;

#[test]
fn a_currency_with_styles_of_its_own_is_read_in_the_usual_ones_too() {
    let euros = Money::from_minor(123_400, Currency::EUR);
    for region in ["CH", "CZ", "DK", "GE", "HU", "NO", "PL", "RO", "SE", "UA"] {
        let locale = locale(&format!("en-{region}"));
        assert_eq!(locale.format_money(euros).to_string(), "€1,234.00");
        let plain = locale.format_money_plain(euros);
        let usual = [format!("{plain} €"), format!("€{plain}"), plain.to_string()];
        for text in usual.iter().map(String::as_str).chain(["€1,234.00", "€1,234", "EUR 1,234"])
        {
            assert_eq!(locale.parse_money(text, Currency::EUR), Ok(euros), "{text} in en-{region}");
            assert_eq!(locale.parse::<Cents>(text), Ok(lit!(1234)), "{text} in en-{region}");
        }
        assert!(locale.parse_money("US$1,234.00", Currency::USD).is_err());
        assert!(locale.parse_money("1,234.00", Currency::EUR).is_err());
        assert!(locale.parse::<Cents>("1,234.00").is_err());
    }
    let dollars = Money::from_minor(123_400, Currency::USD);
    assert_eq!(locale("en-150").format_money(dollars).to_string(), "1,234.00\u{A0}US$");
    assert_eq!(locale("en-150").parse_money("US$1,234.00", Currency::USD), Ok(dollars));

    for (tag, text, currency) in [
        ("en-DK", "€1.000", Currency::EUR),
        ("it-CH", "ITL 1.000", Currency::ITL),
        ("de-LU", "1,000 F", Currency::LUF),
    ] {
        let fault = locale(tag).parse_money(text, currency).map_err(|error| error.kind());
        assert_eq!(fault, Err(MisplacedDecimalSeparator), "{text} in {tag}");
    }
    assert!(locale("en-DK").parse::<Cents>("€1.000").is_err());
}

#[test]
fn everyday_abbreviations_are_read() {
    for (tag, text, currency) in [
        ("ru-RU", "650 р.", Currency::RUB),
        ("ru-RU", "650р", Currency::RUB),
        ("ru-BY", "650 р.", Currency::BYN),
        ("kk-KZ", "650 тг", Currency::KZT),
        ("sr-RS", "650 дин.", Currency::RSD),
        ("bg-BG", "650 лв", Currency::BGN),
    ] {
        assert_eq!(locale(tag).parse_money(text, currency).map(Money::minor), Ok(65_000), "{text}");
        assert_eq!(locale(tag).parse::<Cents>(text), Ok(lit!(650)), "{text}");
    }
    assert!(locale("ru-BY").parse_money("650 р.", Currency::RUB).is_err());
}

#[test]
fn styles_that_clash_are_told_apart_by_the_symbol() {
    let read = |text| locale("en-DE").parse_money(text, Currency::EUR).map(Money::minor).ok();
    assert_eq!(["€1,234.56", "1.234,56", "1.234,56 €"].map(read), [Some(123_456); 3]);
    assert_eq!(["€1,000", "1.000"].map(read), [Some(100_000); 2]);
    assert_eq!(["€1.000", "€1.234,56", "1,234.56"].map(read), [None; 3]);
    assert_eq!(locale("pt-CV").parse_money("$5", Currency::USD).map(Money::minor), Ok(500));
}

#[test]
fn a_currency_is_known_by_its_symbol_at_home() {
    for tag in ["en-US", "ar-JO", "ar-EG"] {
        for text in ["د.ا.\u{200F}4.750", "4.750 د.أ.\u{200F}"] {
            assert_eq!(locale(tag).parse_money(text, Currency::JOD).map(Money::minor), Ok(4750));
        }
    }
    assert!(locale("ar-JO").parse_money("4.750 د.إ.", Currency::JOD).is_err());
}

#[test]
fn what_people_write_is_read() {
    let cases = [
        ("en-US", "$3,750", "3750"),
        ("de-DE", "-2.340", "-2340"),
        ("sv-SE", "8 250", "8250"),
        ("de-DE", "1.000.000,00", "1000000"),
        ("sv-SE", "1 000\u{202F}000,00", "1000000"),
        ("en-IN", "12,34,567.80", "1234567.8"),
        ("en-US", "-$0.75", "-0.75"),
        ("en-US", "$-0.75", "-0.75"),
        ("en-US", "($0.75)", "-0.75"),
        ("en-US", "$ (.75) ", "-0.75"),
        ("en-US", "-$.75", "-0.75"),
        ("en-US", "0.75-", "-0.75"),
        ("en-US", "\u{2212}0.75", "-0.75"),
        ("en-US", "\u{FEFF}\t\u{2013} 0.75 USD\r\n", "-0.75"),
        ("de-CH", "-CHF2'000.50", "-2000.5"),
        ("de-CH", "-CHF2\u{2019}000.50", "-2000.5"),
        ("en-GB", "+ £1,100.00", "1100"),
        ("en-US", "EUR 9,876.50", "9876.5"),
        ("en-US", "EUR\u{A0}9,876.50", "9876.5"),
        ("en-US", "EUR\u{202F}9,876.50", "9876.5"),
        ("en-US", "1234567.", "1234567"),
        ("da-DK", "kr.1.500,25", "1500.25"),
        ("en-US", "-.50", "-0.5"),
        ("de-CH", "Fr. 12.50", "12.5"),
        ("en-IN", "Rs.1,500", "1500"),
        ("tr-TR", "1.234,56 TL", "1234.56"),
        ("ja-JP", "1,000円", "1000"),
        ("fr-CH", "1 000.50", "1000.5"),
        ("fr-FR", "5 000 F CFA", "5000"),
        ("ar-EG", "\u{200F}١٬٢٣٤٫٥٠-", "-1234.5"),
        ("fa-IR", "1٬234٫5", "1234.5"),
        ("en-US", "6.25E+02", "625"),
        ("en-US", "-$1.5e3", "-1500"),
        ("en-US", "(1E-2)", "-0.01"),
        ("en-US", "0E+99999999999999999999", "0"),
        ("sv-SE", "6,25E\u{2212}00 kr", "6.25"),
        ("ja-JP", "▲23,400", "-23400"),
        ("ja-JP", "¥△ 23,400", "-23400"),
        ("ja-JP", "▲２３，４００円", "-23400"),
        ("ja-JP", "（￥２３,４００．５）", "-23400.5"),
        ("zh-CN", "－23，400", "-23400"),
        ("nb-NO", "kr 1 299,-", "1299"),
        ("de-CH", "5.-", "5"),
        ("fr-CH", "Fr. 5.\u{2014}", "5"),
        ("de-DE", "-1.200,-- €", "-1200"),
        ("sv-SE", "199:-", "199"),
    ];
    for (tag, text, value) in cases {
        assert_eq!(locale(tag).parse::<Cents>(text), Ok(value.parse().unwrap()), "{text} in {tag}");
    }
    assert_eq!(locale("de").parse_round::<Cents>("1.000,125", HalfEven), Ok(lit!(1000.12)));
    assert_eq!(locale("de").parse::<I32F32>("0,1"), Ok(lit!(0.1)));
}

#[test]
fn doubtful_text_is_refused_with_its_cause() {
    let cases: [(&str, &str, ParseErrorKind, usize); 45] = [
        ("en-US", "1,5", MisplacedGroupSeparator, 1),
        ("de-DE", "1.5", MisplacedGroupSeparator, 1),
        ("en-US", "4.500.25", MisplacedDecimalSeparator, 5),
        ("en-US", "1.234,56", MisplacedGroupSeparator, 5),
        ("en-US", "0,125", MisplacedGroupSeparator, 1),
        ("en-US", "1234,567", MisplacedGroupSeparator, 4),
        ("en-US", "1,2345", MisplacedGroupSeparator, 1),
        ("en-US", "12,34,567", MisplacedGroupSeparator, 2),
        ("hi-IN", "1,234,567", MisplacedGroupSeparator, 1),
        ("en-US", "1 000", MisplacedGroupSeparator, 1),
        ("sv-SE", "1\t000", UnexpectedCharacter, 2),
        ("fr-FR", "1.5", MisplacedDecimalSeparator, 1),
        ("en-US", ",500", MisplacedDecimalSeparator, 0),
        ("en-IN", "INR.500", MisplacedDecimalSeparator, 3),
        ("de-CH", "CHF –.50", MissingDigits, 4),
        ("nl-NL", "-,50", MissingDigits, 0),
        ("en-US", "5%", UnexpectedCharacter, 1),
        ("en-US", "5.-", MissingDigits, 2),
        ("de-CH", "5.-5", UnexpectedCharacter, 3),
        ("de-DE", "1.234E+02", MisplacedGroupSeparator, 1),
        ("de-DE", "6.25E+02", MisplacedGroupSeparator, 1),
        ("en-US", "1.2345E+1", TooManyPlaces, 5),
        ("en-US", "1E+17", Overflow, 0),
        ("en-US", "▲5", UnknownCurrency, 0),
        ("ja-JP", "▲-5", ConflictingSigns, 3),
        ("ja-JP", "２３，４０", MisplacedGroupSeparator, 6),
        ("pt-BR", "5,00 D", UndeclaredLedgerMark, 5),
        ("en-US", "-", NoAmount, 0),
        ("en-US", " $ -   ", NoAmount, 3),
        ("de-DE", "\u{2013} €", NoAmount, 0),
        ("en-US", "--", NoAmount, 0),
        ("en-US", "$12 or $15", UnknownCurrency, 4),
        ("en-US", "5K", UnknownCurrency, 1),
        ("en-US", "1e3", UnknownCurrency, 1),
        ("en-US", "-(5.00)", ConflictingSigns, 1),
        ("en-US", "-5-", ConflictingSigns, 2),
        ("en-US", "(5.00", UnbalancedParenthesis, 0),
        ("en-US", "131.77(note)", UnexpectedCharacter, 6),
        ("en-US", "131.77(", UnbalancedParenthesis, 6),
        ("en-US", "5.00)", UnbalancedParenthesis, 4),
        ("en-US", "5.00 CR", UndeclaredLedgerMark, 5),
        ("en-US", "$1.2305", TooManyPlaces, 6),
        ("en-US", " ", Empty, 0),
        ("en-US", "-$", MissingDigits, 2),
        ("ar-EG", "١2", UnexpectedCharacter, 2),
    ];
    for (tag, text, kind, position) in cases {
        let fault =
            locale(tag).parse::<Cents>(text).map_err(|error| (error.kind(), error.position()));
        assert_eq!(fault, Err((kind, position)), "{text} in {tag}");
    }
    assert_eq!(locale("en").parse::<Cents>(&"9".repeat(1 << 20)).unwrap_err().kind(), Overflow);
}

#[test]
fn a_symbol_must_be_that_of_the_currency() {
    let read = |tag, text, currency| {
        locale(tag).parse_money(text, currency).map(Money::minor).map_err(|error| error.kind())
    };
    for (tag, text) in [
        ("en-CA", "US$5"),
        ("en-CA", "$5 USD"),
        ("de-DE", "5 $"),
        ("en-US", "usd 5"),
        ("fr-CA", "5 $ US"),
    ] {
        assert_eq!(read(tag, text, Currency::USD), Ok(500), "{text} in {tag}");
    }
    for (tag, text) in [
        ("en-US", "€5.00"),
        ("en-US", "5 EUR"),
        ("en-US", "5 eur"),
        ("en-CA", "$5"),
        ("en-US", "CA$5"),
        ("en-US", "$5 CAD"),
    ] {
        assert_eq!(read(tag, text, Currency::USD), Err(WrongCurrency), "{text} in {tag}");
    }
    assert_eq!(read("en-US", "$5$", Currency::USD), Err(UnexpectedCharacter));
    assert_eq!(
        (read("ja", "¥5", Currency::JPY), read("zh", "¥5", Currency::JPY)),
        (Ok(5), Err(WrongCurrency))
    );
    assert_eq!(
        [read("da", "5 kr", Currency::SEK), read("sv", "5 kr.", Currency::DKK)],
        [Err(WrongCurrency); 2]
    );
    assert_eq!(read("en", "5 USDT", Currency::USD), Err(UnknownCurrency));
    assert_eq!(
        locale("en").parse_money_round("$1.005", Currency::USD, HalfEven).map(Money::minor),
        Ok(100)
    );
}

#[test]
fn ledger_marks_are_read_once_declared() {
    let read = |mark, text| {
        locale("en-GB")
            .with_negative_mark(mark)
            .parse::<Cents>(text)
            .map(Cents::raw)
            .map_err(|error| error.kind())
    };
    assert_eq!(
        ["£5.00 DR", "5.00Cr.", "dr 5"].map(|text| read(LedgerMark::Debit, text)),
        [Ok(-500), Ok(500), Ok(-500)]
    );
    assert_eq!(
        ["5 CR", "5 DR", "-5 CR"].map(|text| read(LedgerMark::Credit, text)),
        [Ok(-500), Ok(500), Err(ConflictingSigns)]
    );
    let brazil = locale("pt-BR").with_negative_mark(LedgerMark::Debit);
    let read = |text, currency| brazil.parse_money(text, currency).map(Money::minor).ok();
    assert_eq!(
        ["1.234,56 D", "R$ 1.234,56C"].map(|text| read(text, Currency::BRL)),
        [Some(-123_456), Some(123_456)]
    );
    assert_eq!(["D5 D", "5 D"].map(|text| read(text, Currency::GMD)), [Some(-500), None]);
}
