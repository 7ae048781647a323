//! COBOL's fields.

use halfeven::packed::ByteOrder::{BigEndian, LittleEndian};
use halfeven::packed::{Charset, Field, FieldError, FieldErrorKind, Sign};
use halfeven::{Decimal, I16F16, I256, dec, lit};
use proptest::prelude::*;
use reference::packed::{Picture, Usage, space};
use reference::samples::{for_all, number};
use reference::{BigInt, Subject, check};

/// A count that the picture holds, of any length.
pub fn count_for(picture: Picture, bits: i128, shorter: usize) -> BigInt {
    let count = BigInt::from(bits)
        % BigInt::from(10).pow((picture.digits - shorter % picture.digits) as u32);
    if picture.sign == Sign::Absent { count.magnitude().clone().into() } else { count }
}

fn cause<T: std::fmt::Debug>(result: Result<T, FieldError>) -> (FieldErrorKind, usize) {
    result.map_err(|error| (error.kind(), error.position())).unwrap_err()
}

#[test]
fn every_layout_agrees_with_the_reference() {
    fn test<T: Subject>() {
        let damage = prop::option::of((any::<usize>(), any::<u8>()));
        let shorter = prop_oneof![Just(0), 0..38usize];
        for_all(
            3000,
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
    for shape in (0..Picture::USAGES).flat_map(|usage| {
        (0..5).flat_map(move |sign| [0, 1, 8].map(|digits| [digits, 0, usage, sign]))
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

#[test]
fn a_binary_field_holds_its_digits_or_its_bytes() {
    for shape in (0..38).flat_map(|digits| (0..39).map(move |usage| [digits, 0, usage, digits % 2]))
    {
        let picture = Picture::of(shape);
        let Usage::Binary { size, .. } = picture.usage else { continue };
        let top = BigInt::from(1) << (8 * size);
        for limit in [BigInt::from(10).pow(picture.digits as u32), &top / 2, top] {
            for count in [-1, 0, 1].into_iter().flat_map(|step| [step - &limit, step + &limit]) {
                check::packed::write(picture, Decimal::<0, I256>::with_count(&count));
                check::packed::read::<Decimal<0, I256>>(
                    picture,
                    &picture.write(&count.magnitude().clone().into()),
                );
            }
        }
    }
}

#[test]
fn a_binary_field_needs_room_for_its_digits() {
    for (size, signed, unsigned) in [(1, 2, 2), (2, 4, 4), (3, 6, 7), (8, 18, 19), (16, 38, 38)] {
        let most = |new: fn(_, _, _, _) -> Option<Field>| {
            (0..50).rev().find(|&digits| new(digits, 0, size, LittleEndian).is_some())
        };
        assert_eq!(
            [most(Field::binary), most(Field::binary_unsigned)],
            [Some(signed), Some(unsigned)]
        );
    }
    assert_eq!(
        [0, 17, 257, usize::MAX].map(|size| Field::binary(1, 0, size, BigEndian)),
        [None; 4]
    );
}

#[test]
fn binary_and_signless_fields_say_what_is_wrong() {
    use FieldErrorKind::*;
    let (binary, signless) = (
        Field::binary_unsigned(4, 2, 2, BigEndian).unwrap(),
        Field::packed_signless(3, 1).unwrap(),
    );
    assert_eq!(cause(binary.read_dyn(&[0x27, 0x10])), (TooManyDigits, 0));
    assert_eq!(cause(binary.read::<Decimal<1>>(&[0x27, 0x0f])), (TooManyPlaces, 0));
    assert_eq!(cause(binary.write(-1, &mut [0; 2])), (Negative, 1));
    assert_eq!(cause(binary.full_range().write(dec!(655.36), &mut [0; 2])), (TooManyDigits, 0));
    assert_eq!(cause(signless.read_dyn(&[0x11, 0x23])), (TooManyDigits, 0));
    assert_eq!(cause(signless.read_dyn(&[0x01, 0x2c])), (BadDigit, 1));
    assert_eq!(cause(signless.read::<Decimal<0>>(&[0x01, 0x23])), (TooManyPlaces, 1));
    assert_eq!(cause(signless.write(-1, &mut [0; 2])), (Negative, 1));
}

#[test]
fn blanks_are_zeros_only_before_the_first_digit() {
    use FieldErrorKind::{BadDigit, BadSign};
    let cases: [(Sign, &[u8; 4], _); 11] = [
        (Sign::Absent, b"  12", Ok(12)),
        (Sign::Absent, b" 012", Ok(12)),
        (Sign::Absent, b"    ", Ok(0)),
        (Sign::Absent, b" 1 2", Err((BadDigit, 2))),
        (Sign::Absent, b" 12 ", Err((BadDigit, 3))),
        (Sign::Absent, b" -12", Err((BadDigit, 1))),
        (Sign::Trailing, b"  1r", Ok(-12)),
        (Sign::LeadingSeparate, b"- 12", Ok(-12)),
        (Sign::LeadingSeparate, b"  12", Err((BadSign, 0))),
        (Sign::TrailingSeparate, b" 12 ", Err((BadSign, 3))),
        (Sign::TrailingSeparate, b"    ", Ok(0)),
    ];
    for (sign, bytes, expected) in cases {
        let digits = 4 - u32::from(matches!(sign, Sign::LeadingSeparate | Sign::TrailingSeparate));
        let field = Field::zoned(digits, 0, Charset::Ascii, sign).unwrap().blank_padded();
        let read = field.read_dyn(bytes).map(|value| value.raw());
        assert_eq!(read.map_err(|error| (error.kind(), error.position())), expected, "{bytes:x?}");
    }
    let packed = Field::packed(3, 0).unwrap();
    assert_eq!(packed.blank_padded().full_range(), packed);

    let cases = (any::<[u8; 4]>(), 3..6u8, any::<i128>(), 0..3usize, 0..40usize);
    for_all(3000, cases, |([digits, scale, _, sign], usage, bits, start, blanks)| {
        let picture = Picture::of([digits, scale, usage, sign]);
        let Usage::BlankPadded(charset) = picture.usage else { unreachable!() };
        let mut bytes = picture.write(&count_for(picture, bits, 0));
        bytes.iter_mut().skip(start).take(blanks).for_each(|byte| *byte = space(charset));
        check::packed::read::<Decimal<2, I256>>(picture, &bytes);
    });
}
