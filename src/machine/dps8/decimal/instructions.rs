//! The decimal methods of a [`Processor`].

use super::arithmetic::{Operation, compare, run, to_binary, to_decimal};
use super::{BinaryOperand, Control, Descriptor, Operand, Outcome};
use crate::int::Big;
use crate::machine::dps8::Processor;

/// # Decimal
///
/// The operands are in the order of their descriptors, so a difference is `second - first` and a quotient is
/// `second / first`. The instructions with two descriptors store in the second. [`decimal`](super) has an example.
impl Processor {
    /// AD3D: `second + first`.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let [first, second] = ["0501", "1999"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
    /// let outcome = Processor::MANUAL.ad3d(Control::default(), &first, &second, whole);
    /// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "2500");
    /// assert_eq!(Processor::MANUAL.ad2d(Control::default(), &first, &second), outcome);
    /// ```
    #[inline]
    pub fn ad3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Add, control, [first, second], receiver)
    }

    /// AD2D: `second + first`, in place of `second`. [`ad3d`](Self::ad3d) has an example.
    #[inline]
    pub fn ad2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.ad3d(control, first, second, second.descriptor)
    }

    /// SB3D: `second - first`.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let [first, second] = ["0501", "2500"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
    /// let outcome = Processor::MANUAL.sb3d(Control::default(), &first, &second, whole);
    /// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "1999");
    /// assert_eq!(Processor::MANUAL.sb2d(Control::default(), &first, &second), outcome);
    /// ```
    #[inline]
    pub fn sb3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.ad3d(control, &Operand { negative: !first.negative, ..*first }, second, receiver)
    }

    /// SB2D: `second - first`, in place of `second`. [`sb3d`](Self::sb3d) has an example.
    #[inline]
    pub fn sb2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.sb3d(control, first, second, second.descriptor)
    }

    /// MP3D: `second × first`.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let [first, second] = ["0008", "0125"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
    /// let outcome = Processor::MANUAL.mp3d(Control::default(), &first, &second, whole);
    /// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "1000");
    /// assert_eq!(Processor::MANUAL.mp2d(Control::default(), &first, &second), outcome);
    /// ```
    #[inline]
    pub fn mp3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Multiply, control, [first, second], receiver)
    }

    /// MP2D: `second × first`, in place of `second`. [`mp3d`](Self::mp3d) has an example.
    #[inline]
    pub fn mp2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.mp3d(control, first, second, second.descriptor)
    }

    /// DV3D: `second / first`. It leaves Truncation alone, and the T bit is an illegal procedure.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let [first, second] = ["0007", "1000"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
    /// let outcome = Processor::MANUAL.dv3d(Control::default(), &first, &second, whole);
    /// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "0142");
    /// assert_eq!(Processor::MANUAL.dv2d(Control::default(), &first, &second), outcome);
    /// ```
    #[inline]
    pub fn dv3d(
        self,
        control: Control,
        first: &Operand,
        second: &Operand,
        receiver: Descriptor,
    ) -> Outcome {
        self.run(Operation::Divide(self.method), control, [first, second], receiver)
    }

    /// DV2D: `second / first`, in place of `second`. [`dv3d`](Self::dv3d) has an example.
    #[inline]
    pub fn dv2d(self, control: Control, first: &Operand, second: &Operand) -> Outcome {
        self.dv3d(control, first, second, second.descriptor)
    }

    /// MVN: moves `source` to the receiver, cut or rounded as a sum is. Moving a zero turns Truncation off.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let source = Operand::new(whole, "1999".encode_utf16()).unwrap();
    /// let hundreds = Processor::MANUAL.mvn(Control::default(), &source, Descriptor { scale: 2, ..whole });
    /// assert_eq!(String::from_utf16_lossy(hundreds.result.unwrap().as_slice()), "0019");
    /// assert_eq!(hundreds.truncation, Some(true));
    /// ```
    #[inline]
    pub fn mvn(self, control: Control, source: &Operand, receiver: Descriptor) -> Outcome {
        // This is a sum with a zero of the same exponent. A zero source takes the receiver's, and so drops no place.
        let exponent =
            if source.coefficient.is_zero() { receiver.scale() } else { source.exponent };
        let source = Operand { exponent, ..*source };
        self.ad3d(control, &source, &Operand { coefficient: Big::ZERO, ..source }, receiver)
    }

    /// CMPN: compares the exact values, and stores nothing. Zero and Negative describe `second - first`, and Carry
    /// is on unless `first` has the greater magnitude.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let [first, second] = ["2500", "1999"].map(|text| Operand::new(whole, text.encode_utf16()).unwrap());
    /// let order = Processor::MANUAL.cmpn(&first, &second);
    /// assert_eq!((order.zero, order.negative, order.carry), (Some(false), Some(true), Some(false)));
    /// ```
    #[inline]
    pub fn cmpn(self, first: &Operand, second: &Operand) -> Outcome {
        Outcome::of(Control::default(), || compare(first, second))
    }

    /// BTD: binary to decimal. The receiver must be fixed-point, with a scale factor of 0.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{BinaryOperand, Control, Descriptor, Form, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let binary = BinaryOperand::new(2, [0o001, 0o750]).unwrap(); // 512 + 488
    /// let outcome = Processor::MANUAL.btd(Control::default(), &binary, whole);
    /// assert_eq!(String::from_utf16_lossy(outcome.result.unwrap().as_slice()), "1000");
    /// ```
    #[inline]
    pub fn btd(self, control: Control, binary: &BinaryOperand, receiver: Descriptor) -> Outcome {
        Outcome::of(control, || to_decimal(control, binary, receiver))
    }

    /// DTB: decimal to a binary integer of `length` 9-bit bytes. The operand must be as BTD's receiver.
    ///
    /// ```
    /// use halfeven::machine::dps8::Processor;
    /// use halfeven::machine::dps8::decimal::{Control, Descriptor, Form, Operand, Width};
    ///
    /// let whole = Descriptor { width: Width::Nine, form: Form::Unsigned, scale: 0, length: 4 };
    /// let thousand = Operand::new(whole, "1000".encode_utf16()).unwrap();
    /// let outcome = Processor::MANUAL.dtb(Control::default(), &thousand, 2);
    /// assert_eq!(outcome.result.unwrap().as_slice(), [0o001, 0o750]); // 512 + 488
    /// ```
    #[inline]
    pub fn dtb(self, control: Control, decimal: &Operand, length: u8) -> Outcome {
        Outcome::of(control, || by_rules!(self, to_binary(decimal, length)))
    }

    #[inline]
    fn run(
        self,
        operation: Operation,
        control: Control,
        operands: [&Operand; 2],
        receiver: Descriptor,
    ) -> Outcome {
        by_rules!(self, run(operation, control, operands, receiver))
    }
}
