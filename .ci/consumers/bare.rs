//! A user with no `std` and no allocator. It links only if the crate needs neither.

#![no_std]
#![no_main]

use halfeven::locale::Locale;
use halfeven::machine::dps8;
use halfeven::money::Currency;
use halfeven::{Buffer, Decimal, Rounding, slice};

fn all_is_well() -> Option<bool> {
    let two: Decimal<8> = core::hint::black_box("2").parse().ok()?;
    let roots = slice::sum(&[two.sqrt_round(Rounding::HalfEven).ok()?; 2]).ok()?;
    let price = Locale::from_tag("de").ok()?.parse_money("1.234,56 €", Currency::EUR).ok()?;
    Some(
        Buffer::new().format(roots) == "2.82842712"
            && Decimal::from_f64_shortest(roots.to_f64(), Rounding::Exact) == Ok(roots)
            && price.minor() == 123_456
            && dps8::dvf(0, 2, 0).divide_check,
    )
}

// The C library supplies the entry point and `memcpy`.
#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

// SAFETY: nothing else in the program has this name.
#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    i32::from(all_is_well() != Some(true))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}
