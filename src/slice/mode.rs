//! A rounding mode for a lane, which may not branch.

use crate::Rounding;
use crate::int::Int;

/// A rounding mode as masks. Whether a mode leans up is an exclusive-or of a constant, the sign and
/// the parity, so three samples of it give the whole.
#[derive(Clone, Copy)]
pub struct Mode {
    pub nearest: bool,
    pub exact: bool,
    constant: bool,
    by_sign: bool,
    by_parity: bool,
}

impl Mode {
    #[inline(always)]
    pub const fn new(rounding: Rounding) -> Self {
        let constant = rounding.leans_up(false, false);
        Self {
            nearest: rounding.is_nearest(),
            exact: matches!(rounding, Rounding::Exact),
            constant,
            by_sign: rounding.leans_up(true, false) ^ constant,
            by_parity: rounding.leans_up(false, true) ^ constant,
        }
    }

    #[inline(always)]
    pub fn is_half_even(self) -> bool {
        self.nearest && self.by_parity
    }

    /// 1 if a value with this floor leans up, and else 0.
    #[inline(always)]
    pub fn lean<I: Int>(self, floor: I) -> I {
        let [constant, by_sign, by_parity] =
            [I::from_bool(self.constant), I::from_bool(self.by_sign), I::from_bool(self.by_parity)];
        constant ^ (by_sign & floor >> (I::BITS - 1)) ^ (by_parity & floor)
    }
}
