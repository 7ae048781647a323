//! The perspective divide of the PlayStation's geometry engine, as in RTPS and RTPT.

const GREATEST: u32 = 0x1ffff;

/// The first estimate of a reciprocal, for each rounded top 9 bits of a divisor from 256 up.
static SEEDS: [u16; 257] = {
    let (mut seeds, mut index) = ([257; 257], 0);
    while index < 256 {
        (seeds[index], index) =
            (((1u32 << 18) / (index as u32 + 256)).div_ceil(2) as u16, index + 1);
    }
    seeds
};

/// The result of the divide.
///
/// ```
/// use halfeven::machine::gte;
///
/// let (far, near) = (gte::divide(256, 512), gte::divide(256, 100));
/// assert_eq!((far.quotient, far.overflow), (0x8000, false));
/// assert_eq!((near.quotient, near.overflow), (0x1ffff, true));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Outcome {
    /// 17 bits, of which 16 are after the point.
    pub quotient: u32,
    /// Whether to set bit 17 of FLAG, because H is at least twice SZ3.
    pub overflow: bool,
}

/// H / SZ3 by a table and one step of Newton's method, which can be a few units from the true quotient.
///
/// ```
/// use halfeven::machine::gte;
///
/// assert_eq!(gte::divide(5, 3).quotient, 0x1aaaa);
/// assert!(gte::divide(6, 3).overflow);
/// ```
#[inline]
pub fn divide(h: u16, sz3: u16) -> Outcome {
    if h / 2 >= sz3 {
        return Outcome { quotient: GREATEST, overflow: true };
    }
    let shift = sz3.leading_zeros();
    let (n, d) = (u64::from(h) << shift, u32::from(sz3 << shift | 1 << 15));
    let seed = u32::from(SEEDS[((d + 64) >> 7) as usize - 256]);
    let correction = ((1 << 25) + 128 - d * seed) >> 8;
    let reciprocal = (correction * seed + 128) >> 8;
    Outcome {
        quotient: GREATEST.min(((n * u64::from(reciprocal) + (1 << 15)) >> 16) as u32),
        overflow: false,
    }
}
