//! A multi-limb magnitude on the stack, for the general paths.
//!
//! The capacity is fixed, and each user says why its values fit: running out is a bug in this
//! crate, caught by an index check. It is `const`, hence the `while` loops.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Rem, Shl, Shr, Sub};

use ethnum::U256;

use super::{Int, constant, limb};
use crate::arch::SHORT_OF_FLASH;

/// An unsigned integer of up to `N` limbs. The default holds a product of four 257-bit factors,
/// which is the most that one operation on three numbers and their units can build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Big<const N: usize = 18> {
    /// Least significant first, and zero from `len` up.
    limbs: [u64; N],
    /// The limbs in use; the last of them is not zero.
    len: usize,
}

impl<const N: usize> Big<N> {
    pub const ZERO: Self = Self { limbs: [0; N], len: 0 };
    pub const ONE: Self = Self::from_limb(1);

    pub const fn from_limb(value: u64) -> Self {
        let mut big = Self::ZERO;
        (big.limbs[0], big.len) = (value, (value != 0) as usize);
        big
    }

    pub const fn power_of_two(exponent: u32) -> Self {
        Self::from_limb(1).shift_left(exponent)
    }

    #[inline]
    pub const fn from_u256(value: U256) -> Self {
        let (high, low) = value.into_words();
        let ((l3, l2), (l1, l0)) = (limb::split(high), limb::split(low));
        if l1 | l2 | l3 == 0 { Self::from_limb(l0) } else { Self::from_limbs(&[l0, l1, l2, l3]) }
    }

    /// The magnitude of `value`.
    #[inline]
    pub const fn of<I: Int>(value: I) -> Self {
        let (high, low) =
            constant::negate_if(constant::halves(value), constant::is_negative(value));
        if const { I::BITS <= 64 } {
            Self::from_limb(low as u64)
        } else {
            Self::from_u256(U256::from_words(high, low))
        }
    }

    #[inline]
    pub const fn from_limbs(limbs: &[u64]) -> Self {
        let mut big = Self::ZERO;
        big.limbs.split_at_mut(limbs.len()).0.copy_from_slice(limbs);
        big.trim(limbs.len());
        big
    }

    pub const fn resize<const M: usize>(&self) -> Big<M> {
        match self.limbs.first_chunk() {
            Some(&limbs) if M == N => Big { limbs, len: self.len },
            _ => Big::from_limbs(self.limbs.split_at(self.len).0),
        }
    }

    /// Sets `len`, given that no limb from `bound` up is in use.
    const fn trim(&mut self, bound: usize) {
        self.len = bound;
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub const fn is_odd(&self) -> bool {
        self.limbs[0] & 1 == 1
    }

    /// The position of the highest set bit, counting from 1.
    pub const fn bits(&self) -> u32 {
        if self.len == 0 {
            0
        } else {
            self.len as u32 * 64 - self.limbs[self.len - 1].leading_zeros()
        }
    }

    /// Requires a non-zero value.
    pub const fn trailing_zeros(&self) -> u32 {
        let mut index = 0;
        while self.limbs[index] == 0 {
            index += 1;
        }
        index as u32 * 64 + self.limbs[index].trailing_zeros()
    }

    pub const fn low_limb(&self) -> u64 {
        self.limbs[0]
    }

    pub const fn low_u256(&self) -> U256 {
        U256::from_words(
            limb::join(self.limbs[3], self.limbs[2]),
            limb::join(self.limbs[1], self.limbs[0]),
        )
    }

    pub const fn to_u256(self) -> Option<U256> {
        if self.len <= 4 { Some(self.low_u256()) } else { None }
    }

    #[inline]
    pub const fn as_u128(&self) -> Option<u128> {
        if self.len <= 2 { Some(limb::join(self.limbs[1], self.limbs[0])) } else { None }
    }

    /// `self = self * factor + addend`, for a non-zero `factor`.
    pub const fn mul_add_limb(&mut self, factor: u64, addend: u64) {
        let (mut carry, mut index) = (addend, 0);
        while index < self.len {
            (carry, self.limbs[index]) =
                limb::split(self.limbs[index] as u128 * factor as u128 + carry as u128);
            index += 1;
        }
        if carry != 0 {
            self.limbs[index] = carry;
            self.len += 1;
        }
    }

    /// `self += other * factor * 2^(64 * offset)`.
    const fn add_row(&mut self, other: &Self, factor: u64, offset: usize) {
        let (mut carry, mut index) = (0, 0);
        while index < other.len || carry != 0 {
            let term = other.limbs[index] as u128 * factor as u128;
            let slot = &mut self.limbs[offset + index];
            (carry, *slot) = limb::split(term + *slot as u128 + carry as u128);
            index += 1;
        }
        self.trim(if offset + index > self.len { offset + index } else { self.len });
    }

    /// `self += a * b`.
    pub const fn add_product(&mut self, a: &Self, b: &Self) {
        let mut index = 0;
        while index < b.len {
            self.add_row(a, b.limbs[index], index);
            index += 1;
        }
    }

    /// `self += other * factor`.
    pub const fn add_multiple(&mut self, other: &Self, factor: u64) {
        self.add_row(other, factor, 0);
    }

    /// Divides in place and returns the remainder.
    pub const fn div_limb(&mut self, divisor: u64) -> u64 {
        let (mut remainder, mut index) = (0, self.len);
        while index > 0 {
            index -= 1;
            (self.limbs[index], remainder) =
                limb::divide_portably(remainder, self.limbs[index], divisor);
        }
        self.trim(self.len);
        remainder
    }

    pub const fn shift_left(&self, shift: u32) -> Self {
        let mut shifted = Self::ZERO;
        shifted.add_row(self, 1 << (shift % 64), (shift / 64) as usize);
        shifted
    }

    pub const fn shift_right(&self, shift: u32) -> Self {
        let (mut shifted, skipped, mut index) = (Self::ZERO, (shift / 64) as usize, 0);
        while skipped + index < self.len {
            let high =
                if skipped + index + 1 < self.len { self.limbs[skipped + index + 1] } else { 0 };
            shifted.limbs[index] =
                (limb::join(high, self.limbs[skipped + index]) >> (shift % 64)) as u64;
            index += 1;
        }
        shifted.trim(index);
        shifted
    }

    pub const fn compare(&self, other: &Self) -> Ordering {
        let mut index = if self.len > other.len { self.len } else { other.len };
        while index > 0 {
            index -= 1;
            if self.limbs[index] != other.limbs[index] {
                return if self.limbs[index] < other.limbs[index] {
                    Ordering::Less
                } else {
                    Ordering::Greater
                };
            }
        }
        Ordering::Equal
    }

    /// Requires `self >= rhs`.
    pub const fn minus(mut self, rhs: &Self) -> Self {
        self.subtract(rhs);
        self
    }

    /// The same in place.
    pub const fn subtract(&mut self, rhs: &Self) {
        let borrow = subtract_multiple(self.limbs.split_at_mut(self.len).0, &rhs.limbs, 1);
        debug_assert!(borrow == 0 && self.len >= rhs.len);
        self.trim(self.len);
    }

    /// Divides in place by repeated subtraction, and returns the quotient, which must be a digit.
    #[inline]
    pub fn take_multiples(&mut self, divisor: &Self) -> u8 {
        let mut taken = 0;
        if self.len <= 1 && divisor.len == 1 {
            while self.limbs[0] >= divisor.limbs[0] {
                (self.limbs[0], taken) = (self.limbs[0] - divisor.limbs[0], taken + 1);
            }
            self.len = usize::from(self.limbs[0] != 0);
            return taken;
        }
        while *self >= *divisor {
            self.subtract(divisor);
            taken += 1;
        }
        taken
    }

    /// The `n`th root, rounded down, by Newton's method from above. Requires room for `n` more bits.
    pub fn root(self, n: u32) -> Self {
        let mut root = Self::power_of_two(self.bits().div_ceil(n));
        while !root.is_zero() {
            let (mut next, _) = self.rare_div_rem(&Self::pow(root, n - 1));
            next.add_multiple(&root, u64::from(n - 1));
            next.div_limb(n.into());
            if next >= root {
                break;
            }
            root = next;
        }
        root
    }

    /// `base` to the power `exponent`, by squaring.
    pub const fn pow(mut base: Self, mut exponent: u32) -> Self {
        let mut power = Self::ONE;
        loop {
            if exponent & 1 == 1 {
                power = power.times(&base);
            }
            exponent >>= 1;
            if exponent == 0 {
                return power;
            }
            base = base.times(&base);
        }
    }

    pub const fn power_of_ten(exponent: u32) -> Self {
        Self::pow(Self::from_limb(10), exponent)
    }

    pub const fn times(&self, rhs: &Self) -> Self {
        let mut product = Self::ZERO;
        product.add_product(self, rhs);
        product
    }

    /// Knuth's Algorithm D. Requires a non-zero divisor, and a spare limb above the dividend.
    pub const fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        if self.compare(divisor).is_lt() {
            return (Self::ZERO, *self);
        }
        let length = divisor.len;
        if length == 1 {
            let mut quotient = *self;
            let remainder = quotient.div_limb(divisor.limbs[0]);
            return (quotient, Self::from_limb(remainder));
        }
        let shift = divisor.limbs[length - 1].leading_zeros();
        let (mut rest, divisor) = (self.shift_left(shift), divisor.shift_left(shift));
        let (mut quotient, mut index) = (Self::ZERO, self.len - length + 1);
        while index > 0 {
            index -= 1;
            let window = rest.limbs.split_at_mut(index).1;
            quotient.limbs[index] = knuth_step(window, divisor.limbs.split_at(length).0);
        }
        quotient.trim(self.len);
        rest.trim(length);
        (quotient, rest.shift_right(shift))
    }

    /// The same by shift and subtract, in a sixth of the code and many times as long.
    pub fn div_rem_by_bits(&self, divisor: &Self) -> (Self, Self) {
        let (mut quotient, mut rest) = (Self::ZERO, Self::ZERO);
        for bit in (0..self.bits() as usize).rev() {
            rest.mul_add_limb(2, self.limbs[bit / 64] >> (bit % 64) & 1);
            quotient.mul_add_limb(2, rest.take_multiples(divisor).into());
        }
        (quotient, rest)
    }

    /// The same for a tier that is seldom reached, which a microcontroller wants small and not quick.
    #[inline]
    pub fn rare_div_rem(&self, divisor: &Self) -> (Self, Self) {
        if SHORT_OF_FLASH { self.div_rem_by_bits(divisor) } else { self.div_rem(divisor) }
    }

    /// The sum of two terms that are each whether it is negative and a magnitude. If they cancel, it has the second's sign.
    #[inline]
    pub const fn signed_sum(
        (a_negative, mut a): (bool, Self),
        (b_negative, b): (bool, Self),
    ) -> (bool, Self) {
        if a_negative == b_negative {
            a.add_multiple(&b, 1);
            (a_negative, a)
        } else if a.compare(&b).is_gt() {
            (a_negative, a.minus(&b))
        } else {
            (b_negative, b.minus(&a))
        }
    }

    pub const fn gcd(mut self, mut other: Self) -> Self {
        while !other.is_zero() {
            if self.len == 1 && other.len == 1 {
                return Self::from_limb(limb::gcd(self.low_limb(), other.low_limb()));
            }
            (self, other) = (other, self.div_rem(&other).1);
        }
        self
    }
}

/// Takes `factor` times the first limbs of `other` from `limbs`, and returns what is borrowed from beyond them.
#[inline]
const fn subtract_multiple(limbs: &mut [u64], other: &[u64], factor: u64) -> u64 {
    let (mut borrow, mut index) = (0, 0);
    while index < limbs.len() {
        let (high, low) = limb::split(other[index] as u128 * factor as u128 + borrow as u128);
        let (difference, below) = limbs[index].overflowing_sub(low);
        (limbs[index], borrow) = (difference, high + below as u64);
        index += 1;
    }
    borrow
}

/// Takes one multiple of `divisor` from the start of `window`, where it has a limb more, and returns the multiple.
/// The divisor's top bit is set, so the estimate is at most 2 too large.
const fn knuth_step(window: &mut [u64], divisor: &[u64]) -> u64 {
    let length = divisor.len();
    let (window, above) = window.split_at_mut(length);
    let (top, leading) = (core::mem::replace(&mut above[0], 0), divisor[length - 1]);
    let mut digit = if top < leading {
        limb::divide_portably(top, window[length - 1], leading).0
    } else {
        u64::MAX
    };
    let mut top = top as i128 - subtract_multiple(window, divisor, digit) as i128;
    while top < 0 {
        let (mut carry, mut index) = (0, 0);
        while index < length {
            (carry, window[index]) =
                limb::split(window[index] as u128 + divisor[index] as u128 + carry as u128);
            index += 1;
        }
        (digit, top) = (digit - 1, top + carry as i128);
    }
    digit
}

impl<const N: usize> Ord for Big<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

impl<const N: usize> PartialOrd for Big<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident($a:pat_param, $b:ident: $rhs:ty) = $body:expr;)*) => {$(
        impl<const N: usize> $trait<$rhs> for Big<N> {
            type Output = Self;
            fn $method(self, $b: $rhs) -> Self {
                let $a = self;
                $body
            }
        }
    )*};
}

operators! {
    Add add(mut a, b: Self) = { a.add_multiple(&b, 1); a };
    Sub sub(a, b: Self) = a.minus(&b);
    Mul mul(a, b: Self) = a.times(&b);
    Div div(a, b: Self) = a.div_rem(&b).0;
    Rem rem(a, b: Self) = a.div_rem(&b).1;
    Shl shl(a, shift: u32) = a.shift_left(shift);
    Shr shr(a, shift: u32) = a.shift_right(shift);
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;
    use num_integer::Integer;
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};

    fn oracle(big: Big) -> BigUint {
        assert_eq!(big, Big::from_limbs(&big.limbs), "the length is out of step with the limbs");
        big.limbs.iter().rev().fold(BigUint::ZERO, |sum, &limb| (sum << 64) + limb)
    }

    proptest! {
        #![proptest_config(seeded(5000))]
        #[test]
        fn agrees_with_num_bigint(a in vec(limb(), 0..9), b in vec(limb(), 0..6), shift in 0..500u32) {
            let (a, b): (Big, Big) = (Big::from_limbs(&a), Big::from_limbs(&b));
            let (x, y) = (oracle(a), oracle(b));
            prop_assert_eq!(a.cmp(&b), x.cmp(&y));
            prop_assert_eq!(u64::from(a.bits()), x.bits());
            prop_assert_eq!(oracle(a + b), &x + &y);
            prop_assert_eq!(oracle(a + b - b), x.clone());
            prop_assert_eq!(oracle(a * b), &x * &y);
            prop_assert_eq!(oracle(a << shift), &x << shift);
            prop_assert_eq!(oracle(a >> shift), &x >> shift);
            prop_assert_eq!(oracle(b.root(shift % 70 + 1)), y.nth_root(shift % 70 + 1));
            if !b.is_zero() {
                prop_assert_eq!(Some(u64::from(b.trailing_zeros())), y.trailing_zeros());
                prop_assert_eq!(oracle(a.gcd(b)), x.gcd(&y));
                prop_assert_eq!((oracle(a / b), oracle(a % b)), x.div_rem(&y));
                prop_assert_eq!(a.div_rem_by_bits(&b), a.div_rem(&b));
                // The largest remainder keeps the top limbs equal, where a digit must be capped.
                prop_assert_eq!((a * b + b - Big::ONE).div_rem(&b), (a, b - Big::ONE));
            }
        }
    }
}
