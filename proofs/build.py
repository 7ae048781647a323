"""Compiles the subjects in a crate of their own, with cargo's release profile, to IR and to a library that runs."""

import json
import os
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from claims import CLAIMS, Claim
from llvm.ir import Module

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "proofs"

MANIFEST = """\
[package]
name = "subjects"
edition = "2024"

[lib]
path = "lib.rs"
crate-type = ["cdylib"]

[dependencies]
halfeven = {{ path = "{crate}" }}

[workspace]
"""

SUBJECT = """
#[unsafe(no_mangle)]
pub extern "C-unwind" fn {symbol}(&[{names}]: &[i128; {operands}], results: &mut [i128; {results}]) {{
    *results = {call};
}}
"""


@dataclass(frozen=True)
class Build:
    text: str
    module: Module
    library: Path


def subject(claim: Claim) -> str:
    count = len(claim.ranges)
    names = ", ".join("abc"[:count])
    return SUBJECT.format(symbol=claim.symbol, names=names, operands=count, results=claim.result_count, call=claim.call)


def build(name: str, claims: Iterable[Claim], crate: Path = ROOT, cfgs: Iterable[str] = ()) -> Build:
    folder = WORK / name
    folder.mkdir(parents=True, exist_ok=True)
    source = (ROOT / "proofs" / "subjects.rs").read_text() + "".join(map(subject, claims))
    for file, text in ("Cargo.toml", MANIFEST.format(crate=crate)), ("lib.rs", source):
        # Cargo rebuilds whatever has been written to.
        if not (folder / file).exists() or (folder / file).read_text() != text:
            (folder / file).write_text(text)
    shutil.copy(ROOT / "Cargo.lock", folder)
    flags = " ".join(["--emit=llvm-ir", *(f"--cfg={cfg}" for cfg in cfgs)])
    command = [
        "cargo",
        "build",
        "--quiet",
        "--release",
        "--target-dir=target",
        "--message-format=json-render-diagnostics",
    ]
    environment = os.environ | {"RUSTFLAGS": flags, "CARGO_INCREMENTAL": "0"}
    messages = subprocess.run(command, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE).stdout
    # An older build may have left its IR, so cargo is asked which is the current one.
    artifacts = [message for message in map(json.loads, messages.splitlines()) if "filenames" in message]
    [archive] = [Path(artifact["filenames"][0]) for artifact in artifacts if artifact["target"]["name"] == "halfeven"]
    halfeven = Module(archive.with_name(archive.stem.removeprefix("lib") + ".ll").read_text())
    text = (archive.parent / "subjects.ll").read_text()
    return Build(text, Module(text, halfeven), archive.parent / "libsubjects.so")


@cache
def usual_build(portable: bool) -> Build:
    claims = [claim for claim in CLAIMS.values() if claim.portable == portable]
    if portable:
        return build("portable", claims, cfgs=["halfeven_portable", "halfeven_no_floats"])
    return build("native", claims)
