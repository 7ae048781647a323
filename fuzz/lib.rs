//! What the fuzz targets share.

pub use arbitrary::{Result, Unstructured};
use reference::Subject;

/// A target that runs `fn test<T: Subject>(Unstructured) -> Result<()>` on a type that the input picks.
#[macro_export]
macro_rules! fuzz_any_type {
    ($test:ident) => {
        libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
            type Test = fn($crate::Unstructured) -> $crate::Result<()>;
            fn list<T: reference::Subject>(tests: &mut Vec<Test>) {
                tests.push($test::<T>);
            }
            let (mut tests, mut input) = (Vec::new(), $crate::Unstructured::new(bytes));
            reference::for_each_wide_type!(list, &mut tests);
            let _ = input.choose(&tests).and_then(|test| test(input));
        });
    };
}

/// A number whose length the input picks too, so that short ones are as likely as long ones.
pub fn number<T: Subject>(input: &mut Unstructured) -> Result<T> {
    let value = T::from(input.arbitrary()?);
    Ok(T::with_count(&(value.count() >> input.int_in_range(0..=T::format().width - 1)?)))
}

/// The rest of the input as text, cut short so that the reference stays quick.
pub fn text(input: Unstructured) -> String {
    String::from_utf8_lossy(input.take_rest()).chars().take(400).collect()
}
