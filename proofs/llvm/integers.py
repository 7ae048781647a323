"""What each of LLVM's integer instructions and intrinsics means, after its Language Reference."""

import operator
from collections.abc import Callable

from llvm.bitwise import both
from llvm.values import POISON, Poison, Value, signed, unsigned
from symbolic.path import Fault
from symbolic.term import Integer, concrete

Reading = Callable[[Integer, int], Integer]
Promises = frozenset[str]

# What passes poison on. To give it to anything else is a fault.
PURE = {"add", "sub", "mul", "shl", "lshr", "ashr", "and", "or", "xor", "icmp", "trunc", "zext", "sext"}
READINGS: dict[str, Reading] = {"u": unsigned, "s": signed}
RING: dict[str, Callable[[Integer, Integer], Integer]] = {"add": operator.add, "sub": operator.sub, "mul": operator.mul}
ORDERS: dict[str, Callable[[Integer, Integer], bool]] = {
    "lt": operator.lt,
    "le": operator.le,
    "gt": operator.gt,
    "ge": operator.ge,
}


def fits(x: Integer, read: Reading, width: int) -> bool:
    least = -(1 << (width - 1)) if read is signed else 0
    return least <= x < least + (1 << width)


def unless_it_wraps(promises: Promises, width: int, exactly: Callable[[Reading], Integer]) -> Integer | Poison:
    """The result, or poison if `nuw` or `nsw` is broken. `exactly` computes it from a reading of the operands."""
    result = None
    for promise, read in ("nuw", unsigned), ("nsw", signed):
        if promise in promises:
            result = exactly(read)
            if not fits(result, read, width):
                return POISON
    return exactly(lambda x, _: x) if result is None else result


def binary(opcode: str, promises: Promises, width: int, x: Integer, y: Integer) -> Integer | Poison:
    match opcode:
        case "add" | "sub" | "mul":
            return unless_it_wraps(promises, width, lambda read: RING[opcode](read(x, width), read(y, width)))
        case "shl" | "lshr" | "ashr" if unsigned(y, width) >= width:
            return POISON
        case "shl":
            return unless_it_wraps(promises, width, lambda read: read(x, width) * (1 << concrete(unsigned(y, width))))
        case "lshr" | "ashr":
            read = signed if opcode == "ashr" else unsigned
            return quotient(promises, read(x, width), 1 << concrete(unsigned(y, width)))
        case "udiv" | "urem" if unsigned(y, width) == 0:
            raise Fault("it divides by zero")
        case "udiv":
            return quotient(promises, unsigned(x, width), unsigned(y, width))
        case "urem":
            return unsigned(x, width) % unsigned(y, width)
        case "and":
            return both(x, y, width)
        case "or" if "disjoint" in promises:
            return x + y if unsigned(both(x, y, width), width) == 0 else POISON
        case "or":
            return x + y - both(x, y, width)
        case "xor":
            return x + y - 2 * both(x, y, width)
    raise Fault(f"unknown instruction: {opcode}")


def quotient(promises: Promises, dividend: Integer, divisor: Integer) -> Integer | Poison:
    return POISON if "exact" in promises and dividend % divisor != 0 else dividend // divisor


def compare(predicate: str, promises: Promises, width: int, x: Integer, y: Integer) -> Integer | Poison:
    if "samesign" in promises and (signed(x, width) < 0) != (signed(y, width) < 0):
        return POISON
    if predicate in ("eq", "ne"):
        return int((unsigned(x - y, width) == 0) == (predicate == "eq"))
    read = READINGS[predicate[0]]
    return int(ORDERS[predicate[1:]](read(x, width), read(y, width)))


def cast(opcode: str, promises: Promises, width: int, new_width: int, x: Integer) -> Integer | Poison:
    if opcode == "trunc":
        return unless_it_wraps(promises, new_width, lambda read: read(x, width))
    if "nneg" in promises and signed(x, width) < 0:
        return POISON
    return signed(x, width) if opcode == "sext" else unsigned(x, width)


def intrinsic(name: str, width: int, arguments: list[Integer]) -> Value:
    match name.split(".")[1:-1], arguments:
        case ["abs"], [x, least_is_poison]:
            magnitude = abs(signed(x, width))
            return POISON if least_is_poison and not fits(magnitude, signed, width) else magnitude
        case ["ctlz"], [x, zero_is_poison]:
            zeros = next((count for count in range(width) if unsigned(x, width) >= 1 << (width - 1 - count)), width)
            return POISON if zero_is_poison and zeros == width else zeros
        case ["fshl"], [high, low, count]:
            shift = concrete(unsigned(count, width) % width)
            return high * (1 << shift) + unsigned(low, width) // (1 << (width - shift))
        case [("umin" | "smin" | "umax" | "smax") as kind], [x, y]:
            x, y = (READINGS[kind[0]](operand, width) for operand in (x, y))
            return x if (x < y) == kind.endswith("min") else y
        case [kind, "with", "overflow"], [x, y]:
            read = READINGS[kind[0]]
            result = RING[kind[1:]](read(x, width), read(y, width))
            return result, int(not fits(result, read, width))
    raise Fault(f"unknown intrinsic: {name}")


# The crate's one piece of assembly, with its constraints: they say which operand is in which register.
X86_DIV = 'asm inteldialect "div ${2:q}", "=&{ax},=&{dx},r,0,1,~{dirflag},~{fpsr},~{flags}"'


def x86_div(divisor: Integer, low: Integer, high: Integer) -> Value:
    divisor, dividend = unsigned(divisor, 64), unsigned(high, 64) * (1 << 64) + unsigned(low, 64)
    if divisor == 0 or dividend // divisor >= 1 << 64:
        raise Fault("the processor's div faults")
    return dividend // divisor, dividend % divisor
