//! Sums and means, whole and in parts.

use super::*;

fn sum_and_mean<'a>(terms: impl Iterator<Item = &'a Option<Ratio>>) -> [Expected; 2] {
    let terms: Vec<&Ratio> = terms.flatten().collect();
    // The terms have one denominator, which a plain sum would raise to a great power.
    let sum = terms.first().map(|first| {
        Ratio::new(
            terms.iter().map(|term| &term.numerator).sum::<BigInt>(),
            first.denominator.clone(),
        )
    });
    [Ok(sum.clone()), Ok(sum.map(|sum| &sum / &Ratio::whole(terms.len())))]
}

fn check_totals(totals: &Totals, expected: &[[Expected; 2]], to: &DataType, mode: Rounding) {
    for (index, finish) in [Totals::sums, Totals::means].into_iter().enumerate() {
        let values: Vec<_> = expected.iter().map(|both| both[index].clone()).collect();
        check(&values, to, mode, |start, groups| {
            let mut rest = totals.clone();
            drop(rest.take_first(start));
            finish(&rest.take_first(groups), to, mode)
        });
    }
}

#[test]
fn totals_are_the_same_under_any_split() {
    let groups = prop::collection::vec(0..3usize, 300);
    for_all(
        150,
        (column(300), column(300), groups, 0..300usize, decimal_type(), mode()),
        |(a, b, groups, cut, to, mode)| {
            for (function, value) in
                [compute::sum, compute::mean].into_iter().zip(sum_and_mean(a.values[..cut].iter()))
            {
                let found = function(&a.array.slice(0, cut), &to, mode);
                assert_eq!(
                    found.ok(),
                    rounded(&value, &to, mode).ok().map(|count| array(&to, &[count]))
                );
            }

            let products: Vec<_> = a
                .values
                .iter()
                .zip(&b.values)
                .map(|(a, b)| Some(a.as_ref()? * b.as_ref()?))
                .collect();
            let by_group = |start: usize| {
                [0, 1, 2, 3].map(|group| {
                    sum_and_mean(
                        (start..300).filter(|&row| groups[row] == group).map(|row| &products[row]),
                    )
                })
            };
            let part = |start: usize, rows: usize| {
                let mut part = Totals::new(2);
                part.grow(4);
                part.add_products(
                    &a.array.slice(start, rows),
                    &b.array.slice(start, rows),
                    Some(&groups[start..][..rows]),
                )
                .unwrap();
                part
            };
            let mut totals = part(0, cut);
            totals.merge(&part(cut, 300 - cut).states(), Some(&[0, 1, 2, 3])).unwrap();
            check_totals(&totals, &by_group(0), &to, mode);
            totals.subtract(&part(0, cut)).unwrap();
            check_totals(&totals, &by_group(cut), &to, mode);
        },
    );
}

#[test]
fn only_a_total_must_fit() {
    let big = 9 * 10i128.pow(37);
    let values =
        Decimal128Array::from(vec![big, big, -big]).with_precision_and_scale(38, 0).unwrap();
    let (two, to) = (values.slice(0, 2), values.data_type());
    assert_eq!(compute::sum(&values, to, Exact).unwrap().as_ref(), &values.slice(0, 1));
    assert_eq!(compute::mean(&two, to, Exact).unwrap().as_ref(), &values.slice(0, 1));
    assert_eq!(
        compute::sum(&two, to, Exact),
        Err(ComputeError::Total { group: 0, error: Error::Overflow })
    );
    let wide = compute::sum(&two, &Decimal256(76, 0), Exact).unwrap();
    assert_eq!(
        wide.as_primitive::<Decimal256Type>().value_as_string(0),
        format!("18{}", "0".repeat(37))
    );
}

#[test]
fn a_state_has_its_documented_bytes() {
    let mut totals = Totals::new(2);
    totals.add(&array(&Decimal32(9, -1), &[(3.into(), true), ((-5).into(), true)]), None).unwrap();
    let state = [&[0xff, 0xff, 2, 0, 0, 0, 0, 0, 0, 0, 0xfe][..], &[0xff; 15]].concat();
    assert_eq!(totals.states().as_ref(), &LargeBinaryArray::from(vec![Some(&state[..]), None]));
    assert_eq!(totals.memory_size(), 64);
}

#[test]
fn only_a_total_past_128_bits_takes_more_memory() {
    const GROUPS: usize = 1000;
    let groups: Vec<usize> = (0..GROUPS).collect();
    let add = |totals: &mut Totals, a: i128, b: i128| {
        let [a, b] = [a, b].map(|count| Decimal128Array::from(vec![count; GROUPS]));
        totals.add_products(&a, &b, Some(&groups)).unwrap();
    };
    let (short, long) = (32, 32 + 144);
    let mut totals = Totals::new(GROUPS);
    add(&mut totals, 1 << 70, -3);
    assert_eq!(totals.memory_size(), GROUPS * short);
    add(&mut totals, 1 << 70, 1 << 70);
    assert_eq!(totals.memory_size(), GROUPS * long);

    let mut merged = Totals::new(GROUPS);
    merged.merge(&totals.states(), Some(&groups)).unwrap();
    assert_eq!(merged.memory_size(), GROUPS * long);
    merged.subtract(&totals).unwrap();
    assert_eq!(merged.memory_size(), GROUPS * short);

    let mut rest = totals.clone();
    let first = rest.take_first(10);
    // The first part keeps the vector, and its spare room.
    assert_eq!(first.memory_size(), 10 * long + (GROUPS - 10) * short);
    assert_eq!(rest.memory_size(), (GROUPS - 10) * long);

    add(&mut totals, 1 << 70, -1 << 70);
    assert_eq!(totals.memory_size(), GROUPS * short);
    let mut one = Totals::new(1);
    one.add(&Decimal128Array::from(vec![i128::MAX, 1]), None).unwrap();
    assert_eq!(one.memory_size(), long);
    one.add(&Decimal128Array::from(vec![Some(-1), None]), None).unwrap();
    assert_eq!(one.memory_size(), short);
}
