//! Amounts in any locale: whatever is accepted keeps every digit and its sign, and is written back.

#![no_main]

use halfeven::locale::Locale;
use halfeven::money::{Currency, Money};
use halfeven::{Decimal, I256};
use reference::{Ratio, Subject, text};

const ZEROS: [char; 7] = ['0', '\u{660}', '\u{6F0}', '\u{966}', '\u{9E6}', '\u{1040}', '\u{FF10}'];

fn digit(character: char) -> Option<char> {
    ZEROS
        .iter()
        .find_map(|&zero| char::from_digit(u32::from(character).checked_sub(zero.into())?, 10))
}

fn is_minus(c: char) -> bool {
    "-\u{2010}\u{2011}\u{2012}\u{2013}\u{2014}\u{2015}\u{207B}\u{208B}\u{2212}\u{2796}\u{FE58}\u{FE63}\u{FF0D}".contains(c)
}

/// The text without its exponent, and that exponent, cut to a size that the reference can raise.
fn without_exponent(input: &str) -> (String, i32) {
    let end = input.trim_end_matches(|c| digit(c).is_none());
    let signed = end.trim_end_matches(|c: char| c.is_ascii_digit());
    let unsigned = signed.strip_suffix(|c| is_minus(c) || "+＋".contains(c)).unwrap_or(signed);
    match unsigned.strip_suffix(['e', 'E']).filter(|head| head.ends_with(|c| digit(c).is_some())) {
        Some(head) => {
            let magnitude = end[signed.len()..].parse().unwrap_or(i32::MAX).min(9999);
            let sign = if signed.ends_with(is_minus) { -1 } else { 1 };
            (head.to_owned() + &input[end.len()..], sign * magnitude)
        }
        None => (input.to_owned(), 0),
    }
}

/// The magnitudes that the digits could spell, given a decimal separator.
fn readings(input: &str, point: char) -> Vec<Ratio> {
    let (first, last) =
        (input.find(|c| digit(c).is_some()).unwrap(), input.rfind(|c| digit(c).is_some()).unwrap());
    let plain = |(at, c): (usize, char)| {
        digit(c).or((c == point && (first..last).contains(&at)).then_some('.'))
    };
    let digits: String = input.char_indices().filter_map(plain).collect();
    // A point just before the digits is theirs, unless it ends a symbol.
    let as_fraction =
        text::read(&format!(".{digits}"), 10).filter(|_| input[..first].ends_with(point));
    text::read(&digits, 10).into_iter().chain(as_fraction).collect()
}

libfuzzer_sys::fuzz_target!(|input: (u16, Currency, &str)| {
    let (index, currency, input) = input;
    let locale = Locale::all().cycle().nth(index.into()).unwrap();
    let point_in = |text: String| text.chars().skip_while(|&c| digit(c).is_none()).nth(1).unwrap();
    let euros = Money::from_minor(150, Currency::EUR);
    let mut points =
        [locale.format_money(euros).to_string(), locale.format_money_plain(euros).to_string()]
            .map(point_in)
            .to_vec();
    if points[0] == '\u{66B}' {
        points.extend(['.', ',']);
    }
    // The points of the withdrawn currencies that have styles of their own.
    points.extend(match locale.tag().unwrap() {
        "de-LU" | "et-EE" => Some('.'),
        "it-CH" => Some(','),
        tag => tag.starts_with("pt-").then_some('$'),
    });
    let narrow = input.replace('，', ",").replace('．', ".").replace('（', "(");
    let (mantissa, exponent) = without_exponent(&narrow);
    // The dashes of `5.-` are no sign.
    let has_minus = |(before, _): (&str, &str)| !before.ends_with(['.', ',', ':', '$']);

    let money = locale.parse_money(input, currency);
    let as_number = money
        .map(|money| money.to_decimal::<Decimal<20, I256>>(halfeven::Rounding::Exact).unwrap());
    for outcome in [locale.parse(input), as_number] {
        match outcome {
            Ok(value) => {
                assert!(
                    points.iter().flat_map(|&point| readings(&mantissa, point)).any(|reading| {
                        &reading * &Ratio::whole(10).pow(exponent) == value.value().abs()
                    }),
                    "{input:?} gave {value}"
                );
                assert!(
                    value.is_negative()
                        || value.is_zero()
                        || !mantissa.contains(['(', '▲', '△'])
                            && !mantissa.split_once(is_minus).is_some_and(has_minus)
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
