"""One way through the code: its unknowns, and the facts about them.

Every fact is "this polynomial is at least zero". Besides the answers to comparisons there are only definitions, such
as that of a floor, and truths of arithmetic. So each choice of operands satisfies all the facts of some path.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from itertools import product
from math import prod

from symbolic.floors import Floors
from symbolic.polynomial import Direction, Polynomial
from symbolic.term import Impossible, Integer, Term, bounds


class Fault(Exception):
    """The code panics, has undefined behaviour, breaks its specification, or does what the checker cannot read."""


class Path(ABC):
    def __init__(self) -> None:
        # In order, without repeats.
        self.facts: dict[Polynomial, None] = {}
        # The least and greatest that the facts leave to each direction.
        self.learnt: dict[Direction, tuple[int, int]] = {}
        self.products: dict[tuple[Polynomial, Polynomial], tuple[Term, Term]] = {}
        # A bound on each unknown.
        self.magnitudes: list[int] = []
        # What each quotient was divided by, where that is not constant.
        self.divisors: dict[int, Polynomial] = {}
        self.floors = Floors(self)

    @abstractmethod
    def choose(self, x: Term) -> bool:
        """Whether to go on with x ≥ 0, or with x < 0."""

    @abstractmethod
    def is_surely_within(self, x: Term, low: int, high: int) -> bool:
        """True only if the facts imply it. It is always safe to say no."""

    def term(self, value: Polynomial, low: int, high: int) -> Integer:
        return Term(self, value, low, high) if value.varying else value.constant

    def bounded(self, value: Polynomial) -> Integer:
        most = sum(abs(scale) * prod(self.magnitudes[n] for n in monomial) for monomial, scale in value.terms)
        return self.term(value, -most, most)

    def unknown(
        self, low: int, high: int, rule: Callable[..., int], *arguments: Integer, divisor: Integer = 1
    ) -> Integer:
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
        """The facts that state x ≥ 0. A bound on a quotient, times the divisor, is a bound on the dividend too."""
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
