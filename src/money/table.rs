//! The built-in currencies.
//!
//! Codes, numbers, names and minor units are from ISO 4217 lists one and three, as SIX published
//! them on 2026-01-01; those of ANG, BGN and CUC are from its list of 2024-06-25. Cash steps, and the
//! minor units of withdrawn codes that ISO gives none, are from Unicode CLDR 48 (Unicode-3.0
//! licence). CNH is only in CLDR, and BTC and ETH are in neither.
//!
//! Stored amounts name these codes, so a row is never removed and its minor units never change.

use super::Currency;
use Status::{Active, Withdrawn};

/// Ordered so that the greater has the better claim to a shared number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// In this year.
    Withdrawn(u16),
    Active,
}

pub struct Entry {
    pub code: [u8; 3],
    /// 0 if it has none.
    pub number: u16,
    /// `None` if it has no minor unit.
    pub currency: Option<Currency>,
    /// The smallest cash payment, in minor units.
    pub cash_step: u16,
    pub status: Status,
    pub name: &'static str,
}

pub fn entries() -> impl Iterator<Item = &'static Entry> + Clone {
    WITH_MINOR_UNITS.iter().chain(WITHOUT_MINOR_UNITS)
}

const SLOTS: usize = 1024;

#[inline]
const fn first_slot([a, b, c]: [u8; 3]) -> usize {
    (u32::from_le_bytes([a, b, c, 0]).wrapping_mul(0x9E37_79B1) >> 22) as usize
}

#[inline]
const fn entry_at(index: usize) -> Option<&'static Entry> {
    match index.checked_sub(WITH_MINOR_UNITS.len()) {
        None => Some(&WITH_MINOR_UNITS[index]),
        Some(index) if index < WITHOUT_MINOR_UNITS.len() => Some(&WITHOUT_MINOR_UNITS[index]),
        Some(_) => None,
    }
}

/// A hash table of the entries' indices, with linear probing. A free slot has no entry's index.
static INDEX: [u16; SLOTS] = {
    let (mut slots, mut index) = ([u16::MAX; SLOTS], 0);
    while let Some(entry) = entry_at(index) {
        let mut slot = first_slot(entry.code);
        while slots[slot] != u16::MAX {
            slot = (slot + 1) % SLOTS;
        }
        (slots[slot], index) = (index as u16, index + 1);
    }
    slots
};

/// Finds a code in either letter case.
#[inline]
pub fn find(code: &[u8]) -> Option<&'static Entry> {
    let wanted = <[u8; 3]>::try_from(code).ok()?.map(|byte| byte.to_ascii_uppercase());
    (first_slot(wanted)..)
        .map_while(|slot| entry_at(INDEX[slot % SLOTS].into()))
        .find(|entry| entry.code == wanted)
}

const fn letters(code: &str) -> [u8; 3] {
    *code.as_bytes().first_chunk().expect("a built-in code has three letters")
}

macro_rules! with_minor_units {
    ($($code:ident $marker:ident $number:literal $minor_units:literal $cash_step:literal $status:ident $(($year:literal))? $name:literal;)*) => {
        static WITH_MINOR_UNITS: &[Entry] = &[$(Entry {
            code: letters(stringify!($code)),
            number: $number,
            currency: Some(Currency::$code),
            cash_step: $cash_step,
            status: $status $(($year))?,
            name: $name,
        }),*];

        /// # Built-in currencies
        impl Currency {$(
            #[doc = concat!($name, ", with ", $minor_units, " places", $("; withdrawn in ", $year,)? ".")]
            pub const $code: Self = Self::custom(stringify!($code), $minor_units);
        )*}

        /// A zero-sized marker for each built-in currency: those of ISO 4217, with `Cnh`, `Btc` and `Eth`.
        ///
        /// ```
        /// use halfeven::amount;
        /// use halfeven::money::{Money, iso::Usd};
        ///
        /// fn with_shipping(order: Money<Usd>) -> Money<Usd> {
        ///     order + amount!(4.50, Usd)
        /// }
        /// assert_eq!(with_shipping("19.99 USD".parse()?), amount!(24.49, Usd));
        /// assert!("19.99 EUR".parse::<Money<Usd>>().is_err());
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub mod iso {
            use crate::money::{Currency, StaticCurrency};
            $(
                #[doc = concat!($name, ". See the [example](self).")]
                #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
                pub struct $marker;

                impl StaticCurrency for $marker {
                    const CURRENCY: Currency = Currency::$code;
                }
            )*
        }
    };
}

macro_rules! without_minor_units {
    ($($code:ident $number:literal $status:ident $(($year:literal))? $name:literal;)*) => {
        static WITHOUT_MINOR_UNITS: &[Entry] = &[$(Entry {
            code: letters(stringify!($code)),
            number: $number,
            currency: None,
            cash_step: 1,
            status: $status $(($year))?,
            name: $name,
        }),*];
    };
}

// Code, marker, number, minor units, cash step, status, name; sorted by code.
with_minor_units! {
    ADP Adp 20 0 1 Withdrawn(2003) "Andorran Peseta";
    AED Aed 784 2 1 Active "UAE Dirham";
    AFA Afa 4 2 1 Withdrawn(2003) "Afghani";
    AFN Afn 971 2 100 Active "Afghani";
    ALK Alk 8 2 1 Withdrawn(1989) "Old Lek";
    ALL All 8 2 100 Active "Lek";
    AMD Amd 51 2 100 Active "Armenian Dram";
    ANG Ang 532 2 1 Withdrawn(2025) "Netherlands Antillean Guilder";
    AOA Aoa 973 2 1 Active "Kwanza";
    AOK Aok 24 2 1 Withdrawn(1991) "Kwanza";
    AON Aon 24 2 1 Withdrawn(2000) "New Kwanza";
    AOR Aor 982 2 1 Withdrawn(2000) "Kwanza Reajustado";
    ARA Ara 32 2 1 Withdrawn(1992) "Austral";
    ARP Arp 32 2 1 Withdrawn(1985) "Peso Argentino";
    ARS Ars 32 2 1 Active "Argentine Peso";
    ATS Ats 40 2 1 Withdrawn(2002) "Schilling";
    AUD Aud 36 2 1 Active "Australian Dollar";
    AWG Awg 533 2 1 Active "Aruban Florin";
    AZM Azm 31 2 1 Withdrawn(2005) "Azerbaijanian Manat";
    AZN Azn 944 2 1 Active "Azerbaijan Manat";
    BAD Bad 70 2 1 Withdrawn(1998) "Dinar";
    BAM Bam 977 2 1 Active "Convertible Mark";
    BBD Bbd 52 2 1 Active "Barbados Dollar";
    BDT Bdt 50 2 1 Active "Taka";
    BEC Bec 993 2 1 Withdrawn(1990) "Convertible Franc";
    BEF Bef 56 2 1 Withdrawn(2002) "Belgian Franc";
    BEL Bel 992 2 1 Withdrawn(1990) "Financial Franc";
    BGL Bgl 100 2 1 Withdrawn(2003) "Lev";
    BGN Bgn 975 2 1 Withdrawn(2026) "Bulgarian Lev";
    BHD Bhd 48 3 1 Active "Bahraini Dinar";
    BIF Bif 108 0 1 Active "Burundi Franc";
    BMD Bmd 60 2 1 Active "Bermudian Dollar";
    BND Bnd 96 2 1 Active "Brunei Dollar";
    BOB Bob 68 2 1 Active "Boliviano";
    BOP Bop 68 2 1 Withdrawn(1987) "Peso boliviano";
    BOV Bov 984 2 1 Active "Mvdol";
    BRB Brb 76 2 1 Withdrawn(1986) "Cruzeiro";
    BRC Brc 76 2 1 Withdrawn(1989) "Cruzado";
    BRE Bre 76 2 1 Withdrawn(1993) "Cruzeiro";
    BRL Brl 986 2 1 Active "Brazilian Real";
    BRN Brn 76 2 1 Withdrawn(1990) "New Cruzado";
    BRR Brr 987 2 1 Withdrawn(1994) "Cruzeiro Real";
    BSD Bsd 44 2 1 Active "Bahamian Dollar";
    BTC Btc 0 8 1 Active "Bitcoin";
    BTN Btn 64 2 1 Active "Ngultrum";
    BUK Buk 104 2 1 Withdrawn(1990) "Kyat";
    BWP Bwp 72 2 1 Active "Pula";
    BYB Byb 112 2 1 Withdrawn(2001) "Belarusian Ruble";
    BYN Byn 933 2 1 Active "Belarusian Ruble";
    BYR Byr 974 0 1 Withdrawn(2017) "Belarusian Ruble";
    BZD Bzd 84 2 1 Active "Belize Dollar";
    CAD Cad 124 2 5 Active "Canadian Dollar";
    CDF Cdf 976 2 1 Active "Congolese Franc";
    CHE Che 947 2 1 Active "WIR Euro";
    CHF Chf 756 2 5 Active "Swiss Franc";
    CHW Chw 948 2 1 Active "WIR Franc";
    CLF Clf 990 4 1 Active "Unidad de Fomento";
    CLP Clp 152 0 1 Active "Chilean Peso";
    CNH Cnh 0 2 1 Active "Yuan Renminbi (offshore)";
    CNY Cny 156 2 1 Active "Yuan Renminbi";
    COP Cop 170 2 100 Active "Colombian Peso";
    COU Cou 970 2 1 Active "Unidad de Valor Real";
    CRC Crc 188 2 100 Active "Costa Rican Colon";
    CSD Csd 891 2 1 Withdrawn(2006) "Serbian Dinar";
    CSK Csk 200 2 1 Withdrawn(1993) "Koruna";
    CUC Cuc 931 2 1 Withdrawn(2021) "Peso Convertible";
    CUP Cup 192 2 1 Active "Cuban Peso";
    CVE Cve 132 2 1 Active "Cabo Verde Escudo";
    CYP Cyp 196 2 1 Withdrawn(2008) "Cyprus Pound";
    CZK Czk 203 2 100 Active "Czech Koruna";
    DDM Ddm 278 2 1 Withdrawn(1990) "Mark der DDR";
    DEM Dem 276 2 1 Withdrawn(2002) "Deutsche Mark";
    DJF Djf 262 0 1 Active "Djibouti Franc";
    DKK Dkk 208 2 50 Active "Danish Krone";
    DOP Dop 214 2 1 Active "Dominican Peso";
    DZD Dzd 12 2 1 Active "Algerian Dinar";
    ECS Ecs 218 2 1 Withdrawn(2000) "Sucre";
    ECV Ecv 983 2 1 Withdrawn(2000) "Unidad de Valor Constante (UVC)";
    EEK Eek 233 2 1 Withdrawn(2011) "Kroon";
    EGP Egp 818 2 1 Active "Egyptian Pound";
    ERN Ern 232 2 1 Active "Nakfa";
    ESA Esa 996 2 1 Withdrawn(1981) "Spanish Peseta";
    ESB Esb 995 2 1 Withdrawn(1994) "\"A\" Account (convertible Peseta Account)";
    ESP Esp 724 0 1 Withdrawn(2002) "Spanish Peseta";
    ETB Etb 230 2 1 Active "Ethiopian Birr";
    ETH Eth 0 18 1 Active "Ether";
    EUR Eur 978 2 1 Active "Euro";
    FIM Fim 246 2 1 Withdrawn(2002) "Markka";
    FJD Fjd 242 2 1 Active "Fiji Dollar";
    FKP Fkp 238 2 1 Active "Falkland Islands Pound";
    FRF Frf 250 2 1 Withdrawn(2002) "French Franc";
    GBP Gbp 826 2 1 Active "Pound Sterling";
    GEK Gek 268 2 1 Withdrawn(1995) "Georgian Coupon";
    GEL Gel 981 2 1 Active "Lari";
    GHC Ghc 288 2 1 Withdrawn(2008) "Cedi";
    GHS Ghs 936 2 1 Active "Ghana Cedi";
    GIP Gip 292 2 1 Active "Gibraltar Pound";
    GMD Gmd 270 2 1 Active "Dalasi";
    GNF Gnf 324 0 1 Active "Guinean Franc";
    GNS Gns 324 2 1 Withdrawn(1986) "Syli";
    GQE Gqe 226 2 1 Withdrawn(1986) "Ekwele";
    GRD Grd 300 2 1 Withdrawn(2002) "Drachma";
    GTQ Gtq 320 2 1 Active "Quetzal";
    GWE Gwe 624 2 1 Withdrawn(1981) "Guinea Escudo";
    GWP Gwp 624 2 1 Withdrawn(1997) "Guinea-Bissau Peso";
    GYD Gyd 328 2 100 Active "Guyana Dollar";
    HKD Hkd 344 2 1 Active "Hong Kong Dollar";
    HNL Hnl 340 2 1 Active "Lempira";
    HRD Hrd 191 2 1 Withdrawn(1995) "Croatian Dinar";
    HRK Hrk 191 2 1 Withdrawn(2023) "Kuna";
    HTG Htg 332 2 1 Active "Gourde";
    HUF Huf 348 2 500 Active "Forint";
    IDR Idr 360 2 100 Active "Rupiah";
    IEP Iep 372 2 1 Withdrawn(2002) "Irish Pound";
    ILP Ilp 376 2 1 Withdrawn(1981) "Pound";
    ILR Ilr 376 2 1 Withdrawn(1990) "Old Shekel";
    ILS Ils 376 2 1 Active "New Israeli Sheqel";
    INR Inr 356 2 1 Active "Indian Rupee";
    IQD Iqd 368 3 1000 Active "Iraqi Dinar";
    IRR Irr 364 2 100 Active "Iranian Rial";
    ISJ Isj 352 2 1 Withdrawn(1990) "Old Krona";
    ISK Isk 352 0 1 Active "Iceland Krona";
    ITL Itl 380 0 1 Withdrawn(2002) "Italian Lira";
    JMD Jmd 388 2 1 Active "Jamaican Dollar";
    JOD Jod 400 3 1 Active "Jordanian Dinar";
    JPY Jpy 392 0 1 Active "Yen";
    KES Kes 404 2 1 Active "Kenyan Shilling";
    KGS Kgs 417 2 1 Active "Som";
    KHR Khr 116 2 1 Active "Riel";
    KMF Kmf 174 0 1 Active "Comorian Franc";
    KPW Kpw 408 2 100 Active "North Korean Won";
    KRW Krw 410 0 1 Active "Won";
    KWD Kwd 414 3 1 Active "Kuwaiti Dinar";
    KYD Kyd 136 2 1 Active "Cayman Islands Dollar";
    KZT Kzt 398 2 1 Active "Tenge";
    LAK Lak 418 2 100 Active "Lao Kip";
    LBP Lbp 422 2 100 Active "Lebanese Pound";
    LKR Lkr 144 2 1 Active "Sri Lanka Rupee";
    LRD Lrd 430 2 1 Active "Liberian Dollar";
    LSL Lsl 426 2 1 Active "Loti";
    LTL Ltl 440 2 1 Withdrawn(2014) "Lithuanian Litas";
    LTT Ltt 440 2 1 Withdrawn(1993) "Talonas";
    LUC Luc 989 2 1 Withdrawn(1990) "Luxembourg Convertible Franc";
    LUF Luf 442 0 1 Withdrawn(2002) "Luxembourg Franc";
    LUL Lul 988 2 1 Withdrawn(1990) "Luxembourg Financial Franc";
    LVL Lvl 428 2 1 Withdrawn(2014) "Latvian Lats";
    LVR Lvr 428 2 1 Withdrawn(1994) "Latvian Ruble";
    LYD Lyd 434 3 1 Active "Libyan Dinar";
    MAD Mad 504 2 1 Active "Moroccan Dirham";
    MDL Mdl 498 2 1 Active "Moldovan Leu";
    MGA Mga 969 2 100 Active "Malagasy Ariary";
    MGF Mgf 450 0 1 Withdrawn(2004) "Malagasy Franc";
    MKD Mkd 807 2 1 Active "Denar";
    MLF Mlf 466 2 1 Withdrawn(1984) "Mali Franc";
    MMK Mmk 104 2 100 Active "Kyat";
    MNT Mnt 496 2 100 Active "Tugrik";
    MOP Mop 446 2 1 Active "Pataca";
    MRO Mro 478 0 1 Withdrawn(2017) "Ouguiya";
    MRU Mru 929 2 1 Active "Ouguiya";
    MTL Mtl 470 2 1 Withdrawn(2008) "Maltese Lira";
    MTP Mtp 470 2 1 Withdrawn(1983) "Maltese Pound";
    MUR Mur 480 2 100 Active "Mauritius Rupee";
    MVR Mvr 462 2 1 Active "Rufiyaa";
    MWK Mwk 454 2 1 Active "Malawi Kwacha";
    MXN Mxn 484 2 1 Active "Mexican Peso";
    MXP Mxp 484 2 1 Withdrawn(1993) "Mexican Peso";
    MXV Mxv 979 2 1 Active "Mexican Unidad de Inversion (UDI)";
    MYR Myr 458 2 1 Active "Malaysian Ringgit";
    MZE Mze 508 2 1 Withdrawn(1981) "Mozambique Escudo";
    MZM Mzm 508 2 1 Withdrawn(2006) "Mozambique Metical";
    MZN Mzn 943 2 1 Active "Mozambique Metical";
    NAD Nad 516 2 1 Active "Namibia Dollar";
    NGN Ngn 566 2 1 Active "Naira";
    NIC Nic 558 2 1 Withdrawn(1990) "Cordoba";
    NIO Nio 558 2 1 Active "Cordoba Oro";
    NLG Nlg 528 2 1 Withdrawn(2002) "Netherlands Guilder";
    NOK Nok 578 2 100 Active "Norwegian Krone";
    NPR Npr 524 2 1 Active "Nepalese Rupee";
    NZD Nzd 554 2 1 Active "New Zealand Dollar";
    OMR Omr 512 3 1 Active "Rial Omani";
    PAB Pab 590 2 1 Active "Balboa";
    PEI Pei 604 2 1 Withdrawn(1991) "Inti";
    PEN Pen 604 2 1 Active "Sol";
    PES Pes 604 2 1 Withdrawn(1986) "Sol";
    PGK Pgk 598 2 1 Active "Kina";
    PHP Php 608 2 1 Active "Philippine Peso";
    PKR Pkr 586 2 100 Active "Pakistan Rupee";
    PLN Pln 985 2 1 Active "Zloty";
    PLZ Plz 616 2 1 Withdrawn(1997) "Zloty";
    PTE Pte 620 2 1 Withdrawn(2002) "Portuguese Escudo";
    PYG Pyg 600 0 1 Active "Guarani";
    QAR Qar 634 2 1 Active "Qatari Rial";
    RHD Rhd 716 2 1 Withdrawn(1981) "Rhodesian Dollar";
    ROL Rol 642 2 1 Withdrawn(2005) "Old Leu";
    RON Ron 946 2 1 Active "Romanian Leu";
    RSD Rsd 941 2 100 Active "Serbian Dinar";
    RUB Rub 643 2 1 Active "Russian Ruble";
    RUR Rur 810 2 1 Withdrawn(2004) "Russian Ruble";
    RWF Rwf 646 0 1 Active "Rwanda Franc";
    SAR Sar 682 2 1 Active "Saudi Riyal";
    SBD Sbd 90 2 1 Active "Solomon Islands Dollar";
    SCR Scr 690 2 1 Active "Seychelles Rupee";
    SDD Sdd 736 2 1 Withdrawn(2007) "Sudanese Dinar";
    SDG Sdg 938 2 1 Active "Sudanese Pound";
    SDP Sdp 736 2 1 Withdrawn(1998) "Sudanese Pound";
    SEK Sek 752 2 100 Active "Swedish Krona";
    SGD Sgd 702 2 1 Active "Singapore Dollar";
    SHP Shp 654 2 1 Active "Saint Helena Pound";
    SIT Sit 705 2 1 Withdrawn(2007) "Tolar";
    SKK Skk 703 2 1 Withdrawn(2009) "Slovak Koruna";
    SLE Sle 925 2 1 Active "Leone";
    SLL Sll 694 0 1 Withdrawn(2023) "Leone";
    SOS Sos 706 2 100 Active "Somali Shilling";
    SRD Srd 968 2 1 Active "Surinam Dollar";
    SRG Srg 740 2 1 Withdrawn(2003) "Surinam Guilder";
    SSP Ssp 728 2 1 Active "South Sudanese Pound";
    STD Std 678 0 1 Withdrawn(2017) "Dobra";
    STN Stn 930 2 1 Active "Dobra";
    SUR Sur 810 2 1 Withdrawn(1990) "Rouble";
    SVC Svc 222 2 1 Active "El Salvador Colon";
    SYP Syp 760 2 100 Active "Syrian Pound";
    SZL Szl 748 2 1 Active "Lilangeni";
    THB Thb 764 2 1 Active "Baht";
    TJR Tjr 762 2 1 Withdrawn(2001) "Tajik Ruble";
    TJS Tjs 972 2 1 Active "Somoni";
    TMM Tmm 795 0 1 Withdrawn(2009) "Turkmenistan Manat";
    TMT Tmt 934 2 1 Active "Turkmenistan New Manat";
    TND Tnd 788 3 1 Active "Tunisian Dinar";
    TOP Top 776 2 1 Active "Pa’anga";
    TPE Tpe 626 2 1 Withdrawn(2002) "Timor Escudo";
    TRL Trl 792 0 1 Withdrawn(2005) "Old Turkish Lira";
    TRY Try 949 2 1 Active "Turkish Lira";
    TTD Ttd 780 2 1 Active "Trinidad and Tobago Dollar";
    TWD Twd 901 2 100 Active "New Taiwan Dollar";
    TZS Tzs 834 2 100 Active "Tanzanian Shilling";
    UAH Uah 980 2 1 Active "Hryvnia";
    UAK Uak 804 2 1 Withdrawn(1996) "Karbovanet";
    UGS Ugs 800 2 1 Withdrawn(1987) "Uganda Shilling";
    UGX Ugx 800 0 1 Active "Uganda Shilling";
    USD Usd 840 2 1 Active "US Dollar";
    USN Usn 997 2 1 Active "US Dollar (Next day)";
    USS Uss 998 2 1 Withdrawn(2014) "US Dollar (Same day)";
    UYI Uyi 940 0 1 Active "Uruguay Peso en Unidades Indexadas (UI)";
    UYP Uyp 858 2 1 Withdrawn(1993) "Uruguayan Peso";
    UYU Uyu 858 2 1 Active "Peso Uruguayo";
    UYW Uyw 927 4 1 Active "Unidad Previsional";
    UZS Uzs 860 2 100 Active "Uzbekistan Sum";
    VEB Veb 862 2 1 Withdrawn(2008) "Bolivar";
    VED Ved 926 2 1 Active "Bolívar Soberano";
    VEF Vef 937 2 100 Withdrawn(2018) "Bolívar";
    VES Ves 928 2 1 Active "Bolívar Soberano";
    VND Vnd 704 0 1 Active "Dong";
    VUV Vuv 548 0 1 Active "Vatu";
    WST Wst 882 2 1 Active "Tala";
    XAD Xad 396 2 1 Active "Arab Accounting Dinar";
    XAF Xaf 950 0 1 Active "CFA Franc BEAC";
    XCD Xcd 951 2 1 Active "East Caribbean Dollar";
    XCG Xcg 532 2 1 Active "Caribbean Guilder";
    XEU Xeu 954 2 1 Withdrawn(1999) "European Currency Unit (E.C.U)";
    XFO Xfo 0 2 1 Withdrawn(2006) "Gold-Franc";
    XFU Xfu 0 2 1 Withdrawn(2013) "UIC-Franc";
    XOF Xof 952 0 1 Active "CFA Franc BCEAO";
    XPF Xpf 953 0 1 Active "CFP Franc";
    XRE Xre 0 2 1 Withdrawn(1999) "RINET Funds Code";
    YDD Ydd 720 2 1 Withdrawn(1991) "Yemeni Dinar";
    YER Yer 886 2 100 Active "Yemeni Rial";
    YUD Yud 890 2 1 Withdrawn(1990) "New Yugoslavian Dinar";
    YUM Yum 891 2 1 Withdrawn(2003) "New Dinar";
    YUN Yun 890 2 1 Withdrawn(1995) "Yugoslavian Dinar";
    ZAL Zal 991 2 1 Withdrawn(1995) "Financial Rand";
    ZAR Zar 710 2 1 Active "Rand";
    ZMK Zmk 894 0 1 Withdrawn(2012) "Zambian Kwacha";
    ZMW Zmw 967 2 1 Active "Zambian Kwacha";
    ZRN Zrn 180 2 1 Withdrawn(1999) "New Zaire";
    ZRZ Zrz 180 2 1 Withdrawn(1994) "Zaire";
    ZWD Zwd 716 0 1 Withdrawn(2008) "Zimbabwe Dollar";
    ZWG Zwg 924 2 1 Active "Zimbabwe Gold";
    ZWL Zwl 932 2 1 Withdrawn(2024) "Zimbabwe Dollar";
    ZWR Zwr 935 2 1 Withdrawn(2009) "Zimbabwe Dollar";
}

// Code, number, status, name; sorted by code.
without_minor_units! {
    ARY 32 Withdrawn(1990) "Peso";
    AYM 945 Withdrawn(2005) "Azerbaijan Manat";
    BGJ 100 Withdrawn(1990) "Lev A/52";
    BGK 100 Withdrawn(1990) "Lev A/62";
    CHC 948 Withdrawn(2004) "WIR Franc (for electronic)";
    CSJ 203 Withdrawn(1990) "Krona A/53";
    GHP 939 Withdrawn(2007) "Ghana Cedi";
    GNE 324 Withdrawn(1989) "Syli";
    LAJ 418 Withdrawn(1979) "Pathet Lao Kip";
    LSM 426 Withdrawn(1985) "Loti";
    MVQ 462 Withdrawn(1989) "Maldive Rupee";
    PEH 604 Withdrawn(1990) "Sol";
    ROK 642 Withdrawn(1990) "Leu A/52";
    UGW 800 Withdrawn(1990) "Old Shilling";
    UYN 858 Withdrawn(1989) "Old Uruguay Peso";
    VNC 704 Withdrawn(1990) "Old Dong";
    XAG 961 Active "Silver";
    XAU 959 Active "Gold";
    XBA 955 Active "Bond Markets Unit European Composite Unit (EURCO)";
    XBB 956 Active "Bond Markets Unit European Monetary Unit (E.M.U.-6)";
    XBC 957 Active "Bond Markets Unit European Unit of Account 9 (E.U.A.-9)";
    XBD 958 Active "Bond Markets Unit European Unit of Account 17 (E.U.A.-17)";
    XDR 960 Active "SDR (Special Drawing Right)";
    XPD 964 Active "Palladium";
    XPT 962 Active "Platinum";
    XSU 994 Active "Sucre";
    XTS 963 Active "Codes specifically reserved for testing purposes";
    XUA 965 Active "ADB Unit of Account";
    XXX 999 Active "The codes assigned for transactions where no currency is involved";
    ZWC 716 Withdrawn(1989) "Rhodesian Dollar";
    ZWN 942 Withdrawn(2006) "Zimbabwe Dollar (new)";
}
