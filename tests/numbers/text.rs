//! Reading and printing.

use halfeven::ParseErrorKind::*;
use halfeven::Rounding::{AwayFromZero, Ceiling, Exact, HalfEven};
use halfeven::{
    Decimal, Error, Fixed, I16F16, I256, ParseError, ParseErrorKind, Storage, Ticks, U256, lit,
};
use proptest::prelude::*;
use reference::samples::{for_all, matching, number};
use reference::{Ratio, Subject, check, for_each_narrow_type, for_each_wide_type, text};

type Cents = Decimal<2>;

fn fault<T: std::fmt::Debug>(outcome: Result<T, ParseError>) -> (ParseErrorKind, usize) {
    let error = outcome.unwrap_err();
    (error.kind(), error.position())
}

#[test]
fn every_narrow_value_prints_as_the_reference_does() {
    fn test<T: Subject>() {
        T::all()
            .into_iter()
            .zip((0..4).cycle())
            .for_each(|(a, places)| check::text::write(a, places));
    }
    for_each_narrow_type!(test);
}

#[test]
fn wide_values_print_as_the_reference_does() {
    fn test<T: Subject>() {
        for_all(120, (number::<T>(), prop_oneof![0..8u16, 0..90u16]), |(a, places)| {
            check::text::write(a, places)
        });
    }
    for_each_wide_type!(test);
}

#[test]
fn any_text_reads_as_the_reference_does() {
    fn test<T: Subject>() {
        let well_formed = r"[-+]?0{0,3}([0-9]{0,4}|[0-9]{0,25})(\.([0-9]{0,5}|[0-9]{0,45}))?([eE][-+]?[0-9]{1,2})?";
        let inputs = prop_oneof![3 => matching(well_formed), 1 => matching(r"[-+0-9._eE é]{0,8}")];
        for_all(300, inputs, |input| check::text::read::<T>(&input, 10));
        for_all(
            60,
            (matching(r"-?(0[xob])?[01]{0,9}[0-9a-fA-F]?\.?[01]{0,70}[0-9a-f]{0,2}"), 2..=16u32),
            |(input, radix)| {
                check::text::read::<T>(&input, radix);
            },
        );
    }
    for_each_wide_type!(test);
}

#[test]
fn text_at_and_beside_a_tie_or_a_limit() {
    fn test<T: Subject>() {
        for_all(
            100,
            (number::<T>(), -1..=1, prop_oneof![0..24, Just(300)]),
            |(a, half_units, places)| {
                let target = &a.value() + &Ratio::new(half_units, &T::format().per_one * 2u8);
                let written = text::write(&target, 10, places, HalfEven).unwrap();
                for input in [text::trimmed(&written), &format!("{written}1")] {
                    check::text::read::<T>(input, 10);
                }
            },
        );
    }
    for_each_wide_type!(test);
}

#[test]
fn binary_octal_and_hex_are_exact_and_read_back() {
    fn test<const INT: u32, const FRAC: u32, S: Storage>() {
        for_all(200, (number::<Fixed<INT, FRAC, S>>(), 0..12usize), |(a, places)| {
            let exact = [(2, format!("{a:b}")), (8, format!("{a:o}")), (16, format!("{a:x}"))];
            for (radix, written) in exact {
                assert_eq!(
                    written,
                    text::trimmed(&text::write(&a.value(), radix, 256, Exact).unwrap())
                );
                assert_eq!(Fixed::from_str_radix(&written, radix), Ok(a));
            }
            let rounded = text::write(&a.value(), 16, places as i32, HalfEven).unwrap();
            assert_eq!(format!("{a:.places$X}"), rounded.to_uppercase());
            assert_eq!(Fixed::from_str_radix(&format!("{a:#o}"), 8), Ok(a));
        });
    }
    test::<1, 35, i64>();
    test::<4, 3, i8>();
    test::<0, 256, U256>();
    test::<256, 0, U256>();
    test::<130, 126, I256>();
}

#[test]
fn flags_work_as_for_a_float() {
    for (a, float) in [(lit!(-12.25), -12.25), (lit!(0.5), 0.5), (lit!(1500), 1500.0f64)] {
        let a: I16F16 = a;
        macro_rules! same {
            ($($format:literal),*) => { $(assert_eq!(format!($format, a), format!($format, float));)* };
        }
        same!(
            "{:9}",
            "{:<9}",
            "{:é^10}",
            "{:+}",
            "{:+09}",
            "{:<09}",
            "{:9.1}",
            "{:*<+9.3}",
            "{:^9.0}",
            "{:09.1}"
        );
        same!("{:e}", "{:12E}", "{:+012.2e}", "{:<9.0e}");
    }
    assert_eq!(format!("{:#010x}", I16F16::from_bits(-0x18000)), "-0x00001.8");
    assert_eq!(format!("{:>+7}", Cents::ONE.display_trimmed(2, Exact).unwrap()), "     +1");
    assert_eq!(Cents::ONE.display_significant(0, HalfEven).err(), Some(Error::NoDigits));
}

#[test]
fn errors_give_the_cause_and_the_byte() {
    let cases = [
        ("", Empty, 0),
        (" ", MissingDigits, 0),
        ("-", MissingDigits, 1),
        (".", MissingDigits, 1),
        ("1e", MissingDigits, 2),
        ("NaN", MissingDigits, 0),
        ("1_000", UnexpectedCharacter, 1),
        ("1.5 ", UnexpectedCharacter, 3),
        ("1.2.3", UnexpectedCharacter, 3),
        ("1.23045", TooManyPlaces, 5),
        ("12345e-4", TooManyPlaces, 3),
        ("1e17", Overflow, 0),
    ];
    for (input, kind, position) in cases {
        assert_eq!(fault(input.parse::<Cents>()), (kind, position), "{input:?}");
    }
    assert_eq!(fault(Cents::from_ascii(b"1\xff")), (UnexpectedCharacter, 1));
    assert_eq!(fault(I16F16::from_str_radix("1", 17)), (UnsupportedRadix, 0));
    assert_eq!("1,5".parse::<Cents>().unwrap_err().to_string(), "unexpected character at byte 1");
}

#[test]
fn a_megabyte_of_digits_is_read_to_its_last() {
    let zeros = "0".repeat(1 << 20);
    assert_eq!(Cents::parse_round(&format!("{zeros}0.125{zeros}1"), HalfEven), Ok(lit!(0.13)));
    assert_eq!(Cents::parse_round(&format!("0.125{zeros}"), HalfEven), Ok(lit!(0.12)));
    assert_eq!(format!("1{zeros}e-{}", zeros.len()).parse(), Ok(Cents::ONE));
    assert_eq!(format!("0.{zeros}1e{}", zeros.len() + 1).parse(), Ok(Cents::ONE));
    assert_eq!(fault(format!("1{zeros}").parse::<Cents>()), (Overflow, 0));
    assert_eq!(
        Ticks::<3>::parse_round(&format!("0.{}4", "3".repeat(1 << 20)), Ceiling).map(Ticks::raw),
        Ok(2)
    );
    assert_eq!(
        Cents::parse_round(&format!("1e-{}", "9".repeat(30)), AwayFromZero),
        Ok(Cents::EPSILON)
    );
}

#[test]
fn known_text_faults() {
    let read = |input: &str| input.parse::<Cents>().map(|value| value.to_string()).unwrap();
    assert_eq!([read(&format!("{:0>34}", "7.25")), read("007")], ["7.25", "7.00"]);
    assert_eq!(
        [read(&format!("{:0<30}", ".5")), read(&format!("{:0<35}", "64.20"))],
        ["0.50", "64.20"]
    );
    assert_eq!(
        fault(Cents::parse_round(&format!("{:1<37}x", "8."), HalfEven)),
        (UnexpectedCharacter, 37)
    );
    assert_eq!(Decimal::<3>::parse_round("-4.56789", HalfEven).map(Decimal::raw), Ok(-4568));
    assert_eq!(Decimal::<0>::parse_round("67.25", HalfEven).map(Decimal::raw), Ok(67));
    assert_eq!("7.25e4".parse::<Decimal<0>>().map(Decimal::raw), Ok(72500));
    assert_eq!(
        (fault("3e4294967298".parse::<Cents>()).0, read("0e4294967298").as_str()),
        (Overflow, "0.00")
    );
    assert_eq!(
        format!("{:.2} {:.2}", Decimal::<4>::from_raw(9971), Decimal::<3>::from_raw(-3)),
        "1.00 0.00"
    );
    assert_eq!(Decimal::<12>::from_raw(3).to_string(), "0.000000000003");
    assert_eq!(
        Fixed::<16, 16>::from_bits(6553).to_string().parse::<Fixed<16, 16>>().map(Fixed::raw),
        Ok(6553)
    );
}
