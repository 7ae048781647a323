"""Proves the compiled kernels and tests the checker, with a line for each. `docs/proofs.md` says what that shows."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from build import usual_build
from claims import CLAIMS, Claim
from prove import Failure, compare_with_the_processor, prove
from selftest import readings, refusals, rounding, slips

QUICK_CLAIMS = r"(multiply|divide|convert) .* HalfEven|DVF (Wide|Restoring)"


class Check(NamedTuple):
    name: str
    quick: bool
    # Gives a few words on what it found, or raises a Failure.
    run: Callable[[], str]


def proof(claim: Claim) -> str:
    built = usual_build(claim.portable)
    count = prove(claim, built.module.function(claim.symbol))
    compare_with_the_processor(claim, built)
    return f"proved on {count} paths"


def checks() -> Iterator[Check]:
    yield Check("the specification of rounding", True, rounding.check)
    yield Check("the reading of each instruction", True, readings.check)
    for claim in CLAIMS.values():
        yield Check(claim.name, bool(re.fullmatch(QUICK_CLAIMS, claim.name)), partial(proof, claim))
    for name, refusal in refusals.REFUSALS.items():
        yield Check(f"no proof with {name}", True, partial(refusals.check, *refusal))
    for slip in slips.IN_THE_IR:
        yield Check(f"IR slip: {slip.name}", True, partial(slips.check, slip))
    for slip in slips.IN_THE_SOURCE:
        yield Check(f"source slip: {slip.name}", False, partial(slips.check, slip))


def cpu_seconds() -> float:
    """With those of the builds."""
    return sum(os.times()[:4])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="run only the checks of the default CI")
    parser.add_argument("pattern", nargs="?", default="", help="run only the checks whose names match this")
    arguments = parser.parse_args()
    passed = failed = 0
    for check in checks():
        if re.search(arguments.pattern, check.name) and (check.quick or not arguments.quick):
            start = cpu_seconds()
            try:
                report = check.run()
                passed += 1
            except Failure as failure:
                report = f"FAILED: {failure}"
                failed += 1
            print(f"{check.name:56}{cpu_seconds() - start:6.1f} s  {report}", flush=True)
    print(f"{passed} passed and {failed} failed, in {cpu_seconds():.0f} CPU seconds")
    sys.exit(1 if failed or not passed else 0)


if __name__ == "__main__":
    main()
