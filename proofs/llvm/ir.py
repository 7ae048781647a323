"""Reads LLVM's textual IR. It drops attributes and metadata, and leaves the meaning to `machine.py`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from symbolic.path import Fault

PROMISES = {"nuw", "nsw", "exact", "disjoint", "nneg", "samesign", "inbounds", "nusw"}
NAME = r"[\w.$-]+"


@dataclass(frozen=True)
class Operand:
    # For a phi, this is the label of the block that it comes from.
    type: str
    text: str


@dataclass(frozen=True, eq=False)
class Instruction:
    result: str
    opcode: str
    promises: frozenset[str]
    operands: tuple[Operand, ...]
    # A comparison's predicate, the type of a cast, a phi or an allocation, or what is called.
    detail: str = ""


def width(type: str) -> int:
    if not re.fullmatch(r"i\d+", type):
        raise Fault(f"unknown type: {type}")
    return int(type[1:])


def pieces(text: str) -> list[str]:
    """Splits at the commas outside brackets."""
    found, depth = [""], 0
    for character in text:
        depth += (character in "([{<") - (character in ")]}>")
        if character == "," and depth == 0:
            found.append("")
        else:
            found[-1] += character
    return [piece.strip() for piece in found if not re.match(r"\s*(!|align |$)", piece)]


def operands(text: str) -> tuple[Operand, ...]:
    """An operand that names no type has that of the one before."""
    found: list[Operand] = []
    for piece in pieces(text):
        first, *others = piece.split()
        found.append(Operand(first if others or not found else found[-1].type, piece.split()[-1]))
    return tuple(found)


def instruction(line: str) -> Instruction:
    result, _, line = line.partition(" = ") if line.startswith("%") else ("", "", line)
    opcode, *words = line.removeprefix("tail ").split()
    promises, detail = set(), ""
    while words and words[0] in PROMISES:
        promises.add(words.pop(0))
    text = " ".join(words)
    if opcode == "call" and (call := re.search(rf'(?:@({NAME})|(asm .*"))\((.*)\)', text)):
        detail, text = call[1] or call[2], call[3]
    elif opcode == "icmp":
        detail, text = text.split(" ", 1)
    elif opcode == "phi":
        detail = words[0]
        text = ",".join(f"{label} {value}" for value, label in re.findall(rf"\[ ([^][]+), (%{NAME}) \]", text))
    elif opcode == "switch":
        text = re.sub(r"(label \S+) (?:\[ )?(?=i\d)", r"\1, ", text).removesuffix(" ]")
    elif opcode == "alloca":
        detail, text = pieces(text)[0], ",".join(pieces(text)[1:])
    elif cast := re.fullmatch(r"(.*) to (\w+)(, !.*)?", text):
        text, detail = cast[1], cast[2]
    return Instruction(result, opcode, frozenset(promises), operands(text), detail)


@dataclass
class Function:
    module: Module
    signature: str
    body: str

    @cached_property
    def parameters(self) -> list[str]:
        depth, end = 1, 0
        while depth:
            depth += (self.signature[end] == "(") - (self.signature[end] == ")")
            end += 1
        return [operand.text for operand in operands(self.signature[: end - 1])]

    @cached_property
    def blocks(self) -> dict[str, list[Instruction]]:
        """By label, with the entry first."""
        blocks: dict[str, list[Instruction]] = {}
        # The cases of a switch are on lines of their own.
        for line in re.sub(r"\n(    |  (?=\]))", " ", re.sub(r";.*", "", self.body)).splitlines():
            if line.strip().endswith(":"):
                block = blocks["%" + line.strip()[:-1]] = []
            elif line.strip():
                block.append(instruction(line.strip()))
        return blocks


class Module:
    """One crate's IR. What it only declares is sought in `library`."""

    def __init__(self, text: str, library: Module | None = None) -> None:
        def unquoted(name: re.Match[str]) -> str:
            return re.sub(r"[^\w.$]", lambda odd: f"-{ord(odd[0]):x}-", name[1])

        text = re.sub(r'(?:(?<=[%@])|^)"([^"\n]*)"', unquoted, text, flags=re.MULTILINE)
        definitions = re.findall(rf"^define [^@\n]*@({NAME})\((.*)\n((?:.*\n)*?)}}", text, flags=re.MULTILINE)
        self.functions = {name: Function(self, signature, body) for name, signature, body in definitions}
        # LLVM merges functions that come out the same.
        for alias, name in re.findall(rf"^@({NAME}) = .* alias .* @({NAME})$", text, flags=re.MULTILINE):
            self.functions[alias] = self.functions[name]
        self.library = library
        self.constants: dict[str, bytes] = {}
        arrays = rf'^(@{NAME}) = private unnamed_addr constant \[(\d+) x i8\] (?:zeroinitializer|c"(.*)"), align'
        for name, size, escaped in re.findall(arrays, text, flags=re.MULTILINE):
            pairs = re.findall(r"\\([0-9A-F]{2})|\\?(.)", escaped)
            self.constants[name] = bytes(int(code, 16) if code else ord(plain) for code, plain in pairs) or bytes(
                int(size)
            )

    def function(self, name: str) -> Function:
        if name in self.functions:
            return self.functions[name]
        if self.library is None:
            raise Fault(f"it {'panics in' if 'panic' in name else 'calls the unknown function'} {name}")
        return self.library.function(name)
