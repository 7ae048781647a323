"""What a register can hold.

An integer register holds any integer congruent to its bits. Sums and products then need no wrap, which is applied
only when an instruction reads the bits as signed or as unsigned.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from symbolic.path import Fault
from symbolic.term import Integer


class Poison:
    """LLVM's result of a broken promise, such as `nsw`. It may be computed with, but nothing may depend on it.

    It also stands for memory not yet written.
    """


POISON = Poison()


@dataclass(eq=False)
class Allocation:
    size: int
    writable: bool = True
    # Each stored value, by the offset and the number of its bytes.
    cells: dict[tuple[int, int], Value] = field(default_factory=dict)


@dataclass(frozen=True)
class Pointer:
    allocation: Allocation
    offset: int = 0


@dataclass(frozen=True, eq=False)
class Double:
    """An `f64`, as a count of `floats.ONE`ths."""

    count: Integer


Value = Integer | Poison | Pointer | Double | tuple["Value", ...]


def unsigned(x: Integer, width: int) -> Integer:
    return x % (1 << width)


def signed(x: Integer, width: int) -> Integer:
    half = 1 << (width - 1)
    return unsigned(x + half, width) - half


def integer(value: Value, use: str) -> Integer:
    if not isinstance(value, Integer):
        raise Fault(f"{use} is {type(value).__name__.lower()}, and not an integer")
    return value
