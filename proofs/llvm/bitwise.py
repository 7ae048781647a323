"""Bitwise `and` in terms of arithmetic. `or` and `xor` follow from it."""

import operator
import re
from math import gcd

from llvm.values import signed, unsigned
from symbolic.term import Integer, Term, bounds, concrete, polynomial


def masked(x: Integer, mask: int) -> Integer:
    """The bits of `x` under a mask that is not negative, a run of ones at a time."""
    runs = re.finditer("1+", f"{mask:b}"[::-1])
    return sum(unsigned(x // (1 << run.start()), len(run[0])) * (1 << run.start()) for run in runs)


def trailing_zeros(x: Term) -> int:
    """How many low bits are zero whatever the unknowns are."""
    common = gcd(*(coefficient for _, coefficient in polynomial(x).terms))
    return (common & -common).bit_length() - 1


def both(x: Integer, y: Integer, width: int) -> Integer:
    """An integer congruent to x & y."""
    if isinstance(x, int) and isinstance(y, int):
        return x & y
    for a, b in (x, y), (y, x):
        if isinstance(b, int):
            mask = concrete(signed(b, width))
            return masked(a, mask) if mask >= 0 else a - masked(a, ~mask)
    assert isinstance(x, Term) and isinstance(y, Term)
    for a, b in (x, y), (y, x):
        low, high = bounds(b)
        if high - low <= 1:
            return both(a, concrete(b), width)
    for a, b in (x, y), (y, x):
        zeros = trailing_zeros(a)
        if zeros and 0 <= unsigned(b, width) < 1 << zeros:
            return 0
    return roughly_both(signed(x, width), signed(y, width), width)


def roughly_both(x: Integer, y: Integer, width: int) -> Integer:
    """x & y, known only well enough to give the sign of an `and`, an `or` or an `xor`. Knowing less is safe."""
    if x < 0:
        return y - roughly_both(-1 - x, y, width)
    if y < 0:
        return x - roughly_both(x, -1 - y, width)
    if isinstance(x, int) or isinstance(y, int):
        return both(x, y, width)
    greatest = (1 << (width - 1)) - 1
    shared = x.path.unknown(0, greatest, operator.and_, x, y)
    for fact in x - shared, y - shared, greatest - (x + y - shared):
        x.path.assume(fact)
    return shared
