//! Strings of characters: their layout in words, and their values.

use super::Fault;
use super::digits::{self, Magnitude};
use crate::int::Big;
use crate::machine::word::low_bits;
use crate::text::sixteen_digits;

const LONGEST: usize = 63;
const MINUS: u16 = 0o15;

/// The size of a character: a descriptor's TN field.
///
/// ```
/// use halfeven::machine::dps8::decimal::Width;
///
/// let word = [0o061062_063064];
/// assert!(Width::Nine.characters(&word, 0).eq("1234".encode_utf16()));
/// assert!(Width::Four.characters(&word, 0).eq([3, 1, 3, 2, 3, 3, 3, 4]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    /// Nine bits, and four to a word.
    Nine,
    /// Four bits, and eight to a word: two in the low bits of each 9-bit byte.
    Four,
}

impl Width {
    /// The characters of `words` from the left, starting at the one with the index `first`. [`Width`] has an example.
    #[inline]
    pub fn characters(self, words: &[u64], first: usize) -> impl Iterator<Item = u16> {
        (first..usize::MAX).map_while(
            #[inline(always)]
            move |index| {
                let (word, shift) = self.place(index);
                Some(low_bits(words.get(word)? >> shift, self.bits()) as u16)
            },
        )
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        if self == Self::Nine { 9 } else { 4 }
    }

    /// A character's word, and the bits to its right there.
    #[inline(always)]
    fn place(self, index: usize) -> (usize, u32) {
        match self {
            Self::Nine => (index / 4, 27 - index as u32 % 4 * 9),
            Self::Four => (index / 8, [31u8, 27, 22, 18, 13, 9, 4, 0][index % 8].into()),
        }
    }
}

/// Where the sign is: a descriptor's S field, from 0 to 3.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
///
/// let leading = Descriptor { width: Width::Nine, form: Form::LeadingSign, scale: 0, length: 4 };
/// let debt = Operand::new(leading, "-125".encode_utf16()).unwrap();
/// let moved = Processor::MANUAL.mvn(Control::default(), &debt, Descriptor { form: Form::TrailingSign, ..leading });
/// assert_eq!(String::from_utf16_lossy(moved.result.unwrap().as_slice()), "125-");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// A sign, the digits, and an exponent of 8 bits.
    Floating,
    /// A sign and then the digits.
    LeadingSign,
    /// The digits and then a sign.
    TrailingSign,
    /// Only digits.
    Unsigned,
}

/// The shape of a string. Only the low six bits of `scale` and of `length` count.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let dollars = Operand::new(whole, "0019".encode_utf16()).unwrap();
/// let cents = Processor::MANUAL.mvn(Control::default(), &dollars, Descriptor { scale: -2, length: 6, ..whole });
/// assert_eq!(String::from_utf16_lossy(cents.result.unwrap().as_slice()), "001900");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Descriptor {
    /// The size of its characters.
    pub width: Width,
    /// Where its sign is.
    pub form: Form,
    /// The SF field: the power of ten, in two's complement, unless it is floating.
    pub scale: i8,
    /// The N field: its characters, with those of the sign and the exponent.
    pub length: u8,
}

impl Descriptor {
    #[inline]
    pub(super) fn scale(self) -> i32 {
        (self.scale << 2 >> 2).into()
    }

    #[inline]
    fn length(self) -> usize {
        usize::from(self.length) & LONGEST
    }

    /// The characters before the digits, and after them.
    #[inline]
    fn margins(self) -> (usize, usize) {
        match self.form {
            Form::Floating => (1, if self.width == Width::Nine { 1 } else { 2 }),
            Form::LeadingSign => (1, 0),
            Form::TrailingSign => (0, 1),
            Form::Unsigned => (0, 0),
        }
    }

    /// How many digits it has. There must be one.
    #[inline]
    pub(super) fn room(self) -> Result<i32, Fault> {
        let (before, after) = self.margins();
        Some(self.length() as i32 - (before + after) as i32)
            .filter(|&room| room > 0)
            .ok_or(Fault::IllegalProcedure)
    }

    /// The string of the last `kept` digits of `magnitude`, which must have room, and whether they are all zeros. The
    /// sign is then plus.
    #[inline(always)]
    pub(super) fn spell<M: Magnitude>(
        self,
        negative: bool,
        mut magnitude: M,
        kept: i32,
        exponent: u8,
        plus_is_13: bool,
    ) -> (Characters, bool) {
        let (nine, (before, after)) = (self.width == Width::Nine, self.margins());
        let (end, zero_digit) = (self.length() - after, if nine { b'0'.into() } else { 0 });
        // Sixteen digits are written at a time, from the right, so the first of them may spill before the string.
        const SPILL: usize = 16;
        let (mut padded, mut zero, mut left) = ([0; SPILL + LONGEST + 1], true, kept as u32);
        for stop in (SPILL + before + 1..=SPILL + end).rev().step_by(16) {
            let group = magnitude.pop(digits::ten_to(left.min(16)));
            (zero, left) = (zero & (group == 0), left.saturating_sub(16));
            let codes =
                sixteen_digits(group).to_le_bytes().map(|digit| zero_digit + u16::from(digit));
            padded[stop - 16..stop].copy_from_slice(&codes);
        }
        let mut codes: [u16; LONGEST] = core::array::from_fn(|index| padded[SPILL + index]);
        let sign = match (nine, negative && !zero) {
            (true, minus) => if minus { b'-' } else { b'+' }.into(),
            (false, true) => MINUS,
            (false, false) => 0o14 - u16::from(plus_is_13),
        };
        if before == 1 {
            codes[0] = sign;
        }
        match (self.form, &mut codes[end..end + after]) {
            (Form::Floating, [high, low]) => {
                (*high, *low) = ((exponent >> 4).into(), (exponent & 15).into())
            }
            (Form::Floating, [last]) => *last = exponent.into(),
            (_, [last]) => *last = sign,
            _ => {}
        }
        (Characters { width: self.width, length: self.length(), codes }, zero)
    }
}

/// A decimal string, decoded. What is wrong with it is left for an instruction to fault on.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Descriptor, Fault, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let [good, bad] = ["0019", "00:9"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
/// assert_eq!(Processor::MANUAL.cmpn(&good, &bad).fault, Some(Fault::IllegalProcedure));
/// assert!(Operand::new(whole, "19".encode_utf16()).is_none());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    pub(super) descriptor: Descriptor,
    pub(super) negative: bool,
    pub(super) coefficient: Big<4>,
    pub(super) exponent: i32,
    pub(super) is_valid: bool,
}

impl Operand {
    /// Takes as many characters as the descriptor says, or gives `None` if there are fewer.
    /// [`Operand`] has an example.
    #[inline(always)]
    pub fn new(descriptor: Descriptor, characters: impl IntoIterator<Item = u16>) -> Option<Self> {
        let mut operand = Self {
            descriptor,
            negative: false,
            coefficient: Big::ZERO,
            exponent: descriptor.scale(),
            is_valid: true,
        };
        let mut characters = characters.into_iter();
        let Ok(room) = descriptor.room() else {
            return (characters.take(descriptor.length()).count() == descriptor.length())
                .then_some(operand);
        };
        if descriptor.margins().0 == 1 {
            operand.take_sign(characters.next()?);
        }
        // A bad digit may be up to 15, and so many of those still fit a limb.
        for count in digits::groups(room as u32) {
            let (mut group, mut carries) = (0, 0);
            for _ in 0..count {
                let digit = u64::from(characters.next()? & 15);
                (group, carries) = (group * 10 + digit, carries | (digit + 6));
            }
            operand.is_valid &= carries < 16;
            operand.coefficient.mul_add_limb(digits::ten_to(count), group);
        }
        match (descriptor.form, descriptor.width) {
            (Form::Floating, Width::Nine) => operand.exponent = (characters.next()? as i8).into(),
            (Form::Floating, Width::Four) => {
                operand.exponent =
                    ((characters.next()? << 4 | characters.next()? & 15) as i8).into()
            }
            (Form::TrailingSign, _) => operand.take_sign(characters.next()?),
            _ => {}
        }
        Some(operand)
    }

    #[inline]
    fn take_sign(&mut self, character: u16) {
        self.negative = character & 15 == MINUS;
        self.is_valid &= character & 15 >= 10;
    }

    #[inline]
    pub(super) fn magnitude<M: Magnitude>(&self) -> Result<M, Fault> {
        if self.is_valid { Ok(M::of(&self.coefficient)) } else { Err(Fault::IllegalProcedure) }
    }
}

/// The first operand of BTD: a two's complement integer in 9-bit bytes.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{BinaryOperand, Control, Descriptor, Form, Width};
///
/// let signed = Descriptor { width: Width::Nine, form: Form::LeadingSign, scale: 0, length: 4 };
/// let binary = BinaryOperand::new(4, Width::Nine.characters(&[0o777777_777773], 0)).unwrap();
/// let outcome = Processor::MANUAL.btd(Control::default(), &binary, signed);
/// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "-005");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BinaryOperand(pub(super) Result<i128, Fault>);

impl BinaryOperand {
    /// Takes `length` bytes, or gives `None` if there are fewer. Only the low six bits of `length` count, and the
    /// instruction faults unless they are 1 to 8. [`BinaryOperand`] has an example.
    #[inline]
    pub fn new(length: u8, bytes: impl IntoIterator<Item = u16>) -> Option<Self> {
        let length = match binary_length(length) {
            Ok(length) => length,
            Err(fault) => return Some(Self(Err(fault))),
        };
        let (mut bytes, spare) = (bytes.into_iter(), 128 - 9 * length);
        let bits = (0..length)
            .try_fold(0, |bits, _| Some(bits << 9 | i128::from(bytes.next()? & 0o777)))?;
        Some(Self(Ok(bits << spare >> spare)))
    }
}

#[inline]
pub(super) fn binary_length(length: u8) -> Result<usize, Fault> {
    Some(usize::from(length) & LONGEST)
        .filter(|length| (1..=8).contains(length))
        .ok_or(Fault::IllegalProcedure)
}

/// The string that an instruction stores.
///
/// ```
/// use halfeven::machine::dps8::Processor;
/// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
///
/// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
/// let source = Operand::new(whole, "0019".encode_utf16()).unwrap();
/// let outcome = Processor::MANUAL.mvn(Control::default(), &source, Descriptor { length: 2, ..whole });
/// let (characters, mut memory) = (outcome.result.unwrap(), [0o040040_040040]); // four spaces
/// characters.store(&mut memory, 1).unwrap();
/// assert_eq!((characters.as_slice(), memory), (&[0o061, 0o071][..], [0o040061_071040]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Characters {
    width: Width,
    length: usize,
    codes: [u16; LONGEST],
}

impl Characters {
    #[inline]
    pub(super) fn of_binary(value: i128, length: usize) -> Self {
        let mut codes = [0; LONGEST];
        for (place, code) in codes[..length].iter_mut().rev().enumerate() {
            *code = low_bits(value >> (9 * place), 9) as u16;
        }
        Self { width: Width::Nine, length, codes }
    }

    /// The characters, from the left. [`Characters`] has an example.
    #[inline]
    pub fn as_slice(&self) -> &[u16] {
        &self.codes[..self.length]
    }

    /// Writes them to `words`, starting at the character with the index `first`, and keeps every other bit. If
    /// `words` is too short, this writes nothing and gives `None`. [`Characters`] has an example.
    #[inline]
    #[must_use]
    pub fn store(&self, words: &mut [u64], first: usize) -> Option<()> {
        words.get(self.width.place(first.checked_add(self.length)? - 1).0)?;
        for (index, &code) in (first..).zip(self.as_slice()) {
            let (word, shift) = self.width.place(index);
            words[word] = words[word] & !(low_bits(!0u64, self.width.bits()) << shift)
                | u64::from(code) << shift;
        }
        Some(())
    }
}
