//! The DPS8's fixed-point, floating-point and decimal instructions.

use halfeven::divide::Method;
use halfeven::machine::dps8::decimal::{
    BinaryOperand, Control, Descriptor, Fault, Form, Operand, Width,
};
use halfeven::machine::dps8::float::Registers;
use halfeven::machine::dps8::{self, Carry, Processor};
use proptest::prelude::*;
use reference::cells;
use reference::samples::for_all;
use reference::table::{Cell, Row, bundled_rows};

/// Calls the method that the row names, with the arguments that follow that name.
macro_rules! dispatch {
    ($row:ident, $processor:ident; $($($name:ident)* => $arguments:tt;)*) => {
        match $row.instruction() {
            $($(stringify!($name) => $processor.$name $arguments,)*)*
            _ => return None,
        }
    };
}

/// A disputed row records the simulator.
pub fn processor_of(row: &Row) -> Processor {
    if row.case().is_some() { Processor::DPS8M } else { Processor::default() }
}

pub fn divides(row: &Row) -> bool {
    ["dvf", "div", "fdv", "fdi", "dfdv", "dfdi", "dv2d", "dv3d"].contains(&row.instruction())
}

pub fn execute(row: &Row, processor: Processor) -> Option<Vec<Cell>> {
    if row.has("e") {
        float(row, processor)
    } else if row.has("preset") {
        decimal(row, processor)
    } else {
        fixed(row, processor)
    }
}

/// The ordinary rows, and each that has a twin for the Q register in that form too.
pub fn ordinary_rows() -> Vec<Row> {
    let rows = bundled_rows("machines", "dps8");
    let has_twin = |row: &&Row| ["ada", "sba", "awca", "swca", "cmpa"].contains(&row.instruction());
    let twins = rows.iter().filter(has_twin).map(|row| {
        let stem = row.instruction().trim_end_matches('a');
        row.mirrored(&format!("{stem}q"), &[["a", "q"], ["a_out", "q_out"]])
    });
    rows.iter().cloned().chain(twins).collect()
}

/// The operand in memory, with zeros for the words that an instruction does not read.
pub fn memory_operand(row: &Row) -> [u64; 2] {
    let word = |column| row.has(column).then(|| row.get(column));
    [word("y").or(word("y0")), word("y1")].map(Option::unwrap_or_default)
}

/// The cells for Carry and Overflow after a fixed-point instruction. The multiplies and divides have none for Carry,
/// and start with Overflow off.
pub fn carry_and_overflow(row: &Row, carry: Option<bool>, overflow: bool) -> Vec<Cell> {
    if row.has("carry") {
        cells![carry.unwrap_or(row.flag("carry")), overflow || row.flag("overflow")]
    } else {
        assert_eq!(carry, None, "{row}");
        cells![overflow]
    }
}

fn fixed(row: &Row, processor: Processor) -> Option<Vec<Cell>> {
    let (a, q, pair @ [y, _]) = (row.get("a"), row.get("q"), memory_operand(row));
    let (carry, mask) = (|| Carry(row.flag("carry")), row.flag("omask"));
    let outcome = dispatch! { row, processor;
        ada adq adl sba sbq cmpa cmpq cmg dvf => (a, q, y);
        adaq sbaq cmpaq => (a, q, pair);
        awca awcq swca swcq => (a, q, y, carry());
        div mpy => (q, y);
        mpf => (a, q, y, mask);
        neg negl => (a, q);
    };
    let mut cells = cells![outcome.a, outcome.q, outcome.zero, outcome.negative];
    cells.extend(carry_and_overflow(row, outcome.carry, outcome.overflow));
    cells.push(outcome.faults(mask).into());
    Some(cells)
}

fn float(row: &Row, processor: Processor) -> Option<Vec<Cell>> {
    let registers = Registers {
        e: row.get("e"),
        a: row.get("a"),
        q: row.get("q"),
        overflow: row.flag("overflow"),
    };
    let pair @ [y, _] = memory_operand(row);
    let (outcome, stored) = match row.instruction() {
        "fstr" => {
            let (outcome, word) = processor.fstr(registers);
            (outcome, cells![word])
        }
        "dfstr" => {
            let (outcome, [first, second]) = processor.dfstr(registers);
            (outcome, cells![first, second])
        }
        _ => {
            let outcome = dispatch! { row, processor;
                fad fsb ufa ufs fmp ufm fdv fdi fcmp fcmg ade => (registers, y);
                dfad dfsb dufa dufs dfmp dufm dfdv dfdi dfcmp dfcmg => (registers, pair);
                fno fneg frd dfrd => (registers);
            };
            (outcome, cells![])
        }
    };
    let mut cells = cells![outcome.e, outcome.a, outcome.q];
    cells.extend(stored);
    cells.extend(cells![
        outcome.zero,
        outcome.negative,
        outcome.carry.unwrap_or(row.flag("carry")),
        outcome.overflow,
        outcome.exponent_overflow,
        outcome.exponent_underflow,
        u8::from(outcome.faults(row.flag("omask"))) + u8::from(outcome.divide_check),
    ]);
    Some(cells)
}

/// Characters as a row has them, each in so many octal digits.
pub fn spelt(codes: &[u16], digits: usize) -> String {
    codes.iter().map(|code| format!("{code:0digits$o}")).collect()
}

const FORMS: [Form; 4] = [Form::Floating, Form::LeadingSign, Form::TrailingSign, Form::Unsigned];

fn decimal(row: &Row, processor: Processor) -> Option<Vec<Cell>> {
    let bit = |column| row.has(column) && row.flag(column);
    let control = Control {
        plus_is_13: bit("p"),
        truncation_faults: bit("t"),
        round: bit("r"),
        overflow_mask: bit("omask"),
    };
    let field = |name: &str, number: u8| row.get::<u8>(&format!("{name}{number}"));
    let descriptor = |number| Descriptor {
        width: [Width::Nine, Width::Four][usize::from(field("tn", number))],
        form: FORMS[usize::from(field("s", number))],
        scale: field("sf", number) as i8,
        length: field("n", number),
    };
    let octal_digits = |number| 3 - usize::from(field("tn", number));
    let operand = |number| {
        Operand::new(
            descriptor(number),
            row.characters(&format!("chars{number}"), octal_digits(number)),
        )
        .unwrap()
    };
    let binary = || BinaryOperand::new(field("n", 1), row.characters("chars1", 3)).unwrap();
    let outcome = dispatch! { row, processor;
        ad3d sb3d mp3d dv3d => (control, &operand(1), &operand(2), descriptor(3));
        ad2d sb2d mp2d dv2d => (control, &operand(1), &operand(2));
        mvn => (control, &operand(1), descriptor(2));
        cmpn => (&operand(1), &operand(2));
        btd => (control, &binary(), descriptor(2));
        dtb => (control, &operand(1), field("n", 2));
    };
    let [zero, negative] =
        [outcome.zero, outcome.negative].map(|flag| flag.unwrap_or(bit("preset")));
    let mut cells = if row.has("result") {
        assert_eq!(outcome.carry, None, "{row}");
        let digits = if row.has("tn2") { octal_digits(2 + u8::from(row.has("tn3"))) } else { 3 };
        let result = outcome.result.map(|result| spelt(result.as_slice(), digits));
        cells![result.unwrap_or("-".into()), zero, negative]
    } else {
        assert_eq!(outcome.result, None, "{row}");
        cells![zero, negative, outcome.carry.unwrap_or(bit("carry"))]
    };
    let faults =
        [None, Some(Fault::Overflow), Some(Fault::DivideCheck), Some(Fault::IllegalProcedure)];
    cells.extend(cells![
        outcome.overflow,
        outcome.truncation.unwrap_or(bit("preset")),
        outcome.exponent_overflow,
        outcome.exponent_underflow,
        faults.iter().position(|&fault| fault == outcome.fault)? as u8,
    ]);
    Some(cells)
}

#[test]
fn lock_step_changes_no_ordinary_row() {
    for row in ordinary_rows() {
        row.assert_outputs(&execute(&row, Processor::DPS8M).unwrap());
    }
}

/// No recorded row has this case, which differs from the same step after an add.
#[test]
fn a_stale_overflow_negates_zero_to_minus_one_in_lock_step() {
    let zero = Registers { e: 5, a: 0, q: 0, overflow: true };
    let minus_one = |e| Registers { e, a: 1 << 35, q: 0, overflow: false };
    assert_eq!(Processor::DPS8M.fneg(zero).registers(), minus_one(6));
    assert_eq!(Processor::DPS8M.fad(zero, 0).registers(), minus_one(-127i8 as u8));
    assert_eq!(Processor::MANUAL.fneg(zero).registers(), Registers { e: 128, ..zero });
}

#[test]
fn the_manual_departs_from_the_simulator_on_each_disputed_row() {
    let mut agreed = 0;
    for row in bundled_rows("disputed", "dps8") {
        let (found, expected) = row.spell(&execute(&row, Processor::MANUAL).unwrap());
        assert!(found != expected || row.case() == Some("far_negative"), "{row}");
        agreed += usize::from(found == expected);
    }
    assert!(agreed > 40, "the manual's rules follow the simulator for a far negative addend");
}

#[test]
fn every_method_gives_the_same_quotients() {
    let rows = ["machines", "disputed"].into_iter().flat_map(|folder| bundled_rows(folder, "dps8"));
    for row in rows.filter(divides) {
        for processor in [Processor::MANUAL, Processor::DPS8M] {
            let outputs =
                |method| row.spell(&execute(&row, processor.with_method(method)).unwrap());
            for &method in Method::ALL {
                assert_eq!(outputs(method), outputs(Method::Wide), "{method:?} of {row}");
            }
        }
    }
}

#[test]
fn the_free_functions_are_short_for_methods() {
    let (manual, simulator) = (Processor::MANUAL, Processor::DPS8M);
    for row in ["machines", "disputed"].map(|folder| bundled_rows(folder, "dps8_dvf")).concat() {
        let [a, q, y] = ["a", "q", "y"].map(|column| row.get(column));
        let pairs = [
            (dps8::dvf(a, q, y), manual.dvf(a, q, y)),
            (dps8::dvf_with(a, q, y, Method::Srt4), manual.dvf(a, q, y)),
            (dps8::dvf_dps8m(a, q, y), simulator.dvf(a, q, y)),
            (dps8::div(q, y), manual.div(q, y)),
            (dps8::mpy(q, y), manual.mpy(q, y)),
            (dps8::mpf(a, y), manual.mpf(a, q, y, false)),
            (dps8::neg(a, q), manual.neg(a, q)),
            (dps8::negl(a, q), manual.negl(a, q)),
        ];
        pairs.iter().for_each(|(function, method)| assert_eq!(function, method, "{row}"));
    }
}

#[test]
fn bits_above_the_word_are_ignored() {
    for row in ordinary_rows() {
        let noisy =
            row.with_noise(
                |column| if ["a", "q", "y", "y0", "y1"].contains(&column) { 36 } else { 64 },
            );
        for processor in [Processor::MANUAL, Processor::DPS8M] {
            row.assert_outputs(&execute(&noisy, processor).unwrap());
        }
    }
}

#[test]
fn characters_lie_in_words_as_the_manual_draws_them() {
    let words = [0o001002_003004, 0o777422_064777];
    assert_eq!(
        Width::Nine.characters(&words, 2).collect::<Vec<_>>(),
        [3, 4, 0o777, 0o422, 0o064, 0o777]
    );
    assert_eq!(
        Width::Four.characters(&words, 7).collect::<Vec<_>>(),
        [4, 15, 15, 1, 2, 3, 4, 15, 15]
    );
    assert_eq!(Width::Four.characters(&words, usize::MAX).count(), 0);

    let field = Descriptor { width: Width::Four, form: Form::TrailingSign, scale: 0, length: 4 };
    assert!(
        Operand::new(field, Width::Four.characters(&words, 13)).is_none()
            && BinaryOperand::new(2, [1]).is_none()
    );
    let result = Processor::MANUAL
        .btd(Control::default(), &BinaryOperand::new(1, [0o605]).unwrap(), field)
        .result
        .unwrap();
    let mut memory = [0o777777_777777; 2];
    assert_eq!(
        [13, usize::MAX, 5].map(|first| result.store(&mut memory, first)),
        [None, None, Some(())]
    );
    assert_eq!(
        memory,
        [0o777777_761443, 0o737777_777777],
        "-123, from the second half of the third byte"
    );
}

#[test]
fn decimal_instructions_are_total_at_the_longest_strings_and_the_furthest_exponents() {
    let descriptor = (
        any::<bool>(),
        0..4usize,
        prop_oneof![Just(31), Just(-32), Just(0), any::<i8>()],
        prop_oneof![Just(63), any::<u8>(), 1..20u8],
    )
        .prop_map(|(nine, form, scale, length)| Descriptor {
            width: if nine { Width::Nine } else { Width::Four },
            form: FORMS[form],
            scale,
            length,
        });
    let operand =
        (descriptor.clone(), prop::sample::select(&[0x80u16, 0x7f, 0][..]), 0..10u16, 0..63usize)
            .prop_map(|(descriptor, exponent, digit, zeros)| {
                let mut codes = vec![digit; usize::from(descriptor.length & 63)];
                codes.iter_mut().take(zeros.saturating_sub(30)).for_each(|code| *code = 0);
                match (descriptor.form, descriptor.width, &mut codes[..]) {
                    (Form::Floating, Width::Nine, [sign, .., last]) => {
                        (*sign, *last) = (0o15, exponent)
                    }
                    (Form::Floating, _, [sign, .., high, low]) => {
                        (*sign, *high, *low) = (0o14, exponent >> 4, exponent & 15)
                    }
                    (Form::LeadingSign, _, [sign, ..]) | (Form::TrailingSign, _, [.., sign]) => {
                        *sign = 0o15
                    }
                    _ => {}
                }
                Operand::new(descriptor, codes).unwrap()
            });
    for_all(
        6000,
        (operand.clone(), operand, descriptor, any::<bool>(), prop::sample::select(Method::ALL)),
        |(first, second, receiver, round, method)| {
            for processor in
                [Processor::MANUAL, Processor::DPS8M].map(|rules| rules.with_method(method))
            {
                let mvn =
                    |processor: Processor, control, first: &Operand, _: &Operand, receiver| {
                        processor.mvn(control, first, receiver)
                    };
                let order = processor.cmpn(&first, &second);
                assert_eq!(order.zero, processor.cmpn(&second, &first).zero);
                for instruction in
                    [Processor::ad3d, Processor::sb3d, Processor::mp3d, Processor::dv3d, mvn]
                {
                    let outcome = instruction(
                        processor,
                        Control { round, ..Control::default() },
                        &first,
                        &second,
                        receiver,
                    );
                    let stores = outcome.fault.is_none_or(|fault| fault == Fault::Overflow);
                    assert_eq!(
                        outcome.result.map(|result| result.as_slice().len()),
                        stores.then_some(usize::from(receiver.length & 63))
                    );
                }
            }
        },
    );
}
