"""Integers that stand for many values.

A `Term` has the operators of an `int`, so the interpreter and the specifications are plain Python. To compare two
terms is to ask their path, which picks an answer and remembers it.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from symbolic.polynomial import Polynomial

if TYPE_CHECKING:
    from symbolic.path import Path


class Impossible(Exception):
    """The bounds on a term contradict each other, so no operands take this path."""


class Term:
    """A polynomial in a path's unknowns, with bounds that settle most comparisons without the solver."""

    def __init__(self, path: Path, polynomial: Polynomial, low: int, high: int) -> None:
        self.path, self.polynomial, self.low, self.high = path, polynomial, low, high

    def __add__(self, other: Integer) -> Integer:
        (a, b), (c, d) = bounds(self), bounds(other)
        return self.path.term(self.polynomial + polynomial(other), a + c, b + d)

    def __mul__(self, other: Integer) -> Integer:
        corners = [x * y for x in bounds(self) for y in bounds(other)]
        result = self.path.term(self.polynomial * polynomial(other), min(corners), max(corners))
        if isinstance(other, Term):
            # The solver takes a product for one more unknown, and knows of it only what it is told.
            self.path.assume_within(result, min(corners), max(corners))
            self.path.products[self.polynomial, other.polynomial] = self, other
        return result

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Integer:
        return self * -1

    def __sub__(self, other: Integer) -> Integer:
        return self + -other

    def __rsub__(self, other: int) -> Integer:
        return -self + other

    def __abs__(self) -> Integer:
        return self if self >= 0 else -self

    def __floordiv__(self, divisor: Integer) -> Integer:
        return self.path.floors.floor(self, divisor)

    def __rfloordiv__(self, dividend: int) -> Integer:
        return self.path.floors.floor(dividend, self)

    def __mod__(self, divisor: Integer) -> Integer:
        return self.path.floors.remainder(self, divisor)

    def __rmod__(self, dividend: int) -> Integer:
        return self.path.floors.remainder(dividend, self)

    def __ge__(self, other: Integer) -> bool:
        return self.path.decide(self - other)

    def __le__(self, other: Integer) -> bool:
        return self.path.decide(other - self)

    def __gt__(self, other: Integer) -> bool:
        return not self <= other

    def __lt__(self, other: Integer) -> bool:
        return not self >= other

    def __eq__(self, other: object) -> bool:
        assert isinstance(other, int | Term)
        return self >= other and self <= other

    def __bool__(self) -> bool:
        return self != 0


Integer = int | Term


def polynomial(x: Integer) -> Polynomial:
    return x.polynomial if isinstance(x, Term) else Polynomial.of(x)


def bounds(x: Integer) -> tuple[int, int]:
    """The least and greatest that `x` can be, by its making and by what its path has learnt since."""
    if isinstance(x, int):
        return x, x
    scale, direction = x.polynomial.factored
    learnt = x.path.learnt.get(direction)
    if learnt is None:
        return x.low, x.high
    low, high = scale * learnt[0] + x.polynomial.constant, scale * learnt[1] + x.polynomial.constant
    if scale < 0:
        low, high = high, low
    if low > x.high or high < x.low:
        raise Impossible
    return max(low, x.low), min(high, x.high)


def concrete(x: Integer) -> int:
    """The value of `x`, with a path for each that it can have."""
    low, high = bounds(x)
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if x <= middle else (middle + 1, high)
    return low
