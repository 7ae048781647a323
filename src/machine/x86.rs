//! x86-64's DIV and IDIV, and the fractional multiply of SSSE3 one lane at a time, on any host.

use super::word::{low_bits, twos_complement};
use crate::divide::{self, Method};
use crate::int::Int;
use crate::{Q15, Rounding};

/// The size of a divide's operand.
///
/// ```
/// use halfeven::machine::x86::{self, Width};
///
/// let rax = 0xffff_ffff_0000_0064;
/// assert_eq!(x86::div(Width::Bits16, 0, rax, 7).rax, 0xffff_ffff_0000_000e);
/// assert_eq!(x86::div(Width::Bits32, 0, rax, 7).rax, 0x0000_0000_0000_000e);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    /// AX over a byte, to AL and AH.
    Bits8 = 8,
    /// DX:AX over a word.
    Bits16 = 16,
    /// EDX:EAX over a doubleword. The results clear the top halves of their registers.
    Bits32 = 32,
    /// RDX:RAX over a quadword.
    Bits64 = 64,
}

/// The registers after a divide in 64-bit mode.
///
/// ```
/// use halfeven::machine::x86::{self, Width};
///
/// let outcome = x86::div(Width::Bits64, 0, 1000, 7);
/// assert_eq!((outcome.rax, outcome.rdx, outcome.fault), (142, 6, false));
/// assert_eq!(outcome.flags_on_amd(0x246), 0x212); // ZF and PF go, and AF comes
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// The RAX register.
    pub rax: u64,
    /// The RDX register.
    pub rdx: u64,
    /// Whether #DE is raised, for a zero divisor or a quotient that does not fit. Nothing then changes.
    pub fault: bool,
}

impl Outcome {
    /// RFLAGS afterwards, **as measured on one AMD Zen 4**: AF is set, and SF, ZF and PF are cleared. The architecture
    /// leaves the six arithmetic flags undefined, and no Intel processor was measured. [`Outcome`] has an example.
    #[inline]
    pub const fn flags_on_amd(&self, rflags: u64) -> u64 {
        const AF: u64 = 0x10;
        const SF_ZF_PF: u64 = 0xc4;
        if self.fault { rflags } else { rflags & !SF_ZF_PF | AF }
    }
}

/// Runs `divide` on the high and the low half of the dividend, and stores its quotient and remainder.
#[inline(always)]
fn run(
    width: Width,
    rdx: u64,
    rax: u64,
    divide: impl FnOnce(u64, u64) -> Option<(u64, u64)>,
) -> Outcome {
    let (bits, high) = (width as u32, if width == Width::Bits8 { rax >> 8 } else { rdx });
    let Some((quotient, remainder)) = divide(low_bits(high, bits), low_bits(rax, bits)) else {
        return Outcome { rax, rdx, fault: true };
    };
    let (quotient, remainder) = (low_bits(quotient, bits), low_bits(remainder, bits));
    let (rax, rdx) = match width {
        Width::Bits8 => (rax & !0xffff | remainder << 8 | quotient, rdx),
        Width::Bits16 => (rax & !0xffff | quotient, rdx & !0xffff | remainder),
        Width::Bits32 | Width::Bits64 => (quotient, remainder),
    };
    Outcome { rax, rdx, fault: false }
}

/// DIV, unsigned.
///
/// ```
/// use halfeven::machine::x86::{self, Width};
///
/// assert_eq!(x86::div(Width::Bits8, 0, 0xffff_03e8, 7).rax, 0xffff_068e);
/// assert!(x86::div(Width::Bits64, 7, 0, 7).fault);
/// ```
#[inline(always)]
pub fn div(width: Width, rdx: u64, rax: u64, divisor: u64) -> Outcome {
    let bits = width as u32;
    run(width, rdx, rax, |high, low| {
        divide::unsigned(
            u128::from(high) << bits | u128::from(low),
            low_bits(divisor, bits),
            bits,
            Method::Wide,
        )
        .ok()
    })
}

/// IDIV, signed. The most negative quotient is allowed.
///
/// ```
/// use halfeven::machine::x86::{self, Width};
///
/// assert_eq!(x86::idiv(Width::Bits64, u64::MAX, -1000i64 as u64, 7).rax as i64, -142);
/// assert!(x86::idiv(Width::Bits64, u64::MAX, i64::MIN as u64, u64::MAX).fault); // MIN / -1
/// ```
#[inline(always)]
pub fn idiv(width: Width, rdx: u64, rax: u64, divisor: u64) -> Outcome {
    let bits = width as u32;
    run(width, rdx, rax, |high, low| {
        let (n, d) = (
            i128::from(twos_complement(high, bits)) << bits | i128::from(low),
            twos_complement(divisor, bits),
        );
        let (quotient, remainder) =
            divide::unsigned(n.magnitude(), d.magnitude(), bits, Method::Wide).ok()?;
        let negative = (n < 0) != (d < 0);
        (quotient < (1 << (bits - 1)) + u64::from(negative))
            .then(|| (quotient.negate_if(negative), remainder.negate_if(n < 0)))
    })
}

/// `pmulhrsw`: the product to the nearest, with ties toward plus infinity. -1 × -1 wraps to -1.
///
/// ```
/// use halfeven::{Q15, machine::x86};
///
/// assert_eq!(x86::pmulhrsw(Q15::MIN, Q15::MIN), Q15::MIN);
/// ```
#[inline]
pub fn pmulhrsw(a: Q15, b: Q15) -> Q15 {
    super::word::fraction_product(a, b, Rounding::HalfCeiling).wrapped
}
