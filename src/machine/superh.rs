//! SuperH's divide steps. A program sets the flags with DIV0U or DIV0S, and then runs DIV1 once for each bit.
//!
//! ```
//! use halfeven::machine::superh;
//!
//! let (mut rn, mut flags) = (1000, superh::div0u());
//! for _ in 0..16 {
//!     (rn, flags) = superh::div1(rn, 7 << 16, flags);
//! }
//! assert_eq!((rn << 1 | u32::from(flags.t)) as u16, 142); // ROTCL, EXTU.W
//! ```

use crate::int::Int;

/// Three bits of the status register.
///
/// ```
/// use halfeven::machine::superh::{self, Flags};
///
/// let Flags { m, q, t } = superh::div0s(1000, -7i32 as u32);
/// assert_eq!(u32::from(m) << 9 | u32::from(q) << 8 | u32::from(t), 0x201); // their places in SR
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Flags {
    /// The sign of the divisor.
    pub m: bool,
    /// The sign of the partial remainder.
    pub q: bool,
    /// The last quotient bit.
    pub t: bool,
}

/// DIV0U: clears all three.
///
/// [`div1`] has an example.
#[inline]
pub fn div0u() -> Flags {
    Flags::default()
}

/// DIV0S: takes the signs of the dividend and the divisor.
///
/// ```
/// use halfeven::machine::superh;
///
/// let flags = superh::div0s(-1000i32 as u32, 7);
/// assert_eq!((flags.q, flags.m, flags.t), (true, false, true)); // the quotient will be negative
/// ```
#[inline]
pub fn div0s(rn: u32, rm: u32) -> Flags {
    let (q, m) = (rn >> 31 == 1, rm >> 31 == 1);
    Flags { m, q, t: q != m }
}

/// DIV1: one step of non-restoring division, which gives Rn and the flags.
///
/// Emulators disagree on `DIV1 Rn,Rn`. Pass `rn` for both to follow ares, or `rn << 1 | t` as `rm` to follow QEMU.
///
/// ```
/// use halfeven::machine::superh;
///
/// let (mut rn, mut flags) = (1000, superh::div0u());
/// for _ in 0..16 {
///     (rn, flags) = superh::div1(rn, 7 << 16, flags);
/// }
/// assert_eq!((rn << 1 | u32::from(flags.t)) as u16, 142);
/// ```
#[inline]
pub fn div1(rn: u32, rm: u32, Flags { m, q, t }: Flags) -> (u32, Flags) {
    let value = (u64::from(rn) << 1 | u64::from(t)).wrapping_add(u64::from(rm).negate_if(q == m));
    let sign = (value >> 32).is_odd();
    (value as u32, Flags { m, q: sign != m, t: !sign })
}
