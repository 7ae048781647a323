//! The `const` functions, which are called at run time so that any operands can be tried.

use std::panic::{AssertUnwindSafe, catch_unwind, set_hook, take_hook};
use std::sync::Once;

use halfeven::{Error, Rounding, Scaled};

use super::rounds;
use crate::{Ratio, Subject};

/// The result, or the error that its panic names.
pub fn caught<T>(operation: impl FnOnce() -> T) -> Result<T, Error> {
    fn error_of(message: &str) -> Option<Error> {
        [
            ("overflow: the ", Error::Overflow),
            ("division by zero", Error::DivisionByZero),
            ("the result is not exact", Error::Inexact),
        ]
        .into_iter()
        .find_map(|(start, error)| message.starts_with(start).then_some(error))
    }
    fn message(payload: &dyn std::any::Any) -> &str {
        payload.downcast_ref::<String>().map_or("", String::as_str)
    }
    // Printing each of these, perhaps with a backtrace, would take most of the time.
    static QUIET: Once = Once::new();
    QUIET.call_once(|| {
        let loud = take_hook();
        set_hook(Box::new(move |panic| {
            if error_of(message(panic.payload())).is_none() {
                loud(panic);
            }
        }));
    });
    catch_unwind(AssertUnwindSafe(operation))
        .map_err(|payload| error_of(message(&*payload)).expect("a known panic"))
}

/// Each function of `a`, with operands of any types.
pub fn across<A: Subject, B: Subject, C: Subject>(a: A, b: B, c: C, mode: Rounding) {
    let ((x, y, z), operands) = ((&a.value(), &b.value(), &c.value()), &(a, b, c));
    let (number, other) = (a.scaled(), A::wrapping(&b.count()));
    let check = |operation: &dyn Fn() -> Scaled<A::Unit, A::Storage>, value: &Ratio| {
        rounds(caught(operation).map(A::from), value, mode, operands)
    };
    check(&|| number.const_add(other.scaled()), &(x + &other.value()));
    check(&|| number.const_sub(other.scaled()), &(x - &other.value()));
    check(&|| number.const_mul(b, mode), &(x * y));
    check(&|| b.scaled().const_convert(mode), y);
    if z.is_zero() {
        assert_eq!(caught(|| number.const_div(c, mode)), Err(Error::DivisionByZero));
    } else {
        check(&|| number.const_div(c, mode), &(x / z));
        check(&|| number.const_mul_div(b, c, mode), &(&(x * y) / z));
    }
    if let Ok(integer) = i128::try_from(b.count()) {
        check(&|| Scaled::const_from_int(integer), &Ratio::whole(integer));
    }
    assert_eq!(number.const_cmp(b), x.cmp(y), "{operands:?}");
    assert_eq!(Scaled::const_parse(&crate::text::display(&A::format(), &a.count())), number);
}
