"""Plain Python on integers that stand for every value at once. Nothing here knows of LLVM."""
