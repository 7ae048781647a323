//! Each stored form, as a way to write a value and a way to read it.
//!
//! A value is named by its count of units, so that a row does not lean on the forms under test.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use halfeven::locale::{LedgerMark, Locale};
use halfeven::money::{Currency, ExchangeRate, Money};
use halfeven::slice::Accumulator;
use halfeven::{
    Decimal, DynDecimal, Error, Fixed, I16F16, I64F64, I256, Q15, RoundedDecimal, Rounding, Scaled,
    Storage, Ticks, U256,
};
use postgres_types::private::BytesMut;
use postgres_types::{FromSql, ToSql, Type};
use reference::{BigInt, Subject};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

type Write = Box<dyn Fn(&str) -> Option<String>>;

pub struct Codec {
    pub subject: String,
    pub form: &'static str,
    /// The values to record.
    pub values: Vec<String>,
    /// `None` if the form cannot hold the value.
    pub write: Write,
    pub read: Box<dyn Fn(&str) -> String>,
}

/// Some values of a type, and how a row names one.
struct Values<'a, T> {
    codecs: &'a mut Vec<Codec>,
    subject: String,
    samples: Vec<T>,
    name: fn(T) -> String,
    named: fn(&str) -> T,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "T: halfeven::serde::Field")]
struct AsRaw<T>(#[serde(with = "halfeven::serde::raw")] T);

#[derive(Serialize, Deserialize)]
#[serde(bound = "T: halfeven::serde::Field")]
struct AsString<T>(#[serde(with = "halfeven::serde::string")] T);

#[derive(Serialize, Deserialize)]
#[serde(bound = "T: halfeven::serde::Field")]
struct AsNumber<T>(#[serde(with = "halfeven::serde::json_number")] T);

fn hex(bytes: impl AsRef<[u8]>) -> String {
    bytes.as_ref().iter().map(|byte| format!("{byte:02x}")).collect()
}

fn unhex(text: &str) -> Vec<u8> {
    (0..text.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&text[at..at + 2], 16).unwrap())
        .collect()
}

fn words<const N: usize>(text: &str) -> [&str; N] {
    text.split(' ').collect::<Vec<_>>().try_into().unwrap()
}

fn array<S: Storage>(text: &str) -> S::Bytes {
    let mut bytes = S::Bytes::default();
    bytes.as_mut().copy_from_slice(&unhex(text));
    bytes
}

impl<T: Copy + 'static> Values<'_, T> {
    fn form(
        &mut self,
        form: &'static str,
        write: impl Fn(T) -> Option<String> + 'static,
        read: impl Fn(&str) -> T + 'static,
    ) {
        let (name, named) = (self.name, self.named);
        self.codecs.push(Codec {
            subject: self.subject.clone(),
            form,
            values: self.samples.iter().copied().map(name).collect(),
            write: Box::new(move |value| write(named(value))),
            read: Box::new(move |stored| name(read(stored))),
        });
    }

    fn serde<W: Serialize + DeserializeOwned + 'static>(
        &mut self,
        [json, postcard]: [&'static str; 2],
        wrap: fn(T) -> W,
        unwrap: fn(W) -> T,
    ) {
        self.form(
            json,
            move |value| serde_json::to_string(&wrap(value)).ok(),
            move |text| unwrap(serde_json::from_str(text).unwrap()),
        );
        self.form(
            postcard,
            move |value| postcard::to_allocvec(&wrap(value)).ok().map(hex),
            move |text| unwrap(postcard::from_bytes(&unhex(text)).unwrap()),
        );
    }

    fn plain_serde(&mut self)
    where
        T: Serialize + DeserializeOwned,
    {
        self.serde(["json", "postcard"], |value| value, |value| value);
    }

    fn text(&mut self)
    where
        T: Display + FromStr<Err: Debug>,
    {
        self.form("text", |value| Some(format!("{value:#}")), |text| text.parse().unwrap());
    }

    fn borsh(&mut self)
    where
        T: borsh::BorshSerialize + borsh::BorshDeserialize,
    {
        self.form(
            "borsh",
            |value| borsh::to_vec(&value).ok().map(hex),
            |text| borsh::from_slice(&unhex(text)).unwrap(),
        );
    }

    fn numeric(&mut self)
    where
        T: ToSql + for<'a> FromSql<'a>,
    {
        self.form(
            "numeric",
            |value| {
                let mut bytes = BytesMut::new();
                value.to_sql(&Type::NUMERIC, &mut bytes).ok().map(|_| hex(bytes))
            },
            |text| T::from_sql(&Type::NUMERIC, &unhex(text)).unwrap(),
        );
    }

    fn decimal128(
        &mut self,
        write: fn(T) -> Result<u128, Error>,
        read: fn(u128) -> Result<T, Error>,
    ) {
        self.form(
            "decimal128",
            move |value| write(value).ok().map(|bits| format!("{bits:032x}")),
            move |text| read(u128::from_str_radix(text, 16).unwrap()).unwrap(),
        );
    }

    fn adapters(&mut self)
    where
        T: halfeven::serde::Field + Serialize + DeserializeOwned,
    {
        self.plain_serde();
        self.serde(["json raw", "postcard raw"], AsRaw, |field| field.0);
        self.serde(["json string", "postcard string"], AsString, |field| field.0);
        self.serde(["json number", "postcard number"], AsNumber, |field| field.0);
    }
}

fn numbers<U: halfeven::Unit, S: Storage>(codecs: &mut Vec<Codec>, subject: &str)
where
    Scaled<U, S>: Subject,
{
    let format = Scaled::<U, S>::format();
    let counts = [BigInt::ZERO, 1.into(), &format.max / -7, format.min.clone(), format.max.clone()];
    let mut values = Values {
        codecs,
        subject: subject.to_owned(),
        samples: counts.iter().map(Scaled::<U, S>::wrapping).collect(),
        name: |value| value.count().to_string(),
        named: |count| Scaled::with_count(&count.parse().unwrap()),
    };
    values.form("text", |value| Some(value.to_string()), |text| text.parse().unwrap());
    values.adapters();
    values.form(
        "le bytes",
        |value| Some(hex(value.to_le_bytes())),
        |text| Scaled::try_from_le_bytes(array::<S>(text)).unwrap(),
    );
    values.form(
        "be bytes",
        |value| Some(hex(value.to_be_bytes())),
        |text| Scaled::try_from_be_bytes(array::<S>(text)).unwrap(),
    );
    values.numeric();
    values.borsh();
    // The total is x + x + x × (-4) + x × 3, so both parts of the state must be read.
    values.form(
        "accumulator",
        |value| {
            let mut total = Accumulator::<_, i8>::new();
            total.add_slice(&[value; 2]);
            total.add_products(&[value; 2], &[-4, 3]).ok()?;
            Some(hex(total.to_le_bytes()))
        },
        |text| {
            let total = Accumulator::<_, i8>::from_le_bytes(unhex(text).try_into().unwrap());
            total.total(Rounding::Exact).unwrap()
        },
    );
}

fn money<'a>(codecs: &'a mut Vec<Codec>, subject: &str, samples: Vec<Money>) -> Values<'a, Money> {
    Values {
        codecs,
        subject: subject.to_owned(),
        samples,
        name: |money| {
            let currency = money.currency();
            format!("{} {} {}", money.minor(), currency.code(), currency.minor_units())
        },
        named: |text| {
            let [minor, code, places] = words(text);
            let currency = Currency::custom(code, places.parse().unwrap());
            Money::from_minor(minor.parse().unwrap(), currency)
        },
    }
}

/// Each of `counts` at some scales.
fn decimals(counts: &[i128]) -> impl Iterator<Item = DynDecimal> {
    let scaled = |&count| [0, 2, 5, 19, 38].map(|scale| DynDecimal::new(count, scale).unwrap());
    counts.iter().flat_map(scaled)
}

fn parts(value: DynDecimal) -> String {
    format!("{} {}", value.raw(), value.scale())
}

fn of_parts(text: &str) -> DynDecimal {
    let [count, scale] = words(text);
    DynDecimal::new(count.parse().unwrap(), scale.parse().unwrap()).unwrap()
}

fn dynamic(codecs: &mut Vec<Codec>) {
    let counts = [i128::MIN, -1_234_500, 0, 1, 150, 10i128.pow(38) - 1, i128::MAX];
    let mut values = Values {
        codecs,
        subject: "DynDecimal".to_owned(),
        samples: decimals(&counts).collect(),
        name: parts,
        named: of_parts,
    };
    values.text();
    values.adapters();
    values.numeric();
    values.borsh();
    values.decimal128(DynDecimal::to_decimal128, DynDecimal::from_decimal128);
    // The scale after the bytes stands for the schema.
    values.form(
        "be slice",
        |value| {
            let bytes = hex(value.write_be_slice(value.scale(), &mut [0; 16]).ok()?);
            Some(format!("{bytes} {}", value.scale()))
        },
        |text| {
            let [bytes, scale] = words(text);
            DynDecimal::from_be_slice(&unhex(bytes), scale.parse().unwrap()).unwrap()
        },
    );
    // A key has no scale, so it reads back with the fewest places.
    values.samples = values.samples.iter().map(|value| value.normalize()).collect();
    values.samples.dedup();
    values.form(
        "sort key",
        |value| Some(hex(value.sort_key())),
        |text| DynDecimal::from_sort_key(&unhex(text)).unwrap(),
    );
}

fn rounded(codecs: &mut Vec<Codec>) {
    fn exactly(value: DynDecimal) -> RoundedDecimal {
        RoundedDecimal::from_number(value, Rounding::Exact).unwrap()
    }
    let most = 10i128.pow(34) - 1;
    let mut values = Values {
        codecs,
        subject: "RoundedDecimal".to_owned(),
        samples: decimals(&[-most, -1_234_500, 0, 1, 150, most]).map(exactly).collect(),
        name: |value| parts(value.into()),
        named: |text| exactly(of_parts(text)),
    };
    values.text();
    values.adapters();
    values.numeric();
    values.borsh();
    values.decimal128(RoundedDecimal::to_decimal128, RoundedDecimal::from_decimal128);
}

/// A rate has no accessor for its ratio, so it is named by its place in this list.
fn rates() -> [ExchangeRate; 6] {
    let rate = |base, quote, count, scale| {
        ExchangeRate::new(base, quote, DynDecimal::new(count, scale).unwrap()).unwrap()
    };
    let (euro, pound) = (
        rate(Currency::EUR, Currency::USD, 10_842, 4),
        rate(Currency::GBP, Currency::USD, 12_713, 4),
    );
    let (coin, fine) = (Currency::custom("USDC", 6), Fixed::<2, 254, I256>::EPSILON);
    [
        euro,
        euro.inverse(),
        euro.cross(&pound).unwrap(),
        rate(Currency::ETH, coin, i128::MAX, 38),
        rate(Currency::JPY, Currency::JPY, 1, 0),
        ExchangeRate::new(coin, Currency::KWD, fine).unwrap(),
    ]
}

fn settings(codecs: &mut Vec<Codec>) {
    let mut values = Values {
        codecs,
        subject: "ExchangeRate".to_owned(),
        samples: rates().to_vec(),
        name: |rate| rates().iter().position(|&known| known == rate).unwrap().to_string(),
        named: |place| rates()[place.parse::<usize>().unwrap()],
    };
    values.text();
    values.plain_serde();

    let mut values = Values {
        codecs,
        subject: "Rounding".to_owned(),
        samples: Rounding::ALL.to_vec(),
        name: |mode| format!("{mode:?}"),
        named: |name| Rounding::ALL.into_iter().find(|mode| format!("{mode:?}") == name).unwrap(),
    };
    values.text();
    values.plain_serde();

    fn marked(locale: Locale) -> [Locale; 3] {
        let [credit, debit] =
            [LedgerMark::Credit, LedgerMark::Debit].map(|mark| locale.with_negative_mark(mark));
        [locale, credit, debit]
    }
    let british = marked(Locale::from_tag("en-GB").unwrap());
    Values {
        codecs,
        subject: "Locale".to_owned(),
        samples: Locale::all().chain([british[1], british[2]]).collect(),
        name: |locale| {
            let tag = locale.tag().unwrap();
            let variants = marked(Locale::from_tag(tag).unwrap());
            format!("{tag} {}", variants.iter().position(|&known| known == locale).unwrap())
        },
        named: |text| {
            let [tag, variant] = words(text);
            marked(Locale::from_tag(tag).unwrap())[variant.parse::<usize>().unwrap()]
        },
    }
    .plain_serde();
}

/// The state of an aggregate of `terms` copies of a count, which is what its mean and its sum give back.
#[cfg(all(feature = "arrow-60", target_endian = "little"))]
fn totals(codecs: &mut Vec<Codec>) {
    use arrow_array::cast::AsArray;
    use arrow_array::types::Decimal256Type;
    use arrow_array::{Decimal128Array, LargeBinaryArray};
    use arrow_schema::DataType;
    use halfeven::arrow_60::compute::Totals;

    let most = 10i128.pow(38) - 1;
    Values {
        codecs,
        subject: "Totals".to_owned(),
        samples: vec![(1999, 1), (-1, 3), (most, 1), (most, 2), (-most, 7)],
        name: |(count, terms): (i128, usize)| format!("{count} {terms}"),
        named: |text| {
            let [count, terms] = words(text);
            (count.parse().unwrap(), terms.parse().unwrap())
        },
    }
    .form(
        "states",
        |(count, terms)| {
            let column = Decimal128Array::from(vec![count; terms]).with_precision_and_scale(38, 2);
            let mut totals = Totals::new(1);
            totals.add(&column.ok()?, None).ok()?;
            Some(hex(totals.states().as_binary::<i64>().value(0)))
        },
        |text| {
            let mut totals = Totals::new(1);
            totals.merge(&LargeBinaryArray::from_vec(vec![&unhex(text)]), None).unwrap();
            let [mean, sum] = [Totals::means, Totals::sums].map(|finish| {
                let result = finish(&totals, &DataType::Decimal256(76, 2), Rounding::Exact);
                result.unwrap().as_primitive::<Decimal256Type>().value(0)
            });
            (mean.to_i128().unwrap(), (sum / mean).to_i128().unwrap() as usize)
        },
    );
}

pub fn all() -> Vec<Codec> {
    let mut codecs = Vec::new();
    macro_rules! numbers {
        ($($type:ty),*) => {$({
            fn add<U: halfeven::Unit, S: Storage>(_: Scaled<U, S>, codecs: &mut Vec<Codec>)
            where
                Scaled<U, S>: Subject,
            {
                numbers::<U, S>(codecs, stringify!($type));
            }
            add(<$type>::ZERO, &mut codecs);
        })*};
    }
    numbers!(Decimal<1, i8>, Decimal<4, u32>, Decimal<0>, Decimal<2>, Decimal<18, i128>);
    numbers!(Decimal<38, u128>, Decimal<18, I256>, Ticks<32>, Ticks<86_400_000>);
    numbers!(Q15, I16F16, I64F64, Fixed<1, 35>, Fixed<0, 256, U256>);

    dynamic(&mut codecs);
    rounded(&mut codecs);
    settings(&mut codecs);
    #[cfg(all(feature = "arrow-60", target_endian = "little"))]
    totals(&mut codecs);

    let custom = [("USDC", 6), ("USD", 4), ("GBp", 0), ("ABCDEFGHIJKLMNO", 38)];
    let currencies = [Currency::USD, Currency::JPY, Currency::ETH]
        .into_iter()
        .chain(custom.map(|(code, places)| Currency::custom(code, places)));
    let amounts = currencies.flat_map(|currency| {
        [i128::MIN, 0, 1234, i128::MAX].map(|minor| Money::from_minor(minor, currency))
    });
    let mut values = money(&mut codecs, "Money", amounts.collect());
    values.text();
    values.adapters();

    // A bare code must name the same places for good, since raw counts are stored beside it.
    money(&mut codecs, "Currency", Currency::all().map(Money::zero).collect()).form(
        "code",
        |zero| Some(format!("{:#}", zero.currency())),
        |code| Money::zero(code.parse().unwrap()),
    );

    for locale in Locale::all() {
        let currencies = [Currency::USD, Currency::EUR, Currency::JPY];
        for (currency, minor) in currencies.into_iter().zip([-123_456_789, 123_450, -5]) {
            let subject = format!("{} {currency}", locale.tag().unwrap());
            let mut values = money(&mut codecs, &subject, vec![Money::from_minor(minor, currency)]);
            let read = move |text: &str| locale.parse_money(text, currency).unwrap();
            values.form("currency", move |m| Some(locale.format_money(m).to_string()), read);
            values.form(
                "accounting",
                move |money| Some(locale.format_money_accounting(money).to_string()),
                read,
            );
        }
    }
    codecs
}
