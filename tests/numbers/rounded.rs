//! `RoundedDecimal`, and the rounding to significant digits that it stands on.

use halfeven::Rounding::{Exact, Floor, HalfEven};
use halfeven::locale::Locale;
use halfeven::money::{Money, iso};
use halfeven::{
    Decimal, DynDecimal, Error, I256, ParseErrorKind, RoundedDecimal, Ticks, U256, dec, lit, rdec,
};
use proptest::prelude::*;
use proptest::sample::select;
use reference::check::rounded::{self, parts, remainder, value};
use reference::samples::{dynamic, for_all, matching, mode, number};
use reference::{Ratio, Subject, text};

/// Counts that end in a run of nines or zeros, or in a half, so that results tie and carry.
fn operand() -> impl Strategy<Value = RoundedDecimal> {
    let length = prop_oneof![0..4u32, 0..=34u32, 33..=34u32];
    let count =
        (any::<u128>(), length, 0..=34u32, 0..6usize).prop_map(|(bits, length, run, ending)| {
            let (limit, unit) = (10i128.pow(length), 10i128.pow(run.min(length)));
            let any = (bits % limit as u128) as i128;
            let round = any - any % unit;
            [
                any,
                round,
                round + unit - 1,
                round + unit / 2,
                limit - 1,
                (limit / 10 + any % 3).min(limit - 1),
            ][ending]
        });
    (count, any::<bool>(), prop_oneof![0..3u32, 0..=38u32, 32..=38u32]).prop_map(
        |(count, negative, scale)| {
            let exact = DynDecimal::new(if negative { -count } else { count }, scale).unwrap();
            RoundedDecimal::from_number(exact, Exact).unwrap()
        },
    )
}

#[test]
fn pairs_agree_with_the_reference() {
    for_all(6000, (operand(), operand()), |(a, b)| rounded::pair(a, b));
}

#[test]
fn single_values_agree_with_the_reference() {
    for_all(1500, (operand(), 0..45u32, -12..40, mode()), |(a, places, n, mode)| {
        rounded::single(a, places, n, mode)
    });
    for_all(40, (operand(), operand()), |(a, b)| rounded::trigonometry(a, b));
}

#[test]
fn any_number_of_digits_in_any_mode() {
    let any = || prop_oneof![dynamic(), operand().prop_map(DynDecimal::from)];
    let digits = prop_oneof![4 => 1..=41u32, 1 => 36..=39u32, 1 => select(&[77, u32::MAX][..])];
    for_all(4000, (any(), any(), digits, mode()), |(a, b, digits, mode)| {
        rounded::to_significant(a, b, digits, mode)
    });
    let one = DynDecimal::ONE;
    assert_eq!(
        [one.add_to_significant(1, 0, Floor), one.sqrt_to_significant(0, Floor)],
        [Err(Error::NoDigits); 2]
    );
    assert_eq!(one.div_to_significant(0, 5, Floor), Err(Error::DivisionByZero));
    assert_eq!(dec!(100).div_to_significant(3, 40, Floor), Err(Error::TooManyPlaces));
    assert_eq!(dec!(1000).sqrt_to_significant(40, Floor), Err(Error::TooManyPlaces));
    assert_eq!(dec!(100.00).sqrt_to_significant(40, Floor).unwrap().to_string(), "10.0");
    assert_eq!(DynDecimal::MAX.add_to_significant(dec!(1e37), 1, Floor), Ok(dec!(1e38)));
    assert_eq!(one.mul_to_significant(Ticks::<3>::from_raw(2), 3, HalfEven), Ok(dec!(0.667)));
}

#[test]
fn it_gives_what_pythons_decimal_does() {
    let rows: Vec<_> = include_str!("../vectors/rounded.tsv").lines().skip(1).collect();
    for row in &rows {
        let cells: Vec<_> = row.split('\t').collect();
        let [a, b] = [1, 2].map(|at| cells[at].parse::<RoundedDecimal>().unwrap_or_default());
        let outcome = match cells[0] {
            "add" => a.checked_add(b),
            "sub" => a.checked_sub(b),
            "mul" => a.checked_mul(b),
            "div" => a.checked_div(b),
            "rem" => a.checked_rem(b),
            "sqrt" => a.checked_sqrt(),
            "exp" => a.checked_exp(),
            "ln" => a.checked_ln(),
            "log10" => a.checked_log10(),
            "pow" => a.checked_pow(b),
            _ => cells[1].parse().ok(),
        };
        assert_eq!(
            outcome.map_or("none".into(), |value| value.to_string()),
            cells[cells.len() - 1],
            "{row}"
        );
    }
    assert!(rows.len() > 2700);
}

#[test]
fn an_integer_of_any_size_stands_on_either_side() {
    for_all(1500, (operand(), number::<Decimal<0, I256>>(), 0..256u32), |(a, n, shift)| {
        let n = Decimal::<0, I256>::from_raw(n.raw() >> shift);
        let (x, y, s, n) = (&value(a), &n.value(), a.scale(), n.raw());
        let check = |exact: Ratio, natural, operation: &dyn Fn() -> RoundedDecimal| {
            if let Some(expected) = rounded::rounded(&exact, natural, HalfEven) {
                assert_eq!(parts(operation()), expected, "{a} and {n}");
            }
        };
        check(x + y, s, &|| n + a);
        check(x - y, s, &|| a - n);
        check(y - x, s, &|| n - a);
        check(x * y, s, &|| a * n);
        if !y.is_zero() && !x.is_zero() {
            check(x / y, s, &|| a / n);
            check(y / x, 0, &|| n / a);
            check(remainder(x, y), s, &|| a % n);
            check(remainder(y, x), s, &|| n % a);
        }
    });
    assert_eq!(rdec!(1e-38) * u128::MAX, rdec!(3.402823669209384634633746074317682));
    assert_eq!(U256::MAX % rdec!(0.7), rdec!(0.3));
}

#[test]
fn text_is_rounded_once_at_any_length() {
    let written = "-?[0-9]{0,36}\\.[0-9]{0,36}(5|49{0,9}|50{0,40}1?|9{0,40})(e-?[0-9])?";
    for_all(1500, (matching(written), mode()), |(written, mode)| {
        let (digits, exponent) = written.split_once('e').unwrap_or((&written, "0"));
        let places = digits.len() as i32
            - 1
            - digits.find('.').unwrap() as i32
            - exponent.parse::<i32>().unwrap();
        let expected =
            |mode| rounded::rounded(&text::decimal(&written), places.max(0) as u32, mode);
        assert_eq!(
            RoundedDecimal::parse_round(&written, mode).ok().map(parts),
            expected(mode),
            "{written}"
        );
        assert_eq!(written.parse().ok().map(parts), expected(HalfEven));
    });
    let refusal = |text| {
        RoundedDecimal::from_str_exact(text).map_err(|error| (error.kind(), error.position()))
    };
    assert_eq!(
        refusal("1.00000000000000000000000000000000001"),
        Err((ParseErrorKind::TooManyPlaces, 36))
    );
    assert_eq!(
        refusal("10000000000000000000000000000000000.5"),
        Err((ParseErrorKind::Overflow, 0))
    );
    assert_eq!(refusal("1_000"), Err((ParseErrorKind::UnexpectedCharacter, 1)));
    let german = Locale::from_tag("de-DE").unwrap();
    let long = german.parse_rounded(&format!("1.234,{}", "6".repeat(70)));
    assert_eq!(long, Ok(rdec!(1234.666666666666666666666666666667)));
    assert_eq!(german.format(german.parse_rounded("-1234,50").unwrap()).to_string(), "-1.234,50");
}

#[test]
fn the_habits_of_rust_decimal() {
    type D = RoundedDecimal;
    let shown = [
        rdec!(10) / 4,
        rdec!(10.00) / 4,
        100 / rdec!(0.5),
        1 - &rdec!(0.25),
        D::new(150, 2),
        D::new(15, 39),
    ];
    let tiny = format!("0.{}2", "0".repeat(37));
    assert_eq!(shown.map(|value| value.to_string()), ["2.5", "2.50", "200", "0.75", "1.50", &tiny]);
    assert_eq!((D::new(i64::MAX, u32::MAX), D::MIN.abs(), -D::MAX), (D::ZERO, D::MAX, D::MIN));
    assert_eq!(
        [D::NEGATIVE_ONE, D::TWO, D::TEN, D::ONE_HUNDRED, D::ONE_THOUSAND],
        [-1, 2, 10, 100, 1000].map(D::from)
    );
    assert_eq!([D::PI, D::E], [D::NEGATIVE_ONE.acos(), D::ONE.exp()]);
    assert!(D::ZERO.is_sign_positive() && !D::ZERO.is_positive() && !(-D::ZERO).is_sign_negative());
    let mut lots = [rdec!(1.5), rdec!(2)];
    for mut lot in &mut lots {
        lot *= &rdec!(3);
        lot /= 2;
    }
    assert_eq!((lots.iter().sum::<D>(), lots.iter().product::<D>()), (rdec!(5.25), rdec!(6.75)));
    assert_eq!([rdec!(2.665), rdec!(2.675)].map(|tie| tie.round_dp(2)), [rdec!(2.66), rdec!(2.68)]);
    assert_eq!(D::try_sum([D::MAX, rdec!(0.5)]), Err(Error::Overflow));
    assert_eq!(
        (i64::try_from(rdec!(5.9)), D::try_from(u128::MAX)),
        (Err(Error::Inexact), Err(Error::Overflow))
    );
    assert_eq!(rdec!(7.38).round_to_multiple(rdec!(0.25), HalfEven), Ok(rdec!(7.5)));
    assert_eq!(D::MAX.round_to_significant(3, HalfEven), Err(Error::Overflow));
    assert_eq!(Money::from_decimal(rdec!(100) / 3, iso::Usd, HalfEven).unwrap().minor(), 3333);
    const SHARE: Decimal<2> = Decimal::<2>::ONE.const_mul(rdec!(0.125), HalfEven);
    assert_eq!(
        (D::from(SHARE), Decimal::<2>::try_from(rdec!(0.120))),
        (rdec!(0.12), Ok(lit!(0.12)))
    );
    assert!(size_of::<D>() <= 24);
}

#[test]
#[should_panic = "overflow: the result is outside the range"]
fn an_overflow_panics() {
    let _ = RoundedDecimal::MAX + rdec!(0.5);
}

#[test]
#[should_panic = "division by zero"]
fn a_zero_divisor_panics() {
    let _ = 1 / rdec!(0.00);
}
