//! The divides of RISC-V's M extension. None traps: a zero divisor gives a quotient of all ones and leaves the
//! dividend as the remainder, and MIN / -1 gives MIN and 0.
//!
//! ```
//! use halfeven::machine::riscv::{rv32, rv64};
//!
//! assert_eq!((rv32::divu(7, 0), rv32::remu(7, 0)), (u32::MAX, 7));
//! assert_eq!(rv64::divuw(0x8000_0000, 1), 0xffff_ffff_8000_0000);
//! ```

/// Stamps out a divide and its remainder, on the low `$operand` of two registers.
macro_rules! instructions {
    ($register:ty, $operand:ty, $widen:path, $suffix:literal; $($div:ident $rem:ident: $sign:ident),*) => {$(
        #[doc = concat!("The ", stringify!($sign), " quotient", $suffix, "\n\n[The module](self) has an example.")]
        #[inline]
        pub fn $div(rs1: $register, rs2: $register) -> $register {
            $widen((rs1 as $operand).$sign(rs2 as $operand).map_or(!0, |(quotient, _)| quotient))
        }

        #[doc = concat!("The ", stringify!($sign), " remainder", $suffix, "\n\n[The module](self) has an example.")]
        #[inline]
        pub fn $rem(rs1: $register, rs2: $register) -> $register {
            $widen((rs1 as $operand).$sign(rs2 as $operand).map_or(rs1 as $operand, |(_, remainder)| remainder))
        }
    )*};
}

/// With 32-bit registers.
///
/// ```
/// use halfeven::machine::riscv::rv32;
///
/// let dividend = -1000i32 as u32;
/// assert_eq!((rv32::div(dividend, 7) as i32, rv32::rem(dividend, 7) as i32), (-142, -6));
/// assert_eq!((rv32::divu(1000, 0), rv32::remu(1000, 0)), (u32::MAX, 1000));
/// ```
pub mod rv32 {
    use crate::machine::quotient::Register;

    instructions!(u32, u32, u32::from, "."; div rem: signed, divu remu: unsigned);
}

/// With 64-bit registers.
///
/// ```
/// use halfeven::machine::riscv::rv64;
///
/// let dividend = 1 << 32 | 100;
/// assert_eq!((rv64::div(dividend, 7), rv64::rem(dividend, 7)), (613_566_770, 6));
/// assert_eq!((rv64::divw(dividend, 7), rv64::remw(dividend, 7)), (14, 2));
/// ```
pub mod rv64 {
    use crate::machine::quotient::{Register, sign_extended};

    instructions!(u64, u64, u64::from, "."; div rem: signed, divu remu: unsigned);
    instructions!(u64, u32, sign_extended, " of the low halves, sign-extended."; divw remw: signed, divuw remuw: unsigned);
}
