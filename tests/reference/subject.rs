//! Carrying the crate's numbers to and from big integers, by their bytes.

use std::any::TypeId;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use halfeven::{Base10, Binary, Error, Number, Per, Rounding, Scaled, Storage, Unit};
use num_bigint::{BigInt, Sign};

use crate::{Format, Ratio};

/// A unit, described from its parameters alone.
pub trait Described: Unit {
    fn format(storage_bits: u32, signed: bool) -> Format;
}

impl<const INT: u32, const FRAC: u32> Described for Binary<INT, FRAC> {
    fn format(_: u32, signed: bool) -> Format {
        Format::new(BigInt::from(1) << FRAC, INT + FRAC, signed, None)
    }
}

impl<const SCALE: u32> Described for Base10<SCALE> {
    fn format(storage_bits: u32, signed: bool) -> Format {
        Format::new(BigInt::from(10).pow(SCALE), storage_bits, signed, Some(SCALE))
    }
}

impl<const PER_ONE: u64> Described for Per<PER_ONE> {
    fn format(storage_bits: u32, signed: bool) -> Format {
        Format::new(PER_ONE.into(), storage_bits, signed, None)
    }
}

/// A number type under test.
pub trait Subject: Number {
    fn format() -> Rc<Format>;
    fn count(self) -> BigInt;
    /// Requires a count in range.
    fn with_count(count: &BigInt) -> Self;

    /// The number with the low bits of `count`.
    fn wrapping(count: &BigInt) -> Self {
        Self::with_count(&Self::format().wrap(count))
    }

    fn value(self) -> Ratio {
        Self::format().value(&self.count())
    }

    /// What an operation whose exact result is `value` must give.
    fn rounded(value: &Ratio, mode: Rounding) -> Result<Self, Error> {
        Self::format().checked(value, mode).map(|count| Self::with_count(&count))
    }

    /// Every value of a narrow type, unless the tests are thinned.
    fn all() -> Vec<Self> {
        let (values, step) =
            (1u32 << Self::format().width, crate::samples::thinning().isqrt() as usize | 1);
        (0..values).step_by(step).map(|bits| Self::wrapping(&bits.into())).collect()
    }

    /// The same number as the type that has every method.
    fn scaled(self) -> Scaled<Self::Unit, Self::Storage> {
        self.into()
    }
}

fn is_signed<S: Storage>() -> bool {
    !S::default() < S::default()
}

fn integer(bytes: &[u8], signed: bool) -> BigInt {
    match bytes {
        // The exhaustive tests' case, for which the general way would allocate.
        &[byte] if signed => (byte as i8).into(),
        _ if signed => BigInt::from_signed_bytes_le(bytes),
        _ => BigInt::from_bytes_le(Sign::Plus, bytes),
    }
}

/// Every check asks for a format, so each is worked out once.
fn remembered(subject: TypeId, describe: fn() -> Format) -> Rc<Format> {
    thread_local!(static FORMATS: RefCell<BTreeMap<TypeId, Rc<Format>>> = RefCell::default());
    FORMATS.with_borrow_mut(|formats| {
        formats.entry(subject).or_insert_with(|| describe().into()).clone()
    })
}

impl<U: Described, S: Storage> Subject for Scaled<U, S> {
    fn format() -> Rc<Format> {
        remembered(TypeId::of::<Self>(), || U::format(8 * size_of::<S>() as u32, is_signed::<S>()))
    }

    fn count(self) -> BigInt {
        integer(self.to_le_bytes().as_ref(), is_signed::<S>())
    }

    fn with_count(count: &BigInt) -> Self {
        let (mut digits, mut bytes) = (count.to_signed_bytes_le(), S::Bytes::default());
        digits.resize(size_of::<S>(), if count.sign() == Sign::Minus { 0xff } else { 0 });
        bytes.as_mut().copy_from_slice(&digits);
        Self::try_from_le_bytes(bytes).unwrap()
    }
}
