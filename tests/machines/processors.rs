//! The 68000, and the reduced instruction sets.

use halfeven::machine::mips::{r3000, vr4300};
use halfeven::machine::riscv::{rv32, rv64};
use halfeven::machine::{arm, m68000, ppc750, sparc, superh};
use proptest::prelude::*;
use reference::cells;
use reference::samples::for_all;
use reference::stepwise;
use reference::table::{Cell, Row};

pub fn execute(row: &Row) -> Option<Vec<Cell>> {
    macro_rules! run {
        ($function:path: $($column:ident)*) => { $function($(row.get(stringify!($column))),*) };
        ($function:path: $($column:ident)* => $($field:ident)*) => {{
            let outcome = run!($function: $($column)*);
            cells![$(outcome.$field),*]
        }};
        ($div:path, $rem:path) => { cells![run!($div: rs1 rs2), run!($rem: rs1 rs2)] };
    }
    let powerpc = |outcome: ppc750::Outcome| {
        let xer = if row.flag("oe") { outcome.xer(row.get("xer")) } else { row.get("xer") };
        cells![outcome.rd, xer, if row.flag("rc") { outcome.cr0(xer) } else { row.get("cr0") }]
    };
    let sparc = |outcome: sparc::Outcome| cells![outcome.rd, row.get::<u32>("y"), outcome.icc];
    let superh = |(rn, flags): (u32, superh::Flags)| cells![rn, flags.m, flags.q, flags.t];
    Some(match (row.machine(), row.instruction()) {
        ("m68000", "divu") => run!(m68000::divu: dn divisor ccr => dn ccr trap clocks),
        ("m68000", "divs") => run!(m68000::divs: dn divisor ccr => dn ccr trap clocks),
        ("riscv32", "div") => run!(rv32::div, rv32::rem),
        ("riscv32", "divu") => run!(rv32::divu, rv32::remu),
        ("riscv64", "div") => run!(rv64::div, rv64::rem),
        ("riscv64", "divu") => run!(rv64::divu, rv64::remu),
        ("riscv64", "divw") => run!(rv64::divw, rv64::remw),
        ("riscv64", "divuw") => run!(rv64::divuw, rv64::remuw),
        ("aarch64", "sdiv32") => cells![run!(arm::sdiv32: xn xm)],
        ("aarch64", "udiv32") => cells![run!(arm::udiv32: xn xm)],
        ("aarch64", "sdiv64") => cells![run!(arm::sdiv64: xn xm)],
        ("aarch64", "udiv64") => cells![run!(arm::udiv64: xn xm)],
        ("r3000", "div") => run!(r3000::div: rs rt => lo hi),
        ("r3000", "divu") => run!(r3000::divu: rs rt => lo hi),
        ("vr4300", "div") => run!(vr4300::div: rs rt => lo hi),
        ("vr4300", "divu") => run!(vr4300::divu: rs rt => lo hi),
        ("vr4300", "ddiv") => run!(vr4300::ddiv: rs rt => lo hi),
        ("vr4300", "ddivu") => run!(vr4300::ddivu: rs rt => lo hi),
        ("ppc750", "divw") => powerpc(run!(ppc750::divw: ra rb)),
        ("ppc750", "divwu") => powerpc(run!(ppc750::divwu: ra rb)),
        ("sparc", "udiv") => sparc(run!(sparc::udiv: y rs1 rs2).unwrap()),
        ("sparc", "sdiv") => sparc(run!(sparc::sdiv: y rs1 rs2).unwrap()),
        ("sh", "div0u") => superh((row.get("rn"), superh::div0u())),
        ("sh", "div0s") => superh((row.get("rn"), run!(superh::div0s: rn rm))),
        ("sh", "div1") => {
            let (rn, flags) = (
                row.get("rn"),
                superh::Flags { m: row.flag("m"), q: row.flag("q"), t: row.flag("t") },
            );
            let rm = if row.case() == Some("same_register") {
                rn << 1 | u32::from(flags.t)
            } else {
                row.get("rm")
            };
            let (rn, after) = superh::div1(rn, rm, flags);
            // The disputed rows are QEMU's, which borrows when it subtracts zero.
            let borrows = row.case().is_some() && rm == 0 && flags.q == flags.m;
            superh((rn, superh::Flags { q: after.q ^ borrows, t: after.t ^ borrows, ..after }))
        }
        _ => return None,
    })
}

#[test]
fn the_68000_takes_the_clocks_of_its_steps() {
    for_all(20_000, (1..=u16::MAX, any::<u32>()), |(divisor, bits)| {
        let dividend = bits % (u32::from(divisor) << 16);
        let outcome = m68000::divu(dividend, divisor, 0);
        assert_eq!((outcome.dn, outcome.clocks), stepwise::m68000_divu(dividend, divisor.into()));
    });
}

#[test]
fn the_overflows_that_have_no_rows_follow_their_rules() {
    const MIN: u32 = 1 << 31;
    let signed =
        [(0, 0), (MIN - 1, 0), (MIN, u32::MAX), (u32::MAX, 0)].map(|(ra, rb)| ppc750::divw(ra, rb));
    let recorded = |outcome: ppc750::Outcome| {
        (outcome.rd, outcome.xer(0x2000_0000), outcome.cr0(outcome.xer(0)))
    };
    let (zero, ones) = ((0, 0xe000_0000, 0b0011), (u32::MAX, 0xe000_0000, 0b1001));
    assert_eq!(signed.map(recorded), [zero, zero, ones, ones]);
    assert_eq!(recorded(ppc750::divwu(MIN, 0)), zero);

    assert_eq!((sparc::udiv(1, 1, 0), sparc::sdiv(1, 1, 0)), (None, None));
    assert_eq!(
        sparc::sdiv(MIN, 0, u32::MAX).map(|outcome| (outcome.rd, outcome.icc)),
        Some((MIN - 1, 0b0010))
    );
}

#[cfg(target_arch = "aarch64")]
#[test]
fn arm_divides_as_the_instructions_do() {
    let operand = || {
        prop_oneof![
            any::<u64>(),
            (-2..3i64).prop_map(|small| small as u64),
            Just(1 << 63),
            Just(1 << 31)
        ]
    };
    for_all(5000, (operand(), operand()), |(n, m)| {
        let mut real = [0u64; 4];
        #[allow(unsafe_code)]
        // SAFETY: these instructions never trap, and touch only the registers that are named.
        unsafe {
            std::arch::asm!(
                "sdiv {0:w}, {n:w}, {m:w}", "udiv {1:w}, {n:w}, {m:w}", "sdiv {2}, {n}, {m}", "udiv {3}, {n}, {m}",
                out(reg) real[0], out(reg) real[1], out(reg) real[2], out(reg) real[3], n = in(reg) n, m = in(reg) m,
            );
        }
        assert_eq!(
            [arm::sdiv32, arm::udiv32, arm::sdiv64, arm::udiv64].map(|divide| divide(n, m)),
            real
        );
    });
}
