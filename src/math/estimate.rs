//! An estimate with its error bound, and Ziv's test of whether its rounding is sure.

use super::fraction::high;
use super::loss::Loss;
use super::unit::Normalized;
use crate::int::{Int, Word};
use crate::kernel::{Fitted, Grid};
use crate::{Error, Rounding};

/// A value that is less than `error` from `mantissa`, both in units of 2^-`point`.
#[derive(Clone, Copy)]
pub struct Estimate<W> {
    pub negative: bool,
    pub mantissa: W,
    pub point: i32,
    pub error: W,
}

impl<W: Word> Estimate<W> {
    /// The value times `factor`, rounded to an integer, if all that it could be rounds alike. So it declines every tie,
    /// and every exact result unless the mode is a nearest one.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn settle<R: Int>(
        self,
        factor: Normalized<W>,
        grid: &Grid,
        rounding: Rounding,
    ) -> Option<Result<Fitted<R>, Error>> {
        let Self { negative, mantissa, point, error } = self;
        let (product, shift) = if factor.mantissa == W::ONE << (W::BITS - 1) {
            (mantissa, point - factor.exponent)
        } else {
            (high(mantissa, factor.mantissa), point - factor.exponent - 1)
        };
        // The factor is a fraction, so it does not enlarge the error. It was cut to a word, and then multiplied.
        let error = error + const { Loss::sum(&[Loss::CUT, Loss::PRODUCT]) }.in_tier();
        let ((lower, borrow), (upper, carry)) =
            (product.overflowing_sub(error), product.overflowing_add(error));
        if carry | (borrow & !rounding.is_nearest()) {
            return None;
        }
        // The sign does not matter to what rounds to zero.
        let lower = if borrow { W::ZERO } else { lower };
        let halves = match u32::try_from(shift) {
            Ok(shift) if shift >= W::BITS => W::ZERO,
            Ok(shift) if (lower ^ upper) >> shift == W::ZERO => lower >> shift,
            // On either side of a whole unit, that unit is the nearest.
            Ok(shift)
                if rounding.is_nearest()
                    && (lower >> shift).is_odd()
                    && (upper >> shift) - (lower >> shift) == W::ONE =>
            {
                lower >> shift
            }
            _ => {
                let bits = (W::BITS - lower.leading_zeros()) as i32 - shift;
                return (lower != W::ZERO && bits > grid.width as i32 + 1)
                    .then_some(Ok(Fitted::beyond(negative)));
            }
        };
        Some(grid.fit_between(negative, halves, rounding))
    }
}
