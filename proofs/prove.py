"""Proves one claim, or looks for operands that refute it."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice, takewhile
from random import Random

import native
from build import Build
from claims import Claim
from llvm.induction import Induction, NextStage, find_loop
from llvm.ir import Function
from llvm.machine import Machine, Observer, call
from samples import sample
from symbolic.path import Fault, Path
from symbolic.search import Doubt, search
from symbolic.term import Integer
from symbolic.witness import Witness

SAMPLES = 25
PINS = 12
DOUBTS_PER_PIN = 8
WRONG_RESULT = "the result is wrong"


class Failure(Exception):
    def __init__(self, reason: str, operands: list[int] | None = None) -> None:
        super().__init__(reason if operands is None else f"{reason}, for the operands {operands}")
        self.reason, self.operands = reason, operands


def interpret(
    claim: Claim, function: Function, operands: list[Integer], observer: Observer | None = None
) -> list[Integer]:
    """A run on plain integers."""
    return call(Machine(Witness(Random(0)), observer), function, operands, claim.result_count)


def paths(claim: Claim, function: Function, pin: int | None = None) -> Iterator[Doubt | None]:
    """`pin` fixes the last operand. That makes every product linear, so that z3's solutions are real ones."""
    loop = find_loop(claim.invariant, partial(interpret, claim, function)) if claim.invariant else None

    def run(path: Path) -> None:
        operands = [path.unknown(values.start, values.stop - 1, int) for values in claim.ranges]
        if pin is not None:
            path.assume_within(operands[-1], pin, pin)
            operands[-1] = pin
        machine = Machine(path, Induction(loop, operands) if loop else None)
        with suppress(NextStage):
            results = call(machine, function, operands, claim.result_count)
            if not claim.holds(operands, results):
                raise Fault(WRONG_RESULT)

    return search(run, len(claim.ranges))


def suspects(claim: Claim, function: Function, doubt: Doubt) -> Iterator[list[int] | None]:
    yield doubt.operands
    random = Random(claim.name)
    pins = [*(doubt.operands or [])[-1:], 1, *(sample(random, claim.ranges[-1]) for _ in range(PINS))]
    for pin in pins[:PINS]:
        doubts = islice(filter(None, paths(claim, function, pin)), DOUBTS_PER_PIN)
        # Where z3 gives up once it is likely to again, and that is slow.
        yield from takewhile(bool, (other.operands for other in doubts))


def try_to_refute(claim: Claim, function: Function, operands: list[int]) -> None:
    try:
        if not claim.holds([*operands], interpret(claim, function, [*operands])):
            raise Fault(WRONG_RESULT)
    except Fault as fault:
        raise Failure(str(fault), operands) from fault


def prove(claim: Claim, function: Function) -> int:
    """The number of paths, each of which meets the specification."""
    if claim.invariant:
        try_to_refute(claim, function, claim.invariant.example)
    count = 0
    try:
        for doubt in paths(claim, function):
            if doubt:
                for operands in filter(None, suspects(claim, function, doubt)):
                    try_to_refute(claim, function, operands)
                raise Failure(f"z3 did not rule out that {doubt.fault}")
            count += 1
    except Fault as fault:
        raise Failure(str(fault)) from fault
    if count == 0:
        raise Failure("no path is reachable")
    return count


def compare_with_the_processor(claim: Claim, build: Build) -> None:
    """Follows seeded operands along their symbolic paths, whose facts must be true and whose results the real ones."""
    random = Random(claim.name)
    for _ in range(SAMPLES):
        path, values = Witness(random), [sample(random, values) for values in claim.ranges]
        operands = [path.unknown(r.start, r.stop - 1, int, x) for r, x in zip(claim.ranges, values, strict=True)]
        results = call(Machine(path), build.module.function(claim.symbol), operands, claim.result_count)
        path.bound_the_products()
        real = native.run(build.library, claim.symbol, values, claim.result_count)
        if [path.value(result) for result in results] != real or not claim.holds(operands, results):
            raise Failure("the checker and the processor disagree", values)
