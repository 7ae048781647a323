//! Packed and zoned fields, a digit at a time.

use halfeven::packed::{Charset, Field, FieldErrorKind, Sign};

use crate::{BigInt, Ratio};

pub const CHARSETS: [Charset; 3] = [Charset::Ebcdic, Charset::Ascii, Charset::AsciiOverpunch];
pub const SIGNS: [Sign; 5] =
    [Sign::Absent, Sign::Trailing, Sign::Leading, Sign::TrailingSeparate, Sign::LeadingSeparate];

/// A packed field has no `charset`, and any sign but an absent one is its trailing half byte.
#[derive(Clone, Copy, Debug)]
pub struct Picture {
    pub digits: usize,
    pub scale: i32,
    pub charset: Option<Charset>,
    pub sign: Sign,
}

impl Picture {
    /// Any picture, from any bytes.
    pub fn of([digits, scale, charset, sign]: [u8; 4]) -> Self {
        let scale = if scale < 179 { i32::from(scale % 5) } else { i32::from(scale) - 217 };
        Self {
            digits: usize::from(digits % 38 + 1),
            scale,
            charset: CHARSETS.get(usize::from(charset % 5)).copied(),
            sign: SIGNS[usize::from(sign % 5)],
        }
    }

    pub fn field(self) -> Field {
        match (self.charset, self.sign) {
            (Some(charset), sign) => Field::zoned(self.digits as u32, self.scale, charset, sign),
            (None, Sign::Absent) => Field::packed_unsigned(self.digits as u32, self.scale),
            (None, _) => Field::packed(self.digits as u32, self.scale),
        }
        .unwrap()
    }

    /// The bytes of a count that the field holds.
    pub fn write(self, count: &BigInt) -> Vec<u8> {
        let negative = *count < BigInt::ZERO;
        let text = format!("{:0>1$}", count.magnitude().to_string(), self.digits);
        let Some(charset) = self.charset else {
            let sign =
                if self.sign == Sign::Absent { 'f' } else { ['c', 'd'][usize::from(negative)] };
            let hex = format!("{}{text}{sign}", "0".repeat(1 - self.digits % 2));
            return (0..hex.len())
                .step_by(2)
                .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
                .collect();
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
        if self.sign == Sign::Absent {
            let value = Self { sign: Sign::Trailing, ..self }.read(bytes)?;
            return if value.is_negative() { Err(bytes.len() - 1) } else { Ok(value) };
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
            let (digits, sign) = match self.charset {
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
                        Self { digits: 1, scale: 0, charset: Some(charset), sign }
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
        Ok(&Ratio::whole(if negative { -count } else { count })
            * &Ratio::whole(10).pow(-self.scale))
    }

    /// The count that a value has in the field, or why it has none.
    pub fn count(self, value: &Ratio) -> Result<BigInt, FieldErrorKind> {
        let count = (value * &Ratio::whole(10).pow(self.scale))
            .round(halfeven::Rounding::Exact)
            .ok_or(FieldErrorKind::TooManyPlaces)?;
        if count.magnitude().to_string().len() > self.digits {
            Err(FieldErrorKind::TooManyDigits)
        } else if value.is_negative() && self.sign == Sign::Absent {
            Err(FieldErrorKind::Negative)
        } else {
            Ok(count)
        }
    }
}
