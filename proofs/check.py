"""Proves the compiled kernels and tests the checker, with a line for each. `docs/proofs.md` says what that shows.

`llvm/` interprets the IR, and `symbolic/` gives it integers that are polynomials in the operands. Each comparison parts the path
in two. A quotient q of n by d is an unknown with 0 <= n - qd < d, and z3 takes each product for one more unknown, so it is asked
only linear questions. A shift-and-subtract loop is proved one compiled pass at a time, through an invariant.
"""

import argparse
import faulthandler
import os
import re
import sys
from collections.abc import Callable, Iterator
from functools import partial

from build import usual_build
from claims import CLAIMS, Claim
from prove import Failure, compare_with_the_processor, prove
from selftest import readings, refusals, rounding, slips

QUICK = r"^(the |no proof|(multiply|divide|convert) (?!.*limb).* HalfEven|DVF (Wide|Restoring)|IR slip: a (recip|mask))"
# z3 can overrun its own limits. A check that takes this long ends the run, as a failure.
MOST_SECONDS = 600


def proof(claim: Claim) -> str:
    built = usual_build(claim.portable)
    count = prove(claim, built.module.function(claim.symbol))
    compare_with_the_processor(claim, built)
    return f"proved on {count} paths"


def checks() -> Iterator[tuple[str, Callable[[], str]]]:
    """Each gives a few words on what it found, or raises a Failure."""
    yield "the specification of rounding", rounding.check
    yield "the reading of each instruction", readings.check
    for claim in CLAIMS.values():
        yield claim.name, partial(proof, claim)
    for name, refusal in refusals.REFUSALS.items():
        yield f"no proof with {name}", partial(refusals.check, *refusal)
    for slip in slips.SLIPS:
        yield f"{'source' if slip.file else 'IR'} slip: {slip.name}", partial(slips.check, slip)


def cpu_seconds() -> float:
    """With those of the builds."""
    return sum(os.times()[:4])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="run only the checks of the default CI")
    parser.add_argument("pattern", nargs="?", default="", help="run only the checks whose names match this")
    arguments = parser.parse_args()
    passed = failed = 0
    for name, check in checks():
        if re.search(arguments.pattern, name) and (re.search(QUICK, name) or not arguments.quick):
            start = cpu_seconds()
            faulthandler.dump_traceback_later(MOST_SECONDS, exit=True)
            try:
                report = check()
                passed += 1
            except Failure as failure:
                report = f"FAILED: {failure}"
                failed += 1
            print(f"{name:56}{cpu_seconds() - start:6.1f} s  {report}", flush=True)
    print(f"{passed} passed and {failed} failed, in {cpu_seconds():.0f} CPU seconds")
    sys.exit(1 if failed or not passed else 0)


if __name__ == "__main__":
    main()
