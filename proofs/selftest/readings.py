"""Holds the checker's reading of each instruction to what LLVM compiles it to, on seeded operands.

A processor cannot show poison. So each case also says, in instructions that make no promise, when there is none.
"""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

import native
from build import WORK
from llvm.floats import Mode
from llvm.integers import X86_DIV
from llvm.ir import Function, Module
from llvm.machine import Machine, call
from llvm.values import signed
from prove import Failure
from samples import sample
from symbolic.path import Fault
from symbolic.term import Integer, concrete
from symbolic.witness import Witness

SAMPLES = 40
I128 = range(-(1 << 127), 1 << 127)


@dataclass(frozen=True)
class Case:
    # Lines, parted by semicolons, that find %r from %a and %b. `T` is the type of all three, and `W` is twice as wide.
    code: str
    # Lines that find %ok, which is whether %r has a value.
    defined: str = "%ok = icmp eq T 0, 0"
    # Operands are cut to this many bits, with their sign, or else are `i128`s whose upper bits are to be ignored.
    bits: int | None = None


def unchanged_by(first: str, second: str) -> str:
    return f"%x = {first}; %y = {second}; %ok = icmp eq T %y, %a"


def flag(call: str) -> str:
    return f"%p = call {{ T, i1 }} @llvm.{call}.with.overflow.T(T %a, T %b); %o = extractvalue {{ T, i1 }} %p, 1"


def integer_cases(width: int) -> Iterator[Case]:
    for opcode in "add", "sub", "mul", "and", "or", "xor":
        yield Case(f"%r = {opcode} T %a, %b")
    for opcode in "add", "sub", "mul":
        for sign in "us":
            yield Case(f"%r = {opcode} n{sign}w T %a, %b", f"{flag(sign + opcode)}; %ok = xor i1 %o, true")
            yield Case(f"{flag(sign + opcode)}; %v = extractvalue {{ T, i1 }} %p, 0; %r = select i1 %o, T %a, T %v")
    yield Case("%r = or disjoint T %a, %b", "%x = and T %a, %b; %ok = icmp eq T %x, 0")
    count = f"%n = and T %b, {width - 1}"
    for opcode in "shl", "lshr", "ashr":
        yield Case(f"%r = {opcode} T %a, %b", f"%ok = icmp ult T %b, {width}", bits=width.bit_length() + 1)
        yield Case(f"{count}; %r = {opcode} T %a, %n")
    for promised, back in ("shl nuw", "lshr"), ("shl nsw", "ashr"), ("lshr exact", "shl"), ("ashr exact", "shl"):
        kept = unchanged_by(f"{promised.split()[0]} T %a, %n", f"{back} T %x, %n")
        yield Case(f"{count}; %r = {promised} T %a, %n", f"{count}; {kept}")
    for opcode in "udiv", "urem":
        yield Case(f"%r = {opcode} T %a, %b", "%ok = icmp ne T %b, 0")
        yield Case(f"%r = {opcode} T %a, 100")
    for predicate in "eq", "ne", "ult", "ule", "ugt", "uge", "slt", "sle", "sgt", "sge":
        yield Case(f"%c = icmp {predicate} T %a, %b; %r = zext i1 %c to T")
        yield Case(f"%c = icmp {predicate} T %a, %b; %r = sext i1 %c to T", bits=2)
    yield Case("%c = icmp samesign ult T %a, %b; %r = zext i1 %c to T", "%x = xor T %a, %b; %ok = icmp sge T %x, 0")
    for widen, promise in ("zext", "nuw"), ("sext", "nsw"):
        narrow = f"%r = {widen} i5 %t to T"
        yield Case(f"%t = trunc T %a to i5; {narrow}")
        yield Case(
            f"%t = trunc {promise} T %a to i5; {narrow}",
            unchanged_by("trunc T %a to i5", f"{widen} i5 %x to T"),
            bits=7,
        )
    yield Case("%w = zext nneg T %a to W; %h = lshr W %w, 3; %r = trunc W %h to T", "%ok = icmp sge T %a, 0")
    for name in "umin", "umax", "smin", "smax":
        yield Case(f"%r = call T @llvm.{name}.T(T %a, T %b)")
    for name, bad in ("abs", -(1 << (width - 1))), ("ctlz", 0):
        yield Case(f"%r = call T @llvm.{name}.T(T %a, i1 false)")
        yield Case(f"%r = call T @llvm.{name}.T(T %a, i1 true)", f"%ok = icmp ne T %a, {bad}")
    yield Case("%n = lshr T %b, 1; %r = call T @llvm.fshl.T(T %a, T %b, T %n)")
    yield Case("%r = freeze T %a")
    yield Case("%c = icmp ult T %a, %b; call void @llvm.assume(i1 %c); %r = add T %a, 1", "%ok = icmp ult T %a, %b")
    # Floors of floors, which the identities rewrite.
    yield Case("%x = lshr T %a, 3; %y = add T %x, %b; %z = ashr T %y, 2; %r = and T %z, 1")
    yield Case("%x = sub T 1, %a; %r = ashr T %x, 1")
    yield Case("%x = and T %a, 7; %y = shl T %b, 3; %z = or disjoint T %x, %y; %r = ashr T %z, 5")
    yield Case("%x = udiv T %a, 7; %y = mul T %x, -7; %z = add T %y, %a; %r = urem T %z, 7")


TWO_WORDS = (
    "%m = alloca [16 x i8]; store T %a, ptr %m; %h = getelementptr inbounds i8, ptr %m, i64 8; store T %b, ptr %h"
)
WIDE_DIVISION = f"%l = mul T %a, 77; %p = call {{ T, T }} {X86_DIV}(T %b, T %l, T %a)"
FLOAT_QUOTIENT = "%x = sitofp T %a to double; %y = sitofp T %b to double; %q = fdiv double %x, %y"

CASES_OF_64_BITS = [
    Case(f"{TWO_WORDS}; %p = getelementptr i8, ptr %m, i64 3; %r = load T, ptr %p, align 1"),
    Case(
        f"{TWO_WORDS}; %c = call i32 @bcmp(ptr %m, ptr %h, i64 8); %e = icmp eq i32 %c, 0; %r = zext i1 %e to T", bits=2
    ),
    Case("%i = and T %a, 3; %p = getelementptr i8, ptr @bytes, i64 %i; %r = load T, ptr %p, align 1"),
    Case(
        "switch T %a, label %end [ T -1, label %one T 1, label %two ]; one:; br label %end; two:; br label %end; end:; "
        "%r = phi T [ 5, %start ], [ %b, %one ], [ 7, %two ]",
        bits=2,
    ),
    *(
        Case(f"{WIDE_DIVISION}; %r = extractvalue {{ T, T }} %p, {field}", "%ok = icmp ult T %a, %b")
        for field in (0, 1)
    ),
    *(
        Case(
            f"{FLOAT_QUOTIENT}; %s = {opcode} double 0x4338000000000000, %q; %r = bitcast double %s to T",
            "%ok = icmp ne T %b, 0",
            bits,
        )
        for opcode in ("fadd", "fsub")
        for bits in (4, 50)
    ),
]


def definition(name: str, width: int, lines: str, result: str) -> str:
    code = (
        "%a0 = load i128, ptr %given; %second = getelementptr i8, ptr %given, i64 16; %b0 = load i128, ptr %second; "
        "%a1 = zext i128 %a0 to i512; %b1 = zext i128 %b0 to i512; %a = trunc i512 %a1 to T; %b = trunc i512 %b1 to T; "
        f"{lines}; %r1 = zext {result} to i512; %r0 = trunc i512 %r1 to i128; store i128 %r0, ptr %out; ret void"
    )
    code = code.replace("T", f"i{width}").replace("W", f"i{2 * width}").replace("; ", "\n  ")
    return f"define void @{name}(ptr %given, ptr %out) {{\nstart:\n  {code}\n}}\n"


def read(function: Function, values: list[int], random: Random, mode: Mode) -> tuple[Witness, Integer | None]:
    """Each operand is a constant, or an unknown with wide or narrow bounds, since each takes other rules."""
    path = Witness(random)
    slacks = [random.choice([0, 1, 1 << 20, 1 << 127, 1 << 127]) for _ in values]
    operands = [
        path.unknown(x - slack, x + slack, int, x) if slack else x for x, slack in zip(values, slacks, strict=True)
    ]
    machine = Machine(path)
    machine.float_mode = mode
    try:
        return path, call(machine, function, operands, 1)[0]
    except Fault:
        return path, None


def check() -> str:
    cases = [(width, case) for width in (8, 64, 128) for case in integer_cases(width)]
    cases += [(64, case) for case in CASES_OF_64_BITS]
    text = '@bytes = private unnamed_addr constant [11 x i8] c"a\\00\\FF\\\\ 0;\\22\\80yz", align 1\n'
    text += "declare i32 @bcmp(ptr, ptr, i64)\n"
    for index, (width, case) in enumerate(cases):
        text += definition(f"value{index}", width, case.code, "T %r") + definition(
            f"defined{index}", width, case.defined, "i1 %ok"
        )
    module, library, random = Module(text), native.compile_ir(text, WORK / "readings.so"), Random(0)
    set_float_mode = ctypes.CDLL("libm.so.6").fesetround
    for index, (width, case) in enumerate(cases):
        for _ in range(SAMPLES):
            half = 1 << ((case.bits or width) - 1)
            values = [sample(random, range(-half, half)) for _ in "ab"]
            if case.bits is None:
                values = [concrete(signed(x + (sample(random, I128) << width), 128)) for x in values]
            mode, real = random.choice(list(Mode)), None
            if native.run(library, f"defined{index}", values, 1) == [1]:
                # x86-64 keeps the mode in these bits, and numbers it as `Mode` does.
                set_float_mode(mode << 10)
                [real] = native.run(library, f"value{index}", values, 1)
                set_float_mode(0)
            path, result = read(module.function(f"value{index}"), values, random, mode)
            if (None if result is None else path.value(result)) != real:
                raise Failure(f"`{case.code}` of {width} bits gives {real}, and was read otherwise", values)
    return f"{len(cases)} cases agree, on {SAMPLES} pairs each"
