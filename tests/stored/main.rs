//! What a release stored opens whole today.
//!
//! Each `format-N.tsv` was written by the commit that its first line names, through
//! `.ci/record-forms`, and is never edited. A row is a subject, a value, a form and what was stored.

mod forms;

use std::collections::BTreeMap;
use std::fmt::Write;

const FORMATS: [&str; 3] =
    [include_str!("format-1.tsv"), include_str!("format-2.tsv"), include_str!("format-3.tsv")];

/// `Totals` exists only with Arrow, on little-endian targets.
const HAS_TOTALS: bool = cfg!(all(feature = "arrow-60", target_endian = "little"));

/// Subjects that format 2 wrote otherwise than ICU does. They are only read back.
const CORRECTED: &str = "en-150 USD, en-150 JPY, en-CH EUR, en-CZ EUR, en-DK EUR, en-GE EUR, \
    en-HU EUR, en-NO EUR, en-PL EUR, en-RO EUR, en-SE EUR, en-UA EUR";

#[test]
fn every_released_form_is_read_back_and_still_written() {
    let codecs: BTreeMap<_, _> = forms::all()
        .into_iter()
        .map(|codec| ((codec.subject.clone(), codec.form), codec))
        .collect();
    for format in FORMATS {
        assert!(format.lines().count() > 1000);
        for row in format.lines().skip(2) {
            let [subject, value, form, stored] =
                row.split('\t').collect::<Vec<_>>().try_into().unwrap();
            if subject == "Totals" && !HAS_TOTALS {
                continue;
            }
            let codec = &codecs[&(subject.to_owned(), form)];
            assert_eq!((codec.read)(stored), value, "{row}");
            if !CORRECTED.split(", ").any(|corrected| corrected == subject) {
                assert_eq!((codec.write)(value).as_deref(), Some(stored), "{row}");
            }
        }
    }
}

#[test]
#[ignore = "records a release: see .ci/record-forms"]
fn record() {
    let mut rows = String::from("subject\tvalue\tform\tstored\n");
    for forms::Codec { subject, form, values, write, .. } in forms::all() {
        for value in values {
            if let Some(stored) = write(&value) {
                writeln!(rows, "{subject}\t{value}\t{form}\t{stored}").unwrap();
            }
        }
    }
    std::fs::write(std::env::var("HALFEVEN_RECORD").unwrap(), rows).unwrap();
}
