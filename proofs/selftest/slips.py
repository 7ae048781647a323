"""Deliberate mistakes. Each must be refuted with operands, on which the compiled mistake then goes wrong."""

import re
import shutil
from dataclasses import dataclass

import native
from build import ROOT, WORK, Build, build, usual_build
from claims import CLAIMS, Claim
from ir import Module
from prove import WRONG_RESULT, Failure, prove


@dataclass(frozen=True)
class Slip:
    name: str
    claim: str
    old: str
    new: str
    # A file under src/. Without one, `old` is a pattern, and its first match in the subject's IR is replaced.
    file: str | None = None


IN_THE_IR = [
    Slip("a reciprocal one too high", "multiply Decimal<8> HalfEven", r"\b3094850098213450687\b", "3094850098213450688"),
    Slip("one product too many on a fast path", "multiply Decimal<2> Floor", r"-9223372036854775800\b", "-9223372036854775801"),
    Slip("div's guard lets equals by", "divide Decimal<8> Floor", r"icmp ugt", "icmp uge"),
    Slip("a shift loses the sign", "convert Q31 to Q15 Floor", r"\bsext\b", "zext"),
    Slip("a mask one bit short", "DVF Wide", r"\b68719476735\b", "34359738367"),
    Slip("no subtraction of an equal", "DVF Restoring", r"icmp uge i64", "icmp ugt i64"),
]

IN_THE_SOURCE = [
    Slip("a tie always rises", "multiply Decimal<8> HalfEven", "(lean) > divisor", "(lean) >= divisor", "kernel/barrett.rs"),
    Slip("an estimate drops a bit more", "multiply Decimal<8> HalfEven", "ilog2() - 2", "ilog2() - 1", "kernel/barrett.rs"),
    Slip("an odd divisor has ties", "divide Decimal<2> HalfEven", "lean & !divisor.is_odd()", "lean", "kernel/tuned.rs"),
    Slip("a guard lets equals by", "divide I32F32 Ceiling", "high >= divisor.value()", "high > divisor.value()", "kernel/tuned.rs"),
    Slip("a lost carry", "multiply I64F64 HalfEven", " + i128::from(carry)", " + i128::from(carry & !1)", "kernel/tuned.rs"),
    Slip("the least count overflows", "divide Q31 Floor", "greatest + W::from_bool(negative)", "greatest", "kernel/fitted.rs"),
    Slip("a late divide check", "DVF Wide", "bits < u128::from(divisor)", "bits <= u128::from(divisor)", "divide/mod.rs"),
    Slip("a trial forgets its bit", "DVF Restoring", "divisor - bit - ", "divisor - ", "divide/restoring.rs"),
]


def with_ir_changed(claim: Claim, old: str, new: str) -> tuple[str, Module]:
    usual = usual_build(claim.portable)
    found = re.search(rf"^define .*@{claim.symbol}\((.*\n)*?}}", usual.text, flags=re.MULTILINE)
    if not found or not re.search(old, found[0]):
        raise Failure(f"the IR no longer has `{old}`")
    text = usual.text.replace(found[0], re.sub(old, new, found[0], count=1))
    return text, Module(text, usual.module.library)


def build_with(slip: Slip) -> Build:
    claim = CLAIMS[slip.claim]
    if slip.file is None:
        text, module = with_ir_changed(claim, slip.old, slip.new)
        return Build(text, module, native.compile_ir(text, WORK / "slip.so"))
    crate = WORK / "slipped-crate"
    shutil.rmtree(crate, ignore_errors=True)
    # Each file gets a new time, or cargo would not see that the last slip has gone.
    shutil.copytree(ROOT / "src", crate / "src", copy_function=shutil.copy)
    for name in "Cargo.toml", "examples", "tests":
        (crate / name).symlink_to(ROOT / name)
    file = crate / "src" / slip.file
    if file.read_text().count(slip.old) != 1:
        raise Failure(f"src/{slip.file} no longer has one `{slip.old}`")
    file.write_text(file.read_text().replace(slip.old, slip.new))
    return build("slipped", [claim], crate)


def check(slip: Slip) -> str:
    claim, slipped = CLAIMS[slip.claim], build_with(slip)
    try:
        prove(claim, slipped.module.function(claim.symbol))
    except Failure as failure:
        if failure.operands is None:
            raise
        reason, operands = failure.reason, failure.operands
    else:
        raise Failure("the slip was proved right")
    right, wrong = (
        native.run_apart(built.library, claim.symbol, operands, claim.result_count)
        for built in (usual_build(claim.portable), slipped)
    )
    if right is None or not claim.holds([*operands], [*right]):
        raise Failure("the code is wrong without the slip", operands)
    if wrong == right or (wrong is not None) != (reason == WRONG_RESULT):
        raise Failure(f"the processor gives {wrong}, where the checker says that {reason}", operands)
    return f"refuted by {operands}: {'a crash' if wrong is None else wrong} for {right}"
