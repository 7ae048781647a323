//! COBOL's fields against the reference.

use halfeven::Rounding::Exact;
use halfeven::packed::Field;

use crate::packed::{CHARSETS, Picture};
use crate::{Ratio, Subject, copybook};

/// Requires as many bytes as the field has.
pub fn read<T: Subject>(picture: Picture, bytes: &[u8]) {
    let (field, expected) = (picture.field(), picture.read(bytes));
    let (typed, dynamic) = (field.read::<T>(bytes), field.read_dyn(bytes));
    match expected {
        Err(position) => assert_eq!(
            [typed.err(), dynamic.err()].map(|error| error.map(|error| error.position())),
            [Some(position); 2]
        ),
        Ok(value) => {
            assert_eq!(typed.ok(), T::rounded(&value, Exact).ok());
            let places = picture.scale.max(0);
            let count = i128::try_from((&value * &Ratio::whole(10).pow(places)).floor()).ok();
            assert_eq!(
                dynamic.ok().map(|value| (value.raw(), value.scale())),
                count.map(|count| (count, places as u32))
            );
        }
    }
}

pub fn write<T: Subject>(picture: Picture, value: T) {
    let blank = vec![0x55; picture.field().size()];
    let mut bytes = blank.clone();
    let outcome = picture.field().write(value, &mut bytes).map_err(|error| error.kind());
    let expected = picture.count(&value.value());
    assert_eq!(
        (outcome, bytes),
        (expected.clone().map(drop), expected.map_or(blank, |count| picture.write(&count)))
    );
}

pub fn from_picture(text: &str) {
    for charset in CHARSETS {
        let outcome = Field::from_picture(text, charset);
        let expected = copybook::read(text, charset).map(Picture::field);
        assert_eq!(outcome.ok(), expected, "{text:?} in {charset:?}: {outcome:?}");
        assert!(outcome.err().is_none_or(|error| text.is_char_boundary(error.position())));
    }
}
