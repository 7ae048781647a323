//! The constants that are folded into a unit, as types.

use super::tables;
use crate::int::Big;

/// The bits after the point of each constant in the tables.
pub const POINT: u32 = 508;

/// A constant, rounded down.
pub trait Irrational {
    const VALUE: Big;
}

macro_rules! irrationals {
    ($($name:ident = $table:ident),*) => {$(
        pub struct $name;

        impl Irrational for $name {
            const VALUE: Big = Big::from_limbs(&tables::$table);
        }
    )*};
}

irrationals!(OverPi = FRAC_1_PI, Ln2 = LN_2, Log2E = LOG2_E, Log10Of2 = LOG10_2, Unity = ONE);
