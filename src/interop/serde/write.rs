//! Writing an amount in each form.

use serde::Serializer;

use super::Adapter;
use super::primitive::Primitive;
use crate::int::Int;
use crate::kernel::Grid;
use crate::number::Source;
use crate::number::float::to_float;
use crate::number::print::text_of;
use crate::text::{Ascii, plain};

#[inline(always)]
pub fn amount<R: Int, S: Serializer>(
    value: impl Source<Raw = R>,
    adapter: Adapter,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let (mut buffer, count) = (Ascii::new(), value.to_count());
    match adapter {
        Adapter::Plain | Adapter::String | Adapter::Any | Adapter::Verbatim => {
            serializer.serialize_str(text_of(&mut buffer, value))
        }
        #[cfg(feature = "json")]
        Adapter::JsonNumber => super::json::write_number(text_of(&mut buffer, value), serializer),
        Adapter::FixedBits => Err(serde::ser::Error::custom(super::bits::ONLY_FOR_FIXED)),
        Adapter::LossyF64 => serializer.serialize_f64(to_float(value)),
        Adapter::Raw => match const { Primitive::of::<R>() } {
            Primitive::I8 => serializer.serialize_i8(count.cast()),
            Primitive::I16 => serializer.serialize_i16(count.cast()),
            Primitive::I32 => serializer.serialize_i32(count.cast()),
            Primitive::I64 => serializer.serialize_i64(count.cast()),
            Primitive::I128 => serializer.serialize_i128(count.cast()),
            Primitive::U8 => serializer.serialize_u8(count.cast()),
            Primitive::U16 => serializer.serialize_u16(count.cast()),
            Primitive::U32 => serializer.serialize_u32(count.cast()),
            Primitive::U64 => serializer.serialize_u64(count.cast()),
            Primitive::U128 => serializer.serialize_u128(count.cast()),
            Primitive::Text => serializer.serialize_str(plain::write(
                &mut buffer,
                count,
                const { &Grid::decimal(0, R::BITS, R::SIGNED) },
            )),
        },
    }
}
