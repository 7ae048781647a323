//! The DPS8 against the manual's rules, as the reference has them.

use halfeven::divide::Method;
use halfeven::machine::dps8::Processor;
use proptest::prelude::*;
use reference::cells;
use reference::dps8::decimal::{self, Control, Field, Form, Operation, Stop};
use reference::dps8::{fixed, float};
use reference::samples::{count, for_all};
use reference::table::{Cell, Row, bundled_rows};
use reference::{BigInt, Format};

use super::dps8::{carry_and_overflow, divides, execute, memory_operand, ordinary_rows, spelt};
use crate::NOT_FOLLOWED;

fn by_the_manual(row: &Row) -> Vec<Cell> {
    if row.has("e") {
        of_float(row)
    } else if row.has("preset") {
        of_decimal(row)
    } else {
        of_fixed(row)
    }
}

fn of_fixed(row: &Row) -> Vec<Cell> {
    let (aq, carry) = ([row.get("a"), row.get("q")], row.has("carry") && row.flag("carry"));
    let out = fixed::execute(row.instruction(), aq, memory_operand(row), carry);
    let mut cells = cells![out.aq[0], out.aq[1], out.zero, out.negative];
    cells.extend(carry_and_overflow(row, out.carry, out.overflow));
    cells.push((out.divide_check || out.overflow && !row.flag("omask")).into());
    cells
}

fn of_float(row: &Row) -> Vec<Cell> {
    let (aq, y) = ([row.get("a"), row.get("q")], memory_operand(row));
    let out = float::execute(row.instruction(), row.get("e"), aq, y, row.flag("overflow"));
    let faults = (out.exponent_overflow || out.exponent_underflow) && !row.flag("omask");
    let mut cells = cells![out.e, out.aq[0], out.aq[1]];
    cells.extend(out.memory.into_iter().map(Cell::from));
    cells.extend(cells![
        out.zero,
        out.negative,
        out.carry.unwrap_or(row.flag("carry")),
        out.overflow
    ]);
    cells.extend(cells![out.exponent_overflow, out.exponent_underflow]);
    cells.push(if out.divide_check { 2 } else { u8::from(faults) }.into());
    cells
}

fn field(row: &Row, number: u8) -> Field {
    let get = |name: &str| row.get::<i32>(&format!("{name}{number}"));
    let forms = [Form::Floating, Form::LeadingSign, Form::TrailingSign, Form::Unsigned];
    let scale = (get("sf") + 32) % 64 - 32;
    Field { is_nine_bit: get("tn") == 0, form: forms[get("s") as usize], scale, length: get("n") }
}

fn octal_digits(field: Field) -> usize {
    2 + usize::from(field.is_nine_bit)
}

fn of_decimal(row: &Row) -> Vec<Cell> {
    let [plus_is_13, truncation_faults, round, preset] =
        ["p", "t", "r", "preset"].map(|name| row.has(name) && row.flag(name));
    let control = Control { plus_is_13, truncation_faults, round };
    let operand = |number| {
        let field = field(row, number);
        (field, row.characters(&format!("chars{number}"), octal_digits(field)))
    };
    let receiver = || field(row, if row.has("n3") { 3 } else { 2 });
    let arithmetic =
        |operation| decimal::arithmetic(operation, control, &[1, 2].map(operand), receiver());
    let outcome = match row.instruction() {
        "cmpn" => {
            let (flags, fault) = match decimal::cmpn(&[1, 2].map(operand)) {
                Ok(flags) => (flags, 0u8),
                Err(_) => ([preset, preset, row.flag("carry")], 3),
            };
            return cells![flags[0], flags[1], flags[2], false, preset, false, false, fault];
        }
        "mvn" => decimal::mvn(control, &operand(1), receiver()),
        "ad2d" | "ad3d" => arithmetic(Operation::Add),
        "sb2d" | "sb3d" => arithmetic(Operation::Subtract),
        "mp2d" | "mp3d" => arithmetic(Operation::Multiply),
        "dv2d" | "dv3d" => arithmetic(Operation::Divide),
        "btd" => decimal::btd(control, &row.characters("chars1", 3), receiver()),
        _ => decimal::dtb(&operand(1), row.get("n2")),
    };
    match outcome {
        Ok(out) => cells![
            spelt(&out.characters, if row.has("tn2") { octal_digits(receiver()) } else { 3 }),
            out.zero,
            out.negative,
            out.overflow,
            out.truncation.unwrap_or(preset),
            out.exponent_overflow,
            out.exponent_underflow,
            out.faults(control) && !row.flag("omask"),
        ],
        Err(stop) => {
            let fault = if matches!(stop, Stop::DivideCheck) { 2u8 } else { 3 };
            cells!["-".to_owned(), preset, preset, false, preset, false, false, fault]
        }
    }
}

/// A divide is run by every method.
#[track_caller]
fn assert_follows_the_manual(row: &Row, processor: Processor) {
    let expected = row.spell(&by_the_manual(row)).0;
    for &method in if divides(row) { Method::ALL } else { &[Method::Wide] } {
        let found = execute(row, processor.with_method(method)).unwrap();
        assert_eq!(row.spell(&found).0, expected, "{method:?} of {row}");
    }
}

#[test]
fn the_reference_gives_every_ordinary_row() {
    let rows = ordinary_rows();
    assert_eq!(rows.len(), 18_600);
    rows.iter().for_each(|row| row.assert_outputs(&by_the_manual(row)));
}

#[test]
fn every_disputed_row_follows_the_manual() {
    let rows = bundled_rows("disputed", "dps8");
    assert_eq!(rows.len(), 1504);
    rows.iter().for_each(|row| assert_follows_the_manual(row, Processor::MANUAL));
}

#[test]
fn lock_step_follows_the_manual_where_the_simulator_has_no_known_rule() {
    let mut compared = 0;
    for row in bundled_rows("disputed", "dps8") {
        if !NOT_FOLLOWED.contains(&row.case().unwrap()) {
            continue;
        }
        // These are departures that it does follow.
        let receiver = field(&row, if row.has("n3") { 3 } else { 2 });
        let may_be_small = receiver.form != Form::Floating && receiver.length + receiver.scale <= 0;
        if !(may_be_small || row.flag("t") && !row.flag("omask")) {
            assert_follows_the_manual(&row, Processor::DPS8M);
            compared += 1;
        }
    }
    assert!(compared > 50, "only {compared}");
}

/// A row of each instruction, to be given other inputs.
fn templates(is_decimal: bool) -> Vec<Row> {
    let mut rows = ordinary_rows();
    rows.dedup_by(|a, b| a.instruction() == b.instruction());
    rows.retain(|row| row.has("preset") == is_decimal);
    rows
}

#[test]
fn binary_instructions_follow_the_manual_on_seeded_operands() {
    let bits = |width| {
        count(Format::new(1.into(), width, true, None)).prop_map(move |value| {
            u128::try_from(value & ((BigInt::from(1) << width) - 1)).unwrap()
        })
    };
    let exponent = || prop_oneof![any::<u8>(), 0..4u8, 125..131u8];
    // AQ, a fixed-point operand, a float's mantissa, and the two exponents.
    let apart = (bits(72), bits(72), bits(64), [exponent(), exponent()]);
    // An operand that is the register or its negation, or nearly, tells equal from unequal and makes sums cancel.
    let close = (bits(72), any::<bool>(), prop_oneof![Just(0), -1..2i128], exponent(), 0..2u8)
        .prop_map(|(aq, negates, step, e, places)| {
            let signed = (aq as i128) << 56 >> 56;
            let value = if negates { -signed } else { signed };
            let mantissa = ((value >> (8 + places)) + step) as u64;
            (aq, (value + step) as u128, mantissa.into(), [e, e.wrapping_add(places)])
        });
    let operands = (prop_oneof![3 => apart, 1 => close], any::<[bool; 3]>());
    let templates = templates(false);
    for_all(2000, operands, |((aq, fixed, mantissa, [e, f]), [carry, overflow, omask])| {
        let halves = |pair: u128| [pair >> 36, pair].map(|word| word % (1 << 36));
        let flags = [("carry", carry), ("overflow", overflow), ("omask", omask)];
        let inputs = |memory| {
            let ([a, q], [y0, y1]) = (halves(aq), halves(memory));
            let words = [("a", a), ("q", q), ("y", y0), ("y0", y0), ("y1", y1), ("e", e.into())];
            let inputs = words.into_iter().chain(flags.map(|(name, flag)| (name, flag.into())));
            inputs.map(|(name, value)| (name.to_owned(), format!("{value:o}"))).collect::<Vec<_>>()
        };
        let (fixed, float) = (inputs(fixed), inputs(u128::from(f) << 64 | mantissa));
        for template in &templates {
            let row = template.with_inputs(if template.has("e") { &float } else { &fixed });
            assert_follows_the_manual(&row, Processor::MANUAL);
            // The reference lacks the simulator's departures, so this shows only that none of them panics.
            execute(&row, Processor::DPS8M).unwrap();
        }
    });
}

/// The columns of operand `number`. Runs of one digit make ties, carries and leading zeros.
fn decimal_operand(number: u8) -> impl Strategy<Value = Vec<(String, String)>> {
    let scale = prop_oneof![2 => Just(0), 1 => -3..3, 1 => -32..32];
    let length = prop_oneof![3 => 1..9usize, 2 => 0..64usize, 1 => Just(63)];
    let digit = prop_oneof![Just(0), Just(9), Just(5), 0..10u16];
    let runs = prop::collection::vec((digit, prop_oneof![3 => Just(1), 1 => 1..40usize]), 1..20);
    let exponent = prop_oneof![0..4u16, 125..131u16, 0..512u16];
    let damage = prop::option::weighted(0.03, (any::<usize>(), 0..16u16));
    let parts = (
        any::<bool>(),
        0..4usize,
        scale,
        length,
        runs,
        prop_oneof![Just(13), 10..16u16],
        exponent,
        damage,
    );
    parts.prop_map(move |(is_nine_bit, form, scale, length, runs, sign, exponent, damage)| {
        let digits = runs.into_iter().flat_map(|(digit, count)| vec![digit; count]);
        let mut codes: Vec<u16> = digits.cycle().take(length).collect();
        match (form, &mut codes[..]) {
            (0, [first, .., last]) if is_nine_bit => (*first, *last) = (sign, exponent),
            (0, [first, .., high, low]) => {
                (*first, *high, *low) = (sign, exponent / 16 % 16, exponent % 16)
            }
            (1, [slot, ..]) | (2, [.., slot]) => *slot = sign,
            _ => {}
        }
        if let Some((at, code)) = damage.filter(|_| length > 0) {
            codes[at % length] = code;
        }
        let columns = [
            ("tn", usize::from(!is_nine_bit)),
            ("s", form),
            ("sf", (scale & 63) as usize),
            ("n", length),
        ];
        let columns = columns.map(|(name, value)| (name, format!("{value:o}"))).into_iter();
        let characters = ("chars", spelt(&codes, 2 + usize::from(is_nine_bit)));
        columns.chain([characters]).map(|(name, text)| (format!("{name}{number}"), text)).collect()
    })
}

#[test]
fn decimal_instructions_follow_the_manual_on_seeded_operands() {
    let flags = (any::<[bool; 4]>(), prop::bool::weighted(0.2));
    let bytes =
        prop::collection::vec(prop_oneof![Just(0), Just(0o400), Just(0o777), 0..512u16], 0..10);
    let templates = templates(true);
    for_all(
        2000,
        ([1, 2, 3].map(decimal_operand), flags, bytes),
        |(operands, ([p, r, omask, preset], t), bytes)| {
            let flags = [("p", p), ("t", t), ("r", r), ("omask", omask), ("preset", preset)];
            let mut inputs = operands.concat();
            inputs.extend(flags.map(|(name, flag)| (name.to_owned(), u8::from(flag).to_string())));
            let binary = [("n1", format!("{:o}", bytes.len())), ("chars1", spelt(&bytes, 3))];
            let binary = binary.map(|(name, text)| (name.to_owned(), text));
            for template in &templates {
                let row = template.with_inputs(&inputs);
                let row = if row.instruction() == "btd" { row.with_inputs(&binary) } else { row };
                assert_follows_the_manual(&row, Processor::MANUAL);
            }
            // What MVN stores is its source, or nearly, in another form: a hard pair to compare.
            let row = |name| {
                templates.iter().find(|row| row.instruction() == name).unwrap().with_inputs(&inputs)
            };
            let moved = row("mvn").spell(&by_the_manual(&row("mvn"))).0.remove(0);
            if moved != "-" {
                let pair = row("cmpn").with_inputs(&[("chars2".to_owned(), moved)]);
                assert_follows_the_manual(&pair, Processor::MANUAL);
            }
        },
    );
}
