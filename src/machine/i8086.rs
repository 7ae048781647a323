//! The Intel 8086's DIV, IDIV and AAM, with the flags that Intel left undefined, and their clocks.
//!
//! `flags` is the whole FLAGS register, of which only CF, PF, AF, ZF, SF and OF change.
//!
//! ```
//! use halfeven::machine::i8086;
//!
//! let outcome = i8086::div8(1000, 7, 0xf002);
//! assert_eq!((outcome.ax, outcome.clocks), (6 << 8 | 142, 84));
//! assert!(i8086::idiv8(-128i16 as u16, 1, 0xf002, false).fault); // later processors allow it
//! ```

use super::quotient::carries;
use crate::int::Int;

const CARRY: u16 = 1;
const PARITY: u16 = 1 << 2;
const AUXILIARY: u16 = 1 << 4;
const ZERO: u16 = 1 << 6;
const SIGN: u16 = 1 << 7;
const OVERFLOW: u16 = 1 << 11;
const ARITHMETIC: u16 = CARRY | PARITY | AUXILIARY | ZERO | SIGN | OVERFLOW;

/// The registers after an instruction. The 8-bit forms have no DX.
///
/// ```
/// use halfeven::machine::i8086;
///
/// let outcome = i8086::div16(7, 0, 7, 0xf002); // the quotient needs 17 bits
/// assert_eq!((outcome.fault, outcome.dx, outcome.ax), (true, 7, 0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome<Dx = ()> {
    /// The AX register.
    pub ax: u16,
    /// The DX register.
    pub dx: Dx,
    /// The FLAGS register. A fault pushes it as it is here.
    pub flags: u16,
    /// Whether interrupt 0 is raised. AX and DX are then unchanged, and the address pushed is the next instruction's.
    pub fault: bool,
    /// From the opcode leaving a full queue, to the next one doing so or the read of the interrupt vector. With a memory
    /// operand, it starts after that is read, and is one less.
    pub clocks: u16,
}

/// What the microcode leaves, at either width.
#[derive(Clone, Copy)]
struct Division {
    /// The quotient and the remainder, unless it faults.
    result: Option<(u16, u16)>,
    /// Only the arithmetic ones.
    flags: u16,
    clocks: u16,
}

impl Division {
    #[inline(always)]
    fn outcome<Dx>(
        self,
        unchanged: (u16, Dx),
        flags: u16,
        store: impl Fn(u16, u16) -> (u16, Dx),
    ) -> Outcome<Dx> {
        let (ax, dx) =
            self.result.map_or(unchanged, |(quotient, remainder)| store(quotient, remainder));
        Outcome {
            ax,
            dx,
            flags: flags & !ARITHMETIC | self.flags,
            fault: self.result.is_none(),
            clocks: self.clocks,
        }
    }

    #[inline(always)]
    fn in_ax(self, ax: u16, flags: u16) -> Outcome {
        self.outcome((ax, ()), flags, |quotient, remainder| (remainder << 8 | quotient & 0xff, ()))
    }

    #[inline(always)]
    fn in_dx_ax(self, dx: u16, ax: u16, flags: u16) -> Outcome<u16> {
        self.outcome((ax, dx), flags, |quotient, remainder| (quotient, remainder))
    }
}

/// The flags of `CMP a, b`.
#[inline(always)]
fn compare<const BITS: u32>(a: u16, b: u16) -> u16 {
    let difference = a.wrapping_sub(b);
    let when = |condition: bool, flag: u16| u16::from(condition) * flag;
    let top_bit = |word: u16| word >> (BITS - 1) & 1 == 1;
    when(a < b, CARRY)
        | when(!(difference as u8).count_ones().is_odd(), PARITY)
        | (a ^ b ^ difference) & AUXILIARY
        | when(a == b, ZERO)
        | when(top_bit(difference), SIGN)
        | when(top_bit((a ^ b) & (a ^ difference)), OVERFLOW)
}

/// The microcode shifts and subtracts. A step that does not carry makes a comparison, which sets the flags, and costs a
/// clock more if it succeeds.
#[inline(always)]
fn unsigned<const BITS: u32>(dividend: u32, divisor: u16) -> Division {
    if dividend >> BITS >= divisor.into() {
        return Division {
            result: None,
            flags: compare::<BITS>((dividend >> BITS) as u16, divisor),
            clocks: 19,
        };
    }
    let (quotient, remainder) =
        ((dividend / u32::from(divisor)) as u16, (dividend % u32::from(divisor)) as u16);
    let carried = carries(quotient, remainder, divisor, BITS);
    // If every step carried, the last comparison was the first test, of the dividend's high half.
    let last = (!u32::from(carried)).trailing_zeros();
    let compared =
        (dividend >> last).wrapping_sub((u32::from(quotient) >> last & !1) * u32::from(divisor));
    Division {
        result: Some((quotient, remainder)),
        flags: compare::<BITS>(compared as u16, divisor) & !CARRY
            | !(quotient >> (BITS - 1)) & CARRY,
        clocks: 16
            + 8 * BITS as u16
            + (quotient & !carried).count_ones() as u16
            + 2 * (quotient & 1),
    }
}

#[inline(always)]
fn signed<const BITS: u32>(dividend: i32, divisor: i16, repeat_prefix: bool) -> Division {
    let Division { result, flags, clocks } =
        unsigned::<BITS>(dividend.unsigned_abs(), divisor.unsigned_abs());
    let clocks = clocks + 9 + 4 * u16::from(dividend < 0) + u16::from(divisor >= 0);
    match result {
        None => Division { result, flags, clocks },
        Some((quotient, _)) if quotient >> (BITS - 1) == 1 => {
            Division { result: None, flags, clocks: clocks + 10 }
        }
        Some((quotient, remainder)) => Division {
            // The microcode keeps the sign in the latch that a REP prefix sets.
            result: Some((
                quotient.negate_if((dividend < 0) ^ (divisor < 0) ^ repeat_prefix),
                remainder.negate_if(dividend < 0),
            )),
            flags: flags & !(CARRY | OVERFLOW),
            clocks: clocks + 11,
        },
    }
}

/// DIV by a byte: AX over it, with the quotient in AL and the remainder in AH.
///
/// ```
/// use halfeven::machine::i8086;
///
/// assert_eq!(i8086::div8(1000, 7, 0xf002).ax.to_be_bytes(), [6, 142]);
/// ```
#[inline]
pub fn div8(ax: u16, divisor: u8, flags: u16) -> Outcome {
    unsigned::<8>(ax.into(), divisor.into()).in_ax(ax, flags)
}

/// DIV by a word: DX:AX over it, with the quotient in AX and the remainder in DX.
///
/// ```
/// use halfeven::machine::i8086;
///
/// let outcome = i8086::div16(0x0001, 0x86a0, 7, 0xf002); // 100,000 / 7
/// assert_eq!((outcome.ax, outcome.dx), (14_285, 5));
/// ```
#[inline]
pub fn div16(dx: u16, ax: u16, divisor: u16, flags: u16) -> Outcome<u16> {
    unsigned::<16>(u32::from(dx) << 16 | u32::from(ax), divisor).in_dx_ax(dx, ax, flags)
}

/// IDIV by a byte. A quotient of -128 faults, and a REP or REPNE prefix negates the quotient.
///
/// ```
/// use halfeven::machine::i8086;
///
/// let al = |repeat_prefix| i8086::idiv8(-100i16 as u16, 7, 0xf002, repeat_prefix).ax as i8;
/// assert_eq!((al(false), al(true)), (-14, 14));
/// ```
#[inline]
pub fn idiv8(ax: u16, divisor: u8, flags: u16, repeat_prefix: bool) -> Outcome {
    signed::<8>((ax as i16).into(), (divisor as i8).into(), repeat_prefix).in_ax(ax, flags)
}

/// IDIV by a word. A quotient of -32768 faults, and a REP or REPNE prefix negates the quotient.
///
/// ```
/// use halfeven::machine::i8086;
///
/// let outcome = i8086::idiv16(0xffff, -1000i16 as u16, 7, 0xf002, false);
/// assert_eq!((outcome.ax as i16, outcome.dx as i16), (-142, -6));
/// ```
#[inline]
pub fn idiv16(dx: u16, ax: u16, divisor: u16, flags: u16, repeat_prefix: bool) -> Outcome<u16> {
    signed::<16>(i32::from(dx) << 16 | i32::from(ax), divisor as i16, repeat_prefix)
        .in_dx_ax(dx, ax, flags)
}

/// AAM: AL over the immediate byte, with the quotient in AH and the remainder in AL.
///
/// ```
/// use halfeven::machine::i8086;
///
/// assert_eq!(i8086::aam(63, 10, 0xf002).ax, 0x0603);
/// assert!(i8086::aam(63, 0, 0xf002).fault);
/// ```
#[inline]
pub fn aam(ax: u16, base: u8, flags: u16) -> Outcome {
    let Division { result, clocks, .. } = unsigned::<8>((ax & 0xff).into(), base.into());
    let (al, quicker_by) = result.map_or((0, 2), |(_, remainder)| (remainder, 3));
    let swapped = result.map(|(quotient, remainder)| (remainder, quotient));
    Division { result: swapped, flags: compare::<8>(al, 0), clocks: clocks - quicker_by }
        .in_ax(ax, flags)
}
