//! The DPS8's fixed-point and floating-point instructions as a static library, for an emulator in C to check itself
//! against. `halfeven_dps8.h` declares it, and `emulator.c` uses it.
//!
//! This is an example to copy and change. It is not a supported ABI.

#![allow(unsafe_code)]

use core::ffi::{CStr, c_char, c_int};

use halfeven::machine::dps8::{self, Carry, Processor, float};

/// The header's `halfeven_dps8_state`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct State {
    a: u64,
    q: u64,
    y: [u64; 2],
    e: u8,
    zero: bool,
    negative: bool,
    carry: bool,
    overflow: bool,
    exponent_overflow: bool,
    exponent_underflow: bool,
    overflow_mask: bool,
    fault: Fault,
}

/// One of the header's faults. It is no enum, since C may hand in any byte.
type Fault = u8;
const NO_FAULT: Fault = 0;
const OVERFLOW: Fault = 1;
const DIVIDE_CHECK: Fault = 2;

/// Calls the method that `$mnemonic` names, with the arguments that follow that name.
macro_rules! dispatch {
    ($processor:ident, $mnemonic:ident; $($($name:ident)* => $arguments:tt;)*) => {
        match $mnemonic {
            $($(stringify!($name) => Some($processor.$name $arguments),)*)*
            _ => None,
        }
    };
}

impl State {
    fn after_fixed(self, processor: Processor, mnemonic: &str) -> Option<Self> {
        let Self { a, q, y: pair @ [y, _], carry, overflow_mask, .. } = self;
        let outcome = dispatch! { processor, mnemonic;
            ada adq adl sba sbq cmpa cmpq cmg dvf => (a, q, y);
            adaq sbaq cmpaq => (a, q, pair);
            awca awcq swca swcq => (a, q, y, Carry(carry));
            div mpy => (q, y);
            mpf => (a, q, y, overflow_mask);
            neg negl => (a, q);
        }?;
        let dps8::Outcome { a, q, zero, negative, .. } = outcome;
        let fault = if outcome.divide_check { DIVIDE_CHECK } else { OVERFLOW };
        Some(Self {
            a,
            q,
            zero,
            negative,
            carry: outcome.carry.unwrap_or(carry),
            overflow: self.overflow | outcome.overflow,
            fault: if outcome.faults(overflow_mask) { fault } else { NO_FAULT },
            ..self
        })
    }

    fn after_float(self, processor: Processor, mnemonic: &str) -> Option<Self> {
        let Self { e, a, q, overflow, y: pair, .. } = self;
        let registers = float::Registers { e, a, q, overflow };
        let (outcome, y) = match mnemonic {
            "fstr" => {
                let (outcome, word) = processor.fstr(registers);
                (outcome, [word, pair[1]])
            }
            "dfstr" => processor.dfstr(registers),
            _ => {
                let outcome = dispatch! { processor, mnemonic;
                    fad fsb ufa ufs fmp ufm fdv fdi fcmp fcmg ade => (registers, pair[0]);
                    dfad dfsb dufa dufs dfmp dufm dfdv dfdi dfcmp dfcmg => (registers, pair);
                    fno fneg frd dfrd => (registers);
                };
                (outcome?, pair)
            }
        };
        let float::Outcome { e, a, q, zero, negative, overflow, .. } = outcome;
        let fault = if outcome.divide_check { DIVIDE_CHECK } else { OVERFLOW };
        Some(Self {
            a,
            q,
            y,
            e,
            zero,
            negative,
            carry: outcome.carry.unwrap_or(self.carry),
            overflow,
            exponent_overflow: self.exponent_overflow | outcome.exponent_overflow,
            exponent_underflow: self.exponent_underflow | outcome.exponent_underflow,
            fault: if outcome.faults(self.overflow_mask) { fault } else { NO_FAULT },
            ..self
        })
    }

    fn after(self, rules: c_int, mnemonic: &CStr) -> Option<Self> {
        let processor = *[Processor::MANUAL, Processor::DPS8M].get(usize::try_from(rules).ok()?)?;
        let mnemonic = mnemonic.to_str().ok()?;
        self.after_fixed(processor, mnemonic).or_else(|| self.after_float(processor, mnemonic))
    }
}

/// Runs one instruction, as the header says.
///
/// # Safety
/// `mnemonic` must be null or a C string, and `state` null or a state with every field set.
// SAFETY: no other symbol has this name, which starts with the crate's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn halfeven_dps8_execute(
    rules: c_int,
    mnemonic: *const c_char,
    state: Option<&mut State>,
) -> bool {
    let Some(state) = state.filter(|_| !mnemonic.is_null()) else { return false };
    // SAFETY: it is not null, so the caller vouches that it is a C string.
    let mnemonic = unsafe { CStr::from_ptr(mnemonic) };
    state.after(rules, mnemonic).map(|after| *state = after).is_some()
}
