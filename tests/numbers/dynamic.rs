//! `DynDecimal` against the reference, and beside the other types.

use halfeven::Rounding::{Exact, HalfEven};
use halfeven::locale::Locale;
use halfeven::money::{Currency, ExchangeRate, Money, iso};
use halfeven::{
    Decimal, DynDecimal, Error, I16F16, I64F64, I256, ParseErrorKind, Printf, Ticks, U256, dec,
    lit, slice,
};
use proptest::prelude::*;
use reference::samples::{dynamic, for_all, matching, mode, number};
use reference::{Subject, check};

#[test]
fn every_pair_of_scales() {
    for_all(
        4,
        prop::collection::vec((dynamic(), dynamic(), 0..=38u32, mode()), 39 * 39).no_shrink(),
        |cases| {
            for (scales, (a, b, scale, mode)) in (0..).zip(cases) {
                let [a, b] = [(a, scales / 39), (b, scales % 39)]
                    .map(|(x, scale)| DynDecimal::new(x.raw(), scale).unwrap());
                check::dynamic::pair(a, b, scale, mode);
            }
        },
    );
    for_all(3000, (dynamic(), dynamic(), 0..9u32, mode()), |(a, b, scale, mode)| {
        check::dynamic::pair(a, b, scale, mode)
    });
}

#[test]
fn every_method_of_one_value() {
    let cases = (dynamic(), prop_oneof![0..5u32, 0..=38u32], prop_oneof![-3..5, -45..45], mode());
    for_all(4000, cases, |(a, scale, n, mode)| check::dynamic::single(a, scale, n, mode));
}

#[test]
fn text_of_any_shape() {
    let text =
        r"[-+]?([0-9]{0,9}|[0-9]{0,42})(\.([0-9]{0,9}0{0,40}|[0-9]{0,42}))?([eE][-+]?[0-9]{0,2})?";
    for_all(6000, matching(text), |text| check::dynamic::parse(&text));
}

#[test]
fn an_operand_of_every_kind_of_type() {
    fn test<T: Subject>() {
        for_all(
            400,
            (number::<T>(), dynamic(), dynamic(), 0..=38u32, mode()),
            |(a, b, c, scale, mode)| check::dynamic::operand(a, b, c, scale, mode),
        );
    }
    test::<Decimal<2>>();
    test::<Decimal<18, i128>>();
    test::<Decimal<77, U256>>();
    test::<halfeven::Fixed<0, 256, U256>>();
    test::<I16F16>();
    test::<I64F64>();
    test::<Ticks<{ u64::MAX }, I256>>();
}

#[test]
fn the_scale_is_kept_and_can_be_seen() {
    let shown = [
        dec!(1.50) + dec!(2.5),
        dec!(1.00) * dec!(2.5),
        dec!(0.00) * -3,
        dec!(1.50e1),
        dec!(1.5e3),
        dec!(-0.0),
        dec!("7.25") % dec!(2),
        2 * dec!(1_000.5),
    ];
    assert_eq!(format!("{shown:?}"), "[4.00, 2.500, 0.00, 15.0, 1500, 0.0, 1.25, 2001.0]");
    assert_eq!(shown.iter().sum::<DynDecimal>().to_string(), "3523.750");
    assert_eq!(dec!(9.996).round_to_significant(3, HalfEven).unwrap().to_string(), "10.0");
    assert_eq!(
        format!("{0:+09.1}|{0:<7}|{0:e}|{0:.1E}", dec!(12.350)),
        "+000012.4|12.350 |1.235e1|1.2E1"
    );
    assert_eq!(Printf::new("%8.2f").unwrap().format(dec!(2.665)).to_string(), "    2.66");
    assert_eq!(dec!(1.2500).display_trimmed(9, Exact).unwrap().to_string(), "1.25");
    assert_eq!((dec!(0.1) * (U256::from(i128::MAX as u128) * 10)).raw(), i128::MAX);
    assert!(size_of::<DynDecimal>() <= 24);
}

#[test]
fn what_does_not_fit_says_why() {
    assert_eq!(DynDecimal::new(1, 39), Err(Error::TooManyPlaces));
    assert_eq!(dec!(1).rescale(u32::MAX, HalfEven), Err(Error::TooManyPlaces));
    assert_eq!(dec!(2).rescale(38, HalfEven), Err(Error::Overflow));
    assert_eq!(DynDecimal::try_sum([dec!(1e25), dec!(1e-18)]), Err(Error::TooManyPlaces));
    assert_eq!(DynDecimal::try_sum([DynDecimal::MAX, dec!(1)]), Err(Error::Overflow));
    let fault =
        |text: &str| text.parse::<DynDecimal>().map_err(|error| (error.kind(), error.position()));
    assert_eq!(
        fault("1000000000000000000000000000000000000.0051"),
        Err((ParseErrorKind::TooManyPlaces, 40))
    );
    assert_eq!(fault("2e38"), Err((ParseErrorKind::Overflow, 0)));
    assert_eq!(fault("1.2x"), Err((ParseErrorKind::UnexpectedCharacter, 3)));
}

#[test]
#[should_panic = "too many places: a DynDecimal holds 38 digits"]
fn an_operator_never_rounds() {
    let _ = dec!(1e-20) * dec!(1e-19);
}

#[test]
fn conversions_are_exact() {
    let cents: Decimal<2> = lit!(-1.5);
    assert_eq!(DynDecimal::from(cents).to_string(), "-1.50");
    assert_eq!(
        (DynDecimal::from(u64::MAX).raw(), DynDecimal::from(-3isize)),
        (u64::MAX.into(), dec!(-3))
    );
    assert_eq!(DynDecimal::try_from(u128::MAX), Err(Error::Overflow));
    assert_eq!(DynDecimal::try_from(Decimal::<50, I256>::ONE * 25).unwrap().scale(), 36);
    assert_eq!(DynDecimal::try_from(I16F16::from_bits(0x1_4000)).unwrap().to_string(), "1.25");
    assert_eq!(DynDecimal::try_from(Ticks::<3>::EPSILON), Err(Error::TooManyPlaces));
    assert_eq!(
        (dec!(-1.500).try_into(), Decimal::<2>::try_from(dec!(1.005))),
        (Ok(cents), Err(Error::Inexact))
    );
    assert_eq!((dec!(7.0).try_into(), u8::try_from(dec!(7.5))), (Ok(7u8), Err(Error::Inexact)));
}

#[test]
fn money_locales_and_columns_take_it() -> Result<(), Box<dyn std::error::Error>> {
    let net = Money::from_decimal(dec!(19.990), iso::Eur, Exact)?;
    assert_eq!(DynDecimal::from(net.mul_round(dec!(0.19), HalfEven)?).to_string(), "3.80");
    assert_eq!(Money::from_product(dec!(1.799), dec!(42.17), iso::Eur, HalfEven)?.minor(), 7586);
    let rate = ExchangeRate::new(iso::Eur, Currency::JPY, dec!(161.25))?;
    assert_eq!(rate.convert(net, HalfEven)?.to_string(), "3223 JPY");

    let german = Locale::from_tag("de-DE")?;
    for (text, plain) in [
        ("-1.234,500", "-1234.500"),
        ("1,50E+1 €", "15.0"),
        ("12.345.678.901.234.567.890,10", "12345678901234567890.10"),
    ] {
        assert_eq!(german.parse_dyn(text)?.to_string(), plain);
    }
    assert_eq!(format!("{0} {0:.1}", german.format(dec!(1234.560))), "1.234,560 1.234,6");

    let mut prices: [Decimal<2>; 2] = [lit!(10.10), lit!(-4)];
    slice::mul_by_in_place(&mut prices, dec!(1.075), HalfEven)?;
    assert_eq!(slice::Divisor::new(dec!(0.5))?.divide(prices[0], Exact), Ok(lit!(21.72)));
    slice::convert(&[dec!(1), dec!(0.125)], &mut prices, HalfEven)?;
    assert_eq!(prices, [lit!(1), lit!(0.12)]);
    Ok(())
}
