//! The manual, a page per topic. It exists only in the documentation.

/// A page that names a feature is always there to link to, but its examples are tested only with that feature.
macro_rules! pages {
    ($($page:ident $(if $feature:literal)?),*) => {
        // A page links to another as `[text][other.md]`, and defines that label at its foot as the file. These
        // definitions come before it, and the first one wins.
        #[cfg(not(doctest))]
        macro_rules! links {
            () => { concat!($("[", stringify!($page), ".md]: crate::manual::", stringify!($page), "\n"),*) };
        }

        $(
            // Left out of a test, which then names the page's own file and line.
            #[cfg_attr(not(doctest), doc = links!())]
            #[cfg_attr(
                any(not(doctest), all($(feature = $feature)?)),
                doc = include_str!(concat!("../docs/", stringify!($page), ".md"))
            )]
            pub mod $page {}
        )*
    };
}

pages! {
    types, arithmetic, math, text, money, statement, packed, machines, dps8, mainframes, processors, consoles, columns,
    microcontrollers, serde if "json", integrations, arrow if "arrow-60", migrating, performance, proofs, testing
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
