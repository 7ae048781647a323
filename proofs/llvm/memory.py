"""Loads and stores at known offsets, on a little-endian machine."""

from llvm.values import POISON, Allocation, Pointer, Value, integer, unsigned
from symbolic.path import Fault
from symbolic.term import Integer


def checked(address: Value, size: int) -> Pointer:
    if not isinstance(address, Pointer) or not 0 <= address.offset <= address.allocation.size - size:
        raise Fault("it reaches outside an allocation")
    return address


def constant(contents: bytes) -> Pointer:
    cells: dict[tuple[int, int], Value] = {(offset, 1): byte for offset, byte in enumerate(contents)}
    return Pointer(Allocation(len(contents), writable=False, cells=cells))


def load(address: Value, size: int) -> Value:
    pointer = checked(address, size)
    start, cells = pointer.offset, pointer.allocation.cells
    if (start, size) in cells:
        return cells[start, size]
    total: Integer = 0
    missing = size
    for (offset, length), value in cells.items():
        first, last = max(start, offset), min(start + size, offset + length)
        if first < last and isinstance(value, Integer):
            total += unsigned(value // (1 << 8 * (first - offset)), 8 * (last - first)) * (1 << 8 * (first - start))
            missing -= last - first
    return POISON if missing else total


def store(address: Value, size: int, value: Value) -> None:
    """A value that is partly overwritten is forgotten, which is safe: to read the rest of it gives poison."""
    pointer = checked(address, size)
    if not pointer.allocation.writable:
        raise Fault("it writes to a constant")
    start, cells = pointer.offset, pointer.allocation.cells
    for offset, length in list(cells):
        if offset < start + size and start < offset + length:
            del cells[offset, length]
    cells[start, size] = value


def differ(first: Value, second: Value, size: int) -> bool:
    x, y = (integer(load(address, size), "what bcmp reads") for address in (first, second))
    return unsigned(x - y, 8 * size) != 0
