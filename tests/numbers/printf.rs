//! `Printf` against the C library.

use halfeven::ParseErrorKind::{BadConversion, FieldTooLarge};
use halfeven::{Decimal, Printf, Ticks, lit};

#[cfg(all(unix, target_env = "gnu"))]
mod against_glibc {
    use std::ffi::{CStr, CString};

    use halfeven::{Decimal, Fixed, I256, Printf, Rounding};
    use proptest::prelude::*;
    use reference::samples::{for_all, matching};

    #[allow(unsafe_code)]
    fn snprintf(format: &str, value: f64) -> String {
        let (format, mut buffer) = (CString::new(format).unwrap(), [0u8; 512]);
        // SAFETY: the format has one conversion, which takes a double, and the length is the buffer's.
        unsafe { libc::snprintf(buffer.as_mut_ptr().cast(), buffer.len(), format.as_ptr(), value) };
        CStr::from_bytes_until_nul(&buffer).unwrap().to_str().unwrap().to_owned()
    }

    #[test]
    fn values_that_a_double_holds_print_the_same() {
        let format = r"(x|%%|é)?%[-+ #0]{0,3}([1-4]?[1-9])?(\.[0-3]?[0-9]?)?l?[fFeEgGaA](%%%%| y)?";
        let significand =
            prop_oneof![-(1i64 << 53)..1 << 53, -2000..2000i64, 1_999_990..2_000_010i64];
        for_all(
            20_000,
            (matching(format), significand, prop_oneof![-70..70, -4..4]),
            |(format, significand, exponent)| {
                let (value, printf) =
                    (significand as f64 * 2f64.powi(exponent), Printf::new(&format).unwrap());
                let binary = Fixed::<128, 128, I256>::from_f64(value, Rounding::Exact).unwrap();
                let (ours, theirs) = (printf.format(binary).to_string(), snprintf(&format, value));
                // When rounding carries %#g over to an exponent, glibc drops zeros that C requires.
                if format.contains('#')
                    && format.contains(['g', 'G'])
                    && theirs.to_lowercase().contains("1.e+")
                {
                    assert!(
                        ours.to_lowercase().contains("e+") && ours.contains("1."),
                        "{format} of {value}: {ours}"
                    );
                    return;
                }
                assert_eq!(ours, theirs, "{format} of {value:e}");
                if let Ok(decimal) = binary.convert::<Decimal<30, I256>>(Rounding::Exact) {
                    assert_eq!(printf.format(decimal).to_string(), theirs);
                }
            },
        );
    }
}

#[test]
fn values_that_no_double_holds_are_rounded_from_their_own_digits() {
    let print = |format, value: Decimal<3>| Printf::new(format).unwrap().format(value).to_string();
    assert_eq!(
        [print("%06.02f", lit!(123.456)), print("%06.02f", lit!(1.5))],
        ["123.46", "001.50"]
    );
    assert_eq!([print("%.2f", lit!(2.675)), print("%.2Lf", lit!(-0.001))], ["2.68", "-0.00"]);
    assert_eq!(
        [print("%a", lit!(0.1)), print("%#g", lit!(999999.5))],
        ["0x1.999999999999ap-4", "1.00000e+06"]
    );
    let third = Printf::new("%.4096f").unwrap().format(Ticks::<3>::from_raw(1)).to_string();
    assert_eq!(third, format!("0.{}", "3".repeat(Printf::LIMIT)));
}

#[test]
fn bad_formats_are_errors() {
    let cases = [
        ("", BadConversion, 0),
        ("100%%", BadConversion, 5),
        ("%", BadConversion, 1),
        ("%5d", BadConversion, 2),
        ("%*f", BadConversion, 1),
        ("%.-1f", BadConversion, 2),
        ("%é", BadConversion, 1),
        ("%f and %f", BadConversion, 7),
        ("%f%", BadConversion, 2),
        ("%4097f", FieldTooLarge, 1),
        ("%.99999999999999999999999f", FieldTooLarge, 2),
    ];
    for (format, kind, position) in cases {
        assert_eq!(
            Printf::new(format).map_err(|error| (error.kind(), error.position())),
            Err((kind, position))
        );
    }
}
