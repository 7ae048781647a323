"""Runs compiled code on the processor, and compiles IR with the LLVM that rustc uses."""

import ctypes
import subprocess
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from ctypes import byref, c_char_p, c_size_t, c_void_p
from functools import cache
from os import close
from pathlib import Path


@cache
def loaded(library: Path) -> ctypes.CDLL:
    return ctypes.CDLL(str(library))


def run(library: Path, symbol: str, operands: list[int], result_count: int) -> list[int]:
    # A long double has the size and alignment of an i128.
    given, results = (ctypes.c_longdouble * len(operands))(), (ctypes.c_longdouble * result_count)()
    ctypes.memmove(given, b"".join((x % (1 << 128)).to_bytes(16, "little") for x in operands), 16 * len(operands))
    loaded(library)[symbol](given, results)
    return [int.from_bytes(bytes(results)[16 * i : 16 * i + 16], "little", signed=True) for i in range(result_count)]


def run_apart(library: Path, symbol: str, operands: list[int], result_count: int) -> list[int] | None:
    """As `run`, but in another process, whose last words are not shown. It gives None on a panic or a crash."""
    with ProcessPoolExecutor(1, initializer=close, initargs=(2,)) as process:
        try:
            return process.submit(run, library, symbol, operands, result_count).result()
        except BrokenProcessPool:
            return None


@cache
def llvm() -> ctypes.CDLL:
    sysroot = subprocess.run(["rustc", "--print=sysroot"], check=True, capture_output=True, text=True).stdout.strip()
    library = loaded(next(Path(sysroot, "lib").glob("libLLVM.so.*")))
    for part in "TargetInfo", "Target", "TargetMC", "AsmPrinter", "AsmParser":
        library[f"LLVMInitializeX86{part}"]()
    return library


def compile_ir(text: str, library: Path) -> Path:
    """Makes a library of a module as it stands, without optimising it. To call what it only declares is a crash."""

    def new(name: str, *arguments: object) -> c_void_p:
        function = llvm()[name]
        function.restype = c_void_p
        return c_void_p(function(*arguments))

    def attempt(name: str, *arguments: object) -> None:
        error = c_char_p()
        if llvm()[name](*arguments, byref(error)):
            raise RuntimeError(error.value)

    source = "\n".join(
        line.replace("declare ", "declare extern_weak ", 1)
        if line.startswith("declare ") and "@llvm." not in line
        else line
        for line in text.splitlines()
    ).encode()
    module, triple, target_file = c_void_p(), b"x86_64-unknown-linux-gnu", library.with_suffix(".o")
    buffer = new("LLVMCreateMemoryBufferWithMemoryRangeCopy", source, c_size_t(len(source)), b"")
    attempt("LLVMParseIRInContext", new("LLVMContextCreate"), buffer, byref(module))
    unoptimised, position_independent, default_model, object_file = 0, 2, 0, 1
    target = new("LLVMGetTargetFromName", b"x86-64")
    machine = new("LLVMCreateTargetMachine", target, triple, b"", b"", unoptimised, position_independent, default_model)
    library.parent.mkdir(parents=True, exist_ok=True)
    attempt("LLVMTargetMachineEmitToFile", machine, module, bytes(target_file), object_file)
    subprocess.run(["cc", "-shared", "-o", library, target_file], check=True)
    return library
