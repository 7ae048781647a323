//! Finding a built-in locale.

use super::row::{Format, Row};
use super::table::{ALIASES, EXCEPTIONS, FORMATS, HOMES, LOCAL_SYMBOLS, ROWS, STYLES};
use super::{Home, Locale, LocaleError};
use crate::money::Currency;

impl Row {
    #[inline]
    fn locale(&self) -> Locale {
        let Format { styles, exception, zero, minus, min_grouping, ascii_separators } =
            FORMATS[usize::from(self.format)];
        let home = self.home.map(|index| HOMES[usize::from(index)]);
        Locale {
            tag: Some(self.tag),
            styles: styles.map(|index| STYLES[usize::from(index)]),
            exception: exception.map(|index| &EXCEPTIONS[usize::from(index)]),
            zero,
            minus,
            min_grouping,
            ascii_separators,
            home: home.map(|(code, symbol)| Home { currency: Currency::custom(code, 0), symbol }),
            negative_mark: None,
        }
    }
}

/// The symbols of the currency `code` in the locales whose own it is.
pub fn home_symbols(code: &str) -> impl Iterator<Item = &'static str> {
    let from = &HOMES[HOMES.partition_point(|home| home.0 < code)..];
    from.iter().take_while(move |home| home.0 == code).map(|home| home.1)
}

/// The symbols that the language of `tag` has for the currency `code`, where that is foreign.
pub fn local_symbols(code: &str, tag: &str) -> impl Iterator<Item = &'static str> {
    let key = (code, tag.split('-').next().unwrap_or(tag));
    let from = &LOCAL_SYMBOLS[LOCAL_SYMBOLS.partition_point(|local| (local.0, local.1) < key)..];
    from.iter().take_while(move |local| (local.0, local.1) == key).map(|local| local.2)
}

/// The row of a tag whose script is not that of its row, or picks the region.
fn by_alias(tag: &str) -> Option<&'static Row> {
    let spelt = tag.bytes().map(|byte| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() });
    let is_it = |alias: &str| alias.bytes().map(|byte| byte.to_ascii_lowercase()).eq(spelt.clone());
    ALIASES.iter().find(|(alias, _)| is_it(alias)).map(|&(_, index)| &ROWS[usize::from(index)])
}

/// # Built-in locales
impl Locale {
    /// A built-in locale, by a tag such as `de-CH`, `de_CH.UTF-8`, `zh-Hant-TW` or `de`, in either
    /// letter case.
    ///
    /// A language, alone or with a script, names its main locale: `zh-Hant` is zh-TW. A region that is
    /// not built in does not fall back to that, since regions differ in their separators. A script
    /// must be the usual one there, or write amounts as that does.
    ///
    /// # Errors
    /// [`LocaleError::UnknownTag`].
    ///
    /// ```
    /// use halfeven::{dec, locale::Locale};
    ///
    /// assert_eq!(Locale::from_tag("de")?.parse_dyn("1.250")?, dec!(1250));
    /// assert_eq!(Locale::from_tag("en_US.UTF-8")?.parse_dyn("1.250")?, dec!(1.25));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_tag(tag: &str) -> Result<Self, LocaleError> {
        let tag = tag.split(['.', '@']).next().unwrap_or(tag);
        let mut subtags = tag.split(['-', '_']).peekable();
        let language = subtags.next().unwrap_or(tag);
        let script = subtags.next_if(|subtag| subtag.len() == 4);
        let (region, nothing_follows) = (subtags.next(), subtags.next().is_none());
        let lower_case = language.bytes().map(|byte| byte.to_ascii_lowercase());
        let first = ROWS.partition_point(|row| row.subtags().0.bytes().lt(lower_case.clone()));
        ROWS[first..]
            .iter()
            .take_while(|row| nothing_follows && row.subtags().0.eq_ignore_ascii_case(language))
            .find(|row| {
                region.map_or(row.is_main, |ours| ours.eq_ignore_ascii_case(row.subtags().1))
            })
            .filter(|row| {
                script.is_none_or(|ours| ours.as_bytes().eq_ignore_ascii_case(&row.script))
            })
            .or_else(|| by_alias(tag))
            .map(Row::locale)
            .ok_or(LocaleError::UnknownTag)
    }

    /// Every built-in locale, in the order of their tags.
    ///
    /// ```
    /// use halfeven::locale::Locale;
    ///
    /// let tags: Vec<&str> = Locale::all().filter_map(|locale| locale.tag()).collect();
    /// assert!(tags.contains(&"de-CH") && tags.contains(&"pt-BR"));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        ROWS.iter().map(Row::locale)
    }
}
