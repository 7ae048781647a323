use super::*;

const SAMPLE: &str = include_str!("../data/statement.csv");

fn german(bytes: impl Into<Vec<u8>>) -> String {
    let outcome =
        total(io::Cursor::new(bytes.into()), "BETRAG", &"de".parse().unwrap(), Currency::EUR);
    outcome
        .map_or_else(|error| error.to_string(), |(summary, warnings)| warnings.concat() + &summary)
}

#[test]
fn every_way_of_saving_gives_the_same_total() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let marked = format!("\u{FEFF}{SAMPLE}");
    let files = [
        SAMPLE.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SAMPLE, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(SAMPLE).0.into_owned(),
        SAMPLE.replace('\n', "\r\n").into(),
        SAMPLE.replace('\n', "\r").into(),
        SAMPLE.replace(';', "\t").trim_end().into(),
        SAMPLE.replace("€\n", "€;\n").into(),
    ];
    for file in files {
        assert_eq!(german(file), "2065.02 EUR in 4 rows (1 more had no amount)");
    }
    assert_eq!(german("Betrag\n1,50\n2,25"), "3.75 EUR in 2 rows (0 more had no amount)");
}

#[test]
fn a_fault_names_its_line_and_cause() {
    let cases = [
        (
            "Text;Betrag\r\n\r\n\"a\r\nb\";1\r\n\r\nc;1.5\r\n",
            "line 6: \"1.5\": misplaced group separator",
        ),
        ("Text,Betrag\na,1,50\n", "line 2: not as many cells"),
        ("Betrag,Text\n1,a\n1,50,\n", "line 3: not as many cells"),
        ("Betrag;Text\n1;\"a\n2;b\n", "line 2: a quote is never closed"),
        ("Betrag;Text\n5 $;a\n", "line 2: \"5 $\": symbol or code of another currency"),
        ("Betrag,Text\n1,50,\n1,a\n", "line 3: not as many cells"),
        ("Text;Betrag\n\"a;1\nb;2\n\"c\";3\n", "line 2 has a quoted cell"),
        ("Text;Betrag\na;1\nb,2\n", "line 3 stops short"),
        ("Betrag\n1\n2\n3\n10\n", "line 4 equals the sum"),
        ("Betrag;betrag\n", "more than one column"),
        ("Summe\n1\n", "no column is headed"),
    ];
    for (file, start) in cases {
        assert!(german(file).starts_with(start), "{file:?}: {}", german(file));
    }
}
