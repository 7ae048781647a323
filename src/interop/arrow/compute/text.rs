//! Decimal arrays from and to text.

use alloc::vec::Vec;
use core::iter::repeat_n;

use ethnum::I256;

use super::ComputeError;
use super::arrow_array::{ArrayAccessor, ArrayRef, GenericStringArray, OffsetSizeTrait};
use super::arrow_buffer::OffsetBuffer;
use super::arrow_schema::DataType;
use super::exact::{GRID_256, short_places};
use super::input::Input;
use super::output::Output;
use crate::int::Int;
use crate::text::{Ascii, plain, quick, scan, try_parse_places};
use crate::{ParseError, ParseErrorKind, Rounding};

pub fn read_contiguous<Offset: OffsetSizeTrait>(
    texts: &GenericStringArray<Offset>,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (bytes, ends) = (texts.value_data(), &texts.value_offsets()[1..]);
    read(texts, |index| bytes[..ends[index].as_usize()].last_chunk(), to, rounding)
}

/// `ending` may give the sixteen bytes that end where a row's text does.
pub fn read<'a>(
    texts: impl ArrayAccessor<Item = &'a str>,
    ending: impl Fn(usize) -> Option<&'a [u8; 16]>,
    to: &DataType,
    rounding: Rounding,
) -> Result<ArrayRef, ComputeError> {
    let (mut output, nulls) = (Output::new(to, texts.len())?, texts.nulls());
    let places = short_places(output.scale);
    for index in 0..texts.len() {
        let text = texts.value(index);
        let usual = ending(index).zip(places).and_then(
            #[inline(always)]
            |(bytes, places)| quick::ending(bytes, text.len(), places as usize),
        );
        let is_null = nulls.is_some_and(|nulls| nulls.is_null(index));
        if let Some(count) = if is_null { Some(0) } else { usual }
            && output.push(count).is_ok()
        {
            continue;
        }
        let refusal = |error| ComputeError::Text { index, error };
        match places.and_then(
            #[inline(always)]
            |places| try_parse_places(text.as_bytes(), places, rounding),
        ) {
            Some(count) => output.push(count),
            None => output.push(read_any(text, output.scale, rounding).map_err(refusal)?),
        }
        .or(Err(refusal(ParseError::new(ParseErrorKind::Overflow, 0))))?;
    }
    Ok(output.finish(nulls.cloned()))
}

#[inline(never)]
pub fn read_any(text: &str, scale: i32, rounding: Rounding) -> Result<I256, ParseError> {
    let parts = scan::Parts::of(text.as_bytes(), 10)?.shifted(scale);
    match parts.in_words(10, GRID_256, rounding) {
        Some(count) => Ok(count),
        None => parts.count(10, GRID_256, rounding),
    }
}

pub fn write<Offset: OffsetSizeTrait>(
    input: Input,
) -> Result<GenericStringArray<Offset>, ComputeError> {
    let (rows, places) = (input.rows.unwrap_or(1), short_places(input.scale));
    let mut bytes =
        Vec::with_capacity(rows * (8 + places.unwrap_or(0) as usize) + plain::SHORT_COPY);
    let (mut offsets, mut buffer) = (Vec::with_capacity(rows + 1), Ascii::new());
    offsets.push(Offset::default());
    for row in 0..rows {
        match input.short(row).zip(places) {
            _ if !input.is_valid(row) => {}
            Some((count, places)) => plain::append_decimal(&mut bytes, &mut buffer, count, places),
            None => write_any(&mut bytes, input.long(row), input.scale),
        }
        offsets.push(Offset::from_usize(bytes.len()).ok_or(ComputeError::TooMuchText)?);
    }
    Ok(GenericStringArray::new(
        OffsetBuffer::new(offsets.into()),
        bytes.into(),
        input.nulls.cloned(),
    ))
}

#[inline(never)]
fn write_any(bytes: &mut Vec<u8>, count: I256, scale: i32) {
    let mut buffer = Ascii::new();
    let digits = plain::write(&mut buffer, count, GRID_256).trim_start_matches('-').as_bytes();
    let places = scale.max(0) as usize;
    bytes.extend(count.is_below_zero().then_some(b'-'));
    bytes.extend(repeat_n(b'0', (places + 1).saturating_sub(digits.len())));
    bytes.extend_from_slice(digits);
    if scale > 0 {
        bytes.insert(bytes.len() - places, b'.');
    } else if count != 0 {
        bytes.extend(repeat_n(b'0', scale.unsigned_abs() as usize));
    }
}
