//! System/360 and 370.

use halfeven::machine::s360::{self, Exception, Outcome};
use reference::cells;
use reference::table::{Cell, Row};

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

fn with_status<R>(row: &Row, mut cells: Vec<Cell>, outcome: Outcome<R>) -> Option<Vec<Cell>> {
    let exception = outcome.interruption(row.has("mask") && row.flag("mask"));
    cells.extend(cells![
        outcome.condition_code.unwrap_or(row.get("cc")),
        exception.map_or(0, |exception| exception as u8)
    ]);
    Some(cells)
}

pub fn execute(row: &Row) -> Option<Vec<Cell>> {
    let bytes =
        |column| row.characters(column, 2).into_iter().map(|byte| byte as u8).collect::<Vec<u8>>();
    let in_place = |instruction: &dyn Fn(&mut [u8]) -> Outcome| {
        let mut first = bytes("op1");
        let outcome = instruction(&mut first);
        with_status(row, cells![hex(&first)], outcome)
    };
    match row.instruction() {
        "ap" => in_place(&|first| s360::ap(first, &bytes("op2"))),
        "sp" => in_place(&|first| s360::sp(first, &bytes("op2"))),
        "zap" => in_place(&|first| s360::zap(first, &bytes("op2"))),
        "cp" => in_place(&|first| s360::cp(first, &bytes("op2"))),
        "mp" => in_place(&|first| s360::mp(first, &bytes("op2"))),
        "dp" => in_place(&|first| s360::dp(first, &bytes("op2"))),
        "srp" => in_place(&|first| s360::srp(first, row.get("shift"), row.get("round"))),
        "cvb" => {
            let outcome = s360::cvb(row.get("reg"), bytes("op2").try_into().unwrap());
            with_status(row, cells![outcome.registers], outcome)
        }
        "cvd" => Some(cells![hex(&s360::cvd(row.get("reg"))), row.get::<u8>("cc"), 0u8]),
        name @ ("d" | "dr") => {
            let instruction = if name == "d" { s360::d } else { s360::dr };
            let outcome = instruction(
                row.get("odd_r1"),
                [row.get("high"), row.get("low")],
                row.get("divisor"),
            );
            with_status(row, cells![outcome.registers[0], outcome.registers[1]], outcome)
        }
        _ => None,
    }
}

#[test]
fn the_least_dividend_over_minus_one_is_an_ordinary_exception() {
    for instruction in [s360::d, s360::dr] {
        let outcome = instruction(2, [0x8000_0000, 0], u32::MAX);
        assert_eq!(
            (outcome.registers, outcome.condition_code, outcome.exception),
            ([0x8000_0000, 0], None, Some(Exception::FixedPointDivide))
        );
    }
}

#[test]
fn a_length_that_no_instruction_can_name_is_a_specification_exception() {
    for instruction in
        [s360::ap, s360::sp, s360::zap, s360::mp, s360::dp, |first: &mut [u8], second: &[u8]| {
            s360::cp(first, second)
        }]
    {
        for (first, second) in [(0, 1), (17, 1), (2, 0), (16, 17)] {
            assert_eq!(
                instruction(&mut vec![0x0c; first], &vec![0x0c; second]).exception,
                Some(Exception::Specification)
            );
        }
    }
    assert_eq!(
        [0, 17].map(|length| s360::srp(&mut vec![0; length], 1, 0).exception),
        [Some(Exception::Specification); 2]
    );
}
