//! Describing a field.

use super::binary::Integer;
use super::{ByteOrder, Charset, Field, Sign};
use crate::int::POWERS_OF_TEN;

/// The tag is tested for each value. With a byte of its own and three cases, that needs no table of jumps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub(super) enum Usage {
    Packed(LastNibble),
    Zoned(Charset, Sign, Padding),
    Binary(Integer, ByteOrder, Limit),
}

/// What a packed field ends in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum LastNibble {
    Sign,
    Plus,
    Digit,
}

/// What may come before the first digit of a zoned field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Padding {
    Zeros,
    Blanks,
}

/// What bounds the count of a binary field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Limit {
    Digits,
    Bytes,
}

/// # Layouts
impl Field {
    /// A signed `COMP-3` or `PACKED-DECIMAL` field. Its sign is written as C or D; A, E and F are plus too, and B minus.
    ///
    /// ```
    /// use halfeven::{dec, packed::Field};
    ///
    /// let balance = Field::packed(5, 2).unwrap(); // PIC S999V99 COMP-3
    /// assert_eq!(balance.read_dyn(&[0x12, 0x34, 0x5d]), Ok(dec!(-123.45)));
    /// ```
    #[inline]
    pub const fn packed(digits: u32, scale: i32) -> Option<Self> {
        Self::new(digits, scale, digits as usize / 2 + 1, Usage::Packed(LastNibble::Sign))
    }

    /// One whose picture has no `S`. Its sign is written as F, and any plus is read.
    ///
    /// ```
    /// use halfeven::packed::Field;
    ///
    /// let mut bytes = [0; 2];
    /// Field::packed_unsigned(3, 0).unwrap().write(365, &mut bytes)?; // PIC 999 COMP-3
    /// assert_eq!(bytes, [0x36, 0x5f]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn packed_unsigned(digits: u32, scale: i32) -> Option<Self> {
        Self::new(digits, scale, digits as usize / 2 + 1, Usage::Packed(LastNibble::Plus))
    }

    /// A `COMP-6` field, which is packed and has no half byte for a sign.
    ///
    /// ```
    /// use halfeven::{dec, packed::Field};
    ///
    /// let rate = Field::packed_signless(4, 2).unwrap(); // PIC 99V99 COMP-6
    /// assert_eq!(rate.read_dyn(&[0x12, 0x34]), Ok(dec!(12.34)));
    /// ```
    #[inline]
    pub const fn packed_signless(digits: u32, scale: i32) -> Option<Self> {
        Self::new(digits, scale, digits.div_ceil(2) as usize, Usage::Packed(LastNibble::Digit))
    }

    /// A `DISPLAY` field, with a byte for each digit.
    ///
    /// ```
    /// use halfeven::dec;
    /// use halfeven::packed::{Charset, Field, Sign};
    ///
    /// let change = Field::zoned(3, 1, Charset::Ebcdic, Sign::Trailing).unwrap(); // PIC S99V9
    /// assert_eq!(change.read_dyn(&[0xf1, 0xf2, 0xd5]), Ok(dec!(-12.5)));
    /// ```
    #[inline]
    pub const fn zoned(digits: u32, scale: i32, charset: Charset, sign: Sign) -> Option<Self> {
        let size = digits.saturating_add(sign.is_separate() as u32);
        Self::new(digits, scale, size as usize, Usage::Zoned(charset, sign, Padding::Zeros))
    }

    /// A signed `COMP`, `COMP-4` or `BINARY` field: a count in two's complement, of no more digits than its picture.
    ///
    /// Compilers differ on `size`, which [`from_picture`](Self::from_picture) picks by its charset. It must be at most 16
    /// bytes, and have room for the digits.
    ///
    /// ```
    /// use halfeven::packed::{ByteOrder::BigEndian, Field};
    /// use halfeven::dec;
    ///
    /// let price = Field::binary(4, 2, 2, BigEndian).unwrap(); // PIC S99V99 COMP
    /// assert_eq!(price.read_dyn(&[0xff, 0x6a]), Ok(dec!(-1.50)));
    /// assert!(price.read_dyn(&[0x7f, 0xff]).is_err());
    /// ```
    #[inline]
    pub const fn binary(digits: u32, scale: i32, size: usize, order: ByteOrder) -> Option<Self> {
        Self::new(digits, scale, size, Usage::Binary(Integer::Signed, order, Limit::Digits))
    }

    /// A [`binary`](Self::binary) field whose picture has no `S`.
    ///
    /// ```
    /// use halfeven::packed::{ByteOrder::BigEndian, Field};
    ///
    /// // PIC 9(7) COMP, from GnuCOBOL with -fbinary-size=1--8
    /// let account = Field::binary_unsigned(7, 0, 3, BigEndian).unwrap();
    /// let mut bytes = [0; 3];
    /// account.write(9_000_000, &mut bytes)?;
    /// assert_eq!(bytes, [0x89, 0x54, 0x40]);
    /// # Ok::<(), halfeven::packed::FieldError>(())
    /// ```
    #[inline]
    pub const fn binary_unsigned(
        digits: u32,
        scale: i32,
        size: usize,
        order: ByteOrder,
    ) -> Option<Self> {
        Self::new(digits, scale, size, Usage::Binary(Integer::Unsigned, order, Limit::Digits))
    }

    #[inline]
    const fn new(digits: u32, scale: i32, size: usize, usage: Usage) -> Option<Self> {
        let (1..=38, -38..=38) = (digits, scale) else { return None };
        if let Usage::Binary(integer, ..) = usage
            && !(matches!(size, 1..=16) && POWERS_OF_TEN[digits as usize] <= integer.max(size))
        {
            return None;
        }
        let least_sign = match usage {
            Usage::Packed(LastNibble::Plus | LastNibble::Digit)
            | Usage::Zoned(_, Sign::Absent, _)
            | Usage::Binary(Integer::Unsigned, ..) => 0,
            _ => -1,
        };
        Some(Self { digits: digits as u8, scale: scale as i8, size: size as u8, least_sign, usage })
    }

    /// Lets a [`binary`](Self::binary) field hold any count that fits its bytes and an `i128`, whatever its digits.
    ///
    /// That is `COMP-5`, and also `COMP` under IBM's `TRUNC(BIN)`. Any other kind of field stays as it is.
    ///
    /// ```
    /// use halfeven::packed::{Charset, Field};
    /// use halfeven::dec;
    ///
    /// let length = Field::from_picture("S9(4) COMP", Charset::Ebcdic)?.full_range();
    /// assert_eq!(length.read_dyn(&[0x7f, 0xf8]), Ok(dec!(32760)));
    /// # Ok::<(), halfeven::ParseError>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn full_range(mut self) -> Self {
        if let Usage::Binary(integer, order, _) = self.usage {
            self.usage = Usage::Binary(integer, order, Limit::Bytes);
        }
        self
    }

    /// Lets a zoned field be read with spaces in place of its leading zeros, so that a blank field is zero.
    ///
    /// A separate sign keeps its own byte, which may be blank only if all the field is. Zeros are still written. Any other
    /// kind of field stays as it is, since there a space's byte is part of a number.
    ///
    /// ```
    /// use halfeven::packed::{Charset, Field};
    /// use halfeven::dec;
    ///
    /// let customer = Field::from_picture("9(6)", Charset::Ascii)?.blank_padded();
    /// assert_eq!(customer.read_dyn(b"   407"), Ok(dec!(407)));
    /// assert!(customer.read_dyn(b"407   ").is_err());
    /// # Ok::<(), halfeven::ParseError>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn blank_padded(mut self) -> Self {
        if let Usage::Zoned(charset, sign, _) = self.usage {
            self.usage = Usage::Zoned(charset, sign, Padding::Blanks);
        }
        self
    }

    /// Its length in bytes.
    ///
    /// ```
    /// use halfeven::packed::{Charset, Field};
    ///
    /// assert_eq!(Field::from_picture("S9(7)V99", Charset::Ebcdic)?.size(), 9);
    /// assert_eq!(Field::from_picture("S9(7)V99 COMP-3", Charset::Ebcdic)?.size(), 5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn size(self) -> usize {
        self.size as usize
    }
}
