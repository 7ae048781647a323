//! Amounts as people write them.

mod icu;
mod reading;
mod writing;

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
