//! A wide signed total, added to without carries.

use ethnum::U256;

use super::path::{Path, suits_blocks};
use crate::int::{Big, Int, limb};
use crate::kernel::Rational;

/// The sum of `columns[i]` × 2^(64 i). Each addition brings under 2^64 to a column, so carries can
/// wait for 2^62 additions, which is longer than any program runs. The last column takes only
/// carries, and sticks at [`LOST`] if it ever leaves an `i64`.
#[derive(Clone, Copy, Debug)]
pub struct Total<const N: usize> {
    columns: [i128; N],
}

const LOST: i128 = i64::MIN as i128;

impl<const N: usize> Total<N> {
    pub const ZERO: Self = Self { columns: [0; N] };

    /// Adds `±magnitude` × 2^(64 × `column`), which has at most `bits` bits.
    #[inline(always)]
    pub fn add(&mut self, negative: bool, magnitude: U256, bits: u32, column: usize) {
        for (index, slot) in
            self.columns[column..].iter_mut().take(bits.div_ceil(64).min(4) as usize).enumerate()
        {
            *slot += i128::from((magnitude >> (64 * index as u32)).as_u64()).negate_if(negative);
        }
    }

    /// Adds `value` × 2^(64 × `column`).
    #[inline(always)]
    pub fn add_signed(&mut self, value: i128, column: usize) {
        self.columns[column] += i128::from(value as u64);
        self.columns[column + 1] += value >> 64;
    }

    /// Adds a term for each pair of elements, on vector units. A term is `K` limbs, the least first, in
    /// two's complement if `signed`.
    ///
    /// A wrapping sum loses only its top bits, and the sum of the limbs' high halves has those.
    #[inline]
    pub fn add_terms<A, B, const K: usize>(
        &mut self,
        path: Path,
        a: &[A],
        b: &[B],
        signed: bool,
        term: impl Fn(&A, &B) -> [u64; K] + Copy,
    ) {
        let offset = move |limb: usize| u64::from(signed && limb == K - 1) << 63;
        for (a, b) in a.chunks(1 << 30).zip(b.chunks(1 << 30)) {
            let sums = path.run(
                #[inline(always)]
                move || {
                    let mut sums = [(0u64, 0u64); K];
                    for (a, b) in a.iter().zip(b) {
                        let term = term(a, b);
                        for (limb, (wrapped, highs)) in sums.iter_mut().enumerate() {
                            let part = term[limb] ^ offset(limb);
                            (*wrapped, *highs) =
                                (wrapped.wrapping_add(part), *highs + (part >> 32));
                        }
                    }
                    sums
                },
            );
            self.add_limb_sums(sums, a.len(), signed);
        }
    }

    /// [`add_terms`](Self::add_terms) for terms of two limbs that lie in memory as they are.
    #[inline]
    pub fn add_long_terms<T>(
        &mut self,
        path: Path,
        values: &[T],
        signed: bool,
        term: impl Fn(&T) -> [u64; 2] + Copy,
    ) {
        for mut values in values.chunks(1 << 30) {
            let (pairs, odd) = values.as_chunks();
            if let Some(sums) =
                path.0.and_then(|vectors| vectors.limb_sums(pairs, u64::from(signed) << 63, term))
            {
                self.add_limb_sums(sums, 2 * pairs.len(), signed);
                values = odd;
            }
            self.add_terms(path, values, values, signed, move |value, _| term(value));
        }
    }

    /// Takes each limb's wrapping sum and that of its high halves. A signed top limb was offset by 2^63.
    #[inline]
    fn add_limb_sums<const K: usize>(&mut self, sums: [(u64, u64); K], terms: usize, signed: bool) {
        for (limb, (wrapped, highs)) in sums.into_iter().enumerate() {
            let offsets = if signed && limb == K - 1 { (terms as i128) << 63 } else { 0 };
            self.add_signed(
                (i128::from(highs) << 32) + i128::from(wrapped.wrapping_sub(highs << 32)) - offsets,
                limb,
            );
        }
    }

    /// The same value with every carry made: two's complement limbs.
    pub fn limbs(&self) -> [u64; N] {
        let (mut limbs, mut carry) = ([0; N], 0);
        for (limb, column) in limbs.iter_mut().zip(self.columns) {
            (*limb, carry) = ((column + carry) as u64, (column + carry) >> 64);
        }
        if self.columns[N - 1] == LOST || carry != i128::from(limbs[N - 1] as i64 >> 63) {
            limbs[N - 1] = LOST as u64;
        }
        limbs
    }

    pub fn from_limbs(limbs: [u64; N]) -> Self {
        let mut columns = limbs.map(i128::from);
        columns[N - 1] = (limbs[N - 1] as i64).into();
        Self { columns }
    }

    pub fn merge(&mut self, other: &Self) {
        let [ours, theirs] = [&*self, other].map(|total| Self::from_limbs(total.limbs()).columns);
        self.columns = core::array::from_fn(|index| ours[index] + theirs[index]);
        if ours[N - 1] == LOST || theirs[N - 1] == LOST {
            self.columns[N - 1] = LOST;
        }
    }

    /// The total plus a shorter one times a `factor` of up to 60 bits, or the nearer limit of an `i128`, unless either was lost.
    #[inline]
    pub fn saturating_plus<const M: usize>(&self, other: &Total<M>, factor: u64) -> Option<i128> {
        let others = other.limbs();
        let (mut low, mut ones, mut zeros, mut carry) = (0, true, true, 0);
        for (index, column) in self.columns.iter().enumerate() {
            let limb = match others.get(index) {
                Some(&limb) if index == M - 1 => i128::from(limb as i64),
                limb => limb.map_or(0, |&limb| limb.into()),
            };
            carry += column + limb * i128::from(factor);
            match index {
                0 | 1 => low = limb::join(carry as u64, (low >> 64) as u64),
                _ => (ones, zeros) = (ones && carry as i64 == -1, zeros && carry as i64 == 0),
            }
            carry >>= 64;
        }
        let total = match (carry, low as i128) {
            (0, total @ 0..) if zeros => total,
            (-1, total @ ..0) if ones => total,
            (0.., _) => i128::MAX,
            _ => i128::MIN,
        };
        (others[M - 1] != LOST as u64 && self.columns[N - 1] != LOST).then_some(total)
    }

    /// The total, if it fits.
    #[inline]
    pub fn short(&self) -> Option<i128> {
        let limbs = self.limbs();
        let low = limb::join(limbs[1], limbs[0]) as i128;
        limbs[2..].iter().all(|&limb| limb == (low >> 127) as u64).then_some(low)
    }

    /// The total over `denominator`, unless it was lost.
    pub fn over(&self, denominator: Big) -> Option<Rational> {
        let limbs = self.limbs();
        let (top, negative) = (limbs[N - 1] as i64, (limbs[N - 1] as i64) < 0);
        let magnitude = if negative {
            Big::from_limbs(&limbs.map(|limb| !limb)) + Big::ONE
        } else {
            Big::from_limbs(&limbs)
        };
        (i128::from(top) != LOST).then_some(Rational {
            negative,
            numerator: magnitude,
            denominator,
        })
    }
}

/// The total of a limb for each pair of elements, in two's complement if `signed`.
#[inline]
pub fn total_of_limbs<A, B>(
    a: &[A],
    b: &[B],
    signed: bool,
    term: impl Fn(&A, &B) -> u64 + Copy,
) -> i128 {
    if !suits_blocks(a.len()) {
        let widened = |limb: u64| if signed { (limb as i64).into() } else { i128::from(limb) };
        return a.iter().zip(b).map(|(a, b)| widened(term(a, b))).sum();
    }
    let mut total = Total::<2>::ZERO;
    total.add_terms(Path::fastest(), a, b, signed, move |a, b| [term(a, b)]);
    total.columns[0] + (total.columns[1] << 64)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::int::samples::{limb, seeded};

    proptest! {
        #![proptest_config(seeded(500))]
        #[test]
        fn every_path_sums_exactly(terms in prop::collection::vec(limb(), 0..200), signed: bool) {
            let expected: i128 = terms.iter().map(|&term| if signed { (term as i64).into() } else { i128::from(term) }).sum();
            prop_assert_eq!(total_of_limbs(&terms, &terms, signed, |&term, _| term), expected);
            for path in Path::available() {
                let mut total = Total::<3>::ZERO;
                total.add_terms(path, &terms, &terms, signed, |&term, _| [term]);
                prop_assert_eq!(total.limbs(), [expected as u64, (expected >> 64) as u64, (expected >> 127) as u64]);
                // With each term as its own top limb too, the sum gains itself one limb up.
                let mut long = Total::<4>::ZERO;
                long.add_long_terms(path, &terms, signed, |&term| [term; 2]);
                let lows: u128 = terms.iter().copied().map(u128::from).sum();
                let sum = (ethnum::I256::new(expected) << 64u32) + ethnum::I256::from(lows);
                prop_assert_eq!(long.limbs(), [0, 64, 128, 192u32].map(|shift| (sum >> shift).as_u64()));
            }
        }
    }
}
