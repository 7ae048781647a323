//! Sums, differences, products and quotients, row by row.

use super::*;

type Function = fn(&dyn Datum, &dyn Datum, &DataType, Rounding) -> Result<ArrayRef, ComputeError>;
type Rule = fn(&Ratio, &Ratio) -> Result<Ratio, Error>;

const OPERATIONS: [(Function, Rule); 4] = [
    (compute::add, |a, b| Ok(a + b)),
    (compute::sub, |a, b| Ok(a - b)),
    (compute::mul, |a, b| Ok(a * b)),
    (compute::div, |a, b| if b.is_zero() { Err(Error::DivisionByZero) } else { Ok(a / b) }),
];

fn check_arithmetic(a: &Column, b: &Column, to: &DataType, mode: Rounding) {
    for (function, rule) in OPERATIONS {
        let of = |a: &Option<Ratio>, b: &Option<Ratio>| {
            a.as_ref().zip(b.as_ref()).map(|(a, b)| rule(a, b)).transpose()
        };
        let values: Vec<_> = a.values.iter().zip(&b.values).map(|(a, b)| of(a, b)).collect();
        check(&values, to, mode, |start, rows| {
            function(&a.array.slice(start, rows), &b.array.slice(start, rows), to, mode)
        });

        let scalar = Scalar::new(b.array.slice(0, 1));
        let values: Vec<_> = a.values.iter().take(9).map(|a| of(a, &b.values[0])).collect();
        check(&values, to, mode, |start, rows| {
            function(&a.array.slice(start, rows), &scalar, to, mode)
        });
        let values: Vec<_> = a.values.iter().take(9).map(|a| of(&b.values[0], a)).collect();
        check(&values, to, mode, |start, rows| {
            function(&scalar, &a.array.slice(start, rows), to, mode)
        });
    }
}

#[test]
fn arithmetic_on_any_mix_of_types_is_rounded_once() {
    for_all(500, (column(20), column(20), decimal_type(), mode()), |(a, b, to, mode)| {
        check_arithmetic(&a, &b, &to, mode)
    });
}

#[test]
fn arrays_of_one_width_are_rounded_and_checked_alike() {
    for (width, most) in [(Decimal64 as fn(u8, i8) -> DataType, 18u8), (Decimal128, 38)] {
        let data_type = || {
            (prop_oneof![Just(most), 5..most], 0..5i8)
                .prop_map(move |(precision, scale)| width(precision, scale))
        };
        for_all(
            150,
            (column_of(data_type(), 20), column_of(data_type(), 20), data_type(), mode()),
            |(a, b, to, mode)| {
                check_arithmetic(&a, &b, &to, mode);
                let values: Vec<_> = a.values.iter().cloned().map(Ok).collect();
                check(&values, &to, mode, |start, rows| {
                    compute::cast(&a.array.slice(start, rows), &to, mode)
                });
            },
        );
        // Each of these reaches the edge of five digits, by every way there is.
        let column = |scale: i8, counts: &[i32]| Column {
            array: array(
                &width(most, scale),
                &counts.iter().map(|&count| (count.into(), true)).collect::<Vec<_>>(),
            ),
            values: counts
                .iter()
                .map(|&count| Some(&Ratio::whole(count) * &ten_to((-scale).into())))
                .collect(),
        };
        for (scale, edge) in [(0, 100_000), (1, 999_995)] {
            for (factor_scale, one) in [(0, 1), (1, 10)] {
                let a = column(scale, &[edge - 1, 1 - edge, edge, edge - 2, -edge]);
                check_arithmetic(&a, &column(factor_scale, &[one; 5]), &width(5, 0), HalfEven);
            }
        }
    }
}

#[test]
fn arithmetic_runs_over_many_blocks() {
    for_all(25, (column(600), column(600), 0..9i8, mode()), |(a, b, scale, mode)| {
        check_arithmetic(&a, &b, &Decimal256(76, scale), mode);
        check_arithmetic(&a, &b, &Decimal128(38, scale), mode);
    });
}

#[test]
fn sums_of_one_type_are_checked_at_its_limits() {
    for precision in [5, 38] {
        let (to, most) = (Decimal128(precision, 2), BigInt::from(10).pow(precision.into()) - 1);
        let counts: [BigInt; 6] =
            [0.into(), 1.into(), -&most, most, i128::MAX.into(), i128::MIN.into()];
        let column = |count: &BigInt| {
            let rows: Vec<_> = (0..260)
                .map(|row| (if row == 258 { count.clone() } else { row.into() }, row != 3))
                .collect();
            let values = rows
                .iter()
                .map(|(count, valid)| valid.then(|| Ratio::new(count.clone(), 100)))
                .collect();
            Column { array: array(&to, &rows), values }
        };
        for (a, b) in counts.iter().flat_map(|a| counts.iter().map(move |b| (a, b))) {
            check_arithmetic(&column(a), &column(b), &to, HalfEven);
        }
    }
}
