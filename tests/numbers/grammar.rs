//! Every cell of the manual's table of operations by type, and the methods that fill its holes.

use halfeven::Rounding::{Ceiling, Exact, Floor, HalfEven};
use halfeven::money::{Currency, ExchangeRate, Money, MoneyError, iso};
use halfeven::packed::Field;
use halfeven::{
    Decimal, DynDecimal, Error, Fixed, I256, Q15, Saturating, Wrapping, amount, dec, lit, rdec,
    slice,
};
use proptest::prelude::*;
use reference::samples::{for_all, mode, number};
use reference::{Ratio, Subject, text};

type Four = Decimal<4>;
type Two = Decimal<2>;

/// Calls each form of each function of 0.6, and gives the names. `$floor` is its value to four places, from mpmath.
macro_rules! functions {
    ($($name:ident $checked:ident $round:ident $to:ident $to_scale:ident ($($second:expr)?) = $floor:literal, $nearest:literal;)*) => {
        [$({
            let (typed, dynamic, floor, nearest): (Four, _, Four, Four) = (lit!(0.6), dec!(0.6), lit!($floor), lit!($nearest));
            assert_eq!((typed.$name($($second)?), typed.$checked($($second)?)), (nearest, Some(nearest)));
            assert_eq!(typed.$round($($second,)? Floor), Ok(floor));
            assert_eq!(typed.$to::<Two>($($second,)? Floor), floor.convert(Floor));
            assert_eq!(dynamic.$to::<Four>($($second,)? Floor), Ok(floor));
            assert_eq!(dynamic.$to_scale($($second,)? 4, Floor), Ok(dec!($floor)));
            let rounded = rdec!(0.6);
            assert_eq!((rounded.$name($($second)?).convert(Floor), rounded.$checked($($second)?).unwrap().convert(Floor)), (Ok(floor), Ok(floor)));
            stringify!($name)
        }),*]
    };
}

#[test]
fn every_function_in_every_form() {
    let names = functions! {
        sqrt checked_sqrt sqrt_round sqrt_to sqrt_to_scale () = 0.7745, 0.7746;
        powi checked_powi powi_round powi_to powi_to_scale (7) = 0.0279, 0.0280;
        recip checked_recip recip_round recip_to recip_to_scale () = 1.6666, 1.6667;
        exp checked_exp exp_round exp_to exp_to_scale () = 1.8221, 1.8221;
        ln checked_ln ln_round ln_to ln_to_scale () = -0.5109, -0.5108;
        log2 checked_log2 log2_round log2_to log2_to_scale () = -0.7370, -0.7370;
        log10 checked_log10 log10_round log10_to log10_to_scale () = -0.2219, -0.2218;
        log checked_log log_round log_to log_to_scale (3) = -0.4650, -0.4650;
        pow checked_pow pow_round pow_to pow_to_scale (dec!(2.5)) = 0.2788, 0.2789;
        root checked_root root_round root_to root_to_scale (3) = 0.8434, 0.8434;
        sin checked_sin sin_round sin_to sin_to_scale () = 0.5646, 0.5646;
        cos checked_cos cos_round cos_to cos_to_scale () = 0.8253, 0.8253;
        tan checked_tan tan_round tan_to tan_to_scale () = 0.6841, 0.6841;
        sin_pi checked_sin_pi sin_pi_round sin_pi_to sin_pi_to_scale () = 0.9510, 0.9511;
        cos_pi checked_cos_pi cos_pi_round cos_pi_to cos_pi_to_scale () = -0.3091, -0.3090;
        asin checked_asin asin_round asin_to asin_to_scale () = 0.6435, 0.6435;
        acos checked_acos acos_round acos_to acos_to_scale () = 0.9272, 0.9273;
        atan checked_atan atan_round atan_to atan_to_scale () = 0.5404, 0.5404;
        atan2 checked_atan2 atan2_round atan2_to atan2_to_scale (-2) = 2.8501, 2.8501;
    };
    let table = include_str!("../../docs/arithmetic.md")
        .lines()
        .find(|line| line.starts_with("`f` is any of"))
        .unwrap();
    assert_eq!(table.split('`').skip(3).step_by(2).collect::<Vec<_>>(), names);
    assert_eq!(
        [
            Four::ZERO.checked_ln(),
            Four::ZERO.checked_recip(),
            Four::MIN.checked_sqrt(),
            Four::MAX.checked_exp()
        ],
        [None; 4]
    );
}

#[test]
fn every_operation_of_a_scaled() {
    let (a, b): (Two, Two) = (lit!(10.1), lit!(0.75));
    assert_eq!([a + b, a.checked_add(b).unwrap(), a.const_add(b)], [lit!(10.85); 3]);
    assert_eq!([a - b, a.checked_sub(b).unwrap(), a.const_sub(b), b.abs_diff(a)], [lit!(9.35); 4]);
    assert_eq!([a * b, a.checked_mul(b).unwrap(), a.const_mul(b, HalfEven)], [lit!(7.58); 3]);
    assert_eq!(
        (a.mul_round(b, Floor), a.mul_to::<Four>(b, Exact)),
        (Ok(lit!(7.57)), Ok(lit!(7.575)))
    );
    assert_eq!([a / b, a.checked_div(b).unwrap(), a.const_div(b, HalfEven)], [lit!(13.47); 3]);
    assert_eq!(
        (a.div_round(b, Floor), a.div_to::<Four>(b, Floor)),
        (Ok(lit!(13.46)), Ok(lit!(13.4666)))
    );
    assert_eq!(
        (a % b, a.checked_rem(b), a.div_rem(b)),
        (lit!(0.35), Some(lit!(0.35)), Ok((lit!(13), lit!(0.35))))
    );
    assert_eq!([a.mul_div(b, 7, Floor).unwrap(), a.const_mul_div(b, 7, Floor)], [lit!(1.08); 2]);
    assert_eq!(a.mul_div_to::<Four>(b, 7, Floor), Ok(lit!(1.0821)));
    assert_eq!(
        (a.mul_add(b, 1, Floor), a.mul_add_to::<Four>(b, 1, Exact)),
        (Ok(lit!(8.57)), Ok(lit!(8.575)))
    );
    assert_eq!([b.convert::<Q15>(Exact).unwrap(), b.const_convert(Exact)], [lit!(0.75); 2]);
    assert_eq!(
        [b.round_to_places(1, Floor).unwrap(), b.const_round_to_places(1, Floor)],
        [lit!(0.7); 2]
    );
    assert_eq!(
        [
            a.round_to_whole(Floor),
            a.round_to_significant(1, Floor),
            a.round_to_multiple(lit!(5), Floor)
        ],
        [Ok(lit!(10)); 3]
    );
    assert_eq!(
        [Two::try_sum([Two::MAX, a, -Two::MAX]), Two::try_sum([Two::MAX, a])],
        [Ok(a), Err(Error::Overflow)]
    );
    assert!(a.cmp_exact(b).is_gt() && a.const_cmp(b).is_gt() && a.cmp_f64(10.1).unwrap().is_gt());
    assert_eq!(
        [a.is_integer(), Q15::MIN.is_integer(), Q15::MAX.is_integer()],
        [false, true, false]
    );
    assert_eq!(
        (Q15::MIN.checked_abs_diff(Q15::ZERO), Q15::MAX.checked_abs_diff(Q15::ZERO)),
        (None, Some(Q15::MAX))
    );
}

/// The cells of its own column that `rounded.rs` does not hold to the reference.
#[test]
fn a_rounded_decimal_makes_other_types() {
    let (a, b) = (rdec!(10.1), rdec!(0.75));
    assert_eq!(
        [
            a.mul_to(b, Floor),
            a.div_to(b, Floor),
            a.mul_div_to(b, 7, Floor),
            a.mul_add_to(b, 1, Floor),
            b.convert(Exact)
        ],
        [lit!(7.57), lit!(13.46), lit!(1.08), lit!(8.57), lit!(0.75)].map(Ok::<Two, _>)
    );
    assert!(a.cmp_exact(dec!(10.10)).is_eq() && a.cmp_f64(10.1).unwrap().is_gt());
}

#[test]
fn every_operation_of_a_dyn_decimal() {
    let (a, b) = (dec!(10.1), dec!(0.75));
    assert_eq!([a + b, a.checked_add(b).unwrap()], [dec!(10.85); 2]);
    assert_eq!([a - b, a.checked_sub(b).unwrap(), b.abs_diff(a)], [dec!(9.35); 3]);
    assert_eq!([a * b, a.checked_mul(b).unwrap()], [dec!(7.575); 2]);
    assert_eq!(
        (a.mul_to_scale(b, 1, Floor), a.mul_to::<Two>(b, Floor)),
        (Ok(dec!(7.5)), Ok(lit!(7.57)))
    );
    assert_eq!(
        (a.div_to_scale(b, 1, Floor), a.div_to::<Two>(b, Floor)),
        (Ok(dec!(13.4)), Ok(lit!(13.46)))
    );
    assert_eq!(
        (a % b, a.checked_rem(b), a.div_rem(b)),
        (dec!(0.35), Some(dec!(0.35)), Ok((dec!(13), dec!(0.35))))
    );
    assert_eq!(
        (a.mul_div_to_scale(b, 7, 3, Floor), a.mul_div_to::<Two>(b, 7, Floor)),
        (Ok(dec!(1.082)), Ok(lit!(1.08)))
    );
    assert_eq!(
        (a.mul_add_to_scale(b, 1, 1, Floor), a.mul_add_to::<Two>(b, 1, Floor)),
        (Ok(dec!(8.5)), Ok(lit!(8.57)))
    );
    assert_eq!(
        (b.convert::<Q15>(Exact), b.rescale(1, Floor), b.round_to_places(1, Floor)),
        (Ok(lit!(0.75)), Ok(dec!(0.7)), Ok(dec!(0.7)))
    );
    assert_eq!(
        [
            a.round_to_whole(Floor),
            a.round_to_significant(1, Floor),
            a.round_to_multiple(dec!(5), Floor)
        ],
        [Ok(dec!(10)); 3]
    );
    assert_eq!(DynDecimal::try_sum([a, b]), Ok(dec!(10.85)));
    assert!(a.cmp_exact(b).is_gt() && a.cmp_f64(10.1).unwrap().is_gt() && !a.is_integer());
}

#[test]
fn every_operation_of_money() -> Result<(), MoneyError> {
    use iso::Usd;
    let (a, b, rate) = (amount!(10.1, Usd), amount!(0.75, Usd), dec!(0.75));
    assert_eq!(
        [
            a + b,
            a.checked_add(b).unwrap(),
            a.try_add(b)?,
            a.const_add(b),
            Money::try_sum([a, b], Usd)?
        ],
        [amount!(10.85, Usd); 5]
    );
    assert_eq!(
        [a - b, a.checked_sub(b).unwrap(), a.try_sub(b)?, a.const_sub(b)],
        [amount!(9.35, Usd); 4]
    );
    assert_eq!([a * 2, a.checked_mul(2).unwrap()], [amount!(20.2, Usd); 2]);
    assert_eq!([a.mul_round(rate, Floor)?, a.const_mul(rate, Floor)], [amount!(7.57, Usd); 2]);
    assert_eq!([a.div_round(rate, Floor)?, a.const_div(rate, Floor)], [amount!(13.46, Usd); 2]);
    assert_eq!(
        (a.ratio_to::<Two>(b, Floor)?, a.ratio_to_scale(b, 3, Floor)?),
        (lit!(13.46), dec!(13.466))
    );
    assert_eq!(
        [a.mul_div(rate, 7, Floor)?, a.const_mul_div(rate, 7, Floor)],
        [amount!(1.08, Usd); 2]
    );
    assert_eq!(
        (a.amount().to_string(), a.to_decimal::<Four>(Exact)?),
        ("10.10".into(), lit!(10.1))
    );
    assert_eq!(
        [a.round_to_multiple(b, Ceiling)?, amount!(10.5, Usd).round_to_cash(Exact)?],
        [amount!(10.5, Usd); 2]
    );
    assert!(a > b && a.const_cmp(b).is_gt() && Money::<Usd>::ZERO.is_zero());

    let least = Money::from_minor(i128::MIN, Usd);
    assert_eq!(
        [least.checked_abs(), least.checked_sub(b), least.checked_add(-b), (-a).checked_abs()],
        [None, None, None, Some(a)]
    );
    assert_eq!(Money::from(a).checked_add(amount!(1, Currency::EUR)), None);
    let rate = ExchangeRate::new(iso::Eur, Usd, dec!(1.0842))?.inverse();
    assert_eq!(rate.price_to_scale(6, HalfEven)?, dec!(0.922339));
    Ok(())
}

#[test]
fn significant_digits_of_a_decimal() {
    fn test<const SCALE: u32, S: halfeven::Storage>() {
        for_all(
            400,
            (number::<Decimal<SCALE, S>>(), prop_oneof![1..5, 1..80], mode()),
            |(a, digits, mode)| {
                let rounded: Option<Ratio> = text::significant(&a.value(), digits, mode);
                let expected =
                    rounded.ok_or(Error::Inexact).and_then(|value| Decimal::rounded(&value, Exact));
                assert_eq!(
                    a.round_to_significant(digits as u32, mode),
                    expected,
                    "{a} to {digits}"
                );
            },
        );
    }
    test::<2, i8>();
    test::<8, i64>();
    test::<30, I256>();
    assert_eq!(Two::ONE.round_to_significant(0, Floor), Err(Error::NoDigits));
}

#[test]
fn the_wrappers_read_text_and_work_on_bits() {
    type Byte = Fixed<4, 4, i8>;
    let (a, b) = (Byte::from_bits(0b0101_0110), Byte::from_bits(0b0011_0011));
    let (wrapping, saturating) = (Wrapping(a), Saturating(a));
    let wrapped = [
        wrapping & b,
        wrapping | Wrapping(b),
        wrapping ^ b,
        !wrapping,
        wrapping << 9,
        wrapping >> 9,
    ];
    assert_eq!(
        wrapped.map(|x| x.0.raw() as u8),
        [0b0001_0010, 0b0111_0111, 0b0110_0101, 0b1010_1001, 0b1010_1100, 0b0010_1011]
    );
    let saturated = [
        saturating & b,
        saturating << 1,
        -saturating << 9,
        saturating >> 9,
        -saturating >> 9,
        saturating >> 1,
    ];
    assert_eq!(saturated.map(|x| x.0.raw()), [0b0001_0010, 127, -128, 0, -1, 0b0010_1011]);
    assert_eq!(("5.375".parse(), "5.375".parse()), (Ok(wrapping), Ok(saturating)));
    assert!("8".parse::<Wrapping<Byte>>().is_err() && "8".parse::<Saturating<Byte>>().is_err());
    #[cfg(feature = "serde")]
    {
        let json = serde_json::to_string(&(wrapping, saturating)).unwrap();
        assert_eq!(
            (&json[..], serde_json::from_str(&json).unwrap()),
            (r#"["5.4","5.4"]"#, (wrapping, saturating))
        );
    }
}

#[test]
fn every_error_gives_its_arithmetic_cause() {
    let causes = [
        "1e99".parse::<Two>().unwrap_err().arithmetic(),
        MoneyError::from(Money::parse("0.001", iso::Usd).unwrap_err()).arithmetic(),
        slice::div_by(&[Two::ONE], 0, &mut [Two::ZERO], Floor).unwrap_err().arithmetic(),
        Field::packed(1, 0).unwrap().write(10, &mut [0]).unwrap_err().arithmetic(),
        halfeven::divide::DivideError::DivisionByZero.arithmetic(),
        "x".parse::<Two>().unwrap_err().arithmetic(),
    ];
    use Error::*;
    assert_eq!(
        causes,
        [
            Some(Overflow),
            Some(Inexact),
            Some(DivisionByZero),
            Some(Overflow),
            Some(DivisionByZero),
            None
        ]
    );
}
