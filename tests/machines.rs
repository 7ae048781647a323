//! Replays the instructions recorded from DPS8M and Open SIMH, and compares every output column.
//!
//! The files are in `tests/vectors/machines`, or in the folder that `HALFEVEN_VECTORS` names.

use std::path::{Path, PathBuf};

use halfeven::divide::Method;
use halfeven::machine::{dps8, ibm7094, pdp1, pdp10};

const INSTRUCTIONS: [&str; 19] = [
    "dps8_dvf",
    "dps8_div",
    "dps8_mpy",
    "dps8_mpf",
    "dps8_neg",
    "dps8_negl",
    "pdp10_mul",
    "pdp10_imul",
    "pdp10_idiv",
    "pdp10_div",
    "pdp10_dmul",
    "pdp10_ddiv",
    "ibm7094_mpy",
    "ibm7094_mpr",
    "ibm7094_dvp",
    "ibm7094_dvh",
    "ibm7094_vdp",
    "pdp1_mul",
    "pdp1_div",
];

struct Row {
    text: String,
    inputs: Vec<u64>,
    outputs: Vec<u64>,
}

fn bundled(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/vectors").join(folder)
}

fn folder() -> PathBuf {
    std::env::var_os("HALFEVEN_VECTORS").map_or_else(|| bundled("machines"), PathBuf::from)
}

fn rows(folder: &Path, instruction: &str) -> Vec<Row> {
    let path = folder.join(format!("{instruction}.tsv"));
    let table = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let mut lines = table.lines().filter(|line| !line.starts_with('#'));
    let columns: Vec<&str> =
        lines.next().unwrap().split('\t').filter(|&column| column != "case").collect();
    let input_count = columns.iter().position(|column| column.ends_with("_out")).unwrap();
    let row = |line: &str| {
        let octal = |field| u64::from_str_radix(field, 8).unwrap();
        let mut inputs: Vec<u64> = line.split('\t').take(columns.len()).map(octal).collect();
        Row {
            text: format!("{instruction}: {line}"),
            outputs: inputs.split_off(input_count),
            inputs,
        }
    };
    let rows: Vec<Row> = lines.map(row).collect();
    assert!(!rows.is_empty(), "{} has no rows", path.display());
    rows
}

fn dps8_columns(outcome: dps8::Outcome, overflow_mask: u64) -> Vec<u64> {
    let flags =
        [outcome.zero, outcome.negative, outcome.overflow, outcome.faults(overflow_mask & 1 == 1)];
    [outcome.a, outcome.q].into_iter().chain(flags.map(u64::from)).collect()
}

fn pdp10_columns<const N: usize>(outcome: pdp10::Outcome<N>, untouched: &[u64]) -> Vec<u64> {
    let untouched: Vec<u64> = untouched.iter().map(|word| word % (1 << 36)).collect();
    [&outcome.ac[..], &untouched, &[outcome.overflow.into(), outcome.no_divide.into()]].concat()
}

fn ibm7094_columns(outcome: ibm7094::Outcome) -> Vec<u64> {
    vec![outcome.ac, outcome.mq, outcome.divide_check.into(), outcome.halt.into()]
}

fn pdp1_columns(outcome: pdp1::Outcome) -> Vec<u64> {
    vec![outcome.ac, outcome.io, outcome.skip.into()]
}

fn execute(instruction: &str, inputs: &[u64]) -> Vec<u64> {
    match (instruction, inputs) {
        ("dps8_dvf", &[a, q, y, mask]) => dps8_columns(dps8::dvf(a, q, y), mask),
        ("dps8_div", &[_, q, y, mask]) => dps8_columns(dps8::div(q, y), mask),
        ("dps8_mpy", &[_, q, y, mask]) => dps8_columns(dps8::mpy(q, y), mask),
        ("dps8_mpf", &[a, _, y, mask]) => dps8_columns(dps8::mpf(a, y), mask),
        ("dps8_neg", &[a, q, _, mask]) => dps8_columns(dps8::neg(a, q), mask),
        ("dps8_negl", &[a, q, _, mask]) => dps8_columns(dps8::negl(a, q), mask),
        ("pdp10_mul", &[ac, _, m]) => pdp10_columns(pdp10::mul(ac, m), &[]),
        ("pdp10_imul", &[ac, next, m]) => pdp10_columns(pdp10::imul(ac, m), &[next]),
        ("pdp10_idiv", &[ac, next, m]) => pdp10_columns(pdp10::idiv([ac, next], m), &[]),
        ("pdp10_div", &[ac, next, m]) => pdp10_columns(pdp10::div([ac, next], m), &[]),
        ("pdp10_dmul", &[a, b, _, _, m0, m1]) => pdp10_columns(pdp10::dmul([a, b], [m0, m1]), &[]),
        ("pdp10_ddiv", &[a, b, c, d, m0, m1]) => {
            pdp10_columns(pdp10::ddiv([a, b, c, d], [m0, m1]), &[])
        }
        ("ibm7094_mpy", &[_, mq, y]) => ibm7094_columns(ibm7094::mpy(mq, y)),
        ("ibm7094_mpr", &[_, mq, y]) => ibm7094_columns(ibm7094::mpr(mq, y)),
        ("ibm7094_dvp", &[ac, mq, y]) => ibm7094_columns(ibm7094::dvp(ac, mq, y)),
        ("ibm7094_dvh", &[ac, mq, y]) => ibm7094_columns(ibm7094::dvh(ac, mq, y)),
        ("ibm7094_vdp", &[ac, mq, y, count]) => {
            ibm7094_columns(ibm7094::vdp(ac, mq, y, count as u8))
        }
        ("pdp1_mul", &[ac, _, y]) => pdp1_columns(pdp1::mul(ac, y)),
        ("pdp1_div", &[ac, io, y]) => pdp1_columns(pdp1::div(ac, io, y)),
        _ => panic!("no instruction {instruction} with {} inputs", inputs.len()),
    }
}

/// A multiply's file has no columns for the flags that only a divide sets, so those must be off.
fn assert_matches(columns: Vec<u64>, row: &Row) {
    let mut expected = row.outputs.clone();
    expected.resize(expected.len().max(columns.len()), 0);
    assert_eq!(columns, expected, "{}", row.text);
}

#[test]
fn every_recorded_instruction_matches() {
    for instruction in INSTRUCTIONS {
        for row in rows(&folder(), instruction) {
            assert_matches(execute(instruction, &row.inputs), &row);
        }
    }
    for path in std::fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path()) {
        let replayed =
            INSTRUCTIONS.iter().any(|&instruction| path.file_stem() == Some(instruction.as_ref()));
        assert!(
            replayed || path.extension() != Some("tsv".as_ref()),
            "{} was not replayed",
            path.display()
        );
    }
}

#[test]
fn the_bundled_files_are_whole() {
    assert_eq!(
        INSTRUCTIONS.iter().map(|name| rows(&bundled("machines"), name).len()).sum::<usize>(),
        12_300
    );
}

#[test]
fn bits_above_the_word_are_ignored() {
    for instruction in INSTRUCTIONS {
        let width = |column| match (instruction.split('_').next(), column) {
            (Some("pdp1"), _) => 18,
            (Some("ibm7094"), 0) => 38,
            (Some("ibm7094"), 3) => 6,
            _ => 36,
        };
        for row in rows(&folder(), instruction) {
            let noisy: Vec<u64> = row
                .inputs
                .iter()
                .enumerate()
                .map(|(column, word)| word | !0 << width(column))
                .collect();
            assert_matches(execute(instruction, &noisy), &row);
        }
    }
}

#[test]
fn dvf_matches_by_every_method() {
    for row in rows(&folder(), "dps8_dvf") {
        let [a, q, y, mask] = row.inputs[..].try_into().unwrap();
        for &method in Method::ALL {
            assert_matches(dps8_columns(dps8::dvf_with(a, q, y, method), mask), &row);
        }
    }
}

#[test]
fn the_lock_step_dvf_matches_the_simulator_where_the_manual_does_not() {
    let disputed = rows(&bundled("disputed"), "dps8_dvf");
    for row in disputed.iter().chain(&rows(&folder(), "dps8_dvf")) {
        let [a, q, y, mask] = row.inputs[..].try_into().unwrap();
        assert_matches(dps8_columns(dps8::dvf_dps8m(a, q, y), mask), row);
    }
    for row in disputed {
        assert_ne!(execute("dps8_dvf", &row.inputs), row.outputs, "{}", row.text);
    }
}

#[test]
fn the_other_disputes_are_settled_as_documented() {
    for instruction in ["pdp10_div", "pdp10_ddiv"] {
        for row in rows(&bundled("disputed"), instruction) {
            assert_matches(execute(instruction, &row.inputs), &row);
        }
    }
    for mut row in rows(&bundled("disputed"), "dps8_mpf") {
        row.outputs[1] = 0;
        assert_matches(execute("dps8_mpf", &row.inputs), &row);
    }
}
