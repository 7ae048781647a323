//! The reciprocal and the inverse square root of the Nintendo 64's signal processor.
//!
//! `input` is a sign-extended lane, or for an L form after an H one, that instruction's half above the lane. The lane
//! takes the low half of the result, and the next H instruction reads the high half.
//!
//! ```
//! use halfeven::machine::rsp;
//!
//! assert_eq!((rsp::vrcp(2), rsp::vrsq(4), rsp::vrcp(0)), (0x3fff_e000, 0x3fff_e000, 0x7fff_ffff));
//! ```

/// Builds a table of 512 results of 17 bits, without their leading ones.
macro_rules! table {
    (|$index:ident| $result:expr) => {{
        let (mut table, mut $index) = ([0; 512], 0u64);
        while $index < 512 {
            (table[$index as usize], $index) = ($result as u16, $index + 1);
        }
        table
    }};
}

/// By the 9 bits after a leading one.
static RECIPROCALS: [u16; 512] =
    table!(|index| if index == 0 { 0xffff } else { ((1 << 34) / (512 + index) + 1) >> 8 });

/// By whether the exponent is odd, and then the 8 bits after a leading one.
static INVERSE_ROOTS: [u16; 512] =
    table!(|index| (((1 << 42) - 1) / ((256 + index % 256) << (index / 256))).isqrt());

/// `look_up` takes the magnitude's exponent and the 9 bits after its leading one, and gives an entry and its shift.
#[inline(always)]
fn estimate(input: u32, look_up: impl FnOnce(u32, usize) -> (u16, u32)) -> u32 {
    let value = input as i32;
    match value {
        0 => 0x7fff_ffff,
        -32768 => 0xffff_0000,
        _ => {
            // A long input is inverted, and not negated.
            let magnitude = value.unsigned_abs() - u32::from(value < -32768);
            let zeros = magnitude.leading_zeros();
            let (entry, shift) = look_up(31 - zeros, (magnitude << zeros >> 22) as usize % 512);
            ((1 << 16 | u32::from(entry)) << 14 >> shift) ^ (value >> 31) as u32
        }
    }
}

/// VRCP and VRCPL: about 2<sup>31</sup> / `input`.
///
/// ```
/// use halfeven::machine::rsp;
///
/// assert_eq!((rsp::vrcp(1), rsp::vrcp(256)), (0x7fff_c000, 0x007f_ffc0)); // each a little short
/// ```
#[inline]
pub fn vrcp(input: u32) -> u32 {
    estimate(input, |exponent, fraction| (RECIPROCALS[fraction], exponent))
}

/// VRSQ and VRSQL: about 2<sup>31</sup> / √`input`.
///
/// ```
/// use halfeven::machine::rsp;
///
/// assert_eq!((rsp::vrsq(1), rsp::vrsq(256)), (0x7fff_c000, 0x07ff_fc00)); // each a little short
/// ```
#[inline]
pub fn vrsq(input: u32) -> u32 {
    estimate(input, |exponent, fraction| {
        (INVERSE_ROOTS[exponent as usize % 2 * 256 + fraction / 2], exponent / 2)
    })
}
