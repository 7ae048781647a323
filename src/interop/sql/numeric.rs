//! PostgreSQL's binary NUMERIC, for every driver.
//!
//! It is big-endian 16-bit words: a count of groups, the weight of the first, a sign, the places to
//! display, and then the groups. A group is four decimal digits, and is worth 10,000^weight.

use super::NumericError;
use crate::int::{Big, Int, Known};
use crate::kernel::{Formula, Grid, Rational};
use crate::number::term::term;
use crate::number::{One, Readable, Source, Spelling};
use crate::text::{count_of_digits, short_count};
use crate::{ParseErrorKind, Rounding};

const FOUR_GROUPS: u64 = 10_000_000_000_000_000;
const POSITIVE: u16 = 0;
const NEGATIVE: u16 = 0x4000;
/// NaN, infinity and minus infinity.
const NOT_FINITE: [u16; 3] = [0xC000, 0xD000, 0xF000];

/// Gives the bytes to `put`.
#[inline]
pub fn encode<T: Source, R>(value: T, put: impl FnOnce(&[u8]) -> R) -> Result<R, NumericError> {
    let scale = value.own_grid().decimal_places;
    let fraction_groups = scale.unwrap_or(T::GRID.finite_places()).div_ceil(4);
    let mut groups = Groups::new();
    let short = term::<u128, _, _, _>(value, One, One, Some(4 * fraction_groups as i32));
    let negative = value.has_negative_count();
    match short.negate_if(negative).try_round::<u64, u128>(const { u128::GRID }, Rounding::Exact) {
        Some(count) => groups.push_short(count.or(Err(NumericError::Endless))?.wrapped),
        None => groups.push_long(&Rational::of(value), fraction_groups)?,
    }
    Ok(put(groups.finish(negative, fraction_groups, scale)))
}

/// A `NUMERIC` that is written from its last group back.
struct Groups {
    words: [[u8; 2]; Self::ROOM],
    start: usize,
}

impl Groups {
    /// The header, and the 78 whole digits or 256 places of the widest types, with a limb's to spare.
    const ROOM: usize = 96;

    #[inline]
    fn new() -> Self {
        Self { words: [[0; 2]; Self::ROOM], start: Self::ROOM }
    }

    #[inline]
    fn push(&mut self, word: u16) {
        self.start -= 1;
        self.words[self.start] = word.to_be_bytes();
    }

    /// Pushes the four groups of a value below 10^16.
    #[inline]
    fn push_four(&mut self, value: u64) {
        for unit in [1, 10_000, 100_000_000, 1_000_000_000_000] {
            self.push((value / unit % 10_000) as u16);
        }
    }

    #[inline]
    fn push_short(&mut self, mut count: u128) {
        while count >= u128::from(FOUR_GROUPS) {
            let (rest, four) = Known(u128::from(FOUR_GROUPS)).div_rem(count);
            self.push_four(four as u64);
            count = rest;
        }
        self.push_four(count as u64);
    }

    /// The count has at most 256 bits and 256 places, which is 1,107 bits in all.
    fn push_long(&mut self, value: &Rational, fraction_groups: u32) -> Result<(), NumericError> {
        let numerator =
            value.numerator.resize::<20>() * Big::pow(Big::from_limb(10_000), fraction_groups);
        let (mut count, rest) = numerator.div_rem(&value.denominator.resize());
        while !count.is_zero() {
            self.push_four(count.div_limb(FOUR_GROUPS));
        }
        if rest.is_zero() { Ok(()) } else { Err(NumericError::Endless) }
    }

    /// Drops the zero groups at both ends, and adds the header. With no `scale`, the places to display are
    /// those that the value needs.
    #[inline]
    fn finish(&mut self, negative: bool, fraction_groups: u32, scale: Option<u32>) -> &[u8] {
        let (groups, point) =
            (&self.words[self.start..], Self::ROOM as i32 - fraction_groups as i32);
        let is_used = |group: &[u8; 2]| *group != [0; 2];
        let (end, weight) =
            match groups.iter().position(is_used).zip(groups.iter().rposition(is_used)) {
                Some((first, last)) => {
                    let end = self.start + last + 1;
                    self.start += first;
                    (end, point - 1 - self.start as i32)
                }
                None => (self.start, 0),
            };
        let needed = || {
            let last =
                self.words[self.start..end].last().map(|&group| u16::from_be_bytes(group))?;
            let zeros =
                [10, 100, 1000].into_iter().filter(|&unit| last.is_multiple_of(unit)).count();
            u32::try_from(4 * (end as i32 - point) - zeros as i32).ok()
        };
        let (count, places) = (end - self.start, scale.or_else(needed).unwrap_or(0));
        let sign = if negative { NEGATIVE } else { POSITIVE };
        [places as u16, sign, weight as u16, count as u16]
            .into_iter()
            .for_each(|word| self.push(word));
        self.words[self.start..end].as_flattened()
    }
}

/// Whether the bytes would read as zero, but have a weight, a sign, or more places than a column can declare.
#[cfg(feature = "diesel-2")]
pub fn is_unlikely_zero(bytes: &[u8]) -> bool {
    const MOST_DECLARED_PLACES: u64 = 1000;
    bytes.try_into().is_ok_and(|header| u64::from_be_bytes(header) > MOST_DECLARED_PLACES)
}

#[inline]
pub fn decode<T: Readable>(bytes: &[u8]) -> Result<T, NumericError> {
    let ([count, weight, sign, places, groups @ ..], []) = bytes.as_chunks::<2>() else {
        return Err(NumericError::Malformed);
    };
    let (weight, sign) = (i64::from(i16::from_be_bytes(*weight)), u16::from_be_bytes(*sign));
    if NOT_FINITE.contains(&sign) {
        return Err(NumericError::NotFinite);
    }
    let groups_are_sound = groups.len() == usize::from(u16::from_be_bytes(*count))
        && groups.iter().all(|&group| u16::from_be_bytes(group) < 10_000);
    if !groups_are_sound || ![POSITIVE, NEGATIVE].contains(&sign) {
        return Err(NumericError::Malformed);
    }
    T::from_spelling(&Numeric {
        negative: sign == NEGATIVE,
        weight,
        places: u16::from_be_bytes(*places),
        groups,
    })
}

/// A `NUMERIC` that is sound.
struct Numeric<'a> {
    negative: bool,
    weight: i64,
    places: u16,
    groups: &'a [[u8; 2]],
}

impl Spelling for Numeric<'_> {
    type Error = NumericError;

    fn places_written(&self) -> u32 {
        self.places.into()
    }

    fn refusal(&self, kind: ParseErrorKind) -> NumericError {
        NumericError::of(kind)
    }

    #[inline]
    fn count<R: Int>(&self, grid: &Grid, rounding: Rounding) -> Result<R, NumericError> {
        let (groups, point) =
            (self.groups.iter().map(|&group| u16::from_be_bytes(group)), 4 * (self.weight + 1));
        if groups.len() < 10 {
            let digits =
                groups.clone().fold(0, |digits, group| digits * 10_000 + u128::from(group));
            let exponent = point - 4 * groups.len() as i64;
            if let Some(count) = short_count(self.negative, digits, exponent, 1, grid, rounding) {
                return Ok(count);
            }
        }
        let digits =
            groups.flat_map(|group| [1000, 100, 10, 1].map(|unit| (group / unit % 10) as u8));
        count_of_digits(self.negative, digits, point, grid, rounding).map_err(NumericError::of)
    }
}
