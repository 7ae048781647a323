//! The division methods and their steps.

use halfeven::divide::{self, DivideError, Method};
use num_integer::Integer;

use crate::BigInt;
use crate::samples::thinning;

/// The truncated quotient and the remainder, if the quotient's magnitude fits `bits` bits.
pub fn truncated(
    dividend: &BigInt,
    divisor: &BigInt,
    bits: u32,
) -> Result<(BigInt, BigInt), DivideError> {
    if *divisor == BigInt::ZERO {
        return Err(DivideError::DivisionByZero);
    }
    let (quotient, remainder) = dividend.div_rem(divisor);
    if quotient.bits() > bits.into() {
        Err(DivideError::Overflow)
    } else {
        Ok((quotient, remainder))
    }
}

/// Every method, and every step of those that have steps. Requires `bits` up to 64.
pub fn unsigned(dividend: u128, divisor: u64, bits: u32) {
    let expected = truncated(&dividend.into(), &divisor.into(), bits);
    let expected = expected
        .map(|(quotient, remainder)| (quotient.try_into().unwrap(), remainder.try_into().unwrap()));
    for &method in Method::ALL {
        assert_eq!(
            divide::unsigned(dividend, divisor, bits, method),
            expected,
            "{dividend} / {divisor} by {method:?}"
        );
        let steps = divide::steps(dividend, divisor, bits, method);
        let (digits, radix): (&[i8], i32) = match method {
            Method::Restoring => (&[0, 1], 2),
            Method::NonRestoring => (&[-1, 1], 2),
            Method::Srt4 => (&[-2, -1, 0, 1, 2], 4),
            _ => {
                assert_eq!(steps.err(), Some(DivideError::NotBitSerial));
                continue;
            }
        };
        assert_eq!(steps.clone().map(divide::Steps::finish), expected);
        let mut quotient = BigInt::ZERO;
        for step in steps.into_iter().flatten() {
            quotient = quotient * radix + step.digit;
            assert!(
                digits.contains(&step.digit)
                    && step.remainder.unsigned_abs() <= u128::from(divisor),
                "{step:?}"
            );
            assert_eq!(BigInt::from(step.quotient), quotient);
            assert_eq!(
                &quotient * divisor + step.remainder,
                BigInt::from(dividend) >> step.bits_left
            );
        }
    }
}

/// Every dividend that passes the divide check, and the first that does not.
pub fn every_division_of_words_of(bits: u32) {
    for divisor in (0..1u64 << bits).step_by(thinning() as usize) {
        for &method in Method::ALL {
            for dividend in 0..divisor << bits {
                let outcome = divide::unsigned(dividend.into(), divisor, bits, method);
                assert_eq!(
                    outcome,
                    Ok((dividend / divisor, dividend % divisor)),
                    "{dividend} / {divisor} by {method:?}"
                );
            }
        }
        unsigned((divisor << bits).into(), divisor, bits);
    }
}

/// Every method. Requires `bits` up to 63.
pub fn signed(dividend: i128, divisor: i64, bits: u32) {
    let expected = truncated(&dividend.into(), &divisor.into(), bits);
    for &method in Method::ALL {
        let outcome =
            divide::signed(dividend, divisor, bits, method).map(|(q, r)| (q.into(), r.into()));
        assert_eq!(outcome, expected, "{dividend} / {divisor} by {method:?}");
    }
}
