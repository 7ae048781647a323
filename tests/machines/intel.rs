//! The 8086, the Pentium and x86-64.

use halfeven::machine::x86::{self, Width};
use halfeven::machine::{i8086, pentium};
use proptest::prelude::*;
use reference::cells;
use reference::samples::for_all;
use reference::table::{Cell, Row};
use reference::{BigInt, Ratio, stepwise, text};

const WIDTHS: [Width; 4] = [Width::Bits8, Width::Bits16, Width::Bits32, Width::Bits64];

fn of_8086<Dx>(row: &Row, mut cells: Vec<Cell>, outcome: i8086::Outcome<Dx>) -> Vec<Cell> {
    cells.extend(cells![outcome.ax, outcome.flags, outcome.fault]);
    if row.has("clocks") {
        cells.push((outcome.clocks - u16::from(row.has("mem") && row.flag("mem"))).into());
    }
    cells
}

pub fn execute(row: &Row) -> Option<Vec<Cell>> {
    let (get, byte) = (|column| row.get(column), |column| row.get(column));
    let with_dx = |outcome: i8086::Outcome<u16>| of_8086(row, cells![outcome.dx], outcome);
    Some(match (row.machine(), row.instruction()) {
        ("i8086", "div8") => {
            of_8086(row, vec![], i8086::div8(get("ax"), byte("divisor"), get("flags")))
        }
        ("i8086", "idiv8") => of_8086(
            row,
            vec![],
            i8086::idiv8(get("ax"), byte("divisor"), get("flags"), row.flag("rep")),
        ),
        ("i8086", "aam") => {
            of_8086(row, vec![], i8086::aam(get("ax"), byte("divisor"), get("flags")))
        }
        ("i8086", "div16") => {
            with_dx(i8086::div16(get("dx"), get("ax"), get("divisor"), get("flags")))
        }
        ("i8086", "idiv16") => with_dx(i8086::idiv16(
            get("dx"),
            get("ax"),
            get("divisor"),
            get("flags"),
            row.flag("rep"),
        )),
        ("x86", name) => {
            let width = WIDTHS.into_iter().find(|&width| {
                name.strip_prefix('i').unwrap_or(name) == format!("div{}", width as u32)
            })?;
            let instruction = if name.starts_with('i') { x86::idiv } else { x86::div };
            let outcome = instruction(width, row.get("rdx"), row.get("rax"), row.get("divisor"));
            cells![outcome.rdx, outcome.rax, outcome.flags_on_amd(row.get("flags")), outcome.fault]
        }
        ("pentium", "fdiv") => {
            let (n, d) = (row.get("n"), row.get("d"));
            let quotient = significand_and_exponent(pentium::divide(n, d));
            cells![quotient.0, quotient != extended(&Ratio::new(n, d))]
        }
        _ => return None,
    })
}

#[test]
fn the_8086_leaves_the_flags_and_clocks_of_its_steps() {
    // A divisor with its top bit set makes steps carry, and a quotient of all ones can make every step do so.
    for (ax, divisor) in (0..=u16::MAX)
        .step_by(7)
        .flat_map(|ax| [0, 1, 10, 127, 128, 129, 200, 255].map(|divisor| (ax, divisor)))
    {
        let outcome = i8086::div8(ax, divisor, 0);
        let result =
            (!outcome.fault).then_some(((outcome.ax & 0xff).into(), (outcome.ax >> 8).into()));
        assert_eq!(
            (result, outcome.flags, outcome.clocks),
            stepwise::i8086_div(ax.into(), divisor.into(), 8)
        );
    }
    for_all(30_000, (any::<[u16; 3]>(), 0..17u32), |([gap, ax, divisor], shift)| {
        let dx = divisor.wrapping_sub(1 + gap.unbounded_shr(shift) / 2);
        let outcome = i8086::div16(dx, ax, divisor, 0);
        let result = (!outcome.fault).then_some((outcome.ax.into(), outcome.dx.into()));
        assert_eq!(
            (result, outcome.flags, outcome.clocks),
            stepwise::i8086_div(u32::from(dx) << 16 | u32::from(ax), divisor.into(), 16)
        );
    });
}

#[test]
fn the_8086_takes_its_documented_clocks() {
    let clocks = |ax: i16, divisor: i8| i8086::idiv8(ax as u16, divisor as u8, 0, false).clocks;
    assert_eq!([clocks(0, -1), clocks(-1, 1), clocks(1, 0), clocks(-128, 1)], [100, 108, 29, 105]);
    let [digits, fault] = [10, 0].map(|base| i8086::aam(0xff00 | 47, base, 0xffff));
    assert_eq!(
        [digits, fault].map(|outcome| (outcome.ax, outcome.flags, outcome.clocks)),
        [(0x0407, 0xf72a, 78), (0xff2f, 0xf76e, 17)]
    );
}

fn significand_and_exponent(quotient: pentium::Quotient) -> (u64, i32) {
    (quotient.significand, quotient.exponent)
}

fn extended(value: &Ratio) -> (u64, i32) {
    let rounded = |exponent: i32| {
        u64::try_from((value * &Ratio::whole(2).pow(63 - exponent)).nearest())
            .map(|bits| (bits, exponent))
    };
    rounded(value.exponent(2)).or_else(|_| rounded(value.exponent(2) + 1)).unwrap()
}

#[test]
fn the_pentium_gives_the_published_digits() {
    let published = [
        (4_195_835, 3_145_727, "1.3337390689020375894"),
        (5_505_001, 294_911, "18.6660009291"),
        (5_506_153, 294_911, "18.66990719233938"),
        (962_306_957_033u64, 11_010_046u64, "87399.5805831329"),
    ];
    for (a, b, digits) in published {
        let (n, d) = (a << a.leading_zeros(), b << b.leading_zeros());
        let (significand, exponent) = significand_and_exponent(pentium::divide(n, d));
        let value = &Ratio::whole(significand)
            * &Ratio::whole(2).pow(exponent - 63 + a.ilog2() as i32 - b.ilog2() as i32);
        let places = digits.split('.').next_back().unwrap().len() as i32;
        assert_eq!(text::write(&value, 10, places, halfeven::Rounding::HalfEven).unwrap(), digits);
        assert_eq!(pentium::fdiv(-(a as f64), b as f64), -reference::float::nearest_f64(&value));
        assert!(pentium::steps(n, d).unwrap().any(|step| step.missing_cell && step.digit == 0));
    }
    let nicely = 824_633_702_441.0;
    assert_eq!(format!("{:.15}", pentium::fdiv(1.0, nicely) * nicely), "0.999999996274710");
}

#[test]
fn the_pentium_skips_its_steps_only_where_they_are_right() {
    // Operands just below small integers are the ones at risk. The divisor has from no ones to many after its column.
    let near = |top: u64| {
        (0..40u32, any::<u64>())
            .prop_map(move |(ones, bits)| (top << 59).wrapping_sub(1 + (bits >> 5 >> ones)))
    };
    let (n, d) = (
        (17..=32u64).prop_flat_map(near),
        prop::sample::select(&[18, 21, 24, 27, 30, 19][..]).prop_flat_map(near),
    );
    let flaws = std::cell::Cell::new(0);
    for_all(30_000, (n, d), |(n, d)| {
        let value = match stepwise::pentium(n, d) {
            Some([quotient, remainder, unit]) => {
                Ratio::new(BigInt::from(quotient) * unit + remainder, BigInt::from(unit) << 66)
            }
            None => Ratio::new(n, d),
        };
        flaws.set(flaws.get() + u32::from(value != Ratio::new(n, d)));
        assert_eq!(significand_and_exponent(pentium::divide(n & !(1 << 63), d)), extended(&value));
    });
    assert!(
        flaws.get() >= 10 / reference::samples::thinning(),
        "only {} met the flaw",
        flaws.get()
    );
}

#[test]
fn a_sound_divisor_gives_the_ieee_quotient() {
    let special = prop::sample::select(
        &[0.0, -0.0, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 5e-324, -2.0, 0.5][..],
    );
    let float = prop_oneof![
        any::<u64>().prop_map(f64::from_bits),
        (0..1u64 << 54).prop_map(f64::from_bits),
        special
    ];
    for_all(30_000, (float.clone(), float), |(a, b)| {
        let quotient = pentium::fdiv(a, b);
        assert!(
            quotient.to_bits() == (a / b).to_bits() || quotient.is_nan() && (a / b).is_nan(),
            "{a:e} / {b:e}"
        );
    });
    let nan = |bits: u64| f64::from_bits(0x7ff8 << 48 | bits);
    let quotients =
        [(0.0, 0.0), (1.0, -nan(1)), (nan(2), nan(1))].map(|(a, b)| pentium::fdiv(a, b).to_bits());
    assert_eq!(quotients, [-nan(0), -nan(1), nan(2)].map(f64::to_bits));
}

#[cfg(target_arch = "x86_64")]
#[test]
fn x86_divides_as_the_instructions_do() {
    macro_rules! real {
        ($instruction:literal) => {
            |mut rdx: u64, mut rax: u64, divisor: u64| {
                #[allow(unsafe_code)]
                // SAFETY: it touches only the registers that are named, and is given only operands whose quotient fits.
                unsafe { std::arch::asm!($instruction, inout("rdx") rdx, inout("rax") rax, in("rcx") divisor) };
                (rdx, rax)
            }
        };
    }
    type Real = fn(u64, u64, u64) -> (u64, u64);
    let unsigned: [Real; 4] =
        [real!("div cl"), real!("div cx"), real!("div ecx"), real!("div rcx")];
    let signed: [Real; 4] =
        [real!("idiv cl"), real!("idiv cx"), real!("idiv ecx"), real!("idiv rcx")];
    let operand = || {
        prop_oneof![
            any::<u64>(),
            (0..64u32, -1..2i64)
                .prop_map(|(place, step)| (!0u64 << place).wrapping_add_signed(step))
        ]
    };
    for_all(
        20_000,
        (operand(), operand(), operand(), 0..4usize, any::<bool>()),
        |(rdx, rax, divisor, size, is_signed)| {
            let (width, bits) = (WIDTHS[size], WIDTHS[size] as u32);
            let value = |word: u64, signed: bool| {
                if signed {
                    BigInt::from((word << (64 - bits)) as i64 >> (64 - bits))
                } else {
                    (word << (64 - bits) >> (64 - bits)).into()
                }
            };
            let (n, d) = (
                (value(if size == 0 { rax >> 8 } else { rdx }, is_signed) << bits)
                    + value(rax, false),
                value(divisor, is_signed),
            );
            let range = if is_signed {
                BigInt::from(-1) << (bits - 1)..BigInt::from(1) << (bits - 1)
            } else {
                BigInt::ZERO..BigInt::from(1) << bits
            };
            let faults = d == BigInt::ZERO || !range.contains(&(n / d));
            let (ours, real) = if is_signed {
                (x86::idiv(width, rdx, rax, divisor), signed)
            } else {
                (x86::div(width, rdx, rax, divisor), unsigned)
            };
            assert_eq!(
                (ours.fault, (ours.rdx, ours.rax)),
                (faults, if faults { (rdx, rax) } else { real[size](rdx, rax, divisor) })
            );
        },
    );
}
