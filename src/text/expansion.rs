//! The digits of a value in any radix, rounded at any place, in constant memory.
//!
//! A third has no last digit, so digits are generated and not stored. Rounding can carry back
//! through a run of nines, so one pass finds where the carry stops and a second writes.

use core::iter;

use crate::int::Big;
use crate::kernel::Rational;
use crate::rounding::Tail;
use crate::{Error, Rounding};

/// So many digits of any radix are under 2^60.
const GROUP: usize = 15;

/// Holds a count or a unit of 258 bits, times a group, with the spare limb that division needs.
type Small = Big<6>;
pub type Terms = Rational<6>;

/// 256 binary digits, and a leading zero to take a carry.
const WHOLE_DIGITS: usize = 257;

/// The endless digits of a value.
pub struct Expansion {
    negative: bool,
    radix: u8,
    /// The whole part is `whole[start..]`, and begins with a zero.
    whole: [u8; WHOLE_DIGITS],
    start: usize,
    fraction: Small,
    denominator: Small,
}

/// What rounding an [`Expansion`] at some place comes to.
#[derive(Clone, Copy)]
pub struct Rounded {
    /// The digit that took the carry; all after it are zero.
    raised: Option<i64>,
    /// The first and last places that are not zero, unless the rounded value is zero.
    pub significant: Option<(i64, i64)>,
}

/// A walk along the digits of an expansion.
struct Walk<'a> {
    source: &'a Expansion,
    index: usize,
    /// The digits of the fraction are found a group at a time. These are waiting, the next at the end.
    group: [u8; GROUP],
    waiting: usize,
    rest: Small,
}

impl Walk<'_> {
    #[inline]
    fn next_digit(&mut self) -> u8 {
        if let Some(&digit) = self.source.whole.get(self.index) {
            self.index += 1;
            return digit;
        }
        if self.waiting == 0 {
            let radix = u64::from(self.source.radix);
            self.rest.mul_add_limb(radix.pow(GROUP as u32), 0);
            let (group, rest) = self.rest.div_rem(&self.source.denominator);
            let mut group = group.low_limb();
            for digit in &mut self.group {
                (group, *digit) = match radix {
                    10 => (group / 10, (group % 10) as u8),
                    _ => (group >> radix.trailing_zeros(), (group & (radix - 1)) as u8),
                };
            }
            (self.rest, self.waiting) = (rest, GROUP);
        }
        self.waiting -= 1;
        self.group[self.waiting]
    }

    fn only_zeros_remain(&self) -> bool {
        let (whole, group) = (&self.source.whole[self.index..], &self.group[..self.waiting]);
        self.rest.is_zero() && whole.iter().chain(group).all(|&digit| digit == 0)
    }

    /// The size of all that remains. The radix is even, so half a unit is one digit and then zeros.
    fn tail(mut self) -> Tail {
        let (digit, half) = (self.next_digit(), self.source.radix / 2);
        Tail::from_bits(digit >= half, !digit.is_multiple_of(half) || !self.only_zeros_remain())
    }
}

impl Expansion {
    /// Requires a radix of 2, 8, 10 or 16, a whole part of up to 256 bits, and terms of up to 258.
    #[inline]
    pub fn new(&Rational { negative, numerator, denominator }: &Terms, radix: u8) -> Self {
        let (mut rest, fraction) = numerator.div_rem(&denominator);
        let (mut whole, mut start) = ([0; WHOLE_DIGITS], WHOLE_DIGITS - 1);
        while !rest.is_zero() {
            whole[start] = rest.div_limb(radix.into()) as u8;
            start -= 1;
        }
        Self { negative, radix, whole, start, fraction, denominator }
    }

    fn walk(&self) -> Walk<'_> {
        Walk { source: self, index: self.start, group: [0; GROUP], waiting: 0, rest: self.fraction }
    }

    /// The place of the leading zero.
    fn first_place(&self) -> i64 {
        self.start as i64 + 1 - WHOLE_DIGITS as i64
    }

    /// The place of the first digit that is not zero, or of the units if the value is zero.
    pub fn leading_place(&self) -> i64 {
        let mut walk = self.walk();
        if walk.only_zeros_remain() {
            return 0;
        }
        self.first_place()
            + iter::repeat_with(|| walk.next_digit()).take_while(|&digit| digit == 0).count() as i64
    }

    /// Rounds to keep `last_place`, which is 0 or not before the leading place.
    #[inline]
    pub fn round(&self, last_place: i64, rounding: Rounding) -> Result<Rounded, Error> {
        let mut walk = self.walk();
        let (mut significant, mut takes_carry, mut odd) = (None, self.first_place(), false);
        for place in self.first_place()..=last_place {
            if walk.only_zeros_remain() {
                break;
            }
            let digit = walk.next_digit();
            if digit != 0 {
                significant = Some((significant.map_or(place, |(first, _)| first), place));
            }
            if digit != self.radix - 1 {
                takes_carry = place;
            }
            odd = digit % 2 == 1;
        }
        let raised = rounding.rounds_away(self.negative, odd, walk.tail())?.then_some(takes_carry);
        if let Some(place) = raised {
            significant = Some((significant.map_or(place, |(first, _)| place.min(first)), place));
        }
        Ok(Rounded { raised, significant })
    }

    /// The rounded digits from `place` on, without end. `place` is 0 or not before the leading place.
    pub fn starting_at(&self, place: i64, rounded: Rounded) -> impl Iterator<Item = u8> {
        let (mut walk, first) = (self.walk(), self.first_place());
        let digits = (first..).map(move |place| match rounded.significant {
            Some((_, last)) if place <= last => {
                walk.next_digit() + u8::from(rounded.raised == Some(place))
            }
            _ => 0,
        });
        digits.skip((place - first) as usize)
    }
}
