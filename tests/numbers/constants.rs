//! Arithmetic in a `const`: against the reference, and as the compiler evaluates it.

use halfeven::Rounding::{Ceiling, Exact, Floor, HalfEven};
use halfeven::money::{Currency, ExchangeRate, Money, iso};
use halfeven::{Decimal, Error, Fixed, I16F16, I256, amount, dec, lit};

/// These operations refuse by panicking, so their refusals can be checked only where panics unwind.
#[cfg(panic = "unwind")]
mod against_the_reference {
    use super::*;
    use halfeven::{Q15, Ticks, U256};
    use proptest::prelude::*;
    use reference::check::constant::{self, caught};
    use reference::check::{dynamic, rounds};
    use reference::samples::{self, for_all, mode, number};
    use reference::{Ratio, Subject, for_each_narrow_type, for_each_wide_type};

    #[test]
    fn every_storage_in_every_mode() {
        fn test<A: Subject, B: Subject, C: Subject>() {
            for_all(
                150,
                (number::<A>(), number::<B>(), number::<C>(), mode()),
                |(a, b, c, mode)| constant::across(a, b, c, mode),
            );
        }
        fn alone<T: Subject>() {
            test::<T, T, T>();
        }
        for_each_narrow_type!(alone);
        for_each_wide_type!(alone);
        test::<Decimal<2>, Fixed<0, 256, U256>, Ticks<365, i16>>();
        test::<Fixed<0, 256, U256>, Decimal<77, U256>, Fixed<0, 256, U256>>();
        test::<Q15, Decimal<18, i128>, Decimal<4, u32>>();
    }

    #[test]
    fn any_operand_places_and_money() {
        let cases =
            (number::<Decimal<6, i128>>(), samples::dynamic(), any::<isize>(), -90..9i32, mode());
        for_all(1000, cases, |(a, b, size, places, mode)| {
            let (x, y, size) = (&a.value(), &dynamic::value(b), size >> (places & 31));
            rounds(caught(|| a.const_mul(b, mode)), &(x * y), mode, &(a, b));
            rounds(
                caught(|| a.const_mul(size, mode)),
                &(x * &Ratio::whole(size)),
                mode,
                &(a, size),
            );
            assert_eq!(a.const_cmp(size as usize), x.cmp(&Ratio::whole(size as usize)));

            let places = if places < -45 { places % 9 } else { places };
            let unit = &Ratio::whole(10).pow(-places);
            let steps = (x / unit).round(mode).ok_or(Error::Inexact);
            let expected =
                steps.and_then(|steps| Decimal::rounded(&(&Ratio::whole(steps) * unit), mode));
            assert_eq!(caught(|| a.const_round_to_places(places, mode)), expected);

            let (money, minor) =
                (Money::from_minor(a.raw(), Currency::KWD), &Ratio::whole(a.raw()));
            let count = |money: Money| Decimal::<0, i128>::from_raw(money.minor());
            rounds(caught(|| money.const_mul(b, mode)).map(count), &(minor * y), mode, &(a, b));
            let share = caught(|| money.const_mul_div(b, 365, mode));
            rounds(share.map(count), &(&(minor * y) / &Ratio::whole(365)), mode, &(a, b));
        });
    }
}

#[test]
fn the_compiler_evaluates_each() {
    type Word = Fixed<1, 35>;
    type Wide = Decimal<18, I256>;
    const HALF: Word = lit!(0.5);
    const POLICIES: (Option<Word>, Word, Word, (Word, bool)) = (
        HALF.checked_add(HALF),
        HALF.saturating_add(HALF),
        HALF.wrapping_add(HALF),
        Word::MIN.overflowing_abs(),
    );
    assert_eq!(POLICIES, (None, Word::MAX, Word::MIN, (Word::MIN, true)));
    const SIGNS: [bool; 3] =
        [Wide::MIN.is_negative(), Wide::ZERO.is_zero(), Wide::ZERO.is_positive()];
    assert_eq!(SIGNS, [true, true, false]);
    const NARROW: Result<Word, Error> = Word::try_from_raw(1 << 35);
    assert_eq!((NARROW, const { Wide::MIN.saturating_neg() }), (Err(Error::Overflow), Wide::MAX));

    const THIRD: Wide = Wide::const_from_int(-1).const_div(3, Floor).abs();
    assert_eq!(THIRD.to_string(), "0.333333333333333334");
    const BINARY: I16F16 = THIRD
        .const_mul_div(dec!(4.5), Decimal::<1>::const_parse("2"), Ceiling)
        .const_convert(HalfEven);
    assert_eq!((BINARY.raw(), const { BINARY.const_cmp(THIRD).is_gt() }), (49152, true));
    assert_eq!(const { THIRD.const_round_to_places(2, Ceiling).const_sub(Wide::ONE) }, lit!(-0.66));

    const FEE: Money<iso::Usd> = amount!(2.50, iso::Usd);
    const OWED: Money<iso::Usd> = Money::<iso::Usd>::ZERO.const_sub(FEE).const_div(2, Exact);
    assert_eq!((OWED.minor(), const { OWED.checked_add(FEE).unwrap().abs().minor() }), (-125, 125));
    const MIXED: Option<Money> = amount!(1, Currency::EUR).checked_sub(amount!(1, Currency::USD));
    assert_eq!((MIXED, const { OWED.const_cmp(FEE).is_lt() }), (None, true));
    const PEG: ExchangeRate = ExchangeRate::const_new(iso::Usd, Currency::AED, dec!(3.6725));
    assert_eq!(PEG.convert(FEE, HalfEven), Ok(amount!(9.18, Currency::AED)));
}
