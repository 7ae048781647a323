//! The elementary functions, by plain series on intervals that are rounded outward.

use std::sync::LazyLock;

use halfeven::Error;
use num_bigint::BigInt;
use num_integer::Integer;

use crate::Ratio;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Ln,
    Log2,
    Log10,
    Log,
    Pow,
    Root(u32),
    Sin,
    Cos,
    Tan,
    SinPi,
    CosPi,
    Asin,
    Acos,
    Atan,
    Atan2,
}

/// The bits of a first try, and of the last.
const PRECISIONS: [u32; 2] = [700, 2400];

/// A value at each precision, worked out once.
type Constant = LazyLock<[Interval; 2]>;

/// All values from `low` to `high`, in units of 2^-`bits`.
#[derive(Clone)]
struct Interval {
    low: BigInt,
    high: BigInt,
    bits: u32,
}

impl Interval {
    fn of(value: &Ratio, bits: u32) -> Self {
        let scaled = &value.numerator << bits;
        Self {
            low: scaled.div_floor(&value.denominator),
            high: Integer::div_ceil(&scaled, &value.denominator),
            bits,
        }
    }

    fn whole(&self, value: impl Into<BigInt>) -> Self {
        Self::of(&Ratio::whole(value), self.bits)
    }

    fn plus(&self, other: &Self) -> Self {
        Self { low: &self.low + &other.low, high: &self.high + &other.high, bits: self.bits }
    }

    fn minus(&self, other: &Self) -> Self {
        Self { low: &self.low - &other.high, high: &self.high - &other.low, bits: self.bits }
    }

    fn corners(&self, other: &Self, floor: impl Fn(&BigInt, &BigInt) -> BigInt) -> Self {
        let mut corners = [
            floor(&self.low, &other.low),
            floor(&self.low, &other.high),
            floor(&self.high, &other.low),
            floor(&self.high, &other.high),
        ];
        corners.sort();
        let [low, _, _, high] = corners;
        Self { low, high: high + 1, bits: self.bits }
    }

    fn times(&self, other: &Self) -> Self {
        self.corners(other, |a, b| (a * b) >> self.bits)
    }

    fn over(&self, other: &Self) -> Self {
        assert!(other.low > BigInt::ZERO || other.high < BigInt::ZERO, "too few bits to divide");
        self.corners(other, |a, b| (a << self.bits).div_floor(b))
    }

    fn over_whole(&self, divisor: u32) -> Self {
        let divisor = &divisor.into();
        Self {
            low: self.low.div_floor(divisor),
            high: Integer::div_ceil(&self.high, divisor),
            bits: self.bits,
        }
    }

    fn sqrt(&self) -> Self {
        let root = |bound: &BigInt| (bound.max(&BigInt::ZERO) << self.bits).sqrt();
        Self { low: root(&self.low), high: root(&self.high) + 1, bits: self.bits }
    }

    /// The sum of `first` and the terms after it, given that past the smallest one taken they at least halve.
    fn series(first: Self, mut next: impl FnMut(&Self, u32) -> Self) -> Self {
        let (mut sum, mut term) = (first.clone(), first);
        for n in 1.. {
            term = next(&term, n);
            sum = sum.plus(&term);
            if n > 16 && term.low.bits().max(term.high.bits()) <= 4 {
                break;
            }
        }
        Self { low: sum.low - 16, high: sum.high + 16, bits: sum.bits }
    }

    /// atanh, or atan, of a value of at most a half.
    fn arc_series(&self, hyperbolic: bool) -> Self {
        let (square, mut power) =
            (self.times(self).times(&self.whole(if hyperbolic { 1 } else { -1 })), self.clone());
        Self::series(self.clone(), |_, n| {
            power = power.times(&square);
            power.over_whole(2 * n + 1)
        })
    }

    /// The logarithm of a value from 1 to 2.
    fn ln_near_one(x: &Ratio, bits: u32) -> Self {
        let one = &Ratio::whole(1);
        let half = Self::of(&(&(x - one) / &(x + one)), bits).arc_series(true);
        half.plus(&half)
    }

    fn pi(bits: u32) -> Self {
        static PI: Constant = LazyLock::new(|| {
            PRECISIONS.map(|bits| {
                let [fifth, other] =
                    [5, 239].map(|n| Interval::of(&Ratio::new(1, n), bits).arc_series(false));
                fifth.times(&fifth.whole(16)).minus(&other.times(&other.whole(4)))
            })
        });
        Self::constant(&PI, bits)
    }

    fn ln_2(bits: u32) -> Self {
        static LN_2: Constant =
            LazyLock::new(|| PRECISIONS.map(|bits| Interval::ln_near_one(&Ratio::whole(2), bits)));
        Self::constant(&LN_2, bits)
    }

    fn constant(constant: &Constant, bits: u32) -> Self {
        constant.iter().find(|value| value.bits == bits).unwrap().clone()
    }

    /// Past ±256, which is outside every range and inside every unit, the result is only some such value.
    fn exp(&self) -> Self {
        let far = self.whole(256).low;
        if self.low > far || self.high < -&far {
            let tiny = Self::of(&Ratio::whole(2).pow(-280), self.bits);
            return if self.low > far { self.whole(BigInt::from(1) << 280) } else { tiny };
        }
        let small = self.over_whole(1024);
        let root = Self::series(self.whole(1), |term, n| term.times(&small).over_whole(n));
        (0..10).fold(root, |power, _| power.times(&power))
    }

    fn ln(x: &Ratio, bits: u32) -> Self {
        let (twos, ln_2) = (x.exponent(2), Self::ln_2(bits));
        let ln_m = Self::ln_near_one(&(x * &Ratio::whole(2).pow(-twos)), bits);
        ln_m.plus(&ln_2.times(&ln_2.whole(twos)))
    }

    /// The sine if `order` is 1, and the cosine if it is 0.
    fn wave(&self, order: u32) -> Self {
        let turn = Self::pi(self.bits).times(&self.whole(2));
        let x = self.minus(&turn.times(&self.whole(self.low.div_floor(&turn.low))));
        let (first, square) =
            (if order == 1 { x.clone() } else { self.whole(1) }, self.whole(0).minus(&x.times(&x)));
        Self::series(first, |term, n| {
            term.times(&square).over_whole((2 * n + order) * (2 * n + order - 1))
        })
    }

    /// The angle of a point that is not left of the origin, by halving it twice.
    fn angle(y: &Self, x: &Self) -> Self {
        let halved = |x: &Self| x.plus(&x.times(x).plus(&y.times(y)).sqrt());
        y.over(&halved(&halved(x))).arc_series(false).times(&y.whole(4))
    }
}

impl Function {
    fn enclose(self, x: &Ratio, y: &Ratio, bits: u32) -> Result<Interval, Error> {
        let (of, one) = (|value: &Ratio| Interval::of(value, bits), &Ratio::whole(1));
        let ln = |value: &Ratio| Interval::ln(value, bits);
        let signed = |negative: bool, value: Interval| {
            value.times(&value.whole(if negative { -1 } else { 1 }))
        };
        let atan2 = |y: Interval, x: Interval, down: bool, left: bool| {
            let angle = Interval::angle(&y, &x);
            signed(down, if left { Interval::pi(bits).minus(&angle) } else { angle })
        };
        let other_side = || of(&(one - &(x * x))).sqrt();
        Ok(match self {
            Self::Ln | Self::Log2 | Self::Log10 if x.is_negative() || x.is_zero() => {
                return Err(Error::OutOfDomain);
            }
            Self::Log
                if x.is_negative() || x.is_zero() || y.is_negative() || y.is_zero() || y == one =>
            {
                return Err(Error::OutOfDomain);
            }
            Self::Asin | Self::Acos if x.abs() > *one => return Err(Error::OutOfDomain),
            Self::Root(0) => return Err(Error::OutOfDomain),
            Self::Root(n) if x.is_negative() && n % 2 == 0 => return Err(Error::NegativeRoot),
            Self::Pow if x.is_negative() && Ratio::whole(y.floor()) != *y => {
                return Err(Error::OutOfDomain);
            }
            Self::Pow if x.is_zero() && y.is_negative() => return Err(Error::DivisionByZero),
            Self::Pow if x.is_zero() => of(&Ratio::whole(u8::from(y.is_zero()))),
            Self::Atan2 if x.is_zero() && y.is_zero() => of(x),
            Self::Exp => of(x).exp(),
            Self::Ln => ln(x),
            Self::Log2 => ln(x).over(&ln(&Ratio::whole(2))),
            Self::Log10 => ln(x).over(&ln(&Ratio::whole(10))),
            Self::Log => ln(x).over(&ln(y)),
            Self::Pow => {
                signed(x.is_negative() && y.floor().is_odd(), ln(&x.abs()).times(&of(y)).exp())
            }
            Self::Root(n) => {
                signed(x.is_negative(), Self::Pow.enclose(&x.abs(), &Ratio::new(1, n), bits)?)
            }
            Self::Sin => of(x).wave(1),
            Self::Cos => of(x).wave(0),
            Self::Tan => of(x).wave(1).over(&of(x).wave(0)),
            Self::SinPi => of(x).times(&Interval::pi(bits)).wave(1),
            Self::CosPi => of(x).times(&Interval::pi(bits)).wave(0),
            Self::Asin => atan2(of(&x.abs()), other_side(), x.is_negative(), false),
            Self::Acos => atan2(other_side(), of(&x.abs()), false, x.is_negative()),
            Self::Atan => atan2(of(&x.abs()), of(one), x.is_negative(), false),
            Self::Atan2 => atan2(of(&x.abs()), of(&y.abs()), x.is_negative(), y.is_negative()),
        })
    }

    /// A ratio that rounds as the value at `x` and `y` does, in every mode, to a count of 1 / `per_one`.
    ///
    /// If 2,400 bits cannot tell the value from a boundary, it is taken to be on it.
    pub fn stand_in(self, x: &Ratio, y: &Ratio, per_one: &BigInt) -> Result<Ratio, Error> {
        let mut boundary = BigInt::ZERO;
        for bits in PRECISIONS {
            let value = self.enclose(x, y, bits)?;
            let [low, high] =
                [value.low - 1, value.high].map(|bound: BigInt| (bound * per_one * 2) >> bits);
            if low == high {
                return Ok(Ratio::new(low * 2 + 1, per_one * 4));
            }
            assert!(bits < PRECISIONS[1] || low + 1 == high, "too few bits");
            boundary = high;
        }
        Ok(Ratio::new(boundary, per_one * 2))
    }
}
