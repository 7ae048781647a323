"""Identities that turn ⌊x / m⌋, for a constant m, into a floor that the path may have met already."""

from collections.abc import Iterable, Iterator
from math import gcd
from typing import NamedTuple

from symbolic.polynomial import Direction, Monomial, Polynomial


class Floor(NamedTuple):
    """offset + sign × ⌊dividend / divisor⌋"""

    dividend: Polynomial
    divisor: int
    offset: Polynomial = Polynomial.of(0)
    sign: int = 1


def simpler_floors(x: Polynomial, m: int, definitions: dict[Monomial, tuple[Polynomial, int]]) -> Iterator[Floor]:
    """Each equals ⌊x / m⌋, where no term of x is a multiple of m. `definitions` has the unknowns that are floors."""
    # ⌊gy / gn⌋ = ⌊y / n⌋
    if (common := gcd(x.factored[0], m)) > 1:
        yield Floor(x.floored(common), m // common)

    # With y the plain sum of x's monomials, x is 2z + y or 2z + y + 1. So q, -q and q + 1 share their parity's unknown.
    if m == 2 and (y := Polynomial((monomial, 1) for monomial, _ in x.varying)) != x:
        z = (x - y).floored(2)
        yield Floor(y, 2, z + y, -1) if x.constant else Floor(y, 2, z)

    # ⌊(nz + y mod n) / nk⌋ = ⌊z / k⌋
    for monomial, scale in x.varying:
        if monomial in definitions and scale == -definitions[monomial][1]:
            y, n = definitions[monomial]
            z, rest = (x - y - Polynomial([(monomial, scale)])).split(Polynomial.of(n))
            if m % n == 0 and not rest.terms:
                yield Floor(z, m // n)

    # ⌊(⌊y / n⌋ + z) / m⌋ = ⌊(y + nz) / nm⌋
    for monomial, scale in reversed(x.varying):
        if scale == 1 and monomial in definitions:
            (y, n), z = definitions[monomial], x - Polynomial([(monomial, 1)])
            yield Floor(y + Polynomial.of(n) * z, n * m)


def congruent_floors(x: Polynomial, m: int, directions: Iterable[Direction]) -> Iterator[Floor]:
    """⌊(mz + y) / m⌋ = z + ⌊y / m⌋, for each y that might be small."""
    wraps = (x.constant + m // 2) // m
    yield Floor(x - Polynomial.of(wraps * m), m, Polynomial.of(wraps))
    # LLVM writes a factor below -m / 2 as the positive one that is congruent to it.
    for monomial, scale in x.varying:
        if scale > 0 and scale.bit_count() > 1:
            z = Polynomial([(monomial, 1), ((), wraps)])
            yield Floor(x - z * Polynomial.of(m), m, z)
    # The code may have found a remainder in its own way. It has no need to for a power of two.
    for direction in directions if m.bit_count() > 1 else ():
        for y in Polynomial(direction), Polynomial.of(0) - Polynomial(direction):
            z, rest = (x - y).split(Polynomial.of(m))
            if z.varying and not rest.terms:
                yield Floor(y, m, z)
