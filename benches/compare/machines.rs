//! Instructions in closed form, beside the same rule a step at a time, or beside the host's own divide.

use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
use halfeven::machine::dps8::{Carry, Processor, float::Registers};
use halfeven::machine::{gte, i8086, m68000, nds, pentium, riscv, rsp, s360, snes, x86};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use reference::stepwise;

use crate::operands::COUNT;
use crate::suite::{Suite, each};

fn random<T>(make: impl Fn(u64, u64) -> T) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(9);
    (0..COUNT).map(|_| make(rng.random(), rng.random())).collect()
}

pub fn rows(suite: &mut Suite) {
    macro_rules! row {
        ($name:literal, $operands:expr, |$pattern:pat_param| $ours:expr $(, $peer:literal $theirs:expr)?) => {
            suite.row($name, each(&$operands, |$pattern| $ours), vec![$(($peer, each(&$operands, |$pattern| $theirs)))?]);
        };
    }
    let fitting = random(|a, b| ((a % ((b % 0xffff + 1) << 16)) as u32, (b % 0xffff + 1) as u16));
    row!("8086 DIV, 16 bits", fitting, |(n, d)| i8086::div16((n >> 16) as u16, n as u16, d, 0), "its steps" stepwise::i8086_div(n, d.into(), 16));
    row!("68000 DIVU", fitting, |(n, d)| m68000::divu(n, d, 0), "its steps" stepwise::m68000_divu(n, d.into()));
    let early = random(|a, b| (a as u16, b as u8, (a >> 60) as u32 / 2 + 9));
    row!("SNES divide", early, |(n, d, steps)| snes::divide(n, d, 0, steps), "its steps" stepwise::snes_divide(n, d, 0, steps));
    row!("GTE divide", fitting, |(n, d)| gte::divide((n >> 16) as u16, d), "no table" stepwise::gte_divide((n >> 16) as u16, d));
    let words = random(|a, b| (a, b >> (a % 60) | 1));
    row!("RSP VRCP", words, |(a, _)| rsp::vrcp(a as u32), "no table" stepwise::rsp(a as i32, false));
    row!("RSP VRSQ", words, |(a, _)| rsp::vrsq(a as u32), "no table" stepwise::rsp(a as i32, true));
    row!("DS square root", words, |(a, _)| nds::sqrt(1, a), "`isqrt`" a.isqrt());
    row!(
        "RISC-V DIV",
        words,
        |(a, b)| riscv::rv64::div(a, b),
        "`/`"(a as i64).wrapping_div(b as i64)
    );
    let wide = |a: u64, b: u64| i128::from(b as i64 >> 2) << 64 | i128::from(a);
    row!(
        "x86-64 IDIV",
        words,
        |(a, b)| x86::idiv(x86::Width::Bits64, (b as i64 >> 2) as u64, a, b),
        "`i128` `/` and `%`"(wide(a, b) / i128::from(b as i64), wide(a, b) % i128::from(b as i64))
    );
    let risky = random(|a, b| (a | 1 << 63, 0x17 << 59 | b >> 5));
    row!("Pentium, in a flawed column", risky, |(n, d)| pentium::divide(n, d), "its steps" stepwise::pentium(n, d));

    let fields = random(|a, b| (s360::cvd(a as u32), s360::cvd(b as u32 % 9_999_999 + 1000)));
    row!("System/360 AP, 8 bytes", fields, |(mut a, b)| (s360::ap(&mut a, &b), a));
    row!("System/360 DP, 8 bytes by 4", fields, |(mut a, b)| (s360::dp(&mut a, &b[4..]), a));
    dps8_rows(suite);
}

fn dps8_rows(suite: &mut Suite) {
    /// A row for each method that is named, called with the arguments that follow its name.
    macro_rules! rows {
        ($operands:ident, $note:literal, |$pattern:pat_param| $($name:ident)* => $arguments:tt) => {$(
            let name = format!("DPS8 {}{}", stringify!($name).to_uppercase(), $note);
            suite.row(&name, each(&$operands, |$pattern| Processor::MANUAL.$name $arguments), vec![]);
        )*};
    }
    let floats = random(|a, b| {
        (Registers { e: a as u8 % 32, a: a >> 28, q: b, overflow: false }, [b >> 31 | 1 << 26, a])
    });
    rows!(floats, "", |(eaq, y)| dfad dfmp dfdv dufa dufs dfcmp dfcmg => (eaq, y));
    rows!(floats, "", |(eaq, [y, _])| ufs fcmp fcmg ade => (eaq, y));
    rows!(floats, "", |(eaq, _)| fneg fstr dfstr => (eaq));

    let words = random(|a, b| (a >> 28, a, [b >> 28, b], Carry(a >> 63 == b & 1)));
    rows!(words, "", |(a, q, [y, _], _)| ada adq adl sba sbq cmpa cmpq cmg => (a, q, y));
    rows!(words, "", |(a, q, y, _)| adaq sbaq cmpaq => (a, q, y));
    rows!(words, "", |(a, q, [y, _], carry)| awca awcq swca swcq => (a, q, y, carry));

    let field = Descriptor { width: Width::Four, form: Form::Unsigned, scale: -2, length: 16 };
    let strings = random(|a, b| {
        [a, b >> 30].map(|bits| [bits >> 36, bits].map(|word| word & 0o167167_167167))
    });
    let fetch = |words: &[u64; 2]| Operand::new(field, Width::Four.characters(words, 0)).unwrap();
    let control = Control::default();
    rows!(strings, ", 16 digits", |[a, b]| ad3d dv3d => (control, &fetch(&b), &fetch(&a), field));
    rows!(strings, ", 16 digits", |[a, b]| ad2d sb2d => (control, &fetch(&b), &fetch(&a)));
    rows!(strings, ", 16 digits", |[a, _]| mvn => (control, &fetch(&a), field));
    rows!(strings, ", 16 digits", |[a, b]| cmpn => (&fetch(&b), &fetch(&a)));
}
