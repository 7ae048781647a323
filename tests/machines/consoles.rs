//! The fixed-point units of consoles.

use halfeven::machine::{gte, nds, rsp, snes};
use proptest::prelude::*;
use reference::cells;
use reference::samples::for_all;
use reference::stepwise;
use reference::table::{Cell, Row, bundled_rows};

pub fn execute(row: &Row) -> Option<Vec<Cell>> {
    Some(match (row.machine(), row.instruction()) {
        ("gte", "divide") => {
            let outcome = gte::divide(row.get("h"), row.get("sz3"));
            cells![outcome.quotient, outcome.overflow]
        }
        ("rsp", "vrcp") => cells![rsp::vrcp(row.get("input"))],
        ("rsp", "vrsq") => cells![rsp::vrsq(row.get("input"))],
        ("snes", "divide") => {
            let outcome = snes::divide(
                row.get("dividend"),
                row.get("divisor"),
                row.get("rddiv"),
                row.get("steps"),
            );
            cells![outcome.rddiv, outcome.rdmpy]
        }
        ("nds", "div") => {
            let outcome = nds::divide(row.get("mode"), row.get("numer"), row.get("denom"));
            cells![outcome.quotient, outcome.remainder, outcome.division_by_zero]
        }
        ("nds", "sqrt") => cells![nds::sqrt(row.get("mode"), row.get("param"))],
        _ => return None,
    })
}

#[test]
fn every_entry_of_each_table_follows_its_rule() {
    for input in (-70_000..70_000).flat_map(|short: i32| [short, short << 15]) {
        assert_eq!(
            [rsp::vrcp(input as u32), rsp::vrsq(input as u32)],
            [false, true].map(|root| stepwise::rsp(input, root))
        );
    }
    for (h, sz3) in
        (1..=u16::MAX).flat_map(|sz3| [(sz3 / 3, sz3), (sz3.saturating_add(sz3 - 1), sz3)])
    {
        let outcome = gte::divide(h, sz3);
        assert_eq!((outcome.quotient, outcome.overflow), (stepwise::gte_divide(h, sz3), false));
    }
}

#[test]
fn an_early_read_of_the_snes_sees_the_steps_so_far() {
    for_all(60, any::<[u16; 2]>(), |[dividend, rddiv]| {
        for (divisor, steps) in (0..=255)
            .flat_map(|divisor| (0..18).chain([u32::MAX]).map(move |steps| (divisor, steps)))
        {
            let outcome = snes::divide(dividend, divisor, rddiv, steps);
            assert_eq!(
                (outcome.rddiv, outcome.rdmpy),
                stepwise::snes_divide(dividend, divisor, rddiv, steps)
            );
        }
    });
}

#[test]
fn the_ds_roots_are_right_beside_every_square() {
    for_all(5000, prop_oneof![any::<u32>(), Just(u32::MAX)], |root| {
        let square = u64::from(root).pow(2);
        assert_eq!(
            [nds::sqrt(0xffff, square), nds::sqrt(1, square + 2 * u64::from(root))],
            [root; 2]
        );
        assert_eq!(nds::sqrt(1, square.saturating_sub(1)), root.saturating_sub(1));
    });
    assert_eq!([0x4000, 1, 2, 3].map(|divcnt| nds::divide(divcnt, 1, 1).cycles), [18, 34, 34, 34]);
}

#[test]
fn a_disputed_root_is_the_true_one() {
    for row in bundled_rows("disputed", "nds_sqrt") {
        let bits = if row.flag("mode") { u64::MAX } else { u32::MAX.into() };
        let root = reference::BigInt::from(row.get::<u64>("param") & bits).sqrt();
        let expected = cells![u64::try_from(root).unwrap()];
        assert_eq!(row.spell(&execute(&row).unwrap()).0, row.spell(&expected).0, "{row}");
    }
}
