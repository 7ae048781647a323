"""Deliberate mistakes. Each must be refuted with operands, on which the compiled mistake then goes wrong."""

import re
import shutil
from dataclasses import dataclass

import native
from build import ROOT, WORK, Build, build, usual_build
from claims import CLAIMS, Claim
from llvm.ir import Module
from prove import WRONG_RESULT, Failure, prove


@dataclass(frozen=True)
class Slip:
    name: str
    claim: str
    old: str
    new: str
    # A file under src/. Without one, `old` is a pattern, and its first match in the subject's IR is replaced.
    file: str | None = None


SLIPS = [
    Slip(
        "a reciprocal one too high",
        claim="multiply Decimal<8> HalfEven",
        old=r"\b3094850098213450687\b",
        new="3094850098213450688",
    ),
    Slip(
        "one product too many on a fast path",
        claim="multiply Decimal<2> Floor",
        old=r"-9223372036854775800\b",
        new="-9223372036854775801",
    ),
    Slip(
        "the guard of div lets equals by",
        claim="divide Decimal<8> Floor",
        old="icmp ugt",
        new="icmp uge",
    ),
    Slip(
        "a widening loses the sign",
        claim="convert Q31 to Q15 Floor",
        old=r"\bsext\b",
        new="zext",
    ),
    Slip(
        "a mask one bit short",
        claim="DVF Wide",
        old=r"\b68719476735\b",
        new="34359738367",
    ),
    Slip(
        "no subtraction of an equal",
        claim="DVF Restoring",
        old="icmp uge i64",
        new="icmp ugt i64",
    ),
    Slip(
        "a tie always rises",
        claim="multiply Decimal<8> HalfEven",
        file="kernel/barrett.rs",
        old="(lean) > divisor",
        new="(lean) >= divisor",
    ),
    Slip(
        "an odd divisor has ties",
        claim="divide Decimal<2> HalfEven",
        file="kernel/tuned.rs",
        old="lean & !divisor.is_odd()",
        new="lean",
    ),
    Slip(
        "a guard lets equals by",
        claim="divide I32F32 Ceiling",
        file="kernel/tuned.rs",
        old="high >= divisor.value()",
        new="high > divisor.value()",
    ),
    Slip(
        "a carry loses its last bit",
        claim="multiply I64F64 HalfEven",
        file="kernel/tuned.rs",
        old=" + i128::from(carry)",
        new=" + i128::from(carry & !1)",
    ),
    Slip(
        "the least count overflows",
        claim="divide Q31 Floor",
        file="kernel/fitted.rs",
        old="greatest + W::from_bool(negative)",
        new="greatest",
    ),
    Slip(
        "a late divide check",
        claim="DVF Wide",
        file="divide/mod.rs",
        old="bits < u128::from(divisor)",
        new="bits <= u128::from(divisor)",
    ),
    Slip(
        "a trial forgets its bit",
        claim="DVF Restoring",
        file="divide/restoring.rs",
        old="divisor - bit - ",
        new="divisor - ",
    ),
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
