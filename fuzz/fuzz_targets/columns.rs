//! The column kernels and the prepared divisor, against the reference.

#![no_main]

use halfeven::{Decimal, I16F16, I32F32, Q15, Q31, Ticks};
use halfeven_fuzz::{Result, Unstructured, number};
use reference::{Subject, check};

fn test<A: Subject, B: Subject>(input: &mut Unstructured) -> Result<()> {
    let (mode, copies) = (input.arbitrary()?, input.int_in_range(1..=18)?);
    let pair = |_| Ok((number::<A>(input)?, number::<B>(input)?));
    let pairs: Vec<_> = (0..4).map(pair).collect::<Result<_>>()?;
    pairs.iter().for_each(|&(a, b)| check::slice::divisor(a, b));
    // Copies reach the vector loops, and cutting the column varies its tail.
    let (a, b): (Vec<_>, Vec<_>) = pairs.repeat(copies).into_iter().skip(copies % 4).unzip();
    check::slice::columns(&a, &b, mode);
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let tests = [
        test::<Q15, Q15>,
        test::<Q31, Q31>,
        test::<I16F16, I16F16>,
        test::<I32F32, I32F32>,
        test::<Decimal<2>, Decimal<2>>,
        test::<Decimal<8>, Decimal<11>>,
        test::<Decimal<12, u64>, Ticks<7, i32>>,
        test::<Decimal<18, i128>, Decimal<18, i128>>,
    ];
    let mut input = Unstructured::new(bytes);
    let _ = input.choose(&tests).and_then(|test| test(&mut input));
});
