//! The PDP-10, the IBM 7094 and the PDP-1.

use halfeven::machine::{ibm7094, pdp1, pdp10};
use reference::table::{Cell, Row, bundled_rows};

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

/// A multiply's file has no columns for the flags that only a divide sets, so those must be off.
fn of_multiply(mut columns: Vec<u64>) -> Vec<u64> {
    assert!(columns.drain(2..).all(|flag| flag == 0));
    columns
}

pub fn execute(row: &Row) -> Option<Vec<Cell>> {
    let inputs: Vec<u64> = row.inputs().iter().map(|column| row.get(column)).collect();
    let columns = match (row.machine(), row.instruction(), &inputs[..]) {
        ("pdp10", "mul", &[ac, _, m]) => pdp10_columns(pdp10::mul(ac, m), &[]),
        ("pdp10", "imul", &[ac, next, m]) => pdp10_columns(pdp10::imul(ac, m), &[next]),
        ("pdp10", "idiv", &[ac, next, m]) => pdp10_columns(pdp10::idiv([ac, next], m), &[]),
        ("pdp10", "div", &[ac, next, m]) => pdp10_columns(pdp10::div([ac, next], m), &[]),
        ("pdp10", "dmul", &[a, b, _, _, m0, m1]) => {
            pdp10_columns(pdp10::dmul([a, b], [m0, m1]), &[])
        }
        ("pdp10", "ddiv", &[a, b, c, d, m0, m1]) => {
            pdp10_columns(pdp10::ddiv([a, b, c, d], [m0, m1]), &[])
        }
        ("ibm7094", "mpy", &[_, mq, y]) => of_multiply(ibm7094_columns(ibm7094::mpy(mq, y))),
        ("ibm7094", "mpr", &[_, mq, y]) => of_multiply(ibm7094_columns(ibm7094::mpr(mq, y))),
        ("ibm7094", "dvp", &[ac, mq, y]) => ibm7094_columns(ibm7094::dvp(ac, mq, y)),
        ("ibm7094", "dvh", &[ac, mq, y]) => ibm7094_columns(ibm7094::dvh(ac, mq, y)),
        ("ibm7094", "vdp", &[ac, mq, y, count]) => {
            ibm7094_columns(ibm7094::vdp(ac, mq, y, count as u8))
        }
        ("pdp1", "mul", &[ac, _, y]) => of_multiply(pdp1_columns(pdp1::mul(ac, y))),
        ("pdp1", "div", &[ac, io, y]) => pdp1_columns(pdp1::div(ac, io, y)),
        _ => return None,
    };
    Some(columns.into_iter().map(Cell::from).collect())
}

#[test]
fn bits_above_the_word_are_ignored() {
    for row in ["pdp1", "ibm7094"].into_iter().flat_map(|prefix| bundled_rows("machines", prefix)) {
        let noisy = row.with_noise(|column| match (row.machine(), column) {
            ("pdp1", _) => 18,
            ("ibm7094", "ac") => 38,
            ("ibm7094", "count") => 6,
            _ => 36,
        });
        row.assert_outputs(&execute(&noisy).unwrap());
    }
}
