//! The fractional multiplies of x86 and Arm.

use halfeven::machine::{arm, x86};
use halfeven::{Fixed, Q15, Storage};
use reference::samples::{for_all, number};
use reference::{BigInt, Subject};

#[cfg(target_arch = "x86_64")]
#[test]
#[allow(unsafe_code)]
fn pmulhrsw_matches_the_instruction() {
    use std::arch::x86_64::{_mm_extract_epi16, _mm_mulhrs_epi16, _mm_set1_epi16};

    #[target_feature(enable = "ssse3")]
    fn instruction(a: i16, b: i16) -> i16 {
        _mm_extract_epi16::<0>(_mm_mulhrs_epi16(_mm_set1_epi16(a), _mm_set1_epi16(b))) as i16
    }

    assert!(is_x86_feature_detected!("ssse3"));
    for b in [i16::MIN, -16384, -12345, -1, 0, 1, 3, 8192, 16384, 23170, i16::MAX] {
        for a in i16::MIN..=i16::MAX {
            // SAFETY: the assertion above found SSSE3.
            let expected = unsafe { instruction(a, b) };
            assert_eq!(
                x86::pmulhrsw(Q15::from_bits(a), Q15::from_bits(b)).raw(),
                expected,
                "{a} × {b}"
            );
        }
    }
}

#[cfg(target_arch = "aarch64")]
#[test]
#[allow(unsafe_code)]
fn the_arm_pair_matches_the_instructions() {
    macro_rules! check {
        ($type:ty, $($function:path: $instruction:literal),*) => {$(
            let check = |(a, b): ($type, $type)| {
                let (product, status): (i64, u64);
                // SAFETY: it touches only the registers that are named, and the status flags, which asm may change.
                unsafe {
                    std::arch::asm!(
                        "msr fpsr, xzr", $instruction, "mrs {status}, fpsr",
                        inout("v0") i64::from(a.raw()) => product, in("v1") i64::from(b.raw()), status = out(reg) status,
                    );
                }
                let outcome = $function(a, b);
                assert_eq!((outcome.value, outcome.saturated), (<$type>::from_bits(product as _), status >> 27 & 1 == 1));
            };
            check((<$type>::MIN, <$type>::MIN));
            for_all(50_000, (number(), number()), check);
        )*};
    }
    check!(Q15, arm::sqdmulh: "sqdmulh h0, h0, h1", arm::sqrdmulh: "sqrdmulh h0, h0, h1");
    check!(halfeven::Q31, arm::sqdmulh: "sqdmulh s0, s0, s1", arm::sqrdmulh: "sqrdmulh s0, s0, s1");
}

/// Arm's definition: double the product, add the rounding constant, keep the high half, saturate.
#[test]
fn the_arm_pair_follows_its_definition() {
    fn test<const FRAC: u32, S: Storage>() {
        let (format, number) = (Fixed::<1, FRAC, S>::format(), number::<Fixed<1, FRAC, S>>);
        let check = |(a, b)| {
            for (outcome, constant) in
                [(arm::sqdmulh(a, b), 0), (arm::sqrdmulh(a, b), 1u64 << FRAC)]
            {
                let high: BigInt = (a.count() * b.count() * 2u8 + constant) >> (FRAC + 1);
                assert_eq!(
                    (outcome.value.count(), outcome.saturated),
                    (format.saturate(&high), !format.holds(&high))
                );
            }
        };
        check((Fixed::MIN, Fixed::MIN));
        for_all(5000, (number(), number()), check);
    }
    test::<15, i16>();
    test::<31, i32>();
}

/// Halving an odd count is always a tie.
#[test]
fn half_even_removes_the_bias_over_ties() {
    let bias_in_half_units = |multiply: fn(Q15, Q15) -> Q15| -> i32 {
        let error = |count: i16| {
            2 * i32::from(multiply(Q15::from_bits(count), halfeven::lit!(0.5)).raw())
                - i32::from(count)
        };
        (1..=i16::MAX).step_by(2).map(error).sum()
    };
    assert_eq!(bias_in_half_units(x86::pmulhrsw), 16_384);
    assert_eq!(bias_in_half_units(|a, b| arm::sqrdmulh(a, b).value), 16_384);
    assert_eq!(bias_in_half_units(|a, b| a * b), 0);
}
