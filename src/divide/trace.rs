//! A division's steps as a table.

use core::fmt::{self, Display, Formatter};

use super::Steps;

/// The radix of the numbers in a trace.
///
/// ```
/// use halfeven::divide::{self, Method, Radix};
///
/// let table = divide::steps(1000, 7, 8, Method::Restoring)?.trace(Radix::Octal).to_string();
/// assert!(table.lines().last().unwrap().contains("216")); // the quotient, 142
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Radix {
    /// Base 2.
    Binary,
    /// Base 8.
    Octal,
    /// Base 16.
    Hex,
}

impl Radix {
    fn digits_for(self, bits: u32) -> usize {
        let bits_per_digit = match self {
            Self::Binary => 1,
            Self::Octal => 3,
            Self::Hex => 4,
        };
        bits.div_ceil(bits_per_digit).max(1) as usize
    }

    /// Writes `value` as `digits` digits, at the right of a column `width` wide.
    fn write(self, f: &mut Formatter<'_>, value: u128, digits: usize, width: usize) -> fmt::Result {
        write!(f, "{:1$}", "", width.saturating_sub(digits))?;
        match self {
            Self::Binary => write!(f, "{value:0digits$b}"),
            Self::Octal => write!(f, "{value:0digits$o}"),
            Self::Hex => write!(f, "{value:0digits$x}"),
        }
    }
}

impl Steps {
    /// The remaining steps as a table, ending with the corrected result.
    ///
    /// ```
    /// use halfeven::divide::{self, Method, Radix};
    ///
    /// let table = divide::steps(45, 7, 3, Method::NonRestoring)?.trace(Radix::Binary);
    /// assert_eq!(table.to_string(), "\
    /// step  digit  quotient  remainder
    ///    1     +1       001       +100
    ///    2     +1       011       +001
    ///    3     +1       111       -100
    ///  end              110       +011
    /// ");
    /// # Ok::<(), divide::DivideError>(())
    /// ```
    pub fn trace(&self, radix: Radix) -> impl Display + use<> {
        Trace { steps: self.clone(), radix }
    }
}

struct Trace {
    steps: Steps,
    radix: Radix,
}

impl Display for Trace {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { steps, radix } = self;
        // An SRT quotient that is one too high can need a bit more than the final one.
        let widest = steps
            .clone()
            .map(|step| u128::BITS - step.quotient.leading_zeros())
            .fold(steps.problem.bits, u32::max);
        let quotient_digits = radix.digits_for(widest);
        let remainder_digits = radix.digits_for(u64::BITS - steps.problem.divisor.leading_zeros());
        let (quotient_width, remainder_width) =
            (quotient_digits.max("quotient".len()), (remainder_digits + 1).max("remainder".len()));
        let registers = |f: &mut Formatter<'_>, quotient: u128, remainder: i128| {
            radix.write(f, quotient, quotient_digits, quotient_width)?;
            write!(
                f,
                "  {:>1$}",
                if remainder < 0 { '-' } else { '+' },
                remainder_width - remainder_digits
            )?;
            radix.write(f, remainder.unsigned_abs(), remainder_digits, 0)?;
            writeln!(f)
        };

        writeln!(
            f,
            "step  digit  {:>quotient_width$}  {:>remainder_width$}",
            "quotient", "remainder"
        )?;
        for (number, step) in (steps.taken + 1..).zip(steps.clone()) {
            write!(f, "{number:4}  {:+5}  ", step.digit)?;
            registers(f, step.quotient, step.remainder)?;
        }
        let (quotient, remainder) = steps.clone().finish();
        write!(f, " end         ")?;
        registers(f, quotient.into(), remainder.into())
    }
}
