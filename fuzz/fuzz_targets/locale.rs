//! Amounts in any locale: whatever is accepted keeps every digit and its sign, and is written back.

#![no_main]

use halfeven::locale::Locale;
use halfeven::money::{Currency, Money};
use halfeven::{Decimal, I256};
use reference::{Ratio, Subject, text};

const ZEROS: [char; 4] = ['0', '\u{660}', '\u{6F0}', '\u{9E6}'];

fn digit(character: char) -> Option<char> {
    ZEROS
        .iter()
        .find_map(|&zero| char::from_digit(u32::from(character).checked_sub(zero.into())?, 10))
}

/// The magnitudes that the digits could spell, given the locale's decimal separators.
fn readings(input: &str, points: &[char]) -> Vec<Ratio> {
    let (first, last) =
        (input.find(|c| digit(c).is_some()).unwrap(), input.rfind(|c| digit(c).is_some()).unwrap());
    let plain = |(at, c): (usize, char)| {
        digit(c).or((points.contains(&c) && (first..last).contains(&at)).then_some('.'))
    };
    let digits: String = input.char_indices().filter_map(plain).collect();
    // A point just before the digits is theirs, unless it ends a symbol.
    let as_fraction =
        text::read(&format!(".{digits}"), 10).filter(|_| input[..first].ends_with(points));
    text::read(&digits, 10).into_iter().chain(as_fraction).collect()
}

libfuzzer_sys::fuzz_target!(|input: (u8, Currency, &str)| {
    let (index, currency, input) = input;
    let locale = Locale::all().cycle().nth(index.into()).unwrap();
    let point_in = |text: String| text.chars().skip_while(|&c| digit(c).is_none()).nth(1).unwrap();
    let euros = Money::from_minor(150, Currency::EUR);
    let points =
        [locale.format_money(euros).to_string(), locale.format_money_plain(euros).to_string()]
            .map(point_in);

    let money = locale.parse_money(input, currency);
    let as_number = money
        .map(|money| money.to_decimal::<Decimal<20, I256>>(halfeven::Rounding::Exact).unwrap());
    for outcome in [locale.parse(input), as_number] {
        match outcome {
            Ok(value) => {
                assert!(
                    readings(input, &points).contains(&value.value().abs()),
                    "{input:?} gave {value}"
                );
                assert!(
                    value.is_negative()
                        || value.is_zero()
                        || !input.contains(['-', '(', '\u{2212}'])
                );
                assert_eq!(locale.parse(&locale.format(value).to_string()), Ok(value));
            }
            Err(error) => assert!(input.is_char_boundary(error.position())),
        }
    }
    if let Ok(money) = money {
        assert_eq!(
            locale.parse_money(&locale.format_money_accounting(money).to_string(), currency),
            Ok(money)
        );
    }
});
