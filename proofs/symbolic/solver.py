"""z3, asked only whether linear inequalities have a solution in integers.

Each product of unknowns is sent as an unknown of its own. That allows more solutions than there are, so "none" is
still a proof, and z3's nonlinear solver, whose time cannot be foreseen, is never called.
"""

import re

import z3

from symbolic.polynomial import Monomial, Polynomial

# z3 does not count all of its work as steps, so this is a second limit on each question.
MOST_MILLISECONDS = 20_000


def name(monomial: Monomial) -> str:
    return "x" + "_".join(map(str, monomial))


def numeral(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def inequality(fact: Polynomial) -> str:
    terms = " ".join(f"(* {numeral(scale)} {name(monomial)})" for monomial, scale in fact.varying)
    return f"(>= (+ 0 {terms}) {numeral(-fact.constant)})"


class Solver:
    """Keeps a scope for each fact, since one question shares most of its facts with the next."""

    def __init__(self) -> None:
        self.context = z3.Context()
        self.asserted: list[Polynomial] = []
        # The scope in which each was declared.
        self.declared: dict[Monomial, int] = {}
        self.answer = ""
        self.send(f"(set-option :timeout {MOST_MILLISECONDS})")

    def send(self, commands: str) -> str:
        return str(z3.Z3_eval_smtlib2_string(self.context.ref(), commands)).strip()

    def hold(self, facts: list[Polynomial]) -> None:
        shared = 0
        while shared < min(len(facts), len(self.asserted)) and facts[shared] == self.asserted[shared]:
            shared += 1
        commands = [f"(pop {len(self.asserted) - shared})"]
        self.declared = {monomial: scope for monomial, scope in self.declared.items() if scope < shared}
        for scope, fact in enumerate(facts[shared:], shared):
            commands.append("(push)")
            for monomial, _ in fact.varying:
                if monomial not in self.declared:
                    self.declared[monomial] = scope
                    commands.append(f"(declare-const {name(monomial)} Int)")
            commands.append(f"(assert {inequality(fact)})")
        self.send("".join(commands))
        self.asserted = list(facts)

    def refutes(self, facts: list[Polynomial], effort: int) -> bool:
        """Whether z3 shows that the facts cannot all hold. `effort` is in steps, which a busy machine leaves alone."""
        self.hold(facts)
        self.answer = self.send(f"(set-option :rlimit {effort}) (check-sat) (set-option :rlimit 0)")
        if self.answer not in ("sat", "unsat", "unknown"):
            raise RuntimeError(f"z3 said: {self.answer}")
        return self.answer == "unsat"

    def solution(self, count: int) -> list[int] | None:
        """The first `count` unknowns, if the last facts were found to have a solution."""
        if self.answer != "sat":
            return None
        replies = (self.send(f"(eval {name((unknown,))} :completion true)") for unknown in range(count))
        return [int(re.sub(r"[() ]", "", reply)) for reply in replies]
