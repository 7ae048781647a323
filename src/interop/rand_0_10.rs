//! Uniformly random numbers.

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use rand::distr::{Distribution, StandardUniform};

use crate::int::{Int, Word};
use crate::number::{Count, Source};
use crate::{Scaled, Storage, U256, Unit};

fn random_bits<R: Rng + ?Sized>(rng: &mut R, count: u32) -> U256 {
    (0..count.div_ceil(64)).fold(U256::ZERO, |bits, _| bits << 64 | U256::from(rng.next_u64()))
        & U256::low_bits(count)
}

/// Every value from `MIN` to `MAX` alike, as for an integer. For a part of the range, use
/// `random_range`.
impl<U: Unit, S: Storage> Distribution<Scaled<U, S>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Scaled<U, S> {
        Scaled::from_count(random_bits(rng, Scaled::<U, S>::GRID.width).cast())
    }
}

impl<U: Unit, S: Storage> SampleUniform for Scaled<U, S> {
    type Sampler = UniformScaled<U, S>;
}

/// Draws each value of a range with the same chance.
#[derive(Clone, Copy, Debug)]
pub struct UniformScaled<U: Unit, S: Storage> {
    low: Scaled<U, S>,
    /// The units from the lowest value to the highest.
    span: U256,
}

impl<U: Unit, S: Storage> UniformSampler for UniformScaled<U, S> {
    type X = Scaled<U, S>;

    fn new<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
        low: L,
        high: H,
    ) -> Result<Self, Error> {
        let closed = Self::new_inclusive(low, high)?;
        Ok(Self { span: closed.span.checked_sub(U256::ONE).ok_or(Error::EmptyRange)?, ..closed })
    }

    fn new_inclusive<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
        low: L,
        high: H,
    ) -> Result<Self, Error> {
        let (low, high) = (*low.borrow(), *high.borrow());
        let span = high.raw().cast::<U256>().wrapping_sub(low.raw().cast());
        if low <= high { Ok(Self { low, span }) } else { Err(Error::EmptyRange) }
    }

    /// Draws as many bits as the span has until they fall within it, which is over half the time.
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        loop {
            let offset = random_bits(rng, U256::BITS - self.span.leading_zeros());
            if offset <= self.span {
                return Scaled::from_count(self.low.raw().wrapping_add(offset.cast()));
            }
        }
    }
}
