"""Polynomials with integer coefficients, in a normal form, so that algebra needs no solver."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from math import gcd, prod

# The numbers of the unknowns that are multiplied together, in order. The constant term's is empty.
Monomial = tuple[int, ...]
# What x - 2y and 6y - 3x + 1 have in common: terms with no constant, no common factor and a fixed sign.
Direction = tuple[tuple[Monomial, int], ...]

# Each path repeats the arithmetic of the one before, up to where they part.
remembered = lru_cache(maxsize=1 << 16)


class Polynomial:
    def __init__(self, terms: Iterable[tuple[Monomial, int]]) -> None:
        sums: dict[Monomial, int] = {}
        for monomial, coefficient in terms:
            sums[monomial] = sums.get(monomial, 0) + coefficient
        self.constant = sums.pop((), 0)
        self.varying: Direction = tuple(sorted(term for term in sums.items() if term[1]))
        self.terms = (*self.varying, ((), self.constant)) if self.constant else self.varying
        self.hash = hash(self.terms)

    @staticmethod
    @remembered
    def of(constant: int) -> Polynomial:
        return Polynomial([((), constant)])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.terms == other.terms

    def __hash__(self) -> int:
        return self.hash

    @remembered
    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial(self.terms + other.terms)

    def __sub__(self, other: Polynomial) -> Polynomial:
        return Polynomial((*self.terms, *((monomial, -coefficient) for monomial, coefficient in other.terms)))

    @remembered
    def __mul__(self, other: Polynomial) -> Polynomial:
        return Polynomial((tuple(sorted(m + n)), a * b) for m, a in self.terms for n, b in other.terms)

    @cached_property
    def factored(self) -> tuple[int, Direction]:
        """The scale and the direction: this is scale × direction + constant."""
        scale = gcd(*(coefficient for _, coefficient in self.varying))
        if self.varying[0][1] < 0:
            scale = -scale
        return scale, tuple((monomial, coefficient // scale) for monomial, coefficient in self.varying)

    @remembered
    def floored(self, common: int) -> Polynomial:
        """The floor of this over a positive factor of every coefficient but the constant."""
        return Polynomial((monomial, coefficient // common) for monomial, coefficient in self.terms)

    @remembered
    def split(self, divisor: Polynomial) -> tuple[Polynomial, Polynomial]:
        """`whole` and `rest`, where this is whole × divisor + rest. Only a divisor of one term takes anything out."""
        if len(divisor.terms) != 1:
            return Polynomial.of(0), self
        [(factors, scale)] = divisor.terms
        whole, rest = [], []
        for monomial, coefficient in self.terms:
            others = tuple(unknown for unknown in monomial if unknown not in factors)
            if coefficient % scale == 0 and tuple(sorted(others + factors)) == monomial:
                whole.append((others, coefficient // scale))
            else:
                rest.append((monomial, coefficient))
        return Polynomial(whole), Polynomial(rest)

    def unknowns(self) -> set[int]:
        return {unknown for monomial, _ in self.varying for unknown in monomial}

    def at(self, values: Sequence[int]) -> int:
        return sum(coefficient * prod(values[unknown] for unknown in monomial) for monomial, coefficient in self.terms)
