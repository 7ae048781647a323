//! A small DPS8 core: loads, stores, and the multiply, divide and negate instructions.
//!
//! The core uses nothing from `std`. It keeps the registers, and the crate supplies the arithmetic.

use halfeven::machine::dps8::{self, Outcome};

/// An instruction, with the address of its operand.
#[derive(Clone, Copy, Debug)]
enum Instruction {
    Lda(usize),
    Ldq(usize),
    Sta(usize),
    Stq(usize),
    Mpy(usize),
    Mpf(usize),
    Div(usize),
    Dvf(usize),
    Neg,
    Negl,
}

#[derive(Debug)]
enum Fault {
    DivideCheck,
    Overflow,
}

#[derive(Default)]
struct Core {
    a: u64,
    q: u64,
    zero: bool,
    negative: bool,
    overflow: bool,
    overflow_mask: bool,
    memory: [u64; 8],
}

impl Core {
    fn execute(&mut self, instruction: Instruction) -> Result<(), Fault> {
        let Self { a, q, memory, .. } = *self;
        match instruction {
            Instruction::Lda(address) => self.a = self.load(address),
            Instruction::Ldq(address) => self.q = self.load(address),
            Instruction::Sta(address) => self.memory[address] = a,
            Instruction::Stq(address) => self.memory[address] = q,
            Instruction::Mpy(address) => self.retire(dps8::mpy(q, memory[address]))?,
            Instruction::Mpf(address) => self.retire(dps8::mpf(a, memory[address]))?,
            Instruction::Div(address) => self.retire(dps8::div(q, memory[address]))?,
            Instruction::Dvf(address) => self.retire(dps8::dvf(a, q, memory[address]))?,
            Instruction::Neg => self.retire(dps8::neg(a, q))?,
            Instruction::Negl => self.retire(dps8::negl(a, q))?,
        }
        Ok(())
    }

    fn load(&mut self, address: usize) -> u64 {
        let word = self.memory[address];
        (self.zero, self.negative) = (word == 0, word >> 35 == 1);
        word
    }

    /// The registers change even on a fault, since the handler will find them so.
    fn retire(&mut self, outcome: Outcome) -> Result<(), Fault> {
        (self.a, self.q, self.zero, self.negative) =
            (outcome.a, outcome.q, outcome.zero, outcome.negative);
        self.overflow |= outcome.overflow;
        match outcome.faults(self.overflow_mask) {
            true if outcome.divide_check => Err(Fault::DivideCheck),
            true => Err(Fault::Overflow),
            false => Ok(()),
        }
    }
}

fn main() {
    use Instruction::*;

    // The fractions 0.5 and 0.75, the integers 1000 and 7, and a zero.
    let mut core =
        Core { memory: [0o200000_000000, 0o300000_000000, 1000, 7, 0, 0, 0, 0], ..Core::default() };
    let fractions = [Lda(0), Mpf(0), Negl, Dvf(1), Neg, Sta(5)]; // 0.5 × 0.5 / 0.75
    let integers = [Ldq(2), Mpy(2), Div(3), Stq(6), Sta(7)]; // 1000 × 1000 / 7
    for instruction in fractions.into_iter().chain(integers).chain([Div(4)]) {
        let result = core.execute(instruction);
        let indicators = [(core.zero, "Z"), (core.negative, "N"), (core.overflow, "O")]
            .map(|(on, name)| if on { name } else { "-" });
        println!(
            "{:8} A = {:012o}  Q = {:012o}  {}",
            format!("{instruction:?}"),
            core.a,
            core.q,
            indicators.concat()
        );
        if let Err(fault) = result {
            println!("fault: {fault:?}");
            break;
        }
    }
    let [.., third, quotient, remainder] = core.memory;
    println!(
        "stored: {}, and {quotient} remainder {remainder}",
        dps8::Frac36::from_bits(third as i64)
    );
}
