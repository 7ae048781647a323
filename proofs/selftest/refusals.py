"""What must never pass for a proof, though no operands show a wrong result."""

from collections.abc import Callable
from dataclasses import replace
from unittest.mock import patch

from build import usual_build
from claims import CLAIMS, Claim
from llvm.ir import Module
from prove import Failure, prove
from selftest.slips import with_ir_changed
from symbolic.term import Integer

DIVIDE, LOOP = CLAIMS["divide Q31 Floor"], CLAIMS["DVF Restoring"]


def attempt(claim: Claim, module: Module | None = None) -> None:
    prove(claim, (module or usual_build(claim.portable).module).function(claim.symbol))


def changed(claim: Claim, old: str, new: str) -> Callable[[], None]:
    return lambda: attempt(claim, with_ir_changed(claim, old, new)[1])


def z3_gives_up() -> None:
    with (
        patch("symbolic.search.EFFORT_AT_A_FORK", 1),
        patch("symbolic.search.EFFORT_AT_A_FAULT", 1),
        patch("prove.PINS", 0),
    ):
        attempt(DIVIDE)


def weak_invariant() -> None:
    assert LOOP.invariant
    full = LOOP.invariant.holds

    def holds(operands: list[Integer], left: int, registers: list[Integer]) -> bool:
        """Before the first step, it asks only that the quotient be zero."""
        return registers[0] == 0 if left == 35 else full(operands, left, registers)

    with patch("prove.PINS", 0):
        attempt(replace(LOOP, invariant=replace(LOOP.invariant, holds=holds)))


# Each attempt, and words that its failure must have.
REFUSALS: dict[str, tuple[Callable[[], None], str]] = {
    "a timeout": (z3_gives_up, "did not rule out"),
    "no reachable path": (lambda: attempt(replace(DIVIDE, ranges=[range(0)] * 2)), "no path"),
    "an unknown instruction": (changed(DIVIDE, r"= xor ", "= srem "), "unknown instruction"),
    "other assembly": (changed(DIVIDE, r'"div ', '"idiv '), "unknown intrinsic"),
    "a broken promise": (changed(DIVIDE, r"= trunc i128", "= trunc nuw i128"), "poison"),
    "a false assumption": (changed(DIVIDE, r"assume\(i1 \S+\)", "assume(i1 false)"), "assumption is false"),
    "a result not written": (changed(DIVIDE, r"  store i128 .*\n", ""), "poison"),
    "a store out of bounds": (changed(DIVIDE, r"(ptr %results, i64) 16", r"\1 24"), "outside"),
    "a weak invariant": (weak_invariant, "lost by pass 1"),
}


def check(attempt: Callable[[], None], words: str) -> str:
    try:
        attempt()
    except Failure as failure:
        if words not in failure.reason:
            raise
        return f"refused: {failure.reason}"
    raise Failure("it passed for a proof")
