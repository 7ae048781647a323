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
    pub fn format<T: Operand>(&self, value: T) -> impl Display + use<T> {
        Local(*self, Form::Plain, value, None)
    }

    /// An amount with its currency's symbol or code, and every minor digit.
    pub fn format_money<C: Denomination>(&self, money: Money<C>) -> impl Display + use<C> {
        self.money_in(Form::Currency, money)
    }

    /// [`format_money`](Self::format_money) as accountants write it, which in many locales puts a
    /// negative amount in parentheses.
    pub fn format_money_accounting<C: Denomination>(
        &self,
        money: Money<C>,
    ) -> impl Display + use<C> {
        self.money_in(Form::Accounting, money)
    }

    /// An amount as a plain number, with every minor digit and no currency.
    pub fn format_money_plain<C: Denomination>(&self, money: Money<C>) -> impl Display + use<C> {
        self.money_in(Form::Plain, money)
    }

    #[inline]
    fn money_in<C: Denomination>(&self, form: Form, money: Money<C>) -> Local<DynDecimal> {
        Local(*self, form, money.into(), Some(money.currency()))
    }

    /// Writes `plain`, which is `[-]digits[.digits]`, in `form`.
    #[inline]
    fn write(
        &self,
        f: &mut Formatter<'_>,
        form: Form,
        plain: &dyn Fn(&mut dyn Write) -> fmt::Result,
        currency: Option<Currency>,
    ) -> fmt::Result {
        let currency = currency.as_ref();
        let symbol = currency.map_or("", |currency| self.symbol_for(currency));
        let mut shape = Shape::default();
        plain(&mut shape)?;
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
        let (pattern, sign) = match (shape.negative, f.sign_plus()) {
            (true, _) => (style.halves().1, self.minus),
            // A plus goes in the place of the minus, which parentheses do not have.
            (false, true) => {
                let negatives =
                    [style, self.style_for(Form::Currency, currency)].map(|style| style.halves().1);
                (negatives.into_iter().find(|half| half.contains('-')).unwrap_or("-¤#"), '+')
            }
            (false, false) => (style.halves().0, '+'),
        };

        // A sign such as $ can touch the digits, but letters need a space.
        let is_letter = |character: char| {
            // Most symbols are in Unicode's block of them, and need no search of its tables.
            !matches!(character, '\u{20A0}'..='\u{20CF}') && character.is_alphanumeric()
                || character.is_ascii_punctuation() && character != '$'
        };
        let gap = |touches: &str, letter: bool| {
            if letter && pattern.contains(touches) { "\u{A0}" } else { "" }
        };
        let (before, after) =
            (gap("#¤", symbol.starts_with(is_letter)), gap("¤#", symbol.ends_with(is_letter)));
        let [last_size, other_size] = style.group_sizes.map(usize::from);
        let grouped = shape.whole_digits >= last_size + usize::from(self.min_grouping);
        let next_group = style.group.filter(|_| grouped).map(|separator| {
            (separator, shape.whole_digits - 1 - (shape.whole_digits - 1 - last_size) % other_size)
        });
        let body = |out: &mut dyn Write| {
            let out = &mut Batch::new(out);
            for character in pattern.chars() {
                match character {
                    '#' => plain(&mut Localizer {
                        out,
                        style,
                        zero: self.zero,
                        next_group,
                        whole_left: shape.whole_digits,
                    }),
                    '¤' => [before, symbol, after]
                        .into_iter()
                        .flat_map(str::chars)
                        .try_for_each(|part| out.push(part)),
                    '-' => out.push(sign),
                    other => out.push(other),
                }?;
            }
            out.flush()
        };
        pad_text(f, Alignment::Right, body)
    }
}

impl Style {
    fn halves(&self) -> (&'static str, &'static str) {
        let middle = self.pattern.bytes().position(|byte| byte == b';');
        middle.map_or(("", ""), |middle| (&self.pattern[..middle], &self.pattern[middle + 1..]))
    }
}

struct Local<T>(Locale, Form, T, Option<Currency>);

impl<T: Operand> Display for Local<T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let &Self(ref locale, form, value, currency) = self;
        match f.precision() {
            Some(places) => {
                let plain =
                    Printed::new(value, places as i64, Rounding::HalfEven).or(Err(fmt::Error))?;
                locale.write(f, form, &|out| write!(out, "{plain}"), currency)
            }
            None => {
                let mut buffer = Buffer::new();
                let plain = buffer.format(value);
                locale.write(f, form, &|out| out.write_str(plain), currency)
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
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let [last_size, other_size] = self.style.group_sizes.map(usize::from);
        for byte in text.bytes() {
            if byte == b'.' {
                self.out.push(self.style.decimal)?;
            } else if byte.is_ascii_digit() {
                let digit = char::from_u32(u32::from(self.zero) + u32::from(byte - b'0'));
                self.out.push(digit.ok_or(fmt::Error)?)?;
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
