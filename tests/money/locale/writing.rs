//! What is written, and that it reads back.

use super::*;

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
