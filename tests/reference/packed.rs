//! COBOL's fields, a digit at a time.

use halfeven::packed::{ByteOrder, Charset, Field, FieldErrorKind, Sign};

use crate::{BigInt, Ratio};

pub const CHARSETS: [Charset; 3] = [Charset::Ebcdic, Charset::Ascii, Charset::AsciiOverpunch];
pub const SIGNS: [Sign; 5] =
    [Sign::Absent, Sign::Trailing, Sign::Leading, Sign::TrailingSeparate, Sign::LeadingSeparate];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usage {
    Zoned(Charset),
    BlankPadded(Charset),
    Packed,
    Signless,
    Binary { size: usize, order: ByteOrder, full_range: bool },
}

/// Only a zoned field has more than one place for a sign. For the others, it matters only whether it is absent.
#[derive(Clone, Copy, Debug)]
pub struct Picture {
    pub digits: usize,
    pub scale: i32,
    pub usage: Usage,
    pub sign: Sign,
}

impl Picture {
    /// The kinds of field that [`of`](Self::of) picks from.
    pub const USAGES: u8 = 13;

    /// Any picture, from any bytes.
    pub fn of([digits, scale, usage, sign]: [u8; 4]) -> Self {
        let scale = if scale < 179 { i32::from(scale % 5) } else { i32::from(scale) - 217 };
        let (digits, sign) = (usize::from(digits % 38 + 1), SIGNS[usize::from(sign % 5)]);
        let most = BigInt::from(10).pow(digits as u32) - 1u8;
        let least_size = (most.bits() as usize + usize::from(sign != Sign::Absent)).div_ceil(8);
        let usage = match usize::from(usage % Self::USAGES) {
            index @ 0..3 => Usage::Zoned(CHARSETS[index]),
            index @ 3..6 => Usage::BlankPadded(CHARSETS[index - 3]),
            6 | 7 => Usage::Packed,
            8 => Usage::Signless,
            index => Usage::Binary {
                size: (least_size + usize::from(usage / Self::USAGES % 3)).min(16),
                order: [ByteOrder::BigEndian, ByteOrder::LittleEndian][index % 2],
                full_range: index > 10,
            },
        };
        Self {
            digits,
            scale,
            usage,
            sign: if usage == Usage::Signless { Sign::Absent } else { sign },
        }
    }

    pub fn field(self) -> Field {
        let (digits, scale) = (self.digits as u32, self.scale);
        match (self.usage, self.sign) {
            (Usage::Zoned(charset), sign) => Field::zoned(digits, scale, charset, sign),
            (Usage::BlankPadded(charset), sign) => {
                Field::zoned(digits, scale, charset, sign).map(Field::blank_padded)
            }
            (Usage::Packed, Sign::Absent) => Field::packed_unsigned(digits, scale),
            (Usage::Packed, _) => Field::packed(digits, scale),
            (Usage::Signless, _) => Field::packed_signless(digits, scale),
            (Usage::Binary { size, order, full_range }, sign) => {
                let new = if sign == Sign::Absent { Field::binary_unsigned } else { Field::binary };
                new(digits, scale, size, order)
                    .map(|field| if full_range { field.full_range() } else { field })
            }
        }
        .unwrap()
    }

    /// The bytes of a count that the field holds.
    pub fn write(self, count: &BigInt) -> Vec<u8> {
        let negative = *count < BigInt::ZERO;
        let text = format!("{:0>1$}", count.magnitude().to_string(), self.digits);
        let charset = match (self.usage, self.sign) {
            (Usage::Zoned(charset) | Usage::BlankPadded(charset), _) => charset,
            (Usage::Packed, Sign::Absent) => return unhex(text + "f"),
            (Usage::Packed, _) => return unhex(text + if negative { "d" } else { "c" }),
            (Usage::Signless, _) => return unhex(text),
            (Usage::Binary { size, order, .. }, _) => {
                let complement =
                    (count + (BigInt::from(1) << (8 * size))) % (BigInt::from(1) << (8 * size));
                return in_order(&unhex(format!("{complement:00$x}", 2 * size)), order);
            }
        };
        let mut text = text.into_bytes();
        let punch = |digit: &mut u8| match (charset, negative) {
            (Charset::Ascii, _) => *digit += 0x40 * u8::from(negative),
            (_, false) => *digit = b"{ABCDEFGHI"[usize::from(*digit - b'0')],
            (_, true) => *digit = b"}JKLMNOPQR"[usize::from(*digit - b'0')],
        };
        match self.sign {
            Sign::Trailing => punch(text.last_mut().unwrap()),
            Sign::Leading => punch(&mut text[0]),
            Sign::TrailingSeparate => text.push(b"+-"[usize::from(negative)]),
            Sign::LeadingSeparate => text.insert(0, b"+-"[usize::from(negative)]),
            _ => {}
        }
        let to_ebcdic = |byte| match byte {
            b'+' => 0x4e,
            b'-' => 0x60,
            b'{' => 0xc0,
            b'}' => 0xd0,
            b'A'..=b'I' => byte - b'A' + 0xc1,
            b'J'..=b'R' => byte - b'J' + 0xd1,
            _ => byte - b'0' + 0xf0,
        };
        text.into_iter()
            .map(|byte| if charset == Charset::Ebcdic { to_ebcdic(byte) } else { byte })
            .collect()
    }

    /// The value of bytes that are as many as the field's, or the position of the first that is wrong.
    pub fn read(self, bytes: &[u8]) -> Result<Ratio, usize> {
        let count = match self.usage {
            Usage::Zoned(charset) => self.read_digits(bytes, Some(charset))?,
            Usage::Packed => self.read_digits(bytes, None)?,
            Usage::BlankPadded(charset) => {
                let (space, zero) =
                    (space(charset), if charset == Charset::Ebcdic { 0xf0 } else { b'0' });
                let mut filled = bytes.to_vec();
                let mut at = usize::from(self.sign == Sign::LeadingSeparate);
                for _ in 0..self.digits {
                    if filled[at] == space {
                        filled[at] = zero;
                        at += 1;
                    }
                }
                if bytes == vec![space; bytes.len()] {
                    BigInt::ZERO
                } else {
                    self.read_digits(&filled, Some(charset))?
                }
            }
            Usage::Signless => {
                let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
                if hex.len() > self.digits && !hex.starts_with('0') {
                    return Err(0);
                }
                hex.find(char::is_alphabetic).map_or(Ok(()), |at| Err(at / 2))?;
                hex.parse().unwrap()
            }
            Usage::Binary { order, .. } => {
                let padding = if self.sign == Sign::Absent { vec![0] } else { vec![] };
                let count =
                    BigInt::from_signed_bytes_be(&[padding, in_order(bytes, order)].concat());
                if self.has_room_for(&count) { count } else { return Err(0) }
            }
        };
        Ok(&Ratio::whole(count) * &Ratio::whole(10).pow(-self.scale))
    }

    /// The count of a zoned field, or without a `charset` of a packed one.
    fn read_digits(self, bytes: &[u8], charset: Option<Charset>) -> Result<BigInt, usize> {
        if self.sign == Sign::Absent {
            let count = Self { sign: Sign::Trailing, ..self }.read_digits(bytes, charset)?;
            return if count < BigInt::ZERO { Err(bytes.len() - 1) } else { Ok(count) };
        }
        let (mut count, mut negative, last) = (BigInt::ZERO, false, bytes.len() - 1);
        for (position, &byte) in bytes.iter().enumerate() {
            let (high, low) = (byte >> 4, byte & 15);
            let zone_sign = |code: u8| (code > 9).then_some([0xb, 0xd].contains(&code));
            let has_sign = position
                == if [Sign::Leading, Sign::LeadingSeparate].contains(&self.sign) {
                    0
                } else {
                    last
                };
            let (digits, sign) = match charset {
                None if position == 0 && self.digits.is_multiple_of(2) && high != 0 => {
                    return Err(0);
                }
                None if position == last => (vec![high], zone_sign(low)),
                None => (vec![high, low], Some(false)),
                Some(Charset::Ebcdic)
                    if has_sign && [Sign::Leading, Sign::Trailing].contains(&self.sign) =>
                {
                    (vec![low], zone_sign(high))
                }
                // Anything else is a plain digit, or what some field of one digit has in its place.
                Some(charset) => {
                    let one = |sign, count: i32| {
                        Self { digits: 1, scale: 0, usage: Usage::Zoned(charset), sign }
                            .write(&count.into())
                    };
                    let plain = (0..10)
                        .find(|&digit| one(Sign::Absent, digit) == [byte])
                        .map(|digit| (vec![digit as u8], Some(false)));
                    let minus_zero = one(Sign::Trailing, -1)[0] == b'q' && byte == b'p'
                        || charset == Charset::AsciiOverpunch && byte == b'}';
                    match self.sign {
                        Sign::LeadingSeparate | Sign::TrailingSeparate if has_sign => Some((
                            vec![],
                            [1, -1]
                                .into_iter()
                                .find(|&count| one(Sign::LeadingSeparate, count)[0] == byte)
                                .map(|count| count < 0),
                        )),
                        Sign::Leading | Sign::Trailing if has_sign && minus_zero => {
                            Some((vec![0], Some(true)))
                        }
                        Sign::Leading | Sign::Trailing if has_sign => {
                            let punched =
                                (-9..10).find(|&count| one(Sign::Trailing, count) == [byte]);
                            punched
                                .map(|count| (vec![count.unsigned_abs() as u8], Some(count < 0)))
                                .or(plain)
                        }
                        _ => plain,
                    }
                    .ok_or(position)?
                }
            };
            negative |= sign.filter(|_| digits.iter().all(|&digit| digit < 10)).ok_or(position)?;
            count = digits.into_iter().fold(count, |count, digit| count * 10 + digit);
        }
        Ok(if negative { -count } else { count })
    }

    /// Whether a count is short enough, were it allowed to be negative.
    fn has_room_for(self, count: &BigInt) -> bool {
        match self.usage {
            Usage::Binary { size, full_range: true, .. } => {
                let limit = BigInt::from(1) << (8 * size - usize::from(self.sign != Sign::Absent));
                (-&limit..limit).contains(count) && i128::try_from(count).is_ok()
            }
            _ => count.magnitude().to_string().len() <= self.digits,
        }
    }

    /// The count that a value has in the field, or why it has none.
    pub fn count(self, value: &Ratio) -> Result<BigInt, FieldErrorKind> {
        let count = (value * &Ratio::whole(10).pow(self.scale))
            .round(halfeven::Rounding::Exact)
            .ok_or(FieldErrorKind::TooManyPlaces)?;
        if !self.has_room_for(&count) {
            Err(FieldErrorKind::TooManyDigits)
        } else if value.is_negative() && self.sign == Sign::Absent {
            Err(FieldErrorKind::Negative)
        } else {
            Ok(count)
        }
    }
}

pub fn space(charset: Charset) -> u8 {
    if charset == Charset::Ebcdic { 0x40 } else { b' ' }
}

/// An odd number of digits gets a zero in front.
fn unhex(text: String) -> Vec<u8> {
    let hex = "0".repeat(text.len() % 2) + &text;
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

/// From big-endian to `order`, or back.
fn in_order(bytes: &[u8], order: ByteOrder) -> Vec<u8> {
    match order {
        ByteOrder::BigEndian => bytes.to_vec(),
        ByteOrder::LittleEndian => bytes.iter().rev().copied().collect(),
    }
}
