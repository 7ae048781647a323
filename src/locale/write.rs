//! Writing an amount: its plain text, with the locale's digits and separators, set in a pattern.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::{Form, Locale, Style};
use crate::money::{Currency, Denomination, Money};
use crate::text::{Batch, pad_text};
use crate::{Buffer, DynDecimal, Operand, Printed, Rounding};

/// # Writing
///
/// Each form reads back to the value that it shows. It honours width, fill, alignment and `+`, and a
/// precision rounds half to even.
impl Locale {
    /// A number with the digits that `Display` gives it.
    ///
    /// ```
    /// use halfeven::{dec, locale::Locale};
    ///
    /// let total = Locale::from_tag("de-DE")?.format(dec!(1234.567));
    /// assert_eq!(format!("{total} [{total:>10.2}]"), "1.234,567 [  1.234,57]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format<T: Operand>(&self, value: T) -> impl Display + use<T> {
        Local(*self, Form::Plain, value, None)
    }

    /// An amount with its currency's symbol or code, and every minor digit.
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    ///
    /// let price = amount!(1234.50, Usd);
    /// assert_eq!(Locale::from_tag("en-US")?.format_money(price).to_string(), "$1,234.50");
    /// assert_eq!(Locale::from_tag("en-GB")?.format_money(price).to_string(), "US$1,234.50");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_money<C: Denomination>(&self, money: Money<C>) -> impl Display + use<C> {
        self.money_in(Form::Currency, money)
    }

    /// [`format_money`](Self::format_money) as accountants write it, which in many locales puts a
    /// negative amount in parentheses.
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    ///
    /// let loss = amount!(-1234.50, Usd);
    /// assert_eq!(Locale::from_tag("en-US")?.format_money_accounting(loss).to_string(), "($1,234.50)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_money_accounting<C: Denomination>(
        &self,
        money: Money<C>,
    ) -> impl Display + use<C> {
        self.money_in(Form::Accounting, money)
    }

    /// An amount as a plain number, with every minor digit and no currency.
    ///
    /// ```
    /// use halfeven::amount;
    /// use halfeven::locale::Locale;
    /// use halfeven::money::iso::Usd;
    ///
    /// let price = amount!(1234.5, Usd);
    /// assert_eq!(Locale::from_tag("de-DE")?.format_money_plain(price).to_string(), "1.234,50");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_money_plain<C: Denomination>(&self, money: Money<C>) -> impl Display + use<C> {
        self.money_in(Form::Plain, money)
    }

    #[inline]
    fn money_in<C: Denomination>(&self, form: Form, money: Money<C>) -> Local<DynDecimal> {
        Local(*self, form, money.into(), Some(money.currency()))
    }

    /// Writes a number of some shape in `form`. `plain` passes on its text, which is `[-]digits[.digits]`.
    #[inline(always)]
    fn write(
        &self,
        f: &mut Formatter<'_>,
        form: Form,
        shape: Shape,
        plain: impl Fn(&mut Localizer) -> fmt::Result,
        currency: Option<&Currency>,
    ) -> fmt::Result {
        let symbol = currency.map_or("", |currency| self.symbol_for(currency));
        let mut style = self.style_for(form, currency);
        let symbol_last;
        // `€5.000` would be refused as a possible five thousand, but `5,000 €` is read.
        if shape.could_be_groups()
            && style.symbol_leads()
            && currency.is_some_and(|currency| self.doubts_three_places(currency))
        {
            let pattern = "#\u{A0}¤;-#\u{A0}¤";
            symbol_last = Style { pattern, ..self.styles[Form::Plain as usize] };
            style = &symbol_last;
        }
        let sign = if shape.negative { self.minus } else { '+' };
        let pattern = if f.sign_plus() && !shape.negative {
            // A plus goes in the place of the minus, which parentheses do not have.
            let negatives =
                [style, self.style_for(Form::Currency, currency)].map(|style| style.half(true));
            negatives.into_iter().find(|half| half.contains('-')).unwrap_or("-¤#")
        } else {
            style.half(shape.negative)
        };

        // A sign such as $ can touch the digits, but letters need a space.
        let is_letter = |character: char| {
            // Most symbols are in Unicode's block of them, and need no search of its tables.
            !matches!(character, '\u{20A0}'..='\u{20CF}') && character.is_alphanumeric()
                || character.is_ascii_punctuation() && character != '$'
        };
        let [last_size, other_size] = style.group_sizes.map(usize::from);
        let grouped = shape.whole_digits >= last_size + usize::from(self.min_grouping);
        let next_group = style.group.filter(|_| grouped).map(|separator| {
            // By a constant, a remainder needs no divide.
            let before_last = shape.whole_digits - 1 - last_size;
            (
                separator,
                shape.whole_digits
                    - 1
                    - if other_size == 3 { before_last % 3 } else { before_last % other_size },
            )
        });
        let body = |out: &mut dyn Write| {
            let (out, mut previous) = (&mut Batch::new(out), ' ');
            for character in pattern.chars() {
                match (previous, character) {
                    ('#', '¤') if symbol.starts_with(is_letter) => out.push('\u{A0}')?,
                    ('¤', '#') if symbol.ends_with(is_letter) => out.push('\u{A0}')?,
                    _ => {}
                }
                match character {
                    '#' => plain(&mut Localizer {
                        out,
                        style,
                        zero: self.zero,
                        next_group,
                        whole_left: shape.whole_digits,
                    }),
                    '¤' => symbol.chars().try_for_each(|part| out.push(part)),
                    '-' => out.push(sign),
                    other => out.push(other),
                }?;
                previous = character;
            }
            out.flush()
        };
        pad_text(f, Alignment::Right, body)
    }
}

impl Style {
    #[inline]
    fn half(&self, negative: bool) -> &'static str {
        let middle = self.pattern.bytes().position(|byte| byte == b';');
        middle.map_or("", |middle| {
            if negative { &self.pattern[middle + 1..] } else { &self.pattern[..middle] }
        })
    }
}

struct Local<T>(Locale, Form, T, Option<Currency>);

impl<T: Operand> Display for Local<T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let &Self(ref locale, form, value, ref currency) = self;
        match f.precision() {
            Some(places) => {
                let plain =
                    Printed::new(value, places as i64, Rounding::HalfEven).or(Err(fmt::Error))?;
                let mut shape = Shape::default();
                write!(shape, "{plain}")?;
                locale.write(f, form, shape, |out| write!(out, "{plain}"), currency.as_ref())
            }
            None => {
                let mut buffer = Buffer::new();
                let plain = buffer.format(value);
                let places = value.own_grid().decimal_places.map(|places| places as usize);
                let shape = Shape::of(
                    plain,
                    places.or_else(|| Some(plain.split_once('.')?.1.len())).unwrap_or(0),
                );
                locale.write(f, form, shape, |out| out.write_str(plain), currency.as_ref())
            }
        }
    }
}

/// What must be known of plain text before any of it can be written.
#[derive(Default)]
struct Shape {
    negative: bool,
    whole_digits: usize,
    starts_with_zero: bool,
    past_point: bool,
    places: usize,
}

impl Shape {
    #[inline(always)]
    fn of(plain: &str, places: usize) -> Self {
        let negative = plain.starts_with('-');
        let digits = &plain.as_bytes()[usize::from(negative)..];
        let whole_digits = digits.len() - places - usize::from(places > 0);
        Self {
            negative,
            whole_digits,
            starts_with_zero: digits[0] == b'0',
            past_point: places > 0,
            places,
        }
    }

    /// Whether the point stands where a group separator could, as in `1.000`.
    fn could_be_groups(&self) -> bool {
        self.places == 3 && self.whole_digits <= 3 && !self.starts_with_zero
    }
}

impl Write for Shape {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.negative |= byte == b'-';
            self.past_point |= byte == b'.';
            self.starts_with_zero |= byte == b'0' && self.whole_digits == 0;
            let count = if self.past_point { &mut self.places } else { &mut self.whole_digits };
            *count += usize::from(byte.is_ascii_digit());
        }
        Ok(())
    }
}

/// Passes plain text on in a locale's digits and separators, without its sign.
struct Localizer<'a, 'b> {
    out: &'a mut Batch<'b>,
    style: &'a Style,
    zero: char,
    /// The next separator, and the whole digits that come after it.
    next_group: Option<(char, usize)>,
    whole_left: usize,
}

impl Write for Localizer<'_, '_> {
    #[inline(always)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let [last_size, other_size] = self.style.group_sizes.map(usize::from);
        for byte in text.bytes() {
            if byte == b'.' {
                self.out.push(self.style.decimal)?;
            } else if byte.is_ascii_digit() {
                if self.zero == '0' {
                    self.out.push((byte & 0x7f).into())?;
                } else {
                    let digit = char::from_u32(u32::from(self.zero) + u32::from(byte - b'0'));
                    self.out.push(digit.ok_or(fmt::Error)?)?;
                }
                self.whole_left = self.whole_left.wrapping_sub(1);
                if let Some((separator, at)) =
                    self.next_group.filter(|&(_, at)| at == self.whole_left)
                {
                    self.out.push(separator)?;
                    self.next_group = (at > last_size).then(|| (separator, at - other_size));
                }
            }
        }
        Ok(())
    }
}
