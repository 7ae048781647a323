use super::*;

const SAMPLE: &str = include_str!("../data/statement.csv");

fn outcome(source: impl Read, flags: &str) -> String {
    let locale = if flags.contains("--locale") { "" } else { "--locale de" };
    let words = ["statement -", locale, flags].into_iter().flat_map(str::split_whitespace);
    total::total(source, &Arguments::parse_from(words))
        .map_or_else(|error| error.to_string(), |(summary, warnings)| warnings.concat() + &summary)
}

fn german(bytes: impl Into<Vec<u8>>) -> String {
    outcome(&bytes.into()[..], "--column BETRAG --currency EUR")
}

#[track_caller]
fn assert_says(file: &str, flags: &str, expected: &str) {
    let said = outcome(file.as_bytes(), flags);
    // A total must come with no warning before it.
    let is_total = expected.contains(" rows");
    assert!(if is_total { said.starts_with(expected) } else { said.contains(expected) }, "{said}");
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

#[test]
fn a_column_of_currencies_is_used_or_warned_of() {
    let file = "Betrag;Währung;Text\n1,50;CHF;ALL\n2;usd;a\n3;;b\n4;CHF;c\n";
    assert_says(file, "--column betrag --currency CHF", "use --currency-column '#2'");
    assert_says(
        &file.replace("usd", "CHF"),
        "--column betrag --currency CHF",
        "10.50 CHF in 4 rows",
    );
    assert_says(
        file,
        "--column betrag --currency CHF --currency-column währung",
        "8.50 CHF in 3 rows\n2.00 USD in 1 rows\n",
    );
    assert_says(file, "--column betrag --currency-column #2", "line 4: no currency");
}

#[test]
fn a_column_of_marks_is_used_or_warned_of() {
    let (file, flags) =
        ("Text;Betrag;\na;5;H\nb;1,50;S\nc;1;X\n", "--column betrag --currency EUR");
    assert_says(file, flags, "--negative-when '#3=S'");
    assert_says("Text;Betrag;\na;5;\nb;1;CR\n", flags, r#"rows: {"": 1, "CR": 1}"#);
    assert_says(&file.replace("1,50", "-1,50"), flags, "4.50 EUR in 3 rows");
    let flags = format!("{flags} --negative-when #3=s --negative-when text=c");
    assert_says(file, &flags, "2.50 EUR in 3 rows");
    assert_says(&file.replace("1,50", "-1,50"), &flags, "line 3: the amount has a sign of its own");
    assert_says(&file.replace("c;", "d;"), &flags, "no row has text=c");
}

#[test]
fn rows_that_are_no_transactions_are_named_and_can_be_left_out() {
    let flags = "--column betrag --currency EUR";
    let files = [
        ("Text;Betrag;Art\na;1;x;\nb;-;x;\nc;2;x;\nSaldo;9\n", "is it a footer"),
        ("Text;Betrag;Art\na;1;x\nc;2;x\nSaldo;9\n", "is it a footer"),
        ("Text;Betrag\na;1\nSaldo;Datum;Wert\nc;2\n", "is it a second header"),
        ("Text;Betrag\na;1\nSaldo;Betrag\nc;2\n", "is it a second header"),
    ];
    for (file, cause) in files {
        assert_says(file, flags, cause);
        assert_says(file, flags, "--skip-when '#1=Saldo'");
        assert_says(file, &format!("{flags} --skip-when text=saldo"), "3.00 EUR in 2 rows");
    }
    assert_says(files[2].0, &format!("{flags} --stop-when #1=Saldo"), "1.00 EUR in 1 rows");
}

#[test]
fn columns_can_be_counted() {
    assert_says(SAMPLE, "--column #3 --currency EUR", "2065.02 EUR in 4 rows");
    for (file, column) in [
        ("a;1,50\nb;2,25", 2),
        ("1,50;7,5\n2,25;7,5", 1),
        ("1,50\n2,25", 1),
        ("a,\"1,50\"\nb,\"2,25\"", 2),
    ] {
        let flags = format!("--column #{column} --currency EUR");
        assert_says(file, &flags, "use --no-header");
        assert_says(file, &format!("{flags} --no-header"), "3.75 EUR in 2 rows");
    }
    assert_says("a;1\n", "--column #5 --currency EUR --no-header", "no column #5");
    assert_says("x;#1\n7;2\n", "--column #1 --currency EUR", "2.00 EUR in 1 rows");
}

#[test]
fn another_encoding_is_asked_for() {
    let file = encoding_rs::GB18030.encode("日期,金额\n一,5\n二,-2\n").0;
    assert!(outcome(&file[..], "--column 金额 --currency CNY").contains("--encoding"));
    let total = outcome(&file[..], "--column 金额 --currency CNY --encoding GB18030");
    assert_eq!(total, "3.00 CNY in 2 rows (0 more had no amount)");
}

#[test]
fn an_endless_row_is_refused_and_warnings_are_few() {
    for (start, filler) in [("1;\"a", b'\n'), ("1;", b'a'), ("1", b';')] {
        let start = format!("Betrag;Text\n{start}");
        let said =
            outcome(start.as_bytes().chain(io::repeat(filler)), "--column betrag --currency EUR");
        assert!(said.starts_with("line 2: a row of over 1 MiB"), "{said}");
    }
    assert!(german(format!("Text;Betrag\n{}", "a\n".repeat(1000))).contains("and 980 more"));
}

const ENGLISH: &str = "--locale en --currency USD --column";

#[test]
fn a_cell_is_not_taken_for_a_heading() {
    for first in ["2 Jan,1001,10\n3 Jan,#3,20", "2 Jan,#3,10\n3 Jan,1001,20", "Jan,#3,\n2 Jan,1,30"]
    {
        let file = format!("Date,Ref,Amount\n{first}\n4 Jan,1002,30.00\n");
        assert!(
            outcome(file.as_bytes(), &format!("{ENGLISH} #3")).contains("60.00 USD in"),
            "{file}"
        );
    }
    assert_says("a,1001,10\nb,#3,20\nc,1002,30\n", &format!("{ENGLISH} #3"), "use --no-header");
    assert_says("a,#2,c\nx,5,y\n", &format!("{ENGLISH} #2"), "5.00 USD in 1 rows");
}

#[test]
fn a_debit_that_is_spelt_otherwise_is_taken_or_warned_of() {
    let flags = format!("{ENGLISH} amount --negative-when type=debit");
    let file = |mark: &str| format!("Type,Amount\nDebit,10\n{mark},20\nCredit,100\n");
    assert_says(&file("Ｄｅｂｉｔ"), &flags, "70.00 USD in 3 rows");
    for mark in ["Debit.", "Débit", "DR", ""] {
        assert_says(&file(mark), &flags, &format!("{mark:?}: 1"));
    }
    assert_says("Type,Amount\nDebit,10\nDebit.,20\n", &flags, r#"positive: {"Debit.": 1}"#);
}

#[test]
fn marks_are_found_by_shape_and_no_doubtful_flag_is_advised() {
    let said = |[a, b, c]: [&str; 3]| {
        let file = format!("Date,Other,Amount\n1 Jan,{a},10\n2 Jan,{b},20\n3 Jan,{c},40\n");
        outcome(file.as_bytes(), &format!("{ENGLISH} amount"))
    };
    for (debit, credit) in [("Belastung", "Gutschrift"), ("借 Dr", "贷 Cr"), ("Veloitus", "")] {
        assert!(said([debit, credit, debit]).contains(&format!("{debit:?}: 2")), "{debit}");
    }
    for cells in [["-"; 3], ["C"; 3], ["rent", "fee", "gas"]] {
        assert!(said(cells).starts_with("70.00 USD"), "{}", said(cells));
    }
    for cells in [["-", "rent", "-"], ["C", "P", "C"], ["CHE"; 3], ["CHE", "DEU", "CHE"]] {
        assert!(!said(cells).contains("--"), "{}", said(cells));
    }
    assert!(said(["EUR"; 3]).contains("the total is not in USD"));
}

#[test]
fn an_amount_that_is_not_quoted_does_not_pass_for_two_cells() {
    let flags = format!("{ENGLISH} amount");
    for file in [
        "Date,Amount,Note\nJan,1,234.56,\nFeb,2,000.00,\n",
        "Date,Balance,Amount,Note\nJan,1,234.56,10.00,\n",
    ] {
        assert!(outcome(file.as_bytes(), &flags).ends_with("(is an amount not quoted?)"), "{file}");
    }
    assert_says("Date,Amount,Note\nJan,5.00\nFeb,2,000.00\n", &flags, "line 3: two cells");
    assert_says(
        "Date,Amount,Balance\nJan,5,105,\nFeb,2.50,107.50,\n",
        &flags,
        "7.50 USD in 2 rows",
    );
}

#[test]
fn advice_picks_one_row_alone() {
    let flags = format!("{ENGLISH} amount");
    for (last, condition) in [("Closing", "#2=Closing"), ("Fee", "#0=4"), ("", "#0=4")] {
        let file = format!("Date,Text,Amount\n1 Jan,Pay,100\n31 Jan,Fee,-5\n31 Jan,{last},95\n");
        assert_says(&file, &flags, &format!("--skip-when '{condition}'"));
        assert_says(&file, &format!("{flags} --skip-when {condition}"), "95.00 USD in 2 rows");
    }
}

#[test]
fn what_is_no_amount_gets_its_true_cause() {
    for (file, cause) in [
        ("Amount\n1\n\0end\n2\n", "line 3: a zero byte"),
        ("Amount\n1\n\0end", "line 3: a zero byte"),
        ("Amount\n131.77(note)\n", "unexpected character"),
        ("Amount\nNaN\n", "it has no digits"),
        ("Amount\nn/a\n", "it has no digits"),
        ("", "the file is empty"),
        ("\u{FEFF}\r\n", "the file is empty"),
    ] {
        assert_says(file, &format!("{ENGLISH} amount"), cause);
    }
}
