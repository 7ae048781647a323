"""Division of terms. A quotient q is an unknown, with the facts 0 ≤ n - qd < d, and the remainder is that n - qd.

z3 is slow to find that two such unknowns are equal. So divisions that come to the same thing share one, whether it is
the code or the specification that divides, and a quotient with few values gets a path for each and no unknown.
"""

from __future__ import annotations

import operator
from typing import TYPE_CHECKING

from symbolic.identities import congruent_floors, simpler_floors
from symbolic.polynomial import Monomial, Polynomial
from symbolic.term import Integer, Term, bounds, polynomial

if TYPE_CHECKING:
    from symbolic.path import Path


class Floors:
    def __init__(self, path: Path) -> None:
        self.path = path
        # The unknown for each dividend and divisor, and the reverse where the divisor is constant.
        self.unknowns: dict[tuple[Polynomial, Polynomial], Polynomial] = {}
        self.definitions: dict[Monomial, tuple[Polynomial, int]] = {}

    def floor(self, dividend: Integer, divisor: Integer) -> Integer:
        if divisor <= 0:
            raise ValueError("a divisor must be positive")
        corners = [x // y for x in bounds(dividend) for y in bounds(divisor)]
        low, high = min(corners), max(corners)
        if high - low <= 1:
            return high if low == high or dividend >= high * divisor else low
        quotient = self.path.term(self.simplest(polynomial(dividend), divisor), low, high)
        remainder = dividend - quotient * divisor
        self.path.assume(remainder)
        self.path.assume(divisor - 1 - remainder)
        return quotient

    def remainder(self, dividend: Integer, divisor: Integer) -> Integer:
        remainder = dividend - dividend // divisor * divisor
        if isinstance(divisor, int) and divisor == 2:
            # With a path for each parity, q | 1 is q or q + 1, and is still known to be near a quotient.
            return int(remainder >= 1)
        low, high = bounds(remainder)
        return self.path.term(polynomial(remainder), max(low, 0), min(high, bounds(divisor)[1] - 1))

    def simplest(self, dividend: Polynomial, divisor: Integer) -> Polynomial:
        whole, rest = dividend.split(polynomial(divisor))
        if isinstance(divisor, int):
            return whole + self.by_constant(rest, divisor)
        low, high = bounds(self.path.bounded(rest))
        return whole + self.unknown(rest, divisor, min(low, 0), max(high, 0))

    def by_constant(self, dividend: Polynomial, divisor: int) -> Polynomial:
        low, high = (end // divisor for end in bounds(self.path.bounded(dividend)))
        if high - low <= 1:
            return polynomial(self.path.bounded(dividend) // divisor)
        if simpler := next(simpler_floors(dividend, divisor, self.definitions), None):
            return simpler.offset + polynomial(simpler.sign) * self.simplest(simpler.dividend, simpler.divisor)
        # This comes first even if there is an unknown already, since the path may have learnt more since.
        if found := self.by_cases(dividend, divisor):
            return found
        unknown = self.unknown(dividend, divisor, low, high)
        [(monomial, _)] = unknown.terms
        self.definitions[monomial] = dividend, divisor
        return unknown

    def by_cases(self, dividend: Polynomial, divisor: int) -> Polynomial | None:
        """If z3 shows what bounds cannot: that the dividend, or something congruent to it, is small."""
        for floor in congruent_floors(dividend, divisor, list(self.path.learnt)):
            small = self.path.bounded(floor.dividend)
            if isinstance(small, Term) and self.path.is_surely_within(small, -2 * divisor, 2 * divisor - 1):
                return floor.offset + polynomial(next((n for n in (1, 0, -1) if small >= n * divisor), -2))
        return None

    def unknown(self, dividend: Polynomial, divisor: Integer, low: int, high: int) -> Polynomial:
        key = dividend, polynomial(divisor)
        if key not in self.unknowns:
            term = self.path.bounded(dividend)
            quotient = self.path.unknown(low, high, operator.floordiv, term, divisor, divisor=divisor)
            self.unknowns[key] = polynomial(quotient)
        return self.unknowns[key]
