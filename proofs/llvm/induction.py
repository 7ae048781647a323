"""Proves a counted loop one pass at a time, through an invariant.

The compiler renames a loop's registers and unrolls it as it likes. So a run on plain integers first finds which phi
plays which part, and how many steps are left at each pass. That is only a guess, and the proof then checks it:

- on arrival, the first stage holds;
- from any state in which a stage holds, the code either comes to the next stage or returns the right result.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import permutations

from llvm.ir import Instruction, width
from llvm.machine import Machine, Observer, Registers
from llvm.values import integer, unsigned
from symbolic.path import Fault
from symbolic.term import Impossible, Integer, concrete

Phis = tuple[Instruction, ...]


@dataclass(frozen=True)
class Invariant:
    # Takes the claim's operands, the number of steps left, and the registers that it speaks of, unsigned.
    holds: Callable[[list[Integer], int, list[Integer]], bool]
    register_count: int
    steps: int
    # Operands that enter the loop, with bits irregular enough to tell its registers apart.
    example: list[int]


@dataclass(frozen=True)
class Stage:
    steps_left: int
    parts: Phis
    # The other phis, which must have these values whatever the operands.
    counters: dict[Instruction, Integer]


@dataclass(frozen=True)
class Loop:
    invariant: Invariant
    header: Phis
    stages: list[Stage]


class NextStage(Exception):
    """The path has come round to a stage that holds, and other paths go on from there."""


def bits(phi: Instruction, registers: Registers) -> Integer:
    return unsigned(integer(registers[phi.result], "a loop's register"), width(phi.detail))


def find_loop(invariant: Invariant, run: Callable[[list[Integer], Observer], object]) -> Loop:
    visits: dict[Phis, list[Registers]] = {}
    example: list[Integer] = [*invariant.example]
    run(example, lambda _, phis, registers: visits.setdefault(phis, []).append(dict(registers)))
    header = max(visits, key=lambda phis: len(visits[phis]), default=())
    for parts in permutations(header, invariant.register_count):
        stages = []
        for registers in visits[header]:
            values = [bits(phi, registers) for phi in parts]
            counters = {phi: bits(phi, registers) for phi in header if phi not in parts}
            fitting = [left for left in range(invariant.steps + 1) if invariant.holds(example, left, values)]
            stages += [Stage(left, parts, counters) for left in fitting[:1]]
        if len(stages) == len(visits[header]):
            return Loop(invariant, header, stages)
    raise Fault("no loop keeps the invariant")


class Induction:
    """The observer of one path, which it cuts at the loop's header."""

    def __init__(self, loop: Loop, operands: list[Integer]) -> None:
        self.loop, self.operands = loop, operands
        self.arrival: tuple[Registers, Registers, int] | None = None
        self.stage = 0

    def __call__(self, machine: Machine, phis: Phis, registers: Registers) -> None:
        if phis != self.loop.header:
            return
        if self.arrival is None:
            self.require(0, registers)
            outer = {
                name: value for name, value in registers.items() if name and all(name != phi.result for phi in phis)
            }
            self.arrival = registers, outer, machine.effects
            self.skip_to_any_stage(machine, registers)
            return
        frame, outer, effects = self.arrival
        if (
            registers is not frame
            or machine.effects != effects
            or any(frame[name] is not outer[name] for name in outer)
        ):
            raise Fault("the loop changes more than its own registers")
        self.require(self.stage + 1, registers)
        raise NextStage

    def holds(self, stage: Stage, registers: Registers) -> bool:
        counted = all(bits(phi, registers) == count for phi, count in stage.counters.items())
        values = [bits(phi, registers) for phi in stage.parts]
        return counted and self.loop.invariant.holds(self.operands, stage.steps_left, values)

    def require(self, index: int, registers: Registers) -> None:
        if index == len(self.loop.stages) or not self.holds(self.loop.stages[index], registers):
            raise Fault(f"the invariant is lost by pass {index}")

    def skip_to_any_stage(self, machine: Machine, registers: Registers) -> None:
        self.stage = concrete(machine.path.unknown(0, len(self.loop.stages) - 1, int))
        stage = self.loop.stages[self.stage]
        registers |= {phi.result: count for phi, count in stage.counters.items()}
        registers |= {phi.result: machine.path.unknown(0, (1 << width(phi.detail)) - 1, int) for phi in stage.parts}
        if not self.holds(stage, registers):
            raise Impossible
