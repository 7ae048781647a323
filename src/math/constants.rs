//! π and its kin, rounded to each type while compiling.

use super::irrational::POINT;
use super::tables;
use crate::int::Big;
use crate::kernel::Rational;
use crate::number::Source;
use crate::{Rounding, Scaled, Storage, Unit};

/// A constant of the tables times `above / below`, rounded to the type.
const fn nearest<U: Unit, S: Storage>(limbs: &[u64], above: u8, below: u8) -> Scaled<U, S> {
    const fn bound(mut numerator: Big, step: u64, factor: &Rational) -> Rational {
        numerator.mul_add_limb(1, step);
        Rational { negative: false, numerator, denominator: Big::ONE.shift_left(POINT) }
            .times(factor)
    }
    let factor = &Rational::ratio(above, below);
    let (lower, upper) =
        (bound(Big::from_limbs(limbs), 0, factor), bound(Big::from_limbs(limbs), 1, factor));
    let (grid, nearest) = (Scaled::<U, S>::GRID, Rounding::HalfEven);
    // The bounds are under 2^-249 of a count apart.
    assert!(
        matches!(
            (lower.round_to::<S>(grid, nearest), upper.round_to::<S>(grid, nearest)),
            (Ok(lower), Ok(upper)) if crate::int::constant::equal(lower.wrapped, upper.wrapped)
        ),
        "a constant is too near a tie to be rounded"
    );
    Scaled::constant(
        lower,
        nearest,
        "this type cannot hold the constant: give it a wider integer part",
    )
}

macro_rules! constants {
    ($($doc:literal $name:ident = $constant:ident * $above:literal / $below:literal;)*) => {$(
        #[doc = $doc]
        pub const $name: Self = nearest(&tables::$constant, $above, $below);
    )*};
}

/// # Mathematical constants
///
/// Each is the nearest value of the type. One that does not fit does not compile:
///
/// ```compile_fail,E0080
/// let _ = halfeven::Q15::PI;
/// ```
impl<U: Unit, S: Storage> Scaled<U, S> {
    constants! {
        "π." PI = PI * 1 / 1;
        "2π." TAU = PI * 2 / 1;
        "π / 2." FRAC_PI_2 = PI * 1 / 2;
        "π / 3." FRAC_PI_3 = PI * 1 / 3;
        "π / 4." FRAC_PI_4 = PI * 1 / 4;
        "π / 6." FRAC_PI_6 = PI * 1 / 6;
        "π / 8." FRAC_PI_8 = PI * 1 / 8;
        "1 / π." FRAC_1_PI = FRAC_1_PI * 1 / 1;
        "2 / π." FRAC_2_PI = FRAC_1_PI * 2 / 1;
        "2π / 3." FRAC_TAU_3 = PI * 2 / 3;
        "π / 3, a sixth of a turn." FRAC_TAU_6 = PI * 1 / 3;
        "π / 2, a quarter of a turn." FRAC_TAU_4 = PI * 1 / 2;
        "π / 4, an eighth of a turn." FRAC_TAU_8 = PI * 1 / 4;
        "π / 6, a twelfth of a turn." FRAC_TAU_12 = PI * 1 / 6;
        "π, half of a turn." FRAC_TAU_2 = PI * 1 / 1;
        "1 / 2π." FRAC_1_TAU = FRAC_1_PI * 1 / 2;
        "2 / √π." FRAC_2_SQRT_PI = FRAC_1_SQRT_PI * 2 / 1;
        "e." E = E * 1 / 1;
        "√2." SQRT_2 = SQRT_2 * 1 / 1;
        "1 / √2." FRAC_1_SQRT_2 = SQRT_2 * 1 / 2;
        "√3." SQRT_3 = SQRT_3 * 1 / 1;
        "1 / √3." FRAC_1_SQRT_3 = SQRT_3 * 1 / 3;
        "log<sub>2</sub> 10." LOG2_10 = LOG2_10 * 1 / 1;
        "ln 2." LN_2 = LN_2 * 1 / 1;
        "ln 10." LN_10 = LN_10 * 1 / 1;
        "log<sub>2</sub> e." LOG2_E = LOG2_E * 1 / 1;
        "log<sub>10</sub> e." LOG10_E = LOG10_E * 1 / 1;
        "log<sub>10</sub> 2." LOG10_2 = LOG10_2 * 1 / 1;
    }
}
