//! A digit-by-digit method, a step at a time.

use core::iter::FusedIterator;

use super::non_restoring::NonRestoring;
use super::restoring::Restoring;
use super::serial::{Serial, corrected};
use super::srt4::Srt4;
use super::{DivideError, Method, Problem};

/// The state of a divider after one step.
///
/// For every method, `dividend >> bits_left == quotient × divisor + remainder`.
///
/// ```
/// use halfeven::divide::{self, Method};
///
/// let step = divide::steps(45, 7, 3, Method::Restoring)?.nth(1).unwrap();
/// assert_eq!((step.quotient, step.remainder, step.bits_left), (3, 1, 1)); // 45 >> 1 is 3 × 7 + 1
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The digit chosen: 0 or 1 restoring, -1 or 1 non-restoring, and -2 to 2 in SRT.
    pub digit: i8,
    /// The value of the digits so far. It may be one too high until a later digit or the final
    /// correction takes that back.
    pub quotient: u128,
    /// The partial remainder, which is negative while the quotient is too high.
    pub remainder: i128,
    /// The dividend bits not yet brought down.
    pub bits_left: u32,
}

/// A division in progress, made by [`steps`]. Each `next` runs one step.
///
/// ```
/// use halfeven::divide::{self, Method};
///
/// let digits: Vec<i8> = divide::steps(45, 7, 3, Method::Restoring)?.map(|step| step.digit).collect();
/// assert_eq!(digits, [1, 1, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Steps {
    divider: Divider,
    pub(super) problem: Problem,
    pub(super) taken: u32,
    count: u32,
}

#[derive(Clone, Debug)]
enum Divider {
    Restoring(Restoring),
    NonRestoring(NonRestoring),
    Srt4(Srt4),
}

macro_rules! with_divider {
    ($divider:expr, $name:ident => $body:expr) => {
        match $divider {
            Divider::Restoring($name) => $body,
            Divider::NonRestoring($name) => $body,
            Divider::Srt4($name) => $body,
        }
    };
}

/// The steps of [`unsigned`](super::unsigned), one at a time and without allocating.
///
/// The one-bit methods take `quotient_bits` steps. SRT takes `quotient_bits / 2 + 1`, since its
/// first partial remainder must be well below the divisor. For a signed divide, pass magnitudes.
///
/// # Errors
/// If the divisor is zero, the quotient needs more than `quotient_bits` bits, or that is over 64, and
/// [`DivideError::NotBitSerial`] for `Wide` and `Newton`.
///
/// ```
/// use halfeven::divide::{self, Method};
///
/// let mut steps = divide::steps(45, 7, 3, Method::NonRestoring)?;
/// let first = steps.next().unwrap();
/// assert_eq!((first.digit, first.quotient, first.remainder), (1, 1, 4));
/// assert_eq!(steps.finish(), (6, 3));
/// # Ok::<(), divide::DivideError>(())
/// ```
#[inline]
pub fn steps(
    dividend: u128,
    divisor: u64,
    quotient_bits: u32,
    method: Method,
) -> Result<Steps, DivideError> {
    fn start<D: Serial>(problem: Problem, wrap: fn(D) -> Divider) -> Steps {
        Steps {
            divider: wrap(D::load(problem)),
            problem,
            taken: 0,
            count: D::step_count(problem.bits),
        }
    }
    let problem = Problem::new(dividend, divisor, quotient_bits);
    match method {
        Method::Restoring => Ok(start(problem?, Divider::Restoring)),
        Method::NonRestoring => Ok(start(problem?, Divider::NonRestoring)),
        Method::Srt4 => Ok(start(problem?, Divider::Srt4)),
        Method::Wide | Method::Newton => Err(DivideError::NotBitSerial),
    }
}

impl Steps {
    /// Runs any steps that remain and the final correction, and gives the quotient and remainder.
    /// [`steps`] has an example.
    pub fn finish(mut self) -> (u64, u64) {
        self.by_ref().for_each(drop);
        corrected(
            with_divider!(&self.divider, divider => divider.registers()),
            self.problem.divisor,
        )
    }
}

impl Iterator for Steps {
    type Item = Step;

    #[inline]
    fn next(&mut self) -> Option<Step> {
        fn advance<D: Serial>(divider: &mut D, steps_left: u32) -> Step {
            let digit = divider.step();
            let (quotient, remainder) = divider.registers();
            Step {
                digit,
                quotient: quotient as u128,
                remainder,
                bits_left: steps_left * D::BITS_PER_STEP,
            }
        }
        let steps_left = (self.count - self.taken).checked_sub(1)?;
        self.taken += 1;
        Some(with_divider!(&mut self.divider, divider => advance(divider, steps_left)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = (self.count - self.taken) as usize;
        (left, Some(left))
    }
}

impl ExactSizeIterator for Steps {}
impl FusedIterator for Steps {}
