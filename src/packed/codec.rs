//! Digits to and from packed and zoned bytes, eight bytes at a time.

use super::{FieldError, FieldErrorKind};
use crate::int::{Known, POWERS_OF_TEN};
use crate::text::{eight_digits, sixteen_digits};

pub const UNSIGNED: u8 = 0xf;

/// The sign that a result is given: C for plus, and D for minus.
#[inline(always)]
pub fn sign_of(negative: bool) -> u8 {
    0xc + u8::from(negative)
}

const fn repeated(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// Whether a packed sign, or the zone of an EBCDIC digit that carries one, is minus.
#[inline(always)]
pub fn is_minus(sign: u8) -> Option<bool> {
    (sign >= 0xa).then_some((1u16 << 0xb | 1 << 0xd) >> (sign & 0xf) & 1 == 1)
}

/// Up to eight bytes, the last in the lowest. Loads that overlap cover each length.
#[inline(always)]
pub fn load(bytes: &[u8]) -> u64 {
    if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u64::from(u32::from_be_bytes(first)) << (8 * (bytes.len() - 4))
            | u64::from(u32::from_be_bytes(last))
    } else if let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) {
        let three = u32::from_be_bytes([0, first, bytes[bytes.len() / 2], last]);
        u64::from(three >> (8 * (3 - bytes.len())))
    } else {
        0
    }
}

/// The inverse of [`load`].
#[inline(always)]
pub fn store(bytes: &mut [u8], word: u64) {
    let length = bytes.len();
    if length >= 4 {
        bytes[..4].copy_from_slice(&((word >> (8 * (length - 4))) as u32).to_be_bytes());
        bytes[length - 4..].copy_from_slice(&(word as u32).to_be_bytes());
    } else {
        bytes.iter_mut().rev().zip(word.to_le_bytes()).for_each(|(slot, byte)| *slot = byte);
    }
}

/// A bit in each nibble that is above 9.
#[inline(always)]
fn bad_nibbles(word: u64) -> u64 {
    word & (word << 1 | word << 2) & repeated(0x88)
}

/// The number whose digits, in `radix`, are the bytes of `word`. Each step takes from a pair of groups the
/// excess of its binary weight.
#[inline(always)]
fn join(mut word: u64, radix: u64) -> u64 {
    word -= (word >> 8 & 0x00ff_00ff_00ff_00ff) * ((1 << 8) - radix);
    word -= (word >> 16 & 0x0000_ffff_0000_ffff) * ((1 << 16) - radix.pow(2));
    word - (word >> 32) * ((1 << 32) - radix.pow(4))
}

/// Folds `bytes` by words that end at multiples of eight bytes from the right, and have each byte XOR `zero`. `piece` takes
/// one and whether it is the last, and gives its value, the power of ten that it spans if it is whole, and bits in its bad
/// bytes.
#[inline(always)]
fn read(
    bytes: &[u8],
    zero: u8,
    piece: impl Fn(u64, bool) -> (u64, u64, u64),
) -> Result<u128, FieldError> {
    let bad_digit = |end: usize, bad: u64| {
        FieldError::new(FieldErrorKind::BadDigit, end - 1 - bad.ilog2() as usize / 8)
    };
    let word = |whole: &[u8; 8]| u64::from_be_bytes(*whole) ^ repeated(zero);
    let (Some(first), Some(last), 9..) = (bytes.first_chunk(), bytes.last_chunk(), bytes.len())
    else {
        let zeros = repeated(zero).unbounded_shr(64 - 8 * bytes.len() as u32);
        let (value, _, bad) = piece(load(bytes) ^ zeros, true);
        return if bad == 0 { Ok(value.into()) } else { Err(bad_digit(bytes.len(), bad)) };
    };
    let mut end = (bytes.len() - 1) % 8 + 1;
    let (head, _, bad) = piece(word(first) >> (64 - 8 * end), false);
    let (tail, tail_span, bad_tail) = piece(word(last), true);
    if bad != 0 {
        return Err(bad_digit(end, bad));
    }
    let mut magnitude = u128::from(head);
    if bytes.len() > 16 {
        for whole in bytes[end..bytes.len() - 8].as_chunks().0 {
            let (value, span, bad) = piece(word(whole), false);
            end += 8;
            if bad != 0 {
                return Err(bad_digit(end, bad));
            }
            magnitude = magnitude * u128::from(span) + u128::from(value);
        }
    }
    if bad_tail != 0 {
        return Err(bad_digit(bytes.len(), bad_tail));
    }
    Ok(magnitude * u128::from(tail_span) + u128::from(tail))
}

/// The value of the half bytes before the last `sign_bits`, which are 0 or 4. There are at most 38 besides leading zeros.
#[inline(always)]
pub fn read_nibbles(bytes: &[u8], sign_bits: u32) -> Result<u128, FieldError> {
    read(
        bytes,
        0,
        #[inline(always)]
        |word, is_last| {
            let sign_bits = if is_last { sign_bits } else { 0 };
            let digits = word >> sign_bits;
            let pairs = digits - (digits >> 4 & repeated(0x0f)) * 6;
            (
                join(pairs, 100),
                if sign_bits == 0 { 10u64.pow(16) } else { 10u64.pow(15) },
                bad_nibbles(digits) << sign_bits,
            )
        },
    )
}

/// The sign and the magnitude of a packed field that is not empty.
#[inline(always)]
pub fn read_packed(bytes: &[u8]) -> Result<(bool, u128), FieldError> {
    let magnitude = read_nibbles(bytes, 4)?;
    let last = bytes.len() - 1;
    Ok((
        is_minus(bytes[last] & 0xf).ok_or(FieldError::new(FieldErrorKind::BadSign, last))?,
        magnitude,
    ))
}

/// The value of up to 38 bytes that are each a digit added to `zero`.
#[inline(always)]
pub fn read_zoned(bytes: &[u8], zero: u8) -> Result<u128, FieldError> {
    read(
        bytes,
        zero,
        #[inline(always)]
        |digits, _| {
            (
                join(digits & repeated(0x0f), 10),
                100_000_000,
                digits & repeated(0xf0) | bad_nibbles(digits),
            )
        },
    )
}

/// The last `count` digits of `rest`, which loses them.
#[inline(always)]
fn take_digits(rest: &mut u128, count: usize) -> u64 {
    let (power, whole) = (POWERS_OF_TEN[count], core::mem::take(rest));
    if whole < power {
        return whole as u64;
    }
    let (high, low) = Known(power).div_rem(whole);
    *rest = high;
    low as u64
}

/// Fills a packed field with a magnitude that fits it.
#[inline(always)]
pub fn write_packed(bytes: &mut [u8], magnitude: u128, sign: u8) {
    write_nibbles(bytes, magnitude, Some(sign));
}

/// The same, with or without a sign.
#[inline(always)]
pub fn write_nibbles(bytes: &mut [u8], mut magnitude: u128, sign: Option<u8>) {
    /// Eight digits in bytes, the last in the lowest, as eight nibbles.
    #[inline(always)]
    fn squeeze(digits: u64) -> u64 {
        let pairs = (digits | digits >> 4) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs | pairs >> 8) & 0x0000_ffff_0000_ffff;
        (fours | fours >> 16) & 0xffff_ffff
    }
    let with_sign = |nibbles: u64| sign.map_or(nibbles, |sign| nibbles << 4 | u64::from(sign));
    if bytes.len() <= 4 {
        return store(bytes, with_sign(squeeze(eight_digits(magnitude as u32).swap_bytes())));
    }
    for (index, piece) in bytes.rchunks_mut(8).enumerate() {
        let group = if index == 0 && sign.is_some() {
            take_digits(&mut magnitude, 15)
        } else {
            take_digits(&mut magnitude, 16)
        };
        let digits = sixteen_digits(group).swap_bytes();
        let nibbles = squeeze((digits >> 64) as u64) << 32 | squeeze(digits as u64);
        store(piece, if index == 0 { with_sign(nibbles) } else { nibbles });
    }
}

/// Fills `bytes` with the digits of a magnitude that fits them, each added to `zero`.
#[inline(always)]
pub fn write_zoned(bytes: &mut [u8], mut magnitude: u128, zero: u8) {
    if bytes.len() <= 8 {
        return store(bytes, eight_digits(magnitude as u32).swap_bytes() | repeated(zero));
    }
    for piece in bytes.rchunks_mut(16) {
        let digits = sixteen_digits(take_digits(&mut magnitude, 16)).swap_bytes();
        let (upper, lower) = piece.split_at_mut(piece.len().saturating_sub(8));
        store(upper, (digits >> 64) as u64 | repeated(zero));
        store(lower, digits as u64 | repeated(zero));
    }
}
