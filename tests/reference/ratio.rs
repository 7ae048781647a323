//! Exact rationals, and the definition of each rounding mode.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use halfeven::Rounding;
use num_bigint::BigInt;
use num_integer::Integer;

/// Not kept in lowest terms. The denominator is positive.
#[derive(Clone, Debug)]
pub struct Ratio {
    pub numerator: BigInt,
    pub denominator: BigInt,
}

impl Ratio {
    pub fn new(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        let (numerator, denominator) = (numerator.into(), denominator.into());
        match denominator.cmp(&BigInt::ZERO) {
            Ordering::Greater => Self { numerator, denominator },
            Ordering::Less => Self { numerator: -numerator, denominator: -denominator },
            Ordering::Equal => panic!("a ratio over zero"),
        }
    }

    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self::new(value, 1)
    }

    pub fn is_zero(&self) -> bool {
        self.numerator == BigInt::ZERO
    }

    pub fn is_negative(&self) -> bool {
        self.numerator < BigInt::ZERO
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    pub fn pow(&self, exponent: i32) -> Self {
        let [above, below] =
            [&self.numerator, &self.denominator].map(|term| term.pow(exponent.unsigned_abs()));
        if exponent < 0 { Self::new(below, above) } else { Self::new(above, below) }
    }

    pub fn floor(&self) -> BigInt {
        self.numerator.div_floor(&self.denominator)
    }

    pub fn place(&self) -> Place {
        let (floor, excess) = self.numerator.div_mod_floor(&self.denominator);
        let against_half = (excess != BigInt::ZERO).then(|| (excess * 2u8).cmp(&self.denominator));
        Place { floor, against_half }
    }

    pub fn round(&self, mode: Rounding) -> Option<BigInt> {
        self.place().round(mode)
    }

    pub fn nearest(&self) -> BigInt {
        self.round(Rounding::HalfEven).unwrap()
    }

    /// The square root if it is a multiple of `1 / steps`, and otherwise the middle of the two
    /// multiples that enclose it.
    pub fn root_between(&self, steps: &BigInt) -> Self {
        let scaled = self * &Self::whole(steps * steps);
        let floor = scaled.floor().sqrt();
        let exact = Self::whole(&floor * &floor) == scaled;
        Self::new(floor * 2u8 + u8::from(!exact), steps * 2u8)
    }

    /// The `e` for which radix^e ≤ |self| < radix^(e + 1), or 0 for zero.
    pub fn exponent(&self, radix: u32) -> i32 {
        if self.is_zero() {
            return 0;
        }
        let digits = |term: &BigInt| term.magnitude().to_str_radix(radix).len() as i32;
        let guess = digits(&self.numerator) - digits(&self.denominator);
        guess - i32::from(self.abs() < Self::whole(radix).pow(guess))
    }
}

/// Where a value lies among the integers, which is all that any mode needs to know.
pub struct Place {
    floor: BigInt,
    /// How the fraction compares with a half, if there is one.
    against_half: Option<Ordering>,
}

impl Place {
    /// The integer that `mode` picks, or `None` if the mode is `Exact` and the value is not one.
    pub fn round(&self, mode: Rounding) -> Option<BigInt> {
        let (floor, is_negative) = (&self.floor, self.floor < BigInt::ZERO);
        let Some(against_half) = self.against_half else { return Some(floor.clone()) };
        let nearest_or = |at_tie| match against_half {
            Ordering::Less => false,
            Ordering::Equal => at_tie,
            Ordering::Greater => true,
        };
        let take_ceiling = match mode {
            Rounding::HalfEven => nearest_or(floor.is_odd()),
            Rounding::HalfAwayFromZero => nearest_or(!is_negative),
            Rounding::HalfTowardZero => nearest_or(is_negative),
            Rounding::HalfCeiling => nearest_or(true),
            Rounding::HalfFloor => nearest_or(false),
            Rounding::TowardZero => is_negative,
            Rounding::AwayFromZero => !is_negative,
            Rounding::Floor => false,
            Rounding::Ceiling => true,
            Rounding::ToOdd => floor.is_even(),
            Rounding::Exact => return None,
        };
        Some(floor + u8::from(take_ceiling))
    }
}

impl Ord for Ratio {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ratio {}

impl Neg for &Ratio {
    type Output = Ratio;
    fn neg(self) -> Ratio {
        Ratio::new(-&self.numerator, self.denominator.clone())
    }
}

impl Add for &Ratio {
    type Output = Ratio;
    fn add(self, rhs: Self) -> Ratio {
        if self.denominator == rhs.denominator {
            return Ratio::new(&self.numerator + &rhs.numerator, self.denominator.clone());
        }
        let numerator = &self.numerator * &rhs.denominator + &rhs.numerator * &self.denominator;
        Ratio::new(numerator, &self.denominator * &rhs.denominator)
    }
}

impl Sub for &Ratio {
    type Output = Ratio;
    fn sub(self, rhs: Self) -> Ratio {
        self + &-rhs
    }
}

impl Mul for &Ratio {
    type Output = Ratio;
    fn mul(self, rhs: Self) -> Ratio {
        Ratio::new(&self.numerator * &rhs.numerator, &self.denominator * &rhs.denominator)
    }
}

impl Div for &Ratio {
    type Output = Ratio;
    fn div(self, rhs: Self) -> Ratio {
        Ratio::new(&self.numerator * &rhs.denominator, &self.denominator * &rhs.numerator)
    }
}
