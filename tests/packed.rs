//! Packed and zoned fields.

use std::fmt::Write;
use std::process::Command;

use halfeven::Rounding::Exact;
use halfeven::packed::{Charset, Field, FieldError, FieldErrorKind, Sign};
use halfeven::{Decimal, I16F16, I256, dec, lit};
use proptest::prelude::*;
use reference::packed::{Picture, SIGNS};
use reference::samples::{for_all, number};
use reference::{BigInt, Ratio, Subject, check, text};

/// A count that the picture holds, of any length.
fn count_for(picture: Picture, bits: i128, shorter: usize) -> BigInt {
    let count = BigInt::from(bits)
        % BigInt::from(10).pow((picture.digits - shorter % picture.digits) as u32);
    if picture.sign == Sign::Absent { count.magnitude().clone().into() } else { count }
}

#[test]
fn every_layout_agrees_with_the_reference() {
    fn test<T: Subject>() {
        let damage = prop::option::of((any::<usize>(), any::<u8>()));
        let shorter = prop_oneof![Just(0), 0..38usize];
        for_all(
            1500,
            (any::<[u8; 4]>(), any::<i128>(), shorter, damage, number::<T>()),
            |(shape, bits, shorter, damage, value)| {
                let picture = Picture::of(shape);
                let mut bytes = picture.write(&count_for(picture, bits, shorter));
                if let Some((position, byte)) = damage {
                    bytes[position % picture.field().size()] = byte;
                }
                check::packed::read::<T>(picture, &bytes);
                check::packed::write(picture, picture.field().read(&bytes).unwrap_or(value));
            },
        );
    }
    test::<Decimal<2>>();
    test::<Decimal<0, u8>>();
    test::<Decimal<4, i128>>();
    test::<Decimal<38, I256>>();
    test::<I16F16>();
}

#[test]
fn every_byte_is_tried_at_both_ends_of_every_layout() {
    for shape in (0..4).flat_map(|charset| {
        (0..5).flat_map(move |sign| [0, 1, 8].map(|digits| [digits, 0, charset, sign]))
    }) {
        let picture = Picture::of(shape);
        for (position, byte) in [0, picture.field().size() - 1]
            .into_iter()
            .flat_map(|position| (0..=255).map(move |byte| (position, byte)))
        {
            let mut bytes = picture.write(&7.into());
            bytes[position] = byte;
            check::packed::read::<Decimal<0>>(picture, &bytes);
        }
    }
}

#[test]
fn an_error_has_its_cause_and_its_byte() {
    use FieldErrorKind::*;
    fn cause<T: std::fmt::Debug>(result: Result<T, FieldError>) -> (FieldErrorKind, usize) {
        result.map_err(|error| (error.kind(), error.position())).unwrap_err()
    }
    let (packed, zoned) = (
        Field::packed(6, 3).unwrap(),
        Field::zoned(5, 3, Charset::Ascii, Sign::TrailingSeparate).unwrap(),
    );
    assert_eq!(cause(packed.read_dyn(&[0x01, 0x23, 0x4c])), (WrongLength, 3));
    assert_eq!(cause(packed.read_dyn(&[0x01, 0x23, 0xa5, 0x6c])), (BadDigit, 2));
    assert_eq!(cause(packed.read_dyn(&[0x01, 0x23, 0x45, 0x67])), (BadSign, 3));
    assert_eq!(cause(packed.read_dyn(&[0x11, 0x23, 0x45, 0x6c])), (TooManyDigits, 0));
    assert_eq!(cause(packed.read::<Decimal<1>>(&[0x01, 0x23, 0x45, 0x0c])), (TooManyPlaces, 2));
    assert_eq!(
        cause(packed.read::<Decimal<3, i16>>(&[0x00, 0x99, 0x00, 0x0c])),
        (TooManyDigits, 1)
    );
    assert_eq!(cause(zoned.read::<Decimal<1>>(b"12340-")), (TooManyPlaces, 3));
    assert_eq!(cause(zoned.read_dyn(b" 2340-")), (BadDigit, 0));
    assert_eq!(cause(zoned.read_dyn(b"12340 ")), (BadSign, 5));
    assert_eq!(cause(zoned.write(100, &mut [0; 6])), (TooManyDigits, 0));
    assert_eq!(cause(zoned.write(dec!(0.0005), &mut [0; 6])), (TooManyPlaces, 4));
    assert_eq!(cause(zoned.write(1, &mut [0; 7])), (WrongLength, 6));
    let unsigned = Field::packed_unsigned(1, 0).unwrap();
    assert_eq!(
        unsigned.read_dyn(&[0x1d]).unwrap_err().to_string(),
        "a negative value in an unsigned field at byte 0"
    );
    assert_eq!(packed.read::<Decimal<1>>(&[0, 0, 0, 0x0d]), Ok(lit!(0)));
    assert_eq!(
        [(0, 0), (39, 0), (1, 39), (1, -39)].map(|(digits, scale)| Field::packed(digits, scale)),
        [None; 4]
    );
}

#[test]
fn an_unsigned_field_takes_any_sign_but_no_value_below_zero() {
    use FieldErrorKind::{BadDigit, Negative};
    let zoned = |charset| Field::zoned(3, 0, charset, Sign::Absent).unwrap();
    let cases: [(Field, &[u8], _); 10] = [
        (zoned(Charset::Ebcdic), &[0xf1, 0xf2, 0xc3], Ok(123)),
        (zoned(Charset::Ebcdic), &[0xf1, 0xf2, 0xd3], Err((Negative, 2))),
        (zoned(Charset::Ebcdic), &[0xf0, 0xf0, 0xd0], Ok(0)),
        (zoned(Charset::Ebcdic), &[0xf1, 0xf2, 0x40], Err((BadDigit, 2))),
        (zoned(Charset::Ebcdic), &[0xc1, 0xf2, 0xf3], Err((BadDigit, 0))),
        (zoned(Charset::Ascii), b"12s", Err((Negative, 2))),
        (zoned(Charset::AsciiOverpunch), b"12C", Ok(123)),
        (zoned(Charset::AsciiOverpunch), b"00}", Ok(0)),
        (Field::packed_unsigned(3, 0).unwrap(), &[0x00, 0x0d], Ok(0)),
        (Field::packed_unsigned(3, 0).unwrap(), &[0x00, 0x1b], Err((Negative, 1))),
    ];
    for (field, bytes, expected) in cases {
        let read = field.read::<Decimal<0>>(bytes).map(|value| value.raw());
        assert_eq!(read.map_err(|error| (error.kind(), error.position())), expected, "{bytes:x?}");
    }
}

/// A program that stores each value and shows its bytes, and then says whether our bytes are that value to it.
fn cobol_program(cases: &[(Picture, String, Vec<u8>)]) -> String {
    let (mut data, mut procedure) = (String::new(), String::new());
    for (index, (picture, value, bytes)) in cases.iter().enumerate() {
        let run = |symbol: &str, count: i32| symbol.repeat(count.max(0) as usize);
        let (digits, scale) = (picture.digits as i32, picture.scale);
        let nines = [
            run("9", digits.min(digits - scale)),
            run("P", -scale),
            run("V", scale.min(1)),
            run("P", scale - digits),
            run("9", scale.min(digits)),
        ];
        let usage = match (picture.charset, picture.sign) {
            (None, _) => "COMP-3",
            (_, Sign::Leading) => "SIGN LEADING",
            (_, Sign::LeadingSeparate) => "SIGN LEADING SEPARATE",
            (_, Sign::TrailingSeparate) => "SIGN TRAILING SEPARATE",
            _ => "",
        };
        let (sign, hex) = (
            run("S", (picture.sign != Sign::Absent).into()),
            bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>(),
        );
        writeln!(data, "01 G{index}. 05 F{index} PIC {sign}{} {usage}.", nines.concat()).unwrap();
        writeln!(
            procedure,
            "COMPUTE F{index} = {value} DISPLAY G{index} NO ADVANCING MOVE X'{hex}' TO G{index}"
        )
        .unwrap();
        writeln!(
            procedure,
            "IF F{index} IS NUMERIC AND F{index} = {value} DISPLAY 'Y' ELSE DISPLAY 'N' END-IF"
        )
        .unwrap();
    }
    format!(
        "IDENTIFICATION DIVISION. PROGRAM-ID. FIELDS.\nDATA DIVISION. WORKING-STORAGE SECTION.\n{data}PROCEDURE DIVISION.\n{procedure}STOP RUN.\n"
    )
}

fn output_of(command: &mut Command) -> Vec<u8> {
    let output = command.current_dir(env!("CARGO_TARGET_TMPDIR")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

#[test]
#[ignore = "needs GnuCOBOL: .ci/run cobol"]
fn gnucobol_writes_and_reads_the_same_bytes() {
    let scratch = |name: &str| std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    for (option, charset) in
        [("-fsign=ASCII", Charset::Ascii), ("-fsign=EBCDIC", Charset::AsciiOverpunch)]
    {
        let mut cases = Vec::new();
        for (digits, scale) in [
            (1, 0),
            (2, 2),
            (3, -2),
            (2, 4),
            (7, 2),
            (8, 3),
            (15, 0),
            (16, 4),
            (18, 2),
            (31, 9),
            (38, 12),
        ] {
            for (charset, sign) in SIGNS
                .map(|sign| (Some(charset), sign))
                .into_iter()
                .chain([(None, Sign::Absent), (None, Sign::Trailing)])
            {
                // GnuCOBOL 3.1 loses digits when it stores in a packed field whose picture has a P.
                if charset.is_none() && !(0..=digits as i32).contains(&scale) {
                    continue;
                }
                for shorter in [0, 0, 0, 1, 5, 17] {
                    let (picture, seed) =
                        (Picture { digits, scale, charset, sign }, cases.len() as i128 + 1);
                    let count = count_for(
                        picture,
                        seed.wrapping_mul(0x5e37_79b9_7f4a_7c15_f39c_c060_5ced_c835),
                        shorter,
                    );
                    let value = text::write(
                        &(&Ratio::whole(count) * &Ratio::whole(10).pow(-scale)),
                        10,
                        scale,
                        Exact,
                    )
                    .unwrap();
                    let mut bytes = vec![0; picture.field().size()];
                    picture
                        .field()
                        .write(value.parse::<halfeven::DynDecimal>().unwrap(), &mut bytes)
                        .unwrap();
                    cases.push((picture, value, bytes));
                }
            }
        }
        std::fs::write(scratch("fields.cob"), cobol_program(&cases)).unwrap();
        output_of(Command::new("cobc").args(["-x", "-free", option, "fields.cob"]));
        let output = output_of(&mut Command::new(scratch("fields")));
        // GnuCOBOL has no EBCDIC of its own, so its overpunched text is translated.
        std::fs::write(scratch("fields.out"), &output).unwrap();
        let (ebcdic, mut start) =
            (output_of(Command::new("dd").args(["if=fields.out", "conv=ebcdic"])), 0);
        for (picture, value, ours) in cases {
            let place = start..start + ours.len();
            assert_eq!(
                output[start..place.end + 2],
                [&ours[..], b"Y\n"].concat(),
                "{value} as {picture:?}"
            );
            assert_eq!(
                picture.field().read_dyn(&output[place.clone()]).unwrap().to_string(),
                value
            );
            if picture.charset == Some(Charset::AsciiOverpunch) {
                let (field, mut bytes) =
                    (Picture { charset: Some(Charset::Ebcdic), ..picture }.field(), ours);
                field.write(field.read_dyn(&ebcdic[place.clone()]).unwrap(), &mut bytes).unwrap();
                assert_eq!(
                    (field.read_dyn(&bytes).unwrap().to_string(), &bytes[..]),
                    (value, &ebcdic[place.clone()])
                );
            }
            start = place.end + 2;
        }
        assert_eq!(start, output.len());
    }
}
