//! The built-in locales, from Unicode CLDR 48 (Unicode-3.0 licence) as ICU 78 applies it.

use super::{Home, Locale, Style};
use crate::money::Currency;

/// A locale with ASCII digits and minus that groups by thousands, in every form alike.
const fn row(
    tag: &'static str,
    [decimal, group]: [char; 2],
    currency: &'static str,
    accounting: &'static str,
    code: &'static str,
    symbol: &'static str,
) -> Locale {
    let plain = Style { decimal, group: Some(group), group_sizes: [3, 3], pattern: "#;-#" };
    Locale {
        tag: Some(tag),
        styles: [
            plain,
            Style { pattern: currency, ..plain },
            Style { pattern: accounting, ..plain },
        ],
        zero: '0',
        minus: '-',
        min_grouping: 1,
        home: Some(Home { currency: Currency::custom(code, 0), symbol }),
        negative_mark: None,
    }
}

impl Locale {
    /// Which of the plain, currency and accounting forms group as 12,34,567.
    const fn lakhs(mut self, forms: [bool; 3]) -> Self {
        let mut form = 0;
        while form < forms.len() {
            self.styles[form].group_sizes[1] = if forms[form] { 2 } else { 3 };
            form += 1;
        }
        self
    }

    const fn grouped_from(self, min_grouping: u8) -> Self {
        Self { min_grouping, ..self }
    }

    const fn minus(self, minus: char) -> Self {
        Self { minus, ..self }
    }

    const fn digits_from(self, zero: char) -> Self {
        Self { zero, ..self }
    }

    const fn plain_pattern(mut self, pattern: &'static str) -> Self {
        self.styles[0].pattern = pattern;
        self
    }

    const fn money_separators(self, [decimal, group]: [char; 2]) -> Self {
        let ([plain, currency, accounting], group) = (self.styles, Some(group));
        Self {
            styles: [
                plain,
                Style { decimal, group, ..currency },
                Style { decimal, group, ..accounting },
            ],
            ..self
        }
    }
}

/// The first locale of each language is the one that the language alone names.
#[rustfmt::skip]
pub static LOCALES: &[Locale] = &[
    row("en-US", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "USD", "$"),
    row("en-GB", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "GBP", "£"),
    row("en-IN", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "INR", "₹").lakhs([true, true, false]),
    row("en-AU", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "AUD", "$"),
    row("en-CA", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "CAD", "$"),
    row("en-ZA", [',', '\u{A0}'], "¤#;-¤#", "¤#;(¤#)", "ZAR", "R"),
    row("de-DE", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "EUR", "€"),
    row("de-CH", ['.', '\''], "¤\u{A0}#;¤-#", "¤\u{A0}#;¤-#", "CHF", "CHF"),
    row("de-AT", [',', '\u{A0}'], "¤\u{A0}#;-¤\u{A0}#", "¤\u{A0}#;-¤\u{A0}#", "EUR", "€").money_separators([',', '.']),
    row("fr-FR", [',', '\u{202F}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "EUR", "€"),
    row("fr-CH", [',', '\u{202F}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "CHF", "CHF").money_separators(['.', '\u{202F}']),
    row("fr-CA", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "CAD", "$"),
    row("it-IT", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "EUR", "€").grouped_from(2),
    row("it-CH", ['.', '\''], "¤\u{A0}#;¤-#", "¤\u{A0}#;¤-#", "CHF", "CHF").grouped_from(2),
    row("es-ES", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "EUR", "€").grouped_from(2),
    row("es-MX", ['.', ','], "¤#;-¤#", "¤#;-¤#", "MXN", "$"),
    row("es-CL", [',', '.'], "¤#;¤-#", "¤#;¤-#", "CLP", "$"),
    row("pt-BR", [',', '.'], "¤\u{A0}#;-¤\u{A0}#", "¤\u{A0}#;-¤\u{A0}#", "BRL", "R$"),
    row("pt-PT", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "EUR", "€").grouped_from(2),
    row("nl-NL", [',', '.'], "¤\u{A0}#;¤\u{A0}-#", "¤\u{A0}#;(¤\u{A0}#)", "EUR", "€"),
    row("sv-SE", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "SEK", "kr").minus('\u{2212}'),
    row("nb-NO", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "¤\u{A0}#;(¤\u{A0}#)", "NOK", "kr").minus('\u{2212}'),
    row("da-DK", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "DKK", "kr."),
    row("fi-FI", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "EUR", "€").minus('\u{2212}'),
    row("pl-PL", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "PLN", "zł").grouped_from(2),
    row("cs-CZ", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "CZK", "Kč"),
    row("hu-HU", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "HUF", "Ft").grouped_from(2),
    row("ro-RO", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;(#\u{A0}¤)", "RON", "RON"),
    row("ru-RU", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "RUB", "₽"),
    row("uk-UA", [',', '\u{A0}'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "UAH", "₴"),
    row("tr-TR", [',', '.'], "¤#;-¤#", "¤#;-¤#", "TRY", "₺"),
    row("ja-JP", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "JPY", "￥"),
    row("zh-CN", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "CNY", "¥"),
    row("ko-KR", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "KRW", "₩"),
    row("hi-IN", ['.', ','], "¤#;-¤#", "¤#;-¤#", "INR", "₹").lakhs([true, true, true]),
    row("bn-BD", ['.', ','], "#¤;-#¤", "#¤;(#¤)", "BDT", "৳").lakhs([true, true, true]).digits_from('০'),
    row("th-TH", ['.', ','], "¤#;-¤#", "¤#;(¤#)", "THB", "฿"),
    row("id-ID", [',', '.'], "¤#;-¤#", "¤#;-¤#", "IDR", "Rp"),
    row("vi-VN", [',', '.'], "#\u{A0}¤;-#\u{A0}¤", "#\u{A0}¤;-#\u{A0}¤", "VND", "₫"),
    row("ar-EG", ['\u{66B}', '\u{66C}'], "\u{200F}#\u{A0}¤;\u{61C}-\u{200F}#\u{A0}¤", "\u{200F}#\u{A0}¤;\u{61C}-\u{200F}#\u{A0}¤", "EGP", "\u{62C}.\u{645}.\u{200F}").digits_from('\u{660}').plain_pattern("#;\u{61C}-#"),
    row("ar-KW", ['\u{66B}', '\u{66C}'], "\u{200F}#\u{A0}¤;\u{61C}-\u{200F}#\u{A0}¤", "\u{200F}#\u{A0}¤;\u{61C}-\u{200F}#\u{A0}¤", "KWD", "\u{62F}.\u{643}.\u{200F}").digits_from('\u{660}').plain_pattern("#;\u{61C}-#"),
    row("he-IL", ['.', ','], "\u{200F}#\u{A0}\u{200F}¤;\u{200F}\u{200E}-#\u{A0}\u{200F}¤", "\u{200F}#\u{A0}\u{200F}¤;\u{200F}\u{200E}-#\u{A0}\u{200F}¤", "ILS", "₪").plain_pattern("#;\u{200E}-#"),
    row("fa-IR", ['\u{66B}', '\u{66C}'], "\u{200E}¤\u{A0}#;\u{200E}-\u{200E}¤\u{A0}#", "\u{200E}¤\u{A0}#;\u{200E}(¤\u{A0}#)", "IRR", "\u{631}\u{6CC}\u{627}\u{644}").minus('\u{2212}').digits_from('\u{6F0}').plain_pattern("#;\u{200E}-#"),
];
