"""The one path that given operands take, with every bound and fact on it checked against their values.

A false fact would make a proof empty. Here it is an error, and no solver is involved.
"""

from collections.abc import Callable
from random import Random

from symbolic.path import Path
from symbolic.polynomial import Polynomial
from symbolic.term import Integer, Term, bounds, polynomial


class FalseFact(Exception):
    """The checker believed something that is not so."""


class Witness(Path):
    def __init__(self, random: Random) -> None:
        super().__init__()
        self.random = random
        self.values: list[int] = []

    def value(self, x: Integer) -> int:
        return polynomial(x).at(self.values)

    def choose(self, x: Term) -> bool:
        return self.value(x) >= 0

    def is_surely_within(self, x: Term, low: int, high: int) -> bool:
        # A search gets either answer, so both are tried.
        return low <= self.value(x) <= high and self.random.random() < 0.5

    def term(self, value: Polynomial, low: int, high: int) -> Integer:
        term = super().term(value, low, high)
        low, high = bounds(term)
        if not low <= self.value(term) <= high:
            raise FalseFact(f"{self.value(term)} is not from {low} to {high}")
        return term

    def unknown(
        self, low: int, high: int, rule: Callable[..., int], *arguments: Integer, divisor: Integer = 1
    ) -> Integer:
        self.values.append(rule(*map(self.value, arguments)))
        return super().unknown(low, high, rule, *arguments, divisor=divisor)

    def assume(self, x: Integer) -> None:
        facts = self.consequences(x) if isinstance(x, Term) else [polynomial(x)]
        if any(fact.at(self.values) < 0 for fact in facts):
            raise FalseFact(f"{self.value(x)}, or a multiple of it, was taken to be at least zero")
        super().assume(x)
