//! The DEC PDP-10, KS10 processor: 36-bit two's complement.
//!
//! A number of several words has its sign in the first word and 35 further bits in each. The sign
//! bits of later words are ignored on reading, and set to the number's sign on writing.

use ethnum::I256;

use super::word::{low_bits, twos_complement};
use crate::divide::{self, Method};
use crate::int::{Double, Int, Word};
use crate::kernel::{self};

const BITS: u32 = 36;
/// The bits that each word adds to a longer number.
const DIGITS: u32 = BITS - 1;

/// The `N` consecutive accumulators that an instruction writes, and its flags.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// let by_zero = pdp10::idiv([1000, 5], 0);
/// assert_eq!((by_zero.ac, by_zero.overflow, by_zero.no_divide), ([1000, 5], true, true));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome<const N: usize> {
    /// AC, AC+1 and so on. A failed divide leaves them as they were.
    pub ac: [u64; N],
    /// Whether to set Overflow, and Trap 1 with it.
    pub overflow: bool,
    /// Whether to set No Divide.
    pub no_divide: bool,
}

impl<const N: usize> Outcome<N> {
    #[inline(always)]
    fn stored(ac: [u64; N], overflow: bool) -> Self {
        Self { ac, overflow, no_divide: false }
    }

    #[inline(always)]
    fn failed_divide(ac: [u64; N]) -> Self {
        Self { ac: ac.map(|word| low_bits(word, BITS)), overflow: true, no_divide: true }
    }

    /// Only the square of the most negative number does not fit, and it wraps.
    #[inline(always)]
    fn product<I: Int>(product: I) -> Self {
        Self::stored(write(product), product == I::ONE << (DIGITS * N as u32))
    }
}

#[inline(always)]
fn read<I: Int>(words: &[u64]) -> I {
    let first = twos_complement(words[0], BITS).cast();
    words[1..].iter().fold(first, |value, &word| value << DIGITS | low_bits(word, DIGITS).cast())
}

#[inline(always)]
fn write<const N: usize>(value: impl Int) -> [u64; N] {
    let field = |from_end: usize, bits| low_bits(value >> (DIGITS * from_end as u32), bits);
    core::array::from_fn(|index| field(N, 1) << DIGITS | field(N - 1 - index, DIGITS))
}

/// MUL: the two-word product of AC and memory.
///
/// ```
/// let outcome = halfeven::machine::pdp10::mul(0o777777_777777, 2); // -1 × 2
/// assert_eq!(outcome.ac, [0o777777_777777, 0o777777_777776]);
/// ```
#[inline]
pub fn mul(ac: u64, memory: u64) -> Outcome<2> {
    Outcome::product(read::<i128>(&[ac]) * read::<i128>(&[memory]))
}

/// IMUL: the second word of [`mul`]. It is stored even when the product overflows one word.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// assert_eq!(pdp10::imul(6, 7).ac, [42]);
/// assert!(pdp10::imul(1 << 20, 1 << 20).overflow);
/// ```
#[inline]
pub fn imul(ac: u64, memory: u64) -> Outcome<1> {
    let product = read::<i128>(&[ac]) * read::<i128>(&[memory]);
    let [_, low] = write(product);
    Outcome::stored([low], read::<i128>(&[low]) != product)
}

/// IDIV: AC / memory, truncated, giving the quotient and the remainder. AC+1 is not read.
///
/// Only a zero divisor fails. On the KS10, -2<sup>35</sup> / -1 wraps and sets no flag.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// assert_eq!(pdp10::idiv([1000, 0], 7).ac, [142, 6]);
/// ```
#[inline]
pub fn idiv(ac: [u64; 2], memory: u64) -> Outcome<2> {
    match (read::<i64>(&ac[..1]), read::<i64>(&[memory])) {
        (_, 0) => Outcome::failed_divide(ac),
        (dividend, divisor) => quotient_and_remainder(dividend / divisor, dividend % divisor),
    }
}

/// DIV: a two-word dividend / memory, truncated, giving the quotient and the remainder.
///
/// It fails if the quotient's magnitude is 2<sup>35</sup> or more.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// assert_eq!(pdp10::div([1, 0], 3).ac, [0o125252_525252, 2]); // 2^35 / 3
/// ```
#[inline]
pub fn div(ac: [u64; 2], memory: u64) -> Outcome<2> {
    match divide::signed(read(&ac), read(&[memory]), DIGITS, Method::Wide) {
        Ok((quotient, remainder)) => quotient_and_remainder(quotient, remainder),
        Err(_) => Outcome::failed_divide(ac),
    }
}

#[inline(always)]
fn quotient_and_remainder(quotient: i64, remainder: i64) -> Outcome<2> {
    Outcome::stored([low_bits(quotient, BITS), low_bits(remainder, BITS)], false)
}

/// DMUL: the four-word product of two two-word numbers.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// assert_eq!(pdp10::dmul([1, 2], [3, 4]).ac, [0, 3, 10, 8]); // as digits in base 2^35
/// ```
#[inline]
pub fn dmul(ac: [u64; 2], memory: [u64; 2]) -> Outcome<4> {
    Outcome::product(kernel::signed_product(read(&ac), read(&memory)))
}

/// DDIV: a four-word dividend / a two-word divisor, truncated, giving a two-word quotient and a
/// two-word remainder.
///
/// It fails if the quotient's magnitude is 2<sup>70</sup> or more.
///
/// ```
/// use halfeven::machine::pdp10;
///
/// assert_eq!(pdp10::ddiv([0, 3, 10, 9], [3, 4]).ac, [1, 2, 0, 1]); // as digits in base 2^35
/// ```
#[inline]
pub fn ddiv(ac: [u64; 4], memory: [u64; 2]) -> Outcome<4> {
    let (dividend, divisor) = (read::<I256>(&ac), read::<i128>(&memory));
    let magnitude = dividend.unsigned_abs();
    if magnitude >> (2 * DIGITS) >= divisor.unsigned_abs() {
        return Outcome::failed_divide(ac);
    }
    let (high, low) = magnitude.into_words();
    let (quotient, remainder) = u128::div_wide(Double { high, low }, divisor.unsigned_abs());
    let [q0, q1] = write(quotient.negate_if((dividend < 0) != (divisor < 0)));
    let [r0, r1] = write(remainder.negate_if(dividend < 0));
    Outcome::stored([q0, q1, r0, r1], false)
}
