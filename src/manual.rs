//! The manual, a page per topic. It exists only in the documentation.

macro_rules! pages {
    ($($(#[$attribute:meta])* $page:ident),*) => {$(
        $(#[$attribute])*
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

pages! {
    types, arithmetic, math, text, money, statement, packed, machines, dps8, mainframes, processors, consoles, columns, #[cfg(feature = "json")] serde, integrations,
    #[cfg(feature = "arrow-60")] arrow, migrating,
    performance, testing
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
