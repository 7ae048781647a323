//! The one currency that a locale may write in styles of its own. ICU writes `1 234,00 kr` in en-SE,
//! but `€1,234.00`.
//!
//! Such a currency is read in the usual styles too, since people write it so, and so did we.

use super::{Form, Locale, Style};
use crate::money::Currency;

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Exception {
    pub code: &'static str,
    pub currency: Style,
    pub accounting: Style,
}

impl Style {
    /// Whether the symbol comes before the digits.
    pub(super) fn symbol_leads(&self) -> bool {
        self.pattern.chars().find(|&part| matches!(part, '¤' | '#')) == Some('¤')
    }

    /// Whether the point of one is the group separator of the other.
    #[inline]
    pub(super) fn clashes_with(&self, other: &Self) -> bool {
        self.group == Some(other.decimal) || other.group == Some(self.decimal)
    }
}

impl Locale {
    #[inline]
    pub(super) fn exception_for(&self, currency: &Currency) -> Option<&'static Exception> {
        self.exception.filter(|exception| exception.code == currency.code())
    }

    /// Whether a symbol before the digits shows that they are in the exception's style.
    pub(super) fn leading_symbol_picks(&self, exception: &Exception) -> bool {
        exception.currency.symbol_leads() && !self.styles[Form::Currency as usize].symbol_leads()
    }

    /// The style in which `currency` is written. An exception is passed over if what it writes could
    /// be taken for another amount in the usual style.
    #[inline]
    pub(super) fn style_for(&self, form: Form, currency: Option<&Currency>) -> &Style {
        let exception = currency.and_then(|currency| self.exception_for(currency));
        let distinct = exception.filter(|exception| {
            !exception.currency.clashes_with(&self.styles[Form::Plain as usize])
                || self.leading_symbol_picks(exception)
        });
        match (form, distinct) {
            (Form::Currency, Some(exception)) => &exception.currency,
            (Form::Accounting, Some(exception)) => &exception.accounting,
            _ => &self.styles[form as usize],
        }
    }

    /// Whether `€1.000` could be one or a thousand: the locale has two styles that clash, and the
    /// currency has too few places to expect three.
    #[inline]
    pub(super) fn doubts_three_places(&self, currency: &Currency) -> bool {
        let [plain, money, _] = &self.styles;
        let money = self.exception_for(currency).map_or(money, |exception| &exception.currency);
        currency.minor_units() < 3 && plain.clashes_with(money)
    }
}
