"""Proves the compiled kernels, and prints a line for each check. `docs/proofs.md` says what that shows."""

import argparse
import re
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial

from build import Build, build
from claims import CLAIMS, Claim
from prove import NotProved, compare_with_the_processor, prove

# A check gives a few words on what it found, or raises NotProved.
Check = tuple[str, Callable[[], str]]


def proof(claim: Claim, built: Build) -> str:
    count = prove(claim, built.module.function(claim.symbol))
    compare_with_the_processor(claim, built)
    return f"proved on {count} paths"


def checks() -> Iterator[Check]:
    built = build("native", CLAIMS.values())
    for claim in CLAIMS.values():
        yield claim.name, partial(proof, claim, built)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="run only the checks whose names match this")
    pattern = parser.parse_args().pattern
    passed = failed = 0
    for name, check in checks():
        if re.search(pattern, name):
            start = time.process_time()
            try:
                report = check()
                passed += 1
            except NotProved as failure:
                report = f"FAILED: {failure}"
                failed += 1
            print(f"{name:56}{time.process_time() - start:6.1f} s  {report}", flush=True)
    print(f"{passed} passed and {failed} failed")
    sys.exit(failed > 0 or passed == 0)


if __name__ == "__main__":
    main()
