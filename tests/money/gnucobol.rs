//! Fields against GnuCOBOL, both ways. It and `Field::from_picture` are given the same clauses.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use halfeven::DynDecimal;
use halfeven::Rounding::Exact;
use halfeven::packed::{ByteOrder, Charset, Field, Sign};
use reference::packed::{Picture, Usage};
use reference::{BigInt, Ratio, copybook, text};

use crate::packed::count_for;

const PICTURES: &str = "9 V99 999PP VPP99 99V99 9(3)p(2)v P(3)9(2) 9(5)V99 9(05)v9(3) 9(9) 9(10)V \
    9(15) 9(12)V9(4) 9(16)V99 9(22)V9(9) 9(26)V9(12)";

/// The clauses of each of [`PICTURES`] in each of `layouts`, whose `#` stands for the picture.
fn clauses(layouts: &[&str]) -> Vec<String> {
    let each = |layout: &&str| -> Vec<_> {
        PICTURES.split(' ').map(|picture| layout.replace('#', picture)).collect()
    };
    layouts.iter().flat_map(each).collect()
}

struct Case {
    clauses: String,
    field: Field,
    value: String,
}

impl Case {
    fn bytes(&self) -> Vec<u8> {
        let mut bytes = vec![0; self.field.size()];
        self.field.write(self.value.parse::<DynDecimal>().unwrap(), &mut bytes).unwrap();
        bytes
    }
}

/// Some values for each of `clauses` that is a field. The reference picks only those.
fn cases(clauses: Vec<String>, charset: Charset) -> Vec<Case> {
    let mut cases = Vec::new();
    for clauses in clauses {
        let Some(picture) = copybook::read(&clauses, charset) else { continue };
        // GnuCOBOL 3.1 loses digits when it stores in a packed field whose picture has a P.
        let is_packed = matches!(picture.usage, Usage::Packed | Usage::Signless);
        if is_packed && !(0..=picture.digits as i32).contains(&picture.scale) {
            continue;
        }
        let field = Field::from_picture(&clauses, charset).unwrap();
        for count in counts(picture, cases.len() as i128) {
            let value = &Ratio::whole(count) * &Ratio::whole(10).pow(-picture.scale);
            let value = text::write(&value, 10, picture.scale, Exact).unwrap();
            cases.push(Case { clauses: clauses.clone(), field, value });
        }
    }
    cases
}

fn counts(picture: Picture, seed: i128) -> Vec<BigInt> {
    let random = (seed + 1..).zip([0, 0, 0, 1, 5, 17]).map(|(seed, shorter)| {
        count_for(picture, seed.wrapping_mul(0x5e37_79b9_7f4a_7c15_f39c_c060_5ced_c835), shorter)
    });
    let ends = match (picture.usage, picture.sign) {
        (Usage::Binary { size, full_range: true, .. }, Sign::Absent) => {
            vec![(BigInt::from(1) << (8 * size)) - 1]
        }
        (Usage::Binary { size, full_range: true, .. }, _) => {
            vec![BigInt::from(-1) << (8 * size - 1), (BigInt::from(1) << (8 * size - 1)) - 1]
        }
        _ => vec![],
    };
    random.chain(ends).collect()
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn run(command: &mut Command) -> Output {
    command.current_dir(scratch("")).output().unwrap()
}

fn output_of(command: &mut Command) -> Vec<u8> {
    let output = run(command);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// Writes `name.cob`, and gives a command that compiles it.
fn cobc(name: &str, data: &str, procedure: &str) -> Command {
    let program = format!(
        "IDENTIFICATION DIVISION. PROGRAM-ID. FIELDS. DATA DIVISION. WORKING-STORAGE SECTION.\n{data}PROCEDURE DIVISION.\n{procedure}STOP RUN.\n"
    );
    std::fs::write(scratch(&format!("{name}.cob")), program).unwrap();
    let mut command = Command::new("cobc");
    command.args(["-x", "-free", &format!("{name}.cob")]);
    command
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// Has GnuCOBOL store each value and show its bytes, and then say whether our bytes are that value to it. Gives what it
/// showed, which is each field and two bytes more.
fn agree(name: &str, options: &[&str], cases: &[Case]) -> Vec<u8> {
    let (mut data, mut procedure) = (String::new(), String::new());
    for (index, case @ Case { clauses, value, .. }) in cases.iter().enumerate() {
        let ours = hex(&case.bytes());
        writeln!(data, "01 G{index}. 05 F{index} {clauses}").unwrap();
        writeln!(
            procedure,
            "COMPUTE F{index} = {value} DISPLAY G{index} NO ADVANCING MOVE X'{ours}' TO G{index}\n\
            IF F{index} IS NUMERIC AND F{index} = {value} DISPLAY 'Y' ELSE DISPLAY 'N' END-IF"
        )
        .unwrap();
    }
    output_of(cobc(name, &data, &procedure).args(options));
    let output = output_of(&mut Command::new(scratch(name)));
    for (case, shown) in cases.iter().zip(pieces(cases, &output)) {
        assert_eq!(
            shown,
            [&case.bytes()[..], b"Y\n"].concat(),
            "{} as {}",
            case.value,
            case.clauses
        );
        let theirs = &shown[..case.field.size()];
        assert_eq!(case.field.read_dyn(theirs).unwrap().to_string(), case.value);
    }
    output
}

fn pieces<'a>(cases: &[Case], mut output: &'a [u8]) -> Vec<&'a [u8]> {
    let pieces =
        cases.iter().map(|case| output.split_off(..case.field.size() + 2).unwrap()).collect();
    assert!(output.is_empty() && cases.len() > 100);
    pieces
}

const ZONED: [&str; 5] = [
    "PIC #.",
    "picture is s# usage is display.",
    "PIC S# LEADING.",
    "SIGN IS LEADING SEPARATE CHARACTER PIC S# .",
    "PIC S#, SIGN TRAILING SEPARATE.",
];

const BINARY: [&str; 2] = ["PIC S# COMP.", "PIC # BINARY."];

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn by_default_it_writes_and_reads_the_same_bytes() {
    let others = [
        "PIC S# COMP-3.",
        "USAGE PACKED-DECIMAL; PIC #.",
        "PIC # COMP-6.",
        "PIC S# COMP-6.",
        "PIC S# USAGE COMPUTATIONAL-4.",
        "PIC S# COMP-5.",
        "PIC # comp-5.",
    ];
    agree("plain", &[], &cases(clauses(&[&ZONED[..], &BINARY, &others].concat()), Charset::Ascii));
}

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn set_as_a_mainframe_it_writes_and_reads_the_same_bytes() {
    let zoned = cases(clauses(&ZONED), Charset::AsciiOverpunch);
    // GnuCOBOL has no EBCDIC of its own, so its overpunched text is translated.
    std::fs::write(scratch("punched.out"), agree("punched", &["-fsign=EBCDIC"], &zoned)).unwrap();
    let ebcdic = output_of(Command::new("dd").args(["if=punched.out", "conv=ebcdic"]));
    let translated = cases(clauses(&ZONED), Charset::Ebcdic);
    for (case, shown) in translated.iter().zip(pieces(&translated, &ebcdic)) {
        let theirs = &shown[..case.field.size()];
        assert_eq!(case.bytes(), theirs, "{} as {}", case.value, case.clauses);
        assert_eq!(case.field.read_dyn(theirs).unwrap().to_string(), case.value);
    }
    agree("ibm", &["-fbinary-size=2-4-8"], &cases(clauses(&BINARY), Charset::Ebcdic));
}

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn its_other_sizes_and_byte_order_can_be_described() {
    let mut cases = cases(clauses(&BINARY), Charset::Ascii);
    for case in &mut cases {
        let Picture { digits, scale, sign, .. } =
            copybook::read(&case.clauses, Charset::Ascii).unwrap();
        let new = if sign == Sign::Absent { Field::binary_unsigned } else { Field::binary };
        let least = (1..).find_map(|size| new(digits as u32, scale, size, ByteOrder::LittleEndian));
        case.field = least.unwrap();
    }
    agree("native", &["-fbinary-size=1--8", "-fbinary-byteorder=native"], &cases);
}

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn its_blanks_for_leading_zeros_are_read() {
    let values = ["0", "7", "407", "100200", "999999"];
    let moves = values.map(|value| format!("MOVE {value} TO F DISPLAY F\n"));
    output_of(&mut cobc("blanks", "01 F PIC Z(6).\n", &moves.concat()));
    let output = output_of(&mut Command::new(scratch("blanks")));
    let field = Field::from_picture("9(6)", Charset::Ascii).unwrap().blank_padded();
    let read = output.chunks(7).map(|line| field.read_dyn(&line[..6]).unwrap().to_string());
    assert_eq!(read.collect::<Vec<_>>(), values);
}

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn it_refuses_the_same_clauses() {
    let wrong = "9S|SS9|9V9V9|9P9|P9P|9V9P|9VP9|PV9|9PV9|SV|9(0)|9(3|9()|9(39)|9(19) COMP|\
        9(19) COMP-5|9 SIGN LEADING|S9 COMP-3 SIGN LEADING|9 COMP COMP-3|9 PIC 9";
    let accepted = |clauses: &str| {
        let clauses = format!("PIC {clauses}.");
        let theirs = run(cobc("wrong", &format!("01 F {clauses}\n"), "").arg("-fsyntax-only"));
        [theirs.status.success(), Field::from_picture(&clauses, Charset::Ascii).is_ok()]
    };
    assert_eq!(accepted("S9V9"), [true; 2]);
    wrong.split('|').for_each(|clauses| assert_eq!(accepted(clauses), [false; 2], "{clauses}"));
}
