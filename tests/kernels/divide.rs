//! The five division methods.

use halfeven::divide::{self, DivideError, Method, Radix};
use halfeven::{Decimal, Fixed, Storage};
use proptest::prelude::*;
use reference::samples::{for_all, number};
use reference::{BigInt, Subject, check};

#[test]
fn every_unsigned_division_up_to_8_bits() {
    (0..=8).for_each(check::divide::every_division_of_words_of);
}

#[test]
fn every_step_and_every_refusal_up_to_5_bits() {
    for bits in 0..=5 {
        for (dividend, divisor) in
            (0..1 << (2 * bits)).flat_map(|n| (0..1 << bits).map(move |d| (n, d)))
        {
            check::divide::unsigned(dividend, divisor, bits);
            check::divide::signed(
                dividend as i128 - (1 << (2 * bits)) / 2,
                divisor as i64 - (1 << bits) / 2,
                bits.max(1) - 1,
            );
        }
    }
}

#[test]
fn integers_of_every_size() {
    let word = || number::<Decimal<0, u64>>().prop_map(Decimal::raw);
    let bits = prop_oneof![0..=64u32, prop::sample::select(vec![18, 24, 32, 35, 36, 48, 64])];
    for_all(
        6000,
        (word(), word(), word(), bits, any::<[bool; 2]>()),
        |(quotient, divisor, remainder, bits, signs)| {
            let quotient = u128::from(quotient) >> (64 - bits);
            for remainder in
                [0, remainder.checked_rem(divisor).unwrap_or(0), divisor.saturating_sub(1), divisor]
            {
                let dividend = quotient * u128::from(divisor) + u128::from(remainder);
                check::divide::unsigned(dividend, divisor, bits);
                let (dividend, divisor) = (
                    dividend as i128 ^ -i128::from(signs[0]),
                    divisor as i64 ^ -i64::from(signs[1]),
                );
                check::divide::signed(dividend, divisor, bits.min(63));
            }
        },
    );
}

#[test]
fn fractions_of_every_classic_word_size() {
    fn test<const INT: u32, const DOUBLE: u32, const FRAC: u32, D: Storage, S: Storage>() {
        let word = number::<Fixed<INT, FRAC, S>>;
        for_all(
            1500,
            (number::<Fixed<INT, DOUBLE, D>>(), word(), word(), -3..=3),
            |(any, divisor, quotient, step)| {
                let near_exact: BigInt = ((quotient.count() * divisor.count()) << INT) + step;
                for dividend in [any, Fixed::wrapping(&near_exact)] {
                    let expected = check::divide::truncated(
                        &(dividend.count() >> INT),
                        &divisor.count(),
                        FRAC,
                    );
                    for &method in Method::ALL {
                        let outcome = divide::fractional(dividend, divisor, method)
                            .map(|(q, r)| (q.count(), r.count()));
                        assert_eq!(outcome, expected, "{dividend} / {divisor} by {method:?}");
                    }
                }
            },
        );
    }
    test::<1, 1, 0, i8, i8>();
    test::<1, 15, 7, i16, i8>();
    test::<1, 35, 17, i64, i32>();
    test::<1, 47, 23, i64, i32>();
    test::<1, 63, 31, i64, i32>();
    test::<0, 70, 35, u128, u64>();
    test::<1, 71, 35, i128, i64>();
    test::<1, 95, 47, i128, i64>();
    test::<1, 127, 63, i128, i64>();
    test::<0, 128, 64, u128, u64>();
}

#[test]
fn too_many_quotient_bits_are_refused() {
    assert_eq!(divide::unsigned(1, 1, 65, Method::Wide), Err(DivideError::TooManyBits));
    assert_eq!(divide::signed(1, 1, 64, Method::Wide), Err(DivideError::TooManyBits));
    assert_eq!(
        DivideError::TooManyBits.to_string(),
        "a quotient has at most 64 bits, or 63 and a sign"
    );
    assert_eq!(Method::default(), Method::Wide);
}

#[test]
fn a_trace_can_start_midway() {
    // 1000 = 142 × 7 + 6. The three steps left bring down the bits 0, 0, 0 onto a remainder of 6.
    let mut steps = divide::steps(1000, 7, 8, Method::Restoring).unwrap();
    assert_eq!(
        (steps.nth(4).map(|step| (step.quotient, step.remainder, step.bits_left)), steps.len()),
        (Some((17, 6, 3)), 3)
    );
    let hex = "\
step  digit  quotient  remainder
   6     +1        23         +5
   7     +1        47         +3
   8     +0        8e         +6
 end               8e         +6
";
    assert_eq!(steps.trace(Radix::Hex).to_string(), hex);
}

#[test]
fn a_trace_pads_its_registers_to_their_words() {
    let steps = divide::steps(3, 1 << 35, 1, Method::NonRestoring).unwrap();
    let octal = "\
step  digit  quotient      remainder
   1     +1         1  -377777777775
 end                0  +000000000003
";
    assert_eq!(steps.trace(Radix::Octal).to_string(), octal);
    // On its way to 255, this quotient is 256, which needs a ninth digit.
    let overshoot =
        divide::steps(7 * 256 - 1, 7, 8, Method::Srt4).unwrap().trace(Radix::Binary).to_string();
    assert!(overshoot.ends_with(" end         011111111       +110\n"), "{overshoot}");
    let binary = divide::steps(1, 1, 9, Method::Srt4).unwrap().trace(Radix::Binary).to_string();
    assert!(binary.ends_with(" end         000000001         +0\n"), "{binary}");
}
