//! PostgreSQL's binary NUMERIC, by definition.

use crate::{BigInt, Ratio};

/// The value of a well-formed, finite NUMERIC.
pub fn value(bytes: &[u8]) -> Option<Ratio> {
    let words: Option<Vec<u16>> =
        bytes.chunks(2).map(|pair| pair.try_into().ok().map(u16::from_be_bytes)).collect();
    let words = words?;
    let (&[count, weight, sign @ (0 | 0x4000), _], groups) = words.split_first_chunk()? else {
        return None;
    };
    let digits = groups.iter().fold(BigInt::ZERO, |digits, &group| digits * 10_000 + group);
    let scale = Ratio::whole(10_000).pow(i32::from(weight as i16) + 1 - groups.len() as i32);
    let well_formed =
        groups.len() == usize::from(count) && groups.iter().all(|&group| group < 10_000);
    well_formed.then(|| &Ratio::whole(if sign == 0 { digits } else { -digits }) * &scale)
}
