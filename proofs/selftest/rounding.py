"""Holds the specification of rounding to Python's `decimal`: it must accept the right outcome, and no other."""

import decimal
from fractions import Fraction
from itertools import product

from prove import Failure
from specification import MODES, Status, is_rounded_quotient

WIDTH = 3
COUNTS = range(-4, 4)


def rounded(n: int, d: int, mode: str) -> int:
    def by(rule: str) -> int:
        return int((decimal.Decimal(n) / d).to_integral_value(rule))

    floor, ceiling = by(decimal.ROUND_FLOOR), by(decimal.ROUND_CEILING)
    nearest = by(decimal.ROUND_HALF_UP), by(decimal.ROUND_HALF_DOWN)
    return {
        "HalfEven": by(decimal.ROUND_HALF_EVEN),
        "HalfAwayFromZero": nearest[0],
        "HalfTowardZero": nearest[1],
        "HalfCeiling": max(nearest),
        "HalfFloor": min(nearest),
        "TowardZero": by(decimal.ROUND_DOWN),
        "AwayFromZero": by(decimal.ROUND_UP),
        "Floor": floor,
        "Ceiling": ceiling,
        "ToOdd": floor if floor % 2 else ceiling,
        "Exact": by(decimal.ROUND_DOWN),
    }[mode]


def right_outcomes(n: int, d: int, mode: str) -> set[tuple[int, int]]:
    if d == 0:
        return {(Status.DIVISION_BY_ZERO, 0)}
    count = rounded(n, d, mode)
    errors: set[tuple[int, int]] = set() if count in COUNTS else {(Status.OVERFLOW, 0)}
    if mode == "Exact" and Fraction(n, d) != count:
        errors.add((Status.INEXACT, 0))
    return errors or {(Status.OK, count)}


def check() -> str:
    outcomes = [(0, count) for count in range(-7, 8)] + [(status, 0) for status in (-1, 1, 2, 3)]
    cases = list(product(range(-32, 33), range(-6, 7), MODES))
    for n, d, mode in cases:
        accepted = {outcome for outcome in outcomes if is_rounded_quotient(*outcome, n, d, mode, WIDTH)}
        if accepted != right_outcomes(n, d, mode):
            raise Failure(f"by {mode} it accepts {accepted}", [n, d])
    return f"agrees on {len(cases)} quotients"
