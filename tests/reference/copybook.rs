//! A field's clauses in a copybook, by writing each repeat out and matching whole words.

use halfeven::packed::{ByteOrder, Charset, Sign};

use crate::packed::{Picture, Usage};

/// In capitals, without separators or the final full stop.
fn words(text: &str) -> Vec<String> {
    let text = text.trim_ascii_end().to_ascii_uppercase();
    let spaced = text.split_ascii_whitespace().map(|word| word.strip_suffix(',').unwrap_or(word));
    let mut spaced = spaced.collect::<Vec<_>>().join(" ");
    if text.ends_with('.') {
        spaced.pop();
    }
    spaced.split([' ', ';']).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// `9(3)V` as `999V`. A count that is too long for any picture gives `None` too.
fn expanded(picture: &str) -> Option<String> {
    let Some((before, rest)) = picture.split_once('(') else { return Some(picture.to_owned()) };
    let (count, after) = rest.split_once(')').filter(|(count, _)| !count.starts_with('+'))?;
    let more = count.parse::<u8>().ok()?.checked_sub(1)?;
    let copies = before.chars().last()?.to_string().repeat(more.into());
    Some([before, &copies, &expanded(after)?].concat())
}

/// Whether it has an `S`, its digits and its scale.
fn symbols(picture: &str) -> Option<(bool, usize, i32)> {
    let mut runs: Vec<char> = expanded(picture)?.chars().collect();
    let text: String = runs.iter().collect();
    runs.dedup_by(|a, b| a == b && "9P".contains(*a));
    let (shape, count) = (String::from_iter(runs), |symbol| text.matches(symbol).count());
    let scale = match shape.strip_prefix('S').unwrap_or(&shape) {
        "9" | "9V" | "9P" | "9PV" => -(count('P') as i32),
        "V9" | "9V9" => text.split_once('V')?.1.len() as i32,
        "P9" | "VP9" => (count('P') + count('9')) as i32,
        _ => return None,
    };
    (count('9') <= 38 && scale.abs() <= 38).then_some((count('S') == 1, count('9'), scale))
}

/// The field that `Field::from_picture` should give, by its documentation.
pub fn read(text: &str, charset: Charset) -> Option<Picture> {
    let words = words(text);
    let mut words: Vec<&str> = words.iter().map(String::as_str).collect();
    if !(words.contains(&"PIC") || words.contains(&"PICTURE")) {
        words.splice(..0, ["PIC", "IS"]);
    }
    let (mut pictures, mut usages, mut signs, mut rest) = (vec![], vec![], vec![], &words[..]);
    loop {
        match rest {
            [] => break,
            ["PIC" | "PICTURE", "IS", picture, after @ ..]
            | ["PIC" | "PICTURE", picture, after @ ..] => {
                pictures.push(*picture);
                rest = after;
            }
            ["SIGN", "IS", side @ ("LEADING" | "TRAILING"), after @ ..]
            | ["SIGN", side @ ("LEADING" | "TRAILING"), after @ ..]
            | [side @ ("LEADING" | "TRAILING"), after @ ..] => {
                rest = match after {
                    ["SEPARATE", "CHARACTER", after @ ..] | ["SEPARATE", after @ ..] => after,
                    _ => after,
                };
                signs.push(match (*side, rest.len() < after.len()) {
                    ("LEADING", true) => Sign::LeadingSeparate,
                    ("LEADING", false) => Sign::Leading,
                    (_, true) => Sign::TrailingSeparate,
                    (_, false) => Sign::Trailing,
                });
            }
            ["USAGE", "IS", usage, after @ ..]
            | ["USAGE", usage, after @ ..]
            | [usage, after @ ..] => {
                usages.push(usage.replacen("COMPUTATIONAL", "COMP", 1));
                rest = after;
            }
        }
    }
    let ([picture], ..=1, ..=1) = (&pictures[..], usages.len(), signs.len()) else { return None };
    let (signed, digits, scale) = symbols(picture)?;
    let binary = |order, full_range| {
        let least = if charset == Charset::Ascii { 1 } else { 2 };
        let (_, size) =
            [(2, least), (4, 2), (9, 4), (18, 8)].into_iter().find(|row| digits <= row.0)?;
        Some(Usage::Binary { size, order, full_range })
    };
    let usage = match (usages.first().map_or("DISPLAY", String::as_str), charset) {
        ("DISPLAY", _) => Usage::Zoned(charset),
        ("COMP-6", _) if !signed => Usage::Signless,
        ("COMP-3" | "PACKED-DECIMAL" | "COMP-6", _) => Usage::Packed,
        ("COMP" | "COMP-4" | "BINARY", _) => binary(ByteOrder::BigEndian, false)?,
        ("COMP-5", Charset::Ebcdic) => binary(ByteOrder::BigEndian, true)?,
        ("COMP-5", Charset::Ascii) => binary(ByteOrder::LittleEndian, true)?,
        _ => return None,
    };
    let sign = match (signs.first(), signed, usage) {
        (None, false, _) => Sign::Absent,
        (None, true, _) => Sign::Trailing,
        (Some(&sign), true, Usage::Zoned(_)) => sign,
        _ => return None,
    };
    Some(Picture { digits, scale, usage, sign })
}
