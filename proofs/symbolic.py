"""Integers that stand for many values, and the path on which they live.

A `Term` has the operators of an `int`, so the interpreter and the specifications are plain Python. To compare two
terms is to ask the path, which picks an answer and remembers it as a fact. `search.py` tries every answer.

Every fact is "this polynomial is at least zero". Besides the answers there are only definitions, such as that of a
floor, and truths of arithmetic. So each choice of operands satisfies all the facts of some path.
"""

from __future__ import annotations

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable
from itertools import product
from math import prod

import identities
from polynomial import Direction, Monomial, Polynomial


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
        return self.path.floor(self, divisor)

    def __rfloordiv__(self, dividend: int) -> Integer:
        return self.path.floor(dividend, self)

    def __mod__(self, divisor: Integer) -> Integer:
        return self.path.remainder(self, divisor)

    def __rmod__(self, dividend: int) -> Integer:
        return self.path.remainder(dividend, self)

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


class Path(ABC):
    def __init__(self) -> None:
        # In order, without repeats.
        self.facts: dict[Polynomial, None] = {}
        # The least and greatest that the facts leave to each direction.
        self.learnt: dict[Direction, tuple[int, int]] = {}
        self.products: dict[tuple[Polynomial, Polynomial], tuple[Term, Term]] = {}
        # A bound on each unknown.
        self.magnitudes: list[int] = []
        # The unknown for each dividend and divisor, and the reverse where the divisor is constant.
        self.floors: dict[tuple[Polynomial, Polynomial], Polynomial] = {}
        self.definitions: dict[Monomial, tuple[Polynomial, int]] = {}
        # What each quotient was divided by, where that is not constant.
        self.divisors: dict[int, Polynomial] = {}

    @abstractmethod
    def choose(self, x: Term) -> bool:
        """Whether to go on with x ≥ 0, or with x < 0."""

    @abstractmethod
    def is_surely_within(self, x: Term, low: int, high: int) -> bool:
        """True only if the facts imply it. It is always safe to say no."""

    def term(self, value: Polynomial, low: int, high: int) -> Integer:
        return Term(self, value, low, high) if value.varying else value.constant

    def bounded(self, value: Polynomial) -> Integer:
        most = sum(abs(scale) * prod(self.magnitudes[unknown] for unknown in monomial) for monomial, scale in value.terms)
        return self.term(value, -most, most)

    def unknown(self, low: int, high: int, rule: Callable[..., int], *arguments: Integer, divisor: Integer = 1) -> Integer:
        """A new unknown. Only a witness uses `rule`, which gives its value. A quotient names its positive `divisor`."""
        number = len(self.magnitudes)
        self.magnitudes.append(max(-low, high))
        if isinstance(divisor, Term):
            self.divisors[number] = divisor.polynomial
        return self.assume_within(self.term(Polynomial([((number,), 1)]), low, high), low, high)

    def decide(self, x: Integer) -> bool:
        """Whether x ≥ 0 on this path from now on."""
        low, high = bounds(x)
        if isinstance(x, int) or low >= 0 or high < 0:
            return low >= 0
        answer = self.choose(x)
        self.assume(x if answer else -1 - x)
        return answer

    def consequences(self, x: Term) -> list[Polynomial]:
        """The facts that state x ≥ 0. A bound on a quotient is also multiplied by the divisor, to bound the dividend."""
        common = abs(x.polynomial.factored[0])
        fact = x.polynomial.floored(common)
        divisor, *others = (self.divisors.get(unknown) for unknown in fact.unknowns())
        return [fact, fact * divisor] if divisor and all(other == divisor for other in others) else [fact]

    def assume(self, x: Integer) -> None:
        """Takes it as a fact that x ≥ 0."""
        low, high = bounds(x)
        if high < 0:
            raise Impossible
        if isinstance(x, Term):
            self.facts |= dict.fromkeys(self.consequences(x))
            scale, direction = x.polynomial.factored
            low, high = max(low, 0) - x.polynomial.constant, high - x.polynomial.constant
            if scale < 0:
                low, high, scale = -high, -low, -scale
            low, high = self.learnt[direction] = -(-low // scale), high // scale
            if low > high:
                raise Impossible

    def assume_within(self, x: Integer, low: int, high: int) -> Integer:
        self.assume(x - low)
        self.assume(high - x)
        return x

    def bound_the_products(self) -> None:
        """States all that the factors' bounds now say of each product: McCormick's envelope. It is seldom needed."""

        def margins(x: Term) -> tuple[Integer, Integer]:
            low, high = bounds(x)
            # A parity can rule out an end of the range.
            if self.is_surely_within(x, low + 1, high):
                low += 1
            if self.is_surely_within(x, low, high - 1):
                high -= 1
            self.assume_within(x, low, high)
            return x - low, high - x

        for x, y in list(self.products.values()):
            for u, v in product(margins(x), margins(y)):
                self.assume(u * v)

    def floor(self, dividend: Integer, divisor: Integer) -> Integer:
        if divisor <= 0:
            raise ValueError("a divisor must be positive")
        corners = [x // max(y, 1) for x in bounds(dividend) for y in bounds(divisor)]
        low, high = min(corners), max(corners)
        if high - low <= 1:
            # A sign or a carry. Two paths are easier for z3 than one with another unknown.
            return high if low == high or dividend >= high * divisor else low
        quotient = self.term(self.simplest_floor(polynomial(dividend), divisor), low, high)
        remainder = dividend - quotient * divisor
        self.assume(remainder)
        self.assume(divisor - 1 - remainder)
        return quotient

    def simplest_floor(self, dividend: Polynomial, divisor: Integer) -> Polynomial:
        """Divisions that come to the same thing share an unknown, since z3 is slow to find that two are equal."""
        whole, rest = dividend.split(polynomial(divisor))
        part = self.bounded(rest)
        low, high = bounds(part)
        if isinstance(divisor, Term):
            low, high = min(low, 0), max(high, 0)
        else:
            low, high = low // divisor, high // divisor
            if high - low <= 1:
                return whole + polynomial(part // divisor)
            for floor in identities.simpler_floors(rest, divisor, self.definitions):
                return whole + floor.offset + polynomial(floor.sign) * self.simplest_floor(floor.dividend, floor.divisor)
        key = rest, polynomial(divisor)
        if key not in self.floors:
            if isinstance(divisor, int) and (found := self.floor_without_an_unknown(rest, divisor)):
                return whole + found
            self.floors[key] = polynomial(self.unknown(low, high, operator.floordiv, part, divisor, divisor=divisor))
            if isinstance(divisor, int):
                self.definitions[len(self.magnitudes) - 1,] = rest, divisor
        return whole + self.floors[key]

    def floor_without_an_unknown(self, dividend: Polynomial, divisor: int) -> Polynomial | None:
        """If z3 shows what bounds cannot: that the dividend, or something congruent to it, is small."""
        for floor in identities.congruent_floors(dividend, divisor, list(self.learnt)):
            small = self.bounded(floor.dividend)
            if isinstance(small, Term) and self.is_surely_within(small, -2 * divisor, 2 * divisor - 1):
                return floor.offset + polynomial(next((n for n in (1, 0, -1) if small >= n * divisor), -2))
        return None

    def remainder(self, dividend: Integer, divisor: Integer) -> Integer:
        remainder = dividend - dividend // divisor * divisor
        if isinstance(divisor, int) and divisor == 2:
            # With a path for each parity, q | 1 is q or q + 1, and is still known to be near a quotient.
            return int(remainder >= 1)
        low, high = bounds(remainder)
        return self.term(polynomial(remainder), max(low, 0), min(high, bounds(divisor)[1] - 1))
