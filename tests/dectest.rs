//! Mike Cowlishaw's General Decimal Arithmetic test cases, recast for a fixed scale. Their licence
//! does not let them ship here, so `HALFEVEN_DECTEST` names the file.

use halfeven::{Decimal, DynDecimal, I256, Rounding, Scaled};

/// Wide enough to hold every operand exactly.
type Operand = Decimal<38, I256>;

fn evaluate<const SCALE: u32>(op: &str, a: Operand, b: &str, mode: Rounding) -> String {
    let b = || b.parse::<Operand>().unwrap();
    let result: Result<Decimal<SCALE, I256>, _> = match op {
        "add" => (a + b()).convert(mode),
        "subtract" => (a - b()).convert(mode),
        "multiply" => a.mul_to(b(), mode),
        "divide" => a.div_to(b(), mode),
        "remainder" => (a % b()).convert(mode),
        "quantize" => {
            a.round_to_places(SCALE as i32, mode).and_then(|x| x.convert(Rounding::Exact))
        }
        "tointegral" => a.round_to_whole(mode).and_then(|x| x.convert(Rounding::Exact)),
        "squareroot" => match a.convert::<Decimal<SCALE, I256>>(Rounding::Exact) {
            Ok(radicand) => Scaled::sqrt_round(radicand, mode),
            // An inexact root rounded to odd is never taken for a tie at a coarser scale.
            Err(_) => a.sqrt_round(Rounding::ToOdd).and_then(|root| root.convert(mode)),
        },
        _ => panic!("unknown operation {op}"),
    };
    result.unwrap().to_string()
}

/// `None` where an operand, or a sum before it is rounded, has more digits than the type holds.
fn evaluate_dynamically(op: &str, a: &str, b: &str, scale: u32, mode: Rounding) -> Option<String> {
    let (a, b) = (a.parse::<DynDecimal>().ok()?, || b.parse::<DynDecimal>().ok());
    let result = match op {
        "add" => a.checked_add(b()?)?.rescale(scale, mode),
        "subtract" => a.checked_sub(b()?)?.rescale(scale, mode),
        "multiply" => a.mul_to_scale(b()?, scale, mode),
        "divide" => a.div_to_scale(b()?, scale, mode),
        "remainder" => (a % b()?).rescale(scale, mode),
        "quantize" => a.rescale(scale, mode),
        "tointegral" => a.round_to_places(0, mode).and_then(|x| x.rescale(scale, Rounding::Exact)),
        "squareroot" => a.sqrt_to_scale(scale, mode),
        _ => panic!("unknown operation {op}"),
    };
    Some(result.unwrap().to_string())
}

#[test]
#[ignore = "needs the file named by HALFEVEN_DECTEST"]
fn every_case_matches() {
    macro_rules! by_scale {
        ($($scale:literal)*) => { [$(evaluate::<$scale>),*] };
    }
    let evaluators = by_scale!(
        0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38
    );
    let table = std::fs::read_to_string(std::env::var("HALFEVEN_DECTEST").unwrap()).unwrap();
    let rows: Vec<&str> = table.lines().skip(2).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let [_, op, a, b, scale, mode, expected] =
            row.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let mode = match mode {
            "half_even" => Rounding::HalfEven,
            "half_up" => Rounding::HalfAwayFromZero,
            "half_down" => Rounding::HalfTowardZero,
            "up" => Rounding::AwayFromZero,
            "down" => Rounding::TowardZero,
            "floor" => Rounding::Floor,
            "ceiling" => Rounding::Ceiling,
            _ => panic!("unknown rounding in {row}"),
        };
        assert_eq!(
            evaluators[scale.parse::<usize>().unwrap()](op, a.parse().unwrap(), b, mode),
            expected,
            "{row}"
        );
        match evaluate_dynamically(op, a, b, scale.parse().unwrap(), mode) {
            Some(result) => assert_eq!(result, expected, "{row}"),
            None => {
                let [a, b] = [a, b].map(|text| text.parse::<Operand>().unwrap_or_default());
                let digits = |x: Operand| {
                    x.abs().display_exact().unwrap().to_string().replace('.', "").len()
                };
                assert!([a, b, a + b, a - b].into_iter().any(|x| digits(x) > 38), "{row}");
            }
        }
    }
}
