"""The few `f64` instructions that a short divide uses, in each of the processor's four rounding modes.

Two rules of IEEE 754 are assumed. A result that an `f64` can hold is exact. Any other is one of the two `f64`s beside
it, as the mode directs, and so is off by at most 2^-52 of itself.
"""

from enum import IntEnum
from fractions import Fraction

from llvm.values import Double
from symbolic.path import Fault, Path
from symbolic.term import Integer, concrete

# No quotient of two integers below 2^52 has a bit below 2^-104, so a count of these holds it exactly.
ONE = 1 << 104
HALF = ONE // 2
# From here to twice as much, the `f64`s are the integers.
INTEGERS = 1 << 52
BITS_OF_INTEGERS = (1023 + 52) << 52


class Mode(IntEnum):
    NEAREST = 0
    DOWN = 1
    UP = 2
    TOWARD_ZERO = 3


def any_mode(path: Path) -> Mode:
    return Mode(concrete(path.unknown(min(Mode), max(Mode), lambda: Mode.NEAREST)))


def constant(value: float) -> Double:
    count = Fraction(value) * ONE
    if count.denominator != 1:
        raise Fault(f"unknown float: {value}")
    return Double(count.numerator)


def from_integer(x: Integer) -> Double:
    if not -INTEGERS < x < INTEGERS:
        raise Fault("an integer is too long to be known exactly as a float")
    return Double(x * ONE)


def divide(path: Path, x: Double, y: Double) -> Double:
    n, d = x.count // ONE, y.count // ONE
    if x.count != n * ONE or y.count != d * ONE or not (abs(n) < INTEGERS and 0 < abs(d) < INTEGERS):
        raise Fault("a float divide is not of short integers, or is by zero")
    if d < 0:
        n, d = -n, -d
    whole = n // d
    if 2 * (n % d) in (0, d):
        return Double(whole * ONE + (HALF if n % d else 0))
    # `whole` and the next integer are floats, so the result is not beyond them.
    fraction = path.unknown(0, ONE, lambda n, d: constant(n / d).count - n // d * ONE, n, d, divisor=d)
    count = whole * ONE + fraction
    for error in count * d - n * ONE, n * ONE - count * d:
        path.assume(abs(n) * ONE - error * INTEGERS)
    return Double(count)


def add(mode: Mode, x: Double, y: Double) -> Double:
    total = x.count + y.count
    if not INTEGERS * ONE <= total <= 2 * INTEGERS * ONE:
        raise Fault("a float sum is not from 2^52 to 2^53")
    floor, fraction = total // ONE, total % ONE
    if mode == Mode.NEAREST:
        rises = fraction > HALF or (fraction == HALF and floor % 2 == 1)
    else:
        rises = mode == Mode.UP and fraction > 0
    return Double((floor + int(rises)) * ONE)


def to_bits(x: Double) -> Integer:
    if not INTEGERS * ONE <= x.count <= 2 * INTEGERS * ONE:
        raise Fault("the bits are read of a float that is not from 2^52 to 2^53")
    return BITS_OF_INTEGERS + x.count // ONE - INTEGERS
