"""Runs a function once for each path through it, until every choice of operands has been covered."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from symbolic.path import Fault, Path
from symbolic.polynomial import Polynomial
from symbolic.solver import Solver
from symbolic.term import Impossible, Integer, Term, bounds

# Where z3 gives up, the path is followed. That is safe, since only a refutation ever closes one.
EFFORT_AT_A_FORK = 20_000
EFFORT_AT_A_FAULT = 3_000_000

# What was asked about, and the reply.
Answer = tuple[Polynomial, bool]


class Branch(Path):
    """A path that repeats the answers of an earlier one, and then finds its own."""

    def __init__(self, solver: Solver, script: list[Answer], untried: list[list[Answer]]) -> None:
        super().__init__()
        self.solver, self.script, self.untried = solver, iter(script), untried
        self.answers: list[Answer] = []

    def answer(self, x: Term, find: Callable[[], bool]) -> bool:
        question, answer = next(self.script, None) or (x.polynomial, find())
        if question != x.polynomial:
            raise RuntimeError("a path did not repeat the questions of the one that it parts from")
        self.answers.append((question, answer))
        return answer

    def implies(self, x: Integer) -> bool:
        """Whether x ≥ 0 follows from the facts."""
        denial = -1 - x
        if isinstance(denial, int) or bounds(denial)[1] < 0:
            return denial < 0
        return self.solver.refutes([*self.facts, *self.consequences(denial)], EFFORT_AT_A_FORK)

    def is_surely_within(self, x: Term, low: int, high: int) -> bool:
        return self.answer(x, lambda: self.implies(high - x) and self.implies(x - low))

    def choose(self, x: Term) -> bool:
        def find() -> bool:
            if self.implies(x):
                return True
            if not self.implies(-1 - x):
                self.untried.append([*self.answers, (x.polynomial, True)])
            return False

        return self.answer(x, find)


@dataclass
class Doubt:
    """A path that ends in a fault, and that z3 did not refute."""

    fault: Fault
    # z3's values for the first unknowns. They may be spurious, and there are none if it gave up.
    operands: list[int] | None


def search(run: Callable[[Path], None], operand_count: int) -> Iterator[Doubt | None]:
    """The end of each path: a doubt, or None if it raised no fault."""
    solver = Solver()
    untried: list[list[Answer]] = [[]]
    while untried:
        path = Branch(solver, untried.pop(), untried)
        with suppress(Impossible):
            try:
                run(path)
            except Fault as fault:
                path.bound_the_products()
                if not solver.refutes(list(path.facts), EFFORT_AT_A_FAULT):
                    yield Doubt(fault, solver.solution(operand_count))
            else:
                yield None
