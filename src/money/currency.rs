//! A currency as a value.

use core::fmt::{self, Alignment, Debug, Display, Formatter};
use core::str::FromStr;

use super::CurrencyError;
use super::table::{self, Entry, Status};
use crate::int::POWERS_OF_TEN;
use crate::kernel::Grid;
use crate::text::pad_text;

const CODE_BYTES: usize = 15;
const MOST_PLACES: usize = 38;

/// A code and a number of minor-unit places. Two currencies are the same if both are.
///
/// ```
/// use halfeven::money::Currency;
///
/// assert_eq!(Currency::from_code("kwd")?.minor_units(), 3);
/// assert_eq!(Currency::from_number(978)?, Currency::EUR);
///
/// const USDC: Currency = Currency::custom("USDC", 6);
/// assert_eq!(format!("{USDC} {USDC:#}"), "USDC USDC:6");
/// assert_eq!("USDC:6".parse(), Ok(USDC));
/// # Ok::<(), halfeven::money::CurrencyError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Currency {
    /// The code in ASCII, padded with zeros, and then the places. As one aligned array, a currency is
    /// copied and compared in whole words.
    bytes: [u8; CODE_BYTES + 1],
    /// `repr(align)` would keep the type out of a user's packed struct.
    alignment: [u64; 0],
}

impl Currency {
    /// A currency of your own, or a built-in code with other places.
    ///
    /// # Panics
    /// Where [`try_custom`](Self::try_custom) fails. In a `const`, that is a compile error.
    ///
    /// ```
    /// use halfeven::money::{Currency, Money};
    ///
    /// const GOLD: Currency = Currency::custom("XAU", 4);
    /// assert_eq!(Money::from_minor(12_500, GOLD).to_string(), "1.2500 XAU");
    /// ```
    #[track_caller]
    #[inline]
    pub const fn custom(code: &str, minor_units: u32) -> Self {
        match Self::try_custom(code, minor_units) {
            Ok(currency) => currency,
            Err(error) => panic!("{}", error.message()),
        }
    }

    /// [`custom`](Self::custom) for a code that comes from outside. Its letter case is kept.
    ///
    /// # Errors
    /// [`CurrencyError::InvalidCode`] or [`CurrencyError::TooManyPlaces`].
    ///
    /// ```
    /// use halfeven::money::{Currency, CurrencyError};
    ///
    /// assert_eq!(Currency::try_custom("stETH", 18)?.code(), "stETH");
    /// assert_eq!(Currency::try_custom("US$", 2), Err(CurrencyError::InvalidCode));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn try_custom(code: &str, minor_units: u32) -> Result<Self, CurrencyError> {
        let (source, mut code, mut index, mut has_letter) =
            (code.as_bytes(), [0; CODE_BYTES + 1], 0, false);
        while index < source.len() {
            let joins = matches!(source[index], b'.' | b'_' | b'-')
                && index > 0
                && index + 1 < source.len();
            if index == CODE_BYTES || !(source[index].is_ascii_alphanumeric() || joins) {
                return Err(CurrencyError::InvalidCode);
            }
            has_letter |= source[index].is_ascii_alphabetic();
            code[index] = source[index];
            index += 1;
        }
        if !has_letter {
            Err(CurrencyError::InvalidCode)
        } else if minor_units > MOST_PLACES as u32 {
            Err(CurrencyError::TooManyPlaces)
        } else {
            code[CODE_BYTES] = minor_units as u8;
            Ok(Self { bytes: code, alignment: [] })
        }
    }

    /// The built-in currency with this code, in either letter case. Withdrawn codes are known too.
    ///
    /// # Errors
    /// [`CurrencyError::Unknown`], [`CurrencyError::NoMinorUnit`] for a code such as XAU, or
    /// [`CurrencyError::MinorUnitCode`] for one such as GBp.
    ///
    /// ```
    /// use halfeven::money::Currency;
    ///
    /// let yen = Currency::from_code("jpy")?;
    /// assert_eq!((yen.code(), yen.minor_units()), ("JPY", 0));
    /// assert_eq!((yen.number(), yen.name()), (Some(392), Some("Yen")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_code(code: &str) -> Result<Self, CurrencyError> {
        if names_minor_unit(code) {
            return Err(CurrencyError::MinorUnitCode);
        }
        Self::from_entry(table::find(code.as_bytes()))
    }

    /// The built-in currency with this ISO 4217 number. Of codes that share one, the active code
    /// wins, and failing that the last to be withdrawn.
    ///
    /// # Errors
    /// [`CurrencyError::Unknown`], or [`CurrencyError::NoMinorUnit`] for a number such as gold's 959.
    ///
    /// ```
    /// use halfeven::money::Currency;
    ///
    /// assert_eq!(Currency::from_number(840)?, Currency::USD); // as a card message has it
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn from_number(number: u16) -> Result<Self, CurrencyError> {
        let holders = table::entries().filter(|entry| entry.number == number && number != 0);
        Self::from_entry(holders.max_by_key(|entry| entry.status))
    }

    #[inline]
    fn from_entry(entry: Option<&Entry>) -> Result<Self, CurrencyError> {
        entry.ok_or(CurrencyError::Unknown)?.currency.ok_or(CurrencyError::NoMinorUnit)
    }

    /// Every built-in currency, in the order of their codes.
    ///
    /// ```
    /// use halfeven::money::Currency;
    ///
    /// let offered: Vec<Currency> = Currency::all().filter(|currency| !currency.is_withdrawn()).collect();
    /// assert!(offered.contains(&Currency::EUR) && !offered.contains(&Currency::DEM));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        table::entries().filter_map(|entry| Self::from_entry(Some(entry)).ok())
    }

    /// The code, such as `USD`. [`from_code`](Self::from_code) has an example.
    #[inline]
    pub fn code(&self) -> &str {
        str::from_utf8(self.code_bytes()).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn code_bytes(&self) -> &[u8] {
        &self.bytes[..CODE_BYTES - self.code_word().leading_zeros() as usize / 8]
    }

    /// The code, with its first byte the second lowest.
    #[inline]
    fn code_word(&self) -> u128 {
        u128::from_le_bytes(self.bytes) << 8
    }

    /// The places of a minor unit: 2 for cents, 0 for yen. [`from_code`](Self::from_code) has an example.
    #[inline]
    pub const fn minor_units(&self) -> u32 {
        // A read of the one byte would make the compiler keep the currency in ill-fitting pieces.
        (u128::from_le_bytes(self.bytes) >> (8 * CODE_BYTES)) as u32
    }

    /// The ISO 4217 number of the code, if it has one. [`from_code`](Self::from_code) has an example.
    pub fn number(&self) -> Option<u16> {
        self.entry().map(|entry| entry.number).filter(|&number| number != 0)
    }

    /// The English name of a built-in code. [`from_code`](Self::from_code) has an example.
    pub fn name(&self) -> Option<&'static str> {
        self.entry().map(|entry| entry.name)
    }

    /// Whether ISO 4217 has withdrawn the code. [`all`](Self::all) has an example.
    pub fn is_withdrawn(&self) -> bool {
        self.entry().is_some_and(|entry| entry.status != Status::Active)
    }

    /// `==`, for a `const fn`.
    #[inline(always)]
    pub(super) const fn is(&self, other: &Self) -> bool {
        u128::from_le_bytes(self.bytes) == u128::from_le_bytes(other.bytes)
    }

    #[inline]
    pub(crate) fn shares_code_with(&self, other: &Self) -> bool {
        self.code_word() == other.code_word()
    }

    fn entry(&self) -> Option<&'static Entry> {
        table::find(self.code_bytes())
    }

    /// The smallest cash payment in minor units, unless that is past 2^128.
    #[inline]
    pub(super) fn cash_step(&self) -> Option<u128> {
        let Some(&Entry { cash_step, currency: Some(built_in), .. }) = self.entry() else {
            return Some(1);
        };
        let (step, own_places) = (u128::from(cash_step), self.minor_units());
        let places = built_in.minor_units();
        match own_places.checked_sub(places) {
            Some(finer) => step.checked_mul(POWERS_OF_TEN[finer as usize]),
            None => Some((step / POWERS_OF_TEN[(places - own_places) as usize]).max(1)),
        }
    }

    /// The amounts that this currency can hold.
    #[inline]
    pub(crate) fn grid(&self) -> &'static Grid {
        Grid::of_places(self.minor_units())
    }

    /// Whether `text` is the code, in any letter case that does not turn pounds into pence or back.
    #[inline]
    pub(crate) fn has_code(&self, text: &str) -> bool {
        let code = self.code();
        text == code
            || text.eq_ignore_ascii_case(code) && !names_minor_unit(text) && !names_minor_unit(code)
    }

    /// `self`, if `text` is its code, and else whatever `text` names.
    #[inline]
    pub(super) fn or_named(self, text: &str) -> Result<Self, CurrencyError> {
        if self.has_code(text) { Ok(self) } else { text.parse() }
    }
}

#[inline]
fn names_minor_unit(code: &str) -> bool {
    matches!(code.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', b'a'..=b'z'])
        && table::find(code.as_bytes()).is_some()
}

/// The code. With `{:#}`, a currency that is not built in also has its places, as in `USDC:6`.
impl Display for Currency {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let with_places = f.alternate() && Self::from_code(self.code()) != Ok(*self);
        pad_text(f, Alignment::Left, |out| {
            out.write_str(self.code())?;
            if with_places { write!(out, ":{}", self.minor_units()) } else { Ok(()) }
        })
    }
}

impl Debug for Currency {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self:#}")
    }
}

/// A built-in code in either letter case, or any currency as `CODE:places`.
impl FromStr for Currency {
    type Err = CurrencyError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, CurrencyError> {
        match text.bytes().position(|byte| byte == b':') {
            Some(colon) => Self::try_custom(
                &text[..colon],
                text[colon + 1..].parse().or(Err(CurrencyError::InvalidCode))?,
            ),
            None => Self::from_code(text),
        }
    }
}
