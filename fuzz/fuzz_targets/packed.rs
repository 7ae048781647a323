//! COBOL's fields, against the reference.

#![no_main]

use halfeven_fuzz::{Result, Unstructured, fuzz_any_type};
use reference::packed::Picture;
use reference::{BigInt, Subject, check};

fn test<T: Subject>(mut input: Unstructured) -> Result<()> {
    let picture = Picture::of(input.arbitrary()?);
    // Changes to a good field reach further than bytes from nowhere.
    let mut bytes = picture.write(&BigInt::ZERO);
    bytes
        .iter_mut()
        .rev()
        .zip(input.peek_bytes(input.len()).unwrap_or_default())
        .for_each(|(byte, change)| *byte ^= change);
    check::packed::read::<T>(picture, &bytes);
    let other = T::wrapping(&BigInt::from_signed_bytes_le(input.take_rest()));
    check::packed::write(picture, picture.field().read(&bytes).unwrap_or(other));
    Ok(())
}

fuzz_any_type!(test);
