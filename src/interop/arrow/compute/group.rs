//! The exact total of one group, and the memory that many of them take.

use alloc::boxed::Box;
use alloc::vec::Vec;

use ethnum::{I256, U256};

use super::exact::{self, Exact};
use super::input::Input;
use crate::int::{Big, Word};
use crate::kernel::{Formula, Grid, Term};
use crate::slice::total::Total;
use crate::{Error, Rounding};

/// Limbs for a product of two counts of 256 bits, and one more for carries.
const LIMBS: usize = 9;

/// A total is `short` + `long`. Few groups ever need the second.
#[derive(Clone, Debug, Default)]
pub struct Group {
    short: i128,
    long: Option<Box<Total<LIMBS>>>,
    pub terms: i64,
}

impl Group {
    #[inline(always)]
    pub fn add(&mut self, count: i128) {
        match self.short.checked_add(count) {
            Some(sum) => self.short = sum,
            None => self.long().add_signed(count, 0),
        }
    }

    pub fn long(&mut self) -> &mut Total<LIMBS> {
        self.long.get_or_insert_with(|| Box::new(Total::ZERO))
    }

    #[inline(never)]
    pub fn add_product(&mut self, a: Input, b: Input, row: usize) {
        match (a.short(row), b.short(row)) {
            (Some(a), Some(1)) => self.add(a),
            (Some(a), Some(b)) => {
                let product = a.unsigned_abs().mul_wide(b.unsigned_abs());
                let negative = (a < 0) != (b < 0);
                match (product.high, i128::try_from(product.low)) {
                    (0, Ok(short)) => self.add(if negative { -short } else { short }),
                    _ => self.long().add(
                        negative,
                        U256::from_words(product.high, product.low),
                        256,
                        0,
                    ),
                }
            }
            _ => {
                let (a, b) = (a.long(row), b.long(row));
                let (product, negative) =
                    (a.unsigned_abs().mul_wide(b.unsigned_abs()), (a < 0) != (b < 0));
                self.long().add(negative, product.low, 256, 0);
                self.long().add(negative, product.high, 256, 4);
            }
        }
    }

    fn whole(&self) -> Total<LIMBS> {
        let mut total = self.long.as_deref().copied().unwrap_or(Total::ZERO);
        total.add_signed(self.short, 0);
        total
    }

    /// Drops the box, if the total fits without it.
    #[inline(never)]
    fn shorten(&mut self) {
        if let Some(short) = self.whole().short() {
            (self.short, self.long) = (short, None);
        }
    }

    /// Requires a group that has been shortened, as those of [`Groups`] have.
    #[inline]
    fn in_128_bits(&self) -> Option<i128> {
        self.long.is_none().then_some(self.short)
    }

    pub fn merge(&mut self, other: &Self) {
        self.add(other.short);
        self.terms = self.terms.saturating_add(other.terms);
        if let Some(long) = &other.long {
            self.long().merge(long);
        }
    }

    pub fn negated(&self) -> Self {
        let mut total = Total::from_limbs(self.whole().limbs().map(|limb| !limb));
        total.add_signed(1, 0);
        Self { short: 0, long: Some(Box::new(total)), terms: self.terms.saturating_neg() }
    }

    pub fn write(&self, scale: i16, bytes: &mut Vec<u8>) {
        bytes.extend(scale.to_le_bytes());
        bytes.extend(self.terms.to_le_bytes());
        match self.in_128_bits() {
            Some(total) => bytes.extend(total.to_le_bytes()),
            None => bytes.extend(self.whole().limbs().into_iter().flat_map(u64::to_le_bytes)),
        }
    }

    pub fn read(bytes: &[u8]) -> Option<(i16, Self)> {
        let (&scale, bytes) = bytes.split_first_chunk()?;
        let (&terms, bytes) = bytes.split_first_chunk()?;
        let (short, long) = match bytes.try_into() {
            Ok(short) => (i128::from_le_bytes(short), None),
            Err(_) => {
                let (limbs, []) = bytes.as_chunks() else { return None };
                let limbs: [[u8; 8]; LIMBS] = limbs.try_into().ok()?;
                (0, Some(Box::new(Total::from_limbs(limbs.map(u64::from_le_bytes)))))
            }
        };
        let scale = Some(i16::from_le_bytes(scale)).filter(|scale| (-256..256).contains(scale))?;
        Some((scale, Self { short, long, terms: i64::from_le_bytes(terms) }))
    }

    /// The total over `divisor`, if the middle tier can give its count.
    #[inline]
    pub fn in_words(&self, exponent: i32, divisor: i64, rounding: Rounding) -> Option<i128> {
        let count = Term::product(self.in_128_bits()?, 1u8, exponent).over(divisor);
        count.try_count(Grid::WHOLE, rounding)
    }

    pub fn exactly(
        &self,
        [from, to]: [i32; 2],
        divisor: i64,
        rounding: Rounding,
    ) -> Result<I256, Error> {
        let total = self.whole().over(Big::ONE).ok_or(Error::Overflow)?;
        exact::count(total.resize().shifted(10, -from).over(&Exact::whole(divisor))?, to, rounding)
    }
}

/// Groups of which only those past 128 bits have a box. The boxes are counted as they come and go, since an engine
/// asks for the size after every batch.
#[derive(Clone, Debug, Default)]
pub struct Groups {
    all: Vec<Group>,
    boxes: usize,
}

impl Groups {
    pub fn new(groups: usize) -> Self {
        Self { all: alloc::vec![Group::default(); groups], boxes: 0 }
    }

    pub fn all(&self) -> &[Group] {
        &self.all
    }

    pub fn grow(&mut self, groups: usize) {
        self.all.resize_with(groups.max(self.all.len()), Group::default);
    }

    pub fn take_first(&mut self, groups: usize) -> Self {
        let rest = self.all.split_off(groups.min(self.all.len()));
        let all = core::mem::replace(&mut self.all, rest);
        let boxes = all.iter().filter(|group| group.long.is_some()).count();
        self.boxes -= boxes;
        Self { all, boxes }
    }

    pub fn memory_size(&self) -> usize {
        self.all.capacity() * size_of::<Group>() + self.boxes * size_of::<Total<LIMBS>>()
    }

    #[inline(always)]
    pub fn update(&mut self, index: usize, change: impl FnOnce(&mut Group)) {
        let group = &mut self.all[index];
        let had_box = group.long.is_some();
        change(group);
        if group.long.is_some() {
            group.shorten();
            self.boxes = self.boxes + usize::from(group.long.is_some()) - usize::from(had_box);
        }
    }
}
