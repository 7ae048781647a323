"""Every claim: a call of a public function, the operands that it covers, and its specification."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from llvm.induction import Invariant
from specification import MODES, dvf_operands, is_dvf, is_long_division, is_part_way, is_rounded_quotient
from symbolic.term import Integer


@dataclass(frozen=True)
class Claim:
    name: str
    # A Rust expression in the operands `a`, `b` and `c`, which are `i128`s. It gives an array of results.
    call: str
    ranges: list[range]
    result_count: int
    holds: Callable[[list[Integer], list[Integer]], bool]
    invariant: Invariant | None = None
    # Whether it is of the twins, with neither x86-64's divide nor floats.
    portable: bool = False

    @property
    def symbol(self) -> str:
        return "subject_" + re.sub(r"\W+", "_", self.name).lower()


@dataclass(frozen=True)
class Type:
    name: str
    width: int
    per_one: int

    @property
    def counts(self) -> range:
        return range(-(1 << (self.width - 1)), 1 << (self.width - 1))

    def of(self, operand: str) -> str:
        return f"<{self.name}>::try_from_raw({operand} as i{self.width}).unwrap()"


def decimal(places: int, width: int = 64) -> Type:
    return Type(f"Decimal<{places}>" if width == 64 else f"Decimal<{places}, i{width}>", width, 10**places)


Q15, Q31 = Type("Q15", 16, 1 << 15), Type("Q31", 32, 1 << 31)
I16F16, I32F32, I64F64 = (Type(f"I{half}F{half}", 2 * half, 1 << half) for half in (16, 32, 64))

# Each type of up to 64 bits, and one with fewer places to convert it to.
NARROW = {
    decimal(2): decimal(0),
    decimal(4): decimal(2),
    decimal(8): decimal(2),
    Q15: Type("Fixed<1, 7, i8>", 8, 1 << 7),
    Q31: Q15,
    I16F16: Type("Fixed<8, 8, i16>", 16, 1 << 8),
    I32F32: I16F16,
}
WIDE = [decimal(18, 128), I64F64]


def rounding(
    name: str, call: str, operands: list[Type], out: Type, mode: str, ratio: Callable[..., tuple[Integer, Integer]]
) -> Claim:
    """`ratio` gives the exact result, in counts of `out`, from the counts of the operands."""

    def holds(counts: list[Integer], outcome: list[Integer]) -> bool:
        (status, count), (n, d) = outcome, ratio(*counts)
        return is_rounded_quotient(status, count, n, d, mode, out.width)

    return Claim(f"{name} {mode}", f"rounded({call})", [type.counts for type in operands], 2, holds)


def multiply(type: Type, mode: str) -> Claim:
    call = f"{type.of('a')}.mul_round({type.of('b')}, Rounding::{mode})"
    return rounding(f"multiply {type.name}", call, [type, type], type, mode, lambda a, b: (a * b, type.per_one))


def divide(type: Type, mode: str) -> Claim:
    call = f"{type.of('a')}.div_round({type.of('b')}, Rounding::{mode})"
    return rounding(f"divide {type.name}", call, [type, type], type, mode, lambda a, b: (a * type.per_one, b))


def convert(type: Type, out: Type, mode: str) -> Claim:
    call = f"{type.of('a')}.convert::<{out.name}>(Rounding::{mode})"
    name = f"convert {type.name} to {out.name}"
    return rounding(name, call, [type], out, mode, lambda a: (a, type.per_one // out.per_one))


def checked_mul(type: Type) -> Claim:
    call = f"rounded({type.of('a')}.checked_mul({type.of('b')}).ok_or(Error::Overflow))"
    return replace(multiply(type, "HalfEven"), name=f"checked_mul {type.name}", call=call)


def checked_div(type: Type) -> Claim:
    # A `None` does not say which error it stands for.
    error = "if b == 0 { Error::DivisionByZero } else { Error::Overflow }"
    call = f"rounded({type.of('a')}.checked_div({type.of('b')}).ok_or({error}))"
    return replace(divide(type, "HalfEven"), name=f"checked_div {type.name}", call=call)


def divide_by_a_limb(type: Type, mode: str) -> Claim:
    name, divisors = f"divide {type.name} by a limb {mode}", range(1 - (1 << 64), 1 << 64)
    return replace(divide(type, mode), name=name, ranges=[type.counts, divisors])


def dvf(method: str) -> Claim:
    def part_way(operands: list[Integer], left: int, registers: list[Integer]) -> bool:
        n, d = dvf_operands(*operands)
        return is_part_way(abs(n), abs(d), 35, left, registers, method == "Restoring")

    words = "a as u64, b as u64, c as u64"
    call = f"dps8::dvf({words})" if method == "Wide" else f"dps8::dvf_with({words}, Method::{method})"
    example = [0o123456_701234, 0o567012_345676, 0o314152_653571]
    invariant = None if method == "Wide" else Invariant(part_way, 3, 35, example)
    return Claim(f"DVF {method}", f"registers({call})", [range(1 << 64)] * 3, 6, is_dvf, invariant)


def long_division(method: str) -> Claim:
    """`divide::unsigned` at its widest. The dividend is given as two limbs."""

    def holds(operands: list[Integer], outcome: list[Integer]) -> bool:
        high, low, d = operands
        return is_long_division(high * (1 << 64) + low, d, outcome)

    def part_way(operands: list[Integer], left: int, registers: list[Integer]) -> bool:
        high, low, d = operands
        return is_part_way(high * (1 << 64) + low, d, 64, left, registers, restoring=True)

    call = f"divided(divide::unsigned((a << 64 | b) as u128, c as u64, 64, Method::{method}))"
    example = [0x243F6A88_85A308D3, 0x13198A2E_03707345, 0xA4093822_299F31D1]
    invariant = None if method == "Wide" else Invariant(part_way, 3, 64, example)
    return Claim(f"128 bits by 64 {method}", call, [range(1 << 64)] * 3, 3, holds, invariant)


def twin(claim: Claim) -> Claim:
    return replace(claim, name=f"portable {claim.name}", portable=True)


def every_claim() -> Iterator[Claim]:
    for type, coarser in NARROW.items():
        yield from (multiply(type, mode) for mode in MODES)
        yield from (divide(type, mode) for mode in MODES)
        yield from (convert(type, coarser, mode) for mode in MODES)
        yield from (checked_mul(type), checked_div(type))
    for type in WIDE:
        yield from (multiply(type, mode) for mode in MODES)
        yield checked_mul(type)
    yield from (divide_by_a_limb(I64F64, mode) for mode in MODES)
    # z3 does not finish on the one mode left out.
    yield from (divide_by_a_limb(decimal(18, 128), mode) for mode in MODES if mode != "ToOdd")
    yield from map(dvf, ["Wide", "Restoring", "NonRestoring"])
    yield from map(long_division, ["Wide", "Restoring"])
    yield from (twin(multiply(type, mode)) for type in (decimal(2), decimal(4)) for mode in MODES)
    yield from (twin(divide(type, mode)) for type in NARROW for mode in MODES)
    yield from map(twin, [dvf("Wide"), long_division("Wide")])


CLAIMS = {claim.name: claim for claim in every_claim()}
