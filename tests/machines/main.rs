//! Replays recorded instructions, and compares every output column.
//!
//! The files are in `tests/vectors/machines`, or in the folder that `HALFEVEN_VECTORS` names.

mod consoles;
mod dps8;
mod dps8_manual;
mod intel;
mod processors;
mod s360;
mod words;

use std::path::{Path, PathBuf};

use reference::table::{Cell, Row, bundled, files, rows};

/// The disputes in which we do not follow the emulator. For the DPS8's three its rule is not known, and the last
/// is probably its bug. Each machine's own tests hold these rows to the reference.
const NOT_FOLLOWED: [&str; 4] = ["long_sum", "long_scale", "one_digit", "last_bit"];

fn execute(row: &Row) -> Vec<Cell> {
    let outputs = match row.machine() {
        "dps8" => dps8::execute(row, dps8::processor_of(row)),
        "pdp10" | "ibm7094" | "pdp1" => words::execute(row),
        "s360" => s360::execute(row),
        "i8086" | "x86" | "pentium" => intel::execute(row),
        "gte" | "rsp" | "snes" | "nds" => consoles::execute(row),
        _ => processors::execute(row),
    };
    outputs.unwrap_or_else(|| panic!("an unknown instruction: {row}"))
}

/// Gives the number of rows that were compared.
fn replay(folder: &Path) -> usize {
    let mut compared = 0;
    for row in files(folder).iter().flat_map(|file| rows(file)) {
        let outputs = execute(&row);
        if row.case().is_some_and(|case| NOT_FOLLOWED.contains(&case)) {
            let (found, expected) = row.spell(&outputs);
            assert!(found != expected || row.case() == Some("long_sum"), "{row}");
        } else {
            row.assert_outputs(&outputs);
            compared += 1;
        }
    }
    compared
}

#[test]
fn every_recorded_instruction_matches() {
    match std::env::var_os("HALFEVEN_VECTORS") {
        Some(folder) => println!("{} rows match", replay(&PathBuf::from(folder))),
        None => assert_eq!(replay(&bundled("machines")), 46_546),
    }
}

#[test]
fn the_disputes_are_settled_as_documented() {
    assert!(replay(&bundled("disputed")) > 1000);
}

#[test]
#[cfg(panic = "unwind")]
fn a_folder_that_is_empty_unknown_or_wrong_fails() {
    let passes = |name: &str, table: &str| {
        let folder =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("vectors-{name}-{}", table.len()));
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(name), table).unwrap();
        std::panic::catch_unwind(|| replay(&folder)).is_ok()
    };
    let header = "# made up\nreg\tcc\top2_out\tcc_out\texception";
    let right = format!("{header}\n00000002\t1\t000000000000002C\t1\t00");
    assert!(passes("s360_cvd.tsv", &right));
    assert!(
        !passes("s360_cvd.txt", &right)
            && !passes("s360_ed.tsv", &right)
            && !passes("vax_cvd.tsv", &right)
    );
    assert!(
        !passes("s360_cvd.tsv", header) && !passes("s360_cvd.tsv", &right.replace("\t00", "\t007"))
    );
    assert!(!passes("s360_cvd.tsv", &(right.replace("exception", "exception\tmore") + "\t0")));
}
