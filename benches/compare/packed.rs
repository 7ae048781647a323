//! Packed and zoned fields, beside a loop over their digits that checks as much. A field's length is data for both.

use std::hint::black_box;

use copybook_codec::numeric::decode_packed_decimal;
use halfeven::Decimal;
use halfeven::packed::{Charset, Field, Sign};

use crate::operands::numbers;
use crate::suite::{Suite, each, whole};

type Amount = Decimal<2, i128>;

/// The loops work in `$word`, which is the narrowest that holds the field.
macro_rules! rows {
    ($suite:ident, $digits:literal, $word:ty) => {{
        let signed = |magnitude: $word, sign: u8| {
            (sign > 9).then(|| {
                if sign == 0xd || sign == 0xb { -(magnitude as i128) } else { magnitude as i128 }
            })
        };
        let push =
            |value: $word, digit: u8| (digit < 10).then(|| value * 10 + <$word>::from(digit));
        let read_packed = |bytes: &[u8]| {
            let (last, rest) = bytes.split_last()?;
            let value =
                rest.iter().try_fold(0, |value, byte| push(push(value, byte >> 4)?, byte & 15))?;
            signed(push(value, last >> 4)?, last & 15)
        };
        let read_zoned = |bytes: &[u8]| {
            let (last, rest) = bytes.split_last()?;
            let value = rest.iter().try_fold(0, |value, byte| push(value, byte ^ 0xf0))?;
            signed(push(value, last & 15)?, last >> 4)
        };
        let pop = |rest: &mut $word| (std::mem::replace(rest, *rest / 10) % 10) as u8;
        let write_packed = |count: i128, bytes: &mut [u8]| {
            let (mut rest, (last, others)) =
                (count.unsigned_abs() as $word, bytes.split_last_mut()?);
            *last = pop(&mut rest) << 4 | 0xc + u8::from(count < 0);
            others.iter_mut().rev().for_each(|byte| *byte = pop(&mut rest) | pop(&mut rest) << 4);
            (rest == 0).then_some(())
        };
        let write_zoned = |count: i128, bytes: &mut [u8]| {
            let mut rest = count.unsigned_abs() as $word;
            bytes.iter_mut().rev().for_each(|byte| *byte = pop(&mut rest) | 0xf0);
            *bytes.last_mut()? ^= 0x30 - 0x10 * u8::from(count < 0);
            (rest == 0).then_some(())
        };
        let amounts = numbers::<Amount>(1, [0.01, 0.9 * 10f64.powi($digits - 2)]);
        let zoned = Field::zoned($digits, 2, Charset::Ebcdic, Sign::Trailing);
        of_field(
            $suite,
            concat!("packed, ", $digits),
            Field::packed($digits, 2),
            &amounts,
            read_packed,
            write_packed,
        );
        of_field($suite, concat!("zoned, ", $digits), zoned, &amounts, read_zoned, write_zoned);
    }};
}

fn of_field(
    suite: &mut Suite,
    name: &str,
    field: Option<Field>,
    amounts: &[Amount],
    read: impl Fn(&[u8]) -> Option<i128>,
    write: impl Fn(i128, &mut [u8]) -> Option<()>,
) {
    let field = black_box(field.unwrap());
    let mut file = vec![0; amounts.len() * field.size()];
    for (bytes, &amount) in file.chunks_mut(field.size()).zip(amounts) {
        write(amount.raw(), bytes).unwrap();
        assert_eq!((field.read(bytes), read(bytes)), (Ok(amount), Some(amount.raw())));
    }
    let records: Vec<&[u8]> = file.chunks(field.size()).collect();
    let ours = each(&records, |bytes| field.read::<Amount>(bytes).ok());
    let digits = 2 * field.size() as u16 - 1;
    // copybook-codec reads no more than 18 digits.
    let peer = if name.starts_with("packed") && digits <= 18 {
        (
            "copybook-codec",
            each(&records, |bytes| decode_packed_decimal(bytes, digits, 2, true).ok()),
        )
    } else {
        ("a loop", each(&records, read))
    };
    suite.row(&format!("read {name} digits"), ours, vec![peer]);

    let [mut first, mut second] = [file.clone(), file.clone()];
    let ours = whole(amounts.len(), || {
        first
            .chunks_mut(field.size())
            .zip(amounts)
            .all(|(bytes, &amount)| field.write(amount, bytes).is_ok())
    });
    let theirs = whole(amounts.len(), || {
        second
            .chunks_mut(field.size())
            .zip(amounts)
            .all(|(bytes, amount)| write(amount.raw(), bytes).is_some())
    });
    suite.row(&format!("write {name} digits"), ours, vec![("a loop", theirs)]);
}

/// The other kinds of field, which have no peer.
fn from_pictures(suite: &mut Suite) {
    let kinds = [
        ("`COMP`", "PIC 9(7)V99 COMP."),
        ("`COMP-5`", "PIC 9(7)V99 USAGE IS COMP-5."),
        ("`COMP-6`", "9(7)V99 COMP-6"),
        ("blank-padded", "9(7)V99"),
    ];
    let amounts: Vec<_> = numbers::<Amount>(1, [0.01, 9e6]).into_iter().map(Amount::abs).collect();
    for (kind, clauses) in kinds {
        let field = black_box(Field::from_picture(clauses, Charset::Ascii).unwrap().blank_padded());
        let mut file = vec![0; amounts.len() * field.size()];
        let mut write = || {
            let mut records = file.chunks_mut(field.size()).zip(&amounts);
            records.all(|(bytes, &amount)| field.write(amount, bytes).is_ok())
        };
        assert!(write());
        if kind == "blank-padded" {
            let texts = amounts.iter().map(|amount| format!("{:9}", amount.raw()));
            file = texts.collect::<String>().into_bytes();
        } else {
            suite.row(&format!("write {kind}, 9 digits"), whole(amounts.len(), write), vec![]);
        }
        let records: Vec<&[u8]> = file.chunks(field.size()).collect();
        assert_eq!(field.read(records[0]), Ok(amounts[0]));
        let ours = each(&records, |bytes| field.read::<Amount>(bytes).ok());
        suite.row(&format!("read {kind}, 9 digits"), ours, vec![]);
    }
    let ours = each(kinds, |(_, clauses)| Field::from_picture(clauses, Charset::Ebcdic).ok());
    suite.row("`from_picture`", ours, vec![]);
}

pub fn rows(suite: &mut Suite) {
    suite.heading("Packed and zoned fields");
    rows!(suite, 7, u64);
    rows!(suite, 15, u64);
    rows!(suite, 31, u128);
    from_pictures(suite);
}
