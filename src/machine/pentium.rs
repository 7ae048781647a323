//! The first Pentium's FDIV, whose radix-4 SRT table lacked five cells.
//!
//! This is a model, from Tim Coe's thresholds of 1994 and the published cells, and not a recording. It gives every
//! published digit that [was tried](crate::manual::processors). A significand has 64 bits, and its top one is taken as set.
//!
//! ```
//! use halfeven::machine::pentium;
//!
//! assert_eq!(format!("{:.9}", pentium::fdiv(4195835.0, 3145727.0)), "1.333739069"); // and not 1.333820449
//! assert_eq!(pentium::fdiv(1.0, 3.0), 1.0 / 3.0);
//! ```

use crate::divide::{self, Method};
use crate::error::or_panic;
use crate::int::Int;
use crate::kernel::float::{Finite, assemble};
use crate::{Rounding, kernel};

const TOP: u64 = 1 << 63;
const STEPS: u32 = 34;
/// The bits of a quotient after its point.
const POINT: u32 = 2 * (STEPS - 1);
/// The remainder's two words have 67 bits, and are kept at the top of a `u128`.
const SPARE: u32 = 128 - 67;

/// One step of the divider.
///
/// ```
/// use halfeven::machine::pentium;
///
/// let mut steps = pentium::steps(4_195_835 << 41, 3_145_727 << 42).unwrap();
/// let flaw = steps.find(|step| step.missing_cell).unwrap();
/// assert_eq!(flaw.digit, 0); // where 2 is right
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The row of the table: the remainder in eighths, from the top 7 bits of its sum and carry words.
    pub estimate: i8,
    /// The quotient digit, from -2 to 2.
    pub digit: i8,
    /// Whether this is the missing cell, which gives 0 where it should give 2.
    pub missing_cell: bool,
}

/// A divider whose remainder is the sum of two words, so that no step waits for a carry.
struct Divider {
    sum: u128,
    carry: u128,
    divisor: u64,
    /// The estimates from which the digit is 1, 2, and missing.
    thresholds: [i8; 3],
}

impl Divider {
    #[inline]
    fn new(n: u64, d: u64) -> Option<Self> {
        let thresholds = match d >> 59 & 15 {
            1 => [3, 12, 23],
            4 => [4, 14, 27],
            7 => [4, 16, 31],
            10 => [5, 18, 35],
            13 => [5, 20, 39],
            _ => return None,
        };
        Some(Self { sum: u128::from(n | TOP) << SPARE, carry: 0, divisor: d | TOP, thresholds })
    }

    #[inline]
    fn step(&mut self) -> Step {
        let Self { sum, carry, divisor, thresholds: [one, two, missing] } = *self;
        let estimate = (((sum >> 121) + (carry >> 121)) as i8) << 1 >> 1;
        let distance = if estimate < 0 { -2 - estimate } else { estimate };
        let in_table = (-missing - 2..missing).contains(&estimate);
        let size = i8::from(in_table) * (i8::from(distance >= one) + i8::from(distance >= two));
        let digit = size.negate_if(estimate < 0);
        // A subtraction adds the inverse, and its 1 goes in the carry word's empty last place.
        let (multiple, subtracts) = (u128::from(divisor) * size as u128, u128::from(digit > 0));
        let addend = (multiple ^ subtracts.wrapping_neg()) << SPARE;
        self.sum = (sum ^ carry ^ addend) << 2;
        self.carry = ((sum & carry | addend & (sum | carry)) << 1 | subtracts << SPARE) << 2;
        Step { estimate, digit, missing_cell: estimate == missing }
    }

    /// As [`unrounded`].
    #[inline]
    fn finish(mut self) -> i128 {
        let quotient =
            (0..STEPS).fold(0, |quotient, _| 4 * quotient + i128::from(self.step().digit));
        let (remainder, unit) =
            (self.sum.wrapping_add(self.carry) as i128 >> SPARE, 4 * i128::from(self.divisor));
        (quotient + remainder.div_euclid(unit)) << 1 | i128::from(remainder % unit != 0)
    }
}

/// The 34 steps of `n` / `d`. It is `None` unless the divisor's first five bits choose one of the five columns that have
/// a missing cell, since the model has no others.
///
/// ```
/// use halfeven::machine::pentium;
///
/// let mut steps = pentium::steps(4_195_835 << 41, 3_145_727 << 42).unwrap();
/// assert_eq!(steps.position(|step| step.missing_cell), Some(8)); // the ninth
/// ```
pub fn steps(n: u64, d: u64) -> Option<impl Iterator<Item = Step>> {
    let mut divider = Divider::new(n, d)?;
    Some((0..STEPS).map(move |_| divider.step()))
}

/// The quotient, with [`POINT`] bits after the point and then one that says whether any more are set.
///
/// Coe and Tang proved that a missing cell is reached only if the divisor's next six bits are all ones ("It Takes Six
/// Ones To Reach a Flaw", 1995). Any other quotient is right, and needs no steps.
#[inline]
fn unrounded(n: u64, d: u64) -> i128 {
    if d >> 53 & 63 == 63
        && let Some(divider) = Divider::new(n, d)
    {
        return divider.finish();
    }
    let part = |dividend: u128| {
        divide::unsigned(dividend, d | TOP, 64, Method::Wide).expect("each half has few bits")
    };
    let (high, rest) = part(u128::from(n | TOP) << (POINT / 2));
    let (low, rest) = part(u128::from(rest) << (POINT / 2));
    (i128::from(high) << (POINT / 2) | i128::from(low)) << 1 | i128::from(rest != 0)
}

/// The quotient of two significands.
///
/// ```
/// use halfeven::machine::pentium;
///
/// let two_thirds = pentium::divide(1 << 63, 3 << 62); // 1 / 1.5
/// assert_eq!((two_thirds.significand, two_thirds.exponent), (0xaaaa_aaaa_aaaa_aaab, -1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Quotient {
    /// With its top bit set, and rounded half to even.
    pub significand: u64,
    /// What to add to the difference of the operands' exponents.
    pub exponent: i32,
}

/// `n` / `d`, as in extended precision. [`Quotient`] has an example.
#[inline]
pub fn divide(n: u64, d: u64) -> Quotient {
    let quotient = unrounded(n, d);
    let dropped = quotient.ilog2() - 63;
    let rounded = or_panic(kernel::shift_right(quotient, dropped, Rounding::HalfEven));
    let carry = (rounded >> 64) as u32;
    Quotient {
        significand: (rounded >> carry) as u64,
        exponent: (63 + dropped + carry) as i32 - (POINT + 1) as i32,
    }
}

/// `a / b`, rounded once and half to even. So it is IEEE's quotient, except where the flaw strikes.
///
/// ```
/// use halfeven::machine::pentium;
///
/// let (x, y) = (4_195_835.0, 3_145_727.0);
/// assert_eq!((x - pentium::fdiv(x, y) * y).round(), 256.0); // and not 0
/// ```
#[inline]
pub fn fdiv(a: f64, b: f64) -> f64 {
    let (Some((n, n_exponent)), Some((d, d_exponent))) = (normalized(a), normalized(b)) else {
        return special(a, b);
    };
    let (quotient, unit) = (unrounded(n, d), n_exponent - d_exponent - (POINT + 1) as i32);
    // The quotient has at most 68 bits. Rounding it to odd first changes nothing.
    let significand = or_panic(kernel::shift_right(quotient, 6, Rounding::ToOdd)) as i64;
    let signed = significand.negate_if(a.is_sign_negative() != b.is_sign_negative());
    or_panic(assemble(signed, unit + 6, Rounding::HalfEven)).wrapped
}

/// The significand and the exponent of a float that is finite and not zero.
#[inline]
fn normalized(value: f64) -> Option<(u64, i32)> {
    let Finite { significand, exponent } = Finite::new(value.abs()).ok()?;
    let zeros = significand.leading_zeros();
    Some(((significand as u64).checked_shl(zeros)?, exponent - zeros as i32))
}

/// With a zero, an infinity or a NaN. Hosts differ in the NaNs that they make, so these are the x87's.
#[inline]
fn special(a: f64, b: f64) -> f64 {
    const QUIET: u64 = 1 << 51;
    const INDEFINITE: u64 = 0xfff8 << 48;
    let nans =
        [a, b].into_iter().filter(|operand| operand.is_nan()).map(|nan| nan.to_bits() | QUIET);
    let greatest = nans.max_by_key(|&bits| (bits & !TOP, bits & TOP == 0));
    // Only the sign of any other operand matters, and the processor might flush a subnormal.
    let [a, b] = [a, b].map(|x| if normalized(x).is_some() { 1f64.copysign(x) } else { x });
    if (a / b).is_nan() { f64::from_bits(greatest.unwrap_or(INDEFINITE)) } else { a / b }
}
