//! Fields from a copybook's clauses.

use halfeven::ParseErrorKind::*;
use halfeven::packed::ByteOrder::{BigEndian, LittleEndian};
use halfeven::packed::Charset::{Ascii, AsciiOverpunch, Ebcdic};
use halfeven::packed::{Field, Sign};
use proptest::prelude::*;
use proptest::sample::select;
use reference::check;
use reference::samples::for_all;

#[test]
fn clauses_are_read_as_a_copybook_has_them() {
    let zoned = |digits, scale, sign| Field::zoned(digits, scale, Ebcdic, sign);
    for (text, expected) in [
        ("9", zoned(1, 0, Sign::Absent)),
        ("PIC S9(05)V9(2).", zoned(7, 2, Sign::Trailing)),
        ("picture is s99(2)9v usage is display", zoned(4, 0, Sign::Trailing)),
        ("99PPP", zoned(2, -3, Sign::Absent)),
        ("SVP(2)9", zoned(1, 3, Sign::Trailing)),
        ("PP9", zoned(1, 3, Sign::Absent)),
        ("S9 LEADING", zoned(1, 0, Sign::Leading)),
        ("SIGN IS TRAILING SEPARATE CHARACTER PIC S9 .", zoned(1, 0, Sign::TrailingSeparate)),
        ("  PIC S9(5)V99,\r\n\tCOMP-3.  ", Field::packed(7, 2)),
        ("Packed-Decimal; Pic 9(38)", Field::packed_unsigned(38, 0)),
        ("9(4) COMPUTATIONAL-6", Field::packed_signless(4, 0)),
        ("S9(4) COMP-6", Field::packed(4, 0)),
        ("S9 BINARY", Field::binary(1, 0, 2, BigEndian)),
        ("9(5) COMP-4", Field::binary_unsigned(5, 0, 4, BigEndian)),
        ("S9(16)V99 COMP-5", Field::binary(18, 2, 8, BigEndian).map(Field::full_range)),
    ] {
        assert_eq!(Field::from_picture(text, Ebcdic), Ok(expected.unwrap()), "{text}");
    }
}

#[test]
fn the_charset_says_whose_a_binary_field_is() {
    let of = |text| [Ebcdic, Ascii, AsciiOverpunch].map(|set| Field::from_picture(text, set).ok());
    let binary = |size, order| Field::binary(2, 0, size, order);
    assert_eq!(of("S99 COMP"), [2, 1, 2].map(|size| binary(size, BigEndian)));
    let native = [binary(2, BigEndian), binary(1, LittleEndian), None];
    assert_eq!(of("S99 COMP-5"), native.map(|field| field.map(Field::full_range)));
}

#[test]
fn an_error_has_its_cause_and_its_byte() {
    for (text, kind, position) in [
        (" ", Empty, 0),
        ("PIC", MissingDigits, 3),
        ("COMP-3", MissingDigits, 6),
        ("SV", MissingDigits, 2),
        ("9()", MissingDigits, 2),
        ("9(0)", UnexpectedCharacter, 2),
        ("9(3", UnexpectedCharacter, 3),
        ("9S", UnexpectedCharacter, 1),
        ("9V9V9", UnexpectedCharacter, 3),
        ("9P9", UnexpectedCharacter, 2),
        ("9V9P", UnexpectedCharacter, 3),
        ("9é", UnexpectedCharacter, 1),
        ("PIC X(10) VALUE SPACES", AlphanumericPicture, 4),
        ("99a", AlphanumericPicture, 2),
        ("ZZ9", EditedPicture, 0),
        ("PIC -9(5)", EditedPicture, 4),
        ("9,999", EditedPicture, 1),
        ("S9(3).99.", EditedPicture, 5),
        ("999CR", EditedPicture, 3),
        ("999 BLANK WHEN ZERO", EditedPicture, 4),
        ("PIC 9(39)", TooManyDigits, 4),
        ("9(257)", TooManyDigits, 0),
        ("9(99999999999999999999)", TooManyDigits, 0),
        ("P(38)9", TooManyDigits, 0),
        ("9(19) COMP", TooManyDigits, 0),
        ("COMP-1", BadClause, 0),
        ("9 COMP-X", BadClause, 2),
        ("9 COMP COMP-3", BadClause, 7),
        ("PIC 9 PIC 99", BadClause, 6),
        ("9 OCCURS 3", BadClause, 2),
        ("S9(4) COMP SYNC", BadClause, 11),
        ("9 SIGN LEADING", BadClause, 2),
        ("S9 COMP-3 LEADING", BadClause, 10),
        ("S9 SIGN SEPARATE", BadClause, 8),
        ("05 TOTAL PIC 9", BadClause, 0),
        ("9(4) COMP-5", UnknownByteOrder, 5),
    ] {
        let error = Field::from_picture(text, AsciiOverpunch).unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{text}");
    }
    let error = Field::from_picture("PIC X", Ascii).unwrap_err();
    assert_eq!(error.to_string(), "alphanumeric picture (read the field as text) at byte 4");
}

#[test]
fn every_short_picture_agrees_with_the_reference() {
    let mut pictures = vec![String::new()];
    for _ in 0..5 {
        let longer = |start| ["S", "9", "V", "P", "(2)", "."].map(|end| format!("{start}{end}"));
        pictures = pictures.into_iter().flat_map(longer).collect();
        pictures.iter().for_each(|picture| check::packed::from_picture(picture));
    }
}

#[test]
fn any_mix_of_clauses_agrees_with_the_reference() {
    let one_of = |list: &'static str| select(list.split('|').collect::<Vec<_>>());
    let usages = "|DISPLAY|COMP|comp-3|COMP-4|COMPUTATIONAL-5|COMP-6|BINARY|PACKED-DECIMAL|COMP-2";
    let picture = (one_of("|PIC |picture is "), one_of("|S"), 0..40u32, one_of("|V|V99|P(20)"))
        .prop_map(|(keyword, sign, digits, end)| format!("{keyword}{sign}9({digits}){end}"));
    let clause = |start, end| (one_of(start), one_of(end)).prop_map(|(a, b)| format!("{a}{b}"));
    let other = prop_oneof![
        2 => clause("|USAGE |USAGE IS ", usages),
        1 => clause("LEADING|SIGN TRAILING|SIGN IS LEADING|SIGN", "| SEPARATE| separate character"),
    ];
    let others = prop::collection::vec(other, 0..3);
    let cases = (picture, others, 0..3usize, one_of(" |, |;|\n "), one_of("|.| . "));
    for_all(3000, cases, |(picture, mut clauses, place, between, end)| {
        clauses.insert(place.min(clauses.len()), picture);
        check::packed::from_picture(&(clauses.join(between) + end));
    });
}

#[test]
fn long_text_is_read_in_one_go() {
    let padded = format!("PIC{}9({}7)", " ".repeat(200_000), "0".repeat(200_000));
    assert_eq!(Field::from_picture(&padded, Ascii).map(Field::size), Ok(7));
    let error = Field::from_picture(&"9".repeat(200_000), Ascii).unwrap_err();
    assert_eq!(error.kind(), TooManyDigits);
}
