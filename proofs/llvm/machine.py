"""An interpreter of LLVM IR, on one path. Whatever it does not know is a fault."""

import re
import struct
from collections.abc import Callable
from functools import cached_property, partial

from llvm import floats, integers, memory
from llvm.ir import Function, Instruction, Module, Operand, width
from llvm.values import POISON, Allocation, Double, Pointer, Value, integer, signed, unsigned
from symbolic.path import Fault, Path
from symbolic.term import Integer, concrete

Registers = dict[str, Value]
Reader = Callable[[Operand], Value]
# Is shown the phis of each block that has some, once they are set, and the registers, which it may change.
Observer = Callable[["Machine", tuple[Instruction, ...], Registers], None]

MOST_BLOCKS = 1000
LITERALS: dict[str, Value] = {"true": 1, "false": 0, "poison": POISON}


def incoming(phi: Instruction, label: str) -> Operand:
    for source in phi.operands:
        if source.type == label:
            return Operand(phi.detail, source.text)
    raise Fault(f"unknown operand of the phi {phi.result}")


def size(type: str) -> int:
    if width(type) % 8:
        raise Fault(f"unknown type in memory: {type}")
    return width(type) // 8


def successor(instruction: Instruction, value: Reader) -> str:
    match instruction.opcode, instruction.operands:
        case "br", [target]:
            return target.text
        case "br", [condition, yes, no]:
            return (yes if unsigned(integer(value(condition), "a condition"), 1) else no).text
        case "switch", [subject, default, *cases]:
            x = integer(value(subject), "a switch")
            for case, target in zip(cases[::2], cases[1::2], strict=True):
                if unsigned(x - integer(value(case), "a case"), width(subject.type)) == 0:
                    return target.text
            return default.text
    raise Fault(f"it reaches `{instruction.opcode}`")


class Machine:
    def __init__(self, path: Path, observer: Observer | None = None) -> None:
        self.path, self.observer = path, observer
        # Counts the instructions that may have changed memory.
        self.effects = 0

    @cached_property
    def float_mode(self) -> floats.Mode:
        return floats.any_mode(self.path)

    def run(self, function: Function, arguments: list[Value]) -> Value:
        registers = dict(zip(function.parameters, arguments, strict=True))
        value = partial(self.read, function.module, registers)
        previous, label = "", next(iter(function.blocks))
        for _ in range(MOST_BLOCKS):
            *body, last = function.blocks[label]
            phis = tuple(instruction for instruction in body if instruction.opcode == "phi")
            # All the phis read before any writes.
            registers |= {phi.result: value(incoming(phi, previous)) for phi in phis}
            if phis and self.observer:
                self.observer(self, phis, registers)
            for instruction in body[len(phis) :]:
                registers[instruction.result] = self.execute(function.module, instruction, value)
            if last.opcode == "ret":
                return POISON if last.operands[0].text == "void" else value(last.operands[0])
            previous, label = label, successor(last, value)
        raise Fault("a loop does not end")

    def read(self, module: Module, registers: Registers, operand: Operand) -> Value:
        text = operand.text
        if text in registers:
            return registers[text]
        if re.fullmatch(r"-?\d+", text):
            return int(text)
        if text in LITERALS:
            return LITERALS[text]
        if text == "undef":
            return self.path.unknown(0, (1 << width(operand.type)) - 1, lambda: 1)
        if text in module.constants:
            return memory.constant(module.constants[text])
        if operand.type == "double" and re.fullmatch(r"0x[0-9A-F]{16}", text):
            return floats.constant(struct.unpack(">d", bytes.fromhex(text[2:]))[0])
        raise Fault(f"unknown operand: {text}")

    def execute(self, module: Module, instruction: Instruction, value: Reader) -> Value:
        match instruction.opcode, instruction.operands:
            case "call", [first, second, count] if instruction.detail == "bcmp":
                differ = memory.differ(value(first), value(second), concrete(integer(value(count), "a size")))
                return self.path.unknown(1, (1 << 32) - 1, lambda: 1) if differ else 0
            case "call", operands if not instruction.detail.startswith(("llvm.", "asm ")):
                callee = module.function(instruction.detail)
                return self.run(callee, [value(operand) for operand in operands])
            case "call", [address] if instruction.detail.startswith("llvm.lifetime."):
                self.effects += 1
                memory.checked(value(address), 0).allocation.cells.clear()
                return POISON
            case "call", [condition] if instruction.detail == "llvm.assume":
                if not unsigned(integer(value(condition), "an assumption"), 1):
                    raise Fault("an assumption is false")
                return POISON
            case "call", operands if instruction.detail == integers.X86_DIV:
                return integers.x86_div(*(integer(value(operand), "an operand of div") for operand in operands))
            case "alloca", [] if array := re.fullmatch(r"\[(\d+) x i8\]", instruction.detail):
                return Pointer(Allocation(int(array[1])))
            case "getelementptr", [Operand("i8"), base, index]:
                pointer = memory.checked(value(base), 0)
                offset = concrete(signed(integer(value(index), "an index"), width(index.type)))
                if offset < 0:
                    raise Fault("unknown address: a step backward")
                return memory.checked(Pointer(pointer.allocation, pointer.offset + offset), 0)
            case "load", [Operand(type), address]:
                return memory.load(value(address), size(type))
            case "store", [source, address]:
                self.effects += 1
                memory.store(value(address), size(source.type), value(source))
                return POISON
            case "select", [Operand("i1") as condition, yes, no]:
                chosen = value(condition)
                return value(yes if unsigned(chosen, 1) else no) if isinstance(chosen, Integer) else POISON
            case "extractvalue", [aggregate, index]:
                fields = value(aggregate)
                return fields[int(index.text)] if isinstance(fields, tuple) else POISON
            case "freeze", [operand]:
                return integer(value(operand), "what is frozen")
        return self.compute(instruction, [value(operand) for operand in instruction.operands])

    def compute(self, instruction: Instruction, values: list[Value]) -> Value:
        """The instructions that depend on their operands alone, and give poison if one of those is."""
        opcode, promises, detail = instruction.opcode, instruction.promises, instruction.detail
        type = instruction.operands[0].type if instruction.operands else ""
        match opcode, values:
            case "fdiv", [Double() as x, Double() as y] if type == "double":
                return floats.divide(self.path, x, y)
            case "fadd", [Double() as x, Double() as y] if type == "double":
                return floats.add(self.float_mode, x, y)
            case "fsub", [Double() as x, Double() as y] if type == "double":
                return floats.add(self.float_mode, x, Double(-y.count))
            case "bitcast", [Double() as x] if detail == "i64":
                return floats.to_bits(x)
        if any(value is POISON for value in values) and opcode in integers.PURE:
            return POISON
        match opcode, [integer(value, f"an operand of {opcode}") for value in values]:
            case "call", arguments:
                return integers.intrinsic(detail, width(type), arguments)
            case "sitofp", [a] if detail == "double":
                return floats.from_integer(signed(a, width(type)))
            case "trunc" | "zext" | "sext", [a]:
                return integers.cast(opcode, promises, width(type), width(detail), a)
            case "icmp", [a, b]:
                return integers.compare(detail, promises, width(type), a, b)
            case _, [a, b]:
                return integers.binary(opcode, promises, width(type), a, b)
        raise Fault(f"unknown instruction: {opcode}")


def call(machine: Machine, function: Function, operands: list[Integer], result_count: int) -> list[Integer]:
    """Runs a subject, which reads one array of `i128` and writes another."""
    given, results = Allocation(16 * len(operands), writable=False), Allocation(16 * result_count)
    given.cells = {(16 * index, 16): operand for index, operand in enumerate(operands)}
    machine.run(function, [Pointer(given), Pointer(results)])
    found = [memory.load(Pointer(results, 16 * index), 16) for index in range(result_count)]
    return [signed(integer(value, "a result"), 128) for value in found]
