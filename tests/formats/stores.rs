//! decimal128 against the `bson` crate, and two's complement against `apache-avro`.

use apache_avro::Schema;
use apache_avro::reader::datum::GenericDatumReader;
use apache_avro::types::Value;
use apache_avro::writer::datum::GenericDatumWriter;
use bson::Decimal128;
use halfeven::{DynDecimal, RoundedDecimal, dec};
use proptest::prelude::*;
use reference::BigInt;
use reference::check::dynamic::parts;
use reference::samples::{dynamic, for_all};

#[test]
fn bson_writes_the_same_bits() {
    for_all(5000, dynamic(), |value| {
        let theirs = value.to_string().parse::<Decimal128>().ok();
        let theirs = theirs.map(|theirs| u128::from_le_bytes(theirs.bytes()));
        assert_eq!(value.to_decimal128().ok(), theirs, "{value}");
    });
}

#[test]
fn bson_reads_the_same_value() {
    let in_range = (any::<bool>(), 6100..6220u128, dynamic()).prop_map(|(negative, biased, x)| {
        u128::from(negative) << 127 | biased << 113 | (x.raw().unsigned_abs() % (1 << 113))
    });
    for_all(10_000, prop_oneof![in_range, any::<u128>()], |bits| {
        let text = Decimal128::from_bytes(bits.to_le_bytes()).to_string();
        let (ours, theirs) = (DynDecimal::from_decimal128(bits), text.parse());
        assert_eq!(ours.ok().map(parts), theirs.ok().map(parts), "{text}");
        let (ours, theirs) =
            (RoundedDecimal::from_decimal128(bits), RoundedDecimal::from_str_exact(&text));
        assert_eq!(format!("{:?}", ours.ok()), format!("{:?}", theirs.ok()), "{text}");
    });
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Order {
    #[serde(with = "as_decimal128")]
    total: halfeven::DynDecimal,
}

mod as_decimal128 {
    use bson::Decimal128;
    use halfeven::DynDecimal;
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

    pub fn serialize<S: Serializer>(amount: &DynDecimal, to: S) -> Result<S::Ok, S::Error> {
        let bits = amount.to_decimal128().map_err(ser::Error::custom)?;
        Decimal128::from_bytes(bits.to_le_bytes()).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<DynDecimal, D::Error> {
        let bits = u128::from_le_bytes(Decimal128::deserialize(from)?.bytes());
        DynDecimal::from_decimal128(bits).map_err(de::Error::custom)
    }
}

#[test]
fn the_manual_keeps_an_amount_in_mongodbs_own_type() {
    let (_, example) =
        include_str!("../../docs/integrations.md").split_once("```rust,ignore\n").unwrap();
    assert!(include_str!("stores.rs").contains(example.split_once("```").unwrap().0));

    let bytes = bson::serialize_to_vec(&Order { total: dec!(-19.990) }).unwrap();
    let document = bson::Document::from_reader(&bytes[..]).unwrap();
    assert_eq!(document.get_decimal128("total").unwrap().to_string(), "-19.990");
    let order: Order = bson::deserialize_from_slice(&bytes).unwrap();
    assert_eq!(order.total.to_string(), "-19.990");
    for total in ["NaN".parse::<Decimal128>().unwrap().into(), bson::Bson::Double(0.1)] {
        assert!(bson::deserialize_from_document::<Order>(bson::doc! { "total": total }).is_err());
    }
}

#[test]
fn avro_reads_and_writes_the_same_bytes() {
    let decimal = r#""logicalType": "decimal", "precision": 76, "scale": 38"#;
    let [bytes, fixed] = [r#""bytes""#, r#""fixed", "name": "amount", "size": 33"#]
        .map(|kind| Schema::parse_str(&format!(r#"{{"type": {kind}, {decimal}}}"#)).unwrap());
    let write = |schema, count: &BigInt| {
        let value = apache_avro::Decimal::new(count.to_signed_bytes_be()).unwrap();
        let writer = GenericDatumWriter::builder(schema).validate(false).build().unwrap();
        writer.write_value_to_vec(Value::Decimal(value)).unwrap()
    };
    let read = |schema, mut datum: &[u8]| {
        let reader = GenericDatumReader::builder(schema).build().unwrap();
        let Ok(Value::Decimal(value)) = reader.read_value(&mut datum) else { panic!("{datum:?}") };
        BigInt::from_signed_bytes_be(&Vec::try_from(value).unwrap())
    };
    for_all(3000, (dynamic(), 0..=38u32), |(value, more)| {
        let scale = (value.scale() + more).min(38);
        let count = value.raw() * BigInt::from(10).pow(scale - value.scale());
        let mut ours = [0; 33];
        let shortest = value.write_be_slice(scale, &mut ours).unwrap();
        // Avro puts twice the length before `bytes`.
        let with_length = [&[2 * shortest.len() as u8], shortest].concat();
        for (schema, ours, start) in [(&bytes, &with_length[..], 1), (&fixed, &ours, 0)] {
            let theirs = write(schema, &count);
            assert_eq!((read(schema, ours), ours), (count.clone(), &theirs[..]));
            assert_eq!(DynDecimal::from_be_slice(&theirs[start..], scale), Ok(value));
        }
    });
}
