"""Proves one claim, or looks for operands that refute it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from random import Random

import native
from build import Build
from claims import Claim
from induction import Induction, NextStage, find_loop
from ir import Function
from machine import Machine, Observer, call
from samples import sample
from search import Doubt, search
from symbolic import Integer, Path
from values import Fault
from witness import Witness

SAMPLES = 25
PINS = 12
DOUBTS_PER_PIN = 8


@dataclass
class NotProved(Exception):
    reason: str
    # There are none if z3 gave up, or if its solutions were all spurious.
    operands: list[int] | None = None

    def __str__(self) -> str:
        return f"{self.reason}, for {self.operands or 'no operands that could be found'}"


def interpret(claim: Claim, function: Function, operands: list[Integer], observer: Observer | None = None) -> list[Integer]:
    """A run on plain integers."""
    return call(Machine(Witness(Random(0)), observer), function, operands, claim.result_count)


def paths(claim: Claim, function: Function, pin: int | None = None) -> Iterator[Doubt | None]:
    """`pin` fixes the last operand. That makes every product linear, so that z3's solutions are real ones."""
    loop = claim.invariant and find_loop(claim.invariant, lambda *given: interpret(claim, function, *given))

    def run(path: Path) -> None:
        operands = [path.unknown(values.start, values.stop - 1, int) for values in claim.ranges]
        if pin is not None:
            path.assume_within(operands[-1], pin, pin)
            operands[-1] = pin
        with suppress(NextStage):
            results = call(Machine(path, loop and Induction(loop, operands)), function, operands, claim.result_count)
            if not claim.holds(operands, results):
                raise Fault("the result is wrong")

    return search(run, len(claim.ranges))


def refutation(claim: Claim, function: Function, doubt: Doubt) -> NotProved:
    def suspects() -> Iterator[list[int] | None]:
        yield doubt.operands
        random = Random(claim.name)
        pins = (doubt.operands or [])[-1:] + [sample(random, claim.ranges[-1]) for _ in range(PINS)]
        for pin in pins:
            yield from (other.operands for other in islice(filter(None, paths(claim, function, pin)), DOUBTS_PER_PIN))

    for operands in filter(None, suspects()):
        try:
            if not claim.holds([*operands], interpret(claim, function, [*operands])):
                return NotProved("the result is wrong", operands)
        except Fault as fault:
            return NotProved(str(fault), operands)
    return NotProved(f"z3 did not rule out that {doubt.fault}")


def prove(claim: Claim, function: Function) -> int:
    """The number of paths, each of which meets the specification."""
    count = 0
    try:
        for doubt in paths(claim, function):
            if doubt:
                raise refutation(claim, function, doubt)
            count += 1
    except Fault as fault:
        raise NotProved(str(fault)) from fault
    if count == 0:
        raise NotProved("no path is reachable")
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
            raise NotProved("the checker and the processor disagree", values)
