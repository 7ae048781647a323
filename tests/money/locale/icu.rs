//! Against amounts that ICU wrote.

use super::*;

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
    for row in include_str!("../../vectors/locale_amounts.tsv").lines().skip(2) {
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
    let rows = include_str!("../../vectors/locale_formats.tsv").lines().skip(2);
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
    for row in include_str!("../../vectors/locale_currencies.tsv").lines().skip(2) {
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
