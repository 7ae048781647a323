//! Amounts as people write them.

use halfeven::ParseErrorKind::{self, *};
use halfeven::Rounding::{Exact, HalfEven};
use halfeven::locale::{LedgerMark, Locale, LocaleBuilder, LocaleError};
use halfeven::money::{Currency, Money};
use halfeven::{Decimal, I32F32, I256, lit};
use proptest::prelude::*;
use reference::samples::{for_all, number};

type Cents = Decimal<2>;

fn locale(tag: &str) -> Locale {
    tag.parse().unwrap()
}

fn unescape(text: &str) -> String {
    let mut parts = text.split("\\u{");
    let escaped = |part: &str| {
        format!(
            "{}{}",
            char::from_u32(u32::from_str_radix(&part[..4], 16).unwrap()).unwrap(),
            &part[5..]
        )
    };
    parts.next().unwrap().to_owned() + &parts.map(escaped).collect::<String>()
}

fn symbol_in(text: &str) -> String {
    let is_not_symbol = |c: char| {
        c.is_numeric() || c.is_whitespace() || ".,'()-−٫٬\u{61C}\u{200E}\u{200F}".contains(c)
    };
    text.replace(is_not_symbol, "")
}

#[test]
fn what_icu_writes_is_read_and_written_back() {
    let mut written_as_money = 0;
    for row in include_str!("../vectors/locale_amounts.tsv").lines().skip(2) {
        let [tag, style, code, text, value] =
            row.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let (locale, text, number) =
            (locale(tag), unescape(text), value.parse::<Decimal<12, i128>>().unwrap());
        let places = value.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        assert_eq!(locale.parse(&text), Ok(number), "{row}");
        if style == "decimal" {
            assert_eq!(format!("{:.places$}", locale.format(number)), text);
            continue;
        }
        let currency = Currency::from_code(code).unwrap();
        let money = Money::from_decimal(number, currency, Exact).unwrap();
        assert_eq!(locale.parse_money(&text, currency), Ok(money), "{row}");
        // ICU drops minor digits that CLDR thinks unused, and knows more symbols for foreign currencies.
        let ours = match style {
            "currency" => locale.format_money(money).to_string(),
            _ => locale.format_money_accounting(money).to_string(),
        };
        if places == currency.minor_units() as usize && symbol_in(&ours) == symbol_in(&text) {
            assert_eq!(ours, text, "{row}");
            written_as_money += 1;
        }
    }
    assert!(written_as_money > 400, "only {written_as_money} amounts were compared as money");
}

#[test]
fn every_locale_writes_and_reads_as_icu_does() {
    let rows = include_str!("../vectors/locale_formats.tsv").lines().skip(2);
    // ICU lacks ht-HT.
    assert_eq!(rows.clone().count(), Locale::all().count() - 1);
    for row in rows {
        let cells: Vec<_> = row.split('\t').map(unescape).collect();
        let (locale, currency) = (locale(&cells[0]), Currency::custom(&cells[1], 3));
        let [long, short, gain, loss, owed] =
            [-1_234_567_500, 1_234_500, 1_234_567_000, -1_234_000, -1_234_567_000]
                .map(|minor| Money::from_minor(minor, currency));
        let ours = [
            (long, locale.format_money_plain(long).to_string()),
            (short, locale.format_money_plain(short).to_string()),
            (gain, locale.format_money(gain).to_string()),
            (loss, locale.format_money(loss).to_string()),
            (owed, locale.format_money_accounting(owed).to_string()),
        ];
        for ((money, ours), theirs) in ours.into_iter().zip(&cells[2..]) {
            assert_eq!((&ours, locale.parse_money(theirs, currency)), (theirs, Ok(money)), "{row}");
        }
    }
}

/// The text without its currency's symbol and the spaces around that.
fn without_symbol(text: &str) -> String {
    let [first, last] =
        [text.find(char::is_numeric), text.rfind(char::is_numeric)].map(Option::unwrap);
    let side = |side: &str| {
        let mut parts: Vec<char> =
            (side.chars().filter(|&c| !c.is_whitespace() && !c.is_numeric()))
                .filter(|&c| !"\u{61C}\u{200E}\u{200F}".contains(c))
                .map(|c| if "()-−".contains(c) { c } else { '¤' })
                .collect();
        parts.dedup();
        String::from_iter(parts)
    };
    side(&text[..first]) + &text[first..last] + &side(&text[last..])
}

#[test]
fn foreign_currencies_are_read_and_written_as_icu_does() {
    let mut same_symbols = 0;
    for row in include_str!("../vectors/locale_currencies.tsv").lines().skip(2) {
        let cells: Vec<_> = row.split('\t').map(unescape).collect();
        let (locale, currency) = (locale(&cells[0]), Currency::custom(&cells[1], 3));
        let [gain, loss, owed] = [1_234_567_000, -1_234_000, -1_234_567_000]
            .map(|minor| Money::from_minor(minor, currency));
        let ours = [
            (gain, locale.format_money(gain).to_string()),
            (loss, locale.format_money(loss).to_string()),
            (owed, locale.format_money_accounting(owed).to_string()),
        ];
        let keeps_usual_style =
            matches!((&*cells[0], &*cells[1]), ("de-LU", "LUF") | ("it-CH", "ITL") | (_, "PTE"));
        for ((money, ours), theirs) in ours.into_iter().zip(&cells[2..]) {
            let read = locale.parse_money(theirs, currency).map_err(|error| error.kind());
            // In Russia, this is today's rouble.
            let is_claimed = cells[0].ends_with("-RU") && cells[1] == "RUR";
            let expected = if is_claimed { Err(WrongCurrency) } else { Ok(money) };
            assert_eq!(read, expected, "{row}");
            if keeps_usual_style {
                continue;
            }
            assert_eq!(without_symbol(&ours), without_symbol(theirs), "{row}");
            // We keep a space after any symbol in fa-IR, and these two symbols vary in a point or a space.
            if symbol_in(&ours) == symbol_in(theirs)
                && cells[0] != "fa-IR"
                && !["XCG", "XOF"].contains(&&*cells[1])
            {
                assert_eq!(&ours, theirs, "{row}");
                same_symbols += 1;
            }
        }
    }
    assert!(same_symbols > 2000, "only {same_symbols} texts were compared whole");
}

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
fn any_precision_reads_back() {
    let currencies = [Currency::EUR, Currency::JPY, Currency::ITL, Currency::LUF, Currency::PTE];
    for locale in Locale::all() {
        for (currency, major) in
            currencies.into_iter().flat_map(|c| [0, 5, -999, 5000].map(|n| (c, n)))
        {
            let money = Money::from_major(major, currency).unwrap();
            for places in [0, 3, 4] {
                let text = format!("{:.places$}", locale.format_money(money));
                assert_eq!(locale.parse_money(&text, currency), Ok(money), "{text} in {locale:?}");
            }
        }
    }
    let five = Money::from_minor(500, Currency::EUR);
    assert_eq!(format!("{:+.3}", locale("en-DE").format_money_accounting(five)), "+5,000\u{A0}€");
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

#[test]
fn writing() {
    let (us, cents) = (locale("en-US"), Cents::from_raw(-25_000_000));
    assert_eq!(
        format!("{}|{:>12}|{:<9.0}|", us.format(cents), us.format(cents), us.format(cents)),
        "-250,000.00| -250,000.00|-250,000 |"
    );
    let forint = Money::from_minor(-123_456_789, Currency::HUF);
    assert_eq!(locale("hu").format_money(forint).to_string(), "-1\u{A0}234\u{A0}567,89\u{A0}Ft");
    assert_eq!(us.format_money_accounting(forint).to_string(), "(HUF\u{A0}1,234,567.89)");
    assert_eq!(us.format_money_plain(forint).to_string(), "-1,234,567.89");
    assert_eq!(us.format_money(Money::from_minor(5, Currency::JPY)).to_string(), "¥5");
}

#[test]
fn a_precision_and_a_plus_are_honoured() {
    let (us, usd) = (locale("en-US"), |minor| Money::from_minor(minor, Currency::USD));
    let [tie, small, loss] = [123_450, -40, -150].map(|minor| us.format_money(usd(minor)));
    assert_eq!(format!("{tie:.0} {tie:.3} {small:.0} {loss:.0}"), "$1,234 $1,234.500 $0 -$2");
    assert_eq!(format!("{tie:+} {tie:>+8.0} {loss:+}"), "+$1,234.50  +$1,234 -$1.50");
    assert_eq!(format!("{:+}", us.format_money_accounting(usd(5))), "+$0.05");
    assert_eq!(format!("{:+.1}", us.format_money_plain(usd(15))), "+0.2");
    assert_eq!(format!("{:+}", us.format(Cents::ZERO)), "+0.00");
    for locale in Locale::all() {
        let text = format!("{:+}", locale.format_money_accounting(usd(123_450)));
        assert!(text.contains('+'), "{text}");
        assert_eq!(locale.parse_money(&text, Currency::USD), Ok(usd(123_450)), "{text}");
    }
}

fn assert_reads_back(locale: &Locale, money: Money) {
    let forms = [
        locale.format_money(money).to_string(),
        locale.format_money_accounting(money).to_string(),
        locale.format_money_plain(money).to_string(),
    ];
    for text in forms {
        assert_eq!(locale.parse_money(&text, money.currency()), Ok(money), "{text} in {locale:?}");
    }
}

#[test]
fn every_currency_reads_back_in_every_locale() {
    assert_eq!(Locale::all().count(), 413);
    let custom =
        ["1INCH", "USDT0", "USDC.e", "a-b", "CR", "3-X"].map(|code| Currency::custom(code, 6));
    for locale in Locale::all().step_by(reference::samples::thinning() as usize) {
        for (currency, minor) in
            Currency::all().chain(custom).zip([-123_456_789, 50, -7].into_iter().cycle())
        {
            assert_reads_back(&locale, Money::from_minor(minor, currency));
        }
    }
}

#[test]
fn any_value_reads_back_in_every_locale() {
    for locale in Locale::all() {
        for_all(
            60,
            (number::<Decimal<0, i128>>(), number::<Decimal<9, I256>>(), number::<I32F32>()),
            |(minor, wide, binary)| {
                assert_reads_back(&locale, Money::from_minor(minor.raw(), Currency::KWD));
                assert_eq!(locale.parse(&locale.format(wide).to_string()), Ok(wide));
                assert_eq!(locale.parse(&locale.format(binary).to_string()), Ok(binary));
            },
        );
    }
}

#[test]
fn tags() {
    let tag = |text| Locale::from_tag(text).map(|locale| locale.tag().unwrap());
    assert_eq!(["de-CH", "de_CH.UTF-8", "DE-ch", "de_CH@euro"].map(tag), [Ok("de-CH"); 4]);
    assert_eq!(
        ["de", "en", "pt", "zh-Hans-CN"].map(tag),
        ["de-DE", "en-US", "pt-BR", "zh-CN"].map(Ok)
    );
    let regional = ["en-IE", "nl-BE", "es-AR", "zh-TW", "es-419", "fil-PH"];
    assert_eq!(regional.map(tag), regional.map(Ok));
    assert_eq!(["zh_hant_tw", "ar", "zh-Hans"].map(tag), ["zh-TW", "ar-EG", "zh-CN"].map(Ok));
    assert_eq!(
        ["zh-Hant", "ZH_hant.UTF-8", "yue-Hans", "pa-Arab", "sr-Latn", "sr-Latn-RS"].map(tag),
        ["zh-TW", "zh-TW", "yue-CN", "pa-PK", "sr-RS", "sr-RS"].map(Ok)
    );
    assert_eq!(tag("zh-Hans-TW"), Err(LocaleError::UnknownTag));
    for known in Locale::all() {
        let language = known.tag().unwrap().split('-').next().unwrap();
        assert_eq!(known.tag().unwrap().parse(), Ok(known));
        assert!(tag(language).is_ok(), "{language}");
    }
    assert_eq!(
        ["", "C", "de-BR", "de-", "de-Hant", "ar-EG-u-nu-latn"].map(tag),
        [Err(LocaleError::UnknownTag); 6]
    );
}

#[test]
fn the_builder_refuses_what_could_be_misread() {
    let point = Locale::builder('.');
    let cases: [(LocaleBuilder, LocaleError); 10] = [
        (point.group_separator('.'), LocaleError::InvalidSeparator),
        (Locale::builder('\'').group_separator('\u{2019}'), LocaleError::InvalidSeparator),
        (Locale::builder('-'), LocaleError::InvalidSeparator),
        (point.group_sizes(3, 0), LocaleError::InvalidGrouping),
        (point.zero_digit('1'), LocaleError::InvalidDigits),
        (point.minus_sign('+'), LocaleError::InvalidMinus),
        (point.currency_pattern("¤#;¤#"), LocaleError::InvalidPattern),
        (point.accounting_pattern("¤#"), LocaleError::InvalidPattern),
        (point.symbol(Currency::USD, "Cr"), LocaleError::InvalidSymbol),
        (point.symbol(Currency::USD, "5$"), LocaleError::InvalidSymbol),
    ];
    for (builder, error) in cases {
        assert_eq!(builder.build(), Err(error));
    }
}

#[test]
fn whatever_the_builder_allows_reads_back() {
    use prop::sample::select;
    let separator = || select(vec!['.', ',', '\'', ' ', '_', '·', '$', '\u{66B}']);
    let pattern = || select(vec!["¤#;-¤#", "#¤;#¤-", "# ¤;#- ¤", "¤ #;¤(#)", "#¤;(#)¤"]);
    let parts = (
        separator(),
        separator(),
        1..5u8,
        1..5u8,
        select(vec!['0', '०']),
        pattern(),
        select(vec!["$", "Rs.", "R", "€"]),
    );
    let currency = select(vec![Currency::INR, Currency::USD, Currency::XCG, Currency::JPY]);
    for_all(
        3000,
        (parts, currency, number::<Decimal<0>>()),
        |((decimal, group, last, others, zero, pattern, symbol), currency, minor)| {
            let builder = Locale::builder(decimal)
                .group_separator(group)
                .group_sizes(last, others)
                .min_grouping(others);
            if let Ok(locale) = builder
                .zero_digit(zero)
                .currency_pattern(pattern)
                .symbol(Currency::INR, symbol)
                .build()
            {
                assert_reads_back(&locale, Money::from_minor(minor.raw().into(), currency));
            }
        },
    );
}
