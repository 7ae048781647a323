//! A small DPS8 core, with a few instructions of each of the three units, and two programs for it.
//!
//! The core uses nothing from `std`. It keeps the registers, and the crate supplies the arithmetic.

use halfeven::machine::dps8::decimal::{self, Control, Descriptor, Form, Operand, Width};
use halfeven::machine::dps8::{self, Processor, float};

/// `Processor::DPS8M` would run in lock-step with that simulator.
const PROCESSOR: Processor = Processor::MANUAL;

/// Four digits, which fill a word.
const WHOLE: Descriptor =
    Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };

/// The address of a decimal string, and its shape.
type Field = (usize, Descriptor);

/// An instruction, with the addresses of its operands. A decimal result is rounded.
#[derive(Clone, Copy, Debug)]
enum Instruction {
    Lda(usize),
    Ldq(usize),
    Sta(usize),
    Stq(usize),
    Ada(usize),
    Sbq(usize),
    Mpy(usize),
    Mpf(usize),
    Div(usize),
    Dvf(usize),
    Neg,
    Negl,
    Fld(usize),
    Fno,
    Fdv(usize),
    Fstr(usize),
    Mvn([Field; 2]),
    Ad2d([Field; 2]),
    Dv3d([Field; 3]),
    Dtb(Field, usize),
    /// Goes to that place in the program, unless Zero is on.
    Tnz(usize),
}

#[derive(Debug)]
enum Fault {
    DivideCheck,
    Overflow,
    IllegalProcedure,
    Store,
}

#[derive(Default)]
struct Core {
    /// The place of the next instruction.
    counter: usize,
    e: u8,
    a: u64,
    q: u64,
    zero: bool,
    negative: bool,
    carry: bool,
    overflow: bool,
    exponent_overflow: bool,
    exponent_underflow: bool,
    truncation: bool,
    overflow_mask: bool,
    memory: [u64; 13],
}

impl Core {
    fn execute(&mut self, instruction: Instruction) -> Result<(), Fault> {
        use Instruction::*;

        let Self { e, a, q, overflow, overflow_mask, memory, .. } = *self;
        let eaq = float::Registers { e, a, q, overflow };
        let control = Control { round: true, overflow_mask, ..Control::default() };
        let fetch = |(address, descriptor): Field| {
            Operand::new(descriptor, descriptor.width.characters(&memory[address..], 0))
                .ok_or(Fault::Store)
        };
        self.counter += 1;
        match instruction {
            Lda(y) => self.a = self.load(memory[y]),
            Ldq(y) => self.q = self.load(memory[y]),
            Sta(y) => self.memory[y] = a,
            Stq(y) => self.memory[y] = q,
            Ada(y) => self.retire_fixed(PROCESSOR.ada(a, q, memory[y]))?,
            Sbq(y) => self.retire_fixed(PROCESSOR.sbq(a, q, memory[y]))?,
            Mpy(y) => self.retire_fixed(PROCESSOR.mpy(q, memory[y]))?,
            Mpf(y) => self.retire_fixed(PROCESSOR.mpf(a, q, memory[y], overflow_mask))?,
            Div(y) => self.retire_fixed(PROCESSOR.div(q, memory[y]))?,
            Dvf(y) => self.retire_fixed(PROCESSOR.dvf(a, q, memory[y]))?,
            Neg => self.retire_fixed(PROCESSOR.neg(a, q))?,
            Negl => self.retire_fixed(PROCESSOR.negl(a, q))?,
            Fld(y) => {
                self.a = self.load(memory[y] << 8 & 0o777777_777777);
                (self.e, self.q) = ((memory[y] >> 28) as u8, 0);
            }
            Fno => self.retire_float(PROCESSOR.fno(eaq))?,
            Fdv(y) => self.retire_float(PROCESSOR.fdv(eaq, memory[y]))?,
            Fstr(y) => {
                let (outcome, word) = PROCESSOR.fstr(eaq);
                self.memory[y] = word;
                self.retire_float(outcome)?;
            }
            Mvn([source, (y, receiver)]) => {
                self.retire_decimal(PROCESSOR.mvn(control, &fetch(source)?, receiver), y)?;
            }
            Ad2d([addend, sum @ (y, _)]) => {
                self.retire_decimal(PROCESSOR.ad2d(control, &fetch(addend)?, &fetch(sum)?), y)?;
            }
            Dv3d([divisor, dividend, (y, quotient)]) => {
                let outcome =
                    PROCESSOR.dv3d(control, &fetch(divisor)?, &fetch(dividend)?, quotient);
                self.retire_decimal(outcome, y)?;
            }
            Dtb(source, y) => self.retire_decimal(PROCESSOR.dtb(control, &fetch(source)?, 4), y)?,
            Tnz(_) if self.zero => {}
            Tnz(place) => self.counter = place,
        }
        Ok(())
    }

    fn load(&mut self, word: u64) -> u64 {
        (self.zero, self.negative) = (word == 0, word >> 35 == 1);
        word
    }

    /// The registers change even on a fault, since the handler will find them so.
    fn retire_fixed(&mut self, outcome: dps8::Outcome) -> Result<(), Fault> {
        dps8::Outcome { a: self.a, q: self.q, zero: self.zero, negative: self.negative, .. } =
            outcome;
        self.carry = outcome.carry.unwrap_or(self.carry);
        self.overflow |= outcome.overflow;
        let fault = if outcome.divide_check { Fault::DivideCheck } else { Fault::Overflow };
        if outcome.faults(self.overflow_mask) { Err(fault) } else { Ok(()) }
    }

    fn retire_float(&mut self, outcome: float::Outcome) -> Result<(), Fault> {
        (self.e, self.a, self.q) = (outcome.e, outcome.a, outcome.q);
        (self.zero, self.negative) = (outcome.zero, outcome.negative);
        self.carry = outcome.carry.unwrap_or(self.carry);
        self.overflow = outcome.overflow;
        self.exponent_overflow |= outcome.exponent_overflow;
        self.exponent_underflow |= outcome.exponent_underflow;
        let fault = if outcome.divide_check { Fault::DivideCheck } else { Fault::Overflow };
        if outcome.faults(self.overflow_mask) { Err(fault) } else { Ok(()) }
    }

    fn retire_decimal(&mut self, outcome: decimal::Outcome, address: usize) -> Result<(), Fault> {
        if let Some(result) = outcome.result {
            result.store(&mut self.memory[address..], 0).ok_or(Fault::Store)?;
        }
        self.zero = outcome.zero.unwrap_or(self.zero);
        self.negative = outcome.negative.unwrap_or(self.negative);
        self.carry = outcome.carry.unwrap_or(self.carry);
        self.truncation = outcome.truncation.unwrap_or(self.truncation);
        self.overflow |= outcome.overflow;
        self.exponent_overflow |= outcome.exponent_overflow;
        self.exponent_underflow |= outcome.exponent_underflow;
        match outcome.fault {
            None => Ok(()),
            Some(decimal::Fault::Overflow) => Err(Fault::Overflow),
            Some(decimal::Fault::DivideCheck) => Err(Fault::DivideCheck),
            Some(_) => Err(Fault::IllegalProcedure),
        }
    }
}

/// Runs a program to its end or its first fault, with a line for each step, and gives the memory.
fn run(program: &[Instruction], data: &[u64]) -> [u64; 13] {
    let mut core = Core::default();
    core.memory[..data.len()].copy_from_slice(data);
    while let Some(&instruction) = program.get(core.counter) {
        let result = core.execute(instruction);
        let indicators = [(core.zero, "Z"), (core.negative, "N"), (core.overflow, "O")]
            .map(|(on, name)| if on { name } else { "-" });
        // Descriptors would fill the line.
        let text = format!("{instruction:?}");
        let name = if text.len() > 8 { text.split('(').next().unwrap() } else { &text };
        let Core { a, q, e, .. } = core;
        println!("{name:8} A = {a:012o}  Q = {q:012o}  {}  E = {}", indicators.concat(), e as i8);
        if let Err(fault) = result {
            println!("fault: {fault:?}");
            break;
        }
    }
    core.memory
}

fn word_of(text: &[u8; 4]) -> u64 {
    text.iter().fold(0, |word, &character| word << 9 | u64::from(character))
}

fn text_of(word: u64) -> String {
    Width::Nine.characters(&[word], 0).map(|code| char::from(code as u8)).collect()
}

/// A divide of each kind, and at last one by zero.
fn quotients() {
    use Instruction::*;

    let fixed = [0o200000_000000, 0o300000_000000, 1000, 7]; // 0.5, 0.75 and two integers
    let others = [0o002400_000000, 0o004600_000000, word_of(b"0007"), word_of(b"0022")]; // the floats 1 and 3
    let thousandths = Descriptor { scale: -3, ..WHOLE };
    let program = [
        &[Lda(0), Mpf(0), Negl, Dvf(1), Neg, Sta(5)][..], // 0.5 × 0.5 / 0.75
        &[Ldq(2), Mpy(2), Div(3), Stq(6), Sta(7)],        // 1000 × 1000 / 7
        &[Fld(8), Fdv(9), Dv3d([(10, WHOLE), (11, WHOLE), (12, thousandths)]), Div(4)],
    ];
    let [_, _, _, _, _, third, quotient, remainder, .., digits] =
        run(&program.concat(), &[fixed, [0; 4], others].concat());
    println!("22 / 7 is {} thousandths", text_of(digits));
    let third = dps8::Frac36::from_bits(third as i64);
    println!("stored: {third}, and {quotient} remainder {remainder}");
}

/// One value through all three units: a bill is totalled in decimal, gains a tip in binary, and is shared as a float.
fn bill() {
    use Instruction::*;

    let [cover, dish, dishes, one, tip, empty, diners, total, binary, share] =
        core::array::from_fn(|address| address);
    // `empty` is a float with no mantissa and the exponent 35, at which A counts as an integer. `diners` is 4.0.
    let data = [word_of(b"0250"), word_of(b"1275"), 3, 1, 400, 35 << 28, 0o006400_000000];
    let program = [
        Mvn([(cover, WHOLE), (total, WHOLE)]),
        Ldq(dishes),
        Ad2d([(dish, WHOLE), (total, WHOLE)]),
        Sbq(one),
        Tnz(2),
        Dtb((total, WHOLE), binary),
        Fld(empty),
        Ada(binary),
        Ada(tip),
        Fno,
        Fdv(diners),
        Fstr(share),
    ];
    let memory = run(&program, &data);
    let (exponent, mantissa) = ((memory[share] >> 28) as i8, (memory[share] << 8) as i64);
    let each = dps8::Frac36::from_bits(mantissa).to_f64() * 2f64.powi(exponent.into());
    println!(
        "a bill of {} and a tip of {} come to {each} each",
        text_of(memory[total]),
        memory[tip]
    );
}

fn main() {
    quotients();
    println!();
    bill();
}
