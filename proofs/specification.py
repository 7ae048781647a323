"""What is proved. Each function says whether an outcome is the right one, for plain integers as for symbolic ones."""

from enum import IntEnum

from llvm.values import signed, unsigned
from symbolic.term import Integer

MODES = [
    *("HalfEven", "HalfAwayFromZero", "HalfTowardZero", "HalfCeiling", "HalfFloor"),
    *("TowardZero", "AwayFromZero", "Floor", "Ceiling", "ToOdd", "Exact"),
]


class Status(IntEnum):
    """As `subjects.rs` writes a `Result`."""

    OK = 0
    OVERFLOW = 1
    DIVISION_BY_ZERO = 2
    INEXACT = 3


def rounds_to(count: Integer, n: Integer, d: Integer, mode: str) -> bool:
    """Whether n / d rounds to `count`, for a positive d."""
    excess = count * d - n
    if excess == 0:
        return True
    if abs(excess) >= d:
        return False
    if mode.startswith("Half") and 2 * abs(excess) != d:
        return 2 * abs(excess) < d
    match mode.removeprefix("Half"):
        case "Even":
            return count % 2 == 0
        case "ToOdd":
            return count % 2 == 1
        case "Ceiling":
            return excess > 0
        case "Floor":
            return excess < 0
        case "AwayFromZero":
            return (excess > 0) == (n > 0)
        case "TowardZero":
            return (excess > 0) != (n > 0)
    return False


def is_rounded_quotient(status: Integer, count: Integer, n: Integer, d: Integer, mode: str, width: int) -> bool:
    """Whether this is n / d as a signed count of `width` bits, or else the error that is due.

    Under `Exact`, a value that is inexact, and out of range even when truncated, may be given either error.
    """
    if d == 0:
        return status == Status.DIVISION_BY_ZERO
    if d < 0:
        n, d = -n, -d
    least, most = -(1 << (width - 1)), (1 << (width - 1)) - 1
    if status == Status.OK:
        return least <= count <= most and rounds_to(count, n, d, mode)
    if status == Status.OVERFLOW:
        mode = "TowardZero" if mode == "Exact" else mode
        too_high = n > most * d and not rounds_to(most, n, d, mode)
        return too_high or (n < least * d and not rounds_to(least, n, d, mode))
    return status == Status.INEXACT and mode == "Exact" and abs(n) % d != 0


def is_truncated_division(quotient: Integer, remainder: Integer, n: Integer, d: Integer) -> bool:
    has_the_sign_of_n = remainder <= 0 if n < 0 else remainder >= 0
    return quotient * d + remainder == n and abs(remainder) < abs(d) and has_the_sign_of_n


def is_long_division(n: Integer, d: Integer, outcome: list[Integer]) -> bool:
    """Of magnitudes, to a quotient of 64 bits."""
    status, quotient, remainder = outcome
    if n >= d * (1 << 64):
        return status == (Status.DIVISION_BY_ZERO if d == 0 else Status.OVERFLOW)
    return status == Status.OK and is_truncated_division(quotient, remainder, n, d)


def dvf_operands(a: Integer, q: Integer, y: Integer) -> tuple[Integer, Integer]:
    """The dividend, which is AQ without its last bit, and the divisor. Bits above a 36-bit word do not count."""
    return (signed(a, 36) * (1 << 36) + unsigned(q, 36)) // 2, signed(y, 36)


def is_part_way(n: Integer, d: Integer, bits: int, left: int, registers: list[Integer], restoring: bool) -> bool:
    """The invariant of a divider that finds `bits` bits of n / d, when it has `left` more to bring down.

    Those are at the top of `pending`. A divider that does not restore may have a quotient that is one too high.
    """
    quotient, remainder, pending = registers
    if not restoring:
        remainder = signed(remainder, 64)
    return (
        n * (1 << (64 - left)) == (quotient * d + remainder) * (1 << 64) + pending
        and (0 if restoring else -d) <= remainder < d
        and int(remainder < 0) <= quotient < 1 << (bits - left)
    )


def is_dvf(operands: list[Integer], outcome: list[Integer]) -> bool:
    """The DPS8's divide fraction."""
    n, d = dvf_operands(*operands)
    a, q, zero, negative, overflow, divide_check = outcome
    if not (0 <= a < 1 << 36 and 0 <= q < 1 << 36 and overflow == 0):
        return False
    if abs(n) >= abs(d) * (1 << 35):
        return [divide_check, a * (1 << 36) + q, zero, negative] == [1, 2 * abs(n), d == 0, n < 0]
    quotient, remainder = signed(a, 36), signed(q, 36)
    indicators = [divide_check, zero, negative] == [0, quotient == 0, quotient < 0]
    return indicators and is_truncated_division(quotient, remainder, n, d)
