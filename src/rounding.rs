//! The one rounding decision.
//!
//! A mode is two facts: whether it goes to the nearest neighbour ([`Rounding::is_nearest`]), and
//! which way it leans when distance does not settle the matter ([`Rounding::leans_away`]). Every
//! kernel, scalar or vector, derives its rounding from those two.

use core::fmt;
use core::str::FromStr;

use crate::{Error, ParseError, ParseErrorKind};

/// How to choose between the two representable neighbours of an exact result.
///
/// | Mode | 2.5 | 3.5 | 2.6 | -2.5 | -2.4 |
/// |---|---|---|---|---|---|
/// | `HalfEven` | 2 | 4 | 3 | -2 | -2 |
/// | `HalfAwayFromZero` | 3 | 4 | 3 | -3 | -2 |
/// | `HalfTowardZero` | 2 | 3 | 3 | -2 | -2 |
/// | `HalfCeiling` | 3 | 4 | 3 | -2 | -2 |
/// | `HalfFloor` | 2 | 3 | 3 | -3 | -2 |
/// | `TowardZero` | 2 | 3 | 2 | -2 | -2 |
/// | `AwayFromZero` | 3 | 4 | 3 | -3 | -3 |
/// | `Floor` | 2 | 3 | 2 | -3 | -3 |
/// | `Ceiling` | 3 | 4 | 3 | -2 | -2 |
/// | `ToOdd` | 3 | 3 | 3 | -3 | -3 |
/// | `Exact` | error | error | error | error | error |
///
/// ```
/// use halfeven::{Decimal, Rounding, lit};
///
/// let price: Decimal<2> = lit!(0.25);
/// assert_eq!(price.div_round(2, Rounding::HalfEven)?, lit!(0.12));
/// let configured: Rounding = "half_away_from_zero".parse()?;
/// assert_eq!(price.div_round(2, configured)?, lit!(0.13));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias("RoundingStrategy", "RoundingMode"))]
pub enum Rounding {
    /// To the nearest; a tie goes to the even neighbour. It has no bias, and operators use it.
    #[doc(alias("MidpointNearestEven", "bankers"))]
    #[default]
    HalfEven,
    /// To the nearest; a tie goes away from zero, as in commerce and in school.
    #[doc(alias("HalfUp", "MidpointAwayFromZero"))]
    HalfAwayFromZero,
    /// To the nearest; a tie goes toward zero.
    #[doc(alias("HalfDown", "MidpointTowardZero"))]
    HalfTowardZero,
    /// To the nearest; a tie goes toward plus infinity, as when hardware adds a half and shifts.
    HalfCeiling,
    /// To the nearest; a tie goes toward minus infinity.
    HalfFloor,
    /// Truncates, as integer division does.
    #[doc(alias("Down", "ToZero", "Truncate"))]
    TowardZero,
    /// To the neighbour of greater magnitude.
    #[doc(alias("Up"))]
    AwayFromZero,
    /// Toward minus infinity, as an arithmetic right shift does.
    #[doc(alias("ToNegativeInfinity"))]
    Floor,
    /// Toward plus infinity.
    #[doc(alias("ToPositiveInfinity"))]
    Ceiling,
    /// An inexact result goes to its odd neighbour. A binary value rounded this way can be rounded
    /// again, to at least two bits fewer, with no double-rounding error.
    ToOdd,
    /// Never rounds: an inexact result is [`Error::Inexact`].
    Exact,
}

/// What truncation dropped, as a part of the last unit kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tail {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Tail {
    /// From the first bit dropped, and whether any later one was set.
    #[inline]
    pub(crate) const fn from_bits(half: bool, sticky: bool) -> Self {
        match (half, sticky) {
            (false, false) => Self::Zero,
            (false, true) => Self::BelowHalf,
            (true, false) => Self::Half,
            (true, true) => Self::AboveHalf,
        }
    }
}

impl Rounding {
    /// Every mode, in the order of declaration.
    pub const ALL: [Self; 11] = [
        Self::HalfEven,
        Self::HalfAwayFromZero,
        Self::HalfTowardZero,
        Self::HalfCeiling,
        Self::HalfFloor,
        Self::TowardZero,
        Self::AwayFromZero,
        Self::Floor,
        Self::Ceiling,
        Self::ToOdd,
        Self::Exact,
    ];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::HalfEven => "half_even",
            Self::HalfAwayFromZero => "half_away_from_zero",
            Self::HalfTowardZero => "half_toward_zero",
            Self::HalfCeiling => "half_ceiling",
            Self::HalfFloor => "half_floor",
            Self::TowardZero => "toward_zero",
            Self::AwayFromZero => "away_from_zero",
            Self::Floor => "floor",
            Self::Ceiling => "ceiling",
            Self::ToOdd => "to_odd",
            Self::Exact => "exact",
        }
    }

    #[inline(always)]
    pub(crate) const fn is_nearest(self) -> bool {
        use Rounding::*;
        matches!(self, HalfEven | HalfAwayFromZero | HalfTowardZero | HalfCeiling | HalfFloor)
    }

    /// Whether the magnitude goes up: at a tie for a nearest mode, and for any other mode whenever
    /// the result is inexact. `odd` is the parity of the truncated magnitude.
    #[inline(always)]
    pub(crate) const fn leans_away(self, negative: bool, odd: bool) -> bool {
        match self {
            Self::HalfEven => odd,
            Self::ToOdd => !odd,
            Self::HalfAwayFromZero | Self::AwayFromZero => true,
            Self::HalfTowardZero | Self::TowardZero | Self::Exact => false,
            Self::HalfCeiling | Self::Ceiling => !negative,
            Self::HalfFloor | Self::Floor => negative,
        }
    }

    /// The same lean for two's complement kernels, which start from the floor. Below zero, the
    /// floor is the neighbour away from zero, so both the parity and the answer flip.
    #[inline(always)]
    pub(crate) const fn leans_up(self, negative: bool, floor_is_odd: bool) -> bool {
        self.leans_away(negative, floor_is_odd ^ negative) ^ negative
    }

    /// Fails if the mode is `Exact` and the result is not.
    #[inline(always)]
    pub(crate) const fn permit(self, inexact: bool) -> Result<(), Error> {
        if matches!(self, Self::Exact) && inexact { Err(Error::Inexact) } else { Ok(()) }
    }

    /// Whether a truncated magnitude gains one unit.
    #[inline]
    pub(crate) const fn rounds_away(
        self,
        negative: bool,
        odd: bool,
        tail: Tail,
    ) -> Result<bool, Error> {
        match tail {
            Tail::Zero => Ok(false),
            _ if matches!(self, Self::Exact) => Err(Error::Inexact),
            Tail::BelowHalf if self.is_nearest() => Ok(false),
            Tail::AboveHalf if self.is_nearest() => Ok(true),
            _ => Ok(self.leans_away(negative, odd)),
        }
    }
}

/// The name in lower case, with underscores: `half_even`.
impl fmt::Display for Rounding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A mode's name in any letter case, with `_` or `-` or nothing between its words.
impl FromStr for Rounding {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let spells = |mode: &Self| {
            let rest = mode.name().split('_').enumerate().try_fold(text, |rest, (index, word)| {
                let rest = rest.strip_prefix(['_', '-']).filter(|_| index > 0).unwrap_or(rest);
                let (first, rest) = rest.split_at_checked(word.len())?;
                first.eq_ignore_ascii_case(word).then_some(rest)
            });
            rest == Some("")
        };
        Self::ALL
            .into_iter()
            .find(spells)
            .ok_or(ParseError::new(ParseErrorKind::UnknownRounding, 0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The kernels and the general path share this decision, so comparing them cannot check it.
    #[test]
    fn each_mode_rounds_as_its_table_says() {
        let values = [
            (2, Tail::Half),
            (3, Tail::Half),
            (2, Tail::AboveHalf),
            (-2, Tail::Half),
            (-2, Tail::BelowHalf),
        ];
        let table = [
            [2, 4, 3, -2, -2],
            [3, 4, 3, -3, -2],
            [2, 3, 3, -2, -2],
            [3, 4, 3, -2, -2],
            [2, 3, 3, -3, -2],
            [2, 3, 2, -2, -2],
            [3, 4, 3, -3, -3],
            [2, 3, 2, -3, -3],
            [3, 4, 3, -2, -2],
            [3, 3, 3, -3, -3],
        ];
        for (mode, row) in Rounding::ALL.into_iter().zip(table) {
            let round = |(truncated, tail): (i32, Tail)| {
                truncated
                    + truncated.signum()
                        * i32::from(
                            mode.rounds_away(truncated < 0, truncated % 2 != 0, tail).unwrap(),
                        )
            };
            assert_eq!(values.map(round), row, "{mode:?}");
        }
    }
}
